package org.psishop.planning.internal.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.psishop.tuning.internal.ShopChange;

/**
 * Lists a what-if's changes as a planner writes them.
 *
 * @param down each as MACHINE=UNTIL or MACHINE=FROM..UNTIL
 * @param shifts each as DAY FROM-TO, with MACHINE= before it unless it is for the whole shop
 * @param held each as ORDER or ORDER=UNTIL
 * @param counts other numbers of machines and people
 */
public record Changes(
    List<String> down,
    List<String> shifts,
    List<String> rushed,
    List<String> held,
    ShopChange counts) {
  public static final Changes NONE =
      new Changes(List.of(), List.of(), List.of(), List.of(), ShopChange.NONE);

  public Changes plus(Changes more) {
    return new Changes(
        both(down, more.down),
        both(shifts, more.shifts),
        both(rushed, more.rushed),
        both(held, more.held),
        new ShopChange(
            1,
            both(counts.machines(), more.counts.machines()),
            both(counts.crews(), more.counts.crews())));
  }

  private static List<String> both(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static Map<String, Integer> both(
      Map<String, Integer> first, Map<String, Integer> second) {
    Map<String, Integer> all = new HashMap<>(first);
    all.putAll(second);
    return all;
  }
}
