package org.psishop.tuning.internal.space;

import java.util.List;
import org.psishop.optimizer.Variable;
import org.psishop.policy.Urgency;

/**
 * Describes one setting that a search chooses, with its range and step. The optimizer moves it in
 * whole steps, so that results are round numbers.
 *
 * @param owner the index of its product, work centre or weight, or {@link #SHOP}
 * @param start a first guess
 * @param scale the distance above {@code min} from which ratios matter more than differences
 */
public record DecisionVariable(
    Setting setting, int owner, double min, double max, double step, double start, double scale) {
  public static final int SHOP = -1;

  /** A weight's owner is its index here. */
  static final List<Urgency.Weight> WEIGHTS = List.of(Urgency.Weight.values());

  /** A range that spans this many scales is searched logarithmically. */
  private static final double WIDE = 6;

  /** The value after a number of steps from {@code min}. */
  public double valueAt(double steps) {
    // Rounding keeps 3 x 0.1 at 0.3.
    return Math.min(max, Math.rint((min + steps * step) * 1e9) / 1e9);
  }

  public double stepsTo(double value) {
    return Math.max(0, Math.min(steps(), Math.rint((value - min) / step)));
  }

  public int steps() {
    return (int) Math.ceil((max - min) / step - 1e-9);
  }

  public boolean belongsToProduct() {
    return owner != SHOP && setting != Setting.WORKLOAD_LIMIT && setting != Setting.URGENCY;
  }

  /** Its name in a parameters file. */
  public String label() {
    return setting == Setting.URGENCY ? weight().label() : setting.label();
  }

  /** Only for a weight of the urgency policy. */
  public Urgency.Weight weight() {
    return WEIGHTS.get(owner);
  }

  Variable variable() {
    Variable linear = Variable.integer(setting.label() + "[" + owner + "]", 0, steps());
    return max - min > WIDE * scale ? linear.logarithmicAbove(scale / step) : linear;
  }

  /** A value on a scale where equal distances matter about equally. */
  public double onLogScale(double value) {
    return Double.isFinite(scale) ? StrictMath.log1p(value / scale) : value;
  }

  public double fromLogScale(double position) {
    return Double.isFinite(scale) ? scale * StrictMath.expm1(position) : position;
  }

  /** The size of a small but noticeable change from this value, rounded to whole steps. */
  public double notch(double value) {
    double size = Double.isFinite(scale) ? Math.max(value, scale) / 6 : (max - min) / 16;
    return step * Math.max(1, Math.rint(size / step));
  }

  /** Whether a policy can hold this value, within the search range or not. */
  public boolean allows(double value) {
    return switch (setting) {
      case WIP_CAP, SHOP_CAP -> value >= 1;
      case RELEASE_LEAD, WORKLOAD_LIMIT, NORM, STEP_ALLOWANCE -> value >= 0;
      case PERIOD -> value > 0;
      case URGENCY -> weight().min() <= value && value <= weight().max();
      case RELEASE_OFFSET, DISPATCH_OFFSET -> true;
    };
  }

  /** With no room to move from the value in its range that is nearest to the wanted one. */
  DecisionVariable fixedNear(double wanted) {
    double value = valueAt(stepsTo(wanted));
    return new DecisionVariable(setting, owner, value, value, step, value, scale);
  }
}
