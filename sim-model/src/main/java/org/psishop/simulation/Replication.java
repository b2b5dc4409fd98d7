package org.psishop.simulation;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psishop.policy.Policy;
import org.psishop.shop.Demand;
import org.psishop.simulation.internal.Book;
import org.psishop.simulation.internal.Layout;
import org.psishop.simulation.internal.Runner;
import org.psishop.simulation.internal.Schedule;

/** One draw of orders, durations and breakdowns, on which any number of policies can be run. */
public final class Replication {
  private final Layout layout;
  private final Demand demand;
  private final Book book;
  private final Accounts accounts;
  private final ThreadLocal<Runner> runners;

  Replication(Layout layout, Demand demand, Book book, ThreadLocal<Runner> runners) {
    this.layout = layout;
    this.demand = demand;
    this.book = book;
    this.runners = runners;
    accounts = new Accounts(layout, book);
  }

  /** Holding plus backlog cost per time unit. */
  public double cost(Policy policy) {
    return accounts.cost(runners.get().runForCost(book, policy), null, null);
  }

  /**
   * The cost, with each product's share of it.
   *
   * @param productCost each product's cost per time unit is added to it
   * @param lateOrders if given, each product's number of orders that missed their due date is added
   *     to it
   */
  public double cost(Policy policy, double[] productCost, double @Nullable [] lateOrders) {
    return accounts.cost(runners.get().runForCost(book, policy), productCost, lateOrders);
  }

  /** The cost and all statistics. */
  public Outcome outcome(Policy policy) {
    return accounts.outcome(schedule(policy));
  }

  /** Every event of every order. */
  public Trace trace(Policy policy) {
    return Trace.of(layout, book, schedule(policy), demand);
  }

  /** The number of operations that the orders need: a measure of the work to simulate them. */
  public int operations() {
    return book.operations;
  }

  long lastDelivery(Policy policy) {
    Schedule schedule = schedule(policy);
    return IntStream.range(0, book.orders)
        .mapToLong(order -> schedule.delivery(book, order))
        .max()
        .orElse(0);
  }

  private Schedule schedule(Policy policy) {
    return runners.get().run(book, policy);
  }
}
