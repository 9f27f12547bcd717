#include "ui/report/reviewreport.h"

#include "core/formats/outlook.h"
#include "core/formats/text.h"
#include "core/formats/timetext.h"
#include "core/formats/wording.h"
#include "core/model/calendar.h"
#include "core/model/commitment.h"
#include "core/model/nextsprint.h"
#include "core/model/progress.h"
#include "ui/report/burnupchart.h"
#include "ui/report/report.h"

#include <QCoreApplication>

namespace timebox {

namespace {

class ReviewWriter {
    Q_DECLARE_TR_FUNCTIONS(ReviewReport)

public:
    using Outcome = ReviewItem::Outcome;

    ReviewWriter(const Project& project, const TaskTree& tree, Review review)
        : m_project(project), m_tree(tree), m_review(std::move(review)), m_isOver(project.today >= m_review.end),
          m_days(project.calendar.value_or(Calendar()))
    {
    }

    QString state() const
    {
        const Ticks last = runsUntilDone(m_project) ? m_project.due : m_review.end;
        const QString end = m_project.calendar ? dateWithYearText(m_days.endDate(last)) : dayText(m_project, last);
        QStringList sentences{(runsUntilDone(m_project) ? tr("The project is due on %1.")
                               : m_isOver               ? tr("The sprint ended on %1.")
                                                        : tr("The sprint ends on %1."))
                                  .arg(end)};
        if (!m_isOver && m_project.today > 0)
            sentences << tr("Progress is recorded up to %1.").arg(dayText(m_project, m_project.today));
        if (!baselineOf(m_project))
            sentences << tr("The team has not committed to a plan, so the present one stands for the promise.");
        if (!m_review.removed.empty())
            sentences << tr("Promised, but no longer in the project: %1.").arg(idList(m_review.removed));
        return sentences.join(u' ');
    }

    std::vector<KeyFigure> figures() const
    {
        const Tally delivered = tally(Outcome::Delivered);
        const Tally open = tally(Outcome::Open);
        const Tally added = tally(Outcome::Added);
        const Value promised = delivered.promised + open.promised;
        const Value stretch = delivered.stretch + open.stretch;
        QString promiseNote = itemsText(delivered.count + open.count);
        if (stretch > 0)
            promiseNote += QStringLiteral(" · ") + tr("%1 of it stretch").arg(valueText(stretch));
        return {{tr("Promised"), valueText(promised), promiseNote},
                {tr("Delivered of that"), valueText(delivered.value),
                 itemsText(delivered.count) +
                     (promised > 0 ? QStringLiteral(" · ") + percentText(toPoints(delivered.value) / toPoints(promised))
                                   : QString())},
                {tr("Added and delivered"), valueText(added.value), itemsText(added.count)},
                {m_isOver ? tr("Carries over") : tr("Still to do"), valueText(open.value), itemsText(open.count)}};
    }

    ReportTable stories() const
    {
        ReportTable table{{{tr("Id")},
                           {tr("Story or task"), Qt::AlignLeft, 2},
                           {tr("Value"), Qt::AlignRight},
                           {tr("Who"), Qt::AlignLeft, 1},
                           {tr("Promised for")},
                           {tr("Outcome")}}};
        for (const auto& [outcome, title] :
             {std::pair(Outcome::Open, m_isOver ? tr("Carries over") : tr("Still to do")),
              std::pair(Outcome::Delivered, tr("Delivered")), std::pair(Outcome::Added, tr("Added and delivered")),
              std::pair(Outcome::TakenOn, m_isOver ? tr("Added, and carries over") : tr("Added, and still to do"))}) {
            const Tally sum = tally(outcome);
            if (sum.count == 0)
                continue;
            table.groups.push_back({title, tr("%Ln item(s), worth %1", nullptr, sum.count).arg(valueText(sum.value))});
            for (const ReviewItem& item : m_review.items)
                if (item.outcome == outcome)
                    table.groups.back().rows.push_back(cells(item));
        }
        return table;
    }

    ReportTable people() const
    {
        ReportTable table{{{m_project.calendar ? tr("Person") : tr("Device")},
                           {tr("Promised"), Qt::AlignRight},
                           {tr("Of those, done"), Qt::AlignRight},
                           {tr("Done in all"), Qt::AlignRight},
                           {tr("Spent / estimated"), Qt::AlignRight}},
                          {{}}};
        const auto hours = [this](double length) {
            return hoursText(m_project, toTicks(std::round(length * 10) / 10));
        };
        const auto work = [&](int tasks, double length) {
            return tr("%Ln task(s), %1", nullptr, tasks).arg(hours(length));
        };
        for (std::size_t i = 0; i < m_review.people.size(); ++i) {
            const PersonReview& person = m_review.people[i];
            table.groups[0].rows.push_back(
                {toQString(m_project.devices[i].label()), work(person.promisedTasks, person.promisedHours),
                 numberText(person.keptTasks), work(person.doneTasks, person.doneHours),
                 person.spentHours > 0
                     ? QStringLiteral("%1 / %2").arg(hours(person.spentHours), hours(person.estimatedHours))
                     : QString()});
        }
        return table;
    }

    static QString title(const Project& project)
    {
        return project.name.empty() ? tr("Review") : tr("%1: review").arg(reportTitle(project));
    }

private:
    struct Tally {
        int count = 0;
        Value value = 0;
        Value promised = 0;
        Value stretch = 0;
    };

    static QString itemsText(int count) { return tr("%Ln item(s)", nullptr, count); }

    Tally tally(Outcome outcome) const
    {
        Tally sum;
        for (const ReviewItem& item : m_review.items) {
            if (item.outcome != outcome)
                continue;
            ++sum.count;
            sum.value += valueOf(item);
            if (!item.promise)
                continue;
            const Value promised = m_project.earnedBy(m_project.tasks[item.task], item.promise->end);
            sum.promised += promised;
            if (isStretch(m_project, *item.promise))
                sum.stretch += promised;
        }
        return sum;
    }

    /// When it was done, or else when it was promised for or is planned.
    Value valueOf(const ReviewItem& item) const
    {
        const Ticks end = item.outcome == Outcome::Open ? item.promise->end : item.end.value_or(0);
        return m_project.earnedBy(m_project.tasks[item.task], end);
    }

    QString outcomeText(const ReviewItem& item) const
    {
        if (item.outcome == Outcome::Delivered || item.outcome == Outcome::Added) {
            if (!item.end)
                return tr("Done");
            const auto late = item.promise && m_project.calendar
                                  ? m_days.countBefore(m_days.endDate(*item.end)) -
                                        m_days.countBefore(m_days.endDate(item.promise->end))
                                  : 0;
            return (late > 0 ? tr("Done %1, %n day(s) late", nullptr, static_cast<int>(late)) : tr("Done %1"))
                .arg(dayText(m_project, *item.end));
        }
        QString share = item.share > 0 ? tr("%1 done").arg(percentText(item.share)) : tr("Not begun");
        if (m_isOver)
            return share;
        return item.end ? tr("%1, planned for %2").arg(share, dayText(m_project, *item.end))
                        : tr("%1, left out").arg(share);
    }

    QStringList cells(const ReviewItem& item) const
    {
        constexpr int mostNames = 3;
        const Task& task = m_project.tasks[item.task];
        std::vector<std::string> names;
        names.reserve(item.devices.size());
        for (const int device : item.devices)
            names.push_back(m_project.devices[device].label());
        QString promise = item.promise ? dayText(m_project, item.promise->end) : QString();
        if (item.promise && isStretch(m_project, *item.promise))
            promise = tr("%1 (stretch)").arg(promise);
        return {toQString(task.id),
                toQString(m_tree.title(item.task)),
                valueText(valueOf(item)),
                idList(names, mostNames),
                promise,
                outcomeText(item)};
    }

    const Project& m_project;
    const TaskTree& m_tree;
    Review m_review;
    bool m_isOver;
    WorkingDays m_days;
};

} // namespace

ReviewContent reviewContent(const Project& project, const ProjectIndex& index, const TaskTree& tree, const Plan* plan)
{
    const ReviewWriter writer(project, tree, reviewSprint(project, index, tree, plan));
    return {writer.state(), writer.figures(), burnUp(project, index, tree, plan), writer.stories(), writer.people()};
}

Bytes reviewPdf(const Project& project, const QPageLayout& page)
{
    const ProjectIndex index(project);
    const bool isValid = project.plan && checkPlan(project, *project.plan).empty();
    ReviewContent content = reviewContent(project, index, TaskTree(project, index), isValid ? &*project.plan : nullptr);
    ReportPages pages(page, ReviewWriter::title(project));
    pages.addTitle(ReviewWriter::title(project), content.state);
    addKeyFigures(pages, content.figures);
    addBurnUp(pages, project, std::move(content.burnUp));
    pages.addHeading(project.calendar ? ReviewWriter::tr("By person") : ReviewWriter::tr("By device"), 120);
    addTable(pages, std::move(content.people));
    pages.addHeading(ReviewWriter::tr("By story"), 120);
    if (content.stories.groups.empty())
        pages.addParagraph(ReviewWriter::tr("Nothing was promised, and nothing is done."));
    else
        addTable(pages, std::move(content.stories));
    return pages.toPdf();
}

} // namespace timebox
