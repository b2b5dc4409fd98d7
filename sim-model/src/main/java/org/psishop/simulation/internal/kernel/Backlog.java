package org.psishop.simulation.internal.kernel;

import org.psishop.simulation.internal.Book;
import org.psishop.simulation.internal.ReleaseRule;
import org.psishop.simulation.internal.Schedule;
import org.psishop.simulation.internal.Ticks;
import org.psishop.simulation.internal.TimeSort;

/**
 * Orders that have not been released: first those that are still too early, then those that wait
 * for room.
 */
final class Backlog {
  private final ReleaseRule rule;
  private final BitQueues waiting;
  private final TimeSort sort = new TimeSort();

  /** Orders by the tick at which they have arrived and are no longer too early. */
  private int[] byRipeness = new int[0];

  private long[] ripeAt = new long[0];
  private int nextToRipen;

  Backlog(int products, ReleaseRule rule) {
    this.rule = rule;
    waiting = new BitQueues(products);
  }

  void reset(Book book) {
    if (ripeAt.length <= book.orders) {
      ripeAt = new long[Schedule.withRoom(book.orders)];
      byRipeness = new int[ripeAt.length];
    }
    for (int order = 0; order < book.orders; order++) {
      ripeAt[order] = rule.ripeAt(book, order);
      byRipeness[order] = order;
    }
    sort.sort(byRipeness, book.orders, ripeAt);
    ripeAt[book.orders] = Ticks.NEVER;
    byRipeness[book.orders] = book.orders;
    nextToRipen = 0;
    waiting.reset(book.byProduct);
  }

  long nextRipeTime() {
    return ripeAt[byRipeness[nextToRipen]];
  }

  /** Moves the next order that ripens among the waiting, and gives its product. */
  int ripen(Book book) {
    int order = byRipeness[nextToRipen++];
    waiting.add(book.product[order], order);
    return book.product[order];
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
