#include "core/formats/import/backlog/parts.h"

#include "core/model/restructure.h"

#include <set>

namespace timebox::importing {

namespace {

/// Adds parts to the items, as long as the limit on tasks has room for them.
class PartMaker {
public:
    explicit PartMaker(std::vector<Item>& items) : m_items(items) {}

    bool hasRoomFor(std::size_t parts) const { return m_items.size() + m_parts.size() + parts <= limits::tasks; }

    /// With the item's work, people and pin, which the item itself must then give up.
    Item& add(int at, const QString& suffix, const QString& name)
    {
        const Item& whole = m_items[at];
        if (m_ids.isEmpty())
            for (const Item& item : m_items)
                m_ids.insert(item.id);
        QString id = whole.id + u'/' + suffix;
        while (m_ids.contains(id))
            id += u'+';
        m_ids.insert(id);
        Item& part =
            m_parts.emplace_back(Item{.row = whole.row, .id = id, .people = whole.people, .origin = whole.origin});
        // A part is shown after the name of the nearest task above it that has a value.
        part.name = whole.standing == Standing::Whole ? name : whole.label() + " (" + name + u')';
        part.origin.madePart = true;
        part.parent = at;
        part.standing = Standing::Part;
        part.size = whole.size;
        part.task.value = 0;
        Task work = whole.task;
        handOverWork(work, part.task);
        return part;
    }

    void finish() { std::ranges::move(m_parts, std::back_inserter(m_items)); }

private:
    std::vector<Item>& m_items;
    std::vector<Item> m_parts;
    QSet<QString> m_ids;
};

void giveUpWork(Item& parent)
{
    Task& task = parent.task;
    Task work;
    handOverWork(task, work);
    // Later steps read these for the parts that say nothing of their own.
    task.skill = work.skill;
    task.underWay = work.underWay;
    // A parent is planned when it ends, so a pin on its start can only hold its parts back.
    if (work.pinnedAt) {
        task.notBefore = std::max(task.notBefore, *work.pinnedAt);
        task.required = true;
    }
    parent.wait.reset();
}

class ParentsHours {
public:
    ParentsHours(std::vector<Item>& items, const Layout& layout, ImportContext& context)
        : m_items(items), m_layout(layout), m_ledger(context.ledger()), m_tree(items), m_maker(items),
          m_hours(items.size()), m_openLeaf(items.size(), -1)
    {
        for (int place = 0; place < std::ssize(m_tree.leaves()); ++place)
            if (const Item& leaf = items[m_tree.leaves()[place]]; leaf.lacksEstimate() && leaf.type != ItemType::Epic)
                m_lacking.insert(place);
    }

    void settle()
    {
        for (const int at : m_tree.bottomUp()) {
            Item& item = m_items[at];
            if (m_tree.isLeaf(at)) {
                m_hours[at] = item.allHours;
                m_openLeaf[at] = item.task.done ? -1 : at;
            } else {
                settleParent(at);
            }
            if (item.parent >= 0) {
                m_hours[item.parent] += m_hours[at];
                m_isOpenBelow.insert(item.task.done ? -1 : item.parent);
                m_openLeaf[item.parent] = m_openLeaf[at] >= 0 ? m_openLeaf[at] : m_openLeaf[item.parent];
            }
        }
        m_maker.finish();
    }

private:
    void settleParent(int at)
    {
        Item& item = m_items[at];
        const bool exact = m_layout.isBy(Preset::Author::Timebox);
        const bool openBelow = m_isOpenBelow.contains(at);
        const bool isOpenStory = m_layout.isBy(Preset::Author::Tracker) && item.standing != Standing::Group;
        if (exact && !(item.task.estimate > 0.0) && item.task.durations.empty()) {
            item.task.estimate = 0;
            return;
        }
        if (!item.task.done && (exact || hasOwnTime(item, m_hours[at]) || (isOpenStory && !openBelow))) {
            makeOwnPart(at, item.task.estimate > 0.0 ? item.task.estimate : std::nullopt);
            m_hours[at] += item.allHours;
        } else if (!item.task.done) {
            spread(at, openBelow);
            item.task.done = !openBelow;
            item.task.underWay = item.task.underWay && openBelow;
        }
        m_hours[at] = std::max(m_hours[at], item.allHours);
        if (item.task.pinnedAt && !item.task.done)
            m_ledger.note(ImportText::tr("A parent's fixed start is the earliest for its parts: %1."), item.row,
                          item.label());
        giveUpWork(item);
    }

    bool hasOwnTime(const Item& item, double below) const
    {
        const bool addsUp = !m_layout.preset->keepsSumsApart && std::abs(item.allHours - below) <= 0.01;
        return m_layout.isExport() && item.task.estimate > 0.0 && !item.inPoints && !item.isSum && !item.isSpan &&
               !item.task.estimateAssumed && !addsUp;
    }

    /// Points go to the parts that have no estimate. So does what a sum has beyond its parts, or else to a part of its
    /// own.
    void spread(int at, bool openBelow)
    {
        Item& item = m_items[at];
        const double left = item.task.estimate.value_or(0);
        const double beyond = item.allHours - m_hours[at];
        const auto [begin, end] = m_tree.leafSpan(at);
        const auto first = m_lacking.lower_bound(begin);
        const auto last = m_lacking.lower_bound(end);
        double given = 0;
        if (left > 0 && first != last && (beyond > 0.01 || item.inPoints)) {
            const auto isOpen = [&](int place) { return !m_items[m_tree.leaves()[place]].task.done; };
            const auto open = static_cast<double>(std::count_if(first, last, isOpen));
            const double even =
                (item.inPoints ? item.allHours : beyond) / static_cast<double>(std::distance(first, last));
            const double share = std::min(even, left / std::max(1.0, open));
            for (auto place = first; place != last; ++place) {
                Task& part = m_items[m_tree.leaves()[*place]].task;
                part.estimate = share;
                part.estimateAssumed = item.task.estimateAssumed;
                part.spread = item.task.spread;
            }
            given = share * open;
            m_lacking.erase(first, last);
        } else if (left > 0 && openBelow && beyond > 0.01 && !item.inPoints && !item.isSum && !item.isSpan) {
            given = std::min(left, beyond);
            makeOwnPart(at, given);
        }
        const double lost = item.task.estimateAssumed ? 0 : left - given;
        if (lost > 1e-6 || !item.task.durations.empty())
            m_ledger.note(item.inPoints
                              ? ImportText::tr("A parent's points do not count where its parts have their own "
                                               "estimates, or are done: %1.")
                              : ImportText::tr("These rows add up the tasks below them, and are their parents: %1."),
                          item.row, item.label(), {.hours = lost});
    }

    void makeOwnPart(int at, std::optional<double> hours)
    {
        Item& item = m_items[at];
        if (!m_maker.hasRoomFor(1)) {
            foldIntoALeaf(at, hours);
            return;
        }
        Item& part = m_maker.add(at, "own", ImportText::tr("Own work"));
        part.task.estimate = hours;
        item.task.pinnedAt.reset();
        // Work on an epic itself is a task like those below it.
        if (item.standing == Standing::Group && !(item.value > 0.0)) {
            part.standing = Standing::Whole;
            part.priority = item.priority;
            part.priorityNumber = item.priorityNumber;
            part.task.finishBy = item.task.finishBy;
            part.task.lateCost = item.task.lateCost;
        }
    }

    void foldIntoALeaf(int at, std::optional<double> hours)
    {
        const Item& item = m_items[at];
        Task* leaf = m_openLeaf[at] < 0 ? nullptr : &m_items[m_openLeaf[at]].task;
        if (leaf && leaf->estimate > 0.0 && leaf->progress == 0 && leaf->estimateAssumed == item.task.estimateAssumed) {
            *leaf->estimate += hours.value_or(0);
            m_ledger.note(
                ImportText::tr("At the limit on tasks, a parent's own hours go to the first task below it: %1."),
                item.row, item.label());
        } else {
            m_ledger.note(ImportText::tr("At the limit on tasks, there is no room for a parent's own work: %1."),
                          item.row, item.label(),
                          {.hours = item.task.estimateAssumed ? 0 : hours.value_or(0) * (1 - item.task.progress)});
        }
    }

    std::vector<Item>& m_items;
    const Layout& m_layout;
    Ledger& m_ledger;
    ItemTree m_tree;
    PartMaker m_maker;
    std::vector<double> m_hours; ///< All those at and below each item, as far as it is settled.
    std::vector<int> m_openLeaf; ///< The first at or below each item, or -1.
    QSet<int> m_isOpenBelow;
    std::set<int> m_lacking; ///< The places of the leaves that have no estimate.
};

/// Each person once, with their share of the work: by their hours, or their loads, or evenly.
std::vector<std::pair<Assignee, double>> sharesOf(const std::vector<Assignee>& people)
{
    const bool timed = std::ranges::all_of(people, [](const Assignee& one) { return one.hours.has_value(); });
    std::map<int, std::size_t> positions;
    std::vector<std::pair<Assignee, double>> shares;
    double sum = 0;
    for (const Assignee& assignee : people) {
        const double weight = timed ? *assignee.hours : assignee.load.value_or(1);
        if (weight <= 0)
            continue;
        if (positions.try_emplace(assignee.person, shares.size()).second)
            shares.emplace_back(assignee, 0);
        shares[positions[assignee.person]].second += weight;
        sum += weight;
    }
    for (auto& [assignee, share] : shares)
        share /= sum;
    return shares;
}

} // namespace

void settleParentsHours(std::vector<Item>& items, const Layout& layout, ImportContext& context)
{
    ParentsHours(items, layout, context).settle();
}

void splitAmongPeople(std::vector<Item>& items, ImportContext& context)
{
    const ItemTree tree(items);
    PartMaker maker(items);
    for (const int at : tree.leaves()) {
        Item& item = items[at];
        if (item.people.size() < 2 || item.task.done || item.task.isMilestone())
            continue;
        const auto shares = sharesOf(item.people);
        if (shares.size() == 1)
            item.people = {shares.front().first};
        if (shares.size() < 2)
            continue;
        if (!item.task.estimate || !item.task.durations.empty() || !maker.hasRoomFor(shares.size())) {
            context.ledger().note(ImportText::tr("A task whose hours cannot be shared goes to its first assignee, and "
                                                 "not to %1."),
                                  item.row, item.people[1].name);
            continue;
        }
        for (const auto& [assignee, share] : shares) {
            const FoundPerson& person = context.findings().people[assignee.person];
            const bool isNamesake = std::ranges::count(item.people, assignee.name, &Assignee::name) > 1;
            Item& part = maker.add(at, isNamesake ? person.key : person.name, person.name);
            part.people = {assignee};
            *part.task.estimate *= share;
        }
        item.task.required = item.task.required || item.task.pinnedAt;
        item.task.pinnedAt.reset();
        giveUpWork(item);
    }
    maker.finish();
}

} // namespace timebox::importing
