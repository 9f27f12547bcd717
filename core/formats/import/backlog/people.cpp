#include "core/formats/import/backlog/people.h"

#include "core/formats/import/backlog/contents.h"
#include "core/formats/import/backlog/words.h"

#include <QRegularExpression>

namespace timebox::importing {

PeopleReader::PeopleReader(const Source& source, const Layout& layout)
    : m_layout(layout), m_separators(QString::fromUtf8(layout.preset->peopleSeparators))
{
    if (!layout.has(Role::Assignee) || !layout.isBy(Preset::Author::Person))
        return;
    // Where every name has one comma, they are written "Last, First".
    const QStringList names = sampleCells(source.table, layout.firstRow, layout.of(Role::Assignee).front());
    const auto isTurned = [](const QString& name) { return name.count(u',') == 1 && !name.contains(u'%'); };
    if (names.size() > 2 && std::ranges::all_of(names, isTurned))
        m_separators.remove(u',');
}

std::vector<Assignee> PeopleReader::namedIn(const QString& cell, const QString& accounts) const
{
    static const QRegularExpression gap(R"(\s*[,;\n]\s*)");
    if (cell.isEmpty())
        return {};
    std::vector<Assignee> people = m_layout.isBy(Preset::Author::Timebox)
                                       ? std::vector{Assignee{.name = cell}}
                                       : m_known.of(cell, [&] { return split(cell); });
    if (accounts.isEmpty())
        return people;
    const QStringList listed = people.size() == 1 ? QStringList{accounts} : accounts.split(gap);
    for (int at = 0; listed.size() == std::ssize(people) && at < listed.size(); ++at)
        people[at].account = listed[at];
    return people;
}

std::vector<Assignee> PeopleReader::split(QString text) const
{
    static const QRegularExpression address(R"((?<=\S)( ?<[^<>@\\]*[@\\][^<>]*>)[,;]?)");
    static const QRegularExpression decimalComma(R"(([(\[]\d+),(?=\d+ ?[%\p{L}]*[)\]]))");
    static const QRegularExpression listSigns(R"(^\[['"]?|['"]?\]$|['"](?=,)|(?<=,) ?['"])");
    static const QRegularExpression conjunction(" (and|und|et|та|і|и|oraz|och) ");
    constexpr QChar keptComma = u'\uFDD0'; // A noncharacter, for a comma that parts no names.
    if (text.startsWith(u'[') && text.endsWith(u']'))
        text.remove(listSigns);
    if (meansNobody(text))
        return {};
    // An address ends a name, so a comma before it is part of that name.
    const bool addressed = text.contains(address);
    text.replace(address, "\\1\n").replace(decimalComma, QStringLiteral("\\1") + keptComma);
    if (m_layout.isBy(Preset::Author::Person))
        text.replace(conjunction, "\n");
    for (const QChar separator : addressed ? QString() : m_separators) {
        // "R&D" and "UI/UX" are one name each, and a mail address may hold a plus.
        const bool joins = separator == u'&' || separator == u'+' || (separator == u'/' && text == text.toUpper());
        text.replace(joins ? u' ' + QString(separator) + u' ' : QString(separator), "\n");
    }
    std::vector<Assignee> people;
    for (const QString& line : text.split(u'\n')) {
        QString part = line.simplified();
        Assignee assignee = assigneeIn(QString(part).replace(keptComma, u'.'));
        if (part.contains(keptComma))
            assignee.name = part.replace(keptComma, u',').left(assignee.name.size());
        if (!assignee.name.isEmpty() && !meansNobody(assignee.name))
            people.push_back(std::move(assignee));
    }
    return people;
}

Assignee PeopleReader::assigneeIn(QString text) const
{
    static const QRegularExpression address(R"((?<=\S) ?<([^<>@\\]*[@\\][^<>]*)>$)");
    static const QRegularExpression share(R"((?<=\S) ?(?:\[([\d.]+)()\]|[(\[]?(?<![\w.])([\d.]+) ?(%)[)\]]?)$)");
    static const QRegularExpression time(R"((?<=\S) ?[(\[](\d[^()\[\]]*\p{L})[)\]]$)");
    Assignee assignee;
    if (const auto found = address.match(text); found.hasMatch()) {
        assignee.account = found.captured(1);
        text.truncate(found.capturedStart());
    } else if (const auto load = share.match(text); load.hasMatch()) {
        const double number = parseNumber(load.captured(1) + load.captured(3)).value_or(100);
        assignee.load = load.capturedLength(4) > 0 || number > 1 ? number / 100 : number;
        text.truncate(load.capturedStart());
    } else if (const auto part = time.match(text); part.hasMatch()) {
        assignee.hours = parseHours(part.captured(1), m_layout.week);
        if (assignee.hours)
            text.truncate(part.capturedStart());
    }
    assignee.name = text;
    if (assignee.account.isEmpty() && (m_layout.preset->namesAreAccounts || text.indexOf(u'@') > 0))
        assignee.account = text;
    return assignee;
}

} // namespace timebox::importing
