package org.psishop.simulation.internal.urgency;

import java.util.Arrays;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.Ticks;

/** Tracks the planned work that each centre has before it, by how near that work is. */
final class Congestion {
  // By work centre, in ticks.
  final long[] queued;
  final long[] onItsWay;
  final long[] inPool;

  /** The part of {@link #inPool} that is a first step. */
  final long[] unreleased;

  /** By machine. It lies in the past while the machine is idle. */
  final long[] plannedEnd;

  // Of all orders in the pool or in process: their costs, in whole units so that sums are exact,
  // and their work.
  long cost;
  long work;

  private final int[] firstMachine;

  Congestion(IndexedShop shop) {
    firstMachine = shop.firstMachine;
    queued = new long[shop.centres];
    onItsWay = new long[shop.centres];
    inPool = new long[shop.centres];
    unreleased = new long[shop.centres];
    plannedEnd = new long[shop.machines];
  }

  void reset() {
    cost = 0;
    work = 0;
    Arrays.fill(queued, 0);
    Arrays.fill(onItsWay, 0);
    Arrays.fill(inPool, 0);
    Arrays.fill(unreleased, 0);
    Arrays.fill(plannedEnd, -Ticks.NEVER);
  }

  /**
   * The work in a centre's queue and on its machines. A start leaves it as it is, so starts within
   * a tick may come in any order.
   */
  long present(int centre, long now) {
    long present = queued[centre];
    for (int machine = firstMachine[centre]; machine < firstMachine[centre + 1]; machine++)
      present += Ticks.later(0, plannedEnd[machine] - now);
    return present;
  }
}
