package org.psishop.planning.internal.learn;

import static java.util.stream.Collectors.toSet;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.psishop.planning.internal.log.Report;
import org.psishop.shop.Span;
import org.psishop.shop.WeeklyHours;

/** Finds the working days on which nothing was reported. */
final class ClosedDays {
  /** On a weekday that usually has fewer events, a day without any may be chance. */
  private static final int FEWEST_USUAL = 10;

  /** A stray report does not open a day. */
  private static final double STRAY = 0.02;

  /**
   * Work that peters out at an end of the log is no holiday, so the days around one must be this
   * busy.
   */
  private static final double BUSY = 0.25;

  private ClosedDays() {}

  static Set<LocalDate> in(List<Report> reports, Span window, WeeklyHours hours) {
    long first = ShopClock.dayOf(window.from()).toEpochDay();
    int[] events = new int[(int) (ShopClock.dayOf(window.to()).toEpochDay() - first) + 1];
    for (Report report : reports) {
      events[(int) (ShopClock.dayOf(report.start()).toEpochDay() - first)]++;
      events[
          (int)
              (ShopClock.dayOf(Math.max(report.start(), report.end() - 1)).toEpochDay() - first)]++;
    }
    double[] usual = IntStream.range(0, 7).mapToDouble(weekday -> usual(events, weekday)).toArray();
    Set<DayOfWeek> working = hours.shifts().stream().map(WeeklyHours.Shift::day).collect(toSet());
    Set<LocalDate> closed = new HashSet<>();
    List<LocalDate> quiet = new ArrayList<>();
    boolean wasBusy = false;
    for (int day = 0; day < events.length; day++) {
      LocalDate date = LocalDate.ofEpochDay(first + day);
      if (!working.contains(date.getDayOfWeek()) || usual[day % 7] < FEWEST_USUAL) continue;
      if (events[day] <= STRAY * usual[day % 7]) {
        quiet.add(date);
        continue;
      }
      boolean busy = events[day] >= BUSY * usual[day % 7];
      if (busy && wasBusy) closed.addAll(quiet);
      quiet.clear();
      wasBusy = busy;
    }
    return closed;
  }

  private static double usual(int[] events, int weekday) {
    return Sample.of(
            IntStream.iterate(weekday, day -> day < events.length, day -> day + 7)
                .mapToDouble(day -> events[day]))
        .median();
  }
}
