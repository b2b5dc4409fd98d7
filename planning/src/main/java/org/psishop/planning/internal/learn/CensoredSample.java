package org.psishop.planning.internal.learn;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Fills in values that are only known to lie between two bounds, from Turnbull's estimate of their
 * distribution.
 */
final class CensoredSample {
  private static final int ROUNDS = 60;
  private static final double GOLDEN_RATIO = 0.6180339887498949;

  private CensoredSample() {}

  /**
   * The likeliest distribution puts all its weight on lower bounds. Each value is drawn from it,
   * within its own bounds.
   */
  static double[] impute(double[] low, double[] high) {
    double[] support = DoubleStream.of(low).sorted().distinct().toArray();
    int[] first =
        DoubleStream.of(low).mapToInt(value -> Arrays.binarySearch(support, value)).toArray();
    int[] end =
        DoubleStream.of(high)
            .mapToInt(value -> Math.abs(Arrays.binarySearch(support, value) + 1))
            .toArray();
    double[] cumulative = new double[support.length + 1];
    Arrays.setAll(cumulative, point -> (double) point / support.length);
    for (int round = 0; round < ROUNDS && support.length > 1; round++)
      cumulative = improved(cumulative, first, end);
    double[] values = new double[low.length];
    for (int i = 0; i < values.length; i++) {
      double share = (0.5 + i * GOLDEN_RATIO) % 1;
      double target = cumulative[first[i]] + share * (cumulative[end[i]] - cumulative[first[i]]);
      int point = Math.abs(Arrays.binarySearch(cumulative, first[i], end[i], target) + 1) - 1;
      values[i] = support[Math.max(first[i], point)];
    }
    return values;
  }

  /**
   * One step of expectation and maximization: each value spreads its weight over the points within
   * its bounds.
   */
  private static double[] improved(double[] cumulative, int[] first, int[] end) {
    double[] changes = new double[cumulative.length];
    for (int i = 0; i < first.length; i++) {
      double weight = 1 / Math.max(1e-12, cumulative[end[i]] - cumulative[first[i]]);
      changes[first[i]] += weight;
      changes[end[i]] -= weight;
    }
    double[] next = new double[cumulative.length];
    double factor = 0;
    for (int point = 1; point < next.length; point++) {
      factor += changes[point - 1];
      next[point] =
          next[point - 1]
              + (cumulative[point] - cumulative[point - 1]) * Math.max(0, factor) / first.length;
    }
    return next;
  }
}
