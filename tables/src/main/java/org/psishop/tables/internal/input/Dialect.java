package org.psishop.tables.internal.input;

import org.jspecify.annotations.Nullable;
import org.psishop.shop.ShopCalendar;

/**
 * What the settings say about how values are written. Null leaves it to each table.
 *
 * @param decimalMark a point or a comma
 * @param serialDates whether bare numbers in date columns are a spreadsheet's day numbers
 */
public record Dialect(
    ShopCalendar calendar,
    @Nullable Character decimalMark,
    @Nullable Boolean dayFirst,
    @Nullable Boolean serialDates) {
  public static final Dialect PLAIN = new Dialect(ShopCalendar.periods(), null, null, null);

  public Dialect withCalendar(ShopCalendar other) {
    return new Dialect(other, decimalMark, dayFirst, serialDates);
  }
}
