package org.psishop.simulation.internal.snapshot;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.psishop.policy.Policy;
import org.psishop.shop.OpenOrder;
import org.psishop.simulation.Engine;
import org.psishop.simulation.internal.EngineRunner;
import org.psishop.simulation.internal.ShopState;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.dsol.DsolEngine;
import org.psishop.simulation.internal.floor.Floor;
import org.psishop.simulation.internal.floor.FloorChanges;
import org.psishop.simulation.internal.kernel.Kernel;
import org.psishop.simulation.internal.model.IndexedShop;

/**
 * Holds one snapshot of a floor, from which the release list and every run start. It is safe to
 * share between threads.
 */
public final class FloorSimulation {
  final IndexedShop shop;
  final Floor floor;
  final Policy policy;

  private final FloorChanges changes;
  private final Engine engine;
  private final FloorBooks books;
  private final FloorBooks.Open open;
  private final FloorLayout layout;

  /** A thread-local value would keep its buffers for as long as its thread lives. */
  private final Map<Thread, EngineRunner> runners;

  /**
   * @throws IllegalArgumentException if the horizon is too far off for the precision of the times
   */
  public FloorSimulation(
      PreparedShop prepared, Floor floor, FloorChanges changes, double horizon, Engine engine) {
    PreparedShop fitting = prepared.forFloor(floor);
    this.floor = floor;
    this.changes = changes;
    this.engine = engine;
    policy = changes.rushed().isEmpty() ? fitting.policy : RushedFirst.in(fitting.policy);
    shop = fitting.shop.upTo(horizon);
    books = new FloorBooks(fitting, shop, floor, changes);
    open = books.open(floor);
    layout = new FloorLayout(shop, floor, changes, policy, plannedBook());
    runners = new ConcurrentHashMap<>();
  }

  private FloorSimulation(FloorSimulation other, Floor floor) {
    this.floor = floor;
    changes = other.changes;
    engine = other.engine;
    policy = other.policy;
    shop = other.shop;
    books = other.books;
    open = books.open(floor);
    layout = new FloorLayout(shop, floor, changes, policy, plannedBook());
    runners = other.runners;
  }

  /** The same shop, calendars and new orders, with the open orders on other routes of that shop. */
  public FloorSimulation withOrders(List<OpenOrder> rerouted) {
    return new FloorSimulation(this, floor.withOrders(rerouted));
  }

  /** The run is valid until this thread's next. */
  public FloorRun run(long key) {
    OrderBook book = books.draw(open, key);
    return run(book, layout.stateIn(book, key));
  }

  /** With planned times, and no new orders, breakdowns or rework. */
  public FloorRun asPlanned() {
    OrderBook book = plannedBook();
    return run(book, plannedState(book));
  }

  /** An open order's due date, on the clock of the runs. */
  public double due(int order) {
    return shop.ticks.inUnits(
        (double) books.addedTime.ending(shop.ticks.of(floor.orders().get(order).order().due())));
  }

  /** The smallest step of time. */
  public double tick() {
    return shop.ticks.inUnits(1);
  }

  /** The open orders that are marked as started, but found no free machine and queue again. */
  public List<Integer> displaced() {
    return layout.displaced();
  }

  OrderBook plannedBook() {
    return books.asPlanned(open);
  }

  ShopState plannedState(OrderBook book) {
    return layout.stateIn(book, null);
  }

  private FloorRun run(OrderBook book, ShopState start) {
    EngineRunner runner =
        runners.computeIfAbsent(
            Thread.currentThread(),
            thread -> engine == Engine.KERNEL ? new Kernel(shop) : new DsolEngine(shop));
    return new FloorRun(
        shop, book, runner.run(book, policy, start), floor.orders().size(), start.time());
  }
}
