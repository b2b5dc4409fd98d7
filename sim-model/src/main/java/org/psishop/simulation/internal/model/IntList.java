package org.psishop.simulation.internal.model;

import java.util.Arrays;

/**
 * Holds orders or operations in a row. It keeps its buffer, so that later runs allocate nothing.
 */
public final class IntList {
  private int[] items = new int[8];
  private int size;

  public int size() {
    return size;
  }

  public int get(int index) {
    return items[index];
  }

  public void clear() {
    size = 0;
  }

  public void add(int item) {
    if (size == items.length) items = Arrays.copyOf(items, 2 * size);
    items[size++] = item;
  }

  /** Keeps the list sorted by rank, and then by number. Items mostly come in that order. */
  public void insert(int item, long[] rank) {
    add(item);
    int place = size - 1;
    for (;
        place > 0
            && (rank[item] < rank[items[place - 1]]
                || (rank[item] == rank[items[place - 1]] && item < items[place - 1]));
        place--) items[place] = items[place - 1];
    items[place] = item;
  }

  public void remove(int item) {
    int place = 0;
    while (items[place] != item) place++;
    for (size--; place < size; place++) items[place] = items[place + 1];
  }
}
