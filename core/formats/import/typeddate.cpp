#include "core/formats/import/typed.h"

#include "core/formats/text.h"

#include <QHash>
#include <QRegularExpression>

namespace timebox {

namespace {

/// Month numbers by lower-case name. The earlier language wins where two share a spelling.
const QHash<QString, int>& monthNames()
{
    static const QHash<QString, int> names = [] {
        QHash<QString, int> all{{QStringLiteral("sept"), 9}, {QStringLiteral("mrz"), 3}};
        for (const char* language : {"en", "uk", "de", "fr", "es", "pt", "it", "nl", "pl", "ru", "sv"}) {
            const QLocale locale(QString::fromLatin1(language));
            for (int month = 1; month <= 12; ++month)
                for (const auto format : {QLocale::LongFormat, QLocale::ShortFormat})
                    for (const QString& name :
                         {locale.monthName(month, format), locale.standaloneMonthName(month, format)})
                        if (const QString word = name.toLower().remove(u'.'); !all.contains(word))
                            all.insert(word, month);
        }
        return all;
    }();
    return names;
}

std::optional<Date> dateFrom(const QString& year, int month, int day)
{
    if (year.size() != 2 && year.size() != 4)
        return std::nullopt;
    const int number = year.toInt();
    const QDate date(year.size() == 4 ? number : number + (number < 70 ? 2000 : 1900), month, day);
    return date.isValid() && date.year() >= 1900 ? std::optional(toDate(date)) : std::nullopt;
}

/// A date's readings with the day first and with the month first. They are equal where the order plays no part.
struct DateReadings {
    std::optional<Date> dayFirst;
    std::optional<Date> monthFirst;
    bool dotted = false;
};

constexpr qsizetype longestDate = 100;

/// In lower case, with all that follows it. It captures the hour, the minutes, and "a" or "p".
const QRegularExpression& timeAfterDate()
{
    static const QRegularExpression time(
        R"((?:(?<=\d)t|[ ,]+(?:at )?)(?=\d\d?(?::\d\d| ?[ap]\.?m\b))(\d\d?)(?::(\d\d)([\d:.]*))? ?(?:([ap])\.?m\b)?.*$)");
    return time;
}

DateReadings readingsOf(QStringView text)
{
    if (text.size() > longestDate)
        return {};
    static const QRegularExpression compact(R"(^(\d{4})(\d\d)(\d\d)$)");
    static const QRegularExpression token(R"([0-9]+|\p{L}+)");
    const QString plain =
        text.toString().simplified().toLower().remove(timeAfterDate()).replace(compact, R"(\1-\2-\3)");

    QStringList numbers;
    int month = 0;
    for (const QRegularExpressionMatch& match : token.globalMatch(plain)) {
        if (match.capturedView().front().isDigit())
            numbers += match.captured();
        else // The last one counts, since a weekday such as the Spanish "mar" may come first.
            month = monthNames().value(match.captured(), month);
    }
    const bool yearFirst = !numbers.isEmpty() && numbers.front().size() == 4;
    if (month != 0 && numbers.size() == 2) {
        const auto date = dateFrom(numbers[yearFirst ? 0 : 1], month, numbers[yearFirst ? 1 : 0].toInt());
        return {date, date};
    }
    if (numbers.size() != 3)
        return {};
    if (yearFirst) {
        const auto date = dateFrom(numbers[0], numbers[1].toInt(), numbers[2].toInt());
        return {date, date};
    }
    static const QRegularExpression dots(R"(\d\. ?\d+\. ?\d)");
    return {dateFrom(numbers[2], numbers[1].toInt(), numbers[0].toInt()),
            dateFrom(numbers[2], numbers[0].toInt(), numbers[1].toInt()), plain.contains(dots)};
}

} // namespace

DateOrder dateOrderOf(const QLocale& locale)
{
    const QString format = locale.dateFormat(QLocale::ShortFormat);
    if (locale.language() == QLocale::C || format.startsWith(u'y'))
        return DateOrder::Unknown;
    return format.indexOf(u'd') < format.indexOf(u'M') ? DateOrder::DayFirst : DateOrder::MonthFirst;
}

std::optional<Date> parseDate(QStringView text, DateOrder order)
{
    const DateReadings readings = readingsOf(text);
    if (!readings.dayFirst || !readings.monthFirst || readings.dayFirst == readings.monthFirst)
        return readings.dayFirst ? readings.dayFirst : readings.monthFirst;
    if (order == DateOrder::Unknown && !readings.dotted)
        return std::nullopt;
    return order == DateOrder::MonthFirst ? readings.monthFirst : readings.dayFirst;
}

Moment momentOfDay(Date date, int secondsAfterMidnight)
{
    constexpr int secondsInTick = 3600 / ticksPerHour;
    const int minutes = (secondsAfterMidnight + 30) / 60;
    return {date, minutes, secondsAfterMidnight % secondsInTick == 0 ? secondsAfterMidnight - 60 * minutes : 0};
}

std::optional<Moment> parseMoment(QStringView text, DateOrder order)
{
    const std::optional<Date> date = parseDate(text, order);
    if (!date)
        return std::nullopt;
    const auto time = timeAfterDate().match(text.toString().simplified().toLower());
    int hour = time.captured(1).toInt();
    if (time.capturedLength(4) > 0 && hour <= 12)
        hour = hour % 12 + (time.captured(4) == u"p" ? 12 : 0);
    const int minutes = 60 * hour + time.captured(2).toInt();
    const int seconds = time.capturedView(3).mid(1, 2).toInt();
    const Moment exact = momentOfDay(*date, 60 * minutes + seconds);
    if (exact.seconds != 0 && minutes < 24 * 60)
        return exact;
    return Moment{*date, minutes > 0 && minutes <= 24 * 60 ? std::optional(minutes) : std::nullopt};
}

QString momentText(Moment moment)
{
    QString date = toQDate(moment.date).toString(Qt::ISODate);
    if (!moment.minutes)
        return date;
    const int seconds = 60 * *moment.minutes + moment.seconds;
    return date + QString::asprintf(" %02d:%02d", seconds / 3600, seconds / 60 % 60) +
           (moment.seconds == 0 ? QString() : QString::asprintf(":%02d", seconds % 60));
}

Ticks planTimeOf(Moment moment, const Calendar& calendar, const WorkingDays& days, bool endOfDay)
{
    const Ticks begin = days.startOf(moment.date);
    const Ticks end = days.endOf(moment.date);
    if (!moment.minutes || end <= begin)
        return endOfDay ? end : begin;
    return std::clamp(begin + toTicks(*moment.minutes / 60.0 + moment.seconds / 3600.0) - dayBegin(calendar), begin,
                      end);
}

bool isAmbiguousDate(QStringView text)
{
    return !parseDate(text) && parseDate(text, DateOrder::DayFirst);
}

DateOrder dateOrderIn(QStringView text)
{
    const DateReadings readings = readingsOf(text);
    if (readings.dayFirst.has_value() == readings.monthFirst.has_value())
        return DateOrder::Unknown;
    return readings.dayFirst ? DateOrder::DayFirst : DateOrder::MonthFirst;
}

} // namespace timebox
