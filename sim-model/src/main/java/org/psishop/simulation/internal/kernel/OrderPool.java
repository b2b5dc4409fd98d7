package org.psishop.simulation.internal.kernel;

import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.book.Schedule;
import org.psishop.simulation.internal.model.Ticks;
import org.psishop.simulation.internal.model.TimeSort;
import org.psishop.simulation.internal.release.Release;

/**
 * Holds the orders that have not been released. An order is first too early, then becomes eligible,
 * and then waits for room.
 */
final class OrderPool {
  private final Release rule;
  private final BitQueues waiting;
  private final TimeSort sort = new TimeSort();

  /** Orders by the tick at which they have arrived and are no longer too early. */
  private int[] byEligibility = new int[0];

  private long[] eligibleAt = new long[0];
  private int nextEligible;
  private long nextEligibleTime;

  OrderPool(int products, Release rule) {
    this.rule = rule;
    waiting = new BitQueues(products);
  }

  /** Orders that the schedule shows as released stay out, and none is eligible before the start. */
  void reset(OrderBook book, Schedule schedule, long start) {
    if (eligibleAt.length <= book.orders) {
      eligibleAt = new long[Schedule.withRoom(book.orders)];
      byEligibility = new int[eligibleAt.length];
    }
    for (int order = 0; order < book.orders; order++) {
      eligibleAt[order] =
          schedule.release[order] < Ticks.NEVER
              ? Ticks.NEVER
              : Ticks.later(start, rule.eligibleAt(order));
      byEligibility[order] = order;
    }
    sort.sort(byEligibility, book.orders, eligibleAt);
    eligibleAt[book.orders] = Ticks.NEVER;
    byEligibility[book.orders] = book.orders;
    nextEligible = 0;
    nextEligibleTime = eligibleAt[byEligibility[0]];
    waiting.reset(book.byProduct);
  }

  long nextEligibleTime() {
    return nextEligibleTime;
  }

  /** Gives the next order that becomes eligible. */
  int takeEligible() {
    nextEligibleTime = eligibleAt[byEligibility[nextEligible + 1]];
    return byEligibility[nextEligible++];
  }

  void addWaiting(int product, int order) {
    waiting.add(product, order);
  }

  boolean waitsWithRoom(int product) {
    return waiting.size(product) > 0 && rule.productHasRoom(product);
  }

  int first(int product) {
    return waiting.peek(product);
  }

  int take(int product) {
    return waiting.poll(product);
  }
}
