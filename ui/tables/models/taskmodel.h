// Every key of every task, with what the plan says of it.
#pragma once

#include "ui/tables/models/taskrows.h"

namespace timebox {

class TaskModel : public TaskRows {
    Q_OBJECT

public:
    enum Position {
        IdColumn,
        NameColumn,
        ValueColumn,
        EstimateColumn,
        SkillColumn,
        AfterColumn,
        AssignedColumn,
        StartColumn,
        EndColumn,
        SprintColumn,
        PromiseColumn,
        SlackColumn,
        RequiredColumn,
        ExcludedColumn,
        DoneColumn,
        ProgressColumn,
        StartedByColumn,
        PinnedToColumn,
        PinnedAtColumn,
        NotBeforeColumn,
        FinishByColumn,
        LateCostColumn,
        ParentColumn,
        FeatureColumn,
        DurationsColumn
    };

    explicit TaskModel(Document& document, QObject* parent = nullptr) : TaskRows(document, parent) {}

    int parentOf(int row) const override { return tree().parent(row); }
    QModelIndexList cellsOf(const Fault& fault) const override;
    /// Who did the task's work, or is to do it.
    QString workersOf(int row) const;

protected:
    std::vector<SheetColumn> makeColumns() const override;

private:
    std::vector<SheetColumn> backlogColumns() const;
    SheetCell valueCell(int row, SheetCell own) const;
    SheetCell linksCell(int row) const;

    std::vector<SheetColumn> planColumns() const;
    SheetCell fromPlan(int row, SheetCell cell) const;
    std::optional<Span> spanOf(int row) const;
    SheetCell assignedCell(int row) const;
    SheetCell timeCell(int row, bool isEnd) const;
    SheetCell promiseCell(int row) const;
    SheetCell slackCell(int row) const;

    std::vector<SheetColumn> stateColumns() const;
    /// The nearest task at or above the row that has the flag.
    const Task& holderOf(int row, bool Task::* flag) const;
    SheetCell excludedCell(int row) const;
    void writeExcluded(Draft& draft, int row, const QString& input) const;
    SheetCell doneCell(int row) const;
    void writeDone(Draft& draft, int row, const QString& input) const;
    SheetCell progressCell(int row) const;
    void writeProgress(Draft& draft, int row, const QString& input) const;

    std::vector<SheetColumn> limitColumns() const;
    SheetColumn pinnedToColumn() const;
    SheetColumn lateCostColumn() const;
    SheetColumn parentColumn() const;
    SheetColumn deviceColumn(const QString& title, const QString& help, Field field, std::string Task::* key) const;
    SheetColumn durationsColumn() const;
    SheetCell deviceCell(const std::string& id) const;
};

} // namespace timebox
