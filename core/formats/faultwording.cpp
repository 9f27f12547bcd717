// The part of wording.h that puts the faults of a project in words.
#include "core/formats/text.h"
#include "core/formats/timetext.h"
#include "core/formats/wording.h"

#include <QCoreApplication>

namespace timebox {

namespace {

class FaultWording {
    Q_DECLARE_TR_FUNCTIONS(FaultWording)

public:
    FaultWording(const Project& project, const Fault& fault)
        : m_project(project), m_fault(fault), m_name(fault.names.empty() ? QString() : toQString(fault.names.front()))
    {
        if (fault.task >= 0)
            m_subject = mention(project.tasks[fault.task]);
        else if (fault.device >= 0)
            m_subject = toQString(project.devices[fault.device].label());
    }

    Diagnostic diagnostic() const
    {
        using Kind = Fault::Kind;
        switch (m_fault.kind) {
        case Kind::EmptyId: return emptyId();
        case Kind::RepeatedId: return repeatedId();
        case Kind::UnknownTask:
            if (m_fault.field == Field::Parent)
                return Diagnostic::error(tr("%1 is a part of the unknown task “%2”.").arg(m_subject, m_name),
                                         tr("Correct the id, or clear the parent."));
            return Diagnostic::error(tr("%1 waits for the unknown task “%2”.").arg(m_subject, m_name),
                                     tr("Correct the id, or remove the link."));
        case Kind::ParentHasWork:
            return Diagnostic::error(tr("%1 has parts, and so can have no hours of its own.").arg(m_subject),
                                     tr("Move its hours into one more part."));
        case Kind::LinkFromParentStart:
            return Diagnostic::error(
                tr("%1 is linked to the start of “%2”, which has parts and so only a finish.").arg(m_subject, m_name),
                tr("Link it to that task’s finish, or to the start of one of its parts."));
        case Kind::UnknownDevice: return unknownDevice();
        case Kind::Cycle: return cycle();
        case Kind::Negative: return Diagnostic::error(negative(), tr("Enter 0 or more."));
        case Kind::OutOfRange: return outOfRange();
        case Kind::OverLimit: return overLimit();
        case Kind::RequiredAndExcluded:
            return Diagnostic::warning(tr("%1 is both required (or pinned) and excluded.").arg(m_subject),
                                       tr("Clear one of the two."));
        case Kind::NobodyHasSkill:
            return Diagnostic::warning((m_project.calendar ? tr("%1 needs the skill “%2”, which nobody has.")
                                                           : tr("%1 needs the skill “%2”, which no device has."))
                                           .arg(m_subject, m_name),
                                       tr("Check its spelling, or add the skill."));
        case Kind::DaysOffWithoutCalendar:
            return Diagnostic::warning(tr("The days off of %1 have no effect without a calendar.").arg(m_subject),
                                       tr("Give the project a start date."));
        }
        return {};
    }

private:
    Diagnostic emptyId() const
    {
        const QString cause = m_fault.task >= 0    ? tr("Task number %1 has no id.")
                              : m_project.calendar ? tr("Person number %1 has no id.")
                                                   : tr("Device number %1 has no id.");
        return Diagnostic::error(cause.arg(std::max(m_fault.task, m_fault.device) + 1), tr("Give it one."));
    }

    Diagnostic repeatedId() const
    {
        const QString cause = m_fault.task >= 0    ? tr("The id “%1” is repeated: two tasks have it.")
                              : m_project.calendar ? tr("The id “%1” is repeated: two people have it.")
                                                   : tr("The id “%1” is repeated: two devices have it.");
        const std::string& id =
            m_fault.task >= 0 ? m_project.tasks[m_fault.task].id : m_project.devices[m_fault.device].id;
        return Diagnostic::error(cause.arg(toQString(id)), tr("Give each an id of its own."));
    }

    Diagnostic unknownDevice() const
    {
        const QString cause =
            m_fault.field == Field::Durations  ? tr("%1 has a duration for “%2”, which is an unknown id.")
            : m_fault.field == Field::PinnedTo ? tr("%1 is pinned to “%2”, which is an unknown id.")
                                               : tr("%1 was started by “%2”, which is an unknown id.");
        return Diagnostic::error(cause.arg(m_subject, m_name),
                                 m_project.calendar ? tr("Correct the id, or add the person to the team.")
                                                    : tr("Correct the id, or add the device."));
    }

    Diagnostic cycle() const
    {
        if (m_fault.field == Field::Parent)
            return Diagnostic::error(
                tr("A cycle of parents, each task a part of the next: %1.").arg(cycleText(m_fault.names)),
                tr("Clear the parent of one of them."));
        if (m_fault.names.size() == 1)
            return Diagnostic::error(tr("%1 waits for itself, which is a cycle.").arg(m_subject),
                                     tr("Remove the link."));
        return Diagnostic::error(
            tr("A cycle of %n task(s), each waiting for the next: %1.", nullptr, static_cast<int>(m_fault.names.size()))
                .arg(cycleText(m_fault.names)),
            tr("Remove one of these links."));
    }

    QString negative() const
    {
        switch (m_fault.field) {
        case Field::Value: return tr("%1 has a negative value.").arg(m_subject);
        case Field::Estimate: return tr("%1 has a negative estimate.").arg(m_subject);
        case Field::Durations: return tr("%1 has a negative duration for “%2”.").arg(m_subject, m_name);
        case Field::PinnedAt: return tr("%1 is pinned at a negative time, before the plan starts.").arg(m_subject);
        case Field::NotBefore: return tr("%1 has a negative “not before” time.").arg(m_subject);
        case Field::FinishBy: return tr("%1 has a negative “finish by” time.").arg(m_subject);
        case Field::LateCost: return tr("%1 has a negative cost of being late.").arg(m_subject);
        case Field::Today: return tr("“Today” is negative: it lies before the plan starts.");
        default: return tr("The due date is negative: it lies before the plan starts.");
        }
    }

    Diagnostic outOfRange() const
    {
        switch (m_fault.field) {
        case Field::DayLength:
            return Diagnostic::error(tr("The hours per day are out of range."), tr("Enter more than 0 and up to 24."));
        case Field::WorkingDays:
            return Diagnostic::error(tr("The calendar has no working days."),
                                     tr("Choose at least one day of the week."));
        case Field::SprintWeeks:
            return Diagnostic::error(tr("The length of a sprint is out of range."),
                                     tr("Enter from 1 to %1 weeks.").arg(limits::sprintWeeks));
        case Field::Busy:
            return Diagnostic::error(m_subject.isEmpty()
                                         ? tr("A busy time of the team does not end after it begins.")
                                         : tr("A busy time of %1 does not end after it begins.").arg(m_subject),
                                     tr("Enter two times of one day, such as 13:00 and 17:00."));
        case Field::After:
            return Diagnostic::error(tr("The lag of %1 after “%2” is out of range.").arg(m_subject, m_name),
                                     tr("Enter up to %1 hours, either way.").arg(numberText(toHours(limits::due))));
        case Field::Spread:
            return Diagnostic::error(m_subject.isEmpty() ? tr("The spread of the estimates is out of range.")
                                                         : tr("The spread of %1 is out of range.").arg(m_subject),
                                     tr("Enter a share from 0 to %1, such as 0.25.").arg(numberText(limits::spread)));
        case Field::Ratios:
            return Diagnostic::error(tr("A recorded ratio of actual to estimated hours is out of range."),
                                     tr("Enter numbers above 0; 2 took twice as long."));
        case Field::Availability:
            return Diagnostic::error(tr("The availability of %1 is out of range.").arg(m_subject),
                                     tr("Enter a share above 0 and up to 1 (100 %)."));
        case Field::Skills:
            return Diagnostic::error(tr("The factor of %1 for the skill “%2” is out of range.").arg(m_subject, m_name),
                                     tr("Enter a number above 0; 2 takes twice as long."));
        case Field::Progress:
            return Diagnostic::error(tr("The progress of %1 is out of range.").arg(m_subject),
                                     tr("Enter a share from 0 to below 1 (100 %), or mark the task as done."));
        default:
            return Diagnostic::error(tr("The effort of %1 is not a finite number.").arg(m_subject),
                                     tr("Enter its hours."));
        }
    }

    Diagnostic overLimit() const
    {
        if (m_fault.field == Field::Value)
            return Diagnostic::error(
                tr("The value of %1 is above the limit of %2.").arg(m_subject, valueText(limits::taskValue)),
                tr("Count value in a larger unit."));
        if (m_fault.field == Field::LateCost)
            return Diagnostic::error(tr("The cost of being late of %1 is above the limit of %2.")
                                         .arg(m_subject, valueText(limits::taskValue)),
                                     tr("Count value in a larger unit."));
        return describeLimit(m_fault.field);
    }

    const Project& m_project;
    const Fault& m_fault;
    QString m_name;
    QString m_subject;
};

} // namespace

Diagnostic describeLimit(Field field)
{
    const auto beyond = [](const QString& cause, double limit) {
        return Diagnostic::error(cause.arg(numberText(limit)),
                                 FaultWording::tr("Split the project into smaller ones."));
    };
    switch (field) {
    case Field::Tasks: return beyond(FaultWording::tr("There are more tasks than the limit of %1."), limits::tasks);
    case Field::After: return beyond(FaultWording::tr("There are more links than the limit of %1."), limits::links);
    case Field::Devices:
        return beyond(FaultWording::tr("There are more people or devices than the limit of %1."), limits::devices);
    case Field::Finish:
        return beyond(FaultWording::tr("No plan was found that finishes everything within the limit of %1 hours."),
                      toHours(limits::due));
    default: return beyond(FaultWording::tr("The due date is beyond the limit of %1 hours."), toHours(limits::due));
    }
}

Diagnostic describe(const Project& project, const Fault& fault)
{
    Diagnostic diagnostic = FaultWording(project, fault).diagnostic();
    diagnostic.severity = fault.isError() ? Diagnostic::Severity::Error : Diagnostic::Severity::Warning;
    return diagnostic;
}

Diagnostics describe(const Project& project, const std::vector<Fault>& faults)
{
    Diagnostics diagnostics;
    for (const Fault& fault : faults)
        diagnostics.push_back(describe(project, fault));
    return diagnostics;
}

} // namespace timebox
