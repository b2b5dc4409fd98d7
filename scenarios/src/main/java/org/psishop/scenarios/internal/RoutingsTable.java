package org.psishop.scenarios.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.values.Dialect;
import org.psishop.text.internal.Names;

/** Reads the routings table into each product's steps. */
final class RoutingsTable {
  private final Table table;
  private final ProductCatalogue catalogue;
  private final SettingsTable settings;

  RoutingsTable(Table table, ProductCatalogue catalogue, SettingsTable settings) {
    this.table = table;
    this.catalogue = catalogue;
    this.settings = settings;
  }

  /** A bill of materials with no operations still has a row, with only its product in it. */
  static List<Row> operations(Table table) {
    return table.rows(Dialect.PLAIN).stream()
        .filter(
            row ->
                row.has(ShopColumn.MACHINE) || row.has(ShopColumn.TIME) || row.has(ShopColumn.STEP))
        .toList();
  }

  void addTo(Routes routes) {
    if (catalogue.refusesAllOf(table)) {
      catalogue
          .keptRows()
          .forEach(row -> routes.addRouting(row.text(ShopColumn.PRODUCT), List.of(), false));
      return;
    }
    List<Row> rows = operations(table).stream().map(row -> row.in(settings.dialect())).toList();
    OperationTimes times = new OperationTimes(table, rows);
    StepNumbers numbers = new StepNumbers(table);
    Map<String, List<Routes.Step>> byProduct = new LinkedHashMap<>();
    Set<String> faulty = new HashSet<>();
    for (Row row : rows) {
      if (isSkipped(row)) continue;
      List<String> products = productsOf(row);
      Optional<String> machine = row.name(ShopColumn.MACHINE);
      int number = numbers.of(row);
      Routes.Step step =
          new Routes.Step(
              number, number, times.read(row, machine.orElse("")), row, ShopColumn.MACHINE);
      for (String product : products) {
        if (routes.hasRouteCell(product))
          row.reject(
              ShopColumn.PRODUCT,
              "also has a route in the products table; give its route in one place");
        else if (machine.isEmpty()) faulty.add(product);
        else byProduct.computeIfAbsent(product, key -> new ArrayList<>()).add(step);
      }
    }
    faulty.forEach(product -> routes.addRouting(product, List.of(), false));
    numbers.addInOrder(byProduct, routes);
  }

  /** Only another product's rows may be skipped. Skipping a bad one would shorten a route. */
  private boolean isSkipped(Row row) {
    String written = row.text(ShopColumn.PRODUCT);
    if (!settings.skipBadRows
        || written.isEmpty()
        || !catalogue.sharingRouting(row).isEmpty()
        || catalogue.names.find(written).isPresent()) return false;
    row.warning(
        "unknown product",
        () -> "skipped, because " + Names.quoted(written) + " is not in the products table");
    return true;
  }

  private List<String> productsOf(Row row) {
    List<String> sharing = catalogue.sharingRouting(row);
    return sharing.isEmpty()
        ? row.nameAmong(ShopColumn.PRODUCT, catalogue.names).stream().toList()
        : sharing;
  }
}
