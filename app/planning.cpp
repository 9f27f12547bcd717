#include "app/planning.h"

#include "app/interrupt.h"
#include "core/formats/text.h"
#include "core/formats/wording.h"
#include "core/model/storedplan.h"
#include "core/solve/analysis/risk.h"

#include <algorithm>
#include <ctime>
#include <limits>

namespace timebox {

namespace {

struct Planning {
    Q_DECLARE_TR_FUNCTIONS(Planning)
};

QStringList methodKeys()
{
    QStringList keys;
    for (const Method& method : methods())
        keys << QString::fromLatin1(method.key);
    return keys;
}

QString withDefault(const QString& description, double value)
{
    return description.arg(toQString(plainNumber(value)));
}

PaperParameters paperParameters(const Call& call)
{
    constexpr NumberRange positive{.low = 0, .high = 1e12, .openLow = true};
    PaperParameters paper;
    if (call.choice("start-solution", {"first-fit", "greedy"}) == "greedy")
        paper.start = PaperParameters::Start::Greedy;
    paper.runs = static_cast<int>(call.wholeNumber("runs", 1, 1'000'000).value_or(paper.runs));
    paper.initialTemperature = call.number("initial-temperature", positive).value_or(paper.initialTemperature);
    paper.cooling = call.number("cooling", {0, 1, true, true}).value_or(paper.cooling);
    paper.finalTemperature = call.number("final-temperature", positive).value_or(paper.finalTemperature);
    paper.equilibrium = call.number("equilibrium", positive).value_or(paper.equilibrium);
    return paper;
}

void warnOfUnusedSpread(const Project& project, const SolveOptions& options, const QString& path)
{
    if (!options.spread || project.ratios.empty())
        return;
    Diagnostic unused = Diagnostic::warning(
        Planning::tr("--spread has no effect, since plays draw from the project’s recorded ratios."),
        Planning::tr("To use it, take “ratios” out of the project."));
    unused.file = path;
    printMessages({unused});
}

} // namespace

QCommandLineOption aimOption()
{
    return {"aim",
            Planning::tr("What to plan for: the most value by the due date, the most that is likely to be delivered by "
                         "then, or the earliest end of everything (the project’s, or else value)."),
            "value|expected|finish"};
}

OptionGroup planningOptions(bool withAlgorithm)
{
    OptionGroup group{
        Planning::tr("Planning:"),
        {{"time-limit", Planning::tr("Wall time, reading included. Without it, “best” searches for about a second."),
          "SECONDS"},
         {"iterations", Planning::tr("Instead of a time limit: the same seed and threads then give the same plan."),
          "N"},
         aimOption(),
         {"spread",
          withDefault(Planning::tr("How far estimates are typically off, as a share (the project’s, or else %1)."),
                      defaultSpread),
          "SHARE"},
         {"seed", Planning::tr("The seed of the random choices (1)."), "S"},
         {"threads", Planning::tr("How many threads search (all cores)."), "N"}}};
    if (withAlgorithm)
        group.options.prepend({"algorithm", Planning::tr("The method (best)."), methodKeys().join('|')});
    return group;
}

OptionGroup paperOptions()
{
    const PaperParameters paper;
    return {Planning::tr("The paper’s methods, dls and sa:"),
            {{"start-solution", Planning::tr("What they start from (first-fit)."), "first-fit|greedy"},
             {"runs", withDefault(Planning::tr("SA returns the best of this many runs (%1)."), paper.runs), "N"},
             {"initial-temperature",
              withDefault(Planning::tr("SA’s first temperature (%1)."), paper.initialTemperature), "T"},
             {"cooling", withDefault(Planning::tr("The factor α by which the temperature falls (%1)."), paper.cooling),
              "ALPHA"},
             {"final-temperature",
              withDefault(Planning::tr("SA ends below this temperature (%1)."), paper.finalTemperature), "T"},
             {"equilibrium", withDefault(Planning::tr("The ε of the test for equilibrium (%1)."), paper.equilibrium),
              "EPSILON"}}};
}

SolveOptions solveOptions(const Call& call)
{
    SolveOptions options;
    if (call.parser().optionNames().contains("algorithm"))
        options.method = call.choice("algorithm", methodKeys()).toStdString();
    options.timeLimit = call.number("time-limit", {0, 1e7});
    options.iterations = call.wholeNumber("iterations", 0, 1'000'000'000'000'000);
    options.seed = call.wholeNumber("seed", 0, std::numeric_limits<quint64>::max()).value_or(options.seed);
    options.threads = static_cast<int>(call.wholeNumber("threads", 1, 256).value_or(options.threads));
    options.spread = call.number("spread", {0, limits::spread});
    options.paper = paperParameters(call);
    if (options.iterations && options.timeLimit) {
        printMessages({Diagnostic::warning(Planning::tr("--iterations replaces --time-limit, which is ignored."))});
        options.timeLimit.reset();
    }
    return options;
}

// Loading the libraries came before any clock of ours, and shows only in the processor time used.
TimeBudget::TimeBudget(SolveOptions options)
    : m_options(std::move(options)), m_loading(static_cast<double>(std::clock()) / CLOCKS_PER_SEC)
{
}

SolveOptions TimeBudget::share(double part)
{
    SolveOptions options = m_options;
    const double elapsed = std::chrono::duration<double>(std::chrono::steady_clock::now() - m_made).count();
    if (!m_writing)
        m_writing = elapsed; // Writing a plan takes about as long as reading its project did.
    if (options.timeLimit)
        options.timeLimit = part * std::max(0.001, *options.timeLimit - m_loading - elapsed - *m_writing);
    return options;
}

void refuseClash(const Project& project, const Clash& clash, const QString& path)
{
    Diagnostic diagnostic = describe(project, clash);
    diagnostic.file = path;
    throw Failure{ExitStatus::Clash, {diagnostic}};
}

Plan makePlan(const Project& project, const SolveOptions& options, const QString& path, const SolveObserver& observer)
{
    warnOfUnusedSpread(project, options, path);
    const Interrupt interrupt;
    Outcome outcome = solve(project, options, interrupt.token(), observer);
    if (outcome.clash)
        refuseClash(project, *outcome.clash, path);
    if (!outcome.plan)
        throw Failure{ExitStatus::BadInput, describe(project, outcome.faults)};
    if (interrupt.happened())
        printMessage(Planning::tr("Stopped: this is the best plan so far."));
    return std::move(*outcome.plan);
}

QCommandLineOption replanOption()
{
    return {"replan", Planning::tr("Plan anew, even if the file has a stored plan.")};
}

Plan currentPlan(const Call& call, const Project& project, const SolveOptions& options, const QString& path)
{
    if (!project.plan || call.has("replan"))
        return makePlan(project, options, path);
    Plan plan = *project.plan;
    const PlanStanding standing = reviewStoredPlan(plan, project);
    if (!standing.violations.empty()) {
        Diagnostic stale = Diagnostic::warning(Planning::tr("The stored plan is out of date, so a new one is made. %1")
                                                   .arg(describe(project, standing.violations[0])));
        stale.file = path;
        printMessages({stale});
        return makePlan(project, options, path);
    }
    plan.leftOut = leftOutOf(project, plan);
    if (standing.isForOtherInput) {
        Diagnostic changed = Diagnostic::warning(
            Planning::tr(
                "The project has changed since its plan was made. The plan is valid, but a better one may exist."),
            Planning::tr("To plan anew, give --replan."));
        changed.file = path;
        printMessages({changed});
    }
    addSlack(project, plan);
    warnOfUnusedSpread(project, options, path);
    const bool wantsForecast = options.forecast || project.aim != Aim::Value;
    if (plan.expected ? options.spread.has_value() : wantsForecast)
        addForecast(project, plan, options.spread);
    return plan;
}

} // namespace timebox
