#include "ui/window/commands/filecommands.h"

#include "core/formats/files.h"
#include "core/formats/import/import.h"
#include "ui/theme/plaintext.h"
#include "ui/window/dialogs/projectdialog.h"
#include "ui/window/dialogs/prompts.h"
#include "ui/window/dialogs/waiting.h"
#include "ui/window/examples.h"
#include "ui/window/preferences.h"

#include <QDir>
#include <QMenu>
#include <QUndoStack>

namespace timebox {

namespace {

QString shortName(const QString& path)
{
    return QFileInfo(path).fileName();
}

/// A damaged project file may hold nothing to know it by.
bool isProjectFile(const QString& path)
{
    if (path.endsWith(u".timebox", Qt::CaseInsensitive))
        return true;
    const Bytes bytes = readFile(path);
    return bytes.error || isProjectContent(bytes.data);
}

} // namespace

struct FileCommands::Read {
    std::optional<Project> project;
    Diagnostics diagnostics;
    QByteArray fingerprint;
};

FileCommands::FileCommands(Session& session, QWidget& window) : Commands(session, window)
{
    add({"new", tr("&New…"), "document-new", QKeySequence::New, false}, [this] { newProject(); });
    add({"open", tr("&Open…"), "document-open", QKeySequence::Open, false}, [this] {
        const QString filters = tr("Timebox projects (*.timebox);;All files (*)");
        if (const QString path = askFileToOpen(this->window(), tr("Open a project"), filters); !path.isEmpty())
            open(path);
    });
    add({"save", tr("&Save"), "document-save", QKeySequence::Save}, [this] { save(); });
    add({"saveAs", tr("Save &as…"), nullptr, Qt::CTRL | Qt::SHIFT | Qt::Key_S}, [this] { saveAs(); });
    add({"close", tr("&Close project"), nullptr, Qt::CTRL | Qt::Key_W}, [this] {
        if (mayLeave())
            this->session().close();
    });
    add({"quit", tr("&Quit"), nullptr, Qt::CTRL | Qt::Key_Q, false}, [&window] {
        window.close();
    })->setMenuRole(QAction::QuitRole);
}

void FileCommands::fillOpening(QMenu& menu)
{
    put(menu, {"new", "open"});
    QMenu* recent = menu.addMenu(tr("Open &recent"));
    recent->setObjectName("recentMenu");
    recent->setToolTipsVisible(true);
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { fillRecent(*recent); });
    QMenu* exampleMenu = menu.addMenu(tr("Open an e&xample"));
    for (const Example& example : examples())
        exampleMenu->addAction(example.title, this, [this, key = example.key] { openExample(key); });
}

void FileCommands::fillSaving(QMenu& menu)
{
    put(menu, {"save", "saveAs"});
}

void FileCommands::fillRecent(QMenu& menu)
{
    menu.clear();
    const QStringList paths = preferences::recentFiles();
    for (const QString& path : paths)
        menu.addAction(theme::plainMenuText(shortName(path)), this, [this, path] { open(path); })
            ->setToolTip(theme::plainToolTip(QDir::toNativeSeparators(path)));
    menu.addSeparator();
    menu.addAction(tr("&Clear the list"), this, &preferences::clearRecentFiles)->setEnabled(!paths.isEmpty());
}

void FileCommands::newProject()
{
    ProjectDialog dialog(blankProject(QDate::currentDate()), ProjectDialog::Purpose::Create, window());
    if (dialog.exec() != QDialog::Accepted)
        return;
    Project project;
    dialog.applyTo(project);
    openUnsaved(std::move(project));
}

FileCommands::Read FileCommands::read(const QString& path)
{
    auto result = runWaiting(window(), tr("Opening %1…").arg(shortName(path)), [&]() -> Read {
        const Bytes bytes = readFile(path);
        if (bytes.error)
            return {.diagnostics = {*bytes.error}};
        Imported imported = importContent(bytes.data, shortName(path));
        if (imported.project && !imported.isProjectFile)
            return {.diagnostics = {Diagnostic::error(tr("It is not a Timebox project."),
                                                      tr("To read it as a backlog, choose File, Import a backlog."))}};
        return {std::move(imported.project), std::move(imported.diagnostics), fingerprintOf(bytes.data)};
    });
    return result ? std::move(*result) : Read{.diagnostics = {outOfMemory()}};
}

void FileCommands::open(const QString& path)
{
    if (!runWaiting(window(), tr("Opening %1…").arg(shortName(path)), [&] {
             return isProjectFile(path);
         }).value_or(true)) {
        emit backlogChosen(path);
        return;
    }
    if (!mayLeave())
        return;
    Read result = read(path);
    if (!result.project) {
        reportUnreadable(path, result.diagnostics);
        return;
    }
    preferences::addRecentFile(canonicalPath(path));
    session().open(std::move(*result.project), {.path = path, .fingerprint = result.fingerprint});
    emit warned(result.diagnostics);
}

void FileCommands::reportUnreadable(const QString& path, const Diagnostics& diagnostics)
{
    constexpr int mostLines = 8;
    QString detail = listText(diagnostics, mostLines);
    std::vector<Answer> answers;
    const std::optional<SpareCopy> copy = spareCopyOf(path);
    if (copy) {
        detail += QStringLiteral("\n\n") + tr("Timebox has kept a copy of this project from %1.")
                                               .arg(QLocale().toString(copy->time, QLocale::ShortFormat));
        answers.push_back({"recover", tr("&Open the copy")});
    }
    if (ask(window(), QMessageBox::Critical, tr("%1 cannot be opened.").arg(shortName(path)), detail, answers) ==
        u"recover")
        recover(*copy);
}

void FileCommands::openExample(const QString& key)
{
    if (!mayLeave())
        return;
    const QString path = Example{.key = key}.file();
    Read result = read(path);
    if (!result.project) {
        reportUnreadable(path, result.diagnostics);
        return;
    }
    session().open(std::move(*result.project), {});
    if (!document().isPlanning())
        session().planner().planOnOpening();
}

bool FileCommands::openUnsaved(Project project)
{
    if (!mayLeave())
        return false;
    session().open(std::move(project), {.unsaved = true});
    return true;
}

bool FileCommands::recover(const SpareCopy& copy)
{
    if (!mayLeave())
        return false;
    Read result = read(copy.file);
    if (!result.project) {
        ask(window(), QMessageBox::Critical, tr("The copy cannot be opened."), listText(result.diagnostics));
        return false;
    }
    // Saving asks before it replaces any version but the one that the copy was made from.
    const QByteArray fingerprint = copy.isAutosave ? copy.fingerprint : result.fingerprint;
    session().open(std::move(*result.project), {.path = copy.original, .fingerprint = fingerprint, .unsaved = true});
    if (copy.isAutosave)
        session().autosave().takeOver(copy.file);
    emit recovered(copy.file);
    return true;
}

void FileCommands::reload()
{
    const QString path = session().file().path();
    Read result = read(path);
    if (!result.project) {
        ask(window(), QMessageBox::Critical, tr("%1 cannot be opened.").arg(shortName(path)),
            listText(result.diagnostics));
        return;
    }
    document().edit(tr("Reload from disk"), [&](Project& project) { project = std::move(*result.project); });
    document().undoStack().setClean();
    session().file().attach(path, result.fingerprint);
    emit warned(result.diagnostics);
}

bool FileCommands::mayLeave()
{
    if (!session().isModified())
        return true;
    const QString answer = ask(window(), QMessageBox::Warning, tr("Save the changes to “%1”?").arg(session().title()),
                               tr("Changes that you do not save are lost."),
                               {{"save", tr("&Save")}, {"discard", tr("&Don’t save"), QMessageBox::DestructiveRole}});
    return answer == u"discard" || (answer == u"save" && save());
}

bool FileCommands::save()
{
    const QString path = session().file().path();
    if (path.isEmpty())
        return saveAs();
    const auto differs = [&, fingerprint = session().file().fingerprint()] { return differsOnDisk(path, fingerprint); };
    if (!runWaiting(window(), tr("Saving %1…").arg(shortName(path)), differs).value_or(true))
        return writeTo(path);
    const QString answer =
        ask(window(), QMessageBox::Warning, tr("%1 has changed on disk.").arg(shortName(path)),
            tr("Saving here replaces what another window or program wrote."),
            {{"saveAs", tr("Save &as…")}, {"overwrite", tr("&Replace it"), QMessageBox::DestructiveRole}});
    return answer == u"overwrite" ? writeTo(path) : answer == u"saveAs" && saveAs();
}

bool FileCommands::saveAs()
{
    const QString present = session().file().path();
    const QString proposal = present.isEmpty() ? fileNameFor(session().title(), QStringLiteral("timebox")) : present;
    const QString path = askFileToWrite(window(), tr("Save the project"), tr("Timebox projects (*.timebox)"), proposal);
    return !path.isEmpty() && writeTo(path);
}

bool FileCommands::writeTo(const QString& path)
{
    const QString text = tr("Saving %1…").arg(shortName(path));
    finishPlanning(window(), session().planner());
    const quint64 revision = document().revision();
    QByteArray fingerprint;
    const auto write = [&, project = document().snapshot(), current = document().planIsCurrent()] {
        const QByteArray content = contentToStore(*project, current);
        fingerprint = fingerprintOf(content);
        std::optional<Diagnostic> failure = writeAtomically(path, content);
        if (!failure)
            keepSavedCopy(path, content);
        return failure;
    };
    session().file().setWriting(true);
    const std::optional<Diagnostic> failure = runWaiting(window(), text, write).value_or(outOfMemory());
    session().file().setWriting(false);
    if (failure) {
        const QString detail = failure->message() + QStringLiteral("\n\n") + tr("Your work is still open.");
        return ask(window(), QMessageBox::Critical, tr("%1 was not saved.").arg(shortName(path)), detail,
                   {{"saveAs", tr("Save &elsewhere…")}}) == u"saveAs" &&
               saveAs();
    }
    if (document().revision() == revision)
        document().undoStack().setClean();
    session().file().attach(path, fingerprint);
    preferences::addRecentFile(session().file().path());
    return true;
}

} // namespace timebox
