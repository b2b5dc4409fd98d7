package org.psishop.internal.study;

import java.util.List;
import java.util.stream.Stream;
import org.psishop.internal.result.Change;
import org.psishop.internal.result.Figures;
import org.psishop.internal.result.Service;
import org.psishop.internal.result.TuneResult;
import org.psishop.internal.result.Warning;
import org.psishop.optimizer.Recommendation;
import org.psishop.policy.Policy;
import org.psishop.scenario.Scenario;
import org.psishop.shop.OrderHistory;

/** From a scenario to validated settings. */
public final class Tuner {
  /** After an interruption the result is measured on this share of the usual replications. */
  private static final int HURRY = 8;

  private final Scenario scenario;
  private final SearchPlan plan;
  private final Progress progress;
  private final Bench bench;
  private final Searcher searcher;
  private final Policy baseline;
  private boolean interrupted;

  /** A result, with what is needed to go on from it. */
  public record Tuned(TuneResult result, Bench bench, List<Step> steps) {
    public Tuned withWarningsFirst(List<Warning> first) {
      return new Tuned(result.withWarningsFirst(first), bench, steps);
    }
  }

  /** What the search recommended after some replications. */
  public record Step(long replications, Policy policy) {}

  /** Checks the plan against the scenario, and runs nothing yet. */
  public Tuner(Scenario scenario, SearchPlan plan, Sampling sampling, Progress progress) {
    this.scenario = scenario;
    this.plan = plan;
    this.progress = progress;
    bench = benchFor(Backtests.withoutLast(scenario, plan.holdout()), plan, sampling);
    searcher = new Searcher(bench, plan, progress);
    baseline = scenario.baseline();
  }

  /** Over the window, and with the targets, that the plan asks for. */
  public static Bench benchFor(Scenario scenario, SearchPlan plan, Sampling sampling) {
    Bench bench =
        Bench.of(
            scenario,
            plan.longRun() ? Window.steadyState(scenario) : Window.of(scenario),
            sampling);
    return plan.onTimeAsToday()
        ? Bench.of(Targets.asToday(bench), bench.window(), sampling)
        : bench;
  }

  public Tuned tune() {
    Searcher.Found found = searcher.find();
    Bench fresh =
        goesOn("Validating")
            ? bench
            : bench.withReplications(
                Math.min(bench.replications(), Math.max(10, bench.replications() / HURRY)));
    List<Tally> tallies = fresh.measure(List.of(policyAt(found.best()), baseline));
    Forecast searched = Forecast.of(fresh, tallies.get(0), tallies.get(1), found.crossFits());
    boolean adopted = isWorthAdopting(searched);
    Forecast advised = adopted ? searched : searched.ofBaseline();
    Service service =
        found.withoutTargets() == null
            ? null
            : service(fresh, policyAt(found.withoutTargets()), advised);
    TuneResult.Checks checks =
        checks(advised.tally().policy(), found.best(), searched.tally().figures());
    TuneResult result =
        new TuneResult(
            bench.setup(),
            searcher.effort(interrupted),
            advised.tally().figures(),
            advised.expected(),
            against(advised),
            adopted
                ? null
                : new TuneResult.Rejected(
                    searched.tally().figures().values(), searched.expected(), searched.saving()),
            service,
            adopted ? checks : checks.withoutSensitivity(),
            List.of());
    List<Warning> warnings =
        Stream.of(
                AdviceWarnings.of(result, advised),
                Warnings.of(bench),
                Warnings.of(checks.longRun(), bench),
                Warnings.ofEdges(searcher.space, checks.sensitivity(), service))
            .flatMap(List::stream)
            .toList();
    return new Tuned(
        result.withWarningsFirst(warnings),
        fresh,
        found.progress().stream()
            .map(step -> new Step(step.evaluations(), policyAt(step)))
            .toList());
  }

  /** Targets come first. Where they do not decide, only a clear saving is a reason to change. */
  private boolean isWorthAdopting(Forecast searched) {
    if (scenario.today() == null && rangesRuleOutArrival()) return true;
    Targets then = Targets.judge(bench.scenario(), plan, searched);
    Targets now = Targets.judge(bench.scenario(), plan, searched.ofBaseline());
    if (then.worst() == Service.Verdict.MISSED && now.shortfall() == 0) return false;
    return then.shortfall() < now.shortfall() || searched.saving().surelyPositive();
  }

  private boolean rangesRuleOutArrival() {
    return scenario.goals().stream()
        .anyMatch(goal -> goal.wipCap().max() != null || goal.releaseLead().max() != null);
  }

  private TuneResult.Baseline against(Forecast advised) {
    Forecast unchanged = advised.ofBaseline();
    return new TuneResult.Baseline(
        scenario.today() == null ? "arrival" : "today",
        unchanged.tally().figures(),
        unchanged.expected(),
        advised.saving(),
        scenario.demand() instanceof OrderHistory ? advised.savingAsMeasured() : null);
  }

  private Service service(Bench fresh, Policy withoutTargets, Forecast advised) {
    return new Service(
        Targets.judge(bench.scenario(), plan, advised).all(),
        plan.onTimeAsToday(),
        Change.increase(fresh.costs(List.of(withoutTargets))[0], advised.tally().costs()));
  }

  /** Settings are moved from where the search ended, which shows a range that held it back. */
  private TuneResult.Checks checks(Policy advised, Recommendation best, Figures atBest) {
    return new TuneResult.Checks(
        goesOn("Replaying the history")
            ? Backtests.run(scenario, plan.holdout(), bench.sampling(), baseline, advised)
            : null,
        goesOn("Checking the long run") ? LongRunCheck.run(bench, baseline, advised) : null,
        goesOn("Changing demand") ? Explanation.demandChanges(bench, baseline, advised) : List.of(),
        goesOn("Moving each setting")
            ? Explanation.curves(bench, searcher.space, best.point(), atBest, searcher.used())
            : List.of());
  }

  private boolean goesOn(String phase) {
    interrupted |= searcher.effort(false).interrupted() || !progress.keepGoing(phase, 1);
    return !interrupted;
  }

  private Policy policyAt(Recommendation recommendation) {
    return searcher.space.policyAt(recommendation.point());
  }
}
