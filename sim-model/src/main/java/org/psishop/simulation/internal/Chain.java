package org.psishop.simulation.internal;

/**
 * A book's operations by their slot in {@link Book#byCentre}, each with a link to what follows it.
 * A link holds the next slot above its work centre or, after a last operation, {@code ~order}.
 */
public final class Chain {
  public static final int CENTRE_BITS = 6;

  /** By order. */
  public final int[] first;

  public final int[] next;
  public final int[] duration;

  /** Durations are cut at the horizon, which must fit an int. */
  Chain(Book book, long horizon) {
    int[] slotOf = book.byCentre.slotOf;
    first = new int[book.orders];
    next = new int[book.byCentre.itemAt.length];
    duration = new int[next.length];
    for (int order = 0; order < book.orders; order++) {
      int link = ~order;
      for (int op = book.firstOperation[order + 1] - 1; op >= book.firstOperation[order]; op--) {
        next[slotOf[op]] = link;
        duration[slotOf[op]] = (int) Math.min(horizon, book.actual[op]);
        link = slotOf[op] << CENTRE_BITS | book.centre[op];
      }
      first[order] = link;
    }
  }
}
