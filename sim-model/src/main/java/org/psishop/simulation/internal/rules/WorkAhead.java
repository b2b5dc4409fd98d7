package org.psishop.simulation.internal.rules;

import java.util.Arrays;
import org.psishop.simulation.internal.model.IndexedShop;

/** Tracks the planned work in each centre's queue and on its machines. */
public final class WorkAhead {
  private final int[] firstMachine;
  private final long[] queued;

  /** By machine. It lies in the past while the machine is idle. */
  private final long[] plannedEnd;

  public WorkAhead(IndexedShop shop) {
    firstMachine = shop.firstMachine;
    queued = new long[shop.centres];
    plannedEnd = new long[shop.machines];
  }

  public void reset() {
    Arrays.fill(queued, 0);
    Arrays.fill(plannedEnd, 0);
  }

  public void addToQueue(int centre, long planned) {
    queued[centre] += planned;
  }

  public void expectEnd(int machine, long time) {
    plannedEnd[machine] = time;
  }

  /** Rounded down to a tick. */
  long perMachine(int centre, long now) {
    long work = queued[centre];
    for (int machine = firstMachine[centre]; machine < firstMachine[centre + 1]; machine++)
      work += Math.max(0, plannedEnd[machine] - now);
    return work / (firstMachine[centre + 1] - firstMachine[centre]);
  }
}
