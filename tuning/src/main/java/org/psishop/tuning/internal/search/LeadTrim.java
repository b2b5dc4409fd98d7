package org.psishop.tuning.internal.search;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.psishop.tuning.internal.space.DecisionVariable;
import org.psishop.tuning.internal.space.SearchSpace;
import org.psishop.tuning.internal.space.Setting;

/**
 * Brings each product onto its on-time target, as a planner would: an earlier release and then a
 * higher cap where it falls short, and a later release where it has room to spare. The step size
 * grows while the direction stays the same, and halves when it reverses.
 */
final class LeadTrim {
  private static final double STEP_GROWTH = 1.5;
  private static final int PATIENCE = 3;

  private final SearchSpace space;
  private final double[] cheapest;
  private final double[] stepSizes;

  /** By product: in how many trims in a row it has fallen short. */
  private final int[] timesShort;

  /** By product: whether its own settings have proved not to be enough. */
  private final boolean[] needsOthers;

  /** Says which way a product's release should move. */
  enum Need {
    NO_TARGET,
    LATER,
    STAY,
    EARLIER;

    /** From a product's {@link Candidates#room}, and how much of that is not worth giving up. */
    static Need of(double room, double tolerance) {
      if (Double.isNaN(room)) return NO_TARGET;
      return room < 0 ? EARLIER : room > tolerance ? LATER : STAY;
    }
  }

  /** No release is made later than in the cheapest settings. */
  LeadTrim(SearchSpace space, int products, double[] cheapest) {
    this.space = space;
    this.cheapest = cheapest.clone();
    stepSizes = new double[cheapest.length];
    timesShort = new int[products];
    needsOthers = new boolean[products];
  }

  double[] next(double[] point, List<Need> needs) {
    boolean stuck = false;
    for (int p = 0; p < timesShort.length; p++) {
      timesShort[p] = needs.get(p) == Need.EARLIER ? timesShort[p] + 1 : 0;
      needsOthers[p] |= timesShort[p] > PATIENCE;
      stuck |= needsOthers[p] && timesShort[p] > 0;
    }
    int longest = IntStream.of(timesShort).max().orElse(0);
    double[] moved = point.clone();
    for (int i = 0; i < point.length; i++) {
      DecisionVariable variable = space.variables().get(i);
      boolean own = variable.belongsToProduct();
      Need need = own ? needs.get(variable.owner()) : Collections.max(needs);
      // Where a product's own settings are not enough, the others go in earlier too, and clear the
      // machines for it. While that is in doubt, they stay.
      if (stuck) need = Need.EARLIER;
      else if (need == Need.LATER && longest > 1) need = Need.STAY;
      if (variable.setting() == Setting.RELEASE_LEAD) moved[i] = move(i, point[i], need, 1);
      if (space.isMargin(variable)) moved[i] = move(i, point[i], need, -1);
      if (isCap(variable) && (own ? timesShort[variable.owner()] : longest) > 1)
        moved[i] = Math.min(variable.steps(), point[i] + notch(variable, point[i]));
    }
    return moved;
  }

  private static boolean isCap(DecisionVariable variable) {
    return variable.setting() == Setting.WIP_CAP
        || variable.setting() == Setting.SHOP_CAP
        || variable.setting() == Setting.NORM;
  }

  /** The sign is that of a step of this setting toward an earlier release. */
  private double move(int i, double steps, Need need, int sign) {
    if (need != Need.EARLIER && need != Need.LATER) return steps;
    DecisionVariable variable = space.variables().get(i);
    int direction = need == Need.EARLIER ? 1 : -1;
    stepSizes[i] =
        stepSizes[i] == 0
            ? direction * Math.ceil(notch(variable, steps) / (space.isMargin(variable) ? 4 : 2))
            : stepSizes[i] * (direction * stepSizes[i] > 0 ? STEP_GROWTH : -0.5);
    double earliness =
        Math.max(
            Math.min(sign * steps, sign * cheapest[i]),
            sign * steps + direction * Math.ceil(Math.abs(stepSizes[i])));
    return Math.max(0, Math.min(variable.steps(), sign * earliness));
  }

  private static double notch(DecisionVariable variable, double steps) {
    return Math.rint(variable.notch(variable.valueAt(steps)) / variable.step());
  }
}
