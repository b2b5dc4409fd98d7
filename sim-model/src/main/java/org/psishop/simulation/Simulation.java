package org.psishop.simulation;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.psishop.policy.Policy;
import org.psishop.shop.Demand;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.Shop;
import org.psishop.simulation.internal.EngineRunner;
import org.psishop.simulation.internal.book.OrderBookSource;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.Ticks;

/**
 * Draws replications of a shop under its demand, over a time window. It is immutable, and safe to
 * share between threads.
 */
public final class Simulation {
  final IndexedShop indexed;
  private final Demand demand;
  private final OrderBookSource books;
  private final Engine engine;
  private final ThreadLocal<EngineRunner> runners;
  private final Map<Ticks, Simulation> refined = new ConcurrentHashMap<>();

  private Simulation(IndexedShop indexed, Demand demand, Engine engine) {
    this.indexed = indexed;
    this.demand = demand;
    this.engine = engine;
    books = new OrderBookSource(indexed, demand);
    runners = ThreadLocal.withInitial(() -> engine.runnerFor(indexed));
  }

  /**
   * Runs from an empty shop at time 0 to the horizon, and charges costs from the end of the
   * warm-up.
   */
  public static Simulation of(Shop shop, Demand demand, double horizon, double warmup) {
    return new Simulation(
        new IndexedShop(shop, Ticks.fitting(shop, demand, horizon, warmup), warmup, horizon),
        demand,
        Engine.KERNEL);
  }

  /**
   * Runs a fixed book until the tick after its last delivery, under all these policies and
   * replications.
   */
  public static Simulation untilLastDelivery(
      Shop shop, FixedOrders orders, double warmup, List<Policy> policies, long... keys) {
    Ticks ticks = Ticks.fitting(shop, orders, warmup);
    double lastDate =
        orders.orders().stream()
            .mapToDouble(order -> Math.max(order.arrival(), order.due()))
            .max()
            .orElseThrow();
    for (double horizon = 2 * (Math.max(lastDate, warmup) + 1); ; horizon *= 2) {
      Simulation trial =
          new Simulation(new IndexedShop(shop, ticks, warmup, horizon), orders, Engine.KERNEL);
      long last = ticks.of(warmup);
      for (long key : keys) {
        Replication replication = trial.replication(key);
        for (Policy policy : policies) last = Math.max(last, replication.lastDelivery(policy));
      }
      if (last < Ticks.NEVER)
        return new Simulation(
            new IndexedShop(shop, ticks, warmup, ticks.inUnits(last + 1.0)), orders, Engine.KERNEL);
    }
  }

  public Simulation on(Engine other) {
    return new Simulation(indexed, demand, other);
  }

  /** Draws the orders, durations and breakdowns that belong to a key. */
  public Replication replication(long key) {
    return new Replication(this, key, books.draw(key));
  }

  public Shop shop() {
    return indexed.definition;
  }

  public Demand demand() {
    return demand;
  }

  public Engine engine() {
    return engine;
  }

  public double horizon() {
    return indexed.ticks.inUnits((double) indexed.horizon);
  }

  public double warmup() {
    return indexed.ticks.inUnits((double) indexed.warmup);
  }

  /**
   * The engines' smallest step of time, in time units. A policy with a setting between two ticks is
   * run on finer ones.
   */
  public double tick() {
    return indexed.ticks.inUnits(1);
  }

  EngineRunner runner() {
    return runners.get();
  }

  /** This simulation, or its twin on ticks that are fine enough for the policy's settings. */
  Simulation refinedFor(Policy policy) {
    Ticks ticks = indexed.ticks.refinedFor(policy, shop().calendar());
    if (ticks.equals(indexed.ticks) || ticks.of(horizon()) >= IndexedShop.LONGEST_HORIZON)
      return this;
    return refined.computeIfAbsent(
        ticks,
        finer ->
            new Simulation(new IndexedShop(shop(), finer, warmup(), horizon()), demand, engine));
  }
}
