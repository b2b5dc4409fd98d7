package org.psishop.internal.files;

import java.util.List;
import org.psishop.internal.output.Grid;
import org.psishop.scenario.Scenario;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.Order;
import org.psishop.simulation.Trace;

/** One replication's events as the tables orders and operations. */
public final class TraceTables {
  private TraceTables() {}

  public static List<Grid> of(Scenario scenario, Trace trace) {
    TimeCells times =
        new TimeCells(
            scenario.shop().calendar(),
            scenario.dated() && scenario.demand() instanceof FixedOrders);
    Grid orders =
        Grid.of(
            "orders",
            "order",
            "product",
            "arrival",
            "due",
            "release",
            "finish",
            "delivery",
            "quantity");
    Grid operations = Grid.of("operations", "order", "step", "machine", "start", "end");
    for (Trace.OrderTrace traced : trace.orders()) {
      Order order = traced.order();
      orders.add(
          order.id(),
          order.product(),
          times.starting(order.arrival()),
          times.due(order.due()),
          times.starting(traced.release()),
          times.ending(traced.finish()),
          times.ending(traced.delivery()),
          order.quantity());
      for (int i = 0; i < traced.steps().size(); i++) {
        Trace.Step step = traced.steps().get(i);
        operations.add(
            order.id(),
            scenario.stepNumber(order.product(), i),
            step.machine(),
            times.starting(step.start()),
            times.ending(step.end()));
      }
    }
    // With its lot sizes, the orders table can be replayed as it stands.
    boolean lots = trace.orders().stream().anyMatch(traced -> traced.order().quantity() != 1);
    return List.of(lots ? orders : orders.without("quantity"), operations);
  }
}
