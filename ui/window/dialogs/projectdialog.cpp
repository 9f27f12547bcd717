#include "ui/window/dialogs/projectdialog.h"

#include "core/formats/busytext.h"
#include "core/formats/moveddates.h"
#include "core/formats/text.h"
#include "core/formats/timetext.h"
#include "core/formats/wording.h"
#include "core/model/calendar.h"
#include "core/model/deviceclock.h"
#include "ui/tables/cells/celleditor.h"
#include "ui/tables/cells/timecells.h"
#include "ui/theme/colours.h"
#include "ui/widgets/timefields.h"
#include "ui/window/dialogs/spreadfields.h"
#include "ui/window/dialogs/sprintfields.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>

namespace timebox {

namespace {

std::vector<Device> teamNamed(const QString& names)
{
    std::vector<Device> team;
    for (const QString& part : names.split(QRegularExpression(QStringLiteral("[,;]")))) {
        const std::string name = part.simplified().toStdString();
        if (!name.empty() && std::ranges::count(team, name, &Device::id) == 0 && team.size() < limits::devices)
            team.push_back({.id = name});
    }
    return team;
}

Project datesOf(const Project& project)
{
    Project dated{project};
    dated.plan.reset();
    std::erase_if(dated.tasks, [](const Task& task) {
        return task.notBefore == 0 && !task.finishBy && !task.pinnedAt && !task.worked;
    });
    return dated;
}

} // namespace

Project blankProject(QDate today)
{
    constexpr int workingDaysInTwoWeeks = 10;
    const Calendar calendar{.start = toDate(today.addDays((8 - today.dayOfWeek()) % 7))};
    return {{.due = workingDaysInTwoWeeks * calendar.dayLength, .calendar = calendar}};
}

ProjectDialog::ProjectDialog(const Project& project, Purpose purpose, QWidget* parent)
    : QDialog(parent), m_purpose(purpose), m_before(datesOf(project))
{
    setWindowTitle(purpose == Purpose::Create ? tr("New project") : tr("Project and calendar"));
    makeFields(project);
    showProject(project);

    m_outcome = new QLabel;
    m_outcome->setObjectName("outcome");
    m_outcome->setWordWrap(true);
    m_outcome->setTextFormat(Qt::PlainText);
    m_outcome->setAlignment(Qt::AlignTop);
    m_outcome->setMinimumHeight(2 * fontMetrics().lineSpacing());
    m_buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* layout = new QVBoxLayout(this);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    layout->setContentsMargins(16, 16, 16, 12);
    layout->setSpacing(12);
    layout->addLayout(m_form);
    layout->addWidget(m_outcome);
    layout->addWidget(m_buttons);
    m_form->setRowVisible(m_team, purpose == Purpose::Create);
    m_form->setRowVisible(m_spread, purpose == Purpose::Edit);

    connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_start, &DateField::dateChanged, this, [this](QDate start) {
        const qint64 shift = std::exchange(m_startShown, start).daysTo(start);
        if (m_purpose == Purpose::Create || !m_before.calendar || start > m_dueDate->date())
            m_dueDate->setDate(m_dueDate->date().addDays(shift));
        refresh();
    });
    connect(m_dueDate, &DateField::dateChanged, this, &ProjectDialog::refresh);
    connect(m_sprints, &SprintFields::lengthChosen, this, &ProjectDialog::setLength);
    for (QLineEdit* line : {m_holidays, m_busy, m_extraDays})
        connect(line, &QLineEdit::textChanged, this, &ProjectDialog::refresh);
    for (QDoubleSpinBox* box : {m_dayLength, m_dueNumber})
        connect(box, &QDoubleSpinBox::valueChanged, this, &ProjectDialog::refresh);
    for (QCheckBox* box : findChildren<QCheckBox*>())
        connect(box, &QCheckBox::toggled, this, &ProjectDialog::refresh);
    refresh();
}

void ProjectDialog::makeFields(const Project& project)
{
    m_form = new QFormLayout;
    m_form->setVerticalSpacing(8);
    const auto row = [this](const char* name, const QString& label, auto* field) {
        field->setObjectName(name);
        m_form->addRow(label, field);
        return field;
    };
    m_name = row("name", tr("&Name"), new QLineEdit);
    m_name->setPlaceholderText(tr("Sprint 14"));
    m_name->setMinimumWidth(fontMetrics().averageCharWidth() * 48);
    m_team = row("team", tr("&Team"), new QLineEdit);
    m_team->setPlaceholderText(tr("Names, with commas between them"));
    m_aim = row("aim", tr("&Aim"), new QComboBox);
    // Which of the aims for a time box it is, What if decides.
    for (const Aim aim : {project.aim == Aim::Finish ? Aim::Value : project.aim, Aim::Finish})
        m_aim->addItem(aimLabel(aim), static_cast<int>(aim));
    m_aim->setCurrentIndex(m_aim->findData(static_cast<int>(project.aim)));
    m_hasCalendar = row("hasCalendar", {}, new QCheckBox(tr("Plan on a &calendar, with dates and days off")));
    m_start = row("start", tr("&First day"), new DateField);
    m_sprints = row("sprints", tr("&Plan"), new SprintFields(project.calendar ? project.calendar->sprintWeeks : 0));
    m_dueDate = row("dueDate", tr("&Due at the end of"), new DateField);
    m_dueNumber = row("dueNumber", tr("D&ue at"), new HoursField);
    m_dayLength = row("dayLength", tr("&Hours a day"), new HoursField);
    m_dayLength->setRange(0.01, 24);
    m_weekdayRow = row("weekdays", tr("&Working days"), makeWeekdays());
    m_holidays = row("holidays", tr("Ho&lidays"), makeDaysLine(tr("Such as 6 Jan, 29 Mar..2 Apr"), project));
    m_extraDays = row("extraDays", tr("E&xtra working days"), makeDaysLine(tr("Such as Sat 16 Jan"), project));
    m_busy = row("teamBusy", tr("Everyone is &busy"), new QLineEdit);
    m_busy->setPlaceholderText(tr("Such as Stand-up daily 9:00-9:15, Fri pm"));
    m_spread = row("spread", tr("&Estimates may be off"), new SpreadFields(project));
}

QLineEdit* ProjectDialog::makeDaysLine(const QString& example, const Project& project)
{
    const Project frame =
        project.calendar ? Project{{.calendar = project.calendar}} : blankProject(QDate::currentDate());
    auto* line = static_cast<QLineEdit*>(makeCellEditor({.kind = SheetColumn::Kind::Dates}, frame, nullptr, {}));
    line->setPlaceholderText(example);
    return line;
}

QWidget* ProjectDialog::makeWeekdays()
{
    auto* row = new QWidget;
    row->setFocusPolicy(Qt::TabFocus);
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    for (int i = 0; i < std::ssize(m_weekdays); ++i) {
        const int day = (locale().firstDayOfWeek() - 1 + i) % 7;
        m_weekdays[day] = new QCheckBox(locale().dayName(day + 1, QLocale::ShortFormat));
        m_weekdays[day]->setObjectName(QStringLiteral("weekday%1").arg(day));
        m_weekdays[day]->setAccessibleName(locale().dayName(day + 1));
        layout->addWidget(m_weekdays[day]);
        if (i == 0)
            row->setFocusProxy(m_weekdays[day]);
    }
    return row;
}

void ProjectDialog::showProject(const Project& project)
{
    const Calendar calendar = project.calendar.value_or(*blankProject(QDate::currentDate()).calendar);
    m_name->setText(toQString(project.name));
    m_hasCalendar->setChecked(project.calendar.has_value());
    m_startShown = toQDate(calendar.start);
    m_start->setDate(m_startShown);
    m_dueDate->setDate(toQDate(WorkingDays(calendar).endDate(project.due)));
    m_dueNumber->setValue(toHours(project.due));
    m_dayLength->setValue(toHours(calendar.dayLength));
    for (std::size_t day = 0; day < m_weekdays.size(); ++day)
        m_weekdays[day]->setChecked(calendar.workingDays[day]);
    m_holidays->setText(cells::dates(calendar.holidays).input);
    m_extraDays->setText(cells::dates(calendar.extraDays).input);
    m_busy->setText(cells::timeOff(project, {.busy = calendar.busy}).input);
    for (QLineEdit* line : {m_holidays, m_extraDays, m_busy})
        line->setCursorPosition(0);
}

Calendar ProjectDialog::calendar() const
{
    Calendar calendar = m_before.calendar.value_or(Calendar());
    calendar.start = toDate(m_start->date());
    calendar.dayLength = toTicks(m_dayLength->value());
    for (std::size_t day = 0; day < m_weekdays.size(); ++day)
        calendar.workingDays[day] = m_weekdays[day]->isChecked();
    calendar.sprintWeeks = m_sprints->sprintWeeks();

    // Whole days and parts of days are taken from whichever of the two lines they were typed into.
    const Project frame{{.calendar = calendar}};
    cells::TimeOff off = cells::readTimeOff(frame, m_holidays->text() + u',' + m_busy->text(), calendar.busy);
    calendar.busy = std::move(off.busy);
    const auto take = [](std::vector<Date>& dates, std::vector<Date> typed) {
        if (cells::dates(dates).input != cells::dates(typed).input)
            dates = std::move(typed);
    };
    take(calendar.holidays, std::move(off.days));
    take(calendar.extraDays, cells::readDates(frame, m_extraDays->text()));
    return calendar;
}

Ticks ProjectDialog::due(const Calendar& calendar) const
{
    // A due date in the middle of a day stays there for as long as it falls on the day shown.
    const WorkingDays days(calendar);
    const Date date = toDate(m_dueDate->date());
    Project frame{{.due = m_before.due, .calendar = m_before.calendar}};
    changeCalendar(frame, calendar);
    return days.endDate(frame.due) == date ? frame.due : days.endOf(date);
}

void ProjectDialog::setLength(int weeks)
{
    QDate last = m_start->date().addDays(qint64{weeks} * std::ssize(m_weekdays) - 1);
    while (last > m_start->date() && !m_weekdays[last.dayOfWeek() - Qt::Monday]->isChecked())
        last = last.addDays(-1);
    m_dueDate->setDate(last);
    refresh();
}

QString ProjectDialog::outcome() const
{
    if (!m_hasCalendar->isChecked())
        return tr("Times are plain numbers that count from 0.");
    const Calendar chosen = calendar();
    const Ticks length = due(chosen);
    if (chosen.workingDays.none())
        throw Refusal{tr("Tick at least one working day.")};
    if (m_dueDate->date() < m_start->date())
        throw Refusal{tr("The due date is before the first day.")};
    if (length > limits::due)
        throw Refusal{describeLimit(Field::Due).message()};
    const auto days = static_cast<int>((length + chosen.dayLength - 1) / chosen.dayLength);
    const Project frame{{.due = length, .calendar = chosen}};
    return tr("%Ln working day(s), %1: %2 for someone who works full time.", nullptr, days)
        .arg(workingHoursText(chosen), hoursText(frame, DeviceClock(frame, Device()).worked(0, length)));
}

QStringList ProjectDialog::movedDates() const
{
    constexpr int mostSentences = 2;
    if (m_purpose == Purpose::Create || !m_before.calendar || !m_hasCalendar->isChecked())
        return {};
    Project changed = m_before;
    std::vector<MovedDate> moved = changeCalendar(changed, calendar());
    if (toDate(m_dueDate->date()) != WorkingDays(*m_before.calendar).endDate(m_before.due))
        std::erase_if(moved, [](const MovedDate& date) { return date.kind == MovedDate::Kind::Due; });
    return describeMovedDates(moved, *m_before.calendar, changed, mostSentences);
}

void ProjectDialog::refresh()
{
    const bool dated = m_hasCalendar->isChecked();
    for (QWidget* field : std::initializer_list<QWidget*>{m_start, m_sprints, m_dueDate, m_dayLength, m_weekdayRow,
                                                          m_holidays, m_extraDays, m_busy})
        m_form->setRowVisible(field, dated);
    m_form->setRowVisible(m_dueNumber, !dated);
    m_sprints->showLength(m_start->date().daysTo(m_dueDate->date()) + 1);

    bool isRefused = false;
    QStringList moved;
    try {
        const QString summary = outcome();
        moved = movedDates();
        m_outcome->setText(moved.isEmpty() ? summary : moved.join(u' '));
    } catch (const Refusal& refusal) {
        m_outcome->setText(refusal.cause);
        isRefused = true;
    }
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(!isRefused);
    const theme::Colours colours = theme::colours(palette());
    QPalette ink = palette();
    ink.setColor(QPalette::WindowText, isRefused         ? colours.error
                                       : moved.isEmpty() ? colours.mutedText
                                                         : colours.warning);
    m_outcome->setPalette(ink);
}

void ProjectDialog::accept()
{
    if (m_buttons->button(QDialogButtonBox::Ok)->isEnabled())
        QDialog::accept();
}

void ProjectDialog::applyTo(Project& project) const
{
    if (m_name->isModified())
        project.name = m_name->text().trimmed().toStdString();
    m_spread->applyTo(project);
    project.aim = static_cast<Aim>(m_aim->currentData().toInt());
    changeCalendar(project, m_hasCalendar->isChecked() ? std::optional(calendar()) : std::nullopt);
    project.due = project.calendar ? due(*project.calendar) : toTicks(m_dueNumber->value());
    if (m_purpose != Purpose::Create)
        return;
    project.devices = teamNamed(m_team->text());
    if (project.devices.empty())
        project.devices = teamNamed(project.calendar ? tr("Me") : QStringLiteral("D1"));
}

} // namespace timebox
