#include "core/formats/export/trackers/dispatch.h"

#include "core/formats/export/trackers/trackerrules.h"
#include "core/formats/import/update/said.h"
#include "core/formats/sprintname.h"
#include "core/formats/text.h"
#include "core/formats/timetext.h"
#include "core/formats/wording.h"
#include "core/model/nextsprint.h"
#include "core/model/tasktree.h"

#include <ranges>
#include <set>

namespace timebox {

namespace {

/// The open work at and below a task.
struct PlannedWork {
    bool isWhole = true;
    std::optional<Span> span;
    std::map<std::string, Ticks> hours; ///< By device, without the work of other items.

    void cover(Span other)
    {
        span = Span{std::min(span.value_or(other).start, other.start), std::max(span.value_or(other).end, other.end)};
    }
};

class Dispatcher {
public:
    Dispatcher(const Project& project, Tracker tracker)
        : m_project(project), m_tracker(tracker), m_index(project), m_tree(project, m_index), m_reader(project),
          m_source(project.imported ? toQString(project.imported->tracker) : QString()), m_work(project.tasks.size())
    {
    }

    Dispatch run(const Plan& plan, const QStringList& sprints)
    {
        if (const std::optional<Diagnostic> error = refusal())
            return {.notes = {*error}};
        gatherWork(plan);
        m_ends = sprintEndsUpTo(m_project, plan.finish());
        std::vector<int> sent;
        std::vector<int> unplanned;
        std::vector<std::string> own;
        for (const int at : m_tree.outline()) {
            if (m_tree.isDone(at))
                continue;
            const bool planned = m_work[at].isWhole && m_work[at].span;
            if (isItem(at))
                (planned ? sent : unplanned).push_back(at);
            else if (const Task& task = m_project.tasks[at]; planned && !(task.tracker && task.tracker->madePart))
                own.push_back(task.id);
        }
        nameSprints(sent, sprints);
        for (const int at : sent)
            m_result.items.push_back(describeItem(at));
        noteWhatStays(own, unplanned);
        return std::move(m_result);
    }

private:
    bool isItem(int at) const
    {
        const std::optional<TrackerItem>& item = m_project.tasks[at].tracker;
        return item && !item->madePart && isItemOf(m_tracker, *item, m_source.startsWith(trackerName(m_tracker)));
    }

    std::optional<Diagnostic> refusal() const
    {
        const QString name = trackerName(m_tracker);
        if (!m_source.isEmpty() && m_source != u"Timebox" && !m_source.startsWith(name))
            return Diagnostic::error(DispatchText::tr("The tasks came from %1, and not from %2.").arg(m_source, name),
                                     DispatchText::tr("A plan can go back only to the tracker that knows its items."));
        if (std::ranges::none_of(m_tree.outline(), [this](int at) { return isItem(at); }))
            return Diagnostic::error(
                DispatchText::tr("No task is known to have come from %1.").arg(name),
                DispatchText::tr("Update the project from an export of %1, which tells its items from your own tasks.")
                    .arg(name));
        return std::nullopt;
    }

    void gatherWork(const Plan& plan)
    {
        for (const Assignment& row : plan.assignments) {
            const int at = m_index.task(row.task);
            if (at < 0 || m_tree.isParent(at))
                continue;
            m_work[at].cover({row.start, row.end});
            if (m_index.device(row.device) >= 0)
                m_work[at].hours[row.device] = row.end - row.start;
        }
        for (const int at : m_tree.outline() | std::views::reverse) {
            PlannedWork& work = m_work[at];
            work.isWhole = work.isWhole && (work.span || m_tree.isDone(at) || m_tree.isParent(at));
            if (const std::optional<WorkRecord>& worked = m_project.tasks[at].worked; worked && work.span)
                work.cover(worked->span);
            if (m_tree.parent(at) < 0 || m_tree.isDone(at))
                continue;
            PlannedWork& whole = m_work[m_tree.parent(at)];
            whole.isWhole = whole.isWhole && work.isWhole;
            if (work.span)
                whole.cover(*work.span);
            if (!isItem(at))
                for (const auto& [device, hours] : work.hours)
                    whole.hours[device] += hours;
        }
    }

    QString usualSprint(const std::vector<int>& sent) const
    {
        if (!sprintsGoBack(m_tracker, m_source))
            return {};
        if (m_project.imported && m_project.imported->options.contains("sprint"))
            return toQString(m_project.imported->options.at("sprint"));
        std::map<std::string, std::pair<int, int>> counts; // Of the items in progress, and of all.
        for (const int at : sent) {
            if (const Task& task = m_project.tasks[at]; !task.tracker->sprint.empty()) {
                counts[task.tracker->sprint].first += task.underWay ? 1 : 0;
                ++counts[task.tracker->sprint].second;
            }
        }
        const auto most = std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; });
        return most == counts.end() ? QString() : toQString(most->first);
    }

    void nameSprints(const std::vector<int>& sent, QStringList names)
    {
        if (names.isEmpty())
            names += usualSprint(sent);
        if (names.front().isEmpty())
            return;
        while (names.size() < std::ssize(m_ends))
            names += toQString(nextSprintName(names.back().toStdString()));
        m_result.sprints = names.first(std::ssize(m_ends));
    }

    ItemDispatch describeItem(int at)
    {
        const Task& task = m_project.tasks[at];
        const Said said = m_reader.read(task).value_or(Said{.task = {.name = task.name}});
        ItemDispatch result{.item = *task.tracker,
                            .summary = said.task.name.empty() ? task.label() : said.task.name,
                            .title = m_tree.title(at)};
        if (!said.assignee.empty())
            result.formerUser = userByKey(said.assignee);
        chooseUsers(m_work[at], result);
        const Span span = *m_work[at].span;
        if (!m_result.sprints.isEmpty() && takesSprint(m_tracker, result.item) && span.end <= m_ends.back())
            result.sprint =
                m_result.sprints[std::min<qsizetype>(sprintOf(m_ends, span.end), m_result.sprints.size() - 1)]
                    .toStdString();
        if (task.latenessAt(span.end) > 0)
            m_late.push_back(task.id);
        if (m_days && takesDates(m_tracker, result.item)) {
            result.due = m_days->endDate(task.finishBy.value_or(span.end));
            result.start = std::min(m_days->startDate(span.start), m_days->endDate(span.end));
            result.dueIsDeadline = task.finishBy.has_value();
        }
        return result;
    }

    /// Whoever has the item keeps it if they work on it at all.
    void chooseUsers(const PlannedWork& work, ItemDispatch& item)
    {
        std::vector<std::pair<std::string, Ticks>> shares(work.hours.begin(), work.hours.end());
        std::ranges::stable_sort(shares, std::greater(), [](const auto& share) { return share.second; });
        for (const auto& [device, hours] : shares)
            if (const auto user = userOf(m_project.devices[m_index.device(device)], item.formerUser))
                item.users.insert(user == item.formerUser ? item.users.begin() : item.users.end(), *user);
        if (m_tracker != Tracker::GitHub && !item.users.empty())
            item.users.resize(1);
    }

    /// The key is a name, with the account in angle brackets after it if there is one.
    static TrackerUser userByKey(const std::string& key)
    {
        const std::size_t bracket = key.rfind(" <");
        if (bracket == std::string::npos || !key.ends_with('>'))
            return {key, {}};
        return {key.substr(0, bracket), key.substr(bracket + 2, key.size() - bracket - 3)};
    }

    std::optional<TrackerUser> userOf(const Device& device, const std::optional<TrackerUser>& former)
    {
        std::optional<TrackerUser> user;
        if (m_project.imported)
            for (const auto& [key, id] : m_project.imported->people)
                if (id == device.id && (!user || userByKey(key) == former))
                    user = userByKey(key);
        if (!device.account.empty() && user != former)
            return TrackerUser{user ? user->name : device.label(), device.account};
        if (user)
            return user;
        if (!device.account.empty())
            return TrackerUser{device.label(), device.account};
        // An import makes up "person-2" where it has no names.
        const bool isMadeUp = device.id.starts_with("person-") && device.label().ends_with(device.id.substr(7));
        (isMadeUp ? m_nameless : m_strangers).insert(device.label());
        return isMadeUp ? std::nullopt : std::optional(TrackerUser{device.label(), {}});
    }

    void noteWhatStays(const std::vector<std::string>& own, const std::vector<int>& unplanned)
    {
        const auto warn = [this](const auto& ids, const QString& text) {
            if (!ids.empty())
                m_result.notes.push_back(Diagnostic::warning(text.arg(idList({ids.begin(), ids.end()}))));
        };
        warn(own, DispatchText::tr("Your own tasks are not sent: %1."));
        std::vector<std::string> overbooked;
        for (const int at : unplanned)
            if (const Task& task = m_project.tasks[at]; m_result.sprints.contains(toQString(task.tracker->sprint)))
                overbooked.push_back(task.id);
        warn(overbooked,
             DispatchText::tr("The tracker has these in the sprint, but the plan does not finish them. They stay as "
                              "they are: %1."));
        warn(m_late, DispatchText::tr("The plan ends these after their due dates, which stay as they are: %1."));
        warn(m_nameless, DispatchText::tr("These people have no names yet, so nothing is assigned to them: %1."));
        warn(m_strangers, DispatchText::tr("These people were in no export, so they are sent under their names here, "
                                           "which the tracker may not know: %1."));
        if (m_result.items.empty())
            m_result.notes.push_back(
                Diagnostic::error(DispatchText::tr("The plan finishes none of the tracker’s items.")));
        std::ranges::move(limitsOf(m_tracker, m_result), std::back_inserter(m_result.notes));
    }

    const Project& m_project;
    Tracker m_tracker;
    ProjectIndex m_index;
    TaskTree m_tree;
    SaidReader m_reader;
    QString m_source;
    std::vector<PlannedWork> m_work;
    std::vector<Ticks> m_ends;
    std::optional<WorkingDays> m_days{m_project.calendar};
    std::vector<std::string> m_late;
    std::set<std::string> m_nameless;
    std::set<std::string> m_strangers;
    Dispatch m_result;
};

QString transitionText(const QString& before, const QString& after)
{
    if (after.isEmpty() || before == after)
        return before;
    return (before.isEmpty() ? DispatchText::tr("none") : before) + QStringLiteral(" → ") + after;
}

} // namespace

Dispatch dispatchOf(const Project& project, const Plan& plan, Tracker tracker, const QStringList& sprints)
{
    return Dispatcher(project, tracker).run(plan, sprints);
}

QString usersText(const ItemDispatch& item)
{
    QStringList names;
    for (const TrackerUser& user : item.users)
        names += toQString(user.name);
    return transitionText(item.formerUser ? toQString(item.formerUser->name) : QString(), names.join(", "));
}

QString sprintText(const ItemDispatch& item)
{
    return transitionText(toQString(item.item.sprint), toQString(item.sprint));
}

QString datesText(const ItemDispatch& item)
{
    if (!item.start || !item.due)
        return {};
    const QString text = item.dueIsDeadline ? DispatchText::tr("%1, due %2") : DispatchText::tr("%1 to %2");
    return item.start == item.due ? dateText(*item.due) : text.arg(dateText(*item.start), dateText(*item.due));
}

} // namespace timebox
