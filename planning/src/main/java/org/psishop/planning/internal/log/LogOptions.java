package org.psishop.planning.internal.log;

import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.scenario.InputException;
import org.psishop.scenarios.internal.source.Assignment;
import org.psishop.shop.Unit;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.input.Source;
import org.psishop.tables.internal.values.BadValue;
import org.psishop.tables.internal.values.TimeZones;
import org.psishop.text.internal.Names;

/**
 * Checks and holds what the user says about a log: their own headers, and the settings that bear on
 * reading it.
 */
final class LogOptions {
  private static final List<String> SETTINGS =
      List.of(
          "time_unit",
          "date_order",
          "decimal",
          "serial_dates",
          "encoding",
          "skip_bad_rows",
          "time_zone",
          "source_time_zone");
  private static final Map<String, Boolean> YES_OR_NO = Map.of("yes", true, "no", false);

  final Map<Column, List<String>> mapping = new LinkedHashMap<>();
  final @Nullable Unit unit;
  final @Nullable Boolean dayFirst;
  final @Nullable Character decimalMark;
  final @Nullable Boolean serialDates;
  final @Nullable Charset encoding;
  final boolean skipBadRows;
  final TimeZones zones;
  private final Map<String, Assignment> given = new HashMap<>();

  LogOptions(List<Map.Entry<String, String>> columns, List<Assignment> assignments) {
    for (Map.Entry<String, String> column : columns)
      mapping
          .computeIfAbsent(columnNamed(column.getKey()), key -> new ArrayList<>())
          .add(column.getValue());
    for (Assignment assignment : assignments) given.put(settingOf(assignment), assignment);
    unit =
        choice(
            "time_unit",
            Stream.of(Unit.values()).collect(Collectors.toMap(Unit::label, same -> same)));
    dayFirst = choice("date_order", Map.of("dmy", true, "mdy", false));
    decimalMark = choice("decimal", Map.of("point", '.', "comma", ','));
    serialDates = choice("serial_dates", YES_OR_NO);
    skipBadRows = Objects.equals(choice("skip_bad_rows", YES_OR_NO), true);
    encoding = value("encoding", Source::charsetNamed);
    zones =
        new TimeZones(
            value("time_zone", TimeZones::named), value("source_time_zone", TimeZones::named));
    if (zones.source() != null && zones.shop() == null)
      throw new InputException(
          requireNonNull(given.get("source_time_zone")).option(), TimeZones.NEEDS_SHOP_ZONE);
  }

  private interface Parser<T> {
    T parse(String text) throws BadValue;
  }

  private static Column columnNamed(String label) {
    String key = Names.key(label).replace("center", "centre").replaceFirst("^step$", "operation");
    List<Column> all = LogSchemas.LOG.columns();
    return all.stream()
        .filter(column -> Names.key(column.label()).equals(key))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "option 'column'",
                    "a log has no column "
                        + Names.quoted(label)
                        + Names.hint(label, all.stream().map(Column::label).toList())));
  }

  private static String settingOf(Assignment assignment) {
    String written = assignment.setting();
    return SETTINGS.stream()
        .filter(name -> Names.key(name).equals(Names.key(written)))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    assignment.option(),
                    Names.quoted(written)
                        + " is not a setting for reading a log"
                        + Names.hint(written, SETTINGS)));
  }

  private <T> @Nullable T choice(String setting, Map<String, T> choices) {
    Assignment assignment = given.get(setting);
    if (assignment == null) return null;
    String key = Names.key(assignment.value());
    T chosen = choices.getOrDefault(key, choices.get(key.replaceFirst("s$", "")));
    if (chosen != null) return chosen;
    throw new InputException(
        assignment.option(),
        "unknown "
            + setting
            + " "
            + Names.quoted(assignment.value())
            + Names.hint(assignment.value(), new TreeSet<>(choices.keySet())));
  }

  private <T> @Nullable T value(String setting, Parser<T> parser) {
    Assignment assignment = given.get(setting);
    if (assignment == null) return null;
    try {
      return parser.parse(assignment.value());
    } catch (BadValue e) {
      throw new InputException(
          assignment.option(), Names.quoted(assignment.value()) + " " + e.getMessage());
    }
  }
}
