package org.psishop.optimizer.methods;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psishop.optimizer.Method;
import org.psishop.optimizer.Optimizer;
import org.psishop.optimizer.Problem;
import org.psishop.optimizer.SearchResult;
import org.psishop.optimizer.Variable;
import org.psishop.optimizer.problems.TestProblem;
import org.psishop.optimizer.problems.TestProblems;

/** Checks the methods on shapes that defeat a search along the axes, or one that only narrows. */
class HardShapesTest {
  private static final TestProblem VALLEY = TestProblems.named("rotated-quadratic").orElseThrow();

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void psiFollowsARotatedIllConditionedValley(long seed) {
    assertThat(shareLeftInTheValley(Methods.psi(), VALLEY.budget(), seed)).isLessThan(1e-4);
  }

  @ParameterizedTest
  @ValueSource(longs = {300, 1_000, 10_000})
  void sensitivityEndsBetterThanItsStartInThatValley(long budget) {
    for (long seed = 1; seed <= 5; seed++)
      assertThat(shareLeftInTheValley(Methods.sensitivity(), budget, seed))
          .as("seed " + seed)
          .isLessThan(1);
  }

  /** The optimum lies 70 times as far off as the start is said to be. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void psiReachesADistantOptimumFromANarrowStart(long seed) {
    assertThat(shareLeftInABowl(5, 0.01, 5_000, seed)).isLessThan(0.01);
  }

  @Test
  void psiCopesWithAThousandVariables() {
    assertThat(shareLeftInABowl(1_000, 0.2, 10_000, 1)).isLessThan(0.5);
  }

  private static double shareLeftInTheValley(Method method, long budget, long seed) {
    return shareLeft(
        Optimizer.using(method).budget(budget).seed(seed).search(VALLEY.problem()),
        x -> VALLEY.expectedValue(x).orElseThrow());
  }

  /**
   * Each variable starts at 1 and is best at 8, of 0 to 10. The noise moves the optimum, so common
   * random numbers do not cancel it.
   */
  private static double shareLeftInABowl(int dimension, double spread, long budget, long seed) {
    Problem problem =
        Problem.noisy(
                (x, random) -> squaredDistance(x, 8 + random.nextDouble(-0.5, 0.5)),
                IntStream.range(0, dimension)
                    .mapToObj(i -> Variable.real("x" + i, 0, 10))
                    .toArray(Variable[]::new))
            .startingAt(DoubleStream.generate(() -> 1).limit(dimension).toArray(), spread);
    return shareLeft(
        Optimizer.using(Methods.psi()).budget(budget).seed(seed).search(problem),
        x -> squaredDistance(x, 8));
  }

  private static double squaredDistance(double[] point, double centre) {
    double sum = 0;
    for (double value : point) sum += (value - centre) * (value - centre);
    return sum;
  }

  private static double shareLeft(SearchResult result, ToDoubleFunction<double[]> gap) {
    return gap.applyAsDouble(result.best().point())
        / gap.applyAsDouble(result.progress().get(0).point());
  }
}
