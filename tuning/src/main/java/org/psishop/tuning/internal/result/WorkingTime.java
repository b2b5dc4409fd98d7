package org.psishop.tuning.internal.result;

import org.psishop.shop.ShopCalendar;
import org.psishop.shop.Unit;

/** Gives the length of a working day, a week and an average month in the shop's time unit. */
public record WorkingTime(double day, double week, double month) {
  private static final double WEEKS_PER_MONTH = 365.25 / 7 / 12;

  /** The calendar must have a clock. Closed days are not deducted. */
  public static WorkingTime of(ShopCalendar calendar) {
    double unit = calendar.secondsPerUnit();
    double week =
        calendar.hours().shifts().stream().mapToDouble(shift -> shift.to() - shift.from()).sum()
            / unit;
    return new WorkingTime(
        ShopCalendar.weekly(Unit.DAY, calendar.hours()).secondsPerUnit() / unit,
        week,
        week * WEEKS_PER_MONTH);
  }
}
