// timebox update: writes a project with a newer export of its backlog merged in.
#include "core/formats/import/update/update.h"
#include "app/input.h"
#include "core/formats/export/planrows.h"
#include "core/formats/files.h"
#include "core/formats/import/backlog/fillin.h"
#include "core/formats/import/update/merge.h"
#include "core/formats/projectfile.h"
#include "core/formats/wording.h"

namespace timebox {

namespace {

struct UpdateCommand {
    Q_DECLARE_TR_FUNCTIONS(UpdateCommand)

public:
    static Project projectAt(const QString& path)
    {
        Imported input = importFile(path, {.commandLine = true});
        if (input.project && !input.isProjectFile)
            refuseCall(tr("“%1” is a backlog, and not a project.").arg(path),
                       tr("Name the .timebox project first, and the newer export after it."));
        settle(input.diagnostics);
        return std::move(*input.project);
    }

    static void printChanges(const Merge& merge)
    {
        for (const TaskChange& change : merge.changes) {
            const QString task = mention({.id = change.task, .name = change.title});
            const QString line = change.kind != TaskChange::Kind::Conflict ? tr("%1: %2. %3.")
                                 : change.followed                         ? tr("%1: %2. %3. The export wins.")
                                                                           : tr("%1: %2. %3. What is here stays.");
            printMessage(
                printable(line.arg(changeLabel(change.kind), task, change.text).toStdString()).replace('\n', ' '));
        }
        printMessage(printable(mergeSummary(merge).toStdString()));
    }

    static ExitStatus run(const Call& call)
    {
        for (const char* option : {"start", "due", "team", "sprints", "sprint-weeks"})
            if (call.parser().optionNames().contains(option))
                refuseCall(tr("--%1 is not for an update, which keeps the project’s dates and team.").arg(option));
        const ImportOptions given = importOptions(call);
        Project project = projectAt(call.arguments().front());
        for (const QString& warning : importing::adjustCalendar(project, given))
            printMessages({Diagnostic::warning(warning)});
        const QString path = call.arguments().back();
        const Bytes content = readFile(path);
        if (content.error)
            settle({*content.error});
        const Imported exported = readUpdate(project, content.data, path, updateOptions(project, given));
        if (!exported.project)
            settle(exported.diagnostics);
        printAccount(exported);
        const Merge merge =
            mergeBacklog(project, exported,
                         {.preferExport = call.has("prefer-export"), .missingAreDone = call.has("missing-are-done")});
        printChanges(merge);
        settle(describe(merge.project, validate(merge.project)));
        call.writeResult(writeProject(merge.project));
        return ExitStatus::Done;
    }
};

} // namespace

Command updateCommand()
{
    return {"update",
            {"PROJECT", "EXPORT"},
            UpdateCommand::tr("Merge a newer export into a project, and list the changes."),
            {{"prefer-export", UpdateCommand::tr("Where both have changed the same thing, let the export win.")},
             {"missing-are-done", UpdateCommand::tr("Mark the items that the export no longer has as done.")}},
            {backlogOptions()},
            &UpdateCommand::run};
}

} // namespace timebox
