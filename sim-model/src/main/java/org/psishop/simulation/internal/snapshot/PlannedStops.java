package org.psishop.simulation.internal.snapshot;

import java.util.stream.Stream;
import org.psishop.simulation.internal.floor.FloorChanges;
import org.psishop.simulation.internal.model.AddedTime;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.Stops;

/**
 * Compiles each machine's calendar, with its dated exceptions, into the times at which it stands
 * still.
 */
final class PlannedStops {
  private PlannedStops() {}

  /** By machine, given its usual time off shift. A stop comes before an extra shift. */
  static Stops[] of(IndexedShop shop, Stops[] offShift, AddedTime added, FloorChanges changes) {
    Stops[] stops =
        Stream.of(offShift)
            .map(usual -> added.moved(usual).union(added.spans))
            .toArray(Stops[]::new);
    for (FloorChanges.Shift shift : changes.shifts()) {
      for (int machine = shop.firstMachine[shift.centre()];
          machine < shop.firstMachine[shift.centre() + 1];
          machine++)
        stops[machine] =
            stops[machine].without(
                shop.ticks.of(shift.span().from()), shop.ticks.of(shift.span().to()));
    }
    for (FloorChanges.Stop stop : changes.stops()) {
      int machine = shop.firstMachine[stop.machine().centre()] + stop.machine().unit() - 1;
      stops[machine] =
          stops[machine].union(
              Stops.covered(
                  1,
                  new long[] {shop.ticks.of(stop.span().from())},
                  new long[] {shop.ticks.of(stop.span().to())}));
    }
    return stops;
  }
}
