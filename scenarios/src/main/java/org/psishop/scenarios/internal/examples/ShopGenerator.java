package org.psishop.scenarios.internal.examples;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psishop.optimizer.Seeds;
import org.psishop.scenario.InputException;
import org.psishop.scenario.Scenario;
import org.psishop.shop.DemandRates;
import org.psishop.shop.Operation;
import org.psishop.shop.Product;
import org.psishop.shop.ProductDemand;
import org.psishop.shop.Shop;
import org.psishop.tuning.internal.space.ShopLimits;

/**
 * Draws a synthetic shop: routes of 2 to 6 operations of 1 to 10 periods, costs from 1 to 10, and
 * demand that differs up to fourfold between products.
 *
 * @param load of the busiest work centre
 * @param orders the mean number per replication, or null for a horizon of 1000 periods
 */
public record ShopGenerator(
    int products, int machines, double load, @Nullable Integer orders, long seed) {
  public ShopGenerator {
    require(
        1 <= products && products <= ShopLimits.PRODUCTS,
        "option 'products'",
        "1 to " + ShopLimits.PRODUCTS);
    require(
        1 <= machines && machines <= ShopLimits.WORK_CENTRES,
        "option 'machines'",
        "1 to " + ShopLimits.WORK_CENTRES);
    require(0.01 <= load && load <= 2, "option 'load'", "0.01 to 2");
    require(
        orders == null || (1 <= orders && orders <= ShopLimits.ORDERS),
        "option 'orders'",
        "1 to " + ShopLimits.ORDERS);
  }

  public Scenario generate() {
    // The algorithm of java.util.Random is specified, so a seed gives the same shop on every JVM.
    Random random = new Random(Seeds.RUN.key(seed, 0));
    double[] work = new double[machines];
    double[] weight = random.doubles(products).map(share -> 1 + 3 * share).toArray();
    List<Product> made = new ArrayList<>();
    for (int p = 0; p < products; p++)
      made.add(
          new Product(
              "P" + (p + 1),
              route(random, weight[p], work),
              1 + random.nextInt(10),
              1 + random.nextInt(10)));
    double scale = load / DoubleStream.of(work).max().orElseThrow();
    List<ProductDemand> demand =
        IntStream.range(0, products).mapToObj(p -> demand(made.get(p), scale * weight[p])).toList();
    double horizon =
        orders == null ? 1000 : Math.ceil(orders / (scale * DoubleStream.of(weight).sum()));
    return Scenario.of(
            "synthetic-" + products + "x" + machines + "-" + seed,
            Shop.of(made),
            DemandRates.of(demand))
        .withWindow(horizon, 0.0);
  }

  /** Each operation goes to the less loaded of two centres, which keeps loads alike at any size. */
  private List<Operation> route(Random random, double weight, double[] work) {
    List<Integer> free = new ArrayList<>(IntStream.range(0, machines).boxed().toList());
    List<Operation> route = new ArrayList<>();
    for (int steps = 2 + random.nextInt(Math.max(1, Math.min(5, machines - 1)));
        steps > 0 && !free.isEmpty();
        steps--) {
      int one = random.nextInt(free.size());
      int other = random.nextInt(free.size());
      int machine = free.remove(work[free.get(one)] <= work[free.get(other)] ? one : other);
      int time = 1 + random.nextInt(10);
      work[machine] += weight * time;
      route.add(Operation.of("M" + (machine + 1), time));
    }
    return route;
  }

  private static ProductDemand demand(Product product, double rate) {
    return new ProductDemand(
        product.name(),
        BigDecimal.valueOf(rate).round(new MathContext(6)).doubleValue(),
        product.work(1),
        5 * product.work(1),
        1);
  }

  private static void require(boolean holds, String option, String range) {
    if (!holds) throw new InputException(option, "must be from " + range);
  }
}
