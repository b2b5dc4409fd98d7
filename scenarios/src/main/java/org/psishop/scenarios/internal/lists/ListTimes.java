package org.psishop.scenarios.internal.lists;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.psishop.scenarios.internal.source.SettingsTable;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.shop.ShopCalendar;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.NumberRange;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.columns.Totals;
import org.psishop.tables.internal.columns.Vocabulary;
import org.psishop.tables.internal.values.Dialect;
import org.psishop.tables.internal.values.Numbers;
import org.psishop.tables.internal.values.TimeBase;
import org.psishop.text.internal.Names;

/**
 * Reads the lengths of time in an order list, in the shop's unit. They are for the whole order,
 * unless a header or a unit says per piece.
 */
final class ListTimes {
  /**
   * Few operations take 15 hours, or a setup 5, or a piece half an hour, so bare numbers from there
   * on are minutes.
   */
  private static final double MINUTES_OF_AN_ORDER = 15;

  private static final double MINUTES_OF_A_SETUP = 5;
  private static final double MINUTES_OF_A_PIECE = 0.5;
  private static final int SAMPLE = 2_000;

  private final Table table;
  private final SettingsTable settings;
  private final Dialect inMinutes;
  private final boolean headerSaysPerPiece;
  private final Map<Column, String> bareUnits = new HashMap<>();

  ListTimes(Table table, SettingsTable settings) {
    this.table = table;
    this.settings = settings;
    TimeBase shop = settings.exportDialect().timeBase();
    inMinutes =
        settings
            .exportDialect()
            .withTimeBase(new TimeBase("minute", 60, shop.secondsPerDay(), shop.secondsPerWeek()));
    headerSaysPerPiece =
        requireNonNullElse(
            settings.sourceTimesArePerPiece, table.isAbout(ShopColumn.TIME, "per piece"));
  }

  /** NaN for a blank. */
  double of(Row row, Column column) {
    Double number = row.in(inMinutes).optional(column, NumberRange.NOT_NEGATIVE);
    if (number == null) return Double.NaN;
    boolean isBare = number > 0 && !table.statesUnitOf(column) && Numbers.isBare(row.text(column));
    return number
        * secondsIn(isBare ? bareUnits.computeIfAbsent(column, this::unitOf) : "minute")
        / (double) settings.week().secondsPerUnit();
  }

  boolean isPerPiece(Row row) {
    return row.isPerPiece(ShopColumn.TIME)
        || (headerSaysPerPiece && !row.isPerLot(ShopColumn.TIME));
  }

  /** The working time between two moments. Work outside the shop's hours counts as it was. */
  double between(LocalDateTime start, LocalDateTime end) {
    ShopCalendar week = settings.week();
    if (start.toLocalDate().equals(end.toLocalDate()))
      return (double) Duration.between(start, end).toSeconds() / (double) week.secondsPerUnit();
    ShopCalendar calendar =
        new ShopCalendar(week.unit(), week.hours(), Set.of(), start.toLocalDate());
    return calendar.timeAt(end) - calendar.timeAt(start);
  }

  /** The unit of the operations' bare times, if there were any. */
  Optional<String> bareUnit() {
    return Optional.ofNullable(bareUnits.get(ShopColumn.TIME));
  }

  private String unitOf(Column column) {
    if (settings.sourceTimeUnit != null && settings.isGiven("source_time_unit"))
      return settings.sourceTimeUnit;
    if (settings.source == null && settings.isGiven("time_unit"))
      return settings.week().unit().label();
    String unit =
        table.schema().vocabulary().terms("bare time unit").stream()
            .map(Vocabulary.Term::name)
            .findFirst()
            .orElseGet(
                () ->
                    column == ShopColumn.TIME && settings.sourceTimeUnit != null
                        ? settings.sourceTimeUnit
                        : guess(column));
    table.warning(
        Names.quoted(table.headingOf(column))
            + " has no unit, and is read as "
            + unit
            + "s "
            + (column == ShopColumn.TIME && headerSaysPerPiece
                ? "per piece"
                : "for the whole order")
            + "; confirm or change that with the setting source_time_unit, as second, minute, hour"
            + " or day");
    return unit;
  }

  private String guess(Column column) {
    double[] numbers =
        table
            .texts(column)
            .limit(SAMPLE)
            .mapToDouble(text -> Totals.roughValue(text.replace(',', '.')))
            .filter(number -> number > 0)
            .sorted()
            .toArray();
    double least =
        column == ShopColumn.SETUP
            ? MINUTES_OF_A_SETUP
            : column == ShopColumn.TIME && headerSaysPerPiece
                ? MINUTES_OF_A_PIECE
                : MINUTES_OF_AN_ORDER;
    return numbers.length == 0 || numbers[numbers.length / 2] >= least ? "minute" : "hour";
  }

  private double secondsIn(String unit) {
    return switch (unit) {
      case "second" -> 1;
      case "minute" -> 60;
      case "hour" -> 3600;
      default -> (double) inMinutes.timeBase().secondsPerDay();
    };
  }
}
