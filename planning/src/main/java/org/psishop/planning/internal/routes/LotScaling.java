package org.psishop.planning.internal.routes;

import java.util.Collection;
import java.util.List;

/** Carries a run time over from one lot to another. It grows with this power of the lot size. */
public record LotScaling(double exponent) {
  /** Holds the run time of a whole lot. */
  public record Run(double quantity, double time) {}

  /** The slope of log run time over log lot size within groups of like steps, from 0 to 1. */
  public static LotScaling fittedTo(Collection<List<Run>> groups) {
    double covariance = 0;
    double variance = 0;
    for (List<Run> group : groups) {
      List<Run> alike = group.stream().filter(run -> run.time > 0).toList();
      double mean =
          alike.stream().mapToDouble(run -> StrictMath.log(run.quantity)).average().orElse(0);
      for (Run run : alike) {
        double lot = StrictMath.log(run.quantity) - mean;
        covariance += lot * StrictMath.log(run.time);
        variance += lot * lot;
      }
    }
    return new LotScaling(variance < 1e-6 ? 1 : Math.max(0, Math.min(1, covariance / variance)));
  }

  /** How many times as long a lot runs as another. */
  public double factor(double quantity, double otherQuantity) {
    return StrictMath.pow(quantity / otherQuantity, exponent);
  }
}
