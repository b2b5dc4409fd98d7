package org.psishop.scenarios.internal.orders;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.scenarios.internal.source.YesNoCells;
import org.psishop.shop.ShopCalendar;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.NumberRange;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.input.TableException;
import org.psishop.tables.internal.values.BadValue;
import org.psishop.tables.internal.values.Dates;
import org.psishop.tables.internal.values.Dialect;
import org.psishop.tables.internal.values.TimeZones;
import org.psishop.text.internal.Names;

/**
 * Reads the arrival and due columns of an orders table, which hold either all numbers on the shop's
 * clock or all dates.
 */
public final class OrderTimes {
  /** A spreadsheet's day numbers for the years 2000 to 2099. */
  private static final Pattern SERIAL =
      Pattern.compile("(3[7-9]|[4-6]\\d|7[0-2])\\d{3}([.,]\\d+)?");

  private static final Pattern MIDNIGHT =
      Pattern.compile("(?i).*[ T](0?0:00(:00([.,]0+)?)?|12:00(:00)? ?AM) ?(Z|UTC|[+-][\\d:]+)?");
  private static final int MOST_REMEMBERED = 10_000;
  private static final int SECONDS_IN_A_DAY = 86_400;

  /** Holds a time that was written either as a number or as a date. */
  public record Time(double number, Dates.@Nullable Moment date) {
    /** For comparing times before there is a calendar: its number, or else days since 1970. */
    public double earliest() {
      return date == null
          ? number
          : date.at().toEpochSecond(ZoneOffset.UTC) / (double) SECONDS_IN_A_DAY;
    }

    /** A date with no time lasts to the last second of its day. */
    public double latest() {
      return date == null || date.hasTime() ? earliest() : earliest() + 1 - 1.0 / SECONDS_IN_A_DAY;
    }
  }

  public final @Nullable Boolean dayFirst;
  public final boolean dated;
  public final TimeZones zones;
  final Dialect dialect;
  private final boolean serials;

  /** Parsed dates are cached, because a long history repeats the same few hundred days. */
  private final Map<String, Dates.Moment> parsed = new HashMap<>();

  private final boolean midnightEndsDay;

  /**
   * The scenario's order of day and month decides where neither the settings nor these dates do.
   */
  public OrderTimes(
      Table table,
      Dialect dialect,
      TimeZones zones,
      ShopCalendar week,
      Supplier<Optional<Boolean>> scenarioDayFirst) {
    this.dialect = dialect;
    this.zones = zones;
    Supplier<Stream<String>> texts =
        () ->
            table.texts(
                ShopColumn.ARRIVAL,
                ShopColumn.DUE,
                ShopColumn.AS_OF,
                ShopColumn.OPERATION_START,
                ShopColumn.OPERATION_END);
    dayFirst = dialect.dayFirst() != null ? dialect.dayFirst() : dayFirst(table, scenarioDayFirst);
    boolean written = texts.get().anyMatch(OrderTimes::isDate);
    boolean allSerial =
        texts.get().findAny().isPresent() && texts.get().allMatch(SERIAL.asMatchPredicate());
    serials = requireNonNullElse(dialect.serialDates(), written || (allSerial && hasClock()));
    dated = written || (serials && allSerial);
    if (allSerial && dialect.serialDates() == null) {
      table.note(
          serials
              ? "arrival and due look like a spreadsheet's day numbers, and are read as dates; the"
                  + " setting 'serial_dates' overrides this"
              : "arrival and due look like a spreadsheet's day numbers, but are read as periods;"
                  + " set 'time_unit' if they are dates");
    }
    midnightEndsDay = written && midnightEndsDay(table, week);
  }

  private static @Nullable Boolean dayFirst(Table table, Supplier<Optional<Boolean>> inherited) {
    Supplier<Stream<String>> texts =
        () ->
            table
                .texts(
                    ShopColumn.ARRIVAL,
                    ShopColumn.DUE,
                    ShopColumn.RELEASED,
                    ShopColumn.STARTED,
                    ShopColumn.STEP_REACHED,
                    ShopColumn.OPERATION_START,
                    ShopColumn.OPERATION_END)
                .distinct();
    Boolean shown = Dates.dayFirstIn(texts.get());
    if (shown != null) return shown;
    // Dates that disagree among themselves must stay an error.
    return inherited
        .get()
        .filter(order -> texts.get().allMatch(text -> Dates.dayFirstIn(Stream.of(text)) == null))
        .orElse(null);
  }

  /**
   * Exports write a plain day as 00:00. It is only taken as an instant where the shop works then,
   * and most other due dates have a time of their own.
   */
  private static boolean midnightEndsDay(Table table, ShopCalendar calendar) {
    long timed = table.texts(ShopColumn.DUE).filter(text -> text.contains(":")).count();
    long midnights = table.texts(ShopColumn.DUE).filter(MIDNIGHT.asMatchPredicate()).count();
    return 2 * midnights >= timed
        || calendar.hours().shifts().stream()
            .noneMatch(shift -> shift.from() == 0 || shift.to() >= SECONDS_IN_A_DAY);
  }

  /** Null after an error. */
  public @Nullable Time read(Row row, Column column) {
    if (!row.has(column)) return null;
    try {
      if (!dated)
        return new Time(
            row.parse(
                column,
                row.text(column),
                column == ShopColumn.ARRIVAL ? NumberRange.NOT_NEGATIVE : NumberRange.ANY),
            null);
      Dates.Moment date = parsed.get(row.text(column));
      if (date == null) {
        date = date(row.text(column));
        if (parsed.size() < MOST_REMEMBERED) parsed.put(row.text(column), date);
      }
      Dates.Moment local = zones.local(date);
      if (local.offset() != null)
        row.warning(
            "zone",
            () ->
                "the offset in "
                    + Names.quoted(row.text(column))
                    + " is ignored, and the time is read as the shop's own; to convert it, give the"
                    + " setting time_zone, such as Europe/Berlin");
      boolean isConverted = !local.at().equals(date.at());
      return new Time(
          0, column != ShopColumn.DUE ? local.start() : isConverted ? local : due(row, local));
    } catch (BadValue e) {
      row.reject(column, e);
      return null;
    }
  }

  private Dates.Moment due(Row row, Dates.Moment date) {
    if (!date.hasTime() || !MIDNIGHT.matcher(row.text(ShopColumn.DUE)).matches()) return date;
    if (!midnightEndsDay) {
      row.warning(
          "midnight",
          () ->
              "a due time of 00:00 is read as the start of that day; leave it off to mean the end");
      return date;
    }
    row.note("a due date at 00:00 is read as the end of that day's work");
    return new Dates.Moment(date.at(), false);
  }

  /** The same for a column in which a date such as 1900-01-01 stands for none. */
  public @Nullable Time readIfSet(Row row, Column column) {
    return dated && YesNoCells.isUnsetDate(row.text(column)) ? null : read(row, column);
  }

  public Dates.Moment date(String text) throws BadValue {
    if (!hasClock())
      throw new TableException(
          "time_unit",
          "the orders have dates, but the scenario counts in periods; give the setting 'time_unit'"
              + " the value minute, hour or day");
    if (!serials || !SERIAL.matcher(text).matches()) {
      return Dates.parse(text, dayFirst)
          .orElseThrow(
              () ->
                  new BadValue(
                      "is not a date such as 2026-01-31 or 2026-01-31 14:30, and the orders have"
                          + " dates"));
    }
    double days = Double.parseDouble(text.replace(',', '.'));
    return new Dates.Moment(Dates.ofSerial(days), days != Math.rint(days));
  }

  /** A date with no time means the start of that day's work, or for a due date its end. */
  public static double onClock(Time time, ShopCalendar calendar, boolean isDue) {
    if (time.date == null) return time.number;
    if (time.date.hasTime()) return calendar.timeAt(time.date.at());
    return isDue
        ? calendar.endOf(time.date.at().toLocalDate())
        : calendar.startOf(time.date.at().toLocalDate());
  }

  public static boolean isDate(String text) {
    try {
      return Dates.parse(text, true).isPresent();
    } catch (BadValue e) {
      // Eight digits that are no date are a number.
      return !text.chars().allMatch(Character::isDigit);
    }
  }

  static boolean isSerial(String text) {
    return SERIAL.matcher(text).matches();
  }

  private boolean hasClock() {
    return !dialect.timeBase().isAbstract();
  }
}
