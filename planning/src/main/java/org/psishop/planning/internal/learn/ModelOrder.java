package org.psishop.planning.internal.learn;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.psishop.scenario.Caveats;

/**
 * Holds an order as it goes into a scenario. Times are on the shop's clock.
 *
 * @param due null if it has to be assumed
 */
record ModelOrder(
    String id,
    String product,
    double quantity,
    double arrival,
    @Nullable Double due,
    List<RouteStep> steps,
    Set<Caveats.Assumed> assumed) {

  static ModelOrder of(Job job, ShopClock clock) {
    Double due = job.logged.due();
    Set<Caveats.Assumed> assumed = EnumSet.noneOf(Caveats.Assumed.class);
    if (!job.arrivalKnown) assumed.add(Caveats.Assumed.ARRIVAL);
    if (due == null) assumed.add(Caveats.Assumed.DUE);
    if (!job.isWhole()) assumed.add(Caveats.Assumed.ROUTE);
    return new ModelOrder(
        job.logged.id(),
        job.product,
        job.quantity,
        job.arrival,
        due == null ? null : dueOnClock(due, clock),
        job.steps(),
        assumed);
  }

  /** The last second of a day stands for the end of its work. */
  static double dueOnClock(double due, ShopClock clock) {
    return clock.shopTime(clock.dated && (due + 1) % ShopClock.DAY == 0 ? due + 1 : due);
  }

  /** The time that it needs with no queue. */
  double leastTime() {
    return steps.stream().mapToDouble(step -> step.work() + step.waitBefore()).sum();
  }
}
