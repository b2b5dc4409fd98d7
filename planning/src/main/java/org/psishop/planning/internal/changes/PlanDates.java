package org.psishop.planning.internal.changes;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.TemporalAdjusters;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.psishop.scenario.InputException;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.shop.ShopCalendar;
import org.psishop.tables.internal.values.BadValue;
import org.psishop.tables.internal.values.Dates;
import org.psishop.text.internal.Names;

/** Reads the dates of a what-if: in full, or as today, tomorrow or a day of the week. */
final class PlanDates {
  private static final Pattern DAY_AND_TIME =
      Pattern.compile("(\\p{L}+)(?: +([01]?\\d|2[0-3]):([0-5]\\d))?");

  private PlanDates() {}

  /**
   * A day with no time is the start of its work.
   *
   * @param earliest the first day that a weekday's name can mean
   */
  static LocalDateTime parse(String text, OpenOrders open, LocalDate earliest, String option) {
    Dates.Moment moment = moment(text, requireNonNull(open.date()).toLocalDate(), earliest, option);
    if (moment.hasTime()) return moment.at();
    ShopCalendar calendar = open.shop().calendar();
    LocalDateTime start = calendar.dateStarting(calendar.startOf(moment.at().toLocalDate()));
    return start.toLocalDate().equals(moment.at().toLocalDate()) ? start : moment.at();
  }

  static Dates.Moment moment(String text, LocalDate today, LocalDate earliest, String option) {
    Matcher named = DAY_AND_TIME.matcher(text);
    Optional<LocalDate> day =
        named.matches()
            ? dayNamed(named.group(1).toLowerCase(Locale.ROOT), today, earliest)
            : Optional.empty();
    if (day.isPresent())
      return named.group(2) == null
          ? new Dates.Moment(day.get().atStartOfDay(), false)
          : new Dates.Moment(
              day.get().atTime(Integer.parseInt(named.group(2)), Integer.parseInt(named.group(3))),
              true);
    try {
      return Dates.parse(text, null).orElseThrow(() -> new BadValue("is not a date")).start();
    } catch (BadValue e) {
      throw new InputException(
          option,
          Names.quoted(text)
              + " is not a day such as Thursday, tomorrow or "
              + today.plusDays(3)
              + ", with or without a time such as 14:00");
    }
  }

  private static Optional<LocalDate> dayNamed(String name, LocalDate today, LocalDate earliest) {
    if (name.equals("today")) return Optional.of(today);
    if (name.equals("tomorrow")) return Optional.of(today.plusDays(1));
    return Stream.of(DayOfWeek.values())
        .filter(day -> name.length() >= 3 && day.name().toLowerCase(Locale.ROOT).startsWith(name))
        .findFirst()
        .map(day -> earliest.with(TemporalAdjusters.nextOrSame(day)));
  }
}
