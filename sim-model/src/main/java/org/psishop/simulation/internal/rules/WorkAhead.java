package org.psishop.simulation.internal.rules;

import java.util.Arrays;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.Stops;
import org.psishop.simulation.internal.model.Ticks;

/** Tracks the planned work in each centre's queue and on its machines. */
public final class WorkAhead {
  private final int[] firstMachine;
  private final long[] queued;

  /** By machine. It lies in the past while the machine is idle. */
  private final long[] plannedEnd;

  private final IndexedShop shop;
  private final Resources resources;

  /** By work centre: the mean time to repair. */
  private final long[] repair;

  private Stops[] knownStops = {};

  public WorkAhead(IndexedShop shop, Resources resources) {
    this.shop = shop;
    this.resources = resources;
    repair =
        shop.definition.machines().stream()
            .mapToLong(centre -> shop.ticks.of(centre.mttr()))
            .toArray();
    firstMachine = shop.firstMachine;
    queued = new long[shop.centres];
    plannedEnd = new long[shop.machines];
  }

  public void reset(OrderBook book) {
    knownStops = book.knownStops;
    Arrays.fill(queued, 0);
    Arrays.fill(plannedEnd, 0);
  }

  public void addToQueue(int centre, long planned) {
    queued[centre] += planned;
  }

  public void expectEnd(int machine, long time) {
    plannedEnd[machine] = time;
  }

  /**
   * When an operation would end that joins a centre's queue now. It allows for known stops, and for
   * the usual repair of a machine that is broken down, but for no breakdown to come.
   */
  long expectedEnd(int centre, long planned, long now) {
    long work = perMachine(centre, now) + planned;
    long from = firstManned(centre, now);
    long soonest = Long.MAX_VALUE;
    for (int machine = firstMachine[centre];
        machine < firstMachine[centre + 1] && soonest > from + work;
        machine++) {
      Stops known = knownStops[machine];
      boolean isBrokenDown =
          repair[centre] > 0
              && resources.earliestStart(machine, now) > now
              && known.upBetween(now, now + 1) > 0;
      soonest =
          Math.min(
              soonest,
              known.endOfWork(isBrokenDown ? Math.max(from, now + repair[centre]) : from, work));
    }
    return soonest;
  }

  private long firstManned(int centre, long now) {
    long first = shop.roster.tends(centre) ? Ticks.NEVER : now;
    for (int person : shop.roster.peopleOf[centre])
      first = Math.min(first, resources.earliestStart(shop.machines + person, now));
    return first;
  }

  /** Rounded down to a tick. */
  private long perMachine(int centre, long now) {
    long work = queued[centre];
    for (int machine = firstMachine[centre]; machine < firstMachine[centre + 1]; machine++)
      work += Math.max(0, plannedEnd[machine] - now);
    return work / (firstMachine[centre + 1] - firstMachine[centre]);
  }
}
