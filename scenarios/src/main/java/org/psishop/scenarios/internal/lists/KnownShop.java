package org.psishop.scenarios.internal.lists;

import static java.util.stream.Collectors.toMap;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.psishop.scenarios.internal.routes.Routes;
import org.psishop.scenarios.internal.shop.CentreTerms;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.scenarios.internal.source.ShopVocabulary;
import org.psishop.shop.ShopCalendar;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.KnownNames;
import org.psishop.tables.internal.columns.Row;
import org.psishop.text.internal.Names;

/**
 * Holds what is known of a shop before its order list is read: a scenario, an ERP's routings and
 * work centres, or nothing.
 *
 * @param isScenario whether these are a scenario's tables, to which the list only adds
 * @param productRows by name, the rows of a products table
 * @param machineRows by name, the rows of a machines table
 */
public record KnownShop(
    boolean isScenario,
    ShopCalendar week,
    KnownNames products,
    Routes routes,
    Map<String, Row> productRows,
    Map<String, Row> machineRows) {
  public static Map<String, Row> byName(List<Row> rows, Column column) {
    return rows.stream()
        .filter(row -> row.has(column))
        .collect(
            toMap(
                row -> row.text(column), row -> row, (first, second) -> first, LinkedHashMap::new));
  }

  /** Gives the orders and their operations the names that the shop knows them by. */
  void spell(OrderList list) {
    for (ListedOrder order : list.orders()) {
      if (!order.product.isEmpty()) order.product = named(order.product);
      for (ListedOperation own : order.operations) {
        if (!own.machine.isEmpty())
          own.machine = routes.machines.spelling(own.machine, own.row, ShopColumn.MACHINE);
      }
    }
  }

  boolean isOutside(String machine) {
    Row row = machineRows.get(machine);
    if (row != null && row.has(ShopColumn.OUTSIDE)) return CentreTerms.isOutside(row);
    return machine.isEmpty() || soundsOutside(machine);
  }

  static boolean soundsOutside(String machine) {
    String key = Names.key(machine);
    return ShopVocabulary.WORDS.terms("outside centre").stream()
        .anyMatch(term -> key.contains(term.key()));
  }

  /** The product of this name, which is added if it is new. */
  String named(String product) {
    return products
        .find(product)
        .orElseGet(
            () -> {
              products.add(product);
              return product;
            });
  }
}
