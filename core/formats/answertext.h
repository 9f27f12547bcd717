// The one wording of what Why not and What if find, for the window and the command line. All of it is plain text.
#pragma once

#include "core/model/answers.h"

#include <QString>

namespace timebox {

/// The price of forcing the task in, by the measure that the search uses, and when it could be done late instead.
/// Says that it does not fit only if that is proven.
QString priceText(const Project& project, const Plan& plan, const std::string& task, const Explanation& explanation);

/// "+1.5 days", "−4 h" or "0", in working time.
QString delayText(const Project& project, Ticks change);

/// The headings of the two figures of a device, and the figures: with more of it, and without it.
QString gainHeading(const Project& project);
QString lossHeading();
QString gainText(const Project& project, const DeviceWorth& worth);
QString lossText(const Project& project, const DeviceWorth& worth);
/// Both in sentences.
QString describe(const Project& project, const QString& name, const DeviceWorth& worth);
/// Names the scarce skill or the bottleneck, if there is one.
QString teamAnswer(const Project& project, std::vector<DeviceWorth> team);

/// For the aim Finish: when the plan ends, and the dates that half and 85 % of the plays keep.
QString finishRiskText(const Project& project, Ticks planned, Ticks likely, Ticks safe);

} // namespace timebox
