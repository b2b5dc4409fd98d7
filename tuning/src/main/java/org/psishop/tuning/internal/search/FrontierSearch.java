package org.psishop.tuning.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.psishop.optimizer.Problem;
import org.psishop.policy.Policy;
import org.psishop.scenario.Scenario;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.result.TuneResult;
import org.psishop.tuning.internal.space.Loads;

/**
 * Finds settings that trade cost for punctuality. Every late order gets the same price, which rises
 * from one short search to the next, and each search starts where the last one ended.
 */
public final class FrontierSearch {
  private static final int STEPS = 6;

  /** Of the budget of a search without targets, for all steps together. */
  private static final double BUDGET_FACTOR = 1.5;

  private static final double PRICE_RISE = 3;
  private static final double SPREAD = 0.1;

  private final SearchRunner runner;

  /** The scenario's own targets play no part. The plan's time limit starts anew. */
  public FrontierSearch(Evaluator evaluator, SearchPlan plan, Progress progress) {
    Scenario scenario = evaluator.scenario();
    Scenario plain =
        scenario.withGoals(
            scenario.goals().stream().map(goal -> goal.withOnTimeTarget(null)).toList());
    long budget = (long) Math.ceil(BUDGET_FACTOR * plan.budgetFor(evaluator.with(plain)));
    // Any target brings in the settings that only serve punctuality.
    runner =
        new SearchRunner(
            evaluator.with(scenario.withOnTimeTarget(1)),
            plan.withBudget(budget),
            (phase, share) -> progress.keepGoing("Tracing the frontier", share));
  }

  /**
   * Gives the cheapest settings, those found from there, and the loosest. Some may be dominated.
   */
  public List<Policy> from(Policy cheapest) {
    List<Policy> found = new ArrayList<>(List.of(cheapest));
    if (runner.space.variables().isEmpty()) return found;
    Scenario scenario = runner.evaluator.scenario();
    double[] modest = PricedCost.modestPrices(scenario);
    double price = new Loads(scenario).perOrder(p -> modest[p]);
    double[] point = Points.of(runner.space, cheapest);
    long evaluations = runner.budget / STEPS;
    for (int step = 0; step < STEPS && evaluations > 0 && !runner.hasStopped(); step++) {
      double[] prices = new double[modest.length];
      Arrays.fill(prices, price);
      Problem priced = PricedCost.problem(runner, prices).startingAt(point, SPREAD);
      long seed = runner.evaluator.sampling().seedFor("frontier", step);
      point = runner.searchWithinTimeShare(priced, evaluations, seed).best().point();
      found.add(runner.space.policyAt(point));
      price *= PRICE_RISE;
    }
    found.add(runner.space.policyAt(runner.space.loosest()));
    return found.stream().distinct().toList();
  }

  public TuneResult.Effort effort() {
    return runner.effort(false);
  }
}
