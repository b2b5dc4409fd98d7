package org.psishop.planning.internal.plan;

import java.util.List;
import java.util.Map;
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
  public static PlanCase asItIs(Morning morning) {
    return CaseBuilder.of(morning, List.of());
  }

  public PlanCase holdingForGood(int order) {
    return new PlanCase(
        open, floor, changes.withHeld(Map.of(order, Double.POSITIVE_INFINITY)), clock, labels);
  }

  boolean isHeldForGood(int order) {
    return changes.held().getOrDefault(order, 0.0) == Double.POSITIVE_INFINITY;
  }

  boolean hasDue(int order) {
    return open.hasDue(floor.orders().get(order).order());
  }

  int orders() {
    return floor.orders().size();
  }

  /** A run's time on the shop's own clock, where extra shifts take no time. */
  double onUsualClock(double time) {
    double added = 0;
    for (FloorChanges.Overtime extra : changes.overtime())
      added += Math.max(0, Math.min(extra.length(), time - added - extra.at()));
    return time - added;
  }
}
