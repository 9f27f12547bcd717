#include "core/formats/import/update/mending.h"

#include "core/formats/import/update/aspects.h"
#include "core/formats/text.h"
#include "core/formats/wording.h"
#include "core/model/links.h"
#include "core/model/progress.h"
#include "core/model/restructure.h"

namespace timebox::updating {

namespace {

using Kind = TaskChange::Kind;

class CycleBreaker {
public:
    CycleBreaker(Project& project, NewTies& ties, ChangeList& changes)
        : m_project(project), m_index(project), m_ties(ties), m_changes(changes)
    {
    }

    /// Returns whether it broke any.
    bool breakSome()
    {
        const TaskTree tree(m_project, m_index);
        bool broken = false;
        for (const std::vector<int>& cycle : tree.cycles())
            broken = std::ranges::any_of(cycle, [&](int task) { return undoParent(task); }) || broken;
        if (broken)
            return true;
        for (const std::vector<int>& cycle : Links(m_project, m_index, tree).cycles())
            broken = breakCycle(cycle, tree) || broken;
        return broken;
    }

private:
    /// A task waits for the next by its own link, by that of a task above it, or as its parent.
    bool breakCycle(const std::vector<int>& cycle, const TaskTree& tree)
    {
        for (std::size_t at = 0; at < cycle.size(); ++at)
            for (int holder = cycle[at]; holder >= 0; holder = tree.parent(holder))
                if (undoLink(holder, m_project.tasks[cycle[(at + 1) % cycle.size()]].id))
                    return true;
        for (const int member : cycle)
            for (int holder = member; holder >= 0; holder = tree.parent(holder))
                if (undoParent(holder))
                    return true;
        return false;
    }

    bool undoLink(int at, const std::string& before)
    {
        if (m_ties.links.erase({at, before}) == 0)
            return false;
        Task& task = m_project.tasks[at];
        task.unlinkIf([&](const std::string& id) { return id == before; });
        m_changes.note(Kind::Kept, task.id,
                       UpdateText::tr("Does not wait for %1, which would close a cycle").arg(toQString(before)));
        return true;
    }

    bool undoParent(int at)
    {
        const auto former = m_ties.formerParents.extract(at);
        if (!former)
            return false;
        Task& task = m_project.tasks[at];
        m_changes.note(Kind::Kept, task.id,
                       UpdateText::tr("Is not a part of %1, which would close a cycle").arg(toQString(task.parent)));
        task.parent = former.mapped();
        return true;
    }

    Project& m_project;
    ProjectIndex m_index;
    NewTies& m_ties;
    ChangeList& m_changes;
};

/// Returns the new parts.
std::vector<Task> splitOffWork(Project& project, ChangeList& changes)
{
    const ProjectIndex index(project);
    const TaskTree tree(project, index);
    std::vector<Task> parts;
    std::unordered_map<std::string, std::string> starters;
    for (int at = 0; at < std::ssize(project.tasks); ++at) {
        Task& task = project.tasks[at];
        if (!tree.isParent(at) || task.isMilestone())
            continue;
        Task part{.id = task.id + "/own", .name = task.name, .value = 0, .parent = task.id, .done = tree.isDone(at)};
        while (index.task(part.id) >= 0)
            part.id += '+';
        part.tracker = TrackerItem{.key = task.tracker ? task.tracker->key : task.id, .madePart = true};
        handOverWork(task, part);
        changes.note(Kind::Changed, task.id,
                     UpdateText::tr("Now has parts, and its own work goes on as %1").arg(toQString(part.id)));
        starters[task.id] = part.id;
        parts.push_back(std::move(part));
    }
    for (Task& task : project.tasks) {
        for (const auto& [id, terms] : std::map(task.links)) {
            const int before = index.task(id);
            if (!terms.fromStart() || before < 0 || !tree.isParent(before))
                continue;
            const int first = *std::ranges::find_if_not(tree.below(before), [&](int at) { return tree.isParent(at); });
            const std::string starter = starters.contains(id) ? starters[id] : project.tasks[first].id;
            task.unlinkIf([&whole = id](const std::string& other) { return other == whole; });
            if (std::ranges::find(task.after, starter) == task.after.end())
                task.link(starter, terms);
            changes.note(Kind::Changed, task.id,
                         UpdateText::tr("The link from the start of %1 now leads from its part %2")
                             .arg(toQString(id), toQString(starter)));
        }
    }
    return parts;
}

/// Settles whether a task that is to be done can be, given the tasks below it.
void settleParent(const Project& project, const TaskTree& tree, int at, std::vector<Completion>& completion,
                  ChangeList& changes)
{
    std::vector<std::string> open;
    for (const int child : tree.children(at))
        if (!completion[child].isDone)
            open.push_back(project.tasks[child].id);
    if (open.empty())
        return;
    const std::string& id = project.tasks[at].id;
    if (completion[at].wasDone) {
        completion[at].isDone = false;
        changes.note(Kind::Changed, id, UpdateText::tr("Open again, for %1").arg(idList(open, 4)));
    } else if (changes.ask(Kind::Conflict, id, "done",
                           UpdateText::tr("Done in the export, but open here: %1").arg(idList(open, 4)))) {
        for (const int below : tree.below(at))
            completion[below].isDone = true;
    } else {
        completion[at].isDone = false;
    }
}

} // namespace

void breakCycles(Project& project, NewTies& ties, ChangeList& changes)
{
    CycleBreaker breaker(project, ties, changes);
    while ((!ties.links.empty() || !ties.formerParents.empty()) && breaker.breakSome()) {
    }
}

void mendParents(Project& project, ChangeList& changes)
{
    std::ranges::move(splitOffWork(project, changes), std::back_inserter(project.tasks));
}

void settleCompletion(Project& project, std::vector<Completion> completion, ChangeList& changes)
{
    std::vector<TaskProgress> finished;
    {
        const ProjectIndex index(project);
        const TaskTree tree(project, index);
        const auto finishes = [&](int at) { return at >= 0 && completion[at].isDone && !completion[at].wasDone; };
        for (const int at : tree.outline())
            if (completion[at].followsItem && finishes(tree.parent(at)))
                completion[at].isDone = true;
        for (auto at = tree.outline().rbegin(); at != tree.outline().rend(); ++at)
            if (completion[*at].isDone && tree.isParent(*at))
                settleParent(project, tree, *at, completion, changes);
        for (const int at : tree.outline()) {
            Task& task = project.tasks[at];
            if (finishes(at)) {
                finished.push_back({task.id, completion[at].device, 1});
                if (!completion[at].followsItem)
                    changes.note(Kind::Changed, task.id, UpdateText::tr("Now done"));
            } else if (!completion[at].isDone && completion[at].wasDone) {
                task.done = false;
                task.worked.reset();
            } else if (completion[at].isDone && (tree.parent(at) < 0 || !completion[tree.parent(at)].isDone ||
                                                 !completion[tree.parent(at)].wasDone)) {
                task.done = true; // It was so through a task above it.
            }
        }
    }
    if (!finished.empty())
        recordProgress(project, finished);
}

} // namespace timebox::updating
