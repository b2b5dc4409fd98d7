package org.psishop.tuning.internal.search;

import java.util.Arrays;
import java.util.List;
import org.psishop.scenario.Goal;
import org.psishop.scenario.Scenario;

/**
 * Puts a penalty price on each product's late orders, which turns its on-time target into a cost. A
 * price falls as fast as it rises, and moves less each time it turns, so that it settles.
 */
final class LatePrices {
  /** A price changes by the ratio of late orders to those allowed, to this power. */
  private static final double GAIN = 4;

  private static final double LARGEST_CHANGE = 4;

  /** The price of a target that is out of reach would otherwise drown all other costs. */
  private static final double LARGEST_TOTAL_RISE = 1_000;

  /** From any lower, a price would take too many rounds to matter again. */
  private static final double LARGEST_TOTAL_FALL = 8;

  private final List<Goal> goals;
  private final double[] initialPrices;
  private final double[] prices;
  private final double[] damping;
  private final double[] lastChanges;

  LatePrices(Scenario scenario) {
    goals = scenario.goals();
    double[] modest = PricedCost.modestPrices(scenario);
    initialPrices = new double[goals.size()];
    Arrays.setAll(initialPrices, p -> goals.get(p).onTimeTarget() == null ? 0 : modest[p]);
    prices = initialPrices.clone();
    damping = new double[prices.length];
    Arrays.fill(damping, 1);
    lastChanges = new double[prices.length];
  }

  /** Takes each product's {@link Candidates#room}. */
  void adjustTo(double[] rooms) {
    double limit = StrictMath.log(LARGEST_CHANGE);
    for (int p = 0; p < prices.length; p++) {
      Double target = goals.get(p).onTimeTarget();
      if (target == null || Double.isNaN(rooms[p])) continue;
      double excess = Math.max(0, 1 - rooms[p] / Math.max(1e-3, 1 - target));
      double change = Math.max(-limit, Math.min(limit, GAIN * StrictMath.log(excess)));
      if (change * lastChanges[p] < 0) damping[p] *= 0.6;
      lastChanges[p] = change;
      prices[p] =
          Math.max(
              initialPrices[p] / LARGEST_TOTAL_FALL,
              Math.min(
                  LARGEST_TOTAL_RISE * initialPrices[p],
                  prices[p] * StrictMath.exp(damping[p] * change)));
    }
  }

  double[] current() {
    return prices.clone();
  }
}
