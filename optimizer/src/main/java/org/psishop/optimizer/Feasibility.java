package org.psishop.optimizer;

import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/** Finds points that meet a problem's constraints, without calling its objective. */
final class Feasibility {
  private static final int DRAWS = 200;
  private static final int DESCENTS = 20;
  private static final int STEPS = 2_000;
  private static final int HALVINGS = 40;

  private Feasibility() {}

  /**
   * The problem's own start if it is feasible, and else a point found by lowering the violation.
   */
  static double[] start(Problem problem, RandomGenerator random) {
    double[] position = problem.positionOf(problem.guess());
    if (problem.isFeasible(problem.guess())) return problem.guess();
    for (int descent = 0; descent < DESCENTS; descent++) {
      double[] point = problem.pointAt(descend(problem, position, random));
      if (problem.isFeasible(point)) return point;
      position = uniform(problem, random);
    }
    throw new OptimizationException(
        "found no point within the bounds that meets every constraint, in "
            + DESCENTS * STEPS
            + " tries",
        null);
  }

  /**
   * Uniform over the feasible set, unless that is too small to hit: then a point on the way to
   * {@code anchor}.
   */
  static double[] draw(Problem problem, double[] anchor, RandomGenerator random) {
    double[] point = anchor;
    for (int draw = 0; draw < DRAWS; draw++) {
      point = problem.pointAt(uniform(problem, random));
      if (problem.violation(point) == 0) return point;
    }
    return pullToward(problem, point, anchor);
  }

  /**
   * A feasible point on the line from {@code point} to a feasible anchor, at the edge of the
   * feasible set.
   */
  static double[] pullToward(Problem problem, double[] point, double[] anchor) {
    if (problem.isFeasible(point)) return point;
    double[] feasible = anchor;
    double share = 0;
    double step = 1;
    for (int halving = 0; halving < HALVINGS; halving++) {
      step /= 2;
      double[] between = new double[point.length];
      for (int i = 0; i < point.length; i++)
        between[i] =
            problem.variables().get(i).nearest(anchor[i] + (share + step) * (point[i] - anchor[i]));
      if (problem.isFeasible(between)) {
        feasible = between;
        share += step;
      }
    }
    return feasible;
  }

  private static double[] descend(Problem problem, double[] from, RandomGenerator random) {
    double[] position = from;
    double violation = problem.violation(problem.pointAt(position));
    double step = 0.3;
    for (int tries = 0; tries < STEPS && violation > 0; tries++) {
      double[] next = position.clone();
      for (int i = 0; i < next.length; i++)
        next[i] = Math.max(0, Math.min(1, next[i] + step * random.nextDouble(-1, 1)));
      double found = problem.violation(problem.pointAt(next));
      step = Math.min(1, step * (found <= violation ? 1.5 : 0.9));
      if (found <= violation) {
        position = next;
        violation = found;
      }
    }
    return position;
  }

  private static double[] uniform(Problem problem, RandomGenerator random) {
    return DoubleStream.generate(random::nextDouble).limit(problem.dimension()).toArray();
  }
}
