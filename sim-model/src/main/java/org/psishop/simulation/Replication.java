package org.psishop.simulation;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psishop.policy.Policy;
import org.psishop.simulation.internal.ShopState;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.book.Schedule;
import org.psishop.simulation.internal.model.Ticks;

/**
 * Holds one draw of orders, durations and breakdowns. Any number of policies can be run on it,
 * which compares them on common random numbers.
 */
public final class Replication {
  private final Simulation simulation;
  private final long key;
  private final OrderBook book;
  private final CostAccounting accounting;

  Replication(Simulation simulation, long key, OrderBook book) {
    this.simulation = simulation;
    this.key = key;
    this.book = book;
    accounting = new CostAccounting(simulation.indexed, book);
  }

  /** Holding plus backlog cost per time unit. */
  public double cost(Policy policy) {
    return timedFor(policy).charge(policy, null, null);
  }

  /**
   * The cost, with each product's share of it.
   *
   * @param productCost each product's cost per time unit is added to it
   * @param lateOrders if given, each product's number of orders that missed their due date is added
   *     to it
   */
  public double cost(Policy policy, double[] productCost, double @Nullable [] lateOrders) {
    return timedFor(policy).charge(policy, productCost, lateOrders);
  }

  /** The cost and all statistics. */
  public Outcome outcome(Policy policy) {
    Replication timed = timedFor(policy);
    return timed.accounting.outcome(timed.simulation.runner().runForOutcome(timed.book, policy));
  }

  /** Every event of every order. */
  public Trace trace(Policy policy) {
    Replication timed = timedFor(policy);
    return new Tracer(timed.simulation.indexed, timed.book, timed.schedule(policy))
        .trace(simulation.demand());
  }

  /** The number of operations that the orders need: a measure of the work to simulate them. */
  public int operations() {
    return book.operations;
  }

  /** In this replication's own ticks, rounded down. */
  long lastDelivery(Policy policy) {
    Replication timed = timedFor(policy);
    Schedule schedule = timed.schedule(policy);
    long last =
        IntStream.range(0, timed.book.orders)
            .mapToLong(order -> schedule.delivery(timed.book, order))
            .max()
            .orElse(0);
    long finerBy = timed.simulation.indexed.ticks.perUnit() / simulation.indexed.ticks.perUnit();
    return last >= Ticks.NEVER ? last : last / finerBy;
  }

  /** The same draw on finer ticks, if the policy has a setting that these would round. */
  private Replication timedFor(Policy policy) {
    Simulation refined = simulation.refinedFor(policy);
    return refined == simulation ? this : refined.replication(key);
  }

  private double charge(
      Policy policy, double @Nullable [] productCost, double @Nullable [] lateOrders) {
    return accounting.cost(simulation.runner().runForCost(book, policy), productCost, lateOrders);
  }

  private Schedule schedule(Policy policy) {
    return simulation.runner().run(book, policy, ShopState.EMPTY);
  }
}
