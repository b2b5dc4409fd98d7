package org.psishop.planning.internal.plan;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.scenarios.internal.source.TimeCells;
import org.psishop.shop.ShopCalendar;
import org.psishop.simulation.internal.floor.FloorChanges;

/**
 * Converts between dates, the shop's clock and the clock of a plan's runs. The last is longer by
 * any extra shifts while the shop is shut.
 */
public final class PlanClock {
  /** Holds a stretch of extra work, and where it lies on the shop's own clock. */
  private record Added(LocalDateTime from, long seconds, double at, double length) {}

  private final ShopCalendar calendar;
  private final TimeCells cells;
  private final List<Added> added = new ArrayList<>();

  /** Each minute that is given, and in which the shop is shut, is added to the clock. */
  PlanClock(OpenOrders open, SortedSet<LocalDateTime> minutesOfWork) {
    calendar = open.shop().calendar();
    cells = new TimeCells(calendar, open.dated());
    for (LocalDateTime minute : minutesOfWork) {
      if (calendar.timeAt(minute) == calendar.timeAt(minute.plusMinutes(1))) add(minute);
    }
  }

  List<FloorChanges.AddedTime> addedTime() {
    return added.stream().map(own -> new FloorChanges.AddedTime(own.at, own.length)).toList();
  }

  double timeAt(LocalDateTime date) {
    double time = calendar.timeAt(date);
    for (Added own : added)
      time +=
          own.length
              * Math.max(
                  0,
                  Math.min(
                      1,
                      (double) Duration.between(own.from, date).toSeconds()
                          / (double) own.seconds));
    return time;
  }

  /** A run's time on the shop's own clock, where extra shifts take no time. */
  double onShopClock(double time) {
    double before = 0;
    for (Added own : added) before += Math.max(0, Math.min(own.length, time - before - own.at));
    return time - before;
  }

  /** A table cell for something that starts at a run's time. Null if that is infinite. */
  public @Nullable Object starting(double time) {
    return Double.isInfinite(time)
        ? null
        : inAddedTime(time, 0).orElseGet(() -> requireNonNull(cells.starting(onShopClock(time))));
  }

  /** The same for something that ends then: before a break, if one falls there. */
  public @Nullable Object ending(double time) {
    return Double.isInfinite(time)
        ? null
        : inAddedTime(time, 1).orElseGet(() -> requireNonNull(cells.ending(onShopClock(time))));
  }

  private Optional<Object> inAddedTime(double time, int firstSecond) {
    double before = 0;
    for (Added own : added) {
      long second = Math.round((time - before - own.at) * calendar.secondsPerUnit());
      if (second >= firstSecond && second < own.seconds + firstSecond)
        return Optional.of(own.from.plusSeconds(second));
      before += own.length;
    }
    return Optional.empty();
  }

  private void add(LocalDateTime minute) {
    Added last = added.isEmpty() ? null : added.get(added.size() - 1);
    Added longer =
        last != null && last.from.plusSeconds(last.seconds).equals(minute)
            ? added.remove(added.size() - 1)
            : new Added(minute, 0, calendar.timeAt(minute), 0);
    added.add(
        new Added(
            longer.from,
            longer.seconds + 60,
            longer.at,
            (longer.seconds + 60.0) / calendar.secondsPerUnit()));
  }
}
