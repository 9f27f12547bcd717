#include "ui/window/dialogs/manualwindow.h"

#include "core/formats/files.h"
#include "ui/window/dialogs/manualbrowser.h"

#include <QDir>
#include <QHBoxLayout>
#include <QListWidget>
#include <QShortcut>

namespace timebox {

namespace {

QUrl urlOfPage(const QString& page)
{
    return {QStringLiteral("qrc:/docs/%1.md").arg(page)};
}

} // namespace

ManualWindow::ManualWindow(QWidget* parent)
    : QWidget(parent, Qt::Window), m_pages(new QListWidget), m_browser(new ManualBrowser)
{
    setObjectName("manual");
    setWindowTitle(tr("Timebox manual"));
    m_pages->setObjectName("manualPages");
    m_pages->setAccessibleName(tr("Pages"));
    m_pages->setFrameShape(QFrame::NoFrame);
    m_pages->setSpacing(3);
    m_pages->setWordWrap(true);
    m_pages->setFixedWidth(fontMetrics().height() * 12);
    m_pages->viewport()->setBackgroundRole(QPalette::Window);
    m_browser->setAccessibleName(windowTitle());
    listPages();

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(6, 0, 0, 0);
    layout->addWidget(m_pages);
    layout->addWidget(m_browser);
    resize(1040, 680);

    connect(m_pages, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (item)
            m_browser->setSource(item->data(Qt::UserRole).toUrl());
    });
    connect(m_browser, &QTextBrowser::sourceChanged, this, [this](const QUrl& url) {
        const QSignalBlocker blocker(m_pages);
        for (int row = 0; row < m_pages->count(); ++row)
            if (m_pages->item(row)->data(Qt::UserRole).toUrl().fileName() == url.fileName())
                m_pages->setCurrentRow(row);
    });
    connect(new QShortcut(Qt::Key_Escape, this), &QShortcut::activated, this, &QWidget::close);
}

void ManualWindow::listPages()
{
    // The order in which a new user needs them. The others follow.
    const QStringList first{"first-sprint", "window",       "chart",       "tables",  "sprints",       "whole-project",
                            "delivery",     "what-if",      "compare",     "imports", "planner-files", "trackers",
                            "exports",      "command-line", "file-format", "methods", "figures"};
    QStringList pages;
    for (const QFileInfo& file : QDir(QStringLiteral(":/docs")).entryInfoList(QDir::Files, QDir::Name))
        pages << file.completeBaseName();
    std::ranges::stable_sort(pages, {}, [&](const QString& page) { return std::ranges::find(first, page); });
    for (const QString& page : std::as_const(pages)) {
        const QString text = QString::fromUtf8(readFile(u':' + urlOfPage(page).path()).data);
        auto* item = new QListWidgetItem(text.section(u'\n', 0, 0).remove(u'#').remove(u'`').trimmed(), m_pages);
        item->setData(Qt::UserRole, urlOfPage(page));
    }
}

void ManualWindow::showPage(const QString& page)
{
    m_browser->setSource(urlOfPage(page));
    show();
    raise();
    activateWindow();
}

} // namespace timebox
