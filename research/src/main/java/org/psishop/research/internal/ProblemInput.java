package org.psishop.research.internal;

import static java.util.Objects.requireNonNullElseGet;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.psishop.optimizer.Optimizer;
import org.psishop.optimizer.Problem;
import org.psishop.optimizer.Variable;
import org.psishop.optimizer.methods.Methods;
import org.psishop.optimizer.problems.TestProblem;
import org.psishop.optimizer.problems.TestProblems;
import org.psishop.scenario.InputException;

/**
 * Names a test problem, with enough of its definition for a later run to tell whether it is the
 * same.
 *
 * @param bestKnown empty if no point is known
 * @param startValue on two fixed replications, which shows most changes to the objective. It is a
 *     float, so that a platform's last bits do not count as a change
 */
public record ProblemInput(
    String name,
    long budget,
    List<Variable> variables,
    double startSpread,
    List<Double> bestKnown,
    float startValue)
    implements Subject {
  /** A null budget is the problem's own. */
  public static ProblemInput of(TestProblem test, @Nullable Long budget) {
    Problem problem = test.problem();
    if (test.budget() < 1)
      throw new InputException(test.name(), "its budget must be 1 or more, not " + test.budget());
    Optional<double[]> best = test.bestKnown();
    if (best.filter(point -> point.length != problem.dimension() || !problem.isFeasible(point))
        .isPresent()) throw new InputException(test.name(), "its best known point is not feasible");
    double startValue =
        Optimizer.using(Methods.psi())
            .validation(2)
            .measure(problem, Searches.start(problem, 1).point())
            .mean();
    if (!Double.isFinite(startValue))
      throw new InputException(
          test.name(), "its start has no finite value, so there is no gap to close");
    return new ProblemInput(
        test.name(),
        requireNonNullElseGet(budget, test::budget),
        problem.variables(),
        problem.startSpread(),
        best.stream().flatMapToDouble(DoubleStream::of).boxed().toList(),
        (float) startValue);
  }

  TestProblem load() {
    return TestProblems.named(name)
        .orElseThrow(
            () -> new InputException(name, "no test problem of this name is on the class path"));
  }
}
