package org.psishop.simulation;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psishop.shop.Demand;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.Order;
import org.psishop.simulation.internal.IndexedShop;
import org.psishop.simulation.internal.OrderBook;
import org.psishop.simulation.internal.Schedule;
import org.psishop.simulation.internal.Ticks;

/**
 * Lists the events of one replication, in the order book's row order. A time is null if its event
 * did not happen before the horizon.
 */
public record Trace(List<OrderTrace> orders) {
  public Trace {
    orders = List.copyOf(orders);
  }

  /** One order's way through the shop. */
  public record OrderTrace(
      Order order,
      @Nullable Double release,
      @Nullable Double finish,
      @Nullable Double delivery,
      List<Step> steps) {
    public OrderTrace {
      steps = List.copyOf(steps);
    }
  }

  /**
   * One operation of an order.
   *
   * @param unit which of the work centre's machines ran it, from 1, or 0 if none did
   */
  public record Step(String machine, int unit, @Nullable Double start, @Nullable Double end) {}

  static Trace of(IndexedShop shop, OrderBook book, Schedule schedule, Demand demand) {
    OrderTrace[] rows = new OrderTrace[book.orders];
    for (int o = 0; o < book.orders; o++) {
      List<Step> steps =
          IntStream.range(book.firstOperation[o], book.firstOperation[o + 1])
              .mapToObj(op -> step(shop, book, schedule, op))
              .toList();
      Order order =
          demand instanceof FixedOrders fixed
              ? fixed.orders().get(book.row[o])
              : drawnOrder(shop, book, o);
      rows[book.row[o]] =
          new OrderTrace(
              order,
              time(shop, schedule.release[o]),
              time(shop, schedule.finish(book, o)),
              time(shop, schedule.delivery(book, o)),
              steps);
    }
    return new Trace(List.of(rows));
  }

  private static Order drawnOrder(IndexedShop shop, OrderBook book, int o) {
    return new Order(
        "O" + (book.row[o] + 1),
        shop.definition.products().get(book.product[o]).name(),
        shop.ticks.inUnits((double) book.arrival[o]),
        shop.ticks.inUnits((double) book.due[o]),
        book.quantity[o]);
  }

  private static Step step(IndexedShop shop, OrderBook book, Schedule schedule, int op) {
    int centre = book.centre[op];
    int unit =
        schedule.start[op] < Ticks.NEVER ? schedule.machine[op] - shop.firstMachine[centre] + 1 : 0;
    return new Step(
        shop.definition.machines().get(centre).name(),
        unit,
        time(shop, schedule.start[op]),
        time(shop, schedule.end[op]));
  }

  private static @Nullable Double time(IndexedShop shop, long tick) {
    return tick < shop.horizon ? shop.ticks.inUnits((double) tick) : null;
  }
}
