package org.psishop.optimizer.methods;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.psishop.optimizer.Problem;
import org.psishop.optimizer.Search;
import org.psishop.optimizer.Variable;

/**
 * Represents the paper's D^ρ: the feasible points within a box, which shrinks from one iteration to
 * the next.
 */
record Domain(Problem problem, List<Variable> box) {
  private static final int DRAWS = 1_000;

  static Domain of(Problem problem) {
    return new Domain(problem, problem.variables());
  }

  /** A uniformly drawn point, or any feasible one if the box holds next to none. */
  double[] draw(Search search) {
    for (int draw = 0; draw < DRAWS; draw++) {
      double[] point = new double[box.size()];
      Arrays.setAll(point, i -> box.get(i).valueAt(search.random().nextDouble()));
      if (problem.violation(point) == 0) return point;
    }
    return search.randomPoint();
  }

  /** The point with its integers rounded, if that lies in the domain. */
  Optional<double[]> admit(double[] point) {
    double[] rounded = new double[point.length];
    for (int i = 0; i < point.length; i++) {
      rounded[i] = box.get(i).nearest(point[i]);
      // The slack lets a fitted constant that is off by a rounding error stay on its bound.
      double slack = box.get(i).integer() ? 0.5 : 1e-12 * Math.abs(point[i]);
      if (!(Math.abs(rounded[i] - point[i]) <= slack)) return Optional.empty();
    }
    return problem.violation(rounded) == 0 ? Optional.of(rounded) : Optional.empty();
  }
}
