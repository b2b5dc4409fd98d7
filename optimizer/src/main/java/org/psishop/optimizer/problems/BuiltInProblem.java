package org.psishop.optimizer.problems;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psishop.optimizer.Problem;
import org.psishop.optimizer.Variable;

/**
 * Holds a test problem of the literature. docs/problems.md gives each one's definition and source.
 */
record BuiltInProblem(
    String name,
    Problem problem,
    long budget,
    List<Double> best,
    @Nullable ToDoubleFunction<double[]> mean)
    implements TestProblem {
  /** How far off a start is said to be, as a share of each range. */
  private static final double SPREAD = 0.2;

  static BuiltInProblem of(
      String name, Problem problem, long budget, double[] start, double... best) {
    return new BuiltInProblem(
        name,
        problem.startingAt(start, SPREAD),
        budget,
        DoubleStream.of(best).boxed().toList(),
        null);
  }

  static Variable[] reals(int count, double min, double max) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> Variable.real("x" + i, min, max))
        .toArray(Variable[]::new);
  }

  static double[] all(int count, double value) {
    return DoubleStream.generate(() -> value).limit(count).toArray();
  }

  BuiltInProblem withMean(ToDoubleFunction<double[]> formula) {
    return new BuiltInProblem(name, problem, budget, best, formula);
  }

  @Override
  public Optional<double[]> bestKnown() {
    return Optional.of(best.stream().mapToDouble(Double::doubleValue).toArray());
  }

  @Override
  public OptionalDouble expectedValue(double[] point) {
    return mean == null ? OptionalDouble.empty() : OptionalDouble.of(mean.applyAsDouble(point));
  }
}
