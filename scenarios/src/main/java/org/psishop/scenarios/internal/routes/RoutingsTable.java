package org.psishop.scenarios.internal.routes;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.psishop.scenarios.internal.source.OptionalNames;
import org.psishop.scenarios.internal.source.SettingsTable;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.shop.Operation;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.values.Dialect;
import org.psishop.text.internal.Names;
import org.psishop.text.internal.Wording;
import org.psishop.tuning.internal.space.ShopLimits;

/** Reads the routings table into the steps of each product, and of each order that has its own. */
public final class RoutingsTable {
  private final Table table;
  private final ProductCatalogue catalogue;
  private final SettingsTable settings;

  public RoutingsTable(Table table, ProductCatalogue catalogue, SettingsTable settings) {
    this.table = table;
    this.catalogue = catalogue;
    this.settings = settings;
  }

  /** A bill of materials with no operations still has a row, with only its product in it. */
  public static List<Row> operations(Table table) {
    return table.rows(Dialect.PLAIN).stream()
        .filter(
            row ->
                row.has(ShopColumn.MACHINE)
                    || row.has(ShopColumn.TIME)
                    || row.has(ShopColumn.STEP)
                    || row.has(ShopColumn.WAIT)
                    || row.has(ShopColumn.MACHINE_TYPE))
        .toList();
  }

  public void addTo(Routes routes) {
    if (catalogue.refusesAllOf(table)) {
      catalogue
          .keptRows()
          .forEach(
              row ->
                  routes.addRouting(
                      Routes.Owner.of(row.text(ShopColumn.PRODUCT)), List.of(), false));
      return;
    }
    List<Row> rows = operations(table).stream().map(row -> row.in(settings.dialect())).toList();
    OperationTimes times = new OperationTimes(table, rows, settings.week());
    StepNumbers numbers = new StepNumbers(table);
    // A table that was made from an order list has no slips of these kinds.
    boolean isTyped =
        table.texts(ShopColumn.PER_CYCLE).noneMatch(OperationTimes.WHOLE_ORDER::equals);
    boolean namesOrders = !isTyped || namesOrders(rows);
    Map<Routes.Owner, List<Routes.Step>> byOwner = new LinkedHashMap<>();
    for (Row row : rows) {
      if (isSkipped(row)) continue;
      List<String> products = productsOf(row);
      Optional<Operation> operation = times.read(row);
      int number = numbers.of(row);
      for (String product : products) {
        Routes.Owner owner =
            new Routes.Owner(product, namesOrders ? OptionalNames.of(row, ShopColumn.ORDER) : "");
        if (!owner.isOrder() && routes.hasRouteCell(product))
          row.reject(
              ShopColumn.PRODUCT,
              "also has a route in the products table; give its route in one place");
        else if (operation.isEmpty()) routes.addRouting(owner, List.of(), false);
        else
          byOwner
              .computeIfAbsent(owner, key -> new ArrayList<>())
              .add(Routes.Step.of(number, operation.get(), row, ShopColumn.MACHINE));
      }
    }
    if (byOwner.keySet().stream().filter(Routes.Owner::isOrder).count() > ShopLimits.ORDERS)
      table.error(Wording.pastLimit(ShopLimits.ORDERS, "orders with their own route"));
    Alternatives alternatives = new Alternatives(table, rows.size());
    byOwner.replaceAll((owner, steps) -> alternatives.joined(steps));
    byOwner.forEach(
        (owner, steps) -> {
          if (steps.isEmpty()) routes.addRouting(owner, steps, false);
        });
    byOwner.values().removeIf(List::isEmpty);
    numbers.addInOrder(byOwner, routes);
    // A scenario with a fit was learned from a log, where an order may well have had one step.
    if (settings.fit == null && isTyped) warnOfLoneSteps(routes);
  }

  /** One row for an order may be meant to change one step, but it replaces the whole route. */
  private static void warnOfLoneSteps(Routes routes) {
    for (Routes.Owner owner : routes.orders().toList()) {
      List<Routes.Step> own = routes.all(owner);
      if (own.size() > 1) continue;
      Routes.Step only = own.get(0);
      if (routes.all(Routes.Owner.of(owner.product())).stream()
          .anyMatch(step -> step.written() != only.written()))
        only.row()
            .warning(
                "lone step",
                () ->
                    "this is the only step of "
                        + owner.quoted()
                        + ", which skips the route of "
                        + Names.quoted(owner.product())
                        + "; name the order in a row for each of its steps");
    }
  }

  /** Whether no product has a step twice, as it would with routes for several orders. */
  private static boolean haveOwnSteps(List<Row> rows) {
    return rows.stream()
            .map(row -> List.of(row.text(ShopColumn.PRODUCT), row.text(ShopColumn.STEP)))
            .distinct()
            .count()
        == rows.size();
  }

  /** "Order" may also head the position of a step, which starts again with each product. */
  private boolean namesOrders(List<Row> rows) {
    if (!rows.stream().allMatch(row -> row.text(ShopColumn.ORDER).matches("\\d{1,3}"))) return true;
    Map<String, List<String>> byProduct =
        rows.stream()
            .collect(
                groupingBy(
                    row -> row.text(ShopColumn.PRODUCT),
                    Collectors.mapping(row -> row.text(ShopColumn.ORDER), Collectors.toList())));
    boolean positions =
        byProduct.values().stream().allMatch(own -> Set.copyOf(own).size() == own.size())
            && byProduct.values().stream().map(own -> own.get(0)).distinct().count()
                < Math.max(2, byProduct.size());
    if (table.has(ShopColumn.STEP))
      positions &= rows.size() > byProduct.size() && haveOwnSteps(rows);
    if (positions && !rows.isEmpty())
      table.warning(
          Names.quoted(table.headingOf(ShopColumn.ORDER))
              + " looks like the position of a step, and is ignored; call it step, or add a step"
              + " column and begin each order's steps anew if it names orders");
    return !positions;
  }

  /** Only another product's rows may be skipped. Skipping a bad one would shorten a route. */
  private boolean isSkipped(Row row) {
    String written = row.text(ShopColumn.PRODUCT);
    if (written.isEmpty()
        || !catalogue.sharingRouting(row).isEmpty()
        || catalogue.names.find(written).isPresent()) return false;
    if (!settings.skipBadRows && catalogue.mayBeMisspelt(written)) return false;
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
