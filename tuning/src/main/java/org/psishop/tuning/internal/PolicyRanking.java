package org.psishop.tuning.internal;

import static java.util.Objects.requireNonNullElseGet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.Policy;
import org.psishop.scenario.PolicyKind;
import org.psishop.scenario.Scenario;
import org.psishop.shop.Shop;
import org.psishop.text.internal.Warning;
import org.psishop.tuning.internal.checks.CaveatWarnings;
import org.psishop.tuning.internal.checks.LongRunCheck;
import org.psishop.tuning.internal.checks.Targets;
import org.psishop.tuning.internal.checks.Warnings;
import org.psishop.tuning.internal.evaluation.CrossFit;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.evaluation.Forecast;
import org.psishop.tuning.internal.evaluation.OutcomeStatistics;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.result.Control;
import org.psishop.tuning.internal.result.CostDifference;
import org.psishop.tuning.internal.result.Expected;
import org.psishop.tuning.internal.result.FloorNeeds;
import org.psishop.tuning.internal.result.Ranking;
import org.psishop.tuning.internal.result.Service;
import org.psishop.tuning.internal.result.TuneResult;
import org.psishop.tuning.internal.search.Progress;
import org.psishop.tuning.internal.search.SearchPlan;
import org.psishop.tuning.internal.search.SearchRunner;

/**
 * Tunes each kind of policy under each dispatch rule, with equal budgets, and ranks the results on
 * common random numbers.
 */
public final class PolicyRanking {
  /** There are many searches, so each gets this share of a usual budget by default. */
  private static final int BUDGET_DIVISOR = 3;

  /** All policies together get the effort of this many checks of the long run. */
  private static final double FULL_LONG_RUNS = 4;

  private record Candidate(String name, Policy policy, List<CrossFit> crossFits) {}

  private record Judged(String name, Forecast forecast, Expected expected, Targets targets) {}

  /** Among undecided ones, a policy whose shares reach their targets beats one whose do not. */
  private static final Comparator<Judged> BEST_FIRST =
      Comparator.<Judged, Service.Verdict>comparing(own -> own.targets.worst())
          .thenComparing(own -> own.targets.shortfall() > 0)
          .thenComparingDouble(own -> own.expected.cost().mean());

  private PolicyRanking() {}

  /** Every rule that can make a difference: without changeovers, atcs is atc. */
  public static List<DispatchRule> rulesFor(Shop shop) {
    boolean changesOver =
        shop.machines().stream().anyMatch(centre -> !centre.changeovers().isEmpty());
    return DispatchRule.all().stream()
        .filter(rule -> changesOver || !rule.name().equals("atcs"))
        .toList();
  }

  public static Ranking run(
      Scenario scenario,
      SearchPlan plan,
      List<PolicyKind> kinds,
      List<DispatchRule> rules,
      Sampling sampling,
      Progress progress) {
    Evaluator evaluator = Tuner.evaluatorFor(scenario, plan, sampling);
    long budget =
        requireNonNullElseGet(plan.budget(), () -> plan.budgetFor(evaluator) / BUDGET_DIVISOR);
    List<SearchPlan> plans =
        kinds.stream()
            .flatMap(
                kind ->
                    rulesUnder(kind, rules, scenario).stream()
                        .map(rule -> plan.with(kind, rule).withBudget(budget)))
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
      SearchRunner runner =
          new SearchRunner(
              evaluator,
              plans.get(i),
              (phase, share) ->
                  progress.keepGoing("Tuning each policy", (done + share) / plans.size()));
      SearchRunner.Found found = runner.find();
      interrupted = runner.effort(false).interrupted();
      if (!interrupted)
        candidates.add(
            new Candidate(
                plans.get(i).kind().label(),
                runner.space.policyAt(found.best().point()),
                found.crossFits()));
    }
    List<Ranking.Entry> entries =
        rank(evaluator, plan, candidates, !interrupted && progress.keepGoing("Validating", 1));
    return new Ranking(
        evaluator.setup(),
        budget,
        interrupted,
        entries.get(0).figures(),
        entries,
        Warning.join(CaveatWarnings.of(evaluator.scenario()), Warnings.of(evaluator)));
  }

  /** Urgency takes the place of the dispatch rule, so it is tuned once. */
  private static List<DispatchRule> rulesUnder(
      PolicyKind kind, List<DispatchRule> rules, Scenario scenario) {
    return Control.of(kind).dispatches() ? List.of(scenario.dispatch()) : rules;
  }

  /**
   * The first policy is the baseline. It is only listed if it is today's, or if there is nothing
   * else.
   */
  private static List<Judged> judge(
      Evaluator evaluator, SearchPlan plan, List<Candidate> candidates) {
    List<OutcomeStatistics> measured =
        evaluator.measure(candidates.stream().map(Candidate::policy).toList());
    List<Judged> judged = new ArrayList<>();
    for (int i = evaluator.scenario().today() == null && candidates.size() > 1 ? 1 : 0;
        i < candidates.size();
        i++) {
      Forecast forecast =
          Forecast.of(evaluator, measured.get(i), measured.get(0), candidates.get(i).crossFits);
      judged.add(
          new Judged(
              candidates.get(i).name,
              forecast,
              forecast.expected(),
              Targets.judge(evaluator.scenario(), plan, forecast)));
    }
    return judged;
  }

  /**
   * The best of many was also lucky, so the order is picked on other replications than those that
   * are reported.
   */
  private static List<Judged> bestFirst(
      Evaluator evaluator, SearchPlan plan, List<Candidate> candidates) {
    Sampling sampling = evaluator.sampling();
    Evaluator picker =
        Evaluator.of(
            evaluator.scenario(),
            evaluator.window(),
            sampling.withSeed(sampling.seedFor("ranking", 0)));
    List<Judged> picked = judge(picker, plan, candidates);
    List<Judged> reported = judge(evaluator, plan, candidates);
    return IntStream.range(0, picked.size())
        .boxed()
        .sorted(Comparator.comparing(picked::get, BEST_FIRST))
        .map(reported::get)
        .toList();
  }

  private static List<Ranking.Entry> rank(
      Evaluator evaluator, SearchPlan plan, List<Candidate> candidates, boolean checkLongRun) {
    List<Judged> judged = bestFirst(evaluator, plan, candidates);
    List<Ranking.Entry> entries = new ArrayList<>();
    for (Judged own : judged) {
      OutcomeStatistics statistics = own.forecast.statistics();
      List<String> growing =
          checkLongRun
              ? LongRunCheck.growing(
                      evaluator, statistics.policy(), Math.min(1, FULL_LONG_RUNS / judged.size()))
                  .stream()
                  .map(TuneResult.Growth::product)
                  .toList()
              : List.of();
      entries.add(
          new Ranking.Entry(
              own.name,
              statistics.figures(),
              own.expected,
              CostDifference.increase(
                  judged.get(0).forecast.statistics().costs(), statistics.costs()),
              own.forecast.saving(),
              SearchPlan.hasTargets(evaluator.scenario()) ? own.targets.worst() : null,
              own.targets.all(),
              growing,
              FloorNeeds.of(evaluator.scenario(), statistics.policy())));
    }
    return entries;
  }
}
