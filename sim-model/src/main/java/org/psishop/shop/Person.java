package org.psishop.shop;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Describes someone who runs machines.
 *
 * @param machines the work centres that this person can run
 * @param hours when they work, or null for whenever the shop does
 */
public record Person(String name, List<String> machines, @Nullable WeeklyHours hours) {
  public Person {
    machines = List.copyOf(machines);
    Require.that(!name.isEmpty(), "a person needs a name");
    Require.that(!machines.isEmpty(), name + " needs a work centre to run");
  }
}
