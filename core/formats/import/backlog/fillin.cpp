#include "core/formats/import/backlog/fillin.h"

#include "core/formats/import/backlog/words.h"
#include "core/formats/moveddates.h"
#include "core/formats/text.h"
#include "core/formats/timetext.h"
#include "core/formats/wording.h"
#include "core/model/calendar.h"
#include "core/model/restructure.h"

#include <QRegularExpression>

#include <set>

namespace timebox::importing {

namespace {

void applyDue(Project& project, ImportContext& context)
{
    const ImportOptions& options = context.options();
    const std::optional<Date> date = parseDate(options.due, options.dateOrder);
    const std::optional<double> hours = parseHours(options.due, workWeekOf(project.calendar));
    if (date && !project.calendar)
        context.refuse(ImportText::tr("The project has no calendar, so its due date cannot be a date."),
                       context.cure(ImportText::tr("Give --due in hours, or give --start too.")));
    if (!date && !hours)
        context.refuse(ImportText::tr("“%1” is not a due date.").arg(options.due),
                       ImportText::tr("Give hours, a time such as 10d or 2w, or a date such as 2027-01-15."));
    project.due = date ? WorkingDays(*project.calendar).endOf(*date) : toTicks(*hours);
    if (project.due > limits::due)
        context.refuse(describeLimit(Field::Due));
    if (date && *date < project.calendar->start) {
        project.due = 0;
        if (project.aim != Aim::Finish)
            context.warn(ImportText::tr("The due date is before the start, %1, so nothing can be planned.")
                             .arg(dateWithYearText(project.calendar->start)),
                         context.cure(ImportText::tr("Give a later --due or an earlier --start.")));
    }
}

void applySprints(Project& project, ImportContext& context)
{
    const ImportOptions& options = context.options();
    if (!project.calendar)
        context.refuse(ImportText::tr("The project has no calendar, so it cannot have sprints."),
                       context.cure(ImportText::tr("Give --start too.")));
    project.calendar->sprintWeeks = options.sprintWeeks;
    const std::chrono::days length(std::int64_t{7} * options.sprintWeeks * options.sprints);
    project.due = WorkingDays(*project.calendar).startOf(project.calendar->start + length);
    if (project.due > limits::due)
        context.refuse(describeLimit(Field::Due));
}

/// The file's own end. Where that is past, the plan is as long as the file's.
void takeOwnEnd(Project& project, const Source& source, ImportContext& context)
{
    Calendar calendar = *project.calendar;
    const bool past = source.end->date < calendar.start;
    if (past && source.calendar)
        calendar.start = source.calendar->start;
    const Ticks due =
        source.end->date < calendar.start ? 0 : planTimeOf(*source.end, calendar, WorkingDays(calendar), true);
    const QString date = dateWithYearText(source.end->date);
    const bool suits = due > 0 && due <= limits::due;
    if (suits)
        project.due = due;
    const QString sentence =
        !suits ? ImportText::tr("The file's own end, %1, does not suit the start, so the plan is two weeks long.")
        : past ? ImportText::tr("The file's own end, %1, is past, so the plan is as long as the file's.")
               : ImportText::tr("The plan is due on the file's own end, %1.");
    context.ledger().say(withCure(sentence.arg(date), context.cure(ImportText::tr("For another, give --due."))));
}

/// Those whose name has all the words of this one, as "Maria Gonzalez" and maria@shop.example have "Maria".
std::vector<const Device*> partlyCalled(const std::vector<Device>& devices, const QString& name)
{
    const QStringList wanted = wordsOf(name);
    std::vector<const Device*> found;
    for (const Device& device : devices) {
        const QStringList words = wordsOf(toQString(device.label()).section(u'@', 0, 0));
        if (!wanted.isEmpty() && std::ranges::all_of(wanted, [&](const QString& word) { return words.contains(word); }))
            found.push_back(&device);
    }
    return found;
}

std::vector<Device> namedTeam(const Project& project, ImportContext& context)
{
    const QStringList& names = context.options().team;
    const auto isCalled = [](const Device& device, const QString& name) {
        return std::ranges::any_of(std::array{&device.id, &device.name, &device.account}, [&](const std::string* own) {
            return name.compare(toQString(*own), Qt::CaseInsensitive) == 0;
        });
    };
    std::vector<Device> others = project.devices;
    std::erase_if(others, [&](const Device& device) {
        return std::ranges::any_of(names, [&](const QString& name) { return isCalled(device, name); });
    });
    std::vector<Device> team;
    QStringList matches;
    for (const QString& name : names) {
        const auto known =
            std::ranges::find_if(project.devices, [&](const Device& one) { return isCalled(one, name); });
        Device device = known != project.devices.end() ? *known : Device{.id = name.toStdString()};
        const auto likely = known != project.devices.end() ? std::vector<const Device*>() : partlyCalled(others, name);
        if (likely.size() == 1) {
            device = *likely.front();
            matches += name + " = " + toQString(device.label());
        } else if (likely.size() > 1) {
            context.warn(ImportText::tr("“%1” could be %2 or %3, and is read as someone else.")
                             .arg(name, toQString(likely[0]->label()), toQString(likely[1]->label())),
                         ImportText::tr("Give the whole name."));
        }
        if (std::ranges::none_of(team, [&](const Device& one) { return isCalled(one, toQString(device.id)); }))
            team.push_back(std::move(device));
    }
    if (!matches.isEmpty())
        context.warn(ImportText::tr("These names are taken for the file's people: %1.").arg(matches.join(", ")));
    return team;
}

/// Those with the most open tasks stay.
std::vector<Device> teamOfSize(const Project& project, int size)
{
    std::vector<Device> team = project.devices;
    if (std::ssize(team) > size) {
        std::unordered_map<std::string, int> openTasks;
        for (const Task& task : project.tasks)
            openTasks[task.onlyDevice()] += task.done ? 0 : 1;
        std::ranges::stable_sort(team, std::greater(), [&](const Device& device) { return openTasks[device.id]; });
        team.resize(size);
    }
    for (int number = static_cast<int>(team.size()) + 1; std::ssize(team) < size; ++number) {
        const std::string id = "person-" + std::to_string(number);
        if (std::ranges::find(team, id, &Device::id) == team.end())
            team.push_back({.id = id, .name = ImportText::tr("Person %1").arg(number).toStdString()});
    }
    return team;
}

void replaceTeam(Project& project, std::vector<Device> team, ImportContext& context)
{
    std::set<std::string> gone;
    for (const Device& device : project.devices)
        gone.insert(device.id);
    for (const Device& device : team)
        gone.erase(device.id);
    std::set<std::string> missed;
    for (const FreedTask& freed : removeDevices(project, gone))
        missed.insert(freed.device);
    project.devices = std::move(team);
    if (!missed.empty())
        context.warn(ImportText::tr("These assignees are not in the team, so anyone may do their tasks: %1.")
                         .arg(idList({missed.begin(), missed.end()})));
}

/// What the options say of a project file and of a backlog alike.
void applyOptions(Project& project, ImportContext& context)
{
    const ImportOptions& options = context.options();
    project.aim = options.aim.value_or(project.aim);
    if (options.sprints > 0)
        applySprints(project, context);
    if (!options.due.isEmpty())
        applyDue(project, context);
    if (options.freeAssignees)
        for (Task& task : project.tasks)
            task.pinnedTo.clear();
    if (std::max<qsizetype>(options.team.size(), options.teamSize) > limits::devices)
        context.refuse(describeLimit(Field::Devices));
    if (!options.team.isEmpty())
        replaceTeam(project, namedTeam(project, context), context);
    else if (options.teamSize > 0)
        replaceTeam(project, teamOfSize(project, options.teamSize), context);
}

void proposeTeam(Project& project, ImportContext& context)
{
    if (context.options().hasTeam)
        return;
    const int size = context.findings().proposedTeam;
    const QString cure = context.cure(ImportText::tr("Give --team with a number of people or their names."),
                                      ImportText::tr("Give the team."));
    if (!context.options().assumesMissing) {
        context.warn(ImportText::tr("The file names nobody to do the work, so the plan will be empty."), cure);
        return;
    }
    project.devices = teamOfSize(project, size);
    context.ledger().say(withCure(
        ImportText::tr("The file names nobody to do the work, so a team of %n is assumed.", nullptr, size), cure));
}

void offerRecord(Project& project, ImportContext& context)
{
    const std::vector<double>& ratios = context.findings().ratios;
    const auto count = static_cast<int>(ratios.size());
    if (context.options().useRecord && count == 0) {
        context.warn(ImportText::tr("The team's record is not used, since fewer than twenty finished items have both "
                                    "an estimate and the time spent."));
    } else if (context.options().useRecord) {
        project.ratios = ratios;
        context.ledger().say(ImportText::tr("Chances follow the record of %n finished item(s).", nullptr, count));
    } else if (count > 0 && context.options().commandLine) {
        context.ledger().say(ImportText::tr(
            "To let chances follow the record of %n finished item(s), give --use-record.", nullptr, count));
    }
}

} // namespace

void assumeEstimate(Task& task, double hours)
{
    task.estimate = hours;
    task.estimateAssumed = true;
    task.spread = task.spread.value_or(assumedSpread);
}

QStringList splitNames(const QString& text)
{
    static const QRegularExpression gap(R"(\s*[,;\n]\s*)");
    static const QRegularExpression semicolon(R"(\s*;\s*)");
    // With semicolons, a name may be written "Last, First".
    QStringList names = text.trimmed().split(text.contains(u';') ? semicolon : gap, Qt::SkipEmptyParts);
    names.removeDuplicates();
    return names;
}

Calendar backlogCalendar(const std::optional<Calendar>& own, const ImportOptions& options)
{
    Calendar calendar = own.value_or(Calendar());
    calendar.start = options.start.value_or(std::max(calendar.start, toDate(QDate::currentDate())));
    if (options.hoursPerDay)
        calendar.dayLength = toTicks(*options.hoursPerDay);
    if (calendar.workingDays.none())
        calendar.workingDays = Calendar().workingDays;
    const std::set<Date> holidays(calendar.holidays.begin(), calendar.holidays.end());
    calendar.holidays.assign(holidays.lower_bound(calendar.start), holidays.end());
    std::erase_if(calendar.extraDays, [&](Date day) { return day < calendar.start; });
    std::erase_if(calendar.busy, [&](const Busy& busy) { return busy.date && *busy.date < calendar.start; });
    return calendar;
}

QStringList adjustCalendar(Project& project, const ImportOptions& options)
{
    if (!options.start && !options.hoursPerDay)
        return {};
    if (!options.start && !project.calendar)
        return {ImportText::tr("The project has no calendar, so it has no hours a day to change.")};
    const Calendar before = project.calendar.value_or(Calendar());
    Calendar calendar = before;
    calendar.start = options.start.value_or(before.start);
    calendar.dayLength = options.hoursPerDay ? toTicks(*options.hoursPerDay) : before.dayLength;
    std::vector<MovedDate> moved = changeCalendar(project, calendar);
    if (!options.due.isEmpty() || options.sprints > 0)
        std::erase_if(moved, [](const MovedDate& date) { return date.kind == MovedDate::Kind::Due; });
    return describeMovedDates(moved, before, project);
}

void adjustProject(Project& project, ImportContext& context)
{
    const ImportOptions& options = context.options();
    if (!options.start && !options.hoursPerDay && options.due.isEmpty() && options.team.isEmpty() &&
        options.teamSize == 0 && !options.freeAssignees && !options.defaultEstimate && options.sprints == 0 &&
        !options.aim)
        return;
    const std::optional<Project> planned = project.plan ? std::optional(project) : std::nullopt;
    for (const QString& warning : adjustCalendar(project, options))
        context.warn(warning);
    for (Task& task : project.tasks)
        if (options.defaultEstimate && !task.estimate && task.durations.empty() && !task.done &&
            !(task.tracker && itemTypeOf(toQString(task.tracker->type)) == ItemType::Epic))
            assumeEstimate(task, *options.defaultEstimate);
    applyOptions(project, context);
    if (planned && project != *planned)
        project.plan.reset();
}

void completeBacklog(Project& project, const Source& source, ImportContext& context)
{
    constexpr int usualTeam = 3;
    project.due = 2 * static_cast<Ticks>(project.calendar->workingDays.count()) * project.calendar->dayLength;
    if (source.end && context.options().due.isEmpty() && context.options().sprints == 0)
        takeOwnEnd(project, source, context);
    if (project.devices.empty())
        context.findings().proposedTeam = usualTeam;
    applyOptions(project, context);
    if (std::ssize(project.devices) > limits::devices)
        context.refuse(describeLimit(Field::Devices));
    if (std::ranges::all_of(project.tasks, &Task::done))
        context.warn(ImportText::tr("Every item is done, so there is nothing to plan."),
                     ImportText::tr("Check the export's filter."));
    else if (project.devices.empty())
        proposeTeam(project, context);
    offerRecord(project, context);
}

} // namespace timebox::importing
