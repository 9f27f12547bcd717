#include "core/formats/import/backlog/presets.h"

#include "core/formats/import/backlog/words.h"

namespace timebox::importing {

namespace {

constexpr double hoursPerSecond = 1.0 / 3600;

constexpr const char* jiraKey =
    "Issue key, Work item key, Clave de incidencia, Vorgangsschlüssel, Clé de ticket, Clé de la demande, "
    "Chave da item, Chave do item, Chiave ticket, Klucz zgłoszenia, Ключ проблемы, Ключ задачи, Ключ запроса, "
    "Ключ завдання, Issuesleutel, Issuecode, Klíč požadavku, Klíč problému, Ärendenyckel, "
    " 问题关键字, 事务密钥, 課題キー";
constexpr const char* jiraSummary = "Summary, Resumen, Zusammenfassung, Résumé, Resumo, Riepilogo, Podsumowanie, Тема, "
                                    "Samenvatting, Souhrn, Sammanfattning, Резюме, Підсумок, 概要, 摘要, 要約";
constexpr const char* jiraCategory =
    "Status Category, Categoría de estado, Statuskategorie, Catégorie d'état, Categoria do status, "
    "Categoria di stato, Categoria stato, Kategoria statusu, Statuscategorie, Kategorie stavu, Statuskategori, "
    "Категория статуса";

const Preset jira{
    .name = "Jira",
    .signature = {jiraKey, jiraSummary},
    .columns =
        {{Role::Id, jiraKey},
         {Role::Name, jiraSummary},
         {Role::Alias, "Issue id, Work item id, ID de la incidencia, Vorgangs-ID, ID de ticket, ID da item, ID do "
                       "item, ID ticket, Identyfikator zgłoszenia, ID zgłoszenia, ID požadavku, Ärende-id, "

                       "Идентификатор проблемы, Идентификатор задачи"},
         {Role::Estimate, "Original estimate, Estimación original, Ursprüngliche Schätzung, Estimation originale, "
                          "Estimation d'origine, Estimativa original, Stima originale, "
                          "Pierwotne oszacowanie, Oryginalne oszacowanie, Oorspronkelijke schatting, Původní odhad, "
                          "Ursprunglig uppskattning, "
                          " Первоначальная оценка, Исходная "
                          "оценка, Початкова оцінка"},
         {Role::Remaining,
          "Remaining Estimate, Trabajo restante estimado, Estimación restante, Verbleibende Schätzung, "
          "Estimation restante, Estimativa de trabalho restante, Estimativa restante, Stima rimanente, Pozostałe "
          "oszacowanie, "
          "Resterende schatting, Zbývající odhad, Återstående uppskattning, "
          "Оставшееся время, Оставшаяся оценка"},
         {Role::Spent, "Time Spent, Tiempo Trabajado, Benötigte Zeit, Aufgewendete Zeit, Temps consacré, Tempo gasto, "
                       "Tempo impiegato, Poświęcony czas, Bestede tijd, Strávený čas, Nedlagd tid, Затраченное время"},
         {Role::Points, "Story Points, Story point estimate, Puntos de historia, Story-Punkte, Story-Point-Schätzung"},
         {Role::Status, jiraCategory},
         {Role::Status, "Status, Estado, État, Statut, Stato, Stav, Статус, Стан, 状态, ステータス"},
         {Role::Done, "Resolution, Resolución, Lösung, Résolution, Resolução, Risoluzione, Rozwiązanie, Oplossing, "
                      "Řešení, Lösning, Решение"},
         {Role::Assignee,
          "Assignee, Persona asignada, Responsable, Zugewiesene Person, Bearbeiter, Personne assignée, Responsável, "
          "Osoba przypisana, Assegnatario, Toegewezen persoon, Uitvoerder, Řešitel, Tilldelad, 经办人"},
         {Role::Parent,
          "Parent key, Clave principal, Parent, Parent id, Principal, Übergeordnet, Übergeordnete ID, Pai, "
          "Родитель, Epic Link, Enlace de épica, Epic-Verknüpfung, Parent Link, Nadrzędny, Principale, Bovenliggend, "
          "Nadřazený, Överordnad"},
         {Role::Feature, "Parent summary, Epic Link Summary"},
         {Role::After, "Inward issue link (Gantt End to Start)"},
         {Role::Blocks, "Outward issue link (Gantt End to Start)"}},
    .hoursPerNumber = hoursPerSecond,
    .decidingStatus = jiraCategory,
    .keepsSumsApart = true};

const Preset azureDevOps{
    .name = "Azure DevOps",
    .signature = {"Work Item Type, Area Path, Iteration Path", "Title, Title 1"},
    .columns = {{Role::Id, "ID"},
                {Role::Name, "Title, Title 1, Title 2, Title 3, Title 4, Title 5, Title 6, Title 7, Title 8, Title 9"},
                {Role::Estimate, "Original Estimate"},
                {Role::Remaining, "Remaining Work"},
                {Role::Spent, "Completed Work"},
                {Role::Points, "Effort, Story Points, Size"},
                {Role::Status, "State"},
                {Role::Assignee, "Assigned To"},
                {Role::Rank, "Backlog Priority, Stack Rank"},
                {Role::Parent, "Parent"}},
    .openStatuses = "Resolved",
    .titlesAreLevels = true,
    .epicTypes = "Feature"};

const Preset gitLabWorkItems{.name = "GitLab",
                             .signature = {"IID", "ID", "Title"},
                             .columns = {{Role::Id, "IID"},
                                         {Role::Alias, "ID"},
                                         {Role::Sprint, "Iteration, Milestone"},
                                         {Role::Name, "Title"},
                                         {Role::Estimate, "Time Estimate"},
                                         {Role::Spent, "Time Spent"},
                                         {Role::Points, "Weight"},
                                         {Role::Status, "State"},
                                         {Role::Assignee, "Assignee, Assignees"},
                                         {Role::Parent, "Parent ID"},
                                         {Role::Feature, "Parent Title"}},
                             .hoursPerNumber = hoursPerSecond,
                             .peopleSeparators = ",",
                             .zeroMeansUnset = true};

const Preset gitLabIssues{.name = "GitLab",
                          .signature = {"Issue ID", "URL", "Author Username"},
                          .columns = {{Role::Id, "Issue ID"},
                                      {Role::Sprint, "Iteration, Milestone"},
                                      {Role::Name, "Title"},
                                      {Role::Estimate, "Time Estimate"},
                                      {Role::Spent, "Time Spent"},
                                      {Role::Points, "Weight"},
                                      {Role::Status, "State"},
                                      {Role::Assignee, "Assignee"},
                                      {Role::Feature, "Epic Title"}},
                          .hoursPerNumber = hoursPerSecond,
                          .peopleSeparators = ",",
                          .zeroMeansUnset = true};

const Preset linear{.name = "Linear",
                    .signature = {"ID", "Team", "Title", "Cycle Number"},
                    .columns = {{Role::Id, "ID"},
                                {Role::Name, "Title"},
                                {Role::Points, "Estimate"},
                                {Role::Status, "Status"},
                                {Role::Done, "Completed, Canceled, Archived"},
                                {Role::Parent, "Parent issue"},
                                {Role::Feature, "Project"},
                                {Role::Sprint, "Cycle Name, Cycle Number"},
                                {Role::After, "Blocked by"}}};

const Preset asana{.name = "Asana",
                   .signature = {"Task ID", "Name", "Completed At", "Created At, Last Modified, Section/Column"},
                   .columns = {{Role::Id, "Task ID"},
                               {Role::Name, "Name"},
                               {Role::Done, "Completed At"},
                               {Role::Assignee, "Assignee"},
                               {Role::Parent, "Parent task"},
                               {Role::After, "Blocked By (Dependencies)"},
                               {Role::Blocks, "Blocking (Dependencies)"}}};

const Preset clickUp{.name = "ClickUp",
                     .signature = {"Task ID", "Task Name", "Time Estimated Text, Space Name"},
                     .columns = {{Role::Id, "Task ID"},
                                 {Role::Name, "Task Name"},
                                 {Role::Estimate, "Time Estimated"},
                                 {Role::Spent, "Time Spent"},
                                 {Role::Status, "Status"},
                                 {Role::Assignee, "Assignees"},
                                 {Role::Parent, "Parent ID"},
                                 {Role::FinishBy, "Due Date Text"},
                                 {Role::Feature, "List Name"}},
                     .hoursPerNumber = hoursPerSecond / 1000,
                     .peopleSeparators = ",",
                     .zeroMeansUnset = true};

const Preset redmine{.name = "Redmine",
                     .signature = {"#", "Tracker", "Subject"},
                     .columns = {{Role::Id, "#"},
                                 {Role::Name, "Subject"},
                                 {Role::Estimate, "Estimated time"},
                                 {Role::Spent, "Spent time"},
                                 {Role::Progress, "% Done"},
                                 {Role::Type, "Tracker"},
                                 {Role::Sprint, "Target version"},
                                 {Role::Status, "Status"},
                                 {Role::Parent, "Parent task"},
                                 {Role::After, "Related issues"}}};

const Preset trelloTable{.name = "Trello",
                         .signature = {"Card ID", "Card Name", "List Name"},
                         .columns = {{Role::Id, "Card ID"},
                                     {Role::Name, "Card Name"},
                                     {Role::Status, "List Name"},
                                     {Role::Done, "Archived, Due Complete"},
                                     {Role::Assignee, "Members"}},
                         .peopleSeparators = ","};

const Preset gitHubProject{.name = "GitHub project",
                           .signature = {"Title", "URL"},
                           .columns = {{Role::Id, "URL"},
                                       {Role::Name, "Title"},
                                       {Role::Points, "Estimate, Story Points, Points, Weight, Effort, Size"},
                                       {Role::Status, "Status"},
                                       {Role::Assignee, "Assignees"},
                                       {Role::Sprint, "Sprint, Iteration, Milestone"},
                                       {Role::Parent, "Parent issue"}},
                           .peopleSeparators = ",",
                           .namesAreAccounts = true};

const Preset gitHubIssues{.name = "GitHub issues",
                          .columns = {{Role::Id, "number"},
                                      {Role::Sprint, "milestone"},
                                      {Role::Name, "title"},
                                      {Role::Status, "state"},
                                      {Role::Parent, "parent"},
                                      {Role::Feature, "parent title"}},
                          .namesAreAccounts = true};

const Preset trello{.name = "Trello",
                    .columns = {{Role::Id, "Card"},
                                {Role::Name, "Card name"},
                                {Role::Status, "List"},
                                {Role::Done, "Archived or complete"},
                                {Role::Assignee, "Members"},
                                {Role::Rank, "Position"}}};

const std::vector<Preset::Headers> outlineColumns{{Role::Id, "Id"},
                                                  {Role::Name, "Name"},
                                                  {Role::Level, "Outline level"},
                                                  {Role::Estimate, "Work"},
                                                  {Role::Remaining, "Remaining"},
                                                  {Role::Progress, "Complete"},
                                                  {Role::Done, "Inactive"},
                                                  {Role::Milestone, "Milestone"},
                                                  {Role::Assignee, "Resources"},
                                                  {Role::NotBefore, "Not before"},
                                                  {Role::FinishBy, "Finish by"},
                                                  {Role::LateCost, "Late cost"},
                                                  {Role::PinnedAt, "Pinned at"},
                                                  {Role::Required, "Required"},
                                                  {Role::UnderWay, "Under way"},
                                                  {Role::Feature, "Feature"}};
const Preset ganttProject{.name = "GanttProject", .columns = outlineColumns, .author = Preset::Author::Planner};
const Preset msProject{.name = "Microsoft Project", .columns = outlineColumns, .author = Preset::Author::Planner};

const Preset ganttProjectTable{
    .name = "GanttProject table",
    .signature = {"ID", "Name", "Begin date", "End date", "Duration", "Outline number, Coordinator"},
    .columns = {{Role::Id, "ID"},
                {Role::Name, "Name"},
                {Role::Level, "Outline number"},
                {Role::Estimate, "Duration"},
                {Role::Progress, "Completion"},
                {Role::Assignee, "Resources, Coordinator"}},
    .author = Preset::Author::Planner,
    .peopleSeparators = ";",
    .timeIsEachPersons = true};

const Preset gnomePlanner{.name = "GNOME Planner", .columns = outlineColumns, .author = Preset::Author::Planner};

const Preset timeboxBacklog{.name = "Timebox",
                            .signature = {"id", "name", "value", "estimate", "after", "assumed"},
                            .columns = {{Role::Assumed, "assumed"}, {Role::Item, "item"}, {Role::Worked, "worked"}},
                            .author = Preset::Author::Timebox,
                            .peopleSeparators = ""};

const Preset handMade{.name = "", .author = Preset::Author::Person, .peopleSeparators = "\n;,/&+"};

/// The first whose signature fits is taken, so the vaguest comes last.
const Preset* const presets[] = {
    &timeboxBacklog, &jira,      &azureDevOps,  &gitLabWorkItems, &gitLabIssues,     &linear,
    &asana,          &clickUp,   &redmine,      &gitHubProject,   &gitHubIssues,     &trello,
    &ganttProject,   &msProject, &gnomePlanner, &trelloTable,     &ganttProjectTable};

} // namespace

const Preset& presetFor(const QStringList& keys)
{
    static const auto signatures = [] {
        std::vector<std::vector<QSet<QString>>> all;
        for (const Preset* preset : presets)
            std::ranges::transform(preset->signature, std::back_inserter(all.emplace_back()), keySetOf);
        return all;
    }();
    const auto isThere = [&](const QSet<QString>& wanted) {
        return std::ranges::any_of(keys, [&](const QString& key) { return wanted.contains(key); });
    };
    for (std::size_t at = 0; at < std::size(presets); ++at) {
        // A hand-made sheet may well have a title and a link, but GitHub gives its rows no other id.
        const bool ownIds = presets[at] == &gitHubProject && isThere({"id", "key", "#", "no"});
        if (!signatures[at].empty() && std::ranges::all_of(signatures[at], isThere) && !ownIds)
            return *presets[at];
    }
    return handMade;
}

const Preset& presetNamed(const QString& name)
{
    const auto* found =
        std::ranges::find_if(presets, [&](const Preset* preset) { return name == QLatin1String(preset->name); });
    return found == std::end(presets) ? handMade : **found;
}

} // namespace timebox::importing
