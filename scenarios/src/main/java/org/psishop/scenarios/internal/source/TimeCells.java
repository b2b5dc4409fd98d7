package org.psishop.scenarios.internal.source;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psishop.shop.ShopCalendar;

/**
 * Converts times on the shop's clock into table cells: dates if the orders had dates, and otherwise
 * numbers.
 */
public record TimeCells(ShopCalendar calendar, boolean dated) {
  public @Nullable Object starting(@Nullable Double time) {
    return time == null || !dated ? time : calendar.dateStarting(time);
  }

  public @Nullable Object ending(@Nullable Double time) {
    return time == null || !dated ? time : calendar.dateEnding(time);
  }

  /** The end of a day's work is written as that day, which is how it is read. */
  public Object due(double time) {
    if (!dated) return time;
    LocalDateTime date = calendar.dateEnding(time);
    for (LocalDate day : List.of(date.toLocalDate().minusDays(1), date.toLocalDate())) {
      if (Math.abs(calendar.endOf(day) - time) * calendar.secondsPerUnit() < 0.5) return day;
    }
    return date;
  }
}
