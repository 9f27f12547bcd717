// One call of a command: its parsed words, and where its results and messages go.
#pragma once

#include "core/formats/diagnostic.h"

#include <QCommandLineParser>
#include <QCoreApplication>

#include <optional>

namespace timebox {

enum class ExitStatus { Done = 0, BadInput = 1, BadCall = 2, Clash = 3 };

/// Thrown to end a command. main() prints the messages.
struct Failure {
    ExitStatus status = ExitStatus::BadInput;
    Diagnostics diagnostics;
};

[[noreturn]] void refuseCall(const QString& cause, const QString& cure = {});
/// Prints warnings, and throws if there is an error.
void settle(const Diagnostics& diagnostics);

/// To standard error.
void printMessage(const QString& text);
void printMessages(const Diagnostics& diagnostics);
/// To standard output. A terminal gets none of the characters that would control it.
void printResult(const QByteArray& result);
/// With "error" or "warning" in front, on one line.
QString messageLine(const Diagnostic& diagnostic);

/// The ends belong to it unless they are marked as open.
struct NumberRange {
    double low = 0;
    double high = 0;
    bool openLow = false;
    bool openHigh = false;
};

/// Each accessor refuses a wrong value with ExitStatus::BadCall.
class Call {
    Q_DECLARE_TR_FUNCTIONS(Call)

public:
    Call(const QStringList& words, const QList<QCommandLineOption>& options);

    const QCommandLineParser& parser() const { return m_parser; }
    QStringList arguments() const { return m_parser.positionalArguments(); }
    bool has(const QString& option) const { return m_parser.isSet(option); }
    QString text(const QString& option) const { return m_parser.value(option); }
    void require(const QString& option) const;
    std::optional<double> number(const QString& option, NumberRange range) const;
    std::optional<quint64> wholeNumber(const QString& option, quint64 low, quint64 high) const;
    /// The first choice is the default.
    QString choice(const QString& option, const QStringList& choices) const;
    /// The choice of --format. Without that option, the extension of the output file decides, if it is a choice.
    QString format(const QStringList& choices) const;

    /// Refuses, before any work is done, an output file that is an input file too.
    void protectInputs(const QString& option, const QStringList& inputs) const;
    /// Refuses two of these options that name the same output file.
    void keepApart(const QStringList& options) const;
    /// To the file of -o, or to standard output.
    void writeResult(const QByteArray& bytes) const;
    /// Likewise; a file gets the mark that spreadsheets need.
    void writeCsvResult(const QByteArray& csv) const;
    /// Atomically, to the file that the option names.
    void writeFile(const QString& option, const QByteArray& bytes) const;

private:
    QCommandLineParser m_parser;
};

} // namespace timebox
