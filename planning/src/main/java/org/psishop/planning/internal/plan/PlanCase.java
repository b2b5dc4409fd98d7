package org.psishop.planning.internal.plan;

import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.shop.OpenOrder;
import org.psishop.simulation.internal.floor.Floor;
import org.psishop.simulation.internal.floor.FloorChanges;

/**
 * Holds one case of a plan, as the simulation takes it.
 *
 * @param labels each change in words
 */
public record PlanCase(
    OpenOrders open, Floor floor, FloorChanges changes, PlanClock clock, List<String> labels) {
  public static PlanCase asItIs(Morning morning) {
    return new PlanCase(
        morning.open(),
        morning.floor(),
        FloorChanges.NONE,
        new PlanClock(morning.open(), new TreeSet<>()),
        List.of());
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

  boolean hasNoStepsLeft(int order) {
    OpenOrder own = floor.orders().get(order);
    return own.stepsDone() > 0
        && own.stepsDone() >= floor.shop().routes().apply(own.order()).size();
  }

  int orders() {
    return floor.orders().size();
  }
}
