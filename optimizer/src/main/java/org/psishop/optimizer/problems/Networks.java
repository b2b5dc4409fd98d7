package org.psishop.optimizer.problems;

import java.util.random.RandomGenerator;
import org.psishop.optimizer.Problem;
import org.psishop.optimizer.Variable;

/** Defines three problems of sizing a system with random durations. */
final class Networks {
  /** Each arc's two nodes. No arc leaves a node before all arcs into it are listed. */
  private static final int[][] ARCS = {
    {1, 2}, {1, 3}, {2, 3}, {2, 4}, {2, 6}, {3, 6}, {4, 5}, {4, 7}, {5, 6}, {5, 8}, {6, 9}, {7, 8},
    {8, 9}
  };

  private static final int LAST_NODE = 9;
  private static final int WARMUP_CUSTOMERS = 50;
  private static final int CUSTOMERS = 200;
  private static final int WARMUP_PARTS = 100;
  private static final int PARTS = 300;
  private static final int BUFFER_PLACES = 20;

  private Networks() {}

  /** The mean of each arc's exponential duration is chosen, at a cost of its inverse. */
  static TestProblem activities() {
    return BuiltInProblem.of(
        "activity-network",
        Problem.noisy(Networks::projectCost, BuiltInProblem.reals(ARCS.length, 0.01, 10)),
        10_000,
        BuiltInProblem.all(ARCS.length, 8),
        1.035,
        1.844,
        1.84,
        1.127,
        2.09,
        1.51,
        1.295,
        1.54,
        1.572,
        1.576,
        1.216,
        1.533,
        1.3);
  }

  /** The service rate of an M/M/1 queue with 1.5 arrivals per time unit. */
  static TestProblem queue() {
    return BuiltInProblem.of(
        "queue",
        Problem.noisy(
            (x, random) -> timeInSystem(x[0], random) + 0.1 * x[0] * x[0],
            Variable.real("rate", 0.5, 10)),
        1_000,
        new double[] {5},
        2.83);
  }

  /** Three stations in a row share 20 units of service rate, and the last two 20 places. */
  static TestProblem flowLine() {
    Problem problem =
        Problem.noisy(
            (x, random) -> -throughput(x, random),
            Variable.integer("rate1", 1, 20),
            Variable.integer("rate2", 1, 20),
            Variable.integer("rate3", 1, 20),
            Variable.integer("places2", 1, BUFFER_PLACES - 1));
    return BuiltInProblem.of(
        "flow-line",
        problem.subjectTo(x -> x[0] + x[1] + x[2] - 20),
        3_000,
        new double[] {2, 2, 2, 2},
        6,
        7,
        7,
        12);
  }

  private static double projectCost(double[] means, RandomGenerator random) {
    double[] reached = new double[LAST_NODE + 1];
    double cost = 0;
    for (int arc = 0; arc < ARCS.length; arc++) {
      reached[ARCS[arc][1]] =
          Math.max(
              reached[ARCS[arc][1]],
              reached[ARCS[arc][0]] + means[arc] * Draws.exponential(random));
      cost += 1 / means[arc];
    }
    return reached[LAST_NODE] + cost;
  }

  /** Lindley's recursion. */
  private static double timeInSystem(double rate, RandomGenerator random) {
    double last = 0;
    double sum = 0;
    for (int customer = 0; customer < WARMUP_CUSTOMERS + CUSTOMERS; customer++) {
      last = Math.max(0, last - Draws.exponential(random) / 1.5) + Draws.exponential(random) / rate;
      if (customer >= WARMUP_CUSTOMERS) sum += last;
    }
    return sum / CUSTOMERS;
  }

  /**
   * A finished part blocks its station until the next has a place, of which the one in service is
   * one.
   */
  private static double throughput(double[] x, RandomGenerator random) {
    int[] places = {(int) x[3], BUFFER_PLACES - (int) x[3]};
    double[][] left = new double[3][1 + WARMUP_PARTS + PARTS];
    for (int part = 1; part < left[0].length; part++) {
      for (int station = 0; station < 3; station++) {
        double done =
            Math.max(left[station][part - 1], station == 0 ? 0 : left[station - 1][part])
                + Draws.exponential(random) / x[station];
        left[station][part] =
            station == 2
                ? done
                : Math.max(done, left[station + 1][Math.max(0, part - places[station])]);
      }
    }
    return PARTS / (left[2][WARMUP_PARTS + PARTS] - left[2][WARMUP_PARTS]);
  }
}
