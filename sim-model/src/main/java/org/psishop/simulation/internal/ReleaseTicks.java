package org.psishop.simulation.internal;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.psishop.shop.ReleaseTimes;
import org.psishop.shop.Shop;
import org.psishop.shop.ShopCalendar;

/** Says at which ticks orders may be released in one replication. */
public final class ReleaseTicks {
  static final ReleaseTicks EVERY_TICK = new ReleaseTicks(1, null);

  private final long every;

  /** Sorted, and closed by {@link Ticks#NEVER}. Null where releases are at multiples of a time. */
  private final long @Nullable [] listed;

  private ReleaseTicks(long every, long @Nullable [] listed) {
    this.every = every;
    this.listed = listed;
  }

  /** Along the shop's own calendar, from time 0 to at least {@code until}. */
  public static ReleaseTicks of(Shop shop, Ticks ticks, double until) {
    ReleaseTimes times = shop.releaseTimes();
    if (times.at().isEmpty()) return new ReleaseTicks(Math.max(1, ticks.of(times.every())), null);
    ShopCalendar calendar = shop.calendar();
    LongStream.Builder found = LongStream.builder();
    // A release in the days off before the start counts at time 0.
    for (LocalDate day = calendar.start().minusWeeks(1);
        calendar.startOf(day.minusDays(1)) <= until;
        day = day.plusDays(1)) {
      for (ReleaseTimes.ClockTime clock : times.at()) {
        if (clock.day() == day.getDayOfWeek())
          found.add(ticks.of(calendar.timeAt(movedIfClosed(day, calendar).atTime(clock.time()))));
      }
    }
    return listing(found.build().filter(tick -> tick >= 0).sorted());
  }

  /** The first release time at or after a tick. */
  public long from(long tick) {
    if (listed == null) return every == 1 ? tick : -Math.floorDiv(-tick, every) * every;
    return listed[indexFrom(listed, tick)];
  }

  /** A resampled week keeps the clock times it really had, holidays included. */
  ReleaseTicks along(List<DrawnOrders.Stretch> calendar) {
    if (listed == null) return this;
    LongStream.Builder moved = LongStream.builder();
    long start = 0;
    for (DrawnOrders.Stretch stretch : calendar) {
      for (int i = indexFrom(listed, stretch.from()); listed[i] < stretch.to(); i++)
        moved.add(start + listed[i] - stretch.from());
      start += stretch.to() - stretch.from();
    }
    return listing(moved.build());
  }

  private static LocalDate movedIfClosed(LocalDate day, ShopCalendar calendar) {
    if (!calendar.closed().contains(day)) return day;
    LocalDate next = day;
    while (calendar.endOf(next) == calendar.startOf(next)) next = next.plusDays(1);
    return next;
  }

  private static ReleaseTicks listing(LongStream sorted) {
    return new ReleaseTicks(
        0, LongStream.concat(sorted.distinct(), LongStream.of(Ticks.NEVER)).toArray());
  }

  private static int indexFrom(long[] sorted, long tick) {
    int found = Arrays.binarySearch(sorted, Math.min(tick, Ticks.NEVER));
    return found >= 0 ? found : -found - 1;
  }
}
