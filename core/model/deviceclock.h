// A device's own clock, which stands still on its days off and in its busy hours.
#pragma once

#include "core/model/project.h"

namespace timebox {

/// The hours of its day that a busy time takes, counted from the day's begin. Empty if it lies outside the day.
Span withinDay(const Busy& busy, const Calendar& calendar);
bool fallsOn(const Busy& busy, Date date);

class DeviceClock {
public:
    /// A clock that never stops.
    DeviceClock() = default;
    /// Knows the pauses up to the due date, or up to the horizon if that is later.
    DeviceClock(const Project& project, const Device& device, Ticks horizon = 0);

    /// A clock that stops for these pauses, which may overlap and come in any order.
    explicit DeviceClock(std::vector<Span> pauses);

    /// In order, with those that touch or overlap joined.
    const std::vector<Span>& pauses() const { return m_pauses; }

    /// The working time that has passed by this plan time.
    Ticks reading(Ticks time) const { return m_pauses.empty() ? time : readingWithPauses(time); }
    /// The earliest plan time with this reading: where work that ends at it ends.
    Ticks firstAt(Ticks reading) const { return m_pauses.empty() ? reading : latestWithPauses(reading - 1) + 1; }
    /// The latest plan time with this reading: where work that starts at it starts.
    Ticks lastAt(Ticks reading) const { return m_pauses.empty() ? reading : latestWithPauses(reading); }

    Ticks worked(Ticks start, Ticks end) const { return reading(end) - reading(start); }
    /// When work that begins at `start` ends.
    Ticks endOf(Ticks start, Ticks work) const { return work == 0 ? start : firstAt(reading(start) + work); }
    /// The latest start of work that must be over by `end`.
    Ticks startOf(Ticks end, Ticks work) const { return work == 0 ? end : lastAt(reading(end) - work); }
    /// From the first to the last moment of work in a span.
    Span trimmed(Span span) const;
    /// The parts of a span that are not pauses.
    std::vector<Span> stretches(Span span) const;

private:
    void addPause(Span pause);
    Ticks readingWithPauses(Ticks time) const;
    Ticks latestWithPauses(Ticks reading) const;

    std::vector<Span> m_pauses;
    std::vector<Ticks> m_readings; ///< What the clock shows during each pause.
};

} // namespace timebox
