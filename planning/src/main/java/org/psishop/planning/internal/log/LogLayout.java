package org.psishop.planning.internal.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.shop.Unit;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.input.TableException;
import org.psishop.text.internal.Names;

/**
 * Says how a log gives its times, and tells the user what was decided.
 *
 * @param event the timestamp, if each row is a start or an end and not a whole report
 * @param length the column that stands in for a missing start or end column
 */
record LogLayout(
    @Nullable TimeColumns start,
    @Nullable TimeColumns end,
    @Nullable TimeColumns event,
    @Nullable LogColumn length) {

  static LogLayout of(Table table, Set<Column> named) {
    if (!table.has(LogColumn.WORK_CENTRE)) table.require(LogColumn.MACHINE, " or work_centre");
    List<LogColumn> day = List.of(LogColumn.DATE);
    TimeColumns start =
        TimeColumns.find(
            table,
            List.of(LogColumn.START, LogColumn.START_TIME, LogColumn.START_DATE),
            day,
            named);
    TimeColumns end =
        TimeColumns.find(
            table,
            List.of(LogColumn.END, LogColumn.END_TIME, LogColumn.END_DATE),
            start == null || start.clock() == null ? day : List.of(start.main()),
            named);
    LogColumn length =
        Stream.of(LogColumn.DURATION, LogColumn.RUN)
            .filter(table::has)
            .min(Comparator.comparing(column -> !named.contains(column)))
            .orElse(null);
    if (start != null && end != null) {
      boolean prefersLength =
          length != null
              && (named.contains(length)
                  || end.form() == TimeText.Form.EMPTY
                  || (end.form() == TimeText.Form.DAY && end.clock() == null));
      return prefersLength
          ? new LogLayout(start, null, null, length)
          : new LogLayout(start, end, null, null);
    }
    TimeColumns stamp =
        TimeColumns.find(table, List.of(LogColumn.TIMESTAMP, LogColumn.DATE), List.of(), named);
    if (start == null && hasStarts(table) && (stamp != null || end != null))
      return new LogLayout(null, null, stamp == null ? end : stamp, null);
    if (length != null && (start != null || end != null))
      return new LogLayout(start, end, null, length);
    // Process-mining tools call the end "timestamp" when they add a start to it.
    if (start != null && stamp != null && stamp.form() == TimeText.Form.TIMESTAMP)
      return new LogLayout(start, stamp, null, null);
    if (start == null)
      table.require(LogColumn.START, " or a lifecycle column that tells starts from ends");
    if (end == null) table.require(LogColumn.END, " or duration");
    return new LogLayout(start, end, null, null);
  }

  private static boolean hasStarts(Table table) {
    return table
        .texts(LogColumn.LIFECYCLE)
        .distinct()
        .anyMatch(text -> Events.kindOf(text).equals(Events.START));
  }

  LogClock clock(LongTable log, LogOptions options) {
    boolean dated = hasDates(log.first, options);
    if (dated && options.unit == Unit.PERIOD)
      throw new TableException(
          log.first.file(),
          "has dates, which periods cannot count; give the setting 'time_unit' the value minute,"
              + " hour or day");
    Column[] dates =
        Stream.concat(times().map(TimeColumns::main), Stream.of(LogColumn.ARRIVAL, LogColumn.DUE))
            .distinct()
            .toArray(Column[]::new);
    Boolean dayFirst =
        (options.dayFirst != null || !dated) ? options.dayFirst : LogClock.dayFirstIn(log, dates);
    LogClock clock =
        new LogClock(
            dated,
            Objects.requireNonNullElse(options.unit, dated ? Unit.HOUR : Unit.PERIOD),
            dayFirst,
            options.decimalMark,
            options.zones);
    if (dated) warnOfDoubts(log.first, clock);
    return clock;
  }

  /** Words such as "start from 'Begin'", for the note that lists the columns. */
  List<String> describe(Table table) {
    List<String> parts = new ArrayList<>();
    if (start != null) parts.add("start from " + start.headings(table));
    if (end != null) parts.add("end from " + end.headings(table));
    if (event != null)
      parts.add(
          "starts and ends from "
              + event.headings(table)
              + " by "
              + Names.quoted(table.headingOf(LogColumn.LIFECYCLE)));
    if (length != null)
      parts.add(length.label() + " from " + Names.quoted(table.headingOf(length)));
    return parts;
  }

  private Stream<TimeColumns> times() {
    return Stream.of(start, end, event).filter(Objects::nonNull);
  }

  private boolean has(TimeText.Form form) {
    return times().anyMatch(time -> time.form() == form);
  }

  private boolean hasDates(Table table, LogOptions options) {
    if (has(TimeText.Form.TIMESTAMP) || has(TimeText.Form.DAY)) return true;
    if (has(TimeText.Form.CLOCK))
      throw new TableException(
          table.file(),
          "has times of day, but no date beside them; add it, or name yours with option 'column'"
              + " date=HEADER");
    if (!has(TimeText.Form.SERIAL)) return false;
    if (options.serialDates != null) return options.serialDates;
    // A clock that counts from 0 also passes through the range of day numbers.
    if (options.unit == Unit.PERIOD
        || has(TimeText.Form.NUMBER)
        || times().anyMatch(time -> hasSmallNumbers(table, time.main()))) return false;
    table.warning(
        "its times look like a spreadsheet's day numbers or seconds since 1970, and are read as"
            + " dates; the setting 'serial_dates' confirms or overrides this");
    return true;
  }

  private static boolean hasSmallNumbers(Table table, LogColumn column) {
    return table
            .texts(column)
            .filter(text -> text.matches("[1-2]?\\d{2,4}([.,]\\d+)?"))
            .distinct()
            .limit(3)
            .count()
        == 3;
  }

  private void warnOfDoubts(Table table, LogClock clock) {
    for (TimeColumns time : times().toList()) {
      List<String> texts = TimeText.sample(table, time.main());
      ClockTimes numbers = time.numbers();
      if (numbers != null)
        table.warning(
            "clock times that are numbers are read as "
                + numbers.description
                + "; write them as 07:30 if that is wrong");
      if (time.clock() == null
          && !texts.isEmpty()
          && texts.stream().noneMatch(TimeText::hasTimeOfDay))
        table.warning(
            time.headings(table)
                + " has no time of day, so it is read as midnight; name a column of clock times"
                + " with option 'column' start_time=HEADER or end_time=HEADER");
      if (clock.zones().shop() == null
          && texts.stream()
              .anyMatch(
                  text ->
                      text.matches(
                          ".*:\\d\\d(\\.\\d+)? ?(Z|UTC|[+-][\\d:]+)|\\d{10}(\\d{3}|\\.\\d+)?")))
        table.warning(
            "offsets and UTC are ignored, and every time is read as the shop's own; to convert"
                + " them, give the setting time_zone, such as Europe/Berlin");
    }
    for (LogColumn column :
        length == null ? List.of(LogColumn.SETUP) : List.of(length, LogColumn.SETUP)) {
      if (!table.statesUnitOf(column)
          && table.texts(column).anyMatch(text -> text.matches("[\\d.,]*[1-9][\\d.,]*")))
        table.warning(
            Names.quoted(table.headingOf(column))
                + " has no unit, and is read in "
                + clock.unit().label()
                + "s; end the header with one, such as (min) or (h)");
    }
  }
}
