// timebox what-if: the plan at other due dates and with another team, and the risk of wrong estimates.
#include "core/solve/analysis/whatif.h"
#include "app/input.h"
#include "app/interrupt.h"
#include "app/planning.h"
#include "app/texttable.h"
#include "core/formats/answertext.h"
#include "core/formats/json/jsontext.h"
#include "core/formats/text.h"
#include "core/formats/timetext.h"
#include "core/formats/wording.h"
#include "core/solve/analysis/risk.h"

#include <algorithm>

namespace timebox {

namespace {

class WhatIfCommand {
    Q_DECLARE_TR_FUNCTIONS(WhatIfCommand)

public:
    static QStringList formats() { return {"text", "json"}; }

    static ExitStatus run(const Call& call)
    {
        const QString format = call.format(formats());
        const WhatIfCommand answer(call);
        call.writeResult(format == "json" ? answer.json().document() : answer.text().toUtf8());
        return ExitStatus::Done;
    }

private:
    explicit WhatIfCommand(const Call& call)
    {
        const QString path = call.arguments().front();
        constexpr double usualSeconds = 5;
        SolveOptions options = solveOptions(call);
        if (!options.timeLimit && !options.iterations)
            options.timeLimit = usualSeconds;
        TimeBudget budget(options);
        m_project = validProject(call, path);
        m_spread = options.spread.value_or(m_project.spread.value_or(defaultSpread));
        m_plan = currentPlan(call, m_project, budget.share(0.25), path);
        m_risk = simulate(m_project, m_plan, m_spread, options.seed);

        const Interrupt interrupt;
        m_curve = dueCurve(m_project, m_plan, budget.share(0.4), interrupt.token());
        m_team = deviceWorth(m_project, m_plan, budget.share(), interrupt.token());
        if (interrupt.happened())
            printMessage(tr("Stopped: the answer holds only what was finished."));
        else
            warnOfSkipped();
    }

    bool finishes() const { return m_project.aim == Aim::Finish; }

    void warnOfSkipped() const
    {
        const QString cure = tr("Give a longer --time-limit.");
        if (m_curve.skipped > 0)
            printMessages({Diagnostic::warning(
                tr("There was no time to try %Ln other due date(s).", nullptr, m_curve.skipped), cure)});
        if (m_team.skipped > 0)
            printMessages({Diagnostic::warning(
                tr("There was no time to try a change of %1 of the %2 in the team; the busiest came first.")
                    .arg(numberText(m_team.skipped), numberText(static_cast<double>(m_project.devices.size()))),
                cure)});
    }

    Json pointJson(const DuePoint& point) const
    {
        JsonObject json;
        json.add("due", toHours(point.due)).add("value", toPoints(point.value));
        if (finishes())
            json.add("chance", std::round(point.chance * 1000) / 1000);
        return json;
    }

    Json worthJson(const DeviceWorth& worth) const
    {
        JsonObject json;
        json.add("id", worth.device)
            .add("extra_day", toPoints(worth.extraDay))
            .add("without", toPoints(worth.without))
            .add("indispensable", worth.indispensable)
            .add("handed_over", worth.handedOver)
            .add("scarce_skill", worth.scarceSkill.empty() ? Json() : Json(worth.scarceSkill));
        const auto unlessNeeded = [&](Ticks change) { return worth.indispensable ? Json() : Json(toHours(change)); };
        if (finishes())
            json.add("finish_with_another", toHours(worth.withAnother.finish))
                .add("lateness_with_another", toHours(worth.withAnother.lateness))
                .add("finish_without", unlessNeeded(worth.finishWithout.finish))
                .add("lateness_without", unlessNeeded(worth.finishWithout.lateness));
        return json;
    }

    Json json() const
    {
        std::vector<Json> curve;
        curve.reserve(m_curve.rows.size());
        for (const DuePoint& point : m_curve.rows)
            curve.push_back(pointJson(point));
        std::vector<Json> team;
        team.reserve(m_team.rows.size());
        for (const DeviceWorth& worth : m_team.rows)
            team.push_back(worthJson(worth));
        JsonObject chances;
        for (const TaskChance& row : m_risk.chances)
            chances.add(row.task, row.chance);
        JsonObject result;
        result.add("value", toPoints(m_plan.value)).add("spread", m_spread);
        result.add("p50", toPoints(m_risk.p50))
            .add("p85", toPoints(m_risk.p85))
            .add("expected", toPoints(m_risk.expected));
        if (finishes())
            result.add("finish", toHours(m_plan.finish()))
                .add("finish_p50", toHours(m_risk.likelyFinish))
                .add("finish_p85", toHours(m_risk.safeFinish));
        result.add("skipped_dates", m_curve.skipped).add("skipped_devices", m_team.skipped);
        result.newLine().add("due_curve", Json::lines(curve));
        result.newLine().add("devices", Json::lines(team));
        return result.newLine().add("chances", chances);
    }

    QString curveText() const
    {
        TextTable table("lrr");
        table.addHeading(tr("Another due date"));
        table.addRow({tr("Due"), tr("Value"), finishes() ? tr("All done") : tr("Change")});
        for (const DuePoint& point : m_curve.rows)
            table.addRow({dueText(m_project, point.due), valueText(point.value),
                          finishes() ? percentText(point.chance) : valueChangeText(point.value - m_plan.value),
                          point.due == m_project.due ? tr("the due date now") : QString()});
        return table.text(2);
    }

    QString teamText(const ProjectIndex& index) const
    {
        TextTable table("lrr");
        table.addHeading(m_project.calendar ? tr("Another team") : tr("Other devices"));
        table.addRow({m_project.calendar ? tr("Person") : tr("Device"), gainHeading(m_project), lossHeading()});
        for (const DeviceWorth& worth : m_team.rows) {
            QStringList notes;
            if (worth.indispensable)
                notes << (finishes() ? tr("some work would stay undone") : tr("needed for required tasks"));
            if (worth.handedOver > 0)
                notes << tr("others take over %Ln pinned task(s)", nullptr, worth.handedOver);
            table.addRow({toQString(m_project.devices[index.device(worth.device)].label()), gainText(m_project, worth),
                          lossText(m_project, worth), notes.join("; ")});
        }
        const QString answer = terminalText(teamAnswer(m_project, m_team.rows));
        return answer.isEmpty() ? QString() : table.text(2) + "  " + answer + '\n';
    }

    QString riskText(const ProjectIndex& index) const
    {
        TextTable values;
        values.addHeading(m_project.ratios.empty() ? tr("Estimates that are off by about %1").arg(percentText(m_spread))
                                                   : tr("Estimates that are off as in the team’s record"));
        if (finishes()) {
            values.addRow({finishRiskText(m_project, m_plan.finish(), m_risk.likelyFinish, m_risk.safeFinish)});
        } else {
            values.addRow({tr("On average, the value comes to %1.").arg(valueText(m_risk.expected))});
            values.addRow({tr("Half of the time, the value reaches %1.").arg(valueText(m_risk.p50))});
            values.addRow({tr("85 % of the time, it reaches %1.").arg(valueText(m_risk.p85))});
        }

        std::vector<TaskChance> atRisk = m_risk.chances;
        std::erase_if(atRisk, [](const TaskChance& row) { return row.chance >= 0.99; });
        std::ranges::stable_sort(atRisk, {}, &TaskChance::chance);
        TextTable chances("r");
        chances.addHeading(atRisk.empty() ? tr("Every planned task has a chance of 99 % or more to end in time.")
                                          : tr("Chance to end in time, where it is under 99 %"));
        const TaskTree tree(m_project, index);
        for (const TaskChance& row : atRisk)
            chances.addRow({percentText(row.chance), toQString(row.task),
                            m_project.tasks[index.task(row.task)].name.empty()
                                ? QString()
                                : toQString(tree.title(index.task(row.task)))});
        return values.text(2) + chances.text(2);
    }

    QString text() const
    {
        const ProjectIndex index(m_project);
        return summaryLine(m_project, m_plan) + '\n' + curveText() + teamText(index) + riskText(index);
    }

    double m_spread = 0;
    Project m_project;
    Plan m_plan;
    Risk m_risk;
    WhatIf<DuePoint> m_curve;
    WhatIf<DeviceWorth> m_team;
};

} // namespace

Command whatIfCommand()
{
    return {"what-if",
            {"FILE"},
            WhatIfCommand::tr("Show what another due date, another team or wrong estimates would change."),
            {formatOption(WhatIfCommand::formats()), replanOption()},
            {planningOptions(), paperOptions(), backlogOptions()},
            &WhatIfCommand::run};
}

} // namespace timebox
