#include "app/call.h"

#include "core/formats/export/csvtext.h"
#include "core/formats/export/planrows.h"
#include "core/formats/files.h"
#include "core/formats/import/typed.h"
#include "core/formats/text.h"

#include <QFileInfo>
#include <QMap>

#include <algorithm>
#include <cstdio>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

namespace timebox {

namespace {

/// Without escape sequences, and without the marks that would show the rest of a line in another order.
QString forTerminal(const QString& text)
{
    return printable(text.toStdString()).removeIf([](QChar c) {
        return (c >= u'\u202a' && c <= u'\u202e') || (c >= u'\u2066' && c <= u'\u2069');
    });
}

} // namespace

void refuseCall(const QString& cause, const QString& cure)
{
    throw Failure{ExitStatus::BadCall, {Diagnostic::error(cause, cure)}};
}

void settle(const Diagnostics& diagnostics)
{
    if (hasErrors(diagnostics))
        throw Failure{ExitStatus::BadInput, diagnostics};
    printMessages(diagnostics);
}

void printMessage(const QString& text)
{
    std::fputs((forTerminal(text) + '\n').toUtf8().constData(), stderr);
}

void printMessages(const Diagnostics& diagnostics)
{
    // Errors come last, where the eye falls.
    constexpr int mostOfAKind = 50;
    for (const bool errors : {false, true}) {
        int count = 0;
        for (const Diagnostic& diagnostic : diagnostics)
            if (diagnostic.isError() == errors && ++count <= mostOfAKind)
                printMessage(messageLine(diagnostic));
        if (const int rest = count - mostOfAKind; rest > 0)
            printMessage(errors ? Call::tr("And %n more error(s); “timebox check” lists them all.", nullptr, rest)
                                : Call::tr("And %n more warning(s); “timebox check” lists them all.", nullptr, rest));
    }
}

void printResult(const QByteArray& result)
{
    const QByteArray bytes = isatty(fileno(stdout)) ? forTerminal(QString::fromUtf8(result)).toUtf8() : result;
    const auto size = static_cast<std::size_t>(bytes.size());
    if (std::fwrite(bytes.constData(), 1, size, stdout) != size || std::fflush(stdout) != 0)
        settle({Diagnostic::error(Call::tr("The result cannot be written: %1.").arg(qt_error_string()))});
}

QString messageLine(const Diagnostic& diagnostic)
{
    const QString text = printable(diagnostic.text().toStdString()).replace('\n', ' ');
    return (diagnostic.isError() ? Call::tr("error: %1") : Call::tr("warning: %1")).arg(text);
}

Call::Call(const QStringList& words, const QList<QCommandLineOption>& options)
{
    m_parser.addOptions(options);
    if (!m_parser.parse(words))
        refuseCall(m_parser.errorText());
}

void Call::require(const QString& option) const
{
    if (!has(option))
        refuseCall(tr("The option --%1 is needed.").arg(option));
}

std::optional<double> Call::number(const QString& option, NumberRange range) const
{
    if (!has(option))
        return std::nullopt;
    const auto value = parseNumber(text(option));
    if (value && (range.openLow ? value > range.low : value >= range.low) &&
        (range.openHigh ? value < range.high : value <= range.high))
        return value;
    const QString cure = range.openHigh  ? tr("Give a number above %1 and below %2.")
                         : range.openLow ? tr("Give a number above %1, up to the limit of %2.")
                                         : tr("Give a number from %1 up to the limit of %2.");
    refuseCall(tr("--%1 cannot be “%2”.").arg(option, text(option)),
               cure.arg(toQString(plainNumber(range.low)), toQString(plainNumber(range.high))));
}

std::optional<quint64> Call::wholeNumber(const QString& option, quint64 low, quint64 high) const
{
    if (!has(option))
        return std::nullopt;
    bool valid = false;
    if (const quint64 value = text(option).toULongLong(&valid); valid && value >= low && value <= high)
        return value;
    refuseCall(tr("--%1 cannot be “%2”.").arg(option, text(option)),
               tr("Give a whole number from %1 up to the limit of %2.").arg(low).arg(high));
}

QString Call::choice(const QString& option, const QStringList& choices) const
{
    QString value = has(option) ? text(option).trimmed().toLower() : choices.front();
    if (!choices.contains(value))
        refuseCall(tr("--%1 cannot be “%2”.").arg(option, text(option)),
                   tr("Give one of: %1.").arg(choices.join(", ")));
    return value;
}

QString Call::format(const QStringList& choices) const
{
    const QString extension = QFileInfo(text("output")).suffix().toLower();
    return !has("format") && choices.contains(extension) ? extension : choice("format", choices);
}

void Call::protectInputs(const QString& option, const QStringList& inputs) const
{
    const QFileInfo output(text(option));
    if (has(option) && text(option).isEmpty())
        refuseCall(tr("--%1 needs a file name.").arg(option));
    if (output.isFile() &&
        std::ranges::any_of(inputs, [&](const QString& input) { return QFileInfo(input) == output; }))
        refuseCall(tr("--%1 would overwrite the input file “%2”.").arg(option, text(option)), tr("Give another name."));
}

void Call::keepApart(const QStringList& options) const
{
    QMap<QString, QString> optionByFile;
    for (const QString& option : options) {
        const QFileInfo file(text(option));
        if (!has(option) || (option == u"output" && text(option) == u"-") || (file.exists() && !file.isFile()))
            continue;
        const QString path = file.exists() ? file.canonicalFilePath()
                                           : QFileInfo(file.path()).canonicalFilePath() + u'/' + file.fileName();
        if (optionByFile.contains(path))
            refuseCall(tr("--%1 and --%2 would both write “%3”.").arg(optionByFile[path], option, text(option)),
                       tr("Give another name."));
        optionByFile.insert(path, option);
    }
}

void Call::writeResult(const QByteArray& bytes) const
{
    if (has("output") && text("output") != "-")
        writeFile("output", bytes);
    else
        printResult(bytes);
}

void Call::writeCsvResult(const QByteArray& csv) const
{
    writeResult(has("output") && text("output") != "-" ? forSpreadsheet(csv) : csv);
}

void Call::writeFile(const QString& option, const QByteArray& bytes) const
{
    if (const auto error = writeAtomically(text(option), bytes))
        settle({*error});
}

} // namespace timebox
