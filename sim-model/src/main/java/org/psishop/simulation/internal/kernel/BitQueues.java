package org.psishop.simulation.internal.kernel;

import java.util.Arrays;
import org.psishop.simulation.internal.book.QueueSlots;
import org.psishop.simulation.internal.book.Schedule;

/**
 * Keeps queues in EDD order, as bit sets over a book's {@link QueueSlots}. The lowest bit of a
 * queue is its head.
 */
final class BitQueues {
  private final int[] size;

  /** For each queue that is not empty, a word at or before its head. */
  private final int[] lowWord;

  private long[] words = new long[0];
  private int[] slotOf = new int[0];
  private int[] itemAt = new int[0];

  BitQueues(int queues) {
    size = new int[queues];
    lowWord = new int[queues];
  }

  void reset(QueueSlots slots) {
    slotOf = slots.slotOf;
    itemAt = slots.itemAt;
    int used = slots.firstWord[size.length];
    if (words.length < used) words = new long[Schedule.withRoom(used)];
    Arrays.fill(words, 0, used, 0);
    Arrays.fill(size, 0);
  }

  int size(int queue) {
    return size[queue];
  }

  void add(int queue, int item) {
    int slot = slotOf[item];
    int word = slot >>> 6;
    words[word] |= 1L << slot;
    // A lower word, or any word of an empty queue, takes over. The sign bits decide without a
    // branch.
    int takesOver = ((size[queue]++ - 1) | (word - lowWord[queue])) >> 31;
    lowWord[queue] += (word - lowWord[queue]) & takesOver;
  }

  int peek(int queue) {
    int word = headWord(queue);
    return itemAt[word << 6 | Long.numberOfTrailingZeros(words[word])];
  }

  int poll(int queue) {
    int word = headWord(queue);
    long bits = words[word];
    words[word] = bits & (bits - 1);
    size[queue]--;
    return itemAt[word << 6 | Long.numberOfTrailingZeros(bits)];
  }

  /** The item behind another in its queue. There must be one. */
  int after(int item) {
    int slot = slotOf[item];
    int word = slot >>> 6;
    long bits = words[word] & (-2L << slot);
    while (bits == 0) bits = words[++word];
    return itemAt[word << 6 | Long.numberOfTrailingZeros(bits)];
  }

  void remove(int queue, int item) {
    words[slotOf[item] >>> 6] &= ~(1L << slotOf[item]);
    size[queue]--;
  }

  private int headWord(int queue) {
    int word = lowWord[queue];
    while (words[word] == 0) word++;
    lowWord[queue] = word;
    return word;
  }
}
