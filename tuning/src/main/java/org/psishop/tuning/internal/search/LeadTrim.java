package org.psishop.tuning.internal.search;

import java.util.List;
import java.util.stream.IntStream;
import org.psishop.tuning.internal.space.DecisionVariable;
import org.psishop.tuning.internal.space.Setting;

/**
 * Brings each product onto its on-time target by its own settings, as a planner would: a longer
 * lead and then a higher cap where it falls short, and a shorter lead where it has room to spare.
 * The step size grows while the direction stays the same, and halves when it reverses.
 */
final class LeadTrim {
  private static final double STEP_GROWTH = 1.5;
  private static final int PATIENCE = 3;

  private final List<DecisionVariable> variables;
  private final double[] cheapest;
  private final double[] stepSizes;

  /** By product: in how many trims in a row it has fallen short. */
  private final int[] timesShort;

  /** No lead is shortened below its value in the cheapest settings. */
  LeadTrim(List<DecisionVariable> variables, int products, double[] cheapest) {
    timesShort = new int[products];
    this.variables = variables;
    this.cheapest = cheapest.clone();
    stepSizes = new double[variables.size()];
  }

  /**
   * Directions are by product: 1 if it is below its target, -1 if it has room to spare, and else 0.
   */
  double[] next(double[] point, int[] directions) {
    for (int p = 0; p < directions.length; p++)
      timesShort[p] = directions[p] > 0 ? timesShort[p] + 1 : 0;
    // Where a product's own settings are not enough, the others go in earlier too, and clear the
    // machines for it.
    boolean stuck = IntStream.of(timesShort).anyMatch(times -> times > PATIENCE);
    double[] moved = point.clone();
    for (int i = 0; i < variables.size(); i++) {
      DecisionVariable variable = variables.get(i);
      if (!variable.belongsToProduct()) continue;
      if (variable.setting() == Setting.RELEASE_LEAD)
        moved[i] = lead(i, point[i], stuck ? 1 : directions[variable.owner()]);
      if (variable.setting() == Setting.WIP_CAP && timesShort[variable.owner()] > 1)
        moved[i] = Math.min(variable.steps(), point[i] + notch(variable, point[i]));
    }
    return moved;
  }

  private double lead(int i, double steps, int direction) {
    if (direction == 0) return steps;
    stepSizes[i] =
        stepSizes[i] == 0
            ? direction * notch(variables.get(i), steps)
            : stepSizes[i] * (direction * stepSizes[i] > 0 ? STEP_GROWTH : -0.5);
    return Math.max(
        Math.min(steps, cheapest[i]),
        Math.min(variables.get(i).steps(), steps + direction * Math.ceil(Math.abs(stepSizes[i]))));
  }

  private static double notch(DecisionVariable variable, double steps) {
    return Math.rint(variable.notch(variable.valueAt(steps)) / variable.step());
  }
}
