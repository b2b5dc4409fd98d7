package org.psishop.tuning.internal.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.psishop.optimizer.Estimate;
import org.psishop.text.internal.Formats;

/**
 * Holds a mean and the half-width of its 95% confidence interval, which is null for a single
 * observation.
 *
 * @param from the lower end, if the interval is asymmetric. The half width is then its longer side.
 * @param to the upper end, likewise
 */
public record Interval(
    double mean,
    @Nullable Double halfWidth,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double from,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double to) {
  public Interval(double mean, @Nullable Double halfWidth) {
    this(mean, halfWidth, null, null);
  }

  public static Interval lopsided(double from, double mean, double to) {
    return new Interval(mean, Math.max(mean - from, to - mean), from, to);
  }

  /** As wide each way as its longer side. */
  public Interval symmetric() {
    return new Interval(mean, halfWidth);
  }

  /** With a lower end that is known from elsewhere. */
  public Interval startingAt(double least) {
    return lopsided(Math.min(least, mean), mean, high());
  }

  public Interval within(double min, double max) {
    DoubleUnaryOperator clamp = value -> Math.max(min, Math.min(max, value));
    return from == null || to == null
        ? new Interval(clamp.applyAsDouble(mean), halfWidth)
        : lopsided(clamp.applyAsDouble(from), clamp.applyAsDouble(mean), clamp.applyAsDouble(to));
  }

  public static Interval of(Estimate estimate) {
    return new Interval(estimate.mean(), estimate.halfWidth());
  }

  public static Interval of(double... values) {
    return of(Estimate.of(values));
  }

  public Estimate estimate(int observations) {
    return new Estimate(mean, halfWidth, observations);
  }

  public double low() {
    return halfWidth == null ? mean : mean - halfWidth;
  }

  public double high() {
    return halfWidth == null ? mean : mean + halfWidth;
  }

  /** Never true without an interval. */
  public boolean surelyAbove(double value) {
    return halfWidth != null && low() > value;
  }

  /** Never true without an interval. */
  public boolean surelyBelow(double value) {
    return halfWidth != null && high() < value;
  }

  public Interval times(double factor) {
    if (from != null && to != null)
      return lopsided(
          Math.min(from * factor, to * factor),
          mean * factor,
          Math.max(from * factor, to * factor));
    return new Interval(mean * factor, halfWidth == null ? null : halfWidth * Math.abs(factor));
  }

  public String text(int decimals) {
    return from == null || to == null
        ? Formats.interval(mean, halfWidth, decimals)
        : Formats.fixed(mean, decimals)
            + " ("
            + Formats.fixed(from, decimals)
            + " to "
            + Formats.fixed(to, decimals)
            + ")";
  }

  public String percent(int decimals) {
    if (from != null && to != null)
      return Formats.fixed(100 * mean, decimals)
          + "% ("
          + Formats.fixed(100 * from, decimals)
          + " to "
          + Formats.fixed(100 * to, decimals)
          + ")";
    return Formats.interval(100 * mean, halfWidth == null ? null : 100 * halfWidth, decimals) + "%";
  }
}
