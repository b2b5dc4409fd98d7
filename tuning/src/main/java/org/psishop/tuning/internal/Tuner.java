package org.psishop.tuning.internal;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.psishop.optimizer.Recommendation;
import org.psishop.policy.Policy;
import org.psishop.scenario.PolicyKind;
import org.psishop.scenario.Scenario;
import org.psishop.shop.OrderHistory;
import org.psishop.text.internal.Warning;
import org.psishop.tuning.internal.checks.AdviceWarnings;
import org.psishop.tuning.internal.checks.Backtests;
import org.psishop.tuning.internal.checks.CaveatWarnings;
import org.psishop.tuning.internal.checks.LongRunCheck;
import org.psishop.tuning.internal.checks.SensitivityAnalysis;
import org.psishop.tuning.internal.checks.Targets;
import org.psishop.tuning.internal.checks.Warnings;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.evaluation.Forecast;
import org.psishop.tuning.internal.evaluation.OutcomeStatistics;
import org.psishop.tuning.internal.evaluation.RunWindow;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.evaluation.ValidationSize;
import org.psishop.tuning.internal.result.CostDifference;
import org.psishop.tuning.internal.result.Figures;
import org.psishop.tuning.internal.result.KeptValue;
import org.psishop.tuning.internal.result.Service;
import org.psishop.tuning.internal.result.TuneResult;
import org.psishop.tuning.internal.search.Progress;
import org.psishop.tuning.internal.search.SearchPlan;
import org.psishop.tuning.internal.search.SearchRunner;

/**
 * Tunes a scenario: it searches for settings, validates them on fresh replications, and runs the
 * checks.
 */
public final class Tuner {
  /** After an interruption the result is measured on the usual replications divided by this. */
  static final int INTERRUPTED_DIVISOR = 8;

  private static final int FEWEST_REPLICATIONS = 10;
  // What one replication of the validation takes, in runs of a search: its book, two policies, and
  // any correction.
  private static final double RUNS_FOR_A_REPLICATION = 4;
  private static final double RUNS_ON_A_HISTORY = 12;

  private final Scenario scenario;
  private final SearchPlan plan;
  private final Progress progress;
  private final Evaluator evaluator;
  private final SearchRunner runner;
  private final Policy baseline;
  private boolean interrupted;
  private final List<String> leftOut = new ArrayList<>();

  /**
   * Holds a result, with the evaluator and search steps that reports and what-ifs need.
   *
   * @param cheapest what the search found without regard to targets, whether it is advised or not
   */
  public record Tuned(TuneResult result, Evaluator evaluator, List<Step> steps, Policy cheapest) {
    public Tuned withWarningsFirst(List<Warning> first) {
      return new Tuned(result.withWarningsFirst(first), evaluator, steps, cheapest);
    }
  }

  /** Holds what the search recommended after some replications. */
  public record Step(long replications, Policy policy) {}

  /** Checks the plan against the scenario, and runs nothing yet. */
  public Tuner(Scenario scenario, SearchPlan plan, Sampling sampling, Progress progress) {
    this.scenario = scenario;
    this.plan = plan;
    this.progress = progress;
    evaluator = evaluatorFor(Backtests.withoutLast(scenario, plan.holdout()), plan, sampling);
    runner = new SearchRunner(evaluator, plan, progress);
    baseline = scenario.baseline();
  }

  /** Builds an evaluator with the run window and on-time targets that the plan asks for. */
  public static Evaluator evaluatorFor(Scenario scenario, SearchPlan plan, Sampling sampling) {
    Evaluator evaluator =
        Evaluator.of(
            scenario,
            plan.longRun() ? RunWindow.steadyState(scenario) : RunWindow.of(scenario),
            sampling);
    return plan.onTimeAsToday()
        ? Evaluator.of(Targets.asToday(evaluator), evaluator.window(), sampling)
        : evaluator;
  }

  public long budget() {
    return runner.budget;
  }

  public Tuned tune() {
    SearchRunner.Found found = runner.find();
    Evaluator fresh = evaluator.withReplications(replicationsFor(policyAt(found.best())));
    List<OutcomeStatistics> measured = fresh.measure(List.of(policyAt(found.best()), baseline));
    Forecast searched = Forecast.of(fresh, measured.get(0), measured.get(1), found.crossFits());
    boolean adopted = isWorthAdopting(searched);
    Forecast advised = adopted ? searched : searched.ofBaseline();
    Service service =
        found.withoutTargets() == null
            ? null
            : service(fresh, policyAt(found.withoutTargets()), advised);
    TuneResult.Checks checks =
        checks(fresh, advised.statistics().policy(), found.best(), searched.statistics().figures());
    TuneResult result =
        new TuneResult(
            evaluator.setup(),
            runner.effort(interrupted),
            advised.statistics().figures(),
            advised.expected(),
            baselineResult(advised),
            adopted
                ? null
                : new TuneResult.Rejected(
                    searched.statistics().figures().values(),
                    searched.expected(),
                    searched.saving()),
            service,
            adopted ? checks : checks.withoutSensitivity(),
            KeptValue.of(plan.kept()),
            plan.kind() == PolicyKind.PAPER
                    && startCheck("Trying urgency", UntunedUrgency.effort(fresh))
                ? UntunedUrgency.against(advised.statistics().policy(), fresh)
                : null,
            null,
            List.of());
    List<Warning> warnings =
        Stream.of(
                CaveatWarnings.of(scenario),
                AdviceWarnings.of(result, advised),
                Warnings.of(evaluator),
                Warnings.ofChecksLeftOut(leftOut),
                Warnings.of(checks.longRun(), evaluator),
                Warnings.ofEdges(runner.space, checks.sensitivity(), service))
            .flatMap(List::stream)
            .toList();
    return new Tuned(
        result.withWarningsFirst(warnings),
        fresh,
        found.progress().stream()
            .map(step -> new Step(step.evaluations(), policyAt(step)))
            .toList(),
        policyAt(requireNonNullElse(found.withoutTargets(), found.best())));
  }

  /** Targets were aimed at with the usual number in mind, so they keep it. */
  private int replicationsFor(Policy found) {
    int usual = evaluator.replications();
    if (!startPhase("Validating"))
      return Math.min(usual, Math.max(FEWEST_REPLICATIONS, usual / INTERRUPTED_DIVISOR));
    if (evaluator.sampling().replications() != null) return usual;
    int enough =
        SearchPlan.hasTargets(evaluator.scenario())
            ? usual
            : ValidationSize.enoughFor(evaluator, found, baseline);
    double runsEach =
        evaluator.scenario().demand() instanceof OrderHistory
            ? RUNS_ON_A_HISTORY
            : RUNS_FOR_A_REPLICATION;
    return (int)
        Math.min(
            enough,
            Math.max(FEWEST_REPLICATIONS, runner.eventsLeft() / evaluator.events() / runsEach));
  }

  /** Targets come first. Where they do not decide, only a clear saving is a reason to change. */
  private boolean isWorthAdopting(Forecast searched) {
    if (!runner.space.isKeptIn(baseline)) return true;
    if (scenario.today() == null && rangesRuleOutArrival()) return true;
    Targets proposed = Targets.judge(evaluator.scenario(), plan, searched);
    Targets current = Targets.judge(evaluator.scenario(), plan, searched.ofBaseline());
    if (proposed.worst() == Service.Verdict.MISSED && current.shortfall() == 0) return false;
    return proposed.shortfall() < current.shortfall() || searched.saving().surelyPositive();
  }

  private boolean rangesRuleOutArrival() {
    return scenario.goals().stream()
        .anyMatch(goal -> goal.wipCap().max() != null || goal.releaseLead().max() != null);
  }

  private TuneResult.Baseline baselineResult(Forecast advised) {
    Forecast unchanged = advised.ofBaseline();
    return new TuneResult.Baseline(
        scenario.today() == null ? "arrival" : "today",
        unchanged.statistics().figures(),
        unchanged.expected(),
        advised.saving(),
        scenario.demand() instanceof OrderHistory ? advised.savingAsMeasured() : null);
  }

  private Service service(Evaluator fresh, Policy withoutTargets, Forecast advised) {
    return new Service(
        Targets.judge(evaluator.scenario(), plan, advised).all(),
        plan.onTimeAsToday(),
        CostDifference.increase(
            fresh.costs(List.of(withoutTargets))[0], advised.statistics().costs()));
  }

  /**
   * Sensitivity is measured where the search ended, even if the baseline is kept, so that a binding
   * range shows.
   */
  private TuneResult.Checks checks(
      Evaluator fresh, Policy advised, Recommendation best, Figures atBest) {
    boolean hasHistory = scenario.demand() instanceof OrderHistory;
    Evaluator shortRuns = runner.window.evaluator();
    return new TuneResult.Checks(
        hasHistory && startCheck("Replaying the history", Backtests.effort(evaluator))
            ? Backtests.run(scenario, plan.holdout(), evaluator.sampling(), baseline, advised)
            : null,
        startCheck("Checking the long run", LongRunCheck.effort(evaluator))
            ? LongRunCheck.run(evaluator, baseline, advised)
            : null,
        startCheck("Changing demand", SensitivityAnalysis.effortOfDemandChanges(fresh))
            ? SensitivityAnalysis.demandChanges(fresh, baseline, advised)
            : List.of(),
        startCheck(
                "Moving each setting",
                SensitivityAnalysis.effortOfCurves(shortRuns, runner.space, runner.used()))
            ? SensitivityAnalysis.curves(
                shortRuns, runner.space, best.point(), atBest, runner.used())
            : List.of());
  }

  /** The same as {@link #startPhase}, unless so many events would run past the time limit. */
  private boolean startCheck(String phase, double events) {
    if (!startPhase(phase)) return false;
    boolean fits = events <= runner.eventsLeft();
    if (!fits) leftOut.add(phase);
    return fits;
  }

  /** Reports the phase, and returns false if the study was interrupted. */
  private boolean startPhase(String phase) {
    interrupted |= runner.effort(false).interrupted() || !progress.keepGoing(phase, 1);
    return !interrupted;
  }

  private Policy policyAt(Recommendation recommendation) {
    return runner.space.policyAt(recommendation.point());
  }
}
