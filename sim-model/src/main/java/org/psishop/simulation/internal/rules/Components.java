package org.psishop.simulation.internal.rules;

import java.util.Arrays;
import org.psishop.simulation.internal.book.OrderBook;

/**
 * Keeps an order from being released, and from starting a step, until its components are finished.
 */
public final class Components {
  /** In place of an order or a step. */
  public static final int NONE = -1;

  // By order. They are empty where no order is a component.
  private int[] parent = {};
  private int[] unfinished = {};
  private int[] parkedAt = {};

  public void reset(OrderBook book) {
    parent = book.parent;
    if (parent.length == 0) return;
    unfinished = new int[book.orders];
    parkedAt = new int[book.orders];
    Arrays.fill(parkedAt, NONE);
    for (int owner : parent) {
      if (owner != NONE) unfinished[owner]++;
    }
  }

  public boolean areAwaitedBy(int order) {
    return parent.length > 0 && unfinished[order] > 0;
  }

  /**
   * Tells whether an order inside the shop must wait before a step, and if so remembers the step.
   */
  public boolean parks(int order, int step) {
    if (!areAwaitedBy(order)) return false;
    parkedAt[order] = step;
    return true;
  }

  /** The step that an order was parked at, or {@link #NONE}. */
  public int parkedAt(int order) {
    return parkedAt[order];
  }

  /** Gives the parent if this was its last open component, and else {@link #NONE}. */
  public int finish(int order) {
    if (parent.length == 0 || parent[order] == NONE) return NONE;
    return --unfinished[parent[order]] == 0 ? parent[order] : NONE;
  }
}
