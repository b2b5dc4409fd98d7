package org.psishop.simulation.internal;

import org.jspecify.annotations.Nullable;

/**
 * Decides how long an operation takes. A policy may only know the planned time. The actual one is
 * that times a factor which was drawn with the order book, so every policy meets the same factors.
 */
public final class Durations {
  private long[] planned = {};
  private double @Nullable [] factor;
  private int[] firstOperation = {};
  private int[] orderOf = {};

  void reset(OrderBook book) {
    planned = book.planned;
    factor = book.timeFactor;
    firstOperation = book.firstOperation;
    orderOf = book.orderOf;
  }

  /** Setup plus run time for the order's lot. */
  public long planned(int operation) {
    return planned[operation];
  }

  /** The machine time that an operation turns out to need, not counting stops. */
  public long actual(int operation) {
    return actual(planned, factor, operation);
  }

  /** The planned time of an operation and of all later ones of its order. */
  public long remainingWork(int operation) {
    long work = 0;
    for (int op = operation; op < firstOperation[orderOf[operation] + 1]; op++) work += planned[op];
    return work;
  }

  public long totalWork(int order) {
    return remainingWork(firstOperation[order]);
  }

  /** For the kernel's short cut, which fixes every duration before it runs. */
  static long actual(long[] planned, double @Nullable [] factor, int operation) {
    if (factor == null) return planned[operation];
    // Adding a half rounds as Math.round does, which is slow enough to show in a whole run.
    long rounded = (long) (factor[operation] * (double) planned[operation] + 0.5);
    return Math.max(1, Math.min(Ticks.NEVER, rounded));
  }
}
