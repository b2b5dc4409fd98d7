package org.psishop.planning.internal.learn;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.WeeklyHours;

/**
 * Converts between a log's times and the shop's clock, which stands still while the shop is shut.
 */
final class ShopClock {
  static final double FOR_EVER = 1e15;
  static final int DAY = 86_400;

  final ShopCalendar calendar;
  final boolean dated;

  /** How much of the log's time is one of the shop's units. */
  final double perUnit;

  private final double lastDay;
  private final Map<WeeklyHours, Intervals> byHours = new HashMap<>();
  private final Intervals open;

  /** With dates, it knows the shifts up to the log's time {@code until}. */
  ShopClock(ShopCalendar calendar, boolean dated, double until) {
    this.calendar = calendar;
    this.dated = dated;
    perUnit = dated ? calendar.secondsPerUnit() : 1;
    lastDay = until / DAY;
    open = dated ? shiftsOf(calendar.hours()) : Intervals.of(0, FOR_EVER);
  }

  static LocalDate dayOf(double logTime) {
    return LocalDate.ofEpochDay((long) Math.floor(logTime / DAY));
  }

  double shopTime(double logTime) {
    return open.lengthUntil(logTime) / perUnit;
  }

  double logTime(double shopTime, boolean isEnd) {
    return open.timeAt(dated ? Math.rint(shopTime * perUnit) : shopTime, isEnd);
  }

  /**
   * When a machine is on shift, in the log's time. With no hours of its own, it works the shop's.
   */
  Intervals onShift(@Nullable WeeklyHours hours) {
    return hours == null ? open : byHours.computeIfAbsent(hours, this::shiftsOf);
  }

  /** A log's time as users read it: a date, or the number. */
  Object cell(double logTime) {
    if (!dated) return logTime;
    return LocalDateTime.ofEpochSecond(Math.round(logTime), 0, ZoneOffset.UTC);
  }

  /** A length of the log's time in the unit of {@link #elapsedUnit}. */
  double elapsed(double length) {
    return dated ? length / DAY : length;
  }

  /** With dates, flow times are given in days of the calendar, nights and weekends included. */
  String elapsedUnit() {
    return dated ? "day" : calendar.unit().label();
  }

  private Intervals shiftsOf(WeeklyHours hours) {
    Intervals.Builder shifts = new Intervals.Builder();
    for (LocalDate day = calendar.start();
        day.toEpochDay() <= (long) lastDay;
        day = day.plusDays(1)) {
      double midnight = (double) day.toEpochDay() * DAY;
      for (WeeklyHours.Shift shift : hours.shifts()) {
        if (shift.day() == day.getDayOfWeek() && !calendar.closed().contains(day))
          shifts.add(midnight + shift.from(), midnight + shift.to());
      }
    }
    return shifts.build();
  }
}
