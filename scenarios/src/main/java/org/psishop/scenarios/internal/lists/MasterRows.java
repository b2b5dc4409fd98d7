package org.psishop.scenarios.internal.lists;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.psishop.scenarios.internal.shop.MachinesTable;
import org.psishop.scenarios.internal.source.AssumedCells;
import org.psishop.scenarios.internal.source.CostRules;
import org.psishop.scenarios.internal.source.ErpSystem;
import org.psishop.scenarios.internal.source.Schemas;
import org.psishop.scenarios.internal.source.SettingsTable;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.scenarios.internal.source.TextTable;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.NumberRange;
import org.psishop.tables.internal.columns.Row;

/**
 * Writes the rows of products and work centres for an order list: what the tables beside it give,
 * and assumptions for the rest.
 */
final class MasterRows {
  private static final MathContext DIGITS = new MathContext(3);

  /** An ERP has worked these into its routings' and orders' times. */
  private static final Set<Column> IN_THE_TIMES =
      Set.of(ShopColumn.EFFICIENCY, ShopColumn.SETUP, ShopColumn.TEARDOWN, ShopColumn.PER_CYCLE);

  private static final Set<Column> NOT_COPIED =
      Set.of(
          ShopColumn.ROUTE,
          ShopColumn.ROUTING_NO,
          ShopColumn.DEMAND,
          ShopColumn.CYCLE_PRODUCT,
          ShopColumn.ASSUMED);

  private final KnownShop shop;
  private final SettingsTable settings;

  /** In a scenario, the costs of a product in the middle of its own. */
  private final Optional<CostRules.Costs> typicalCosts;

  MasterRows(KnownShop shop, SettingsTable settings) {
    this.shop = shop;
    this.settings = settings;
    List<CostRules.Costs> costs =
        shop.isScenario()
            ? shop.productRows().values().stream()
                .map(settings.costs::of)
                .sorted(Comparator.comparingDouble(CostRules.Costs::holding))
                .toList()
            : List.of();
    typicalCosts = costs.stream().skip(costs.size() / 2).findFirst();
  }

  /** With no value to go by, a piece costs the more to hold the more work is in it. */
  void addProduct(TextTable table, String product, UsualRoutes usual, List<ListedOrder> orders) {
    TextTable.Line line =
        table.add(orders.isEmpty() ? null : orders.get(0).row).set(ShopColumn.PRODUCT, product);
    orders.stream()
        .map(order -> order.unitValue)
        .filter(Objects::nonNull)
        .reduce((earlier, later) -> later)
        .ifPresent(value -> line.set(ShopColumn.UNIT_VALUE, value));
    Row row = shop.productRows().get(product);
    if (row != null) copy(row, Schemas.PRODUCTS.columns(), line);
    double lot = orders.stream().mapToDouble(ListedOrder::pieces).average().orElse(1);
    double work =
        usual.of(product).stream()
            .map(ListedStep::operation)
            .filter(step -> !shop.isOutside(step.machine()))
            .mapToDouble(step -> step.duration(lot))
            .sum();
    double holding =
        typicalCosts
            .map(CostRules.Costs::holding)
            .orElse(work > 0 ? rounded(work / lot) : rounded(1 / lot));
    List<String> marks = new ArrayList<>();
    assume(line, ShopColumn.HOLDING_COST, holding, marks);
    assume(
        line,
        ShopColumn.BACKLOG_COST,
        typicalCosts
            .filter(any -> settings.source == null)
            .map(CostRules.Costs::backlog)
            .orElse(
                CostRules.USUAL_LATE_FACTOR
                    * Double.parseDouble(line.get(ShopColumn.HOLDING_COST.label()))),
        marks);
    if (!usual.isRouted(product)) marks.add(ShopColumn.ROUTE.label());
    line.set(ShopColumn.ASSUMED, String.join(" ", marks));
  }

  void addMachine(TextTable table, String centre) {
    if (shop.isScenario() && shop.routes().machines.knows(centre)) return;
    TextTable.Line line = table.add(null).set(ShopColumn.MACHINE, centre);
    Row row = shop.machineRows().get(centre);
    if (row != null)
      copy(
          row,
          Schemas.MACHINES.columns().stream().filter(column -> isMeant(row, column)).toList(),
          line);
    List<String> marks = new ArrayList<>();
    if (KnownShop.soundsOutside(centre)) assume(line, ShopColumn.OUTSIDE, "yes", marks);
    if (marks.isEmpty() && !shop.isOutside(centre)) {
      assume(line, ShopColumn.COUNT, 1, marks);
      assume(line, ShopColumn.TIME_CV, AssumedCells.USUAL_TIME_CV, marks);
    } else if (!marks.isEmpty() && line.get(ShopColumn.HOURS.label()).isEmpty())
      line.set(ShopColumn.HOURS, SettingsTable.USUAL_HOURS);
    line.set(ShopColumn.ASSUMED, String.join(" ", marks));
  }

  private boolean isMeant(Row row, Column column) {
    if (IN_THE_TIMES.contains(column)) return !ErpSystem.of(row.table()).isKnown();
    if (column == ShopColumn.COUNT) return MachinesTable.hasCounts(row.table(), settings);
    return column != ShopColumn.HOURS || !MachinesTable.namesCalendar(row, settings);
  }

  /** Numbers are copied by value, because their unit may be in the header. */
  private static void copy(Row row, List<Column> columns, TextTable.Line line) {
    for (Column column : columns) {
      if (row.has(column) && !NOT_COPIED.contains(column))
        line.set(
            column,
            column.kind() == Column.Kind.TEXT
                ? row.text(column)
                : row.optional(column, NumberRange.NOT_NEGATIVE));
    }
  }

  private static void assume(TextTable.Line line, Column column, Object value, List<String> marks) {
    if (!line.get(column.label()).isEmpty()) return;
    line.set(column, value);
    marks.add(column.label());
  }

  private static double rounded(double cost) {
    return BigDecimal.valueOf(cost).round(DIGITS).doubleValue();
  }
}
