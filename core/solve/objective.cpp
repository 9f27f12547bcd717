#include "core/solve/objective.h"

#include "core/model/calendar.h"
#include "core/solve/plays/plays.h"

namespace timebox {

namespace {

struct ObjectiveTuning {
    /// What a stable re-plan gives up to leave a task with its device: this share of the median planned task's value,
    /// or under the aim Finish, of the mean task's length.
    static constexpr double valuePerMove = 0.03;
    static constexpr double lengthPerMove = 0.02;
    /// In mean values. More: work under way ends sooner, and other work later.
    static constexpr double urgency = 30;
    /// In plays a deadline fades over a ramp: this share of the range of a task's ends, and at most the mean length of
    /// a task. Wider: less noise, but a task seems at risk that is not.
    static constexpr double rampOfRange = 0.15;
};

double medianValue(const Problem& problem, const Schedule& schedule)
{
    std::vector<Value> values;
    for (const int task : problem.order())
        if (schedule[task].planned() && problem[task].value > 0)
            values.push_back(problem[task].value);
    std::ranges::sort(values);
    return values.empty() ? 0 : static_cast<double>(values[values.size() / 2]);
}

} // namespace

Anchor::Anchor(const Problem& problem, const Schedule& earlier) : m_devices(problem.taskCount(), nowhere)
{
    for (const int task : problem.order())
        if (earlier[task].planned() && problem.length(task, earlier[task].device) < never)
            m_devices[task] = earlier[task].device;
}

Objective::Objective(const Problem& problem) : m_problem(&problem), m_ends{problem.due()}
{
    const auto count = static_cast<double>(problem.order().size() + 1);
    m_urgency = 1;
    for (const int task : problem.order()) {
        m_meanLength += problem.options(task)[0].length / count;
        m_urgency += ObjectiveTuning::urgency * static_cast<double>(problem[task].value) / count;
    }
}

Objective::Objective(const Project& project, const Problem& problem, const Schedule* earlier, bool stable)
    : Objective(problem)
{
    if (!problem.finishesAll()) {
        m_ends.clear();
        for (const Ticks end : sprintEnds(project))
            if (end >= std::min(problem.today(), problem.due()))
                m_ends.push_back(static_cast<Time>(end));
    }
    if (!earlier)
        return;
    m_anchor = Anchor(problem, *earlier);
    const double step = problem.finishesAll() ? 1 : static_cast<double>(problem.valueStep());
    m_penalty = step / (2.0 * problem.taskCount() + 2);
    if (!stable)
        return;
    m_penalty =
        std::max(m_penalty, problem.finishesAll() ? ObjectiveTuning::lengthPerMove * m_meanLength
                                                  : ObjectiveTuning::valuePerMove * medianValue(problem, *earlier));
    m_previous = earlier->previousOnDevices(problem);
}

Objective Objective::onPaper() const
{
    Objective plain = *this;
    plain.m_ends = {m_problem->due()};
    plain.m_previous.clear();
    return plain;
}

double Objective::earnedIn(const Plays& plays, int task) const
{
    const TaskFacts& facts = (*m_problem)[task];
    if (facts.value == 0)
        return 0;
    const lanes::Range range = plays.range(task);
    if (range.most > facts.target) {
        double sum = 0;
        for (const Time end : plays.ends(task))
            sum += earned(task, end);
        return sum / plays.count();
    }
    const Time widest = std::clamp(static_cast<Time>(m_meanLength), 1, never / plays.count());
    const Time ramp =
        std::clamp(static_cast<Time>(ObjectiveTuning::rampOfRange * (range.most - range.least)), 1, widest);
    double sprints = 0;
    for (int sprint = sprintOf(range.least - ramp); sprint < sprintCount(); ++sprint) {
        const Time end = std::min(endOfSprint(sprint), facts.deadline);
        const double share = plays.shareBy(task, end, ramp);
        const bool laterAreAlike = share == 1 || end == facts.deadline;
        sprints += share * (laterAreAlike ? sprintCount() - sprint : 1);
        if (laterAreAlike)
            break;
    }
    return static_cast<double>(facts.value) * sprints / sprintCount();
}

double Objective::earliness(int task, Slot slot) const
{
    const TaskFacts& facts = (*m_problem)[task];
    const double left = (m_problem->due() - slot.end) / (m_problem->due() - m_problem->today() + 1.0);
    return slot.planned() ? (static_cast<double>(facts.value) + (facts.underWay ? m_urgency : 0)) * left : 0;
}

double Objective::earliness(const Schedule& schedule) const
{
    double sum = 0;
    for (const int task : m_problem->order())
        sum += earliness(task, schedule[task]);
    return sum;
}

double Objective::disturbance(const Schedule& schedule) const
{
    if (m_anchor.empty())
        return 0;
    const std::vector<int> previous = keepsOrder() ? schedule.previousOnDevices(*m_problem) : std::vector<int>();
    double sum = 0;
    for (const int task : m_problem->order())
        sum += disturbance(task, schedule[task].device, keepsOrder() ? previous[task] : -1);
    return sum;
}

Score Objective::meritOf(std::span<const Slot> slots) const
{
    if (!m_problem->finishesAll()) {
        double sum = 0;
        for (const int task : m_problem->order())
            sum += slots[task].planned() ? earned(task, slots[task].end) : 0;
        return Score::ofWorth(sum);
    }
    Time finish = 0;
    Ticks lateness = 0;
    for (const int task : m_problem->order()) {
        const Time end = slots[task].planned() ? slots[task].end : 0;
        finish = std::max(finish, end);
        lateness += m_problem->lateness(task, end);
    }
    Score score = Score::ofWorth(-finish);
    score[Tier::Lateness] = static_cast<double>(-lateness);
    return score;
}

Score Objective::scoreOf(const Schedule& schedule, Tier last) const
{
    const bool isSummed = !m_problem->finishesAll() && sprintCount() == 1;
    Score score = isSummed ? Score::ofWorth(static_cast<double>(schedule.value)) : meritOf(schedule.byTask);
    score[Tier::Worth] -= disturbance(schedule);
    if (last == Tier::Earliness)
        score[last] = earliness(schedule);
    return score;
}

Score Objective::scoreOf(const Schedule& schedule, Plays& plays) const
{
    const PlayOrder order(*m_problem, schedule);
    plays.restartAt(0);
    plays.time(order);
    double sum = earlinessInPlays * earliness(schedule) - disturbance(schedule);
    for (const PlayOrder::Entry& entry : order.entries)
        sum += earnedIn(plays, entry.task);
    return Score::ofWorth(sum);
}

} // namespace timebox
