#include "ui/document/document.h"

#include "core/model/storedplan.h"
#include "ui/document/patch.h"
#include "ui/document/recycler.h"

#include <QUndoStack>

namespace timebox {

struct Document::State {
    /// One undo step. Undo and redo are the same swap.
    struct Step : QUndoCommand {
        Step(const QString& text, State& state, std::shared_ptr<Project> result, bool resultIsPlanned)
            : QUndoCommand(text), state(state), content(*result, *state.project),
              plan(result->plan, state.project->plan), otherPlanIsCurrent(resultIsPlanned), first(std::move(result))
        {
        }

        void undo() override { redo(); }
        void redo() override
        {
            std::shared_ptr<Project> next = std::exchange(first, nullptr);
            if (!next) {
                next = state.recycler.copy(*state.project);
                content.swap(*next);
                plan.swap(next->plan);
            }
            std::swap(state.planIsCurrent, otherPlanIsCurrent);
            state.show(std::move(next), content.affectsPlanning(), content.changedInPlace());
        }

        State& state;
        ProjectPatch content;
        PlanPatch plan;
        bool otherPlanIsCurrent;
        std::shared_ptr<Project> first; ///< The result, ready made, until the push. The patches lead back from it.
    };

    explicit State(Document& document) : document(document) {}

    void load(Project loaded)
    {
        planIsCurrent = loaded.plan && reviewStoredPlan(*loaded.plan, loaded).isCurrent();
        show(std::make_shared<const Project>(std::move(loaded)), true, std::nullopt);
        recycler.stockUp(project);
    }

    /// `changed` is as ProjectPatch::changedInPlace() gives it.
    void show(std::shared_ptr<const Project> next, bool inputChanged, const std::optional<std::vector<int>>& changed)
    {
        // Listeners may still hold references into the version before while they catch up.
        const auto before = std::exchange(project, std::move(next));
        if (!changed) {
            index.reset();
            indexed.reset();
        }
        tree.reset();
        ++revision;
        const bool clashEnds = clash && (inputChanged || planIsCurrent);
        if (clashEnds)
            clash.reset();
        std::size_t deselected = 0;
        if (inputChanged) {
            ++inputRevision;
            faults = changed ? validateChange(*project, document.index(), document.tree(), *before, faults, *changed)
                             : validate(*project);
            deselected = std::erase_if(selection, [&](const auto& id) { return document.index().task(id) < 0; });
        }
        emit document.changed();
        if (deselected > 0)
            emit document.selectionChanged();
        if (clashEnds)
            emit document.clashChanged();
    }

    Document& document;
    Recycler recycler;
    std::shared_ptr<const Project> project;
    std::shared_ptr<const Project> indexed; ///< The version that `index` refers into. It has the ids of `project`.
    std::optional<ProjectIndex> index;
    std::optional<TaskTree> tree;
    bool planIsCurrent = false;
    bool planning = false;
    quint64 revision = 0;
    quint64 inputRevision = 0;
    std::vector<Fault> faults;
    std::optional<Clash> clash;
    std::vector<std::string> selection;
    QUndoStack undoStack;
};

Document::Document(Project project, QObject* parent) : QObject(parent), m_state(std::make_unique<State>(*this))
{
    m_state->load(std::move(project));
}

Document::~Document()
{
    // The stack announces that it is cleared as it dies, when listeners can no longer ask the document anything.
    m_state->undoStack.disconnect();
}

const Project& Document::project() const
{
    return *m_state->project;
}

std::shared_ptr<const Project> Document::snapshot() const
{
    return m_state->project;
}

quint64 Document::revision() const
{
    return m_state->revision;
}

quint64 Document::inputRevision() const
{
    return m_state->inputRevision;
}

const ProjectIndex& Document::index() const
{
    if (!m_state->index) {
        m_state->indexed = m_state->project;
        m_state->index.emplace(project());
    }
    return *m_state->index;
}

const TaskTree& Document::tree() const
{
    if (!m_state->tree)
        m_state->tree.emplace(project(), index());
    return *m_state->tree;
}

const std::vector<Fault>& Document::faults() const
{
    return m_state->faults;
}

bool Document::planIsCurrent() const
{
    return m_state->planIsCurrent;
}

void Document::edit(const QString& text, const std::function<void(Project&)>& change)
{
    const auto result = m_state->recycler.copy(project());
    change(*result);
    const PlanStanding standing =
        result->plan && result->plan != project().plan ? reviewStoredPlan(*result->plan, *result) : PlanStanding();
    auto step = std::make_unique<State::Step>(text, *m_state, result, false);
    // A plan that has only kept its dates through a change of calendar may fit, and still waste the new time.
    if (result->plan != project().plan)
        step->otherPlanIsCurrent = standing.fits() && (standing.isProven || result->calendar == project().calendar);
    else if (step->content.isEmpty())
        return;
    else
        step->otherPlanIsCurrent = planIsCurrent() && !step->content.affectsPlanning();
    m_state->undoStack.push(step.release());
    emit edited();
}

void Document::adoptPlan(const QString& text, Plan plan)
{
    auto result = m_state->recycler.copy(project());
    result->plan = std::move(plan);
    m_state->undoStack.push(new State::Step(text, *m_state, std::move(result), true));
}

void Document::amendPlan(Plan plan)
{
    QUndoStack& stack = m_state->undoStack;
    auto result = m_state->recycler.copy(project());
    result->plan = std::move(plan);
    // Both steps that border on this version hold patches against its plan.
    for (const int position : {stack.index() - 1, stack.index()}) {
        if (position < 0 || position >= stack.count())
            continue;
        auto* step = static_cast<State::Step*>(const_cast<QUndoCommand*>(stack.command(position)));
        std::optional<Plan> other = project().plan;
        step->plan.swap(other);
        step->plan = PlanPatch(result->plan, other);
    }
    m_state->planIsCurrent = true;
    if (stack.isClean() && stack.index() > 0)
        stack.resetClean();
    m_state->show(std::move(result), false, std::vector<int>());
}

QUndoStack& Document::undoStack()
{
    return m_state->undoStack;
}

void Document::reset(Project project)
{
    select({});
    m_state->undoStack.clear();
    m_state->load(std::move(project));
    emit replaced();
}

const std::optional<Clash>& Document::clash() const
{
    return m_state->clash;
}

void Document::setClash(std::optional<Clash> clash)
{
    if (clash == m_state->clash)
        return;
    m_state->clash = std::move(clash);
    emit clashChanged();
}

bool Document::isPlanning() const
{
    return m_state->planning;
}

void Document::setPlanning(bool planning)
{
    if (std::exchange(m_state->planning, planning) != planning)
        emit planningChanged();
}

const std::vector<std::string>& Document::selection() const
{
    return m_state->selection;
}

void Document::select(std::vector<std::string> tasks)
{
    if (tasks == m_state->selection)
        return;
    m_state->selection = std::move(tasks);
    emit selectionChanged();
}

void Document::notify(const QString& message)
{
    emit notified(message);
}

} // namespace timebox
