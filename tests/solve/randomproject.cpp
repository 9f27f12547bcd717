#include "tests/solve/randomproject.h"

#include "core/model/calendar.h"
#include "core/model/validation.h"
#include "core/solve/random.h"
#include "tests/support/projects.h"

namespace timebox::testing {

namespace {

double randomHours(Random& random)
{
    return random.chance(0.6) ? random.between(1, 5) : random.between(1, 500) / 100.0;
}

Device randomDevice(Random& random, int number, const Project& project)
{
    Device device{.id = "d" + std::to_string(number), .name = random.chance(0.5) ? "Name" : ""};
    if (random.chance(0.4))
        device.skills = {{"x", random.chance(0.5) ? 1 : 0.33}, {random.chance(0.5) ? "y" : "z", 1.5}};
    if (random.chance(0.3))
        device.availability = random.chance(0.5) ? 0.5 : 0.99;
    if (project.calendar && random.chance(0.5))
        device.daysOff = {januaryFourth(random.below(4)), januaryFourth(random.below(9))};
    if (project.calendar && random.chance(0.15))
        device.weekdaysOff.set(random.below(5));
    return device;
}

void addRules(Random& random, Task& task, const Project& project, double rarity)
{
    const auto someTime = [&] { return Ticks{random.below(project.due / 50)} * 50; };
    const auto someDevice = [&] { return project.devices[random.below(project.devices.size())].id; };
    task.done = random.chance(0.05);
    task.excluded = random.chance(0.05);
    task.required = !task.excluded && random.chance(0.1 * rarity);
    if (!task.excluded && random.chance(0.06 * rarity))
        task.pinnedAt = someTime();
    if (!task.isMilestone() && random.chance(0.12))
        task.pinnedTo = someDevice();
    if (!task.isMilestone() && random.chance(0.05)) {
        task.progress = 0.5;
        task.startedBy = someDevice();
    }
    if (random.chance(0.15))
        task.notBefore = someTime() / 2;
    if (random.chance(0.15))
        task.finishBy = project.due / 2 + someTime();
}

Task randomTask(Random& random, const Project& project, int taskCount)
{
    Task task{.id = "t" + std::to_string(project.tasks.size())};
    task.value = random.chance(0.1)   ? 0
                 : random.chance(0.5) ? random.between(1, 9) * valuePerPoint
                                      : Value::ofHundredths(random.between(1, 900));
    if (random.chance(0.1)) {
        task.estimate = 0;
    } else {
        if (random.chance(0.7))
            task.estimate = randomHours(random);
        if (random.chance(0.3))
            task.skill = random.chance(0.6) ? "x" : "y";
        for (const Device& device : project.devices)
            if (random.chance(task.estimate ? 0.15 : 0.85))
                task.durations[device.id] =
                    random.chance(0.15) ? std::nullopt : std::optional(random.chance(0.04) ? 0 : randomHours(random));
    }
    for (const Task& before : project.tasks)
        if (random.chance(1.2 / taskCount))
            task.after.push_back(before.id);
    addRules(random, task, project, std::min(1.0, 10.0 / taskCount));
    return task;
}

Busy randomBusy(Random& random, const Calendar& calendar)
{
    constexpr int minutesPerHour = 60;
    const int from = static_cast<int>(toHours(dayBegin(calendar)) * minutesPerHour) + 10 * random.below(12);
    Busy busy{.from = from, .to = from + 5 * random.between(1, 9)};
    if (random.chance(0.3))
        busy.date = januaryFourth(random.below(4));
    else if (random.chance(0.3))
        busy.weekdays = random.between(1, 31);
    return busy;
}

LinkTerms randomTerms(Random& random, bool keepsOrder)
{
    const Ticks lag = random.chance(0.3) ? 0 : toTicks(randomHours(random)) / 2;
    if (keepsOrder)
        return {LinkType::FinishStart, lag};
    return {static_cast<LinkType>(random.below(4)), random.chance(0.5) ? lag : -2 * lag};
}

/// Makes the change unless it gives the project an error, such as a cycle.
void tryChange(Project& project, const std::function<void(Project&)>& change)
{
    Project changed = project;
    change(changed);
    if (!hasErrors(validate(changed)))
        project = std::move(changed);
}

void addParent(Random& random, Project& project)
{
    const int parent = random.below(project.tasks.size());
    for (int children = random.between(1, 3); children > 0; --children) {
        tryChange(project, [&](Project& changed) {
            Task& story = changed.tasks[parent];
            story.estimate = 0;
            story.durations.clear();
            story.pinnedTo = story.startedBy = "";
            Task& part = changed.tasks[random.below(changed.tasks.size())];
            part.parent = story.id;
            part.value = random.chance(0.7) ? 0 : part.value;
        });
    }
}

} // namespace

Project randomProject(std::uint64_t seed, int taskCount, int deviceCount)
{
    Random random(seed);
    Project project{{.due = 300 + random.between(100, 200) * taskCount / deviceCount}};
    if (random.chance(0.5))
        project.due = project.due / ticksPerHour * ticksPerHour;
    if (random.chance(0.1))
        project.today = ticksPerHour;
    if (random.chance(0.6))
        project.calendar = Calendar{.start = januaryFourth(),
                                    .dayLength = random.chance(0.5) ? 200 : 250,
                                    .workingDays = random.chance(0.5) ? 0b0011111 : 0b0111101,
                                    .holidays = {januaryFourth(random.below(7))}};
    for (int number = 0; number < deviceCount; ++number)
        project.devices.push_back(randomDevice(random, number, project));
    while (std::ssize(project.tasks) < taskCount)
        project.tasks.push_back(randomTask(random, project, taskCount));
    // Links then point to later rows too.
    for (int i = 1; i < taskCount; ++i)
        std::swap(project.tasks[i], project.tasks[random.below(i + 1)]);
    return project;
}

Project randomProjectOfVersion2(std::uint64_t seed, int taskCount, int deviceCount)
{
    Project project = randomProject(seed, taskCount, deviceCount);
    Random random(seed, 1);
    if (project.calendar) {
        if (random.chance(0.5))
            project.calendar->busy = {randomBusy(random, *project.calendar)};
        if (random.chance(0.3))
            project.calendar->extraDays = {januaryFourth(random.chance(0.5) ? 1 : 5)};
        for (Device& device : project.devices)
            if (random.chance(0.4))
                device.busy = {randomBusy(random, *project.calendar), randomBusy(random, *project.calendar)};
    }
    const bool keepsOrder = random.chance(0.2);
    for (Task& task : project.tasks) {
        for (const std::string& id : std::vector(task.after))
            if (random.chance(0.7))
                task.link(id, randomTerms(random, keepsOrder));
        task.underWay = random.chance(task.startedBy.empty() ? 0.1 : 0.8);
    }
    for (int links = random.below(4); links > 0; --links) {
        const std::string before = project.tasks[random.below(taskCount)].id;
        const LinkTerms terms = randomTerms(random, keepsOrder);
        tryChange(project, [&](Project& changed) { changed.tasks[random.below(taskCount)].link(before, terms); });
    }
    for (int parents = random.below(3); parents > 0; --parents)
        addParent(random, project);
    return project;
}

Project mixedProject(std::uint64_t seed, int taskCount, int deviceCount)
{
    return (Random(seed, 2).below(3) == 0 ? randomProject : randomProjectOfVersion2)(seed, taskCount, deviceCount);
}

Project tinyProject(std::uint64_t seed)
{
    return mixedProject(seed, 2 + static_cast<int>(seed % 5), 1 + static_cast<int>(seed % 3));
}

Project withLateCosts(Project project, std::uint64_t seed)
{
    Random random(seed, 3);
    for (Task& task : project.tasks) {
        if (random.chance(0.5))
            continue;
        task.finishBy = random.below(project.due);
        if (random.chance(0.85))
            task.lateCost = random.chance(0.1) ? Value() : Value::ofHundredths(random.between(1, 300));
    }
    return project;
}

} // namespace timebox::testing
