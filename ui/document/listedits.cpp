#include "ui/document/listedits.h"

#include "core/formats/text.h"
#include "core/model/restructure.h"
#include "ui/document/treeedits.h"

#include <QCoreApplication>

#include <algorithm>
#include <unordered_set>

namespace timebox::edits {

namespace {

struct ListEdits {
    Q_DECLARE_TR_FUNCTIONS(ListEdits)
};

using IdSet = std::unordered_set<std::string>;

/// Hands out ids that no device has, counting on from another: after P7 comes P8, or the next that is free.
class IdSource {
public:
    explicit IdSource(const std::vector<Device>& devices)
    {
        for (const Device& device : devices)
            m_taken.insert(device.id);
    }

    std::string after(const std::string& like)
    {
        constexpr std::size_t mostDigits = 9;
        const std::size_t digits = like.size() - (like.find_last_not_of("0123456789") + 1);
        const bool counts = digits > 0 && digits <= mostDigits;
        const std::string stem = counts ? like.substr(0, like.size() - digits) : like + '-';
        long long& number = m_lastNumber[stem];
        number = std::max(number, counts ? std::stoll(like.substr(stem.size())) : 1);
        while (true) {
            std::string id = stem + std::to_string(++number);
            if (counts && id.size() < like.size())
                id.insert(stem.size(), like.size() - id.size(), '0');
            if (m_taken.insert(id).second)
                return id;
        }
    }

private:
    IdSet m_taken;
    std::unordered_map<std::string, long long> m_lastNumber;
};

bool hasRoomForTasks(Document& document, std::size_t more)
{
    const bool fits = document.project().tasks.size() + more <= limits::tasks;
    if (!fits)
        document.notify(ListEdits::tr("A project can have at most %Ln task(s).", nullptr, limits::tasks));
    return fits;
}

bool hasRoomForDevices(Document& document, std::size_t more)
{
    const bool fits = document.project().devices.size() + more <= limits::devices;
    if (!fits)
        document.notify(ListEdits::tr("A project can have at most %Ln people or devices.", nullptr, limits::devices));
    return fits;
}

bool acceptsId(Document& document, const std::string& id, bool taken)
{
    if (id.empty())
        document.notify(ListEdits::tr("An id cannot be empty."));
    else if (taken)
        document.notify(ListEdits::tr("The id %1 is already in use.").arg(toQString(id)));
    return !id.empty() && !taken;
}

template <typename Item>
bool isOnlyOneWithItsId(const std::vector<Item>& items, int position)
{
    return std::ranges::count(items, items[position].id, &Item::id) == 1;
}

/// The parent for a new, open task beside this one.
std::string openParentOf(const Document& document, int task)
{
    int parent = task < 0 ? -1 : document.tree().parent(task);
    while (parent >= 0 && document.tree().isDone(parent))
        parent = document.tree().parent(parent);
    return parent < 0 ? std::string() : document.project().tasks[parent].id;
}

Task freshCopy(Task task)
{
    const Task blank;
    const auto reset = [&](auto... key) { ((task.*key = blank.*key), ...); };
    reset(&Task::pinnedAt, &Task::done, &Task::progress, &Task::startedBy, &Task::underWay, &Task::worked,
          &Task::tracker);
    return task;
}

} // namespace

std::string freeDeviceId(const Project& project)
{
    return IdSource(project.devices).after((project.calendar ? "P" : "D") + std::to_string(project.devices.size()));
}

std::string addTask(Document& document, const std::string& below)
{
    if (!hasRoomForTasks(document, 1))
        return {};
    const int above = document.index().task(below);
    Task task{.id = OwnTaskIds(document.project()).next(),
              .name = ListEdits::tr("New task").toStdString(),
              .estimate = 4,
              .parent = openParentOf(document, above)};
    // Among parts that earn through their story, so does the new one.
    if (!task.parent.empty() && document.project().tasks[above].value == 0)
        task.value = 0;
    document.edit(ListEdits::tr("Add a task"), [&](Project& project) {
        project.tasks.insert(above < 0 ? project.tasks.end() : project.tasks.begin() + above + 1, task);
    });
    document.select({task.id});
    return task.id;
}

Ids duplicateTasks(Document& document, const Ids& tasks)
{
    std::vector<int> originals = withParts(document, tasks);
    if (originals.empty() || !hasRoomForTasks(document, originals.size()))
        return {};
    std::ranges::sort(originals);
    OwnTaskIds ids(document.project());
    Renames copyIds;
    std::vector<Task> copies;
    Ids selection;
    for (const int position : originals) {
        Task& copy = copies.emplace_back(freshCopy(document.project().tasks[position]));
        if (!std::ranges::binary_search(originals, document.tree().parent(position)))
            copy.parent = openParentOf(document, position);
        const std::string id = selection.emplace_back(ids.next());
        copyIds.emplace(std::exchange(copy.id, id), id);
    }
    for (Task& copy : copies)
        copy.renameReferences([&](std::string& id) { id = copyIds.contains(id) ? copyIds.at(id) : id; });
    document.edit(ListEdits::tr("Duplicate %n task(s)", nullptr, static_cast<int>(copies.size())),
                  [&](Project& project) {
                      project.tasks.insert(project.tasks.begin() + originals.back() + 1, copies.begin(), copies.end());
                  });
    document.select(selection);
    return selection;
}

void deleteTasks(Document& document, const Ids& tasks)
{
    // By id as well, which takes all tasks that share one.
    IdSet chosen(tasks.begin(), tasks.end());
    const std::size_t named = chosen.size();
    for (const int task : withParts(document, tasks))
        chosen.insert(document.project().tasks[task].id);
    QStringList notes;
    if (const auto parts = static_cast<int>(chosen.size() - named); parts > 0)
        notes << ListEdits::tr("%Ln part(s) went with the deleted tasks.", nullptr, parts);
    document.edit(ListEdits::tr("Delete %n task(s)", nullptr, static_cast<int>(chosen.size())), [&](Project& project) {
        for (Task& task : project.tasks) {
            task.unlinkIf([&](const std::string& id) { return chosen.contains(id); });
            if (project.imported && task.tracker && chosen.contains(task.id))
                project.imported->finished.push_back(task.tracker->madePart ? task.id : task.tracker->key);
        }
        std::erase_if(project.tasks, [&](const Task& task) { return chosen.contains(task.id); });
        if (!document.tree().isFlat())
            notes << settleParents(document, project);
    });
    if (const QString note = notes.join(u' ').trimmed(); !note.isEmpty())
        document.notify(note);
}

bool renameTask(Document& document, int position, const std::string& id)
{
    const std::string old = document.project().tasks[position].id;
    if (id == old)
        return true;
    if (!acceptsId(document, id, document.index().task(id) >= 0))
        return false;
    // What refers to a repeated id stays with the task that keeps it.
    const Renames renames = isOnlyOneWithItsId(document.project().tasks, position) ? Renames{{old, id}} : Renames();
    Ids selection = document.selection();
    document.edit(ListEdits::tr("Change an id"), [&](Project& project) {
        project.tasks[position].id = id;
        followTaskRenames(project, renames);
    });
    if (!renames.empty())
        std::ranges::replace(selection, old, id);
    document.select(std::move(selection));
    return true;
}

std::string addDevice(Document& document)
{
    if (!hasRoomForDevices(document, 1))
        return {};
    const bool isTeam = document.project().calendar.has_value();
    const auto number = document.project().devices.size() + 1;
    const QString name = isTeam ? ListEdits::tr("Person %1") : ListEdits::tr("Device %1");
    const Device device{.id = freeDeviceId(document.project()), .name = name.arg(number).toStdString()};
    document.edit(isTeam ? ListEdits::tr("Add a person") : ListEdits::tr("Add a device"),
                  [&](Project& project) { project.devices.push_back(device); });
    return device.id;
}

Ids duplicateDevices(Document& document, const Ids& devices)
{
    if (!hasRoomForDevices(document, devices.size()))
        return {};
    const int count = static_cast<int>(devices.size());
    const QString text = document.project().calendar ? ListEdits::tr("Duplicate %n team member(s)", nullptr, count)
                                                     : ListEdits::tr("Duplicate %n device(s)", nullptr, count);
    Ids copies;
    document.edit(text, [&](Project& project) {
        IdSource source(project.devices);
        for (const std::string& id : devices) {
            const int position = document.index().device(id);
            if (position < 0)
                continue;
            Device& copy = addDeviceLike(project, position, copies.emplace_back(source.after(id)));
            if (!copy.name.empty())
                copy.name = ListEdits::tr("%1 (copy)").arg(toQString(copy.name)).toStdString();
        }
    });
    return copies;
}

void deleteDevices(Document& document, const Ids& devices)
{
    const int count = static_cast<int>(devices.size());
    const QString text = document.project().calendar ? ListEdits::tr("Delete %n team member(s)", nullptr, count)
                                                     : ListEdits::tr("Delete %n device(s)", nullptr, count);
    document.edit(text, [&](Project& project) { removeDevices(project, {devices.begin(), devices.end()}); });
}

bool renameDevice(Document& document, int position, const std::string& id)
{
    const std::string old = document.project().devices[position].id;
    if (id == old)
        return true;
    if (!acceptsId(document, id, document.index().device(id) >= 0))
        return false;
    document.edit(ListEdits::tr("Change an id"), [&](Project& project) {
        if (isOnlyOneWithItsId(project.devices, position))
            followDeviceRenames(project, {{old, id}});
        project.devices[position].id = id;
    });
    return true;
}

} // namespace timebox::edits
