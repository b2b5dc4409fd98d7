package org.psishop.simulation.internal;

/** Decides an order's next step, and which work centre takes it. Both engines ask it. */
public final class Routing {
  /** In place of a next operation: the order has none left. */
  public static final int FINISHED = -1;

  private final Schedule schedule;
  private int[] firstOperation = {};
  private int[] orderOf = {};
  private int[] centre = {};

  Routing(Schedule schedule) {
    this.schedule = schedule;
  }

  void reset(OrderBook book) {
    firstOperation = book.firstOperation;
    orderOf = book.orderOf;
    centre = book.centre;
  }

  public int first(int order) {
    return firstOperation[order];
  }

  /** The operation that follows one that has ended, or {@link #FINISHED}. */
  public int next(int operation) {
    return operation + 1 < firstOperation[orderOf[operation] + 1] ? operation + 1 : FINISHED;
  }

  /**
   * An order's planned operations are numbered from {@link #first} up to, but not including, this.
   */
  int end(int order) {
    return firstOperation[order + 1];
  }

  /** The operation that an order is at after some steps, or {@link #FINISHED}. */
  public int after(int order, int steps) {
    int operation = first(order);
    for (int step = 0; step < steps && operation != FINISHED; step++) operation = next(operation);
    return operation;
  }

  public int orderOf(int operation) {
    return orderOf[operation];
  }

  public int centreOf(int operation) {
    return centre[operation];
  }

  /** When a part joined the queue for an operation. */
  public long queuedAt(int operation) {
    return queuedAt(schedule, operation, orderOf[operation], first(orderOf[operation]));
  }

  /** The same, in the schedule of a run that has ended. */
  public static long queuedAt(OrderBook book, Schedule schedule, int operation) {
    int order = book.orderOf[operation];
    return queuedAt(schedule, operation, order, book.firstOperation[order]);
  }

  private static long queuedAt(Schedule schedule, int operation, int order, int first) {
    return operation == first ? schedule.release[order] : schedule.end[operation - 1];
  }
}
