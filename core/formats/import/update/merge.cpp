#include "core/formats/import/update/merge.h"

#include "core/formats/import/update/arrivals.h"
#include "core/formats/import/update/taskmerge.h"
#include "core/formats/text.h"
#include "core/formats/timetext.h"
#include "core/formats/wording.h"
#include "core/model/restructure.h"

namespace timebox {

namespace {

using namespace updating;

class Merger {
public:
    Merger(const Project& current, const Project& exported, const Imported& imported, const MergeOptions& options)
        : m_findings(imported.findings), m_options(options), m_merge{current}, m_project(m_merge.project),
          m_changes(options), m_pairing(current, exported, imported), m_ours(m_pairing.ours), m_theirs(m_pairing.theirs)
    {
    }

    Merge run()
    {
        m_baseTerms.people = recordedPeople(m_ours.project);
        m_theirTerms.people = joinTeam(m_project, m_theirs.project, m_merge.addedPeople);
        for (Device& device : m_project.devices)
            if (const auto name = m_options.names.find(device.id); name != m_options.names.end())
                device.name = name->second;
        m_arrivals = admit(m_project, m_pairing, m_baseTerms, m_changes);
        gatherVersions();
        fillNewTasks();
        const std::vector<bool> dropped = dropVanishedParts(m_project, m_pairing, m_baseTerms, m_changes);
        mergeTasks();
        mendParents(m_project, m_changes);
        remember();
        m_completion.resize(m_project.tasks.size());
        for (std::size_t at = m_ours.size() + m_arrivals.added.size(); at < m_completion.size(); ++at)
            m_completion[at] = {m_project.tasks[at].done, m_project.tasks[at].done, true};
        const std::vector<int> missing = findMissing();
        settleCompletion(m_project, m_completion, m_changes);
        for (const int at : missing)
            m_changes.note(Kind::Missing, m_project.tasks[at].id, missingText(m_project.tasks[at]));
        std::erase_if(m_project.tasks, [&](const Task& task) {
            const auto at = &task - m_project.tasks.data();
            return at < std::ssize(dropped) && dropped[at];
        });
        m_merge.changes = m_changes.finish(m_project);
        return std::move(m_merge);
    }

private:
    using Kind = TaskChange::Kind;
    using Scope = Aspect::Scope;

    void gatherVersions()
    {
        for (int our = 0; our < m_ours.size(); ++our)
            if (m_ours.said[our])
                m_baseTerms.tasks.emplace(m_ours.handle(our), m_project.tasks[our].id);
        for (int their = 0; their < m_theirs.size(); ++their)
            if (const int at = m_arrivals.places[their]; at >= 0)
                m_theirTerms.tasks.emplace(m_theirs.handle(their), m_project.tasks[at].id);
        m_completion.resize(m_project.tasks.size());
        for (int our = 0; our < m_ours.size(); ++our)
            m_completion[our] = {m_ours.tree.isDone(our), m_ours.tree.isDone(our), m_ours.isMadePart(our)};
    }

    Versions versionsOf(int their) const
    {
        return {m_pairing.base(m_pairing.matches[their], m_baseTerms),
                m_theirTerms.translate(m_theirs.said[their]->task)};
    }

    void fillNewTasks()
    {
        for (const int their : m_arrivals.added) {
            const int at = m_arrivals.places[their];
            Task& task = m_project.tasks[at];
            std::string id = std::move(task.id);
            task = m_theirTerms.translate(m_theirs.said[their]->task);
            task.id = std::move(id);
            for (const std::string& before : task.after)
                m_ties.links.emplace(at, before);
            if (!task.parent.empty())
                m_ties.formerParents[at] = {};
            m_completion[at] = {task.done, task.done, false};
            m_changes.note(Kind::Added, task.id, arrivalText(task, m_theirs.tree.isParent(their)));
        }
    }

    QString arrivalText(const Task& task, bool isParent) const
    {
        const QString value = valueText(task.value);
        if (task.done)
            return UpdateText::tr("Already done");
        if (isParent)
            return task.value > 0 ? UpdateText::tr("Value %1, once its parts are done").arg(value)
                                  : UpdateText::tr("Groups other tasks");
        return UpdateText::tr("Value %1, estimate %2").arg(value, workText(task, m_project));
    }

    void mergeTasks()
    {
        std::unordered_set<std::string> exported;
        for (const auto& [handle, id] : m_theirTerms.tasks)
            exported.insert(id);
        TaskMerger merger(m_project, m_findings, std::move(exported), m_ties, m_changes);
        std::vector<int> open;
        for (int their = 0; their < m_theirs.size(); ++their) {
            const int at = m_pairing.matches[their];
            if (at < 0)
                continue;
            const Versions versions = versionsOf(their);
            merger.merge(at, versions, Scope::Identity);
            mergeState(their, versions);
            if (m_completion[at].isDone || versions.theirs.done)
                continue;
            merger.merge(at, versions, Scope::Open);
            merger.mergeLinks(at, versions);
            open.push_back(their);
        }
        breakCycles(m_project, m_ties, m_changes);
        noteNewLinks();

        std::unordered_set<std::string> parents;
        for (const Task& task : m_project.tasks)
            parents.insert(task.parent);
        for (const int their : open)
            mergeWork(merger, their, parents.contains(m_project.tasks[m_pairing.matches[their]].id));
    }

    void mergeState(int their, const Versions& versions)
    {
        const auto& [base, theirs] = versions;
        const int at = m_pairing.matches[their];
        const Task& ours = m_project.tasks[at];
        Completion& state = m_completion[at];
        state.followsItem = false;
        if (!state.wasDone && theirs.done && !base.done) {
            state.isDone = true;
            const auto person = m_theirTerms.people.find(m_theirs.said[their]->assignee);
            if (person != m_theirTerms.people.end() && ours.onlyDevice() == base.onlyDevice())
                state.device = person->second;
        }
        if (!state.wasDone || theirs.done || !tellsWhatIsDone())
            return;
        const std::vector<int> parts = m_theirs.tree.children(their);
        const bool waitsToBeClosed =
            !parts.empty() && std::ranges::all_of(parts, [&](int part) { return m_theirs.tree.isDone(part); });
        if (base.done) {
            state.isDone = false;
            m_changes.note(Kind::Changed, ours.id, UpdateText::tr("Open again"));
        } else if (!waitsToBeClosed && !m_theirs.isMadePart(their)) {
            state.isDone = !m_changes.ask(Kind::Kept, ours.id, "done", UpdateText::tr("Done here, open in the export"));
        }
    }

    bool tellsWhatIsDone() const
    {
        return hasColumn(Role::Status) || hasColumn(Role::Done) || hasColumn(Role::Progress);
    }

    bool hasColumn(Role role) const { return m_roles.contains(role); }

    void mergeWork(TaskMerger& merger, int their, bool hasParts)
    {
        const int at = m_pairing.matches[their];
        Task& ours = m_project.tasks[at];
        Versions versions = versionsOf(their);
        if (m_arrivals.splits.contains(their) && hasParts) {
            m_changes.note(Kind::Changed, ours.id, UpdateText::tr("Its work now lies in its parts"));
            Task handedOver;
            handOverWork(ours, handedOver);
        } else if (m_theirs.tree.isParent(their)) {
            return;
        } else if (hasParts) {
            merger.passOverWork(at, versions);
        } else {
            if (m_ours.tree.isParent(at)) // Its estimate of 0 stood for its parts.
                ours.estimate = versions.base.estimate = std::nullopt;
            merger.merge(at, versions, Scope::Work);
        }
    }

    void noteNewLinks()
    {
        std::map<int, std::vector<std::string>> added;
        for (const auto& [at, before] : m_ties.links)
            if (at < m_ours.size())
                added[at].push_back(before);
        for (const auto& [at, ids] : added)
            m_changes.note(Kind::Changed, m_project.tasks[at].id,
                           UpdateText::tr("Now also waits for %1").arg(idList(ids)));
    }

    std::vector<int> findMissing()
    {
        std::vector<int> missing;
        for (int our = 0; our < m_ours.size(); ++our) {
            if (m_pairing.items[our] >= 0 || m_ours.tree.isDone(our) || m_ours.isMadePart(our) ||
                !m_pairing.cameFromBacklog(our))
                continue;
            missing.push_back(our);
            m_completion[our] = {false, m_options.missingAreDone, true};
        }
        return missing;
    }

    QString missingText(const Task& task) const
    {
        if (task.done)
            return UpdateText::tr("Marked as done");
        const std::optional<ImportRecord>& record = m_theirs.project.imported;
        if (!record || !record->options.contains("sprint"))
            return UpdateText::tr("Stays as it is");
        return UpdateText::tr("Stays as it is. Only “%1” was read").arg(toQString(record->options.at("sprint")));
    }

    /// From now on, this export is the last import.
    void remember()
    {
        if (m_pairing.isOwnCopy)
            return;
        for (int our = 0; our < m_ours.size() && !m_pairing.sameSource; ++our)
            m_project.tasks[our].tracker.reset();
        const ProjectIndex index(m_project);
        for (int their = 0; their < m_theirs.size(); ++their)
            if (const int at = placeOf(their, index); at >= 0)
                mark(m_project.tasks[at], *m_theirs.task(their).tracker);
        m_project.imported = m_theirs.project.imported.value_or(ImportRecord());
        m_project.imported->finished = std::move(m_arrivals.finished);
    }

    /// A made part that stayed out is the part that has taken over the work of its item here, if there is one.
    int placeOf(int their, const ProjectIndex& index) const
    {
        const int item = m_theirs.tree.parent(their);
        if (m_arrivals.places[their] >= 0 || !m_theirs.isMadePart(their) || item < 0 || m_arrivals.places[item] < 0)
            return m_arrivals.places[their];
        const int part = index.task(m_project.tasks[m_arrivals.places[item]].id + m_theirs.said[their]->part);
        return part >= m_ours.size() ? part : -1;
    }

    void mark(Task& task, TrackerItem item)
    {
        if (task.tracker) {
            for (const auto& [role, member] :
                 {std::pair(Role::Type, &TrackerItem::type), std::pair(Role::Address, &TrackerItem::address),
                  std::pair(Role::Sprint, &TrackerItem::sprint)})
                if ((item.*member).empty() && !hasColumn(role))
                    item.*member = (*task.tracker).*member;
            if (!item.madePart && item.sprint != task.tracker->sprint)
                m_changes.note(Kind::Changed, task.id,
                               item.sprint.empty()
                                   ? UpdateText::tr("No longer in “%1”").arg(toQString(task.tracker->sprint))
                                   : UpdateText::tr("Now in “%1”").arg(toQString(item.sprint)));
        }
        task.tracker = std::move(item);
    }

    const Findings& m_findings;
    const std::set<Role> m_roles = rolesIn(m_findings);
    const MergeOptions& m_options;
    Merge m_merge;
    Project& m_project;
    ChangeList m_changes;
    const Pairing m_pairing;
    const Side& m_ours;
    const Side& m_theirs;
    Terms m_baseTerms;
    Terms m_theirTerms;
    Arrivals m_arrivals;
    NewTies m_ties;
    std::vector<Completion> m_completion;
};

} // namespace

Merge mergeBacklog(const Project& current, const Imported& exported, const MergeOptions& options)
{
    if (!exported.isProjectFile)
        return Merger(current, *exported.project, exported, options).run();
    Project copy = *exported.project;
    copy.imported.reset();
    rememberTasks(copy, exported);
    return Merger(current, copy, exported, options).run();
}

} // namespace timebox
