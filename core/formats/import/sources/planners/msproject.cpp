#include "core/formats/import/sources/planners/mspresources.h"
#include "core/formats/import/sources/sources.h"

namespace timebox::importing {

namespace {

constexpr Vocabulary msProjectWords{
    .item = "Task",
    .passedOver =
        // The program's settings.
    "SaveVersion BuildNumber Project/UID Project/Name GUID Author Revision CreationDate CreateDate LastSaved "
    "ScheduleFromStart FYStartDate CriticalSlackLimit CurrencyDigits CurrencySymbol CurrencyCode "
    "CurrencySymbolPosition MinutesPerWeek DaysPerMonth DefaultTaskType DefaultFixedCostAccrual DefaultStandardRate "
    "DefaultOvertimeRate Project/DurationFormat WorkFormat EditableActualCosts HonorConstraints EarnedValueMethod "
    "InsertedProjectsLikeSummary MultipleCriticalPaths NewTasksEffortDriven NewTasksEstimated SplitsInProgressTasks "
    "SpreadActualCost SpreadPercentComplete TaskUpdatesResource FiscalYearStart WeekStartDay MoveCompletedEndsBack "
    "MoveRemainingStartsBack MoveRemainingStartsForward MoveCompletedEndsForward BaselineForEarnedValue "
    "AutoAddNewResourcesAndTasks CurrentDate MicrosoftProjectServerURL Autolink NewTaskStartDate NewTasksAreManual "
    "DefaultTaskEVMethod ProjectExternallyEdited ExtendedCreationDate ActualsInSync RemoveFileProperties "
    "AdminProject UpdateManuallyScheduledTasksWhenEditingLinks KeepTaskOnNearestWorkingTimeWhenMadeAutoScheduled "
    "AgileMode SprintLength SprintCreationThroughDate BoardColumns WBSMasks Views Filters Groups Tables Maps Reports "
    "Drawings DataLinks VBAProjects "
    // Looks, and how the program schedules.
    "Task/Type EffortDriven Estimated Recurring HideBar Rollup DisplayAsSummary LevelAssignments LevelingCanSplit "
    "CanLevel LevelingDelayFormat IgnoreResourceCalendar IsPublished IsSubprojectReadOnly FixedCostAccrual AccrueAt "
    "StandardRateFormat OvertimeRateFormat Initials Phonetics WorkGroup BookingType IsGeneric IsEnterprise ValueGUID "
    "ExtendedAttribute/DurationFormat HasFixedRateUnits FixedMaterial RateScale CostRateTable Confirmed "
    "ResponsePending UpdateNeeded LinkedFields Resource/ID Assignment/UID "
    // What it works out from the rest.
    "WBS WBSLevel OutlineNumber Summary Critical Start Resource/Finish Assignment/Finish EarlyStart EarlyFinish "
    "LateStart LateFinish FreeSlack TotalSlack StartSlack FinishSlack ManualStart ManualFinish ManualDuration "
    "StartText FinishText DurationText PreLeveledStart PreLeveledFinish LevelingDelay Stop Resume ResumeValid "
    "OverAllocated Overallocated PeakUnits RegularWork PercentWorkComplete ActualStart ActualFinish ActualDuration "
    "ActualWork ActualWorkProtected Resource/Work Resource/RemainingWork Assignment/Milestone RemainingCost ActualCost "
    "Resource/Cost Assignment/Cost StartVariance FinishVariance WorkVariance CostVariance ACWP BCWP BCWS CV SV VAC "
    "TimephasedData Rates",
    .blanks = "-1 PT0H0M0S"};

constexpr int mspUsualPriority = 500;

QString mspPriority(int priority)
{
    constexpr int wideStep = 300;
    static const QStringList words{"Lowest", "Low", "Medium", "High", "Highest"};
    const int above = priority - mspUsualPriority;
    return words[2 + (above > 0) + (above >= wideStep) - (above < 0) - (above <= -wideStep)];
}

/// The formats of a time come in pairs: minutes are 3, elapsed minutes 4, and so on to months. Percent is 19, and an
/// uncertain time has 32 more.
struct TimeFormat {
    explicit TimeFormat(int number) : unit(number % 32) {}

    bool isPercent() const { return unit == 19 || unit == 20; }
    bool isElapsed() const { return unit >= 4 && unit <= 12 && unit % 2 == 0; }

    int unit;
};

/// The project's finish, or else the latest of its tasks.
std::optional<Moment> mspEnd(const Element& project)
{
    QString latest;
    for (const Element& task : project[u"Tasks"].all(u"Task"))
        latest = std::max(latest, task.text(u"Finish"));
    const auto stated = plannerMoment(project.text(u"FinishDate"));
    return stated ? stated : plannerMoment(latest);
}

class MsProjectReader {
public:
    MsProjectReader(const Element& project, ImportContext& context)
        : m_project(project), m_end(mspEnd(project)),
          m_horizon(plannerMoment(project.text(u"StartDate")), m_end, context), m_calendars(project, m_horizon),
          m_fields(project), m_outline("Microsoft Project", project.text(u"Title"), m_calendars.team(), context),
          m_resources(project, m_fields, m_calendars, m_horizon, m_outline)
    {
    }

    Source read()
    {
        std::vector<const Element*> tasks;
        for (const Element& task : m_project[u"Tasks"].all(u"Task")) {
            if (task.flag(u"IsNull") || (task.text(u"UID") == u"0" && task.integer(u"OutlineLevel") == 0)) {
                task.dismiss(); // A blank row, or the summary of the whole project.
                continue;
            }
            tasks.push_back(&task);
            m_lengths.insert(task.text(u"UID"), lengthOf(task));
            m_hasPriorities = priorityOf(task) != mspUsualPriority || m_hasPriorities;
        }
        m_outline.checkDefaults(std::ssize(tasks), m_fields.defaultCount());
        for (std::size_t at = 0; at < tasks.size(); ++at)
            readTask(*tasks[at], at + 1 < tasks.size() && levelOf(*tasks[at + 1]) > levelOf(*tasks[at]));
        return m_outline.finish(m_end, m_project.unread(msProjectWords) + m_resources.unread());
    }

private:
    static int levelOf(const Element& task) { return std::max(1, task.integer(u"OutlineLevel")); }
    static int priorityOf(const Element& task) { return task.integer(u"Priority", mspUsualPriority); }
    static bool isElapsed(const Element& task) { return TimeFormat(task.integer(u"DurationFormat")).isElapsed(); }

    /// In working hours.
    double lengthOf(const Element& task) const
    {
        const double hours = mspHours(task, u"Duration").value_or(0);
        return isElapsed(task) ? workingHoursIn(hours, m_outline.week()) : hours;
    }

    void readTask(const Element& element, bool isSummary)
    {
        OutlineTask& task = m_outline.addTask();
        if (const int row = element.integer(u"ID"); row > 0)
            task.row = row;
        task.key = element.text(u"UID");
        task.name = element.text(u"Name");
        task.level = levelOf(element);
        task.percent = element.text(u"PercentComplete");
        task.priority = m_hasPriorities ? mspPriority(priorityOf(element)) : QString();
        task.inactive = element[u"Active"].exists() && !element.flag(u"Active");
        task.custom = m_fields.custom(element);
        readWork(element, isSummary, task);
        readConstraint(element, task);
        readLinks(element, task);
        readOwnFields(element, task);
        if (element.flag(u"ExternalTask"))
            makeExternal(element, task);
        else if (element.flag(u"Manual") && !isSummary && !task.pinnedAt)
            m_outline.note(ImportText::tr("Tasks that were scheduled by hand are planned anew: %1."), task.name);
    }

    void readWork(const Element& element, bool isSummary, OutlineTask& task)
    {
        const std::optional<double> duration = mspHours(element, u"Duration");
        const std::optional<double> durationLeft = mspHours(element, u"RemainingDuration");
        const std::optional<double> work = mspHours(element, u"Work");
        const std::optional<double> workLeft = mspHours(element, u"RemainingWork");
        const bool isMarked = element.flag(u"Milestone");
        const std::vector<MspAssignment>& assigned = m_resources.assignedTo(task.key);
        MspAssignment sum{.units = 0};
        for (const MspAssignment& each : assigned)
            sum = {{}, sum.units + each.units, sum.work + each.work, sum.remaining + each.remaining};
        for (const MspAssignment& each : assigned)
            task.people.push_back({each.person, sum.remaining > 0 ? each.remaining
                                                : sum.work > 0    ? each.work
                                                                  : each.units});

        const double load = sum.units > 0 ? sum.units : 1;
        if (isSummary) { // Its own figures add up the tasks below it.
            task.work = sum.work > 0 ? std::optional(sum.work) : std::nullopt;
            task.remaining = sum.remaining > 0 ? std::optional(sum.remaining) : std::nullopt;
        } else if (isElapsed(element) && duration > 0.0 && (!(work > 0.0) || *work >= *duration * load)) {
            task.wait = duration;
            if (!std::exchange(task.people, {}).empty())
                m_outline.note(
                    ImportText::tr("These tasks last an elapsed time, so they are waits that take nobody: %1."),
                    task.name);
        } else if (work > 0.0) {
            task.work = work;
            task.remaining = workLeft;
        } else if (duration) {
            task.work = *duration * load;
            task.remaining = durationLeft ? std::optional(*durationLeft * load) : std::nullopt;
        }
        task.milestone = !isSummary && !task.wait && (isMarked || task.work == 0.0);
    }

    /// A constraint on the end that a project has no limit for is moved to the other end by the task's length.
    void readConstraint(const Element& element, OutlineTask& task)
    {
        using enum mspdi::Constraint;
        const TeamCalendar& team = m_outline.team();
        const auto type = static_cast<mspdi::Constraint>(element.integer(u"ConstraintType"));
        const auto date = plannerMoment(element.text(u"ConstraintDate"));
        const double length = m_lengths.value(task.key);
        if (type == AsLateAsPossible)
            m_outline.note(ImportText::tr("These tasks are planned like any other, and not as late as possible: %1."),
                           task.name);
        if (date && type == MustStartOn)
            task.pinnedAt = team.moment(*date, false);
        if (date && type == MustFinishOn)
            task.pinnedAt = team.moved(*date, -length, false);
        if (date && type == StartNoEarlierThan && date != plannerMoment(m_fields.own(element, mspdi::plannedStart)))
            task.notBefore = team.moment(*date, false);
        if (date && type == FinishNoEarlierThan)
            task.notBefore = team.moved(*date, -length, false);
        if (date && type == StartNoLaterThan)
            task.finishBy = team.moved(*date, length, true);
        if (date && type == FinishNoLaterThan)
            task.finishBy = team.moment(*date, true);
        if (const auto stated = plannerMoment(element.text(u"Deadline"))) {
            const auto order = [](Moment end) {
                return std::pair(end.date, 60 * end.minutes.value_or(24 * 60) + end.seconds);
            };
            const Moment deadline = team.moment(*stated, true);
            task.finishBy = std::ranges::min(task.finishBy.value_or(deadline), deadline, {}, order);
        }
    }

    void readLinks(const Element& element, OutlineTask& task)
    {
        for (const Element& link : element.all(u"PredecessorLink")) {
            const QString before = link.text(u"PredecessorUID");
            const auto type = static_cast<std::size_t>(link.integer(u"Type", 1));
            const TimeFormat format(link.integer(u"LagFormat"));
            const double lag = link.number(u"LinkLag");
            double hours = format.isPercent() ? lag / 100 * m_lengths.value(before) : lag / mspdi::lagsPerHour;
            if (format.isElapsed())
                hours = std::copysign(workingHoursIn(std::abs(hours), m_outline.week()), hours);
            if (lag != 0 && (format.isPercent() || format.isElapsed()))
                m_outline.note(ImportText::tr("Lags in percent or in elapsed time become working hours, before: %1."),
                               task.name);
            task.after.push_back(
                {before, type < mspdi::linkTypes.size() ? mspdi::linkTypes[type] : LinkType::FinishStart, hours});
            link.dismiss(); // The rest says which project the other task is from.
        }
    }

    void readOwnFields(const Element& element, OutlineTask& task)
    {
        const auto own = [&](mspdi::Field field) { return m_fields.own(element, field); };
        task.id = own(mspdi::taskId);
        task.ownCells = {{"Value", own(mspdi::value)},
                         {"Late cost", own(mspdi::lateCost)},
                         {"Skill", own(mspdi::skill)},
                         {"Feature", own(mspdi::feature)},
                         {"Required", own(mspdi::required) == u"1" ? "yes" : ""},
                         {"Under way", own(mspdi::underWay) == u"1" ? "yes" : ""}};
        if (const auto earliest = plannerMoment(own(mspdi::notBefore)); earliest && !task.notBefore)
            task.notBefore = m_outline.team().moment(*earliest, false);
        if (task.people.size() != 1)
            return;
        const double factor = m_resources.factor(task.people.front().person, own(mspdi::skill));
        for (std::optional<double>* hours : {&task.work, &task.remaining})
            if (*hours && factor != 1) // Down, as the export rounds.
                **hours = std::floor(**hours / factor * 1e4 + 1e-3) / 1e4;
        if (task.people.front().person == own(mspdi::plannedFor).simplified())
            task.people.clear();
    }

    /// Another project's task is no work of this team, which only waits for its end.
    void makeExternal(const Element& element, OutlineTask& task)
    {
        const auto end = plannerMoment(element.text(u"Finish"));
        task = {.row = task.row,
                .key = task.key,
                .name = task.name,
                .level = task.level,
                .work = 0,
                .percent = task.percent,
                .milestone = true,
                .notBefore = end ? std::optional(m_outline.team().moment(*end, false)) : std::nullopt,
                .after = task.after};
        m_outline.note(
            ImportText::tr("Tasks of other projects are milestones at their ends, and no work of this team: %1."),
            task.name);
        element.dismiss();
    }

    const Element& m_project;
    std::optional<Moment> m_end;
    Horizon m_horizon;
    MspCalendars m_calendars;
    MspFields m_fields;
    Outline m_outline;
    MspResources m_resources;
    QHash<QString, double> m_lengths;
    bool m_hasPriorities = false;
};

} // namespace

Source readMsProject(const QByteArray& text, ImportContext& context)
{
    const Element project = Element::fromXml(text, msProjectWords, context);
    return MsProjectReader(project, context).read();
}

} // namespace timebox::importing
