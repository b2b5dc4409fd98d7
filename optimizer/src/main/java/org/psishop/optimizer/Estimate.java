package org.psishop.optimizer;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Holds a mean with its 95% Student's t confidence interval.
 *
 * @param halfWidth null for a single observation
 */
public record Estimate(double mean, @Nullable Double halfWidth, int observations) {
  /** From independent observations. */
  public static Estimate of(double... values) {
    if (values.length == 0) throw new IllegalArgumentException("an estimate needs an observation");
    if (values.length == 1) return new Estimate(values[0], null, 1);
    double t = new TDistribution(null, values.length - 1.0).inverseCumulativeProbability(0.975);
    // The quantile's last bits depend on the platform's math library. Six digits do not.
    double halfWidth =
        Math.rint(t * 1e6) / 1e6 * Math.sqrt(StatUtils.variance(values) / values.length);
    return new Estimate(StatUtils.mean(values), halfWidth, values.length);
  }

  /** The mean of {@code first - second}, for observations made in pairs. */
  public static Estimate ofDifference(double[] first, double[] second) {
    if (first.length != second.length)
      throw new IllegalArgumentException("observations must come in pairs");
    return of(IntStream.range(0, first.length).mapToDouble(i -> first[i] - second[i]).toArray());
  }

  /**
   * The ratio of two paired sums, with an interval by the delta method. It is 0 if the denominator
   * is.
   */
  public static Estimate ofRatio(double[] numerator, double[] denominator) {
    double below = StatUtils.mean(denominator);
    if (below == 0) return of(new double[numerator.length]);
    double ratio = StatUtils.mean(numerator) / below;
    Estimate residual =
        of(
            IntStream.range(0, numerator.length)
                .mapToDouble(i -> (numerator[i] - ratio * denominator[i]) / below)
                .toArray());
    return new Estimate(ratio, residual.halfWidth, numerator.length);
  }

  public Estimate times(double factor) {
    return new Estimate(
        mean * factor, halfWidth == null ? null : Math.abs(factor) * halfWidth, observations);
  }

  /** Whether the whole interval lies above a value. Never true without an interval. */
  public boolean surelyAbove(double value) {
    return halfWidth != null && mean - halfWidth > value;
  }

  /** Whether the whole interval lies below a value. Never true without an interval. */
  public boolean surelyBelow(double value) {
    return halfWidth != null && mean + halfWidth < value;
  }
}
