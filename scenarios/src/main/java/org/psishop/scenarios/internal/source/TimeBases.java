package org.psishop.scenarios.internal.source;

import org.psishop.shop.ShopCalendar;
import org.psishop.shop.Unit;
import org.psishop.tables.internal.values.TimeBase;

/** Tells the table reader how long a shop's time unit, working day and working week are. */
public final class TimeBases {
  private TimeBases() {}

  public static TimeBase of(ShopCalendar calendar) {
    return new TimeBase(
        calendar.unit().label(),
        calendar.unit() == Unit.PERIOD ? 0 : calendar.secondsPerUnit(),
        ShopCalendar.weekly(Unit.DAY, calendar.hours()).secondsPerUnit(),
        calendar.hours().shifts().stream().mapToLong(shift -> shift.to() - shift.from()).sum());
  }
}
