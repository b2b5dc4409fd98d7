package org.psishop.cli;

import org.psishop.optimizer.Problem;
import org.psishop.optimizer.Variable;
import org.psishop.optimizer.problems.TestProblem;

/** A user's own test problem, which the tests add through ServiceLoader. It knows no best point. */
public final class Parabola implements TestProblem {
  @Override
  public String name() {
    return "parabola";
  }

  @Override
  public Problem problem() {
    return Problem.noisy(
            (x, random) -> (x[0] - 3) * (x[0] - 3) - 50 + random.nextDouble(),
            Variable.real("depth", 0, 10))
        .startingAt(new double[] {9}, 0.3);
  }

  @Override
  public long budget() {
    return 300;
  }
}
