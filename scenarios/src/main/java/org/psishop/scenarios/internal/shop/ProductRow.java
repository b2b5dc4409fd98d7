package org.psishop.scenarios.internal.shop;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.psishop.policy.Policy;
import org.psishop.policy.ProductSettings;
import org.psishop.scenario.Caveats;
import org.psishop.scenario.Goal;
import org.psishop.scenario.Range;
import org.psishop.scenarios.internal.routes.Routes;
import org.psishop.scenarios.internal.source.CostRules;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.shop.Product;
import org.psishop.shop.ProductDemand;
import org.psishop.shop.WorkCentre;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.NumberRange;
import org.psishop.tables.internal.columns.Row;
import org.psishop.text.internal.Names;

/**
 * Holds the checked values of one row of the products table. It becomes a product once its route is
 * known.
 */
public record ProductRow(
    String name,
    Row row,
    double holdingCost,
    double backlogCost,
    double rate,
    Range notice,
    double quantity,
    ProductSettings today,
    Goal goal,
    Set<Caveats.Assumed> assumed) {
  public static List<ProductRow> allOf(List<Row> rows, boolean needsDemand, CostRules costs) {
    Map<String, Integer> seen = new HashMap<>();
    List<ProductRow> products = new ArrayList<>();
    for (Row row : rows) {
      ProductRow product = of(row, needsDemand, costs.of(row));
      if (row.name(ShopColumn.PRODUCT).isPresent()
          && row.isFirst(ShopColumn.PRODUCT, product.name, seen)) products.add(product);
    }
    return products;
  }

  /** A blank WIP cap means no cap, and a blank release lead means release on arrival. */
  static ProductSettings settings(Row row) {
    return new ProductSettings(
        (int) row.value(ShopColumn.WIP_CAP, NumberRange.COUNT, Policy.NO_CAP),
        row.value(ShopColumn.RELEASE_LEAD, NumberRange.NOT_NEGATIVE, Double.POSITIVE_INFINITY),
        row.value(ShopColumn.RELEASE_OFFSET, NumberRange.ANY, 0),
        row.value(ShopColumn.DISPATCH_OFFSET, NumberRange.ANY, 0));
  }

  public Product product(Routes routes) {
    return new Product(name, routes.operations(Routes.Owner.of(name)), holdingCost, backlogCost);
  }

  /** By default an order is due 1 to 5 times its processing time after it arrives. */
  public ProductDemand demand(Product product, Map<String, WorkCentre> centres) {
    double time =
        product.route().stream()
            .mapToDouble(
                step ->
                    step.waitAfter()
                        + (step.isOutside()
                            ? 0
                            : requireNonNull(centres.get(step.machine())).duration(step, quantity)))
            .sum();
    double work = BigDecimal.valueOf(time).round(new MathContext(12)).doubleValue();
    double max =
        requireNonNullElse(
            notice.max(),
            Math.max(
                BigDecimal.valueOf(work).multiply(BigDecimal.valueOf(5)).doubleValue(),
                requireNonNullElse(notice.min(), 0.0)));
    return new ProductDemand(
        name, rate, requireNonNullElse(notice.min(), Math.min(work, max)), max, quantity);
  }

  private static ProductRow of(Row row, boolean needsDemand, CostRules.Costs costs) {
    if (needsDemand) row.require(ShopColumn.DEMAND);
    return new ProductRow(
        row.text(ShopColumn.PRODUCT),
        row,
        costs.holding(),
        costs.backlog(),
        row.value(ShopColumn.DEMAND, NumberRange.NOT_NEGATIVE, 0),
        range(row, ShopColumn.DUE_MIN, ShopColumn.DUE_MAX, NumberRange.NOT_NEGATIVE),
        row.value(ShopColumn.QUANTITY, NumberRange.POSITIVE, 1),
        settings(row),
        new Goal(
            range(row, ShopColumn.WIP_CAP_MIN, ShopColumn.WIP_CAP_MAX, NumberRange.COUNT),
            range(
                row,
                ShopColumn.RELEASE_LEAD_MIN,
                ShopColumn.RELEASE_LEAD_MAX,
                NumberRange.NOT_NEGATIVE),
            row.optional(ShopColumn.ON_TIME_TARGET, NumberRange.SHARE)),
        costs.assumed());
  }

  private static Range range(Row row, Column low, Column high, NumberRange range) {
    Double min = row.optional(low, range);
    Double max = row.optional(high, range);
    if (min == null || max == null || min <= max) return new Range(min, max);
    row.reject(
        low,
        "is above "
            + high.label()
            + " "
            + Names.quoted(row.text(high))
            + "; the range is reversed");
    return Range.OPEN;
  }
}
