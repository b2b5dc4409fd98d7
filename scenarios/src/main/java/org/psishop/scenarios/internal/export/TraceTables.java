package org.psishop.scenarios.internal.export;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.source.TimeCells;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.Order;
import org.psishop.simulation.Trace;
import org.psishop.tables.internal.output.Grid;

/** Converts the events of one replication into two tables, orders and operations. */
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
            "quantity",
            "release_date",
            "finish_date");
    Grid operations =
        Grid.of("operations", "order", "step", "machine", "start", "end", "start_date", "end_date");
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
          order.quantity(),
          toMinute(times.starting(traced.release())),
          toMinute(times.ending(traced.finish())));
      int index = -1;
      for (Trace.Step step : traced.steps()) {
        if (!step.rework()) index++;
        if (step.isOutside()) continue;
        operations.add(
            order.id(),
            traced.ownRoute() == null
                ? scenario.stepNumber(order.product(), index)
                : traced.ownRoute().stepNumber(index),
            step.machine(),
            times.starting(step.start()),
            times.ending(step.end()),
            toMinute(times.starting(step.start())),
            toMinute(times.ending(step.end())));
      }
    }
    // With its lot sizes, the orders table can be replayed as it stands.
    boolean lots = trace.orders().stream().anyMatch(traced -> traced.order().quantity() != 1);
    Grid sized = lots ? orders : orders.without("quantity");
    return times.dated()
        ? List.of(sized, operations)
        : List.of(
            sized.without("release_date", "finish_date"),
            operations.without("start_date", "end_date"));
  }

  private static @Nullable Object toMinute(@Nullable Object time) {
    return time instanceof LocalDateTime date ? date.truncatedTo(ChronoUnit.MINUTES) : time;
  }
}
