package org.psishop.research.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psishop.tuning.internal.result.PolicyValues;
import org.psishop.tuning.internal.result.Setup;

/**
 * Holds one run of every method. All their recommendations are scored on the same fresh
 * replications, and each run has its own, so an interval over runs covers the randomness of both
 * the search and the scoring.
 *
 * @param bestKnown the cost of the best known parameters on those replications, if there are any
 */
public record RunResult(
    Experiment.Task task,
    Setup setup,
    int replications,
    @Nullable Double bestKnown,
    List<OfMethod> methods,
    @Nullable LevelCurves levelSets) {
  /**
   * Holds one method's result. {@code bookCost} is the cost on the one order book that the method
   * was given, if it had only one.
   */
  public record OfMethod(
      String method,
      long used,
      double cost,
      @Nullable Double bookCost,
      List<Point> curve,
      PolicyValues found) {}

  public record Point(long replications, double cost) {}
}
