// Stands in the inspector's place while no task is selected: what the plan delivers and when, what it misses, and
// what to try.
#pragma once

#include "ui/document/document.h"
#include "ui/window/overview/digest.h"

#include <QScrollArea>

class QBoxLayout;
class QLabel;

namespace timebox {

class MeterRow;
class WholeBacklog;

class Overview : public QScrollArea {
    Q_OBJECT

public:
    explicit Overview(Document& document, QWidget* parent = nullptr);

private:
    struct Section {
        QLabel* heading = nullptr;
        std::vector<MeterRow*> rows;
        std::vector<std::string> keys; ///< What each row in use stands for.

        void showRowsInUse() const;
    };

    /// A click on a row selects the tasks that `tasksOf` finds for its key; without that, the task with this id.
    void addSection(Section& section, QBoxLayout& layout, const char* rowName, int rowCount,
                    std::vector<std::string> (Overview::*tasksOf)(const std::string&) const = nullptr);
    void showRows(Section& section, const QString& heading, const std::vector<const Assignment*>& rows,
                  const std::function<QString(const Task&, const Assignment&)>& figure);
    void showDates();
    void showGroups();
    void showLeftOut();
    void showAdvice();
    void showTips();
    std::vector<std::string> tasksInGroup(const std::string& group) const;

    Document& m_document;
    GroupKey m_groupKey = GroupKey::Feature;
    Section m_late;
    Section m_landmarks;
    Section m_critical;
    Section m_groups;
    Section m_leftOut;
    WholeBacklog* m_wholeBacklog;
    QLabel* m_dropped;
    QLabel* m_outranked;
    QWidget* m_weighBySize;
    QLabel* m_tips;
};

} // namespace timebox
