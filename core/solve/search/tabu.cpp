#include "core/solve/search/tabu.h"

#include "core/solve/search/shopgraph.h"
#include "core/solve/selfcheck.h"

#include <ranges>

namespace timebox {

namespace {

struct TabuTuning {
    static constexpr int patiencePerTask = 30; ///< When fitting: long walks against many returns to the best state.
    static constexpr int pathSample = 60;      ///< Better moves on a long critical path against more of them.
    static constexpr int movesPerLook = 16;    ///< A prompt stop against the cost of reading the clock.
    static constexpr unsigned banBits = 15;    ///< Fewer bans that hit the wrong move against the cache.
    /// On the work that a move adds, drawn for each walk: room for later moves against a shorter path now.
    static constexpr double leastWorkWeight = 0.1;
    static constexpr double workWeightRange = 0.6;
    static constexpr double noise = 0.1; ///< Of the mean task's length: variety against the best guess.

    // For how many moves a change may not be undone, up to twice this: leaving a valley against banning good moves.
    static constexpr double shortestBan = 4;
    static constexpr double banPerCriticalTask = 0.05;
    static constexpr double shortestDeviceBan = 2;
    static constexpr double deviceBanPerCriticalTask = 0.4;

    // What work counts as, in steps of a Budget.
    static constexpr double stepsPerMove = 16;
    static constexpr double stepsPerTask = 0.03;
};

class TabuSearch {
public:
    TabuSearch(const Problem& problem, const Choices& choices, std::span<const Time> limits, Random& random)
        : graph(problem, limits), m_problem(problem), m_choices(choices), m_random(random.next()),
          m_bannedUntil(1U << TabuTuning::banBits)
    {
    }

    /// No one strategy suits all job shops, so each walk draws its own.
    void begin(const Schedule& start)
    {
        graph.adopt(start);
        m_workWeight =
            (TabuTuning::leastWorkWeight + TabuTuning::workWeightRange * m_random.unit()) / m_choices.tickWorth;
        m_noise = 1 + TabuTuning::noise * m_choices.taskWorth / m_choices.tickWorth;
    }

    /// False once the budget is over. A banned move within a device is allowed if it promises less lateness than
    /// `record`.
    bool step(Time record, Budget& budget)
    {
        m_record = record;
        m_chosen = m_fallback = {};
        findCriticalPath();
        // Only a stretch of a long path is looked at.
        const int length = static_cast<int>(m_path.size());
        const int count = std::min<int>(length, TabuTuning::pathSample);
        const int from = std::clamp(m_random.below(length + count) - count, 0, length - count);
        for (int first = from, last = from; first < from + count; first = ++last) {
            while (last + 1 < from + count && graph.next(m_path[last].task) == m_path[last + 1].task)
                ++last;
            tryBlock(first, last);
        }
        for (const Critical& critical : std::span(m_path).subspan(from, count))
            tryOtherDevices(critical);
        make(m_chosen.task >= 0 ? m_chosen : m_fallback);
        budget.spend(stepsPerTabuMove(graph.size()));
        if (++m_iteration % TabuTuning::movesPerLook != 0)
            return true;
        if (SelfCheck::isOn())
            graph.recount();
        return !budget.over();
    }

    ShopGraph graph;

private:
    struct Critical {
        int task = 0;
        Time length = 0;
        Time ready = 0;
        Time dueBy = 0;
    };

    struct Move {
        int task = -1;
        Option option;
        int position = 0; ///< In the lane without the task.
        double score = infinity;
    };

    /// Until when one task may not come before another again, or go back to a device. Bans may share an entry.
    int& ban(int task, int other)
    {
        return m_bannedUntil[(static_cast<unsigned>(task) * 0x9e3779b1U + static_cast<unsigned>(other) * 0x7feb352dU) *
                                 0x846ca68bU >>
                             (32 - TabuTuning::banBits)];
    }
    int& banOnDevice(int task, int device) { return ban(task, -1 - device); }

    /// One chain without a gap that ends in a latest task, chosen at random.
    void findCriticalPath()
    {
        int task = -1;
        int seen = 0;
        const auto pick = [&](int candidate) {
            ++seen;
            task = seen == 1 || m_random.below(seen) == 0 ? candidate : task;
        };
        for (const int candidate : graph.sinks())
            if (graph.latenessOf(candidate) == graph.lateness())
                pick(candidate);
        for (m_path.clear(); seen > 0;) {
            const Option own = graph.option(task);
            const Critical last = m_path.emplace_back(Critical{task, own.length, graph.ready(task), graph.dueBy(task)});
            const Time start = graph.start(task);
            seen = 0;
            if (last.ready == start)
                for (const Link& link : m_problem.linksInto(last.task))
                    if (start == (link.terms.isPlain() ? graph.end(link.before)
                                                       : earliestStart(m_problem, link, graph.slot(link.before), own)))
                        pick(link.before);
            if (const int previous = graph.previous(last.task);
                previous != graph.none() && graph.end(previous) == start)
                pick(previous);
        }
        std::ranges::reverse(m_path);
    }

    /// `lateness` is a guess, for the chains through the tasks that move.
    template <typename IsBanned>
    void consider(Move move, Time lateness, const IsBanned& isBanned)
    {
        if (move.score >= m_chosen.score)
            return;
        move.score += m_noise * m_random.unit();
        if (move.score >= m_chosen.score)
            return;
        if ((lateness < m_record && move.option.device == graph.option(move.task).device) || !isBanned())
            m_chosen = move;
        else if (m_chosen.task < 0 && (m_fallback.task < 0 || m_random.below(3) == 0))
            m_fallback = move;
    }

    /// The moves that change the first or the last task of a block. No other can shorten the path.
    void tryBlock(int first, int last)
    {
        if (first == last)
            return;
        const bool opensPath = graph.start(m_path[first].task) <= m_problem.today();
        const bool endsPath = last + 1 == std::ssize(m_path) && !m_problem.hasTargets() && !m_problem.hasWindows();
        for (int other = first + 1; other < last; ++other) {
            if (!opensPath) {
                tryShift(first, other);
                if (other > first + 1)
                    tryShift(other, first);
            }
            if (!endsPath) {
                tryShift(last, other);
                if (other < last - 1)
                    tryShift(other, last);
            }
        }
        tryShift(first, last);
        if (last > first + 1)
            tryShift(last, first);
    }

    /// Whether the times rule out that moving the task past the other one of its device closes a circle.
    bool mayPass(int task, int other, bool later) const
    {
        if (later)
            return std::ranges::all_of(m_problem.successors(task), [&](int next) {
                return next != other &&
                       graph.latestStart(other) < graph.latestStart(next) + std::max(1, graph.option(next).length);
            });
        return std::ranges::all_of(m_problem.predecessors(task), [&](int before) {
            return before != other && graph.end(other) > graph.start(before);
        });
    }

    /// Moves a task of the path just past another of its block.
    void tryShift(int from, int to)
    {
        const bool later = from < to;
        const int task = m_path[from].task;
        const Option own = graph.option(task);
        const auto passed = std::span(m_path).subspan(later ? from + 1 : to, std::abs(to - from));
        Time end = graph.end(graph.previous(m_path[std::min(from, to)].task));
        Time lateness = -never;
        const auto append = [&](const Critical& critical) {
            end = m_problem.endOf(own.device, std::max(end, critical.ready), critical.length);
            lateness = std::max(lateness, end - critical.dueBy);
        };
        if (!later)
            append(m_path[from]);
        std::ranges::for_each(passed, append);
        if (later)
            append(m_path[from]);
        lateness = std::max(lateness, end - graph.latestStart(graph.next(m_path[std::max(from, to)].task)));
        if (lateness >= m_chosen.score || !mayPass(task, m_path[to].task, later))
            return;
        consider({task, own, graph.position(m_path[to].task), static_cast<double>(lateness)}, lateness, [&] {
            return std::ranges::any_of(passed, [&](const Critical& other) {
                return (later ? ban(other.task, task) : ban(task, other.task)) > m_iteration;
            });
        });
    }

    /// On each, the best place after every task that may be an ancestor, and before every one that may be a descendant.
    void tryOtherDevices(const Critical& critical)
    {
        const Option own = graph.option(critical.task);
        for (const Option option : m_choices.options[critical.task]) {
            // Of two moves that shorten the path alike, the one that adds less work leaves more room for the next.
            const double added = m_workWeight * (m_choices.costOf(option) - m_choices.costOf(own));
            if (option.device == own.device ||
                critical.ready + option.length - critical.dueBy + added >= m_chosen.score)
                continue;
            const std::vector<int>& lane = graph.lane(option.device);
            const auto isOver = [&](int other) { return graph.end(other) <= critical.ready; };
            const auto isUrgent = [&](int other) { return graph.latestStart(other) < critical.dueBy; };
            auto place =
                std::ranges::partition_point(lane, [&](int other) { return isOver(other) && isUrgent(other); });
            Time least = never;
            int position = 0;
            for (Time free = place == lane.begin() ? 0 : graph.end(place[-1]);; free = graph.end(*place++)) {
                const int behind = place == lane.end() ? graph.none() : *place;
                const Time lateness = m_problem.endOf(option.device, std::max(critical.ready, free), option.length) -
                                      std::min(critical.dueBy, graph.latestStart(behind));
                if (lateness < least || (lateness == least && m_random.below(2) == 0)) {
                    least = lateness;
                    position = static_cast<int>(place - lane.begin());
                }
                if (place == lane.end() || !isUrgent(behind))
                    break;
            }
            consider({critical.task, option, position, least + added}, least,
                     [&] { return banOnDevice(critical.task, option.device) > m_iteration; });
        }
    }

    void make(const Move& move)
    {
        if (move.task < 0)
            return;
        const int device = graph.option(move.task).device;
        const int from = graph.position(move.task);
        const bool stays = move.option.device == device;
        const double tenure =
            stays ? TabuTuning::shortestBan + TabuTuning::banPerCriticalTask * m_path.size()
                  : TabuTuning::shortestDeviceBan + TabuTuning::deviceBanPerCriticalTask * m_path.size();
        const int until = m_iteration + static_cast<int>(tenure * (1 + m_random.unit()));
        // A move that closes a circle is banned itself, and any other from being undone.
        const bool moved = graph.move(move.task, move.option, move.position);
        if (!stays) {
            banOnDevice(move.task, moved ? device : move.option.device) = until;
            return;
        }
        const std::vector<int>& lane = graph.lane(device);
        for (int i = std::min(from, move.position); i <= std::max(from, move.position); ++i)
            if (lane[i] != move.task)
                (i < graph.position(move.task) ? ban(move.task, lane[i]) : ban(lane[i], move.task)) = until;
    }

    const Problem& m_problem;
    const Choices& m_choices;
    Random m_random;
    std::vector<int> m_bannedUntil;
    std::vector<Critical> m_path;
    Move m_chosen;
    Move m_fallback; ///< A banned one, in case all are.
    double m_workWeight = 0;
    double m_noise = 0;
    Time m_record = 0;
    int m_iteration = 0;
};

} // namespace

double stepsPerTabuMove(std::size_t taskCount)
{
    return TabuTuning::stepsPerMove + TabuTuning::stepsPerTask * static_cast<double>(taskCount);
}

Tightened tighten(const Problem& problem, const Choices& choices, const Schedule& start, Random& random, Budget budget)
{
    std::vector<Time> deadlines(problem.taskCount());
    for (const int task : problem.order())
        deadlines[task] = problem[task].deadline;
    TabuSearch search(problem, choices, deadlines, random);
    const ShopGraph& graph = search.graph;
    search.begin(start);
    Tightened best{graph.schedule(), graph.lateness()};
    for (int stale = 0; best.lateness > 0 && search.step(best.lateness, budget); ++stale) {
        if (graph.lateness() < best.lateness) {
            best = {graph.schedule(), graph.lateness()};
            stale = 0;
        } else if (stale > TabuTuning::patiencePerTask * graph.size()) {
            search.begin(best.schedule);
            stale = 0;
        }
    }
    return best;
}

std::optional<Schedule> shorten(const Problem& problem, const Choices& choices, const Schedule& start,
                                std::span<const Time> limits, Time bound, int patience, Random& random, Budget& budget)
{
    TabuSearch search(problem, choices, limits, random);
    ShopGraph& graph = search.graph;
    search.begin(start);
    graph.setFinish(start.finish());
    std::optional<Schedule> best;
    Time record = never;
    for (int stale = 0; stale < patience; ++stale) {
        if (graph.lateness() < record)
            stale = 0;
        if (graph.lateness() <= 0) {
            const Time finish = best.emplace(graph.schedule()).finish();
            if (finish <= bound)
                break;
            graph.setFinish(finish - 1);
            record = never;
        }
        record = std::min(record, graph.lateness());
        if (!search.step(record, budget))
            break;
    }
    return best;
}

} // namespace timebox
