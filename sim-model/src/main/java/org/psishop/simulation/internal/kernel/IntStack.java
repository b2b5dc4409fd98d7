package org.psishop.simulation.internal.kernel;

import org.psishop.simulation.internal.book.Schedule;

/**
 * Holds the products or centres to look at. One may be on it twice, which is cheaper than checking.
 */
final class IntStack {
  private int[] items = new int[0];
  private int size;

  void reset(int capacity) {
    if (items.length < capacity) items = new int[Schedule.withRoom(capacity)];
    size = 0;
  }

  void push(int item) {
    items[size++] = item;
  }

  /** Pushes the item if the count is above 0. A branch on that could not be predicted. */
  void pushIfAny(int item, int count) {
    items[size] = item;
    size += -count >>> 31;
  }

  boolean any() {
    return size > 0;
  }

  int pop() {
    return items[--size];
  }
}
