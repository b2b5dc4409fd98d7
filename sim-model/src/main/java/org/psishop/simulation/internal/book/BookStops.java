package org.psishop.simulation.internal.book;

import java.util.stream.IntStream;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.Stops;

/** Holds the stops of each machine, and after those the time off of each person on the roster. */
public final class BookStops {
  /** Those that a planner knows of beforehand. */
  final Stops[] known;

  /** Those and the breakdowns. */
  final Stops[] all;

  public BookStops(Stops[] known) {
    this.known = known;
    all = known.clone();
  }

  public void addBreakdowns(int machine, Stops breakdowns) {
    all[machine] = known[machine].union(breakdowns);
  }

  /** A machine that cannot run by itself also stands still while none of its people is there. */
  public static Stops[] withUnmanned(IndexedShop shop, Stops[] own) {
    Stops[] stops = own.clone();
    for (int machine = 0; machine < shop.machines; machine++) {
      int centre = shop.centreOfMachine[machine];
      if (shop.roster.attention[centre] == 0) continue;
      Stops unmanned =
          IntStream.of(shop.roster.peopleOf[centre])
              .mapToObj(person -> own[shop.machines + person])
              .reduce(Stops::intersection)
              .orElse(Stops.NONE);
      stops[machine] = unmanned.union(own[machine]);
    }
    return stops;
  }
}
