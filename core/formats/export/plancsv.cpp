#include "core/formats/export/plancsv.h"

#include "core/formats/export/csvtext.h"
#include "core/formats/export/planrows.h"
#include "core/formats/text.h"
#include "core/formats/timetext.h"
#include "core/model/calendar.h"
#include "core/model/commitment.h"

namespace timebox {

QByteArray planCsv(const Project& project, const Plan& plan)
{
    CsvText csv;
    for (const char* header : {"task",      "name",       "device",     "device_name", "start",     "end",    "hours",
                               "value",     "start_date", "start_time", "end_date",    "end_time",  "skill",  "feature",
                               "title",     "parent",     "story",      "after",       "sprint",    "chance", "promise",
                               "chance_by", "likely_end", "safe_end",   "late",        "value_lost"})
        csv.text(header);
    const bool hasSlack = project.aim == Aim::Finish;
    if (hasSlack)
        csv.text("slack").text("critical");
    csv.endRow();
    const std::optional<WorkingDays> days(project.calendar);
    const auto hours = [](std::optional<Ticks> time) { return time ? std::optional(toHours(*time)) : std::nullopt; };
    const auto addDay = [&](std::optional<Ticks> end) {
        if (end && days)
            csv.text(isoDate(days->endDate(*end)));
        else
            csv.number(hours(end));
    };
    const Device nobody;
    for (const PlannedRow& row : plannedRows(project, plan)) {
        const Assignment& planned = *row.assignment;
        const Device& device = row.device < 0 ? nobody : project.devices[row.device];
        csv.text(row.task->id).text(row.task->label()).text(device.id).text(device.label());
        csv.number(toHours(row.isParent ? row.span.start : planned.start))
            .number(toHours(planned.end))
            .number(toHours(row.worked));
        csv.number(toPoints(row.value));
        csv.text(row.start.date().toString(Qt::ISODate).toStdString());
        csv.text(toNearestMinute(row.start).time().toString("HH:mm").toStdString());
        csv.text(row.lastDay().toString(Qt::ISODate).toStdString());
        csv.text(row.lastDay() == row.end.date() ? toNearestMinute(row.end).time().toString("HH:mm").toStdString()
                                                 : "24:00");
        csv.text(row.task->skill).text(row.feature).text(row.title).text(row.task->parent);
        csv.text(row.story ? row.story->label() : "").text(linksText(project, *row.task).toStdString());
        csv.number(row.sprint > 0 ? std::optional<double>(row.sprint) : std::nullopt).number(planned.chance);
        csv.text(isCommitment(project, planned) ? "commitment" : isStretch(project, planned) ? "stretch" : "");
        addDay(planned.chance ? std::optional(row.chanceDates.own) : std::nullopt);
        addDay(planned.likelyEnd);
        addDay(planned.safeEnd);
        const Ticks lateness = row.task->latenessAt(planned.end);
        csv.number(lateness > 0 ? hours(lateness) : std::nullopt);
        csv.number(lateness > 0 ? std::optional(toPoints(row.task->value - row.value)) : std::nullopt);
        if (hasSlack)
            csv.number(hours(planned.slack)).text(planned.critical ? "yes" : "");
        csv.endRow();
    }
    return csv.bytes();
}

} // namespace timebox
