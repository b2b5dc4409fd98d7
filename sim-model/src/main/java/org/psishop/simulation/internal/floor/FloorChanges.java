package org.psishop.simulation.internal.floor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.Span;

/**
 * Lists what the calendar, the orders' terms and any what-ifs do to a {@link Floor}. Orders are
 * known by their position in it.
 *
 * <p>The shop's clock stands still while it is shut, so work at such a time needs time added to the
 * clock. All other times here, and those of the run, are on that longer clock.
 *
 * @param overtime in the order of time, each on the shop's own clock. Nothing works in it without a
 *     shift
 * @param held by order, until when. It may be infinite
 */
public record FloorChanges(
    List<Overtime> overtime,
    List<Period> shifts,
    List<Period> stops,
    Set<Integer> rushed,
    Map<Integer, Double> held) {
  public static final FloorChanges NONE =
      new FloorChanges(List.of(), List.of(), List.of(), Set.of(), Map.of());

  public record Overtime(double at, double length, ShopCalendar.Overtime dates) {}

  /**
   * The machines are numbered through all centres, and the people of the {@link Roster} after them.
   */
  public record Period(int resource, Span span) {}

  /** The clock of the runs. */
  public ShopCalendar clockOf(ShopCalendar usual) {
    ShopCalendar clock = usual;
    for (Overtime extra : overtime)
      clock = clock.withOvertime(extra.dates.from(), extra.dates.to());
    return clock;
  }

  public FloorChanges holding(int order, double until) {
    Map<Integer, Double> all = new HashMap<>(held);
    all.put(order, until);
    return new FloorChanges(overtime, shifts, stops, rushed, all);
  }
}
