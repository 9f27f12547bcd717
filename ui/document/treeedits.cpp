#include "ui/document/treeedits.h"

#include "core/formats/text.h"
#include "core/formats/wording.h"
#include "core/model/ids.h"
#include "core/model/restructure.h"
#include "ui/document/newerror.h"

#include <QCoreApplication>

namespace timebox::edits {

namespace {

struct TreeEdits {
    Q_DECLARE_TR_FUNCTIONS(TreeEdits)
};

/// By a task's position, that of the task after which it is to stand in the list.
using ListMoves = std::map<int, int>;

void moveInList(std::vector<Task>& tasks, const ListMoves& moves)
{
    if (moves.empty())
        return;
    std::vector<std::tuple<int, bool, int>> places;
    places.reserve(tasks.size());
    for (int task = 0; task < std::ssize(tasks); ++task) {
        const auto move = moves.find(task);
        places.emplace_back(move == moves.end() ? task : move->second, move != moves.end(), task);
    }
    std::ranges::sort(places);
    std::vector<Task> moved;
    moved.reserve(tasks.size());
    for (const auto& place : places)
        moved.push_back(std::move(tasks[std::get<2>(place)]));
    tasks = std::move(moved);
}

bool hasOwnWork(const Task& task)
{
    return task.estimate > 0.0 || !task.durations.empty() || task.progress > 0 || task.underWay ||
           (!task.isMilestone() && (task.pinnedAt || !task.pinnedTo.empty()));
}

Task takeWork(Task& whole)
{
    Task part{.name = TreeEdits::tr("Own work").toStdString(), .value = 0, .parent = whole.id, .done = whole.done};
    handOverWork(whole, part);
    return part;
}

class ParentSettler {
public:
    ParentSettler(const Document& document, Project& changed)
        : m_document(document), m_project(changed), m_index(changed), m_tree(changed, m_index), m_ids(changed)
    {
    }

    QString run()
    {
        for (int task = 0; task < std::ssize(m_project.tasks); ++task)
            settle(task);
        for (int task = 0; task < std::ssize(m_project.tasks) && !m_ownWork.empty(); ++task)
            relink(task);
        ListMoves moves;
        for (auto& [parent, part] : m_ownWork) {
            if (!part)
                continue;
            moves.emplace(static_cast<int>(m_project.tasks.size()), parent);
            m_project.tasks.push_back(std::move(*part));
        }
        moveInList(m_project.tasks, moves);
        constexpr qsizetype mostNotes = 3;
        if (const qsizetype more = m_notes.size() - mostNotes; more > 1)
            m_notes = m_notes.first(mostNotes)
                      << TreeEdits::tr("Likewise for %Ln more.", nullptr, static_cast<int>(more));
        return m_notes.join(u' ');
    }

private:
    void settle(int position)
    {
        Task& task = m_project.tasks[position];
        const int before = m_document.index().task(task.id);
        const bool wasParent = before >= 0 && m_document.tree().isParent(before);
        if (m_tree.isParent(position) && !wasParent) {
            std::optional<Task>& part = m_ownWork[position];
            if (hasOwnWork(task)) {
                part = takeWork(task);
                part->id = m_ids.next();
                m_notes << TreeEdits::tr("%1 now has parts, so its own work became the part %2.")
                               .arg(mention(task), toQString(part->id));
            }
            task.estimate = 0;
        } else if (wasParent && !m_tree.isParent(position) && task.isMilestone() && !m_tree.isDone(position)) {
            task.estimate.reset();
            m_notes << TreeEdits::tr("%1 has no parts left, and needs an estimate.").arg(mention(task));
        }
    }

    /// Links that a parent cannot have go to its own work.
    void relink(int position)
    {
        Task& task = m_project.tasks[position];
        for (const std::string& id : Ids(task.after)) {
            const int before = m_index.task(id);
            if (before < 0)
                continue;
            const LinkTerms terms = task.termsAfter(id);
            const auto from = m_ownWork.find(before);
            const auto to = m_ownWork.find(position);
            const bool leavesWhole =
                from != m_ownWork.end() && (m_tree.isBelow(position, before) || (from->second && terms.fromStart()));
            if (!leavesWhole && !(to != m_ownWork.end() && m_tree.isBelow(before, position)))
                continue;
            task.unlinkIf([&](const std::string& other) { return other == id; });
            if (leavesWhole && from->second)
                task.link(from->second->id, terms);
            else if (!leavesWhole && to->second)
                to->second->link(id, terms);
            else
                m_notes << TreeEdits::tr("The link between %1 and %2 is gone, as one is now a part of the other.")
                               .arg(toQString(id), toQString(task.id));
        }
    }

    const Document& m_document;
    Project& m_project;
    ProjectIndex m_index;
    TaskTree m_tree;
    OwnTaskIds m_ids;
    std::map<int, std::optional<Task>> m_ownWork; ///< By new parent.
    QStringList m_notes;
};

bool regroup(Document& document, const QString& text, const std::function<void(Project&)>& change)
{
    QString refusal;
    QString note;
    document.edit(text, [&](Project& project) {
        change(project);
        note = settleParents(document, project);
        refusal = newError(document, project, validate(project));
        if (!refusal.isEmpty())
            project = document.project();
    });
    if (refusal.isEmpty() && !note.isEmpty())
        document.notify(note);
    return passes(document, refusal);
}

/// The last place in the list that the task and its parts take without a gap.
int endOfRun(const TaskTree& tree, int task)
{
    int last = task;
    while (last + 1 < std::ssize(tree.outline()) && tree.isBelow(last + 1, task))
        ++last;
    return last;
}

} // namespace

QString parentRefusal(const Document& document, int task, int parent)
{
    const std::vector<Task>& tasks = document.project().tasks;
    if (task == parent || document.tree().isBelow(parent, task))
        return TreeEdits::tr("%1 cannot be a part of itself, or of one of its own parts.").arg(mention(tasks[task]));
    if (document.tree().isDone(parent) && !document.tree().isDone(task))
        return TreeEdits::tr("%1 is done, and so are all its parts. Reopen it first.").arg(mention(tasks[parent]));
    return {};
}

bool indent(Document& document, const std::vector<Nesting>& nestings)
{
    const ProjectIndex& index = document.index();
    std::vector<std::pair<int, int>> parents;
    std::map<int, int> lastParts;
    ListMoves moves;
    for (const Nesting& nesting : nestings) {
        const int task = index.task(nesting.task);
        const int parent = index.task(nesting.parent);
        if (task < 0 || parent < 0)
            continue;
        if (!passes(document, parentRefusal(document, task, parent)))
            return false;
        parents.emplace_back(task, parent);
        const auto [last, isFirst] = lastParts.try_emplace(parent, parent);
        if (isFirst && document.tree().isParent(parent))
            last->second = std::max(parent, document.tree().children(parent).back());
        if (task < last->second)
            moves.emplace(task, last->second);
    }
    return regroup(document, TreeEdits::tr("Indent %n task(s)", nullptr, static_cast<int>(parents.size())),
                   [&](Project& project) {
                       for (const auto& [task, parent] : parents)
                           project.tasks[task].parent = project.tasks[parent].id;
                       moveInList(project.tasks, moves);
                   });
}

bool outdent(Document& document, const Ids& tasks)
{
    const TaskTree& tree = document.tree();
    // Each task comes before its parts, and they are passed over.
    std::vector<bool> chosen(tree.outline().size());
    for (const std::string& id : tasks)
        if (const int task = document.index().task(id); task >= 0)
            chosen[task] = tree.parent(task) >= 0;
    std::vector<int> leaving;
    for (const int task : tree.outline())
        if (chosen[task] && (leaving.empty() || !tree.isBelow(task, leaving.back())))
            leaving.push_back(task);
    if (leaving.empty())
        return passes(document, TreeEdits::tr("Only a part of another task can be outdented."));
    return regroup(document, TreeEdits::tr("Outdent %n task(s)", nullptr, static_cast<int>(leaving.size())),
                   [&](Project& project) {
                       ListMoves moves;
                       std::map<int, int> runEnds;
                       for (const int task : leaving) {
                           const int parent = tree.parent(task);
                           project.tasks[task].parent = document.project().tasks[parent].parent;
                           project.tasks[task].done = tree.isDone(task);
                           if (!runEnds.contains(parent))
                               runEnds.emplace(parent, endOfRun(tree, parent));
                           moves.emplace(task, runEnds.at(parent));
                       }
                       moveInList(project.tasks, moves);
                   });
}

QString settleParents(const Document& document, Project& changed)
{
    return ParentSettler(document, changed).run();
}

} // namespace timebox::edits
