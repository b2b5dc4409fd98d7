package org.psishop.shop;

import static org.psishop.shop.WeeklyHours.DAY;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.psishop.shop.WeeklyHours.Shift;

/**
 * Maps dates onto the shop's clock, which runs only during its hours, on days that are not closed.
 * Dates are local: a change to summer time does not move a shift.
 *
 * @param start the day whose first working moment is time 0
 */
public record ShopCalendar(Unit unit, WeeklyHours hours, Set<LocalDate> closed, LocalDate start) {
  private static final LocalDate A_MONDAY = LocalDate.of(2001, 1, 1);

  public ShopCalendar {
    closed = Collections.unmodifiableSet(new TreeSet<>(closed));
  }

  /** The paper's clock: abstract periods, with no dates. */
  public static ShopCalendar periods() {
    return weekly(Unit.PERIOD, WeeklyHours.ALWAYS);
  }

  /** The same week over and over, from a Monday. */
  public static ShopCalendar weekly(Unit unit, WeeklyHours hours) {
    return new ShopCalendar(unit, hours, Set.of(), A_MONDAY);
  }

  /** The length of the time unit in working seconds. A period has none. */
  public int secondsPerUnit() {
    return switch (unit) {
      case PERIOD -> throw new IllegalStateException("a period has no length in seconds");
      case MINUTE -> 60;
      case HOUR -> 3600;
      case DAY -> hours.secondsPerWeek() / hours.daysPerWeek();
    };
  }

  /** The shop time at a date. Time stands still while the shop is shut. */
  public double timeAt(LocalDateTime date) {
    return inUnits(
        workedUntil(date.toLocalDate().toEpochDay(), date.toLocalTime().toSecondOfDay()));
  }

  /** The shop time at which a day's work starts. */
  public double startOf(LocalDate day) {
    return inUnits(workedBefore(day.toEpochDay()));
  }

  /** The shop time at which a day's work ends. */
  public double endOf(LocalDate day) {
    return startOf(day.plusDays(1));
  }

  /** The date of something that starts at a shop time: after a break, if one falls there. */
  public LocalDateTime dateStarting(double time) {
    return dateOfSecond(inSeconds(time));
  }

  /** The date of something that ends at a shop time: before a break, if one falls there. */
  public LocalDateTime dateEnding(double time) {
    return dateOfSecond(inSeconds(time) - 1).plusSeconds(1);
  }

  /** The spans from time 0 to {@code until} in which the shop works and {@code own} does not. */
  public List<Span> outside(WeeklyHours own, double until) {
    List<Span> off = new ArrayList<>();
    double covered = 0;
    for (long day = start.toEpochDay() - 1;
        covered < until && inUnits(workedUntil(day, 0)) < until;
        day++) {
      for (Shift shift : shiftsOn(own, day)) {
        double from = Math.min(until, inUnits(workedUntil(day, shift.from())));
        if (from > covered) off.add(new Span(covered, from));
        covered = Math.max(covered, inUnits(workedUntil(day, shift.to())));
      }
    }
    if (covered < until) off.add(new Span(covered, until));
    return off;
  }

  /** The share of the shop's weekly hours that {@code own} covers. */
  public double shareCoveredBy(WeeklyHours own) {
    double week = hours.secondsPerWeek() / (double) secondsPerUnit();
    return 1
        - weekly(unit, hours).outside(own, week).stream().mapToDouble(Span::length).sum() / week;
  }

  private double inUnits(long worked) {
    return (worked - workedBefore(start.toEpochDay())) / (double) secondsPerUnit();
  }

  private long inSeconds(double time) {
    return workedBefore(start.toEpochDay()) + Math.round(time * secondsPerUnit());
  }

  /** Working seconds, from a fixed origin, in all shifts that start before a day. */
  private long workedBefore(long day) {
    long days = day - A_MONDAY.toEpochDay();
    int[] closedByWeekday = new int[7];
    for (LocalDate shut : closed) {
      if (shut.toEpochDay() >= day) break;
      closedByWeekday[shut.getDayOfWeek().getValue() - 1]++;
    }
    long worked = 0;
    for (Shift shift : hours.shifts()) {
      long times = Math.floorDiv(days + 7 - shift.day().getValue(), 7);
      worked += (times - closedByWeekday[shift.day().getValue() - 1]) * (shift.to() - shift.from());
    }
    return worked;
  }

  /** Working seconds up to a moment, which may lie in the night shift of the day before. */
  private long workedUntil(long day, int second) {
    long worked = workedBefore(day - 1);
    for (int offset = -1; offset <= 1; offset++) {
      for (Shift shift : shiftsOn(hours, day + offset)) {
        worked += Math.max(0, Math.min(second - offset * DAY, shift.to()) - shift.from());
      }
    }
    return worked;
  }

  private LocalDateTime dateOfSecond(long worked) {
    long day = A_MONDAY.toEpochDay() + 7 * Math.floorDiv(worked, hours.secondsPerWeek());
    for (long left = worked - workedBefore(day); ; day++) {
      for (Shift shift : shiftsOn(hours, day)) {
        if (left < shift.to() - shift.from())
          return LocalDate.ofEpochDay(day).atStartOfDay().plusSeconds(shift.from() + left);
        left -= shift.to() - shift.from();
      }
    }
  }

  private List<Shift> shiftsOn(WeeklyHours week, long day) {
    LocalDate date = LocalDate.ofEpochDay(day);
    if (closed.contains(date)) return List.of();
    DayOfWeek weekday = date.getDayOfWeek();
    List<Shift> shifts = new ArrayList<>();
    for (Shift shift : week.shifts()) {
      if (shift.day() == weekday) shifts.add(shift);
    }
    return shifts;
  }
}
