#include "core/model/solverinput.h"

#include <bit>
#include <ranges>
#include <tuple>

namespace timebox {

namespace {

/// A field that came with version 3 of the file. It enters the hash only where it is set, so that the hashes which
/// earlier releases stored still hold.
template <typename T>
struct Added {
    const T& field;

    bool isSet() const { return field != T(); }
    bool operator==(const Added& other) const { return field == other.field; }
};
template <typename T>
Added(const T&) -> Added<T>;

// Each of these binds every field of its struct, so a new field does not compile until it is decided on here.

auto solverFields(const LinkTerms& terms)
{
    const auto& [type, lag] = terms;
    return std::tie(type, lag);
}

auto solverFields(const Busy& busy)
{
    const auto& [name, from, to, date, weekdays, unknownKeys] = busy;
    return std::tie(from, to, date, weekdays);
}

auto solverFields(const Calendar& calendar)
{
    const auto& [start, dayLength, workingDays, holidays, extraDays, busy, sprintWeeks, unknownKeys] = calendar;
    return std::tie(start, dayLength, workingDays, holidays, extraDays, busy, sprintWeeks);
}

auto solverFields(const Device& device)
{
    const auto& [id, name, skills, availability, daysOff, weekdaysOff, busy, account, unknownKeys] = device;
    return std::tie(id, skills, availability, daysOff, weekdaysOff, busy);
}

auto solverFields(const Task& task)
{
    const auto& [id, name, value, estimate, skill, feature, parent, durations, after, links, required, excluded, done,
                 pinnedTo, pinnedAt, notBefore, finishBy, lateCost, progress, startedBy, underWay, spread, worked,
                 tracker, valueAssumed, estimateAssumed, unknownKeys] = task;
    return std::tuple_cat(std::tie(id, value, estimate, skill, parent, durations, after, links, required, excluded,
                                   done, pinnedTo, pinnedAt, notBefore, finishBy, progress, startedBy, underWay,
                                   spread),
                          std::tuple(Added{lateCost}));
}

auto solverFields(const ProjectSettings& settings)
{
    const auto& [name, due, today, calendar, aim, spread, ratios, imported, unknownKeys] = settings;
    return std::tie(due, today, calendar, aim, spread, ratios);
}

class InputHash {
public:
    std::uint64_t result() const { return m_state; }

    template <typename T>
    void add(const T& item)
    {
        if constexpr (std::is_integral_v<T> || std::is_enum_v<T>) {
            mix(static_cast<std::uint64_t>(item));
        } else if constexpr (std::is_same_v<T, double>) {
            mix(std::bit_cast<std::uint64_t>(item + 0.0)); // Makes -0 plain 0.
        } else if constexpr (std::is_same_v<T, Value>) {
            add(item.hundredths());
        } else if constexpr (std::is_same_v<T, Date>) {
            add(item.time_since_epoch().count());
        } else if constexpr (std::is_same_v<T, Weekdays>) {
            add(item.to_ulong());
        } else if constexpr (std::is_same_v<T, std::string>) {
            add(item.size());
            for (const char letter : item)
                mix(static_cast<unsigned char>(letter));
        } else if constexpr (requires { item.isSet(); }) {
            if (item.isSet())
                add(item.field);
        } else if constexpr (requires { item.has_value(); }) {
            add(item.has_value());
            if (item)
                add(*item);
        } else if constexpr (std::ranges::range<T>) {
            add(item.size());
            for (const auto& member : item)
                add(member);
        } else if constexpr (requires { solverFields(item); }) {
            add(solverFields(item));
        } else {
            std::apply([this](const auto&... members) { (this->add(members), ...); }, item);
        }
    }

private:
    void mix(std::uint64_t word)
    {
        m_state = (m_state ^ word) * 0x9e3779b97f4a7c15U + 1;
        m_state ^= m_state >> 29U;
    }

    std::uint64_t m_state = 0;
};

} // namespace

bool plansAlike(const ProjectSettings& a, const ProjectSettings& b)
{
    return solverFields(a) == solverFields(b);
}

bool plansAlike(const Device& a, const Device& b)
{
    return solverFields(a) == solverFields(b);
}

bool plansAlike(const Task& a, const Task& b)
{
    return solverFields(a) == solverFields(b);
}

std::string inputHash(const Project& project)
{
    InputHash hash;
    hash.add(static_cast<const ProjectSettings&>(project));
    hash.add(project.devices);
    hash.add(project.tasks);
    std::string digits;
    for (int shift = 60; shift >= 0; shift -= 4)
        digits += "0123456789abcdef"[hash.result() >> shift & 15U];
    return digits;
}

bool keepOnlyProven(Plan& plan, const Project& project)
{
    if (plan.inputHash == inputHash(project))
        return true;
    plan.bound = plan.expected = plan.p85 = std::nullopt;
    plan.finishBound = plan.likelyFinish = plan.safeFinish = std::nullopt;
    for (Assignment& row : plan.assignments)
        row = {std::move(row.task), std::move(row.device), row.start, row.end};
    return false;
}

} // namespace timebox
