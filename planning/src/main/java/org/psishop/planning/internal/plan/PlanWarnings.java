package org.psishop.planning.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Names;
import org.psishop.tuning.internal.result.Warning;

/**
 * Warns of open orders that a plan could not take as they were given, or could not see to their
 * end.
 */
final class PlanWarnings {
  private PlanWarnings() {}

  static List<Warning> of(Outlook outlook) {
    PlanCase own = outlook.planCase;
    List<String> displaced =
        ids(own, outlook.simulation.displaced().stream().mapToInt(Integer::intValue));
    List<String> unfinished =
        ids(
            own,
            IntStream.range(0, own.orders())
                .filter(
                    order ->
                        !own.isHeldForGood(order)
                            && Double.isInfinite(Quantiles.of(outlook.finishes(order)).at(0.9))));
    List<Warning> warnings = new ArrayList<>();
    if (!displaced.isEmpty())
      warnings.add(
          new Warning(
              "more_started_than_machines",
              displaced,
              "More orders are marked as started than their work centre has machines, so these"
                  + " queue again for their whole operation: "
                  + Names.list(displaced)
                  + "."));
    if (!unfinished.isEmpty())
      warnings.add(
          new Warning(
              "no_finish",
              unfinished,
              "These orders may not finish by "
                  + Formats.text(own.clock().ending(Math.ceil(outlook.horizon)))
                  + ", as far as the plan looks: "
                  + Names.list(unfinished)
                  + ". They are due very late, or other orders keep going first."));
    return warnings;
  }

  private static List<String> ids(PlanCase own, IntStream orders) {
    return orders.mapToObj(order -> own.floor().orders().get(order).order().id()).toList();
  }
}
