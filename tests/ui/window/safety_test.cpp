// Nothing is lost: prompts, autosave and recovery, other writers, and writes that fail.
#include "core/formats/projectfile.h"
#include "tests/ui/window/desk.h"
#include "ui/document/edits.h"
#include "ui/widgets/banner.h"

#include <QSignalSpy>
#include <QTest>
#include <QtWidgets>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#endif

using namespace timebox;
using namespace timebox::testing;

class SafetyTest : public QObject {
    Q_OBJECT

    static void change(Desk& desk)
    {
        edits::setDue(desk.document(), toTicks(16));
        desk.settle();
    }

    static Ticks dueIn(const QString& path) { return loadProject(path).project.value_or(Project()).due; }

    /// Leaves what a crash after a change would: the autosave, with nobody holding its lock.
    static void crashAfterAChange(const QString& path)
    {
        QMap<QString, QByteArray> files;
        {
            Desk desk;
            desk.open(path);
            change(desk);
            QSignalSpy written(&desk.session().autosave(), &Autosave::written);
            QVERIFY(written.wait(patience));
            QVERIFY(abandonedAutosaves().empty());
            for (const QFileInfo& file : QFileInfo(newAutosaveFile()).dir().entryInfoList({"*.timebox", "*.json"}))
                files[file.filePath()] = contentOf(file.filePath());
        }
        QVERIFY(abandonedAutosaves().empty());
        for (const auto& [name, content] : files.asKeyValueRange()) {
            QFile file(name);
            QVERIFY(file.open(QIODevice::WriteOnly));
            file.write(content);
        }
    }

private slots:
    void closingAsksBeforeChangesAreLost()
    {
        const Home home;
        const QString path = home.write("p.timebox", oneSlot());
        Desk desk;
        desk.open(path);
        change(desk);
        desk.expectMessage(nullptr);
        QVERIFY(!desk.window().close());
        desk.expectMessage("discard");
        desk.trigger("close");
        QCOMPARE(dueIn(path), toTicks(8));

        desk.open(path);
        change(desk);
        desk.expectMessage("save");
        QVERIFY(desk.window().close());
        QCOMPARE(dueIn(path), toTicks(16));
    }

    void planThatIsOutOfDateIsNotSavedAsOptimal()
    {
        const Home home;
        Desk desk;
        desk.open(home.write("p.timebox", oneSlot()));
        QVERIFY(desk.project().plan->optimal());
        desk.trigger("replanOnEdit");
        change(desk);
        desk.trigger("save");
        QVERIFY(!loadProject(home.path("p.timebox")).project->plan->optimal());
    }

    void recoversTheChangesAfterACrash()
    {
        const Home home;
        const QString path = home.write("p.timebox", oneSlot());
        crashAfterAChange(path);
        Desk desk;
        desk.click("recover");
        QCOMPARE(desk.project().due, toTicks(16));
        QVERIFY(desk.window().isWindowModified());
        QVERIFY(!desk.find("recoveryBanner").isVisible());
        QTRY_VERIFY_WITH_TIMEOUT(abandonedAutosaves().empty(), patience);
        desk.trigger("save");
        QCOMPARE(dueIn(path), toTicks(16));
    }

    void savingAfterARecoveryAsksBeforeItReplacesAnotherVersion()
    {
        const Home home;
        const QString path = home.write("p.timebox", oneSlot());
        crashAfterAChange(path);
        Project theirs = oneSlot();
        theirs.due = toTicks(40);
        QFile file(home.write("p.timebox", theirs));
        QVERIFY(file.open(QIODevice::Append));
        QVERIFY(file.setFileTime(QDateTime::currentDateTime().addDays(-1), QFile::FileModificationTime));
        Desk desk;
        desk.click("recover");
        desk.expectMessage(nullptr);
        desk.trigger("save");
        QVERIFY(desk.lastMessage().contains("has changed on disk"));
        QCOMPARE(dueIn(path), toTicks(40));
    }

    void cutOffFileGivesAnErrorAndTheOfferOfTheAutosave()
    {
        const Home home;
        const QString path = home.write("p.timebox", oneSlot());
        crashAfterAChange(path);
        home.write("p.timebox", contentOf(path).chopped(40));
        Desk desk;
        desk.expectMessage("recover");
        desk.open(path);
        QVERIFY(desk.lastMessage().contains("p.timebox cannot be opened"));
        QCOMPARE(desk.project().due, toTicks(16));
    }

    void zeroFilledFileGivesAnErrorAndTheOfferOfItsLastSave()
    {
        const Home home;
        const QString path = home.write("p.timebox", oneSlot());
        Desk desk;
        desk.open(path);
        change(desk);
        desk.trigger("save");
        desk.trigger("close");
        home.write("p.timebox", QByteArray(500, '\0'));
        desk.expectMessage("recover");
        desk.open(path);
        QCOMPARE(desk.project().due, toTicks(16));
    }

    void failedOpenLeavesTheProjectAsItWas()
    {
        const Home home;
        Desk desk;
        desk.open(home.write("p.timebox", oneSlot()));
        change(desk);
        desk.expectMessage("discard");
        desk.expectMessage(nullptr);
        desk.open(home.write("newer.timebox", R"({"format": "timebox", "version": 99, "due": 1})"));
        QCOMPARE(desk.project().due, toTicks(16));
        QVERIFY(desk.window().isWindowModified());
    }

    void changeOnDiskIsAnnouncedAndReloadingCanBeUndone()
    {
        const Home home;
        Desk desk;
        desk.open(home.write("p.timebox", oneSlot()));
        change(desk);
        desk.trigger("save");
        Project theirs = oneSlot();
        theirs.due = toTicks(40);
        home.write("p.timebox", theirs);
        QTRY_VERIFY_WITH_TIMEOUT(desk.find("fileBanner").isVisible(), patience);

        desk.expectMessage(nullptr);
        desk.trigger("save");
        QVERIFY(desk.lastMessage().contains("has changed on disk"));
        QCOMPARE(dueIn(home.path("p.timebox")), toTicks(40));

        desk.click("reload");
        QCOMPARE(desk.project().due, toTicks(40));
        QVERIFY(!desk.find("fileBanner").isVisible());
        desk.trigger("undo");
        QCOMPARE(desk.project().due, toTicks(16));
    }

    void secondWindowOnAFileIsWarned()
    {
        const Home home;
        const QString path = home.write("p.timebox", oneSlot());
        Desk first;
        first.open(path);
        QVERIFY(!first.find("fileBanner").isVisible());
        Desk second;
        second.open(path);
        QVERIFY(second.find("fileBanner").isVisible());
        QVERIFY(second.find<Banner>("fileBanner").text().contains("another window"));

        first.trigger("close");
        second.trigger("save");
        QVERIFY(!second.find("fileBanner").isVisible());
    }

    void folderThatCannotBeWrittenKeepsTheWorkOpen()
    {
        // Permissions would not stop root, but a folder that is gone stops everyone.
        const Home home;
        QVERIFY(QDir().mkpath(home.path("stick")));
        Desk desk;
        desk.open(home.write("stick/p.timebox", oneSlot()));
        change(desk);
        QVERIFY(QDir(home.path("stick")).removeRecursively());
        desk.expectMessage(nullptr);
        desk.trigger("save");
        QVERIFY(desk.lastMessage().contains("was not saved"));
        QVERIFY(desk.window().isWindowModified());

        desk.expectMessage("saveAs");
        desk.expectFileDialog(home.path("rescued.timebox"));
        desk.trigger("save");
        QCOMPARE(dueIn(home.path("rescued.timebox")), toTicks(16));
    }

    void fullDiskKeepsTheOldFileAndTheWork()
    {
#ifdef Q_OS_UNIX
        constexpr rlim_t room = 1 << 20;
        const Home home;
        Desk desk;
        desk.open(home.write("p.timebox", oneSlot()));
        desk.document().edit({}, [](Project& project) {
            project.unknownKeys = R"({"notes": ")" + std::string(2 * room, 'x') + R"("})";
        });

        rlimit before{};
        getrlimit(RLIMIT_FSIZE, &before);
        const rlimit tight{room, before.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &tight);
        desk.expectMessage("save");
        desk.expectMessage(nullptr);
        const bool closed = desk.window().close();
        setrlimit(RLIMIT_FSIZE, &before);

        QVERIFY(!closed);
        QVERIFY(desk.window().isWindowModified());
        QCOMPARE(contentOf(home.path("p.timebox")), writeProject(oneSlot()));
#else
        QSKIP("Needs a limit on the size of files.");
#endif
    }

    void droppedFileOpens()
    {
        const Home home;
        Desk desk;
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(home.write("p.timebox", oneSlot()))});
        QDragEnterEvent enter({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(desk.window().windowHandle(), &enter);
        QCoreApplication::sendEvent(desk.window().windowHandle(), &drop);
        QTRY_COMPARE_WITH_TIMEOUT(desk.planned(), "A", patience);
    }

    void layoutAndSettingsAreRemembered()
    {
        const Home home;
        const QString path = home.write("p.timebox", oneSlot());
        {
            Desk desk;
            desk.open(path);
            desk.click("replanOnEditBox");
            desk.trigger("showInspector");
            desk.find<QMenu>("preferMenu").actions().constLast()->trigger();
            desk.find<QMenu>("schemeMenu").actions().constLast()->trigger();
            desk.find<QSplitter>("rows").setSizes({1000, 0});
            QVERIFY(desk.window().close());
        }
        QApplication::setPalette(theme::lightPalette());
        Desk desk;
        desk.open(path);
        QVERIFY(!desk.session().planner().settings().replanOnEdit);
        QVERIFY(!desk.session().planner().settings().stable);
        QVERIFY(!desk.find<QAction>("showInspector").isChecked());
        QVERIFY(theme::isDark(desk.window().palette()));
        QCOMPARE(desk.find<QSplitter>("rows").sizes().constLast(), 0);
    }
};

QTEST_MAIN(SafetyTest)
#include "safety_test.moc"
