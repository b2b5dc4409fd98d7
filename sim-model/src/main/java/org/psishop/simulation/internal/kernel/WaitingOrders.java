package org.psishop.simulation.internal.kernel;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.psishop.simulation.internal.release.Release;

/**
 * Keeps the eligible orders in the order of their rank. Where orders of one product may need
 * different work centres, each must be tried on its own.
 */
final class WaitingOrders {
  private final Release rule;
  private int[] orders = new int[16];
  private int size;

  WaitingOrders(Release rule) {
    this.rule = rule;
  }

  void reset() {
    size = 0;
  }

  /** Orders mostly become eligible in the order of their rank, so few have to move. */
  void add(int order) {
    if (size == orders.length) orders = Arrays.copyOf(orders, 2 * size);
    int place = size++;
    for (; place > 0 && isBefore(order, orders[place - 1]); place--)
      orders[place] = orders[place - 1];
    orders[place] = order;
  }

  /** Offers each order in turn, and keeps those that are not taken. */
  void offerEach(IntPredicate takes) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (!takes.test(orders[i])) orders[kept++] = orders[i];
    }
    size = kept;
  }

  private boolean isBefore(int order, int other) {
    return rule.rank(order) < rule.rank(other)
        || (rule.rank(order) == rule.rank(other) && order < other);
  }
}
