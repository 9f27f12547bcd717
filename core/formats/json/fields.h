// Reads the members of a JSON object as typed values, as leniently as a file edited by hand needs.
#pragma once

#include "core/formats/json/jsonvalue.h"
#include "core/model/project.h"

#include <QCoreApplication>
#include <QSet>

#include <array>
#include <span>

namespace timebox {

inline constexpr std::array<const char*, 7> weekdayKeys{"mon", "tue", "wed", "thu", "fri", "sat", "sun"};

/// In the order of LinkType.
inline constexpr std::array<const char*, 4> linkTypeKeys{"finish-start", "start-start", "finish-finish",
                                                         "start-finish"};
/// In the order of Aim.
inline constexpr std::array<const char*, 3> aimKeys{"value", "expected", "finish"};

/// What all the objects of one file share while it is read.
struct ReadContext {
    Diagnostics diagnostics;
    std::optional<Calendar> calendar; ///< Gives "2d" and dates their meaning in hours.
    QSet<QString> warnedOf;           ///< Each matter gets one warning, however many tasks it concerns.

    void report(int line, Diagnostic diagnostic);
    void warnOnce(const QString& matter, int line, const QString& cause, const QString& cure = {});
};

/// Keys match whatever their letter case, spaces and hyphens. A null counts as absent. A value of the wrong type is
/// reported, and read as absent.
class Fields {
    Q_DECLARE_TR_FUNCTIONS(Fields)

public:
    enum class Edge { StartOfDay, EndOfDay };

    /// `subject` names the object in messages, with a %1 for what identify() is given.
    Fields(const JsonValue& object, QString subject, ReadContext& context);

    void identify(const std::string& id) { m_id = id; }
    bool isObject() const { return m_object.type == JsonValue::Type::Object; }
    /// Reports the key as missing, if it is.
    void require(std::string_view key);
    const JsonValue* find(std::string_view key);
    const JsonValue* object(std::string_view key);
    const std::vector<JsonValue>& list(std::string_view key);

    std::string text(std::string_view key);
    /// Also from one text with commas.
    std::vector<std::string> texts(std::string_view key);
    /// The position of the word among the choices.
    std::optional<int> choice(std::string_view key, std::span<const char* const> choices);
    bool flag(std::string_view key);
    std::optional<double> number(std::string_view key);
    std::vector<double> numbers(std::string_view key);
    std::optional<int> wholeNumber(std::string_view key);
    std::optional<Value> value(std::string_view key);
    /// Also from "50 %".
    std::optional<double> share(std::string_view key);
    /// Also from "90m" or "1.5d".
    std::optional<double> hours(std::string_view key);
    /// Hours, or a date, of which this edge is meant.
    std::optional<Ticks> time(std::string_view key, Edge edge = Edge::StartOfDay);
    /// Minutes after midnight, from "09:15".
    std::optional<int> timeOfDay(std::string_view key);
    std::optional<Date> date(std::string_view key);
    std::vector<Date> dates(std::string_view key);
    std::optional<Weekdays> weekdays(std::string_view key);
    std::map<std::string, double> factors(std::string_view key);
    std::map<std::string, std::optional<double>> hoursById(std::string_view key);
    std::map<std::string, std::string> textsById(std::string_view key);
    /// Those of the object under the key.
    std::vector<JsonValue> members(std::string_view key);
    /// An object within this one, under the same subject.
    Fields within(const JsonValue& object) const;

    /// Warns of the members that nobody has asked for, and returns them as the text of a JSON object, or empty.
    std::string unknownKeys();

private:
    std::optional<double> asNumber(const JsonValue& value, std::string_view key);
    std::optional<double> asHours(const JsonValue& value, std::string_view key);
    std::optional<Date> asDate(const JsonValue& value, std::string_view key);
    std::vector<JsonValue> scalars(std::string_view key);
    void wrongType(const JsonValue& value, std::string_view key, const QString& cure);
    void repeatedKey(const JsonValue& value);
    QString subject() const;

    JsonValue m_object;
    QString m_subject;
    std::string m_id;
    ReadContext& m_context;
    std::vector<std::string> m_foldedKeys;
    std::vector<bool> m_asked;
};

} // namespace timebox
