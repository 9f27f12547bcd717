#include "core/solve/finish/evolution.h"

#include "core/solve/general/tuning.h"
#include "core/solve/search/tabu.h"

#include <ranges>

namespace timebox {

namespace {

struct EvolutionTuning {
    /// A walk of the tabu search ends after so many moves in vain, for each task, or as a share of all moves if that is
    /// more: deep walks against many children.
    static constexpr double patiencePerTask = 10;
    static constexpr double patienceShare = 0.005;

    // The size of the population: variety against time to converge.
    static constexpr double membersPerRootOfWalks = 0.3;
    static constexpr double generationsPerTask = 1; ///< Without the tabu search, it is sized for so many generations.
    static constexpr double leastGenerations = 20;
    static constexpr double mostMembers = 200;

    /// How far a new member's list may be from the order by urgency, as a share of it, and the most changes to a
    /// child's: variety against good starts.
    static constexpr double blur = 0.5;
    static constexpr int mostChanges = 4;
    /// How often all tasks choose their devices anew, in a child and in its justification: even loads against
    /// keeping what was good.
    static constexpr double loosening = 0.3;
    static constexpr double looseningToJustify = 0.5;
};

class Breeder {
public:
    Breeder(const Evolution& settings, const Schedule& start, Random& random, Budget budget)
        : m_settings(settings), m_problem(settings.problem), m_random(random), m_budget(std::move(budget)),
          m_placer(m_problem), m_mover(m_problem, random), m_sorter(m_problem),
          m_best(listOf(m_problem, m_problem.order(), start)), m_child(m_problem), m_reverse(m_problem),
          m_limits(m_problem.taskCount()), m_isTaken(m_problem.taskCount())
    {
        m_best.schedule = start;
        m_best.score = settings.objective.scoreOf(start);
        for (const int task : m_problem.order())
            m_limits[task] = std::min(m_problem[task].deadline, std::max(m_problem[task].target, start[task].end));
        if (settings.mirror) {
            m_backPlacer.emplace(*settings.mirror);
            m_backSorter.emplace(*settings.mirror);
        }
    }

    Schedule run()
    {
        const std::size_t count = m_best.tasks.size();
        const double steps = m_budget.expectedSteps();
        int size = 0;
        if (m_settings.choices) {
            const double moves = steps / stepsPerTabuMove(count);
            m_patience = static_cast<int>(
                std::max(EvolutionTuning::patiencePerTask * count, moves * EvolutionTuning::patienceShare));
            size = static_cast<int>(std::clamp(std::sqrt(moves / m_patience) * EvolutionTuning::membersPerRootOfWalks,
                                               1.0, EvolutionTuning::mostMembers));
        } else {
            size = static_cast<int>(
                std::clamp(steps / (3 * stepsToPlace(count)) /
                               (EvolutionTuning::generationsPerTask * count + EvolutionTuning::leastGenerations),
                           1.0, EvolutionTuning::mostMembers));
        }
        m_budget = m_budget.atMost(GeneralTuning::movesToSettle * count * count * stepsToPlace(count) + 1);
        m_child = m_best;
        improve();
        m_members.push_back(m_best);
        while (std::ssize(m_members) < size && goesOn()) {
            draw();
            improve();
            m_members.push_back(m_child);
        }
        for (std::size_t turn = 0; goesOn(); ++turn) {
            TaskList& mother = m_members[turn % m_members.size()];
            const std::size_t other = m_members.size() == 1 ? 0 : turn + 1 + m_random.below(m_members.size() - 1);
            cross(mother, m_members[other % m_members.size()]);
            improve();
            if (!mother.score.beats(m_child.score))
                std::swap(mother, m_child);
        }
        return std::move(m_best.schedule);
    }

private:
    bool goesOn() const { return m_settings.enough.beats(m_best.score, Tier::Worth) && !m_budget.over(); }

    void loosen(TaskList& list)
    {
        const auto thrift = static_cast<float>(GeneralTuning::mostThrift * m_random.unit());
        for (const int task : list.tasks) {
            list.leeways[task].mayMove = true;
            list.leeways[task].thrift = thrift;
        }
    }

    /// A new member: the most urgent tasks first, more or less.
    void draw()
    {
        m_child.tasks = byUrgency(m_problem, m_problem.order());
        const auto blur = static_cast<int>(EvolutionTuning::blur * m_random.unit() * m_child.tasks.size()) + 2;
        for (int position = 0; const int task : m_child.tasks)
            m_sorter.keys[task] = position++ + m_random.below(blur);
        m_sorter.sort(m_child.tasks);
        m_child.leeways.assign(m_problem.taskCount(), {});
        loosen(m_child);
    }

    /// The mother's list with a stretch in the father's order and on his devices, and a few small changes.
    void cross(const TaskList& mother, const TaskList& father)
    {
        m_child.tasks = mother.tasks;
        m_child.leeways = mother.leeways;
        const int count = static_cast<int>(mother.tasks.size());
        const auto [first, last] = std::minmax({m_random.below(count + 1), m_random.below(count + 1)});
        for (const int task : std::span(mother.tasks).subspan(first, last - first))
            m_isTaken[task] = true;
        for (int position = first; const int task : father.tasks) {
            if (!std::exchange(m_isTaken[task], false))
                continue;
            m_child.tasks[position++] = task;
            m_child.leeways[task] = father.leeways[task];
        }
        for (int moves = m_random.between(1, EvolutionTuning::mostChanges); moves > 0; --moves)
            m_mover.move(m_child, m_settings.objective.anchor());
        if (!m_settings.choices && m_random.chance(EvolutionTuning::loosening))
            loosen(m_child);
    }

    void place(TaskList& list)
    {
        const Ticks overrun = m_placer.place(list);
        list.score = m_settings.objective.scoreOf(list.schedule);
        list.score[Tier::Overrun] = static_cast<double>(-overrun);
        m_budget.spend(stepsToPlace(list.tasks.size()));
        note(list);
    }

    void note(const TaskList& list)
    {
        if (list.score.beats(m_best.score))
            m_best = list;
    }

    void improve()
    {
        place(m_child);
        if (m_settings.choices)
            shortenChild();
        else
            justifyChild();
        if (m_settings.onProgress)
            m_settings.onProgress(m_best);
    }

    void shortenChild()
    {
        const auto bound = static_cast<Time>(-m_settings.enough.worth());
        auto shorter =
            shorten(m_problem, *m_settings.choices, m_child.schedule, m_limits, bound, m_patience, m_random, m_budget);
        if (!shorter)
            return;
        m_child = listOf(m_problem, m_problem.order(), *shorter);
        m_child.schedule = std::move(*shorter);
        m_child.score = m_settings.objective.scoreOf(m_child.schedule);
        note(m_child);
    }

    /// Places the tasks as late as they can be, the last first, and then as early, the first first. Each pass closes
    /// gaps that the other left.
    void justifyChild()
    {
        const bool loosens = m_random.chance(EvolutionTuning::looseningToJustify);
        const Time finish = m_child.schedule.finish();
        m_reverse.tasks.assign(m_child.tasks.rbegin(), m_child.tasks.rend());
        for (const int task : m_child.tasks) {
            const Slot slot = m_child.schedule[task];
            const Time latest = m_problem[task].pinned ? slot.end : std::min(finish, m_limits[task]);
            m_backSorter->keys[task] = finish - slot.end;
            m_reverse.leeways[task] = {
                .device = slot.device, .mayMove = false, .from = std::max(0, m_problem.due() - latest)};
        }
        if (loosens)
            loosen(m_reverse);
        m_backSorter->sort(m_reverse.tasks);
        m_backPlacer->place(m_reverse);
        m_budget.spend(stepsToPlace(m_reverse.tasks.size()));

        const Time begin = m_reverse.schedule.finish();
        m_child.tasks.assign(m_reverse.tasks.rbegin(), m_reverse.tasks.rend());
        for (const int task : m_child.tasks) {
            m_sorter.keys[task] = begin - m_reverse.schedule[task].end;
            m_child.leeways[task].device = m_reverse.schedule[task].device;
        }
        if (loosens)
            loosen(m_child);
        m_sorter.sort(m_child.tasks);
        place(m_child);
    }

    const Evolution& m_settings;
    const Problem& m_problem;
    Random& m_random;
    Budget m_budget;
    Placer m_placer;
    ListMover m_mover;
    ListSorter m_sorter;
    std::optional<Placer> m_backPlacer;
    std::optional<ListSorter> m_backSorter;
    std::vector<TaskList> m_members;
    TaskList m_best;
    TaskList m_child;
    TaskList m_reverse;
    std::vector<Time> m_limits; ///< By task: it is no later past its `finish_by` than in the start.
    std::vector<char> m_isTaken;
    int m_patience = 0;
};

} // namespace

Schedule Evolution::run(const Schedule& start, Random& random, Budget budget) const
{
    return Breeder(*this, start, random, std::move(budget)).run();
}

} // namespace timebox
