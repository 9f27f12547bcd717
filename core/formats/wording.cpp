#include "core/formats/wording.h"

#include "core/formats/outlook.h"
#include "core/formats/reasons.h"
#include "core/formats/text.h"
#include "core/formats/timetext.h"
#include "core/model/nextsprint.h"

#include <QCoreApplication>

#include <algorithm>
#include <array>

namespace timebox {

namespace {

struct Wording {
    Q_DECLARE_TR_FUNCTIONS(Wording)
};

QString mentionAs(const std::string& id, const std::string& name)
{
    if (name == id)
        return toQString(id);
    return Wording::tr("%1 “%2”", "a task's id and name").arg(toQString(id), toQString(name).simplified()).trimmed();
}

const Task* findTask(const Project& project, const ProjectIndex& index, const std::string& id)
{
    const int task = index.task(id);
    return task < 0 ? nullptr : &project.tasks[task];
}

QString mentionById(const Project& project, const ProjectIndex& index, const std::string& id)
{
    const Task* task = findTask(project, index, id);
    if (!task)
        return toQString(id);
    const Task* parent = task->parent.empty() ? nullptr : findTask(project, index, task->parent);
    return parent ? mentionAs(id, parent->label() + " › " + task->label()) : mention(*task);
}

QString deviceById(const Project& project, const ProjectIndex& index, const std::string& id)
{
    const int device = index.device(id);
    return toQString(device < 0 ? id : project.devices[device].label());
}

QString brokenLinkSentence(const Project& project, const ProjectIndex& index, const Violation& violation)
{
    const QString task = mentionById(project, index, violation.task);
    const QString before = mentionById(project, index, violation.other);
    if (const Task* part = findTask(project, index, violation.other); part && part->parent == violation.task)
        return Wording::tr("%1 is planned to end before its part %2 is finished.").arg(task, mention(*part));
    // The link may be that of a task above.
    const Task* holder = findTask(project, index, violation.task);
    for (std::size_t steps = 0; holder && steps < project.tasks.size() &&
                                std::ranges::find(holder->after, violation.other) == holder->after.end();
         ++steps)
        holder = findTask(project, index, holder->parent);
    const LinkTerms terms = holder ? holder->termsAfter(violation.other) : LinkTerms();
    const auto byType = [&](const std::array<QString, 4>& texts) { return texts.at(static_cast<int>(terms.type)); };
    const QString lag = hoursText(project, std::abs(terms.lag));
    if (terms.lag > 0)
        return byType({Wording::tr("%1 starts less than %3 after %2 is finished."),
                       Wording::tr("%1 starts less than %3 after %2 has started."),
                       Wording::tr("%1 ends less than %3 after %2 is finished."),
                       Wording::tr("%1 ends less than %3 after %2 has started.")})
            .arg(task, before, lag);
    if (terms.lag < 0)
        return byType({Wording::tr("%1 starts more than %3 before %2 is finished."),
                       Wording::tr("%1 starts more than %3 before %2 has started."),
                       Wording::tr("%1 ends more than %3 before %2 is finished."),
                       Wording::tr("%1 ends more than %3 before %2 has started.")})
            .arg(task, before, lag);
    return byType({Wording::tr("%1 starts before %2 is finished."), Wording::tr("%1 starts before %2 has started."),
                   Wording::tr("%1 ends before %2 is finished."), Wording::tr("%1 ends before %2 has started.")})
        .arg(task, before);
}

QString clashCure(const Project& project, Reason reason)
{
    switch (reason) {
    case Reason::Excluded: return Wording::tr("Stop excluding it, or release the required task.");
    case Reason::NoEstimate: return Wording::tr("Give it an estimate, or release the required task.");
    case Reason::NoDevice:
        return project.calendar ? Wording::tr("Give it to someone who can do it, or release the required task.")
                                : Wording::tr("Give it to a device that can do it, or release the required task.");
    default: return Wording::tr("Allow more time, or release the required or pinned task.");
    }
}

QString withMoves(const QString& verdict, const PlanDifference& difference)
{
    QStringList parts;
    if (!difference.in.empty())
        parts << Wording::tr("%1 in", "tasks that came into the plan").arg(difference.in.size());
    if (!difference.out.empty())
        parts << Wording::tr("%1 out", "tasks that left the plan").arg(difference.out.size());
    if (!difference.moved.empty())
        parts << Wording::tr("%1 moved", "tasks that went to someone else").arg(difference.moved.size());
    return parts.isEmpty() ? verdict : verdict + ": " + parts.join(", ");
}

} // namespace

QString mention(const Task& task)
{
    return mentionAs(task.id, task.label());
}

QString mention(const Project& project, const TaskTree& tree, int task)
{
    return mentionAs(project.tasks[task].id, tree.title(task));
}

QString idList(const std::vector<std::string>& ids, int limit)
{
    QStringList shown;
    for (const std::string& id : ids)
        if (shown.size() < limit)
            shown << toQString(id);
    const auto rest = static_cast<int>(std::ssize(ids) - shown.size());
    return rest > 0 ? Wording::tr("%1 and %n more", nullptr, rest).arg(shown.join(", ")) : shown.join(", ");
}

QString cycleText(const std::vector<std::string>& ids)
{
    constexpr int shownAtEachEnd = 10;
    QStringList members;
    for (std::ptrdiff_t i = 0; i < std::ssize(ids); ++i) {
        if (i <= shownAtEachEnd || i >= std::ssize(ids) - shownAtEachEnd)
            members << toQString(ids[i]);
        else if (i == shownAtEachEnd + 1)
            members << "…";
    }
    return (members + members.mid(0, 1)).join(" → ");
}

Diagnostic describe(const Project& project, const Clash& clash)
{
    const ProjectIndex index(project);
    if (clash.cause) {
        const QString root = mentionById(project, index, clash.cause->task);
        const QString why = Reasons(project, index, TaskTree(project, index), {}).sentence(*clash.cause);
        std::vector<std::string> waiting = clash.tasks;
        std::erase(waiting, clash.cause->task);
        const Task* task = findTask(project, index, clash.cause->task);
        const QString cause = waiting.empty() || (task && task->mustBePlanned())
                                  ? Wording::tr("%1 must be in the plan, but does not fit. %2").arg(root, why)
                                  : Wording::tr("%1 must be in the plan, but waits for %2, which does not fit. %3")
                                        .arg(mentionById(project, index, waiting.front()), root, why);
        return Diagnostic::error(cause, clashCure(project, clash.cause->reason));
    }
    if (clash.tasks.size() == 1) {
        const QString cause =
            clash.proven ? Wording::tr("%1 must be in the plan, but does not fit together with all that it waits for.")
                         : Wording::tr("%1 must be in the plan, but no way was found to fit it in.");
        return Diagnostic::error(cause.arg(mentionById(project, index, clash.tasks.front())),
                                 clashCure(project, Reason::TooLong));
    }
    const QString cause = clash.proven
                              ? Wording::tr("These required or pinned tasks do not fit together: %1.")
                              : Wording::tr("No way was found to fit these required or pinned tasks together: %1.");
    constexpr int named = 30;
    return Diagnostic::error(cause.arg(idList(clash.tasks, named)),
                             project.aim == Aim::Finish ? Wording::tr("Release one of them, or move its pin.")
                                                        : Wording::tr("Release one of them, or move the due date."));
}

QString describe(const Project& project, const ProjectIndex& index, const Violation& violation)
{
    using Kind = Violation::Kind;
    const QString task = mentionById(project, index, violation.task);
    switch (violation.kind) {
    case Kind::UnknownTask: return Wording::tr("%1 is in the plan, but not in the project.").arg(task);
    case Kind::PlannedTwice: return Wording::tr("%1 is planned twice.").arg(task);
    case Kind::DoneOrExcluded: return Wording::tr("%1 is planned, though it is done or excluded.").arg(task);
    case Kind::TooEarly: return Wording::tr("%1 starts earlier than it may.").arg(task);
    case Kind::TooLate: return Wording::tr("%1 ends after it is due.").arg(task);
    case Kind::OffItsPin: return Wording::tr("%1 does not start where it is pinned.").arg(task);
    case Kind::WrongDevice:
        if (violation.other.empty())
            return Wording::tr("%1 is planned, but not assigned.").arg(task);
        return Wording::tr("%1 cannot be done by %2.").arg(task, deviceById(project, index, violation.other));
    case Kind::WrongLength: return Wording::tr("%1 is not planned for as long as it takes.").arg(task);
    case Kind::Overlap: return Wording::tr("%1 overlaps %2.").arg(task, mentionById(project, index, violation.other));
    case Kind::BrokenLink: return brokenLinkSentence(project, index, violation);
    case Kind::RequiredLeftOut: return Wording::tr("%1 is required, but left out.").arg(task);
    case Kind::NotFinished: return Wording::tr("%1 is left out, but the aim is to finish everything.").arg(task);
    case Kind::WrongValue: return Wording::tr("The plan’s value is not the sum of its tasks’ values.");
    case Kind::WrongBound: return Wording::tr("The plan’s bound is below its value.");
    }
    return {};
}

QString describe(const Project& project, const Violation& violation)
{
    return describe(project, ProjectIndex(project), violation);
}

QString reasonLabel(const Project& project, Reason reason)
{
    switch (reason) {
    case Reason::Excluded: return Wording::tr("Excluded");
    case Reason::NoEstimate: return Wording::tr("No estimate");
    case Reason::NoDevice: return project.calendar ? Wording::tr("Nobody can do it") : Wording::tr("No device");
    case Reason::TooLong: return Wording::tr("Too long");
    case Reason::Blocked: return Wording::tr("Blocked");
    case Reason::Outvalued: return Wording::tr("Outvalued");
    }
    return {};
}

QString describe(const Project& project, const LeftOut& leftOut)
{
    const ProjectIndex index(project);
    const Plan none;
    return Reasons(project, index, TaskTree(project, index), project.plan ? *project.plan : none).sentence(leftOut);
}

QString qualityText(const Plan& plan)
{
    const auto gap = plan.gap();
    if (!gap || !hasWork(plan) || plan.finishBound)
        return {};
    if (plan.optimal())
        return Wording::tr("optimal");
    // Rounded up, since it is a promise.
    const double percent = std::max(0.1, std::ceil(*gap * 1000 - 1e-9) / 10);
    return Wording::tr("within %1 % of the best possible").arg(numberText(percent));
}

QString summaryLine(const Project& project, const Plan& plan)
{
    return summaryLine(project, summarize(project, plan), &plan);
}

QString summaryLine(const Project& project, const Summary& summary, const Plan* current)
{
    if (project.aim == Aim::Finish)
        return finishLine(project, summary, current);
    const QString done = valueText(summary.doneValue);
    if (hasEnded(project))
        return Wording::tr("Ended with %1 done · %Ln task(s) still open", nullptr, summary.openTasks).arg(done);
    const bool hasBegun = summary.doneTasks > 0;
    QStringList parts{hasBegun
                          ? Wording::tr("Value %1 done, %2 to go").arg(done, valueText(summary.value))
                          : Wording::tr("Value %1 of %2").arg(valueText(summary.value), valueText(summary.openValue))};
    if (current && current->expected && hasWork(*current))
        parts << (hasBegun ? Wording::tr("likely %1 in all") : Wording::tr("likely %1"))
                     .arg(roughValueText(*current->expected + summary.doneValue + summary.value - current->value));
    const QString busy = project.calendar ? Wording::tr("team %1 busy") : Wording::tr("devices %1 busy");
    parts << (hasBegun ? Wording::tr("%1 of %Ln open task(s)", nullptr, summary.openTasks)
                       : Wording::tr("%1 of %Ln task(s)", nullptr, summary.openTasks))
                 .arg(numberText(summary.plannedTasks));
    if (summary.lateTasks > 0)
        parts << Wording::tr("%Ln late, at a cost of %1", "tasks", summary.lateTasks).arg(valueText(summary.lateCost));
    parts << busy.arg(percentText(summary.team.share())) << (current ? qualityText(*current) : QString());
    parts.removeAll(QString());
    return parts.join(" · ");
}

QString describe(const PlanDifference& difference)
{
    return withMoves(difference.value == 0 ? Wording::tr("Same value")
                                           : Wording::tr("%1 value").arg(valueChangeText(difference.value)),
                     difference);
}

QString describe(const Project& project, const PlanDifference& difference, Ticks finishBefore)
{
    const Ticks finish = project.plan->finish();
    const bool allStillFits =
        difference.value == 0 && project.plan->leftOut.empty() && difference.in.empty() && difference.out.empty();
    if (project.aim != Aim::Finish && !(allStillFits && finish != finishBefore))
        return describe(difference);
    if (finish == finishBefore)
        return withMoves(Wording::tr("Same finish"), difference);
    return withMoves((finish < finishBefore ? Wording::tr("Ends %1 earlier") : Wording::tr("Ends %1 later"))
                         .arg(distanceText(project, finish, finishBefore)),
                     difference);
}

QString aimLabel(Aim aim)
{
    return aim == Aim::Finish ? Wording::tr("Everything, as early as possible")
                              : Wording::tr("What fits by the due date");
}

} // namespace timebox
