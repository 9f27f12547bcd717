#include "core/solve/problem.h"

#include "core/model/duration.h"
#include "core/solve/timing.h"
#include "core/solve/tuning.h"

#include <ranges>

#include <numeric>
#include <utility>

namespace timebox {

namespace {

Time narrowed(Ticks ticks)
{
    return static_cast<Time>(std::clamp<Ticks>(ticks, 0, never - 1));
}

/// By device.
std::vector<Option> optionsOf(const Task& task, const Project& project, const ProjectIndex& index)
{
    std::vector<Option> options;
    const auto consider = [&](int device) {
        if (const auto length = device < 0 ? std::nullopt : duration(task, project.devices[device]))
            options.push_back({device, narrowed(*length)});
    };
    if (task.isMilestone()) {
        options.push_back({static_cast<int>(project.devices.size()), 0});
    } else if (task.estimate) {
        for (int device = 0; device < std::ssize(project.devices); ++device)
            consider(device);
    } else {
        for (const auto& entry : task.durations)
            consider(index.device(entry.first));
        std::ranges::sort(options, {}, &Option::device);
    }
    return options;
}

/// Finds tasks that take alike on every device, so that they share their options. Two tasks are alike if they are equal
/// but for the keys that are known not to matter: a new key can only keep them apart.
class Kinds {
public:
    explicit Kinds(const Project& project) : m_project(project) {}

    /// The first task that is like this one, which may be itself. Ask in the order of the tasks.
    int firstLike(int position)
    {
        const Task& task = m_project.tasks[position];
        if (!task.durations.empty())
            return position;
        const int first =
            m_firsts.try_emplace({task.estimate, task.progress, task.skill, task.onlyDevice()}, position).first->second;
        return first == position || workOf(task, m_one) == workOf(m_project.tasks[first], m_other) ? first : position;
    }

private:
    static const Task& workOf(const Task& task, Task& work)
    {
        work = task;
        work.pinnedTo = task.onlyDevice();
        for (std::string* text :
             {&work.id, &work.name, &work.feature, &work.parent, &work.startedBy, &work.unknownKeys})
            text->clear();
        work.after.clear();
        work.links.clear();
        work.value = 0;
        work.notBefore = 0;
        work.pinnedAt = work.finishBy = std::nullopt;
        work.lateCost.reset();
        work.spread.reset();
        work.worked.reset();
        work.tracker.reset();
        work.required = work.excluded = work.done = work.underWay = work.valueAssumed = work.estimateAssumed = false;
        return work;
    }

    using Guess = std::tuple<std::optional<double>, double, std::string_view, std::string_view>;

    const Project& m_project;
    std::map<Guess, int> m_firsts;
    Task m_one;
    Task m_other;
};

/// When the sheer amount of work that must end before a task starts can be over. On a dense graph the walks would
/// take quadratic time, so they end when their allowance does; the chain alone then gives a weaker, true, head.
class AncestorWork {
public:
    explicit AncestorWork(const Problem& problem)
        : m_problem(problem), m_seenBy(problem.taskCount(), -1), m_own(problem.deviceCount() + 1)
    {
    }

    Time earliestEnd(int task)
    {
        if (m_problem.predecessors(task).size() < 2 || m_allowance < 0)
            return 0;
        collect(task);
        Ticks total = 0;
        Ticks end = 0;
        for (const int ancestor : m_found) {
            const auto options = m_problem.options(ancestor);
            total += options.empty() ? 0 : options[0].length;
            if (options.size() == 1) {
                const Ticks own = m_own[options[0].device] += options[0].length;
                end = std::max(end, m_problem.clock(options[0].device).endOf(m_problem.today(), own));
            }
        }
        for (const int ancestor : m_found)
            if (m_problem.options(ancestor).size() == 1)
                m_own[m_problem.options(ancestor)[0].device] = 0;
        return narrowed(std::max(end, m_problem.today() + total / std::max(1, m_problem.deviceCount())));
    }

private:
    void collect(int task)
    {
        m_found.clear();
        for (std::ptrdiff_t i = -1; i < std::ssize(m_found); ++i) {
            for (const Link& link : m_problem.linksInto(i < 0 ? task : m_found[i])) {
                --m_allowance;
                if (waitsForEnd(link) && std::exchange(m_seenBy[link.before], task) != task)
                    m_found.push_back(link.before);
            }
        }
    }

    const Problem& m_problem;
    std::vector<int> m_seenBy;
    std::vector<int> m_found;
    std::vector<Ticks> m_own;
    int m_allowance = RunTuning::ancestorVisits;
};

} // namespace

Problem::Problem(const Project& project, Ticks horizon)
    : m_finishesAll(project.aim == Aim::Finish), m_today(narrowed(project.today)),
      m_due(narrowed(m_finishesAll ? std::min(horizon, limits::due) : project.due)),
      m_lateDay(narrowed(project.lateDay()))
{
    for (const Device& device : project.devices)
        m_clocks.emplace_back(project, device, horizon);
    m_clocks.emplace_back();
    summarizeClocks();

    const ProjectIndex index(project);
    const TaskTree tree(project, index);
    readTasks(project, index, tree);
    Links links(project, index, tree);
    const std::vector<int> order = links.order();
    readLinks(links);
    findHeads(order);
    spreadNeed(order);
    summarizeTasks();
}

Problem Problem::relaxed() const
{
    return withoutTargets();
}

Problem Problem::withoutTargets() const
{
    Problem other = *this;
    for (const int task : m_order) {
        TaskFacts& facts = other.m_tasks[task];
        facts.value = earned(task, facts.earliestEnd);
        facts.target = never;
        facts.lateCost = 0;
    }
    other.summarizeTasks();
    return other;
}

Problem Problem::restricted() const
{
    Problem other = relaxed();
    for (const int task : m_order)
        if (TaskFacts& facts = other.m_tasks[task]; !facts.needed && facts.earliestEnd <= m_tasks[task].target)
            facts.latestStart = facts.deadline = std::min(facts.deadline, m_tasks[task].target);
    other.summarizeTasks();
    return other;
}

Problem Problem::mirrored() const
{
    Problem other = *this;
    other.m_today = 0;
    for (DeviceClock& clock : other.m_clocks) {
        std::vector<Span> pauses;
        for (const Span pause : std::views::reverse(clock.pauses()))
            pauses.push_back({m_due - pause.end, m_due - pause.start});
        clock = DeviceClock(std::move(pauses));
    }
    other.summarizeClocks();
    std::ranges::reverse(other.m_order);
    std::swap(other.m_predecessors, other.m_successors);
    std::vector<Link> links;
    for (const int task : m_order) {
        for (const Link& link : linksInto(task))
            links.push_back(
                {task, link.before, {linkType(link.terms.toFinish(), link.terms.fromStart()), link.terms.lag}});
        const TaskFacts& facts = m_tasks[task];
        other.m_tasks[task] = {.latestStart = never - 1,
                               .deadline = never - 1,
                               .kind = facts.kind,
                               .milestone = facts.milestone,
                               .pinned = facts.pinned,
                               .open = true,
                               .needed = true};
    }
    other.setLinks(links);
    return other;
}

void Problem::summarizeClocks()
{
    m_pausedSpans.clear();
    for (const DeviceClock& clock : m_clocks) {
        m_pauses |= !clock.pauses().empty();
        m_pausedSpans.push_back(clock.pauses().empty() ? Span{never, -never}
                                                       : Span{clock.pauses().front().start, clock.pauses().back().end});
    }
}

void Problem::summarizeTasks()
{
    findCapacities();
    std::int64_t step = 0;
    m_windows = m_targets = false;
    for (const int task : m_order) {
        TaskFacts& facts = m_tasks[task];
        step = std::gcd(step, std::gcd(facts.value.hundredths(), facts.lateCost.hundredths()));
        facts.hasOwnLimit = facts.latestStart < m_due || facts.pinned || (facts.milestone && !facts.plainIn);
        m_windows |= facts.release > m_today || facts.latestStart < m_due;
        m_pins |= facts.pinned;
        m_targets |= facts.target < never;
    }
    m_valueStep = Value::ofHundredths(std::max<std::int64_t>(step, 1));
}

void Problem::readTasks(const Project& project, const ProjectIndex& index, const TaskTree& tree)
{
    Kinds kinds(project);
    m_tasks.reserve(project.tasks.size());
    for (const Task& task : project.tasks) {
        TaskFacts facts{.value = task.value, .kind = kindCount(), .milestone = task.isMilestone()};
        const int position = taskCount();
        facts.done = tree.isDone(position);
        facts.excluded = tree.isExcluded(position);
        facts.needed = tree.mustBePlanned(position);
        facts.pinned = facts.needed && project.livePinOf(task);
        facts.deadline = std::min(m_due, narrowed(project.deadlineOf(task)));
        if (task.finishBy && *task.finishBy < facts.deadline && (m_finishesAll || task.lateCost > Value())) {
            facts.target = narrowed(*task.finishBy);
            facts.lateCost = task.lateCost.value_or(Value());
        }
        facts.release = narrowed(std::max(tree.release(position), facts.pinned ? *task.pinnedAt : 0));
        facts.latestStart = facts.pinned ? narrowed(*task.pinnedAt) : facts.deadline;
        facts.underWay = task.underWay && !facts.done && !facts.milestone;
        if (const int first = kinds.firstLike(position); first != position) {
            facts.kind = m_tasks[first].kind;
        } else {
            std::vector<Option> options = optionsOf(task, project, index);
            m_optionsByDevice.append(options);
            std::ranges::stable_sort(options, {}, &Option::length);
            m_options.append(options);
        }
        m_tasks.push_back(facts);
    }
}

void Problem::readLinks(Links& links)
{
    const auto isDone = [&](int task) { return m_tasks[task].done; };
    for (int task = 0; task < taskCount(); ++task) {
        for (auto* row : {&links.predecessors[task], &links.successors[task]})
            std::erase_if(*row, [&](int other) { return isDone(task) || isDone(other); });
        m_predecessors.append(links.predecessors[task]);
        m_successors.append(links.successors[task]);
    }
    std::erase_if(links.all, [&](const Link& link) { return isDone(link.before) || isDone(link.task); });
    setLinks(links.all);
}

void Problem::setLinks(const std::vector<Link>& links)
{
    m_linksInto = {links, taskCount(), &Link::task};
    m_linksOutOf = {links, taskCount(), &Link::before};
    for (const Link& link : links) {
        m_tasks[link.task].plainIn &= link.terms.isPlain();
        m_tasks[link.before].plainOut &= link.terms.isPlain();
        m_tasks[link.task].finishLinked |= link.terms.toFinish();
        m_tasks[link.before].startLinked |= link.terms.fromStart();
        m_plainLinks &= link.terms.isPlain();
        m_linksKeepOrder &= waitsForEnd(link);
    }
}

void Problem::setNeeded(std::span<const int> tasks)
{
    for (TaskFacts& facts : m_tasks)
        facts.needed = false;
    for (const int task : tasks)
        m_tasks[task].needed = true;
    spreadNeed(m_order);
}

void Problem::spreadNeed(const std::vector<int>& order)
{
    for (const int task : std::views::reverse(order))
        for (const int before : predecessors(task))
            m_tasks[before].needed |= m_tasks[task].needed;
}

void Problem::findHeads(const std::vector<int>& order)
{
    AncestorWork ancestors(*this);
    const auto earliest = [&](int task) { return earliestSlot(task); };
    for (const int task : order) {
        TaskFacts& facts = m_tasks[task];
        facts.open = !facts.done && !facts.excluded && !options(task).empty() &&
                     std::ranges::all_of(predecessors(task), [&](int before) { return m_tasks[before].open; });
        facts.head = std::max(readyTimeOnAny(*this, task, options(task), earliest), ancestors.earliestEnd(task));
        facts.earliestEnd = options(task).empty() ? facts.head : never;
        for (const Option option : options(task)) {
            if (facts.head + option.length >= facts.earliestEnd)
                break;
            const Time ready = facts.finishLinked ? readyTime(*this, task, option, earliest) : 0;
            facts.earliestEnd = std::min(facts.earliestEnd, slotFrom(option, std::max(facts.head, ready)).end);
        }
        const auto runsOver = [&](Option option) { return slotFrom(option, facts.head).end > m_due; };
        m_cutShort |=
            facts.open && (facts.earliestEnd > m_due || (facts.pinned && std::ranges::any_of(options(task), runsOver)));
        facts.open &= facts.head <= facts.latestStart && facts.earliestEnd <= facts.deadline;
        if (facts.open)
            m_order.push_back(task);
    }
}

/// A device works only within the windows of its tasks, and for a multiple of their lengths' common divisor.
void Problem::findCapacities()
{
    std::vector<Span> kindWindows(kindCount(), {never, 0});
    for (const int task : m_order) {
        Span& window = kindWindows[m_tasks[task].kind];
        window = {std::min<Ticks>(window.start, m_tasks[task].head),
                  std::max<Ticks>(window.end, m_tasks[task].deadline)};
    }
    std::vector<Span> windows(deviceCount() + 1, {never, 0});
    std::vector<Time> steps(deviceCount() + 1);
    for (int kind = 0; kind < kindCount(); ++kind) {
        const Span own = kindWindows[kind];
        for (const auto [device, length] : m_options[kind]) {
            if (length > own.end - own.start)
                break;
            windows[device] = {std::min(windows[device].start, own.start), std::max(windows[device].end, own.end)};
            steps[device] = std::gcd(steps[device], length);
        }
    }
    m_capacities.clear();
    for (int device = 0; device <= deviceCount(); ++device) {
        const Time worked = narrowed(m_clocks[device].worked(windows[device].start, windows[device].end));
        m_capacities.push_back(steps[device] == 0 ? 0 : worked / steps[device] * steps[device]);
    }
}

Value Problem::valueOfEverything() const
{
    Value sum = 0;
    for (const int task : m_order)
        sum += earned(task, m_tasks[task].earliestEnd);
    return sum;
}

Time Problem::length(int task, int device) const
{
    const auto row = m_optionsByDevice[m_tasks[task].kind];
    if (device < std::ssize(row) && row[device].device == device)
        return row[device].length;
    const auto found = std::ranges::lower_bound(row, device, {}, &Option::device);
    return found != row.end() && found->device == device ? found->length : never;
}

} // namespace timebox
