package org.psishop.simulation.internal;

import java.util.Arrays;

/**
 * Records what an engine decided, indexed like its {@link OrderBook}. {@link Ticks#NEVER} stands
 * for an event that did not happen before the horizon. Its arrays are reused, and may be longer
 * than the book.
 */
public final class Schedule {
  public long[] release = new long[0];
  public long[] start = new long[0];
  public long[] end = new long[0];
  public int[] machine = new int[0];

  /** Empties it for a run of a book. */
  public void reset(OrderBook book) {
    resetOrders(book);
    Arrays.fill(start, 0, book.operations, Ticks.NEVER);
  }

  /** Empties all that a cost is made of. */
  public void resetOrders(OrderBook book) {
    if (release.length < book.orders) release = new long[withRoom(book.orders)];
    if (start.length < book.operations) {
      start = new long[withRoom(book.operations)];
      end = new long[start.length];
      machine = new int[start.length];
    }
    Arrays.fill(release, 0, book.orders, Ticks.NEVER);
    Arrays.fill(end, 0, book.operations, Ticks.NEVER);
  }

  /** When an order's last operation ended. */
  public long finish(OrderBook book, int order) {
    return end[book.firstOperation[order + 1] - 1];
  }

  /** When an order leaves: an early part waits for its due date. This may lie past the horizon. */
  public long delivery(OrderBook book, int order) {
    return Ticks.later(finish(book, order), book.due[order]);
  }

  /** A buffer size with room for the next book, which may be a little larger. */
  public static int withRoom(int size) {
    return size + size / 4 + 16;
  }
}
