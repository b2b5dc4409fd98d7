package org.psishop.scenarios.internal.parameters;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.Policy;
import org.psishop.policy.ProductSettings;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.source.Schemas;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.shop.Shop;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.output.Grid;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Names;
import org.psishop.tuning.internal.result.Control;
import org.psishop.tuning.internal.result.PolicyValues;
import org.psishop.tuning.internal.space.NewProducts;

/**
 * Reads and writes a policy as a table: a row per product, then one per workload limit or named
 * setting. The shop's cap and rule are written in the first row.
 */
public final class ParametersTable {
  private ParametersTable() {}

  /** Writes a policy as a table, with only the columns that it needs. */
  public static Grid of(Scenario scenario, Policy policy) {
    PolicyValues values = PolicyValues.of(scenario.shop(), policy);
    boolean namesRule =
        Stream.of(policy.dispatch(), scenario.dispatch())
            .anyMatch(rule -> !rule.equals(DispatchRule.edd()));
    Grid grid =
        Grid.of(
            "parameters",
            Schemas.PARAMETERS.columns().stream().map(Column::label).toArray(String[]::new));
    for (PolicyValues.OfProduct own : values.parameters()) {
      boolean isFirst = grid.rows().isEmpty();
      grid.add(
          own.product(),
          own.wipCap(),
          own.releaseLead(),
          own.releaseOffset(),
          own.dispatchOffset(),
          null,
          null,
          isFirst ? values.shopCap() : null,
          isFirst && namesRule ? values.dispatch() : null,
          null,
          null);
    }
    for (PolicyValues.OfMachine own : values.workloadLimits())
      grid.add(
          null, null, null, null, null, own.machine(), own.workloadLimit(), null, null, null, null);
    for (PolicyValues.Entry own : values.namedSettings())
      grid.add(
          null, null, null, null, null, own.owner(), null, null, null, own.setting(), own.value());
    return grid.withoutEmptyColumnsAfter(3);
  }

  public static Policy read(Table table, ParameterCells cells, Shop shop, Policy today) {
    boolean clashes = !cells.limits.isEmpty() && !cells.named.isEmpty();
    if (clashes)
      table.error(
          "has workload limits beside settings of urgency or lums-cor; keep those of one policy");
    Policy given =
        new Policy(
            shop.products().stream()
                .map(own -> settings(cells.products.getOrDefault(own.name(), Map.of())))
                .toList(),
            cells.limits.isEmpty() || clashes
                ? List.of()
                : shop.machines().stream()
                    .map(own -> cells.limits.getOrDefault(own.name(), Double.POSITIVE_INFINITY))
                    .toList(),
            cells.shopCap == null ? Policy.NO_CAP : cells.shopCap.intValue(),
            requireNonNullElse(cells.dispatch, today.dispatch()),
            cells.named.urgency(),
            cells.named.lumsCor());
    return withMissingProducts(table, cells.products.keySet(), shop, given, today);
  }

  private static ProductSettings settings(Map<ShopColumn, Double> cells) {
    return new ProductSettings(
        cells.getOrDefault(ShopColumn.WIP_CAP, Double.POSITIVE_INFINITY).intValue(),
        cells.getOrDefault(ShopColumn.RELEASE_LEAD, Double.POSITIVE_INFINITY),
        cells.getOrDefault(ShopColumn.RELEASE_OFFSET, 0.0),
        cells.getOrDefault(ShopColumn.DISPATCH_OFFSET, 0.0));
  }

  /**
   * A product with settings of its own today is not new, and keeps them where the policy has a use
   * for them.
   */
  private static Policy withMissingProducts(
      Table table, Set<String> listed, Shop shop, Policy given, Policy today) {
    List<ProductSettings> settings = new ArrayList<>(given.products());
    List<String> asToday = new ArrayList<>();
    Set<Integer> missing = new TreeSet<>();
    for (int p = 0; p < settings.size(); p++) {
      String name = shop.products().get(p).name();
      if (listed.contains(name)) continue;
      if (NewProducts.isPerProduct(given)
          && !today.products().get(p).equals(ProductSettings.ON_ARRIVAL)) {
        settings.set(p, today.products().get(p));
        asToday.add(name);
      } else missing.add(p);
    }
    if (!asToday.isEmpty())
      table.note("no row for " + Names.list(asToday) + ", so today's settings apply there");
    Policy filled = new NewProducts(shop).fill(given.withProducts(settings), missing);
    if (!missing.isEmpty()) table.note(noteOn(missing, shop, filled));
    return filled;
  }

  private static String noteOn(Set<Integer> missing, Shop shop, Policy policy) {
    List<PolicyValues.OfProduct> all = PolicyValues.of(shop, policy).parameters();
    List<PolicyValues.OfProduct> products = missing.stream().map(all::get).toList();
    String start =
        "no row for " + Names.list(products.stream().map(PolicyValues.OfProduct::product).toList());
    if (Control.of(policy) == Control.URGENCY) return start + "; urgency needs none";
    if (!NewProducts.isPerProduct(policy))
      return start + ", so the whole shop's settings apply there";
    return start
        + ", so cap and lead follow from the other products': "
        + Names.list(
            products.stream()
                .map(
                    own ->
                        own.product()
                            + " gets "
                            + (own.wipCap() == null ? "no cap" : "cap " + own.wipCap())
                            + " and "
                            + (own.releaseLead() == null
                                ? "no lead"
                                : "lead " + Formats.plain(own.releaseLead())))
                .toList());
  }
}
