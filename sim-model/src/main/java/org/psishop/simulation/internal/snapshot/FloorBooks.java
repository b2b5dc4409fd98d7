package org.psishop.simulation.internal.snapshot;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.psishop.policy.Policy;
import org.psishop.shop.Demand;
import org.psishop.shop.OpenOrder;
import org.psishop.simulation.internal.book.DrawnOperations;
import org.psishop.simulation.internal.book.DrawnOrders;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.book.OrderSource;
import org.psishop.simulation.internal.book.RandomStreams;
import org.psishop.simulation.internal.book.ReleaseTicks;
import org.psishop.simulation.internal.book.StopSource;
import org.psishop.simulation.internal.book.TimeFactors;
import org.psishop.simulation.internal.floor.Floor;
import org.psishop.simulation.internal.floor.FloorChanges;
import org.psishop.simulation.internal.model.Feature;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.Stops;

/**
 * Draws order books that begin with a floor's open orders, in their rows, and go on with orders to
 * come. A longer horizon adds to a key's draws, and changes none.
 */
public final class FloorBooks {
  private final IndexedShop shop;
  private final long now;
  private final DrawnOrders open;
  private final @Nullable OrderSource future;
  private final long futureFrom;
  private final StopSource stops;
  private final Stops[] plannedStops;
  private final TimeFactors factors;
  private final ChangedBooks changes;
  private final ReleaseTicks releaseTicks;

  /**
   * The demand is drawn from {@code futureFrom} on, and what would have arrived by now is left out.
   */
  public FloorBooks(
      IndexedShop shop,
      Floor floor,
      @Nullable Demand demand,
      double futureFrom,
      FloorChanges changed) {
    this.shop = shop;
    this.futureFrom = shop.ticks.of(futureFrom);
    now = shop.ticks.of(floor.now());
    double horizon = shop.ticks.inUnits((double) shop.horizon);
    changes = new ChangedBooks(shop, now, changed);
    open = openOrders(shop, floor, changed);
    future =
        demand == null
            ? null
            : OrderSource.of(
                new IndexedShop(shop.definition, shop.ticks, 0, horizon - futureFrom), demand);
    stops = new StopSource(shop, horizon);
    plannedStops = changes.plannedStops(stops.offShift());
    factors = new TimeFactors(shop.definition.machines());
    releaseTicks =
        ReleaseTicks.of(
                shop.definition,
                shop.ticks,
                ReleaseTicks.wellPast(horizon, shop.definition.calendar()))
            .seenFrom(floor.moment(), shop.ticks, shop.horizon, changes::starting);
  }

  /**
   * For a floor that differs from another's only in its open orders' routes, which are listed after
   * the other's.
   */
  public FloorBooks(FloorBooks other, IndexedShop shop, Floor floor, FloorChanges changed) {
    this.shop = shop;
    now = other.now;
    changes = new ChangedBooks(shop, now, changed);
    open = openOrders(shop, floor, changed);
    future = other.future;
    futureFrom = other.futureFrom;
    stops = other.stops;
    plannedStops = other.plannedStops;
    factors = other.factors;
    releaseTicks = other.releaseTicks;
  }

  public OrderBook draw(long key, Policy policy) {
    RandomStreams streams = new RandomStreams(key);
    DrawnOrders orders = open.copy();
    if (future != null) addFuture(future.draw(streams), orders);
    IntToDoubleFunction factor =
        shop.has(Feature.VARYING_TIMES) ? factors.from(streams.durations()) : null;
    Stops[] down = stops.breakdownsFrom(now, streams);
    Arrays.setAll(down, machine -> changes.moved(down[machine]).union(plannedStops[machine]));
    return changes.applyTo(
        new OrderBook(
            shop,
            orders,
            new DrawnOperations(shop, orders, streams),
            factor,
            down,
            releaseTicks,
            future == null),
        policy);
  }

  /** The open orders alone, with planned times and no breakdown or rework. */
  public OrderBook asPlanned(Policy policy) {
    return changes.applyTo(
        new OrderBook(
            shop,
            open,
            new DrawnOperations(shop, open, null),
            centre -> 1,
            plannedStops,
            releaseTicks,
            true),
        policy);
  }

  /** The policy to run on these books. */
  public Policy adapted(Policy policy) {
    return changes.adapted(policy);
  }

  /** A due date on the clock of these books. */
  public long dueOnClock(double due) {
    return changes.ending(shop.ticks.of(due));
  }

  private static DrawnOrders openOrders(IndexedShop shop, Floor floor, FloorChanges changed) {
    DrawnOrders open = DrawnOrders.of(shop, floor.orders().stream().map(OpenOrder::order).toList());
    for (int row : changed.rushed()) open.due[row] = OrderBook.RUSHED;
    return open;
  }

  private void addFuture(DrawnOrders drawn, DrawnOrders orders) {
    for (int i = 0; i < drawn.size; i++) {
      if (futureFrom + drawn.arrival[i] > now)
        orders.add(
            drawn.product[i],
            drawn.route[i],
            futureFrom + drawn.arrival[i],
            futureFrom + drawn.due[i],
            drawn.quantity[i]);
    }
  }
}
