#include "core/solve/network/inserter.h"

#include <ranges>

namespace timebox {

namespace {

struct InsertionTuning {
    /// What a tick of work at the mean price costs, at most, in ticks of a later end. More: quick devices, late.
    static constexpr double priceWeight = 15;
    /// What pushing the next task by a tick costs, at most. More: gaps are filled first, and others keep their slack.
    static constexpr double pushWeight = 2;
    /// Places tried on a device after the first that fits. More: better places, fewer moves.
    static constexpr int furtherPlaces = 2;
    /// The share of places that are overlooked. More: more variety, worse places.
    static constexpr double blink = 0.02;
    /// How often a group begins anywhere in its slack, and not at once. More: more variety, more gaps.
    static constexpr double late = 0.15;
    /// With several sprints, a move times far more tasks and a gap is filled from the next sprint. It then takes the
    /// first place that fits, and this weight for the price.
    static constexpr double priceWeightInSprints = 10;
    /// Sprints tried for a group. More: fewer groups are lost, fewer moves.
    static constexpr int sprintsTried = 2;
};

} // namespace

Inserter::Inserter(const Problem& problem, const Choices& choices, const Objective& objective, Network& network,
                   Random& random)
    : m_problem(problem), m_choices(choices), m_objective(objective), m_network(network), m_random(random),
      m_group(problem), m_lifted(problem.taskCount()), m_earliest(problem.taskCount()), m_latest(problem.taskCount())
{
}

void Inserter::lift(int task)
{
    m_lifted[task] = true;
    m_network.lift(task);
}

Time Inserter::dueBy(int task, Option option) const
{
    const auto latest = [&](int next) { return m_group.contains(next) ? m_latest[next] : m_network.latest(next); };
    const Time limit = task == m_group.members().back() ? m_goalLimit : never;
    return std::min({limit, m_problem.latestEnd(task, option), dueTime(m_problem, task, option, latest)});
}

/// The last place that ends by `due`, as late in it as the task can be.
Slot Inserter::lastSlot(Option option, Time ready, Time due)
{
    const std::vector<int>& lane = m_network.lane(option.device);
    for (int position = m_network.positionAt(option.device, due - option.length); position >= 0; --position) {
        ++m_work;
        const Time end = std::min(due, position < std::ssize(lane) ? m_network[lane[position]].latestStart : never);
        if (end - option.length < ready)
            break;
        const Time free = std::max(ready, position > 0 ? m_network.earliest(lane[position - 1]).end : 0);
        if (end - option.length < free)
            continue;
        if (const Time start = m_problem.startOf(option.device, end, option.length); start >= free)
            return {option.device, start, end};
    }
    return {};
}

/// How late each member could be if they were not in each other's way. False if one has no place even so. It changes
/// nothing, and is all that most groups cost.
bool Inserter::findLatest(Time goalLimit)
{
    m_goalLimit = goalLimit;
    for (const int task : std::views::reverse(m_group.members())) {
        Slot best{nowhere, -1};
        for (const Option option : m_choices.options[task]) {
            const Time due = dueBy(task, option);
            if (due - option.length <= best.start)
                continue;
            if (const Slot slot = lastSlot(option, m_earliest[task].start, due);
                slot.planned() && slot.start > best.start)
                best = slot;
        }
        if (!best.planned())
            return false;
        m_latest[task] = best;
    }
    return true;
}

/// The first place behind the tasks that end by `from`.
Inserter::Place Inserter::firstPlace(int task, Option option, Time ready, Time from)
{
    const Time due = dueBy(task, option);
    const std::vector<int>& lane = m_network.lane(option.device);
    auto next = std::ranges::partition_point(lane, [&](int other) {
        return m_network[other].latestStart < ready + option.length || m_network[other].early.end <= from;
    });
    for (Time free = next == lane.begin() ? 0 : m_network.earliest(next[-1]).end;; ++next) {
        ++m_work;
        const Time start = std::max(ready, free);
        if (start + option.length > due)
            return {};
        const Network::Node& behind = m_network[next == lane.end() ? -1 : *next];
        if (start + option.length <= behind.latestStart) {
            const Slot slot = m_problem.slotFrom(option, start);
            if (slot.end <= std::min(due, behind.latestStart))
                return {option, static_cast<int>(next - lane.begin()), slot, due};
        }
        if (next == lane.end())
            return {};
        free = behind.early.end;
    }
}

/// When the goal could end if the devices were free.
Time Inserter::findEarliest()
{
    const auto earliest = [&](int task) {
        return m_group.contains(task) ? m_earliest[task] : m_network.earliest(task);
    };
    for (const int task : m_group.members()) {
        const Time ready = readyTimeOnAny(m_problem, task, m_choices.options[task], earliest);
        m_earliest[task] = {m_problem.milestoneDevice(), ready, ready + m_problem.options(task)[0].length};
    }
    return m_earliest[m_group.members().back()].end;
}

Inserter::Place Inserter::bestPlace(int task, Time from, const Weights& weights)
{
    Place best;
    double least = infinity;
    for (const Option option : m_choices.options[task]) {
        const Time ready = m_network.readyAt(task, option);
        const double own = weights.price * (m_choices.costOf(option) + m_objective.disturbance(task, option.device));
        const std::vector<int>& lane = m_network.lane(option.device);
        Time after = std::max(ready, from);
        for (int tried = 0; tried <= InsertionTuning::furtherPlaces && own + ready + option.length < least; ++tried) {
            const Place place = firstPlace(task, option, ready, after);
            if (!place.slot.planned() || own + place.slot.end >= least)
                break;
            const Slot behind = place.position < std::ssize(lane) ? m_network.earliest(lane[place.position]) : absent;
            const Time push = std::max(0, place.slot.end - behind.start);
            const double cost = own + place.slot.end + weights.push * push +
                                (m_random.chance(InsertionTuning::blink) ? m_problem.due() : 0);
            if (cost < least) {
                least = cost;
                best = place;
            }
            if (push == 0 || weights.push == 0)
                break;
            after = behind.end;
        }
    }
    return best;
}

bool Inserter::placeAll(int sprint)
{
    const bool isHasty = m_objective.sprintCount() > 1;
    const double priceWeight = isHasty ? InsertionTuning::priceWeightInSprints : InsertionTuning::priceWeight;
    const Weights weights{.price = priceWeight * m_random.unit() / m_choices.tickWorth,
                          .push = isHasty ? 0 : InsertionTuning::pushWeight * m_random.unit()};
    // Time in an earlier sprint is worth more to others, so it is used only where the group needs it.
    const Time begin = sprint > 0 ? m_objective.endOfSprint(sprint - 1) : 0;
    const std::vector<int>& members = m_group.members();
    const Time slack = std::max(0, m_latest[members.back()].end - m_earliest[members.back()].end);
    const Time lead = !isHasty && m_random.chance(InsertionTuning::late) ? m_random.below(slack + 1) : never;
    for (std::size_t i = 0; i < members.size(); ++i) {
        const int task = members[i];
        const Time from = std::max(std::min(begin, 2 * m_latest[task].start - m_latest[members.back()].end),
                                   m_latest[task].start - lead);
        Place place = bestPlace(task, from, weights);
        if (!place.slot.planned() && from > 0)
            place = bestPlace(task, 0, weights);
        if (!place.slot.planned())
            return false;
        m_network.place(task, place.option, place.position);
        m_network.narrow(task, place.dueBy);
        if (m_network.settleEarliest() != Network::inTime)
            return false;
        // Along a chain, the next member comes after all whose latest times are now out of date.
        const auto successors = m_problem.successors(task);
        if (i + 1 < members.size() && std::ranges::find(successors, members[i + 1]) == successors.end()) {
            m_network.setLimit(task, place.dueBy);
            m_network.settleLatest();
        }
    }
    for (const int task : members) {
        const bool earns = m_problem[task].value > 0 && m_objective.sprintCount() > 1;
        m_network.setLimit(task,
                           earns ? m_objective.endOfSprint(m_objective.sprintOf(m_network.earliest(task).end)) : never);
        m_lifted[task] = false;
    }
    m_network.settleLatest();
    return true;
}

bool Inserter::insert(int goal, double priceShare)
{
    if (!m_group.collect(goal, [&](int task) { return m_lifted[task] || !m_network.planned(task); }))
        return false;
    m_work += 2 * static_cast<int>(m_group.members().size());
    double surplus = 0;
    for (const int task : m_group.members())
        surplus +=
            static_cast<double>(m_problem[task].value) - priceShare * m_choices.costOf(m_choices.options[task][0]);
    if (surplus < 0 && !m_network.planned(goal))
        return false;
    // Where the group can end is found by bisection, since it can then also end in any later sprint.
    const int count = m_objective.sprintCount();
    const auto fitsBy = [&](int sprint) { return findLatest(m_objective.endOfSprint(sprint)); };
    const int soonest = m_objective.sprintOf(findEarliest());
    if (soonest == count || !fitsBy(count - 1))
        return false;
    int first = soonest;
    for (int last = count - 1; first < last;) {
        const int middle = (first + last) / 2;
        fitsBy(middle) ? last = middle : first = middle + 1;
    }
    for (int sprint = first; sprint < std::min<int>(first + InsertionTuning::sprintsTried, count); ++sprint) {
        const Network::Mark mark = m_network.mark();
        if ((soonest == count - 1 || fitsBy(sprint)) && placeAll(sprint))
            return true;
        m_network.undoTo(mark);
    }
    return false;
}

} // namespace timebox
