package org.psishop.optimizer.problems;

import java.util.Optional;
import java.util.OptionalDouble;
import org.psishop.optimizer.Problem;

/**
 * Defines a problem on which methods are compared.
 *
 * <p>To add one by name, list its class in {@code
 * META-INF/services/org.psishop.optimizer.problems.TestProblem}.
 */
public interface TestProblem {
  /** The name that the command {@code compare} takes. */
  String name();

  Problem problem();

  /** The budget that it is usually given. */
  default long budget() {
    return 3_000;
  }

  /** The best point that is known, from which gaps are measured. */
  default Optional<double[]> bestKnown() {
    return Optional.empty();
  }

  /** The objective's mean at a point, if a formula gives it. Otherwise it is simulated. */
  default OptionalDouble expectedValue(double[] point) {
    return OptionalDouble.empty();
  }
}
