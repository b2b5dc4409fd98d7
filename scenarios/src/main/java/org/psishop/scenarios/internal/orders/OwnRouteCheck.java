package org.psishop.scenarios.internal.orders;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.psishop.scenarios.internal.routes.Routes;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.tables.internal.columns.KnownNames;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.values.Dialect;
import org.psishop.text.internal.Names;

/**
 * Matches the rows of an order book with the routes of single orders, so that none takes a wrong
 * route unnoticed.
 */
final class OwnRouteCheck {
  private final Routes routes;
  private final Table orders;
  private final Map<String, List<Routes.Owner>> byOrder;
  private final KnownNames ids;
  private final Set<String> written;
  private final Set<Routes.Owner> used = new HashSet<>();
  private final boolean isHistory;

  /** For the orders with a route of their own, the products that the book names. */
  private final Map<String, Set<String>> productsOf = new HashMap<>();

  OwnRouteCheck(Routes routes, Table orders, boolean isHistory) {
    this.isHistory = isHistory;
    this.routes = routes;
    this.orders = orders;
    byOrder = routes.orders().collect(groupingBy(Routes.Owner::order));
    ids = new KnownNames(byOrder.keySet());
    written = byOrder.isEmpty() ? Set.of() : orders.texts(ShopColumn.ORDER).collect(toSet());
    if (byOrder.isEmpty()) return;
    for (Row row : orders.rows(Dialect.PLAIN))
      productsOf
          .computeIfAbsent(ids.find(row.text(ShopColumn.ORDER)).orElse(""), id -> new HashSet<>())
          .add(row.text(ShopColumn.PRODUCT));
  }

  /**
   * The row's order as the routings spell it. One with no number gets a name that no route can have
   * by chance.
   */
  String idOf(Row row, int position) {
    if (!row.has(ShopColumn.ORDER)) return (byOrder.isEmpty() ? "O" : "O#") + position;
    String text = row.text(ShopColumn.ORDER);
    if (byOrder.isEmpty()) return text;
    // Where the book has both spellings, they are two orders.
    String id = ids.find(text).filter(known -> !written.contains(known)).orElse(text);
    row.noteSpelling(ShopColumn.ORDER, text, id);
    return id;
  }

  void check(Row row, String product, String id) {
    if (byOrder.isEmpty()) return;
    Routes.Owner owner = routes.ownerFor(product, id);
    if (owner.isOrder()) used.add(owner);
    else if (!routes.has(owner))
      row.reject(
          ShopColumn.PRODUCT,
          "has routing rows only for single orders, and order "
              + Names.quoted(id)
              + " has none of its own for it; add its rows, or rows with a blank order");
    else if (byOrder.containsKey(id)) refuseIfContradicted(row, id);
  }

  /**
   * An order may have several lines, so another product only contradicts its route if it has one.
   */
  private void refuseIfContradicted(Row row, String id) {
    if (productsOf.getOrDefault(id, Set.of()).size() > 1) return;
    Routes.Owner own = requireNonNull(byOrder.get(id)).get(0);
    Row route = routes.all(own).get(0).row();
    row.reject(
        ShopColumn.PRODUCT,
        "contradicts "
            + route.file()
            + ", row "
            + route.number()
            + ", where order "
            + Names.quoted(id)
            + " is for "
            + Names.quoted(own.product()));
  }

  void warnOfUnused() {
    List<String> unused =
        routes.orders().filter(owner -> !used.contains(owner)).map(Routes.Owner::order).toList();
    if (unused.isEmpty()) return;
    if (!orders.has(ShopColumn.ORDER))
      orders.warning("has no order column, so no order takes its own route");
    else if (isHistory && used.isEmpty())
      orders.warning("has none of the orders with a route of their own: " + Names.list(unused));
    else if (isHistory)
      orders.note("lacks these orders with a route of their own: " + Names.list(unused));
  }
}
