package org.psishop.shop;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.List;

/**
 * Says when orders may go into the shop, under any policy: at any moment, at multiples of a time,
 * or at clock times.
 *
 * @param every the time between releases, counted from time 0; or 0
 * @param at the clock times of a week, in their order; or none
 */
public record ReleaseTimes(double every, List<ClockTime> at) {
  public static final ReleaseTimes ANY_MOMENT = new ReleaseTimes(0, List.of());

  /** A time of day on a day of the week. */
  public record ClockTime(DayOfWeek day, LocalTime time) {}

  public ReleaseTimes {
    Require.notNegative(every, "release_every");
    Require.that(every == 0 || at.isEmpty(), "give release_every or release_at, not both");
    at =
        at.stream()
            .distinct()
            .sorted(Comparator.comparing(ClockTime::day).thenComparing(ClockTime::time))
            .toList();
  }

  /** At time 0, and then after each interval. */
  public static ReleaseTimes every(double interval) {
    Require.positive(interval, "release_every");
    return new ReleaseTimes(interval, List.of());
  }

  /**
   * At these times each week. One outside the shop's hours counts when work next starts, and one on
   * a closed day moves to the next working day.
   */
  public static ReleaseTimes at(List<ClockTime> times) {
    Require.that(!times.isEmpty(), "release_at needs a time");
    return new ReleaseTimes(0, times);
  }
}
