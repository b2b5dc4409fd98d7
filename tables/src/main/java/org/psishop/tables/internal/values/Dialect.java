package org.psishop.tables.internal.values;

import org.jspecify.annotations.Nullable;

/**
 * Holds the user's settings for how numbers, dates and durations are written. Where one is null, it
 * is inferred from each table.
 *
 * @param decimalMark a point or a comma
 * @param serialDates whether bare numbers in date columns are a spreadsheet's day numbers
 */
public record Dialect(
    TimeBase timeBase,
    @Nullable Character decimalMark,
    @Nullable Boolean dayFirst,
    @Nullable Boolean serialDates) {
  public static final Dialect PLAIN = new Dialect(TimeBase.PERIODS, null, null, null);

  public Dialect withTimeBase(TimeBase other) {
    return new Dialect(other, decimalMark, dayFirst, serialDates);
  }
}
