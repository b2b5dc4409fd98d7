package org.psishop.internal.study;

import java.util.List;
import java.util.stream.Stream;
import org.psishop.internal.result.Change;
import org.psishop.internal.result.Figures;
import org.psishop.internal.result.TuneResult;
import org.psishop.internal.result.Warning;
import org.psishop.optimizer.Recommendation;
import org.psishop.policy.Policy;
import org.psishop.scenario.Scenario;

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
  public record Tuned(TuneResult result, Bench bench, List<Step> steps) {}

  /** What the search recommended after some replications. */
  public record Step(long replications, Policy policy) {}

  /** Checks the plan against the scenario, and runs nothing yet. */
  public Tuner(Scenario scenario, SearchPlan plan, Sampling sampling, Progress progress) {
    this.scenario = scenario;
    this.plan = plan;
    this.progress = progress;
    bench = benchFor(Backtests.withoutLast(scenario, plan.holdout()), plan, sampling);
    searcher = new Searcher(bench, plan, progress);
    baseline = scenario.baseline().withDispatch(plan.dispatch());
  }

  /** Over the window that the plan asks for. */
  public static Bench benchFor(Scenario scenario, SearchPlan plan, Sampling sampling) {
    return Bench.of(
        scenario, plan.longRun() ? Window.steadyState(scenario) : Window.of(scenario), sampling);
  }

  public Tuned tune() {
    Searcher.Found found = searcher.find();
    Policy tuned = policyAt(found.best());
    Bench fresh =
        goesOn("Validating")
            ? bench
            : bench.withReplications(
                Math.min(bench.replications(), Math.max(10, bench.replications() / HURRY)));
    List<Tally> tallies = fresh.measure(List.of(tuned, baseline));
    Figures figures = tallies.get(0).figures();
    Change saving = Change.saving(tallies.get(1).costs(), tallies.get(0).costs());
    TuneResult.Baseline against =
        new TuneResult.Baseline(
            scenario.today() == null ? "arrival" : "today", tallies.get(1).figures(), saving);
    TuneResult.Service service =
        found.withoutTargets() == null
            ? null
            : service(fresh, policyAt(found.withoutTargets()), tallies.get(0));
    TuneResult.Checks checks = checks(found.best(), figures);
    List<Warning> warnings =
        Stream.of(
                Warnings.of(bench),
                Warnings.of(against, service),
                Warnings.of(checks.longRun(), bench),
                Warnings.ofEdges(searcher.space, checks.sensitivity(), service))
            .flatMap(List::stream)
            .toList();
    TuneResult result =
        new TuneResult(
            bench.setup(),
            searcher.effort(interrupted),
            figures,
            against,
            service,
            checks,
            warnings);
    return new Tuned(
        result,
        fresh,
        found.progress().stream()
            .map(step -> new Step(step.evaluations(), policyAt(step)))
            .toList());
  }

  private TuneResult.Service service(Bench fresh, Policy withoutTargets, Tally tuned) {
    return new TuneResult.Service(
        ServiceSearch.verdicts(scenario, tuned.figures()),
        Change.increase(fresh.costs(List.of(withoutTargets))[0], tuned.costs()));
  }

  private TuneResult.Checks checks(Recommendation best, Figures figures) {
    Policy tuned = figures.policy();
    return new TuneResult.Checks(
        goesOn("Replaying the history")
            ? Backtests.run(scenario, plan.holdout(), bench.sampling(), baseline, tuned)
            : null,
        goesOn("Checking the long run") ? LongRunCheck.run(bench, baseline, tuned) : null,
        goesOn("Changing demand") ? Explanation.demandChanges(bench, baseline, tuned) : List.of(),
        goesOn("Moving each setting")
            ? Explanation.curves(bench, searcher.space, best.point(), figures, searcher.used())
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
