// timebox compare: the paper's experiment, one row a file.
#include "app/input.h"
#include "app/interrupt.h"
#include "app/planning.h"
#include "app/texttable.h"
#include "core/formats/text.h"
#include "core/formats/timetext.h"
#include "ui/export/comparisontable.h"

#include <QFileInfo>

namespace timebox {

namespace {

struct CompareCommand {
    Q_DECLARE_TR_FUNCTIONS(CompareCommand)

public:
    static QStringList formats() { return {"text", "csv", "json"}; }

    static QString tableText(const std::vector<Comparison>& rows)
    {
        TextTable table("lrrrrrrrrrrr");
        table.addRow({tr("Name"), tr("Devices"), tr("Tasks"), tr("Due"), tr("Start"), tr("DLS"), tr("Ratio"), tr("SA"),
                      tr("Ratio"), tr("Best"), tr("Ratio"), tr("Bound")});
        int ahead = 0;
        int behind = 0;
        for (const Comparison& row : rows) {
            QStringList cells{toQString(row.name), numberText(row.devices), numberText(row.tasks),
                              numberText(toHours(row.due)), valueText(row.start)};
            for (const Value value : {row.dls, row.sa, row.best}) {
                const auto ratio = row.ratio(value);
                cells << valueText(value) << (ratio ? QLocale().toString(*ratio, 'f', 2) : "–");
            }
            table.addRow(cells << valueText(row.bound));
            ahead += row.sa > row.dls ? 1 : 0;
            behind += row.sa < row.dls ? 1 : 0;
        }
        if (rows.size() > 1)
            table.addHeading(tr("SA against DLS: %1 ahead, %2 level, %3 behind. Ratios are to the start solution.")
                                 .arg(ahead)
                                 .arg(std::ssize(rows) - ahead - behind)
                                 .arg(behind));
        return table.text();
    }

    static ExitStatus run(const Call& call)
    {
        const QStringList paths = call.arguments();
        const QString format = call.format(formats());
        TimeBudget budget(solveOptions(call));
        // A bad file should fail at once, not after the work on those before it.
        std::vector<Project> projects;
        for (const QString& path : paths)
            projects.push_back(validProject(call, path));

        const Interrupt interrupt;
        std::vector<Comparison> rows;
        for (qsizetype i = 0; i < paths.size(); ++i) {
            if (paths.size() > 1)
                printMessage(tr("%1 of %2: %3").arg(QString::number(i + 1), QString::number(paths.size()), paths[i]));
            const auto warn = [&](const QString& cause, const QString& cure = {}) {
                Diagnostic warning = Diagnostic::warning(cause, cure);
                warning.file = paths[i];
                printMessages({warning});
            };
            if (projects[i].aim == Aim::Finish)
                warn(tr("Its aim is to finish everything, so the methods are compared on what fits by the due date."));
            const SolveOptions options = budget.share(1 / static_cast<double>(paths.size() - i));
            Comparison row = compareMethods(projects[i], options, interrupt.token());
            if (interrupt.happened()) {
                printMessage(tr("Stopped: the table holds only the files that were finished."));
                break;
            }
            if (row.clash)
                refuseClash(projects[i], *row.clash, paths[i]);
            if (row.isCutShort)
                warn(tr("The time limit cut DLS or SA short."), tr("Give a longer --time-limit."));
            row.name = QFileInfo(paths[i]).completeBaseName().toStdString();
            rows.push_back(std::move(row));
        }

        if (format == "csv")
            call.writeCsvResult(comparisonCsv(rows));
        else
            call.writeResult(format == "json" ? comparisonJson(rows) : tableText(rows).toUtf8());
        return ExitStatus::Done;
    }
};

} // namespace

Command compareCommand()
{
    return {"compare",
            {"FILE..."},
            CompareCommand::tr("Run DLS and SA, then “best” from the better of their plans: one row a file."),
            {formatOption(CompareCommand::formats())},
            {planningOptions(false), paperOptions(), backlogOptions()},
            &CompareCommand::run};
}

} // namespace timebox
