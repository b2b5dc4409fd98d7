package org.psishop.simulation.internal.book;

import org.psishop.simulation.internal.model.Ticks;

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
    // Backward, so that an order's entry always holds the link to what follows.
    for (int order = 0; order < book.orders; order++) first[order] = ~order;
    for (int op = book.operations - 1; op >= 0; op--) {
      int slot = slotOf[op];
      next[slot] = first[book.orderOf[op]];
      duration[slot] =
          (int) Ticks.earlier(horizon, OrderBook.actual(book.planned[op], book.timeFactor, op));
      first[book.orderOf[op]] =
          slot << SLOT_SHIFT
              | ((slot >>> 6) - firstWord[book.centre[op]]) << WORD_SHIFT
              | book.centre[op];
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
