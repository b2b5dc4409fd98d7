package org.psishop.planning.internal.plan;

import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.psishop.shop.OpenOrder;
import org.psishop.simulation.internal.floor.Floor;
import org.psishop.simulation.internal.floor.FloorChanges;

/**
 * Holds one case of a plan, as the simulation takes it.
 *
 * @param labels each change in words
 */
record PlanCase(Floor floor, FloorChanges changes, PlanClock clock, List<String> labels) {
  static PlanCase asItIs(Morning morning) {
    return new PlanCase(
        morning.floor(),
        FloorChanges.NONE,
        new PlanClock(morning.open(), new TreeSet<>()),
        List.of());
  }

  PlanCase holdingForGood(int order) {
    return new PlanCase(
        floor, changes.withHeld(Map.of(order, Double.POSITIVE_INFINITY)), clock, labels);
  }

  boolean isHeldForGood(int order) {
    return changes.held().getOrDefault(order, 0.0) == Double.POSITIVE_INFINITY;
  }

  boolean hasNoStepsLeft(int order) {
    OpenOrder open = floor.orders().get(order);
    return open.stepsDone() > 0
        && open.stepsDone() >= floor.shop().routes().apply(open.order()).size();
  }

  int orders() {
    return floor.orders().size();
  }
}
