#include "core/formats/answertext.h"

#include "core/formats/text.h"
#include "core/formats/timetext.h"
#include "core/formats/wording.h"
#include "core/model/calendar.h"

#include <QCoreApplication>
#include <QStringList>

namespace timebox {

namespace {

struct AnswerText {
    Q_DECLARE_TR_FUNCTIONS(AnswerText)

public:
    /// Working days from one day up, and otherwise hours.
    static QString length(const Project& project, Ticks time)
    {
        time = std::abs(time);
        if (!project.calendar || time < project.calendar->dayLength)
            return hoursText(project, time);
        const Ticks tenths = (10 * time + project.calendar->dayLength / 2) / project.calendar->dayLength;
        if (tenths % 10 == 0 || tenths > 100)
            return tr("%Ln working day(s)", nullptr, static_cast<int>((tenths + 5) / 10));
        return tr("%1 working days", "a fraction, such as 1.5").arg(numberText(static_cast<double>(tenths) / 10));
    }

    static QString day(const Project& project, Ticks end)
    {
        return project.calendar ? dateText(WorkingDays(*project.calendar).endDate(end)) : endText(project, end);
    }

    static QString lateness(const Project& project, Ticks change)
    {
        return change == 0  ? QString()
               : change < 0 ? tr("Tasks would miss their deadlines by %1 less in all.").arg(length(project, change))
                            : tr("Tasks would miss their deadlines by %1 more in all.").arg(length(project, change));
    }

    static QString joined(QStringList sentences)
    {
        sentences.removeAll(QString());
        return sentences.join(u' ');
    }

    static QString valuePrice(Value before, Value after)
    {
        if (before == after)
            return tr("Forcing it in costs nothing: the value stays %1.").arg(valueText(after));
        return (after < before ? tr("Forcing it in costs %1: the value falls from %2 to %3.")
                               : tr("Forcing it in gains %1: the value rises from %2 to %3."))
            .arg(valueText(abs(after - before)), valueText(before), valueText(after));
    }

    static QString finishPrice(const Project& project, const Plan& plan, const Plan& forced)
    {
        const QString finish = forced.finish() == plan.finish()
                                   ? tr("Forcing it in does not move the finish.")
                                   : tr("Forcing it in moves the finish from %1 to %2.")
                                         .arg(endText(project, plan.finish()), endText(project, forced.finish()));
        return joined({finish, lateness(project, forced.lateness - plan.lateness)});
    }

    /// Where the search does not go by the value on paper, the two can point in opposite directions.
    static QString deliveryPrice(const Plan& plan, const Explanation& found)
    {
        const bool isLikely = found.measure == Measure::Expected;
        const QString size = valueText(abs(found.gain));
        QStringList sentences;
        if (isLikely && found.gain < 0 && found.pushedOut.empty())
            sentences << tr("It fits on paper, but the gap protects other work when estimates are off.");
        if (found.gain == 0)
            sentences << (isLikely ? tr("Forcing it in leaves the likely value as it is.")
                                   : tr("Forcing it in leaves the value by the average sprint’s end as it is."));
        else if (found.gain < 0)
            sentences << (isLikely ? tr("Forcing it in costs %1 of the likely value.")
                                   : tr("Forcing it in costs %1 of the value by the average sprint’s end."))
                             .arg(size);
        else
            sentences << (isLikely ? tr("Forcing it in adds %1 to the likely value.")
                                   : tr("Forcing it in adds %1 to the value by the average sprint’s end."))
                             .arg(size);
        if (found.forced->value != plan.value)
            sentences << tr("On paper, the value goes from %1 to %2.")
                             .arg(valueText(plan.value), valueText(found.forced->value));
        return joined(sentences);
    }

    static QString noWay(const Project& project, const std::string& task, const Explanation& found)
    {
        if (found.leftOut && found.leftOut->reason == Reason::NoEstimate)
            return tr("Enter an estimate, and it can be planned.");
        const Clash clash = found.clash.value_or(Clash());
        std::vector<std::string> others = clash.tasks;
        std::erase(others, task);
        if (!clash.proven)
            return others.empty() ? tr("No way found to force it in.")
                                  : tr("No way found to force it in beside these required or pinned tasks: %1.")
                                        .arg(idList(others));
        if (clash.cause && clash.cause->task != task)
            return tr("It does not fit, because of %1. %2")
                .arg(toQString(clash.cause->task), describe(project, *clash.cause));
        if (clash.cause && found.leftOut && clash.cause->reason != found.leftOut->reason)
            return tr("It does not fit, even if forced in. %1").arg(describe(project, *clash.cause));
        return others.empty() ? tr("It does not fit, even if forced in.")
                              : tr("It does not fit beside these required or pinned tasks: %1.").arg(idList(others));
    }

    static QString anotherSentence(const Project& project, const QString& name, FinishChange change)
    {
        const QString finish =
            change.finish == 0 ? tr("One more like %1 would not move the finish.").arg(name)
            : change.finish < 0
                ? tr("With one more like %1, all would be done %2 sooner.").arg(name, length(project, change.finish))
                : tr("With one more like %1, all would be done %2 later.").arg(name, length(project, change.finish));
        return joined({finish, lateness(project, change.lateness)});
    }

    static QString withoutSentence(const Project& project, const QString& name, const DeviceWorth& worth)
    {
        if (project.aim != Aim::Finish)
            return (worth.indispensable
                        ? tr("Without %1, the required tasks would not all fit, and the value would fall by %2.")
                        : tr("Without %1, the value would fall by %2."))
                .arg(name, valueText(-worth.without));
        if (worth.indispensable)
            return tr("Without %1, some of the work could not be done.").arg(name);
        const QString finish =
            worth.finishWithout.finish <= 0
                ? tr("Without %1, all would be done no later.").arg(name)
                : tr("Without %1, all would be done %2 later.").arg(name, length(project, worth.finishWithout.finish));
        return joined({finish, lateness(project, worth.finishWithout.lateness)});
    }

    static QString nameOf(const Project& project, const DeviceWorth& worth)
    {
        return toQString(std::ranges::find(project.devices, worth.device, &Device::id)->label()).simplified();
    }

    static QString finishAnswer(const Project& project, const DeviceWorth& best)
    {
        if (best.withAnother == FinishChange())
            return project.calendar ? tr("One more person like any of these would not bring the finish forward.")
                                    : tr("One more device like any of these would not bring the finish forward.");
        return joined(
            {best.scarceSkill.empty() ? QString() : tr("“%1” is the scarce skill.").arg(toQString(best.scarceSkill)),
             anotherSentence(project, nameOf(project, best), best.withAnother)});
    }

    /// `team` is sorted by what they would add.
    static QString valueAnswer(const Project& project, const std::vector<DeviceWorth>& team)
    {
        constexpr double leastLoadOfABottleneck = 0.7;
        const DeviceWorth& best = team.front();
        const QString name = nameOf(project, best);
        const QString gain = valueText(best.extraDay);
        if (best.extraDay == 0)
            return project.calendar ? tr("No one person’s extra day would add any value.")
                                    : tr("No one device’s extra day would add any value.");
        if (!best.scarceSkill.empty())
            return tr("“%1” is the scarce skill: one more day of %2 would add %3.")
                .arg(toQString(best.scarceSkill), name, gain);
        if (best.load < leastLoadOfABottleneck)
            return tr("%1 has idle time, but one more day at the right time would add %2.").arg(name, gain);
        if (team.size() > 1 && team[1].extraDay == best.extraDay)
            return tr("There is no single bottleneck: one more day of %1 or of %2 would add %3.")
                .arg(name, nameOf(project, team[1]), gain);
        return tr("%1 is the bottleneck: one more day would add %2.").arg(name, gain);
    }
};

} // namespace

QString priceText(const Project& project, const Plan& plan, const std::string& task, const Explanation& explanation)
{
    const std::optional<Plan>& forced = explanation.forced;
    QString price = !forced                                  ? AnswerText::noWay(project, task, explanation)
                    : explanation.measure == Measure::Value  ? AnswerText::valuePrice(plan.value, forced->value)
                    : explanation.measure == Measure::Finish ? AnswerText::finishPrice(project, plan, *forced)
                                                             : AnswerText::deliveryPrice(plan, explanation);
    const auto own = std::ranges::find(project.tasks, task, &Task::id);
    if (!explanation.afterwards || own == project.tasks.end() ||
        *explanation.afterwards <= std::min(project.due, own->finishBy.value_or(project.due)))
        return price;
    return price + u' ' +
           AnswerText::tr("If it may be late, it can be done by %1 with the plan as it is.")
               .arg(dueText(project, *explanation.afterwards));
}

QString delayText(const Project& project, Ticks change)
{
    return change == 0 ? numberText(0) : (change > 0 ? "+" : "−") + AnswerText::length(project, change);
}

QString gainHeading(const Project& project)
{
    return project.aim == Aim::Finish ? AnswerText::tr("One more") : AnswerText::tr("Extra day");
}

QString lossHeading()
{
    return AnswerText::tr("Without");
}

QString gainText(const Project& project, const DeviceWorth& worth)
{
    return project.aim == Aim::Finish ? delayText(project, worth.withAnother.finish) : valueChangeText(worth.extraDay);
}

QString lossText(const Project& project, const DeviceWorth& worth)
{
    if (project.aim != Aim::Finish)
        return valueChangeText(worth.without);
    return worth.indispensable ? AnswerText::tr("never done") : delayText(project, worth.finishWithout.finish);
}

QString describe(const Project& project, const QString& name, const DeviceWorth& worth)
{
    const QString gain = valueText(worth.extraDay);
    return AnswerText::joined(
        {project.aim == Aim::Finish ? AnswerText::anotherSentence(project, name, worth.withAnother)
         : worth.extraDate
             ? AnswerText::tr("One more day of %1, on %2, would add %3.").arg(name, dateText(*worth.extraDate), gain)
             : AnswerText::tr("One more day of %1 would add %2.").arg(name, gain),
         AnswerText::withoutSentence(project, name, worth),
         worth.handedOver == 0
             ? QString()
             : AnswerText::tr("Others would take over %Ln pinned task(s).", nullptr, worth.handedOver)});
}

QString teamAnswer(const Project& project, std::vector<DeviceWorth> team)
{
    if (project.devices.empty())
        return project.calendar ? AnswerText::tr("The team has nobody in it yet.")
                                : AnswerText::tr("The project has no devices yet.");
    if (team.empty())
        return {};
    std::ranges::stable_sort(team, &DeviceWorth::helpsMoreThan);
    const bool handsOver = std::ranges::any_of(team, [](const DeviceWorth& worth) { return worth.handedOver > 0; });
    return AnswerText::joined(
        {project.aim == Aim::Finish ? AnswerText::finishAnswer(project, team.front())
                                    : AnswerText::valueAnswer(project, team),
         handsOver ? AnswerText::tr("“Without” hands pinned tasks to others who can do them.") : QString()});
}

QString finishRiskText(const Project& project, Ticks planned, Ticks likely, Ticks safe)
{
    return AnswerText::tr("On paper, all is done by %1. Expect %2 with a chance of 50 %, and %3 with a chance of 85 %.")
        .arg(AnswerText::day(project, planned), AnswerText::day(project, likely), AnswerText::day(project, safe));
}

} // namespace timebox
