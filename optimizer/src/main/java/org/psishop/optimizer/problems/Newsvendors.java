package org.psishop.optimizer.problems;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.psishop.optimizer.NoisyFunction;
import org.psishop.optimizer.Problem;
import org.psishop.optimizer.Variable;

/** Defines two problems of ordering once for a demand that is not known yet. */
final class Newsvendors {
  private static final int PRODUCTS = 8;
  private static final double BUDGET = 200;

  private Newsvendors() {}

  /**
   * It buys at 5, sells at 9 and salvages at 1. Demand is Burr XII with shapes 2 and 20, and the
   * best order its median.
   */
  static TestProblem single() {
    NoisyFunction loss =
        (x, random) ->
            4 * x[0]
                - 8 * Math.min(x[0], Math.sqrt(StrictMath.expm1(Draws.exponential(random) / 20)));
    return BuiltInProblem.of(
            "newsvendor",
            Problem.noisy(loss, Variable.real("order", 0, 1)),
            1_000,
            new double[] {0},
            Math.sqrt(StrictMath.pow(2, 1.0 / 20) - 1))
        .withMean(x -> 4 * x[0] - 8 * expectedSales(x[0]));
  }

  /**
   * Product i, from 1, has exponential demand with mean 10 i. A unit left over costs 1 and a unit
   * short 10 - i. The limit on all orders binds.
   */
  static TestProblem withBudget() {
    NoisyFunction cost =
        (x, random) ->
            IntStream.range(0, PRODUCTS)
                .mapToDouble(
                    i -> {
                      double left = x[i] - meanDemand(i) * Draws.exponential(random);
                      return left >= 0 ? left : -shortageCost(i) * left;
                    })
                .sum();
    return BuiltInProblem.of(
            "newsvendor-budget",
            Problem.noisy(cost, BuiltInProblem.reals(PRODUCTS, 0, 100))
                .subjectTo(x -> StatUtils.sum(x) - BUDGET),
            10_000,
            BuiltInProblem.all(PRODUCTS, 5),
            bestOrders())
        .withMean(
            x ->
                IntStream.range(0, PRODUCTS)
                    .mapToDouble(
                        i ->
                            x[i]
                                - meanDemand(i)
                                + (1 + shortageCost(i))
                                    * meanDemand(i)
                                    * StrictMath.exp(-x[i] / meanDemand(i)))
                    .sum());
  }

  /** The integral of the demand's survival function, by the midpoint rule. */
  private static double expectedSales(double order) {
    int steps = 2_000;
    return IntStream.range(0, steps)
            .mapToDouble(i -> (i + 0.5) * order / steps)
            .map(demand -> StrictMath.pow(1 + demand * demand, -20))
            .sum()
        * order
        / steps;
  }

  /** Bisects for the price of a unit of the limit at which the orders just fit. */
  private static double[] bestOrders() {
    double tooLow = 0;
    double enough = shortageCost(0);
    for (int halving = 0; halving < 50; halving++) {
      double price = (tooLow + enough) / 2;
      if (StatUtils.sum(ordersAt(price)) > BUDGET) tooLow = price;
      else enough = price;
    }
    return ordersAt(enough);
  }

  private static double[] ordersAt(double price) {
    return IntStream.range(0, PRODUCTS)
        .mapToDouble(
            i -> Math.max(0, meanDemand(i) * StrictMath.log((1 + shortageCost(i)) / (1 + price))))
        .toArray();
  }

  private static double meanDemand(int product) {
    return 10 * (product + 1);
  }

  private static double shortageCost(int product) {
    return 9 - product;
  }
}
