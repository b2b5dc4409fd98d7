package org.psishop.simulation.internal.rules;

import java.util.Arrays;
import org.psishop.shop.Crew;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.Stops;

/**
 * Decides whether a machine can work: it cannot while it is off shift or broken down, nor start
 * while all of its crew are busy. {@link Batches} adds the rules for loads. For each machine,
 * questions must come in the order of time.
 */
public final class Resources {
  /** By machine: its first stop that was not over when it was last asked about. */
  private final int[] currentStop;

  private final int[] crewOf;
  private final int[] crewSize;
  private final int[] freeMembers;
  private Stops[] stops = {};

  public Resources(IndexedShop shop) {
    currentStop = new int[shop.machines + shop.people];
    crewOf = shop.crewOf;
    crewSize = shop.definition.crews().stream().mapToInt(Crew::count).toArray();
    freeMembers = new int[crewSize.length];
  }

  public void reset(OrderBook book) {
    stops = book.stops;
    Arrays.fill(currentStop, 0);
    System.arraycopy(crewSize, 0, freeMembers, 0, crewSize.length);
  }

  /** Whether a centre's crew has a free member, or it needs none. */
  public boolean isStaffed(int centre) {
    return crewOf[centre] == IndexedShop.NO_CREW || freeMembers[crewOf[centre]] > 0;
  }

  public void takeCrewMember(int centre) {
    freeMembers[crewOf[centre]]--;
  }

  public void returnCrewMember(int centre) {
    freeMembers[crewOf[centre]]++;
  }

  /** Now if the machine can start an operation, and else the end of its stop. */
  public long earliestStart(int machine, long now) {
    Stops own = stops[machine];
    while (own.to(currentStop[machine]) <= now) currentStop[machine]++;
    return own.from(currentStop[machine]) <= now ? own.to(currentStop[machine]) : now;
  }

  /**
   * When work ends that begins at the machine's {@link #earliestStart}, and pauses for its stops.
   */
  public long endOfWork(int machine, long start, long work) {
    Stops own = stops[machine];
    long end = start + work;
    for (int stop = currentStop[machine]; own.from(stop) < end; stop++) {
      if (own.from(stop) >= start) end += own.to(stop) - own.from(stop);
    }
    return end;
  }

  /** The start of the next stop, for a machine or person that was up when last asked about. */
  long nextStop(int resource) {
    return stops[resource].from(currentStop[resource]);
  }

  public Stops stopsOf(int machine) {
    return stops[machine];
  }
}
