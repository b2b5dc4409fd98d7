package org.psishop.tuning.internal.search;

import java.util.function.IntToDoubleFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.psishop.optimizer.Problem;
import org.psishop.scenario.Scenario;
import org.psishop.simulation.Replication;
import org.psishop.tuning.internal.evaluation.RunWindow;
import org.psishop.tuning.internal.space.Loads;

/** Poses the problem of the shop's cost with a price on each late order. */
final class PricedCost {
  private PricedCost() {}

  /** The prices are by product. */
  static Problem problem(SearchRunner runner, double[] prices) {
    RunWindow window = runner.window.evaluator().window();
    double[] perTime = MathArrays.scale(1 / (window.horizon() - window.warmup()), prices);
    LongFunction<Replication> replications = runner.replications();
    return runner.space.problem(
        key -> {
          Replication replication = replications.apply(key);
          return (point, parts) -> {
            double[] late = new double[perTime.length];
            double value =
                replication.cost(
                    runner.space.policyAt(point),
                    parts.length == 0 ? new double[late.length] : parts,
                    late);
            for (int p = 0; p < late.length; p++) {
              value += perTime[p] * late[p];
              if (p < parts.length) parts[p] += perTime[p] * late[p];
            }
            return value;
          };
        });
  }

  /**
   * By product, a price that begins to tell: a share of what an order costs in its usual time in
   * the shop.
   */
  static double[] modestPrices(Scenario scenario) {
    Loads loads = new Loads(scenario);
    IntToDoubleFunction own =
        p ->
            (scenario.shop().products().get(p).holdingCost()
                    + scenario.shop().products().get(p).backlogCost())
                * loads.demand(p).quantity()
                * (loads.work(p) + loads.waiting(p));
    // A product whose costs are zero needs a price too.
    double least = Math.max(1e-9, loads.perOrder(own) / 4);
    return IntStream.range(0, scenario.goals().size())
        .mapToDouble(p -> Math.max(least, own.applyAsDouble(p)) / 4)
        .toArray();
  }
}
