package org.psishop.simulation.internal.model;

import java.util.Arrays;

/**
 * Sorts indexes by their times, with a stable radix sort. It keeps its buffers, so that later sorts
 * allocate nothing.
 */
public final class TimeSort {
  private static final int MOST_BITS = 11;

  private int[] starts = new int[0];
  private int[] spare = new int[0];

  /** Sorts the first {@code size} items by {@code time[item]}. */
  public void sort(int[] items, int size, long[] time) {
    int inOrder = 1;
    while (inOrder < size && time[items[inOrder - 1]] <= time[items[inOrder]]) inOrder++;
    if (inOrder >= size) return;
    long min = time[items[0]];
    long max = min;
    for (int i = 1; i < size; i++) {
      min = Ticks.earlier(min, time[items[i]]);
      max = Ticks.later(max, time[items[i]]);
    }
    if (spare.length < size) spare = new int[items.length];
    int bits = Long.SIZE - Long.numberOfLeadingZeros(max - min);
    // Clearing and summing many more counters than there are items would cost more than a pass.
    int widest = Math.min(MOST_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(size | 63));
    int passes = (bits + widest - 1) / widest;
    int width = (bits + passes - 1) / passes;
    if (starts.length < 1 << width) starts = new int[Math.min(1 << MOST_BITS, 2 << width)];
    for (int shift = 0; shift < bits; shift += width)
      sortByDigit(items, size, time, min, shift, (1 << width) - 1);
  }

  private void sortByDigit(int[] items, int size, long[] time, long min, int shift, int mask) {
    Arrays.fill(starts, 0, mask + 1, 0);
    for (int i = 0; i < size; i++) starts[(int) ((time[items[i]] - min) >>> shift) & mask]++;
    for (int digit = 0, total = 0; digit <= mask; digit++) {
      int count = starts[digit];
      starts[digit] = total;
      total += count;
    }
    for (int i = 0; i < size; i++)
      spare[starts[(int) ((time[items[i]] - min) >>> shift) & mask]++] = items[i];
    System.arraycopy(spare, 0, items, 0, size);
  }
}
