package org.psishop.simulation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psishop.shop.Demand;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.Order;
import org.psishop.shop.OwnRoute;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.book.Schedule;
import org.psishop.simulation.internal.model.Feature;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.RouteTable;
import org.psishop.simulation.internal.model.Ticks;

/** Turns either engine's schedule into a {@link Trace}. */
final class Tracer {
  private final IndexedShop shop;
  private final OrderBook book;
  private final Schedule schedule;

  Tracer(IndexedShop shop, OrderBook book, Schedule schedule) {
    this.shop = shop;
    this.book = book;
    this.schedule = schedule;
  }

  Trace trace(Demand demand) {
    Trace.OrderTrace[] rows = new Trace.OrderTrace[book.orders];
    for (int o = 0; o < book.orders; o++) {
      rows[book.row[o]] =
          new Trace.OrderTrace(
              demand instanceof FixedOrders fixed ? fixed.orders().get(book.row[o]) : drawnOrder(o),
              time(schedule.release[o]),
              time(schedule.finish[o]),
              time(schedule.delivery(book, o)),
              steps(o),
              shop.routes.ownRoute(book.route[o]));
    }
    return new Trace(List.of(rows));
  }

  /**
   * Where orders have routes of their own, a drawn one must not be taken for one of those by its
   * id.
   */
  private Order drawnOrder(int o) {
    OwnRoute own = shop.routes.ownRoute(book.route[o]);
    String prefix = own != null ? own.order() + "#" : shop.has(Feature.OWN_ROUTES) ? "O#" : "O";
    return new Order(
        prefix + (book.row[o] + 1),
        shop.definition.products().get(book.product[o]).name(),
        shop.ticks.inUnits((double) book.arrival[o]),
        shop.ticks.inUnits((double) book.due[o]),
        book.quantity[o]);
  }

  private List<Trace.Step> steps(int order) {
    List<Trace.Step> steps = new ArrayList<>();
    for (int op = book.firstOperation[order]; op < book.firstOperation[order + 1]; op++) {
      boolean reached = schedule.queued[op] < Ticks.NEVER;
      if (book.isRepeat(op)) {
        if (reached) steps.add(step(op));
      } else if (!book.isAlternative(op, shop.routes)) {
        steps.add(step(op));
      } else if (reached) {
        steps.set(steps.size() - 1, step(op));
      }
    }
    return steps;
  }

  private Trace.Step step(int op) {
    int centre = book.centre[op];
    if (centre == RouteTable.OUTSIDE)
      return new Trace.Step("", 0, time(schedule.start[op]), time(schedule.end[op]));
    int unit =
        schedule.start[op] < Ticks.NEVER ? schedule.machine[op] - shop.firstMachine[centre] + 1 : 0;
    return new Trace.Step(
        shop.definition.machines().get(centre).name(),
        unit,
        time(schedule.start[op]),
        time(schedule.end[op]),
        book.isRepeat(op));
  }

  private @Nullable Double time(long tick) {
    return tick < shop.horizon ? shop.ticks.inUnits((double) tick) : null;
  }
}
