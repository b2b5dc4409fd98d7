package org.psishop.scenarios.internal.lists;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.psishop.scenarios.internal.orders.OrderStatus;
import org.psishop.scenarios.internal.orders.SuspectProgress;
import org.psishop.scenarios.internal.source.ErpSystem;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.tables.internal.columns.Column;
import org.psishop.text.internal.Names;

/**
 * Holds the orders of one or more files, joined by their numbers. Of exports from different days
 * the latest counts, and an order that is gone from it is history.
 *
 * @param main the file that the orders go by in messages
 * @param orders without the cancelled ones
 */
record OrderList(OrderListFile main, List<OrderListFile> files, List<ListedOrder> orders) {
  /** Files of orders come before those that only add operations, and reports last. */
  private static final Comparator<OrderListFile> BEST_FIRST =
      Comparator.<OrderListFile, Boolean>comparing(
              file -> !file.table.has(ShopColumn.DUE) || !file.table.has(ShopColumn.PRODUCT))
          .thenComparing(file -> file.operations.areReports)
          .thenComparing(file -> dayOf(file).orElse(LocalDate.MAX), Comparator.reverseOrder())
          .thenComparing(file -> !file.table.has(ShopColumn.STATUS))
          .thenComparing(file -> !file.table.has(ShopColumn.ARRIVAL));

  static OrderList of(List<OrderListFile> given) {
    List<OrderListFile> files = given.stream().sorted(BEST_FIRST).toList();
    OrderListFile main = files.get(0);
    Map<String, List<ListedOrder>> byId = new LinkedHashMap<>();
    for (OrderListFile file : files) {
      keepUnread(file);
      boolean isOlder =
          file.table.has(ShopColumn.DUE)
              && dayOf(file).flatMap(day -> dayOf(main).map(day::isBefore)).orElse(false);
      Set<String> earlier = Set.copyOf(byId.keySet());
      for (ListedOrder order : file.orders) {
        List<ListedOrder> lines = byId.computeIfAbsent(order.id, id -> new ArrayList<>(1));
        if (!earlier.contains(order.id)) add(order, lines, file.equals(main), isOlder);
        else if (!isOlder)
          lines.stream()
              .filter(line -> lines.size() == 1 || line.product.equals(order.product))
              .findFirst()
              .ifPresent(line -> line.complete(order));
      }
    }
    return new OrderList(
        main,
        files,
        byId.values().stream()
            .flatMap(List::stream)
            .filter(order -> !order.isCancelled())
            .toList());
  }

  ErpSystem system() {
    return ErpSystem.of(main.table);
  }

  /** The day of the export, if its name gives it. */
  Optional<LocalDate> day() {
    return dayOf(main);
  }

  boolean has(Column column) {
    return files.stream().anyMatch(file -> file.table.has(column));
  }

  private static void add(
      ListedOrder order, List<ListedOrder> lines, boolean isOfMainFile, boolean isGone) {
    if (isGone && order.isOpen()) order.status = OrderStatus.CLOSED;
    // Reports of an order that no list has can still give its product's times.
    if (order.hasOnlyReports && !isOfMainFile) order.status = OrderStatus.CLOSED;
    if (isOfMainFile || !order.product.isEmpty()) lines.add(order);
    else if (order.isOpen())
      order.row.warning(
          "unknown order",
          () ->
              "order "
                  + Names.quoted(order.id)
                  + " is in no list of orders, so its operations are not planned");
  }

  private static void keepUnread(OrderListFile file) {
    if (file.operations.areReports) return;
    file.ignoredFacts()
        .tellingValues()
        .forEach(
            (column, telling) -> {
              for (ListedOrder order : file.orders) {
                order.rows.stream()
                    .map(row -> row.text(column))
                    .filter(text -> !text.isEmpty())
                    .reduce((kept, next) -> telling.contains(next) ? next : kept)
                    .ifPresent(text -> order.unread.put(column.header(), text));
              }
            });
  }

  private static Optional<LocalDate> dayOf(OrderListFile file) {
    return SuspectProgress.dayInName(file.table.file());
  }
}
