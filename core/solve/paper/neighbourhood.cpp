#include "core/solve/paper/neighbourhood.h"

#include "core/solve/selfcheck.h"

namespace timebox {

Neighbourhood::Neighbourhood(const Problem& problem, const Schedule& start)
    : m_problem(problem), m_schedule(start), m_lanes(problem.deviceCount())
{
    for (const int task : start.inTimeOrder(problem)) {
        if (problem[task].milestone)
            continue;
        m_lanes[start[task].device].push_back(task);
        ++m_turnLength;
    }
    for (const int task : problem.order())
        updateWaiting(task);
    if (m_turnLength > 0)
        settleCursor();
}

std::optional<Value> Neighbourhood::trySwap()
{
    const int task = m_lanes[m_device][m_position];
    m_valueBefore = m_schedule.value;
    const bool upFirst = !m_problem.successors(task).empty();
    if (takeOut(task) && (shiftAndPutIn(upFirst ? Direction::Up : Direction::Down) ||
                          shiftAndPutIn(upFirst ? Direction::Down : Direction::Up)))
        return m_schedule.value - m_valueBefore;
    reject();
    return std::nullopt;
}

/// Milestones leave with the task. Any other planned successor keeps it in.
bool Neighbourhood::takeOut(int task)
{
    if (m_problem[task].needed)
        return false;
    change(task, {});
    for (std::size_t i = 0; i < m_journal.size(); ++i) { // NOLINT(modernize-loop-convert): the journal grows
        for (const int next : m_problem.successors(m_journal[i].first)) {
            if (!m_schedule[next].planned())
                continue;
            if (!m_problem[next].milestone)
                return false;
            change(next, {});
        }
    }
    return true;
}

bool Neighbourhood::shiftAndPutIn(Direction direction)
{
    const DeviceClock& clock = m_problem.clock(m_device);
    const auto tasks = block();
    const bool up = direction == Direction::Up;
    m_direction = direction;
    m_shift = tasks.empty() ? 0 : up ? roomUp() : roomDown();
    if (!m_problem.hasPlainLinks() && !shiftKeepsLinks())
        m_shift = 0;
    Time from = endBefore();
    Time to = m_problem.due();
    if (!tasks.empty() && up) {
        from = m_schedule[tasks.back()].end;
        from = m_shift == 0 ? from : clock.firstAt(clock.reading(from) - m_shift);
    } else if (!tasks.empty()) {
        to = m_schedule[tasks.front()].start;
        to = m_shift == 0 ? to : clock.lastAt(clock.reading(to) + m_shift);
    }
    const auto [task, slot] = mostValuableFor(from, to);
    if (!slot.planned())
        return false;
    m_putIn = task;
    shiftBlock();
    change(task, slot);
    settleMilestonesAfter(task);
    return true;
}

/// (8)–(16), on the device's own clock.
Time Neighbourhood::roomDown() const
{
    Ticks room = never;
    for (const int task : block()) {
        const Time due = dueTime(m_problem, task, m_problem.optionOn(task, m_device), [&](int next) {
            if (!m_schedule[next].planned() || inBlock(next))
                return absent;
            return floats(next) ? Slot{m_schedule[next].device, m_problem[next].deadline, m_problem[next].deadline}
                                : m_schedule[next];
        });
        const Time limit = std::min(due, m_problem[task].deadline);
        room = std::min(room, isShiftable(task) ? m_problem.clock(m_device).worked(m_schedule[task].end, limit) : 0);
        if (room == 0)
            break;
    }
    return static_cast<Time>(room);
}

/// (17)–(21), on the device's own clock.
Time Neighbourhood::roomUp() const
{
    const DeviceClock& clock = m_problem.clock(m_device);
    Ticks room = clock.worked(endBefore(), m_schedule[block().front()].start);
    for (const int task : block()) {
        const Time limit = readyTime(m_problem, task, m_problem.optionOn(task, m_device), [&](int before) {
            return inBlock(before) ? Slot{m_device, -never, -never} : m_schedule[before];
        });
        room = std::min(room, isShiftable(task) ? clock.worked(limit, m_schedule[task].start) : 0);
        if (room == 0)
            break;
    }
    return static_cast<Time>(room);
}

/// The task's slot once the block has moved.
Slot Neighbourhood::shifted(int task) const
{
    if (m_shift == 0 || !inBlock(task))
        return m_schedule.slotOrAbsent(task);
    const DeviceClock& clock = m_problem.clock(m_device);
    const Time by = m_direction == Direction::Up ? -m_shift : m_shift;
    return {m_device, static_cast<Time>(clock.lastAt(clock.reading(m_schedule[task].start) + by)),
            static_cast<Time>(clock.firstAt(clock.reading(m_schedule[task].end) + by))};
}

/// A lag is in plan time, so moving across a pause can break a link within the block.
bool Neighbourhood::shiftKeepsLinks() const
{
    return std::ranges::all_of(block(), [&](int task) {
        return readyTime(m_problem, task, m_problem.optionOn(task, m_device),
                         [&](int before) { return shifted(before); }) <= shifted(task).start;
    });
}

void Neighbourhood::shiftBlock()
{
    if (m_shift == 0)
        return;
    for (const int task : block())
        change(task, shifted(task));
    for (const int task : block())
        settleMilestonesAfter(task);
}

/// Ties go to the shorter task, then to the first in the list.
std::pair<int, Slot> Neighbourhood::mostValuableFor(Time from, Time to) const
{
    int best = -1;
    Slot bestSlot;
    Time bestLength = never;
    for (const auto& [negatedValue, task] : m_waiting) {
        if (best >= 0 && -negatedValue < m_problem[best].value)
            break;
        const Time length = m_problem.length(task, m_device);
        if (length >= bestLength || length > to - from)
            continue;
        const Time start =
            std::max(from, readyTime(m_problem, task, {m_device, length}, [&](int before) { return shifted(before); }));
        const Time end = m_problem.endOf(m_device, start, length);
        if (end > std::min(to, m_problem[task].deadline))
            continue;
        best = task;
        bestSlot = {m_device, start, end};
        bestLength = length;
    }
    return {best, bestSlot};
}

/// Plans the milestones that the task completes, and lets those that float follow it.
void Neighbourhood::settleMilestonesAfter(int task)
{
    const auto settle = [&](int after) {
        for (const int next : m_problem.successors(after)) {
            if (!m_problem[next].milestone || !m_problem[next].open || (m_schedule[next].planned() && !floats(next)))
                continue;
            const Time at = m_schedule.readyAt(m_problem, next, m_problem.options(next)[0]);
            if (at <= m_problem[next].deadline && (!m_schedule[next].planned() || m_schedule[next].start != at))
                change(next, {m_problem.milestoneDevice(), at, at});
        }
    };
    std::size_t settled = m_journal.size();
    settle(task);
    for (; settled < m_journal.size(); ++settled)
        settle(m_journal[settled].first);
}

ReplayStep Neighbourhood::describe(const Project& project) const
{
    ReplayStep step{.takenOut = project.tasks[m_lanes[m_device][m_position]].id,
                    .putIn = project.tasks[m_putIn].id,
                    .device = project.devices[m_device].id,
                    .direction = m_direction,
                    .shift = m_shift,
                    .delta = m_schedule.value - m_valueBefore};
    std::set<int> told;
    for (const auto& [task, old] : m_journal) {
        if (!told.insert(task).second)
            continue;
        if (m_schedule[task].planned())
            step.placed.push_back(toAssignment(project, m_problem, task, m_schedule[task]));
        else
            step.removed.push_back(project.tasks[task].id);
    }
    return step;
}

void Neighbourhood::accept()
{
    auto& lane = m_lanes[m_device];
    if (m_direction == Direction::Down || block().empty()) {
        lane[m_position++] = m_putIn;
    } else {
        lane.erase(lane.begin() + m_position);
        lane.push_back(m_putIn);
    }
    for (const auto& [task, old] : m_journal) {
        if (old.planned() == m_schedule[task].planned())
            continue;
        updateWaiting(task);
        for (const int next : m_problem.successors(task))
            updateWaiting(next);
    }
    m_journal.clear();
    if (SelfCheck::isOn())
        recount();
    settleCursor();
}

void Neighbourhood::reject()
{
    for (; !m_journal.empty(); m_journal.pop_back())
        m_schedule.set(m_problem, m_journal.back().first, m_journal.back().second);
    ++m_position;
    settleCursor();
}

bool Neighbourhood::inBlock(int task) const
{
    const Slot slot = m_schedule[task];
    return slot.device == m_device && slot.start < slot.end && slot.start >= m_journal.front().second.end;
}

Time Neighbourhood::endBefore() const
{
    return m_position == 0 ? m_problem.today() : m_schedule[m_lanes[m_device][m_position - 1]].end;
}

/// A milestone that nothing waits for does not hold its predecessors in place.
bool Neighbourhood::floats(int task) const
{
    return m_problem[task].milestone && !m_problem[task].pinned && m_problem.successors(task).empty();
}

/// A task of no length has no place on a clock that stands still, so it stays like a pinned one.
bool Neighbourhood::isShiftable(int task) const
{
    return !m_problem[task].pinned && m_schedule[task].start < m_schedule[task].end;
}

void Neighbourhood::change(int task, Slot slot)
{
    m_journal.emplace_back(task, m_schedule[task]);
    m_schedule.set(m_problem, task, slot);
}

bool Neighbourhood::isWaiting(int task) const
{
    return m_problem[task].open && !m_problem[task].milestone && !m_schedule[task].planned() &&
           m_schedule.hasPredecessorsOf(m_problem, task);
}

void Neighbourhood::recount() const
{
    Value value = 0;
    for (const int task : m_problem.order()) {
        value += m_schedule[task].planned() ? m_problem.earned(task, m_schedule[task].end) : 0;
        SelfCheck::expect(isWaiting(task) == m_waiting.contains({-m_problem[task].value, task}), "the waiting tasks");
    }
    SelfCheck::expect(value == m_schedule.value, "the value after a swap");
    for (int device = 0; device < m_problem.deviceCount(); ++device) {
        for (Time free = 0; const int task : m_lanes[device]) {
            SelfCheck::expect(m_schedule[task].device == device && m_schedule[task].start >= free,
                              "a lane after a swap");
            free = m_schedule[task].end;
        }
    }
}

void Neighbourhood::updateWaiting(int task)
{
    const TaskFacts& facts = m_problem[task];
    if (isWaiting(task))
        m_waiting.emplace(-facts.value, task);
    else
        m_waiting.erase({-facts.value, task});
}

void Neighbourhood::settleCursor()
{
    while (m_position >= std::ssize(m_lanes[m_device])) {
        m_device = (m_device + 1) % m_problem.deviceCount();
        m_position = 0;
    }
}

} // namespace timebox
