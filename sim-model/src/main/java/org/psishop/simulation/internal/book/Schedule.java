package org.psishop.simulation.internal.book;

import java.util.Arrays;
import org.psishop.simulation.internal.model.Ticks;

/**
 * Records what an engine decided, indexed like its {@link OrderBook}. {@link Ticks#NEVER} stands
 * for an event that did not happen before the horizon, and so for every event of an alternative
 * that was not taken. Its arrays are reused, and may be longer than the book.
 */
public final class Schedule {
  /** By person on the roster: the ticks of full attention given after the warm-up. */
  public double[] attentionGiven = {};

  // By order. It is finished when its last operation and the wait after that are over.
  public long[] release = {};
  public long[] finish = {};

  // By operation.
  public long[] queued = {};
  public long[] start = {};
  public long[] end = {};
  public int[] machine = {};

  // By operation, once it has started at a centre that is not plain: the first part of its load,
  // the load's changeover, and for that first part when the crew member left.
  public int[] leader = {};
  public long[] changeover = {};
  public long[] attendedUntil = {};

  /** Empties it for a run of a book. */
  public void reset(OrderBook book) {
    resetForCost(book);
    Arrays.fill(queued, 0, book.operations, Ticks.NEVER);
    Arrays.fill(start, 0, book.operations, Ticks.NEVER);
    Arrays.fill(end, 0, book.operations, Ticks.NEVER);
  }

  /**
   * Empties the orders, and makes room for the operations. Those that are not reached keep stale
   * times.
   */
  public void resetForCost(OrderBook book) {
    resetOrders(book);
    if (start.length < book.operations) {
      int size = withRoom(book.operations);
      queued = new long[size];
      start = new long[size];
      end = new long[size];
      machine = new int[size];
      leader = new int[size];
      changeover = new long[size];
      attendedUntil = new long[size];
    }
  }

  /** Empties all that a cost is made of. */
  public void resetOrders(OrderBook book) {
    if (release.length < book.orders) {
      release = new long[withRoom(book.orders)];
      finish = new long[release.length];
    }
    Arrays.fill(release, 0, book.orders, Ticks.NEVER);
    Arrays.fill(finish, 0, book.orders, Ticks.NEVER);
  }

  /** When an order leaves: an early part waits for its due date. This may lie past the horizon. */
  public long delivery(OrderBook book, int order) {
    return Ticks.later(finish[order], book.due[order]);
  }

  /** A buffer size with room for the next book, which may be a little larger. */
  public static int withRoom(int size) {
    return size + size / 4 + 16;
  }
}
