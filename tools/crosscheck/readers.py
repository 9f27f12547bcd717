"""Each function reads one export with a reader that we did not write, and yields (what, found, wanted)."""

import csv
import re
import subprocess
import unicodedata
from collections.abc import Iterator
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any

import icalendar
import jpype
import mpxj  # noqa: F401  Puts the library on the class path.
import openpyxl
from expected import Expected

Checks = Iterator[tuple[str, object, object]]


def minute(moment: datetime) -> datetime:
    return (moment + timedelta(seconds=30)).replace(second=0, microsecond=0)


def read_csv(path: Path, plan: Expected) -> Checks:
    with path.open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    for row, task in zip(rows, plan.tasks, strict=True):
        guard = "'" if task.name[0] in "=+-@" else ""
        yield task.id, (row["name"], row["device_name"] or None), (guard + task.name, task.person)
        yield task.id, (float(row["hours"]), float(row["value"])), (task.hours, task.value)
        yield task.id, f"{row['start_date']} {row['start_time']}", f"{minute(task.start):%Y-%m-%d %H:%M}"
        yield task.id, row["end_date"], f"{max(task.start, task.end - timedelta(seconds=1)):%Y-%m-%d}"


def read_xlsx(path: Path, plan: Expected) -> Checks:
    def seconds(moment: datetime) -> datetime:
        return (moment + timedelta(seconds=0.5)).replace(microsecond=0)

    book = openpyxl.load_workbook(path)
    yield "formulas", [cell.value for sheet in book for row in sheet for cell in row if cell.data_type == "f"], []
    for row, task in zip(book["Plan"].iter_rows(min_row=2, values_only=True), plan.tasks, strict=True):
        yield task.id, row[:3], (task.id, task.title, task.person)
        yield task.id, (seconds(row[3]), seconds(row[4])), (minute(task.start), minute(task.end))
        yield task.id, row[5:7], (task.hours, task.value)
    for row, person in zip(book["People"].iter_rows(min_row=2, values_only=True), plan.people, strict=True):
        yield person, (row[0], row[3]), (person, round(sum(t.hours for t in plan.tasks if t.person == person), 2))
    yield "left out", {row[0] for row in book["Left out"].iter_rows(min_row=2, values_only=True)}, plan.left_out


def read_ics(path: Path, plan: Expected) -> Checks:
    content = path.read_bytes()
    yield "long lines", [line for line in content.split(b"\r\n") if len(line.decode().encode()) > 75], []
    events = icalendar.Calendar.from_ical(content).walk("VEVENT")
    yield "distinct ids", len({event["UID"] for event in events}), len(events)
    yield "events", len(events), sum(len(task.stretches) if task.person else 1 for task in plan.tasks)
    for task in plan.tasks:
        kind = "Finished" if task.is_parent else "Milestone"
        title = f"{task.title} ({task.person})" if task.person else f"{kind}: {task.title}"
        spans = [(event["DTSTART"].dt, event["DTEND"].dt) for event in events if event["SUMMARY"] == title]
        day = max(task.end - timedelta(seconds=1), plan.tasks[0].start).date()
        whole_day = [(day, day + timedelta(days=1))]
        yield task.id, spans, [(minute(a), minute(b)) for a, b in task.stretches] if task.person else whole_day


def read_xml(path: Path, plan: Expected) -> Checks:
    def clock(moment: Any) -> datetime:
        return datetime.fromisoformat(str(moment))

    def terms(link: Any) -> tuple[str, float]:
        lag = link.getLag().convertUnits(hours, project.getProjectProperties())
        return str(link.getType().name()).lower().replace("_", "-"), round(lag.getDuration(), 2)

    if not jpype.isJVMStarted():
        jpype.startJVM("-Dlog4j2.statusLoggerLevel=OFF", "-Djava.awt.headless=true")
    project = jpype.JClass("org.mpxj.reader.UniversalProjectReader")().read(str(path))
    hours = jpype.JClass("org.mpxj.TimeUnit").HOURS
    yield "people", [str(person.getName()) for person in project.getResources()], plan.people
    rows = {str(row.getText(1)): row for row in project.getTasks()}
    yield (
        "tasks",
        {name for name, row in rows.items() if not row.getSummary()},
        {t.id for t in plan.tasks if not t.is_parent},
    )
    for task in plan.tasks:
        found = rows[task.id]
        people = [a.getResource() for a in found.getResourceAssignments() if a.getResource()]
        parent = found.getParentTask()
        links = {str(link.getPredecessorTask().getText(1)): terms(link) for link in found.getPredecessors()}
        yield task.id, (str(found.getName()), parent and str(parent.getText(1))), (task.name, task.parent)
        yield task.id, [str(person.getName()) for person in people], [task.person] if task.person else []
        yield task.id, clock(found.getFinish()), task.end
        if not task.is_parent:
            yield task.id, clock(found.getStart()), task.start
        yield task.id, links, task.after
        yield task.id, found.getDeadline() and clock(found.getDeadline()), task.deadline
        yield task.id, str(found.getConstraintType()) == "MUST_START_ON", task.is_pinned
        yield task.id, float(found.getNumber(1)), task.value
        yield task.id, bool(found.getMilestone()), not task.person and not task.is_parent
        for person in people:  # The reader's own arithmetic on our calendars must give the task's length.
            work = person.getCalendar().getWork(found.getStart(), found.getFinish(), hours)
            yield task.id, round(work.getDuration(), 2), task.hours


def read_pdf(path: Path, plan: Expected) -> Checks:
    def output(*words: str | Path) -> str:
        return subprocess.run(words, capture_output=True, encoding="utf-8", check=True).stdout

    def letters(text: str) -> str:
        return re.sub("[\\s\u202a-\u202e]", "", unicodedata.normalize("NFKC", text))

    text = letters(output("pdftotext", "-raw", path, "-"))
    wanted = [*plan.people, *plan.left_out, *(word for task in plan.tasks for word in (task.id, task.name))]
    # With -raw, text that runs from right to left comes out in the order in which it was drawn.
    yield "missing text", [word for word in wanted if letters(word) not in text and letters(word)[::-1] not in text], []
    fonts = output("pdffonts", path).splitlines()[2:]
    yield (
        "embedded fonts, with a map to Unicode",
        {(font.split()[-5], font.split()[-3]) for font in fonts},
        {("yes", "yes")},
    )


READERS = {"csv": read_csv, "xlsx": read_xlsx, "ics": read_ics, "xml": read_xml, "pdf": read_pdf}
