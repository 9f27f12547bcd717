// timebox explain: why a task is left out, and the price of forcing it in.
#include "core/solve/analysis/explain.h"
#include "app/input.h"
#include "app/interrupt.h"
#include "app/planning.h"
#include "app/texttable.h"
#include "core/formats/answertext.h"
#include "core/formats/json/planjson.h"
#include "core/formats/reasons.h"
#include "core/formats/text.h"
#include "core/formats/timetext.h"
#include "core/formats/wording.h"

#include <algorithm>
#include <array>

namespace timebox {

namespace {

class ExplainCommand {
    Q_DECLARE_TR_FUNCTIONS(ExplainCommand)

public:
    static QStringList formats() { return {"text", "json"}; }

    static ExitStatus run(const Call& call)
    {
        const QString path = call.arguments().front();
        const QString format = call.format(formats());
        TimeBudget budget(solveOptions(call));
        const Project project = validProject(call, path);
        const Task& task = findTask(project, call.arguments().back(), path);
        const Plan plan = currentPlan(call, project, budget.share(0.5), path);
        const Interrupt interrupt;
        const Explanation found = explain(project, plan, task.id, budget.share(), interrupt.token());
        const ExplainCommand answer(project, plan, task, found);
        call.writeResult(format == "json" ? answer.json().document() : answer.text().toUtf8());
        return ExitStatus::Done;
    }

private:
    ExplainCommand(const Project& project, const Plan& plan, const Task& task, const Explanation& found)
        : m_project(project), m_index(project), m_tree(project, m_index), m_plan(plan), m_task(task), m_found(found)
    {
    }

    static const Task& findTask(const Project& project, const QString& wanted, const QString& path)
    {
        if (const int exact = ProjectIndex(project).task(wanted.toStdString()); exact >= 0)
            return project.tasks[exact];
        const auto matches = [&](const Task& task) {
            return QStringList{toQString(task.id), toQString(task.label())}.contains(wanted.trimmed(),
                                                                                     Qt::CaseInsensitive);
        };
        const auto count = std::ranges::count_if(project.tasks, matches);
        if (count == 1)
            return *std::ranges::find_if(project.tasks, matches);
        const QString cause = count == 0 ? tr("There is no task “%1”.") : tr("Several tasks are called “%1”.");
        throw Failure{ExitStatus::BadInput,
                      {{.file = path, .cause = cause.arg(wanted), .cure = tr("Give a task’s id.")}}};
    }

    QString detail() const
    {
        if (m_found.leftOut)
            return Reasons(m_project, m_index, m_tree, m_plan).sentence(*m_found.leftOut);
        const auto row = std::ranges::find(m_plan.assignments, m_task.id, &Assignment::task);
        if (row == m_plan.assignments.end())
            return tr("It is done already.");
        if (row->device.empty())
            return tr("It is in the plan, and is reached at %1.").arg(endText(m_project, row->end));
        return tr("It is in the plan: %1 does it from %2 to %3.")
            .arg(toQString(m_project.devices[m_index.device(row->device)].label()), startText(m_project, row->start),
                 endText(m_project, row->end));
    }

    Json json() const
    {
        const Plan* forced = !m_found.leftOut ? &m_plan : m_found.forced ? &*m_found.forced : nullptr;
        constexpr std::array measureKeys{"value", "over_sprints", "expected", "finish"};
        return JsonObject()
            .add("task", m_task.id)
            .add("status", m_found.leftOut                          ? "left_out"
                           : m_tree.isDone(m_index.task(m_task.id)) ? "done"
                                                                    : "planned")
            .add("reason", m_found.leftOut ? Json(reasonKey(m_found.leftOut->reason)) : Json())
            .add("detail", detail().toStdString())
            .newLine()
            .add("value", toPoints(m_plan.value))
            .add("value_if_forced", forced ? Json(toPoints(forced->value)) : Json())
            .add("pushed_out", Json::strings(m_found.pushedOut))
            .add("impossible", m_found.clash && m_found.clash->proven)
            .newLine()
            .add("measure", m_found.leftOut ? Json(measureKeys.at(static_cast<std::size_t>(m_found.measure))) : Json())
            .add("gain", m_found.forced && m_found.measure != Measure::Finish ? Json(toPoints(m_found.gain)) : Json())
            .add("finish_if_forced", forced ? Json(toHours(forced->finish())) : Json())
            .add("afterwards", m_found.afterwards ? Json(toHours(*m_found.afterwards)) : Json());
    }

    QString text() const
    {
        const QString head = (m_found.leftOut ? tr("%1 is left out. %2") : tr("%1: %2"))
                                 .arg(mention(m_project, m_tree, m_index.task(m_task.id)), detail());
        if (!m_found.leftOut)
            return terminalText(head) + '\n';
        TextTable table("r");
        if (!m_found.pushedOut.empty())
            table.addHeading(tr("It would push out:"));
        for (const std::string& id : m_found.pushedOut) {
            const Task& task = m_project.tasks[m_index.task(id)];
            table.addRow({tr("value %1").arg(valueText(task.value)), toQString(task.id),
                          task.name.empty() ? QString() : toQString(m_tree.title(m_index.task(id)))});
        }
        return terminalText(head) + '\n' + terminalText(priceText(m_project, m_plan, m_task.id, m_found)) + '\n' +
               table.text(2);
    }

    const Project& m_project;
    ProjectIndex m_index;
    TaskTree m_tree;
    const Plan& m_plan;
    const Task& m_task;
    const Explanation& m_found;
};

} // namespace

Command explainCommand()
{
    return {"explain",
            {"FILE", "TASK"},
            ExplainCommand::tr("Say why a task is left out, and what forcing it in would cost."),
            {formatOption(ExplainCommand::formats()), replanOption()},
            {planningOptions(), paperOptions(), backlogOptions()},
            &ExplainCommand::run};
}

} // namespace timebox
