<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="uk">
<context>
    <name>AccountText</name>
    <message numerus="yes">
        <source>%n open task(s)</source>
        <translation>
            <numerusform>%n відкрите завдання</numerusform>
            <numerusform>%n відкриті завдання</numerusform>
            <numerusform>%n відкритих завдань</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n parent(s)</source>
        <translation>
            <numerusform>%n батьківське</numerusform>
            <numerusform>%n батьківські</numerusform>
            <numerusform>%n батьківських</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n done</source>
        <translation>
            <numerusform>%n виконане</numerusform>
            <numerusform>%n виконані</numerusform>
            <numerusform>%n виконаних</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n passed over</source>
        <translation>
            <numerusform>пропущено %n</numerusform>
            <numerusform>пропущено %n</numerusform>
            <numerusform>пропущено %n</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s): %1.</source>
        <translation>
            <numerusform>%n рядок: %1.</numerusform>
            <numerusform>%n рядки: %1.</numerusform>
            <numerusform>%n рядків: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 h of %2.</source>
        <translation>%1 год із %2.</translation>
    </message>
    <message numerus="yes">
        <source>%n link(s) of %1.</source>
        <translation>
            <numerusform>%n зв’язок із %1.</numerusform>
            <numerusform>%n зв’язки із %1.</numerusform>
            <numerusform>%n зв’язків із %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Not read: %1 and %n more.</source>
        <translation>
            <numerusform>Не прочитано: %1 і ще %n.</numerusform>
            <numerusform>Не прочитано: %1 і ще %n.</numerusform>
            <numerusform>Не прочитано: %1 і ще %n.</numerusform>
        </translation>
    </message>
    <message>
        <source>Not read: %1.</source>
        <translation>Не прочитано: %1.</translation>
    </message>
</context>
<context>
    <name>AnswerText</name>
    <message numerus="yes">
        <source>%Ln working day(s)</source>
        <translation>
            <numerusform>%Ln робочий день</numerusform>
            <numerusform>%Ln робочі дні</numerusform>
            <numerusform>%Ln робочих днів</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 working days</source>
        <comment>a fraction, such as 1.5</comment>
        <translation>%1 робочого дня</translation>
    </message>
    <message>
        <source>Tasks would miss their deadlines by %1 less in all.</source>
        <translation>Сумарне запізнення завдань зменшилося б на %1.</translation>
    </message>
    <message>
        <source>Tasks would miss their deadlines by %1 more in all.</source>
        <translation>Сумарне запізнення завдань зросло б на %1.</translation>
    </message>
    <message>
        <source>Forcing it in costs nothing: the value stays %1.</source>
        <translation>Примусове додавання нічого не коштує: цінність лишається %1.</translation>
    </message>
    <message>
        <source>Forcing it in costs %1: the value falls from %2 to %3.</source>
        <translation>Примусове додавання коштує %1: цінність падає з %2 до %3.</translation>
    </message>
    <message>
        <source>Forcing it in gains %1: the value rises from %2 to %3.</source>
        <translation>Примусове додавання дає ще %1: цінність зростає з %2 до %3.</translation>
    </message>
    <message>
        <source>Forcing it in does not move the finish.</source>
        <translation>Примусове додавання не зсуває завершення.</translation>
    </message>
    <message>
        <source>Forcing it in moves the finish from %1 to %2.</source>
        <translation>Примусове додавання зсуває завершення з %1 на %2.</translation>
    </message>
    <message>
        <source>It fits on paper, but the gap protects other work when estimates are off.</source>
        <translation>На папері воно вміщується, але цей проміжок захищає іншу роботу, коли оцінки неточні.</translation>
    </message>
    <message>
        <source>Forcing it in leaves the likely value as it is.</source>
        <translation>Примусове додавання не змінює ймовірної цінності.</translation>
    </message>
    <message>
        <source>Forcing it in leaves the value by the average sprint’s end as it is.</source>
        <translation>Примусове додавання не змінює середньої цінності на кінець спринту.</translation>
    </message>
    <message>
        <source>Forcing it in costs %1 of the likely value.</source>
        <translation>Примусове додавання зменшує ймовірну цінність на %1.</translation>
    </message>
    <message>
        <source>Forcing it in costs %1 of the value by the average sprint’s end.</source>
        <translation>Примусове додавання зменшує середню цінність на кінець спринту на %1.</translation>
    </message>
    <message>
        <source>Forcing it in adds %1 to the likely value.</source>
        <translation>Примусове додавання збільшує ймовірну цінність на %1.</translation>
    </message>
    <message>
        <source>Forcing it in adds %1 to the value by the average sprint’s end.</source>
        <translation>Примусове додавання збільшує середню цінність на кінець спринту на %1.</translation>
    </message>
    <message>
        <source>On paper, the value goes from %1 to %2.</source>
        <translation>На папері цінність змінюється з %1 на %2.</translation>
    </message>
    <message>
        <source>Enter an estimate, and it can be planned.</source>
        <translation>Введіть оцінку, і його можна буде спланувати.</translation>
    </message>
    <message>
        <source>No way found to force it in.</source>
        <translation>Не знайдено способу додати його примусово.</translation>
    </message>
    <message>
        <source>No way found to force it in beside these required or pinned tasks: %1.</source>
        <translation>Не знайдено способу додати його поряд із цими обов’язковими або закріпленими завданнями: %1.</translation>
    </message>
    <message>
        <source>It does not fit, because of %1. %2</source>
        <translation>Воно не вміщується через %1. %2</translation>
    </message>
    <message>
        <source>It does not fit, even if forced in. %1</source>
        <translation>Воно не вміщується навіть примусово. %1</translation>
    </message>
    <message>
        <source>It does not fit, even if forced in.</source>
        <translation>Воно не вміщується навіть примусово.</translation>
    </message>
    <message>
        <source>It does not fit beside these required or pinned tasks: %1.</source>
        <translation>Воно не вміщується поряд із цими обов’язковими або закріпленими завданнями: %1.</translation>
    </message>
    <message>
        <source>One more like %1 would not move the finish.</source>
        <translation>Ще один виконавець, як %1, не зсунув би завершення.</translation>
    </message>
    <message>
        <source>With one more like %1, all would be done %2 sooner.</source>
        <translation>З іще одним виконавцем, як %1, усе було б готово на %2 раніше.</translation>
    </message>
    <message>
        <source>With one more like %1, all would be done %2 later.</source>
        <translation>З іще одним виконавцем, як %1, усе було б готово на %2 пізніше.</translation>
    </message>
    <message>
        <source>Without %1, the required tasks would not all fit, and the value would fall by %2.</source>
        <translation>Без %1 обов’язкові завдання не вмістилися б, а цінність зменшилася б на %2.</translation>
    </message>
    <message>
        <source>Without %1, the value would fall by %2.</source>
        <translation>Без %1 цінність зменшилася б на %2.</translation>
    </message>
    <message>
        <source>Without %1, some of the work could not be done.</source>
        <translation>Без %1 частину роботи не вдалося б виконати.</translation>
    </message>
    <message>
        <source>Without %1, all would be done no later.</source>
        <translation>Без %1 усе було б готово не пізніше.</translation>
    </message>
    <message>
        <source>Without %1, all would be done %2 later.</source>
        <translation>Без %1 усе було б готово на %2 пізніше.</translation>
    </message>
    <message>
        <source>One more person like any of these would not bring the finish forward.</source>
        <translation>Ще один учасник, як будь-хто з цих, не наблизив би завершення.</translation>
    </message>
    <message>
        <source>One more device like any of these would not bring the finish forward.</source>
        <translation>Ще один пристрій, як будь-який із цих, не наблизив би завершення.</translation>
    </message>
    <message>
        <source>“%1” is the scarce skill.</source>
        <translation>Бракує навички «%1».</translation>
    </message>
    <message>
        <source>No one person’s extra day would add any value.</source>
        <translation>Додатковий день жодного окремого учасника не додав би цінності.</translation>
    </message>
    <message>
        <source>No one device’s extra day would add any value.</source>
        <translation>Додатковий день жодного окремого пристрою не додав би цінності.</translation>
    </message>
    <message>
        <source>“%1” is the scarce skill: one more day of %2 would add %3.</source>
        <translation>Бракує навички «%1»: ще один день роботи %2 додав би %3.</translation>
    </message>
    <message>
        <source>%1 has idle time, but one more day at the right time would add %2.</source>
        <translation>%1 має вільний час, але ще один день у потрібний момент додав би %2.</translation>
    </message>
    <message>
        <source>There is no single bottleneck: one more day of %1 or of %2 would add %3.</source>
        <translation>Єдиного вузького місця немає: і %1, і %2 за додатковий день додали б по %3.</translation>
    </message>
    <message>
        <source>%1 is the bottleneck: one more day would add %2.</source>
        <translation>Вузьке місце — %1: додатковий день додав би %2.</translation>
    </message>
    <message>
        <source>If it may be late, it can be done by %1 with the plan as it is.</source>
        <translation>Якщо запізнення припустиме, його можна виконати до %1, не змінюючи плану.</translation>
    </message>
    <message>
        <source>One more</source>
        <translation>Ще один</translation>
    </message>
    <message>
        <source>Extra day</source>
        <translation>Додатковий день</translation>
    </message>
    <message>
        <source>Without</source>
        <translation>У разі втрати</translation>
    </message>
    <message>
        <source>One more day of %1, on %2, would add %3.</source>
        <translation>Ще один день роботи %1, %2, додав би %3.</translation>
    </message>
    <message>
        <source>One more day of %1 would add %2.</source>
        <translation>Ще один день роботи %1 додав би %2.</translation>
    </message>
    <message numerus="yes">
        <source>Others would take over %Ln pinned task(s).</source>
        <translation>
            <numerusform>Інші перебрали б %Ln закріплене завдання.</numerusform>
            <numerusform>Інші перебрали б %Ln закріплені завдання.</numerusform>
            <numerusform>Інші перебрали б %Ln закріплених завдань.</numerusform>
        </translation>
    </message>
    <message>
        <source>The team has nobody in it yet.</source>
        <translation>У команді ще нікого немає.</translation>
    </message>
    <message>
        <source>The project has no devices yet.</source>
        <translation>У проєкті ще немає пристроїв.</translation>
    </message>
    <message>
        <source>“Without” hands pinned tasks to others who can do them.</source>
        <translation>У стовпці «Без» закріплені завдання переходять до тих, хто може їх виконати.</translation>
    </message>
    <message>
        <source>On paper, all is done by %1. Expect %2 with a chance of 50 %, and %3 with a chance of 85 %.</source>
        <translation>На папері все готово до %1. Очікуйте %2 з імовірністю 50 % і %3 з імовірністю 85 %.</translation>
    </message>
    <message>
        <source>never done</source>
        <translation>не завершити</translation>
    </message>
</context>
<context>
    <name>AxisPainter</name>
    <message>
        <source>Due %1</source>
        <translation>Термін: %1</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Сьогодні</translation>
    </message>
    <message>
        <source>Sprint %1</source>
        <translation>Спринт %1</translation>
    </message>
    <message>
        <source>Done %1</source>
        <translation>Готово %1</translation>
    </message>
</context>
<context>
    <name>Badge</name>
    <message>
        <source>Required</source>
        <translation>Обов’язкове</translation>
    </message>
    <message>
        <source>Partly done</source>
        <translation>Частково виконане</translation>
    </message>
    <message>
        <source>Only in this plan</source>
        <translation>Лише в цьому плані</translation>
    </message>
    <message>
        <source>With another person</source>
        <translation>В іншого учасника</translation>
    </message>
    <message>
        <source>On another device</source>
        <translation>На іншому пристрої</translation>
    </message>
    <message>
        <source>Shifted earlier</source>
        <translation>Зсунуте на раніше</translation>
    </message>
    <message>
        <source>Shifted later</source>
        <translation>Зсунуте на пізніше</translation>
    </message>
    <message>
        <source>Put in</source>
        <translation>Додане</translation>
    </message>
    <message>
        <source>Does not fit here</source>
        <translation>Тут не вміщується</translation>
    </message>
    <message>
        <source>Taken out</source>
        <translation>Вилучене</translation>
    </message>
    <message>
        <source>Pinned in time</source>
        <translation>Закріплене в часі</translation>
    </message>
    <message>
        <source>Pinned to this person</source>
        <translation>Закріплене за цим учасником</translation>
    </message>
    <message>
        <source>Pinned to this device</source>
        <translation>Закріплене за цим пристроєм</translation>
    </message>
    <message>
        <source>Under way</source>
        <translation>У роботі</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Виконане</translation>
    </message>
    <message>
        <source>Slipped</source>
        <translation>Відстає</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>Із запізненням</translation>
    </message>
</context>
<context>
    <name>BarLabel</name>
    <message>
        <source>worth %1</source>
        <translation>цінність %1</translation>
    </message>
</context>
<context>
    <name>BarPlots</name>
    <message>
        <source>Busy, in %</source>
        <translation>Завантаження, %</translation>
    </message>
    <message>
        <source>This shows how much of the working time each plan fills.</source>
        <translation>Тут видно, яку частку робочого часу заповнює кожен план.</translation>
    </message>
    <message>
        <source>People, in the team’s order</source>
        <translation>Учасники, за порядком у команді</translation>
    </message>
    <message>
        <source>Devices, in their order</source>
        <translation>Пристрої, за порядком</translation>
    </message>
    <message>
        <source>This shows how far each method gets beyond the start solution.</source>
        <translation>Тут видно, наскільки кожен метод поліпшує початковий розв’язок.</translation>
    </message>
    <message>
        <source>Row of the table</source>
        <translation>Рядок таблиці</translation>
    </message>
    <message>
        <source>Ratio to the start</source>
        <translation>Відношення</translation>
    </message>
</context>
<context>
    <name>BurnUpChart</name>
    <message>
        <source>Promised</source>
        <translation>Обіцяно</translation>
    </message>
    <message>
        <source>Delivered</source>
        <translation>Виконано</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Заплановано</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>a curve and its last value</comment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>Sprint %1</source>
        <translation>Спринт %1</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Сьогодні</translation>
    </message>
    <message>
        <source>Value over time</source>
        <translation>Цінність у часі</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Термін</translation>
    </message>
</context>
<context>
    <name>BusyText</name>
    <message>
        <source>daily</source>
        <comment>a busy time on every day; one word</comment>
        <translation>щодня</translation>
    </message>
    <message>
        <source>am</source>
        <comment>the first half of the working day; one word</comment>
        <translation>зранку</translation>
    </message>
    <message>
        <source>pm</source>
        <comment>the second half of the working day; one word</comment>
        <translation>пополудні</translation>
    </message>
    <message>
        <source>“%1” is outside the working day, %2.</source>
        <translation>«%1» — поза робочим днем (%2).</translation>
    </message>
</context>
<context>
    <name>BusyTool</name>
    <message>
        <source>Drag along the lane to mark hours without work.</source>
        <translation>Протягніть уздовж доріжки, щоб позначити години без роботи.</translation>
    </message>
    <message>
        <source>%1 is busy for %2</source>
        <translation>%1: зайнято %2</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation>Від %1 до %2</translation>
    </message>
    <message>
        <source>Double-click it later to name or repeat it. Esc cancels.</source>
        <translation>Згодом двічі клацніть, щоб назвати або повторити. Esc скасовує.</translation>
    </message>
</context>
<context>
    <name>CalendarWriter</name>
    <message>
        <source>The project has no calendar, so its plan has no dates.</source>
        <translation>У проєкті немає календаря, тому його план не має дат.</translation>
    </message>
    <message>
        <source>Give it a start date (on the command line, --start DATE).</source>
        <translation>Задайте дату початку (у командному рядку — --start ДАТА).</translation>
    </message>
    <message>
        <source>Nobody in the team has the id “%1”.</source>
        <translation>У команді немає учасника з ідентифікатором «%1».</translation>
    </message>
    <message>
        <source>The calendar would have more events than the limit of %1.</source>
        <translation>Кількість подій у календарі перевищила б ліміт: %1.</translation>
    </message>
    <message>
        <source>Export it for one person at a time.</source>
        <translation>Експортуйте його для кожного учасника окремо.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1
%2, part %3 of %4, %5 in all. Value %6.</source>
        <translation>%1
%2, частина %3 з %4, усього %5. Цінність %6.</translation>
    </message>
    <message>
        <source>Milestone: %1</source>
        <translation>Віха: %1</translation>
    </message>
    <message>
        <source>Nothing is planned, so the calendar has no events.</source>
        <translation>Нічого не заплановано, тож у календарі немає подій.</translation>
    </message>
    <message>
        <source>%1 has no work in this plan, so the calendar has no events.</source>
        <translation>%1 не має роботи в цьому плані, тож у календарі немає подій.</translation>
    </message>
    <message>
        <source>Sprint %1</source>
        <translation>Спринт %1</translation>
    </message>
    <message>
        <source>After %1</source>
        <translation>Після %1</translation>
    </message>
    <message>
        <source>Finished: %1</source>
        <translation>Завершено: %1</translation>
    </message>
</context>
<context>
    <name>Call</name>
    <message numerus="yes">
        <source>And %n more error(s); “timebox check” lists them all.</source>
        <translation>
            <numerusform>І ще %n помилка; повний список дає «timebox check».</numerusform>
            <numerusform>І ще %n помилки; повний список дає «timebox check».</numerusform>
            <numerusform>І ще %n помилок; повний список дає «timebox check».</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>And %n more warning(s); “timebox check” lists them all.</source>
        <translation>
            <numerusform>І ще %n попередження; повний список дає «timebox check».</numerusform>
            <numerusform>І ще %n попередження; повний список дає «timebox check».</numerusform>
            <numerusform>І ще %n попереджень; повний список дає «timebox check».</numerusform>
        </translation>
    </message>
    <message>
        <source>The result cannot be written: %1.</source>
        <translation>Не вдалося записати результат: %1.</translation>
    </message>
    <message>
        <source>error: %1</source>
        <translation>помилка: %1</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>попередження: %1</translation>
    </message>
    <message>
        <source>The option --%1 is needed.</source>
        <translation>Потрібен параметр --%1.</translation>
    </message>
    <message>
        <source>Give a number above %1 and below %2.</source>
        <translation>Вкажіть число, більше за %1 і менше за %2.</translation>
    </message>
    <message>
        <source>Give a number above %1, up to the limit of %2.</source>
        <translation>Вкажіть число, більше за %1, у межах ліміту %2.</translation>
    </message>
    <message>
        <source>Give a number from %1 up to the limit of %2.</source>
        <translation>Вкажіть число від %1 до ліміту %2.</translation>
    </message>
    <message>
        <source>--%1 cannot be “%2”.</source>
        <translation>--%1 не може бути «%2».</translation>
    </message>
    <message>
        <source>Give a whole number from %1 up to the limit of %2.</source>
        <translation>Вкажіть ціле число від %1 до ліміту %2.</translation>
    </message>
    <message>
        <source>Give one of: %1.</source>
        <translation>Вкажіть одне з: %1.</translation>
    </message>
    <message>
        <source>--%1 needs a file name.</source>
        <translation>Для --%1 потрібна назва файлу.</translation>
    </message>
    <message>
        <source>--%1 would overwrite the input file “%2”.</source>
        <translation>--%1 перезаписав би вхідний файл «%2».</translation>
    </message>
    <message>
        <source>Give another name.</source>
        <translation>Вкажіть іншу назву.</translation>
    </message>
    <message>
        <source>--%1 and --%2 would both write “%3”.</source>
        <translation>--%1 і --%2 записали б той самий файл «%3».</translation>
    </message>
</context>
<context>
    <name>CellEditor</name>
    <message>
        <source>Pick a date (Alt+Down)</source>
        <translation>Вибрати дату (Alt+↓)</translation>
    </message>
    <message>
        <source>Pick the days (Alt+Down)</source>
        <translation>Вибрати дні (Alt+↓)</translation>
    </message>
</context>
<context>
    <name>ChartImage</name>
    <message>
        <source>Gantt chart</source>
        <translation>Діаграма Ганта</translation>
    </message>
    <message>
        <source>This chart is too large for a picture.</source>
        <translation>Ця діаграма завелика для зображення.</translation>
    </message>
    <message>
        <source>Export it as PDF or SVG, or fold its stories.</source>
        <translation>Експортуйте її як PDF чи SVG або згорніть історії.</translation>
    </message>
</context>
<context>
    <name>ChartTiler</name>
    <message>
        <source>Chart, part %1 of %2: from %3 to %4</source>
        <translation>Діаграма, частина %1 з %2: від %3 до %4</translation>
    </message>
</context>
<context>
    <name>ChartTips</name>
    <message numerus="yes">
        <source>%n task(s), worth %1</source>
        <translation>
            <numerusform>%n завдання, цінність %1</numerusform>
            <numerusform>%n завдання, цінність %1</numerusform>
            <numerusform>%n завдань, цінність %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Busy for %1 of %2</source>
        <translation>Зайнято %1 з %2</translation>
    </message>
    <message>
        <source>Available %1 of the time</source>
        <translation>Доступність: %1</translation>
    </message>
    <message>
        <source>Skills: %1</source>
        <translation>Навички: %1</translation>
    </message>
    <message>
        <source>%1 is off</source>
        <translation>%1: вихідний</translation>
    </message>
    <message>
        <source>Due %1</source>
        <translation>Термін: %1</translation>
    </message>
    <message>
        <source>Drag to change the due date.</source>
        <translation>Перетягніть, щоб змінити термін.</translation>
    </message>
    <message>
        <source>Nothing is planned before %1</source>
        <translation>До %1 нічого не планується</translation>
    </message>
    <message>
        <source>Drag to change today.</source>
        <translation>Перетягніть, щоб змінити «сьогодні».</translation>
    </message>
    <message>
        <source>Drag to change the effort.</source>
        <translation>Перетягніть, щоб змінити трудомісткість.</translation>
    </message>
    <message>
        <source>Drag to the task that must wait for this one.</source>
        <translation>Перетягніть на завдання, яке має чекати на це.</translation>
    </message>
    <message>
        <source>Pinned. Click to release it.</source>
        <translation>Закріплене. Клацніть, щоб відкріпити.</translation>
    </message>
    <message>
        <source>%1: %2 – %3</source>
        <extracomment>Who, from when, to when.</extracomment>
        <translation>%1: %2 – %3</translation>
    </message>
    <message>
        <source>Takes %1, worth %2</source>
        <translation>Триває %1, цінність %2</translation>
    </message>
    <message>
        <source>Milestone at %1, worth %2</source>
        <translation>Віха: %1, цінність %2</translation>
    </message>
    <message>
        <source>Skill: %1</source>
        <translation>Навичка: %1</translation>
    </message>
    <message>
        <source>Feature: %1</source>
        <translation>Епік: %1</translation>
    </message>
    <message>
        <source>Waits for %1</source>
        <translation>Чекає на %1</translation>
    </message>
    <message>
        <source>Unlocks %1</source>
        <translation>Розблоковує %1</translation>
    </message>
    <message>
        <source>%1 done; the bar shows the rest</source>
        <translation>Виконано %1; смуга показує решту</translation>
    </message>
    <message>
        <source>Double-click to change or remove it.</source>
        <translation>Двічі клацніть, щоб змінити або вилучити.</translation>
    </message>
    <message>
        <source>Drag to the task that must wait for this one to start.</source>
        <translation>Перетягніть до завдання, яке має чекати на початок цього.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Виконане</translation>
    </message>
    <message>
        <source>The part that is done</source>
        <translation>Виконана частина</translation>
    </message>
    <message>
        <source>Took %1, worth %2</source>
        <translation>Тривало %1, цінність %2</translation>
    </message>
    <message>
        <source>Takes %1; the whole is worth %2</source>
        <translation>Триває %1; цінність цілого — %2</translation>
    </message>
    <message>
        <source>Ends in sprint %1</source>
        <translation>Завершується у спринті %1</translation>
    </message>
    <message>
        <source>%1 later than committed, which was %2</source>
        <translation>На %1 пізніше за обіцяне (%2)</translation>
    </message>
    <message>
        <source>%1 – %2</source>
        <extracomment>From when, to when.</extracomment>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>Worth %1</source>
        <translation>Цінність %1</translation>
    </message>
    <message>
        <source>What is left out would be worth %1</source>
        <translation>Цінність того, що поза планом: %1</translation>
    </message>
    <message>
        <source>Tasks: %1 done, %2 planned, %3 left out</source>
        <translation>Завдання: виконано %1, заплановано %2, поза планом %3</translation>
    </message>
    <message>
        <source>Who: %1</source>
        <translation>Хто: %1</translation>
    </message>
    <message numerus="yes">
        <source>%n milestone(s)</source>
        <translation>
            <numerusform>%n віха</numerusform>
            <numerusform>%n віхи</numerusform>
            <numerusform>%n віх</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 at %2, worth %3</source>
        <translation>%1: %2, цінність %3</translation>
    </message>
    <message>
        <source>The chart by story has a row for each.</source>
        <translation>На діаграмі за історіями кожна має свій рядок.</translation>
    </message>
    <message>
        <source>What is planned to end in it is worth %1</source>
        <translation>Цінність того, що має в ньому завершитися: %1</translation>
    </message>
    <message>
        <source>The team is busy: %1</source>
        <translation>Команда зайнята: %1</translation>
    </message>
    <message>
        <source>%1 is busy: %2</source>
        <translation>%1 — зайнятий час: %2</translation>
    </message>
</context>
<context>
    <name>CheckCommand</name>
    <message>
        <source>In the stored plan: %1</source>
        <translation>У збереженому плані: %1</translation>
    </message>
    <message>
        <source>Plan again.</source>
        <translation>Сплануйте ще раз.</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n error(s).</source>
        <translation>
            <numerusform>%1 містить %n помилку.</numerusform>
            <numerusform>%1 містить %n помилки.</numerusform>
            <numerusform>%1 містить %n помилок.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 and its stored plan have no errors.</source>
        <translation>У %1 та його збереженому плані помилок немає.</translation>
    </message>
    <message>
        <source>%1 has no errors.</source>
        <translation>У %1 помилок немає.</translation>
    </message>
    <message>
        <source>List what is wrong with a project and its stored plan.</source>
        <translation>Перелічити помилки в проєкті та його збереженому плані.</translation>
    </message>
</context>
<context>
    <name>Colouring</name>
    <message>
        <source>No skill</source>
        <translation>Без навички</translation>
    </message>
    <message>
        <source>No feature</source>
        <translation>Без епіка</translation>
    </message>
    <message>
        <source>Skill</source>
        <translation>Навичка</translation>
    </message>
    <message>
        <source>Value per hour</source>
        <translation>Цінність за годину</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>Епік</translation>
    </message>
    <message>
        <source>under %1</source>
        <translation>менше за %1</translation>
    </message>
    <message>
        <source>%1 and more</source>
        <translation>%1 і більше</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>від %1 до %2</translation>
    </message>
    <message>
        <source>Critical chain</source>
        <translation>Критичний ланцюг</translation>
    </message>
    <message>
        <source>Critical</source>
        <translation>Критичне</translation>
    </message>
    <message>
        <source>Not critical</source>
        <translation>Не критичне</translation>
    </message>
</context>
<context>
    <name>CompareCommand</name>
    <message>
        <source>Name</source>
        <translation>Назва</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Пристрої</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Завдання</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Термін</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Початк.</translation>
    </message>
    <message>
        <source>DLS</source>
        <translation>ДЛП</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Віднош.</translation>
    </message>
    <message>
        <source>SA</source>
        <translation>АІВ</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Найкращий</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>Межа</translation>
    </message>
    <message>
        <source>SA against DLS: %1 ahead, %2 level, %3 behind. Ratios are to the start solution.</source>
        <translation>АІВ проти ДЛП: краще — %1, нарівні — %2, гірше — %3. Відношення взято до початкового розв’язку.</translation>
    </message>
    <message>
        <source>%1 of %2: %3</source>
        <translation>%1 з %2: %3</translation>
    </message>
    <message>
        <source>Stopped: the table holds only the files that were finished.</source>
        <translation>Зупинено: у таблиці лише ті файли, які опрацьовано до кінця.</translation>
    </message>
    <message>
        <source>Run DLS and SA, then “best” from the better of their plans: one row a file.</source>
        <translation>Запустити ДЛП і АІВ, а потім «best» із кращого з їхніх планів; по рядку на файл.</translation>
    </message>
    <message>
        <source>Its aim is to finish everything, so the methods are compared on what fits by the due date.</source>
        <translation>Мета проєкту — завершити все, тож методи порівнюються за тим, що вміщується до терміну.</translation>
    </message>
    <message>
        <source>The time limit cut DLS or SA short.</source>
        <translation>Ліміт часу перервав ДЛП або АІВ.</translation>
    </message>
    <message>
        <source>Give a longer --time-limit.</source>
        <translation>Задайте більший --time-limit.</translation>
    </message>
</context>
<context>
    <name>CompareExport</name>
    <message>
        <source>The search</source>
        <translation>Перебіг пошуку</translation>
    </message>
    <message>
        <source>SA over its seeds</source>
        <translation>АІВ з різними зернами</translation>
    </message>
    <message>
        <source>Load</source>
        <comment>noun</comment>
        <translation>Завантаження</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 проти %2</translation>
    </message>
    <message>
        <source>%1 is out of date: the project has changed.</source>
        <translation>План «%1» застарів: проєкт змінився.</translation>
    </message>
    <message>
        <source>%1 was stopped early.</source>
        <translation>Пошук «%1» зупинено достроково.</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Відмінності</translation>
    </message>
    <message numerus="yes">
        <source>The export as CSV lists the other %Ln task(s) too.</source>
        <translation>
            <numerusform>В експорті до CSV є ще %Ln завдання.</numerusform>
            <numerusform>В експорті до CSV є ще %Ln завдання.</numerusform>
            <numerusform>В експорті до CSV є ще %Ln завдань.</numerusform>
        </translation>
    </message>
    <message>
        <source>The paper’s experiment</source>
        <translation>Експеримент зі статті</translation>
    </message>
    <message>
        <source>Ratios to the start solution</source>
        <translation>Відношення до початкового розв’язку</translation>
    </message>
    <message>
        <source>Times in milliseconds</source>
        <translation>Час у мілісекундах</translation>
    </message>
</context>
<context>
    <name>CompareFindings</name>
    <message>
        <source>%1 %</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1&#xa0;с</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1&#xa0;мс</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 з %2</translation>
    </message>
    <message>
        <source>reached</source>
        <translation>досягнуто</translation>
    </message>
    <message>
        <source>Both plans are worth the same.</source>
        <translation>Цінність обох планів однакова.</translation>
    </message>
    <message>
        <source>%1 is ahead by %2.</source>
        <translation>%1 випереджає на %2.</translation>
    </message>
    <message>
        <source>%1 is ahead by %2 (%3).</source>
        <translation>%1 випереджає на %2 (%3).</translation>
    </message>
    <message>
        <source>Both give the same tasks to the same people.</source>
        <translation>Обидва дають ті самі завдання тим самим учасникам.</translation>
    </message>
    <message>
        <source>Both give the same tasks to the same devices.</source>
        <translation>Обидва дають ті самі завдання тим самим пристроям.</translation>
    </message>
    <message>
        <source>%1 only in %2</source>
        <comment>a number of tasks, and a plan&apos;s name</comment>
        <translation>лише в плані «%2»: %1</translation>
    </message>
    <message>
        <source>%1 with another person</source>
        <comment>a number of tasks</comment>
        <translation>в іншого учасника: %1</translation>
    </message>
    <message>
        <source>%1 on another device</source>
        <comment>a number of tasks</comment>
        <translation>на іншому пристрої: %1</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Цінність</translation>
    </message>
    <message>
        <source>The sum of the values of the planned tasks.</source>
        <translation>Сума цінностей запланованих завдань.</translation>
    </message>
    <message>
        <source>Ratio to the start</source>
        <translation>Відношення до початкового</translation>
    </message>
    <message>
        <source>The value divided by that of the start solution: the paper’s measure.</source>
        <translation>Цінність, поділена на цінність початкового розв’язку: міра зі статті.</translation>
    </message>
    <message>
        <source>Gap to the bound</source>
        <translation>Відстань до межі</translation>
    </message>
    <message>
        <source>No plan is worth more than the bound. This is how far below it the plan stays.</source>
        <translation>Цінність жодного плану не перевищує межі. Тут видно, наскільки план до неї не дотягує.</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Завдання</translation>
    </message>
    <message>
        <source>The tasks planned, of all that are not done.</source>
        <translation>Скільки завдань заплановано з усіх невиконаних.</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Завантаження</translation>
    </message>
    <message>
        <source>The share of all working time that the plan fills.</source>
        <translation>Частка всього робочого часу, яку заповнює план.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Час</translation>
    </message>
    <message>
        <source>How long the search took; for SA, all its runs.</source>
        <translation>Скільки тривав пошук; для АІВ — усі запуски разом.</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Завдання</translation>
    </message>
    <message>
        <source>Both plans end at %1.</source>
        <translation>Обидва плани завершуються %1.</translation>
    </message>
    <message>
        <source>%1 ends at %2, and %3 at %4.</source>
        <translation>%1 завершується %2, а %3 — %4.</translation>
    </message>
    <message>
        <source>%1 has everything, and %2 only what fits by the due date.</source>
        <translation>%1 містить усе, а %2 — лише те, що вміщується до терміну.</translation>
    </message>
    <message>
        <source>The methods are compared on what fits by the due date.</source>
        <translation>Методи порівнюються за тим, що вміщується до терміну.</translation>
    </message>
</context>
<context>
    <name>DateText</name>
    <message>
        <source>“%1” could be two dates. Write it as in %2.</source>
        <translation>«%1» може означати дві дати. Запишіть за зразком %2.</translation>
    </message>
    <message>
        <source>“%1” is not a date. Write it as in %2.</source>
        <translation>«%1» не є датою. Запишіть за зразком %2.</translation>
    </message>
</context>
<context>
    <name>Diagnostic</name>
    <message>
        <source>line %1</source>
        <translation>рядок %1</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>рядок %1</translation>
    </message>
    <message>
        <source>column “%1”</source>
        <translation>стовпець «%1»</translation>
    </message>
    <message numerus="yes">
        <source>And %n more message(s).</source>
        <translation>
            <numerusform>І ще %n повідомлення.</numerusform>
            <numerusform>І ще %n повідомлення.</numerusform>
            <numerusform>І ще %n повідомлень.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>DispatchText</name>
    <message>
        <source>The tasks came from %1, and not from %2.</source>
        <translation>Завдання надійшли з %1, а не з %2.</translation>
    </message>
    <message>
        <source>A plan can go back only to the tracker that knows its items.</source>
        <translation>План можна повернути лише до трекера, який знає його елементи.</translation>
    </message>
    <message>
        <source>No task is known to have come from %1.</source>
        <translation>Немає завдань, про які відомо, що вони надійшли з %1.</translation>
    </message>
    <message>
        <source>Update the project from an export of %1, which tells its items from your own tasks.</source>
        <translation>Оновіть проєкт з експорту %1: це відрізнить його елементи від ваших власних завдань.</translation>
    </message>
    <message>
        <source>Your own tasks are not sent: %1.</source>
        <translation>Ваші власні завдання не надсилаються: %1.</translation>
    </message>
    <message>
        <source>The tracker has these in the sprint, but the plan does not finish them. They stay as they are: %1.</source>
        <translation>У трекері ці елементи є у спринті, але план їх не завершує. Вони лишаються як є: %1.</translation>
    </message>
    <message>
        <source>These people have no names yet, so nothing is assigned to them: %1.</source>
        <translation>Ці учасники ще не мають імен, тому їм нічого не призначено: %1.</translation>
    </message>
    <message>
        <source>These people were in no export, so they are sent under their names here, which the tracker may not know: %1.</source>
        <translation>Цих учасників не було в жодному експорті, тому їх надіслано під іменами з проєкту, яких трекер може не знати: %1.</translation>
    </message>
    <message>
        <source>The plan finishes none of the tracker’s items.</source>
        <translation>План не завершує жодного елемента з трекера.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>немає</translation>
    </message>
    <message>
        <source>%1, due %2</source>
        <translation>%1, термін %2</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>від %1 до %2</translation>
    </message>
    <message>
        <source>Run this with sh. It goes on after an edit that fails, and then ends with the status 1.</source>
        <translation>Запустіть це через sh. Після невдалої зміни скрипт працює далі, а потім завершується з кодом 1.</translation>
    </message>
    <message>
        <source>The export had no accounts for its people. Map their names to users in Jira’s importer, or update from an export with the column “Assignee Id”.</source>
        <translation>В експорті не було облікових записів учасників. Зіставте їхні імена з користувачами в імпортері Jira або оновіть проєкт з експорту зі стовпцем «Assignee Id».</translation>
    </message>
    <message>
        <source>Jira knows a sprint by its number. Map the name to that in Jira’s importer, or give the number as the sprint.</source>
        <translation>Jira розпізнає спринт за номером. Зіставте назву з номером в імпортері Jira або вкажіть номер замість назви спринту.</translation>
    </message>
    <message>
        <source>The export had no column “Work Item Type”, which Azure DevOps needs. Update from one that has it.</source>
        <translation>В експорті не було стовпця «Work Item Type», потрібного для Azure DevOps. Оновіть проєкт з експорту, де він є.</translation>
    </message>
    <message>
        <source>Azure DevOps takes 1,000 items at a time, so split the file.</source>
        <translation>Azure DevOps приймає до 1000 елементів за раз, тому розділіть файл.</translation>
    </message>
    <message>
        <source>GitHub’s issues have no dates, so none are sent.</source>
        <translation>Задачі GitHub не мають дат, тому дати не надсилаються.</translation>
    </message>
    <message>
        <source>The export had no addresses, so run the script in a clone of the issues’ repository.</source>
        <translation>В експорті не було адрес, тому запустіть скрипт у клоні репозиторію цих задач.</translation>
    </message>
    <message>
        <source>The plan ends these after their due dates, which stay as they are: %1.</source>
        <translation>За планом ці завдання завершуються після своїх термінів, які лишаються без змін: %1.</translation>
    </message>
</context>
<context>
    <name>DropTool</name>
    <message>
        <source>Require %1</source>
        <translation>Зробити %1 обов’язковим</translation>
    </message>
    <message numerus="yes">
        <source>Require %n task(s)</source>
        <translation>
            <numerusform>Зробити %n завдання обов’язковим</numerusform>
            <numerusform>Зробити %n завдання обов’язковими</numerusform>
            <numerusform>Зробити %n завдань обов’язковими</numerusform>
        </translation>
    </message>
    <message>
        <source>It would take %1 %2</source>
        <translation>%1: тривало б %2</translation>
    </message>
    <message>
        <source>The plan finds its place. Hold Shift to pin it here.</source>
        <translation>Місце знайде план. Утримуйте Shift, щоб закріпити тут.</translation>
    </message>
</context>
<context>
    <name>Edits</name>
    <message numerus="yes">
        <source>Require %n task(s)</source>
        <translation>
            <numerusform>Зробити %n завдання обов’язковим</numerusform>
            <numerusform>Зробити %n завдання обов’язковими</numerusform>
            <numerusform>Зробити %n завдань обов’язковими</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Make %n task(s) optional</source>
        <translation>
            <numerusform>Зробити %n завдання необов’язковим</numerusform>
            <numerusform>Зробити %n завдання необов’язковими</numerusform>
            <numerusform>Зробити %n завдань необов’язковими</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Exclude %n task(s)</source>
        <translation>
            <numerusform>Виключити %n завдання</numerusform>
            <numerusform>Виключити %n завдання</numerusform>
            <numerusform>Виключити %n завдань</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Allow %n task(s)</source>
        <translation>
            <numerusform>Дозволити %n завдання</numerusform>
            <numerusform>Дозволити %n завдання</numerusform>
            <numerusform>Дозволити %n завдань</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Pin %n task(s)</source>
        <translation>
            <numerusform>Закріпити %n завдання</numerusform>
            <numerusform>Закріпити %n завдання</numerusform>
            <numerusform>Закріпити %n завдань</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Release %n task(s)</source>
        <translation>
            <numerusform>Зняти обмеження з %n завдання</numerusform>
            <numerusform>Зняти обмеження з %n завдань</numerusform>
            <numerusform>Зняти обмеження з %n завдань</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Mark %n task(s) as done</source>
        <translation>
            <numerusform>Позначити %n завдання як виконане</numerusform>
            <numerusform>Позначити %n завдання як виконані</numerusform>
            <numerusform>Позначити %n завдань як виконані</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Reopen %n task(s)</source>
        <translation>
            <numerusform>Знову відкрити %n завдання</numerusform>
            <numerusform>Знову відкрити %n завдання</numerusform>
            <numerusform>Знову відкрити %n завдань</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Set the progress of %n task(s)</source>
        <translation>
            <numerusform>Задати прогрес %n завдання</numerusform>
            <numerusform>Задати прогрес %n завдань</numerusform>
            <numerusform>Задати прогрес %n завдань</numerusform>
        </translation>
    </message>
    <message>
        <source>Change the due date</source>
        <translation>Змінити термін</translation>
    </message>
    <message>
        <source>Set today</source>
        <translation>Задати «сьогодні»</translation>
    </message>
    <message>
        <source>A milestone or a finished task takes nobody&apos;s time.</source>
        <translation>Віха чи виконане завдання не займає нічийого часу.</translation>
    </message>
    <message>
        <source>%1 lacks the skill “%2”, which %3 needs.</source>
        <translation>%1 не має навички «%2», якої потребує %3.</translation>
    </message>
    <message>
        <source>%1 cannot do %2, according to its durations.</source>
        <translation>%1 не може виконати %2, судячи з його тривалостей.</translation>
    </message>
    <message>
        <source>Busy times need a calendar.</source>
        <translation>Для зайнятого часу потрібен календар.</translation>
    </message>
    <message>
        <source>Add a busy time</source>
        <translation>Додати зайнятий час</translation>
    </message>
    <message>
        <source>Change a busy time</source>
        <translation>Змінити зайнятий час</translation>
    </message>
    <message>
        <source>Remove a busy time</source>
        <translation>Вилучити зайнятий час</translation>
    </message>
    <message>
        <source>Change what to plan for</source>
        <translation>Змінити мету планування</translation>
    </message>
</context>
<context>
    <name>EffortTool</name>
    <message>
        <source>Effort for %1: %2 (was %3)</source>
        <translation>Трудомісткість (%1): %2, було %3</translation>
    </message>
    <message>
        <source>Estimate: %1 (was %2)</source>
        <translation>Оцінка: %1, було %2</translation>
    </message>
    <message>
        <source>Takes %1 here, until %2</source>
        <translation>Тут триває %1, до %2</translation>
    </message>
    <message>
        <source>Change the effort</source>
        <translation>Змінити трудомісткість</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>Software sprint</source>
        <translation>Спринт розробки</translation>
    </message>
    <message>
        <source>Seven people, two weeks and far too much to do</source>
        <translation>Семеро людей, два тижні й забагато роботи</translation>
    </message>
    <message>
        <source>Machine shop</source>
        <translation>Механічний цех</translation>
    </message>
    <message>
        <source>Which orders to accept for one week</source>
        <translation>Які замовлення взяти на тиждень</translation>
    </message>
    <message>
        <source>Unrelated devices</source>
        <translation>Різні пристрої</translation>
    </message>
    <message>
        <source>A random case on which to compare the methods</source>
        <translation>Випадкова задача для порівняння методів</translation>
    </message>
</context>
<context>
    <name>ExperimentRows</name>
    <message>
        <source>Ratio</source>
        <translation>Віднош.</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Проєкт</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Пристрої</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Завдання</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Термін</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Початковий</translation>
    </message>
    <message>
        <source>DLS</source>
        <translation>ДЛП</translation>
    </message>
    <message>
        <source>SA</source>
        <translation>АІВ</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Найкращий</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>Межа</translation>
    </message>
    <message>
        <source>Here, DLS reaches %1 to %2 times the start. SA against DLS: %3 ahead, %4 level, %5 behind.</source>
        <translation>Тут відношення ДЛП до початкового розв’язку — від %1 до %2. АІВ проти ДЛП: краще — %3, нарівні — %4, гірше — %5.</translation>
    </message>
    <message>
        <source>In the paper, whose data is unpublished, DLS reaches %1 to %2 times the start. SA against DLS: 13 ahead, 1 level, 2 behind.</source>
        <translation>У статті, дані якої не опубліковано, відношення ДЛП до початкового розв’язку — від %1 до %2. АІВ проти ДЛП: краще — 13, нарівні — 1, гірше — 2.</translation>
    </message>
</context>
<context>
    <name>ExplainCommand</name>
    <message>
        <source>There is no task “%1”.</source>
        <translation>Завдання «%1» немає.</translation>
    </message>
    <message>
        <source>Several tasks are called “%1”.</source>
        <translation>Назву «%1» мають кілька завдань.</translation>
    </message>
    <message>
        <source>Give a task’s id.</source>
        <translation>Вкажіть ідентифікатор завдання.</translation>
    </message>
    <message>
        <source>It is done already.</source>
        <translation>Воно вже виконане.</translation>
    </message>
    <message>
        <source>It is in the plan, and is reached at %1.</source>
        <translation>Віха є в плані; час її досягнення — %1.</translation>
    </message>
    <message>
        <source>It is in the plan: %1 does it from %2 to %3.</source>
        <translation>Воно є в плані: його виконує %1 від %2 до %3.</translation>
    </message>
    <message>
        <source>%1 is left out. %2</source>
        <translation>%1 поза планом. %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>It would push out:</source>
        <translation>Воно витіснило б:</translation>
    </message>
    <message>
        <source>value %1</source>
        <translation>цінність %1</translation>
    </message>
    <message>
        <source>Say why a task is left out, and what forcing it in would cost.</source>
        <translation>Пояснити, чому завдання поза планом і скільки коштувало б додати його примусово.</translation>
    </message>
</context>
<context>
    <name>ExportCommand</name>
    <message>
        <source>The extension of “%1” names no format.</source>
        <translation>Розширення файлу «%1» не відповідає жодному формату.</translation>
    </message>
    <message>
        <source>Use one of these, as the extension or with --format: %1.</source>
        <translation>Вкажіть один із цих, як розширення або через --format: %1.</translation>
    </message>
    <message>
        <source>Nobody in the team is called “%1”.</source>
        <translation>У команді немає учасника на ім’я «%1».</translation>
    </message>
    <message>
        <source>The team is: %1.</source>
        <translation>Склад команди: %1.</translation>
    </message>
    <message>
        <source>--person is only for a calendar (ics).</source>
        <translation>--person діє лише для календаря (ics).</translation>
    </message>
    <message>
        <source>Write the plan to the file of -o, in the format of its extension.</source>
        <translation>Записати план до файлу з -o у форматі за його розширенням.</translation>
    </message>
    <message>
        <source>Instead of the extension: %1.</source>
        <translation>Замість розширення: %1.</translation>
    </message>
    <message>
        <source>For ics: only this person’s work.</source>
        <translation>Для ics: робота лише цього учасника.</translation>
    </message>
    <message>
        <source>For pdf: a4, a3, letter, legal or tabloid (as usual in your country).</source>
        <translation>Для pdf: a4, a3, letter, legal або tabloid (як заведено у вашій країні).</translation>
    </message>
    <message>
        <source>For pdf: upright pages.</source>
        <translation>Для pdf: книжкова орієнтація.</translation>
    </message>
    <message>
        <source>For pdf: spread the chart’s time over this many pages.</source>
        <translation>Для pdf: на скільки сторінок розтягнути час діаграми.</translation>
    </message>
    <message>
        <source>--to-sprint is only for jira, azure and github.</source>
        <translation>--to-sprint призначено лише для jira, azure і github.</translation>
    </message>
    <message>
        <source>For a tracker: its name for the plan’s sprint. Repeat it for later ones.</source>
        <translation>Для трекера: назва спринту плану в ньому. Повторіть для наступних спринтів.</translation>
    </message>
    <message>
        <source>For pdf, png and svg: the chart by person or by story (person).</source>
        <translation>Для pdf, png і svg: діаграма за учасниками (person) чи історіями (story); типово person.</translation>
    </message>
    <message>
        <source>With --rows story: a row for every task, however many there are.</source>
        <translation>З --rows story: рядок для кожного завдання, скільки б їх не було.</translation>
    </message>
</context>
<context>
    <name>ExportFormat</name>
    <message>
        <source>The project has no calendar, so the dates count from today, eight hours a working day.</source>
        <translation>У проєкті немає календаря, тому дати відлічено від сьогодні, по вісім годин на робочий день.</translation>
    </message>
    <message>
        <source>PDF report</source>
        <translation>Звіт PDF</translation>
    </message>
    <message>
        <source>Chart as PNG</source>
        <translation>Діаграма як PNG</translation>
    </message>
    <message>
        <source>Chart as SVG</source>
        <translation>Діаграма як SVG</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Книга Excel</translation>
    </message>
    <message>
        <source>Plan as CSV</source>
        <translation>План як CSV</translation>
    </message>
    <message>
        <source>Calendar (iCalendar)</source>
        <translation>Календар (iCalendar)</translation>
    </message>
    <message>
        <source>Microsoft Project XML</source>
        <translation>XML для Microsoft Project</translation>
    </message>
    <message>
        <source>Markdown summary</source>
        <translation>Підсумок у Markdown</translation>
    </message>
    <message>
        <source>Plan as JSON</source>
        <translation>План як JSON</translation>
    </message>
    <message>
        <source>Backlog as CSV</source>
        <translation>Беклог як CSV</translation>
    </message>
    <message>
        <source>Sprint review as PDF</source>
        <translation>Огляд спринту як PDF</translation>
    </message>
    <message>
        <source>CSV for Jira</source>
        <translation>CSV для Jira</translation>
    </message>
    <message>
        <source>CSV for Azure DevOps</source>
        <translation>CSV для Azure DevOps</translation>
    </message>
    <message>
        <source>Script for GitHub</source>
        <translation>Скрипт для GitHub</translation>
    </message>
</context>
<context>
    <name>FaultWording</name>
    <message>
        <source>%1 waits for the unknown task “%2”.</source>
        <translation>%1 чекає на невідоме завдання «%2».</translation>
    </message>
    <message>
        <source>Correct the id, or remove the link.</source>
        <translation>Виправте ідентифікатор або вилучіть зв’язок.</translation>
    </message>
    <message>
        <source>Enter 0 or more.</source>
        <translation>Введіть 0 або більше.</translation>
    </message>
    <message>
        <source>%1 is both required (or pinned) and excluded.</source>
        <translation>%1 водночас обов’язкове (або закріплене) і виключене.</translation>
    </message>
    <message>
        <source>Clear one of the two.</source>
        <translation>Зніміть одну з двох позначок.</translation>
    </message>
    <message>
        <source>%1 needs the skill “%2”, which nobody has.</source>
        <translation>%1 потребує навички «%2», якої ніхто не має.</translation>
    </message>
    <message>
        <source>%1 needs the skill “%2”, which no device has.</source>
        <translation>%1 потребує навички «%2», якої не має жоден пристрій.</translation>
    </message>
    <message>
        <source>Check its spelling, or add the skill.</source>
        <translation>Перевірте написання або додайте навичку.</translation>
    </message>
    <message>
        <source>The days off of %1 have no effect without a calendar.</source>
        <translation>%1: без календаря вихідні ні на що не впливають.</translation>
    </message>
    <message>
        <source>Give the project a start date.</source>
        <translation>Задайте дату початку проєкту.</translation>
    </message>
    <message>
        <source>Task number %1 has no id.</source>
        <translation>Завдання №&#xa0;%1 не має ідентифікатора.</translation>
    </message>
    <message>
        <source>Person number %1 has no id.</source>
        <translation>Учасник №&#xa0;%1 не має ідентифікатора.</translation>
    </message>
    <message>
        <source>Device number %1 has no id.</source>
        <translation>Пристрій №&#xa0;%1 не має ідентифікатора.</translation>
    </message>
    <message>
        <source>Give it one.</source>
        <translation>Задайте його.</translation>
    </message>
    <message>
        <source>The id “%1” is repeated: two tasks have it.</source>
        <translation>Ідентифікатор «%1» повторюється: його мають два завдання.</translation>
    </message>
    <message>
        <source>The id “%1” is repeated: two people have it.</source>
        <translation>Ідентифікатор «%1» повторюється: його мають два учасники.</translation>
    </message>
    <message>
        <source>The id “%1” is repeated: two devices have it.</source>
        <translation>Ідентифікатор «%1» повторюється: його мають два пристрої.</translation>
    </message>
    <message>
        <source>Give each an id of its own.</source>
        <translation>Дайте кожному власний ідентифікатор.</translation>
    </message>
    <message>
        <source>%1 has a duration for “%2”, which is an unknown id.</source>
        <translation>%1 має тривалість для «%2», але такого ідентифікатора немає.</translation>
    </message>
    <message>
        <source>%1 is pinned to “%2”, which is an unknown id.</source>
        <translation>%1 закріплене за «%2», але такого ідентифікатора немає.</translation>
    </message>
    <message>
        <source>%1 was started by “%2”, which is an unknown id.</source>
        <translation>%1 розпочато виконавцем «%2», але такого ідентифікатора немає.</translation>
    </message>
    <message>
        <source>Correct the id, or add the person to the team.</source>
        <translation>Виправте ідентифікатор або додайте учасника до команди.</translation>
    </message>
    <message>
        <source>Correct the id, or add the device.</source>
        <translation>Виправте ідентифікатор або додайте пристрій.</translation>
    </message>
    <message>
        <source>%1 waits for itself, which is a cycle.</source>
        <translation>%1 чекає саме на себе, а це цикл.</translation>
    </message>
    <message>
        <source>Remove the link.</source>
        <translation>Вилучіть зв’язок.</translation>
    </message>
    <message numerus="yes">
        <source>A cycle of %n task(s), each waiting for the next: %1.</source>
        <translation>
            <numerusform>Цикл із %n завдання, де кожне чекає на наступне: %1.</numerusform>
            <numerusform>Цикл із %n завдань, де кожне чекає на наступне: %1.</numerusform>
            <numerusform>Цикл із %n завдань, де кожне чекає на наступне: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Remove one of these links.</source>
        <translation>Вилучіть один із цих зв’язків.</translation>
    </message>
    <message>
        <source>%1 has a negative value.</source>
        <translation>%1 має від’ємну цінність.</translation>
    </message>
    <message>
        <source>%1 has a negative estimate.</source>
        <translation>%1 має від’ємну оцінку.</translation>
    </message>
    <message>
        <source>%1 has a negative duration for “%2”.</source>
        <translation>%1 має від’ємну тривалість для «%2».</translation>
    </message>
    <message>
        <source>%1 is pinned at a negative time, before the plan starts.</source>
        <translation>%1 закріплене на від’ємний час, до початку плану.</translation>
    </message>
    <message>
        <source>%1 has a negative “not before” time.</source>
        <translation>%1 має від’ємний час «не раніше».</translation>
    </message>
    <message>
        <source>%1 has a negative “finish by” time.</source>
        <translation>%1 має від’ємний час «завершити до».</translation>
    </message>
    <message>
        <source>“Today” is negative: it lies before the plan starts.</source>
        <translation>«Сьогодні» від’ємне: воно передує початку плану.</translation>
    </message>
    <message>
        <source>The due date is negative: it lies before the plan starts.</source>
        <translation>Термін від’ємний: він передує початку плану.</translation>
    </message>
    <message>
        <source>The hours per day are out of range.</source>
        <translation>Неприпустима кількість годин на день.</translation>
    </message>
    <message>
        <source>Enter more than 0 and up to 24.</source>
        <translation>Введіть більше за 0 і щонайбільше 24.</translation>
    </message>
    <message>
        <source>The calendar has no working days.</source>
        <translation>У календарі немає робочих днів.</translation>
    </message>
    <message>
        <source>Choose at least one day of the week.</source>
        <translation>Виберіть принаймні один день тижня.</translation>
    </message>
    <message>
        <source>The availability of %1 is out of range.</source>
        <translation>%1: неприпустима доступність.</translation>
    </message>
    <message>
        <source>Enter a share above 0 and up to 1 (100 %).</source>
        <translation>Введіть частку, більшу за 0 і щонайбільше 1 (100&#xa0;%).</translation>
    </message>
    <message>
        <source>The factor of %1 for the skill “%2” is out of range.</source>
        <translation>%1: неприпустимий коефіцієнт для навички «%2».</translation>
    </message>
    <message>
        <source>Enter a number above 0; 2 takes twice as long.</source>
        <translation>Введіть число, більше за 0; 2 означає вдвічі довше.</translation>
    </message>
    <message>
        <source>The progress of %1 is out of range.</source>
        <translation>%1 має неприпустимий прогрес.</translation>
    </message>
    <message>
        <source>Enter a share from 0 to below 1 (100 %), or mark the task as done.</source>
        <translation>Введіть частку від 0, меншу за 1 (100&#xa0;%), або позначте завдання як виконане.</translation>
    </message>
    <message>
        <source>The effort of %1 is not a finite number.</source>
        <translation>Трудомісткість завдання %1 не є скінченним числом.</translation>
    </message>
    <message>
        <source>Enter its hours.</source>
        <translation>Введіть її в годинах.</translation>
    </message>
    <message>
        <source>The value of %1 is above the limit of %2.</source>
        <translation>Цінність завдання %1 перевищує ліміт: %2.</translation>
    </message>
    <message>
        <source>Count value in a larger unit.</source>
        <translation>Рахуйте цінність у більших одиницях.</translation>
    </message>
    <message>
        <source>Split the project into smaller ones.</source>
        <translation>Розділіть проєкт на менші.</translation>
    </message>
    <message>
        <source>There are more tasks than the limit of %1.</source>
        <translation>Кількість завдань перевищує ліміт: %1.</translation>
    </message>
    <message>
        <source>There are more links than the limit of %1.</source>
        <translation>Кількість зв’язків перевищує ліміт: %1.</translation>
    </message>
    <message>
        <source>There are more people or devices than the limit of %1.</source>
        <translation>Кількість учасників або пристроїв перевищує ліміт: %1.</translation>
    </message>
    <message>
        <source>The due date is beyond the limit of %1 hours.</source>
        <translation>Термін перевищує ліміт: %1 год.</translation>
    </message>
    <message>
        <source>%1 is a part of the unknown task “%2”.</source>
        <translation>%1 є частиною невідомого завдання «%2».</translation>
    </message>
    <message>
        <source>Correct the id, or clear the parent.</source>
        <translation>Виправте ідентифікатор або очистьте поле батьківського завдання.</translation>
    </message>
    <message>
        <source>%1 has parts, and so can have no hours of its own.</source>
        <translation>%1 має частини, тому не може мати власних годин.</translation>
    </message>
    <message>
        <source>Move its hours into one more part.</source>
        <translation>Перенесіть його години в окрему частину.</translation>
    </message>
    <message>
        <source>%1 is linked to the start of “%2”, which has parts and so only a finish.</source>
        <translation>%1 зв’язане з початком завдання «%2», яке має частини, а отже лише завершення.</translation>
    </message>
    <message>
        <source>Link it to that task’s finish, or to the start of one of its parts.</source>
        <translation>Зв’яжіть його із завершенням того завдання або з початком однієї з його частин.</translation>
    </message>
    <message>
        <source>A cycle of parents, each task a part of the next: %1.</source>
        <translation>Цикл батьківських завдань, де кожне є частиною наступного: %1.</translation>
    </message>
    <message>
        <source>Clear the parent of one of them.</source>
        <translation>Очистьте поле батьківського завдання в одному з них.</translation>
    </message>
    <message>
        <source>The length of a sprint is out of range.</source>
        <translation>Тривалість спринту поза допустимими межами.</translation>
    </message>
    <message>
        <source>Enter from 1 to %1 weeks.</source>
        <translation>Введіть кількість тижнів від 1 до %1.</translation>
    </message>
    <message>
        <source>A busy time of the team does not end after it begins.</source>
        <translation>Зайнятий час команди закінчується не пізніше, ніж починається.</translation>
    </message>
    <message>
        <source>A busy time of %1 does not end after it begins.</source>
        <translation>%1: зайнятий час закінчується не пізніше, ніж починається.</translation>
    </message>
    <message>
        <source>Enter two times of one day, such as 13:00 and 17:00.</source>
        <translation>Введіть два моменти одного дня, як-от 13:00 і 17:00.</translation>
    </message>
    <message>
        <source>The lag of %1 after “%2” is out of range.</source>
        <translation>Затримка %1 після «%2» поза допустимими межами.</translation>
    </message>
    <message>
        <source>Enter up to %1 hours, either way.</source>
        <translation>Введіть до %1 год у будь-який бік.</translation>
    </message>
    <message>
        <source>The spread of the estimates is out of range.</source>
        <translation>Розкид оцінок поза допустимими межами.</translation>
    </message>
    <message>
        <source>The spread of %1 is out of range.</source>
        <translation>Розкид для %1 поза допустимими межами.</translation>
    </message>
    <message>
        <source>Enter a share from 0 to %1, such as 0.25.</source>
        <translation>Введіть частку від 0 до %1, як-от 0.25.</translation>
    </message>
    <message>
        <source>A recorded ratio of actual to estimated hours is out of range.</source>
        <translation>Записане відношення фактичних годин до оцінки поза допустимими межами.</translation>
    </message>
    <message>
        <source>Enter numbers above 0; 2 took twice as long.</source>
        <translation>Введіть числа, більші за 0; 2 означає «вдвічі довше».</translation>
    </message>
    <message>
        <source>%1 has a negative cost of being late.</source>
        <translation>%1 має від’ємну ціну запізнення.</translation>
    </message>
    <message>
        <source>The cost of being late of %1 is above the limit of %2.</source>
        <translation>Ціна запізнення %1 перевищує ліміт %2.</translation>
    </message>
    <message>
        <source>No plan was found that finishes everything within the limit of %1 hours.</source>
        <translation>Не знайдено плану, що завершує все в межах ліміту %1 год.</translation>
    </message>
</context>
<context>
    <name>Fields</name>
    <message>
        <source>%1 stands where an object is expected.</source>
        <translation>На місці об’єкта стоїть %1.</translation>
    </message>
    <message>
        <source>Write its keys and values in curly brackets.</source>
        <translation>Запишіть його ключі та значення у фігурних дужках.</translation>
    </message>
    <message>
        <source>%1: the key “%2” is missing or empty.</source>
        <translation>%1: ключ «%2» відсутній або порожній.</translation>
    </message>
    <message>
        <source>Add it.</source>
        <translation>Додайте його.</translation>
    </message>
    <message>
        <source>Write a list in square brackets.</source>
        <translation>Запишіть список у квадратних дужках.</translation>
    </message>
    <message>
        <source>Write a text in double quotes.</source>
        <translation>Запишіть текст у подвійних лапках.</translation>
    </message>
    <message>
        <source>Write true or false.</source>
        <translation>Запишіть true або false.</translation>
    </message>
    <message>
        <source>%1: “%2” is rounded to two decimals, here and wherever it has more.</source>
        <translation>%1: «%2» округлено до двох знаків після коми, тут і всюди, де їх більше.</translation>
    </message>
    <message>
        <source>Write days of the week as &quot;mon&quot; to &quot;sun&quot;.</source>
        <translation>Записуйте дні тижня як &quot;mon&quot; … &quot;sun&quot;.</translation>
    </message>
    <message>
        <source>%1: the key “%2” is unknown, and has no effect.</source>
        <translation>%1: ключ «%2» невідомий і ні на що не впливає.</translation>
    </message>
    <message>
        <source>Check its spelling.</source>
        <translation>Перевірте його написання.</translation>
    </message>
    <message>
        <source>Write a number such as 8 or 2.5, without a separator of thousands.</source>
        <translation>Запишіть число, як-от 8 або 2.5, без роздільника тисяч.</translation>
    </message>
    <message>
        <source>Its day and month are ambiguous: write the year first, as in 2027-01-31.</source>
        <translation>Незрозуміло, де день, а де місяць: почніть з року, як у 2027-01-31.</translation>
    </message>
    <message>
        <source>Write a date such as &quot;2027-01-31&quot;.</source>
        <translation>Запишіть дату, як-от &quot;2027-01-31&quot;.</translation>
    </message>
    <message>
        <source>%1: “%2” cannot be %3.</source>
        <translation>%1: «%2» не може бути %3.</translation>
    </message>
    <message>
        <source>%1: the key “%2” is there twice, with different values.</source>
        <translation>%1: ключ «%2» задано двічі з різними значеннями.</translation>
    </message>
    <message>
        <source>Remove one.</source>
        <translation>Вилучіть один.</translation>
    </message>
    <message>
        <source>Write one of %1.</source>
        <translation>Запишіть одне з: %1.</translation>
    </message>
    <message>
        <source>Write a whole number.</source>
        <translation>Запишіть ціле число.</translation>
    </message>
    <message>
        <source>Write a time of day such as &quot;13:30&quot;.</source>
        <translation>Запишіть час доби, як-от &quot;13:30&quot;.</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>The file cannot be written: %1.</source>
        <translation>Не вдалося записати файл: %1.</translation>
    </message>
    <message>
        <source>Check that the disk has room and that you may write there, or choose another folder.</source>
        <translation>Перевірте, чи є місце на диску і чи маєте ви право на запис, або виберіть іншу теку.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Такого файлу немає.</translation>
    </message>
    <message>
        <source>Check its name and folder.</source>
        <translation>Перевірте його назву й теку.</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>Це тека, а не файл.</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>Розмір файлу перевищує ліміт: %1 МБ.</translation>
    </message>
    <message>
        <source>Split it, or export fewer rows or columns.</source>
        <translation>Розділіть його або експортуйте менше рядків чи стовпців.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Не вдалося прочитати файл: %1.</translation>
    </message>
    <message>
        <source>Give a file name.</source>
        <translation>Вкажіть назву файлу.</translation>
    </message>
    <message>
        <source>The file cannot be written: its folder does not exist.</source>
        <translation>Не вдалося записати файл: такої теки немає.</translation>
    </message>
    <message>
        <source>Create the folder, or choose another.</source>
        <translation>Створіть теку або виберіть іншу.</translation>
    </message>
    <message>
        <source>The file cannot be written: its name is too long.</source>
        <translation>Не вдається записати файл: його назва задовга.</translation>
    </message>
    <message>
        <source>Choose a name of at most %1 bytes.</source>
        <translation>Виберіть назву, не довшу за %1 байтів.</translation>
    </message>
</context>
<context>
    <name>GanttCommands</name>
    <message>
        <source>No lane above can take it.</source>
        <translation>Жодна доріжка вище не може його взяти.</translation>
    </message>
    <message>
        <source>No lane below can take it.</source>
        <translation>Жодна доріжка нижче не може його взяти.</translation>
    </message>
    <message>
        <source>Change the effort</source>
        <translation>Змінити трудомісткість</translation>
    </message>
    <message>
        <source>Which task must be finished before %1?</source>
        <translation>Яке завдання треба завершити перед %1?</translation>
    </message>
    <message>
        <source>No task is left out.</source>
        <translation>Поза планом немає жодного завдання.</translation>
    </message>
    <message>
        <source>Which task must be in the plan?</source>
        <translation>Яке завдання має бути в плані?</translation>
    </message>
    <message>
        <source>Partly done</source>
        <translation>Частково виконане</translation>
    </message>
    <message>
        <source>Per cent of the effort already spent:</source>
        <translation>Який відсоток роботи вже виконано:</translation>
    </message>
</context>
<context>
    <name>GanttPainter</name>
    <message>
        <source>off</source>
        <translation>вих.</translation>
    </message>
    <message>
        <source>busy</source>
        <translation>зайнято</translation>
    </message>
</context>
<context>
    <name>GenerateCommand</name>
    <message>
        <source>The file would be larger than the limit of %1 MB.</source>
        <translation>Розмір файлу перевищив би ліміт: %1 МБ.</translation>
    </message>
    <message>
        <source>Ask for fewer devices or tasks.</source>
        <translation>Задайте менше пристроїв або завдань.</translation>
    </message>
    <message>
        <source>Write a random project of the paper’s kind.</source>
        <translation>Створити випадковий проєкт, як у статті.</translation>
    </message>
    <message>
        <source>How many devices (needed).</source>
        <translation>Кількість пристроїв (обов’язково).</translation>
    </message>
    <message>
        <source>How many tasks (needed).</source>
        <translation>Кількість завдань (обов’язково).</translation>
    </message>
    <message>
        <source>The due date, as a number (needed).</source>
        <translation>Термін, числом (обов’язково).</translation>
    </message>
    <message>
        <source>The same seed gives the same project (1).</source>
        <translation>Те саме зерно дає той самий проєкт (1).</translation>
    </message>
</context>
<context>
    <name>ImportCommand</name>
    <message>
        <source>Turn a backlog into a .timebox project, or a project into a CSV backlog.</source>
        <translation>Перетворити беклог на проєкт .timebox або проєкт на беклог CSV.</translation>
    </message>
</context>
<context>
    <name>ImportText</name>
    <message>
        <source>The file names nobody to do the work, so the plan will be empty.</source>
        <translation>У файлі немає виконавців, тому план буде порожнім.</translation>
    </message>
    <message>
        <source>Give --team with a number of people or their names.</source>
        <translation>Вкажіть --team з кількістю учасників або їхніми іменами.</translation>
    </message>
    <message>
        <source>Give the team.</source>
        <translation>Задайте команду.</translation>
    </message>
    <message>
        <source>To assume one, give --default-estimate HOURS.</source>
        <translation>Щоб припустити оцінку, вкажіть --default-estimate ГОДИНИ.</translation>
    </message>
    <message>
        <source>To assume one, give a default estimate.</source>
        <translation>Щоб припустити оцінку, задайте типову.</translation>
    </message>
    <message>
        <source>The links form a cycle: %1.</source>
        <translation>Зв’язки утворюють цикл: %1.</translation>
    </message>
    <message>
        <source>Remove one of them before planning.</source>
        <translation>Вилучіть один із них перед плануванням.</translation>
    </message>
    <message>
        <source>There is nothing to import: the file has no rows.</source>
        <translation>Немає чого імпортувати: у файлі немає рядків.</translation>
    </message>
    <message>
        <source>A backlog has a header, such as id, name, value, estimate, and a row for each task.</source>
        <translation>Беклог має заголовок, як-от id, name, value, estimate, і по рядку на завдання.</translation>
    </message>
    <message>
        <source>There is nothing to import: no row below the header holds a task.</source>
        <translation>Немає чого імпортувати: під заголовком немає жодного рядка із завданням.</translation>
    </message>
    <message>
        <source>Check the export&apos;s filter, or add a row for each task.</source>
        <translation>Перевірте фільтр експорту або додайте по рядку на завдання.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«%1» не є числом.</translation>
    </message>
    <message>
        <source>Write one such as 8 or 2.5.</source>
        <translation>Запишіть число, як-от 8 або 2,5.</translation>
    </message>
    <message>
        <source>“%1” is negative.</source>
        <translation>Число «%1» від’ємне.</translation>
    </message>
    <message>
        <source>Write 0 or more.</source>
        <translation>Запишіть 0 або більше.</translation>
    </message>
    <message>
        <source>“%1” is beyond the limit of a billion.</source>
        <translation>«%1» перевищує ліміт в один мільярд.</translation>
    </message>
    <message>
        <source>Use a smaller scale.</source>
        <translation>Візьміть меншу шкалу.</translation>
    </message>
    <message>
        <source>“%1” is not a unit of time.</source>
        <translation>«%1» не є одиницею часу.</translation>
    </message>
    <message>
        <source>Write one such as hours or days.</source>
        <translation>Запишіть, наприклад, «години» або «дні».</translation>
    </message>
    <message>
        <source>“%1” is not a length of time.</source>
        <translation>«%1» не є тривалістю.</translation>
    </message>
    <message>
        <source>Write hours, or a time such as 90m, 1.5d or 2w.</source>
        <translation>Запишіть години або час, як-от 90 хв, 1,5 дн чи 2 тиж.</translation>
    </message>
    <message>
        <source>“%1” is more than the whole.</source>
        <translation>«%1» — це більше за ціле.</translation>
    </message>
    <message>
        <source>Write a progress from 0 to 100 %.</source>
        <translation>Запишіть прогрес від 0 до 100&#xa0;%.</translation>
    </message>
    <message>
        <source>The date “%1” is ambiguous: the day or the month may come first.</source>
        <translation>Дата «%1» неоднозначна: першим може бути і день, і місяць.</translation>
    </message>
    <message>
        <source>Give --date-order dmy or mdy.</source>
        <translation>Вкажіть --date-order dmy або mdy.</translation>
    </message>
    <message>
        <source>Say which comes first.</source>
        <translation>Вкажіть, що стоїть першим.</translation>
    </message>
    <message>
        <source>“%1” is not a date.</source>
        <translation>«%1» не є датою.</translation>
    </message>
    <message>
        <source>Write one such as 2027-01-15.</source>
        <translation>Запишіть дату, як-от 2027-01-15.</translation>
    </message>
    <message>
        <source>“%1” is neither yes nor no.</source>
        <translation>«%1» не означає ні «так», ні «ні».</translation>
    </message>
    <message>
        <source>Write yes, or leave it empty.</source>
        <translation>Запишіть «так» або лишіть клітинку порожньою.</translation>
    </message>
    <message>
        <source>“%1” is ambiguous: its mark may begin the decimals or set the thousands apart.</source>
        <translation>Число «%1» неоднозначне: його знак може відділяти і дробову частину, і тисячі.</translation>
    </message>
    <message>
        <source>Give --decimal-mark point or comma.</source>
        <translation>Вкажіть --decimal-mark point або comma.</translation>
    </message>
    <message>
        <source>Say which is the decimal mark.</source>
        <translation>Вкажіть десятковий роздільник.</translation>
    </message>
    <message>
        <source>The estimate is the sum of these columns: %1.</source>
        <translation>Оцінка — це сума таких стовпців: %1.</translation>
    </message>
    <message>
        <source>To leave one out, give --column ignore=HEADER.</source>
        <translation>Щоб не враховувати котрийсь, вкажіть --column ignore=ЗАГОЛОВОК.</translation>
    </message>
    <message>
        <source>These columns are read as hours on a person or device each: %1.</source>
        <translation>Кожен із цих стовпців прочитано як години окремого учасника чи пристрою: %1.</translation>
    </message>
    <message>
        <source>For one that is not, give --column ignore=HEADER.</source>
        <translation>Для стовпця, де це не так, вкажіть --column ignore=ЗАГОЛОВОК.</translation>
    </message>
    <message>
        <source>Going by its cells, this column is read as “%1”.</source>
        <translation>З огляду на клітинки цей стовпець прочитано як «%1».</translation>
    </message>
    <message>
        <source>If that is wrong, give --column %1=HEADER.</source>
        <translation>Якщо це не так, вкажіть --column %1=ЗАГОЛОВОК.</translation>
    </message>
    <message>
        <source>The project has no calendar, so its due date cannot be a date.</source>
        <translation>У проєкті немає календаря, тому його термін не може бути датою.</translation>
    </message>
    <message>
        <source>Give --due in hours, or give --start too.</source>
        <translation>Вкажіть --due у годинах або додайте --start.</translation>
    </message>
    <message>
        <source>“%1” is not a due date.</source>
        <translation>«%1» не є терміном.</translation>
    </message>
    <message>
        <source>Give hours, a time such as 10d or 2w, or a date such as 2027-01-15.</source>
        <translation>Вкажіть години, час (як-от 10d чи 2w) або дату (як-от 2027-01-15).</translation>
    </message>
    <message>
        <source>The due date is before the start, %1, so nothing can be planned.</source>
        <translation>Термін передує початку (%1), тому нічого не можна спланувати.</translation>
    </message>
    <message>
        <source>Give a later --due or an earlier --start.</source>
        <translation>Вкажіть пізніший --due або раніший --start.</translation>
    </message>
    <message>
        <source>Person %1</source>
        <translation>Учасник %1</translation>
    </message>
    <message>
        <source>These assignees are not in the team, so anyone may do their tasks: %1.</source>
        <translation>Цих виконавців немає в команді, тому їхні завдання може виконати будь-хто: %1.</translation>
    </message>
    <message>
        <source>A spreadsheet has rounded the ids, so the tasks are numbered instead.</source>
        <translation>Електронна таблиця округлила ідентифікатори, тому завдання натомість пронумеровано.</translation>
    </message>
    <message>
        <source>To keep the ids, import the export as it was downloaded.</source>
        <translation>Щоб зберегти ідентифікатори, імпортуйте файл таким, яким його завантажено.</translation>
    </message>
    <message>
        <source>The estimates are assumed: the working days from “%1” to “%2”, at full time.</source>
        <translation>Оцінки припущено: це робочі дні від «%1» до «%2» за повної зайнятості.</translation>
    </message>
    <message>
        <source>The row has more cells than the header, so some may have slipped.</source>
        <translation>У рядку більше клітинок, ніж у заголовку, тож деякі могли зсунутися.</translation>
    </message>
    <message>
        <source>Put quotation marks around any cell that holds the separator.</source>
        <translation>Візьміть у лапки кожну клітинку, що містить роздільник.</translation>
    </message>
    <message>
        <source>The last row is shorter than the header: the file may be cut off.</source>
        <translation>Останній рядок коротший за заголовок: можливо, файл обрізано.</translation>
    </message>
    <message>
        <source>For an earlier start, give --start.</source>
        <translation>Для ранішого початку вкажіть --start.</translation>
    </message>
    <message>
        <source>The table seems to have no header, so its columns are called A, B and so on.</source>
        <translation>Схоже, таблиця не має заголовка, тому її стовпці названо A, B і так далі.</translation>
    </message>
    <message>
        <source>The column is not read, since cells such as “%1” do not suit “%2”.</source>
        <translation>Стовпець не прочитано, бо такі клітинки, як «%1», не підходять для поля «%2».</translation>
    </message>
    <message>
        <source>There is no column “%1”.</source>
        <translation>Стовпця «%1» немає.</translation>
    </message>
    <message>
        <source>The columns are: %1.</source>
        <translation>Є такі стовпці: %1.</translation>
    </message>
    <message>
        <source>Going by its header, this column is read as “%1”.</source>
        <translation>З огляду на заголовок цей стовпець прочитано як «%1».</translation>
    </message>
    <message>
        <source>If that is wrong, give --column ignore=HEADER.</source>
        <translation>Якщо це не так, вкажіть --column ignore=ЗАГОЛОВОК.</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Таблиця</translation>
    </message>
    <message>
        <source>This does not look like a backlog: no column holds the tasks&apos; names. The columns are: %1.</source>
        <translation>Це не схоже на беклог: жоден стовпець не містить назв завдань. Є такі стовпці: %1.</translation>
    </message>
    <message>
        <source>Head one “Name”, or give --column name=HEADER.</source>
        <translation>Дайте одному з них заголовок «Назва» або вкажіть --column name=ЗАГОЛОВОК.</translation>
    </message>
    <message>
        <source>Say which column holds the names.</source>
        <translation>Вкажіть, у якому стовпці назви.</translation>
    </message>
    <message>
        <source>These links are not read, since the file does not say which end waits.</source>
        <translation>Ці зв’язки не прочитано, бо з файлу не видно, яке завдання чекає.</translation>
    </message>
    <message>
        <source>If they order the work, give --column after=HEADER or blocks=HEADER.</source>
        <translation>Якщо вони задають порядок роботи, вкажіть --column after=ЗАГОЛОВОК або blocks=ЗАГОЛОВОК.</translation>
    </message>
    <message>
        <source>If they order the work, read the column as “Waits for” or “Blocks”.</source>
        <translation>Якщо вони задають порядок роботи, читайте стовпець як «Чекає на» або «Блокує».</translation>
    </message>
    <message>
        <source>These statuses count as still to do: %1.</source>
        <translation>Із цими статусами завдання вважаються невиконаними: %1.</translation>
    </message>
    <message>
        <source>To name those that mean done, give --done-status for each.</source>
        <translation>Для кожного статусу, що означає «виконано», вкажіть --done-status.</translation>
    </message>
    <message>
        <source>Tick those that mean done under Statuses.</source>
        <translation>На вкладці «Статуси» позначте ті, що означають «виконано».</translation>
    </message>
    <message>
        <source>If that is wrong, write the unit in the cells.</source>
        <translation>Якщо це не так, запишіть одиницю в клітинках.</translation>
    </message>
    <message>
        <source>The numbers are too large for hours, and are read as seconds.</source>
        <translation>Числа завеликі для годин, тому їх прочитано як секунди.</translation>
    </message>
    <message>
        <source>The numbers are too small for seconds, and are read as hours.</source>
        <translation>Числа замалі для секунд, тому їх прочитано як години.</translation>
    </message>
    <message>
        <source>“%1” is not a known unit of time, so bare numbers are read as hours.</source>
        <translation>Одиниця часу «%1» невідома, тому числа без одиниці прочитано як години.</translation>
    </message>
    <message>
        <source>The lowest number is read as the highest priority.</source>
        <translation>Найменше число прочитано як найвищий пріоритет.</translation>
    </message>
    <message>
        <source>If a larger number is better, give --column value=HEADER.</source>
        <translation>Якщо більше число краще, вкажіть --column value=ЗАГОЛОВОК.</translation>
    </message>
    <message>
        <source>If a larger number is better, read the column as “Value”.</source>
        <translation>Якщо більше число краще, читайте стовпець як «Цінність».</translation>
    </message>
    <message>
        <source>All tasks have the same value, so the plan will favour small ones.</source>
        <translation>Усі завдання мають однакову цінність, тому план надасть перевагу малим.</translation>
    </message>
    <message>
        <source>Add a value column, or give --value-from order or priority-size.</source>
        <translation>Додайте стовпець цінності або вкажіть --value-from order чи priority-size.</translation>
    </message>
    <message>
        <source>Choose another source of value, or set the values afterwards.</source>
        <translation>Виберіть інше джерело цінності або задайте її згодом.</translation>
    </message>
    <message>
        <source>The file has no values, so they come from the priorities: %1 from lowest to highest.</source>
        <translation>У файлі немає цінностей, тому їх узято з пріоритетів: %1 від найнижчого до найвищого.</translation>
    </message>
    <message>
        <source>To change that, give --value-from or --priority-values.</source>
        <translation>Щоб це змінити, вкажіть --value-from або --priority-values.</translation>
    </message>
    <message>
        <source>No column holds values.</source>
        <translation>Жоден стовпець не містить цінностей.</translation>
    </message>
    <message>
        <source>Give --column value=HEADER, or another --value-from.</source>
        <translation>Вкажіть --column value=ЗАГОЛОВОК або інше --value-from.</translation>
    </message>
    <message>
        <source>Read a column as “Value”, or choose another source of value.</source>
        <translation>Читайте якийсь стовпець як «Цінність» або виберіть інше джерело цінності.</translation>
    </message>
    <message>
        <source>Give a name such as UTF-8, UTF-16 or Windows-1252.</source>
        <translation>Вкажіть назву, як-от UTF-8, UTF-16 або Windows-1251.</translation>
    </message>
    <message>
        <source>--%1 cannot be “%2”.</source>
        <translation>--%1 не може бути «%2».</translation>
    </message>
    <message>
        <source>Give one of: %1.</source>
        <translation>Вкажіть одне з: %1.</translation>
    </message>
    <message>
        <source>Give a time above 0, such as 4, 90m or 1.5d.</source>
        <translation>Вкажіть час, більший за 0, як-от 4, 90m або 1.5d.</translation>
    </message>
    <message>
        <source>The date is ambiguous: write it as YYYY-MM-DD, or give --date-order dmy or mdy.</source>
        <translation>Дата неоднозначна: запишіть її як РРРР-ММ-ДД або вкажіть --date-order dmy чи mdy.</translation>
    </message>
    <message>
        <source>Give a date such as 2027-01-04.</source>
        <translation>Вкажіть дату, як-от 2027-01-04.</translation>
    </message>
    <message>
        <source>Give a number of people, or their names with commas between them.</source>
        <translation>Вкажіть кількість учасників або їхні імена через кому.</translation>
    </message>
    <message>
        <source>Give five values from lowest to highest, such as 1,2,3,5,8, and optionally a sixth for tasks without a priority.</source>
        <translation>Вкажіть п’ять цінностей від найнижчої до найвищої, як-от 1,2,3,5,8, і за бажання шосту для завдань без пріоритету.</translation>
    </message>
    <message>
        <source>Give FIELD=HEADER, where FIELD is one of: %1.</source>
        <translation>Вкажіть ПОЛЕ=ЗАГОЛОВОК, де ПОЛЕ — одне з: %1.</translation>
    </message>
    <message>
        <source>The due date: hours, 10d, 2w or a date (two weeks).</source>
        <translation>Термін: години, 10d, 2w або дата (два тижні).</translation>
    </message>
    <message>
        <source>The first day (today).</source>
        <translation>Перший день (сьогодні).</translation>
    </message>
    <message>
        <source>A number of people, or names such as &quot;Ann,Bo&quot; (the file&apos;s people).</source>
        <translation>Кількість учасників або імена, як-от &quot;Анна,Богдан&quot; (учасники з файлу).</translation>
    </message>
    <message>
        <source>Hours for each story point (4).</source>
        <translation>Годин на один бал, story point (4).</translation>
    </message>
    <message>
        <source>Hours for a task that has no estimate.</source>
        <translation>Години для завдання без оцінки.</translation>
    </message>
    <message>
        <source>Let anyone do a task, not only its assignee.</source>
        <translation>Дозволити виконувати завдання будь-кому, а не лише його виконавцю.</translation>
    </message>
    <message>
        <source>Where values come from: column, priority, priority-size or order (the value column, or else the priority).</source>
        <translation>Джерело цінності: column, priority, priority-size або order (стовпець цінності, а без нього — пріоритет).</translation>
    </message>
    <message>
        <source>The values of the priorities, lowest first (1,2,3,5,8).</source>
        <translation>Цінності пріоритетів, від найнижчого (1,2,3,5,8).</translation>
    </message>
    <message>
        <source>Read a field from this column, such as estimate=Effort. May be repeated.</source>
        <translation>Читати поле з цього стовпця, як-от estimate=Effort. Можна повторювати.</translation>
    </message>
    <message>
        <source>A status that means done, instead of the usual ones. May be repeated.</source>
        <translation>Статус, що означає «виконано», замість звичних. Можна повторювати.</translation>
    </message>
    <message>
        <source>The file&apos;s encoding, such as Windows-1251 (recognised).</source>
        <translation>Кодування файлу, як-от Windows-1251 (розпізнається).</translation>
    </message>
    <message>
        <source>The sheet of a workbook (the one most like a backlog).</source>
        <translation>Аркуш книги (найбільш схожий на беклог).</translation>
    </message>
    <message>
        <source>How to read 03/04/2027: dmy or mdy.</source>
        <translation>Як читати 03/04/2027: dmy або mdy.</translation>
    </message>
    <message>
        <source>How to read 1,234: with a decimal point or comma.</source>
        <translation>Як читати 1,234: з десятковою крапкою (point) чи комою (comma).</translation>
    </message>
    <message>
        <source>Leave a cell that cannot be read empty, with a warning.</source>
        <translation>Лишати порожньою, з попередженням, клітинку, яку не вдалося прочитати.</translation>
    </message>
    <message>
        <source>The file has too many faults to be a backlog.</source>
        <translation>У файлі забагато помилок, щоб це був беклог.</translation>
    </message>
    <message>
        <source>To leave such cells empty, give --skip-bad-cells.</source>
        <translation>Щоб лишати такі клітинки порожніми, вкажіть --skip-bad-cells.</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>Розмір файлу перевищує ліміт: %1 МБ.</translation>
    </message>
    <message>
        <source>This is an XLS or MPP file, or a workbook with a password.</source>
        <translation>Це файл XLS чи MPP або книга з паролем.</translation>
    </message>
    <message>
        <source>Save a workbook as XLSX or CSV without a password, and a project as XML.</source>
        <translation>Збережіть книгу як XLSX або CSV без пароля, а проєкт — як XML.</translation>
    </message>
    <message>
        <source>This is a PDF, which holds no table that can be read.</source>
        <translation>Це PDF, у якому немає таблиці, придатної для читання.</translation>
    </message>
    <message>
        <source>Export the backlog as CSV or XLSX.</source>
        <translation>Експортуйте беклог як CSV або XLSX.</translation>
    </message>
    <message>
        <source>Timebox project</source>
        <translation>Проєкт Timebox</translation>
    </message>
    <message>
        <source>There is not enough memory to read the file.</source>
        <translation>Бракує пам’яті, щоб прочитати файл.</translation>
    </message>
    <message>
        <source>Export fewer rows or columns.</source>
        <translation>Експортуйте менше рядків або стовпців.</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than the limit of %1 MB.</source>
        <translation>Розмір розпакованої книги перевищує ліміт: %1 МБ.</translation>
    </message>
    <message>
        <source>Save the backlog&apos;s sheet alone, or as CSV.</source>
        <translation>Збережіть аркуш із беклогом окремо або як CSV.</translation>
    </message>
    <message>
        <source>The workbook is damaged or cut off.</source>
        <translation>Книгу пошкоджено або обрізано.</translation>
    </message>
    <message>
        <source>Save it again.</source>
        <translation>Збережіть її ще раз.</translation>
    </message>
    <message>
        <source>If letters look wrong, give --encoding.</source>
        <translation>Якщо літери спотворено, вкажіть --encoding.</translation>
    </message>
    <message>
        <source>If letters look wrong, choose another encoding.</source>
        <translation>Якщо літери спотворено, виберіть інше кодування.</translation>
    </message>
    <message>
        <source>The file is damaged, or it is neither text nor a workbook.</source>
        <translation>Файл пошкоджено, або це не текст і не книга.</translation>
    </message>
    <message>
        <source>Timebox reads its own projects, CSV, TSV, XLSX, and the JSON or XML of some trackers.</source>
        <translation>Timebox читає власні проєкти, CSV, TSV, XLSX, а також JSON або XML деяких трекерів.</translation>
    </message>
    <message>
        <source>The file is not UTF-8, and is read as %1.</source>
        <translation>Файл не в UTF-8; його прочитано як %1.</translation>
    </message>
    <message>
        <source>Some bytes are not %1.</source>
        <translation>Деякі байти не відповідають кодуванню %1.</translation>
    </message>
    <message>
        <source>The list has exactly 30 issues, which is where gh stops unless told otherwise.</source>
        <translation>У списку рівно 30 завдань, а саме стільки типово віддає gh.</translation>
    </message>
    <message>
        <source>If there are more, export again with --limit 5000.</source>
        <translation>Якщо їх більше, повторіть експорт із --limit 5000.</translation>
    </message>
    <message>
        <source>The JSON has more values than the limit of %1.</source>
        <translation>Кількість значень у JSON перевищує ліміт: %1.</translation>
    </message>
    <message>
        <source>Export fewer items or fields.</source>
        <translation>Експортуйте менше елементів або полів.</translation>
    </message>
    <message>
        <source>The JSON is nested deeper than the limit of 1,024 levels.</source>
        <translation>Вкладеність JSON перевищує ліміт у 1024 рівні.</translation>
    </message>
    <message>
        <source>The JSON is broken: %1.</source>
        <translation>JSON пошкоджено: %1.</translation>
    </message>
    <message>
        <source>Export the file again.</source>
        <translation>Експортуйте файл ще раз.</translation>
    </message>
    <message>
        <source>The text after the end of the JSON is not read.</source>
        <translation>Текст після кінця JSON не прочитано.</translation>
    </message>
    <message>
        <source>The export lists no items.</source>
        <translation>В експорті немає жодного елемента.</translation>
    </message>
    <message>
        <source>Check its filter, and export it again.</source>
        <translation>Перевірте фільтр і повторіть експорт.</translation>
    </message>
    <message>
        <source>This JSON is not a Timebox project, a list of issues or a Trello board.</source>
        <translation>Цей JSON не є ні проєктом Timebox, ні списком завдань, ні дошкою Trello.</translation>
    </message>
    <message>
        <source>Export the backlog as CSV.</source>
        <translation>Експортуйте беклог як CSV.</translation>
    </message>
    <message>
        <source>The item is not an object, and is not read as a task.</source>
        <translation>Цей елемент не є об’єктом, тому не вважається завданням.</translation>
    </message>
    <message>
        <source>The file is damaged: it has zero bytes in its text.</source>
        <translation>Файл пошкоджено: у його тексті є нульові байти.</translation>
    </message>
    <message>
        <source>Export it again.</source>
        <translation>Експортуйте його ще раз.</translation>
    </message>
    <message>
        <source>A cell opens with a quotation mark that is never closed.</source>
        <translation>Клітинка починається з лапок, які ніде не закрито.</translation>
    </message>
    <message>
        <source>Close it, or export the file again if it was cut off.</source>
        <translation>Закрийте їх або, якщо файл обрізано, експортуйте його ще раз.</translation>
    </message>
    <message>
        <source>Save the sheet as XLSX or CSV, or unpack the archive and import the file in it.</source>
        <translation>Збережіть аркуш як XLSX чи CSV або розпакуйте архів та імпортуйте файл із нього.</translation>
    </message>
    <message>
        <source>The workbook has no sheet “%1”.</source>
        <translation>У книзі немає аркуша «%1».</translation>
    </message>
    <message>
        <source>Its sheets are: %1.</source>
        <translation>Є такі аркуші: %1.</translation>
    </message>
    <message>
        <source>The workbook has no sheets.</source>
        <translation>У книзі немає аркушів.</translation>
    </message>
    <message>
        <source>Only the sheet “%1” is read, out of: %2.</source>
        <translation>Прочитано лише аркуш «%1» з-поміж таких: %2.</translation>
    </message>
    <message>
        <source>For another, give --sheet.</source>
        <translation>Щоб вибрати інший, вкажіть --sheet.</translation>
    </message>
    <message>
        <source>The XML declares entities, which can expand without limit. No planner writes them.</source>
        <translation>У XML оголошено сутності, які можуть розгортатися без кінця. Жоден планувальник їх не записує.</translation>
    </message>
    <message>
        <source>Export the file again, or remove its DOCTYPE.</source>
        <translation>Експортуйте файл ще раз або вилучіть із нього DOCTYPE.</translation>
    </message>
    <message>
        <source>The XML is nested deeper than the limit of %1 levels.</source>
        <translation>Кількість рівнів вкладеності XML перевищує ліміт: %1.</translation>
    </message>
    <message>
        <source>The XML is broken: %1</source>
        <translation>XML пошкоджено: %1</translation>
    </message>
    <message>
        <source>There are more columns than the limit of %1.</source>
        <translation>Кількість стовпців перевищує ліміт: %1.</translation>
    </message>
    <message>
        <source>The table is larger than the limit of %1 MB or %2 filled cells.</source>
        <translation>Таблиця перевищує ліміт розміру (%1 МБ) або кількості заповнених клітинок (%2).</translation>
    </message>
    <message numerus="yes">
        <source>%n task(s) under way will stay in the plan, as far as there is time.</source>
        <translation>
            <numerusform>%n завдання у роботі лишиться в плані, наскільки вистачить часу.</numerusform>
            <numerusform>%n завдання у роботі лишаться в плані, наскільки вистачить часу.</numerusform>
            <numerusform>%n завдань у роботі лишаться в плані, наскільки вистачить часу.</numerusform>
        </translation>
    </message>
    <message>
        <source>Of these ranges the upper end is taken: %1.</source>
        <translation>Із цих діапазонів узято верхню межу: %1.</translation>
    </message>
    <message>
        <source>Due dates in which the day or the month may come first are not read: %1.</source>
        <translation>Терміни, у яких першим може бути і день, і місяць, не прочитано: %1.</translation>
    </message>
    <message>
        <source>These due dates are no dates, and are not read: %1.</source>
        <translation>Ці терміни не є датами, тому їх не прочитано: %1.</translation>
    </message>
    <message>
        <source>These are not numbers of points, and are not read: %1.</source>
        <translation>Це не кількості балів, тому їх не прочитано: %1.</translation>
    </message>
    <message>
        <source>Epics with no estimate and nothing below them are not planned: %1.</source>
        <translation>Епіки без оцінки й без вкладених завдань не плануються: %1.</translation>
    </message>
    <message>
        <source>Where an open task has 0 hours, its points are taken: %1.</source>
        <translation>Для відкритих завдань із 0 годин узято їхні бали: %1.</translation>
    </message>
    <message>
        <source>For an open task, 0 hours count as no estimate: %1.</source>
        <translation>Для відкритого завдання 0 годин означає, що оцінки немає: %1.</translation>
    </message>
    <message>
        <source>For another figure, give --default-estimate HOURS.</source>
        <translation>Щоб задати інше число, вкажіть --default-estimate HOURS.</translation>
    </message>
    <message>
        <source>Tasks without an estimate are assumed to take %1 h: %2.</source>
        <translation>Для завдань без оцінки припущено %1 год: %2.</translation>
    </message>
    <message>
        <source>Tasks without an estimate that are begun, due or in the running sprint are assumed to take %1 h: %2.</source>
        <translation>Для завдань без оцінки, які розпочато, мають термін або входять до поточного спринту, припущено %1 год: %2.</translation>
    </message>
    <message>
        <source>Tasks without an estimate cannot be planned: %1.</source>
        <translation>Завдання без оцінки неможливо спланувати: %1.</translation>
    </message>
    <message>
        <source>The project has no calendar, so it cannot have sprints.</source>
        <translation>Проєкт не має календаря, тому не може мати спринтів.</translation>
    </message>
    <message>
        <source>Give --start too.</source>
        <translation>Вкажіть також --start.</translation>
    </message>
    <message>
        <source>The file&apos;s own end, %1, does not suit the start, so the plan is two weeks long.</source>
        <translation>Дата завершення з файлу (%1) не узгоджується з початком, тому план триває два тижні.</translation>
    </message>
    <message>
        <source>The file&apos;s own end, %1, is past, so the plan is as long as the file&apos;s.</source>
        <translation>Дата завершення з файлу (%1) минула, тому план триває стільки ж, скільки у файлі.</translation>
    </message>
    <message>
        <source>The plan is due on the file&apos;s own end, %1.</source>
        <translation>Термін плану — дата завершення з файлу: %1.</translation>
    </message>
    <message>
        <source>For another, give --due.</source>
        <translation>Щоб задати інший, вкажіть --due.</translation>
    </message>
    <message>
        <source>“%1” could be %2 or %3, and is read as someone else.</source>
        <translation>«%1» може означати %2 або %3, тому це прочитано як іншу особу.</translation>
    </message>
    <message>
        <source>Give the whole name.</source>
        <translation>Вкажіть повне ім’я.</translation>
    </message>
    <message>
        <source>These names are taken for the file&apos;s people: %1.</source>
        <translation>Ці імена зіставлено з учасниками у файлі: %1.</translation>
    </message>
    <message numerus="yes">
        <source>The file names nobody to do the work, so a team of %n is assumed.</source>
        <translation>
            <numerusform>У файлі не названо виконавців, тому припущено команду з %n учасника.</numerusform>
            <numerusform>У файлі не названо виконавців, тому припущено команду з %n учасників.</numerusform>
            <numerusform>У файлі не названо виконавців, тому припущено команду з %n учасників.</numerusform>
        </translation>
    </message>
    <message>
        <source>The team&apos;s record is not used, since fewer than twenty finished items have both an estimate and the time spent.</source>
        <translation>Статистику команди не використано, бо завершених елементів, що мають і оцінку, і витрачений час, менше двадцяти.</translation>
    </message>
    <message numerus="yes">
        <source>Chances follow the record of %n finished item(s).</source>
        <translation>
            <numerusform>Шанси спираються на статистику %n завершеного елемента.</numerusform>
            <numerusform>Шанси спираються на статистику %n завершених елементів.</numerusform>
            <numerusform>Шанси спираються на статистику %n завершених елементів.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>To let chances follow the record of %n finished item(s), give --use-record.</source>
        <translation>
            <numerusform>Щоб шанси спиралися на статистику %n завершеного елемента, вкажіть --use-record.</numerusform>
            <numerusform>Щоб шанси спиралися на статистику %n завершених елементів, вкажіть --use-record.</numerusform>
            <numerusform>Щоб шанси спиралися на статистику %n завершених елементів, вкажіть --use-record.</numerusform>
        </translation>
    </message>
    <message>
        <source>Every item is done, so there is nothing to plan.</source>
        <translation>Усі елементи виконано, тож планувати нічого.</translation>
    </message>
    <message>
        <source>Check the export&apos;s filter.</source>
        <translation>Перевірте фільтр експорту.</translation>
    </message>
    <message>
        <source>A task with a name in this column counts as done.</source>
        <translation>Завдання, для якого в цьому стовпці є ім’я, вважається виконаним.</translation>
    </message>
    <message>
        <source>Points in the thousands are no sizes of tasks, and are not read: %1.</source>
        <translation>Тисячі балів не є розміром завдання, тому їх не прочитано: %1.</translation>
    </message>
    <message>
        <source>If they are, give a smaller --hours-per-point.</source>
        <translation>Якщо це таки розмір, вкажіть менше --hours-per-point.</translation>
    </message>
    <message>
        <source>A number in brackets before the name of a card is read as its points.</source>
        <translation>Число в дужках перед назвою картки прочитано як її бали.</translation>
    </message>
    <message>
        <source>The columns “%1” to “%2” are read as the hours left on each day, of which the last counts.</source>
        <translation>Стовпці від «%1» до «%2» прочитано як залишок годин на кожен день; враховано останній.</translation>
    </message>
    <message>
        <source>If that is wrong, give --column remaining=HEADER.</source>
        <translation>Якщо це не так, укажіть --column remaining=ЗАГОЛОВОК.</translation>
    </message>
    <message>
        <source>Rows without an id get one: %1.</source>
        <translation>Рядки без ідентифікатора отримують його: %1.</translation>
    </message>
    <message>
        <source>Rows that repeat an earlier one are read only once: %1.</source>
        <translation>Рядки, що повторюють попередні, прочитано лише раз: %1.</translation>
    </message>
    <message>
        <source>An id that is repeated leads to its first row, and the others get new ones: %1. Give each task an id of its own.</source>
        <translation>Повторений ідентифікатор веде до свого першого рядка, а решта отримують нові: %1. Дайте кожному завданню власний ідентифікатор.</translation>
    </message>
    <message>
        <source>In a cycle, links to finished tasks are dropped: %1.</source>
        <translation>У циклі відкинуто зв’язки, що ведуть до виконаних завдань: %1.</translation>
    </message>
    <message>
        <source>Links between a task and its own parts are dropped: %1.</source>
        <translation>Зв’язки між завданням і його власними частинами відкинуто: %1.</translation>
    </message>
    <message>
        <source>A link from a parent&apos;s start leads from its first task: %1.</source>
        <translation>Зв’язок від початку батьківського завдання веде від його першого підзавдання: %1.</translation>
    </message>
    <message>
        <source>Waits take nobody&apos;s time, and become milestones after a lag: %1.</source>
        <translation>Очікування не займають нічийого часу й стають віхами після затримки: %1.</translation>
    </message>
    <message>
        <source>The file&apos;s links give these stories&apos; sub-tasks another order, which is kept: %1.</source>
        <translation>Зв’язки у файлі задають підзавданням цих історій інший порядок, який збережено: %1.</translation>
    </message>
    <message>
        <source>Of two links between the same tasks, only one is kept: %1.</source>
        <translation>Із двох зв’язків між тими самими завданнями збережено лише один: %1.</translation>
    </message>
    <message>
        <source>Of several titles in a row the last is read, and not %1.</source>
        <translation>Із кількох назв у рядку прочитано останню, а не %1.</translation>
    </message>
    <message>
        <source>These are no records of work, and are not read: %1.</source>
        <translation>Це не записи про роботу, тому їх не прочитано: %1.</translation>
    </message>
    <message>
        <source>These are neither yes nor no, so their tasks count as still to do: %1.</source>
        <translation>Це ні «так», ні «ні», тому їхні завдання вважаються невиконаними: %1.</translation>
    </message>
    <message>
        <source>These priorities are not known, and count as none: %1.</source>
        <translation>Ці пріоритети невідомі, тому їх не враховано: %1.</translation>
    </message>
    <message>
        <source>These dates are already past, and do not limit their tasks: %1.</source>
        <translation>Ці дати вже минули й не обмежують своїх завдань: %1.</translation>
    </message>
    <message>
        <source>A task needs one skill, so the first is read, and not %1.</source>
        <translation>Завдання потребує однієї навички, тому прочитано першу, а не %1.</translation>
    </message>
    <message>
        <source>What stands above the header is not read: %1.</source>
        <translation>Те, що стоїть над заголовком, не прочитано: %1.</translation>
    </message>
    <message>
        <source>Another table below the tasks is not read: %1.</source>
        <translation>Іншу таблицю під завданнями не прочитано: %1.</translation>
    </message>
    <message>
        <source>The table below the tasks is read as the team: %1.</source>
        <translation>Таблицю під завданнями прочитано як команду: %1.</translation>
    </message>
    <message>
        <source>More tasks follow under another header: %1.</source>
        <translation>Під іншим заголовком є ще завдання: %1.</translation>
    </message>
    <message>
        <source>Rows without a name are not read: %1.</source>
        <translation>Рядки без назви не прочитано: %1.</translation>
    </message>
    <message>
        <source>The sheet is read as a board: each cell is a task, and its header the status.</source>
        <translation>Аркуш прочитано як дошку: кожна клітинка — завдання, а її заголовок — статус.</translation>
    </message>
    <message>
        <source>These rows head the tasks below them: %1.</source>
        <translation>Ці рядки є заголовками для завдань під ними: %1.</translation>
    </message>
    <message>
        <source>The parents form a cycle: %1. “%2” is read as having none.</source>
        <translation>Батьківські завдання утворюють цикл: %1. «%2» прочитано без батьківського.</translation>
    </message>
    <message>
        <source>Correct one of them in the file.</source>
        <translation>Виправте одне з них у файлі.</translation>
    </message>
    <message>
        <source>A parent that is not in the file only names the feature: %1.</source>
        <translation>Батьківське завдання, якого немає у файлі, лише дає назву епіку: %1.</translation>
    </message>
    <message>
        <source>A parent&apos;s fixed start is the earliest for its parts: %1.</source>
        <translation>Фіксований початок батьківського завдання є найранішим для його частин: %1.</translation>
    </message>
    <message>
        <source>A parent&apos;s points do not count where its parts have their own estimates, or are done: %1.</source>
        <translation>Бали батьківського завдання не враховано, якщо його частини мають власні оцінки або виконані: %1.</translation>
    </message>
    <message>
        <source>These rows add up the tasks below them, and are their parents: %1.</source>
        <translation>Ці рядки підсумовують завдання під ними і є їхніми батьківськими: %1.</translation>
    </message>
    <message>
        <source>Own work</source>
        <translation>Власна робота</translation>
    </message>
    <message>
        <source>At the limit on tasks, a parent&apos;s own hours go to the first task below it: %1.</source>
        <translation>Через ліміт завдань власні години батьківського завдання переходять до першого завдання під ним: %1.</translation>
    </message>
    <message>
        <source>At the limit on tasks, there is no room for a parent&apos;s own work: %1.</source>
        <translation>Через ліміт завдань немає місця для власної роботи батьківського завдання: %1.</translation>
    </message>
    <message>
        <source>A task whose hours cannot be shared goes to its first assignee, and not to %1.</source>
        <translation>Завдання, години якого неможливо розділити, дістається першому виконавцю, а не цим: %1.</translation>
    </message>
    <message>
        <source>The table has no ids, so a number in a link is read as a task&apos;s place in the list, from 1.</source>
        <translation>У таблиці немає ідентифікаторів, тому число у зв’язку прочитано як номер завдання в списку, починаючи з 1.</translation>
    </message>
    <message>
        <source>Where several tasks have the name in a link, the nearest above is taken: %1. Give them different names.</source>
        <translation>Якщо назву зі зв’язку мають кілька завдань, узято найближче вище: %1. Дайте їм різні назви.</translation>
    </message>
    <message>
        <source>Links to items that are not in the file are dropped: %1.</source>
        <translation>Зв’язки з елементами, яких немає у файлі, відкинуто: %1.</translation>
    </message>
    <message>
        <source>Links that do not order the work are not read: %1.</source>
        <translation>Зв’язки, що не задають порядку роботи, не прочитано: %1.</translation>
    </message>
    <message>
        <source>These are read as lists, whose commas a spreadsheet took for decimal marks: %1.</source>
        <translation>Це прочитано як списки, коми в яких електронна таблиця сприйняла за десяткові: %1.</translation>
    </message>
    <message>
        <source>Rows that repeat the header are no tasks: %1.</source>
        <translation>Рядки, що повторюють заголовок, не є завданнями: %1.</translation>
    </message>
    <message>
        <source>Totals are no tasks: %1.</source>
        <translation>Підсумки не є завданнями: %1.</translation>
    </message>
    <message>
        <source>Notes below the table are no tasks: %1.</source>
        <translation>Примітки під таблицею не є завданнями: %1.</translation>
    </message>
    <message>
        <source>A name after a label with a colon is a heading: %1. To make it a task, drop the colon.</source>
        <translation>Назва після позначки з двокрапкою — це заголовок: %1. Щоб зробити його завданням, приберіть двокрапку.</translation>
    </message>
    <message>
        <source>A name alone in its row is a heading: %1. To make it a task, give it an id.</source>
        <translation>Рядок, де є лише назва, — це заголовок: %1. Щоб зробити його завданням, дайте йому ідентифікатор.</translation>
    </message>
    <message>
        <source>A name alone in its row is a heading: %1. To make it a task, fill in another cell.</source>
        <translation>Рядок, де є лише назва, — це заголовок: %1. Щоб зробити його завданням, заповніть ще одну клітинку.</translation>
    </message>
    <message>
        <source>The file names no sprints, so “%1” cannot be chosen.</source>
        <translation>У файлі не названо спринтів, тому вибрати «%1» неможливо.</translation>
    </message>
    <message>
        <source>If a column holds them, give --column sprint=HEADER.</source>
        <translation>Якщо вони є в якомусь стовпці, вкажіть --column sprint=HEADER.</translation>
    </message>
    <message>
        <source>“%1” is not one of the file&apos;s sprints.</source>
        <translation>«%1» немає серед спринтів у файлі.</translation>
    </message>
    <message>
        <source>They are: %1.</source>
        <translation>Є такі: %1.</translation>
    </message>
    <message>
        <source>Links from finished items that are left out are not needed: %1.</source>
        <translation>Зв’язки від пропущених завершених елементів не потрібні: %1.</translation>
    </message>
    <message>
        <source>Some tasks wait for open items that are left out, and are planned without them: %1.</source>
        <translation>Деякі завдання чекають на пропущені відкриті елементи й плануються без них: %1.</translation>
    </message>
    <message>
        <source>Only the items of “%1” are read.</source>
        <translation>Прочитано лише елементи з «%1».</translation>
    </message>
    <message>
        <source>Rows that are hidden or filtered out are not read: %1.</source>
        <translation>Приховані або відфільтровані рядки не прочитано: %1.</translation>
    </message>
    <message>
        <source>These are done or called off with their parents: %1.</source>
        <translation>Ці завдання виконано або скасовано разом із батьківськими: %1.</translation>
    </message>
    <message>
        <source>These are marked done, but stay open for the tasks below them: %1.</source>
        <translation>Ці завдання позначено як виконані, але вони лишаються відкритими через свої підзавдання: %1.</translation>
    </message>
    <message>
        <source>People with only finished items are not in the team: %1.</source>
        <translation>Учасники, що мають лише завершені елементи, не входять до команди: %1.</translation>
    </message>
    <message>
        <source>People have the skills of the items that they have had.</source>
        <translation>Учасники мають навички тих елементів, які їм призначали.</translation>
    </message>
    <message>
        <source>Nobody has had these skills, so everyone gets them: %1.</source>
        <translation>Цих навичок ніхто не мав, тому їх отримують усі: %1.</translation>
    </message>
    <message>
        <source>Items with a due date count half a priority higher.</source>
        <translation>Елементи з терміном вважаються на пів пріоритету вищими.</translation>
    </message>
    <message>
        <source>Items of “%1” or with a due date count half a priority higher.</source>
        <translation>Елементи з «%1» або з терміном вважаються на пів пріоритету вищими.</translation>
    </message>
    <message>
        <source>Tasks without a value get one by their priority: %1.</source>
        <translation>Завдання без цінності отримують її за пріоритетом: %1.</translation>
    </message>
    <message>
        <source>Give hours above 0 and up to 24, such as 7.5.</source>
        <translation>Вкажіть кількість годин понад 0 і до 24, як-от 7.5.</translation>
    </message>
    <message>
        <source>Give a whole number from 1 to %1.</source>
        <translation>Вкажіть ціле число від 1 до %1.</translation>
    </message>
    <message>
        <source>Plan the next N sprints in a row.</source>
        <translation>Спланувати наступні N спринтів поспіль.</translation>
    </message>
    <message>
        <source>The weeks in each of those sprints (2).</source>
        <translation>Кількість тижнів у кожному з цих спринтів (2).</translation>
    </message>
    <message>
        <source>Read only this sprint&apos;s items. “running” is the one under way.</source>
        <translation>Читати лише елементи цього спринту. «running» означає поточний.</translation>
    </message>
    <message>
        <source>The hours in a working day (8).</source>
        <translation>Кількість годин у робочому дні (8).</translation>
    </message>
    <message>
        <source>Assume no team and no estimates where the file lacks them.</source>
        <translation>Не припускати команди й оцінок, якщо їх немає у файлі.</translation>
    </message>
    <message>
        <source>Do each story&apos;s sub-tasks in their listed order.</source>
        <translation>Виконувати підзавдання кожної історії в порядку списку.</translation>
    </message>
    <message>
        <source>A label that names a skill. May be repeated.</source>
        <translation>Мітка, що називає навичку. Можна повторювати.</translation>
    </message>
    <message>
        <source>Let chances follow the finished items&apos; time spent against their estimates.</source>
        <translation>Визначати шанси за відношенням витраченого часу до оцінок у завершених елементах.</translation>
    </message>
    <message>
        <source>Cells that cannot be read count as empty, in the columns %1.</source>
        <translation>Клітинки, які не вдається прочитати, вважаються порожніми у стовпцях %1.</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>рядок %1</translation>
    </message>
    <message>
        <source>“%1” (row %2)</source>
        <translation>«%1» (рядок %2)</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 і ще %n</numerusform>
            <numerusform>%1 і ще %n</numerusform>
            <numerusform>%1 і ще %n</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 h less. %2</source>
        <translation>На %1 год менше. %2</translation>
    </message>
    <message>
        <source>The import cannot tell what became of these: rows %1, hours %2, links %3. Compare the tasks with the file.</source>
        <translation>Імпорт не може визначити, що сталося з цим: рядки — %1, години — %2, зв’язки — %3. Порівняйте завдання з файлом.</translation>
    </message>
    <message>
        <source>The file has more values than the limit of %1.</source>
        <translation>Кількість значень у файлі перевищує ліміт %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n pull request(s) among the issues are left out.</source>
        <translation>
            <numerusform>Серед задач пропущено %n запит на злиття.</numerusform>
            <numerusform>Серед задач пропущено %n запити на злиття.</numerusform>
            <numerusform>Серед задач пропущено %n запитів на злиття.</numerusform>
        </translation>
    </message>
    <message>
        <source>The export holds only %1 of the %2 issues that its search found.</source>
        <translation>Експорт містить не всі задачі, знайдені пошуком, а лише %1 з %2.</translation>
    </message>
    <message>
        <source>Materials and costs are not planned: %1.</source>
        <translation>Матеріали й витрати не плануються: %1.</translation>
    </message>
    <message>
        <source>These resources count as one person each, though they are listed as many more: %1.</source>
        <translation>Кожен із цих ресурсів вважається однією особою, хоча вказано значно більше: %1.</translation>
    </message>
    <message>
        <source>A resource of more than 100 % becomes several people, who take its tasks in turn: %1.</source>
        <translation>Ресурс понад 100 % стає кількома учасниками, які беруть його завдання по черзі: %1.</translation>
    </message>
    <message>
        <source>These people count as available, though their dates in the file are past: %1.</source>
        <translation>Ці учасники вважаються доступними, хоча їхні дати у файлі минули: %1.</translation>
    </message>
    <message>
        <source>These people keep the share of time with which they begin, though it changes later: %1.</source>
        <translation>Ці учасники зберігають початкову частку часу, хоча згодом вона змінюється: %1.</translation>
    </message>
    <message>
        <source>Tasks that were scheduled by hand are planned anew: %1.</source>
        <translation>Завдання, заплановані вручну, плануються заново: %1.</translation>
    </message>
    <message>
        <source>These tasks last an elapsed time, so they are waits that take nobody: %1.</source>
        <translation>Тривалість цих завдань задано в календарному часі, тому це очікування, які нікого не займають: %1.</translation>
    </message>
    <message>
        <source>These tasks are planned like any other, and not as late as possible: %1.</source>
        <translation>Ці завдання плануються як усі інші, а не якомога пізніше: %1.</translation>
    </message>
    <message>
        <source>Lags in percent or in elapsed time become working hours, before: %1.</source>
        <translation>Затримки у відсотках або в календарному часі стають робочими годинами перед завданнями: %1.</translation>
    </message>
    <message>
        <source>Tasks of other projects are milestones at their ends, and no work of this team: %1.</source>
        <translation>Завдання інших проєктів стають віхами в момент свого завершення й не є роботою цієї команди: %1.</translation>
    </message>
    <message>
        <source>Days that the calendar makes longer than usual keep their usual length.</source>
        <translation>Дні, які календар робить довшими, зберігають звичайну тривалість.</translation>
    </message>
    <message>
        <source>These people’s own calendars have hours outside the project’s, which are not planned: %1.</source>
        <translation>Власні календарі цих учасників мають години поза годинами проєкту, і їх не заплановано: %1.</translation>
    </message>
    <message>
        <source>These tasks lose a link to a task that is not in the file: %1.</source>
        <translation>Ці завдання втрачають зв’язок із завданням, якого немає у файлі: %1.</translation>
    </message>
    <message>
        <source>The calendars have more exceptions than the limit of ten million days.</source>
        <translation>Винятки в календарях перевищують ліміт у десять мільйонів днів.</translation>
    </message>
    <message>
        <source>No work</source>
        <translation>Без роботи</translation>
    </message>
    <message>
        <source>This XML is not from Jira, GanttProject, GNOME Planner or Microsoft Project.</source>
        <translation>Цей XML не з Jira, GanttProject, GNOME Planner чи Microsoft Project.</translation>
    </message>
    <message>
        <source>This archive is not an XLSX workbook or an ODS spreadsheet.</source>
        <translation>Цей архів не є книгою XLSX чи таблицею ODS.</translation>
    </message>
    <message numerus="yes">
        <source>%n card(s) that are templates, separators or links to boards are left out.</source>
        <translation>
            <numerusform>Пропущено %n картку, що є шаблоном, роздільником або посиланням на дошку.</numerusform>
            <numerusform>Пропущено %n картки, що є шаблонами, роздільниками або посиланнями на дошки.</numerusform>
            <numerusform>Пропущено %n карток, що є шаблонами, роздільниками або посиланнями на дошки.</numerusform>
        </translation>
    </message>
    <message>
        <source>The project has no calendar, so it has no hours a day to change.</source>
        <translation>Проєкт не має календаря, тож кількість годин на день змінити не можна.</translation>
    </message>
</context>
<context>
    <name>JsonSyntax</name>
    <message>
        <source>A list is longer than the limit of %1 entries.</source>
        <translation>Кількість елементів у списку перевищує ліміт: %1.</translation>
    </message>
    <message>
        <source>Brackets are nested deeper than the limit of %1 levels.</source>
        <translation>Кількість рівнів вкладеності дужок перевищує ліміт: %1.</translation>
    </message>
    <message>
        <source>The file is cut off or damaged: its JSON ends too early.</source>
        <translation>Файл обрізано або пошкоджено: його JSON закінчується зарано.</translation>
    </message>
    <message>
        <source>Close the open brackets, or restore the file from a copy.</source>
        <translation>Закрийте відкриті дужки або відновіть файл із копії.</translation>
    </message>
    <message>
        <source>The file holds an unresolved merge conflict.</source>
        <translation>У файлі є нерозв’язаний конфлікт злиття.</translation>
    </message>
    <message>
        <source>Keep one side, and remove the marker lines.</source>
        <translation>Лишіть одну зі сторін і вилучіть рядки з маркерами.</translation>
    </message>
    <message>
        <source>This is not valid JSON: the quotation mark is of the wrong kind.</source>
        <translation>Некоректний JSON: лапки не того виду.</translation>
    </message>
    <message>
        <source>Use straight double quotes.</source>
        <translation>Використовуйте прямі подвійні лапки.</translation>
    </message>
    <message>
        <source>This is not valid JSON: a number has a decimal comma.</source>
        <translation>Некоректний JSON: число записано з десятковою комою.</translation>
    </message>
    <message>
        <source>Use a decimal point.</source>
        <translation>Використовуйте десяткову крапку.</translation>
    </message>
    <message>
        <source>This is not valid JSON: a key in double quotes is missing.</source>
        <translation>Некоректний JSON: бракує ключа в подвійних лапках.</translation>
    </message>
    <message>
        <source>This is not valid JSON: a colon is missing after a key.</source>
        <translation>Некоректний JSON: після ключа бракує двокрапки.</translation>
    </message>
    <message>
        <source>This is not valid JSON: a comma or a closing bracket is missing, here or just before.</source>
        <translation>Некоректний JSON: тут або трохи раніше бракує коми чи закривної дужки.</translation>
    </message>
    <message>
        <source>This is not valid JSON: a text lacks its closing quote, or holds a stray backslash.</source>
        <translation>Некоректний JSON: у тексті бракує закривних лапок або є зайва зворотна скісна риска.</translation>
    </message>
    <message>
        <source>A number is too large.</source>
        <translation>Число завелике.</translation>
    </message>
    <message>
        <source>This is not valid JSON: there is more after the last closing bracket.</source>
        <translation>Некоректний JSON: після останньої закривної дужки є ще щось.</translation>
    </message>
    <message>
        <source>This is not valid JSON: a value is missing or misspelt.</source>
        <translation>Некоректний JSON: значення пропущено або записано з помилкою.</translation>
    </message>
    <message>
        <source>Look near “%1”.</source>
        <translation>Шукайте біля «%1».</translation>
    </message>
</context>
<context>
    <name>KnownNames</name>
    <message>
        <source>“%1” is read as “%2”.</source>
        <translation>«%1» прочитано як «%2».</translation>
    </message>
    <message>
        <source>“%1” is in “links” but not in “after”, and is added there.</source>
        <translation>«%1» є в «links», але не в «after», тому його туди додано.</translation>
    </message>
</context>
<context>
    <name>Legend</name>
    <message>
        <source>It waits for</source>
        <translation>Чекає на</translation>
    </message>
    <message>
        <source>It unlocks</source>
        <translation>Розблоковує</translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation>Понад план</translation>
    </message>
    <message>
        <source>As committed</source>
        <translation>Як обіцяно</translation>
    </message>
    <message>
        <source>Its parts</source>
        <translation>Його частини</translation>
    </message>
    <message numerus="yes">
        <source>%n other(s) repeat these colours</source>
        <translation>
            <numerusform>ще %n повторює ці кольори</numerusform>
            <numerusform>ще %n повторюють ці кольори</numerusform>
            <numerusform>ще %n повторюють ці кольори</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>ще %n</numerusform>
            <numerusform>ще %n</numerusform>
            <numerusform>ще %n</numerusform>
        </translation>
    </message>
    <message>
        <source>Its chance to keep its date is under %1. The rest is the commitment.</source>
        <translation>Шанс встигнути до своєї дати менший за %1. Решта — зобов’язання.</translation>
    </message>
    <message>
        <source>After the due date</source>
        <translation>Після терміну</translation>
    </message>
</context>
<context>
    <name>LineTool</name>
    <message>
        <source>Due %1</source>
        <translation>Термін: %1</translation>
    </message>
    <message>
        <source>Plan from %1 on</source>
        <translation>Планувати від %1</translation>
    </message>
    <message>
        <source>No change</source>
        <translation>Без змін</translation>
    </message>
    <message numerus="yes">
        <source>%n working day(s) later</source>
        <translation>
            <numerusform>На %n робочий день пізніше</numerusform>
            <numerusform>На %n робочі дні пізніше</numerusform>
            <numerusform>На %n робочих днів пізніше</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n working day(s) earlier</source>
        <translation>
            <numerusform>На %n робочий день раніше</numerusform>
            <numerusform>На %n робочі дні раніше</numerusform>
            <numerusform>На %n робочих днів раніше</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 later</source>
        <translation>На %1 пізніше</translation>
    </message>
    <message>
        <source>%1 earlier</source>
        <translation>На %1 раніше</translation>
    </message>
</context>
<context>
    <name>LinkEdits</name>
    <message>
        <source>%1 cannot wait for itself.</source>
        <translation>%1 не може чекати саме на себе.</translation>
    </message>
    <message>
        <source>%1 cannot wait for %2, of which it is a part.</source>
        <translation>%1 не може чекати на %2, частиною якого є.</translation>
    </message>
    <message>
        <source>%1 cannot start after its own part %2.</source>
        <translation>%1 не може початися після власної частини %2.</translation>
    </message>
    <message>
        <source>That link would close a cycle, in which each task waits for the next: %1.</source>
        <translation>Цей зв’язок замкнув би цикл, де кожне завдання чекає на наступне: %1.</translation>
    </message>
    <message>
        <source>No task has the id %1.</source>
        <translation>Немає завдання з ідентифікатором %1.</translation>
    </message>
    <message>
        <source>%1 has parts, and so no start of its own. Link from its finish, or from one of its parts.</source>
        <translation>%1 має частини, а отже не має власного початку. Ведіть зв’язок від його завершення або від однієї з частин.</translation>
    </message>
    <message>
        <source>That lag is longer than any plan can be.</source>
        <translation>Ця затримка довша за будь-який можливий план.</translation>
    </message>
    <message>
        <source>Link tasks</source>
        <translation>Зв’язати завдання</translation>
    </message>
    <message>
        <source>Change a link</source>
        <translation>Змінити зв’язок</translation>
    </message>
    <message>
        <source>Unlink tasks</source>
        <translation>Вилучити зв’язки</translation>
    </message>
</context>
<context>
    <name>LinkTool</name>
    <message>
        <source>Drop on the task that must wait for %1</source>
        <translation>Відпустіть на завданні, яке має чекати на %1</translation>
    </message>
    <message>
        <source>Remove the link</source>
        <translation>Вилучити зв’язок</translation>
    </message>
    <message>
        <source>%1 will no longer wait for %2</source>
        <translation>%1 більше не чекатиме на %2</translation>
    </message>
    <message>
        <source>Drop on the task that must wait for %1 to start</source>
        <translation>Відпустіть на завданні, яке має чекати на початок %1</translation>
    </message>
    <message>
        <source>Double-click the arrow later to give it a lag.</source>
        <translation>Згодом двічі клацніть стрілку, щоб задати затримку.</translation>
    </message>
</context>
<context>
    <name>LinkWording</name>
    <message>
        <source>Start to start (SS)</source>
        <translation>Початок — початок (SS)</translation>
    </message>
    <message>
        <source>%1 starts no sooner than %2 starts.</source>
        <translation>%1 починається не раніше, ніж почнеться %2.</translation>
    </message>
    <message>
        <source>%1 starts at least %3 after %2 starts.</source>
        <translation>%1 починається щонайменше через %3 після початку %2.</translation>
    </message>
    <message>
        <source>%1 starts at most %3 before %2 starts.</source>
        <translation>%1 починається щонайбільше за %3 до початку %2.</translation>
    </message>
    <message>
        <source>Finish to finish (FF)</source>
        <translation>Завершення — завершення (FF)</translation>
    </message>
    <message>
        <source>%1 ends no sooner than %2 ends.</source>
        <translation>%1 завершується не раніше, ніж завершиться %2.</translation>
    </message>
    <message>
        <source>%1 ends at least %3 after %2 ends.</source>
        <translation>%1 завершується щонайменше через %3 після завершення %2.</translation>
    </message>
    <message>
        <source>%1 ends at most %3 before %2 ends.</source>
        <translation>%1 завершується щонайбільше за %3 до завершення %2.</translation>
    </message>
    <message>
        <source>Start to finish (SF)</source>
        <translation>Початок — завершення (SF)</translation>
    </message>
    <message>
        <source>%1 ends no sooner than %2 starts.</source>
        <translation>%1 завершується не раніше, ніж почнеться %2.</translation>
    </message>
    <message>
        <source>%1 ends at least %3 after %2 starts.</source>
        <translation>%1 завершується щонайменше через %3 після початку %2.</translation>
    </message>
    <message>
        <source>%1 ends at most %3 before %2 starts.</source>
        <translation>%1 завершується щонайбільше за %3 до початку %2.</translation>
    </message>
    <message>
        <source>Finish to start (FS)</source>
        <translation>Завершення — початок (FS)</translation>
    </message>
    <message>
        <source>%1 starts no sooner than %2 ends.</source>
        <translation>%1 починається не раніше, ніж завершиться %2.</translation>
    </message>
    <message>
        <source>%1 starts at least %3 after %2 ends.</source>
        <translation>%1 починається щонайменше через %3 після завершення %2.</translation>
    </message>
    <message>
        <source>%1 starts at most %3 before %2 ends.</source>
        <translation>%1 починається щонайбільше за %3 до завершення %2.</translation>
    </message>
</context>
<context>
    <name>ListEdits</name>
    <message numerus="yes">
        <source>A project can have at most %Ln task(s).</source>
        <translation>
            <numerusform>Проєкт може мати щонайбільше %Ln завдання.</numerusform>
            <numerusform>Проєкт може мати щонайбільше %Ln завдання.</numerusform>
            <numerusform>Проєкт може мати щонайбільше %Ln завдань.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A project can have at most %Ln people or devices.</source>
        <translation>
            <numerusform>Проєкт може мати щонайбільше %Ln учасника або пристрій.</numerusform>
            <numerusform>Проєкт може мати щонайбільше %Ln учасники або пристрої.</numerusform>
            <numerusform>Проєкт може мати щонайбільше %Ln учасників або пристроїв.</numerusform>
        </translation>
    </message>
    <message>
        <source>An id cannot be empty.</source>
        <translation>Ідентифікатор не може бути порожнім.</translation>
    </message>
    <message>
        <source>The id %1 is already in use.</source>
        <translation>Ідентифікатор %1 уже зайнятий.</translation>
    </message>
    <message>
        <source>New task</source>
        <translation>Нове завдання</translation>
    </message>
    <message>
        <source>Add a task</source>
        <translation>Додати завдання</translation>
    </message>
    <message numerus="yes">
        <source>Duplicate %n task(s)</source>
        <translation>
            <numerusform>Дублювати %n завдання</numerusform>
            <numerusform>Дублювати %n завдання</numerusform>
            <numerusform>Дублювати %n завдань</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Delete %n task(s)</source>
        <translation>
            <numerusform>Видалити %n завдання</numerusform>
            <numerusform>Видалити %n завдання</numerusform>
            <numerusform>Видалити %n завдань</numerusform>
        </translation>
    </message>
    <message>
        <source>Change an id</source>
        <translation>Змінити ідентифікатор</translation>
    </message>
    <message>
        <source>Person %1</source>
        <translation>Учасник %1</translation>
    </message>
    <message>
        <source>Device %1</source>
        <translation>Пристрій %1</translation>
    </message>
    <message>
        <source>Add a person</source>
        <translation>Додати учасника</translation>
    </message>
    <message>
        <source>Add a device</source>
        <translation>Додати пристрій</translation>
    </message>
    <message numerus="yes">
        <source>Duplicate %n team member(s)</source>
        <translation>
            <numerusform>Дублювати %n учасника</numerusform>
            <numerusform>Дублювати %n учасників</numerusform>
            <numerusform>Дублювати %n учасників</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Duplicate %n device(s)</source>
        <translation>
            <numerusform>Дублювати %n пристрій</numerusform>
            <numerusform>Дублювати %n пристрої</numerusform>
            <numerusform>Дублювати %n пристроїв</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <translation>%1 (копія)</translation>
    </message>
    <message numerus="yes">
        <source>Delete %n team member(s)</source>
        <translation>
            <numerusform>Видалити %n учасника</numerusform>
            <numerusform>Видалити %n учасників</numerusform>
            <numerusform>Видалити %n учасників</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Delete %n device(s)</source>
        <translation>
            <numerusform>Видалити %n пристрій</numerusform>
            <numerusform>Видалити %n пристрої</numerusform>
            <numerusform>Видалити %n пристроїв</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln part(s) went with the deleted tasks.</source>
        <translation>
            <numerusform>Разом із завданнями видалено %Ln частину.</numerusform>
            <numerusform>Разом із завданнями видалено %Ln частини.</numerusform>
            <numerusform>Разом із завданнями видалено %Ln частин.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>MarkdownSummary</name>
    <message>
        <source>Plan</source>
        <translation>План</translation>
    </message>
    <message>
        <source>Due %1</source>
        <translation>Термін: %1</translation>
    </message>
    <message>
        <source>%1 (%2 busy)</source>
        <translation>%1 (завантаження %2)</translation>
    </message>
    <message>
        <source>Nothing is planned.</source>
        <translation>Нічого не заплановано.</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Завдання</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Початок</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Кінець</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Тривалість</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Цінність</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Поза планом</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Чому</translation>
    </message>
    <message>
        <source>Sprint</source>
        <translation>Спринт</translation>
    </message>
    <message>
        <source>Promise</source>
        <translation>Обіцянка</translation>
    </message>
    <message>
        <source>Slack</source>
        <translation>Резерв часу</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>Із запізненням</translation>
    </message>
</context>
<context>
    <name>Method</name>
    <message>
        <source>Best</source>
        <translation>Найкращий</translation>
    </message>
    <message>
        <source>Searches on all cores and says how close to the best possible it is</source>
        <translation>Шукає на всіх ядрах і показує, наскільки план близький до найкращого можливого</translation>
    </message>
    <message>
        <source>DLS</source>
        <translation>ДЛП</translation>
    </message>
    <message>
        <source>The paper&apos;s local search: swaps tasks while the value rises</source>
        <translation>Детермінований локальний пошук зі статті: замінює завдання, доки цінність зростає</translation>
    </message>
    <message>
        <source>SA</source>
        <translation>АІВ</translation>
    </message>
    <message>
        <source>The paper&apos;s simulated annealing: also takes some swaps that lose value</source>
        <translation>Алгоритм імітаційного відпалу зі статті: приймає й деякі заміни, що зменшують цінність</translation>
    </message>
    <message>
        <source>Greedy</source>
        <translation>Жадібний</translation>
    </message>
    <message>
        <source>Takes tasks by value per hour, as one would by hand</source>
        <translation>Бере завдання за цінністю на годину, як це робили б вручну</translation>
    </message>
    <message>
        <source>First fit</source>
        <translation>За списком</translation>
    </message>
    <message>
        <source>Takes tasks in the order of the list, whatever they are worth</source>
        <translation>Бере завдання в порядку списку, незалежно від цінності</translation>
    </message>
</context>
<context>
    <name>MoveTool</name>
    <message>
        <source>Exclude %1 from the plan</source>
        <translation>Виключити %1 з плану</translation>
    </message>
    <message numerus="yes">
        <source>Exclude %n task(s) from the plan</source>
        <translation>
            <numerusform>Виключити %n завдання з плану</numerusform>
            <numerusform>Виключити %n завдання з плану</numerusform>
            <numerusform>Виключити %n завдань з плану</numerusform>
        </translation>
    </message>
    <message>
        <source>Esc cancels.</source>
        <translation>Esc скасовує.</translation>
    </message>
    <message>
        <source>Pin to %1, at any time</source>
        <translation>Закріпити: %1, будь-коли</translation>
    </message>
    <message>
        <source>Drop on a name for any time, or outside the chart to exclude.</source>
        <translation>Відпустіть на імені, якщо час неважливий, або поза діаграмою, щоб виключити.</translation>
    </message>
    <message>
        <source>No change</source>
        <translation>Без змін</translation>
    </message>
    <message>
        <source>Drop outside the chart to exclude.</source>
        <translation>Відпустіть поза діаграмою, щоб виключити.</translation>
    </message>
</context>
<context>
    <name>MovedDates</name>
    <message>
        <source>The due date moves from %1 to %2.</source>
        <translation>Термін переноситься з %1 на %2.</translation>
    </message>
    <message>
        <source>Today moves from %1 to %2.</source>
        <translation>Сьогоднішній день переноситься з %1 на %2.</translation>
    </message>
    <message>
        <source>The earliest start of %1 moves from %2 to %3.</source>
        <translation>Найраніший початок %1 переноситься з %2 на %3.</translation>
    </message>
    <message>
        <source>The pin of %1 moves from %2 to %3.</source>
        <translation>Закріплений початок %1 переноситься з %2 на %3.</translation>
    </message>
    <message>
        <source>The pin of %1, %2, is before the first day, so the task is only required.</source>
        <translation>Закріплений початок %1, %2, передує першому дню, тож завдання лишається тільки обов’язковим.</translation>
    </message>
    <message>
        <source>The deadline of %1 moves from %2 to %3.</source>
        <translation>Крайній термін %1 переноситься з %2 на %3.</translation>
    </message>
    <message>
        <source>The deadline of %1, %2, is before the first day, and is dropped.</source>
        <translation>Крайній термін %1, %2, передує першому дню, тож його знято.</translation>
    </message>
    <message>
        <source>The work recorded on %1 is cut to the new working time.</source>
        <translation>Записану роботу над %1 обрізано до нового робочого часу.</translation>
    </message>
    <message>
        <source>Some work of the snapshot “%1” is cut to the new working time.</source>
        <translation>Частину роботи у знімку «%1» обрізано до нового робочого часу.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more date(s) cannot be kept.</source>
        <translation>
            <numerusform>Ще %Ln дату не вдається зберегти.</numerusform>
            <numerusform>Ще %Ln дати не вдається зберегти.</numerusform>
            <numerusform>Ще %Ln дат не вдається зберегти.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>NameColumn</name>
    <message>
        <source>Milestones</source>
        <translation>Віхи</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Цінність</translation>
    </message>
</context>
<context>
    <name>NewError</name>
    <message>
        <source>That would close a cycle, each waiting for the next: %1.</source>
        <translation>Це замкнуло б цикл, де кожне завдання чекає на наступне: %1.</translation>
    </message>
</context>
<context>
    <name>Outlook</name>
    <message>
        <source>d MMM</source>
        <comment>a date format of QLocale</comment>
        <translation>dd.MM</translation>
    </message>
    <message>
        <source>%1 d</source>
        <comment>working days</comment>
        <translation>%1 д</translation>
    </message>
    <message numerus="yes">
        <source>%Ln day(s)</source>
        <translation>
            <numerusform>%Ln день</numerusform>
            <numerusform>%Ln дні</numerusform>
            <numerusform>%Ln днів</numerusform>
        </translation>
    </message>
    <message>
        <source>on the due date</source>
        <translation>точно в термін</translation>
    </message>
    <message>
        <source>%1 before the due date</source>
        <translation>на %1 раніше терміну</translation>
    </message>
    <message>
        <source>%1 after the due date</source>
        <translation>на %1 пізніше терміну</translation>
    </message>
    <message>
        <source>at %1, %2</source>
        <comment>a time, and how far from due</comment>
        <translation>у момент %1, %2</translation>
    </message>
    <message>
        <source>no plan ends earlier</source>
        <translation>жоден план не завершується раніше</translation>
    </message>
    <message>
        <source>no plan ends on an earlier day</source>
        <translation>жоден план не завершується в раніший день</translation>
    </message>
    <message>
        <source>no plan ends before %1</source>
        <translation>жоден план не завершується раніше за %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln task(s) cannot be planned</source>
        <translation>
            <numerusform>%Ln завдання неможливо запланувати</numerusform>
            <numerusform>%Ln завдання неможливо запланувати</numerusform>
            <numerusform>%Ln завдань неможливо запланувати</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing is left to do</source>
        <translation>Роботи не лишилося</translation>
    </message>
    <message numerus="yes">
        <source>All but %Ln task(s) done %1</source>
        <translation>
            <numerusform>Усе, крім %Ln завдання, готово %1</numerusform>
            <numerusform>Усе, крім %Ln завдань, готово %1</numerusform>
            <numerusform>Усе, крім %Ln завдань, готово %1</numerusform>
        </translation>
    </message>
    <message>
        <source>All done %1</source>
        <translation>Усе готово %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln task(s) late</source>
        <translation>
            <numerusform>%Ln завдання із запізненням</numerusform>
            <numerusform>%Ln завдання із запізненням</numerusform>
            <numerusform>%Ln завдань із запізненням</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 by %2</source>
        <comment>a chance and its date</comment>
        <translation>%1 до %2</translation>
    </message>
    <message>
        <source>%1 likely to end by %2</source>
        <translation>шанс %1 завершити до %2</translation>
    </message>
    <message>
        <source>%1 likely that its story ends by %2</source>
        <translation>шанс %1 завершити його історію до %2</translation>
    </message>
    <message>
        <source>%1 likely to end by %2, and its story by %3</source>
        <translation>шанс %1 завершити до %2, а його історію — до %3</translation>
    </message>
    <message>
        <source>%1 late</source>
        <translation>запізнення на %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln working day(s) late</source>
        <translation>
            <numerusform>запізнення на %Ln робочий день</numerusform>
            <numerusform>запізнення на %Ln робочі дні</numerusform>
            <numerusform>запізнення на %Ln робочих днів</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, which costs %2</source>
        <translation>%1, що коштує %2</translation>
    </message>
    <message>
        <source>critical</source>
        <translation>критичне</translation>
    </message>
    <message>
        <source>Critical: any delay moves the finish</source>
        <translation>Критичне: будь-яка затримка зсуває завершення</translation>
    </message>
    <message>
        <source>No slack: any delay moves the finish or a pinned task</source>
        <translation>Без резерву: будь-яка затримка зсуває завершення або закріплене завдання</translation>
    </message>
    <message>
        <source>Critical: only time off gives it %1 of slack</source>
        <translation>Критичне: резерв %1 дає лише неробочий час</translation>
    </message>
    <message>
        <source>Slack: it can end %1 later without moving the finish</source>
        <translation>Резерв часу: може закінчитися на %1 пізніше, не зсуваючи завершення</translation>
    </message>
    <message>
        <source>Likely %1, safe %2</source>
        <translation>Імовірно %1, надійно %2</translation>
    </message>
    <message>
        <source>Commitment: %1</source>
        <translation>Зобов’язання: %1</translation>
    </message>
    <message>
        <source>Stretch: %1</source>
        <translation>Понад план: %1</translation>
    </message>
    <message>
        <source>Late: it is a part of work that is to finish by %1</source>
        <translation>Із запізненням: це частина роботи, яку треба завершити до %1</translation>
    </message>
</context>
<context>
    <name>Placement</name>
    <message>
        <source>A milestone takes nobody&apos;s time.</source>
        <translation>Віха не забирає нічийого часу.</translation>
    </message>
    <message>
        <source>This lane is for milestones.</source>
        <translation>Ця доріжка — для віх.</translation>
    </message>
    <message>
        <source>There is no time left for it.</source>
        <translation>На нього не лишилося часу.</translation>
    </message>
    <message>
        <source>It has no estimate for %1.</source>
        <translation>%1: для цього виконавця немає оцінки.</translation>
    </message>
    <message>
        <source>%1 is marked as unable to do it.</source>
        <translation>%1, за таблицею тривалостей, не може його виконати.</translation>
    </message>
    <message>
        <source>%1 lacks the skill “%2”.</source>
        <translation>%1 не має навички «%2».</translation>
    </message>
    <message>
        <source>%1 would need %2, and has %3.</source>
        <translation>%1: потрібно %2, а є %3.</translation>
    </message>
    <message>
        <source>There is no lane there for %1.</source>
        <translation>Там немає доріжки для %1.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Pin to %1 at %2</source>
        <translation>Закріпити: %1, %2</translation>
    </message>
    <message>
        <source>Takes %1 here, until %2</source>
        <translation>Тут триває %1, до %2</translation>
    </message>
    <message>
        <source>Pin at %1</source>
        <translation>Закріпити на %1</translation>
    </message>
    <message numerus="yes">
        <source>With %n other task(s)</source>
        <translation>
            <numerusform>Разом зі ще %n завданням</numerusform>
            <numerusform>Разом зі ще %n завданнями</numerusform>
            <numerusform>Разом зі ще %n завданнями</numerusform>
        </translation>
    </message>
    <message>
        <source>It waits for %1, which would have to be earlier.</source>
        <translation>Воно чекає на %1, яке мало б бути раніше.</translation>
    </message>
    <message>
        <source>It pushes %1 later.</source>
        <translation>Воно зсуває %1 на пізніше.</translation>
    </message>
</context>
<context>
    <name>PlainCells</name>
    <message>
        <source>This cannot be empty. Enter a number.</source>
        <translation>Тут не може бути порожньо. Введіть число.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«%1» не є числом.</translation>
    </message>
    <message>
        <source>A duration cannot be negative. Enter 0 or more.</source>
        <translation>Тривалість не може бути від’ємною. Введіть 0 або більше.</translation>
    </message>
    <message>
        <source>“%1” is not a duration. Enter hours, or such as 90m, 4h, 1.5d or 2w.</source>
        <translation>«%1» не є тривалістю. Введіть години або, наприклад, 90 хв, 4 год, 1,5 дн чи 2 тиж.</translation>
    </message>
    <message>
        <source>cannot</source>
        <translation>не може</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>так</translation>
    </message>
    <message>
        <source>no</source>
        <translation>ні</translation>
    </message>
    <message>
        <source>“%1” is neither yes nor no.</source>
        <translation>«%1» не означає ні «так», ні «ні».</translation>
    </message>
</context>
<context>
    <name>PlanRows</name>
    <message>
        <source>Milestones</source>
        <translation>Віхи</translation>
    </message>
    <message>
        <source>Stories finished</source>
        <translation>Завершені історії</translation>
    </message>
    <message>
        <source>Stories and milestones</source>
        <translation>Історії та віхи</translation>
    </message>
    <message>
        <source>Commitment</source>
        <translation>Зобов’язання</translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation>Понад план</translation>
    </message>
</context>
<context>
    <name>PlanSheets</name>
    <message>
        <source>Plan</source>
        <translation>План</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Завдання</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Початок</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Кінець</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Години</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Цінність</translation>
    </message>
    <message>
        <source>Skill</source>
        <translation>Навичка</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>Епік</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Після</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Учасники</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Пристрої</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Завдання</translation>
    </message>
    <message>
        <source>Hours planned</source>
        <translation>Заплановано годин</translation>
    </message>
    <message>
        <source>Hours available</source>
        <translation>Доступно годин</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Завантаження</translation>
    </message>
    <message>
        <source>Availability</source>
        <translation>Доступність</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Поза планом</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Оцінка</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Причина</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Чому</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Підсумок</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Проєкт</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Термін</translation>
    </message>
    <message>
        <source>Value of all open tasks</source>
        <translation>Цінність усіх відкритих завдань</translation>
    </message>
    <message>
        <source>Tasks planned</source>
        <translation>Заплановано завдань</translation>
    </message>
    <message>
        <source>Open tasks</source>
        <translation>Відкритих завдань</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Якість</translation>
    </message>
    <message>
        <source>The workbook cannot be made: %1</source>
        <translation>Не вдалося створити книгу: %1</translation>
    </message>
    <message>
        <source>Check that the folder for temporary files has room.</source>
        <translation>Перевірте, чи є місце в теці тимчасових файлів.</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Учасник</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Пристрій</translation>
    </message>
    <message>
        <source>Sprint</source>
        <translation>Спринт</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Шанс</translation>
    </message>
    <message>
        <source>Promise</source>
        <translation>Обіцянка</translation>
    </message>
    <message>
        <source>Likely value</source>
        <translation>Ймовірна цінність</translation>
    </message>
    <message>
        <source>Value done</source>
        <translation>Здобута цінність</translation>
    </message>
    <message>
        <source>Chance by</source>
        <translation>Шанс до</translation>
    </message>
    <message>
        <source>Likely end</source>
        <translation>Імовірний кінець</translation>
    </message>
    <message>
        <source>Safe end</source>
        <translation>Надійний кінець</translation>
    </message>
    <message>
        <source>Hours late</source>
        <translation>Годин запізнення</translation>
    </message>
    <message>
        <source>Value lost</source>
        <translation>Втрачена цінність</translation>
    </message>
    <message>
        <source>Slack</source>
        <translation>Резерв часу</translation>
    </message>
    <message>
        <source>Critical</source>
        <translation>Критичне</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>так</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Завершення</translation>
    </message>
</context>
<context>
    <name>PlanSource</name>
    <message>
        <source>Start solution</source>
        <translation>Початковий розв’язок</translation>
    </message>
    <message>
        <source>Current plan</source>
        <translation>Поточний план</translation>
    </message>
</context>
<context>
    <name>Planning</name>
    <message>
        <source>Planning:</source>
        <translation>Планування:</translation>
    </message>
    <message>
        <source>Wall time, reading included. Without it, “best” searches for about a second.</source>
        <translation>Час за годинником, разом із читанням. Без нього «best» шукає близько секунди.</translation>
    </message>
    <message>
        <source>Instead of a time limit: the same seed and threads then give the same plan.</source>
        <translation>Замість ліміту часу: тоді ті самі зерно й потоки дають той самий план.</translation>
    </message>
    <message>
        <source>The seed of the random choices (1).</source>
        <translation>Зерно випадкових чисел (1).</translation>
    </message>
    <message>
        <source>How many threads search (all cores).</source>
        <translation>Кількість потоків пошуку (усі ядра).</translation>
    </message>
    <message>
        <source>The method (best).</source>
        <translation>Метод (best).</translation>
    </message>
    <message>
        <source>The paper’s methods, dls and sa:</source>
        <translation>Методи зі статті, dls і sa:</translation>
    </message>
    <message>
        <source>What they start from (first-fit).</source>
        <translation>Початковий розв’язок (first-fit).</translation>
    </message>
    <message>
        <source>SA returns the best of this many runs (%1).</source>
        <translation>АІВ повертає найкращий результат зі стількох запусків (%1).</translation>
    </message>
    <message>
        <source>SA’s first temperature (%1).</source>
        <translation>Початкова температура АІВ (%1).</translation>
    </message>
    <message>
        <source>The factor α by which the temperature falls (%1).</source>
        <translation>Коефіцієнт α, з яким спадає температура (%1).</translation>
    </message>
    <message>
        <source>SA ends below this temperature (%1).</source>
        <translation>АІВ завершується нижче цієї температури (%1).</translation>
    </message>
    <message>
        <source>The ε of the test for equilibrium (%1).</source>
        <translation>Точність ε для перевірки рівноваги (%1).</translation>
    </message>
    <message>
        <source>--iterations replaces --time-limit, which is ignored.</source>
        <translation>--iterations замінює --time-limit, тому останній не враховано.</translation>
    </message>
    <message>
        <source>Stopped: this is the best plan so far.</source>
        <translation>Зупинено: це найкращий план зі знайдених.</translation>
    </message>
    <message>
        <source>Plan anew, even if the file has a stored plan.</source>
        <translation>Спланувати заново, навіть якщо у файлі є збережений план.</translation>
    </message>
    <message>
        <source>The stored plan is out of date, so a new one is made. %1</source>
        <translation>Збережений план застарів, тому буде складено новий. %1</translation>
    </message>
    <message>
        <source>--spread has no effect, since plays draw from the project’s recorded ratios.</source>
        <translation>--spread не діє, бо прогони беруть записані в проєкті відношення.</translation>
    </message>
    <message>
        <source>To use it, take “ratios” out of the project.</source>
        <translation>Щоб він діяв, вилучіть «ratios» із проєкту.</translation>
    </message>
    <message>
        <source>How far estimates are typically off, as a share (the project’s, or else %1).</source>
        <translation>Типова похибка оцінок, як частка (як у проєкті, інакше %1).</translation>
    </message>
    <message>
        <source>The project has changed since its plan was made. The plan is valid, but a better one may exist.</source>
        <translation>Проєкт змінився після складання плану. План допустимий, але може існувати кращий.</translation>
    </message>
    <message>
        <source>To plan anew, give --replan.</source>
        <translation>Щоб спланувати заново, вкажіть --replan.</translation>
    </message>
    <message>
        <source>What to plan for: the most value by the due date, the most that is likely to be delivered by then, or the earliest end of everything (the project’s, or else value).</source>
        <translation>Мета планування: найбільша цінність до терміну, найбільша ймовірно здобута цінність або найраніше завершення всього (як у проєкті, інакше value).</translation>
    </message>
</context>
<context>
    <name>Program</name>
    <message>
        <source>See “timebox --help”.</source>
        <translation>Див. «timebox --help».</translation>
    </message>
    <message>
        <source>“%1” is neither a command nor a file.</source>
        <translation>«%1» не є ні командою, ні файлом.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Такого файлу немає.</translation>
    </message>
    <message>
        <source>The window opens one file, and a command’s name comes first.</source>
        <translation>Вікно відкриває один файл, а назва команди має стояти першою.</translation>
    </message>
    <message>
        <source>There is no display to open the window on.</source>
        <translation>Немає дисплея, на якому можна відкрити вікно.</translation>
    </message>
    <message>
        <source>“timebox solve FILE” plans without one; see “timebox --help”.</source>
        <translation>«timebox solve ФАЙЛ» планує й без нього; див. «timebox --help».</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Бракує пам’яті.</translation>
    </message>
    <message>
        <source>Try fewer threads, or a smaller project.</source>
        <translation>Спробуйте менше потоків або менший проєкт.</translation>
    </message>
</context>
<context>
    <name>ProjectReader</name>
    <message>
        <source>The file is empty.</source>
        <translation>Файл порожній.</translation>
    </message>
    <message>
        <source>Restore it from a copy.</source>
        <translation>Відновіть його з копії.</translation>
    </message>
    <message>
        <source>The file has comments, which saving does not keep.</source>
        <translation>У файлі є коментарі; під час збереження їх буде втрачено.</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Проєкт</translation>
    </message>
    <message>
        <source>This is not a Timebox project: its format is “%1”.</source>
        <translation>Це не проєкт Timebox: його формат — «%1».</translation>
    </message>
    <message>
        <source>The file has version %1, which is newer than this program reads (%2).</source>
        <translation>Файл має версію %1, новішу за ту, яку читає ця програма (%2).</translation>
    </message>
    <message>
        <source>Install a newer Timebox.</source>
        <translation>Встановіть новіший Timebox.</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>Календар</translation>
    </message>
    <message>
        <source>Person %1</source>
        <translation>Учасник %1</translation>
    </message>
    <message>
        <source>Device %1</source>
        <translation>Пристрій %1</translation>
    </message>
    <message>
        <source>Snapshot</source>
        <translation>Знімок</translation>
    </message>
    <message>
        <source>Task %1</source>
        <translation>Завдання %1</translation>
    </message>
</context>
<context>
    <name>Prompts</name>
    <message>
        <source>There is not enough memory.</source>
        <translation>Бракує пам’яті.</translation>
    </message>
    <message>
        <source>Close other programs and try again.</source>
        <translation>Закрийте інші програми й спробуйте ще раз.</translation>
    </message>
</context>
<context>
    <name>Ranges</name>
    <message>
        <source>There is no text on the clipboard.</source>
        <translation>У буфері обміну немає тексту.</translation>
    </message>
    <message numerus="yes">
        <source>The %n column(s) on the clipboard do not fit here. Paste further to the left.</source>
        <translation>
            <numerusform>%n стовпець з буфера обміну тут не вміщується. Вставте лівіше.</numerusform>
            <numerusform>%n стовпці з буфера обміну тут не вміщуються. Вставте лівіше.</numerusform>
            <numerusform>%n стовпців з буфера обміну тут не вміщуються. Вставте лівіше.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ReplayStory</name>
    <message>
        <source>%1 (value %2)</source>
        <translation>%1 (цінність %2)</translation>
    </message>
    <message>
        <source>%1: %2 goes out, and %3 comes in. Nothing shifts.</source>
        <translation>%1: вилучено %2, додано %3. Нічого не зсувається.</translation>
    </message>
    <message numerus="yes">
        <source>%1: %2 goes out. Shift up: %n task(s) earlier by %3. %4 comes in at the end.</source>
        <translation>
            <numerusform>%1: вилучено %2. Зсув угору: %n завдання на %3 раніше. У кінець додано %4.</numerusform>
            <numerusform>%1: вилучено %2. Зсув угору: %n завдання на %3 раніше. У кінець додано %4.</numerusform>
            <numerusform>%1: вилучено %2. Зсув угору: %n завдань на %3 раніше. У кінець додано %4.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: %2 goes out. Shift down: %n task(s) later by %3. %4 comes into the gap.</source>
        <translation>
            <numerusform>%1: вилучено %2. Зсув униз: %n завдання на %3 пізніше. У проміжок додано %4.</numerusform>
            <numerusform>%1: вилучено %2. Зсув униз: %n завдання на %3 пізніше. У проміжок додано %4.</numerusform>
            <numerusform>%1: вилучено %2. Зсув униз: %n завдань на %3 пізніше. У проміжок додано %4.</numerusform>
        </translation>
    </message>
    <message>
        <source>Δ = %1: a gain, so it is accepted.</source>
        <translation>Δ = %1: це виграш, тож хід прийнято.</translation>
    </message>
    <message>
        <source>Δ = %1 at T = %2: no loss, so it is accepted.</source>
        <translation>Δ = %1 за T = %2: втрати немає, тож хід прийнято.</translation>
    </message>
    <message>
        <source>Δ = %1 at T = %2: a loss, accepted by luck. Its chance was exp(Δ/T) = %3.</source>
        <translation>Δ = %1 за T = %2: це втрата, прийнята випадково. Її ймовірність була exp(Δ/T) = %3.</translation>
    </message>
    <message>
        <source>This is the start solution.
No swap improved on it.</source>
        <translation>Це початковий розв’язок.
Жодна заміна його не поліпшила.</translation>
    </message>
    <message>
        <source>This is the start solution.
Each move swaps one planned task for one that waits.</source>
        <translation>Це початковий розв’язок.
Кожен хід замінює одне заплановане завдання на одне з тих, що поза планом.</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Value planned</source>
        <translation>Запланована цінність</translation>
    </message>
    <message>
        <source>%1 of the %2 on offer</source>
        <translation>%1 із можливих %2</translation>
    </message>
    <message>
        <source>Tasks planned</source>
        <translation>Заплановано завдань</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 з %2</translation>
    </message>
    <message>
        <source>%1 left out</source>
        <translation>поза планом: %1</translation>
    </message>
    <message>
        <source>Team busy</source>
        <translation>Завантаження команди</translation>
    </message>
    <message>
        <source>Devices busy</source>
        <translation>Завантаження пристроїв</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Якість</translation>
    </message>
    <message>
        <source>Optimal</source>
        <translation>Оптимальний</translation>
    </message>
    <message>
        <source>No plan is worth more</source>
        <translation>Ціннішого плану немає</translation>
    </message>
    <message>
        <source>Best possible</source>
        <translation>Найкращий можливий</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>щонайбільше %1</translation>
    </message>
    <message>
        <source>This plan is out of date: the project has changed since it was made. %1</source>
        <translation>Цей план застарів: відтоді проєкт змінився. %1</translation>
    </message>
    <message>
        <source>No task is planned.</source>
        <translation>Жодного завдання не заплановано.</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Учасник</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Пристрій</translation>
    </message>
    <message>
        <source>Skills</source>
        <translation>Навички</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Завдання</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Цінність</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Робота</translation>
    </message>
    <message>
        <source>Busy</source>
        <translation>Зайнято</translation>
    </message>
    <message>
        <source>any</source>
        <translation>будь-які</translation>
    </message>
    <message>
        <source>The team</source>
        <translation>Команда</translation>
    </message>
    <message>
        <source>The devices</source>
        <translation>Пристрої</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Початок</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Кінець</translation>
    </message>
    <message>
        <source>Takes</source>
        <translation>Триває</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Примітки</translation>
    </message>
    <message numerus="yes">
        <source>%n task(s), worth %1</source>
        <translation>
            <numerusform>%n завдання, цінність %1</numerusform>
            <numerusform>%n завдання, цінність %1</numerusform>
            <numerusform>%n завдань, цінність %1</numerusform>
        </translation>
    </message>
    <message>
        <source>busy for %1</source>
        <translation>зайнято %1</translation>
    </message>
    <message>
        <source>Who does what</source>
        <translation>Хто що робить</translation>
    </message>
    <message>
        <source>Each device&apos;s tasks</source>
        <translation>Завдання кожного пристрою</translation>
    </message>
    <message>
        <source>Left out, and why</source>
        <translation>Що поза планом і чому</translation>
    </message>
    <message>
        <source>Nothing is left out.</source>
        <translation>Поза планом нічого немає.</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Оцінка</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Чому</translation>
    </message>
    <message>
        <source>Plan from %1 to the due date at %2</source>
        <translation>План від %1 до терміну %2</translation>
    </message>
    <message>
        <source>Plan from %1 to %2</source>
        <translation>План від %1 до %2</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Завдання</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>%1 done</source>
        <translation>виконано %1</translation>
    </message>
    <message>
        <source>After %1</source>
        <translation>Після %1</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>План</translation>
    </message>
    <message>
        <source>Sprint</source>
        <translation>Спринт</translation>
    </message>
    <message>
        <source>Value done</source>
        <translation>Здобута цінність</translation>
    </message>
    <message numerus="yes">
        <source>%Ln task(s)</source>
        <translation>
            <numerusform>%Ln завдання</numerusform>
            <numerusform>%Ln завдання</numerusform>
            <numerusform>%Ln завдань</numerusform>
        </translation>
    </message>
    <message>
        <source>Value to go</source>
        <translation>Цінність попереду</translation>
    </message>
    <message>
        <source>Likely of that</source>
        <translation>З неї ймовірно</translation>
    </message>
    <message>
        <source>Commitment %1, stretch %2</source>
        <translation>Зобов’язання %1, понад план %2</translation>
    </message>
    <message>
        <source>Figures marked * are not from the backlog, but assumed: %1 of the values and %2 of the estimates.</source>
        <translation>Числа з позначкою * не взято з беклогу, а припущено: %1 серед цінностей і %2 серед оцінок.</translation>
    </message>
    <message>
        <source>Planned end</source>
        <translation>Кінець за планом</translation>
    </message>
    <message>
        <source>Likely end</source>
        <translation>Імовірний кінець</translation>
    </message>
    <message>
        <source>Safe end</source>
        <translation>Надійний кінець</translation>
    </message>
    <message>
        <source>Finish by</source>
        <translation>Завершити до</translation>
    </message>
    <message>
        <source>Slack</source>
        <translation>Резерв часу</translation>
    </message>
    <message>
        <source>Epics and milestones</source>
        <translation>Епіки й віхи</translation>
    </message>
    <message>
        <source>Likely end (%1)</source>
        <translation>Імовірний кінець (%1)</translation>
    </message>
    <message>
        <source>Safe end (%1)</source>
        <translation>Надійний кінець (%1)</translation>
    </message>
    <message>
        <source>Tasks late</source>
        <translation>Завдань із запізненням</translation>
    </message>
    <message>
        <source>At a cost of %1</source>
        <translation>Ціною %1</translation>
    </message>
    <message>
        <source>By their own dates</source>
        <translation>Щодо власних дат</translation>
    </message>
    <message>
        <source>Plan from %1 on, due at %2</source>
        <translation>План від %1, термін у момент %2</translation>
    </message>
    <message>
        <source>Plan from %1 on, due %2</source>
        <translation>План від %1, термін %2</translation>
    </message>
    <message>
        <source>Stretch: %1</source>
        <translation>Понад план: %1</translation>
    </message>
</context>
<context>
    <name>ReportPages</name>
    <message>
        <source>Page %1 of %2</source>
        <translation>Сторінка %1 з %2</translation>
    </message>
    <message>
        <source>The PDF could not be made.</source>
        <translation>Не вдалося створити PDF.</translation>
    </message>
</context>
<context>
    <name>ReportTable</name>
    <message>
        <source>continued</source>
        <translation>продовження</translation>
    </message>
    <message>
        <source>milestone</source>
        <translation>віха</translation>
    </message>
</context>
<context>
    <name>ReviewReport</name>
    <message>
        <source>The sprint ended on %1.</source>
        <translation>Спринт завершився %1.</translation>
    </message>
    <message>
        <source>The sprint ends on %1.</source>
        <translation>Спринт завершується %1.</translation>
    </message>
    <message>
        <source>The team has not committed to a plan, so the present one stands for the promise.</source>
        <translation>Команда не затвердила плану, тому обіцянкою вважається поточний.</translation>
    </message>
    <message>
        <source>Promised, but no longer in the project: %1.</source>
        <translation>Обіцяно, але вже немає в проєкті: %1.</translation>
    </message>
    <message>
        <source>%1 of it stretch</source>
        <translation>з них понад план: %1</translation>
    </message>
    <message>
        <source>Promised</source>
        <translation>Обіцяно</translation>
    </message>
    <message>
        <source>Delivered of that</source>
        <translation>З цього виконано</translation>
    </message>
    <message>
        <source>Added and delivered</source>
        <translation>Додано й виконано</translation>
    </message>
    <message>
        <source>Carries over</source>
        <translation>Переноситься</translation>
    </message>
    <message>
        <source>Still to do</source>
        <translation>Ще не виконано</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Story or task</source>
        <translation>Історія чи завдання</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Цінність</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Хто</translation>
    </message>
    <message>
        <source>Promised for</source>
        <translation>Обіцяно на</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Результат</translation>
    </message>
    <message>
        <source>Delivered</source>
        <translation>Виконано</translation>
    </message>
    <message>
        <source>Added, and carries over</source>
        <translation>Додано, переноситься</translation>
    </message>
    <message>
        <source>Added, and still to do</source>
        <translation>Додано, ще не виконано</translation>
    </message>
    <message numerus="yes">
        <source>%Ln item(s), worth %1</source>
        <translation>
            <numerusform>%Ln елемент, цінність %1</numerusform>
            <numerusform>%Ln елементи, цінність %1</numerusform>
            <numerusform>%Ln елементів, цінність %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Учасник</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Пристрій</translation>
    </message>
    <message>
        <source>Of those, done</source>
        <translation>З них виконано</translation>
    </message>
    <message>
        <source>Done in all</source>
        <translation>Усього виконано</translation>
    </message>
    <message>
        <source>Spent / estimated</source>
        <translation>Витрачено / оцінка</translation>
    </message>
    <message numerus="yes">
        <source>%Ln task(s), %1</source>
        <translation>
            <numerusform>%Ln завдання, %1</numerusform>
            <numerusform>%Ln завдання, %1</numerusform>
            <numerusform>%Ln завдань, %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Огляд спринту</translation>
    </message>
    <message>
        <source>%1: review</source>
        <translation>%1: огляд спринту</translation>
    </message>
    <message numerus="yes">
        <source>%Ln item(s)</source>
        <translation>
            <numerusform>%Ln елемент</numerusform>
            <numerusform>%Ln елементи</numerusform>
            <numerusform>%Ln елементів</numerusform>
        </translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Виконане</translation>
    </message>
    <message numerus="yes">
        <source>Done %1, %n day(s) late</source>
        <translation>
            <numerusform>Виконано %1, на %n день пізніше</numerusform>
            <numerusform>Виконано %1, на %n дні пізніше</numerusform>
            <numerusform>Виконано %1, на %n днів пізніше</numerusform>
        </translation>
    </message>
    <message>
        <source>Done %1</source>
        <translation>Виконано %1</translation>
    </message>
    <message>
        <source>%1 done</source>
        <translation>виконано %1</translation>
    </message>
    <message>
        <source>Not begun</source>
        <translation>Не розпочате</translation>
    </message>
    <message>
        <source>%1, planned for %2</source>
        <translation>%1, заплановано на %2</translation>
    </message>
    <message>
        <source>%1, left out</source>
        <translation>%1, поза планом</translation>
    </message>
    <message>
        <source>%1 (stretch)</source>
        <translation>%1 (понад план)</translation>
    </message>
    <message>
        <source>By person</source>
        <translation>За учасниками</translation>
    </message>
    <message>
        <source>By device</source>
        <translation>За пристроями</translation>
    </message>
    <message>
        <source>By story</source>
        <translation>За історіями</translation>
    </message>
    <message>
        <source>Nothing was promised, and nothing is done.</source>
        <translation>Нічого не обіцяно й нічого не виконано.</translation>
    </message>
    <message>
        <source>The project is due on %1.</source>
        <translation>Термін проєкту — %1.</translation>
    </message>
    <message>
        <source>Progress is recorded up to %1.</source>
        <translation>Прогрес записано до %1.</translation>
    </message>
</context>
<context>
    <name>Role</name>
    <message>
        <source>Not read</source>
        <translation>Не читати</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Назва</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Цінність</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Пріоритет</translation>
    </message>
    <message>
        <source>Backlog order</source>
        <translation>Порядок у беклозі</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Оцінка</translation>
    </message>
    <message>
        <source>Time left</source>
        <translation>Залишок часу</translation>
    </message>
    <message>
        <source>Time spent</source>
        <translation>Витрачений час</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Прогрес</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Бали</translation>
    </message>
    <message>
        <source>Unit of time</source>
        <translation>Одиниця часу</translation>
    </message>
    <message>
        <source>First day of work</source>
        <translation>Перший день роботи</translation>
    </message>
    <message>
        <source>Last day of work</source>
        <translation>Останній день роботи</translation>
    </message>
    <message>
        <source>Hours on this device</source>
        <translation>Години на цьому пристрої</translation>
    </message>
    <message>
        <source>Skill</source>
        <translation>Навичка</translation>
    </message>
    <message>
        <source>Waits for</source>
        <translation>Чекає на</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Блокує</translation>
    </message>
    <message>
        <source>Parent</source>
        <translation>Батьківське завдання</translation>
    </message>
    <message>
        <source>Outline level</source>
        <translation>Рівень структури</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>Епік</translation>
    </message>
    <message>
        <source>Assignee</source>
        <translation>Виконавець</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Статус</translation>
    </message>
    <message>
        <source>Done if filled</source>
        <translation>Виконане, якщо заповнено</translation>
    </message>
    <message>
        <source>Priority labels</source>
        <translation>Мітки пріоритету</translation>
    </message>
    <message>
        <source>Is a milestone</source>
        <translation>Є віхою</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>Обов’язкове</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>Виключене</translation>
    </message>
    <message>
        <source>Not before</source>
        <translation>Не раніше</translation>
    </message>
    <message>
        <source>Finish by</source>
        <translation>Завершити до</translation>
    </message>
    <message>
        <source>Pinned start</source>
        <translation>Закріплений початок</translation>
    </message>
    <message>
        <source>Started by</source>
        <translation>Хто розпочав</translation>
    </message>
    <message>
        <source>Second id</source>
        <translation>Другий ID</translation>
    </message>
    <message>
        <source>Assumed figures</source>
        <translation>Припущені числа</translation>
    </message>
    <message>
        <source>Type of item</source>
        <translation>Тип елемента</translation>
    </message>
    <message>
        <source>Sprint</source>
        <translation>Спринт</translation>
    </message>
    <message>
        <source>Assignee&apos;s account</source>
        <translation>Обліковий запис виконавця</translation>
    </message>
    <message>
        <source>Web address</source>
        <translation>Вебадреса</translation>
    </message>
    <message>
        <source>Spread of the estimate</source>
        <translation>Розкид оцінки</translation>
    </message>
    <message>
        <source>Under way</source>
        <translation>У роботі</translation>
    </message>
    <message>
        <source>Key in the tracker</source>
        <translation>Ключ у трекері</translation>
    </message>
    <message>
        <source>Work recorded</source>
        <translation>Записана робота</translation>
    </message>
    <message>
        <source>Late cost</source>
        <translation>Ціна запізнення</translation>
    </message>
</context>
<context>
    <name>SearchPlots</name>
    <message>
        <source>Here the value climbs while DLS, SA or Best searches.</source>
        <translation>Тут видно, як зростає цінність, поки шукає ДЛП, АІВ або «Найкращий».</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>Межа</translation>
    </message>
    <message>
        <source>Milliseconds (log scale)</source>
        <translation>Мілісекунди (логарифмічна шкала)</translation>
    </message>
    <message>
        <source>Iterations (log scale)</source>
        <translation>Ітерації (логарифмічна шкала)</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Цінність</translation>
    </message>
    <message>
        <source>%1, best so far</source>
        <translation>%1, рекорд</translation>
    </message>
    <message>
        <source>%1, current</source>
        <translation>%1, поточна</translation>
    </message>
    <message>
        <source>Temperature T (right axis)</source>
        <translation>Температура T (права вісь)</translation>
    </message>
    <message>
        <source>SA depends on chance. Once it has run, this shows what each of its seeds reached.</source>
        <translation>АІВ залежить від випадку. Після запуску тут буде видно, чого він досяг із кожним зерном.</translation>
    </message>
    <message>
        <source>Runs, from the worst to the best</source>
        <translation>Запуски, від найгіршого до найкращого</translation>
    </message>
    <message numerus="yes">
        <source>%1: %2 of %Ln run(s) ahead</source>
        <translation>
            <numerusform>%1: попереду %2 з %Ln запуску</numerusform>
            <numerusform>%1: попереду %2 з %Ln запусків</numerusform>
            <numerusform>%1: попереду %2 з %Ln запусків</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Snapshots</name>
    <message>
        <source>Snapshot</source>
        <translation>Знімок</translation>
    </message>
    <message>
        <source>Keep a snapshot</source>
        <translation>Зберегти знімок</translation>
    </message>
    <message>
        <source>Delete a snapshot</source>
        <translation>Видалити знімок</translation>
    </message>
    <message>
        <source>Use the plan “%1”</source>
        <translation>Узяти план «%1»</translation>
    </message>
</context>
<context>
    <name>SolveCommand</name>
    <message>
        <source>%1 (%2 busy)</source>
        <translation>%1 (завантаження %2)</translation>
    </message>
    <message>
        <source>value %1</source>
        <translation>цінність %1</translation>
    </message>
    <message>
        <source>Left out (%1)</source>
        <translation>Поза планом (%1)</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>План</translation>
    </message>
    <message>
        <source>%1, due %2</source>
        <translation>%1, термін %2</translation>
    </message>
    <message>
        <source>Plan, and print the plan. Ctrl-C keeps the best so far.</source>
        <translation>Спланувати й вивести план. Ctrl-C лишає найкращий зі знайдених.</translation>
    </message>
    <message>
        <source>Also write the project with its new plan.</source>
        <translation>Також записати проєкт із новим планом.</translation>
    </message>
    <message>
        <source>Repair the stored plan and go on from it.</source>
        <translation>Виправити збережений план і продовжити з нього.</translation>
    </message>
    <message>
        <source>With --warm-start: reassign tasks even for no real gain.</source>
        <translation>З --warm-start: перепризначати завдання навіть без помітного виграшу.</translation>
    </message>
    <message>
        <source>Write how the value and the bound went over time, as CSV.</source>
        <translation>Записати у CSV, як цінність і межа змінювалися з часом.</translation>
    </message>
    <message>
        <source>sprint %1</source>
        <translation>спринт %1</translation>
    </message>
    <message>
        <source>stretch</source>
        <translation>понад план</translation>
    </message>
    <message>
        <source>slack %1</source>
        <translation>резерв %1</translation>
    </message>
</context>
<context>
    <name>Sprint</name>
    <message>
        <source>%1, part 2</source>
        <translation>%1, частина 2</translation>
    </message>
    <message>
        <source>Record progress</source>
        <translation>Записати прогрес</translation>
    </message>
</context>
<context>
    <name>StoredPlan</name>
    <message>
        <source>Stored plan</source>
        <translation>Збережений план</translation>
    </message>
    <message>
        <source>That plan is ignored: plan again.</source>
        <translation>Цей план не враховано: сплануйте ще раз.</translation>
    </message>
</context>
<context>
    <name>StoryPainter</name>
    <message numerus="yes">
        <source>%n task(s) left out</source>
        <translation>
            <numerusform>%n завдання поза планом</numerusform>
            <numerusform>%n завдання поза планом</numerusform>
            <numerusform>%n завдань поза планом</numerusform>
        </translation>
    </message>
    <message>
        <source>left out</source>
        <translation>поза планом</translation>
    </message>
    <message>
        <source>excluded</source>
        <translation>виключене</translation>
    </message>
</context>
<context>
    <name>StoryTree</name>
    <message>
        <source>Shared groundwork</source>
        <translation>Спільна основа</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Поза планом</translation>
    </message>
</context>
<context>
    <name>TaskStatus</name>
    <message>
        <source>%1 to %2</source>
        <comment>start and end</comment>
        <translation>від %1 до %2</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Виконане</translation>
    </message>
    <message>
        <source>Done by %1</source>
        <translation>Виконано: %1</translation>
    </message>
    <message>
        <source>It took %1.</source>
        <translation>Тривало %1.</translation>
    </message>
    <message>
        <source>Not planned yet</source>
        <translation>Ще не заплановане</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Поза планом</translation>
    </message>
    <message>
        <source>Only some of its parts are planned</source>
        <translation>Заплановано лише деякі його частини</translation>
    </message>
    <message>
        <source>A milestone, reached at %1</source>
        <translation>Віха, час досягнення: %1</translation>
    </message>
    <message>
        <source>Planned for %1</source>
        <translation>Виконує: %1</translation>
    </message>
    <message>
        <source>Ends in sprint %1</source>
        <translation>Завершується у спринті %1</translation>
    </message>
    <message>
        <source>Under way: new work does not displace it.</source>
        <translation>У роботі: нова робота його не витісняє.</translation>
    </message>
    <message>
        <source>Not before %1</source>
        <translation>Не раніше %1</translation>
    </message>
    <message>
        <source>Feature: %1</source>
        <translation>Епік: %1</translation>
    </message>
    <message>
        <source>The import assumed the figures in italics.</source>
        <translation>Числа курсивом припущено під час імпорту.</translation>
    </message>
    <message>
        <source>done</source>
        <translation>виконане</translation>
    </message>
    <message>
        <source>under way</source>
        <translation>у роботі</translation>
    </message>
    <message>
        <source>planned</source>
        <translation>заплановане</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>поза планом</translation>
    </message>
    <message>
        <source>not planned</source>
        <translation>не заплановане</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>a person and hours</comment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Time it would take
%1</source>
        <translation>Скільки воно тривало б
%1</translation>
    </message>
</context>
<context>
    <name>TimeAxis</name>
    <message>
        <source>dddd d MMMM yyyy</source>
        <extracomment>Formats of QDate::toString().</extracomment>
        <translation>dddd, d MMMM yyyy</translation>
    </message>
    <message>
        <source>ddd d MMM</source>
        <translation>ddd d MMM</translation>
    </message>
    <message>
        <source>ddd d</source>
        <translation>ddd d</translation>
    </message>
    <message>
        <source>d MMM</source>
        <translation>d MMM</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <extracomment>A month and its year.</extracomment>
        <translation>%1 %2</translation>
    </message>
</context>
<context>
    <name>TimeCells</name>
    <message>
        <source>That time is outside the working day, which runs from %1 to %2.</source>
        <translation>Цей час поза робочим днем, який триває з %1 до %2.</translation>
    </message>
    <message>
        <source>%1 is before the plan starts, on %2.</source>
        <translation>%1 передує початку плану (%2).</translation>
    </message>
    <message>
        <source>“%1” is not a range from an earlier to a later date, of up to ten years.</source>
        <translation>«%1» не є діапазоном від ранішої до пізнішої дати завдовжки до десяти років.</translation>
    </message>
    <message>
        <source>“%1” is not a day of the week.</source>
        <translation>«%1» не є днем тижня.</translation>
    </message>
    <message>
        <source>“%1” is neither a date nor a part of a day. Write as in “8 Jan”, “29 Jan pm”, “Fri 13:00-17:00” or “Stand-up daily 9:00-9:15”.</source>
        <translation>«%1» не є ні датою, ні частиною дня. Пишіть, як-от «8 Jan», «29 Jan pm», «Fri 13:00-17:00» або «Stand-up daily 9:00-9:15».</translation>
    </message>
</context>
<context>
    <name>TimeText</name>
    <message>
        <source>%1 %</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 год</translation>
    </message>
    <message>
        <source>ddd d MMM</source>
        <comment>a date format of QLocale</comment>
        <translation>ddd dd.MM</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy</source>
        <comment>a date format of QLocale</comment>
        <translation>ddd dd.MM.yyyy</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 хв</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 год %2 хв</translation>
    </message>
</context>
<context>
    <name>TreeEdits</name>
    <message>
        <source>Own work</source>
        <translation>Власна робота</translation>
    </message>
    <message numerus="yes">
        <source>Likewise for %Ln more.</source>
        <translation>
            <numerusform>Так само ще для %Ln.</numerusform>
            <numerusform>Так само ще для %Ln.</numerusform>
            <numerusform>Так само ще для %Ln.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 now has parts, so its own work became the part %2.</source>
        <translation>%1 тепер має частини, тому його власна робота стала частиною %2.</translation>
    </message>
    <message>
        <source>%1 has no parts left, and needs an estimate.</source>
        <translation>%1 більше не має частин і потребує оцінки.</translation>
    </message>
    <message>
        <source>The link between %1 and %2 is gone, as one is now a part of the other.</source>
        <translation>Зв’язок між %1 і %2 вилучено, бо одне тепер є частиною іншого.</translation>
    </message>
    <message>
        <source>%1 cannot be a part of itself, or of one of its own parts.</source>
        <translation>%1 не може бути частиною самого себе чи однієї з власних частин.</translation>
    </message>
    <message>
        <source>%1 is done, and so are all its parts. Reopen it first.</source>
        <translation>%1 виконано, як і всі його частини. Спершу відкрийте його знову.</translation>
    </message>
    <message numerus="yes">
        <source>Indent %n task(s)</source>
        <translation>
            <numerusform>Понизити рівень %n завдання</numerusform>
            <numerusform>Понизити рівень %n завдань</numerusform>
            <numerusform>Понизити рівень %n завдань</numerusform>
        </translation>
    </message>
    <message>
        <source>Only a part of another task can be outdented.</source>
        <translation>Підвищити рівень можна лише для частини іншого завдання.</translation>
    </message>
    <message numerus="yes">
        <source>Outdent %n task(s)</source>
        <translation>
            <numerusform>Підвищити рівень %n завдання</numerusform>
            <numerusform>Підвищити рівень %n завдань</numerusform>
            <numerusform>Підвищити рівень %n завдань</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>UpdateCommand</name>
    <message>
        <source>“%1” is a backlog, and not a project.</source>
        <translation>«%1» — це беклог, а не проєкт.</translation>
    </message>
    <message>
        <source>Name the .timebox project first, and the newer export after it.</source>
        <translation>Спершу вкажіть проєкт .timebox, а після нього — новіший експорт.</translation>
    </message>
    <message>
        <source>%1: %2. %3.</source>
        <translation>%1: %2. %3.</translation>
    </message>
    <message>
        <source>%1: %2. %3. The export wins.</source>
        <translation>%1: %2. %3. Перевагу має експорт.</translation>
    </message>
    <message>
        <source>%1: %2. %3. What is here stays.</source>
        <translation>%1: %2. %3. Лишається як у проєкті.</translation>
    </message>
    <message>
        <source>--%1 is not for an update, which keeps the project’s dates and team.</source>
        <translation>--%1 не застосовується до оновлення, яке зберігає дати й команду проєкту.</translation>
    </message>
    <message>
        <source>Merge a newer export into a project, and list the changes.</source>
        <translation>Об’єднати новіший експорт із проєктом і перелічити зміни.</translation>
    </message>
    <message>
        <source>Where both have changed the same thing, let the export win.</source>
        <translation>Якщо те саме змінено в обох, надати перевагу експорту.</translation>
    </message>
    <message>
        <source>Mark the items that the export no longer has as done.</source>
        <translation>Позначити як виконані елементи, яких уже немає в експорті.</translation>
    </message>
</context>
<context>
    <name>UpdateText</name>
    <message>
        <source>Its work was edited here, and the export has split it into parts</source>
        <translation>Його роботу змінено тут, а в експорті її поділено на частини</translation>
    </message>
    <message>
        <source>Finished or deleted here, open in the export</source>
        <translation>Тут завершене або видалене, в експорті відкрите</translation>
    </message>
    <message>
        <source>Already done, so it is not added</source>
        <translation>Уже виконане, тому не додається</translation>
    </message>
    <message>
        <source>Had the id %1, which is now another item’s</source>
        <translation>Мало ідентифікатор %1, який тепер належить іншому елементу</translation>
    </message>
    <message>
        <source>The export no longer has this part</source>
        <translation>В експорті вже немає цієї частини</translation>
    </message>
    <message>
        <source>Edited here, and the export no longer has this part</source>
        <translation>Змінено тут, а в експорті цієї частини вже немає</translation>
    </message>
    <message>
        <source>none</source>
        <translation>немає</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«%1»</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>так</translation>
    </message>
    <message>
        <source>no</source>
        <translation>ні</translation>
    </message>
    <message>
        <source>anyone</source>
        <translation>будь-хто</translation>
    </message>
    <message>
        <source>cannot</source>
        <translation>не може</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Назва</translation>
    </message>
    <message>
        <source>Part of</source>
        <translation>Входить до</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Цінність</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>Епік</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>Обов’язкове</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>Виключене</translation>
    </message>
    <message>
        <source>Not before</source>
        <translation>Не раніше</translation>
    </message>
    <message>
        <source>Finish by</source>
        <translation>Завершити до</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Оцінка</translation>
    </message>
    <message>
        <source>Durations</source>
        <translation>Тривалості</translation>
    </message>
    <message>
        <source>Skill</source>
        <translation>Навичка</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>Розкид</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Учасник</translation>
    </message>
    <message>
        <source>In progress</source>
        <translation>У роботі</translation>
    </message>
    <message>
        <source>Pinned at</source>
        <translation>Закріплене на</translation>
    </message>
    <message>
        <source>%1 left of %2</source>
        <translation>лишилося %1 з %2</translation>
    </message>
    <message>
        <source>Conflict</source>
        <translation>Конфлікт</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Нове</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Змінене</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Без змін</translation>
    </message>
    <message>
        <source>Not in the export</source>
        <translation>Немає в експорті</translation>
    </message>
    <message numerus="yes">
        <source>%n conflict(s)</source>
        <translation>
            <numerusform>%n конфлікт</numerusform>
            <numerusform>%n конфлікти</numerusform>
            <numerusform>%n конфліктів</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n new task(s)</source>
        <translation>
            <numerusform>%n нове завдання</numerusform>
            <numerusform>%n нові завдання</numerusform>
            <numerusform>%n нових завдань</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n task(s) changed</source>
        <translation>
            <numerusform>змінено %n завдання</numerusform>
            <numerusform>змінено %n завдання</numerusform>
            <numerusform>змінено %n завдань</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n task(s) not in the export</source>
        <translation>
            <numerusform>%n завдання немає в експорті</numerusform>
            <numerusform>%n завдань немає в експорті</numerusform>
            <numerusform>%n завдань немає в експорті</numerusform>
        </translation>
    </message>
    <message>
        <source>new in the team: %1</source>
        <translation>нові в команді: %1</translation>
    </message>
    <message>
        <source>The export changes nothing.</source>
        <translation>Експорт нічого не змінює.</translation>
    </message>
    <message>
        <source>Does not wait for %1, which would close a cycle</source>
        <translation>Не чекає на %1, бо це замкнуло б цикл</translation>
    </message>
    <message>
        <source>Is not a part of %1, which would close a cycle</source>
        <translation>Не стає частиною %1, бо це замкнуло б цикл</translation>
    </message>
    <message>
        <source>Now has parts, and its own work goes on as %1</source>
        <translation>Тепер має частини, а його власна робота триває як %1</translation>
    </message>
    <message>
        <source>The link from the start of %1 now leads from its part %2</source>
        <translation>Зв’язок від початку %1 тепер веде від його частини %2</translation>
    </message>
    <message>
        <source>Open again, for %1</source>
        <translation>Знову відкрите через %1</translation>
    </message>
    <message>
        <source>Done in the export, but open here: %1</source>
        <translation>В експорті виконане, але тут відкриті: %1</translation>
    </message>
    <message>
        <source>Now done</source>
        <translation>Тепер виконане</translation>
    </message>
    <message>
        <source>Marked as done</source>
        <translation>Позначене як виконане</translation>
    </message>
    <message>
        <source>Stays as it is</source>
        <translation>Лишається як є</translation>
    </message>
    <message>
        <source>Already done</source>
        <translation>Уже виконане</translation>
    </message>
    <message>
        <source>Value %1, once its parts are done</source>
        <translation>Цінність %1, коли його частини буде виконано</translation>
    </message>
    <message>
        <source>Groups other tasks</source>
        <translation>Групує інші завдання</translation>
    </message>
    <message>
        <source>Value %1, estimate %2</source>
        <translation>Цінність %1, оцінка %2</translation>
    </message>
    <message>
        <source>Open again</source>
        <translation>Знову відкрите</translation>
    </message>
    <message>
        <source>Done here, open in the export</source>
        <translation>Тут виконане, в експорті відкрите</translation>
    </message>
    <message>
        <source>Its work now lies in its parts</source>
        <translation>Його робота тепер у його частинах</translation>
    </message>
    <message>
        <source>Now also waits for %1</source>
        <translation>Тепер чекає також на %1</translation>
    </message>
    <message>
        <source>No longer in “%1”</source>
        <translation>Більше не в «%1»</translation>
    </message>
    <message>
        <source>Now in “%1”</source>
        <translation>Тепер у «%1»</translation>
    </message>
    <message>
        <source>%1: %2 here, and the export suggests %3</source>
        <translation>%1: тут %2, а експорт пропонує %3</translation>
    </message>
    <message>
        <source>%1: %2 here, and the export has the plan’s own date, %3</source>
        <translation>%1: тут %2, а в експорті дата із самого плану, %3</translation>
    </message>
    <message>
        <source>%1: %2 here, %3 in the export</source>
        <translation>%1: тут %2, в експорті %3</translation>
    </message>
    <message>
        <source>%1: %2 → %3</source>
        <translation>%1: %2 → %3</translation>
    </message>
    <message>
        <source>Link: %1 here, %2 in the export</source>
        <translation>Зв’язок: тут %1, в експорті %2</translation>
    </message>
    <message>
        <source>Link: %1 → %2</source>
        <translation>Зв’язок: %1 → %2</translation>
    </message>
    <message>
        <source>No longer waits for %1</source>
        <translation>Більше не чекає на %1</translation>
    </message>
    <message>
        <source>%1: %2 in the export, but here its parts hold the work</source>
        <translation>%1: в експорті %2, але тут робота міститься в його частинах</translation>
    </message>
    <message>
        <source>Stays as it is. Only “%1” was read</source>
        <translation>Лишається як є. Прочитано лише «%1»</translation>
    </message>
    <message>
        <source>Late cost</source>
        <translation>Ціна запізнення</translation>
    </message>
</context>
<context>
    <name>Usage</name>
    <message>
        <source>The language of messages and reports (the system’s).</source>
        <translation>Мова повідомлень і звітів (системна).</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Показати цю довідку.</translation>
    </message>
    <message>
        <source>Write the result to this file.</source>
        <translation>Записати результат до цього файлу.</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Параметри:</translation>
    </message>
    <message>
        <source>Usage: timebox %1 [OPTIONS]</source>
        <translation>Використання: timebox %1 [ПАРАМЕТРИ]</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>Бракує аргументу %1.</translation>
    </message>
    <message>
        <source>“%1” is one argument too many.</source>
        <translation>Аргумент «%1» зайвий.</translation>
    </message>
    <message>
        <source>The form of the result (%1).</source>
        <translation>Формат результату (%1).</translation>
    </message>
    <message>
        <source>See “timebox %1 --help”.</source>
        <translation>Див. «timebox %1 --help».</translation>
    </message>
    <message>
        <source>Open the window on an example.</source>
        <translation>Відкрити вікно з прикладом.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Показати версію.</translation>
    </message>
    <message>
        <source>Timebox chooses which tasks to do, who does each and when, for the most value by a due date.

Usage: timebox [FILE]             Open the window.
       timebox COMMAND [OPTIONS]  Run a command, which needs no display.

FILE is a .timebox project, or a backlog: a tracker’s export or a spreadsheet.
“timebox COMMAND --help” lists a command’s options.

Commands:
</source>
        <translation>Timebox вибирає, які завдання виконати, хто і коли їх виконає, щоб до терміну
отримати найбільшу цінність.

Використання: timebox [FILE]               Відкрити вікно.
              timebox КОМАНДА [ПАРАМЕТРИ]  Виконати команду; дисплей не потрібен.

FILE — це проєкт .timebox або беклог: експорт із трекера чи електронна таблиця.
«timebox КОМАНДА --help» показує параметри команди.

Команди:
</translation>
    </message>
    <message>
        <source>
Examples:
  timebox solve jira.csv --due 2w --team 5 --save sprint.timebox
  timebox export sprint.timebox -o sprint.pdf

Exit status: 0 done; 1 the input is wrong or a file cannot be written; 2 the call is wrong;
3 the required and pinned tasks do not all fit.
</source>
        <translation>
Приклади:
  timebox solve jira.csv --due 2w --team 5 --save sprint.timebox
  timebox export sprint.timebox -o sprint.pdf

Код завершення: 0 — виконано; 1 — помилка у вхідних даних або не вдалося записати файл;
2 — помилка у виклику; 3 — обов’язкові й закріплені завдання не вміщуються всі разом.
</translation>
    </message>
    <message>
        <source>Filling in a backlog:</source>
        <translation>Доповнення беклогу:</translation>
    </message>
</context>
<context>
    <name>Waiting</name>
    <message>
        <source>Planning…</source>
        <translation>Планування…</translation>
    </message>
</context>
<context>
    <name>WhatIfCommand</name>
    <message>
        <source>Stopped: the answer holds only what was finished.</source>
        <translation>Зупинено: у відповіді лише те, що вдалося завершити.</translation>
    </message>
    <message>
        <source>Another due date</source>
        <translation>Інший термін</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Термін</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Цінність</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Зміна</translation>
    </message>
    <message>
        <source>the due date now</source>
        <translation>поточний термін</translation>
    </message>
    <message>
        <source>Another team</source>
        <translation>Інша команда</translation>
    </message>
    <message>
        <source>Other devices</source>
        <translation>Інші пристрої</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Учасник</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Пристрій</translation>
    </message>
    <message>
        <source>needed for required tasks</source>
        <translation>потрібен для обов’язкових завдань</translation>
    </message>
    <message>
        <source>Estimates that are off by about %1</source>
        <translation>Оцінки з похибкою близько %1</translation>
    </message>
    <message>
        <source>Half of the time, the value reaches %1.</source>
        <translation>У половині випадків цінність сягає %1.</translation>
    </message>
    <message>
        <source>85 % of the time, it reaches %1.</source>
        <translation>У 85&#xa0;% випадків вона сягає %1.</translation>
    </message>
    <message>
        <source>Every planned task has a chance of 99 % or more to end in time.</source>
        <translation>Кожне заплановане завдання завершиться вчасно з імовірністю щонайменше 99&#xa0;%.</translation>
    </message>
    <message>
        <source>Chance to end in time, where it is under 99 %</source>
        <translation>Імовірність завершити вчасно, де вона менша за 99&#xa0;%</translation>
    </message>
    <message>
        <source>Show what another due date, another team or wrong estimates would change.</source>
        <translation>Показати, що змінили б інший термін, інша команда або хибні оцінки.</translation>
    </message>
    <message>
        <source>Estimates that are off as in the team’s record</source>
        <translation>Похибки оцінок — як у статистиці команди</translation>
    </message>
    <message>
        <source>On average, the value comes to %1.</source>
        <translation>У середньому цінність становить %1.</translation>
    </message>
    <message>
        <source>Give a longer --time-limit.</source>
        <translation>Задайте більший --time-limit.</translation>
    </message>
    <message numerus="yes">
        <source>There was no time to try %Ln other due date(s).</source>
        <translation>
            <numerusform>Забракло часу перевірити %Ln інший термін.</numerusform>
            <numerusform>Забракло часу перевірити %Ln інші терміни.</numerusform>
            <numerusform>Забракло часу перевірити %Ln інших термінів.</numerusform>
        </translation>
    </message>
    <message>
        <source>There was no time to try a change of %1 of the %2 in the team; the busiest came first.</source>
        <translation>Забракло часу перевірити зміни для %1 із %2 у команді; найзавантаженіших перевірено першими.</translation>
    </message>
    <message>
        <source>All done</source>
        <translation>Усе готово</translation>
    </message>
    <message>
        <source>some work would stay undone</source>
        <translation>частина роботи лишилася б невиконаною</translation>
    </message>
    <message numerus="yes">
        <source>others take over %Ln pinned task(s)</source>
        <translation>
            <numerusform>інші перебирають %Ln закріплене завдання</numerusform>
            <numerusform>інші перебирають %Ln закріплені завдання</numerusform>
            <numerusform>інші перебирають %Ln закріплених завдань</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>The team has nobody in it yet.</source>
        <translation>У команді ще нікого немає.</translation>
    </message>
    <message>
        <source>The project has no devices yet.</source>
        <translation>У проєкті ще немає пристроїв.</translation>
    </message>
    <message>
        <source>It is assigned to %1, who cannot do it.</source>
        <translation>Призначений виконавець (%1) не може його виконати.</translation>
    </message>
    <message>
        <source>Nobody in the team has the skill “%1”.</source>
        <translation>Ніхто в команді не має навички «%1».</translation>
    </message>
    <message>
        <source>No device has the skill “%1”.</source>
        <translation>Жоден пристрій не має навички «%1».</translation>
    </message>
    <message>
        <source>Nobody in the team can do it.</source>
        <translation>Ніхто в команді не може його виконати.</translation>
    </message>
    <message>
        <source>No device can do it.</source>
        <translation>Жоден пристрій не може його виконати.</translation>
    </message>
    <message>
        <source>It is pinned to start at %1, but waits for %2, which cannot end by then.</source>
        <translation>Його початок закріплено на %1, але воно чекає на %2, яке до того часу не завершиться.</translation>
    </message>
    <message>
        <source>It cannot start at %1, where it is pinned.</source>
        <translation>Воно не може початися в закріплений час (%1).</translation>
    </message>
    <message>
        <source>It cannot end by %1, even if nothing else is done.</source>
        <translation>Воно не завершиться до %1, навіть якщо більше нічого не робити.</translation>
    </message>
    <message>
        <source>It waits for %1 and cannot end before %2, but is due by %3.</source>
        <translation>Воно чекає на %1 і завершиться щонайраніше %2, а термін — %3.</translation>
    </message>
    <message>
        <source>It cannot end before %1, even if nothing else is done, but is due by %2.</source>
        <translation>Навіть якщо більше нічого не робити, воно завершиться щонайраніше %1, а термін — %2.</translation>
    </message>
    <message>
        <source>Stop excluding it, or release the required task.</source>
        <translation>Скасуйте його виключення або зніміть обмеження з обов’язкового завдання.</translation>
    </message>
    <message>
        <source>Give it an estimate, or release the required task.</source>
        <translation>Дайте йому оцінку або зніміть обмеження з обов’язкового завдання.</translation>
    </message>
    <message>
        <source>Give it to someone who can do it, or release the required task.</source>
        <translation>Доручіть його тому, хто може його виконати, або зніміть обмеження з обов’язкового завдання.</translation>
    </message>
    <message>
        <source>Give it to a device that can do it, or release the required task.</source>
        <translation>Доручіть його пристрою, який може його виконати, або зніміть обмеження з обов’язкового завдання.</translation>
    </message>
    <message>
        <source>Allow more time, or release the required or pinned task.</source>
        <translation>Дайте більше часу або зніміть обмеження з обов’язкового чи закріпленого завдання.</translation>
    </message>
    <message>
        <source>%1 “%2”</source>
        <comment>a task&apos;s id and name</comment>
        <translation>%1 «%2»</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 і ще %n</numerusform>
            <numerusform>%1 і ще %n</numerusform>
            <numerusform>%1 і ще %n</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 must be in the plan, but does not fit. %2</source>
        <translation>%1 має бути в плані, але не вміщується. %2</translation>
    </message>
    <message>
        <source>%1 must be in the plan, but waits for %2, which does not fit. %3</source>
        <translation>%1 має бути в плані, але чекає на %2, яке не вміщується. %3</translation>
    </message>
    <message>
        <source>%1 must be in the plan, but does not fit together with all that it waits for.</source>
        <translation>%1 має бути в плані, але не вміщується разом з усім, на що чекає.</translation>
    </message>
    <message>
        <source>%1 must be in the plan, but no way was found to fit it in.</source>
        <translation>%1 має бути в плані, але способу його вмістити не знайдено.</translation>
    </message>
    <message>
        <source>These required or pinned tasks do not fit together: %1.</source>
        <translation>Ці обов’язкові або закріплені завдання не вміщуються разом: %1.</translation>
    </message>
    <message>
        <source>No way was found to fit these required or pinned tasks together: %1.</source>
        <translation>Не знайдено способу вмістити разом ці обов’язкові або закріплені завдання: %1.</translation>
    </message>
    <message>
        <source>Release one of them, or move the due date.</source>
        <translation>Зніміть обмеження з одного з них або перенесіть термін.</translation>
    </message>
    <message>
        <source>%1 is in the plan, but not in the project.</source>
        <translation>%1 є в плані, але його немає в проєкті.</translation>
    </message>
    <message>
        <source>%1 is planned twice.</source>
        <translation>%1 заплановано двічі.</translation>
    </message>
    <message>
        <source>%1 is planned, though it is done or excluded.</source>
        <translation>%1 заплановано, хоча воно виконане або виключене.</translation>
    </message>
    <message>
        <source>%1 starts earlier than it may.</source>
        <translation>%1 починається раніше, ніж дозволено.</translation>
    </message>
    <message>
        <source>%1 ends after it is due.</source>
        <translation>%1 завершується після терміну.</translation>
    </message>
    <message>
        <source>%1 does not start where it is pinned.</source>
        <translation>%1 починається не там, де його закріплено.</translation>
    </message>
    <message>
        <source>%1 is planned, but not assigned.</source>
        <translation>%1 заплановано, але нікому не призначено.</translation>
    </message>
    <message>
        <source>%1 cannot be done by %2.</source>
        <translation>%2 не може виконати %1.</translation>
    </message>
    <message>
        <source>%1 is not planned for as long as it takes.</source>
        <translation>На %1 заплановано не стільки часу, скільки воно триває.</translation>
    </message>
    <message>
        <source>%1 overlaps %2.</source>
        <translation>%1 накладається на %2.</translation>
    </message>
    <message>
        <source>%1 starts before %2 is finished.</source>
        <translation>%1 починається до завершення %2.</translation>
    </message>
    <message>
        <source>%1 is required, but left out.</source>
        <translation>%1 обов’язкове, але лишилося поза планом.</translation>
    </message>
    <message>
        <source>The plan’s value is not the sum of its tasks’ values.</source>
        <translation>Цінність плану не дорівнює сумі цінностей його завдань.</translation>
    </message>
    <message>
        <source>The plan’s bound is below its value.</source>
        <translation>Межа плану менша за його цінність.</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>Виключене</translation>
    </message>
    <message>
        <source>No estimate</source>
        <translation>Немає оцінки</translation>
    </message>
    <message>
        <source>Nobody can do it</source>
        <translation>Нікому виконати</translation>
    </message>
    <message>
        <source>No device</source>
        <translation>Немає пристрою</translation>
    </message>
    <message>
        <source>Too long</source>
        <translation>Задовге</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>Заблоковане</translation>
    </message>
    <message>
        <source>Outvalued</source>
        <translation>Менш цінне</translation>
    </message>
    <message>
        <source>It is excluded from the plan.</source>
        <translation>Його виключено з плану.</translation>
    </message>
    <message>
        <source>It has no estimate.</source>
        <translation>Воно не має оцінки.</translation>
    </message>
    <message>
        <source>It waits for a task that is left out.</source>
        <translation>Воно чекає на завдання, яке поза планом.</translation>
    </message>
    <message>
        <source>It waits for %1, which is left out.</source>
        <translation>Воно чекає на %1, яке поза планом.</translation>
    </message>
    <message>
        <source>It has no value of its own.</source>
        <translation>Воно не має власної цінності.</translation>
    </message>
    <message>
        <source>The time that it needs earns more on other tasks.</source>
        <translation>Потрібний йому час дає більше на інших завданнях.</translation>
    </message>
    <message>
        <source>optimal</source>
        <translation>оптимальний</translation>
    </message>
    <message>
        <source>within %1 % of the best possible</source>
        <translation>до найкращого можливого не більш як %1&#xa0;%</translation>
    </message>
    <message>
        <source>team %1 busy</source>
        <translation>команда зайнята на %1</translation>
    </message>
    <message>
        <source>devices %1 busy</source>
        <translation>пристрої зайняті на %1</translation>
    </message>
    <message>
        <source>Value %1 of %2</source>
        <translation>Цінність %1 з %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %Ln task(s)</source>
        <translation>
            <numerusform>%1 з %Ln завдання</numerusform>
            <numerusform>%1 з %Ln завдань</numerusform>
            <numerusform>%1 з %Ln завдань</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 in</source>
        <comment>tasks that came into the plan</comment>
        <translation>додано %1</translation>
    </message>
    <message>
        <source>%1 out</source>
        <comment>tasks that left the plan</comment>
        <translation>вилучено %1</translation>
    </message>
    <message>
        <source>%1 moved</source>
        <comment>tasks that went to someone else</comment>
        <translation>перепризначено %1</translation>
    </message>
    <message>
        <source>Same value</source>
        <translation>Цінність та сама</translation>
    </message>
    <message>
        <source>%1 value</source>
        <translation>Цінність %1</translation>
    </message>
    <message>
        <source>It is no longer in the project.</source>
        <translation>Його вже немає в проєкті.</translation>
    </message>
    <message>
        <source>It earns only as a part of %1, which is left out.</source>
        <translation>Воно дає цінність лише як частина %1, що поза планом.</translation>
    </message>
    <message>
        <source>Not all of its parts are in the plan.</source>
        <translation>Не всі його частини є в плані.</translation>
    </message>
    <message>
        <source>Its part %1 is left out. %2</source>
        <translation>Його частина %1 поза планом. %2</translation>
    </message>
    <message>
        <source>It is a part of %1, which is excluded.</source>
        <translation>Воно є частиною %1, яке виключене.</translation>
    </message>
    <message>
        <source>Its part %1 is left out.</source>
        <translation>Його частина %1 поза планом.</translation>
    </message>
    <message>
        <source>It earns nothing without %1, which is left out.</source>
        <translation>Воно нічого не дає без %1, що поза планом.</translation>
    </message>
    <message>
        <source>It was due by %1, which is past.</source>
        <translation>Його термін (%1) уже минув.</translation>
    </message>
    <message>
        <source>It is pinned to start at %1, which is too early for its link to %2.</source>
        <translation>Його початок закріплено на %1, а це зарано для його зв’язку з %2.</translation>
    </message>
    <message>
        <source>It is under way, but no room was found for it beside the required and other begun work.</source>
        <translation>Воно в роботі, але для нього не знайшлося місця поряд з обов’язковою та іншою розпочатою роботою.</translation>
    </message>
    <message>
        <source>It counts only when whole, and the time that its parts need earns more on other tasks.</source>
        <translation>Воно зараховується лише цілком, а час, потрібний його частинам, дає більше на інших завданнях.</translation>
    </message>
    <message>
        <source>Under way, but not in the plan: %1.</source>
        <translation>У роботі, але не в плані: %1.</translation>
    </message>
    <message>
        <source>Left out for smaller tasks of a lower priority, which together count for more: %1.</source>
        <translation>Поза планом заради менших завдань із нижчим пріоритетом, які разом цінніші: %1.</translation>
    </message>
    <message>
        <source>The command “explain” says why.</source>
        <translation>Команда «explain» пояснює чому.</translation>
    </message>
    <message>
        <source>To value tasks by priority × size, import with --value-from priority-size.</source>
        <translation>Щоб визначати цінність як пріоритет × розмір, імпортуйте з --value-from priority-size.</translation>
    </message>
    <message>
        <source>%1 is planned to end before its part %2 is finished.</source>
        <translation>%1 за планом завершується до завершення своєї частини %2.</translation>
    </message>
    <message>
        <source>%1 starts less than %3 after %2 is finished.</source>
        <translation>%1 починається менш ніж через %3 після завершення %2.</translation>
    </message>
    <message>
        <source>%1 starts less than %3 after %2 has started.</source>
        <translation>%1 починається менш ніж через %3 після початку %2.</translation>
    </message>
    <message>
        <source>%1 ends less than %3 after %2 is finished.</source>
        <translation>%1 завершується менш ніж через %3 після завершення %2.</translation>
    </message>
    <message>
        <source>%1 ends less than %3 after %2 has started.</source>
        <translation>%1 завершується менш ніж через %3 після початку %2.</translation>
    </message>
    <message>
        <source>%1 starts more than %3 before %2 is finished.</source>
        <translation>%1 починається більш ніж за %3 до завершення %2.</translation>
    </message>
    <message>
        <source>%1 starts more than %3 before %2 has started.</source>
        <translation>%1 починається більш ніж за %3 до початку %2.</translation>
    </message>
    <message>
        <source>%1 ends more than %3 before %2 is finished.</source>
        <translation>%1 завершується більш ніж за %3 до завершення %2.</translation>
    </message>
    <message>
        <source>%1 ends more than %3 before %2 has started.</source>
        <translation>%1 завершується більш ніж за %3 до початку %2.</translation>
    </message>
    <message>
        <source>%1 starts before %2 has started.</source>
        <translation>%1 починається до початку %2.</translation>
    </message>
    <message>
        <source>%1 ends before %2 is finished.</source>
        <translation>%1 завершується до завершення %2.</translation>
    </message>
    <message>
        <source>%1 ends before %2 has started.</source>
        <translation>%1 завершується до початку %2.</translation>
    </message>
    <message numerus="yes">
        <source>Ended with %1 done · %Ln task(s) still open</source>
        <translation>
            <numerusform>Завершено, здобуто %1 · ще %Ln відкрите завдання</numerusform>
            <numerusform>Завершено, здобуто %1 · ще %Ln відкриті завдання</numerusform>
            <numerusform>Завершено, здобуто %1 · ще %Ln відкритих завдань</numerusform>
        </translation>
    </message>
    <message>
        <source>Value %1 done, %2 to go</source>
        <translation>Цінність: здобуто %1, попереду %2</translation>
    </message>
    <message>
        <source>likely %1 in all</source>
        <translation>усього ймовірно %1</translation>
    </message>
    <message>
        <source>likely %1</source>
        <translation>ймовірно %1</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %Ln open task(s)</source>
        <translation>
            <numerusform>%1 з %Ln відкритого завдання</numerusform>
            <numerusform>%1 з %Ln відкритих завдань</numerusform>
            <numerusform>%1 з %Ln відкритих завдань</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is left out, but the aim is to finish everything.</source>
        <translation>%1 поза планом, хоча мета — завершити все.</translation>
    </message>
    <message>
        <source>The time that it needs earns more on other tasks, or protects them from running late.</source>
        <translation>Потрібний йому час дає більше на інших завданнях або захищає їх від запізнення.</translation>
    </message>
    <message>
        <source>It cannot end before %1, even if nothing else is done, but is due by %2. A late cost would let it end later.</source>
        <translation>Воно не може закінчитися раніше за %1, навіть якщо більше нічого не робити, а його термін — %2. Ціна запізнення дозволила б завершити його пізніше.</translation>
    </message>
    <message>
        <source>The time that it needs earns more on other tasks, and after %1 it loses value.</source>
        <translation>Потрібний йому час дає більше на інших завданнях, а після %1 воно втрачає цінність.</translation>
    </message>
    <message>
        <source>Release one of them, or move its pin.</source>
        <translation>Зніміть обмеження з одного з них або закріпіть його на інший час.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln late, at a cost of %1</source>
        <comment>tasks</comment>
        <translation>
            <numerusform>%Ln із запізненням, ціною %1</numerusform>
            <numerusform>%Ln із запізненням, ціною %1</numerusform>
            <numerusform>%Ln із запізненням, ціною %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Same finish</source>
        <translation>Те саме завершення</translation>
    </message>
    <message>
        <source>Ends %1 earlier</source>
        <translation>Завершення на %1 раніше</translation>
    </message>
    <message>
        <source>Ends %1 later</source>
        <translation>Завершення на %1 пізніше</translation>
    </message>
    <message>
        <source>Everything, as early as possible</source>
        <translation>Усе, якомога раніше</translation>
    </message>
    <message>
        <source>What fits by the due date</source>
        <translation>Що вміщається до терміну</translation>
    </message>
</context>
<context>
    <name>timebox::AimChooser</name>
    <message>
        <source>Most on paper</source>
        <translation>Найбільше на папері</translation>
    </message>
    <message>
        <source>Plan the most value that fits if every estimate holds.</source>
        <translation>Планувати найбільшу цінність, що вміщується, якщо всі оцінки справдяться.</translation>
    </message>
    <message>
        <source>Most likely to be delivered</source>
        <translation>Найімовірніше виконання</translation>
    </message>
    <message>
        <source>Plan the most value on average when estimates are off. Valuable work comes early, or gets some slack.</source>
        <translation>Планувати найбільшу середню цінність, коли оцінки хибні. Цінна робота йде раніше або отримує запас часу.</translation>
    </message>
    <message>
        <source>Change what to plan for</source>
        <translation>Змінити мету планування</translation>
    </message>
    <message>
        <source>%1 planned, likely %2</source>
        <translation>заплановано %1, ймовірно %2</translation>
    </message>
</context>
<context>
    <name>timebox::Autosave</name>
    <message>
        <source>Autosave cannot write to %1. Save your work yourself.</source>
        <translation>Автозбереження не може писати до %1. Зберігайте роботу самостійно.</translation>
    </message>
</context>
<context>
    <name>timebox::Banner</name>
    <message>
        <source>Hide this message</source>
        <translation>Сховати це повідомлення</translation>
    </message>
</context>
<context>
    <name>timebox::BusyDialog</name>
    <message>
        <source>For the &amp;whole team, not only %1</source>
        <translation>Для &amp;всієї команди, а не лише для: %1</translation>
    </message>
    <message>
        <source>Busy time</source>
        <translation>Зайнятий час</translation>
    </message>
    <message>
        <source>&amp;Name and hours, such as “29 Jan pm” or “Stand-up daily 9:00-9:15”</source>
        <translation>&amp;Назва й години, як-от «29 Jan pm» або «Stand-up daily 9:00-9:15»</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>Ви&amp;лучити</translation>
    </message>
    <message>
        <source>“%1” does not name a day and its hours.</source>
        <translation>«%1» не задає дня та його годин.</translation>
    </message>
</context>
<context>
    <name>timebox::ChanceModel</name>
    <message>
        <source>Task</source>
        <translation>Завдання</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Цінність</translation>
    </message>
    <message>
        <source>Ends in time</source>
        <translation>Завершиться вчасно</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Хто</translation>
    </message>
</context>
<context>
    <name>timebox::ChangeListing</name>
    <message>
        <source>Change</source>
        <translation>Зміна</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Назва</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Подробиці</translation>
    </message>
    <message>
        <source>Take the export’s</source>
        <translation>Узяти з експорту</translation>
    </message>
</context>
<context>
    <name>timebox::ColumnChooser</name>
    <message>
        <source>Columns</source>
        <translation>Стовпці</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Стовпець</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Читати як</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>Приклад</translation>
    </message>
    <message>
        <source>Read “%1” as</source>
        <translation>Читати «%1» як</translation>
    </message>
</context>
<context>
    <name>timebox::Commands</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
</context>
<context>
    <name>timebox::CompareTab</name>
    <message>
        <source>&amp;Compare</source>
        <translation>&amp;Порівняти</translation>
    </message>
    <message>
        <source>Run both sides from the same start solution</source>
        <translation>Запустити обидві сторони з одного початкового розв’язку</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Зупинити</translation>
    </message>
    <message>
        <source>Stop, and keep the best so far</source>
        <translation>Зупинити й лишити найкраще зі знайденого</translation>
    </message>
    <message>
        <source>&amp;Parameters…</source>
        <translation>Пара&amp;метри…</translation>
    </message>
    <message>
        <source>Progress of the comparison</source>
        <translation>Перебіг порівняння</translation>
    </message>
    <message>
        <source>&amp;Keep the current plan…</source>
        <translation>&amp;Знімок плану…</translation>
    </message>
    <message>
        <source>Keep the project’s plan under a name, to compare with later</source>
        <translation>Зберегти план проєкту під назвою, щоб згодом із ним порівнювати</translation>
    </message>
    <message>
        <source>E&amp;xperiment…</source>
        <translation>&amp;Експеримент…</translation>
    </message>
    <message>
        <source>Rerun the paper’s experiment on many projects</source>
        <translation>Повторити експеримент зі статті на багатьох проєктах</translation>
    </message>
    <message>
        <source>&amp;Random project…</source>
        <translation>Вип&amp;адковий проєкт…</translation>
    </message>
    <message>
        <source>Generate a project of the paper’s kind</source>
        <translation>Створити проєкт, як у статті</translation>
    </message>
    <message>
        <source>Export comparison</source>
        <translation>Експорт порівняння</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 проти %2</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>Export the comparison</source>
        <translation>Експорт порівняння</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Експортовано до %1</translation>
    </message>
    <message>
        <source>Comparison as PDF…</source>
        <translation>Порівняння як PDF…</translation>
    </message>
    <message>
        <source>Figures as CSV…</source>
        <translation>Показники як CSV…</translation>
    </message>
    <message>
        <source>Tasks of both plans as CSV…</source>
        <translation>Завдання обох планів як CSV…</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Зменшити</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Збільшити</translation>
    </message>
    <message>
        <source>Show the whole plan</source>
        <translation>Показати весь план</translation>
    </message>
    <message>
        <source>“%1” is now the project’s plan.</source>
        <translation>Тепер план проєкту — «%1».</translation>
    </message>
    <message>
        <source>Plan of %1</source>
        <translation>План: %1</translation>
    </message>
    <message>
        <source>Keep a snapshot</source>
        <translation>Зберегти знімок</translation>
    </message>
    <message>
        <source>It is saved with the project, and either side can show it.
Name:</source>
        <translation>Він зберігається разом із проєктом, і його можна показати з будь-якої сторони.
Назва:</translation>
    </message>
    <message>
        <source>The plan is kept as “%1”. Choose it on either side under Compare.</source>
        <translation>План збережено як «%1». Його можна вибрати з будь-якої сторони на вкладці «Порівняння».</translation>
    </message>
</context>
<context>
    <name>timebox::Contest</name>
    <message>
        <source>The comparison failed: %1</source>
        <translation>Не вдалося порівняти: %1</translation>
    </message>
    <message>
        <source>The project has no plan yet. Press F5 to make one.</source>
        <translation>У проєкті ще немає плану. Натисніть F5, щоб його скласти.</translation>
    </message>
</context>
<context>
    <name>timebox::DateField</name>
    <message>
        <source>Pick a date (Alt+Down)</source>
        <translation>Вибрати дату (Alt+↓)</translation>
    </message>
    <message>
        <source>The earliest date that can be chosen here is %1.</source>
        <translation>Найраніша дата, яку тут можна вибрати, — %1.</translation>
    </message>
    <message>
        <source>The latest date that can be chosen here is %1.</source>
        <translation>Найпізніша дата, яку тут можна вибрати, — %1.</translation>
    </message>
</context>
<context>
    <name>timebox::DeviceModel</name>
    <message>
        <source>The factor %1 has no skill before it.</source>
        <translation>Перед коефіцієнтом %1 немає навички.</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>The short name that pins and durations refer to. They follow when it changes.</source>
        <translation>Коротка назва, на яку посилаються закріплення й тривалості. Якщо її змінити, посилання оновляться.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Ім’я / назва</translation>
    </message>
    <message>
        <source>The name in the chart and the reports.</source>
        <translation>Назва на діаграмі та у звітах.</translation>
    </message>
    <message>
        <source>Skills</source>
        <translation>Навички</translation>
    </message>
    <message>
        <source>As in “backend, frontend: 1.5”, where 1.5 takes half as long again. With none, anything goes.</source>
        <translation>Наприклад, «backend, frontend: 1.5», де 1.5 означає в півтора раза довше. Без навичок підходить будь-яка робота.</translation>
    </message>
    <message>
        <source>Availability</source>
        <translation>Доступність</translation>
    </message>
    <message>
        <source>The share of each working day that goes to this project.</source>
        <translation>Частка кожного робочого дня, відведена на цей проєкт.</translation>
    </message>
    <message>
        <source>Days off</source>
        <translation>Вихідні</translation>
    </message>
    <message>
        <source>Off every week</source>
        <translation>Вихідні щотижня</translation>
    </message>
    <message>
        <source>Days of the week without work, as in “Wed, Fri”.</source>
        <translation>Дні тижня без роботи, як-от «ср, пт».</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Завантаження</translation>
    </message>
    <message>
        <source>The share of the time up to the due date that the plan fills.</source>
        <translation>Частка часу до терміну, яку заповнює план.</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Заплановано</translation>
    </message>
    <message>
        <source>The time that the plan fills, of all there is up to the due date.</source>
        <translation>Час, який заповнює план, з усього наявного до терміну.</translation>
    </message>
    <message>
        <source>anything</source>
        <translation>будь-які</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 з %2</translation>
    </message>
    <message>
        <source>Dates, ranges and parts of days between commas, as in “11 Jan..15 Jan, 29 Jan pm, Fri 13:00-17:00, Stand-up daily 9:00-9:15”. Work pauses over them.</source>
        <translation>Дати, діапазони й частини днів через кому, як-от «11 Jan..15 Jan, 29 Jan pm, Fri 13:00-17:00, Stand-up daily 9:00-9:15». На цей час робота призупиняється.</translation>
    </message>
    <message>
        <source>The share of the time up to the finish that the plan fills.</source>
        <translation>Частка часу до завершення, яку заповнює план.</translation>
    </message>
    <message>
        <source>The time that the plan fills, of all there is up to the finish.</source>
        <translation>Час, який заповнює план, з усього наявного до завершення.</translation>
    </message>
</context>
<context>
    <name>timebox::DeviceTable</name>
    <message>
        <source>Team or devices</source>
        <translation>Команда або пристрої</translation>
    </message>
    <message>
        <source>Nobody is in the team yet. Add the people who will do the work.</source>
        <translation>У команді ще нікого немає. Додайте учасників, які виконуватимуть роботу.</translation>
    </message>
    <message>
        <source>No devices yet. Add those that will do the work.</source>
        <translation>Пристроїв ще немає. Додайте ті, що виконуватимуть роботу.</translation>
    </message>
</context>
<context>
    <name>timebox::DispatchDialog</name>
    <message>
        <source>Item</source>
        <translation>Елемент</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Назва</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Учасник</translation>
    </message>
    <message>
        <source>Sprint</source>
        <translation>Спринт</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Дати</translation>
    </message>
    <message>
        <source>Back to %1</source>
        <translation>Назад до %1</translation>
    </message>
    <message>
        <source>Leave the items where they are</source>
        <translation>Лишити елементи там, де вони є</translation>
    </message>
    <message>
        <source>What will change</source>
        <translation>Що зміниться</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Примітки</translation>
    </message>
    <message>
        <source>&amp;Save the file…</source>
        <translation>&amp;Зберегти файл…</translation>
    </message>
    <message>
        <source>&amp;Milestones:</source>
        <translation>&amp;Віхи:</translation>
    </message>
    <message>
        <source>&amp;Milestone:</source>
        <translation>&amp;Віха:</translation>
    </message>
    <message>
        <source>S&amp;prints:</source>
        <translation>С&amp;принти:</translation>
    </message>
    <message>
        <source>S&amp;print:</source>
        <translation>С&amp;принт:</translation>
    </message>
    <message>
        <source>In their order, with semicolons between them.</source>
        <translation>За порядком, через крапку з комою.</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) will be sent.</source>
        <translation>
            <numerusform>Буде надіслано %n елемент.</numerusform>
            <numerusform>Буде надіслано %n елементи.</numerusform>
            <numerusform>Буде надіслано %n елементів.</numerusform>
        </translation>
    </message>
    <message>
        <source>Give the file to Jira’s External System Import, with the date format yyyy-MM-dd.</source>
        <translation>Передайте файл у External System Import у Jira з форматом дати yyyy-MM-dd.</translation>
    </message>
    <message>
        <source>Give the file to Import Work Items, under Boards and Queries.</source>
        <translation>Передайте файл в Import Work Items у розділі Boards, Queries.</translation>
    </message>
    <message>
        <source>Run the file with sh, where gh is logged in.</source>
        <translation>Запустіть файл через sh там, де виконано вхід у gh.</translation>
    </message>
</context>
<context>
    <name>timebox::DueChart</name>
    <message>
        <source>due now</source>
        <translation>поточний термін</translation>
    </message>
    <message>
        <source>The due date now</source>
        <translation>Поточний термін</translation>
    </message>
    <message>
        <source>Click to adopt this date</source>
        <translation>Клацніть, щоб зробити цю дату терміном</translation>
    </message>
    <message>
        <source>%1: value %2</source>
        <translation>%1: цінність %2</translation>
    </message>
    <message>
        <source>%1: value %2 (%3)</source>
        <translation>%1: цінність %2 (%3)</translation>
    </message>
    <message>
        <source>The arrow keys choose a date, and Enter adopts it.</source>
        <translation>Клавіші зі стрілками вибирають дату, а Enter робить її терміном.</translation>
    </message>
    <message>
        <source>What another due date would change</source>
        <translation>Що змінив би інший термін</translation>
    </message>
    <message>
        <source>%1: a chance of %2</source>
        <translation>%1: імовірність %2</translation>
    </message>
</context>
<context>
    <name>timebox::DueEditor</name>
    <message>
        <source>Due date</source>
        <translation>Термін</translation>
    </message>
</context>
<context>
    <name>timebox::DurationModel</name>
    <message>
        <source>Hours of effort for %1. Type a figure or “cannot” (x will do); clear it to go by the estimate.</source>
        <translation>%1: трудомісткість у годинах. Введіть число або «не може» (досить дефіса); очистьте, щоб діяла оцінка.</translation>
    </message>
    <message numerus="yes">
        <source>The clipboard has %n row(s) more than there are tasks from here on.</source>
        <translation>
            <numerusform>У буфері обміну на %n рядок більше, ніж є завдань від цього місця.</numerusform>
            <numerusform>У буфері обміну на %n рядки більше, ніж є завдань від цього місця.</numerusform>
            <numerusform>У буфері обміну на %n рядків більше, ніж є завдань від цього місця.</numerusform>
        </translation>
    </message>
    <message>
        <source>Follows from the estimate and the skill.</source>
        <translation>Випливає з оцінки й навички.</translation>
    </message>
    <message>
        <source>%1 lacks the skill “%2”.</source>
        <translation>%1 не має навички «%2».</translation>
    </message>
    <message>
        <source>At an availability of %1 it takes %2.</source>
        <translation>За доступності %1 це триває %2.</translation>
    </message>
    <message>
        <source>The plan gives the task to %1.</source>
        <translation>Виконавець за планом: %1.</translation>
    </message>
</context>
<context>
    <name>timebox::DurationTable</name>
    <message>
        <source>Durations</source>
        <translation>Тривалості</translation>
    </message>
    <message>
        <source>Hours of effort: typed, &lt;i&gt;from the estimate&lt;/i&gt;, &lt;b&gt;in the plan&lt;/b&gt;. Type x for “cannot”.</source>
        <translation>Години роботи: введені, &lt;i&gt;з оцінки&lt;/i&gt;, &lt;b&gt;у плані&lt;/b&gt;. Дефіс означає «не може».</translation>
    </message>
    <message>
        <source>All tasks</source>
        <translation>Усі завдання</translation>
    </message>
    <message>
        <source>With typed figures</source>
        <translation>Із введеними числами</translation>
    </message>
    <message>
        <source>Open work</source>
        <translation>Відкрита робота</translation>
    </message>
    <message>
        <source>No open tasks. Add them in the table of tasks.</source>
        <translation>Відкритих завдань немає. Додайте їх у таблиці завдань.</translation>
    </message>
</context>
<context>
    <name>timebox::ExperimentDialog</name>
    <message>
        <source>Results</source>
        <translation>Результати</translation>
    </message>
    <message>
        <source>Ratios to the start solution</source>
        <translation>Відношення до початкового розв’язку</translation>
    </message>
    <message>
        <source>The paper’s experiment</source>
        <translation>Експеримент зі статті</translation>
    </message>
    <message>
        <source>Projects finished</source>
        <translation>Опрацьовано проєктів</translation>
    </message>
    <message>
        <source>%v of %m</source>
        <translation>%v з %m</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Бракує пам’яті.</translation>
    </message>
    <message>
        <source>Projects to run on</source>
        <translation>Проєкти для запуску</translation>
    </message>
    <message>
        <source>Random projects of the 16 sizes of the paper’s Table 1</source>
        <translation>Випадкові проєкти 16 розмірів із таблиці 1 статті</translation>
    </message>
    <message>
        <source>Choose &amp;files…</source>
        <translation>Вибрати &amp;файли…</translation>
    </message>
    <message>
        <source>&amp;Parameters…</source>
        <translation>Пара&amp;метри…</translation>
    </message>
    <message>
        <source>Projects (*.timebox);;All files (*)</source>
        <translation>Проєкти (*.timebox);;Усі файли (*)</translation>
    </message>
    <message numerus="yes">
        <source>%Ln chosen file(s)</source>
        <translation>
            <numerusform>%Ln вибраний файл</numerusform>
            <numerusform>%Ln вибрані файли</numerusform>
            <numerusform>%Ln вибраних файлів</numerusform>
        </translation>
    </message>
    <message>
        <source>Export the experiment</source>
        <translation>Експорт експерименту</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>З&amp;упинити</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Запустити</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) left out. %1</source>
        <translation>
            <numerusform>Пропущено %Ln файл. %1</numerusform>
            <numerusform>Пропущено %Ln файли. %1</numerusform>
            <numerusform>Пропущено %Ln файлів. %1</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Експортувати…</translation>
    </message>
    <message>
        <source>Double-click a row to open its project</source>
        <translation>Двічі клацніть рядок, щоб відкрити його проєкт</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
</context>
<context>
    <name>timebox::ExportCommands</name>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Експорт</translation>
    </message>
    <message>
        <source>&amp;Report as PDF…</source>
        <translation>&amp;Звіт як PDF…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Надрукувати…</translation>
    </message>
    <message>
        <source>Copy the &amp;chart as a picture</source>
        <translation>Копіювати &amp;діаграму як зображення</translation>
    </message>
    <message>
        <source>Copy a &amp;summary as Markdown</source>
        <translation>Копіювати &amp;підсумок як Markdown</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>&amp;Everyone…</source>
        <translation>&amp;Усі…</translation>
    </message>
    <message>
        <source>There is no plan to send out until the problem shown above the chart is mended.</source>
        <translation>Доки не виправлено проблему, показану над діаграмою, експортувати нічого.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Експорт</translation>
    </message>
    <message>
        <source>Writing %1…</source>
        <translation>Запис %1…</translation>
    </message>
    <message>
        <source>%1 was not written.</source>
        <translation>%1 не записано.</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Експортовано до %1</translation>
    </message>
    <message>
        <source>Copying…</source>
        <translation>Копіювання…</translation>
    </message>
    <message>
        <source>The chart is on the clipboard.</source>
        <translation>Діаграма в буфері обміну.</translation>
    </message>
    <message>
        <source>The summary is on the clipboard.</source>
        <translation>Підсумок у буфері обміну.</translation>
    </message>
    <message>
        <source>Back to the &amp;tracker</source>
        <translation>Назад до &amp;трекера</translation>
    </message>
</context>
<context>
    <name>timebox::FileCommands</name>
    <message>
        <source>&amp;New…</source>
        <translation>&amp;Створити…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Відкрити…</translation>
    </message>
    <message>
        <source>Timebox projects (*.timebox);;All files (*)</source>
        <translation>Проєкти Timebox (*.timebox);;Усі файли (*)</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>Відкриття проєкту</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Зберегти</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Зберегти &amp;як…</translation>
    </message>
    <message>
        <source>&amp;Close project</source>
        <translation>За&amp;крити проєкт</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Ви&amp;йти</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Відкрити &amp;недавній</translation>
    </message>
    <message>
        <source>Open an e&amp;xample</source>
        <translation>Відкрити &amp;приклад</translation>
    </message>
    <message>
        <source>&amp;Clear the list</source>
        <translation>&amp;Очистити список</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>Відкриття %1…</translation>
    </message>
    <message>
        <source>It is not a Timebox project.</source>
        <translation>Це не проєкт Timebox.</translation>
    </message>
    <message>
        <source>To read it as a backlog, choose File, Import a backlog.</source>
        <translation>Щоб прочитати його як беклог, виберіть «Файл», «Імпортувати беклог».</translation>
    </message>
    <message>
        <source>Timebox has kept a copy of this project from %1.</source>
        <translation>Timebox зберіг копію цього проєкту від %1.</translation>
    </message>
    <message>
        <source>&amp;Open the copy</source>
        <translation>&amp;Відкрити копію</translation>
    </message>
    <message>
        <source>%1 cannot be opened.</source>
        <translation>Не вдалося відкрити %1.</translation>
    </message>
    <message>
        <source>The copy cannot be opened.</source>
        <translation>Не вдалося відкрити копію.</translation>
    </message>
    <message>
        <source>Reload from disk</source>
        <translation>Перечитати з диска</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Зберегти зміни в «%1»?</translation>
    </message>
    <message>
        <source>Changes that you do not save are lost.</source>
        <translation>Незбережені зміни буде втрачено.</translation>
    </message>
    <message>
        <source>&amp;Don’t save</source>
        <translation>&amp;Не зберігати</translation>
    </message>
    <message>
        <source>Saving %1…</source>
        <translation>Збереження %1…</translation>
    </message>
    <message>
        <source>%1 has changed on disk.</source>
        <translation>%1 змінився на диску.</translation>
    </message>
    <message>
        <source>Saving here replaces what another window or program wrote.</source>
        <translation>Збереження замінить те, що записало інше вікно або інша програма.</translation>
    </message>
    <message>
        <source>&amp;Replace it</source>
        <translation>За&amp;мінити</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>Збереження проєкту</translation>
    </message>
    <message>
        <source>Timebox projects (*.timebox)</source>
        <translation>Проєкти Timebox (*.timebox)</translation>
    </message>
    <message>
        <source>Your work is still open.</source>
        <translation>Ваша робота лишається відкритою.</translation>
    </message>
    <message>
        <source>%1 was not saved.</source>
        <translation>%1 не збережено.</translation>
    </message>
    <message>
        <source>Save &amp;elsewhere…</source>
        <translation>Зберегти &amp;деінде…</translation>
    </message>
</context>
<context>
    <name>timebox::FindingsPanel</name>
    <message>
        <source>Figures of both plans</source>
        <translation>Показники обох планів</translation>
    </message>
    <message>
        <source>What each run of SA reached</source>
        <translation>Чого досяг кожен запуск АІВ</translation>
    </message>
    <message>
        <source>Load in both plans</source>
        <translation>Завантаження в обох планах</translation>
    </message>
    <message>
        <source>Search</source>
        <comment>noun</comment>
        <translation>Пошук</translation>
    </message>
    <message>
        <source>Seeds</source>
        <translation>Зерна</translation>
    </message>
    <message>
        <source>Load</source>
        <comment>noun</comment>
        <translation>Завантаження</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Відмінності</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>Пояснення</translation>
    </message>
    <message>
        <source>Horizontal axis</source>
        <translation>Горизонтальна вісь</translation>
    </message>
    <message>
        <source>Value against iterations</source>
        <translation>Цінність за ітераціями</translation>
    </message>
    <message>
        <source>Value against time</source>
        <translation>Цінність за часом</translation>
    </message>
    <message>
        <source>The value during each search</source>
        <translation>Цінність протягом кожного пошуку</translation>
    </message>
    <message>
        <source>For SA, the best of its runs. An iteration of DLS or SA is one neighbour tried.</source>
        <translation>Для АІВ — найкращий із запусків. Ітерація ДЛП або АІВ — це перевірка однієї точки околу.</translation>
    </message>
    <message>
        <source>Tasks that differ</source>
        <translation>Завдання, що відрізняються</translation>
    </message>
    <message>
        <source>This lists the tasks on which two plans disagree.</source>
        <translation>Тут буде список завдань, у яких два плани розходяться.</translation>
    </message>
    <message>
        <source>&lt;b&gt;The problem.&lt;/b&gt; There is more work than fits before the due date. Which tasks, done by whom, give the most value?</source>
        <translation>&lt;b&gt;Задача.&lt;/b&gt; Роботи більше, ніж вміщується до терміну. Які завдання і в чиєму виконанні дадуть найбільшу цінність (у статті — важливість)?</translation>
    </message>
    <message>
        <source>&lt;b&gt;The start solution&lt;/b&gt; takes tasks in the order of the list while they fit, whatever they are worth.</source>
        <translation>&lt;b&gt;Початковий розв’язок&lt;/b&gt; бере завдання в порядку списку, доки вони вміщуються, незалежно від цінності.</translation>
    </message>
    <message>
        <source>&lt;b&gt;A move&lt;/b&gt; takes one task out, shifts those after it up (earlier) or down (later), and puts in the most valuable task that then fits. Δ is the change in value. Replay shows each move.</source>
        <translation>&lt;b&gt;Хід&lt;/b&gt; вилучає одне завдання, зсуває наступні вгору (на раніше) або вниз (на пізніше) і додає найцінніше завдання, яке після цього вміщується. Δ — зміна цінності. Кнопка «Ходи» показує кожен хід.</translation>
    </message>
    <message>
        <source>&lt;b&gt;DLS&lt;/b&gt;, deterministic local search, accepts only gains, and stops when no move gains.</source>
        <translation>&lt;b&gt;ДЛП&lt;/b&gt;, детермінований локальний пошук, приймає лише виграші й зупиняється, коли жоден хід не дає виграшу.</translation>
    </message>
    <message>
        <source>&lt;b&gt;SA&lt;/b&gt;, simulated annealing, also accepts a loss, with the chance exp(Δ/T). The temperature T falls, so losses become rare. They can lead it past the plan where DLS stops.</source>
        <translation>&lt;b&gt;АІВ&lt;/b&gt;, алгоритм імітаційного відпалу, приймає і втрату, з імовірністю exp(Δ/T). Температура T спадає, тож втрати стають рідкісними. Вони можуть вивести пошук далі за план, на якому зупиняється ДЛП.</translation>
    </message>
    <message>
        <source>&lt;b&gt;The bound&lt;/b&gt; is a value that no plan exceeds. A move only swaps one task for another, so both methods stay well below it. Choose Best on one side to see how much is left.</source>
        <translation>&lt;b&gt;Межа&lt;/b&gt; — цінність, якої не перевищує жоден план. Хід лише замінює одне завдання іншим, тому обидва методи лишаються значно нижче за неї. Виберіть з однієї сторони «Найкращий», щоб побачити, скільки ще можна отримати.</translation>
    </message>
    <message>
        <source>Two plans for the same project</source>
        <translation>Два плани для одного проєкту</translation>
    </message>
</context>
<context>
    <name>timebox::GanttActions</name>
    <message>
        <source>Require a left-out task…</source>
        <translation>Зробити обов’язковим завдання поза планом…</translation>
    </message>
    <message>
        <source>Due earlier</source>
        <translation>Термін раніше</translation>
    </message>
    <message>
        <source>Due later</source>
        <translation>Термін пізніше</translation>
    </message>
    <message>
        <source>Pin here</source>
        <translation>Закріпити тут</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>Обов’язкове</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>Виключене</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Виконане</translation>
    </message>
    <message>
        <source>Other share…</source>
        <translation>Інша частка…</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Раніше</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Пізніше</translation>
    </message>
    <message>
        <source>To a lane above</source>
        <translation>На доріжку вище</translation>
    </message>
    <message>
        <source>To a lane below</source>
        <translation>На доріжку нижче</translation>
    </message>
    <message>
        <source>Less effort</source>
        <translation>Зменшити трудомісткість</translation>
    </message>
    <message>
        <source>More effort</source>
        <translation>Збільшити трудомісткість</translation>
    </message>
    <message>
        <source>Link in the order selected</source>
        <translation>Зв’язати в порядку вибору</translation>
    </message>
    <message>
        <source>Wait for…</source>
        <translation>Чекати на…</translation>
    </message>
    <message>
        <source>Remove the links among them</source>
        <translation>Вилучити зв’язки між ними</translation>
    </message>
    <message>
        <source>Remove all its links</source>
        <translation>Вилучити всі його зв’язки</translation>
    </message>
    <message>
        <source>Set the due date here</source>
        <translation>Поставити термін тут</translation>
    </message>
    <message>
        <source>Set today here</source>
        <translation>Поставити «сьогодні» тут</translation>
    </message>
    <message>
        <source>Show the whole plan</source>
        <translation>Показати весь план</translation>
    </message>
    <message>
        <source>Move or resize</source>
        <translation>Пересунути або змінити розмір</translation>
    </message>
    <message>
        <source>Partly done</source>
        <translation>Частково виконане</translation>
    </message>
    <message>
        <source>Not begun</source>
        <translation>Не розпочате</translation>
    </message>
    <message>
        <source>Remove a link</source>
        <translation>Вилучити зв’язок</translation>
    </message>
    <message>
        <source>Waits for %1</source>
        <translation>Чекає на %1</translation>
    </message>
    <message>
        <source>Unlocks %1</source>
        <translation>Розблоковує %1</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Зняти обмеження</translation>
    </message>
    <message>
        <source>Edit the link…</source>
        <translation>Змінити зв’язок…</translation>
    </message>
    <message>
        <source>Remove the link</source>
        <translation>Вилучити зв’язок</translation>
    </message>
    <message>
        <source>Edit “%1”…</source>
        <translation>Змінити «%1»…</translation>
    </message>
    <message>
        <source>Remove “%1”</source>
        <translation>Вилучити «%1»</translation>
    </message>
    <message>
        <source>Add a busy time…</source>
        <translation>Додати зайнятий час…</translation>
    </message>
    <message>
        <source>Edit a link</source>
        <translation>Змінити зв’язок</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
</context>
<context>
    <name>timebox::GanttChart</name>
    <message>
        <source>Gantt chart</source>
        <translation>Діаграма Ганта</translation>
    </message>
</context>
<context>
    <name>timebox::GanttEditor</name>
    <message>
        <source>There are no tasks yet. Add some in the table of tasks, or import a backlog.</source>
        <translation>Завдань ще немає. Додайте їх у таблиці завдань або імпортуйте беклог.</translation>
    </message>
    <message>
        <source>There is nobody to do the work yet. Add people to the team.</source>
        <translation>Виконувати роботу ще нікому. Додайте учасників до команди.</translation>
    </message>
    <message>
        <source>There is no device to do the work yet. Add one in the table of devices.</source>
        <translation>Ще немає пристрою, який виконував би роботу. Додайте його в таблиці пристроїв.</translation>
    </message>
    <message>
        <source>The project cannot be planned until its problems are mended.</source>
        <translation>Проєкт не можна спланувати, доки не виправлено його проблеми.</translation>
    </message>
    <message>
        <source>Planning…</source>
        <translation>Планування…</translation>
    </message>
    <message>
        <source>There is no plan, because required or pinned tasks clash.</source>
        <translation>Плану немає, бо обов’язкові або закріплені завдання конфліктують.</translation>
    </message>
    <message>
        <source>Press F5 to plan.</source>
        <translation>Натисніть F5, щоб спланувати.</translation>
    </message>
    <message>
        <source>All tasks are done.</source>
        <translation>Усі завдання виконано.</translation>
    </message>
    <message>
        <source>No task could be planned. The list of tasks left out says why.</source>
        <translation>Не вдалося запланувати жодного завдання. Причини є у списку завдань поза планом.</translation>
    </message>
</context>
<context>
    <name>timebox::GanttLegend</name>
    <message>
        <source>Legend</source>
        <translation>Легенда</translation>
    </message>
</context>
<context>
    <name>timebox::GanttView</name>
    <message>
        <source>Colour by</source>
        <translation>Що означає колір</translation>
    </message>
    <message>
        <source>Colour: %1</source>
        <translation>Колір: %1</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>Стрілки</translation>
    </message>
    <message>
        <source>&amp;Colour by</source>
        <translation>Що означає &amp;колір</translation>
    </message>
    <message>
        <source>Link &amp;arrows</source>
        <translation>&amp;Стрілки зв’язків</translation>
    </message>
    <message>
        <source>As many as stay readable</source>
        <translation>Скільки можна розібрати</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Усі</translation>
    </message>
    <message>
        <source>Only for the selection</source>
        <translation>Лише для вибраного</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>З&amp;більшити</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>З&amp;меншити</translation>
    </message>
    <message>
        <source>&amp;Zoom to the whole plan</source>
        <translation>Показати &amp;весь план</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Рядки</translation>
    </message>
    <message>
        <source>Row&amp;s</source>
        <translation>&amp;Рядки</translation>
    </message>
    <message>
        <source>By &amp;person</source>
        <translation>За &amp;учасниками</translation>
    </message>
    <message>
        <source>By &amp;story</source>
        <translation>За &amp;історіями</translation>
    </message>
    <message>
        <source>&amp;Fold all</source>
        <translation>&amp;Згорнути все</translation>
    </message>
    <message>
        <source>&amp;Unfold all</source>
        <translation>Р&amp;озгорнути все</translation>
    </message>
    <message>
        <source>By &amp;device</source>
        <translation>За &amp;пристроями</translation>
    </message>
</context>
<context>
    <name>timebox::GenerateDialog</name>
    <message>
        <source>Generate a random project</source>
        <translation>Створення випадкового проєкту</translation>
    </message>
    <message>
        <source>A size of your own</source>
        <translation>Власний розмір</translation>
    </message>
    <message>
        <source>Row %1: %2 × %3, due %4</source>
        <comment>devices × tasks</comment>
        <translation>Рядок %1: %2 × %3, термін %4</translation>
    </message>
    <message>
        <source>Each task gets a random value and a duration of its own on every device. About a third of the tasks wait for another. The same seed gives the same project.</source>
        <translation>Кожне завдання отримує випадкову цінність і власну тривалість на кожному пристрої. Близько третини завдань чекає на інше. Те саме зерно дає той самий проєкт.</translation>
    </message>
    <message>
        <source>The paper’s Table &amp;1</source>
        <translation>Таблиця &amp;1 статті</translation>
    </message>
    <message>
        <source>De&amp;vices</source>
        <translation>&amp;Пристрої</translation>
    </message>
    <message>
        <source>&amp;Tasks</source>
        <translation>&amp;Завдання</translation>
    </message>
    <message>
        <source>&amp;Due date</source>
        <translation>&amp;Термін</translation>
    </message>
    <message>
        <source>&amp;Seed</source>
        <translation>З&amp;ерно</translation>
    </message>
    <message>
        <source>&amp;Generate</source>
        <translation>&amp;Створити</translation>
    </message>
    <message>
        <source>Devices × tasks can be at most %1 here. Ask for fewer.</source>
        <translation>Тут добуток пристроїв і завдань може бути щонайбільше %1. Задайте менше.</translation>
    </message>
</context>
<context>
    <name>timebox::HelpCommands</name>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Посібник (англійською)</translation>
    </message>
    <message>
        <source>Your &amp;first sprint</source>
        <translation>Ваш перший &amp;спринт (англійською)</translation>
    </message>
    <message>
        <source>&amp;About Timebox</source>
        <translation>Про &amp;Timebox</translation>
    </message>
    <message>
        <source>It is free software under the GNU General Public License, version 3 or later, and comes with no warranty. It runs on Qt %1.</source>
        <translation>Це вільна програма на умовах GNU General Public License версії 3 або новішої, без жодних гарантій. Вона працює на Qt %1.</translation>
    </message>
    <message>
        <source>About Timebox</source>
        <translation>Про Timebox</translation>
    </message>
    <message>
        <source>Timebox chooses which tasks to do, who does each and when, for the most value.</source>
        <translation>Timebox вибирає, які завдання виконати, хто і коли їх виконає, щоб отримати найбільшу цінність.</translation>
    </message>
</context>
<context>
    <name>timebox::ImportBanner</name>
    <message>
        <source>Which date is “%1”? The others will be read in the same way.</source>
        <translation>Яку дату означає «%1»? Решту буде прочитано так само.</translation>
    </message>
    <message>
        <source>Which is the decimal mark of this file? “%1” can be read either way.</source>
        <translation>Який десятковий роздільник у цьому файлі? «%1» можна прочитати двояко.</translation>
    </message>
    <message>
        <source>A point, as in 1.5</source>
        <translation>Крапка, як у 1.5</translation>
    </message>
    <message>
        <source>A comma, as in 1,5</source>
        <translation>Кома, як у 1,5</translation>
    </message>
    <message numerus="yes">
        <source>%n cell(s) cannot be read, as listed below. Mend the file, read the column as something else, or go on without.</source>
        <translation>
            <numerusform>Не вдалося прочитати %n клітинку; список — нижче. Виправте файл, прочитайте стовпець інакше або продовжте без них.</numerusform>
            <numerusform>Не вдалося прочитати %n клітинки; список — нижче. Виправте файл, прочитайте стовпець інакше або продовжте без них.</numerusform>
            <numerusform>Не вдалося прочитати %n клітинок; список — нижче. Виправте файл, прочитайте стовпець інакше або продовжте без них.</numerusform>
        </translation>
    </message>
    <message>
        <source>Leave such cells empty</source>
        <translation>Лишити такі клітинки порожніми</translation>
    </message>
</context>
<context>
    <name>timebox::ImportCommands</name>
    <message>
        <source>&amp;Import a backlog…</source>
        <translation>&amp;Імпортувати беклог…</translation>
    </message>
    <message>
        <source>Import a backlog</source>
        <translation>Імпорт беклогу</translation>
    </message>
    <message>
        <source>Import from the clip&amp;board…</source>
        <translation>Імпортувати з &amp;буфера обміну…</translation>
    </message>
    <message>
        <source>&amp;Update from a newer export…</source>
        <translation>&amp;Оновити з новішого експорту…</translation>
    </message>
    <message>
        <source>The clipboard holds no text. Copy a table of tasks with its headers, and try again.</source>
        <translation>У буфері обміну немає тексту. Скопіюйте таблицю завдань разом із заголовками й спробуйте ще раз.</translation>
    </message>
    <message>
        <source>Update from a newer export</source>
        <translation>Оновлення з новішого експорту</translation>
    </message>
    <message>
        <source>Backlogs (*.csv *.tsv *.txt *.xlsx *.ods *.fods *.json *.xml *.gan *.planner);;All files (*)</source>
        <translation>Беклоги (*.csv *.tsv *.txt *.xlsx *.ods *.fods *.json *.xml *.gan *.planner);;Усі файли (*)</translation>
    </message>
</context>
<context>
    <name>timebox::ImportDialog</name>
    <message>
        <source>Import a backlog</source>
        <translation>Імпорт беклогу</translation>
    </message>
    <message>
        <source>S&amp;heet:</source>
        <translation>&amp;Аркуш:</translation>
    </message>
    <message>
        <source>En&amp;coding:</source>
        <translation>&amp;Кодування:</translation>
    </message>
    <message>
        <source>Reading the backlog</source>
        <translation>Читання беклогу</translation>
    </message>
    <message>
        <source>&amp;Import and plan</source>
        <translation>&amp;Імпортувати й спланувати</translation>
    </message>
    <message>
        <source>Update from a newer export</source>
        <translation>Оновлення з новішого експорту</translation>
    </message>
    <message>
        <source>&amp;Update</source>
        <translation>&amp;Оновити</translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation>Буфер обміну</translation>
    </message>
    <message>
        <source>%1 (recognised)</source>
        <translation>%1 (розпізнано)</translation>
    </message>
    <message>
        <source>Backlog</source>
        <translation>Беклог</translation>
    </message>
    <message>
        <source>Update from an export</source>
        <translation>Оновлення з експорту</translation>
    </message>
    <message>
        <source>The team has %1 until the due date.</source>
        <translation>До терміну команда має %1.</translation>
    </message>
    <message>
        <source>There is %1 of work, and the team has %2 until the due date.</source>
        <translation>Роботи — %1, а до терміну команда має %2.</translation>
    </message>
</context>
<context>
    <name>timebox::ImportPanel</name>
    <message>
        <source>&amp;Pin tasks to their assignees</source>
        <translation>&amp;Закріпити завдання за виконавцями</translation>
    </message>
    <message>
        <source>Otherwise the plan may give any task to anyone, which often gets more done.</source>
        <translation>Інакше план може дати будь-яке завдання будь-кому, і так часто вдається зробити більше.</translation>
    </message>
    <message>
        <source>&amp;Team size:</source>
        <translation>&amp;Розмір команди:</translation>
    </message>
    <message>
        <source>Or &amp;names:</source>
        <translation>Або і&amp;мена:</translation>
    </message>
    <message>
        <source>&amp;Start:</source>
        <translation>&amp;Початок:</translation>
    </message>
    <message>
        <source>&amp;Due date:</source>
        <translation>&amp;Термін:</translation>
    </message>
    <message>
        <source>For an export that lists only open items.</source>
        <translation>Для експорту, що містить лише відкриті завдання.</translation>
    </message>
    <message>
        <source>Estimates</source>
        <translation>Оцінки</translation>
    </message>
    <message>
        <source> h</source>
        <translation> год</translation>
    </message>
    <message>
        <source>&amp;One point is:</source>
        <translation>Один &amp;бал — це:</translation>
    </message>
    <message>
        <source>Default estimate</source>
        <translation>Типова оцінка</translation>
    </message>
    <message>
        <source>If none, &amp;assume:</source>
        <translation>Якщо &amp;немає оцінки:</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Цінності</translation>
    </message>
    <message>
        <source>The value column</source>
        <translation>Стовпець цінності</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Пріоритет</translation>
    </message>
    <message>
        <source>Priority × size</source>
        <translation>Пріоритет × розмір</translation>
    </message>
    <message>
        <source>The backlog&apos;s order</source>
        <translation>Порядок у беклозі</translation>
    </message>
    <message>
        <source>&amp;Value from:</source>
        <translation>Джерело &amp;цінності:</translation>
    </message>
    <message>
        <source>All values are equal, so the plan will favour small tasks. Choose another source, or value the tasks afterwards with one key press each.</source>
        <translation>Усі цінності однакові, тому план надасть перевагу малим завданням. Виберіть інше джерело або задайте цінність згодом, по одній клавіші на завдання.</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>Найвищий</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Високий</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Середній</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Низький</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>Найнижчий</translation>
    </message>
    <message>
        <source>None</source>
        <comment>priority</comment>
        <translation>Немає</translation>
    </message>
    <message>
        <source>Value of the priority “%1”</source>
        <translation>Цінність пріоритету «%1»</translation>
    </message>
    <message>
        <source>Ann, Bo, Chen</source>
        <translation>Анна, Богдан, Оксана</translation>
    </message>
    <message>
        <source>What to plan</source>
        <translation>Що планувати</translation>
    </message>
    <message>
        <source>It&amp;ems:</source>
        <translation>Е&amp;лементи:</translation>
    </message>
    <message>
        <source>P&amp;lan:</source>
        <translation>Плану&amp;вати:</translation>
    </message>
    <message>
        <source>Up to a due date</source>
        <translation>До терміну</translation>
    </message>
    <message numerus="yes">
        <source>The next %n sprint(s)</source>
        <translation>
            <numerusform>%n наступний спринт</numerusform>
            <numerusform>%n наступні спринти</numerusform>
            <numerusform>%n наступних спринтів</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Weeks a sprint:</source>
        <translation>Ти&amp;жнів у спринті:</translation>
    </message>
    <message>
        <source>Su&amp;b-tasks follow each other</source>
        <translation>Підзавдання йдуть по &amp;черзі</translation>
    </message>
    <message>
        <source>Each sub-task of a story waits for the one listed before it.</source>
        <translation>Кожне підзавдання історії чекає на попереднє в списку.</translation>
    </message>
    <message>
        <source>Items &amp;missing from the export are done</source>
        <translation>Елементи, &amp;яких немає в експорті, виконано</translation>
    </message>
    <message>
        <source>The e&amp;xport wins every conflict</source>
        <translation>&amp;Експорт має перевагу в усіх конфліктах</translation>
    </message>
    <message>
        <source>Otherwise what is here stays, unless you tick the conflict.</source>
        <translation>Інакше лишається як у проєкті, якщо ви не позначите конфлікт.</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>Команда</translation>
    </message>
    <message>
        <source>S&amp;kill from:</source>
        <translation>&amp;Джерело навички:</translation>
    </message>
    <message>
        <source>Judge risk by the team’s &amp;record</source>
        <translation>Оцін&amp;ювати ризик за статистикою команди</translation>
    </message>
    <message>
        <source>The whole backlog</source>
        <translation>Увесь беклог</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n open</source>
        <translation>
            <numerusform>%1: %n відкритий</numerusform>
            <numerusform>%1: %n відкриті</numerusform>
            <numerusform>%1: %n відкритих</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n finished item(s) took %1 of their estimates, in the middle case. The chances of the plan are then drawn from what they took.</source>
        <translation>
            <numerusform>За медіаною %n завершений елемент забрав %1 від оцінки. Шанси плану тоді визначаються за фактично витраченим часом.</numerusform>
            <numerusform>За медіаною %n завершені елементи забрали %1 від оцінки. Шанси плану тоді визначаються за фактично витраченим часом.</numerusform>
            <numerusform>За медіаною %n завершених елементів забрали %1 від оцінки. Шанси плану тоді визначаються за фактично витраченим часом.</numerusform>
        </translation>
    </message>
    <message>
        <source>Ai&amp;m:</source>
        <translation>&amp;Мета:</translation>
    </message>
</context>
<context>
    <name>timebox::ImportPreview</name>
    <message>
        <source>Row</source>
        <translation>Рядок</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Стовпець</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Повідомлення</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Зміни</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Завдання</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Стовпці</translation>
    </message>
    <message>
        <source>Statuses</source>
        <translation>Статуси</translation>
    </message>
    <message>
        <source>Tick the statuses that mean done.</source>
        <translation>Позначте статуси, що означають «виконано».</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Повідомлення</translation>
    </message>
    <message numerus="yes">
        <source>“%1” means done: %n row(s)</source>
        <translation>
            <numerusform>«%1» означає «виконано»: %n рядок</numerusform>
            <numerusform>«%1» означає «виконано»: %n рядки</numerusform>
            <numerusform>«%1» означає «виконано»: %n рядків</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” is still to do: %n row(s)</source>
        <translation>
            <numerusform>«%1» означає «не виконано»: %n рядок</numerusform>
            <numerusform>«%1» означає «не виконано»: %n рядки</numerusform>
            <numerusform>«%1» означає «не виконано»: %n рядків</numerusform>
        </translation>
    </message>
    <message>
        <source>People</source>
        <translation>Учасники</translation>
    </message>
    <message>
        <source>What was read</source>
        <translation>Що прочитано</translation>
    </message>
    <message>
        <source>People (%1 of %2)</source>
        <translation>Учасники (%1 з %2)</translation>
    </message>
</context>
<context>
    <name>timebox::Inspector</name>
    <message>
        <source>Selected task</source>
        <translation>Вибране завдання</translation>
    </message>
    <message>
        <source>Select a task to see what it waits for, what it unlocks, or why it is left out.</source>
        <translation>Виберіть завдання, щоб побачити, на що воно чекає, що розблоковує або чому воно поза планом.</translation>
    </message>
    <message numerus="yes">
        <source>The last of %Ln selected task(s):</source>
        <translation>
            <numerusform>Останнє з %Ln вибраного завдання:</numerusform>
            <numerusform>Останнє з %Ln вибраних завдань:</numerusform>
            <numerusform>Останнє з %Ln вибраних завдань:</numerusform>
        </translation>
    </message>
    <message>
        <source>Waits for</source>
        <translation>Чекає на</translation>
    </message>
    <message>
        <source>Unlocks</source>
        <translation>Розблоковує</translation>
    </message>
    <message>
        <source>value %1</source>
        <translation>цінність %1</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Зняти обмеження</translation>
    </message>
    <message>
        <source>Let the plan move this work, give it to someone else or leave it out</source>
        <translation>Дозволити плану пересунути цю роботу, віддати іншому або лишити поза планом</translation>
    </message>
    <message>
        <source>Part of</source>
        <translation>Входить до</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Частини</translation>
    </message>
</context>
<context>
    <name>timebox::LeftOutList</name>
    <message>
        <source>Tasks left out</source>
        <translation>Завдання поза планом</translation>
    </message>
    <message>
        <source>&amp;Require</source>
        <translation>Зробити &amp;обов’язковими</translation>
    </message>
    <message>
        <source>Make the plan take the selected tasks</source>
        <translation>Вимагати, щоб вибрані завдання були в плані</translation>
    </message>
    <message>
        <source>or drag a task into the chart</source>
        <translation>або перетягніть завдання на діаграму</translation>
    </message>
    <message>
        <source>For any reason</source>
        <translation>З будь-якої причини</translation>
    </message>
    <message>
        <source>Outvalued or blocked</source>
        <translation>Менш цінні або заблоковані</translation>
    </message>
    <message>
        <source>Cannot be planned</source>
        <translation>Неможливо запланувати</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>Виключене</translation>
    </message>
    <message>
        <source>Nothing is left out.</source>
        <translation>Поза планом нічого немає.</translation>
    </message>
    <message>
        <source>There is no plan yet. Press F5 to make one.</source>
        <translation>Плану ще немає. Натисніть F5, щоб його скласти.</translation>
    </message>
</context>
<context>
    <name>timebox::LeftOutModel</name>
    <message>
        <source>Reason</source>
        <translation>Причина</translation>
    </message>
    <message>
        <source>The first thing that keeps the task out.</source>
        <translation>Перша причина, з якої завдання поза планом.</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Чому</translation>
    </message>
    <message>
        <source>Select a task to see what forcing it in would cost.</source>
        <translation>Виберіть завдання, щоб побачити, скільки коштувало б додати його примусово.</translation>
    </message>
</context>
<context>
    <name>timebox::LinkDialog</name>
    <message>
        <source>Edit the link</source>
        <translation>Зміна зв’язку</translation>
    </message>
    <message>
        <source>None. Type 2d or 4h, or -4h for a lead</source>
        <translation>Немає. Введіть 2d чи 4h або -4h для випередження</translation>
    </message>
    <message>
        <source>&amp;Remove the link</source>
        <translation>&amp;Вилучити зв’язок</translation>
    </message>
    <message>
        <source>&amp;Type</source>
        <translation>&amp;Тип</translation>
    </message>
    <message>
        <source>&amp;Lag</source>
        <translation>&amp;Затримка</translation>
    </message>
    <message>
        <source>“%1” is not a length of time. Type 2d or 4h, or -4h for a lead.</source>
        <translation>«%1» не є тривалістю. Введіть 2d чи 4h або -4h для випередження.</translation>
    </message>
</context>
<context>
    <name>timebox::MainToolBar</name>
    <message>
        <source>Toolbar</source>
        <translation>Панель інструментів</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Термін</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Метод</translation>
    </message>
</context>
<context>
    <name>timebox::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Файл</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Редагування</translation>
    </message>
    <message>
        <source>&amp;Task</source>
        <translation>&amp;Завдання</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <comment>noun</comment>
        <translation>П&amp;лан</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Вигляд</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Дов&amp;ідка</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>&amp;Порівняння</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Commit to this plan</source>
        <translation>Затвердити цей план</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>Зберегти як PDF…</translation>
    </message>
    <message>
        <source>Next sprint</source>
        <translation>Наступний спринт</translation>
    </message>
</context>
<context>
    <name>timebox::ManualWindow</name>
    <message>
        <source>Timebox manual</source>
        <translation>Посібник Timebox</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Сторінки</translation>
    </message>
</context>
<context>
    <name>timebox::Notices</name>
    <message>
        <source>Nothing can be planned yet. %1</source>
        <translation>Поки що нічого не можна спланувати. %1</translation>
    </message>
    <message numerus="yes">
        <source>Show %Ln problem(s)</source>
        <translation>
            <numerusform>Показати %Ln проблему</numerusform>
            <numerusform>Показати %Ln проблеми</numerusform>
            <numerusform>Показати %Ln проблем</numerusform>
        </translation>
    </message>
    <message>
        <source>Release %1</source>
        <translation>Зняти обмеження з %1</translation>
    </message>
    <message>
        <source>Select them</source>
        <translation>Вибрати їх</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Скасувати</translation>
    </message>
    <message>
        <source>%1 The chart shows the last plan that worked.</source>
        <translation>%1 На діаграмі — останній вдалий план.</translation>
    </message>
    <message>
        <source>%1 is also open in another window. Changes saved in one do not show in the other.</source>
        <translation>%1 відкрито також в іншому вікні. Змін, збережених в одному, не видно в іншому.</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Зберегти як…</translation>
    </message>
    <message>
        <source>%1 has changed on disk. You can undo reloading it.</source>
        <translation>%1 змінився на диску. Перечитування можна буде скасувати.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Перечитати</translation>
    </message>
    <message>
        <source>Save mine as…</source>
        <translation>Зберегти мій як…</translation>
    </message>
    <message>
        <source>Timebox ended before “%1” was saved. Your changes up to %2 were kept.</source>
        <translation>Timebox завершив роботу, перш ніж «%1» було збережено. Ваші зміни до %2 вціліли.</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Відновити</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Відкинути</translation>
    </message>
    <message>
        <source>The sprint is over. What is not done carries over into the next one.</source>
        <translation>Спринт закінчився. Невиконане переноситься до наступного.</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Огляд спринту</translation>
    </message>
    <message>
        <source>Next sprint</source>
        <translation>Наступний спринт</translation>
    </message>
</context>
<context>
    <name>timebox::Overview</name>
    <message>
        <source>Overview</source>
        <translation>Огляд</translation>
    </message>
    <message>
        <source>Most valuable left out</source>
        <translation>Найцінніші поза планом</translation>
    </message>
    <message>
        <source>What next</source>
        <translation>Що далі</translation>
    </message>
    <message>
        <source>Value planned, by feature</source>
        <translation>Запланована цінність за епіками</translation>
    </message>
    <message>
        <source>Value planned, by skill</source>
        <translation>Запланована цінність за навичками</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 з %2</translation>
    </message>
    <message>
        <source>Add tasks in the table, or paste rows from a spreadsheet.</source>
        <translation>Додайте завдання в таблиці або вставте рядки з електронної таблиці.</translation>
    </message>
    <message>
        <source>Give each an estimate and a value. Timebox plans the most value that fits.</source>
        <translation>Дайте кожному оцінку й цінність. Timebox запланує найцінніше з того, що вміщується.</translation>
    </message>
    <message>
        <source>Click a task to edit it, to see its links, or to learn why it is left out.</source>
        <translation>Клацніть завдання, щоб змінити його, побачити його зв’язки або дізнатися, чому воно поза планом.</translation>
    </message>
    <message>
        <source>Drag a bar to pin it to a person and a time. The rest is planned around it.</source>
        <translation>Перетягніть смугу, щоб закріпити її за учасником і часом. Решту буде сплановано навколо неї.</translation>
    </message>
    <message>
        <source>Drag the red due line to see what another day or two would bring.</source>
        <translation>Перетягніть червону лінію терміну, щоб побачити, що дали б ще день чи два.</translation>
    </message>
    <message>
        <source>Value by priority × size</source>
        <translation>Цінність як пріоритет × розмір</translation>
    </message>
    <message>
        <source>Multiplies each value that came from a priority by the task’s hours. Values that you set stay.</source>
        <translation>Множить кожну цінність, отриману з пріоритету, на години завдання. Задані вами цінності лишаються.</translation>
    </message>
    <message>
        <source>Hours planned, by feature</source>
        <translation>Заплановані години за епіками</translation>
    </message>
    <message>
        <source>Hours planned, by skill</source>
        <translation>Заплановані години за навичками</translation>
    </message>
    <message>
        <source>When the team agrees, choose Plan, Commit to this plan. The review then compares with it.</source>
        <translation>Коли команда погодиться, виберіть «План», «Затвердити цей план». Тоді огляд спринту порівнюватиме з ним.</translation>
    </message>
    <message>
        <source>%1 (%2 of %3)</source>
        <translation>%1 (%2 із %3)</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>Із запізненням</translation>
    </message>
    <message>
        <source>Epics and milestones</source>
        <translation>Епіки й віхи</translation>
    </message>
    <message>
        <source>Critical chain</source>
        <translation>Критичний ланцюг</translation>
    </message>
    <message>
        <source>Cannot be planned</source>
        <translation>Неможливо запланувати</translation>
    </message>
    <message>
        <source>Give each an estimate, and say what it waits for. Timebox plans the earliest finish.</source>
        <translation>Дайте кожному оцінку й укажіть, на що воно чекає. Timebox спланує найраніше завершення.</translation>
    </message>
    <message>
        <source>To finish earlier, shorten a critical task, or let more people do it.</source>
        <translation>Щоб завершити раніше, скоротіть критичне завдання або дозвольте виконувати його більшій кількості учасників.</translation>
    </message>
</context>
<context>
    <name>timebox::PagePreview</name>
    <message>
        <source>Preview of the page</source>
        <translation>Попередній перегляд сторінки</translation>
    </message>
</context>
<context>
    <name>timebox::ParametersDialog</name>
    <message>
        <source>Greedy</source>
        <translation>Жадібний</translation>
    </message>
    <message>
        <source>First fit</source>
        <translation>За списком</translation>
    </message>
    <message>
        <source>Start: %1</source>
        <translation>Початок: %1</translation>
    </message>
    <message>
        <source>T from %1 to %2</source>
        <translation>T від %1 до %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln run(s)</source>
        <translation>
            <numerusform>%Ln запуск</numerusform>
            <numerusform>%Ln запуски</numerusform>
            <numerusform>%Ln запусків</numerusform>
        </translation>
    </message>
    <message>
        <source>seed %1</source>
        <translation>зерно %1</translation>
    </message>
    <message numerus="yes">
        <source>at most %Ln iteration(s)</source>
        <translation>
            <numerusform>щонайбільше %Ln ітерація</numerusform>
            <numerusform>щонайбільше %Ln ітерації</numerusform>
            <numerusform>щонайбільше %Ln ітерацій</numerusform>
        </translation>
    </message>
    <message>
        <source>Parameters of DLS and SA</source>
        <translation>Параметри ДЛП і АІВ</translation>
    </message>
    <message>
        <source>None</source>
        <comment>no limit</comment>
        <translation>Немає</translation>
    </message>
    <message>
        <source>&amp;Start solution</source>
        <translation>&amp;Початковий розв’язок</translation>
    </message>
    <message>
        <source>First fit ignores value; greedy goes by value per hour.</source>
        <translation>«За списком» не зважає на цінність; «Жадібний» бере за цінністю на годину.</translation>
    </message>
    <message>
        <source>&amp;Iteration limit</source>
        <translation>&amp;Ліміт ітерацій</translation>
    </message>
    <message>
        <source>Neighbours that DLS, and each run of SA, may try.</source>
        <translation>Скільки точок околу може перевірити ДЛП і кожен запуск АІВ.</translation>
    </message>
    <message>
        <source>First &amp;temperature T₀</source>
        <translation>Початкова &amp;температура T₀</translation>
    </message>
    <message>
        <source>At first, a loss of this size passes one time in three.</source>
        <translation>Спершу втрата такого розміру проходить один раз із трьох.</translation>
    </message>
    <message>
        <source>&amp;Cooling α</source>
        <translation>&amp;Охолодження α</translation>
    </message>
    <message>
        <source>T is multiplied by this after each equilibrium.</source>
        <translation>На це число T множиться після кожної рівноваги.</translation>
    </message>
    <message>
        <source>&amp;Final temperature</source>
        <translation>&amp;Кінцева температура</translation>
    </message>
    <message>
        <source>SA ends when T has fallen to this.</source>
        <translation>АІВ завершується, коли T спадає до цього значення.</translation>
    </message>
    <message>
        <source>&amp;Equilibrium ε</source>
        <translation>&amp;Рівновага ε</translation>
    </message>
    <message>
        <source>Reached when the mean value repeats to within this share.</source>
        <translation>Настає, коли середня цінність повторюється з точністю до цієї частки.</translation>
    </message>
    <message>
        <source>&amp;Runs</source>
        <translation>&amp;Запуски</translation>
    </message>
    <message>
        <source>SA gives the best of this many runs.</source>
        <translation>АІВ дає найкращий результат зі стількох запусків.</translation>
    </message>
    <message>
        <source>See&amp;d</source>
        <translation>З&amp;ерно</translation>
    </message>
    <message>
        <source>The same seed gives the same result.</source>
        <translation>Те саме зерно дає той самий результат.</translation>
    </message>
    <message>
        <source>Reset to the &amp;paper’s</source>
        <translation>&amp;Як у статті</translation>
    </message>
    <message>
        <source>The final temperature must be below the first, or SA makes no move.</source>
        <translation>Кінцева температура має бути нижчою за початкову, інакше АІВ не зробить жодного ходу.</translation>
    </message>
</context>
<context>
    <name>timebox::PeopleChooser</name>
    <message>
        <source>People</source>
        <translation>Учасники</translation>
    </message>
    <message>
        <source>In the file</source>
        <translation>У файлі</translation>
    </message>
    <message>
        <source>In the team as</source>
        <translation>У команді як</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>Елементи</translation>
    </message>
    <message numerus="yes">
        <source>%n open item(s)</source>
        <translation>
            <numerusform>%n відкритий елемент</numerusform>
            <numerusform>%n відкриті елементи</numerusform>
            <numerusform>%n відкритих елементів</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Only %n finished item(s)</source>
        <translation>
            <numerusform>Лише %n завершений елемент</numerusform>
            <numerusform>Лише %n завершені елементи</numerusform>
            <numerusform>Лише %n завершених елементів</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” in the team</source>
        <translation>«%1» у команді</translation>
    </message>
    <message>
        <source>Type another name, or choose the member of the team that this person is.</source>
        <translation>Введіть інше ім’я або виберіть учасника команди, яким є ця особа.</translation>
    </message>
    <message>
        <source>Not in the team</source>
        <translation>Не в команді</translation>
    </message>
</context>
<context>
    <name>timebox::PinToMenu</name>
    <message>
        <source>Pin &amp;to</source>
        <translation>Закріпити з&amp;а</translation>
    </message>
</context>
<context>
    <name>timebox::PlanCommands</name>
    <message>
        <source>&amp;Plan</source>
        <comment>verb</comment>
        <translation>&amp;Спланувати</translation>
    </message>
    <message>
        <source>Plan from &amp;scratch</source>
        <translation>Спланувати з &amp;нуля</translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation>З&amp;упинити</translation>
    </message>
    <message>
        <source>&amp;Re-plan as I edit</source>
        <translation>Перепланову&amp;вати після змін</translation>
    </message>
    <message>
        <source>Project and &amp;calendar…</source>
        <translation>Проєкт і &amp;календар…</translation>
    </message>
    <message>
        <source>Record pro&amp;gress…</source>
        <translation>Записати про&amp;грес…</translation>
    </message>
    <message>
        <source>&amp;Next sprint</source>
        <translation>Нас&amp;тупний спринт</translation>
    </message>
    <message>
        <source>&amp;When re-planning</source>
        <translation>&amp;Під час перепланування</translation>
    </message>
    <message>
        <source>Keep the plan &amp;stable</source>
        <translation>Зберігати план &amp;стабільним</translation>
    </message>
    <message>
        <source>Go for the most &amp;value</source>
        <translation>Прагнути найбільшої &amp;цінності</translation>
    </message>
    <message numerus="yes">
        <source>%n second(s)</source>
        <translation>
            <numerusform>%n секунда</numerusform>
            <numerusform>%n секунди</numerusform>
            <numerusform>%n секунд</numerusform>
        </translation>
    </message>
    <message>
        <source>Search &amp;for</source>
        <translation>&amp;Час пошуку</translation>
    </message>
    <message>
        <source>The project cannot be planned until its problems are mended.</source>
        <translation>Проєкт не можна спланувати, доки не виправлено його проблеми.</translation>
    </message>
    <message>
        <source>Change the project and calendar</source>
        <translation>Змінити проєкт і календар</translation>
    </message>
    <message numerus="yes">
        <source>This is a new project, with the %Ln task(s) not marked as done.</source>
        <translation>
            <numerusform>Це новий проєкт; у ньому %Ln завдання, не позначене як виконане.</numerusform>
            <numerusform>Це новий проєкт; у ньому %Ln завдання, не позначені як виконані.</numerusform>
            <numerusform>Це новий проєкт; у ньому %Ln завдань, не позначених як виконані.</numerusform>
        </translation>
    </message>
    <message>
        <source>Co&amp;mmit to this plan</source>
        <translation>&amp;Затвердити цей план</translation>
    </message>
    <message>
        <source>There is no current plan to commit to. Plan first.</source>
        <translation>Немає поточного плану, який можна затвердити. Спершу сплануйте.</translation>
    </message>
    <message>
        <source>The sprint is over, so its promise stays as it was.</source>
        <translation>Спринт закінчився, тому його обіцянка лишається без змін.</translation>
    </message>
    <message>
        <source>Commit to the plan</source>
        <translation>Затвердити план</translation>
    </message>
    <message>
        <source>This plan replaces the earlier promise. Undo brings that back.</source>
        <translation>Цей план замінює попередню обіцянку. «Скасувати» поверне її.</translation>
    </message>
    <message>
        <source>This plan is now the promise. The chart and the review compare with it.</source>
        <translation>Тепер цей план — обіцянка. Діаграма й огляд спринту порівнюють із ним.</translation>
    </message>
</context>
<context>
    <name>timebox::Planner</name>
    <message>
        <source>Planning failed: %1</source>
        <translation>Не вдалося спланувати: %1</translation>
    </message>
    <message>
        <source>Plan</source>
        <comment>undo step</comment>
        <translation>Спланувати</translation>
    </message>
</context>
<context>
    <name>timebox::ProblemList</name>
    <message>
        <source>Problems</source>
        <translation>Проблеми</translation>
    </message>
    <message>
        <source>No problems.</source>
        <translation>Проблем немає.</translation>
    </message>
</context>
<context>
    <name>timebox::ProblemModel</name>
    <message>
        <source>Problem</source>
        <translation>Проблема</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>Що робити</translation>
    </message>
</context>
<context>
    <name>timebox::ProgressDialog</name>
    <message>
        <source>Record progress</source>
        <translation>Записати прогрес</translation>
    </message>
    <message>
        <source>&amp;Today is</source>
        <translation>&amp;Сьогодні</translation>
    </message>
    <message>
        <source>The &amp;time is</source>
        <translation>Поточний &amp;час</translation>
    </message>
    <message>
        <source>Progress of the tasks</source>
        <translation>Прогрес завдань</translation>
    </message>
    <message>
        <source>Find a task or a person</source>
        <translation>Знайти завдання чи учасника</translation>
    </message>
    <message>
        <source>This is how far the plan expects the work to be by then. Correct what went otherwise. Begun work stays where it is, and the rest is planned from then on.</source>
        <translation>Такого прогресу план очікує на той час. Виправте те, що пішло інакше. Розпочата робота лишається на місці, а решта планується від того моменту.</translation>
    </message>
    <message>
        <source>To end the sprint, choose the day after its last.</source>
        <translation>Щоб завершити спринт, виберіть день після його останнього.</translation>
    </message>
</context>
<context>
    <name>timebox::ProgressModel</name>
    <message>
        <source>Person</source>
        <translation>Учасник</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Пристрій</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Завдання</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Виконано</translation>
    </message>
    <message>
        <source>All the hours that it has taken, if you know them. From the next sprint on, they tell how far off the team’s estimates are.</source>
        <translation>Усі витрачені на нього години, якщо вони відомі. Від наступного спринту вони показуватимуть, наскільки хибні оцінки команди.</translation>
    </message>
    <message>
        <source>Hours left</source>
        <translation>Лишилося, год</translation>
    </message>
    <message>
        <source>Hours spent</source>
        <translation>Витрачено, год</translation>
    </message>
    <message>
        <source>over %1</source>
        <translation>понад %1</translation>
    </message>
</context>
<context>
    <name>timebox::ProjectDialog</name>
    <message>
        <source>New project</source>
        <translation>Новий проєкт</translation>
    </message>
    <message>
        <source>Project and calendar</source>
        <translation>Проєкт і календар</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Назва</translation>
    </message>
    <message>
        <source>Sprint 14</source>
        <translation>Спринт 14</translation>
    </message>
    <message>
        <source>&amp;Team</source>
        <translation>&amp;Команда</translation>
    </message>
    <message>
        <source>Names, with commas between them</source>
        <translation>Імена через кому</translation>
    </message>
    <message>
        <source>Plan on a &amp;calendar, with dates and days off</source>
        <translation>Планувати за к&amp;алендарем, із датами й вихідними</translation>
    </message>
    <message>
        <source>&amp;First day</source>
        <translation>&amp;Перший день</translation>
    </message>
    <message>
        <source>&amp;Due at the end of</source>
        <translation>&amp;Термін — кінець дня</translation>
    </message>
    <message>
        <source>D&amp;ue at</source>
        <translation>&amp;Термін</translation>
    </message>
    <message>
        <source>&amp;Hours a day</source>
        <translation>&amp;Годин на день</translation>
    </message>
    <message>
        <source>&amp;Working days</source>
        <translation>&amp;Робочі дні</translation>
    </message>
    <message>
        <source>Ho&amp;lidays</source>
        <translation>Св&amp;ята</translation>
    </message>
    <message>
        <source>Tick at least one working day.</source>
        <translation>Позначте принаймні один робочий день.</translation>
    </message>
    <message>
        <source>The due date is before the first day.</source>
        <translation>Термін передує першому дню.</translation>
    </message>
    <message>
        <source>Times are plain numbers that count from 0.</source>
        <translation>Час — це звичайні числа, відлік від 0.</translation>
    </message>
    <message>
        <source>Me</source>
        <translation>Я</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>П&amp;лан</translation>
    </message>
    <message>
        <source>Such as 6 Jan, 29 Mar..2 Apr</source>
        <translation>Як-от 6 Jan, 29 Mar..2 Apr</translation>
    </message>
    <message>
        <source>E&amp;xtra working days</source>
        <translation>&amp;Додаткові робочі дні</translation>
    </message>
    <message>
        <source>Such as Sat 16 Jan</source>
        <translation>Як-от Sat 16 Jan</translation>
    </message>
    <message>
        <source>Everyone is &amp;busy</source>
        <translation>Усі &amp;зайняті</translation>
    </message>
    <message>
        <source>Such as Stand-up daily 9:00-9:15, Fri pm</source>
        <translation>Як-от Stand-up daily 9:00-9:15, Fri pm</translation>
    </message>
    <message>
        <source>&amp;Estimates may be off</source>
        <translation>По&amp;хибка оцінок</translation>
    </message>
    <message numerus="yes">
        <source>%Ln working day(s), %1: %2 for someone who works full time.</source>
        <translation>
            <numerusform>%Ln робочий день, %1: %2 за повної зайнятості.</numerusform>
            <numerusform>%Ln робочі дні, %1: %2 за повної зайнятості.</numerusform>
            <numerusform>%Ln робочих днів, %1: %2 за повної зайнятості.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Aim</source>
        <translation>&amp;Мета</translation>
    </message>
</context>
<context>
    <name>timebox::ReplayBar</name>
    <message>
        <source>Play</source>
        <translation>Відтворити</translation>
    </message>
    <message>
        <source>Moves made</source>
        <translation>Зроблені ходи</translation>
    </message>
    <message>
        <source>Previous move</source>
        <translation>Попередній хід</translation>
    </message>
    <message>
        <source>Next move</source>
        <translation>Наступний хід</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Пауза</translation>
    </message>
    <message>
        <source>Move %1 of %2</source>
        <translation>Хід %1 з %2</translation>
    </message>
</context>
<context>
    <name>timebox::ReportDialog</name>
    <message>
        <source>Each person&apos;s &amp;list</source>
        <translation>Список кожного &amp;учасника</translation>
    </message>
    <message>
        <source>Each device&apos;s &amp;list</source>
        <translation>Список кожного п&amp;ристрою</translation>
    </message>
    <message>
        <source>What was left &amp;out, and why</source>
        <translation>&amp;Що поза планом і чому</translation>
    </message>
    <message>
        <source>Print or save the report</source>
        <translation>Друк або збереження звіту</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>&amp;Зберегти як PDF…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Надрукувати…</translation>
    </message>
    <message>
        <source>Landscape</source>
        <translation>Альбомна</translation>
    </message>
    <message>
        <source>Portrait</source>
        <translation>Книжкова</translation>
    </message>
    <message>
        <source>As needed</source>
        <translation>Скільки треба</translation>
    </message>
    <message>
        <source>P&amp;aper</source>
        <translation>&amp;Папір</translation>
    </message>
    <message>
        <source>O&amp;rientation</source>
        <translation>&amp;Орієнтація</translation>
    </message>
    <message>
        <source>Pages across for the &amp;chart</source>
        <translation>Сторінок у ширину для &amp;діаграми</translation>
    </message>
    <message>
        <source>Pa&amp;ge shown</source>
        <translation>Показана с&amp;торінка</translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <translation>Збереження як PDF</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>The report has none of those pages.</source>
        <translation>У звіті немає жодної з цих сторінок.</translation>
    </message>
    <message>
        <source>The report could not be printed. Check the printer, or save it as a PDF.</source>
        <translation>Не вдалося надрукувати звіт. Перевірте принтер або збережіть звіт як PDF.</translation>
    </message>
    <message>
        <source>By person</source>
        <translation>За учасниками</translation>
    </message>
    <message>
        <source>By device</source>
        <translation>За пристроями</translation>
    </message>
    <message>
        <source>By story</source>
        <translation>За історіями</translation>
    </message>
    <message>
        <source>Ro&amp;ws of the chart</source>
        <translation>Р&amp;ядки діаграми</translation>
    </message>
</context>
<context>
    <name>timebox::ReviewTab</name>
    <message>
        <source>Promised and delivered, by story</source>
        <translation>Обіцяне й виконане за історіями</translation>
    </message>
    <message>
        <source>Promised and delivered, by person</source>
        <translation>Обіцяне й виконане за учасниками</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Огляд спринту</translation>
    </message>
    <message>
        <source>Value over time</source>
        <translation>Цінність у часі</translation>
    </message>
</context>
<context>
    <name>timebox::RiskCard</name>
    <message>
        <source>What if the estimates are off?</source>
        <translation>А якщо оцінки хибні?</translation>
    </message>
    <message>
        <source>Off by about</source>
        <translation>Похибка близько</translation>
    </message>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message>
        <source>How far estimates are off, in per cent</source>
        <translation>Похибка оцінок у відсотках</translation>
    </message>
    <message>
        <source>Two tasks in three stay within this share of their estimate, longer or shorter. The plan is played many times, with the same people doing the same tasks in the same order.</source>
        <translation>Два завдання з трьох відхиляються від оцінки, у той чи інший бік, не більш як на цю частку. План програється багато разів: ті самі учасники виконують ті самі завдання в тому самому порядку.</translation>
    </message>
    <message>
        <source>Each task’s chance of ending in time</source>
        <translation>Імовірність вчасного завершення кожного завдання</translation>
    </message>
    <message>
        <source>Of the %1 planned, expect %2 with a chance of 50 %, and %3 with a chance of 85 %.</source>
        <translation>Із запланованих %1 очікуйте %2 з імовірністю 50&#xa0;% і %3 з імовірністю 85&#xa0;%.</translation>
    </message>
    <message>
        <source>Change how far estimates are off</source>
        <translation>Змінити похибку оцінок</translation>
    </message>
    <message>
        <source>Forget them</source>
        <translation>Забути їх</translation>
    </message>
    <message>
        <source>Set by hand how far estimates are off.</source>
        <translation>Задати похибку оцінок вручну.</translation>
    </message>
    <message>
        <source>Forget the recorded hours</source>
        <translation>Забути записані години</translation>
    </message>
    <message numerus="yes">
        <source>As far off as the %Ln task(s) whose hours were recorded.</source>
        <translation>
            <numerusform>Похибка така сама, як у %Ln завдання із записаними годинами.</numerusform>
            <numerusform>Похибка така сама, як у %Ln завдань із записаними годинами.</numerusform>
            <numerusform>Похибка така сама, як у %Ln завдань із записаними годинами.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>timebox::Session</name>
    <message>
        <source>Untitled</source>
        <translation>Без назви</translation>
    </message>
</context>
<context>
    <name>timebox::SheetDelegate</name>
    <message>
        <source>Type to add a row</source>
        <translation>Почніть вводити, щоб додати рядок</translation>
    </message>
</context>
<context>
    <name>timebox::SheetModel</name>
    <message>
        <source>Edit “%1”</source>
        <translation>Змінити «%1»</translation>
    </message>
    <message>
        <source>%1, column “%2”: %3</source>
        <translation>%1, стовпець «%2»: %3</translation>
    </message>
</context>
<context>
    <name>timebox::SheetPane</name>
    <message numerus="yes">
        <source>%Ln shown</source>
        <translation>
            <numerusform>показано %Ln</numerusform>
            <numerusform>показано %Ln</numerusform>
            <numerusform>показано %Ln</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 з %2</translation>
    </message>
    <message>
        <source>No row matches.</source>
        <translation>Немає відповідних рядків.</translation>
    </message>
    <message>
        <source>Rows to show</source>
        <translation>Які рядки показувати</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Знайти</translation>
    </message>
    <message>
        <source>Shows only the rows that hold this text. Enter goes to the first match.</source>
        <translation>Показує лише рядки з цим текстом. Enter переходить до першого збігу.</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Ви&amp;різати</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Копіювати</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Вставити</translation>
    </message>
    <message>
        <source>Fill &amp;down</source>
        <translation>Заповнити вни&amp;з</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>О&amp;чистити</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>З&amp;найти</translation>
    </message>
    <message>
        <source>Find &amp;next</source>
        <translation>Знайти дал&amp;і</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Додати</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>Д&amp;ублювати</translation>
    </message>
    <message>
        <source>D&amp;elete</source>
        <translation>Вида&amp;лити</translation>
    </message>
    <message>
        <source>F&amp;old</source>
        <translation>З&amp;горнути</translation>
    </message>
    <message>
        <source>Unfold</source>
        <translation>Розгорнути</translation>
    </message>
    <message>
        <source>Fold all</source>
        <translation>Згорнути все</translation>
    </message>
    <message>
        <source>Unfold all</source>
        <translation>Розгорнути все</translation>
    </message>
</context>
<context>
    <name>timebox::SheetView</name>
    <message>
        <source>Paste</source>
        <translation>Вставити</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>Заповнити вниз</translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation>Очистити клітинки</translation>
    </message>
    <message>
        <source>“%1” cannot be edited here. %2</source>
        <translation>«%1» тут не можна змінити. %2</translation>
    </message>
</context>
<context>
    <name>timebox::SideView</name>
    <message>
        <source>Replay</source>
        <translation>Ходи</translation>
    </message>
    <message>
        <source>Step through the moves that led from the start solution to this plan</source>
        <translation>Переглянути ходи, що привели від початкового розв’язку до цього плану</translation>
    </message>
    <message>
        <source>Keep as a snapshot…</source>
        <translation>Зберегти як знімок…</translation>
    </message>
    <message>
        <source>Delete this snapshot</source>
        <translation>Видалити цей знімок</translation>
    </message>
    <message>
        <source>Use this plan</source>
        <translation>Узяти цей план</translation>
    </message>
    <message>
        <source>Make this the project’s plan</source>
        <translation>Зробити цей план планом проєкту</translation>
    </message>
    <message>
        <source>Chart of the upper plan</source>
        <translation>Діаграма верхнього плану</translation>
    </message>
    <message>
        <source>Chart of the lower plan</source>
        <translation>Діаграма нижнього плану</translation>
    </message>
    <message>
        <source>Upper plan</source>
        <translation>Верхній план</translation>
    </message>
    <message>
        <source>Lower plan</source>
        <translation>Нижній план</translation>
    </message>
    <message>
        <source>No task is planned.</source>
        <translation>Жодного завдання не заплановано.</translation>
    </message>
    <message>
        <source>Waiting for its turn…</source>
        <translation>Чекає своєї черги…</translation>
    </message>
    <message>
        <source>Press Compare to see the plan of %1 here.</source>
        <translation>Натисніть «Порівняти», щоб побачити тут план методу «%1».</translation>
    </message>
    <message>
        <source>Value %1</source>
        <translation>Цінність %1</translation>
    </message>
    <message>
        <source>out of date: the project has changed</source>
        <translation>застарів: проєкт змінився</translation>
    </message>
    <message>
        <source>%1 × the start</source>
        <translation>%1 × початковий</translation>
    </message>
    <message>
        <source>searching…</source>
        <translation>триває пошук…</translation>
    </message>
    <message>
        <source>stopped early</source>
        <translation>зупинено достроково</translation>
    </message>
    <message numerus="yes">
        <source>best of %Ln run(s)</source>
        <translation>
            <numerusform>найкращий з %Ln запуску</numerusform>
            <numerusform>найкращий з %Ln запусків</numerusform>
            <numerusform>найкращий з %Ln запусків</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>timebox::SkillChooser</name>
    <message>
        <source>People get the skills of the items that they have had.</source>
        <translation>Учасники отримують навички тих елементів, які їм призначали.</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Немає</translation>
    </message>
    <message>
        <source>The label “%1”</source>
        <translation>Мітка «%1»</translation>
    </message>
</context>
<context>
    <name>timebox::SpreadFields</name>
    <message>
        <source>Reset</source>
        <translation>Скинути</translation>
    </message>
    <message>
        <source>Clear the record</source>
        <translation>Очистити статистику</translation>
    </message>
    <message>
        <source>How far off estimates may be</source>
        <translation>Можлива похибка оцінок</translation>
    </message>
    <message>
        <source>The chances of tasks without a range of their own rest on this.</source>
        <translation>На цьому ґрунтуються шанси завдань без власного діапазону.</translation>
    </message>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message numerus="yes">
        <source>As recorded for %Ln finished task(s): most took %1 to %2 times their estimate, typically %3.</source>
        <translation>
            <numerusform>За записами про %Ln виконане завдання: відношення часу до оцінки здебільшого від %1 до %2, типово %3.</numerusform>
            <numerusform>За записами про %Ln виконані завдання: відношення часу до оцінки здебільшого від %1 до %2, типово %3.</numerusform>
            <numerusform>За записами про %Ln виконаних завдань: відношення часу до оцінки здебільшого від %1 до %2, типово %3.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>timebox::SprintFields</name>
    <message>
        <source>Sprints to plan</source>
        <translation>Спринтів у плані</translation>
    </message>
    <message>
        <source>With several sprints, the plan finishes as much value as it can by the end of each.</source>
        <translation>Якщо спринтів кілька, план завершує якомога більше цінності до кінця кожного.</translation>
    </message>
    <message>
        <source>One sprint, up to the due date</source>
        <translation>Один спринт, до терміну</translation>
    </message>
    <message>
        <source>Weeks in a sprint</source>
        <translation>Тижнів у спринті</translation>
    </message>
    <message>
        <source>Weeks in each: </source>
        <translation>Тижнів у кожному: </translation>
    </message>
    <message numerus="yes">
        <source>The next %n sprint(s)</source>
        <translation>
            <numerusform>%n наступний спринт</numerusform>
            <numerusform>%n наступні спринти</numerusform>
            <numerusform>%n наступних спринтів</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>timebox::StartPage</name>
    <message>
        <source>Recent</source>
        <translation>Недавні</translation>
    </message>
    <message>
        <source>You can also drop a file on this window, or paste a table of tasks.</source>
        <translation>Можна також перетягнути файл у це вікно або вставити таблицю завдань.</translation>
    </message>
    <message>
        <source>More work than time? Timebox chooses which tasks to do, who does each, and when.</source>
        <translation>Роботи більше, ніж часу? Timebox вибирає, які завдання виконати, хто і коли їх виконає.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Почати</translation>
    </message>
    <message>
        <source>Import a backlog</source>
        <translation>Імпортувати беклог</translation>
    </message>
    <message>
        <source>From Jira, GitHub, Trello, a spreadsheet and more</source>
        <translation>З Jira, GitHub, Trello, електронної таблиці тощо</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>Відкрити проєкт</translation>
    </message>
    <message>
        <source>A .timebox file saved earlier</source>
        <translation>Раніше збережений файл .timebox</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>Новий проєкт</translation>
    </message>
    <message>
        <source>Name the team, then type or paste the tasks</source>
        <translation>Назвіть команду, а тоді введіть або вставте завдання</translation>
    </message>
    <message>
        <source>Try an example</source>
        <translation>Спробуйте приклад</translation>
    </message>
</context>
<context>
    <name>timebox::SummaryBar</name>
    <message>
        <source>Progress of the search</source>
        <translation>Перебіг пошуку</translation>
    </message>
    <message>
        <source>No tasks yet</source>
        <translation>Завдань ще немає</translation>
    </message>
    <message numerus="yes">
        <source>%Ln task(s), not planned yet</source>
        <translation>
            <numerusform>%Ln завдання, плану ще немає</numerusform>
            <numerusform>%Ln завдання, плану ще немає</numerusform>
            <numerusform>%Ln завдань, плану ще немає</numerusform>
        </translation>
    </message>
    <message>
        <source>Planning…</source>
        <translation>Планування…</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>Застарів</translation>
    </message>
    <message>
        <source>Out of date: press %1</source>
        <translation>Застарів: натисніть %1</translation>
    </message>
    <message>
        <source>Press %1 to plan</source>
        <translation>Натисніть %1, щоб спланувати</translation>
    </message>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation>
            <numerusform>і ще %Ln</numerusform>
            <numerusform>і ще %Ln</numerusform>
            <numerusform>і ще %Ln</numerusform>
        </translation>
    </message>
    <message>
        <source>Came in</source>
        <translation>Додано</translation>
    </message>
    <message>
        <source>Went out</source>
        <translation>Вилучено</translation>
    </message>
    <message>
        <source>Moved</source>
        <translation>Перепризначено</translation>
    </message>
    <message numerus="yes">
        <source>Value %1 done · %Ln open task(s), not planned</source>
        <translation>
            <numerusform>Здобуто цінність %1 · %Ln відкрите завдання, не сплановано</numerusform>
            <numerusform>Здобуто цінність %1 · %Ln відкриті завдання, не сплановано</numerusform>
            <numerusform>Здобуто цінність %1 · %Ln відкритих завдань, не сплановано</numerusform>
        </translation>
    </message>
    <message>
        <source>“Likely” is the average when estimates are off. Under What if, you can plan for that instead.</source>
        <translation>«Ймовірно» — це середнє, коли оцінки хибні. На вкладці «А якщо» можна планувати саме на нього.</translation>
    </message>
    <message>
        <source>When estimates are off, everything is done by %1 in half of the cases, and by %2 in %3 of them.</source>
        <translation>Коли оцінки неточні, усе готово до %1 у половині випадків і до %2 у %3 випадків.</translation>
    </message>
    <message>
        <source>Plan what fits</source>
        <translation>Планувати, що вміститься</translation>
    </message>
    <message>
        <source>Plan everything</source>
        <translation>Планувати все</translation>
    </message>
</context>
<context>
    <name>timebox::TaskCommands</name>
    <message>
        <source>&amp;Required</source>
        <translation>&amp;Обов’язкове</translation>
    </message>
    <message>
        <source>E&amp;xcluded</source>
        <translation>Ви&amp;ключене</translation>
    </message>
    <message>
        <source>&amp;Pinned</source>
        <translation>&amp;Закріплене</translation>
    </message>
    <message>
        <source>&amp;Done</source>
        <translation>&amp;Виконане</translation>
    </message>
    <message>
        <source>&amp;Link in the order selected</source>
        <translation>Зв’&amp;язати в порядку вибору</translation>
    </message>
    <message>
        <source>&amp;Unlink</source>
        <translation>Ви&amp;лучити зв’язки</translation>
    </message>
    <message>
        <source>Not started</source>
        <translation>Не розпочате</translation>
    </message>
    <message>
        <source>Only a planned task can be pinned in its place. To bring a task in, require it.</source>
        <translation>Закріпити на місці можна лише заплановане завдання. Щоб додати завдання до плану, зробіть його обов’язковим.</translation>
    </message>
    <message>
        <source>Rel&amp;ease</source>
        <translation>З&amp;няти обмеження</translation>
    </message>
    <message>
        <source>P&amp;artly done</source>
        <translation>&amp;Частково виконане</translation>
    </message>
</context>
<context>
    <name>timebox::TaskForm</name>
    <message>
        <source>Any time</source>
        <translation>Будь-коли</translation>
    </message>
    <message>
        <source>Not begun</source>
        <translation>Не розпочате</translation>
    </message>
    <message>
        <source>Never late</source>
        <translation>Без запізнення</translation>
    </message>
</context>
<context>
    <name>timebox::TaskLinks</name>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation>
            <numerusform>і ще %Ln</numerusform>
            <numerusform>і ще %Ln</numerusform>
            <numerusform>і ще %Ln</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>timebox::TaskListing</name>
    <message>
        <source>Row</source>
        <translation>Рядок</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Назва</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Цінність</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Оцінка</translation>
    </message>
    <message>
        <source>Waits for</source>
        <translation>Чекає на</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Учасник</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Стан</translation>
    </message>
    <message>
        <source>Assumed: the file does not state it.</source>
        <translation>Припущено: у файлі цього немає.</translation>
    </message>
    <message>
        <source>by device</source>
        <translation>за пристроями</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Виконане</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>Виключене</translation>
    </message>
    <message>
        <source>No estimate</source>
        <translation>Немає оцінки</translation>
    </message>
    <message>
        <source>In progress</source>
        <translation>У роботі</translation>
    </message>
    <message>
        <source>By %1</source>
        <translation>До %1</translation>
    </message>
    <message>
        <source>Milestone</source>
        <translation>Віха</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>Обов’язкове</translation>
    </message>
</context>
<context>
    <name>timebox::TaskModel</name>
    <message>
        <source>Progress runs from 0 % to 100 %.</source>
        <translation>Прогрес може бути від 0&#xa0;% до 100&#xa0;%.</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>Епік</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Після</translation>
    </message>
    <message>
        <source>The plan is out of date.</source>
        <translation>План застарів.</translation>
    </message>
    <message>
        <source>done</source>
        <translation>виконане</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>поза планом</translation>
    </message>
    <message>
        <source>Assigned to</source>
        <translation>Виконавець</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Початок</translation>
    </message>
    <message>
        <source>The plan decides this. To decide it yourself, use “Pinned at”.</source>
        <translation>Це визначає план. Щоб вирішити самостійно, заповніть «Закріплене на».</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Кінець</translation>
    </message>
    <message>
        <source>The plan decides this. To set a limit, use “Finish by”.</source>
        <translation>Це визначає план. Щоб задати обмеження, заповніть «Завершити до».</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>Обов’язкове</translation>
    </message>
    <message>
        <source>The task must be in the plan.</source>
        <translation>Завдання має бути в плані.</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>Виключене</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Виконане</translation>
    </message>
    <message>
        <source>The task is finished: it takes no time, and frees those that wait for it.</source>
        <translation>Завдання завершене: воно не забирає часу й розблоковує ті, що на нього чекають.</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Прогрес</translation>
    </message>
    <message>
        <source>Started by</source>
        <translation>Хто розпочав</translation>
    </message>
    <message>
        <source>Work in progress stays with whoever started it.</source>
        <translation>Розпочата робота лишається в того, хто її розпочав.</translation>
    </message>
    <message>
        <source>Pinned at</source>
        <translation>Закріплене на</translation>
    </message>
    <message>
        <source>The exact start. It makes the task required.</source>
        <translation>Точний початок. Він робить завдання обов’язковим.</translation>
    </message>
    <message>
        <source>Not before</source>
        <translation>Не раніше</translation>
    </message>
    <message>
        <source>The earliest start, if the task is planned.</source>
        <translation>Найраніший початок, якщо завдання заплановано.</translation>
    </message>
    <message>
        <source>Finish by</source>
        <translation>Завершити до</translation>
    </message>
    <message>
        <source>The only person who may do it.</source>
        <translation>Єдиний учасник, якому дозволено його виконувати.</translation>
    </message>
    <message>
        <source>The only device that may do it.</source>
        <translation>Єдиний пристрій, якому дозволено його виконувати.</translation>
    </message>
    <message>
        <source>Pinned to</source>
        <translation>Закріплене за</translation>
    </message>
    <message>
        <source>“%1” has no hours. Write as in “ann: 9, bo: cannot”.</source>
        <translation>Для «%1» не вказано годин. Запишіть за зразком «anna: 9, bohdan: не може».</translation>
    </message>
    <message>
        <source>Durations</source>
        <translation>Тривалості</translation>
    </message>
    <message>
        <source>Hours that replace the estimate, as in “ann: 9, bo: cannot”. The Durations table shows them all.</source>
        <translation>Години замість оцінки, як-от «anna: 9, bohdan: не може». Усі вони є в таблиці «Тривалості».</translation>
    </message>
    <message>
        <source>A name to group and colour by. Without one, a part goes by the task at the top of its tree.</source>
        <translation>Назва для групування й кольору. Без неї частина бере назву завдання на вершині свого дерева.</translation>
    </message>
    <message>
        <source>The tasks that it waits for, between commas. Type a part of an id or a name. “API-1+2d” waits two days more, and “API-1SS” starts once that has started; FF and SF link the finish.</source>
        <translation>Завдання, на які воно чекає, через кому. Введіть частину ідентифікатора чи назви. «API-1+2d» чекає ще два дні, а «API-1SS» починається, щойно почнеться те завдання; FF і SF зв’язують завершення.</translation>
    </message>
    <message>
        <source>Its value is in %1, which earns it when all its parts are done.</source>
        <translation>Його цінність міститься в %1, яке дає її, коли виконано всі частини.</translation>
    </message>
    <message>
        <source>With its parts. Its own value, earned when all of them are done, is %1.</source>
        <translation>Разом із частинами. Власна цінність, яку воно дає після виконання їх усіх, — %1.</translation>
    </message>
    <message>
        <source>This holds for the task that it is a part of.</source>
        <translation>Це стосується завдання, частиною якого воно є.</translation>
    </message>
    <message>
        <source>Nobody in the team is called “%1”.</source>
        <translation>У команді немає учасника на ім’я «%1».</translation>
    </message>
    <message>
        <source>Part of</source>
        <translation>Входить до</translation>
    </message>
    <message>
        <source>The story or epic that the task is a part of. Indent and Outdent change it too.</source>
        <translation>Історія чи епік, частиною яких є завдання. Це змінюють також «Понизити рівень» і «Підвищити рівень».</translation>
    </message>
    <message>
        <source>The plan decides this, unless you enter someone: that pins the task to them.</source>
        <translation>Це вирішує план, якщо ви нікого не вкажете; інакше завдання закріплюється за вказаним.</translation>
    </message>
    <message>
        <source>Sprint</source>
        <translation>Спринт</translation>
    </message>
    <message>
        <source>The sprint in which the task ends. The plan decides this.</source>
        <translation>Спринт, у якому завдання завершується. Це вирішує план.</translation>
    </message>
    <message>
        <source>Promise</source>
        <translation>Обіцянка</translation>
    </message>
    <message>
        <source>in part</source>
        <translation>частково</translation>
    </message>
    <message>
        <source>It is under way: new work does not displace it until you release it.</source>
        <translation>Воно в роботі: нова робота не витіснить його, доки ви не знімете обмеження.</translation>
    </message>
    <message>
        <source>It is pinned to %1.</source>
        <translation>Воно закріплене за: %1.</translation>
    </message>
    <message>
        <source>commitment</source>
        <translation>зобов’язання</translation>
    </message>
    <message>
        <source>stretch</source>
        <translation>понад план</translation>
    </message>
    <message>
        <source>The task and its parts must not be in the plan.</source>
        <translation>Завдання та його частин не має бути в плані.</translation>
    </message>
    <message>
        <source>The share of the effort that is already spent, or “under way”. Only the rest is planned.</source>
        <translation>Частка вже витраченої трудомісткості або «у роботі». Планується лише решта.</translation>
    </message>
    <message>
        <source>It is excluded as a part of %1.</source>
        <translation>Воно виключене як частина %1.</translation>
    </message>
    <message>
        <source>Allow that task instead.</source>
        <translation>Натомість дозвольте те завдання.</translation>
    </message>
    <message>
        <source>It is done as a part of %1.</source>
        <translation>Воно виконане як частина %1.</translation>
    </message>
    <message>
        <source>under way</source>
        <translation>у роботі</translation>
    </message>
    <message>
        <source>The progress of %1 follows from its parts. Enter theirs.</source>
        <translation>Прогрес %1 випливає з його частин. Введіть їхній прогрес.</translation>
    </message>
    <message>
        <source>The plan keeps this date if it can, and otherwise misses it by as little as it can.</source>
        <translation>План дотримується цієї дати, якщо може, а інакше запізнюється якнайменше.</translation>
    </message>
    <message>
        <source>The latest end, if the task is planned. With a late cost, it may end later.</source>
        <translation>Найпізніший кінець, якщо завдання заплановано. З ціною запізнення воно може закінчитися пізніше.</translation>
    </message>
    <message>
        <source>This has no effect until the task has a “Finish by” date.</source>
        <translation>Це не діє, доки завдання не має дати «Завершити до».</translation>
    </message>
    <message>
        <source>Late cost</source>
        <translation>Ціна запізнення</translation>
    </message>
    <message>
        <source>Lets the task end after its “Finish by”. Each working day begun after that takes this much off its value. While it is empty, a task that would be late is left out.</source>
        <translation>Дозволяє завершити завдання після дати «Завершити до». Кожен розпочатий після неї робочий день віднімає стільки від його цінності. Поки тут порожньо, завдання, що запізнилося б, лишається поза планом.</translation>
    </message>
    <message>
        <source>Lets the task end after its “Finish by”. Each unit of time begun after that takes this much off its value. While it is empty, a task that would be late is left out.</source>
        <translation>Дозволяє завершити завдання після моменту «Завершити до». Кожна розпочата після нього одиниця часу віднімає стільки від його цінності. Поки тут порожньо, завдання, що запізнилося б, лишається поза планом.</translation>
    </message>
    <message>
        <source>A task with a chance of %1 or more to keep its date is a commitment, and any other is stretch.</source>
        <translation>Завдання із шансом встигнути до своєї дати від %1 є зобов’язанням, а решта — понад план.</translation>
    </message>
    <message>
        <source>Slack</source>
        <translation>Резерв часу</translation>
    </message>
    <message>
        <source>How much later the task can end without moving the finish. Critical tasks wait for each other, through links or people, up to the last one.</source>
        <translation>На скільки пізніше завдання може закінчитися, не зсуваючи завершення. Критичні завдання чекають одне на одне, через зв’язки або виконавців, аж до останнього.</translation>
    </message>
</context>
<context>
    <name>timebox::TaskPicker</name>
    <message>
        <source>Choose a task</source>
        <translation>Вибір завдання</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Завдання</translation>
    </message>
    <message>
        <source>Find a task</source>
        <translation>Знайти завдання</translation>
    </message>
    <message>
        <source>Type a part of its id or name</source>
        <translation>Введіть частину ідентифікатора або назви</translation>
    </message>
</context>
<context>
    <name>timebox::TaskRows</name>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>The short name that links refer to. They follow when it changes.</source>
        <translation>Коротка назва, на яку посилаються зв’язки. Якщо її змінити, посилання оновляться.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Назва</translation>
    </message>
    <message>
        <source>What is to be done.</source>
        <translation>Що треба зробити.</translation>
    </message>
    <message>
        <source>The import assumed this value. Type one to replace or confirm it.</source>
        <translation>Цю цінність припущено під час імпорту. Введіть свою, щоб замінити або підтвердити її.</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Цінність</translation>
    </message>
    <message>
        <source>What finishing the task is worth. The plan goes for the greatest sum.</source>
        <translation>Чого варте завершення завдання. План прагне найбільшої суми.</translation>
    </message>
    <message>
        <source>milestone</source>
        <translation>віха</translation>
    </message>
    <message>
        <source>The import assumed this estimate. Type one to replace or confirm it.</source>
        <translation>Цю оцінку припущено під час імпорту. Введіть свою, щоб замінити або підтвердити її.</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Оцінка</translation>
    </message>
    <message>
        <source>Skill</source>
        <translation>Навичка</translation>
    </message>
    <message>
        <source>The skill that the task needs.</source>
        <translation>Навичка, якої потребує завдання.</translation>
    </message>
    <message>
        <source>Planned with %1. Four times in five, it takes a time within this range.</source>
        <translation>У плані взято %1. У чотирьох випадках із п’яти тривалість потрапляє в цей діапазон.</translation>
    </message>
    <message>
        <source>The sum of its parts.</source>
        <translation>Сума його частин.</translation>
    </message>
    <message>
        <source>The sum of its parts that are not done.</source>
        <translation>Сума його невиконаних частин.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln part(s) still need an estimate.</source>
        <translation>
            <numerusform>Ще %Ln частина потребує оцінки.</numerusform>
            <numerusform>Ще %Ln частини потребують оцінки.</numerusform>
            <numerusform>Ще %Ln частин потребують оцінки.</numerusform>
        </translation>
    </message>
    <message>
        <source>The import assumed some of them.</source>
        <translation>Деякі з них припущено під час імпорту.</translation>
    </message>
    <message>
        <source>%1 has parts, and its hours are their sum. Change theirs, or add a part.</source>
        <translation>%1 має частини, і його години — це їхня сума. Змініть їхні години або додайте частину.</translation>
    </message>
    <message>
        <source>“%1” is not a range. Write the shorter time first, and above 0, as in 2-5d.</source>
        <translation>«%1» не є діапазоном. Спершу запишіть коротший час, більший за 0, як-от 2-5d.</translation>
    </message>
    <message>
        <source>Hours of effort, or such as 90m, 1.5d or the range 2-5d. With 0, the task is a milestone.</source>
        <translation>Трудомісткість у годинах або як-от 90m, 1.5d чи діапазон 2-5d. Якщо 0, завдання є віхою.</translation>
    </message>
</context>
<context>
    <name>timebox::TaskTable</name>
    <message>
        <source>Tasks</source>
        <translation>Завдання</translation>
    </message>
    <message>
        <source>All tasks</source>
        <translation>Усі завдання</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Заплановано</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Поза планом</translation>
    </message>
    <message>
        <source>Required or pinned</source>
        <translation>Обов’язкові або закріплені</translation>
    </message>
    <message>
        <source>Not done</source>
        <translation>Невиконані</translation>
    </message>
    <message>
        <source>With assumed figures</source>
        <translation>З припущеними числами</translation>
    </message>
    <message>
        <source>With problems</source>
        <translation>З проблемами</translation>
    </message>
    <message>
        <source>No tasks yet. Add one, or paste rows from a spreadsheet.</source>
        <translation>Завдань ще немає. Додайте перше або вставте рядки з електронної таблиці.</translation>
    </message>
    <message>
        <source>Outdent</source>
        <translation>Підвищити рівень</translation>
    </message>
    <message>
        <source>&amp;Indent</source>
        <translation>&amp;Понизити рівень</translation>
    </message>
    <message>
        <source>Outdent: take the task out of its parent (Alt+Left)</source>
        <translation>Підвищити рівень: вивести завдання з батьківського (Alt+Left)</translation>
    </message>
    <message>
        <source>Indent: make the task a part of the one above it (Alt+Right)</source>
        <translation>Понизити рівень: зробити завдання частиною того, що над ним (Alt+Right)</translation>
    </message>
    <message>
        <source>&amp;Release</source>
        <translation>Зняти об&amp;меження</translation>
    </message>
    <message>
        <source>There is no task above it, on its level, that it could become a part of.</source>
        <translation>Над ним на його рівні немає завдання, частиною якого воно могло б стати.</translation>
    </message>
    <message>
        <source>Current tasks</source>
        <translation>Поточні завдання</translation>
    </message>
    <message>
        <source>Under way</source>
        <translation>У роботі</translation>
    </message>
    <message>
        <source>All tasks are done. Choose “All tasks” to see them.</source>
        <translation>Усі завдання виконано. Щоб побачити їх, виберіть «Усі завдання».</translation>
    </message>
</context>
<context>
    <name>timebox::TeamChart</name>
    <message>
        <source>What losing each one would cost, and what more of them would bring</source>
        <translation>Скільки коштувала б втрата кожного і що дало б підсилення</translation>
    </message>
</context>
<context>
    <name>timebox::ValuingStrip</name>
    <message>
        <source>Quick &amp;values</source>
        <translation>&amp;Швидке введення цінності</translation>
    </message>
    <message>
        <source>Value the backlog with one key press a row</source>
        <translation>Задати цінність беклогу: одна клавіша на рядок</translation>
    </message>
    <message>
        <source>Values of the keys 0 to 9</source>
        <translation>Цінності клавіш від 0 до 9</translation>
    </message>
    <message>
        <source>A digit values the task and moves down. Space skips it, Esc ends.</source>
        <translation>Цифра задає цінність і переходить нижче. Пробіл пропускає, Esc завершує.</translation>
    </message>
    <message>
        <source>Keys 0 to 9 give:</source>
        <translation>Клавіші 0–9 дають:</translation>
    </message>
</context>
<context>
    <name>timebox::ViewCommands</name>
    <message>
        <source>&amp;Plan</source>
        <comment>noun</comment>
        <translation>&amp;План</translation>
    </message>
    <message>
        <source>Co&amp;mpare</source>
        <translation>Порівнянн&amp;я</translation>
    </message>
    <message>
        <source>W&amp;hat if</source>
        <translation>&amp;А якщо</translation>
    </message>
    <message>
        <source>&amp;Tasks</source>
        <translation>&amp;Завдання</translation>
    </message>
    <message>
        <source>Team or de&amp;vices</source>
        <translation>Команда або прис&amp;трої</translation>
    </message>
    <message>
        <source>&amp;Durations</source>
        <translation>Тривалост&amp;і</translation>
    </message>
    <message>
        <source>Left o&amp;ut</source>
        <translation>П&amp;оза планом</translation>
    </message>
    <message>
        <source>P&amp;roblems</source>
        <translation>П&amp;роблеми</translation>
    </message>
    <message>
        <source>I&amp;nspector</source>
        <translation>І&amp;нспектор</translation>
    </message>
    <message>
        <source>&amp;Full screen</source>
        <translation>На весь &amp;екран</translation>
    </message>
    <message>
        <source>Appearanc&amp;e</source>
        <translation>О&amp;формлення</translation>
    </message>
    <message>
        <source>As the &amp;system</source>
        <translation>Як у &amp;системі</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>С&amp;вітле</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Темне</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>Мова (&amp;Language)</translation>
    </message>
    <message>
        <source>Revie&amp;w</source>
        <translation>О&amp;гляд спринту</translation>
    </message>
</context>
<context>
    <name>timebox::WhatIfTab</name>
    <message>
        <source>What if the due date moves?</source>
        <translation>А якщо перенести термін?</translation>
    </message>
    <message>
        <source>What if the team changes?</source>
        <translation>А якщо зміниться команда?</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>А якщо</translation>
    </message>
    <message>
        <source>What if the devices change?</source>
        <translation>А якщо зміняться пристрої?</translation>
    </message>
    <message>
        <source>Waiting for the new plan…</source>
        <translation>Очікування нового плану…</translation>
    </message>
    <message>
        <source>Mend the project’s problems, and plan, to see what a change would bring.</source>
        <translation>Виправте проблеми проєкту й сплануйте, щоб побачити, що дала б зміна.</translation>
    </message>
    <message>
        <source>The required and pinned tasks clash. Release one to see what a change would bring.</source>
        <translation>Обов’язкові й закріплені завдання конфліктують. Зніміть обмеження з одного, щоб побачити, що дала б зміна.</translation>
    </message>
    <message>
        <source>The plan is out of date. Press Plan (F5) to bring these answers up to date.</source>
        <translation>План застарів. Натисніть «Спланувати» (F5), щоб оновити ці відповіді.</translation>
    </message>
    <message>
        <source>Press Plan (F5) first, to see what a change would bring.</source>
        <translation>Спершу натисніть «Спланувати» (F5), щоб побачити, що дала б зміна.</translation>
    </message>
    <message>
        <source>Planning for other dates…</source>
        <translation>Планування для інших дат…</translation>
    </message>
    <message>
        <source>Planning with a day more of each, and without each…</source>
        <translation>Планування з додатковим днем кожного і без кожного…</translation>
    </message>
    <message>
        <source>Moving it to %1 would add %2. Click a date to adopt it.</source>
        <translation>Перенесення на %1 додало б %2. Клацніть дату, щоб зробити її терміном.</translation>
    </message>
    <message>
        <source>%1 would be enough for the same value. Click a date to adopt it.</source>
        <translation>Для тієї самої цінності вистачило б терміну %1. Клацніть дату, щоб зробити її терміном.</translation>
    </message>
    <message>
        <source>None of these later dates would add any value.</source>
        <translation>Жодна з цих пізніших дат не додала б цінності.</translation>
    </message>
    <message>
        <source>Required tasks need those marked “!”.</source>
        <translation>Позначені знаком «!» потрібні для обов’язкових завдань.</translation>
    </message>
    <message>
        <source>Planning with one more like each, and without each…</source>
        <translation>Планування з іще одним таким, як кожен, і без кожного…</translation>
    </message>
    <message>
        <source>The chance that all is done by the due date is %1.</source>
        <translation>Імовірність, що все буде готово до терміну, становить %1.</translation>
    </message>
    <message>
        <source>%1 is the first date with 85 %. Click a date to adopt it.</source>
        <translation>%1 — перша дата з імовірністю 85 %. Клацніть дату, щоб прийняти її.</translation>
    </message>
</context>
<context>
    <name>timebox::WholeBacklog</name>
    <message numerus="yes">
        <source>All but %Ln task(s) of the backlog could be done %1.</source>
        <translation>
            <numerusform>Увесь беклог, крім %Ln завдання, може бути готовий %1.</numerusform>
            <numerusform>Увесь беклог, крім %Ln завдань, може бути готовий %1.</numerusform>
            <numerusform>Увесь беклог, крім %Ln завдань, може бути готовий %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The whole backlog could be done %1.</source>
        <translation>Увесь беклог може бути готовий %1.</translation>
    </message>
</context>
<context>
    <name>timebox::WhyNotCard</name>
    <message>
        <source>Force it in</source>
        <translation>Додати примусово</translation>
    </message>
    <message>
        <source>Why not?</source>
        <translation>Чому ні?</translation>
    </message>
    <message>
        <source>Require the task, and take the plan that was found for it</source>
        <translation>Зробити завдання обов’язковим і взяти знайдений для нього план</translation>
    </message>
    <message>
        <source>The price could not be worked out.</source>
        <translation>Не вдалося обчислити ціну.</translation>
    </message>
    <message>
        <source>Working out the price of forcing it in…</source>
        <translation>Обчислення ціни примусового додавання…</translation>
    </message>
    <message>
        <source>The plan is out of date. Plan again to see the price of forcing it in.</source>
        <translation>План застарів. Сплануйте ще раз, щоб побачити ціну примусового додавання.</translation>
    </message>
    <message>
        <source>value %1</source>
        <translation>цінність %1</translation>
    </message>
    <message>
        <source>It would push out</source>
        <translation>Воно витіснило б</translation>
    </message>
    <message>
        <source>These would come in too</source>
        <translation>Додалися б також</translation>
    </message>
    <message>
        <source>Force %1 in</source>
        <translation>Додати %1 примусово</translation>
    </message>
    <message>
        <source>It is a part of %1, which is left out. %2</source>
        <translation>Воно є частиною %1, що поза планом. %2</translation>
    </message>
    <message>
        <source>Force the whole in</source>
        <translation>Включити все примусово</translation>
    </message>
</context>
<context>
    <name>timebox::Workspace</name>
    <message>
        <source>Pages</source>
        <translation>Сторінки</translation>
    </message>
    <message>
        <source>Plan</source>
        <comment>noun</comment>
        <translation>План</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Порівняння</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>А якщо</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Таблиці</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Завдання</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>Команда</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Пристрої</translation>
    </message>
    <message>
        <source>Durations</source>
        <translation>Тривалості</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Поза планом</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Проблеми</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Огляд спринту</translation>
    </message>
</context>
</TS>
