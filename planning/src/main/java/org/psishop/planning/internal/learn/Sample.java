package org.psishop.planning.internal.learn;

import java.util.stream.DoubleStream;

/** Holds sorted numbers. The mean and quantiles of none are 0. */
final class Sample {
  private final double[] sorted;

  private Sample(double[] sorted) {
    this.sorted = sorted;
  }

  static Sample of(DoubleStream values) {
    return new Sample(values.sorted().toArray());
  }

  int size() {
    return sorted.length;
  }

  double mean() {
    return DoubleStream.of(sorted).average().orElse(0);
  }

  double median() {
    return quantile(0.5);
  }

  double quantile(double share) {
    if (sorted.length == 0) return 0;
    double position = share * (sorted.length - 1);
    int below = (int) position;
    return sorted[below]
        + (position - below) * (sorted[Math.min(sorted.length - 1, below + 1)] - sorted[below]);
  }

  int countUpTo(double value) {
    int low = 0;
    for (int high = sorted.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] <= value) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  double shareAbove(double value) {
    return sorted.length == 0 ? 0 : 1 - (double) countUpTo(value) / sorted.length;
  }
}
