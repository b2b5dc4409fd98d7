package org.psishop.internal.study;

import static java.util.Objects.requireNonNullElseGet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.psishop.internal.result.Change;
import org.psishop.internal.result.Ranking;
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
    List<String> names = new ArrayList<>(List.of(scenario.today() == null ? "baseline" : "today"));
    List<Policy> policies = new ArrayList<>(List.of(scenario.baseline()));
    boolean interrupted = false;
    for (int i = 0; i < plans.size() && !interrupted; i++) {
      int done = i;
      Searcher searcher =
          new Searcher(
              bench,
              plans.get(i),
              (phase, share) ->
                  progress.keepGoing("Tuning each policy", (done + share) / plans.size()));
      Policy tuned = searcher.space.policyAt(searcher.find().best().point());
      interrupted = searcher.effort(false).interrupted();
      if (interrupted) continue;
      names.add(plans.get(i).kind().label());
      policies.add(tuned);
    }
    List<Ranking.Entry> entries =
        rank(bench, names, policies, !interrupted && progress.keepGoing("Validating", 1));
    return new Ranking(
        bench.setup(), budget, interrupted, entries.get(0).figures(), entries, Warnings.of(bench));
  }

  /**
   * The first policy is the baseline. It is only listed if it is today's, or if there is nothing
   * else.
   */
  private static List<Ranking.Entry> rank(
      Bench bench, List<String> names, List<Policy> policies, boolean checkLongRun) {
    List<Tally> tallies = bench.measure(policies);
    int first = bench.scenario().today() == null && policies.size() > 1 ? 1 : 0;
    List<Integer> order =
        IntStream.range(first, policies.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> StatUtils.mean(tallies.get(i).costs())))
            .toList();
    List<Ranking.Entry> entries = new ArrayList<>();
    for (int i : order) {
      double[] costs = tallies.get(i).costs();
      List<String> growing =
          checkLongRun
              ? LongRunCheck.growing(bench, policies.get(i)).stream()
                  .map(TuneResult.Growth::product)
                  .toList()
              : List.of();
      entries.add(
          new Ranking.Entry(
              names.get(i),
              tallies.get(i).figures(),
              Change.increase(tallies.get(order.get(0)).costs(), costs),
              Change.saving(tallies.get(0).costs(), costs),
              growing));
    }
    return entries;
  }
}
