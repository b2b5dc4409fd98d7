package org.psishop.planning.internal.plan;

import java.util.Arrays;
import org.psishop.scenarios.internal.source.TimeCells;

/**
 * Gives the quantiles of some runs as order statistics, so that a new run falls below each as often
 * as it says.
 */
public final class Quantiles {
  private final double[] sorted;

  private Quantiles(double[] sorted) {
    this.sorted = sorted;
  }

  public static Quantiles of(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return new Quantiles(sorted);
  }

  public double at(double share) {
    return sorted[
        (int) Math.max(1, Math.min(sorted.length, Math.round(share * (sorted.length + 1)))) - 1];
  }

  public DayPlan.Finish asFinish(TimeCells clock) {
    return new DayPlan.Finish(clock.ending(at(0.1)), clock.ending(at(0.5)), clock.ending(at(0.9)));
  }
}
