package org.psishop.simulation.internal.book;

/**
 * Reserves each order or operation a bit, its slot, in the one queue that it can join. Items are
 * numbered in EDD order, so a queue can be a bit set whose lowest bit is its earliest order.
 */
public final class QueueSlots {
  /** Queue {@code q} has the words from {@code firstWord[q]} up to {@code firstWord[q + 1]}. */
  public final int[] firstWord;

  public final int[] slotOf;
  public final int[] itemAt;

  /** One queue for all items. */
  QueueSlots(int items) {
    firstWord = new int[] {0, (items + Long.SIZE - 1) / Long.SIZE};
    itemAt = new int[firstWord[1] * Long.SIZE];
    for (int item = 0; item < items; item++) itemAt[item] = item;
    slotOf = itemAt;
  }

  /** An item with a negative queue joins none. */
  QueueSlots(int queues, int[] queueOf) {
    int[] next = new int[queues];
    for (int queue : queueOf) {
      if (queue >= 0) next[queue]++;
    }
    firstWord = new int[queues + 1];
    for (int q = 0; q < queues; q++) {
      firstWord[q + 1] = firstWord[q] + (next[q] + Long.SIZE - 1) / Long.SIZE;
      next[q] = firstWord[q] * Long.SIZE;
    }
    slotOf = new int[queueOf.length];
    itemAt = new int[firstWord[queues] * Long.SIZE];
    for (int item = 0; item < queueOf.length; item++) {
      if (queueOf[item] < 0) continue;
      slotOf[item] = next[queueOf[item]]++;
      itemAt[slotOf[item]] = item;
    }
  }
}
