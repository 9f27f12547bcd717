// The one translated wording of what the model and the solvers report as data. All of it is plain text.
// The overloads without a ProjectIndex build one: in a loop over many tasks, pass your own.
#pragma once

#include "core/formats/diagnostic.h"
#include "core/model/clash.h"
#include "core/model/plancheck.h"
#include "core/model/summary.h"
#include "core/model/validation.h"

namespace timebox {

/// How a sentence names a task: API-1 “Token endpoint”, or only its id if it has no name.
QString mention(const Task& task);
/// The same with its story: API-1 “Pay by card › Token endpoint”.
QString mention(const Project& project, const TaskTree& tree, int task);
/// "A, B, C and 4 more"
QString idList(const std::vector<std::string>& ids, int limit = 8);
/// "A → B → A". Of a long cycle, the first and last members.
QString cycleText(const std::vector<std::string>& ids);

/// The cause names the task or the device. The fault must come from validating this project.
Diagnostic describe(const Project& project, const Fault& fault);
Diagnostics describe(const Project& project, const std::vector<Fault>& faults);
/// The refusal of a project beyond the limit on Field::Tasks, Devices, After (links) or Due.
Diagnostic describeLimit(Field field);
/// Names the tasks. Says that they do not fit only if that is proven.
Diagnostic describe(const Project& project, const Clash& clash);

/// A sentence that names the task.
QString describe(const Project& project, const ProjectIndex& index, const Violation& violation);
QString describe(const Project& project, const Violation& violation);

/// A word or two for a column or a heading: "Too long".
QString reasonLabel(const Project& project, Reason reason);
/// A sentence about "it", to stand beside the task's name. For more than one task, see Reasons.
QString describe(const Project& project, const LeftOut& leftOut);

/// "optimal" or "within 0.4 % of the best possible"; empty without a bound, for a plan with no work, and for one that
/// is judged by its finish.
QString qualityText(const Plan& plan);
/// "Value 766 of 1,204 · 52 of 90 tasks · team 98 % busy · within 0.4 % of the best possible"
/// With a forecast it has the likely value, and once work is done it begins "108 done, 123 to go".
/// Under the aim Finish: "All done Thu 25 Feb, 4 days after the due date · 85 % by 3 Mar · no plan ends before 24 Feb"
QString summaryLine(const Project& project, const Plan& plan);
/// The same from figures at hand. Of a plan that is not current, it claims neither quality nor a likely value.
QString summaryLine(const Project& project, const Summary& summary, const Plan* current);
/// "+13 value: 2 in, 1 out, 3 moved"
QString describe(const PlanDifference& difference);
/// The same of the project's plan and one before it, with how the finish has moved where that is what counts.
QString describe(const Project& project, const PlanDifference& difference, Ticks finishBefore);

/// The choice that the user has: the aims Value and Expected are both "What fits by the due date".
QString aimLabel(Aim aim);

} // namespace timebox
