#include "core/formats/reasons.h"

#include "core/formats/text.h"
#include "core/formats/timetext.h"
#include "core/formats/wording.h"
#include "core/model/nextsprint.h"
#include "core/model/priorities.h"

#include <QCoreApplication>

namespace timebox {

namespace {

struct ReasonText {
    Q_DECLARE_TR_FUNCTIONS(Wording)
};

QString mentionList(const Project& project, const TaskTree& tree, const std::vector<int>& tasks, int limit)
{
    std::vector<std::string> names(tasks.size());
    for (int i = 0; i < std::min(limit, static_cast<int>(tasks.size())); ++i)
        names[i] = mention(project, tree, tasks[i]).toStdString();
    return idList(names, limit);
}

} // namespace

Reasons::Reasons(const Project& project, const ProjectIndex& index, const TaskTree& tree, const Plan& plan)
    : m_project(project), m_index(index), m_tree(tree), m_causes(index, tree, plan)
{
}

bool Reasons::followsStory(const LeftOut& leftOut) const
{
    const int task = m_index.task(leftOut.task);
    const int story = task < 0 ? -1 : m_tree.story(task);
    if (story < 0 || !m_causes.of(story) || m_project.tasks[task].value > 0 || m_project.tasks[story].value == 0)
        return false;
    const int blocker = m_index.task(leftOut.blocker);
    return leftOut.reason == Reason::Outvalued || (leftOut.reason == Reason::Excluded && m_tree.isExcluded(story)) ||
           (leftOut.reason == Reason::Blocked && (blocker < 0 || m_tree.isBelow(blocker, story)));
}

Reason Reasons::reason(const LeftOut& leftOut) const
{
    const int task = m_index.task(leftOut.task);
    if (task < 0 || !m_causes.of(task))
        return leftOut.reason;
    return m_causes.decisive(followsStory(leftOut) ? m_tree.story(task) : task).reason;
}

QString Reasons::sentence(const LeftOut& leftOut) const
{
    const int task = m_index.task(leftOut.task);
    if (task < 0)
        return ReasonText::tr("It is no longer in the project.");
    if (leftOut.reason != Reason::Excluded && followsStory(leftOut) && !m_project.tasks[task].underWay)
        return ReasonText::tr("It earns only as a part of %1, which is left out.")
            .arg(mention(m_project.tasks[m_tree.story(task)]));
    const LeftOut& cause = m_causes.of(task) ? m_causes.decisive(task) : leftOut;
    if (cause.task == leftOut.task)
        return ownSentence(task, leftOut);
    if (cause.reason == Reason::Outvalued)
        return m_project.tasks[task].value > 0 ? outvaluedSentence(task)
                                               : ReasonText::tr("Not all of its parts are in the plan.");
    const int part = m_index.task(cause.task);
    return ReasonText::tr("Its part %1 is left out. %2").arg(mention(m_project.tasks[part]), ownSentence(part, cause));
}

QString Reasons::named(const std::string& id) const
{
    const int task = m_index.task(id);
    return task < 0 ? toQString(id) : mention(m_project, m_tree, task);
}

QString Reasons::ownSentence(int task, const LeftOut& leftOut) const
{
    switch (leftOut.reason) {
    case Reason::Excluded:
        for (int above = m_tree.parent(task); above >= 0 && !m_project.tasks[task].excluded;
             above = m_tree.parent(above))
            if (m_project.tasks[above].excluded)
                return ReasonText::tr("It is a part of %1, which is excluded.").arg(mention(m_project.tasks[above]));
        return ReasonText::tr("It is excluded from the plan.");
    case Reason::NoEstimate: return ReasonText::tr("It has no estimate.");
    case Reason::NoDevice: return noDeviceSentence(m_project.tasks[task]);
    case Reason::TooLong: return tooLongSentence(m_project.tasks[task], leftOut);
    case Reason::Blocked:
        if (leftOut.blocker.empty())
            return m_tree.isParent(task) ? outvaluedSentence(task)
                                         : ReasonText::tr("It waits for a task that is left out.");
        if (const int part = m_index.task(leftOut.blocker); part >= 0 && m_tree.isBelow(part, task))
            return ReasonText::tr("Its part %1 is left out.").arg(mention(m_project.tasks[part]));
        return ReasonText::tr("It waits for %1, which is left out.").arg(named(leftOut.blocker));
    case Reason::Outvalued:
        if (!leftOut.blocker.empty() && !m_project.tasks[task].underWay)
            return ReasonText::tr("It earns nothing without %1, which is left out.").arg(named(leftOut.blocker));
        return outvaluedSentence(task);
    }
    return {};
}

QString Reasons::noDeviceSentence(const Task& task) const
{
    const bool people = m_project.calendar.has_value();
    if (m_project.devices.empty())
        return people ? ReasonText::tr("The team has nobody in it yet.")
                      : ReasonText::tr("The project has no devices yet.");
    if (const std::string& id = task.onlyDevice(); !id.empty()) {
        const int device = m_index.device(id);
        return ReasonText::tr("It is assigned to %1, who cannot do it.")
            .arg(toQString(device < 0 ? id : m_project.devices[device].label()));
    }
    if (!task.skill.empty() && task.durations.empty())
        return (people ? ReasonText::tr("Nobody in the team has the skill “%1”.")
                       : ReasonText::tr("No device has the skill “%1”."))
            .arg(toQString(task.skill));
    return people ? ReasonText::tr("Nobody in the team can do it.") : ReasonText::tr("No device can do it.");
}

QString Reasons::tooLongSentence(const Task& task, const LeftOut& leftOut) const
{
    const Ticks deadline = m_project.deadlineOf(task);
    const QString due = dueText(m_project, deadline);
    const std::optional<Ticks> pin = m_project.livePinOf(task);
    if (m_project.today > 0 && deadline <= m_project.today)
        return ReasonText::tr("It was due by %1, which is past.").arg(due);
    if (pin && !leftOut.blocker.empty())
        return (task.termsAfter(leftOut.blocker).isPlain()
                    ? ReasonText::tr("It is pinned to start at %1, but waits for %2, which cannot end by then.")
                    : ReasonText::tr("It is pinned to start at %1, which is too early for its link to %2."))
            .arg(startText(m_project, *pin), named(leftOut.blocker));
    if (leftOut.earliestEnd <= deadline && pin)
        return ReasonText::tr("It cannot start at %1, where it is pinned.").arg(startText(m_project, *pin));
    if (leftOut.earliestEnd <= deadline || leftOut.earliestEnd > 2 * limits::due)
        return ReasonText::tr("It cannot end by %1, even if nothing else is done.").arg(due);
    const QString end = endText(m_project, leftOut.earliestEnd);
    if (!leftOut.blocker.empty())
        return ReasonText::tr("It waits for %1 and cannot end before %2, but is due by %3.")
            .arg(named(leftOut.blocker), end, due);
    if (leftOut.earliestEnd <= m_project.due)
        return ReasonText::tr("It cannot end before %1, even if nothing else is done, but is due by %2. A late cost "
                              "would let it end later.")
            .arg(end, due);
    return ReasonText::tr("It cannot end before %1, even if nothing else is done, but is due by %2.").arg(end, due);
}

QString Reasons::outvaluedSentence(int task) const
{
    if (m_project.tasks[task].underWay && !m_tree.isParent(task))
        return ReasonText::tr(
            "It is under way, but no room was found for it beside the required and other begun work.");
    if (m_tree.isParent(task))
        return ReasonText::tr("It counts only when whole, and the time that its parts need earns more on other tasks.");
    if (m_project.tasks[task].value == 0)
        return ReasonText::tr("It has no value of its own.");
    if (const Task& own = m_project.tasks[task]; own.finishBy && own.lateCost > Value())
        return ReasonText::tr("The time that it needs earns more on other tasks, and after %1 it loses value.")
            .arg(dueText(m_project, *own.finishBy));
    return m_project.aim == Aim::Expected
               ? ReasonText::tr("The time that it needs earns more on other tasks, or protects them from running late.")
               : ReasonText::tr("The time that it needs earns more on other tasks.");
}

QString droppedWorkNotice(const Project& project, const ProjectIndex& index, const TaskTree& tree, const Plan& plan)
{
    constexpr int named = 5;
    std::vector<int> dropped;
    for (const LeftOut& entry : plan.leftOut)
        if (const int task = index.task(entry.task);
            task >= 0 && project.tasks[task].underWay && entry.reason != Reason::Excluded)
            dropped.push_back(task);
    if (dropped.empty() || hasEnded(project))
        return {};
    return ReasonText::tr("Under way, but not in the plan: %1.").arg(mentionList(project, tree, dropped, named));
}

QString outrankedNotice(const Project& project, const ProjectIndex& index, const TaskTree& tree, const Plan& plan)
{
    constexpr int named = 2;
    const std::vector<int> outranked = outrankedBySize(project, index, tree, plan);
    if (outranked.empty())
        return {};
    return ReasonText::tr("Left out for smaller tasks of a lower priority, which together count for more: %1.")
        .arg(mentionList(project, tree, outranked, named));
}

Diagnostics planWarnings(const Project& project, const Plan& plan)
{
    const ProjectIndex index(project);
    const TaskTree tree(project, index);
    Diagnostics warnings;
    if (const QString notice = droppedWorkNotice(project, index, tree, plan); !notice.isEmpty())
        warnings.push_back(Diagnostic::warning(notice, ReasonText::tr("The command “explain” says why.")));
    if (const QString notice = outrankedNotice(project, index, tree, plan); !notice.isEmpty())
        warnings.push_back(Diagnostic::warning(
            notice, ReasonText::tr("To value tasks by priority × size, import with --value-from priority-size.")));
    return warnings;
}

} // namespace timebox
