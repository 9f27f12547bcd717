#include "ui/window/bars/notices.h"

#include "core/formats/text.h"
#include "core/formats/wording.h"
#include "core/model/nextsprint.h"
#include "ui/document/edits.h"
#include "ui/theme/plaintext.h"
#include "ui/widgets/banner.h"
#include "ui/window/commands/filecommands.h"

#include <QFileInfo>
#include <QUndoStack>
#include <QVBoxLayout>

#include <ranges>

namespace timebox {

Notices::Notices(Session& session, FileCommands& files, QWidget* parent)
    : QWidget(parent), m_session(session), m_files(files), m_abandoned(abandonedAutosaves()),
      m_recovery(new Banner("recoveryBanner")), m_file(new Banner("fileBanner")),
      m_warnings(new Banner("warningsBanner")), m_faults(new Banner("faultsBanner")),
      m_clash(new Banner("clashBanner")), m_sprint(new Banner("sprintBanner"))
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(1);
    for (Banner* banner : {m_recovery, m_file, m_warnings, m_faults, m_clash, m_sprint})
        layout->addWidget(banner);

    Document& document = session.document();
    connect(&document, &Document::changed, this, &Notices::followPlan);
    connect(&document, &Document::clashChanged, this, &Notices::followPlan);
    connect(&session, &Session::switched, m_warnings, &QWidget::hide);
    connect(&session.file(), &DocumentFile::attached, this, &Notices::followFile);
    connect(&session.file(), &DocumentFile::changedOnDisk, this, &Notices::showChangedOnDisk);
    connect(&files, &FileCommands::warned, this, &Notices::showWarnings);
    connect(&files, &FileCommands::recovered, this, [this](const QString& file) {
        std::erase_if(m_abandoned, [&](const SpareCopy& copy) { return copy.file == file; });
        offerRecovery();
    });
    followPlan();
    followFile();
    offerRecovery();
}

void Notices::followPlan()
{
    const Document& document = m_session.document();
    followSprint();
    // Once the time is up, nothing required can fit, and the next sprint is the cure.
    if (document.clash() && !hasEnded(document.project()))
        showClash(*document.clash());
    else
        m_clash->hide();

    const auto first = std::ranges::find_if(document.faults(), &Fault::isError);
    if (first == document.faults().end()) {
        m_faults->hide();
        return;
    }
    const auto count = static_cast<int>(std::ranges::count_if(document.faults(), &Fault::isError));
    m_faults->present(
        Tone::Error, tr("Nothing can be planned yet. %1").arg(describe(document.project(), *first).message()),
        {{"showProblems", tr("Show %Ln problem(s)", nullptr, count), [this] { emit problemsRequested(); }}});
}

void Notices::followSprint()
{
    const Project& project = m_session.document().project();
    const bool isOver = project.today > 0 && !runsUntilDone(project) && project.today >= currentSprintEnd(project);
    if (std::exchange(m_sprintIsOver, isOver) == isOver)
        return;
    if (isOver)
        m_sprint->present(Tone::Plain, tr("The sprint is over. What is not done carries over into the next one."),
                          {{"openReview", tr("Review"),
                            [this] {
                                m_sprint->hide();
                                emit reviewRequested();
                            }},
                           {"startNextSprint", tr("Next sprint"), [this] { emit nextSprintRequested(); }}});
    else
        m_sprint->hide();
}

void Notices::showClash(const Clash& clash)
{
    constexpr std::size_t mostOffered = 3;
    constexpr int longestId = 20;
    Document& document = m_session.document();
    std::vector<Banner::Button> buttons;
    for (const std::string& task : clash.tasks | std::views::take(mostOffered))
        buttons.push_back({"release", tr("Release %1").arg(theme::plainMenuText(toQString(task).left(longestId))),
                           [&document, task] { edits::relax(document, task); }});
    if (clash.tasks.size() > mostOffered)
        buttons.push_back({"selectClash", tr("Select them"), [&document, clash] { document.select(clash.tasks); }});
    if (document.undoStack().canUndo())
        buttons.push_back({"undoClash", tr("Undo"), [&document] { document.undoStack().undo(); }});
    const QString text = describe(document.project(), clash).cause;
    m_clash->present(Tone::Warning,
                     document.project().plan ? tr("%1 The chart shows the last plan that worked.").arg(text) : text,
                     buttons);
}

void Notices::followFile()
{
    if (!m_session.file().isOpenElsewhere()) {
        m_file->hide();
        return;
    }
    m_file->present(Tone::Warning,
                    tr("%1 is also open in another window. Changes saved in one do not show in the other.")
                        .arg(QFileInfo(m_session.file().path()).fileName()),
                    {{"saveCopy", tr("Save as…"), [this] { m_files.saveAs(); }}});
}

void Notices::showChangedOnDisk()
{
    m_file->present(
        Tone::Warning,
        tr("%1 has changed on disk. You can undo reloading it.").arg(QFileInfo(m_session.file().path()).fileName()),
        {{"reload", tr("Reload"), [this] { m_files.reload(); }},
         {"saveCopy", tr("Save mine as…"), [this] { m_files.saveAs(); }}});
}

void Notices::showWarnings(const Diagnostics& warnings)
{
    constexpr int mostLines = 3;
    if (warnings.empty())
        m_warnings->hide();
    else
        m_warnings->present(Tone::Plain, listText(warnings, mostLines));
}

void Notices::offerRecovery()
{
    if (m_abandoned.empty()) {
        m_recovery->hide();
        return;
    }
    const SpareCopy copy = m_abandoned.front();
    m_recovery->present(Tone::Plain,
                        tr("Timebox ended before “%1” was saved. Your changes up to %2 were kept.")
                            .arg(copy.title, locale().toString(copy.time, QLocale::ShortFormat)),
                        {{"recover", tr("Recover"), [this, copy] { m_files.recover(copy); }},
                         {"discardAutosave", tr("Discard"), [this, copy] {
                              removeAutosave(copy.file);
                              m_abandoned = abandonedAutosaves();
                              offerRecovery();
                          }}});
}

} // namespace timebox
