#include "core/formats/json/planjson.h"

#include "core/formats/json/fields.h"
#include "core/formats/reasons.h"
#include "core/formats/text.h"
#include "core/model/calendar.h"
#include "core/model/nextsprint.h"
#include "core/model/summary.h"

#include <algorithm>
#include <functional>

namespace timebox {

namespace {

struct StoredPlan {
    Q_DECLARE_TR_FUNCTIONS(StoredPlan)
};

/// In the order of Reason.
constexpr std::array<std::string_view, 6> reasonKeys{"excluded", "no_estimate", "no_device",
                                                     "too_long", "blocked",     "outvalued"};

/// Whether nothing could be planned for want of people or estimates.
bool lacksInput(const Plan& plan)
{
    return !hasWork(plan) && std::ranges::any_of(plan.leftOut, [](const LeftOut& row) {
        return row.reason == Reason::NoEstimate || row.reason == Reason::NoDevice;
    });
}

/// `sprints` has their ends, or is empty.
Json planJson(const Plan& plan, const std::vector<Ticks>& sprints,
              const std::function<std::string(const LeftOut&)>& detail)
{
    std::vector<Json> assignments;
    assignments.reserve(plan.assignments.size());
    for (const Assignment& row : plan.assignments)
        assignments.push_back(
            JsonObject()
                .add("task", row.task)
                .add("device", row.device.empty() ? Json() : Json(row.device))
                .add("start", toHours(row.start))
                .add("end", toHours(row.end))
                .addIf(!sprints.empty(), "sprint", sprints.empty() ? 0 : sprintOf(sprints, row.end) + 1)
                .addIf(row.chance.has_value(), "chance", row.chance)
                .addIf(row.likelyEnd.has_value(), "end_p50", toHours(row.likelyEnd.value_or(0)))
                .addIf(row.safeEnd.has_value(), "end_p85", toHours(row.safeEnd.value_or(0)))
                .addIf(row.slack.has_value(), "slack", toHours(row.slack.value_or(0)))
                .addIf(row.critical, "critical", true));
    std::vector<Json> leftOut;
    leftOut.reserve(plan.leftOut.size());
    for (const LeftOut& row : plan.leftOut)
        leftOut.push_back(JsonObject()
                              .add("task", row.task)
                              .add("reason", reasonKey(row.reason))
                              .addIf(bool(detail), "detail", detail ? Json(detail(row)) : Json())
                              .addIf(!row.blocker.empty(), "blocker", row.blocker)
                              .addIf(row.earliestEnd != 0, "earliest_end", toHours(row.earliestEnd)));
    return JsonObject()
        .add("algorithm", plan.algorithm)
        .add("value", toPoints(plan.value))
        .add("bound", plan.bound ? Json(toPoints(*plan.bound)) : Json())
        .add("optimal", plan.optimal() && !lacksInput(plan))
        .add("seconds", std::round(plan.seconds * 1000) / 1000)
        .add("start_value", toPoints(plan.startValue))
        .addIf(plan.expected.has_value(), "expected", toPoints(plan.expected.value_or(Value())))
        .addIf(plan.p85.has_value(), "p85", toPoints(plan.p85.value_or(Value())))
        .addIf(bool(detail), "finish", toHours(plan.finish()))
        .addIf(plan.finishBound.has_value(), "finish_bound", toHours(plan.finishBound.value_or(0)))
        .addIf(plan.lateness != 0, "lateness", toHours(plan.lateness))
        .addIf(plan.likelyFinish.has_value(), "finish_p50", toHours(plan.likelyFinish.value_or(0)))
        .addIf(plan.safeFinish.has_value(), "finish_p85", toHours(plan.safeFinish.value_or(0)))
        .addIf(!plan.inputHash.empty(), "input_hash", plan.inputHash)
        .newLine()
        .add("assignments", Json::lines(assignments))
        .newLine()
        .add("left_out", Json::lines(leftOut));
}

Assignment readAssignment(Fields row)
{
    for (const char* key : {"task", "start", "end"})
        row.require(key);
    Assignment assignment{
        row.text("task"),     row.text("device"),  row.time("start").value_or(0), row.time("end").value_or(0),
        row.number("chance"), row.time("end_p50"), row.time("end_p85"),           row.time("slack"),
        row.flag("critical")};
    row.find("sprint"); // Follows from the end.
    row.unknownKeys();
    return assignment;
}

LeftOut readLeftOut(Fields row)
{
    row.require("task");
    const auto key = std::ranges::find(reasonKeys, toQString(row.text("reason")).trimmed().toLower().toStdString());
    const Reason reason = key == reasonKeys.end() ? Reason::Outvalued : static_cast<Reason>(key - reasonKeys.begin());
    return {row.text("task"), reason, row.text("blocker"), row.time("earliest_end").value_or(0)};
}

} // namespace

const char* reasonKey(Reason reason)
{
    return reasonKeys.at(static_cast<std::size_t>(reason)).data();
}

Json resultJson(const Project& project, const Plan& plan)
{
    const ProjectIndex index(project);
    const TaskTree tree(project, index);
    const Reasons reasons(project, index, tree, plan);
    const bool hasSprints = project.calendar && project.calendar->sprintWeeks > 0;
    return planJson(plan, hasSprints ? sprintEndsUpTo(project, plan.finish()) : std::vector<Ticks>(),
                    [&](const LeftOut& row) { return reasons.sentence(row).toStdString(); });
}

Json storedPlanJson(const Plan& plan)
{
    return planJson(plan, {}, {});
}

std::optional<Plan> readStoredPlan(const JsonValue& object, ReadContext& context)
{
    ReadContext own;
    const QString subject = StoredPlan::tr("Stored plan");
    Fields fields(object, subject, own);
    fields.require("value");
    Plan plan{{.algorithm = fields.text("algorithm"),
               .value = fields.value("value").value_or(Value()),
               .bound = fields.value("bound"),
               .startValue = fields.value("start_value").value_or(Value()),
               .seconds = fields.number("seconds").value_or(0),
               .expected = fields.value("expected"),
               .p85 = fields.value("p85"),
               .inputHash = fields.text("input_hash"),
               .finishBound = fields.time("finish_bound"),
               .lateness = fields.time("lateness").value_or(0),
               .likelyFinish = fields.time("finish_p50"),
               .safeFinish = fields.time("finish_p85")}};
    for (const char* key : {"optimal", "finish"}) // They follow from the rest.
        fields.find(key);
    for (const JsonValue& row : fields.list("assignments"))
        plan.assignments.push_back(readAssignment({row, subject, own}));
    std::sort(plan.assignments.begin(), plan.assignments.end());
    for (const JsonValue& row : fields.list("left_out"))
        plan.leftOut.push_back(readLeftOut({row, subject, own}));
    fields.unknownKeys();

    if (const auto error = std::ranges::find_if(own.diagnostics, &Diagnostic::isError);
        error != own.diagnostics.end()) {
        context.report(error->line,
                       Diagnostic::warning(error->cause, StoredPlan::tr("That plan is ignored: plan again.")));
        return std::nullopt;
    }
    for (const Diagnostic& warning : own.diagnostics)
        context.report(warning.line, warning);
    return plan;
}

} // namespace timebox
