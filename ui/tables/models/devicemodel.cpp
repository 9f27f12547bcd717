#include "ui/tables/models/devicemodel.h"

#include "core/formats/text.h"
#include "core/formats/timetext.h"
#include "core/formats/wording.h"
#include "ui/tables/cells/choices.h"
#include "ui/tables/cells/draft.h"
#include "ui/tables/cells/listcells.h"
#include "ui/tables/cells/plaincells.h"
#include "ui/tables/cells/timecells.h"

namespace timebox {

namespace {

void writeSkills(Draft& draft, int row, const QString& input)
{
    std::map<std::string, double> skills;
    for (const auto& [name, figure] : cells::readPairs(input)) {
        if (name.isEmpty())
            throw Refusal{DeviceModel::tr("The factor %1 has no skill before it.").arg(figure)};
        skills[draft.skill(name)] = figure.isEmpty() ? 1 : cells::readNumber(figure);
    }
    draft.device(row).skills = std::move(skills);
}

void writeAvailability(Draft& draft, int row, const QString& input)
{
    draft.device(row).availability = input.isEmpty() ? 1 : cells::readShare(input, 1);
}

void writeDaysOff(Draft& draft, int row, const QString& input)
{
    Device& device = draft.device(row);
    cells::TimeOff off = cells::readTimeOff(draft.project(), input, device.busy);
    device.daysOff = std::move(off.days);
    device.busy = std::move(off.busy);
}

void writeWeekdaysOff(Draft& draft, int row, const QString& input)
{
    draft.device(row).weekdaysOff = cells::readWeekdays(input);
}

} // namespace

QModelIndexList DeviceModel::cellsOf(const Fault& fault) const
{
    const int column = columnOf(fault.field == Field::Busy ? Field::DaysOff : fault.field);
    return exists(fault.device) && column >= 0 ? QModelIndexList{index(fault.device, column)} : QModelIndexList();
}

std::vector<SheetColumn> DeviceModel::prepare()
{
    using Kind = SheetColumn::Kind;
    m_loads =
        project().plan ? summarize(project(), ids(), document().tree(), *project().plan).devices : std::vector<Load>();
    const auto skills = [this] {
        std::vector<CellChoice> choices = skillChoices(project());
        for (CellChoice& choice : choices)
            choice.input = cells::pairsInput({{choice.input, {}}});
        return choices;
    };
    return {
        {.title = tr("Id"),
         .help = tr("The short name that pins and durations refer to. They follow when it changes."),
         .kind = Kind::Id,
         .width = 8,
         .field = Field::Id,
         .read = [this](int row) { return cells::text(device(row).id); },
         .write = [](Draft& draft, int row, const QString& input) { draft.device(row).id = input.toStdString(); }},
        {.title = tr("Name"),
         .help = tr("The name in the chart and the reports."),
         .width = 14,
         .read =
             [this](int row) {
                 return device(row).name.empty() ? cells::placeholder(cells::text(device(row).id).text)
                                                 : cells::text(device(row).name);
             },
         .write = [](Draft& draft, int row, const QString& input) { draft.device(row).name = input.toStdString(); }},
        {.title = tr("Skills"),
         .help = tr("As in “backend, frontend: 1.5”, where 1.5 takes half as long again. With none, anything goes."),
         .kind = Kind::List,
         .width = 22,
         .field = Field::Skills,
         .read = [this](int row) { return skillsCell(row); },
         .write = writeSkills,
         .choices = skills},
        {.title = tr("Availability"),
         .help = tr("The share of each working day that goes to this project."),
         .kind = Kind::Number,
         .width = 7,
         .field = Field::Availability,
         .read = [this](int row) { return cells::share(device(row).availability); },
         .write = writeAvailability},
        {.title = tr("Days off"),
         .help =
             tr("Dates, ranges and parts of days between commas, as in “11 Jan..15 Jan, 29 Jan pm, Fri 13:00-17:00, "
                "Stand-up daily 9:00-9:15”. Work pauses over them."),
         .kind = Kind::Dates,
         .width = 32,
         .field = Field::DaysOff,
         .read = [this](int row) { return cells::timeOff(project(), {device(row).daysOff, device(row).busy}); },
         .write = writeDaysOff},
        {.title = tr("Off every week"),
         .help = tr("Days of the week without work, as in “Wed, Fri”."),
         .kind = Kind::Weekdays,
         .read = [this](int row) { return cells::weekdays(device(row).weekdaysOff); },
         .write = writeWeekdaysOff,
         .choices = cells::weekdayChoices},
        {.title = tr("Load"),
         .help = project().aim == Aim::Finish ? tr("The share of the time up to the finish that the plan fills.")
                                              : tr("The share of the time up to the due date that the plan fills."),
         .kind = Kind::Number,
         .width = 6,
         .read = [this](int row) { return loadCell(row, true); }},
        {.title = tr("Planned"),
         .help = project().aim == Aim::Finish ? tr("The time that the plan fills, of all there is up to the finish.")
                                              : tr("The time that the plan fills, of all there is up to the due date."),
         .kind = Kind::Number,
         .width = 13,
         .read = [this](int row) { return loadCell(row, false); }}};
}

SheetCell DeviceModel::skillsCell(int row) const
{
    if (device(row).skills.empty())
        return cells::placeholder(tr("anything"));
    std::vector<cells::Pair> pairs;
    for (const auto& [skill, factor] : device(row).skills)
        pairs.push_back({toQString(skill), factor == 1 ? QString() : cells::numberInput(factor)});
    return cells::text(cells::pairsInput(pairs).toStdString());
}

SheetCell DeviceModel::loadCell(int row, bool asShare) const
{
    if (m_loads.empty())
        return {};
    const Load& load = m_loads[row];
    const auto rounded = [](Ticks time) { return toTicks(std::round(toHours(time) * 10) / 10); };
    SheetCell cell = asShare ? cells::share(load.share()) : cells::number(toHours(rounded(load.busy)));
    if (!asShare)
        cell.text = tr("%1 of %2").arg(cell.text, hoursText(project(), rounded(load.capacity)));
    cell.look = document().planIsCurrent() ? SheetCell::Look::Typed : SheetCell::Look::Derived;
    return cell;
}

void DeviceModel::append(Project& project, int count) const
{
    if (countIn(project) + count > limits::devices)
        throw Refusal{describeLimit(Field::Devices).message()};
    for (int i = 0; i < count; ++i)
        project.devices.push_back({.id = edits::freeDeviceId(project)});
}

void DeviceModel::followRenames(Project& project, const Renames& renames) const
{
    followDeviceRenames(project, renames);
}

} // namespace timebox
