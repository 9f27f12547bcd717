#include "core/model/validation.h"

#include "core/model/links.h"

#include <algorithm>
#include <set>

namespace timebox {

namespace {

class Validator {
public:
    Validator(const Project& project, const ProjectIndex& index, const TaskTree& tree)
        : m_project(project), m_index(index), m_tree(tree)
    {
    }

    std::vector<Fault> run()
    {
        checkSize();
        if (!m_faults.empty())
            return m_faults;
        checkTimes();
        checkDevices();
        for (m_task = 0; m_task < std::ssize(m_project.tasks); ++m_task)
            checkTask(m_project.tasks[m_task]);
        checkCycles();
        return m_faults;
    }

    /// For a project within the limits and without cycles, in which no other task has a fault.
    std::vector<Fault> runOn(const std::set<int>& tasks)
    {
        checkTimes();
        checkDevices();
        for (const int task : tasks) {
            m_task = task;
            checkTask(m_project.tasks[task]);
        }
        return m_faults;
    }

private:
    using Kind = Fault::Kind;

    void report(bool holds, Kind kind, Field field, const std::string& name = {})
    {
        if (holds)
            m_faults.push_back({kind, field, m_task, m_device,
                                name.empty() ? std::vector<std::string>() : std::vector<std::string>{name}});
    }

    void checkHours(double hours, Field field, const std::string& name = {})
    {
        report(hours < 0, Kind::Negative, field, name);
        report(!std::isfinite(hours), Kind::OutOfRange, field, name);
    }

    void checkDeviceId(const std::string& id, Field field)
    {
        report(!id.empty() && m_index.device(id) < 0, Kind::UnknownDevice, field, id);
    }

    void checkSize()
    {
        std::size_t links = 0;
        for (const Task& task : m_project.tasks)
            links += task.after.size();
        report(m_project.tasks.size() > limits::tasks, Kind::OverLimit, Field::Tasks);
        report(m_project.devices.size() > limits::devices, Kind::OverLimit, Field::Devices);
        report(links > limits::links, Kind::OverLimit, Field::After);
        report(m_project.due > limits::due, Kind::OverLimit, Field::Due);
    }

    void checkTimes()
    {
        report(m_project.due < 0, Kind::Negative, Field::Due);
        report(m_project.today < 0, Kind::Negative, Field::Today);
        if (const auto& calendar = m_project.calendar) {
            report(calendar->dayLength <= 0 || calendar->dayLength > 24 * ticksPerHour, Kind::OutOfRange,
                   Field::DayLength);
            report(calendar->workingDays.none(), Kind::OutOfRange, Field::WorkingDays);
            report(calendar->sprintWeeks < 0 || calendar->sprintWeeks > limits::sprintWeeks, Kind::OutOfRange,
                   Field::SprintWeeks);
            checkBusy(calendar->busy);
        }
        checkSpread(m_project.spread);
        report(!std::ranges::all_of(m_project.ratios, [](double ratio) { return ratio > 0 && std::isfinite(ratio); }),
               Kind::OutOfRange, Field::Ratios);
    }

    void checkSpread(std::optional<double> spread)
    {
        report(spread && !(*spread >= 0 && *spread <= limits::spread), Kind::OutOfRange, Field::Spread);
    }

    void checkBusy(const std::vector<Busy>& times)
    {
        for (const Busy& busy : times)
            report(busy.from < 0 || busy.from >= busy.to || busy.to > 24 * 60, Kind::OutOfRange, Field::Busy,
                   busy.name);
    }

    void checkLinks(const Task& task)
    {
        for (const std::string& id : task.after) {
            const int before = m_index.task(id);
            const LinkTerms terms = task.termsAfter(id);
            if (before < 0)
                m_faults.push_back({Kind::UnknownTask, Field::After, m_task, -1, {id}});
            report(before >= 0 && terms.fromStart() && m_tree.isParent(before), Kind::LinkFromParentStart, Field::After,
                   id);
            report(std::abs(terms.lag) > limits::due, Kind::OutOfRange, Field::After, id);
        }
        report(!task.parent.empty() && m_index.task(task.parent) < 0, Kind::UnknownTask, Field::Parent, task.parent);
        report(m_tree.isParent(m_task) && !task.isMilestone(), Kind::ParentHasWork, Field::Estimate);
    }

    void checkDevices()
    {
        for (m_device = 0; m_device < std::ssize(m_project.devices); ++m_device)
            checkDevice(m_project.devices[m_device]);
        m_device = -1;
    }

    void checkDevice(const Device& device)
    {
        report(device.id.empty(), Kind::EmptyId, Field::Id);
        report(!device.id.empty() && m_index.device(device.id) != m_device, Kind::RepeatedId, Field::Id);
        report(!(device.availability > 0 && device.availability <= 1), Kind::OutOfRange, Field::Availability);
        for (const auto& [skill, factor] : device.skills) {
            report(!(factor > 0 && std::isfinite(factor)), Kind::OutOfRange, Field::Skills, skill);
            m_skills.insert(skill);
        }
        m_someoneDoesEverything = m_someoneDoesEverything || device.skills.empty();
        checkBusy(device.busy);
        report(!m_project.calendar && (!device.daysOff.empty() || device.weekdaysOff.any() || !device.busy.empty()),
               Kind::DaysOffWithoutCalendar, Field::DaysOff);
    }

    void checkTask(const Task& task)
    {
        report(task.id.empty(), Kind::EmptyId, Field::Id);
        report(!task.id.empty() && m_index.task(task.id) != m_task, Kind::RepeatedId, Field::Id);
        report(task.value < 0, Kind::Negative, Field::Value);
        report(task.value > limits::taskValue, Kind::OverLimit, Field::Value);
        checkHours(task.estimate.value_or(0), Field::Estimate);
        for (const auto& [device, hours] : task.durations) {
            checkDeviceId(device, Field::Durations);
            checkHours(hours.value_or(0), Field::Durations, device);
        }
        checkLinks(task);
        checkSpread(task.spread);
        checkDeviceId(task.pinnedTo, Field::PinnedTo);
        checkDeviceId(task.startedBy, Field::StartedBy);
        report(task.pinnedAt.value_or(0) < 0, Kind::Negative, Field::PinnedAt);
        report(task.notBefore < 0, Kind::Negative, Field::NotBefore);
        report(task.finishBy.value_or(0) < 0, Kind::Negative, Field::FinishBy);
        report(task.lateCost.value_or(Value()) < 0, Kind::Negative, Field::LateCost);
        report(task.lateCost.value_or(Value()) > limits::taskValue, Kind::OverLimit, Field::LateCost);
        report(!(task.progress >= 0 && task.progress < 1), Kind::OutOfRange, Field::Progress);
        report(m_tree.mustBePlanned(m_task) && m_tree.isExcluded(m_task), Kind::RequiredAndExcluded, Field::Required);
        const bool needsSkill = !m_tree.isDone(m_task) && !m_tree.isExcluded(m_task) && !task.skill.empty() &&
                                !task.isMilestone() && task.durations.empty() && !m_project.devices.empty();
        report(needsSkill && !m_someoneDoesEverything && !m_skills.contains(task.skill), Kind::NobodyHasSkill,
               Field::Skill, task.skill);
    }

    void checkCycles()
    {
        m_task = -1;
        const Links links(m_project, m_index, m_tree);
        report(links.overLimit, Kind::OverLimit, Field::After);
        reportCycles(m_tree.cycles(), Field::Parent);
        reportCycles(links.cycles(), Field::After);
    }

    void reportCycles(const std::vector<std::vector<int>>& cycles, Field field)
    {
        for (const std::vector<int>& cycle : cycles) {
            Fault fault{Kind::Cycle, field, cycle.front()};
            for (const int member : cycle)
                fault.names.push_back(m_project.tasks[member].id);
            m_faults.push_back(std::move(fault));
        }
    }

    const Project& m_project;
    const ProjectIndex& m_index;
    const TaskTree& m_tree;
    std::vector<Fault> m_faults;
    std::set<std::string_view> m_skills;
    bool m_someoneDoesEverything = false;
    int m_task = -1;
    int m_device = -1;
};

/// Whether the project's graph of links and parents is the same with either version of a task.
bool linksAlike(const Task& one, const Task& other)
{
    return one.parent == other.parent && one.after == other.after && one.links == other.links && one.done == other.done;
}

} // namespace

std::vector<Fault> validate(const Project& project)
{
    const ProjectIndex index(project);
    const TaskTree tree(project, index);
    return Validator(project, index, tree).run();
}

std::vector<Fault> validateChange(const Project& project, const ProjectIndex& index, const TaskTree& tree,
                                  const Project& before, const std::vector<Fault>& known, std::span<const int> changed)
{
    Validator validator(project, index, tree);
    std::set<int> suspects;
    for (const Fault& fault : known) {
        if (fault.kind == Fault::Kind::Cycle || fault.kind == Fault::Kind::OverLimit)
            return validator.run();
        if (fault.task >= 0)
            suspects.insert(fault.task);
    }
    for (const int task : changed) {
        if (!linksAlike(project.tasks[task], before.tasks[task]))
            return validator.run();
        suspects.insert(task);
        if (project.tasks[task].excluded != before.tasks[task].excluded)
            suspects.insert(tree.below(task).begin(), tree.below(task).end());
    }
    return validator.runOn(suspects);
}

bool hasErrors(const std::vector<Fault>& faults)
{
    return std::ranges::any_of(faults, &Fault::isError);
}

} // namespace timebox
