package org.psishop.internal.result;

import org.jspecify.annotations.Nullable;
import org.psishop.internal.output.Cells;
import org.psishop.optimizer.Estimate;

/** A mean and half the width of its 95% interval, which is null for a single observation. */
public record Interval(double mean, @Nullable Double halfWidth) {
  public static Interval of(Estimate estimate) {
    return new Interval(estimate.mean(), estimate.halfWidth());
  }

  public static Interval of(double... values) {
    return of(Estimate.of(values));
  }

  public double low() {
    return halfWidth == null ? mean : mean - halfWidth;
  }

  public double high() {
    return halfWidth == null ? mean : mean + halfWidth;
  }

  public String text(int decimals) {
    return Cells.interval(mean, halfWidth, decimals);
  }

  public String percent(int decimals) {
    return Cells.interval(100 * mean, halfWidth == null ? null : 100 * halfWidth, decimals) + "%";
  }
}
