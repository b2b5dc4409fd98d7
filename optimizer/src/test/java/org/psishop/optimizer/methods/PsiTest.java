package org.psishop.optimizer.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.psishop.optimizer.Method;
import org.psishop.optimizer.Objective;
import org.psishop.optimizer.Optimizer;
import org.psishop.optimizer.Problem;
import org.psishop.optimizer.TestFunction;
import org.psishop.optimizer.Variable;

class PsiTest {
  @ParameterizedTest
  @EnumSource(TestFunction.class)
  void psiReachesTheOptimumOfEachTestFunction(TestFunction function) {
    long hits =
        LongStream.rangeClosed(1, 20)
            .mapToDouble(
                seed ->
                    Optimizer.using(Methods.psi())
                        .budget(20_000)
                        .seed(seed)
                        .minimize(function.problem())
                        .value()
                        .mean())
            .filter(value -> Math.abs(value - function.optimum()) <= 1e-4)
            .count();
    assertThat(hits).isGreaterThanOrEqualTo(19);
  }

  @ParameterizedTest
  @CsvSource({
    "F3, 0.50047, 0.49951, 1.00009",
    "F4, 0.833333333, 0, -2",
    "F7, 5.623802, 0.499857, -40.964149"
  })
  void theCorrectedFunctionsGiveThePapersValues(
      TestFunction function, double x1, double x2, double value) {
    assertThat(function.value(x1, x2)).isCloseTo(value, within(1e-5));
  }

  /** The level set of |x - 3| at ξ is an interval of length 2ξ around 3, until it meets a bound. */
  @ParameterizedTest
  @EnumSource(PsiClassic.Weights.class)
  void theClassicForecastFindsTheTipOfAWedge(PsiClassic.Weights weights) {
    List<PsiIteration> seen = new ArrayList<>();
    Method method =
        PsiClassic.defaults()
            .points(100)
            .samples(20_000)
            .levels(20)
            .degree(1)
            .weights(weights)
            .localSearch(false)
            .iterations(1)
            .observedBy(seen::add);
    Optimizer.using(method)
        .budget(30_000)
        .search(Problem.of(x -> 10 + Math.abs(x[0] - 3), Variable.real("x", 1, 5)));
    assertThat(seen)
        .singleElement()
        .satisfies(
            iteration -> {
              assertThat(iteration.levels())
                  .hasSize(20)
                  .allSatisfy(
                      level ->
                          assertThat(level.measure())
                              .isCloseTo((level.level() - 10) / 2, within(0.02)));
              assertThat(iteration.forecastLevel()).isCloseTo(10, within(0.03));
              assertThat(iteration.forecast().get(0)).isCloseTo(3, within(0.03));
            });
  }

  /** The measure ξ² + 2ξ - 0.21, cut off at 0, has its other zero at -2.1. */
  @Test
  void aFitThatIsNegativeAtTheLowestLevelForecastsAboveIt() {
    List<Scored> sample =
        Stream.concat(
                Stream.of(0.0),
                IntStream.rangeClosed(1, 2_790).mapToObj(i -> Math.sqrt(1.21 + i / 1000.0) - 1))
            .map(value -> new Scored(new double[] {value}, value))
            .toList();
    PsiCurves curves = PsiCurves.fit(LevelSets.spanning(sample, 50), 2, PsiClassic.Weights.UNIFORM);
    assertThat(curves.describe(sample.get(0), sample.get(0)).forecastLevel())
        .isCloseTo(0.1, within(0.03));
  }

  @Test
  void levelsEndAtZeroWhereValuesChangeSign() {
    List<Scored> trials =
        DoubleStream.of(-4, -1, 9)
            .mapToObj(value -> new Scored(new double[] {value}, value))
            .toList();
    assertThat(LevelSets.spanning(trials, 2).levels())
        .containsExactly(
            new PsiIteration.Level(-2, 1 / 3.0, List.of(-4.0)),
            new PsiIteration.Level(0, 2 / 3.0, List.of(-2.5)));
  }

  @Test
  void sweepsDescendAndOnlyShrinkAnAxisOnWhichSomethingIsBetter() {
    Problem problem =
        Problem.of(
            x -> Math.abs(x[0] - 6) + Math.abs(x[1] - 2),
            Variable.integer("a", 0, 20),
            Variable.integer("b", 0, 20));
    Sweeps sweeps =
        new Sweeps(
            Domain.of(problem),
            0,
            points ->
                points.stream()
                    .map(x -> new Scored(x, Math.abs(x[0] - 6) + Math.abs(x[1] - 2)))
                    .toList());
    Scored centre = new Scored(new double[] {3, 2}, 3);
    assertThat(sweeps.reducedAround(centre).box())
        .containsExactly(Variable.integer("a", 3, 7), Variable.integer("b", 0, 20));
    assertThat(sweeps.descendFrom(centre).point).containsExactly(6, 2);
  }

  @Test
  void theReductionGivesTheDomainOfThePapersWorkedExample() {
    Function<double[], Scored> scored = x -> new Scored(x, TestFunction.F6.value(x[0], x[1]));
    Sweeps sweeps =
        new Sweeps(
            Domain.of(TestFunction.F6.problem()),
            0,
            points -> points.stream().map(scored).toList());
    double[] bounds =
        sweeps.reducedAround(scored.apply(new double[] {-0.027395, -0.140744})).box().stream()
            .flatMapToDouble(axis -> DoubleStream.of(axis.min(), axis.max()))
            .toArray();
    assertThat(bounds)
        .containsExactly(new double[] {-0.027395, 0.002604, -0.140744, 0.00425}, within(1e-5));
  }

  @Test
  void psiTunesHundredsOfNoisyVariables() {
    int size = 300;
    Objective objective =
        key ->
            (x, parts) -> {
              SplittableRandom random = new SplittableRandom(key);
              Arrays.setAll(parts, i -> Math.pow(x[i] - 0.3 + random.nextDouble(-0.2, 0.2), 2));
              return DoubleStream.of(parts).sum();
            };
    Problem problem =
        Problem.simulated(objective, Collections.nCopies(size, Variable.real("x", 0, 1)))
            .inParts(IntStream.range(0, size).toArray());
    double[] found = Optimizer.using(Methods.psi()).budget(6_000).search(problem).best().point();
    assertThat(DoubleStream.of(found).map(x -> Math.abs(x - 0.3)).average().orElseThrow())
        .isLessThan(0.04);
  }
}
