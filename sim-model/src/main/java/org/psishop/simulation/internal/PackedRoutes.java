package org.psishop.simulation.internal;

/**
 * Packs a book's routes into ints, for the kernel's short cut. Each operation is known by its slot
 * in {@link OrderBook#byCentre}, and has a link to what follows it. A link holds the next slot, the
 * position of that slot's word in its queue, and its work centre. After a last operation it is
 * {@code ~order}.
 */
public final class PackedRoutes {
  public static final int WORD_SHIFT = 6;
  public static final int SLOT_SHIFT = 12;

  /** By work centre. */
  public final int[] firstWord;

  /** By order. */
  public final int[] first;

  public final int[] next;
  public final int[] duration;

  /** Durations are cut at the horizon, which must fit an int. */
  PackedRoutes(OrderBook book, long horizon) {
    int[] slotOf = book.byCentre.slotOf;
    firstWord = book.byCentre.firstWord;
    first = new int[book.orders];
    next = new int[book.byCentre.itemAt.length];
    duration = new int[next.length];
    for (int order = 0; order < book.orders; order++) {
      int link = ~order;
      for (int op = book.firstOperation[order + 1] - 1; op >= book.firstOperation[order]; op--) {
        next[slotOf[op]] = link;
        duration[slotOf[op]] =
            (int) Math.min(horizon, Durations.actual(book.planned[op], book.timeFactor, op));
        link =
            slotOf[op] << SLOT_SHIFT
                | ((slotOf[op] >>> 6) - firstWord[book.centre[op]]) << WORD_SHIFT
                | book.centre[op];
      }
      first[order] = link;
    }
  }

  /** Whether links have room for a book: 64 work centres, with 4096 operations each. */
  public static boolean fits(OrderBook book) {
    int[] firstWord = book.byCentre.firstWord;
    boolean fits = firstWord.length - 1 <= Long.SIZE;
    for (int c = 1; fits && c < firstWord.length; c++)
      fits = firstWord[c] - firstWord[c - 1] <= Long.SIZE;
    return fits;
  }
}
