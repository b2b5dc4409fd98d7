package org.psishop.planning.internal.log;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.KnownNames;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.input.Sheet;
import org.psishop.text.internal.Names;

/**
 * Reads the orders table that goes with a log, and puts what it says in place of what the log says.
 */
final class OrdersBesideLog {
  private final Map<String, OrderRows> logged;
  private final Map<OrderRows, OrderFacts> found = new LinkedHashMap<>();
  private @Nullable KnownNames spellings;

  private OrdersBesideLog(Map<String, OrderRows> logged) {
    this.logged = logged;
  }

  /** Where the table has no usual header for the order, it may have the log's. */
  static Map<Column, List<String>> mapping(Sheet sheet, LogOptions options, Table log) {
    Map<Column, List<String>> mapping = new HashMap<>(options.mapping);
    mapping.merge(LogColumn.ORDER, List.of(log.headingOf(LogColumn.ORDER)), (own, logs) -> own);
    boolean hasOwn =
        Table.columnsIn(sheet, LogSchemas.ORDERS, options.mapping).contains(LogColumn.ORDER);
    return hasOwn ? options.mapping : mapping;
  }

  static void apply(
      LongTable orders, Map<String, OrderRows> logged, LogClock logClock, LogOptions options) {
    Table table = orders.first;
    Boolean shown =
        options.dayFirst != null
            ? options.dayFirst
            : LogClock.dayFirstIn(orders, LogColumn.ARRIVAL, LogColumn.DUE);
    LogClock clock = shown == null ? logClock : logClock.withDayFirst(shown);
    OrderColumns columns = new OrderColumns(table, clock);
    OrdersBesideLog reader = new OrdersBesideLog(logged);
    orders.readParts(
        part -> {
          part.rows(clock.dialect()).forEach(row -> reader.read(row, columns, options.skipBadRows));
          return true;
        });
    reader.found.forEach((order, facts) -> order.facts = facts.orElse(order.facts));
    reader.report(table);
  }

  private void read(Row row, OrderColumns columns, boolean skipBadRows) {
    OrderRows order = orderNamed(row.text(LogColumn.ORDER));
    if (order == null) return;
    try {
      found.put(order, columns.add(found.getOrDefault(order, OrderFacts.NONE), row));
    } catch (BadCell bad) {
      if (bad.skipOrReject(row, skipBadRows))
        row.warning(
            "bad row",
            () ->
                Names.quoted(row.text(bad.column))
                    + " "
                    + bad.getMessage()
                    + "; the row is skipped");
    }
  }

  /** Allows for another case, or for leading zeros that only one of the files has kept. */
  private @Nullable OrderRows orderNamed(String id) {
    if (id.isEmpty() || logged.containsKey(id)) return logged.get(id);
    if (spellings == null) spellings = new KnownNames(logged.keySet());
    return spellings.find(id).map(logged::get).orElse(null);
  }

  private void report(Table table) {
    if (LogSchemas.ORDERS.optional().stream().noneMatch(table::has))
      table.warning(
          "has no product, quantity, arrival or due; name them with option 'column' NAME=HEADER");
    if (found.isEmpty()) {
      table.warning(
          "none of its orders is in the log, so it is not used; the log has "
              + Names.list(logged.keySet().stream().limit(3).toList())
              + ", and this table "
              + Names.list(table.texts(LogColumn.ORDER).limit(3).toList()));
      return;
    }
    String count =
        String.format(Locale.ROOT, "has %,d of the log's %,d orders", found.size(), logged.size());
    if (2 * found.size() < logged.size()) table.warning(count);
    else table.note(count);
  }
}
