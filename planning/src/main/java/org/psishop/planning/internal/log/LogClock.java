package org.psishop.planning.internal.log;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.shop.Unit;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.NumberRange;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.values.BadValue;
import org.psishop.tables.internal.values.Dates;
import org.psishop.tables.internal.values.Dialect;
import org.psishop.tables.internal.values.Numbers;
import org.psishop.tables.internal.values.TimeBase;
import org.psishop.tables.internal.values.TimeZones;

/**
 * Converts cells into times on a log's scale: seconds since 1970 if it has dates, and otherwise its
 * own numbers.
 *
 * @param dayFirst null if nothing shows it, so that an ambiguous date is refused
 */
record LogClock(
    boolean dated,
    Unit unit,
    @Nullable Boolean dayFirst,
    @Nullable Character decimalMark,
    TimeZones zones) {
  static final int DAY = 86_400;

  private static final Pattern YEAR_LAST = Pattern.compile("\\d\\d?[-/.] ?\\d\\d?[-/.].*");

  /** Looks through as much of the file as it takes to find a day above 12. */
  static @Nullable Boolean dayFirstIn(LongTable table, Column... columns) {
    List<Boolean> shown = new ArrayList<>();
    table.readParts(
        part -> {
          List<Boolean> orders =
              part.texts(columns)
                  .filter(YEAR_LAST.asMatchPredicate())
                  .filter(text -> !TimeText.isNoDate(text))
                  .map(text -> Dates.dayFirstIn(Stream.of(text)))
                  .toList();
          orders.stream().filter(Objects::nonNull).forEach(shown::add);
          return shown.isEmpty() && !orders.isEmpty();
        });
    // Dates of the smaller kind are then refused one by one, which shows where they are.
    return shown.isEmpty()
        ? null
        : Boolean.valueOf(2 * Collections.frequency(shown, true) >= shown.size());
  }

  LogClock withDayFirst(@Nullable Boolean other) {
    return new LogClock(dated, unit, other, decimalMark, zones);
  }

  Dialect dialect() {
    return new Dialect(
        new TimeBase(unit.label(), secondsPerUnit(), DAY, 7 * DAY), decimalMark, dayFirst, null);
  }

  /** NaN if the cell is blank. A date with no time is that day's start. */
  double time(Row row, LogColumn column) throws BadCell {
    return time(row, column, false, false);
  }

  /** A date with no time is that day's last second, and so is 00:00 if {@code midnightEndsDay}. */
  double due(Row row, boolean midnightEndsDay) throws BadCell {
    return time(row, LogColumn.DUE, true, midnightEndsDay);
  }

  /** NaN if the cell is blank. */
  double length(Row row, LogColumn column) throws BadCell {
    if (TimeText.isBlank(row.text(column))) return Double.NaN;
    try {
      double length = row.parse(column, row.text(column), NumberRange.ANY);
      return dated ? Math.rint(length * secondsPerUnit() * 1000) / 1000 : length;
    } catch (BadValue e) {
      throw new BadCell(column, e);
    }
  }

  /** Reads a time that the user typed. */
  double moment(String text) throws BadValue {
    if (dated) return seconds(zones.withoutSource().local(date(text)).start());
    if (!text.matches("[-+]?[\\d.,' ]+") || text.matches(".*\\..*\\..*\\d{4}"))
      throw new BadValue("is not a number, and the log's times are numbers");
    return Numbers.parse(text, number -> decimalMark).doubleValue();
  }

  private double time(Row row, LogColumn column, boolean isDue, boolean midnightEndsDay)
      throws BadCell {
    String text = row.text(column);
    if (TimeText.isBlank(text)) return Double.NaN;
    try {
      if (!dated) return row.parse(column, text, NumberRange.ANY);
      Dates.Moment date = zones.local(date(text));
      if (!isDue) return seconds(date.start());
      boolean wholeDay = !date.hasTime() || (midnightEndsDay && seconds(date) % DAY == 0);
      return seconds(date) + (wholeDay ? DAY - 1 : 0);
    } catch (BadValue e) {
      if (TimeText.isNoDate(text) || (dated && text.equals("0"))) return Double.NaN;
      boolean isDate = !dated && text.matches("\\d+[-/.]\\d+[-/.]\\d.*");
      throw new BadCell(
          column, isDate ? new BadValue("is a date, but the log's times are numbers") : e);
    }
  }

  private Dates.Moment date(String text) throws BadValue {
    Dates.Moment date;
    try {
      date = TimeText.date(text, dayFirst);
    } catch (BadValue e) {
      if (dayFirst == null || TimeText.date(text, !dayFirst) == null) throw e;
      throw new BadValue(
          "has day and month the other way round than "
              + (dayFirst ? "dmy" : "mdy")
              + "; write all dates alike, or give the setting 'date_order'");
    }
    if (date == null)
      throw new BadValue("is not a date such as 2026-01-31 14:30, and the log has dates");
    return date;
  }

  private static double seconds(Dates.Moment date) {
    return (double) date.at().toEpochSecond(ZoneOffset.UTC);
  }

  private long secondsPerUnit() {
    return switch (unit) {
      case PERIOD -> 0;
      case MINUTE -> 60;
      case HOUR -> 3600;
      case DAY -> DAY;
    };
  }
}
