package org.psishop.optimizer.problems;

import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.psishop.optimizer.NoisyFunction;
import org.psishop.optimizer.Problem;
import org.psishop.optimizer.Variable;

/** Defines noisy functions that are hard by their shape. */
final class Valleys {
  private static final int DIMENSION = 10;
  private static final double CONDITION = 1_000;

  /** The standard deviation of the factor in Rosenbrock's function. */
  private static final double JITTER = 0.1;

  private Valleys() {}

  /** Common random numbers cancel most of its noise, and not all. */
  static TestProblem rotatedQuadratic() {
    double[] curvatures =
        IntStream.range(0, DIMENSION)
            .mapToDouble(i -> StrictMath.pow(CONDITION, i / (DIMENSION - 1.0)))
            .toArray();
    RealMatrix rotation = cosineTransform();
    ToDoubleFunction<double[]> mean =
        x -> {
          double[] rotated = rotation.operate(DoubleStream.of(x).map(value -> value - 1).toArray());
          return IntStream.range(0, DIMENSION)
              .mapToDouble(i -> curvatures[i] * rotated[i] * rotated[i])
              .sum();
        };
    NoisyFunction noisy =
        (x, random) ->
            mean.applyAsDouble(x) + Draws.normal(random) + 0.1 * Draws.ownNormal(x, random);
    return BuiltInProblem.of(
            "rotated-quadratic",
            Problem.noisy(noisy, BuiltInProblem.reals(DIMENSION, -5, 5)),
            10_000,
            IntStream.range(0, DIMENSION).mapToDouble(i -> i % 3 == 0 ? 3 : -3).toArray(),
            BuiltInProblem.all(DIMENSION, 1))
        .withMean(mean);
  }

  /** The first variable is multiplied by a normal factor with mean 1. */
  static TestProblem rosenbrock() {
    NoisyFunction noisy =
        (x, random) -> {
          double first = x[0] * (1 + JITTER * Draws.normal(random));
          return 100 * square(x[1] - first * first) + square(first - 1);
        };
    double second = 1 + square(JITTER);
    double fourth = 1 + 6 * square(JITTER) + 3 * square(square(JITTER));
    return BuiltInProblem.of(
            "rosenbrock",
            Problem.noisy(noisy, BuiltInProblem.reals(2, -2, 2)),
            3_000,
            new double[] {-1.2, 1},
            0.416199,
            0.174953)
        .withMean(
            x ->
                100
                        * (square(x[1])
                            - 2 * x[1] * square(x[0]) * second
                            + square(square(x[0])) * fourth)
                    + square(x[0]) * second
                    - 2 * x[0]
                    + 1);
  }

  /** Its noise grows with the distance from the optimum. */
  static TestProblem skewedQuartic() {
    ToDoubleFunction<double[]> mean =
        x ->
            IntStream.range(0, DIMENSION)
                .mapToDouble(i -> StatUtils.sum(x, i, DIMENSION - i) / DIMENSION)
                .map(y -> square(y) * (1 + 0.1 * y + 0.01 * square(y)))
                .sum();
    NoisyFunction noisy =
        (x, random) ->
            mean.applyAsDouble(x)
                + 0.1
                    * (Draws.normal(random)
                        + DoubleStream.of(x).map(value -> value * Draws.normal(random)).sum());
    return BuiltInProblem.of(
            "skewed-quartic",
            Problem.noisy(noisy, BuiltInProblem.reals(DIMENSION, -5, 5)),
            10_000,
            BuiltInProblem.all(DIMENSION, 1),
            BuiltInProblem.all(DIMENSION, 0))
        .withMean(mean);
  }

  /**
   * Minus the log-likelihood of one pair: y2 is gamma with shape 5, and y1 gamma with shape 2 y2.
   */
  static TestProblem gammaLikelihood() {
    NoisyFunction noisy =
        (x, random) -> {
          double second = DoubleStream.generate(() -> Draws.exponential(random)).limit(5).sum();
          double first = Draws.gamma(2 * second, random);
          return first
              + second
              - (x[0] * second - 1) * StrictMath.log(first)
              - (x[1] - 1) * StrictMath.log(second)
              + Gamma.logGamma(x[0] * second)
              + Gamma.logGamma(x[1]);
        };
    return BuiltInProblem.of(
        "gamma-likelihood",
        Problem.noisy(noisy, BuiltInProblem.reals(2, 0.1, 10)),
        1_000,
        new double[] {1, 1},
        2,
        5);
  }

  /** It has 25 local optima, which get deeper toward one corner. */
  static TestProblem manyPeaks() {
    ToDoubleFunction<double[]> mean =
        x ->
            -DoubleStream.of(x)
                .map(
                    value ->
                        StrictMath.pow(StrictMath.sin(0.05 * Math.PI * value), 6)
                            / StrictMath.pow(2, 2 * square((value - 10) / 80)))
                .sum();
    NoisyFunction noisy = (x, random) -> mean.applyAsDouble(x) + 0.3 * Draws.ownNormal(x, random);
    return BuiltInProblem.of(
            "many-peaks",
            Problem.noisy(noisy, Variable.integer("x1", 0, 100), Variable.integer("x2", 0, 100)),
            10_000,
            new double[] {80, 80},
            10,
            10)
        .withMean(mean);
  }

  /** An orthogonal matrix that mixes every variable with every other. */
  private static RealMatrix cosineTransform() {
    RealMatrix matrix = MatrixUtils.createRealMatrix(DIMENSION, DIMENSION);
    for (int i = 0; i < DIMENSION; i++) {
      for (int j = 0; j < DIMENSION; j++)
        matrix.setEntry(
            i,
            j,
            Math.sqrt(2.0 / DIMENSION)
                * StrictMath.cos(Math.PI * (i + 0.5) * (j + 0.5) / DIMENSION));
    }
    return matrix;
  }

  private static double square(double value) {
    return value * value;
  }
}
