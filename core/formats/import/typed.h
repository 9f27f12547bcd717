// Numbers, durations and dates as people type them: in a cell, in an editor or on the command line.
#pragma once

#include "core/model/calendar.h"

#include <QLocale>
#include <QStringView>

#include <optional>

namespace timebox {

/// Settles only what is ambiguous, such as 1,234. Both 1.5 and 1,5 are always one and a half.
enum class DecimalMark { Unknown, Point, Comma };

/// Settles only what is ambiguous, such as 03/04/2027. With dots, the day comes first unless told otherwise.
enum class DateOrder { Unknown, DayFirst, MonthFirst };

DecimalMark decimalMarkOf(const QLocale& locale);
DateOrder dateOrderOf(const QLocale& locale);

/// A finite number, which may be negative: 8, 2.5, 2,5, 1 200, 1,200.50, 1e3, 1/2, 1½.
std::optional<double> parseNumber(QStringView text, DecimalMark mark = DecimalMark::Point);

/// The decimal mark that the first number in the text gives away, if it does.
DecimalMark decimalMarkIn(QStringView text);

/// What a day and a week of work hold.
struct WorkWeek {
    double hoursPerDay = 8;
    int daysPerWeek = 5;
};

/// Eight hours and five days where there is no calendar.
WorkWeek workWeekOf(const std::optional<Calendar>& calendar);

/// The hours in one of a unit such as "min", "days", "Std" or "год". A month is four weeks.
std::optional<double> hoursInUnit(QStringView word, WorkWeek week = {});

/// Hours, never negative, from 4, 90m, 1.5d, 2w, "1d 4h", 1h30, 1:30, PT1H30M or "3 год".
/// A bare number counts `bareUnit` hours each.
std::optional<double> parseHours(QStringView text, WorkWeek week = {}, DecimalMark mark = DecimalMark::Point,
                                 double bareUnit = 1);

/// The hours on the clock, nights and weekends included, in a wait such as "4 edays", "36eh" or "2 calendar weeks".
std::optional<double> parseElapsed(QStringView text, DecimalMark mark = DecimalMark::Point);

/// The most working hours that a wait of so many hours on the clock can hold, so that it is never planned too short.
double workingHoursIn(double elapsedHours, WorkWeek week);

/// 2027-01-04, 4.1.2027, 1/4/27, 04/Jan/27, "January 4th, 2027" or "4 січня 2027". A time of day is passed over.
/// None for a date that is ambiguous while the order is unknown.
std::optional<Date> parseDate(QStringView text, DateOrder order = DateOrder::Unknown);

/// A date, with a time of day where one was given.
struct Moment {
    Date date{};
    std::optional<int> minutes; ///< After midnight.
    int seconds = 0;            ///< Beyond those minutes, or short of them.

    bool operator==(const Moment&) const = default;
};

/// To the nearest minute, but a whole hundredth of an hour stays exact, since that is how plans count.
Moment momentOfDay(Date date, int secondsAfterMidnight);
/// As parseDate(), and the time after it: 14:00, 2:30 PM or 2pm. Midnight is how programs write "no time".
std::optional<Moment> parseMoment(QStringView text, DateOrder order = DateOrder::Unknown);
/// "2027-01-04" or "2027-01-04 14:00", which parseMoment() reads back.
QString momentText(Moment moment);
/// The plan time of a moment. One without a time is the begin of its day, or else its end. A time outside the working
/// day is the nearer end of that day.
Ticks planTimeOf(Moment moment, const Calendar& calendar, const WorkingDays& days, bool endOfDay);

/// Whether the text is a date that depends on the order of day and month.
bool isAmbiguousDate(QStringView text);

/// The order that a date such as 25/12/2027 gives away, if it does.
DateOrder dateOrderIn(QStringView text);

} // namespace timebox
