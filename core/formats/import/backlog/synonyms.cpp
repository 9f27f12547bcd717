#include "core/formats/import/backlog/synonyms.h"

namespace timebox::importing {

namespace {

constexpr Synonyms synonyms[] = {
    {Role::Id,
     "id, key, task id, task key, item id, issue key, issue id, card id, story id, user story id, ticket id, job id, "
     "activity id, requirement id, req id, backlog id, pbi id, us id, identifier, ід, ідентифікатор, ключ, ид, "
     "идентификатор, kennung, schlüssel, identifiant, clé, clave, identificador, chave, identyfikator, klucz, chiave, "
     "sleutel, klíč, nyckel, 编号",
     "task no, task nr, task number, task #, item no, item number, item #, issue #, issue number, ticket #, "
     "ticket no, ticket number, story #, job no, job number, job #, activity no, task code, ref, reference, code, "
     "код, código, cód, wbs, wbs code, outline number, psp, uid, unique id, #, no, nr, n°, num, number, s no, sr no, "
     "sl no, serial no, lfd nr, nummer, numéro, número, numero, lp, číslo, codice, kod, kód, pos, номер, № з/п, № п/п, "
     "序号",
     ""},
    {Role::Name,
     "task name, task title, name, title, summary, task, tasks, subject, item name, issue title, story title, "
     "story name, activity name, job name, card name, назва, назва завдання, назва задачі, завдання, задача, задачі, "
     "найменування, название, название задачи, задачи, наименование, заголовок, aufgabe, aufgaben, aufgabenname, "
     "titel, bezeichnung, vorgang, vorgangsname, arbeitspaket, zusammenfassung, tâche, tâches, nom, nom de la tâche, "
     "titre, intitulé, libellé, tarea, tareas, nombre, nombre de tarea, nombre de la tarea, título, tarefa, nome, "
     "nome da tarefa, attività, titolo, taak, naam, zadanie, nazwa, nazwa zadania, tytuł, úkol, název, uppgift, "
     "namn, görev, zadania, tarefas, taken, taaknaam, úkoly, název úkolu, uppgifter, aktivitet, opgave, oppgave, "
     "tehtävä, feladat, sarcină, compito, nome attività, resumo, riepilogo, podsumowanie, samenvatting, souhrn, "
     "sammanfattning, 任务, 任务名称, 名称, 标题, タスク, タスク名",
     "activity, work item, backlog item, product backlog item, action item, user story, user stories, story, item, "
     "job, operation, requirement, deliverable, work package, subtask, subtasks, subitem, issue, to do, action, "
     "what, step, topic, ticket, pbi, feature name, tätigkeit, anforderung, anforderungen, thema, activité, actividad, "
     "historia de usuario, historia, resumen, atividade, робота, роботи, операція, підзадача, підзавдання, "
     "подзадача, teilaufgabe, sous-tâche, subtarea, тема, работа, task description, activity description, "
     "description, опис, опис завдання, описание, beschreibung, descripción, descrição, descrizione, omschrijving, "
     "opis, popis, beskrivning, beskrivelse, beschrijving, activiteit, činnost, czynność, funkcjonalność, "
     "historyjka, historyjka użytkownika, história, história de usuário, storia, funcionalidade, funcionalidad, "
     "requisito, "
     "wymaganie, subtarefa, sottoattività, subtaak, podzadanie, podúkol, deluppgift, sous-tâches, subtareas, "
     "subtarefas, teilaufgaben, subtaken, podzadania, підзадачі, подзадачи, działanie, descriptif, enunciado, details, "
     "content",
     "task, name, title, story, завдання, задача, aufgabe, tâche, tarea"},
    {Role::Value,
     "value, business value, biz value, bv, task value, customer value, user value, value points, value score, "
     "цінність, бізнес-цінність, вартість для бізнесу, ценность, бизнес-ценность, wert, geschäftswert, nutzen, "
     "mehrwert, valeur, valeur métier, valor, valor de negocio, valor de negócio, valore, valore di business, waarde, "
     "bedrijfswaarde, affärsvärde, nytta, přínos, værdi, verdi, arvo, érték, valoare, wartość, "
     "wartość biznesowa, hodnota, värde, değer, 价值, 価値",
     "cost of delay, benefit, profit, worth, revenue, gain, payoff, reward, impact, score, користь, вигода, "
     "прибуток, польза, прибыль, gewinn, bénéfice, beneficio",
     "value, benefit, profit, цінність, ценность, wert, nutzen, valeur, valor"},
    {Role::Priority,
     "priority, prio, pri, moscow, priority level, пріоритет, пріоритетність, приоритет, priorität, priorité, "
     "prioridad, prioridade, priorità, prioriteit, priorytet, priorita, prioritet, prioriteetti, prioritás, "
     "prioritate, öncelik, 优先级, 優先度",
     "importance, urgency, severity, важливість, важность, wichtigkeit", "priority, prio, moscow"},
    {Role::Rank,
     "rank, backlog rank, stack rank, backlog order, backlog priority, sort order, ranking, rang, reihenfolge, "
     "порядок, черговість, kolejność, ordem, ordine, volgorde, pořadí, ordning",
     "order, position, ordre, orden", ""},
    {Role::Estimate,
     "estimate, estimates, estimated, estimation, est, original estimate, initial estimate, time estimate, "
     "estimated time, est time, effort, efforts, effort estimate, estimated effort, est effort, effort estimation, "
     "estimated work, work, workload, planned effort, planned work, loe, оцінка, оцінка часу, трудомісткість, "
     "трудовитрати, оценка, оценка времени, трудоемкость, трудозатраты, aufwand, schätzung, aufwandsschätzung, "
     "geschätzter aufwand, arbeit, charge, estimé, temps estimé, estimación, estimado, estimadas, estimados, "
     "esfuerzo, tiempo estimado, estimativa, esforço, stima, schatting, szacunek, estymacja, wycena, pracochłonność, "
     "odhad, uppskattning, oszacowanie, szacowany czas, czas szacowany, nakład pracy, tempo estimado, esforço "
     "estimado, "
     "tempo stimato, stimate, impegno, sforzo, inschatting, geschatte tijd, inspanning, pracnost, odhad času, "
     "odhadovaný čas, "
     "tidsuppskattning, uppskattad tid, estimat, arbetsinsats, arvio, työmäärä, becslés, estimare, tahmin, geschätzte "
     "zeit, "
     "charge de travail, carga de trabajo, carga de trabalho, carico di lavoro, arbeitsaufwand, zeitaufwand, "
     " 工时, 预估, 估算, 工数, 見積",
     "hours, hrs, h, man hours, person hours, work hours, man days, person days, work days, working days, години, "
     "годин, год, часы, часов, stunden, personentage, heures, horas, ore, uren, godziny, hodiny, timmar, timer, "
     "tunnit, óra, saat, duration, "
     "estimated duration, planned duration, processing time, time needed, time required, how long, тривалість, "
     "длительность, dauer, durée, duración, duração, durata, duur, doorlooptijd, czas trwania, doba trvání, trvání, "
     "varaktighet, varighed, varighet, kesto, days, minutes, mins, weeks, дні, "
     "днів, дни, хвилини, tage, minuten, jours, días, dias, giorni, dagen, dni, dny, dagar, time, час, время, zeit, "
     "temps, tiempo, tempo, czas, tijd, čas, tid, "
     "most likely, likely, realistic, expected time, expected duration, max estimate, max hours, max days, "
     "worst case, pessimistic, planned, length",
     "estimate, estimated, estimation, effort, duration, hours, hrs, оцінка, оценка, aufwand, dauer, durée, "
     "estimación"},
    {Role::Remaining,
     "remaining, remaining work, remaining estimate, remaining effort, remaining time, remaining duration, "
     "work remaining, time remaining, effort remaining, time left, work left, left, залишок, залишилось, залишилося, "
     "остаток, осталось, restaufwand, verbleibend, reste à faire, restant, restante, restantes, rest, pozostało, "
     "pozostały czas, rimanente, residuo, resterend, resterende tijd, "
     "zbývá, återstår, återstående, återstående tid",
     "", "remaining"},
    {Role::Spent,
     "spent, time spent, effort spent, logged, time logged, completed work, actual work, actual effort, actual time, "
     "actual, actuals, worked, витрачено, затрачено, потрачено, факт, ist-aufwand, temps passé, consommé, tatsächliche "
     "zeit, tempo gasto, "
     "realizado, czas rzeczywisty, przepracowano, consuntivo, tempo impiegato, besteed, bestede tijd, odpracováno, "
     "skutečnost, nedlagd tid, utfall",
     "", ""},
    {Role::Progress,
     "progress, % complete, % completed, % done, percent complete, percent done, percentage complete, complete %, "
     "done %, progress %, completion, completion %, % work complete, прогрес, % виконання, готовність, прогресс, "
     "% выполнения, % завершения, fortschritt, % abgeschlossen, avancement, % achevé, progreso, avance, "
     "% completado, progresso, % concluído, % concluída, postęp, % ukończenia, % wykonania, avanzamento, "
     "% completamento, voortgang, % voltooid, průběh, % dokončeno, hotovo %, framsteg, % klart, % färdigt, % erledigt",
     "%", "progress"},
    {Role::Points,
     "story points, story point, story point estimate, story pts, points, pts, sp, effort points, estimate points, "
     "бали, сторі поінти, баллы, punkte, puntos, puntos de historia, pontos, punti, punkty, pontos de história, punti "
     "storia, punten, body, poäng",
     "size, job size, t-shirt size, t-shirt, weight, complexity, розмір, складність, размер, сложность, größe, "
     "dimensión, dimensão, complejidad, complexité, komplexität, "
     "taille, tamaño, tamanho, rozmiar, dimensione, grootte, velikost, storlek, złożoność, complexidade, complessità",
     "points, complexity"},
    {Role::Unit, "unit, units, time unit, duration unit, estimate unit, uom, одиниця, одиниці, einheit, unité, unidad",
     "", ""},
    {Role::Start,
     "start, start date, begin, begin date, planned start, початок, дата початку, начало, дата начала, beginn, "
     "anfang, startdatum, début, date de début, inicio, fecha de inicio, data de início, inizio, data inizio, "
     "data di inizio, begindatum, początek, rozpoczęcie, data rozpoczęcia, začátek, zahájení",
     "", ""},
    {Role::End,
     "end, end date, finish, finish date, planned end, planned finish, кінець, закінчення, дата закінчення, "
     "дата завершення, окончание, дата окончания, ende, enddatum, fin, date de fin, fecha de fin, fim, término, "
     "data de término, data de fim, fine, data fine, data di fine, einde, einddatum, koniec, zakończenie, data "
     "zakończenia, "
     "konec, slut, slutdatum",
     "", ""},
    {Role::Skill,
     "skill, skills, required skill, skill required, skill needed, skill set, competence, competency, навичка, "
     "навички, вміння, компетенція, навык, навыки, fähigkeit, kompetenz, qualifikation, compétence, habilidad, "
     "habilidade, competenza, vaardigheid, umiejętność, kompetencja, dovednost, kompetens, 技能",
     "discipline, speciality, specialty, trade, спеціалізація, специализация", "skill"},
    {Role::After,
     "after, depends on, depends, depend on, dependent on, dependency, dependencies, deps, predecessor, "
     "predecessors, pred, preds, immediate predecessor, immediate predecessors, preceded by, blocked by, "
     "is blocked by, waits for, waiting for, waiting on, requires, prerequisite, prerequisites, prereq, prereqs, "
     "comes after, start after, follows, залежить від, залежності, залежність, після, попередник, попередники, "
     "зависит от, зависимости, зависимость, после, предшественник, предшественники, vorgänger, abhängig von, "
     "abhängigkeit, abhängigkeiten, hängt ab von, nach, voraussetzung, voraussetzungen, prédécesseur, prédécesseurs, "
     "dépend de, dépendance, dépendances, après, antécédents, predecesora, predecesoras, predecesores, depende de, "
     "dependencia, dependencias, después de, predecessoras, predecessori, dipende da, dipendenze, voorgangers, "
     "afhankelijk van, poprzedniki, zależy od, zależności, závisí na, beror på, poprzednik, poprzednicy, zależność, "
     "zależne od, predecessora, "
     "predecessore, prerequisiti, pré-requisitos, voorganger, afhankelijkheden, předchůdci, předchůdce, závislosti, "
     "beroenden, beroende av, föregående aktiviteter, föregångare, afhænger af, 前置任务, 依赖, 先行タスク",
     "needs, blockers", "depends, dependency, dependencies, predecessor, predecessors, prerequisite, prerequisites"},
    {Role::Blocks,
     "blocks, blocking, successor, successors, precedes, followed by, before, required by, needed by, needed for, "
     "prerequisite for, prerequisite of, predecessor of, dependency of, dependency for, dependents, unlocks, "
     "enables, блокує, наступники, блокирует, последователи, nachfolger, blockiert, successeurs, bloque, sucesoras, "
     "bloquea, sucessoras, bloqueia, successori, blocca, opvolgers, blokkeert, następniki, blokuje, následníci, "
     "efterföljare, blockerar",
     "", "successor, successors"},
    {Role::Parent,
     "parent, parent task, parent issue, parent item, parent key, parent story, parent epic, subtask of, part of, "
     "epic link, батьківське завдання, батьківська задача, родительская задача, übergeordnet, tâche parente, "
     "tarea principal, tarefa pai, pai, zadanie nadrzędne, nadrzędne, attività padre, padre, hoofdtaak, "
     "bovenliggende taak, nadřazený úkol, överordnad, överordnad uppgift",
     "epic, епік, эпик, épico, épica, epik", ""},
    {Role::Level, "outline level, indent, gliederungsebene, niveau hiérarchique, nivel de esquema, уровень структуры",
     "", ""},
    {Role::Feature, "feature, features, epic name, epic title, parent summary, parent title",
     "theme, phase, module, component, workstream, category, group, section, area, етап, модуль, категорія, этап, "
     "категория, kategorie, bereich, catégorie, fase, categoría, etap, etapa, faza, fáze, fas, moduł, módulo, "
     "kategoria, "
     "categorie, kategori",
     ""},
    {Role::Assignee,
     "assignee, assignees, assigned to, assigned, pinned to, assignee name, виконавець, виконавці, виконавиця, "
     "исполнитель, исполнители, bearbeiter, zugewiesen, zugewiesen an, assigné, assigné à, attribué à, asignado, "
     "asignado a, persona asignada, atribuído a, assegnatario, assegnato a, toegewezen aan, wykonawca, "
     "przypisane do, przypisany do, osoba przypisana, osoba odpowiedzialna, přiřazeno, tilldelad, tilldelad till, "
     " 负责人, 担当者, 担当",
     "owner, owners, owned by, task owner, assign, resp, verantw, responsible, person responsible, "
     "responsible person, responsibility, who, person, resource, resources, resource name, resource names, "
     "team member, member, members, developer, dev, engineer, worker, device, machine, відповідальний, "
     "відповідальна, відповідальні, хто, ответственный, кто, verantwortlich, verantwortlicher, zuständig, wer, "
     "mitarbeiter, ressource, ressourcennamen, responsable, qui, encargado, dueño, dono, responsável, responsabile, "
     "verantwoordelijke, wie, odpowiedzialny, osoba, kto, řešitel, ansvarig, responsáveis, quem, recursos, chi, "
     "risorse, "
     "incaricato, eigenaar, uitvoerder, verantwoordelijk, właściciel, zasoby, odpovědná osoba, zodpovídá, kdo, vem, "
     "utförare, resurser, ansvarlig, vastuuhenkilö, felelős, responsabil, sorumlu",
     "assignee, assigned, responsible"},
    {Role::Status,
     "status, state, task status, current status, статус, стан, состояние, zustand, statut, état, estado, estatus, "
     "situação, "
     "stato, stan, stav, durum, toestand, tila, állapot, stare, läge, 状态, ステータス",
     "stage, list, column, bucket", "status"},
    {Role::Done,
     "done, is done, completed, complete, is complete, is completed, finished, closed, completed at, completed on, "
     "date completed, closed at, done on, resolved, archived, is archived, готово, виконано, зроблено, выполнено, "
     "сделано, erledigt, fertig, abgeschlossen, fait, terminé, hecho, completado, terminado, feito, concluído, "
     "fatto, klaar, zrobione, gotowe, wykonane, ukończone, completato, gereed, afgerond, hotovo, splněno, klar, klart",
     "", ""},
    {Role::Labels,
     "labels, label, tags, мітки, теги, метки, etiquetas, etichette, étiquettes, etykiety, štítky, etiketter, rótulos, "
     "stichwörter",
     "", ""},
    {Role::Milestone, "is milestone", "", ""},
    {Role::Required,
     "required, mandatory, must, must do, must have, обов'язкове, обов'язково, обязательно, pflicht, obligatoire, "
     "obligatorio",
     "", ""},
    {Role::Excluded, "excluded, exclude, out of scope, виключено, исключено", "", ""},
    {Role::NotBefore,
     "not before, earliest start, start no earlier than, available from, не раніше, не раньше, frühester start, "
     "pas avant",
     "", ""},
    {Role::FinishBy,
     "finish by, deadline, due, due date, due by, due on, latest finish, finish no later than, дедлайн, термін, "
     "кінцевий термін, термін виконання, не пізніше, срок, крайний срок, frist, fällig, fällig am, fälligkeit, "
     "échéance, date limite, fecha límite, prazo, scadenza, termin, termin realizacji, termin wykonania, data limite, "
     "data de entrega, data de vencimento, fecha de vencimiento, fecha de entrega, data di scadenza, vervaldatum, "
     "uiterste datum, termín dokončení, förfallodatum, senast, fälligkeitsdatum, date d'échéance, срок исполнения, "
     "截止日期",
     "", "deadline"},
    {Role::LateCost, "late cost, late penalty, penalty per day, ціна запізнення, штраф за день", "", ""},
    {Role::PinnedAt, "pinned at, pinned start, must start on", "", ""},
    {Role::StartedBy, "started by", "", ""},
    {Role::Type,
     "issue type, work item type, work type, item type, task type, type, vorgangstyp, typ, type de ticket, "
     "tipo de incidencia, tipo de item, tipo de problema, tipo ticket, tipo, typ zgłoszenia, issuetype, typ požadavku, "
     "ärendetyp, тип задачи, тип запроса, тип",
     "", ""},
    {Role::Sprint, "sprint, sprints, iteration, iteration path, cycle, iteracja, iteração, iteración, спринт", "", ""},
    {Role::Account,
     "assignee id, assignee email, assignee username, assignee account id, id de la persona asignada, "
     "id do responsável",
     "", ""},
    {Role::Address, "url, web url, html url, card url", "", ""},
    {Role::Spread, "spread", "", ""},
    {Role::UnderWay, "under way", "", ""},
    {Role::Ignored,
     "notes, note, comment, comments, remarks, release, version, "
     "milestone, project, team, cost, costs, budget, price, rate, risk, confidence, reach, votes, quantity, qty, "
     "count, year, quarter, month, week, day, date, created, created at, created by, updated, author, reporter, "
     "requester, customer, client, link, level, role, acceptance criteria, product owner, slack, float, optimistic, "
     "best case, min estimate, min hours, min days, wsjf, rice, rice score, time criticality, risk reduction, rr/oe, "
     "total, sum, примітка, примітки, коментар, коментарі, дата, вартість, примечание, комментарий, "
     "стоимость, notiz, notizen, bemerkung, kommentar, kosten, datum, commentaire, coût, notas, comentarios, "
     "uwagi, komentarz, observações, opmerkingen, poznámka, poznámky, anteckningar, data",
     "", ""},
};

} // namespace

std::span<const Synonyms> headerSynonyms()
{
    return synonyms;
}

} // namespace timebox::importing
