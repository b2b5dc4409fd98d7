package org.psishop.simulation.internal.snapshot;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.OrderTerms;
import org.psishop.shop.ShopCalendar;
import org.psishop.simulation.internal.book.BookStops;
import org.psishop.simulation.internal.book.BookTerms;
import org.psishop.simulation.internal.book.DrawnOperations;
import org.psishop.simulation.internal.book.DrawnOrders;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.book.RandomStreams;
import org.psishop.simulation.internal.book.ReleaseTicks;
import org.psishop.simulation.internal.book.StopSource;
import org.psishop.simulation.internal.book.TimeFactors;
import org.psishop.simulation.internal.floor.Floor;
import org.psishop.simulation.internal.floor.FloorChanges;
import org.psishop.simulation.internal.model.AddedTime;
import org.psishop.simulation.internal.model.Feature;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.Stops;
import org.psishop.simulation.internal.model.Ticks;

/**
 * Draws order books that begin with a floor's open orders, in their rows, and go on with orders to
 * come. A longer horizon adds to a key's draws, and changes none.
 */
final class FloorBooks {
  final AddedTime addedTime;

  private final PreparedShop prepared;
  private final IndexedShop shop;
  private final FloorChanges changes;
  private final long now;
  private final StopSource stops;
  private final Stops[] plannedStops;
  private final TimeFactors factors;
  private final ShopCalendar calendar;
  private final ReleaseTicks releaseTicks;

  /** The release time that today's list is for. */
  private final long listTime;

  /** Holds the open orders on the run's clock, and the first tick at which each may go in. */
  final class Open {
    private final DrawnOrders orders;
    private final List<BookTerms.Row> terms = new ArrayList<>();

    private Open(Floor floor) {
      orders = DrawnOrders.of(shop, floor.orders().stream().map(OpenOrder::order).toList());
      int[] parents = Floor.parentsOf(floor.orders());
      for (int row = 0; row < orders.size; row++) {
        long lead =
            shop.ticks.floor(prepared.policy.products().get(orders.product[row]).releaseLead());
        // A list that is made a little after its time is still for that time.
        long notBefore =
            listTime < now && Math.max(orders.arrival[row], orders.due[row] - lead) > listTime
                ? now + 1
                : 0;
        OrderTerms own = floor.orders().get(row).terms();
        long material =
            own.lacksMaterialAt(floor.now())
                ? addedTime.from(shop.ticks.of(requireNonNull(own.notBefore())))
                : 0;
        long held = shop.ticks.of(changes.held().getOrDefault(row, 0.0));
        terms.add(
            new BookTerms.Row(
                Math.max(notBefore, Math.max(material, held)),
                material,
                parents[row],
                requireNonNullElse(own.backlogCost(), shop.backlogCost[orders.product[row]])));
        orders.arrival[row] = addedTime.from(orders.arrival[row]);
        orders.due[row] =
            changes.rushed().contains(row) ? OrderBook.RUSHED : addedTime.ending(orders.due[row]);
      }
    }
  }

  FloorBooks(PreparedShop prepared, IndexedShop shop, Floor floor, FloorChanges changes) {
    this.prepared = prepared;
    this.shop = shop;
    this.changes = changes;
    Ticks ticks = shop.ticks;
    now = ticks.of(floor.now());
    addedTime =
        new AddedTime(
            now,
            changes.overtime().stream().mapToLong(extra -> ticks.of(extra.at())).toArray(),
            changes.overtime().stream().mapToLong(extra -> ticks.of(extra.length())).toArray());
    double horizon = ticks.inUnits((double) shop.horizon);
    double firstStart =
        floor.orders().stream()
            .map(OpenOrder::started)
            .filter(Objects::nonNull)
            .mapToDouble(Double::doubleValue)
            .reduce(0, Math::min);
    stops = new StopSource(shop, firstStart, horizon);
    plannedStops = PlannedStops.of(shop, stops.offShift(), addedTime, changes);
    calendar = changes.clockOf(floor.shop().calendar());
    factors = new TimeFactors(shop.definition.machines());
    ReleaseTicks usual =
        ReleaseTicks.of(
            shop.definition, ticks, ReleaseTicks.wellPast(horizon, shop.definition.calendar()));
    listTime = usual.listTime(floor.moment(), ticks);
    releaseTicks = usual.seenFrom(floor.moment(), ticks, shop.horizon, addedTime::starting);
  }

  Open open(Floor floor) {
    return new Open(floor);
  }

  OrderBook draw(Open open, long key) {
    RandomStreams streams = new RandomStreams(key);
    DrawnOrders orders = open.orders.copy();
    addOrdersToCome(streams, orders);
    IntToDoubleFunction factor =
        shop.has(Feature.VARYING_TIMES) ? factors.from(streams.durations()) : null;
    Stops[] breakdowns = stops.breakdownsFrom(now, streams);
    BookStops down = new BookStops(plannedStops);
    for (int machine = 0; machine < breakdowns.length; machine++)
      down.addBreakdowns(machine, addedTime.moved(breakdowns[machine]));
    return new OrderBook(
        shop,
        orders,
        new DrawnOperations(shop, orders, streams),
        factor,
        down,
        new BookTerms(releaseTicks, prepared.future == null, addedTime, calendar, open.terms));
  }

  /** The open orders alone, with planned times and no breakdown or rework. */
  OrderBook asPlanned(Open open) {
    return new OrderBook(
        shop,
        open.orders,
        new DrawnOperations(shop, open.orders, null),
        centre -> 1,
        new BookStops(plannedStops),
        new BookTerms(releaseTicks, true, addedTime, calendar, open.terms));
  }

  /** What would have arrived by now is left out. */
  private void addOrdersToCome(RandomStreams streams, DrawnOrders orders) {
    if (prepared.future == null || prepared.ordersToCome == null) return;
    long from = shop.ticks.of(prepared.future.from());
    DrawnOrders drawn = prepared.ordersToCome.draw(streams, shop.horizon - from);
    for (int i = 0; i < drawn.size; i++) {
      if (from + drawn.arrival[i] > now)
        orders.add(
            drawn.product[i],
            drawn.route[i],
            addedTime.starting(from + drawn.arrival[i]),
            addedTime.ending(from + drawn.due[i]),
            drawn.quantity[i]);
    }
  }
}
