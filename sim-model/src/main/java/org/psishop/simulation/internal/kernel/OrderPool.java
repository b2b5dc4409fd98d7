package org.psishop.simulation.internal.kernel;

import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.book.Schedule;
import org.psishop.simulation.internal.model.Ticks;
import org.psishop.simulation.internal.release.EntryQueue;
import org.psishop.simulation.internal.release.Release;

/**
 * Holds the orders that have not been released. An order is first too early, then becomes eligible,
 * and then waits for room.
 */
final class OrderPool {
  private final Release rule;
  private final BitQueues waiting;
  private final EntryQueue entries = new EntryQueue();

  OrderPool(int products, Release rule) {
    this.rule = rule;
    waiting = new BitQueues(products);
  }

  /** Orders that the schedule shows as released stay out, and none is eligible before the start. */
  void reset(OrderBook book, Schedule schedule, long start) {
    long[] eligibleAt = entries.timesFor(book.orders);
    for (int order = 0; order < book.orders; order++) {
      eligibleAt[order] =
          schedule.release[order] < Ticks.NEVER
              ? Ticks.NEVER
              : Ticks.later(start, rule.eligibleAt(order));
    }
    entries.sort();
    waiting.reset(book.byProduct);
  }

  long nextEligibleTime() {
    return entries.nextTime();
  }

  void componentsFinished(int order) {
    entries.admitFrom(order, rule.eligibleAt(order));
  }

  /** Gives the next order that becomes eligible. */
  int takeEligible() {
    return entries.take();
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
