package org.psishop.tuning.internal.result;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.apache.commons.math3.util.MathArrays;
import org.psishop.optimizer.Estimate;
import org.psishop.text.internal.Formats;

/**
 * Holds a paired difference in cost, as an amount and as a share, with confidence intervals.
 *
 * @param share of the cost that it is measured against
 */
public record CostDifference(@JsonUnwrapped Interval amount, Interval share) {
  /** By how much {@code after} is cheaper. */
  public static CostDifference saving(double[] before, double[] after) {
    return of(MathArrays.ebeSubtract(before, after), before);
  }

  /** By how much {@code after} is dearer. */
  public static CostDifference increase(double[] before, double[] after) {
    return of(MathArrays.ebeSubtract(after, before), before);
  }

  private static CostDifference of(double[] differences, double[] base) {
    return new CostDifference(
        Interval.of(differences), Interval.of(Estimate.ofRatio(differences, base)));
  }

  /**
   * Whether it is surely above 0. The amount and the share have the same sign, so either can tell.
   */
  public boolean surelyPositive() {
    return amount.surelyAbove(0) || share.surelyAbove(0);
  }

  public CostDifference negated() {
    return new CostDifference(amount.times(-1), share.times(-1));
  }

  /** With decimals that suit a cost of this size. */
  public String text(double cost) {
    return amount.text(Formats.decimalsFor(cost)) + " (" + share.percent(1) + ")";
  }
}
