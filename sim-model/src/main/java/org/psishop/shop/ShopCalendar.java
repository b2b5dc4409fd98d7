package org.psishop.shop;

import static org.psishop.shop.WeeklyHours.DAY;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.psishop.shop.WeeklyHours.Shift;

/**
 * Maps dates onto the shop's clock, which runs only during its hours, on days that are not closed.
 * Dates are local: a change to summer time does not move a shift.
 *
 * @param start the day whose first working moment is time 0
 * @param overtime when the clock also runs although the shop is usually shut, in the order of time.
 *     {@link #withOvertime} adds to it
 */
public record ShopCalendar(
    Unit unit, WeeklyHours hours, Set<LocalDate> closed, LocalDate start, List<Overtime> overtime) {
  private static final LocalDate A_MONDAY = LocalDate.of(2001, 1, 1);

  /** A stretch of work outside the shop's hours. It belongs to the day on which it starts. */
  public record Overtime(LocalDateTime from, LocalDateTime to) {
    long secondsBefore(LocalDateTime moment) {
      return Math.max(0, ChronoUnit.SECONDS.between(from, moment.isBefore(to) ? moment : to));
    }
  }

  public ShopCalendar {
    overtime = List.copyOf(overtime);
    closed = Collections.unmodifiableSet(new TreeSet<>(closed));
  }

  /** With no overtime. */
  public ShopCalendar(Unit unit, WeeklyHours hours, Set<LocalDate> closed, LocalDate start) {
    this(unit, hours, closed, start, List.of());
  }

  /** This calendar, with a clock that runs all the time between two moments. Later times move. */
  public ShopCalendar withOvertime(LocalDateTime from, LocalDateTime to) {
    List<Overtime> all = new ArrayList<>(overtime);
    for (LocalDateTime at = from; at.isBefore(to); ) {
      double time = timeAt(at);
      LocalDateTime resumes = dateStarting(time);
      if (resumes.isAfter(at)) all.add(new Overtime(at, resumes.isBefore(to) ? resumes : to));
      at = resumes.isAfter(at) ? resumes : at.plusMinutes(1);
    }
    all.sort(Comparator.comparing(Overtime::from));
    return new ShopCalendar(unit, hours, closed, start, all);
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
    return outside(own, 0, until);
  }

  /** The same from a time that may lie before 0. */
  public List<Span> outside(WeeklyHours own, double since, double until) {
    List<Span> off = new ArrayList<>();
    double covered = since;
    for (long day =
            Math.min(start.toEpochDay(), dateStarting(since).toLocalDate().toEpochDay()) - 1;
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
    long worked = usuallyWorkedBefore(day);
    for (Overtime extra : overtime) {
      if (extra.from.toLocalDate().toEpochDay() < day) worked += extra.secondsBefore(extra.to);
    }
    return worked;
  }

  private long usuallyWorkedBefore(long day) {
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
    long worked = usuallyWorkedBefore(day - 1);
    for (Overtime extra : overtime)
      worked += extra.secondsBefore(LocalDate.ofEpochDay(day).atStartOfDay().plusSeconds(second));
    for (int offset = -1; offset <= 1; offset++) {
      for (Shift shift : shiftsOn(hours, day + offset)) {
        worked += Math.max(0, Math.min(second - offset * DAY, shift.to()) - shift.from());
      }
    }
    return worked;
  }

  private LocalDateTime dateOfSecond(long worked) {
    long usual = worked;
    for (Overtime extra : overtime) {
      long into =
          worked
              - workedUntil(
                  extra.from.toLocalDate().toEpochDay(), extra.from.toLocalTime().toSecondOfDay());
      if (into < 0) break;
      if (into < extra.secondsBefore(extra.to)) return extra.from.plusSeconds(into);
      usual -= extra.secondsBefore(extra.to);
    }
    return dateOfUsualSecond(usual);
  }

  private LocalDateTime dateOfUsualSecond(long worked) {
    long day = A_MONDAY.toEpochDay() + 7 * Math.floorDiv(worked, hours.secondsPerWeek());
    for (long left = worked - usuallyWorkedBefore(day); ; day++) {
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
