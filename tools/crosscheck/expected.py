"""What every export of a planned project must say, worked out from the project file alone."""

import json
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from pathlib import Path
from typing import Any

WEEK = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"]
TICK = timedelta(seconds=36)


@dataclass
class PlannedTask:
    id: str
    name: str
    title: str  # With the name of its story.
    person: str | None
    value: float
    after: dict[str, tuple[str, float]]  # The type and the lag of each link.
    parent: str | None
    is_parent: bool
    is_pinned: bool
    deadline: datetime | None
    stretches: list[tuple[datetime, datetime]]
    start: datetime
    end: datetime

    @property
    def hours(self) -> float:
        return round(sum((end - start).total_seconds() for start, end in self.stretches) / 3600, 2)


class Expected:
    """The project needs a calendar and a stored plan."""

    def __init__(self, path: Path) -> None:
        project = json.loads(path.read_text(encoding="utf-8"))
        self._calendar = project["calendar"]
        self._day: int = round(self._calendar["hours_per_day"] * 100)
        self._dates = self._working_dates(round(project["due"] * 100) // self._day + 1)
        self._devices = {device["id"]: device for device in project["devices"]}
        self._tasks = {task["id"]: task for task in project["tasks"]}
        rows = project["plan"]["assignments"]
        self._planned = {row["task"]: row for row in rows}
        self.people: list[str] = [device.get("name", device["id"]) for device in project["devices"]]
        self.tasks = [self._planned_task(row) for row in rows]
        self.left_out: set[str] = {row["task"] for row in project["plan"]["left_out"]}

    def _working_dates(self, count: int) -> list[date]:
        day = date.fromisoformat(self._calendar["start"])
        dates: list[date] = []
        while len(dates) < count:
            works = WEEK[day.weekday()] in self._calendar.get("working_days", WEEK[:5])
            works = works or day.isoformat() in self._calendar.get("extra_days", [])
            if works and day.isoformat() not in self._calendar.get("holidays", []):
                dates.append(day)
            day += timedelta(days=1)
        return dates

    def _clock(self, day: int, ticks: int) -> datetime:
        return (
            datetime.combine(self._dates[day], time()) + (min(900, 2400 - self._day) + ticks - day * self._day) * TICK
        )

    def _is_off(self, device: dict[str, Any], day: int) -> bool:
        when = self._dates[day]
        return when.isoformat() in device.get("days_off", []) or WEEK[when.weekday()] in device.get("weekdays_off", [])

    def _busy(self, device: dict[str, Any], day: int) -> set[int]:
        def ticks(clock: str) -> int:
            hour, minute = clock.split(":")
            return day * self._day + round(int(hour) * 100 + int(minute) / 0.6) - min(900, 2400 - self._day)

        when = self._dates[day]
        return {
            tick
            for busy in [*self._calendar.get("busy", []), *device.get("busy", [])]
            if busy.get("date", when.isoformat()) == when.isoformat()
            and WEEK[when.weekday()] in busy.get("weekdays", WEEK)
            for tick in range(ticks(busy["from"]), ticks(busy["to"]))
        }

    def _stretches(self, device: dict[str, Any], day: int, start: int, end: int) -> list[tuple[datetime, datetime]]:
        free = set(range(max(start, day * self._day), min(end, (day + 1) * self._day))) - self._busy(device, day)
        firsts = sorted(tick for tick in free if tick - 1 not in free)
        lasts = sorted(tick for tick in free if tick + 1 not in free)
        return [
            (self._clock(day, first), self._clock(day, last + 1)) for first, last in zip(firsts, lasts, strict=True)
        ]

    def _end_clock(self, ticks: int) -> datetime:
        return self._clock(max(0, ticks - 1) // self._day, ticks)

    def _title(self, task: dict[str, Any]) -> str:
        story = self._tasks.get(task.get("parent", ""))
        while story and story["value"] == 0:
            story = self._tasks.get(story.get("parent", ""))
        if not story and task["value"] == 0:
            story = self._tasks.get(task.get("parent", ""))
        return " \N{SINGLE RIGHT-POINTING ANGLE QUOTATION MARK} ".join(
            each.get("name", each["id"]) for each in (story, task) if each
        )

    def _planned_task(self, row: dict[str, Any]) -> PlannedTask:
        task, device = self._tasks[row["task"]], self._devices.get(row["device"])
        start, end = round(row["start"] * 100), round(row["end"] * 100)
        last_day = max(0, end - 1) // self._day
        stretches = [
            stretch
            for day in range(start // self._day, last_day + 1)
            if device and not self._is_off(device, day)
            for stretch in self._stretches(device, day, start, end)
        ]
        links = {before: task.get("links", {}).get(before, {}) for before in task.get("after", [])}
        parts = [part for name, part in self._planned.items() if self._tasks[name].get("parent") == task["id"]]
        starts_of_parts = [self._planned_task(part).start for part in parts]
        return PlannedTask(
            id=task["id"],
            name=task.get("name", task["id"]),
            title=self._title(task),
            person=device.get("name", device["id"]) if device else None,
            value=task["value"],
            after={
                before: (link.get("type", "finish-start"), link.get("lag", 0))
                for before, link in links.items()
                if before in self._planned
            },
            parent=task.get("parent"),
            is_parent=any(other.get("parent") == task["id"] for other in self._tasks.values()),
            is_pinned="pinned_at" in task,
            deadline=self._end_clock(round(task["finish_by"] * 100)) if "finish_by" in task else None,
            stretches=stretches,
            start=stretches[0][0] if stretches else min([self._end_clock(end), *starts_of_parts]),
            end=stretches[-1][1] if stretches else self._end_clock(end),
        )
