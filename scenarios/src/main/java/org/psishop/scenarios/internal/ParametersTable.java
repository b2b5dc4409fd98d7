package org.psishop.scenarios.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.Policy;
import org.psishop.policy.ProductSettings;
import org.psishop.scenario.Scenario;
import org.psishop.shop.Shop;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.KnownNames;
import org.psishop.tables.internal.columns.NumberRange;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.columns.Totals;
import org.psishop.tables.internal.input.TableException;
import org.psishop.tables.internal.output.Grid;
import org.psishop.tables.internal.values.Dialect;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Names;
import org.psishop.tuning.internal.result.PolicyValues;

/**
 * Reads and writes a policy as a table, with a row per product and then a row per workload limit.
 * Settings for the whole shop are written in the first row.
 */
public final class ParametersTable {
  private ParametersTable() {}

  /** Writes a policy as a table, with only the columns that it needs. */
  public static Grid of(Scenario scenario, Policy policy) {
    Shop shop = scenario.shop();
    boolean namesRule =
        Stream.of(policy.dispatch(), scenario.dispatch())
            .anyMatch(rule -> !rule.equals(DispatchRule.edd()));
    Grid grid =
        Grid.of(
            "parameters",
            Schemas.PARAMETERS.columns().stream().map(Column::label).toArray(String[]::new));
    boolean offsets =
        policy.products().stream()
            .anyMatch(own -> own.releaseOffset() != 0 || own.dispatchOffset() != 0);
    for (int p = 0; p < shop.products().size(); p++) {
      ProductSettings own = policy.products().get(p);
      grid.add(
          shop.products().get(p).name(),
          PolicyValues.cap(own.wipCap()),
          Formats.finite(own.releaseLead()),
          offsets ? own.releaseOffset() : null,
          offsets ? own.dispatchOffset() : null,
          null,
          null,
          p == 0 ? PolicyValues.cap(policy.shopCap()) : null,
          p == 0 && namesRule ? policy.dispatch().name() : null);
    }
    for (int c = 0; c < policy.workloadLimits().size(); c++)
      grid.add(
          null,
          null,
          null,
          null,
          null,
          shop.machines().get(c).name(),
          Formats.finite(policy.workloadLimits().get(c)),
          null,
          null);
    return grid.withoutEmptyColumnsAfter(3);
  }

  /** Rows for the products that the scenario left out are passed over. */
  static Policy read(Table table, Shop shop, Policy fallback, Dialect dialect, KnownNames leftOut) {
    Map<String, Integer> productIndex = shop.productIndex();
    Map<String, Integer> seen = new HashMap<>();
    List<ProductSettings> settings = new ArrayList<>(fallback.products());
    KnownNames known = new KnownNames(productIndex.keySet());
    List<Row> rows = table.rows(dialect);
    for (Row row : rows) {
      String written = row.text(ShopColumn.PRODUCT);
      if (known.find(written).isEmpty()
          && (leftOut.find(written).isPresent() || Totals.isLabel(written))) {
        row.note("no product", () -> Names.quoted(written) + " has no routing, and is skipped");
        continue;
      }
      if (!row.has(ShopColumn.PRODUCT)
          && row.has(ShopColumn.MACHINE)
          && !row.has(ShopColumn.WIP_CAP)
          && !row.has(ShopColumn.RELEASE_LEAD)) continue;
      ProductSettings own = ProductRow.settings(row);
      row.nameAmong(ShopColumn.PRODUCT, known)
          .filter(name -> row.isFirst(ShopColumn.PRODUCT, name, seen))
          .map(productIndex::get)
          .ifPresent(index -> settings.set(index, own));
    }
    if (rows.isEmpty())
      throw new TableException(
          table.file(), "has no parameters; add a row for each product below the header");
    List<String> left =
        productIndex.keySet().stream().filter(name -> !seen.containsKey(name)).toList();
    if (!left.isEmpty())
      table.note(
          "no row for "
              + Names.list(left)
              + ", so today's settings apply there, or else release on arrival");
    return new Policy(
        settings,
        workloadLimits(rows, shop),
        only(rows, ShopColumn.SHOP_CAP)
            .map(row -> (int) row.value(ShopColumn.SHOP_CAP, NumberRange.COUNT, 1))
            .orElse(Policy.NO_CAP),
        only(rows, ShopColumn.DISPATCH).flatMap(ParametersTable::rule).orElse(fallback.dispatch()));
  }

  private static List<Double> workloadLimits(List<Row> rows, Shop shop) {
    Map<String, Integer> index = shop.machineIndex();
    KnownNames known = new KnownNames(index.keySet());
    Map<String, Integer> seen = new HashMap<>();
    List<Double> limits =
        new ArrayList<>(Collections.nCopies(index.size(), Double.POSITIVE_INFINITY));
    for (Row row : rows) {
      if (!row.has(ShopColumn.WORKLOAD_LIMIT)) continue;
      double limit = row.value(ShopColumn.WORKLOAD_LIMIT, NumberRange.NOT_NEGATIVE, 0);
      if (!row.has(ShopColumn.MACHINE))
        row.reject(ShopColumn.WORKLOAD_LIMIT, "needs its work centre in a machine column");
      else
        row.nameAmong(ShopColumn.MACHINE, known)
            .filter(name -> row.isFirst(ShopColumn.MACHINE, name, seen))
            .map(index::get)
            .ifPresent(centre -> limits.set(centre, limit));
    }
    return seen.isEmpty() ? List.of() : limits;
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
