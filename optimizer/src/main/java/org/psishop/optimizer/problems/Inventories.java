package org.psishop.optimizer.problems;

import java.util.random.RandomGenerator;
import org.psishop.optimizer.Problem;
import org.psishop.optimizer.Variable;

/**
 * Defines two (s, S) inventory problems: when the stock on hand and on order is below s, order up
 * to S.
 */
final class Inventories {
  private static final int WARMUP = 20;
  private static final int DAYS = 100;
  private static final int PERIODS = 30;

  private Inventories() {}

  /** In s and S - s, where the cost has a long diagonal valley. */
  static TestProblem continuous() {
    return BuiltInProblem.of(
        "inventory",
        Problem.noisy(
            (x, random) -> dailyCost(x[0], x[0] + x[1], random),
            Variable.real("s", 0, 2_000),
            Variable.real("S-s", 0, 2_000)),
        1_000,
        new double[] {600, 600},
        591,
        131);
  }

  static TestProblem discrete() {
    return BuiltInProblem.of(
        "inventory-integer",
        Problem.noisy(
                (x, random) -> costPerPeriod(x[0], x[1], random),
                Variable.integer("s", 20, 80),
                Variable.integer("S", 40, 100))
            .subjectTo(x -> x[0] - x[1]),
        1_000,
        new double[] {70, 90},
        20,
        54);
  }

  /**
   * Demand is exponential with mean 100, and an order takes a Poisson number of days with mean 6.
   */
  private static double dailyCost(double reorderBelow, double orderUpTo, RandomGenerator random) {
    double[] arriving = new double[WARMUP + DAYS];
    double stock = reorderBelow;
    double position = reorderBelow;
    double cost = 0;
    for (int day = 0; day < arriving.length; day++) {
      double demand = 100 * Draws.exponential(random);
      int arrival = day + 1 + Draws.poisson(6, random);
      stock += arriving[day] - demand;
      position -= demand;
      double ordered = position < reorderBelow ? orderUpTo - position : 0;
      position += ordered;
      if (arrival < arriving.length) arriving[arrival] += ordered;
      if (day >= WARMUP)
        cost +=
            Math.max(0, stock)
                + 4 * Math.min(demand, Math.max(0, -stock))
                + (ordered > 0 ? 36 + 2 * ordered : 0);
    }
    return cost / DAYS;
  }

  /** Demand is Poisson with mean 25, and an order arrives at once. */
  private static double costPerPeriod(
      double reorderBelow, double orderUpTo, RandomGenerator random) {
    double stock = orderUpTo;
    double cost = 0;
    for (int period = 0; period < PERIODS; period++) {
      if (stock < reorderBelow) {
        cost += 32 + 3 * (orderUpTo - stock);
        stock = orderUpTo;
      }
      stock -= Draws.poisson(25, random);
      cost += stock >= 0 ? stock : -5 * stock;
    }
    return cost / PERIODS;
  }
}
