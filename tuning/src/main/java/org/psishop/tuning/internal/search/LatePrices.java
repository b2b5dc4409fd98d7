package org.psishop.tuning.internal.search;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongFunction;
import org.apache.commons.math3.util.MathArrays;
import org.psishop.optimizer.Problem;
import org.psishop.scenario.Scenario;
import org.psishop.simulation.Replication;
import org.psishop.tuning.internal.evaluation.RunWindow;
import org.psishop.tuning.internal.result.Figures;
import org.psishop.tuning.internal.space.Loads;
import org.psishop.tuning.internal.space.SearchSpace;

/**
 * Puts a penalty price on each product's late orders, which turns its on-time target into a cost.
 */
final class LatePrices {
  /**
   * Prices aim a little inside the allowed share of late orders, so that searches land on the safe
   * side.
   */
  private static final double AIM = 0.88;

  private static final double LARGEST_RISE = 4;
  private static final double LARGEST_FALL = 1.5;

  /** The price of a target that is out of reach would otherwise drown all other costs. */
  private static final double LARGEST_TOTAL_RISE = 1_000;

  private final Scenario scenario;
  private final double[] initialPrices;
  private final double[] prices;

  LatePrices(Scenario scenario) {
    this.scenario = scenario;
    Loads loads = new Loads(scenario);
    initialPrices = new double[scenario.goals().size()];
    Arrays.setAll(
        initialPrices,
        p -> scenario.goals().get(p).onTimeTarget() == null ? 0 : initialPrice(loads, p));
    prices = initialPrices.clone();
  }

  /** A price rises if its product is short of the target, and falls if it has room to spare. */
  void adjustTo(Figures figures) {
    for (int p = 0; p < prices.length; p++) {
      Double target = scenario.goals().get(p).onTimeTarget();
      Figures.OfProduct product = figures.products().get(p);
      if (target == null || product.onTime() == null) continue;
      double late = 1 - product.onTime() + requireNonNullElse(product.onTimeHalfWidth(), 0.0) / 2;
      double excess = late / Math.max(1e-3, AIM * (1 - target));
      prices[p] *= Math.max(1 / LARGEST_FALL, Math.min(LARGEST_RISE, excess * excess * excess));
      prices[p] = Math.min(prices[p], LARGEST_TOTAL_RISE * initialPrices[p]);
    }
  }

  /** The shop's cost, with late orders at the current prices on top. */
  Problem problem(SearchSpace space, LongFunction<Replication> replications, RunWindow window) {
    double[] perTime = MathArrays.scale(1 / (window.horizon() - window.warmup()), prices);
    return space.problem(
        key -> {
          Replication replication = replications.apply(key);
          return (point, parts) -> {
            double[] late = new double[perTime.length];
            double value =
                replication.cost(
                    space.policyAt(point),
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
   * A share of what an order costs in its usual time in the shop. A product whose costs are zero
   * gets one too.
   */
  private double initialPrice(Loads loads, int p) {
    IntToDoubleFunction own =
        q ->
            (scenario.shop().products().get(q).holdingCost()
                    + scenario.shop().products().get(q).backlogCost())
                * loads.demand(q).quantity()
                * (loads.work(q) + loads.waiting(q));
    return Math.max(1e-9, Math.max(own.applyAsDouble(p), loads.perOrder(own) / 4)) / 4;
  }
}
