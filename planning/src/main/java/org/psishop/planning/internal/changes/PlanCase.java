package org.psishop.planning.internal.changes;

import java.util.List;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.scenarios.internal.source.TimeCells;
import org.psishop.simulation.internal.floor.Floor;
import org.psishop.simulation.internal.floor.FloorChanges;

/**
 * Holds one case of a plan, as the simulation takes it.
 *
 * @param clock that of its runs, which is longer than the shop's by any extra shifts while it is
 *     shut
 * @param labels each change in words
 */
public record PlanCase(
    OpenOrders open, Floor floor, FloorChanges changes, TimeCells clock, List<String> labels) {
  private static final double JUST_AFTER = 1e-5;

  public PlanCase holdingForGood(int order) {
    return new PlanCase(
        open, floor, changes.holding(order, Double.POSITIVE_INFINITY), clock, labels);
  }

  public boolean isHeldForGood(int order) {
    return changes.held().getOrDefault(order, 0.0) == Double.POSITIVE_INFINITY;
  }

  public boolean hasDue(int order) {
    return open.hasDue(floor.orders().get(order).order());
  }

  public int orders() {
    return floor.orders().size();
  }

  /** The same for a finish, which in an extra shift comes just after the usual hours before it. */
  public double finishOnUsualClock(double time) {
    if (changes.overtime().isEmpty()) return time;
    double usual = onUsualClock(time);
    return usual - onUsualClock(time - JUST_AFTER) < JUST_AFTER / 2 ? usual + JUST_AFTER : usual;
  }

  /** A run's time on the shop's own clock, where extra shifts take no time. */
  public double onUsualClock(double time) {
    double added = 0;
    for (FloorChanges.Overtime extra : changes.overtime())
      added += Math.max(0, Math.min(extra.length(), time - added - extra.at()));
    return time - added;
  }
}
