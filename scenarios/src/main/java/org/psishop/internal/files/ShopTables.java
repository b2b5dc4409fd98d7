package org.psishop.internal.files;

import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.internal.table.Column;
import org.psishop.internal.table.Dialect;
import org.psishop.internal.table.Findings;
import org.psishop.internal.table.Schema;
import org.psishop.internal.table.Sheet;
import org.psishop.internal.table.Table;
import org.psishop.policy.Policy;
import org.psishop.policy.ProductSettings;
import org.psishop.shop.Shop;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.WorkCentre;

/**
 * One reading of a scenario's tables. Every table is checked before anything is built, so that all
 * errors come at once.
 */
final class ShopTables {
  final SettingsTable settings;
  final List<ProductRow> products;
  final Routes routes;
  final Optional<OrdersTable> orders;
  private final Findings findings;
  private final List<WorkCentre> machines;
  private final Set<LocalDate> closed;

  ShopTables(TableSet tables, List<Table> overrides, Schema orderColumns, Findings findings) {
    this.findings = findings;
    settings =
        new SettingsTable(
            Stream.concat(tables.open(Schemas.SETTINGS).stream(), overrides.stream()).toList());
    Dialect dialect = settings.dialect();
    Optional<Table> productTable = tables.open(Schemas.PRODUCTS);
    products = productTable.map(table -> readProducts(table, tables)).orElse(List.of());
    Optional<Table> routings = tables.open(Schemas.ROUTINGS);
    Optional<Table> machineTable = tables.open(Schemas.MACHINES);
    Optional<Table> orderTable = tables.open(orderColumns);
    // Without product names, every row of every other table would be an error.
    if (products.isEmpty()) findings.throwIfAny();
    routes =
        new Routes(
            products.stream()
                .collect(
                    toMap(
                        ProductRow::name,
                        ProductRow::row,
                        (first, second) -> first,
                        LinkedHashMap::new)));
    readRoutes(productTable.orElseThrow(), routings, tables);
    machines =
        findings.attempt(() -> MachinesTable.read(machineTable, routes, dialect)).orElse(List.of());
    orders =
        orderTable.flatMap(
            table -> findings.attempt(() -> new OrdersTable(table, products, dialect)));
    closed = settings.closedDays(orders.map(table -> table.times.dayFirst).orElse(null));
  }

  /**
   * Throws if anything was wrong. The calendar starts on the given day, if the orders have dates.
   */
  Shop shop(Optional<LocalDate> firstDay) {
    findings.throwIfAny();
    ShopCalendar week = settings.dialect().calendar();
    if (firstDay.isEmpty() && !closed.isEmpty())
      findings.note("closed", "has no effect, because there are no orders with dates");
    ShopCalendar calendar =
        firstDay.map(day -> new ShopCalendar(week.unit(), week.hours(), closed, day)).orElse(week);
    return settings.applyTo(
        new Shop(
            products.stream().map(product -> product.product(routes)).toList(),
            machines,
            calendar));
  }

  @Nullable Policy today() {
    List<ProductSettings> given = products.stream().map(ProductRow::today).toList();
    return given.stream().allMatch(ProductSettings.ON_ARRIVAL::equals) ? null : Policy.of(given);
  }

  private List<ProductRow> readProducts(Table table, TableSet tables) {
    boolean needsDemand = !tables.has("orders");
    if (needsDemand) table.require(Column.DEMAND, " or an orders table");
    if (!tables.has("routings") && !tables.has("c") && !tables.has("t"))
      table.require(Column.ROUTE, " or a routings table");
    int errors = findings.errorCount();
    List<ProductRow> rows =
        findings
            .attempt(() -> ProductRow.allOf(table, settings.dialect(), needsDemand))
            .orElse(List.of());
    if (findings.errorCount() > errors || !table.has(Column.PRODUCT)) return rows;
    if (rows.isEmpty())
      findings.error(table.file(), "has no products; add a row for each below the header");
    else if (needsDemand
        && table.has(Column.DEMAND)
        && rows.stream().allMatch(row -> row.rate() == 0))
      rows.get(0).row().error(Column.DEMAND, "is 0 in every row; some product must be ordered");
    return rows;
  }

  private void readRoutes(Table productTable, Optional<Table> routings, TableSet tables) {
    routes.readRouteColumn();
    routings.ifPresent(table -> routes.readRoutings(table, settings.dialect()));
    Optional<Sheet> c = tables.sheet("c");
    Optional<Sheet> t = tables.sheet("t");
    boolean matrices = c.isPresent() && t.isPresent();
    if (matrices)
      routes.readMatrices(
          new Matrices(c.get(), t.get(), products.size(), settings.dialect(), findings));
    if (tables.has("c") != tables.has("t"))
      findings.error(
          productTable.file(),
          "the matrices C and T go together, and " + (tables.has("c") ? "T" : "C") + " is missing");
    if (matrices || routings.map(Table::isUsable).orElse(productTable.has(Column.ROUTE)))
      routes.requireAll();
  }
}
