package org.psishop.internal.result;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.apache.commons.math3.util.MathArrays;
import org.psishop.internal.output.Cells;
import org.psishop.optimizer.Estimate;

/**
 * A paired difference in cost.
 *
 * @param share of the cost that it is measured against
 */
public record Change(@JsonUnwrapped Interval amount, Interval share) {
  /** By how much {@code after} is cheaper. */
  public static Change saving(double[] before, double[] after) {
    return of(MathArrays.ebeSubtract(before, after), before);
  }

  /** By how much {@code after} is dearer. */
  public static Change increase(double[] before, double[] after) {
    return of(MathArrays.ebeSubtract(after, before), before);
  }

  private static Change of(double[] differences, double[] base) {
    return new Change(Interval.of(differences), Interval.of(Estimate.ofRatio(differences, base)));
  }

  /**
   * Whether it is surely above 0. The amount and the share have the same sign, so either can tell.
   */
  public boolean surelyPositive() {
    return amount.surelyAbove(0) || share.surelyAbove(0);
  }

  public Change negated() {
    return new Change(amount.times(-1), share.times(-1));
  }

  /** With decimals that suit a cost of this size. */
  public String text(double cost) {
    return amount.text(Cells.decimalsFor(cost)) + " (" + share.percent(1) + ")";
  }
}
