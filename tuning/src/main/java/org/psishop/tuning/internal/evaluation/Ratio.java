package org.psishop.tuning.internal.evaluation;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.psishop.optimizer.Estimate;
import org.psishop.tuning.internal.result.Interval;

/**
 * One sum over replications divided by another, as every mean cost and every share is. It keeps the
 * terms of both, by replication or by batch of them, and so knows its own noise.
 */
public final class Ratio {
  private final double[] above;
  private final double[] below;

  Ratio(double[] above, double[] below) {
    this.above = above;
    this.below = below;
  }

  static Ratio meanOf(double[] values) {
    double[] ones = new double[values.length];
    Arrays.fill(ones, 1);
    return new Ratio(values, ones);
  }

  /** For a ratio on the same replications, which has the same denominator. */
  public Ratio minus(Ratio other) {
    return new Ratio(MathArrays.ebeSubtract(above, other.above), below);
  }

  /** For a ratio on the same replications, which has the same denominator. */
  Ratio asShareOf(Ratio other) {
    return new Ratio(above, other.above);
  }

  /** Not a number if the denominator is 0, as for the on-time share of a product with no orders. */
  public double value() {
    double denominator = StatUtils.sum(below);
    return denominator == 0 ? Double.NaN : StatUtils.sum(above) / denominator;
  }

  /** The variance of {@link #value} over reruns with other luck, by the delta method. */
  double variance() {
    double value = value();
    double meanBelow = StatUtils.mean(below);
    double[] residuals = new double[above.length];
    Arrays.setAll(residuals, i -> (above[i] - value * below[i]) / meanBelow);
    return StatUtils.variance(residuals) / residuals.length;
  }

  public Interval interval() {
    return Interval.of(Estimate.ofRatio(above, below));
  }
}
