package org.psishop.scenarios.internal.source;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psishop.shop.ShopCalendar;

/**
 * Converts times on the shop's clock into those that a planner reads: dates if the orders had
 * dates, and otherwise numbers.
 */
public record TimeCells(ShopCalendar calendar, boolean dated) {
  /**
   * Of something that starts then: after a break, if one falls there. Null for none, or for never.
   */
  public @Nullable ShopTime starting(@Nullable Double time) {
    if (time == null || time.isInfinite()) return null;
    return dated ? new ShopTime.At(calendar.dateStarting(time)) : new ShopTime.OnClock(time);
  }

  /** Of something that ends then: before a break, if one falls there. */
  public @Nullable ShopTime ending(@Nullable Double time) {
    if (time == null || time.isInfinite()) return null;
    return dated ? new ShopTime.At(calendar.dateEnding(time)) : new ShopTime.OnClock(time);
  }

  /** The end of a day's work is written as that day, which is how it is read. */
  public ShopTime due(double time) {
    if (!dated) return new ShopTime.OnClock(time);
    LocalDateTime date = calendar.dateEnding(time);
    for (LocalDate day : List.of(date.toLocalDate().minusDays(1), date.toLocalDate())) {
      if (Math.abs(calendar.endOf(day) - time) * calendar.secondsPerUnit() < 0.5)
        return new ShopTime.Day(day);
    }
    return new ShopTime.At(date);
  }
}
