package org.psishop.planning.internal.plan;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.scenarios.internal.source.ShopTime;
import org.psishop.scenarios.internal.source.TimeCells;

/**
 * Cuts a plan into the calendar's weeks, of which the first starts now. Without dates they are of
 * equal length.
 */
final class Weeks {
  private static final int MOST = 13;

  /** Week {@code w} runs from {@code edges[w]} to {@code edges[w + 1]}. */
  final double[] edges;

  /** Each week's Monday, or its start. */
  final List<ShopTime> names = new ArrayList<>();

  /** Only whole weeks before the horizon count. */
  Weeks(OpenOrders open, TimeCells clock, double length, double horizon) {
    List<Double> ends = new ArrayList<>(List.of(open.now()));
    LocalDateTime now = open.date();
    for (int week = 0; week < MOST; week++) {
      LocalDate monday =
          now == null ? null : now.toLocalDate().with(DayOfWeek.MONDAY).plusWeeks(week);
      double start = ends.get(ends.size() - 1);
      double end =
          monday == null
              ? start + length
              : clock.calendar().timeAt(monday.plusWeeks(1).atStartOfDay());
      if (end > horizon && !names.isEmpty()) break;
      if (end <= start) continue;
      ends.add(Math.min(end, horizon));
      names.add(monday == null ? new ShopTime.OnClock(start) : new ShopTime.Day(monday));
    }
    edges = ends.stream().mapToDouble(Double::doubleValue).toArray();
  }

  double end() {
    return edges[count()];
  }

  /** The week that holds a time before the {@link #end}. An earlier time is in the first. */
  int at(double time) {
    int week = 0;
    while (edges[week + 1] <= time) week++;
    return week;
  }

  int count() {
    return names.size();
  }
}
