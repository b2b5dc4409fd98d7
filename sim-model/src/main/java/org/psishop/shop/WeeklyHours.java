package org.psishop.shop;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Lists the shifts that repeat every week. A shift belongs to the day it starts on, and may run
 * past midnight. Where two overlap, the later one is shortened, so that no time counts twice.
 */
public record WeeklyHours(List<Shift> shifts) {
  static final int DAY = 86_400;

  /** Around the clock, every day. */
  public static final WeeklyHours ALWAYS =
      new WeeklyHours(Stream.of(DayOfWeek.values()).map(day -> new Shift(day, 0, DAY)).toList());

  /** One stretch of work, in seconds from the midnight that opens {@code day}. */
  public record Shift(DayOfWeek day, int from, int to) {
    public Shift {
      Require.that(
          0 <= from && from < to && to <= 2 * DAY,
          "a shift must end after it starts, by the end of the next day");
    }

    private int dayStart() {
      return (day.getValue() - 1) * DAY;
    }
  }

  public WeeklyHours {
    Require.that(!shifts.isEmpty(), "working hours need a shift");
    shifts = withoutOverlaps(shifts);
  }

  int secondsPerWeek() {
    return shifts.stream().mapToInt(shift -> shift.to - shift.from).sum();
  }

  int daysPerWeek() {
    return (int) shifts.stream().map(Shift::day).distinct().count();
  }

  private static List<Shift> withoutOverlaps(List<Shift> shifts) {
    List<Shift> kept = new ArrayList<>();
    int covered =
        shifts.stream()
            .mapToInt(shift -> shift.dayStart() + shift.to - 7 * DAY)
            .max()
            .orElseThrow();
    for (Shift shift :
        shifts.stream()
            .sorted(Comparator.comparing(Shift::day).thenComparing(Shift::from))
            .toList()) {
      int from = Math.max(shift.from, covered - shift.dayStart());
      if (from < shift.to) {
        kept.add(new Shift(shift.day, from, shift.to));
        covered = shift.dayStart() + shift.to;
      }
    }
    return List.copyOf(kept);
  }
}
