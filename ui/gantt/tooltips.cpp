#include "ui/gantt/tooltips.h"

#include "core/formats/busytext.h"
#include "core/formats/linktext.h"
#include "core/formats/outlook.h"
#include "core/formats/text.h"
#include "core/formats/timetext.h"
#include "core/formats/wording.h"
#include "ui/gantt/drawing/axispainter.h"
#include "ui/gantt/drawing/badges.h"
#include "ui/gantt/drawing/storypainter.h"
#include "ui/gantt/layout/timeoff.h"
#include "ui/gantt/linkwording.h"

#include <QCoreApplication>

namespace timebox {

namespace {

class ChartTips {
    Q_DECLARE_TR_FUNCTIONS(ChartTips)

public:
    explicit ChartTips(const GanttScene& scene) : m_scene(scene), m_layout(*scene.layout), m_project(m_layout.project())
    {
    }

    QStringList ofHit(const Hit& hit) const
    {
        switch (hit.part) {
        case Hit::Part::Nothing:
        case Hit::Part::Fold: break;
        case Hit::Part::Name: return m_scene.rows.byStory() ? ofStory(m_scene.rows.storyIn(hit.row)) : ofLane(hit.row);
        case Hit::Part::Summary: return ofStory(m_scene.rows.storyIn(hit.row));
        case Hit::Part::Sprint: return ofSprint(sprintOf(m_layout.sprints(), hit.time + 1));
        case Hit::Part::TimeOff: return ofTimeOff(hit);
        case Hit::Part::DueLine: return {tr("Due %1").arg(dueText(m_project, m_project.due))};
        case Hit::Part::TodayLine:
            return {tr("Nothing is planned before %1").arg(startText(m_project, m_project.today))};
        case Hit::Part::Arrow:
            return {linkTypeName(hit.link->terms.type), linkSentence(m_project, m_project.tasks[hit.link->before],
                                                                     m_project.tasks[hit.link->task], hit.link->terms)};
        case Hit::Part::Heap: return ofHeap(hit.heap);
        case Hit::Part::Past:
        case Hit::Part::Body: return ofBar(*hit.bar) + busyLines(hit);
        case Hit::Part::End:
        case Hit::Part::StartKnob:
        case Hit::Part::EndKnob:
        case Hit::Part::Pin: return {heading(hit.bar->task)};
        }
        return {};
    }

    QString hintFor(const Hit& hit) const
    {
        switch (hit.part) {
        case Hit::Part::TimeOff:
            return busyLines(hit).isEmpty() ? QString() : tr("Double-click to change or remove it.");
        case Hit::Part::DueLine: return tr("Drag to change the due date.");
        case Hit::Part::TodayLine: return tr("Drag to change today.");
        case Hit::Part::Arrow: return tr("Double-click to change or remove it.");
        case Hit::Part::End: return tr("Drag to change the effort.");
        case Hit::Part::StartKnob: return tr("Drag to the task that must wait for this one to start.");
        case Hit::Part::EndKnob: return tr("Drag to the task that must wait for this one.");
        case Hit::Part::Pin: return tr("Pinned. Click to release it.");
        default: return {};
        }
    }

    QStringList ofBar(const GanttBar& bar) const
    {
        if (bar.kind == GanttBar::Kind::Whole)
            return ofStory(m_layout.stories().ofTask(bar.task));
        const Task& task = m_layout.taskOf(bar);
        QStringList lines{heading(bar.task)};
        if (const Device* device = m_layout.deviceOf(bar.lane))
            //: Who, from when, to when.
            lines << tr("%1: %2 – %3")
                         .arg(toQString(device->label()), startText(m_project, bar.span.start),
                              endText(m_project, bar.span.end))
                  << effortLine(bar);
        else
            lines << tr("Milestone at %1, worth %2").arg(endText(m_project, bar.span.end), valueText(task.value));
        lines << timingLines(&bar, m_layout.baselineSpanOf(bar.task), m_layout.slipOf(bar));
        if (!task.skill.empty())
            lines << tr("Skill: %1").arg(toQString(task.skill));
        if (const std::string& feature = m_layout.tree().feature(bar.task); !feature.empty())
            lines << tr("Feature: %1").arg(toQString(feature));
        if (bar.kind == GanttBar::Kind::Past)
            return lines << (m_layout.tree().isDone(bar.task) ? tr("Done") : tr("The part that is done"));
        lines << linkLines(bar.task);
        for (const Badge badge : badgesOf(m_project, task, m_scene.marks))
            lines << (badge == Badge::Started ? tr("%1 done; the bar shows the rest").arg(percentText(task.progress))
                                              : badgeLabel(badge, m_project));
        return lines;
    }

private:
    QString heading(int task) const { return mention(m_project, m_layout.tree(), task); }

    QString effortLine(const GanttBar& bar) const
    {
        const Task& task = m_layout.taskOf(bar);
        const Ticks worked = m_layout.lanes()[bar.lane].clock.worked(bar.span.start, bar.span.end);
        if (bar.kind == GanttBar::Kind::Past)
            return tr("Took %1, worth %2")
                .arg(hoursText(m_project, task.worked->hours ? toTicks(*task.worked->hours) : worked),
                     valueText(task.value));
        const int story = m_layout.tree().story(bar.task);
        if (task.value == 0 && story >= 0 && m_project.tasks[story].value > 0)
            return tr("Takes %1; the whole is worth %2")
                .arg(hoursText(m_project, worked), valueText(m_project.tasks[story].value));
        return tr("Takes %1, worth %2").arg(hoursText(m_project, worked), valueText(task.value));
    }

    /// Its sprint, its outlook, and its slip.
    QStringList timingLines(const GanttBar* bar, std::optional<Span> baseline, Ticks slip) const
    {
        QStringList lines;
        if (bar && m_layout.sprints().size() > 1)
            lines << tr("Ends in sprint %1").arg(numberText(sprintOf(m_layout.sprints(), bar->span.end) + 1));
        if (bar && bar->kind != GanttBar::Kind::Past && m_layout.rowOf(bar->task))
            lines << outlookLines(m_project, m_layout.tree(), bar->task,
                                  [this](int task) { return m_layout.rowOf(task); });
        if (slip > 0)
            lines << tr("%1 later than committed, which was %2")
                         .arg(hoursText(m_project, slip), endText(m_project, baseline->end));
        return lines;
    }

    QStringList linkLines(int task) const
    {
        const auto listed = [&](const std::vector<std::pair<int, LinkTerms>>& others) {
            std::vector<std::string> texts;
            texts.reserve(others.size());
            for (const auto& [other, terms] : others)
                texts.push_back(linkText(toQString(m_project.tasks[other].id), terms, workWeekOf(m_project.calendar))
                                    .toStdString());
            return idList(texts, 6);
        };
        std::vector<std::pair<int, LinkTerms>> before;
        std::vector<std::pair<int, LinkTerms>> after;
        for (const Link& link : m_layout.links().into(task))
            if (link.origin != Link::Origin::Part)
                before.emplace_back(link.before, link.terms);
        for (const Link& link : m_layout.statedLinksOf(task))
            if (link.before == task)
                after.emplace_back(link.task, link.terms);
        QStringList lines;
        if (!before.empty())
            lines << tr("Waits for %1").arg(listed(before));
        if (!after.empty())
            lines << tr("Unlocks %1").arg(listed(after));
        return lines;
    }

    QStringList ofStory(int position) const
    {
        const Story& story = m_layout.stories()[position];
        const int task = story.ownTask();
        const GanttBar* bar = m_layout.mainBarOf(story.task);
        if (!story.hasParts() && bar && bar->kind != GanttBar::Kind::Whole)
            return ofBar(*bar);
        QStringList lines{task < 0 ? storyName(m_project, story) : heading(task)};
        if (story.span)
            //: From when, to when.
            lines << tr("%1 – %2").arg(startText(m_project, story.span->start), endText(m_project, story.span->end));
        if (story.value > 0)
            lines << tr("Worth %1").arg(valueText(story.value));
        if (story.leftOutValue > 0)
            lines << tr("What is left out would be worth %1").arg(valueText(story.leftOutValue));
        if (story.hasParts())
            lines << tr("Tasks: %1 done, %2 planned, %3 left out")
                         .arg(numberText(story.done), numberText(story.planned), numberText(story.leftOut));
        if (const auto people = peopleOf(m_layout, position); !people.empty())
            lines << tr("Who: %1").arg(idList(people));
        lines << timingLines(bar, story.baseline, m_layout.slip(story.baseline, story.span));
        return task < 0 ? lines : lines + linkLines(task);
    }

    QStringList ofHeap(const std::vector<int>& tasks) const
    {
        constexpr std::size_t mostListed = 15;
        QStringList lines{tr("%n milestone(s)", nullptr, static_cast<int>(tasks.size()))};
        for (const int task : std::span(tasks).first(std::min(tasks.size(), mostListed)))
            lines << tr("%1 at %2, worth %3")
                         .arg(heading(task), endText(m_project, m_layout.mainBarOf(task)->span.end),
                              valueText(m_project.tasks[task].value));
        return lines << tr("The chart by story has a row for each.");
    }

    QStringList ofSprint(int sprint) const
    {
        const std::vector<Ticks>& ends = m_layout.sprints();
        Value value = 0;
        for (int task = 0; task < std::ssize(m_project.tasks); ++task)
            if (const GanttBar* bar = m_layout.mainBarOf(task);
                bar && bar->kind != GanttBar::Kind::Past && sprintOf(ends, bar->span.end) == sprint)
                value += m_layout.valueOf(*bar);
        return {sprintName(sprint),
                tr("%1 – %2").arg(startText(m_project, sprint == 0 ? 0 : ends[sprint - 1]),
                                  endText(m_project, ends[sprint])),
                tr("What is planned to end in it is worth %1").arg(valueText(value))};
    }

    QStringList busyLines(const Hit& hit) const
    {
        QStringList lines;
        const int lane = personAt(m_scene, hit);
        for (const BusyEntry& entry : busyAt(m_layout, lane, hit.time)) {
            const QString text = busyText(entry.busy, *m_project.calendar);
            lines << (entry.device.empty()
                          ? tr("The team is busy: %1").arg(text)
                          : tr("%1 is busy: %2").arg(toQString(m_layout.deviceOf(lane)->label()), text));
        }
        return lines;
    }

    QStringList ofTimeOff(const Hit& hit) const
    {
        const QStringList busy = busyLines(hit);
        return busy.isEmpty() ? QStringList{tr("%1 is off").arg(toQString(m_layout.deviceOf(hit.row)->label()))} : busy;
    }

    QStringList ofLane(int position) const
    {
        const GanttLane& lane = m_layout.lanes()[position];
        const Device* device = m_layout.deviceOf(position);
        if (!device)
            return {};
        Value value = 0;
        int planned = 0;
        for (const GanttBar& bar : lane.bars) {
            if (bar.kind == GanttBar::Kind::Past)
                continue;
            value += m_layout.valueOf(bar);
            ++planned;
        }
        QStringList lines{toQString(device->label()),
                          tr("%n task(s), worth %1", nullptr, planned).arg(valueText(value)),
                          tr("Busy for %1 of %2")
                              .arg(hoursText(m_project, lane.load.busy), hoursText(m_project, lane.load.capacity))};
        if (device->availability < 1)
            lines << tr("Available %1 of the time").arg(percentText(device->availability));
        std::vector<std::string> skills;
        skills.reserve(device->skills.size());
        for (const auto& [skill, factor] : device->skills)
            skills.push_back(skill);
        if (!skills.empty())
            lines << tr("Skills: %1").arg(idList(skills));
        return lines;
    }

    const GanttScene& m_scene;
    const GanttLayout& m_layout;
    const Project& m_project;
};

} // namespace

QStringList describeBar(const GanttScene& scene, const GanttBar& bar)
{
    return ChartTips(scene).ofBar(bar);
}

QString toolTipFor(const GanttScene& scene, const Hit& hit, bool editable)
{
    constexpr qsizetype longestLine = 300;
    constexpr qsizetype longestUnwrapped = 70;
    const ChartTips tips(scene);
    QStringList lines = tips.ofHit(hit);
    if (lines.isEmpty())
        return {};
    if (const QString hint = tips.hintFor(hit); editable && !hint.isEmpty())
        lines << hint;
    bool wraps = false;
    for (QString& line : lines) {
        wraps |= line.size() > longestUnwrapped;
        line = (line.size() > longestLine ? line.left(longestLine) + u'…' : line).simplified().toHtmlEscaped();
    }
    lines.front() = "<b>" + lines.front() + "</b>";
    return (wraps ? "<p>" : "<p style='white-space:pre'>") + lines.join("<br>") + "</p>";
}

} // namespace timebox
