#include "ui/document/session.h"

#include "core/formats/text.h"

#include <QFileInfo>
#include <QUndoStack>

namespace timebox {

Session::Session()
{
    const auto labelAutosave = [this] { m_autosave.setOrigin(m_file.path(), m_file.fingerprint(), title()); };
    connect(&m_document, &Document::changed, this, labelAutosave);
    connect(&m_file, &DocumentFile::attached, this, labelAutosave);
}

bool Session::isModified()
{
    return !m_document.undoStack().isClean();
}

QString Session::title() const
{
    if (const QString name = toQString(m_document.project().name).simplified(); !name.isEmpty())
        return name;
    return m_file.path().isEmpty() ? tr("Untitled") : QFileInfo(m_file.path()).completeBaseName();
}

void Session::open(Project project, const Origin& origin)
{
    m_hasProject = true;
    m_document.reset(std::move(project));
    m_file.attach(origin.path, origin.fingerprint);
    if (origin.unsaved)
        m_document.undoStack().resetClean();
    emit switched();
    if (m_planner.settings().replanOnEdit && !m_document.planIsCurrent() && !m_document.project().tasks.empty())
        m_planner.planOnOpening();
}

void Session::close()
{
    m_hasProject = false;
    m_document.reset({});
    m_file.attach({}, {});
    emit switched();
}

} // namespace timebox
