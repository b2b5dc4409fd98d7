package org.psishop.optimizer.problems;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/** Provides the built-in test problems, and those that others add through {@link ServiceLoader}. */
public final class TestProblems {
  private TestProblems() {}

  /** The built-in problems, then those on the class path. */
  public static List<TestProblem> all() {
    return Stream.concat(
            Stream.of(
                Inventories.continuous(),
                Inventories.discrete(),
                Newsvendors.single(),
                Networks.activities(),
                Valleys.rotatedQuadratic(),
                Valleys.rosenbrock(),
                Newsvendors.withBudget(),
                Networks.queue(),
                Networks.flowLine(),
                Valleys.skewedQuartic(),
                Valleys.gammaLikelihood(),
                Valleys.manyPeaks()),
            ServiceLoader.load(TestProblem.class).stream().map(ServiceLoader.Provider::get))
        .toList();
  }

  /** The problem with this name, in any case. */
  public static Optional<TestProblem> named(String name) {
    return all().stream().filter(problem -> problem.name().equalsIgnoreCase(name)).findFirst();
  }
}
