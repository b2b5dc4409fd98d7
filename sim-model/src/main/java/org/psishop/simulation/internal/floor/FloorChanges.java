package org.psishop.simulation.internal.floor;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.psishop.shop.Span;

/**
 * Lists what a what-if does to a {@link Floor}. Orders are known by their position in it.
 *
 * <p>The shop's clock stands still while it is shut, so work at such a time needs time added to the
 * clock. All other times here, and those of the run, are on that longer clock.
 *
 * @param overtime in the order of time, each on the shop's own clock. No machine works in it
 *     without a shift
 * @param held by order, until when. It may be infinite
 */
public record FloorChanges(
    List<Overtime> overtime,
    List<Shift> shifts,
    List<Stop> stops,
    Set<Integer> rushed,
    Map<Integer, Double> held) {
  public static final FloorChanges NONE =
      new FloorChanges(List.of(), List.of(), List.of(), Set.of(), Map.of());

  public record Overtime(double at, double length) {}

  /** All machines of the centre work then. */
  public record Shift(int centre, Span span) {}

  public record Stop(Floor.Machine machine, Span span) {}

  public FloorChanges withHeld(Map<Integer, Double> others) {
    return new FloorChanges(overtime, shifts, stops, rushed, others);
  }
}
