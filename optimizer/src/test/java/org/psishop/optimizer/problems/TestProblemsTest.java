package org.psishop.optimizer.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psishop.optimizer.Estimate;
import org.psishop.optimizer.Optimizer;
import org.psishop.optimizer.Variable;
import org.psishop.optimizer.methods.Methods;

class TestProblemsTest {
  private static final int REPLICATIONS = 1_000;

  static Stream<Named<TestProblem>> builtIn() {
    return TestProblems.all().stream()
        .filter(BuiltInProblem.class::isInstance)
        .map(test -> Named.of(test.name(), test));
  }

  static Stream<Named<TestProblem>> withAFormula() {
    return builtIn()
        .filter(named -> named.getPayload().expectedValue(best(named.getPayload())).isPresent());
  }

  @Test
  void eachIsFoundByANameOfItsOwn() {
    assertThat(builtIn().map(Named::getName)).hasSize(12).doesNotHaveDuplicates();
    assertThat(TestProblems.named("Flow-Line")).map(TestProblem::name).contains("flow-line");
    assertThat(TestProblems.named("example-1")).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("withAFormula")
  void theFormulaAgreesWithSimulation(TestProblem test) {
    for (double[] point : List.of(best(test), start(test), halfway(test))) {
      Estimate simulated =
          Optimizer.using(Methods.psi()).validation(10_000).measure(test.problem(), point);
      assertThat(test.expectedValue(point).orElseThrow())
          .isCloseTo(simulated.mean(), within(2 * simulated.halfWidth() + 1e-9));
    }
  }

  @ParameterizedTest
  @MethodSource("builtIn")
  void theBestKnownPointIsFeasibleAndBeatsTheStart(TestProblem test) {
    assertThat(test.problem().isFeasible(best(test))).isTrue();
    assertThat(
            Estimate.ofDifference(values(test, start(test)), values(test, best(test)))
                .surelyAbove(0))
        .isTrue();
  }

  /** Twice the half width keeps hundreds of neighbours from raising a false alarm. */
  @ParameterizedTest
  @MethodSource("builtIn")
  void noNeighbourBeatsTheBestKnownPoint(TestProblem test) {
    double[] atBest = values(test, best(test));
    assertThat(neighbours(test))
        .isNotEmpty()
        .allSatisfy(
            neighbour -> {
              Estimate excess = Estimate.ofDifference(values(test, neighbour), atBest);
              assertThat(excess.mean())
                  .as(Arrays.toString(neighbour))
                  .isGreaterThan(-2 * excess.halfWidth() - 1e-9);
            });
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 1, 2.5, 10})
  void aGammaVariablesMeanAndVarianceAreItsShape(double shape) {
    SplittableRandom random = new SplittableRandom(1);
    double[] drawn =
        DoubleStream.generate(() -> Draws.gamma(shape, random)).limit(100_000).toArray();
    assertThat(StatUtils.mean(drawn)).isCloseTo(shape, within(0.02 * shape));
    assertThat(StatUtils.variance(drawn)).isCloseTo(shape, within(0.05 * shape));
  }

  @Test
  void aPoissonVariablesMeanAndVarianceAreEqual() {
    SplittableRandom random = new SplittableRandom(1);
    double[] drawn =
        DoubleStream.generate(() -> Draws.poisson(25, random)).limit(100_000).toArray();
    assertThat(StatUtils.mean(drawn)).isCloseTo(25, within(0.1));
    assertThat(StatUtils.variance(drawn)).isCloseTo(25, within(0.5));
  }

  /** A step in one variable, or steps in two that cancel, which keeps to a limit on their sum. */
  private static List<double[]> neighbours(TestProblem test) {
    List<double[]> points = new ArrayList<>();
    int dimension = test.problem().dimension();
    for (int up = -1; up < dimension; up++) {
      for (int down = -1; down < dimension; down++) {
        double[] point = best(test);
        if (up >= 0) point[up] += step(test.problem().variables().get(up));
        if (down >= 0) point[down] -= step(test.problem().variables().get(down));
        if (up != down && test.problem().isFeasible(point)) points.add(point);
      }
    }
    return points;
  }

  private static double step(Variable variable) {
    return variable.integer() ? 1 : (variable.max() - variable.min()) / 64;
  }

  /** By formula, or else on common random numbers. */
  private static double[] values(TestProblem test, double[] point) {
    OptionalDouble exact = test.expectedValue(point);
    if (exact.isPresent()) return new double[] {exact.getAsDouble(), exact.getAsDouble()};
    int batches = 20;
    return IntStream.range(0, batches)
        .mapToDouble(
            seed ->
                Optimizer.using(Methods.psi())
                    .seed(seed)
                    .validation(REPLICATIONS / batches)
                    .measure(test.problem(), point)
                    .mean())
        .toArray();
  }

  private static double[] best(TestProblem test) {
    return test.bestKnown().orElseThrow();
  }

  private static double[] start(TestProblem test) {
    return Optimizer.using(Methods.named("random"))
        .budget(1)
        .search(test.problem())
        .progress()
        .get(0)
        .point();
  }

  private static double[] halfway(TestProblem test) {
    double[] start = start(test);
    return IntStream.range(0, start.length)
        .mapToDouble(i -> test.problem().variables().get(i).nearest((start[i] + best(test)[i]) / 2))
        .toArray();
  }
}
