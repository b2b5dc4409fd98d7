package org.psishop.planning.internal.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.psishop.tables.internal.columns.Table;
import org.psishop.text.internal.Names;

/**
 * Finds the dates that a typing error or a reset clock has put years away from the rest of a log.
 */
final class StrayDates {
  private static final double YEAR = 365.0 * LogClock.DAY;

  /** A mistyped year leaves a gap of a year less the length of the log. */
  private static final double LONGEST_GAP = 0.75 * YEAR;

  private static final double FURTHEST_ORDER_DATE = 5 * YEAR;

  private final double first;
  private final double last;

  /** The log reaches from its middle half outward, as far as the first long gap on each side. */
  StrayDates(Collection<OrderRows> orders) {
    double[] times =
        orders.stream()
            .flatMap(order -> order.entries.stream())
            .map(OrderRows.Entry::report)
            .flatMapToDouble(report -> DoubleStream.of(report.start(), report.end()))
            .toArray();
    Arrays.sort(times);
    int from = times.length / 4;
    int to = times.length - 1 - from;
    while (from > 0 && times[from] - times[from - 1] < LONGEST_GAP) from--;
    while (to < times.length - 1 && times[to + 1] - times[to] < LONGEST_GAP) to++;
    first = times.length == 0 ? 0 : times[from];
    last = times.length == 0 ? 0 : times[to];
  }

  boolean isStray(Report report) {
    return report.start() < first || report.end() > last;
  }

  /** Drops an arrival or due date that is far outside the log, and warns of it. */
  void checkOrderDates(Collection<OrderRows> orders, Table table) {
    List<String> ids = new ArrayList<>();
    for (OrderRows order : orders) {
      OrderFacts facts = order.facts;
      order.facts =
          new OrderFacts(
              facts.product(), facts.quantity(), ifNear(facts.arrival()), ifNear(facts.due()));
      if (!order.facts.equals(facts)) ids.add(order.id);
    }
    if (!ids.isEmpty())
      table.warning(
          "an arrival or due date more than five years from the log is taken as unknown, for the"
              + " orders "
              + Names.list(ids));
  }

  private @Nullable Double ifNear(@Nullable Double time) {
    return time == null || time < first - FURTHEST_ORDER_DATE || time > last + FURTHEST_ORDER_DATE
        ? null
        : time;
  }
}
