package org.psishop.scenarios.internal.orders;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.psishop.scenarios.internal.orders.OrdersTable.Entry;
import org.psishop.scenarios.internal.source.AssumedCells;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.tables.internal.columns.IgnoredColumn;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.text.internal.Names;
import org.psishop.tuning.internal.space.ShopLimits;

/**
 * Handles rows that share an order number. They are either the operations of one order, which
 * counts once, or separate lines of an order.
 */
final class RepeatedOrders {
  private record Key(String id, String product, double quantity) {}

  private final Table table;
  private final List<IgnoredColumn> operationColumns;

  RepeatedOrders(Table table) {
    this.table = table;
    operationColumns =
        table.ignored().stream().filter(column -> column.isAbout("operation")).toList();
  }

  List<Entry> merged(List<Entry> entries) {
    if (!table.has(ShopColumn.ORDER)) {
      warnIfRowsAreOperations(entries);
      return entries;
    }
    Map<String, Integer> firstRows = new HashMap<>();
    Map<Key, Integer> positions = new HashMap<>();
    List<Entry> orders = new ArrayList<>();
    for (Entry entry : entries) {
      Key key = new Key(entry.id(), entry.product(), entry.quantity());
      Integer position = positions.get(key);
      Entry earlier = position == null ? null : orders.get(position);
      if (position != null && earlier != null && isAnotherOperation(earlier, entry)) {
        orders.set(position, joined(earlier, entry));
        continue;
      }
      Integer firstRow = firstRows.putIfAbsent(entry.id(), entry.row().number());
      if (earlier != null && haveSameDates(earlier, entry))
        entry
            .row()
            .warning(
                "duplicate",
                () ->
                    repeats(
                        entry,
                        earlier.row().number(),
                        "with the same product, dates and quantity"));
      else if (firstRow != null && entry.row().has(ShopColumn.ORDER))
        entry.row().note("repeated", () -> repeats(entry, firstRow, "with other values"));
      positions.put(key, orders.size());
      orders.add(entry);
    }
    return orders;
  }

  /** With no order numbers, equal rows may as well be equal orders. */
  private void warnIfRowsAreOperations(List<Entry> entries) {
    for (int i = 1; i < entries.size() && !operationColumns.isEmpty(); i++) {
      Entry above = entries.get(i - 1);
      Entry entry = entries.get(i);
      if (above.product().equals(entry.product())
          && above.quantity() == entry.quantity()
          && haveSameDates(above, entry)
          && isAnotherOperation(above, entry))
        entry
            .row()
            .warning(
                "operations",
                () ->
                    "this may be another operation of the order above, but counts as an order; name"
                        + " the order number with option 'column' order=HEADER");
    }
  }

  private boolean isAnotherOperation(Entry order, Entry entry) {
    List<String> operation = operationOf(entry.row());
    return order.rows().size() < ShopLimits.ROUTE_STEPS
        && !operation.stream().allMatch(String::isEmpty)
        && order.rows().stream().map(this::operationOf).noneMatch(operation::equals);
  }

  private List<String> operationOf(Row row) {
    return Stream.concat(
            Stream.of(row.text(ShopColumn.STEP)), operationColumns.stream().map(row::text))
        .toList();
  }

  private static Entry joined(Entry order, Entry entry) {
    Row row = entry.row();
    String joins = "another operation of order " + Names.quoted(order.id()) + ", which counts once";
    if (haveSameDates(order, entry)) row.note("operation", () -> "this is " + joins);
    else
      row.warning(
          "operation",
          () -> "this is read as " + joins + ", from its first arrival to its last due date");
    OrderTimes.Time arrival = order.arrival();
    if (arrival == null
        || (entry.arrival() != null && entry.arrival().earliest() < arrival.earliest()))
      arrival = entry.arrival();
    return new Entry(
        Stream.concat(order.rows().stream(), Stream.of(row)).toList(),
        order.id(),
        order.product(),
        arrival,
        order.due() == null || (entry.due() != null && entry.due().latest() > order.due().latest())
            ? entry.due()
            : order.due(),
        order.quantity(),
        AssumedCells.union(order.assumed(), entry.assumed()));
  }

  private static boolean haveSameDates(Entry one, Entry other) {
    return Objects.equals(one.arrival(), other.arrival()) && Objects.equals(one.due(), other.due());
  }

  private static String repeats(Entry entry, int row, String how) {
    return "order "
        + Names.quoted(entry.id())
        + " is also in row "
        + row
        + ", "
        + how
        + "; every row counts as an order";
  }
}
