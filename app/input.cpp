#include "app/input.h"

#include "core/formats/import/commandline.h"
#include "core/formats/json/fields.h"
#include "core/formats/wording.h"

namespace timebox {

namespace {

std::optional<Aim> chosenAim(const Call& call)
{
    if (!call.parser().optionNames().contains("aim"))
        return std::nullopt;
    const QStringList keys(aimKeys.begin(), aimKeys.end());
    return static_cast<Aim>(keys.indexOf(call.choice("aim", keys)));
}

} // namespace

OptionGroup backlogOptions()
{
    return {QCoreApplication::translate("Usage", "Filling in a backlog:"), importOptionList()};
}

ImportOptions importOptions(const Call& call)
{
    const ParsedImportOptions parsed = parseImportOptions(call.parser());
    if (!parsed.errors.empty())
        throw Failure{ExitStatus::BadCall, parsed.errors};
    return parsed.options;
}

Imported readInput(const Call& call, const QString& path)
{
    Imported input = importFile(path, importOptions(call));
    if (!input.project)
        throw Failure{ExitStatus::BadInput, input.diagnostics};
    return input;
}

void printAccount(const Imported& input)
{
    for (const QString& line : accountLines(input.account))
        printMessage(line);
    printMessages(input.diagnostics);
}

Diagnostics faultsOf(const Imported& input, const QString& path)
{
    const auto placeOf = [](const std::vector<int>& places, int position) {
        return position >= 0 && position < std::ssize(places) ? places[position] : 0;
    };
    Diagnostics diagnostics;
    for (const Fault& fault : validate(*input.project)) {
        Diagnostic& diagnostic = diagnostics.emplace_back(describe(*input.project, fault));
        diagnostic.file = path;
        diagnostic.line =
            fault.task >= 0 ? placeOf(input.taskLines, fault.task) : placeOf(input.deviceLines, fault.device);
        diagnostic.row = placeOf(input.taskRows, fault.task);
    }
    return diagnostics;
}

Project validProject(const Call& call, const QString& path)
{
    const std::optional<Aim> aim = chosenAim(call);
    Imported input = readInput(call, path);
    printAccount(input);
    settle(faultsOf(input, path));
    if (Project& project = *input.project; aim && aim != project.aim) {
        project.aim = *aim;
        if (!call.parser().optionNames().contains("warm-start"))
            project.plan.reset();
    }
    return std::move(*input.project);
}

} // namespace timebox
