#include "core/formats/import/update/aspects.h"

#include "core/formats/text.h"
#include "core/formats/timetext.h"

namespace timebox::updating {

namespace {

using Scope = Aspect::Scope;

template <auto... Members>
void copyOf(Task& to, const Task& from)
{
    ((to.*Members = from.*Members), ...);
}

QString noneText()
{
    return UpdateText::tr("none");
}

template <std::string Task::* Member>
QString quotedText(const Task& task, const Project& /*project*/)
{
    return (task.*Member).empty() ? noneText() : UpdateText::tr("“%1”").arg(toQString(task.*Member));
}

template <bool Task::* Member>
QString flagText(const Task& task, const Project& /*project*/)
{
    return task.*Member ? UpdateText::tr("yes") : UpdateText::tr("no");
}

QString memberName(const std::string& id, const Project& project)
{
    const auto device = std::ranges::find(project.devices, id, &Device::id);
    return id.empty() ? UpdateText::tr("anyone") : toQString(device == project.devices.end() ? id : device->label());
}

QString durationsText(const Task& task, const Project& project)
{
    QStringList entries;
    for (const auto& [device, hours] : task.durations)
        entries += memberName(device, project) + u' ' +
                   (hours ? hoursText(project, toTicks(*hours)) : UpdateText::tr("cannot"));
    return entries.isEmpty() ? noneText() : entries.join(", ");
}

/// Work that was begun goes along with the task.
void copyPerson(Task& to, const Task& from)
{
    to.pinnedTo = from.pinnedTo;
    if (!from.startedBy.empty() || to.progress == 0)
        to.startedBy = from.startedBy;
    else if (!from.pinnedTo.empty())
        to.startedBy = from.pinnedTo;
}

void copyUnderWay(Task& to, const Task& from)
{
    to.underWay = from.underWay;
    if (to.progress == 0 && to.onlyDevice() == from.onlyDevice() && to.pinnedTo == from.pinnedTo)
        to.startedBy = from.startedBy;
}

template <auto Member>
Aspect plainAspect(const char* label, Scope scope, std::vector<Role> roles,
                   QString (*text)(const Task&, const Project&))
{
    return {label, scope, std::move(roles), sameIn<Member>, copyOf<Member>, text};
}

std::vector<Aspect> listAspects()
{
    using T = const Task&;
    using P = const Project&;
    return {
        plainAspect<&Task::name>(QT_TRANSLATE_NOOP("UpdateText", "Name"), Scope::Identity, {Role::Name},
                                 quotedText<&Task::name>),
        plainAspect<&Task::parent>(QT_TRANSLATE_NOOP("UpdateText", "Part of"), Scope::Identity, {},
                                   [](T task, P) { return task.parent.empty() ? noneText() : toQString(task.parent); }),
        {QT_TRANSLATE_NOOP("UpdateText", "Value"),
         Scope::Open,
         {},
         sameIn<&Task::value>,
         copyOf<&Task::value, &Task::valueAssumed>,
         [](T task, P) { return valueText(task.value); },
         [](T task) { return task.valueAssumed; }},
        plainAspect<&Task::feature>(QT_TRANSLATE_NOOP("UpdateText", "Feature"), Scope::Open, {},
                                    quotedText<&Task::feature>),
        plainAspect<&Task::required>(QT_TRANSLATE_NOOP("UpdateText", "Required"), Scope::Open, {},
                                     flagText<&Task::required>),
        plainAspect<&Task::excluded>(QT_TRANSLATE_NOOP("UpdateText", "Excluded"), Scope::Open, {},
                                     flagText<&Task::excluded>),
        plainAspect<&Task::notBefore>(
            QT_TRANSLATE_NOOP("UpdateText", "Not before"), Scope::Open, {},
            [](T task, P project) { return task.notBefore > 0 ? startText(project, task.notBefore) : noneText(); }),
        plainAspect<&Task::finishBy>(
            QT_TRANSLATE_NOOP("UpdateText", "Finish by"), Scope::Open, {Role::FinishBy},
            [](T task, P project) { return task.finishBy ? dueText(project, *task.finishBy) : noneText(); }),
        plainAspect<&Task::lateCost>(QT_TRANSLATE_NOOP("UpdateText", "Late cost"), Scope::Open, {Role::LateCost},
                                     [](T task, P) { return task.lateCost ? valueText(*task.lateCost) : noneText(); }),
        {QT_TRANSLATE_NOOP("UpdateText", "Estimate"),
         Scope::Work,
         {},
         sameIn<&Task::estimate, &Task::progress>,
         copyOf<&Task::estimate, &Task::progress, &Task::estimateAssumed>,
         workText,
         [](T task) { return task.estimateAssumed || (!task.estimate && task.durations.empty()); }},
        plainAspect<&Task::durations>(QT_TRANSLATE_NOOP("UpdateText", "Durations"), Scope::Work, {Role::Duration},
                                      durationsText),
        plainAspect<&Task::skill>(QT_TRANSLATE_NOOP("UpdateText", "Skill"), Scope::Work, {Role::Skill, Role::Labels},
                                  quotedText<&Task::skill>),
        plainAspect<&Task::spread>(QT_TRANSLATE_NOOP("UpdateText", "Spread"), Scope::Work, {Role::Spread},
                                   [](T task, P) { return task.spread ? percentText(*task.spread) : noneText(); }),
        {QT_TRANSLATE_NOOP("UpdateText", "Person"),
         Scope::Work,
         {Role::Assignee, Role::StartedBy},
         [](T one, T other) { return one.onlyDevice() == other.onlyDevice(); },
         copyPerson,
         [](T task, P project) { return memberName(task.onlyDevice(), project); }},
        {QT_TRANSLATE_NOOP("UpdateText", "In progress"),
         Scope::Work,
         {},
         sameIn<&Task::underWay>,
         copyUnderWay,
         flagText<&Task::underWay>},
        plainAspect<&Task::pinnedAt>(
            QT_TRANSLATE_NOOP("UpdateText", "Pinned at"), Scope::Work, {},
            [](T task, P project) { return task.pinnedAt ? startText(project, *task.pinnedAt) : noneText(); })};
}

} // namespace

std::span<const Aspect> aspects()
{
    static const std::vector<Aspect> all = listAspects();
    return all;
}

bool isWorkEdited(const Task& ours, const Task& base)
{
    return std::ranges::any_of(aspects(), [&](const Aspect& aspect) {
        return aspect.scope == Aspect::Scope::Work && !aspect.same(ours, base);
    });
}

QString workText(const Task& task, const Project& project)
{
    if (!task.estimate)
        return noneText();
    QString whole = hoursText(project, toTicks(*task.estimate));
    if (task.progress == 0)
        return whole;
    return UpdateText::tr("%1 left of %2")
        .arg(hoursText(project, toTicks(*task.estimate * (1 - task.progress))), whole);
}

} // namespace timebox::updating
