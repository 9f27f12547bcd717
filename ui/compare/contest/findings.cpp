#include "ui/compare/contest/findings.h"

#include "core/formats/text.h"
#include "core/formats/timetext.h"
#include "core/model/summary.h"

#include <QCoreApplication>

namespace timebox {

namespace {

struct CompareFindings {
    Q_DECLARE_TR_FUNCTIONS(CompareFindings)

public:
    static QString finePercent(double share) { return tr("%1 %").arg(QLocale().toString(share * 100, 'f', 1)); }

    static QString timeText(double seconds)
    {
        if (seconds >= 1)
            return tr("%1 s").arg(numberText(seconds));
        return tr("%1 ms").arg(numberText(seconds < 0.01 ? std::ceil(seconds * 1e4) / 10 : std::round(seconds * 1e3)));
    }

    static QStringList column(const Contender& side)
    {
        if (!side.plan)
            return {};
        const Plan& plan = *side.plan;
        const Summary summary = summarize(*side.project, plan);
        return {valueText(plan.value),
                plan.startValue > 0 ? ratioText(toPoints(plan.value) / toPoints(plan.startValue)) : QString(),
                plan.gap() ? finePercent(*plan.gap()) : QString(),
                tr("%1 of %2").arg(numberText(summary.plannedTasks), numberText(summary.openTasks)),
                percentText(summary.team.share()),
                plan.seconds > 0 ? timeText(plan.seconds) : QString()};
    }

    static QString byValue(const Contenders& sides)
    {
        const bool lowerLeads = sides[1].plan->value > sides[0].plan->value;
        const Contender& ahead = sides[lowerLeads ? 1 : 0];
        const Value behind = sides[lowerLeads ? 0 : 1].plan->value;
        const Value lead = ahead.plan->value - behind;
        if (lead == 0)
            return tr("Both plans are worth the same.");
        if (behind == 0)
            return tr("%1 is ahead by %2.").arg(ahead.label, valueText(lead));
        return tr("%1 is ahead by %2 (%3).")
            .arg(ahead.label, valueText(lead), finePercent(toPoints(lead) / toPoints(behind)));
    }

    static QString byFinish(const Contenders& sides)
    {
        const auto end = [](const Contender& side) { return endText(*side.project, side.plan->finish()); };
        if (sides[0].plan->finish() == sides[1].plan->finish())
            return tr("Both plans end at %1.").arg(end(sides[0]));
        return tr("%1 ends at %2, and %3 at %4.").arg(sides[0].label, end(sides[0]), sides[1].label, end(sides[1]));
    }

    /// Who has each task of a plan.
    static std::unordered_map<std::string_view, QString> holders(const Contender& side)
    {
        const ProjectIndex index(*side.project);
        std::unordered_map<std::string_view, QString> names;
        for (const Assignment& row : side.plan->assignments) {
            const int device = index.device(row.device);
            names[row.task] = row.device.empty()
                                  ? tr("reached")
                                  : toQString(device < 0 ? row.device : side.project->devices[device].label());
        }
        return names;
    }
};

} // namespace

BarMarks differenceMarks(const Plan& plan, const Plan& other)
{
    PlanDifference change = difference(other, plan);
    BarMarks marks;
    for (std::string& task : change.in)
        marks.byTask.emplace(std::move(task), BarMark::OnlyHere);
    for (std::string& task : change.moved)
        marks.byTask.emplace(std::move(task), BarMark::OtherDevice);
    return marks;
}

QString verdictText(const Contenders& sides)
{
    if (!sides[0].plan || !sides[1].plan)
        return {};
    const bool upperFinishes = sides[0].project->aim == Aim::Finish;
    const bool lowerFinishes = sides[1].project->aim == Aim::Finish;
    if (upperFinishes && lowerFinishes)
        return CompareFindings::byFinish(sides);
    if (upperFinishes || lowerFinishes)
        return CompareFindings::tr("%1 has everything, and %2 only what fits by the due date.")
            .arg(sides[upperFinishes ? 0 : 1].label, sides[upperFinishes ? 1 : 0].label);
    if (sides[0].isTimeBoxed)
        return CompareFindings::tr("The methods are compared on what fits by the due date.") + u' ' +
               CompareFindings::byValue(sides);
    return CompareFindings::byValue(sides);
}

QString differenceText(const Contenders& sides)
{
    if (!sides[0].plan || !sides[1].plan)
        return {};
    const PlanDifference change = difference(*sides[0].plan, *sides[1].plan);
    const bool people = sides[0].project->calendar.has_value();
    if (change.in.empty() && change.out.empty() && change.moved.empty())
        return people ? CompareFindings::tr("Both give the same tasks to the same people.")
                      : CompareFindings::tr("Both give the same tasks to the same devices.");
    const auto count = [](const std::vector<std::string>& tasks) { return numberText(std::ssize(tasks)); };
    const QString only = CompareFindings::tr("%1 only in %2", "a number of tasks, and a plan's name");
    const QString moved = people ? CompareFindings::tr("%1 with another person", "a number of tasks")
                                 : CompareFindings::tr("%1 on another device", "a number of tasks");
    return QStringList{only.arg(count(change.out), sides[0].label), only.arg(count(change.in), sides[1].label),
                       moved.arg(count(change.moved))}
        .join(QStringLiteral(" · "));
}

FigureTable figuresOf(const Contenders& sides)
{
    const std::pair<QString, QString> figures[] = {
        {CompareFindings::tr("Value"), CompareFindings::tr("The sum of the values of the planned tasks.")},
        {CompareFindings::tr("Ratio to the start"),
         CompareFindings::tr("The value divided by that of the start solution: the paper’s measure.")},
        {CompareFindings::tr("Gap to the bound"),
         CompareFindings::tr("No plan is worth more than the bound. This is how far below it the plan stays.")},
        {CompareFindings::tr("Tasks"), CompareFindings::tr("The tasks planned, of all that are not done.")},
        {CompareFindings::tr("Load"), CompareFindings::tr("The share of all working time that the plan fills.")},
        {CompareFindings::tr("Time"), CompareFindings::tr("How long the search took; for SA, all its runs.")}};
    const QStringList upper = CompareFindings::column(sides[0]);
    const QStringList lower = CompareFindings::column(sides[1]);
    FigureTable table{.titles = {QString(), sides[0].label, sides[1].label}};
    for (const auto& [name, note] : figures) {
        const auto row = std::ssize(table.rows);
        table.rows.push_back({.cells = {name, orDash(upper.value(row)), orDash(lower.value(row))}, .note = note});
    }
    return table;
}

FigureTable differencesOf(const Contenders& sides)
{
    FigureTable table{
        .titles = {CompareFindings::tr("Task"), CompareFindings::tr("Value"), sides[0].label, sides[1].label}};
    if (!sides[0].plan || !sides[1].plan)
        return table;
    const PlanDifference change = difference(*sides[0].plan, *sides[1].plan);
    std::array holders{CompareFindings::holders(sides[0]), CompareFindings::holders(sides[1])};
    const auto add = [&](const std::vector<std::string>& ids, const Project& project) {
        const ProjectIndex index(project);
        std::multimap<Value, FigureTable::Row, std::greater<>> byValue;
        for (const std::string& id : ids) {
            const Task* task = index.task(id) < 0 ? nullptr : &project.tasks[index.task(id)];
            const QString name = toQString(task ? id + ' ' + task->name : id).simplified();
            byValue.emplace(task ? task->value : 0,
                            FigureTable::Row{.cells = {name, orDash(task ? valueText(task->value) : QString()),
                                                       orDash(holders[0][id]), orDash(holders[1][id])},
                                             .key = id});
        }
        for (auto& [value, row] : byValue)
            table.rows.push_back(std::move(row));
    };
    add(change.out, *sides[0].project);
    add(change.in, *sides[1].project);
    add(change.moved, *sides[0].project);
    return table;
}

} // namespace timebox
