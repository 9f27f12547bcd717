// The current sprint's promise against what was delivered.
#pragma once

#include "core/model/tasktree.h"

namespace timebox {

/// A story, or a task that stands alone.
struct ReviewItem {
    enum class Outcome {
        Delivered, ///< Promised, and done.
        Open,      ///< Promised, and not done.
        Added,     ///< Not promised, but done.
        TakenOn    ///< Not promised and not done, but begun or planned for this sprint.
    };

    int task = 0;
    Outcome outcome = Outcome::Delivered;
    const Assignment* promise = nullptr; ///< Its row in the baseline.
    std::optional<Ticks> end;            ///< When it was done, or else when the plan ends it.
    double share = 0;                    ///< Of its work that is done.
    std::vector<int> devices;            ///< Who has worked on it, or is to.
};

struct PersonReview {
    int promisedTasks = 0;
    double promisedHours = 0;
    int keptTasks = 0; ///< Of those promised, done by whomever.
    int doneTasks = 0; ///< By this person, promised or not.
    double doneHours = 0;
    /// Of the tasks done whose hours were recorded.
    double spentHours = 0;
    double estimatedHours = 0;
};

/// The value that is finished by a time. A curve of these steps up at each.
struct BurnUpPoint {
    Ticks time = 0;
    Value value = 0;

    bool operator==(const BurnUpPoint&) const = default;
};

/// Each curve has a first and a last point, or is empty.
struct BurnUp {
    std::vector<BurnUpPoint> promised;  ///< By the baseline.
    std::vector<BurnUpPoint> delivered; ///< Up to today.
    std::vector<BurnUpPoint> planned;   ///< From today on.
};

/// It refers into the project and the plan. Values are those that the tasks have now, less what being late costs.
struct Review {
    Ticks end = 0;                    ///< Of the sprint. Where a project runsUntilDone(), the limit of all plans.
    std::vector<ReviewItem> items;    ///< In the order of the tree.
    std::vector<PersonReview> people; ///< In the project's order.
    std::vector<std::string> removed; ///< Promised, and no longer in the project.
};

/// `plan` is the current one, or null. It stands in for the baseline while there is none.
Review reviewSprint(const Project& project, const ProjectIndex& index, const TaskTree& tree, const Plan* plan);
BurnUp burnUp(const Project& project, const ProjectIndex& index, const TaskTree& tree, const Plan* plan);

} // namespace timebox
