// timebox import: writes the project that was read.
#include "app/input.h"
#include "app/planning.h"
#include "core/formats/import/backlogcsv.h"
#include "core/formats/projectfile.h"

namespace timebox {

namespace {

struct ImportCommand {
    Q_DECLARE_TR_FUNCTIONS(ImportCommand)

public:
    static ExitStatus run(const Call& call)
    {
        const bool asCsv = call.format({"timebox", "csv"}) == u"csv";
        const Project project = validProject(call, call.arguments().front());
        if (asCsv)
            call.writeCsvResult(writeBacklogCsv(project));
        else
            call.writeResult(writeProject(project));
        return ExitStatus::Done;
    }
};

} // namespace

Command importCommand()
{
    return {"import",
            {"FILE"},
            ImportCommand::tr("Turn a backlog into a .timebox project, or a project into a CSV backlog."),
            {formatOption({"timebox", "csv"}), aimOption()},
            {backlogOptions()},
            &ImportCommand::run};
}

} // namespace timebox
