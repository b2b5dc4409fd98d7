package org.psishop.planning.internal.log;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.text.internal.Names;

/** Turns each row of a log into a report or an event of its order, or leaves it out. */
final class LogRows {
  /** An end on the next day is believed up to this length, if the row has only one date. */
  private static final int LONGEST_OVERNIGHT = 16 * 3600;

  private static final Pattern NOT_SET = Pattern.compile("(?i)0*|-|no?|nein|false|falsch|null");

  final Map<String, OrderRows> orders = new LinkedHashMap<>();
  final LeftOutRows leftOut = new LeftOutRows();

  private final Table table;
  private final LogLayout layout;
  private final LogClock clock;
  private final boolean skipBadRows;
  private final OrderColumns orderColumns;
  private final List<LogColumn> places;
  private final Spellings machines =
      new Spellings(LogColumn.MACHINE, Spellings::withoutCaseAndSpaces);
  private final Spellings steps = new Spellings(LogColumn.OPERATION, UnaryOperator.identity());
  private final SetupWords setupWords = new SetupWords();
  private final Map<String, String> transitions = new HashMap<>();

  LogRows(Table table, LogLayout layout, LogClock clock, LogOptions options) {
    this.table = table;
    this.layout = layout;
    this.clock = clock;
    skipBadRows = options.skipBadRows;
    orderColumns = new OrderColumns(table, clock);
    boolean machineIsChosen =
        table.isMapped(LogColumn.MACHINE) && !table.isMapped(LogColumn.WORK_CENTRE);
    places =
        machineIsChosen
            ? List.of(LogColumn.MACHINE)
            : Stream.of(LogColumn.WORK_CENTRE, LogColumn.MACHINE).filter(table::has).toList();
    noteColumns();
  }

  void add(Row row) {
    String id = row.text(LogColumn.ORDER);
    String cause;
    try {
      cause = read(row, id);
    } catch (BadCell bad) {
      cause =
          bad.skipOrReject(row, skipBadRows)
              ? "a bad value under " + Names.quoted(table.headingOf(bad.column))
              : null;
    }
    if (cause != null) leftOut.add(cause, row.number(), id);
  }

  /** Gives the cause for leaving the row out, or null if it is used. */
  private @Nullable String read(Row row, String id) throws BadCell {
    if (Spellings.isNoName(id)) return "no order";
    if (isSet(row, LogColumn.CANCELLED) || isSet(row, LogColumn.REVERSAL))
      return "a cancelled report";
    OrderRows order = orders.computeIfAbsent(id, OrderRows::new);
    order.facts = orderColumns.add(order.facts, row);
    String machine = "";
    for (LogColumn place : places) {
      if (machine.isEmpty()) machine = machines.of(row, place);
    }
    if (machine.isEmpty()) return "no machine";
    TimeColumns event = layout.event();
    return event == null ? addReport(row, order, machine) : addEvent(row, order, machine, event);
  }

  private @Nullable String addEvent(Row row, OrderRows order, String machine, TimeColumns stamp)
      throws BadCell {
    String kind = transitions.computeIfAbsent(row.text(LogColumn.LIFECYCLE), Events::kindOf);
    if (kind.isEmpty()) return "an event that is no start or end";
    double time = stamp.read(row, clock);
    if (Double.isNaN(time)) return "no time";
    order.events.add(
        new Events.Event(
            steps.of(row),
            machine,
            time,
            kind.equals(Events.START),
            setupWords.isSetup(row),
            row.number()));
    return null;
  }

  private @Nullable String addReport(Row row, OrderRows order, String machine) throws BadCell {
    TimeColumns starts = layout.start();
    TimeColumns ends = layout.end();
    double setup = clock.length(row, LogColumn.SETUP);
    if (!(setup > 0)) setup = 0;
    double start = starts == null ? Double.NaN : starts.read(row, clock);
    double end = ends == null ? start + length(row, setup) : ends.read(row, clock);
    if (starts == null) start = end - length(row, setup);
    else if (ends != null
        && ends.main() == starts.main()
        && end < start
        && end + LogClock.DAY - start <= LONGEST_OVERNIGHT) end += LogClock.DAY;
    if (Double.isNaN(start) && (starts != null || !Double.isNaN(end))) return LeftOutRows.NO_START;
    if (Double.isNaN(end)) return LeftOutRows.NO_END;
    if (end < start) return "an end before the start";
    if (end == start) return LeftOutRows.NO_DURATION;
    if (setup > 1.01 * (end - start))
      row.warning(
          "long setup",
          () -> "the setup is longer than its report, and is cut to fit; check its unit");
    setup = setup == 0 && setupWords.isSetup(row) ? end - start : Math.min(setup, end - start);
    order.entries.add(
        new OrderRows.Entry(
            new Report(steps.of(row), machine, start, end, setup), row.number(), row.number()));
    return null;
  }

  /** A duration includes the setup, and a run time does not. */
  private double length(Row row, double setup) throws BadCell {
    LogColumn column = Objects.requireNonNull(layout.length());
    double length = clock.length(row, column);
    if (column != LogColumn.RUN) return length;
    return Double.isNaN(length) && setup > 0 ? setup : length + setup;
  }

  private static boolean isSet(Row row, LogColumn flag) {
    return row.has(flag) && !NOT_SET.matcher(row.text(flag)).matches();
  }

  private void noteColumns() {
    List<String> parts = new ArrayList<>();
    Stream.of(
            List.of(LogColumn.ORDER, LogColumn.OPERATION),
            places,
            List.of(
                LogColumn.TYPE,
                LogColumn.SETUP,
                LogColumn.PRODUCT,
                LogColumn.QUANTITY,
                LogColumn.ARRIVAL,
                LogColumn.DUE))
        .flatMap(List::stream)
        .filter(table::has)
        .forEach(
            column -> parts.add(column.label() + " from " + Names.quoted(table.headingOf(column))));
    parts.addAll(layout.describe(table));
    table.note("read " + String.join(", ", parts));
  }
}
