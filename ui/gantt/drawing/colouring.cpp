#include "ui/gantt/drawing/colouring.h"

#include "core/formats/text.h"
#include "core/formats/timetext.h"
#include "ui/theme/colours.h"

#include <QCoreApplication>

#include <algorithm>
#include <array>

namespace timebox {

namespace {

constexpr int rateClasses = 5;

/// The colours of more names than this are forgotten, unless they are in use.
constexpr std::size_t mostKept = 400;

/// The task's estimate, or its hours on its quickest device, so that its colour holds from plan to plan.
double typicalHours(const Task& task)
{
    double hours = task.estimate.value_or(0);
    if (hours <= 0)
        for (const auto& [device, own] : task.durations)
            if (own > 0.0 && (hours <= 0 || *own < hours))
                hours = *own;
    return hours;
}

/// Value an hour, by task: its own, and its share of each story, epic or order that it is a part of.
std::vector<double> ratesOf(const GanttLayout& layout)
{
    const std::vector<Task>& tasks = layout.project().tasks;
    const std::vector<Story>& stories = layout.stories().all();
    std::vector<double> hours(stories.size());
    for (int i = static_cast<int>(stories.size()) - 1; i >= 0; --i) {
        hours[i] += stories[i].ownTask() < 0 ? 0 : typicalHours(tasks[stories[i].task]);
        if (stories[i].parent >= 0)
            hours[stories[i].parent] += hours[i];
    }
    std::vector<double> ofStory(stories.size());
    std::vector<double> rates(tasks.size());
    for (std::size_t i = 0; i < stories.size(); ++i) {
        const Story& story = stories[i];
        const bool hasWhole = story.parent >= 0;
        ofStory[i] = hasWhole ? ofStory[story.parent] : 0;
        if (story.task >= 0 && hours[i] > 0 && !(hasWhole && stories[story.parent].task == story.task))
            ofStory[i] += toPoints(tasks[story.task].value) / hours[i];
        if (story.ownTask() >= 0)
            rates[story.task] = ofStory[i];
    }
    return rates;
}

const std::string& colourName(const GanttLayout& layout, int task, ColourBy by)
{
    return by == ColourBy::Skill ? layout.project().tasks[task].skill : layout.tree().feature(task);
}

/// The tasks that have a coloured bar, or may get one.
std::vector<int> colouredTasks(const GanttLayout& layout)
{
    std::vector<int> tasks;
    for (int task = 0; task < std::ssize(layout.project().tasks); ++task)
        if (!layout.project().tasks[task].isMilestone() && layout.stories().ofTask(task) >= 0)
            tasks.push_back(task);
    return tasks;
}

/// Two significant digits, and no finer than numberText() shows.
double roundRate(double rate)
{
    const double unit = std::max(0.01, std::pow(10.0, std::floor(std::log10(std::max(rate, 0.01))) - 1));
    return std::round(rate / unit) * unit;
}

} // namespace

Colouring::Colouring(const GanttLayout& layout, ColourBy by, const QPalette& palette, KeptColours kept)
    : m_by(by), m_ofTask(layout.project().tasks.size()), m_kept(std::move(kept))
{
    if (by == ColourBy::ValuePerHour)
        byValuePerHour(layout, palette);
    else if (by == ColourBy::CriticalChain)
        byCriticalChain(layout, palette);
    else
        byName(layout, palette);
    for (const GanttLane& lane : layout.lanes())
        for (const GanttBar& bar : lane.bars)
            m_colours[m_ofTask[bar.task]].used |= bar.milestone < 0;
}

ColourBy Colouring::suitedTo(const GanttLayout& layout, std::optional<ColourBy> chosen)
{
    if (chosen && chosen != ColourBy::CriticalChain)
        return *chosen;
    if (layout.project().aim == Aim::Finish)
        return ColourBy::CriticalChain;
    const std::vector<int> tasks = colouredTasks(layout);
    for (const ColourBy by : {ColourBy::Skill, ColourBy::Feature}) {
        const auto differ = [&](int a, int b) { return colourName(layout, a, by) != colourName(layout, b, by); };
        if (std::ranges::adjacent_find(tasks, differ) != tasks.end())
            return by;
    }
    return ColourBy::ValuePerHour;
}

QString Colouring::label(ColourBy by)
{
    switch (by) {
    case ColourBy::Skill: return QCoreApplication::translate("Colouring", "Skill");
    case ColourBy::ValuePerHour: return QCoreApplication::translate("Colouring", "Value per hour");
    case ColourBy::CriticalChain: return QCoreApplication::translate("Colouring", "Critical chain");
    case ColourBy::Feature: break;
    }
    return QCoreApplication::translate("Colouring", "Feature");
}

void Colouring::byName(const GanttLayout& layout, const QPalette& palette)
{
    std::unordered_map<std::string_view, int> bars;
    for (const int task : colouredTasks(layout))
        if (const std::string& name = colourName(layout, task, m_by); !name.empty())
            bars[name] += layout.mainBarOf(task) ? 1 : 0;
    std::vector<std::string_view> names;
    names.reserve(bars.size());
    for (const auto& [name, count] : bars)
        names.push_back(name);
    std::ranges::sort(names);
    if (std::ssize(names) > theme::categoryCount) {
        std::ranges::stable_sort(names, std::greater{}, [&](std::string_view name) { return bars[name]; });
        names.resize(theme::categoryCount);
    }

    const auto addCategory = [&](const QString& label, int category) {
        add(label, theme::categoryFill(category, palette), theme::categoryLine(category, palette), palette);
        return static_cast<int>(m_colours.size()) - 1;
    };
    std::unordered_map<std::string_view, int> positions;
    for (const auto& [name, category] : categoriesFor(names))
        positions[name] = addCategory(toQString(name).simplified(), category);
    // One grey for all the rest would hide more than a colour that comes twice.
    m_unnamed = static_cast<int>(bars.size() - names.size());
    const int firstRepeat = static_cast<int>(m_colours.size());
    for (int category = 0; category < theme::categoryCount && m_unnamed > 0; ++category)
        addCategory({}, category);
    for (const auto& [name, count] : bars)
        positions.try_emplace(name, firstRepeat + qChecksum(name) % theme::categoryCount);

    const theme::Colours colours = theme::colours(palette);
    add(m_by == ColourBy::Skill ? QCoreApplication::translate("Colouring", "No skill")
                                : QCoreApplication::translate("Colouring", "No feature"),
        colours.neutralFill, theme::mix(colours.neutralFill, colours.text, 0.35), palette);
    for (int task = 0; task < std::ssize(m_ofTask); ++task) {
        const auto position = positions.find(colourName(layout, task, m_by));
        m_ofTask[task] = position != positions.end() ? position->second : static_cast<int>(m_colours.size()) - 1;
    }
}

std::map<std::string_view, int> Colouring::categoriesFor(const std::vector<std::string_view>& names)
{
    std::map<std::string_view, int> categories;
    std::bitset<theme::categoryCount> taken;
    const auto give = [&](std::string_view name, int category) {
        if (category < 0 || category >= theme::categoryCount || taken[category] || categories.contains(name))
            return;
        taken.set(category);
        categories[name] = category;
    };
    for (const std::string_view name : names)
        if (const auto kept = m_kept.find(std::string(name)); kept != m_kept.end())
            give(name, kept->second);
    for (const std::string_view name : names)
        for (int category = 0; category < theme::categoryCount; ++category)
            give(name, category);
    if (m_kept.size() > mostKept)
        m_kept.clear();
    for (const auto& [name, category] : categories)
        m_kept[std::string(name)] = category;
    return categories;
}

void Colouring::byValuePerHour(const GanttLayout& layout, const QPalette& palette)
{
    const std::vector<double> rates = ratesOf(layout);
    std::vector<double> sorted;
    for (const int task : colouredTasks(layout))
        if (typicalHours(layout.project().tasks[task]) > 0)
            sorted.push_back(rates[task]);
    std::ranges::sort(sorted);
    // A plan holds mostly the better tasks, so the classes are narrower at the top.
    std::vector<double> limits;
    for (const double share : std::array<double, rateClasses - 1>{0.35, 0.6, 0.78, 0.91}) {
        if (sorted.empty())
            break;
        const double limit = roundRate(sorted[static_cast<std::size_t>(share * static_cast<double>(sorted.size()))]);
        if (limit > (limits.empty() ? sorted.front() : limits.back()) + 1e-9 && limit <= sorted.back())
            limits.push_back(limit);
    }

    const QColor text = theme::colours(palette).text;
    for (std::size_t i = 0; i <= limits.size(); ++i) {
        QString label;
        if (limits.empty())
            label = numberText(sorted.empty() ? 0 : sorted.front());
        else if (i == 0)
            label = QCoreApplication::translate("Colouring", "under %1").arg(numberText(limits[i]));
        else if (i == limits.size())
            label = QCoreApplication::translate("Colouring", "%1 and more").arg(numberText(limits[i - 1]));
        else
            label = QCoreApplication::translate("Colouring", "%1 to %2")
                        .arg(numberText(limits[i - 1]), numberText(limits[i]));
        const double share = limits.empty() ? 0.3 : static_cast<double>(i) / static_cast<double>(limits.size());
        const QColor fill = theme::rampFill(share, palette);
        add(label, fill, theme::mix(fill, text, 0.3), palette);
    }
    for (std::size_t task = 0; task < rates.size(); ++task)
        m_ofTask[task] = static_cast<int>(std::ranges::upper_bound(limits, rates[task] + 1e-9) - limits.begin());
}

void Colouring::byCriticalChain(const GanttLayout& layout, const QPalette& palette)
{
    constexpr int skyBlue = 0;
    const QColor vermilion(0xe5452a);
    const theme::Colours colours = theme::colours(palette);
    add(QCoreApplication::translate("Colouring", "Critical"), theme::mix(colours.ground, vermilion, 0.7),
        theme::mix(vermilion, colours.text, 0.12), palette);
    add(QCoreApplication::translate("Colouring", "Not critical"),
        theme::mix(theme::categoryFill(skyBlue, palette), colours.ground, 0.35), theme::categoryLine(skyBlue, palette),
        palette);
    for (int task = 0; task < std::ssize(m_ofTask); ++task) {
        const GanttBar* bar = layout.mainBarOf(task);
        m_ofTask[task] = bar && bar->isCritical ? 0 : 1;
    }
}

void Colouring::add(const QString& label, const QColor& fill, const QColor& line, const QPalette& palette)
{
    const QColor ink = theme::textOn(fill);
    const QColor soft = theme::mix(ink, fill, 0.25);
    const theme::Colours colours = theme::colours(palette);
    const QColor faded = theme::mix(colours.ground, fill, 0.2);
    m_colours.push_back(
        {label, fill, line, ink, theme::contrast(soft, fill) >= 4.5 ? soft : ink,
         theme::contrast(colours.mutedText, faded) >= 4.5 ? faded : theme::mix(colours.ground, fill, 0.14)});
}

} // namespace timebox
