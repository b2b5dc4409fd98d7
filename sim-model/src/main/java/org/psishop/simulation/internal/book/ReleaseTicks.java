package org.psishop.simulation.internal.book;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.psishop.shop.ReleaseTimes;
import org.psishop.shop.Shop;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.Unit;
import org.psishop.simulation.internal.floor.Moment;
import org.psishop.simulation.internal.model.Ticks;

/** Says at which ticks orders may be released in one replication. */
public final class ReleaseTicks {
  public static final ReleaseTicks EVERY_TICK = new ReleaseTicks(1, null);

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

  /** Clock times come every week, so there is one between a time and this. */
  public static double wellPast(double time, ShopCalendar calendar) {
    if (calendar.unit() == Unit.PERIOD) return time;
    ShopCalendar usual = ShopCalendar.weekly(calendar.unit(), calendar.hours());
    return time + usual.startOf(usual.start().plusWeeks(2));
  }

  /** The first release time at or after a tick. */
  public long from(long tick) {
    if (listed == null) return every == 1 ? tick : -Math.floorDiv(-tick, every) * every;
    return listed[indexFrom(listed, tick)];
  }

  /** The release time that a list is for: now, one that has just passed, or else the next. */
  public long listTime(Moment moment, Ticks ticks) {
    long now = ticks.of(moment.now());
    long origin = ticks.of(moment.origin());
    long grace = ticks.floor(moment.grace());
    if (from(now, origin) == now) return now;
    long time = from(now - grace, origin);
    while (from(time + 1, origin) <= now) time = from(time + 1, origin);
    return time;
  }

  /** The first release time at or after a tick, where intervals are counted from an origin. */
  public long from(long tick, long origin) {
    return origin + from(tick - origin);
  }

  /**
   * For a run from a moment to a horizon. A list that has just been due goes in at once, and later
   * times are moved.
   */
  public ReleaseTicks seenFrom(Moment moment, Ticks ticks, long horizon, LongUnaryOperator move) {
    if (listed == null && every == 1) return this;
    long now = ticks.of(moment.now());
    long origin = ticks.of(moment.origin());
    boolean isDue = listTime(moment, ticks) <= now;
    // Urgency fills a list by the time until the next, so one past the horizon is kept.
    long last = Math.min(Ticks.NEVER - 1, from(horizon, origin));
    return listing(
        LongStream.concat(
            isDue ? LongStream.of(now) : LongStream.empty(),
            LongStream.iterate(
                    from(now, origin), tick -> tick <= last, tick -> from(tick + 1, origin))
                .map(move)));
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
