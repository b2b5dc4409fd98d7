package org.psishop.simulation.internal.kernel;

import java.util.Arrays;
import org.psishop.simulation.internal.model.Ticks;

/** Keeps the time of each machine's next event, in a tournament tree whose root is the earliest. */
final class EventCalendar {
  private final int bits;
  private final int leaves;

  /** A time in the high bits and a machine in the low ones, so that one comparison orders both. */
  private final long[] tree;

  EventCalendar(int machines) {
    bits = Integer.SIZE - Integer.numberOfLeadingZeros(machines - 1);
    leaves = 1 << bits;
    tree = new long[2 * leaves];
  }

  void reset() {
    Arrays.fill(tree, Ticks.NEVER << bits);
  }

  long nextTime() {
    return tree[1] >> bits;
  }

  int nextMachine() {
    return (int) tree[1] & (leaves - 1);
  }

  void set(int machine, long time) {
    long winner = time << bits | machine;
    int node = leaves + machine;
    while (node > 1) {
      tree[node] = winner;
      winner = Ticks.earlier(winner, tree[node ^ 1]);
      node >>= 1;
    }
    tree[1] = winner;
  }
}
