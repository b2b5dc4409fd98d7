package org.psishop.research.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.psishop.tuning.internal.result.Interval;

/**
 * Measures costs on a scale where the start is 1 and the best is 0, so that scenarios of any size
 * and sign can be pooled. A cost is set against the best on the same run's replications, and
 * divided by the start's mean gap over all runs, which is steadier than one run's.
 */
final class StartGap {
  private final List<RunResult> runs;
  private final long budget;
  private final double[] best;
  private final double[] gaps;
  private final double meanGap;

  private StartGap(List<RunResult> runs, long budget) {
    this.runs = runs;
    this.budget = budget;
    best = runs.stream().mapToDouble(StartGap::bestOf).toArray();
    gaps = MathArrays.ebeSubtract(runs.stream().mapToDouble(RunResult::startCost).toArray(), best);
    meanGap = StatUtils.mean(gaps);
  }

  /** Null if the start is no worse than the best, so that there is no gap to close. */
  static @Nullable StartGap of(List<RunResult> runs, long budget) {
    StartGap gap = new StartGap(runs, budget);
    return gap.meanGap > 0 ? gap : null;
  }

  int runs() {
    return runs.size();
  }

  /** The share of the gap that a cost in this run leaves. */
  double left(int run, double cost) {
    return (cost - best[run]) / meanGap;
  }

  Interval left(double[] costByRun) {
    return shareOf(MathArrays.ebeSubtract(costByRun, best));
  }

  Interval shareOf(double[] differenceByRun) {
    return RunIntervals.ofRatio(differenceByRun, gaps);
  }

  /**
   * The area under one run's progress curve: 1 for staying at the start, 0 for the best at once.
   */
  double area(int run, int method) {
    return left(run, meanCostOverBudget(run, method));
  }

  Interval area(int method) {
    return left(
        IntStream.range(0, runs.size())
            .mapToDouble(run -> meanCostOverBudget(run, method))
            .toArray());
  }

  /** The share of the budget at which a run first left no more than the threshold, or infinity. */
  double solvedAt(int run, int method, double threshold) {
    return curve(run, method).stream()
        .filter(point -> left(run, point.cost()) <= threshold)
        .mapToDouble(point -> (double) point.replications() / budget)
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Each recommendation stands until the next is recorded. */
  private double meanCostOverBudget(int run, int method) {
    List<RunResult.Point> curve = curve(run, method);
    double sum = 0;
    for (int i = 0; i < curve.size(); i++) {
      long until = i + 1 < curve.size() ? curve.get(i + 1).replications() : budget;
      sum += curve.get(i).cost() * (double) (until - curve.get(i).replications());
    }
    return sum / (double) budget;
  }

  private List<RunResult.Point> curve(int run, int method) {
    return runs.get(run).methods().get(method).curve();
  }

  /** The best known, or else the best that any method recommended in this run. */
  private static double bestOf(RunResult run) {
    Double known = run.bestKnown();
    if (known != null) return known;
    return run.methods().stream()
        .flatMap(method -> method.curve().stream())
        .mapToDouble(RunResult.Point::cost)
        .min()
        .orElseThrow();
  }
}
