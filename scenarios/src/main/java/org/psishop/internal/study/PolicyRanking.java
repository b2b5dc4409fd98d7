package org.psishop.internal.study;

import static java.util.Objects.requireNonNullElseGet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.psishop.internal.result.Change;
import org.psishop.internal.result.Expected;
import org.psishop.internal.result.Ranking;
import org.psishop.internal.result.Service;
import org.psishop.internal.result.TuneResult;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.Policy;
import org.psishop.scenario.PolicyKind;
import org.psishop.scenario.Scenario;

/**
 * Tunes each kind of policy under each dispatch rule, with equal budgets, and ranks them on the
 * same order books.
 */
public final class PolicyRanking {
  /** There are many searches, so each gets this share of a usual budget by default. */
  private static final int BUDGET_DIVISOR = 3;

  private record Candidate(String name, Policy policy, List<CrossFit> crossFits) {}

  private record Judged(String name, Forecast forecast, Expected expected, Targets targets) {}

  /** Among undecided ones, a policy whose shares reach their targets beats one whose do not. */
  private static final Comparator<Judged> BEST_FIRST =
      Comparator.<Judged, Service.Verdict>comparing(own -> own.targets.worst())
          .thenComparing(own -> own.targets.shortfall() > 0)
          .thenComparingDouble(own -> own.expected.cost().mean());

  private PolicyRanking() {}

  public static Ranking run(
      Scenario scenario,
      SearchPlan plan,
      List<PolicyKind> kinds,
      List<DispatchRule> rules,
      Sampling sampling,
      Progress progress) {
    Bench bench = Tuner.benchFor(scenario, plan, sampling);
    long budget =
        requireNonNullElseGet(plan.budget(), () -> plan.budgetFor(bench) / BUDGET_DIVISOR);
    List<SearchPlan> plans =
        kinds.stream()
            .flatMap(kind -> rules.stream().map(rule -> plan.with(kind, rule).withBudget(budget)))
            .toList();
    List<Candidate> candidates =
        new ArrayList<>(
            List.of(
                new Candidate(
                    scenario.today() == null ? "baseline" : "today",
                    scenario.baseline(),
                    List.of())));
    boolean interrupted = false;
    for (int i = 0; i < plans.size() && !interrupted; i++) {
      int done = i;
      Searcher searcher =
          new Searcher(
              bench,
              plans.get(i),
              (phase, share) ->
                  progress.keepGoing("Tuning each policy", (done + share) / plans.size()));
      Searcher.Found found = searcher.find();
      interrupted = searcher.effort(false).interrupted();
      if (!interrupted)
        candidates.add(
            new Candidate(
                plans.get(i).kind().label(),
                searcher.space.policyAt(found.best().point()),
                found.crossFits()));
    }
    List<Ranking.Entry> entries =
        rank(bench, plan, candidates, !interrupted && progress.keepGoing("Validating", 1));
    return new Ranking(
        bench.setup(), budget, interrupted, entries.get(0).figures(), entries, Warnings.of(bench));
  }

  /**
   * The first policy is the baseline. It is only listed if it is today's, or if there is nothing
   * else.
   */
  private static List<Ranking.Entry> rank(
      Bench bench, SearchPlan plan, List<Candidate> candidates, boolean checkLongRun) {
    List<Tally> tallies = bench.measure(candidates.stream().map(Candidate::policy).toList());
    List<Judged> judged = new ArrayList<>();
    for (int i = bench.scenario().today() == null && candidates.size() > 1 ? 1 : 0;
        i < candidates.size();
        i++) {
      Forecast forecast =
          Forecast.of(bench, tallies.get(i), tallies.get(0), candidates.get(i).crossFits);
      judged.add(
          new Judged(
              candidates.get(i).name,
              forecast,
              forecast.expected(),
              Targets.judge(bench.scenario(), plan, forecast)));
    }
    judged.sort(BEST_FIRST);
    List<Ranking.Entry> entries = new ArrayList<>();
    for (Judged own : judged) {
      Tally tally = own.forecast.tally();
      List<String> growing =
          checkLongRun
              ? LongRunCheck.growing(bench, tally.policy()).stream()
                  .map(TuneResult.Growth::product)
                  .toList()
              : List.of();
      entries.add(
          new Ranking.Entry(
              own.name,
              tally.figures(),
              own.expected,
              Change.increase(judged.get(0).forecast.tally().costs(), tally.costs()),
              own.forecast.saving(),
              SearchPlan.hasTargets(bench.scenario()) ? own.targets.worst() : null,
              own.targets.all(),
              growing));
    }
    return entries;
  }
}
