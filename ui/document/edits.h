// The edits that the chart, the tables and the menus share. Each is one undo step, and passes over unknown ids.
// One that is refused says why through Document::notify(), and returns false.
#pragma once

#include "core/model/links.h"
#include "ui/document/document.h"

namespace timebox::edits {

using Ids = std::vector<std::string>;

/// Tells the user of a refusal, unless it is empty. Returns whether it is.
bool passes(Document& document, const QString& refusal);
/// The positions of the tasks and of all below them, each once.
std::vector<int> withParts(const Document& document, const Ids& tasks);

/// Applies a change to each of the tasks.
void changeTasks(Document& document, const QString& text, const Ids& tasks, const std::function<void(Task&)>& change);

/// Requiring lifts an exclusion. No longer requiring lifts a pinned start, which implies it.
void setRequired(Document& document, const Ids& tasks, bool required);
/// Excluding lifts "required" and a pinned start.
void setExcluded(Document& document, const Ids& tasks, bool excluded);

struct Pin {
    std::string task;
    std::string device;         ///< Empty for any, and for a milestone.
    std::optional<Ticks> start; ///< None pins it to the device only.
};

/// Replaces the tasks' pins, and lifts their exclusion.
void pin(Document& document, const std::vector<Pin>& pins);
/// The positions of the open work that the tasks stand for: themselves, or their parts. A milestone is no work.
std::vector<int> workOf(const Document& document, const Ids& tasks);
/// Why the work at these positions cannot be pinned to the device; empty if it can.
QString pinToRefusal(const Project& project, const std::vector<int>& work, const Device& device);
/// Leaves the tasks' work to this device alone, at any time.
bool pinTo(Document& document, const Ids& tasks, const std::string& device);

/// Whether release() would change anything.
bool canRelease(const Document& document, const Ids& tasks);
/// Lifts the pins to a device and to a start, and lets work under way be dropped or moved; also for their parts.
void release(Document& document, const Ids& tasks);
/// Lifts whatever forces the task into the plan: the cure for a clash.
void relax(Document& document, const std::string& task);

/// With all that recordProgress() makes follow from it.
void setDone(Document& document, const Ids& tasks, bool done);
/// A share from 0 to 1, where 1 marks them done. Work that has begun stays with the device that the plan gave it.
void setProgress(Document& document, const Ids& tasks, double share);

/// Why the link cannot be made or changed so, with the cycle named; empty if it can.
QString linkRefusal(const Project& project, const TaskTree& tree, const Links& links, const Link& link);
/// The same by ids. It indexes the whole project.
QString linkRefusal(const Project& project, const std::string& predecessor, const std::string& task,
                    LinkTerms terms = {});
/// Makes `task` wait for `predecessor` on these terms, whether or not it already waits for it.
bool link(Document& document, const std::string& predecessor, const std::string& task, LinkTerms terms = {});
/// Makes each task wait for the one before it in the list. Links that are there keep their terms.
bool chain(Document& document, const Ids& tasks);
void unlink(Document& document, const std::string& predecessor, const std::string& task);
/// Removes the links among the tasks; for a single task, all its links.
void unlinkAll(Document& document, const Ids& tasks);

/// For this device, or with an empty id for the whole team. Refused without a calendar, and outside the working day.
bool addBusy(Document& document, const std::string& device, const std::vector<Busy>& added);
void replaceBusy(Document& document, const std::string& device, const Busy& busy, const std::string& newDevice,
                 const Busy& newBusy);
void removeBusy(Document& document, const std::string& device, const Busy& busy);

void setAim(Document& document, Aim aim);
void setDue(Document& document, Ticks due);
void setToday(Document& document, Ticks today);

} // namespace timebox::edits
