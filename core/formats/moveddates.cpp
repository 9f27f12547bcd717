#include "core/formats/moveddates.h"

#include "core/formats/text.h"
#include "core/formats/timetext.h"
#include "core/formats/wording.h"

#include <QCoreApplication>

namespace timebox {

namespace {

struct MovedDates {
    Q_DECLARE_TR_FUNCTIONS(MovedDates)

public:
    using Kind = MovedDate::Kind;

    static QString sentence(const MovedDate& date, const Project& before, const Project& after)
    {
        const auto task = std::ranges::find(after.tasks, date.owner, &Task::id);
        const QString name = task == after.tasks.end() ? QString() : mention(*task);
        const auto text = date.kind == Kind::Due || date.kind == Kind::FinishBy ? dueText : startText;
        const QString was = text(before, date.was);
        const QString is = text(after, date.is.value_or(0));
        switch (date.kind) {
        case Kind::Due: return tr("The due date moves from %1 to %2.").arg(was, is);
        case Kind::Today: return tr("Today moves from %1 to %2.").arg(was, is);
        case Kind::NotBefore: return tr("The earliest start of %1 moves from %2 to %3.").arg(name, was, is);
        case Kind::PinnedAt:
            return date.is
                       ? tr("The pin of %1 moves from %2 to %3.").arg(name, was, is)
                       : tr("The pin of %1, %2, is before the first day, so the task is only required.").arg(name, was);
        case Kind::FinishBy:
            return date.is ? tr("The deadline of %1 moves from %2 to %3.").arg(name, was, is)
                           : tr("The deadline of %1, %2, is before the first day, and is dropped.").arg(name, was);
        case Kind::WorkRecord: return tr("The work recorded on %1 is cut to the new working time.").arg(name);
        case Kind::Snapshot: break;
        }
        return tr("Some work of the snapshot “%1” is cut to the new working time.").arg(toQString(date.owner));
    }
};

} // namespace

QStringList describeMovedDates(const std::vector<MovedDate>& moved, const Calendar& before, const Project& changed,
                               int limit)
{
    const Project frame{{.calendar = before}};
    const auto count = static_cast<int>(moved.size());
    const int shown = count <= limit + 1 ? count : limit;
    QStringList sentences;
    for (int i = 0; i < shown; ++i)
        sentences << MovedDates::sentence(moved[i], frame, changed);
    if (shown < count)
        sentences << MovedDates::tr("%Ln more date(s) cannot be kept.", nullptr, count - shown);
    return sentences;
}

} // namespace timebox
