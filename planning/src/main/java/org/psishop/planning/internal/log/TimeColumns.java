package org.psishop.planning.internal.log;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.values.BadValue;
import org.psishop.text.internal.Names;

/**
 * Says where a log has one of its times: in one column, or as a date with a clock time beside it.
 *
 * @param form that of the main column
 * @param clock null if the main column has the whole time
 * @param numbers what the clock column's numbers mean, if it has numbers
 */
record TimeColumns(
    LogColumn main, TimeText.Form form, @Nullable LogColumn clock, @Nullable ClockTimes numbers) {

  /**
   * Chooses by content, because "Start Time" may hold a whole timestamp or only a clock time.
   *
   * @param own the columns that may hold this time, best first
   * @param sharedDays those whose date goes with a clock time that has none of its own
   */
  static @Nullable TimeColumns find(
      Table table, List<LogColumn> own, List<LogColumn> sharedDays, Set<Column> named) {
    List<LogColumn> present =
        own.stream()
            .filter(table::has)
            .sorted(
                Comparator.comparing((LogColumn column) -> !named.contains(column))
                    .thenComparing(column -> !table.isMapped(column)))
            .toList();
    List<LogColumn> chosen = present.stream().filter(named::contains).toList();
    if (chosen.isEmpty()) chosen = present.stream().filter(table::isMapped).toList();
    TimeColumns best = among(table, chosen, List.of());
    boolean isComplete =
        best != null && (best.clock != null || best.form == TimeText.Form.TIMESTAMP);
    if (isComplete) return best;
    TimeColumns any = among(table, present, sharedDays);
    return best == null || (any != null && any.clock != null) ? any : best;
  }

  private static @Nullable TimeColumns among(
      Table table, List<LogColumn> columns, List<LogColumn> sharedDays) {
    Map<LogColumn, TimeText.Form> forms = new LinkedHashMap<>();
    columns.forEach(column -> forms.put(column, TimeText.formOf(table, column)));
    LogColumn whole = firstOf(forms, TimeText.Form.TIMESTAMP);
    if (whole != null) return new TimeColumns(whole, TimeText.Form.TIMESTAMP, null, null);
    LogColumn day =
        Stream.concat(columns.stream(), sharedDays.stream())
            .filter(column -> holdsDays(table, column))
            .findFirst()
            .orElse(null);
    LogColumn clock = firstOf(forms, TimeText.Form.CLOCK, TimeText.Form.NUMBER);
    if (day != null && clock != null) {
      // Start and end are written alike, and together they show more.
      List<String> texts =
          TimeText.sample(
              table,
              Stream.of(clock, LogColumn.START_TIME, LogColumn.END_TIME)
                  .distinct()
                  .toArray(Column[]::new));
      return new TimeColumns(day, TimeText.Form.DAY, clock, ClockTimes.ofNumbers(texts));
    }
    LogColumn only =
        firstOf(
            forms,
            TimeText.Form.SERIAL,
            TimeText.Form.NUMBER,
            TimeText.Form.CLOCK,
            TimeText.Form.DAY,
            TimeText.Form.EMPTY);
    return only == null
        ? null
        : new TimeColumns(only, Objects.requireNonNull(forms.get(only)), null, null);
  }

  private static boolean holdsDays(Table table, LogColumn column) {
    TimeText.Form form = TimeText.formOf(table, column);
    return form == TimeText.Form.DAY
        || (form == TimeText.Form.SERIAL
            && TimeText.sample(table, column).stream().noneMatch(TimeText::hasTimeOfDay));
  }

  private static @Nullable LogColumn firstOf(
      Map<LogColumn, TimeText.Form> forms, TimeText.Form... wanted) {
    return Stream.of(wanted)
        .flatMap(form -> forms.keySet().stream().filter(column -> forms.get(column) == form))
        .findFirst()
        .orElse(null);
  }

  /** NaN if the row lacks it. */
  double read(Row row, LogClock times) throws BadCell {
    double time = times.time(row, main);
    if (clock == null || Double.isNaN(time)) return time;
    if (TimeText.isBlank(row.text(clock))) return Double.NaN;
    try {
      return time - time % LogClock.DAY + ClockTimes.parse(row.text(clock), numbers);
    } catch (BadValue e) {
      throw new BadCell(clock, e);
    }
  }

  String headings(Table table) {
    return Names.quoted(table.headingOf(main))
        + (clock == null ? "" : " with " + Names.quoted(table.headingOf(clock)));
  }
}
