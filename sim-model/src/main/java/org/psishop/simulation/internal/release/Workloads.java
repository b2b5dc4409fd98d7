package org.psishop.simulation.internal.release;

import java.util.Arrays;
import java.util.List;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.Ticks;

/**
 * Tracks the released work that each centre still has to do, against its limit. An operation counts
 * at its planned time, which runs down once it has started, because no policy may know its actual
 * duration.
 */
public final class Workloads {
  private final IndexedShop shop;
  private final long[] limit;
  private final long[] notStarted;

  /** By machine. It lies in the past while the machine is idle. */
  private final long[] plannedEnd;

  /** The first tick at which a centre is within its limit, if nothing else happens. */
  private final long[] roomFrom;

  private boolean limited;
  private long now;
  private long nextRoom;

  Workloads(IndexedShop shop) {
    this.shop = shop;
    limit = new long[shop.centres];
    notStarted = new long[shop.centres];
    roomFrom = new long[shop.centres];
    plannedEnd = new long[shop.machines];
  }

  /** With no limits, nothing is counted. */
  void reset(List<Double> limits) {
    limited = !limits.isEmpty();
    for (int c = 0; c < limits.size(); c++) limit[c] = shop.ticks.floor(limits.get(c));
    Arrays.fill(notStarted, 0);
    Arrays.fill(plannedEnd, 0);
    Arrays.fill(roomFrom, 0);
    now = 0;
    nextRoom = Ticks.NEVER;
  }

  public boolean areLimited() {
    return limited;
  }

  /** Moves the clock, and tells whether some centre may have come back within its limit. */
  public boolean advanceTo(long time) {
    now = time;
    if (time < nextRoom) return false;
    nextRoom = Ticks.NEVER;
    for (long from : roomFrom) nextRoom = Math.min(nextRoom, from > time ? from : Ticks.NEVER);
    return true;
  }

  /** No centre comes back within its limit before this, unless an operation ends. */
  public long nextRoom() {
    return nextRoom;
  }

  void add(int centre, long planned) {
    if (!limited) return;
    boolean wasOver = isOver(centre);
    notStarted[centre] += planned;
    update(centre);
    // Work that moves to another centre does so after this tick's releases.
    if (planned < 0 && wasOver && !isOver(centre)) nextRoom = Ticks.earlier(nextRoom, now + 1);
  }

  /** The work that was counted for a load's parts gives way to the load's own planned time. */
  public void start(int machine, long expectedEnd, long counted) {
    plannedEnd[machine] = expectedEnd;
    add(shop.centreOfMachine[machine], -counted);
  }

  /** Tells whether ending ahead of plan brought the machine's centre back within its limit. */
  public boolean end(int machine) {
    if (plannedEnd[machine] <= now) return false;
    int centre = shop.centreOfMachine[machine];
    boolean wasOver = isOver(centre);
    plannedEnd[machine] = now;
    update(centre);
    return wasOver && !isOver(centre);
  }

  public boolean isOver(int centre) {
    return roomFrom[centre] > now;
  }

  /** The part of a centre's workload that has not started. */
  public long waitingAt(int centre) {
    return notStarted[centre];
  }

  private void update(int centre) {
    roomFrom[centre] =
        notStarted[centre] > limit[centre]
            ? Ticks.NEVER
            : whenDownTo(centre, limit[centre] - notStarted[centre]);
    if (isOver(centre)) nextRoom = Ticks.earlier(nextRoom, roomFrom[centre]);
  }

  /** Work under way falls by a tick per busy machine, and so more slowly as machines finish. */
  private long whenDownTo(int centre, long allowed) {
    int first = shop.firstMachine[centre];
    if (shop.firstMachine[centre + 1] == first + 1) return plannedEnd[first] - allowed;
    long time = now;
    while (true) {
      long excess = -allowed;
      int busy = 0;
      for (int machine = first; machine < shop.firstMachine[centre + 1]; machine++) {
        long left = Ticks.later(0, plannedEnd[machine] - time);
        excess += left;
        busy += Long.signum(left);
      }
      if (excess <= 0) return time;

      time += (excess + busy - 1) / busy;
    }
  }
}
