#include "core/formats/text.h"
#include "core/model/progress.h"
#include "core/solve/solve.h"
#include "tests/support/projects.h"
#include "tests/support/ui/widgets.h"
#include "ui/report/chartimage.h"
#include "ui/report/chartpages.h"
#include "ui/report/reportdialog.h"
#include "ui/report/reviewreport.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QPrinter>
#include <QProcess>
#include <QSpinBox>
#include <QSvgRenderer>
#include <QTemporaryDir>
#include <QTest>
#include <QXmlStreamReader>

using namespace timebox;
using namespace timebox::testing;

namespace {

Project planned(Project project)
{
    project.plan = solve(project, {.method = "greedy"}).plan;
    return project;
}

Project tinySprint()
{
    Project project = makeSprint(80, {"ann"},
                                 {makeTask("API-1", 8, 24), makeTask("API-2", 5, 500), makeTask("API-3", 1, 4),
                                  makeTask("WEB-7", 13, 2, {"API-3"})});
    taskOf(project, "API-3").excluded = true;
    project.name = "Sprint 14";
    project.devices[0].name = "Ann";
    project.devices[0].availability = 0.5;
    project.tasks[0].name = "Office login";
    return planned(project);
}

Project largeTeam()
{
    Project project = makeSprint(160, {}, {});
    for (int i = 0; i < 30; ++i)
        project.devices.push_back({.id = "Person" + std::to_string(100 + i)});
    for (int i = 0; i < 300; ++i) {
        project.tasks.push_back(makeTask("JOB-" + std::to_string(1000 + i), 1 + i % 9, 2 + i % 11 * 3));
        project.tasks.back().name = "A task with a fairly long name";
    }
    return planned(project);
}

/// Reads a PDF with Poppler's tools.
class PdfReader {
public:
    explicit PdfReader(const Bytes& pdf)
    {
        if (pdf.error || writeAtomically(path(), pdf.data))
            qFatal("The PDF could not be written");
    }

    QString run(const QString& tool, const QStringList& arguments) const
    {
        QProcess process;
        process.start(tool, arguments);
        if (!process.waitForFinished(-1) || process.exitCode() != 0 || process.readAllStandardError().contains("Error"))
            qFatal("%s failed", qPrintable(tool));
        return QString::fromUtf8(process.readAllStandardOutput());
    }

    QString path() const { return m_folder.filePath("report.pdf"); }
    QString text() const { return run("pdftotext", {"-layout", "-enc", "UTF-8", path(), "-"}); }
    QStringList pages() const { return text().split(u'\f', Qt::SkipEmptyParts); }

    double smallestPoints() const
    {
        const QString xml = run("pdftohtml", {"-xml", "-stdout", "-i", "-zoom", "3", "-fontfullname", path()});
        double smallest = 1000;
        for (const auto& match : QRegularExpression("<fontspec [^>]*size=\"(\\d+)\"").globalMatch(xml))
            smallest = std::min(smallest, match.captured(1).toDouble() / 3);
        return smallest;
    }

    QImage firstPage() const
    {
        run("pdftoppm", {"-r", "50", "-png", "-singlefile", path(), m_folder.filePath("page")});
        return QImage(m_folder.filePath("page.png"));
    }

private:
    QTemporaryDir m_folder;
};

int meanLightness(const QImage& image)
{
    return image.scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).pixelColor(0, 0).lightness();
}

} // namespace

class ReportTest : public QObject {
    Q_OBJECT

private slots:
    void tellsTheSummaryEachPersonsListAndWhatWasLeftOut()
    {
        const Project project = tinySprint();
        const PdfReader pdf(reportPdf(project, *project.plan));
        const QString text = pdf.text().simplified();
        for (const char* expected :
             {"Sprint 14", "Mon 4 Jan 2027 to Fri 15 Jan 2027", "1 of 4", "Due Fri 15 Jan",
              "Too long API-2 5 500 h It cannot end", "Blocked WEB-7 13", "It waits for API-3", "Page 1 of 1"})
            QVERIFY2(text.contains(expected), qPrintable(expected + (" is not in " + text)));
        QVERIFY(!text.contains("out of date"));
        QCOMPARE(pdf.run("pdfimages", {"-list", pdf.path()}).count(u'\n'), 2);
    }

    void opensWithTheFinishAndTheDatesOfTheEpics()
    {
        Project project = makeSprint(
            8, {"ann"}, {makeTask("Roof", 1, 0), makeTask("Beams", 0, 8), makeTask("Tiles", 0, 16, {"Beams"})});
        taskOf(project, "Beams").parent = taskOf(project, "Tiles").parent = "Roof";
        project.aim = Aim::Finish;
        project.spread = 0;
        project.plan = solve(project, {.method = "greedy", .forecast = true}).plan;
        const QString text = PdfReader(reportPdf(project, *project.plan)).text().simplified();
        qsizetype place = 0;
        for (const char* expected : {"All done Wed 6 Jan, 2 day", "Epics and milestones", "Safe end",
                                     "Roof Mon 4 Jan Wed 6 Jan Wed 6 Jan Wed 6 Jan critical", "Who does what", "Slack",
                                     "Roof Mon 4 Jan 09:00 Wed 6 Jan 17:00"}) {
            place = text.indexOf(QString::fromUtf8(expected), place);
            QVERIFY2(place >= 0, qPrintable(expected + (" is not in its place in " + text)));
        }
        QVERIFY(!text.contains("Stretch"));
    }

    void marksWhatIsAssumedAndSaysASharedReasonOnce()
    {
        Project project = makeSprint(8, {"ann"}, {makeTask("A", 9, 8), makeTask("B", 2, 8), makeTask("C", 3, 8)});
        project.tasks[0].estimateAssumed = project.tasks[1].valueAssumed = true;
        project.plan = solve(project, {.method = "greedy", .forecast = true}).plan;
        const QString text = PdfReader(reportPdf(project, *project.plan)).text().simplified();
        for (const char* expected :
             {"8 h* 9 Stretch", "B 2*", "1 of the values and 1 of the estimates", "Commitment 0, stretch 9"})
            QVERIFY2(text.contains(expected), qPrintable(expected + (" is not in " + text)));
        QCOMPARE(text.count("earns more on other tasks"), 1);
    }

    void reviewTellsWhatWasKeptAndWhatCarriesOver()
    {
        Project project =
            planned(makeSprint(16, {"ann"}, {makeTask("A", 9, 8), makeTask("B", 3, 8), makeTask("C", 2, 8)}));
        project.today = project.due;
        recordProgress(project, {{"A", {}, 1, {}, 10}, {"B", {}, 0.25}, {"C", "ann", 1}});
        const QString text = PdfReader(reviewPdf(project)).text().simplified();
        for (const char* expected : {"The sprint ended on Tue 5 Jan 2027", "12 9 2 3", "Promised 12", "Delivered 11",
                                     "10 h / 8", "B B 3 ann Tue 5 Jan 25 % done"})
            QVERIFY2(text.contains(expected), qPrintable(expected + (" is not in " + text)));
    }

    void halfTimeWorkSpansSixWorkingDays()
    {
        const Project project = tinySprint();
        const QString text = PdfReader(reportPdf(project, *project.plan)).text().simplified();
        QVERIFY2(text.contains("API-1 Office login Mon 4 Jan 09:00 Mon 11 Jan 17:00 48 h"), qPrintable(text));
    }

    void namesInAnyScriptComeOutAsTextInEmbeddedFonts()
    {
        const std::vector<std::string> names{"Перевірка платежів", "登录页面和人员", "ترحيل قاعدة البيانات",
                                             "<b>x</b> & %1 =1+1"};
        Project project = makeSprint(40, {"ann"}, {});
        for (const std::string& name : names) {
            project.tasks.push_back(makeTask("T" + std::to_string(project.tasks.size()), 1, 8));
            project.tasks.back().name = name;
        }
        project = planned(project);
        const PdfReader pdf(reportPdf(project, *project.plan));
        const QString text = pdf.text().simplified();
        for (const std::string& name : names)
            QVERIFY2(text.contains(toQString(name)), qPrintable(toQString(name) + " is not in " + text));
        const QStringList fonts = pdf.run("pdffonts", {pdf.path()}).split(u'\n', Qt::SkipEmptyParts).mid(2);
        QVERIFY(fonts.size() >= 3);
        for (const QString& font : fonts)
            QVERIFY2(font.contains(QRegularExpression("yes +(yes|no) +yes")), qPrintable(font));
    }

    void arabicLettersJoin()
    {
        const TextPainter text(exportFont(40));
        QVERIFY(text.width("ببب") < 2 * text.width("ب"));
    }

    void aLargeTeamIsTiledWithAxisAndNamesOnEachPage_data()
    {
        QTest::addColumn<QPageLayout>("page");
        QTest::newRow("A4") << pageLayoutFor(QPageSize(QPageSize::A4), QPageLayout::Landscape);
        QTest::newRow("Letter") << pageLayoutFor(QPageSize(QPageSize::Letter), QPageLayout::Portrait);
    }

    void aLargeTeamIsTiledWithAxisAndNamesOnEachPage()
    {
        QFETCH(QPageLayout, page);
        const Project project = largeTeam();
        const PdfReader pdf(reportPdf(project, *project.plan, {.page = page}));
        const QStringList tiles = pdf.pages().filter("Chart, part");
        QVERIFY(tiles.size() >= 2);
        QVERIFY(tiles.front().contains("Value planned"));
        for (const QString& tile : tiles)
            QVERIFY2(tile.contains("January 2027") && tile.contains("Person1"), qPrintable(tile));
        for (const Device& device : project.devices)
            QVERIFY(!tiles.filter(toQString(device.id)).isEmpty());
        const QString text = pdf.text();
        QVERIFY(!project.plan->leftOut.empty());
        for (const Task& task : project.tasks)
            QVERIFY2(text.contains(toQString(task.id)), task.id.c_str());
        const double smallest = pdf.smallestPoints();
        QVERIFY2(smallest >= 7 && smallest < 9, qPrintable(QString::number(smallest)));
        QVERIFY(pdf.run("pdfinfo", {pdf.path()}).contains(QTest::currentDataTag(), Qt::CaseInsensitive));
    }

    void theTimeAxisRunsOverAsManyPagesAsAsked()
    {
        const Project project = tinySprint();
        const QStringList tiles =
            PdfReader(reportPdf(project, *project.plan, {.pagesAcross = 2})).pages().filter("Chart, part");
        QCOMPARE(tiles.size(), 2);
        QVERIFY(tiles[0].contains("from Mon 4 Jan to Fri 8 Jan") && tiles[0].contains("Office login"));
        QVERIFY(tiles[1].contains("from Mon 11 Jan to Fri 15 Jan") && tiles[1].contains("Office login"));
    }

    void theChartByStoryIsAChoiceOfTheDialogAndOfPictures()
    {
        Project project = tinySprint();
        project.tasks.push_back(makeTask("Sign in", 21, 0));
        taskOf(project, "API-1").parent = "Sign in";
        project = planned(project);
        ReportDialog dialog(std::make_shared<const Project>(project), {.withLists = false, .withLeftOut = false},
                            nullptr);
        child<QComboBox>(dialog, "chartRows").setCurrentText("By story");
        const QString text = PdfReader(reportPdf(project, *project.plan, dialog.options())).text();
        for (const char* expected : {"Sign in", "Office login", "Ann · 48 h", "3 task(s) left out"})
            QVERIFY2(text.contains(expected), qPrintable(text));
        QVERIFY(chartSvg(project, *project.plan, dialog.options().chart).data.contains("Left out"));
    }

    void aLongChartByStoryRunsOverPagesAndIsRefusedAsAPng()
    {
        Project project = makeSprint(2000, {"ann"}, {});
        project.plan.emplace();
        for (int i = 0; i < 1500; ++i) {
            project.tasks.push_back(makeTask("JOB-" + std::to_string(i), 1, 1));
            project.plan->assignments.push_back({project.tasks.back().id, "ann", toTicks(i), toTicks(i + 1)});
        }
        const ChartStyle style{.rowsBy = RowsBy::Story};
        QVERIFY(chartPng(project, *project.plan, style).error);
        project.tasks.resize(100);
        ReportPages pages(defaultPageLayout(), "Long");
        addChart(pages, std::make_shared<const Project>(project), *project.plan, {.style = style});
        QVERIFY(pages.pageCount() > 1);
        QCOMPARE(PdfReader(pages.toPdf()).text().count("JOB-"), 100);
    }

    void marksAreExplainedInTheLegend()
    {
        const auto project = std::make_shared<const Project>(tinySprint());
        ReportPages pages(defaultPageLayout(), "Comparison");
        addChart(pages, project, *project->plan, {.marks = {.byTask = {{"API-1", BarMark::OnlyHere}}}, .height = 200});
        addChart(pages, project, *project->plan, {.height = 200});
        QCOMPARE(pages.pageCount(), 1);
        QCOMPARE(PdfReader(pages.toPdf()).text().count("Only in this plan"), 1);
    }

    void saysSoWhenThePlanIsOutOfDateOrEmpty()
    {
        Project project = tinySprint();
        project.tasks.erase(project.tasks.begin());
        QVERIFY(PdfReader(reportPdf(project, *project.plan)).text().contains("out of date"));
        QVERIFY(PdfReader(reportPdf({}, {})).text().contains("No task is planned."));
        QVERIFY(!chartImage({}, {}).isNull());
    }

    void staysLightInADarkWindow()
    {
        const QPalette before = QApplication::palette();
        const auto restore = qScopeGuard([&] { QApplication::setPalette(before); });
        QApplication::setPalette(theme::darkPalette());
        const Project project = tinySprint();
        QVERIFY(meanLightness(PdfReader(reportPdf(project, *project.plan)).firstPage()) > 220);
        QVERIFY(meanLightness(chartImage(project, *project.plan)) > 200);
    }

    void thePngHoldsEveryLane()
    {
        const Project tiny = tinySprint();
        const Project large = largeTeam();
        const QImage one = QImage::fromData(chartPng(tiny, *tiny.plan).data, "PNG");
        const QImage thirty = QImage::fromData(chartPng(large, *large.plan).data, "PNG");
        QVERIFY(one.width() >= 1400);
        QVERIFY(thirty.height() > one.height() + 29 * 30);
        QVERIFY(meanLightness(thirty.copy(thirty.width() / 4, thirty.height() * 4 / 5, 400, 100)) < 235);
    }

    void theSvgIsWellFormedWhateverTheNames()
    {
        Project project = tinySprint();
        project.name = "R&D </title>";
        project.tasks[0].name = "<b>x</b>\n&\x01 \"y\"";
        const QByteArray svg = chartSvg(project, *project.plan).data;
        QStringList texts;
        QXmlStreamReader xml(svg);
        while (!xml.atEnd())
            if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"text")
                texts << xml.readElementText();
        QVERIFY2(!xml.hasError(), qPrintable(xml.errorString()));
        for (const char* expected : {"R&D </title>", "<b>x</b> & \"y\"", "Ann", "Mon 4"})
            QVERIFY2(texts.contains(expected), qPrintable(texts.join(u'|')));
        QVERIFY(QSvgRenderer(svg).isValid());
    }

    void theDialogPreviewsAndSavesWhatWasChosen()
    {
        ReportDialog dialog(std::make_shared<const Project>(largeTeam()), {});
        QVERIFY(showActive(dialog));
        const int withLists = dialog.pageCount();
        const QImage first = child<QWidget>(dialog, "pagePreview").grab().toImage();
        QTest::keyClick(&child<QSpinBox>(dialog, "page"), Qt::Key_Up);
        QVERIFY(child<QWidget>(dialog, "pagePreview").grab().toImage() != first);
        QTest::keyClick(&child<QCheckBox>(dialog, "withLists"), Qt::Key_Space);
        QVERIFY(dialog.pageCount() < withLists);
        QTest::keyClicks(&child<QComboBox>(dialog, "paper"), "A3");

        const QTemporaryDir folder;
        dialog.saveTo(folder.filePath("missing/plan.pdf"));
        QVERIFY(dialog.isVisible());
        QVERIFY(child<QLabel>(dialog, "reportFailure").text().contains("plan.pdf"));
        dialog.saveTo(folder.filePath("plan.pdf"));
        QCOMPARE(dialog.result(), QDialog::Accepted);
        const PdfReader pdf(readFile(folder.filePath("plan.pdf")));
        QCOMPARE(pdf.pages().size(), dialog.pageCount());
        QVERIFY(pdf.run("pdfinfo", {pdf.path()}).contains("A3"));
        QVERIFY(!pdf.text().contains("Who does what"));
    }

    void printsTheChosenPagesAtThePrintersResolution()
    {
        const QTemporaryDir folder;
        ReportDialog dialog(std::make_shared<const Project>(largeTeam()), {});
        QPrinter printer(QPrinter::HighResolution);
        printer.setOutputFormat(QPrinter::PdfFormat);
        printer.setOutputFileName(folder.filePath("printed.pdf"));
        printer.setPageLayout(dialog.options().page);
        printer.setFromTo(2, 3);
        dialog.printOn(printer);
        const PdfReader pdf(readFile(printer.outputFileName()));
        QCOMPARE(pdf.pages().size(), 2);
        QVERIFY(pdf.pages()[0].simplified().contains(QStringLiteral("Page 2 of %1").arg(dialog.pageCount())));
        QVERIFY(pdf.smallestPoints() >= 7 && pdf.smallestPoints() < 9);
    }
};

QTEST_MAIN(ReportTest)
#include "report_test.moc"
