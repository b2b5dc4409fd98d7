package org.psishop.internal.files;

import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.psishop.internal.table.Bound;
import org.psishop.internal.table.Column;
import org.psishop.internal.table.Dialect;
import org.psishop.internal.table.Limits;
import org.psishop.internal.table.Names;
import org.psishop.internal.table.Row;
import org.psishop.internal.table.Table;
import org.psishop.shop.Order;
import org.psishop.shop.ShopCalendar;

/** An orders table, and the calendar that starts with its first order. */
final class OrdersTable {
  /** An order as it was written, before the calendar is known. */
  record Entry(
      Row row,
      String id,
      String product,
      OrderTimes.@Nullable Time arrival,
      OrderTimes.Time due,
      double quantity) {
    /** An open order that does not say when it arrived has been there all along. */
    Order on(ShopCalendar calendar) {
      return new Order(
          id,
          product,
          arrival == null ? 0 : Math.max(0, OrderTimes.onClock(arrival, calendar, false)),
          OrderTimes.onClock(due, calendar, true),
          quantity);
    }
  }

  final Table table;
  final OrderTimes times;
  final List<Entry> entries = new ArrayList<>();

  OrdersTable(Table table, List<ProductRow> products, Dialect dialect) {
    table.refuseMoreThan(Limits.ORDERS, "orders");
    this.table = table;
    times = new OrderTimes(table, dialect);
    Map<String, ProductRow> known =
        products.stream()
            .collect(
                toMap(
                    ProductRow::name,
                    product -> product,
                    (first, second) -> first,
                    LinkedHashMap::new));
    Set<String> ids = new HashSet<>();
    int repeated = 0;
    for (Row row : table.rows(dialect)) {
      table.schema().required().stream()
          .filter(column -> column != Column.PRODUCT)
          .forEach(row::require);
      Optional<ProductRow> product = row.nameAmong(Column.PRODUCT, known.keySet()).map(known::get);
      OrderTimes.Time arrival = times.read(row, Column.ARRIVAL);
      OrderTimes.Time due = times.read(row, Column.DUE);
      if (!row.has(Column.QUANTITY) && table.has(Column.QUANTITY))
        row.note(
            "an order with no quantity takes its product's, which is 1 unless the products table"
                + " gives one");
      double quantity =
          row.value(Column.QUANTITY, Bound.POSITIVE, product.map(ProductRow::quantity).orElse(1.0));
      String id = row.has(Column.ORDER) ? row.text(Column.ORDER) : "O" + (entries.size() + 1);
      if (!ids.add(id) && repeated++ == 0)
        row.note(
            "order numbers repeat, first "
                + Names.quoted(id)
                + " in row "
                + row.number()
                + "; every row counts as an order");
      if (product.isPresent() && due != null)
        entries.add(new Entry(row, id, product.get().name(), arrival, due, quantity));
    }
  }

  Optional<LocalDate> firstDay() {
    return entries.stream()
        .map(Entry::arrival)
        .filter(Objects::nonNull)
        .map(OrderTimes.Time::date)
        .filter(Objects::nonNull)
        .map(date -> date.at().toLocalDate())
        .min(Comparator.naturalOrder());
  }

  List<Order> on(ShopCalendar calendar) {
    return entries.stream().map(entry -> entry.on(calendar)).toList();
  }
}
