#include "core/formats/import/backlog/stories.h"

namespace timebox::importing {

namespace {

bool isEpicHeader(const Item& child)
{
    return !child.parents.empty() &&
           std::ranges::any_of(wordsOf(child.parents.front().column->header),
                               [](const QString& word) { return itemTypeOf(word) == ItemType::Epic; });
}

/// Whether a parent that is below no whole is one itself.
bool isWhole(int at, const std::vector<Item>& items, const ItemTree& tree, const Layout& layout, bool valuesBelow)
{
    const Item& item = items[at];
    const auto anyChild = [&](const auto& test) {
        return std::ranges::any_of(tree.children(at), [&](int child) { return test(items[child]); });
    };
    const auto hasPriority = [](const Item& one) { return one.priority || one.priorityNumber; };
    if (item.type == ItemType::Epic || item.type == ItemType::Milestone ||
        anyChild([](const Item& child) { return child.type == ItemType::Story || child.type == ItemType::Epic; }))
        return false;
    if (item.value > 0.0 || valuesBelow)
        return item.value > 0.0;
    if (layout.isBy(Preset::Author::Planner) || isEpicHeader(items[tree.children(at).front()]))
        return false;
    if (item.type != ItemType::Unknown || anyChild([](const Item& child) { return child.type == ItemType::Subtask; }))
        return true;
    // In a sheet it may as well be a phase, so it must be what the priorities are given to.
    return tree.height(at) == 1 && (layout.isBy(Preset::Author::Tracker) ||
                                    (hasPriority(item) && (layout.has(Role::Parent) || !anyChild(hasPriority))));
}

/// The highest, for a whole that has none.
void takePriorityOfParts(Item& whole, const std::vector<int>& parts, const std::vector<Item>& items)
{
    for (const int at : parts) {
        if (items[at].priority != Priority::None)
            whole.priority = std::max(whole.priority, items[at].priority);
        if (items[at].priorityNumber && (!whole.priorityNumber || items[at].priorityNumber < whole.priorityNumber))
            whole.priorityNumber = items[at].priorityNumber;
    }
}

void handDown(const Item& parent, Item& child, const Layout& layout)
{
    child.priority = child.priority || child.priorityNumber ? child.priority : parent.priority;
    child.priorityNumber = child.priority || child.priorityNumber ? child.priorityNumber : parent.priorityNumber;
    // What groups in a tracker is an aim, and its date no limit on each story.
    const bool onlyGroups = parent.standing == Standing::Group && !(parent.value > 0.0);
    if (onlyGroups && parent.task.finishBy && !parent.task.lateCost && !layout.isBy(Preset::Author::Tracker))
        child.task.finishBy = std::min(*parent.task.finishBy, child.task.finishBy.value_or(*parent.task.finishBy));
    if (parent.type == ItemType::Epic || layout.isBy(Preset::Author::Planner) ||
        (parent.standing == Standing::Group && !parent.isStory && layout.isBy(Preset::Author::Tracker)))
        return;
    if (child.task.skill.empty())
        child.task.skill = parent.task.skill;
    if (child.people.empty() && !parent.people.empty() && !child.task.done)
        child.people = {{.name = parent.people.front().name, .person = parent.people.front().person}};
}

} // namespace

void settleStates(std::vector<Item>& items, const Layout& layout, ImportContext& context)
{
    const ItemTree tree(items);
    for (const int at : tree.topDown()) {
        Item& item = items[at];
        if (item.parent < 0)
            continue;
        const Item& parent = items[item.parent];
        const bool exact = layout.isBy(Preset::Author::Timebox);
        if (!exact && parent.type != ItemType::Epic && item.type != ItemType::Story && item.origin.sprint.empty())
            item.origin.sprint = parent.origin.sprint;
        const bool follows = parent.cancelled || (layout.isBy(Preset::Author::Person) && !item.hasStatus);
        if (exact || !parent.task.done || item.task.done || !follows)
            continue;
        context.ledger().note(ImportText::tr("These are done or called off with their parents: %1."), item.row,
                              item.label(), {.hours = statedOpenHours(item.task)});
        item.task.done = true;
        item.task.underWay = false;
        item.cancelled = parent.cancelled;
    }
    for (const int at : layout.isBy(Preset::Author::Timebox) ? std::vector<int>() : tree.bottomUp()) {
        if (items[at].task.done || items[at].parent < 0 || !items[items[at].parent].task.done)
            continue;
        Item& parent = items[items[at].parent];
        context.ledger().note(ImportText::tr("These are marked done, but stay open for the tasks below them: %1."),
                              parent.row, parent.label());
        parent.task.done = false;
        parent.task.estimate.reset();
        parent.allHours = 0;
    }
}

void settleStandings(std::vector<Item>& items, const Layout& layout, ImportContext& context)
{
    const ItemTree tree(items);
    std::vector<bool> valuesBelow(items.size());
    for (const int at : tree.bottomUp())
        if (items[at].parent >= 0 && (valuesBelow[at] || items[at].value > 0.0))
            valuesBelow[items[at].parent] = true;
    for (const int at : tree.topDown()) {
        Item& item = items[at];
        if (item.parent >= 0 && items[item.parent].standing != Standing::Group)
            item.standing = Standing::Part;
        else if (tree.isLeaf(at) ? item.type == ItemType::Epic && item.lacksEstimate()
                                 : !isWhole(at, items, tree, layout, valuesBelow[at]))
            item.standing = Standing::Group;
        item.isStory =
            !tree.isLeaf(at) && item.type != ItemType::Epic &&
            (item.standing != Standing::Group || tree.height(at) == 1) &&
            std::ranges::none_of(tree.children(at), [&](int child) { return items[child].type == ItemType::Story; });
        if (item.standing == Standing::Whole && !item.priority && !item.priorityNumber)
            takePriorityOfParts(item, tree.children(at), items);
        if (item.parent >= 0 && !layout.isBy(Preset::Author::Timebox))
            handDown(items[item.parent], item, layout);
        context.advance(0);
    }
}

} // namespace timebox::importing
