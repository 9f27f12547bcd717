// Stories and epics on the chart, by person and by story; sprints, stretch, and the past.
#include "core/model/plancheck.h"
#include "core/model/solverinput.h"
#include "tests/ui/gantt/chartuser.h"
#include "ui/document/edits.h"
#include "ui/gantt/drawing/barlabel.h"

#include <QAction>
#include <QListView>
#include <QScrollBar>
#include <QTest>
#include <QToolButton>

using namespace timebox;
using namespace timebox::testing;

namespace {

Task part(const std::string& id, const std::string& name, const std::string& parent, double value, double hours,
          std::vector<std::string> after = {})
{
    Task task = makeTask(id, value, hours, std::move(after));
    task.name = name;
    task.parent = parent;
    return task;
}

/// An epic of two stories, the second of which waits for the first; a lone task; and a story that is left out.
Project shop()
{
    Project project = makeSprint(40, {"ann", "bo"},
                                 {part("E", "Checkout", "", 0, 0), part("S2", "Refunds", "E", 5, 0, {"S1"}),
                                  part("R", "Build UI", "S2", 0, 8), part("S1", "Pay by card", "E", 8, 0),
                                  part("UI", "Build UI", "S1", 0, 8, {"API"}), part("API", "Write API", "S1", 0, 8),
                                  part("L", "Fix the logo", "", 1, 4), part("S3", "Coupons", "", 3, 0),
                                  part("C", "Print them", "S3", 0, 90)});
    project.plan = planOf(project, {{"API", "ann", 0, 8},
                                    {"UI", "bo", 8, 16},
                                    {"S1", "", 16, 16},
                                    {"R", "ann", 16, 24},
                                    {"S2", "", 24, 24},
                                    {"E", "", 24, 24},
                                    {"L", "bo", 0, 4}});
    return project;
}

class StoryUser : public ChartUser {
public:
    explicit StoryUser(Project project = shop()) : ChartUser(std::move(project))
    {
        child<QAction>(view, "rowsByStory").trigger();
    }

    /// A dot for each level, and a plus after what is folded.
    QString rows() const
    {
        const GanttScene& scene = chart.scene();
        QStringList names;
        for (int row = 0; row < scene.rows.count(); ++row) {
            const Story& story = scene.layout->stories()[scene.rows.storyIn(row)];
            names << QString(story.depth, u'.') + storyName(scene.layout->project(), story) +
                         (scene.rows.isFolded(row) ? "+" : "");
        }
        return names.join(u'|');
    }

    QPoint inRow(int row, double hours) const
    {
        return chart.scene().frame.rectOf(row, {toTicks(hours), toTicks(hours)}).center().toPoint();
    }

    QPoint foldOf(int row) const
    {
        const GanttScene& scene = chart.scene();
        return scene.frame.foldRect(row, scene.layout->stories()[scene.rows.storyIn(row)].depth).center().toPoint();
    }
};

QString arrowsOf(const ChartUser& user)
{
    QStringList arrows;
    const GanttLayout& layout = *user.chart.scene().layout;
    for (const GanttArrow& arrow : user.chart.scene().quietArrows)
        arrows << QString::fromStdString(layout.taskOf(*arrow.from).id + ">" + layout.taskOf(*arrow.to).id);
    arrows.sort();
    return arrows.join(u' ');
}

/// Day 3 of the shop's sprint: the API took Bo two days instead of Ann one, and all after it is a day late.
Project lateShop()
{
    Project project = shop();
    project.snapshots.push_back({"Committed", *project.plan, true});
    project.today = toTicks(16);
    taskOf(project, "API").done = taskOf(project, "L").done = true;
    taskOf(project, "API").worked = WorkRecord{"bo", {toTicks(4), toTicks(16)}};
    taskOf(project, "L").worked = WorkRecord{"bo", {0, toTicks(4)}};
    project.plan =
        planOf(project,
               {{"UI", "bo", 16, 24}, {"S1", "", 24, 24}, {"R", "ann", 24, 32}, {"S2", "", 32, 32}, {"E", "", 32, 32}});
    return project;
}

} // namespace

class StoriesTest : public QObject {
    Q_OBJECT

private slots:
    void barsToolTipsAndPickersNameTheStory()
    {
        ChartUser user(shop());
        QVERIFY2(user.writing().join(u'|').contains("Pay by card|Build UI"), qPrintable(user.writing().join(u'|')));
        QCOMPARE(user.toolTipAt(user.middleOf("R")),
                 "R “Refunds › Build UI”\nann: Wed 6 Jan 09:00 – Wed 6 Jan 17:00\n"
                 "Takes 8 h; the whole is worth 5\nFeature: Checkout\nWaits for S1");
        user.click(user.middleOf("R"));
        user.key(Qt::Key_L);
        const QAbstractItemModel& offered = *user.chart.findChild<QListView*>()->model();
        QCOMPARE(offered.index(1, 0).data(), "UI “Pay by card › Build UI”");
    }

    void aNarrowLabelKeepsSomeOfTheStoryAndOfThePart()
    {
        const ChartUser user(shop());
        const GanttLayout& layout = *user.chart.scene().layout;
        const TextPainter text(exportFont(12));
        const auto label = [&](const char* room) {
            return labelOf(layout, *layout.barOf("API"), text, text.width(room) + 1, 1, 0).lines.value(0);
        };
        QCOMPARE(label("Pay by card › Write API"), "Pay by card › Write API");
        QVERIFY2(label("Pay by… › Write…").contains(QRegularExpression("^Pay.*… › Writ")),
                 qPrintable(label("Pay by… › Write…")));
        QCOMPARE(label("Write API"), "Write API");
    }

    void parentsAreNoMilestonesAndTheirLinksJoinTheirOuterParts()
    {
        const ChartUser user(shop());
        QCOMPARE(user.chart.scene().layout->laneCount(), 2);
        QCOMPARE(arrowsOf(user), "API>UI UI>R");
        QCOMPARE(user.legend(), "Checkout, No feature");
        QCOMPARE(user.fillOf("API"), user.fillOf("R"));
    }

    void selectingAStoryShowsItsParts()
    {
        ChartUser user(shop());
        user.document.select({"S1"});
        const auto emphasisOf = [&](const char* task) {
            return user.chart.scene().emphasisOf(user.document.index().task(task));
        };
        QCOMPARE(emphasisOf("API"), Emphasis::Part);
        QCOMPARE(emphasisOf("UI"), Emphasis::Part);
        QCOMPARE(emphasisOf("R"), Emphasis::Unlocked);
        QCOMPARE(emphasisOf("E"), Emphasis::None);
        QVERIFY(user.colourAt("bo", 2) != user.fillOf("L"));
        QVERIFY(user.legend().endsWith("Its parts, It unlocks"));
    }

    void aPlanThatIsOutOfDateShowsNoConflictForParents()
    {
        ChartUser user(shop());
        edits::setExcluded(user.document, {"L"}, true);
        QVERIFY(checkPlan(user.document.project(), user.chart.scene().layout->shownPlan()).empty());
        edits::setExcluded(user.document, {"S2"}, true);
        QCOMPARE(user.shown("R"), "");
    }

    void byStoryEachEpicStoryAndTaskHasARowInOrderOfTime()
    {
        const StoryUser user;
        QCOMPARE(child<QToolButton>(user.view, "rowsByButton").text(), "By story");
        QCOMPARE(user.rows(),
                 "Checkout|.Pay by card|..Write API|..Build UI|.Refunds|..Build UI|Fix the logo|Left out+");
        QCOMPARE(arrowsOf(user), "API>UI S1>S2");
        QCOMPARE(user.chart.barRect("E").left(), user.chart.barRect("API").left());
        QCOMPARE(user.chart.barRect("E").right(), user.chart.barRect("R").right());
        QVERIFY(user.writing().contains("ann · 8 h"));
        QCOMPARE(user.toolTipAt(user.inRow(0, 12)), "E “Checkout”\nMon 4 Jan 09:00 – Wed 6 Jan 17:00\nWorth 13\n"
                                                    "Tasks: 0 done, 3 planned, 0 left out\nWho: ann, bo");
        ChartUser next(shop());
        next.view.restoreState(user.view.saveState());
        QVERIFY(next.chart.scene().rows.byStory());
    }

    void theTreeFoldsByMouseKeysAndMenuAndStaysSoThroughAReplan()
    {
        StoryUser user;
        user.click(user.foldOf(1));
        QCOMPARE(user.rows(), "Checkout|.Pay by card+|.Refunds|..Build UI|Fix the logo|Left out+");
        QVERIFY(user.writing().contains("ann, bo"));
        user.replan();
        QVERIFY(user.rows().contains(".Pay by card+"));
        user.document.select({"C"});
        QVERIFY(user.rows().endsWith("Left out|.Coupons|..Print them"));
        user.key(Qt::Key_Left);
        QVERIFY(user.rows().endsWith("Left out|.Coupons+"));
        user.key(Qt::Key_Right);
        QVERIFY(user.rows().endsWith("..Print them"));
        child<QAction>(user.view, "foldAll").trigger();
        QCOMPARE(user.chart.scene().rows.count(), 3);
        child<QAction>(user.view, "unfoldAll").trigger();
        QCOMPARE(user.chart.scene().rows.count(), 10);
    }

    void keysWalkTheRowsAndAClickSelectsAStory()
    {
        StoryUser user;
        user.click(user.inRow(1, 4));
        QCOMPARE(user.selected(), "S1");
        user.key(Qt::Key_Down);
        QCOMPARE(user.selected(), "API");
        user.key(Qt::Key_Home);
        QCOMPARE(user.selected(), "E");
        user.key(Qt::Key_End);
        QCOMPARE(user.selected(), "S3");
        user.doubleClick(user.inRow(0, 4));
        QCOMPARE(user.rows(), "Checkout+|Fix the logo|Left out+");
        QVERIFY(user.changedNothing());
    }

    void theSameGesturesWorkByStory()
    {
        StoryUser user;
        user.drag(user.middleOf("R"), user.inRow(0, 28));
        QCOMPARE(user.shown("R"), "ann 24-32");
        user.drag(user.endOf("L"), user.inRow(0, 6));
        QCOMPARE(user.task("L").estimate, 6.0);
        user.hover(user.middleOf("S1"));
        user.drag(user.knobOf("S1"), user.middleOf("L"));
        QCOMPARE(user.task("L").after, std::vector<std::string>{"S1"});
    }

    void withoutParentsWorkGoesUnderWhatItLeadsTo()
    {
        Project project = makeSprint(80, {"ann"},
                                     {makeTask("G1", 0, 1), makeTask("G2", 0, 1, {"G1"}), makeTask("x", 0, 1, {"G2"}),
                                      makeTask("y", 0, 1), makeTask("Epic", 9, 0, {"x", "y"}),
                                      makeTask("O7-1", 0, 1, {"G2"}), makeTask("O7-2", 4, 1, {"O7-1"}),
                                      makeTask("P-1", 1, 1), makeTask("P-2", 0, 1), makeTask("P-3", 1, 1, {"P-2"})});
        taskOf(project, "P-1").feature = taskOf(project, "P-3").feature = "Print";
        std::vector<Booking> bookings;
        double time = 0;
        for (const Task& task : project.tasks) {
            bookings.push_back({task.id, task.isMilestone() ? "" : "ann", time, time + *task.estimate});
            time += *task.estimate;
        }
        project.plan = planOf(project, bookings);
        StoryUser user(project);
        QCOMPARE(user.rows(), "Shared groundwork|.G1|.G2|Epic|.x|.y|O7|.O7-1|.O7-2|Print|.P-1|.P-3|..P-2|..P-3");
        QCOMPARE(arrowsOf(user), "G1>G2 G2>O7-1 G2>x O7-1>O7-2 P-2>P-3");
        user.click(user.inRow(6, 5));
        QCOMPARE(user.selected(), "O7-1 O7-2");
        child<QAction>(user.view, "colourByValuePerHour").trigger();
        QCOMPARE(user.fillOf("O7-1"), user.fillOf("O7-2"));
        QVERIFY(user.fillOf("O7-1") != user.fillOf("G1"));
    }

    void aLargeOrDeepTreeOpensOnlyAsFarAsStaysShort()
    {
        Project wide = makeSprint(400, {"ann"}, {});
        Project deep = wide;
        std::vector<Booking> bookings;
        for (int i = 0; i < 300; ++i) {
            const std::string id = std::to_string(i);
            wide.tasks.push_back(part(id, "", i < 30 ? "" : std::to_string(i % 30), 1, i < 30 ? 0 : 1));
            deep.tasks.push_back(part(id, "", i == 0 ? "" : std::to_string(i - 1), 1, i < 299 ? 0 : 1));
            bookings.push_back({id, "ann", 1.0 * i, i + 1.0});
        }
        wide.plan = deep.plan = planOf(wide, bookings);
        QCOMPARE(StoryUser(wide).chart.scene().rows.count(), 30);
        QCOMPARE(StoryUser(deep).chart.scene().rows.count(), 80);
    }

    void theCornerNamesTheWholesThatHaveScrolledOutOfView()
    {
        StoryUser user;
        QVERIFY(!user.writing().contains("Pay by card ›"));
        user.view.resize(1100, 170);
        QTRY_VERIFY(user.chart.verticalScrollBar()->maximum() > 0);
        user.chart.scrollBy({0, 2 * user.chart.scene().frame.rowHeight});
        QVERIFY(user.writing().join(u'|').contains("Pay by card ›|Checkout ›"));
    }

    void aCycleOfParentsOrLinksIsStillDrawn()
    {
        Project project = shop();
        taskOf(project, "E").parent = "S1";
        taskOf(project, "API").after = {"UI"};
        StoryUser user(project);
        user.click(user.middleOf("UI"));
        QCOMPARE(user.selected(), "UI");
    }

    void sprintsHaveBordersAndNames()
    {
        Project project = shop();
        QVERIFY(!ChartUser(project).writing().contains("Sprint 1"));
        project.due = toTicks(120);
        const QColor plain = [&] {
            const ChartUser user(project);
            return user.picture().pixelColor(user.at("ann", 40) - QPoint(1, 0));
        }();
        project.calendar->sprintWeeks = 1;
        const ChartUser user(project);
        QCOMPARE(user.writing().filter("Sprint"), (QStringList{"Sprint 1", "Sprint 2", "Sprint 3"}));
        QVERIFY(user.picture().pixelColor(user.at("ann", 40) - QPoint(1, 0)) != plain);
        const QPoint name(user.at("ann", 20).x(), qRound(user.chart.scene().frame.plot().top()) - 5);
        QVERIFY2(user.toolTipAt(name).endsWith("worth 14"), qPrintable(user.toolTipAt(name)));
    }

    void stretchDiffersByMoreThanColour()
    {
        Project project = shop();
        for (Assignment& row : project.plan->assignments)
            row.chance = row.task == "R" ? 0.84 : 0.85;
        project.plan->inputHash = inputHash(project);
        const ChartUser user(project);
        QVERIFY(user.legend().endsWith("Stretch"));
        QVERIFY(user.toolTipAt(user.middleOf("R")).contains("Stretch: 84 % likely"));
        QVERIFY(user.toolTipAt(user.middleOf("UI")).contains("Commitment: 85 % likely"));
        const auto shadesIn = [&](const char* task) {
            const QImage picture = user.picture();
            const QPoint corner = user.chart.barRect(task).bottomRight().toPoint();
            QSet<int> shades;
            for (int x = 20; x < 50; ++x)
                shades << qGray(picture.pixel(corner - QPoint(x, 6)));
            return shades.size();
        };
        QCOMPARE(shadesIn("UI"), 1);
        QVERIFY(shadesIn("R") > 1);
    }

    void workOnRecordStaysOnTheChartAndCannotBeDragged()
    {
        ChartUser user(lateShop());
        QVERIFY(user.writing().contains("Write API"));
        const QString tip = user.toolTipAt(user.at("bo", 10));
        QVERIFY2(tip.contains("bo: Mon 4 Jan 13:00 – Tue 5 Jan 17:00\nTook 12 h"), qPrintable(tip));
        QVERIFY(user.colourAt("bo", 10) != user.colourAt("ann", 10));
        QCOMPARE(user.chart.scene().layout->lanes().at(1).load.busy, toTicks(8));
        user.drag(user.at("bo", 10), user.at("ann", 36));
        QVERIFY(user.changedNothing());
        user.click(user.at("bo", 10));
        QCOMPARE(user.selected(), "API");
    }

    void slipsAreShownAgainstTheBaseline()
    {
        QVERIFY(!ChartUser(shop()).legend().contains("committed"));
        StoryUser user(lateShop());
        QVERIFY2(user.legend().endsWith("As committed, Done, Slipped"), qPrintable(user.legend()));
        QVERIFY(user.toolTipAt(user.middleOf("R")).contains("8 h later than committed, which was Wed 6 Jan 17:00"));
        QVERIFY(user.toolTipAt(user.middleOf("S2")).contains("8 h later than committed"));
        QVERIFY(!user.toolTipAt(user.middleOf("L")).contains("committed"));
        const QPoint below(user.inRow(0, 20).x(), qRound(user.chart.barRect("R").bottom()) + 1);
        QCOMPARE(user.picture().pixelColor(below), user.chart.look().baseline);
    }
};

QTEST_MAIN(StoriesTest)
#include "stories_test.moc"
