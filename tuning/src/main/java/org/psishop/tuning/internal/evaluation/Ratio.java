package org.psishop.tuning.internal.evaluation;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.psishop.optimizer.Estimate;
import org.psishop.tuning.internal.result.Interval;

/**
 * Estimates a ratio of two sums over replications, such as a mean cost or an on-time share. It
 * keeps the terms of both, by replication or by batch of them, to estimate its variance.
 */
public final class Ratio {
  private final double[] numerators;
  private final double[] denominators;

  Ratio(double[] numerators, double[] denominators) {
    this.numerators = numerators;
    this.denominators = denominators;
  }

  static Ratio meanOf(double[] values) {
    double[] ones = new double[values.length];
    Arrays.fill(ones, 1);
    return new Ratio(values, ones);
  }

  /** For a ratio on the same replications, which has the same denominator. */
  public Ratio minus(Ratio other) {
    return new Ratio(MathArrays.ebeSubtract(numerators, other.numerators), denominators);
  }

  /** For a ratio on the same replications, which has the same denominator. */
  Ratio asShareOf(Ratio other) {
    return new Ratio(numerators, other.numerators);
  }

  /** Not a number if the denominator is 0, as for the on-time share of a product with no orders. */
  public double value() {
    double denominator = StatUtils.sum(denominators);
    return denominator == 0 ? Double.NaN : StatUtils.sum(numerators) / denominator;
  }

  /** The variance of {@link #value} over independent reruns, by the delta method. */
  double variance() {
    double value = value();
    double meanDenominator = StatUtils.mean(denominators);
    double[] residuals = new double[numerators.length];
    Arrays.setAll(residuals, i -> (numerators[i] - value * denominators[i]) / meanDenominator);
    return StatUtils.variance(residuals) / residuals.length;
  }

  public Interval interval() {
    return Interval.of(Estimate.ofRatio(numerators, denominators));
  }
}
