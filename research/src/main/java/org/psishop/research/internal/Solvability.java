package org.psishop.research.internal;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Holds the solvability profiles at one threshold: for each method, the share of pairs of scenario
 * and run that have left no more than that share of the start's gap, against the share of the
 * budget.
 */
public record Solvability(double threshold, int pairs, List<Profile> methods) {
  /** The shares of the budget at which a search records its recommendation. */
  private static final List<Double> BUDGET_SHARES =
      List.of(0.0, 0.02, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0);

  public record Profile(String method, List<Point> curve) {
    double solvedBy(double budgetShare) {
      return curve.stream()
          .filter(point -> point.budgetShare <= budgetShare)
          .mapToDouble(Point::solved)
          .max()
          .orElseThrow();
    }
  }

  public record Point(double budgetShare, double solved) {}

  static Solvability of(List<String> methods, List<StartGap> scenarios, double threshold) {
    return new Solvability(
        threshold,
        scenarios.stream().mapToInt(StartGap::runs).sum(),
        IntStream.range(0, methods.size())
            .mapToObj(m -> new Profile(methods.get(m), curve(scenarios, m, threshold)))
            .toList());
  }

  private static List<Point> curve(List<StartGap> scenarios, int method, double threshold) {
    double[] solvedAt =
        scenarios.stream()
            .flatMapToDouble(
                gap ->
                    IntStream.range(0, gap.runs())
                        .mapToDouble(run -> gap.solvedAt(run, method, threshold)))
            .toArray();
    return BUDGET_SHARES.stream()
        .map(
            share ->
                new Point(
                    share,
                    (double) DoubleStream.of(solvedAt).filter(at -> at <= share).count()
                        / solvedAt.length))
        .toList();
  }
}
