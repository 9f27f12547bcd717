<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
<context>
    <name>AccountText</name>
    <message numerus="yes">
        <source>%n open task(s)</source>
        <translation>
            <numerusform>%n open task</numerusform>
            <numerusform>%n open tasks</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n parent(s)</source>
        <translation>
            <numerusform>%n parent</numerusform>
            <numerusform>%n parents</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n done</source>
        <translation>
            <numerusform>%n done</numerusform>
            <numerusform>%n done</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n passed over</source>
        <translation>
            <numerusform>%n passed over</numerusform>
            <numerusform>%n passed over</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s): %1.</source>
        <translation>
            <numerusform>%n row: %1.</numerusform>
            <numerusform>%n rows: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n link(s) of %1.</source>
        <translation>
            <numerusform>%n link of %1.</numerusform>
            <numerusform>%n links of %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Not read: %1 and %n more.</source>
        <translation>
            <numerusform>Not read: %1 and %n more.</numerusform>
            <numerusform>Not read: %1 and %n more.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>AnswerText</name>
    <message numerus="yes">
        <source>Others would take over %Ln pinned task(s).</source>
        <translation>
            <numerusform>Others would take over %Ln pinned task.</numerusform>
            <numerusform>Others would take over %Ln pinned tasks.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln working day(s)</source>
        <translation>
            <numerusform>%Ln working day</numerusform>
            <numerusform>%Ln working days</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Call</name>
    <message numerus="yes">
        <source>And %n more error(s); “timebox check” lists them all.</source>
        <translation>
            <numerusform>And %n more error; “timebox check” lists them all.</numerusform>
            <numerusform>And %n more errors; “timebox check” lists them all.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>And %n more warning(s); “timebox check” lists them all.</source>
        <translation>
            <numerusform>And %n more warning; “timebox check” lists them all.</numerusform>
            <numerusform>And %n more warnings; “timebox check” lists them all.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ChartTips</name>
    <message numerus="yes">
        <source>%n task(s), worth %1</source>
        <translation>
            <numerusform>%n task, worth %1</numerusform>
            <numerusform>%n tasks, worth %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n milestone(s)</source>
        <translation>
            <numerusform>%n milestone</numerusform>
            <numerusform>%n milestones</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>CheckCommand</name>
    <message numerus="yes">
        <source>%1 has %n error(s).</source>
        <translation>
            <numerusform>%1 has %n error.</numerusform>
            <numerusform>%1 has %n errors.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>CompareExport</name>
    <message numerus="yes">
        <source>The export as CSV lists the other %Ln task(s) too.</source>
        <translation>
            <numerusform>The export as CSV lists the other %Ln task too.</numerusform>
            <numerusform>The export as CSV lists the other %Ln tasks too.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Diagnostic</name>
    <message numerus="yes">
        <source>And %n more message(s).</source>
        <translation>
            <numerusform>And %n more message.</numerusform>
            <numerusform>And %n more messages.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>DropTool</name>
    <message numerus="yes">
        <source>Require %n task(s)</source>
        <translation>
            <numerusform>Require %n task</numerusform>
            <numerusform>Require %n tasks</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Edits</name>
    <message numerus="yes">
        <source>Require %n task(s)</source>
        <translation>
            <numerusform>Require %n task</numerusform>
            <numerusform>Require %n tasks</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Make %n task(s) optional</source>
        <translation>
            <numerusform>Make %n task optional</numerusform>
            <numerusform>Make %n tasks optional</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Exclude %n task(s)</source>
        <translation>
            <numerusform>Exclude %n task</numerusform>
            <numerusform>Exclude %n tasks</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Allow %n task(s)</source>
        <translation>
            <numerusform>Allow %n task</numerusform>
            <numerusform>Allow %n tasks</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Pin %n task(s)</source>
        <translation>
            <numerusform>Pin %n task</numerusform>
            <numerusform>Pin %n tasks</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Release %n task(s)</source>
        <translation>
            <numerusform>Release %n task</numerusform>
            <numerusform>Release %n tasks</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Mark %n task(s) as done</source>
        <translation>
            <numerusform>Mark %n task as done</numerusform>
            <numerusform>Mark %n tasks as done</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Reopen %n task(s)</source>
        <translation>
            <numerusform>Reopen %n task</numerusform>
            <numerusform>Reopen %n tasks</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Set the progress of %n task(s)</source>
        <translation>
            <numerusform>Set the progress of %n task</numerusform>
            <numerusform>Set the progress of %n tasks</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>FaultWording</name>
    <message numerus="yes">
        <source>A cycle of %n task(s), each waiting for the next: %1.</source>
        <translation>
            <numerusform>A cycle of %n task, each waiting for the next: %1.</numerusform>
            <numerusform>A cycle of %n tasks, each waiting for the next: %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ImportText</name>
    <message numerus="yes">
        <source>%n task(s) under way will stay in the plan, as far as there is time.</source>
        <translation>
            <numerusform>%n task under way will stay in the plan, as far as there is time.</numerusform>
            <numerusform>%n tasks under way will stay in the plan, as far as there is time.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The file names nobody to do the work, so a team of %n is assumed.</source>
        <translation>
            <numerusform>The file names nobody to do the work, so a team of %n is assumed.</numerusform>
            <numerusform>The file names nobody to do the work, so a team of %n is assumed.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Chances follow the record of %n finished item(s).</source>
        <translation>
            <numerusform>Chances follow the record of %n finished item.</numerusform>
            <numerusform>Chances follow the record of %n finished items.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>To let chances follow the record of %n finished item(s), give --use-record.</source>
        <translation>
            <numerusform>To let chances follow the record of %n finished item, give --use-record.</numerusform>
            <numerusform>To let chances follow the record of %n finished items, give --use-record.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 and %n more</numerusform>
            <numerusform>%1 and %n more</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n pull request(s) among the issues are left out.</source>
        <translation>
            <numerusform>%n pull request among the issues is left out.</numerusform>
            <numerusform>%n pull requests among the issues are left out.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n card(s) that are templates, separators or links to boards are left out.</source>
        <translation>
            <numerusform>%n card that is a template, a separator or a link to a board is left out.</numerusform>
            <numerusform>%n cards that are templates, separators or links to boards are left out.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Legend</name>
    <message numerus="yes">
        <source>%n other(s) repeat these colours</source>
        <translation>
            <numerusform>%n other repeats these colours</numerusform>
            <numerusform>%n others repeat these colours</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>%n more</numerusform>
            <numerusform>%n more</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>LineTool</name>
    <message numerus="yes">
        <source>%n working day(s) later</source>
        <translation>
            <numerusform>%n working day later</numerusform>
            <numerusform>%n working days later</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n working day(s) earlier</source>
        <translation>
            <numerusform>%n working day earlier</numerusform>
            <numerusform>%n working days earlier</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ListEdits</name>
    <message numerus="yes">
        <source>A project can have at most %Ln task(s).</source>
        <translation>
            <numerusform>A project can have at most %Ln task.</numerusform>
            <numerusform>A project can have at most %Ln tasks.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A project can have at most %Ln people or devices.</source>
        <translation>
            <numerusform>A project can have at most %Ln people or devices.</numerusform>
            <numerusform>A project can have at most %Ln people or devices.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Duplicate %n task(s)</source>
        <translation>
            <numerusform>Duplicate %n task</numerusform>
            <numerusform>Duplicate %n tasks</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Delete %n task(s)</source>
        <translation>
            <numerusform>Delete %n task</numerusform>
            <numerusform>Delete %n tasks</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Duplicate %n team member(s)</source>
        <translation>
            <numerusform>Duplicate %n team member</numerusform>
            <numerusform>Duplicate %n team members</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Duplicate %n device(s)</source>
        <translation>
            <numerusform>Duplicate %n device</numerusform>
            <numerusform>Duplicate %n devices</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Delete %n team member(s)</source>
        <translation>
            <numerusform>Delete %n team member</numerusform>
            <numerusform>Delete %n team members</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Delete %n device(s)</source>
        <translation>
            <numerusform>Delete %n device</numerusform>
            <numerusform>Delete %n devices</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln part(s) went with the deleted tasks.</source>
        <translation>
            <numerusform>%Ln part went with the deleted tasks.</numerusform>
            <numerusform>%Ln parts went with the deleted tasks.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>MoveTool</name>
    <message numerus="yes">
        <source>Exclude %n task(s) from the plan</source>
        <translation>
            <numerusform>Exclude %n task from the plan</numerusform>
            <numerusform>Exclude %n tasks from the plan</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>MovedDates</name>
    <message numerus="yes">
        <source>%Ln more date(s) cannot be kept.</source>
        <translation>
            <numerusform>%Ln more date cannot be kept.</numerusform>
            <numerusform>%Ln more dates cannot be kept.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Outlook</name>
    <message numerus="yes">
        <source>%Ln day(s)</source>
        <translation>
            <numerusform>%Ln day</numerusform>
            <numerusform>%Ln days</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln task(s) cannot be planned</source>
        <translation>
            <numerusform>%Ln task cannot be planned</numerusform>
            <numerusform>%Ln tasks cannot be planned</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>All but %Ln task(s) done %1</source>
        <translation>
            <numerusform>All but %Ln task done %1</numerusform>
            <numerusform>All but %Ln tasks done %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln task(s) late</source>
        <translation>
            <numerusform>%Ln task late</numerusform>
            <numerusform>%Ln tasks late</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln working day(s) late</source>
        <translation>
            <numerusform>%Ln working day late</numerusform>
            <numerusform>%Ln working days late</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Placement</name>
    <message numerus="yes">
        <source>With %n other task(s)</source>
        <translation>
            <numerusform>With %n other task</numerusform>
            <numerusform>With %n other tasks</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Ranges</name>
    <message numerus="yes">
        <source>The %n column(s) on the clipboard do not fit here. Paste further to the left.</source>
        <translation>
            <numerusform>The %n column on the clipboard does not fit here. Paste further to the left.</numerusform>
            <numerusform>The %n columns on the clipboard do not fit here. Paste further to the left.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ReplayStory</name>
    <message numerus="yes">
        <source>%1: %2 goes out. Shift up: %n task(s) earlier by %3. %4 comes in at the end.</source>
        <translation>
            <numerusform>%1: %2 goes out. Shift up: %n task earlier by %3. %4 comes in at the end.</numerusform>
            <numerusform>%1: %2 goes out. Shift up: %n tasks earlier by %3. %4 comes in at the end.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: %2 goes out. Shift down: %n task(s) later by %3. %4 comes into the gap.</source>
        <translation>
            <numerusform>%1: %2 goes out. Shift down: %n task later by %3. %4 comes into the gap.</numerusform>
            <numerusform>%1: %2 goes out. Shift down: %n tasks later by %3. %4 comes into the gap.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message numerus="yes">
        <source>%n task(s), worth %1</source>
        <translation>
            <numerusform>%n task, worth %1</numerusform>
            <numerusform>%n tasks, worth %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln task(s)</source>
        <translation>
            <numerusform>%Ln task</numerusform>
            <numerusform>%Ln tasks</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ReviewReport</name>
    <message numerus="yes">
        <source>%Ln item(s), worth %1</source>
        <translation>
            <numerusform>%Ln item, worth %1</numerusform>
            <numerusform>%Ln items, worth %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln task(s), %1</source>
        <translation>
            <numerusform>%Ln task, %1</numerusform>
            <numerusform>%Ln tasks, %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln item(s)</source>
        <translation>
            <numerusform>%Ln item</numerusform>
            <numerusform>%Ln items</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Done %1, %n day(s) late</source>
        <translation>
            <numerusform>Done %1, %n day late</numerusform>
            <numerusform>Done %1, %n days late</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>SearchPlots</name>
    <message numerus="yes">
        <source>%1: %2 of %Ln run(s) ahead</source>
        <translation>
            <numerusform>%1: %2 of %Ln run ahead</numerusform>
            <numerusform>%1: %2 of %Ln runs ahead</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>StoryPainter</name>
    <message numerus="yes">
        <source>%n task(s) left out</source>
        <translation>
            <numerusform>%n task left out</numerusform>
            <numerusform>%n tasks left out</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>TreeEdits</name>
    <message numerus="yes">
        <source>Likewise for %Ln more.</source>
        <translation>
            <numerusform>Likewise for %Ln more.</numerusform>
            <numerusform>Likewise for %Ln more.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Indent %n task(s)</source>
        <translation>
            <numerusform>Indent %n task</numerusform>
            <numerusform>Indent %n tasks</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Outdent %n task(s)</source>
        <translation>
            <numerusform>Outdent %n task</numerusform>
            <numerusform>Outdent %n tasks</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>UpdateText</name>
    <message numerus="yes">
        <source>%n conflict(s)</source>
        <translation>
            <numerusform>%n conflict</numerusform>
            <numerusform>%n conflicts</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n new task(s)</source>
        <translation>
            <numerusform>%n new task</numerusform>
            <numerusform>%n new tasks</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n task(s) changed</source>
        <translation>
            <numerusform>%n task changed</numerusform>
            <numerusform>%n tasks changed</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n task(s) not in the export</source>
        <translation>
            <numerusform>%n task not in the export</numerusform>
            <numerusform>%n tasks not in the export</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>WhatIfCommand</name>
    <message numerus="yes">
        <source>There was no time to try %Ln other due date(s).</source>
        <translation>
            <numerusform>There was no time to try %Ln other due date.</numerusform>
            <numerusform>There was no time to try %Ln other due dates.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>others take over %Ln pinned task(s)</source>
        <translation>
            <numerusform>others take over %Ln pinned task</numerusform>
            <numerusform>others take over %Ln pinned tasks</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 and %n more</numerusform>
            <numerusform>%1 and %n more</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %Ln task(s)</source>
        <translation>
            <numerusform>%1 of %Ln task</numerusform>
            <numerusform>%1 of %Ln tasks</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Ended with %1 done · %Ln task(s) still open</source>
        <translation>
            <numerusform>Ended with %1 done · %Ln task still open</numerusform>
            <numerusform>Ended with %1 done · %Ln tasks still open</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %Ln open task(s)</source>
        <translation>
            <numerusform>%1 of %Ln open task</numerusform>
            <numerusform>%1 of %Ln open tasks</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln late, at a cost of %1</source>
        <comment>tasks</comment>
        <translation>
            <numerusform>%Ln late, at a cost of %1</numerusform>
            <numerusform>%Ln late, at a cost of %1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>timebox::DispatchDialog</name>
    <message numerus="yes">
        <source>%n item(s) will be sent.</source>
        <translation>
            <numerusform>%n item will be sent.</numerusform>
            <numerusform>%n items will be sent.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>timebox::DurationModel</name>
    <message numerus="yes">
        <source>The clipboard has %n row(s) more than there are tasks from here on.</source>
        <translation>
            <numerusform>The clipboard has %n row more than there are tasks from here on.</numerusform>
            <numerusform>The clipboard has %n rows more than there are tasks from here on.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>timebox::ExperimentDialog</name>
    <message numerus="yes">
        <source>%Ln chosen file(s)</source>
        <translation>
            <numerusform>%Ln chosen file</numerusform>
            <numerusform>%Ln chosen files</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) left out. %1</source>
        <translation>
            <numerusform>%Ln file left out. %1</numerusform>
            <numerusform>%Ln files left out. %1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>timebox::ImportBanner</name>
    <message numerus="yes">
        <source>%n cell(s) cannot be read, as listed below. Mend the file, read the column as something else, or go on without.</source>
        <translation>
            <numerusform>%n cell cannot be read, as listed below. Mend the file, read the column as something else, or go on without.</numerusform>
            <numerusform>%n cells cannot be read, as listed below. Mend the file, read the column as something else, or go on without.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>timebox::ImportPanel</name>
    <message numerus="yes">
        <source>The next %n sprint(s)</source>
        <translation>
            <numerusform>The next %n sprint</numerusform>
            <numerusform>The next %n sprints</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: %n open</source>
        <translation>
            <numerusform>%1: %n open</numerusform>
            <numerusform>%1: %n open</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n finished item(s) took %1 of their estimates, in the middle case. The chances of the plan are then drawn from what they took.</source>
        <translation>
            <numerusform>%n finished item took %1 of its estimate, in the middle case. The chances of the plan are then drawn from what they took.</numerusform>
            <numerusform>%n finished items took %1 of their estimates, in the middle case. The chances of the plan are then drawn from what they took.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>timebox::ImportPreview</name>
    <message numerus="yes">
        <source>“%1” means done: %n row(s)</source>
        <translation>
            <numerusform>“%1” means done: %n row</numerusform>
            <numerusform>“%1” means done: %n rows</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” is still to do: %n row(s)</source>
        <translation>
            <numerusform>“%1” is still to do: %n row</numerusform>
            <numerusform>“%1” is still to do: %n rows</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>timebox::Inspector</name>
    <message numerus="yes">
        <source>The last of %Ln selected task(s):</source>
        <translation>
            <numerusform>The last of %Ln selected task:</numerusform>
            <numerusform>The last of %Ln selected tasks:</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>timebox::Notices</name>
    <message numerus="yes">
        <source>Show %Ln problem(s)</source>
        <translation>
            <numerusform>Show %Ln problem</numerusform>
            <numerusform>Show %Ln problems</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>timebox::ParametersDialog</name>
    <message numerus="yes">
        <source>%Ln run(s)</source>
        <translation>
            <numerusform>%Ln run</numerusform>
            <numerusform>%Ln runs</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>at most %Ln iteration(s)</source>
        <translation>
            <numerusform>at most %Ln iteration</numerusform>
            <numerusform>at most %Ln iterations</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>timebox::PeopleChooser</name>
    <message numerus="yes">
        <source>%n open item(s)</source>
        <translation>
            <numerusform>%n open item</numerusform>
            <numerusform>%n open items</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Only %n finished item(s)</source>
        <translation>
            <numerusform>Only %n finished item</numerusform>
            <numerusform>Only %n finished items</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>timebox::PlanCommands</name>
    <message numerus="yes">
        <source>%n second(s)</source>
        <translation>
            <numerusform>%n second</numerusform>
            <numerusform>%n seconds</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This is a new project, with the %Ln task(s) not marked as done.</source>
        <translation>
            <numerusform>This is a new project, with the %Ln task not marked as done.</numerusform>
            <numerusform>This is a new project, with the %Ln tasks not marked as done.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>timebox::ProjectDialog</name>
    <message numerus="yes">
        <source>%Ln working day(s), %1: %2 for someone who works full time.</source>
        <translation>
            <numerusform>%Ln working day, %1: %2 for someone who works full time.</numerusform>
            <numerusform>%Ln working days, %1: %2 for someone who works full time.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>timebox::RiskCard</name>
    <message numerus="yes">
        <source>As far off as the %Ln task(s) whose hours were recorded.</source>
        <translation>
            <numerusform>As far off as the %Ln task whose hours were recorded.</numerusform>
            <numerusform>As far off as the %Ln tasks whose hours were recorded.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>timebox::SheetPane</name>
    <message numerus="yes">
        <source>%Ln shown</source>
        <translation>
            <numerusform>%Ln shown</numerusform>
            <numerusform>%Ln shown</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>timebox::SideView</name>
    <message numerus="yes">
        <source>best of %Ln run(s)</source>
        <translation>
            <numerusform>best of %Ln run</numerusform>
            <numerusform>best of %Ln runs</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>timebox::SpreadFields</name>
    <message numerus="yes">
        <source>As recorded for %Ln finished task(s): most took %1 to %2 times their estimate, typically %3.</source>
        <translation>
            <numerusform>As recorded for %Ln finished task: it took %1 to %2 times its estimate, typically %3.</numerusform>
            <numerusform>As recorded for %Ln finished tasks: most took %1 to %2 times their estimate, typically %3.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>timebox::SprintFields</name>
    <message numerus="yes">
        <source>The next %n sprint(s)</source>
        <translation>
            <numerusform>The next %n sprint</numerusform>
            <numerusform>The next %n sprints</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>timebox::SummaryBar</name>
    <message numerus="yes">
        <source>%Ln task(s), not planned yet</source>
        <translation>
            <numerusform>%Ln task, not planned yet</numerusform>
            <numerusform>%Ln tasks, not planned yet</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation>
            <numerusform>and %Ln more</numerusform>
            <numerusform>and %Ln more</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Value %1 done · %Ln open task(s), not planned</source>
        <translation>
            <numerusform>Value %1 done · %Ln open task, not planned</numerusform>
            <numerusform>Value %1 done · %Ln open tasks, not planned</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>timebox::TaskLinks</name>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation>
            <numerusform>and %Ln more</numerusform>
            <numerusform>and %Ln more</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>timebox::TaskRows</name>
    <message numerus="yes">
        <source>%Ln part(s) still need an estimate.</source>
        <translation>
            <numerusform>%Ln part still needs an estimate.</numerusform>
            <numerusform>%Ln parts still need an estimate.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>timebox::WholeBacklog</name>
    <message numerus="yes">
        <source>All but %Ln task(s) of the backlog could be done %1.</source>
        <translation>
            <numerusform>All but %Ln task of the backlog could be done %1.</numerusform>
            <numerusform>All but %Ln tasks of the backlog could be done %1.</numerusform>
        </translation>
    </message>
</context>
</TS>
