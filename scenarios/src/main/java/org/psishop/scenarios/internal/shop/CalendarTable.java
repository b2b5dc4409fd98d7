package org.psishop.scenarios.internal.shop;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.scenarios.internal.source.Choices;
import org.psishop.scenarios.internal.source.SettingsTable;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.scenarios.internal.source.YesNoCells;
import org.psishop.shop.CalendarEntry;
import org.psishop.shop.Unit;
import org.psishop.shop.WorkCentre;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.KnownNames;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.values.BadValue;
import org.psishop.tables.internal.values.Dates;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Names;
import org.psishop.tuning.internal.space.ShopLimits;

/**
 * Reads the dated exceptions: the calendar table, and the days under closed in the machines table.
 */
public final class CalendarTable {
  private CalendarTable() {}

  /** The orders' order of day and month decides where neither the settings nor these dates do. */
  public static List<CalendarEntry> read(
      Optional<Table> calendar,
      List<Table> machineTables,
      List<WorkCentre> centres,
      List<String> peopleAndCrews,
      SettingsTable settings,
      @Nullable Boolean ordersDayFirst) {
    List<CalendarEntry> entries = new ArrayList<>();
    for (Table table : machineTables) {
      for (Row row :
          table.has(ShopColumn.CLOSED) ? table.rows(settings.dialect()) : List.<Row>of()) {
        String centre = row.text(ShopColumn.MACHINE);
        if (!row.has(ShopColumn.CLOSED)
            || centres.stream().noneMatch(own -> own.name().equals(centre))) continue;
        // In an ERP's table it may be a flag for a centre that is no longer used.
        Optional<Boolean> flag = YesNoCells.of(row.text(ShopColumn.CLOSED));
        if (flag.orElse(false))
          row.warning(
              "closed",
              () -> "closed names no days, so " + Names.quoted(centre) + " works as usual");
        if (flag.isPresent() || !hasClock(row, ShopColumn.CLOSED, settings)) continue;
        for (LocalDate day :
            new TreeSet<>(settings.daysUnder(ShopColumn.CLOSED, List.of(row), ordersDayFirst)))
          entries.add(
              new CalendarEntry(
                  centre,
                  day.atStartOfDay(),
                  day.plusDays(1).atStartOfDay(),
                  CalendarEntry.Kind.DOWN,
                  "closed"));
      }
    }
    if (calendar.isEmpty()) return entries;
    Table table = calendar.get();
    table.refuseMoreThan(ShopLimits.CALENDAR_ENTRIES, "rows");
    Boolean dayFirst =
        Stream.of(
                settings.dialect().dayFirst(),
                Dates.dayFirstIn(table.texts(ShopColumn.FROM, ShopColumn.TO)),
                ordersDayFirst)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    KnownNames names =
        new KnownNames(
            Stream.concat(centres.stream().map(WorkCentre::name), peopleAndCrews.stream())
                .distinct()
                .toList());
    for (Row row : table.rows(settings.dialect())) {
      if (!hasClock(row, ShopColumn.FROM, settings)) break;
      LocalDateTime from = moment(row, ShopColumn.FROM, dayFirst, settings);
      LocalDateTime to = moment(row, ShopColumn.TO, dayFirst, settings);
      CalendarEntry.Kind kind =
          Choices.of(row, ShopColumn.KIND, CalendarEntry.Kind.values(), CalendarEntry.Kind.DOWN);
      String resource = resource(row, names, centres);
      if (from == null || to == null) continue;
      if (!to.isAfter(from)) row.reject(ShopColumn.TO, "is not after the start");
      else if (kind == CalendarEntry.Kind.EXTRA && !row.text(ShopColumn.FROM).contains(":"))
        row.reject(
            ShopColumn.FROM,
            "has no time of day, which an extra shift needs, such as "
                + from.toLocalDate()
                + " 06:00");
      else entries.add(new CalendarEntry(resource, from, to, kind, row.text(ShopColumn.NOTE)));
    }
    return entries;
  }

  private static boolean hasClock(Row row, Column column, SettingsTable settings) {
    if (settings.week().unit() != Unit.PERIOD) return true;
    row.reject(
        column,
        "needs a clock, but the scenario counts in periods; give the setting 'time_unit' the value"
            + " minute, hour or day");
    return false;
  }

  /** A day alone under "to" includes that day. */
  private static @Nullable LocalDateTime moment(
      Row row, Column column, @Nullable Boolean dayFirst, SettingsTable settings) {
    if (!row.require(column)) return null;
    try {
      Dates.Moment moment =
          settings
              .zones
              .withoutSource()
              .local(
                  Dates.parse(row.text(column), dayFirst)
                      .orElseThrow(
                          () ->
                              new BadValue(
                                  "is not a date such as 2026-01-31 or 2026-01-31 14:30")));
      return column == ShopColumn.TO && !moment.hasTime()
          ? moment.at().plusDays(1)
          : moment.at().truncatedTo(ChronoUnit.MINUTES);
    } catch (BadValue e) {
      row.reject(column, e);
      return null;
    }
  }

  private static String resource(Row row, KnownNames names, List<WorkCentre> centres) {
    String written = row.text(ShopColumn.RESOURCE);
    if (written.isEmpty()) return "";
    MachineName name = MachineName.parse(written, names).orElse(null);
    if (name == null) {
      row.error(
          ShopColumn.RESOURCE,
          "unknown work centre, crew or person " + Names.quoted(written) + names.hint(written));
      return "";
    }
    int count =
        centres.stream()
            .filter(centre -> centre.name().equals(name.centre()))
            .mapToInt(WorkCentre::count)
            .sum();
    if (name.unit() > count)
      row.reject(
          ShopColumn.RESOURCE, "is not one of the centre's " + Formats.counted(count, "machine"));
    return name.unit() == 0 ? name.centre() : name.centre() + " #" + name.unit();
  }
}
