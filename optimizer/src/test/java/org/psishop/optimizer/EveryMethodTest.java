package org.psishop.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.psishop.optimizer.methods.Methods;

/** What the optimizer promises, whichever method it runs. */
class EveryMethodTest {
  private static final Variable X = Variable.real("x", -5, 5);
  private static final Variable N = Variable.integer("n", 0, 20);

  static Stream<Arguments> methods() {
    return Methods.all().stream()
        .flatMap(
            method ->
                Stream.of(false, true)
                    .map(noisy -> Arguments.of(Named.of(method.name(), method), noisy)));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void findsAConstrainedMixedOptimumWithinItsBudget(Method method, boolean noisy) {
    AtomicInteger calls = new AtomicInteger();
    Problem problem =
        problem(
                noisy,
                x -> {
                  calls.incrementAndGet();
                  assertThat(x[0]).isLessThanOrEqualTo(1);
                  return bowl(x);
                },
                X,
                N)
            .subjectTo(x -> x[0] - 1);
    Recommendation best = Optimizer.using(method).budget(5_000).search(problem).best();
    assertThat(bowl(best.point())).isBetween(1.0, 3.5);
    assertThat(best.evaluations()).isBetween((long) calls.get(), 5_000L);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void givesTheSameResultOnAnyNumberOfThreads(Method method, boolean noisy) {
    Optimizer optimizer = Optimizer.using(method).budget(1_500).seed(7);
    Problem problem = problem(noisy, EveryMethodTest::bowl, X, N);
    assertThat(optimizer.threads(3).minimize(problem)).isEqualTo(optimizer.minimize(problem));
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("psishop"));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void avoidsValuesThatAreNotFinite(Method method, boolean noisy) {
    Problem problem =
        problem(
            noisy,
            x -> x[0] < -3 ? Double.NEGATIVE_INFINITY : x[0] < 0.5 ? Double.NaN : bowl(x),
            X,
            N);
    assertThat(Optimizer.using(method).budget(4_000).minimize(problem).value().mean())
        .isBetween(-1.0, 3.0);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void copesWithAConstantFunctionAndFixedVariables(Method method, boolean noisy) {
    Optimizer optimizer = Optimizer.using(method).budget(500);
    assertThat(
            optimizer
                .minimize(noisy ? Problem.noisy((x, random) -> 3, X, N) : Problem.of(x -> 3, X, N))
                .value()
                .mean())
        .isEqualTo(3);
    assertThat(
            optimizer
                .minimize(
                    problem(
                        noisy,
                        EveryMethodTest::bowl,
                        Variable.real("x", 2, 2),
                        Variable.integer("n", 4, 4)))
                .point())
        .containsExactly(2, 4);
    assertThat(
            optimizer.minimize(
                    problem(noisy, EveryMethodTest::bowl, X, Variable.integer("n", 7, 7)))
                .point()[0])
        .isCloseTo(2, within(1.0));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void findsTheOnlyFeasiblePoint(Method method, boolean noisy) {
    Problem problem =
        problem(noisy, EveryMethodTest::bowl, N, N)
            .subjectTo(x -> Math.abs(x[0] - 3) + Math.abs(x[1] - 18));
    assertThat(Optimizer.using(method).budget(300).minimize(problem).point())
        .containsExactly(3, 18);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aTinyBudgetGivesAFeasiblePoint(Method method, boolean noisy) {
    Problem problem = problem(noisy, EveryMethodTest::bowl, X, N).subjectTo(x -> 1 - x[0]);
    for (long budget : new long[] {1, 2, 3, 11}) {
      Result result = Optimizer.using(method).budget(budget).minimize(problem);
      assertThat(problem.isFeasible(result.point())).isTrue();
      assertThat(result.search().best().evaluations()).isLessThanOrEqualTo(budget);
    }
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aProblemWithNoAnswerSaysWhy(Method method, boolean noisy) {
    Optimizer optimizer = Optimizer.using(method).budget(300).threads(2);
    assertThatThrownBy(() -> optimizer.minimize(problem(noisy, x -> 0, X).subjectTo(x -> 6 - x[0])))
        .isInstanceOf(OptimizationException.class)
        .hasMessageContaining("meets every constraint");
    assertThatThrownBy(() -> optimizer.minimize(problem(noisy, x -> Double.NaN, X)))
        .isInstanceOf(OptimizationException.class)
        .hasMessageContaining("no finite value");
    assertThatThrownBy(
            () ->
                optimizer.minimize(
                    problem(
                        noisy,
                        x -> {
                          throw new IllegalStateException("boom");
                        },
                        X)))
        .isInstanceOf(OptimizationException.class)
        .hasMessageContaining("failed at [")
        .hasRootCauseMessage("boom");
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aMonitorStopsTheSearch(Method method, boolean noisy) {
    SearchResult result =
        Optimizer.using(method)
            .budget(1_000_000)
            .monitor((used, budget) -> used < 100)
            .search(problem(noisy, EveryMethodTest::bowl, X, N));
    assertThat(result.stopped()).isTrue();
    assertThat(result.best().evaluations()).isBetween(100L, 100_000L);
  }

  private static double bowl(double[] x) {
    return (x[0] - 2) * (x[0] - 2) + (x[1] - 7) * (x[1] - 7);
  }

  private static Problem problem(
      boolean noisy, ToDoubleFunction<double[]> mean, Variable... variables) {
    return noisy
        ? Problem.noisy(
            (x, random) -> mean.applyAsDouble(x) + random.nextDouble(-1, 1) * (1 + 0.1 * x[0]),
            variables)
        : Problem.of(mean, variables);
  }
}
