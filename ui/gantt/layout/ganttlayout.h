// A plan sorted into lanes, and indexed so that the bars of any lane and time are found without a scan.
#pragma once

#include "core/model/calendar.h"
#include "core/model/deviceclock.h"
#include "core/model/links.h"
#include "core/model/summary.h"
#include "ui/gantt/layout/storytree.h"

#include <memory>
#include <span>

namespace timebox {

struct GanttBar {
    enum class Kind : char {
        Planned,
        Past, ///< Work that is on record.
        Whole ///< A parent in the plan, from its first part to its last. It lies in no lane.
    };

    int task = 0;
    int lane = 0;
    Span span;
    Kind kind = Kind::Planned;
    bool isStretch = false;
    bool isCritical = false;
    bool isLate = false; ///< It is planned to end after a `finishBy` at or above its task.
    Ticks reach = 0;     ///< The latest end in the lane up to this bar. Bars of a plan that is out of date may overlap.
    int milestone = -1;  ///< Counts the milestones in order of time; -1 for any other task.
};

struct GanttLane {
    int device = -1; ///< -1 for the lane of milestones.
    DeviceClock clock;
    Load load;
    std::vector<GanttBar> bars; ///< Planned and past, by start.

    /// The bars that may touch the span, its ends included.
    std::span<const GanttBar> barsIn(Span span) const;
};

class GanttLayout {
public:
    enum class Freshness {
        AsPlanned,
        /// Bars follow what was edited since the plan was made: pins, lengths, and tasks now done or excluded.
        OutOfDate
    };

    /// The plan may be null. What it says of tasks and devices that do not exist is passed over.
    GanttLayout(std::shared_ptr<const Project> project, const Plan* plan, Freshness freshness = Freshness::AsPlanned);
    GanttLayout(const GanttLayout&) = delete;
    GanttLayout& operator=(const GanttLayout&) = delete;

    const Project& project() const { return *m_project; }
    const ProjectIndex& index() const { return m_index; }
    const TaskTree& tree() const { return m_tree; }
    const Links& links() const { return m_links; }
    /// The links that the task states, and then those that others state to it.
    std::vector<Link> statedLinksOf(int task) const;
    const StoryTree& stories() const { return m_stories; }
    const std::optional<WorkingDays>& calendar() const { return m_calendar; }
    /// As the model's sprintEndsUpTo(): a plan that is not a row of sprints has one.
    const std::vector<Ticks>& sprints() const { return m_sprints; }
    bool hasPlan() const { return m_hasPlan; }
    /// Under the aim Finish, the end of the last planned bar, if there is one.
    std::optional<Ticks> finish() const { return m_finish; }
    /// The due date, or today or the end of the last bar if that is later. A due date far beyond the finish is left
    /// out.
    Ticks horizon() const { return m_horizon; }

    const std::vector<GanttLane>& lanes() const { return m_lanes; }
    int laneCount() const { return static_cast<int>(m_lanes.size()); }
    /// -1 for an unknown id. The empty id stands for the lane of milestones.
    int laneOf(std::string_view device) const;
    /// Null for the lane of milestones, and for -1.
    const Device* deviceOf(int lane) const;

    /// Of the bars in lanes.
    int barCount() const { return m_barCount; }
    /// The planned bar. Null if the task has none, is a parent, or is -1.
    const GanttBar* barOf(int task) const { return task < 0 ? nullptr : m_ofTask[task].planned; }
    const GanttBar* barOf(std::string_view task) const { return barOf(m_index.task(task)); }
    const GanttBar* pastOf(int task) const { return task < 0 ? nullptr : m_ofTask[task].past; }
    /// The bar that stands for the task, of whatever kind; the planned one before the past.
    const GanttBar* mainBarOf(int task) const;
    /// The planned bar at or below the task that starts first, or that ends last.
    const GanttBar* outerBarOf(int task, bool first) const
    {
        return first ? m_ofTask[task].first : m_ofTask[task].last;
    }
    const Task& taskOf(const GanttBar& bar) const { return m_project->tasks[bar.task]; }
    /// Its task's value, less what being late costs.
    Value valueOf(const GanttBar& bar) const { return m_project->earnedBy(taskOf(bar), bar.span.end); }
    /// The task's row in the plan, as that was made, or null.
    const Assignment* rowOf(int task) const { return m_ofTask[task].row ? &*m_ofTask[task].row : nullptr; }
    /// The planned and past bars of people's work at and below one of the stories.
    std::vector<const GanttBar*> workOn(int story) const;
    /// The tasks of the lanes' bars that the test picks, each once, lane by lane.
    std::vector<std::string> tasksWhere(const std::function<bool(const GanttBar&)>& picks) const;
    /// The plan as it is shown, for checkPlan().
    Plan shownPlan() const;

    /// Where the task was in the plan that the team committed to.
    std::optional<Span> baselineSpanOf(int task) const { return m_ofTask[task].baseline; }
    /// By how much work ends later than committed. With a calendar, it is no slip while it ends on the same day.
    Ticks slip(std::optional<Span> baseline, std::optional<Span> now) const;
    Ticks slipOf(const GanttBar& bar) const;
    /// Whether the story was committed to, and now starts or ends on another day, or is left out.
    bool hasMoved(const Story& story) const;

private:
    struct TaskBars {
        const GanttBar* planned = nullptr;
        const GanttBar* past = nullptr;
        const GanttBar* whole = nullptr;
        const GanttBar* first = nullptr;
        const GanttBar* last = nullptr;
        std::optional<Span> baseline;
        std::optional<Assignment> row;
    };

    std::vector<const Assignment*> rowsByTask(const Plan* plan) const;
    /// The day in which a moment lies, or without a calendar the moment itself.
    Ticks dayOf(Ticks time) const { return m_calendar ? time / m_calendar->dayLength() : time; }
    void addLanes(Ticks reach);
    GanttBar withMarks(GanttBar bar) const;
    void addBar(std::optional<GanttBar> bar);
    std::optional<GanttBar> barAfterEdits(int task, const Assignment* row) const;
    void indexBars();
    void measureTime();
    void addWholes(const std::vector<const Assignment*>& rows, Freshness freshness);

    std::shared_ptr<const Project> m_project;
    ProjectIndex m_index;
    TaskTree m_tree;
    Links m_links;
    std::optional<WorkingDays> m_calendar;
    std::vector<Ticks> m_sprints;
    bool m_hasPlan;
    Ticks m_horizon = ticksPerHour;
    std::optional<Ticks> m_finish;
    int m_firstDeviceLane = 0;
    int m_barCount = 0;
    std::vector<GanttLane> m_lanes;
    std::vector<GanttBar> m_wholes;
    std::vector<TaskBars> m_ofTask;
    StoryTree m_stories;
};

} // namespace timebox
