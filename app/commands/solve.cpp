// timebox solve: plans, and prints the plan.
#include "app/input.h"
#include "app/planning.h"
#include "app/texttable.h"
#include "core/formats/export/csvtext.h"
#include "core/formats/export/plancsv.h"
#include "core/formats/export/planrows.h"
#include "core/formats/json/planjson.h"
#include "core/formats/outlook.h"
#include "core/formats/projectfile.h"
#include "core/formats/reasons.h"
#include "core/formats/text.h"
#include "core/formats/timetext.h"
#include "core/formats/wording.h"
#include "core/model/commitment.h"
#include "core/model/summary.h"

#include <QFileInfo>

namespace timebox {

namespace {

struct SolveCommand {
    Q_DECLARE_TR_FUNCTIONS(SolveCommand)

public:
    static QStringList formats() { return {"text", "json", "csv"}; }

    static QString notes(const Project& project, const PlannedRow& row)
    {
        QStringList notes;
        if (row.sprint > 0)
            notes << tr("sprint %1").arg(row.sprint);
        const Assignment& planned = *row.assignment;
        if (isStretch(project, planned))
            notes << tr("stretch");
        if (planned.slack)
            notes << (planned.critical ? slackText(project, planned) : tr("slack %1").arg(slackText(project, planned)));
        notes << lateCostText(project, *row.task, planned.end);
        if (project.aim == Aim::Finish)
            notes << likelyDatesText(project, planned);
        notes.removeAll(QString());
        return notes.join(" · ");
    }

    static QString plannedText(const Project& project, const Plan& plan)
    {
        const Summary summary = summarize(project, plan);
        const auto lists = rowsByDevice(project, plan);
        TextTable table(project.calendar ? "lllrr" : "rlrrr");
        for (std::size_t i = 0; i < lists.size(); ++i) {
            if (i < project.devices.size())
                table.addHeading(
                    tr("%1 (%2 busy)")
                        .arg(toQString(project.devices[i].label()), percentText(summary.devices[i].share())));
            else if (!lists[i].empty())
                table.addHeading(milestonesHeading(lists[i]));
            for (const PlannedRow& row : lists[i])
                table.addRow({startText(project, row), "–", endText(project, row.span.end),
                              project.calendar && !row.isParent ? hoursText(project, row.worked) : QString(),
                              tr("value %1").arg(valueText(row.value)), toQString(row.task->id), toQString(row.name()),
                              notes(project, row)});
        }
        return table.text(2);
    }

    static QString leftOutText(const Project& project, const Plan& plan)
    {
        TextTable table("r");
        if (!plan.leftOut.empty())
            table.addHeading(tr("Left out (%1)").arg(plan.leftOut.size()));
        for (const LeftOutRow& row : leftOutRows(project, plan))
            table.addRow({tr("value %1").arg(valueText(row.task->value)), toQString(row.task->id),
                          toQString(row.name()), row.detail});
        return table.text(2);
    }

    static QString planText(const Project& project, const Plan& plan)
    {
        const QString name = project.name.empty() ? tr("Plan") : terminalText(toQString(project.name));
        const QString summary = summaryLine(project, plan) + '\n';
        // A long plan scrolls its head out of sight, so the summary closes it too.
        constexpr std::size_t screenful = 20;
        return tr("%1, due %2").arg(name, dueText(project, project.due)) + '\n' + summary + plannedText(project, plan) +
               leftOutText(project, plan) + (project.tasks.size() > screenful ? '\n' + summary : QString());
    }

    static void protectFiles(const Call& call, const QString& path)
    {
        call.protectInputs("trace", {path});
        const bool isProjectFile = QFileInfo(path).suffix().compare("timebox", Qt::CaseInsensitive) == 0;
        call.protectInputs("save", isProjectFile ? QStringList() : QStringList(path));
        call.keepApart({"output", "save", "trace"});
    }

    static ExitStatus run(const Call& call)
    {
        const QString path = call.arguments().front();
        const QString format = call.format(formats());
        protectFiles(call, path);
        SolveOptions options = solveOptions(call);
        options.warmStart = call.has("warm-start");
        options.stable = !call.has("free-moves");
        options.forecast = format != "json" || options.spread.has_value();
        TimeBudget budget(options);
        Project project = validProject(call, path);
        // A saved plan must be saved with what it was made for.
        project.spread = options.spread ? options.spread : project.spread;

        options.forecast = options.forecast || project.aim == Aim::Finish;

        CsvText trace{"seconds", "value", "bound"};
        SolveObserver observer;
        if (call.has("trace"))
            observer.trace = [&trace, best = Value{0}](const TracePoint& point) mutable {
                best = std::max(best, point.best);
                trace.number(std::round(point.seconds * 1e6) / 1e6).number(toPoints(best));
                trace.number(point.bound ? std::optional(toPoints(*point.bound)) : std::nullopt).endRow();
            };
        project.plan = makePlan(project, budget.share(), path, observer);

        // The files come first: a reader that stops early, such as head, ends the program.
        if (call.has("save"))
            call.writeFile("save", writeProject(project));
        if (call.has("trace"))
            call.writeFile("trace", trace.bytes());
        printMessages(planWarnings(project, *project.plan));
        if (format == "json")
            call.writeResult(resultJson(project, *project.plan).document());
        else if (format == "csv")
            call.writeCsvResult(planCsv(project, *project.plan));
        else
            call.writeResult(planText(project, *project.plan).toUtf8());
        return ExitStatus::Done;
    }
};

} // namespace

Command solveCommand()
{
    return {"solve",
            {"FILE"},
            SolveCommand::tr("Plan, and print the plan. Ctrl-C keeps the best so far."),
            {formatOption(SolveCommand::formats()),
             {"save", SolveCommand::tr("Also write the project with its new plan."), "OUT.timebox"},
             {"warm-start", SolveCommand::tr("Repair the stored plan and go on from it.")},
             {"free-moves", SolveCommand::tr("With --warm-start: reassign tasks even for no real gain.")},
             {"trace", SolveCommand::tr("Write how the value and the bound went over time, as CSV."), "FILE"}},
            {planningOptions(), paperOptions(), backlogOptions()},
            &SolveCommand::run};
}

} // namespace timebox
