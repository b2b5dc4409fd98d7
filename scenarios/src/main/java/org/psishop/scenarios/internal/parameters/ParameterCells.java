package org.psishop.scenarios.internal.parameters;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.psishop.policy.DispatchRule;
import org.psishop.scenario.KeptSettings;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.shop.Shop;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.KnownNames;
import org.psishop.tables.internal.columns.NumberRange;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.columns.Totals;
import org.psishop.tables.internal.input.TableException;
import org.psishop.tables.internal.values.Dialect;
import org.psishop.text.internal.Names;

/**
 * Reads the filled cells of a parameters table, whether they are a whole policy or only the
 * settings to keep.
 */
public final class ParameterCells {
  private static final List<ShopColumn> OF_PRODUCTS =
      List.of(
          ShopColumn.WIP_CAP,
          ShopColumn.RELEASE_LEAD,
          ShopColumn.RELEASE_OFFSET,
          ShopColumn.DISPATCH_OFFSET);

  /** The products that have a row, each with its filled cells. */
  final Map<String, Map<ShopColumn, Double>> products = new LinkedHashMap<>();

  final Map<String, Double> limits = new LinkedHashMap<>();
  final @Nullable Double shopCap;
  final @Nullable DispatchRule dispatch;
  final NamedSettings named;

  /**
   * Rows for the products that the scenario left out are passed over, and with {@code skipsUnknown}
   * those for any that it lacks.
   */
  public ParameterCells(
      Table table, Shop shop, Dialect dialect, KnownNames leftOut, boolean skipsUnknown) {
    List<Row> rows = table.rows(dialect);
    if (rows.isEmpty())
      throw new TableException(
          table.file(), "has no parameters; add a row for each product below the header");
    readProducts(rows, shop, leftOut, skipsUnknown);
    readLimits(rows, shop);
    shopCap =
        only(rows, ShopColumn.SHOP_CAP).map(row -> number(row, ShopColumn.SHOP_CAP)).orElse(null);
    dispatch = only(rows, ShopColumn.DISPATCH).flatMap(ParameterCells::rule).orElse(null);
    named = new NamedSettings(table, rows, shop);
  }

  public KeptSettings asKept() {
    List<KeptSettings.Entry> entries = new ArrayList<>();
    products.forEach(
        (product, cells) ->
            cells.forEach(
                (column, value) ->
                    entries.add(new KeptSettings.Entry(column.label(), product, value))));
    limits.forEach(
        (machine, limit) ->
            entries.add(new KeptSettings.Entry(ShopColumn.WORKLOAD_LIMIT.label(), machine, limit)));
    if (shopCap != null)
      entries.add(new KeptSettings.Entry(ShopColumn.SHOP_CAP.label(), null, shopCap));
    entries.addAll(named.entries());
    return new KeptSettings(entries, dispatch);
  }

  private void readProducts(List<Row> rows, Shop shop, KnownNames leftOut, boolean skipsUnknown) {
    KnownNames known = new KnownNames(shop.productIndex().keySet());
    Map<String, Integer> seen = new HashMap<>();
    for (Row row : rows) {
      String written = row.text(ShopColumn.PRODUCT);
      if (written.isEmpty() && OF_PRODUCTS.stream().noneMatch(row::has)) continue;
      boolean isUnknown = known.find(written).isEmpty();
      if (isUnknown && (leftOut.find(written).isPresent() || Totals.isLabel(written))) {
        row.note("no product", () -> Names.quoted(written) + " has no routing, and is skipped");
      } else if (isUnknown && skipsUnknown && !written.isEmpty()) {
        row.warning(
            "unknown product", () -> Names.quoted(written) + " is not a product, and is skipped");
      } else {
        Map<ShopColumn, Double> cells = new EnumMap<>(ShopColumn.class);
        OF_PRODUCTS.stream()
            .filter(row::has)
            .forEach(column -> cells.put(column, number(row, column)));
        row.nameAmong(ShopColumn.PRODUCT, known)
            .filter(name -> row.isFirst(ShopColumn.PRODUCT, name, seen))
            .ifPresent(name -> products.put(name, cells));
      }
    }
  }

  private void readLimits(List<Row> rows, Shop shop) {
    KnownNames known = new KnownNames(shop.machineIndex().keySet());
    Map<String, Integer> seen = new HashMap<>();
    for (Row row : rows) {
      if (!row.has(ShopColumn.WORKLOAD_LIMIT)) continue;
      double limit = number(row, ShopColumn.WORKLOAD_LIMIT);
      if (!row.has(ShopColumn.MACHINE))
        row.reject(ShopColumn.WORKLOAD_LIMIT, "needs its work centre in a machine column");
      else
        row.nameAmong(ShopColumn.MACHINE, known)
            .filter(name -> row.isFirst(ShopColumn.MACHINE, name, seen))
            .ifPresent(name -> limits.put(name, limit));
    }
  }

  /** The words none and any, as results show them, stand for no cap, lead or limit. */
  private static double number(Row row, ShopColumn column) {
    if (column == ShopColumn.RELEASE_OFFSET || column == ShopColumn.DISPATCH_OFFSET)
      return row.value(column, NumberRange.ANY, 0);
    if (row.text(column).matches("(?i)none|any")) return Double.POSITIVE_INFINITY;
    return row.value(
        column,
        column.kind() == Column.Kind.COUNT ? NumberRange.COUNT : NumberRange.NOT_NEGATIVE,
        1);
  }

  /** A setting of the whole shop may stand in any row, or the same in several. */
  private static Optional<Row> only(List<Row> rows, Column column) {
    Optional<Row> first = rows.stream().filter(row -> row.has(column)).findFirst();
    first.ifPresent(
        given ->
            rows.stream()
                .filter(row -> row.has(column) && !row.text(column).equals(given.text(column)))
                .forEach(
                    row ->
                        row.reject(
                            column,
                            "differs from row "
                                + given.number()
                                + "; the shop has only one "
                                + column.label())));
    return first;
  }

  private static Optional<DispatchRule> rule(Row row) {
    try {
      return Optional.of(DispatchRule.named(row.text(ShopColumn.DISPATCH)));
    } catch (IllegalArgumentException e) {
      row.error(ShopColumn.DISPATCH, String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }
}
