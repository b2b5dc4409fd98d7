package org.psishop.optimizer.methods;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.apache.commons.math3.stat.StatUtils;

/** Tells whether a cloud keeps moving one way, and lengthens its steps while it does. */
final class Momentum {
  /** The weight of the latest slope. */
  private static final double LATEST = 0.2;

  // For the logarithm of a step's factor: its rise for each unit of agreement, its fall in each
  // round, and its limit.
  private static final double RISE = 0.2;
  private static final double FALL = 0.02;
  private static final double HIGHEST = 1.6;

  /** By axis: the recent slopes, scaled so that noise alone gives a standard normal number. */
  private final double[] path;

  private final double[] meanSquares;
  private final double[] logFactors;
  private double agreement;

  Momentum(int axes) {
    path = new double[axes];
    meanSquares = new double[axes];
    logFactors = new double[axes];
  }

  /**
   * Each axis answers half for itself. One that ran ahead alone would drown the slopes of the
   * others.
   */
  void learn(double[] slopes, IntPredicate isAtABound) {
    double[] agreements = new double[path.length];
    for (int i = 0; i < path.length; i++) {
      meanSquares[i] +=
          (meanSquares[i] == 0 ? 1 : LATEST) * (slopes[i] * slopes[i] - meanSquares[i]);
      double scaled =
          meanSquares[i] == 0 || isAtABound.test(i) ? 0 : slopes[i] / Math.sqrt(meanSquares[i]);
      agreements[i] = path[i] * scaled;
      path[i] = (1 - LATEST) * path[i] + Math.sqrt(LATEST * (2 - LATEST)) * scaled;
    }
    agreement = StatUtils.mean(agreements);
    Arrays.setAll(
        logFactors,
        i ->
            Math.max(
                0,
                Math.min(HIGHEST, logFactors[i] + RISE * (agreements[i] + agreement) / 2 - FALL)));
  }

  /** Around 0 for noise, below it after a step too far, and up to 3 on a steady slope. */
  double agreement() {
    return agreement;
  }

  double stepFactor(int axis) {
    return StrictMath.exp(logFactors[axis]);
  }
}
