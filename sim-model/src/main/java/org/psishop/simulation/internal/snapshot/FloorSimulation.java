package org.psishop.simulation.internal.snapshot;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.policy.Policy;
import org.psishop.shop.Demand;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.Unit;
import org.psishop.simulation.Engine;
import org.psishop.simulation.internal.EngineRunner;
import org.psishop.simulation.internal.ShopState;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.dsol.DsolEngine;
import org.psishop.simulation.internal.floor.Floor;
import org.psishop.simulation.internal.floor.FloorChanges;
import org.psishop.simulation.internal.kernel.Kernel;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.Ticks;

/** Runs a shop on from today's floor, up to a horizon. It is safe to share between threads. */
public final class FloorSimulation {
  /**
   * Says which orders are still to come.
   *
   * @param from where to begin drawing them, so that a history's weeks line up with the calendar's
   */
  public record Future(Demand demand, double from) {}

  private final IndexedShop shop;
  private final Floor floor;
  private final FloorChanges changes;
  private final Engine engine;
  private final Policy policy;
  private final Policy adapted;
  private final FloorBooks books;
  private final FloorLayout layout;
  private final ThreadLocal<EngineRunner> runners;

  /**
   * @throws IllegalArgumentException if the horizon is too far off for the precision of the times
   */
  public FloorSimulation(
      Floor floor,
      @Nullable Future future,
      FloorChanges changes,
      Policy policy,
      double horizon,
      Engine engine) {
    this.floor = floor;
    this.policy = policy;
    this.changes = changes;
    this.engine = engine;
    shop = new IndexedShop(floor.shop(), ticksFor(floor, future, policy), 0, horizon);
    books =
        new FloorBooks(
            shop,
            floor,
            future == null ? null : future.demand,
            future == null ? 0 : future.from,
            changes);
    adapted = books.adapted(policy);
    layout = new FloorLayout(shop, floor, changes, policy, books.asPlanned(policy));
    runners = ThreadLocal.withInitial(this::newRunner);
  }

  private FloorSimulation(FloorSimulation other, Floor floor) {
    this.floor = floor;
    policy = other.policy;
    changes = other.changes;
    engine = other.engine;
    Ticks ticks = other.shop.ticks;
    shop = new IndexedShop(floor.shop(), ticks, 0, ticks.inUnits((double) other.shop.horizon));
    books = new FloorBooks(other.books, shop, floor, changes);
    adapted = other.adapted;
    layout = new FloorLayout(shop, floor, changes, policy, books.asPlanned(policy));
    runners = ThreadLocal.withInitial(this::newRunner);
  }

  /**
   * The same clock, calendars and new orders, with other routes for the open orders.
   *
   * @param rerouted its shop must be this one's, with any further own routes listed last
   */
  public FloorSimulation withRoutesOf(Floor rerouted) {
    return new FloorSimulation(this, rerouted);
  }

  /** The run is valid until this thread's next. */
  public FloorRun run(long key) {
    OrderBook book = books.draw(key, policy);
    return run(book, layout.stateIn(book, key));
  }

  /** With planned times, and no new orders, breakdowns or rework. */
  public FloorRun asPlanned() {
    OrderBook book = books.asPlanned(policy);
    return run(book, layout.stateIn(book, null));
  }

  /** An open order's due date, on the clock of the runs. */
  public double due(int order) {
    return shop.ticks.inUnits((double) books.dueOnClock(floor.orders().get(order).order().due()));
  }

  /** The smallest step of time. */
  public double tick() {
    return shop.ticks.inUnits(1);
  }

  /** The open orders that are marked as started, but found no free machine and queue again. */
  public List<Integer> displaced() {
    return layout.displaced();
  }

  private EngineRunner newRunner() {
    return engine == Engine.KERNEL ? new Kernel(shop) : new DsolEngine(shop);
  }

  private FloorRun run(OrderBook book, ShopState start) {
    return new FloorRun(
        shop, book, runners.get().run(book, adapted, start), floor.orders().size(), start.time());
  }

  /**
   * A what-if has no say in this, so that its times are rounded as those of the plan without it.
   */
  private static Ticks ticksFor(Floor floor, @Nullable Future future, Policy policy) {
    double[] times =
        Stream.concat(
                Stream.of(floor.now(), floor.moment().origin()),
                floor.orders().stream()
                    .flatMap(own -> Stream.of(own.started(), own.reached(), own.releasedAt())))
            .filter(Objects::nonNull)
            .mapToDouble(Double::doubleValue)
            .toArray();
    Ticks ticks =
        Ticks.fitting(
            floor.shop(),
            new FixedOrders(floor.orders().stream().map(OpenOrder::order).toList()),
            times);
    if (future != null)
      ticks =
          new Ticks(
              Math.max(
                  ticks.perUnit(),
                  Ticks.fitting(floor.shop(), future.demand, future.from).perUnit()));
    ShopCalendar calendar = floor.shop().calendar();
    // Promises and changes are given by the clock.
    if (calendar.unit() != Unit.PERIOD)
      ticks = new Ticks(Math.max(ticks.perUnit(), calendar.secondsPerUnit()));
    return ticks.refinedFor(policy, calendar);
  }
}
