package org.psishop.research.internal;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psishop.tuning.internal.result.PolicyValues;
import org.psishop.tuning.internal.result.Setup;

/**
 * Holds one run of every method. All their recommendations are scored on the same fresh
 * replications, and each run has its own, so an interval over runs covers the randomness of both
 * the search and the scoring.
 *
 * @param version of the program that made the run
 * @param setup null for a test problem
 * @param replications on which it was scored, or 0 if a formula gave the costs
 * @param bestKnown the cost of the best known parameters on those replications, if there are any
 * @param start the cost of the start on those replications, which release 1 did not store
 */
public record RunResult(
    Experiment.Task task,
    String version,
    @Nullable Setup setup,
    int replications,
    @Nullable Double bestKnown,
    @Nullable Double start,
    List<OfMethod> methods,
    @Nullable LevelCurves levelSets) {
  /** The only release whose run files name no version. */
  static final String FIRST_RELEASE = "1.0.0";

  /**
   * Holds one method's result.
   *
   * @param bookCost the cost on the one order book that the method was given, if it had only one
   * @param found a shop's settings
   * @param point a test problem's variables
   */
  public record OfMethod(
      String method,
      long used,
      double cost,
      @Nullable Double bookCost,
      List<Point> curve,
      @Nullable PolicyValues found,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<Double> point) {}

  public record Point(long replications, double cost) {}

  public RunResult {
    version = requireNonNullElse(version, FIRST_RELEASE);
  }

  /** Where the start's cost was not stored, it is that of the first recommendation. */
  double startCost() {
    return start != null ? start : methods.get(0).curve.get(0).cost;
  }
}
