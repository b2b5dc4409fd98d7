package org.psishop.planning.internal.log;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.psishop.scenario.InputException;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.scenarios.internal.source.Assignment;
import org.psishop.scenarios.internal.source.MessageBuffer;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.input.Diagnostics;
import org.psishop.tables.internal.input.LongFile;
import org.psishop.tables.internal.input.Source;
import org.psishop.tables.internal.input.TableException;
import org.psishop.tables.internal.values.BadValue;
import org.psishop.text.internal.Names;
import org.psishop.text.internal.Wording;

/**
 * Reads shop-floor logs with one user's options. If the input has mistakes, it throws an {@link
 * InputException} that lists them.
 */
public final class LogReader {
  /** The most rows that a log may have. */
  public static final int MOST_ROWS = 2_000_000;

  private final LogOptions options;
  private final MessageBuffer messages;
  private final List<ScenarioReader.Unmapped> unmapped = new ArrayList<>();
  private @Nullable LogClock lastClock;

  /** Each entry of {@code columns} holds a column's label and the user's header for it. */
  public LogReader(
      List<Map.Entry<String, String>> columns,
      List<Assignment> assignments,
      Consumer<String> notes) {
    options = new LogOptions(columns, assignments);
    messages = new MessageBuffer(notes);
  }

  /** Reads a log from disk, where a CSV file may be larger than a {@link Source}. */
  public Log read(Path log, @Nullable Source orders) {
    return messages.collectFrom(
        diagnostics -> read(LongFile.of(log, options.encoding), orders, diagnostics));
  }

  public Log read(Source log, @Nullable Source orders) {
    return messages.collectFrom(
        diagnostics -> read(LongFile.of(log, options.encoding), orders, diagnostics));
  }

  private Log read(LongFile file, @Nullable Source orders, Diagnostics diagnostics) {
    unmapped.clear();
    Map<Column, List<String>> mapping = LogSchemas.withPreferredHeaders(options.mapping);
    LongTable log = new LongTable(file, LogSchemas.LOG, sheet -> mapping, diagnostics);
    keepUnmapped(log.first);
    LongTable book =
        orders == null
            ? null
            : new LongTable(
                LongFile.of(orders, options.encoding),
                LogSchemas.ORDERS,
                sheet -> OrdersBesideLog.mapping(sheet, options, log.first),
                diagnostics);
    if (book != null) keepUnmapped(book.first);
    checkNamedHeaders(
        book == null ? List.of(log.first) : List.of(log.first, book.first), diagnostics);
    LogLayout layout = LogLayout.of(log.first, options.mapping.keySet());
    diagnostics.throwIfAny();

    LogClock clock = layout.clock(log, options);
    LogRows rows = new LogRows(log.first, layout, clock, options);
    int read = readRows(log, clock, rows);
    diagnostics.throwIfAny();

    StrayDates strays = sift(rows, clock.dated());
    RowCounts counts = rows.leftOut.report(read, log.first);
    if (rows.orders.isEmpty())
      throw new TableException(
          log.first.file(),
          read == 0
              ? "has no rows below its header"
              : "has no row that can be used; most are left out for "
                  + Collections.max(
                          counts.leftOut(), Comparator.comparingInt(RowCounts.LeftOut::rows))
                      .cause());
    if (book != null) OrdersBesideLog.apply(book, rows.orders, clock, options);
    diagnostics.throwIfAny();
    if (strays != null) strays.checkOrderDates(rows.orders.values(), log.first);
    lastClock = clock;
    return new Log(
        file.name(),
        clock.dated(),
        clock.unit(),
        rows.orders.values().stream().map(OrderRows::toOrder).toList(),
        counts);
  }

  /** Reads option 'until' on the last log's time scale. A date with no time is that day's start. */
  public double moment(String text) {
    if (lastClock == null) throw new IllegalStateException("no log has been read");
    try {
      return lastClock.moment(text.strip());
    } catch (BadValue e) {
      throw new InputException("option 'until'", Names.quoted(text) + " " + e.getMessage());
    }
  }

  /** The warnings from all files read so far. Each starts with the file that it is about. */
  public List<String> warnings() {
    return messages.warnings();
  }

  /**
   * The headers that were not understood in the last log and its orders, even if reading failed.
   */
  public List<ScenarioReader.Unmapped> unmapped() {
    return List.copyOf(unmapped);
  }

  private static int readRows(LongTable log, LogClock clock, LogRows rows) {
    AtomicInteger read = new AtomicInteger();
    log.readParts(
        part -> {
          List<Row> own = part.rows(clock.dialect());
          if (read.addAndGet(own.size()) > MOST_ROWS)
            throw new TableException(
                part.file(),
                Wording.pastLimit(MOST_ROWS, "rows") + "; leave out the oldest orders");
          own.forEach(rows::add);
          return true;
        });
    return read.get();
  }

  /** Leaves out what only shows once all rows are read, and the orders that then have no report. */
  private static @Nullable StrayDates sift(LogRows rows, boolean dated) {
    Collection<OrderRows> orders = rows.orders.values();
    for (OrderRows order : orders) {
      Events.pair(order, rows.leftOut);
      Set<Report> seen = new HashSet<>();
      order.leaveOut(report -> !seen.add(report), LeftOutRows.DUPLICATE, rows.leftOut);
    }
    StrayDates strays = dated ? new StrayDates(orders) : null;
    if (strays != null)
      orders.forEach(
          order -> order.leaveOut(strays::isStray, LeftOutRows.STRAY_DATE, rows.leftOut));
    orders.removeIf(order -> order.entries.isEmpty());
    return strays;
  }

  /** Another column would silently take the place of a header that the user mistyped. */
  private void checkNamedHeaders(List<Table> tables, Diagnostics diagnostics) {
    options.mapping.values().stream()
        .flatMap(List::stream)
        .filter(header -> tables.stream().noneMatch(table -> table.hasHeader(header)))
        .forEach(
            header ->
                diagnostics.error(
                    "option 'column'",
                    "there is no header "
                        + Names.quoted(header)
                        + Names.hint(header, tables.get(0).unknownHeaders())));
  }

  private void keepUnmapped(Table table) {
    if (table.unknownHeaders().isEmpty()) return;
    unmapped.add(
        new ScenarioReader.Unmapped(
            table.file(),
            table.unknownHeaders(),
            table.schema().columns().stream()
                .filter(column -> !table.has(column))
                .map(Column::label)
                .toList()));
  }
}
