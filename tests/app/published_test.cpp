// Holds what is published about the program, its schemas, manual and man page, to what it does.
#include "core/formats/files.h"
#include "tests/app/workspace.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QRegularExpression>
#include <QTest>

using namespace timebox;
using namespace timebox::testing;

namespace {

QByteArray sourceFile(const QString& path)
{
    return readFile(TIMEBOX_SOURCE_DIR "/" + path).data;
}

QSet<QString> capturedIn(const QString& text, const QString& pattern)
{
    QSet<QString> found;
    for (const auto& match : QRegularExpression(pattern, QRegularExpression::MultilineOption).globalMatch(text))
        found << match.captured(1);
    return found;
}

QString sortedText(const QSet<QString>& words)
{
    QStringList list = words.values();
    list.sort();
    return list.join(' ');
}

/// The keys that a schema declares, at any depth.
QSet<QString> declaredKeys(const QJsonObject& schema)
{
    QSet<QString> keys;
    for (const QString& key : schema["properties"].toObject().keys())
        keys << key;
    for (const auto& part : schema)
        keys += part.isObject() ? declaredKeys(part.toObject()) : QSet<QString>();
    return keys;
}

QSet<QString> declaredKeys(const QString& schema)
{
    return declaredKeys(QJsonDocument::fromJson(sourceFile("docs/schemas/" + schema + ".schema.json")).object());
}

} // namespace

class PublishedTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        m_space.write("every-key.timebox", sourceFile("tests/formats/files/version1.timebox"));
        m_commands = capturedIn(m_space.run("--help").output, "^  (?!timebox)([a-z][a-z-]+) ");
        QCOMPARE(m_commands.size(), 9);
        for (const QString& command : m_commands + QSet<QString>{""})
            m_options += capturedIn(m_space.run(command + " --help").output, "^  (?:-., )?(--[a-z-]+)");
        QVERIFY(m_options.contains("--time-limit"));
    }

    void whatTheProgramWritesFollowsTheSchemas()
    {
        m_space.write("sprint.timebox", sourceFile("resources/examples/sprint.timebox"));
        m_space.write("second.timebox", sourceFile("tests/formats/files/version2.timebox"));
        m_space.write("third.timebox", sourceFile("tests/formats/files/version3.timebox"));
        for (const QString name : {"every-key", "second", "third", "sprint"}) {
            const Answer answer =
                m_space.run("solve --algorithm greedy --format json --save out.timebox " + name + ".timebox");
            QCOMPARE(schemaComplaints("result", answer.output), "");
            QCOMPARE(schemaComplaints("project", m_space.read("out.timebox")), "");
        }
        const QJsonDocument saved = QJsonDocument::fromJson(m_space.read("out.timebox"));
        QCOMPARE(schemaComplaints("result", QJsonDocument(saved["plan"].toObject()).toJson()), "");
    }

    void theSchemaRefusesWhatTheProgramRefuses()
    {
        m_space.write("wrong.timebox",
                      m_space.read("every-key.timebox").replace("\"availability\": 0.5", "\"availability\": 2"));
        QCOMPARE(m_space.run("check wrong.timebox").status, 1);
        QVERIFY(schemaComplaints("project", m_space.read("wrong.timebox")).contains("maximum"));
    }

    void theSchemasAndTheManualHaveEveryKeyThatIsWritten()
    {
        const QSet<QString> declared = declaredKeys("project") + declaredKeys("result");
        const QString writers =
            sourceFile("core/formats/json/projectwriter.cpp") + sourceFile("core/formats/json/planjson.cpp");
        QCOMPARE(sortedText(capturedIn(writers, "\\.add(?:\\(|If\\([^\"]*)\"([a-z0-9_]+)\"")), sortedText(declared));
        QCOMPARE(sortedText(declared - capturedIn(sourceFile("docs/file-format.md"), "`([a-z0-9_]+)`")), "");
    }

    void theManualHasEveryCommandAndOption()
    {
        const QString manual = sourceFile("docs/command-line.md");
        QCOMPARE(sortedText(capturedIn(manual, "(--[a-z][a-z-]+)")), sortedText(m_options));
        QCOMPARE(sortedText(capturedIn(manual, "^## `([a-z-]+)")), sortedText(m_commands));
    }

    void theManPageHasEveryCommandAndNoOptionThatIsGone()
    {
        const QString page = sourceFile("resources/desktop/timebox.1").replace("\\-", "-");
        QCOMPARE(sortedText(capturedIn(page, "(--[a-z][a-z-]+)") - m_options), "");
        QCOMPARE(sortedText(m_commands - capturedIn(page, "^\\.BI \"?([a-z-]+)")), "");
    }

private:
    QString schemaComplaints(const QString& schema, const QByteArray& instance) const
    {
        m_space.write("instance.json", instance);
        QProcess validator;
        validator.start("jsonschema", {"--instance", m_space.path("instance.json"),
                                       TIMEBOX_SOURCE_DIR "/docs/schemas/" + schema + ".schema.json"});
        const Answer answer = Workspace::finish(validator);
        return answer.status == 0 ? QString()
                                  : "jsonschema: " + (answer.status < 0 ? validator.errorString() : answer.messages);
    }

    Workspace m_space;
    QSet<QString> m_commands;
    QSet<QString> m_options;
};

QTEST_GUILESS_MAIN(PublishedTest)
#include "published_test.moc"
