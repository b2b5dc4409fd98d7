package org.psishop.simulation.internal.snapshot;

import java.util.stream.Stream;
import org.psishop.simulation.internal.book.BookStops;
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
    for (FloorChanges.Period shift : changes.shifts())
      stops[shift.resource()] =
          stops[shift.resource()].without(
              shop.ticks.of(shift.span().from()), shop.ticks.of(shift.span().to()));
    for (FloorChanges.Period stop : changes.stops())
      stops[stop.resource()] =
          stops[stop.resource()].union(
              Stops.of(shop.ticks.of(stop.span().from()), shop.ticks.of(stop.span().to())));
    return BookStops.withUnmanned(shop, stops);
  }
}
