"""A project file as the peers need it: whole units of time, and only the tasks that some plan may have."""

import json
import math
from dataclasses import dataclass, replace
from graphlib import TopologicalSorter
from pathlib import Path
from typing import Any, NamedTuple

from clock import Clock, clock_of, hundredths

Json = dict[str, Any]
# Keys that change what a valid or a best plan is, and that the peers' models do not know.
UNMODELLED = {
    "project": ("today",),
    "calendar": ("sprint_weeks",),
    "task": ("under_way", "progress", "started_by", "late_cost"),
}


class Unmodelled(Exception):
    """The peers would plan another project than Timebox does."""


class Link(NamedTuple):
    before: str
    from_start: bool = False
    to_finish: bool = False
    lag: int = 0

    @property
    def is_plain(self) -> bool:
        return self == Link(self.before)


@dataclass(frozen=True)
class Job:
    """`lengths` is by device, and empty for a milestone or a parent. `links` has the children and what is inherited.

    `release` is its pin or its first day, and `head` its earliest start along its chains.
    """

    value: int
    lengths: dict[str, int]
    links: list[Link]
    release: int
    head: int
    deadline: int
    pinned: bool
    required: bool

    @property
    def after(self) -> list[str]:
        return list(dict.fromkeys(link.before for link in self.links))

    @property
    def shortest(self) -> int:
        return min(self.lengths.values(), default=0)


@dataclass(frozen=True)
class Instance:
    """Times are in units of `hours` each. `jobs` lists each after its predecessors."""

    hours: float
    due: int
    clocks: dict[str, Clock]
    jobs: dict[str, Job]

    def capacity(self, device: str) -> int:
        return self.clocks[device].reading(self.due)

    @property
    def has_windows(self) -> bool:
        return any(job.pinned or job.release or job.deadline < self.due for job in self.jobs.values())

    @property
    def is_knapsack(self) -> bool:
        """On one device with plain links and without windows, any set of tasks that fits can also be put in order."""
        return (
            [clock.pauses for clock in self.clocks.values()] == [[]]
            and not self.has_windows
            and all(link.is_plain for job in self.jobs.values() for link in job.links)
        )

    def attainable(self, bound: float) -> float:
        """A bound in hundredths, as points: rounded down to a multiple of what divides all values."""
        step = math.gcd(*(job.value for job in self.jobs.values())) or 1
        return math.floor(bound / step + 1e-6) * step / 100

    def row(self, name: str, device: str | None, start: int, end: int) -> Json:
        return {
            "task": name,
            "device": device,
            "start": round(start * self.hours, 2),
            "end": round(end * self.hours, 2),
        }

    def in_sequence(self, chosen: set[str]) -> list[Json]:
        """The rows of a knapsack's plan."""
        rows, now = [], 0
        for name, job in self.jobs.items():
            if name in chosen:
                device, length = next(iter(job.lengths.items()), (None, 0))
                rows.append(self.row(name, device, now, now + length))
                now += length
        return rows


def read_project(path: Path) -> Json:
    project: Json = json.loads(path.read_text(encoding="utf-8-sig"))
    return project


def lengths_of(task: Json, devices: list[Json]) -> dict[str, int]:
    lengths = {}
    for device in devices:
        skills = device.get("skills") if task.get("skill") else None
        factor = skills.get(task["skill"]) if skills else 1
        estimated = None if factor is None or task.get("estimate") is None else factor * task["estimate"]
        hours = task.get("durations", {}).get(device["id"], estimated)
        if hours is not None and task.get("pinned_to", device["id"]) == device["id"]:
            lengths[device["id"]] = math.ceil(round(100 * hours / device.get("availability", 1), 6))
    return lengths


def links_of(task: Json) -> list[Link]:
    links = []
    for before in task.get("after", ()):
        terms = task.get("links", {}).get(before, {})
        kind, lag = terms.get("type", "finish-start"), hundredths(terms.get("lag", 0))
        links.append(Link(before, kind.startswith("start"), kind.endswith("finish"), lag))
    return links


def without_parents(listed: list[Json]) -> dict[str, Json]:
    """The open tasks, each with what it inherits and with its `Link`s under "into". A parent becomes a milestone."""
    given = {task["id"]: task for task in listed}
    tasks = {name: task | {"into": links_of(task)} for name, task in given.items()}
    for name, task in tasks.items():
        if task.get("parent"):
            tasks[task["parent"]]["estimate"] = 0
            tasks[task["parent"]]["into"].append(Link(name))
        ancestor = given.get(task.get("parent"))
        while ancestor:
            task["into"] += [link for link in links_of(ancestor) if not link.to_finish]
            for key in ("not_before", "excluded", "done"):
                task[key] = max(task.get(key, 0), ancestor.get(key, 0))
            ancestor = given.get(ancestor.get("parent"))
    return {
        name: task | {"into": [link for link in task["into"] if not tasks[link.before].get("done")]}
        for name, task in tasks.items()
        if not task.get("done")
    }


def read_jobs(project: Json, due: int) -> dict[str, Job]:
    tasks = without_parents(project["tasks"])
    graph = {name: [link.before for link in task["into"]] for name, task in tasks.items()}
    jobs: dict[str, Job] = {}
    for name in TopologicalSorter(graph).static_order():
        task = tasks[name]
        if task.get("excluded") or any(other not in jobs for other in graph[name]):
            continue
        head = release = hundredths(task.get("pinned_at", task.get("not_before", 0)))
        for link in task["into"]:
            if not link.to_finish:
                before = jobs[link.before]
                head = max(head, before.head + (0 if link.from_start else before.shortest) + link.lag)
        deadline = min(due, hundredths(task["finish_by"])) if "finish_by" in task else due
        is_milestone = task.get("estimate") == 0 and not task.get("durations")
        lengths = {} if is_milestone else lengths_of(task, project["devices"])
        lengths = {device: length for device, length in lengths.items() if head + length <= deadline}
        if lengths or (is_milestone and head <= deadline):
            value, pinned = hundredths(task.get("value", 1)), "pinned_at" in task
            required = pinned or task.get("required", False)
            jobs[name] = Job(value, lengths, task["into"], release, head, deadline, pinned, required)
    return jobs


def unmodelled_keys(project: Json) -> list[str]:
    holders = {"project": [project], "calendar": [project.get("calendar") or {}], "task": project["tasks"]}
    found = [
        f"{kind} {key}"
        for kind, keys in UNMODELLED.items()
        for key in keys
        if any(one.get(key) for one in holders[kind])
    ]
    return found + (["aim"] if project.get("aim", "value") != "value" else [])


def unit_of(due: int, clocks: dict[str, Clock], jobs: dict[str, Job]) -> int:
    """The longest unit of time that loses no plan's value."""
    edges = [time for clock in clocks.values() for pause in clock.pauses for time in pause]
    links = [link for job in jobs.values() for link in job.links]
    if edges and any(link.to_finish for link in links):
        return 1  # A task that may not finish before a pause finishes a hundredth after it.
    times = [time for job in jobs.values() for time in (job.release, job.deadline, *job.lengths.values())]
    return math.gcd(due, *edges, *times, *(link.lag for link in links)) or 1


def in_units(job: Job, unit: int) -> Job:
    return replace(
        job,
        lengths={device: length // unit for device, length in job.lengths.items()},
        links=[link._replace(lag=link.lag // unit) for link in job.links],
        release=job.release // unit,
        head=job.head // unit,
        deadline=job.deadline // unit,
    )


def read_instance(path: Path) -> Instance:
    project = read_project(path)
    if keys := unmodelled_keys(project):
        raise Unmodelled(f"the peers' models do not know these keys: {', '.join(keys)}")
    due = hundredths(project["due"])
    clocks = {device["id"]: clock_of(device, project.get("calendar"), due) for device in project["devices"]}
    jobs = read_jobs(project, due)
    unit = unit_of(due, clocks, jobs)
    return Instance(
        hours=unit / 100,
        due=due // unit,
        clocks={
            device: Clock([(start // unit, end // unit) for start, end in clock.pauses])
            for device, clock in clocks.items()
        },
        jobs={name: in_units(job, unit) for name, job in jobs.items()},
    )
