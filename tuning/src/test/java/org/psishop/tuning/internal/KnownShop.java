package org.psishop.tuning.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.psishop.optimizer.Seeds;
import org.psishop.policy.Policy;
import org.psishop.policy.ProductSettings;
import org.psishop.scenario.Goal;
import org.psishop.scenario.Scenario;
import org.psishop.shop.DemandRates;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.OrderHistory;
import org.psishop.shop.Product;
import org.psishop.shop.ProductDemand;
import org.psishop.shop.Shop;
import org.psishop.shop.Span;
import org.psishop.shop.WorkCentre;

/**
 * A synthetic shop whose true demand is known, so that histories can be drawn from it at will.
 * Products are ordered ever more rarely, by Zipf's law, in lots of 1 to 5.
 *
 * @param ordersPerWeek on average
 * @param burstiness the coefficient of variation of a week's expected number of orders
 */
record KnownShop(
    String name, Scenario scenario, double ordersPerWeek, double burstiness, int weeks) {
  private static final double WEEK = 80;
  private static final int TRUE_WEEKS = 4_000;
  private static final int MEAN_LOT = 3;

  /** Today, each order goes in with ample lead, under a cap that hardly binds. */
  static KnownShop of(
      String name,
      long seed,
      int products,
      int centres,
      double load,
      double ordersPerWeek,
      double burstiness,
      int weeks,
      double timeCv) {
    Random random = new Random(Seeds.RUN.key(seed, 0));
    double[][] times = new double[products][centres];
    double[] work = new double[centres];
    for (int p = 0; p < products; p++) {
      for (int c = 0; c < centres; c++) {
        times[p][c] = c == p % centres || random.nextInt(centres) < 2 ? 1 + random.nextInt(9) : 0;
        work[c] += times[p][c] * share(p, products) * MEAN_LOT * ordersPerWeek / WEEK;
      }
    }
    List<Product> made = new ArrayList<>();
    for (int p = 0; p < products; p++) {
      List<Operation> route = new ArrayList<>();
      for (int c = 0; c < centres; c++)
        route.add(
            Operation.of(
                "M" + c,
                Math.rint(100 * times[p][c] / work[c] * load * (1 - 0.3 * c / centres)) / 100));
      Collections.shuffle(route, random);
      double holding = (1 + random.nextInt(9)) / 20.0;
      made.add(new Product("P" + p, route, holding, holding * (3 + random.nextInt(6))));
    }
    Shop shop = Shop.of(made);
    shop =
        shop.withMachines(
            shop.machines().stream()
                .map(centre -> new WorkCentre(centre.name(), 1, null, 0, 0, timeCv))
                .toList());
    Scenario scenario =
        new Scenario(
            name,
            shop,
            DemandRates.of(List.of(new ProductDemand("P0", 1, 0, 0, 1))),
            22 * WEEK,
            2 * WEEK,
            Policy.of(Collections.nCopies(products, ProductSettings.of(30, 120))),
            Collections.nCopies(products, Goal.NONE),
            false,
            Map.of());
    return new KnownShop(name, scenario, ordersPerWeek, burstiness, weeks);
  }

  Scenario withHistory(long seed) {
    return scenario.withDemand(draw(weeks, seed));
  }

  /** So many weeks that their luck is lost beside that of a history. */
  Scenario truth() {
    return scenario.withDemand(draw(TRUE_WEEKS, -1));
  }

  private OrderHistory draw(int count, long seed) {
    Random random = new Random(Seeds.RUN.key(seed, name.hashCode()));
    List<Order> orders = new ArrayList<>();
    List<Span> blocks = new ArrayList<>();
    for (int week = 0; week < count; week++) {
      blocks.add(new Span(week * WEEK, (week + 1) * WEEK));
      double rate =
          ordersPerWeek
              / WEEK
              * StrictMath.exp(burstiness * (random.nextGaussian() - burstiness / 2));
      for (double time = gap(rate, random); time < WEEK; time += gap(rate, random))
        orders.add(order(week * WEEK + Math.floor(100 * time) / 100, random));
    }
    return new OrderHistory(orders, blocks, 1);
  }

  private Order order(double arrival, Random random) {
    int products = scenario.goals().size();
    int product = 0;
    for (double left = random.nextDouble() - share(0, products);
        left > 0 && product < products - 1;
        left -= share(product, products)) product++;
    return new Order(
        "",
        "P" + product,
        arrival,
        arrival + 40 + random.nextInt(160),
        1 + random.nextInt(2 * MEAN_LOT - 1));
  }

  private static double gap(double rate, Random random) {
    return -StrictMath.log1p(-random.nextDouble()) / rate;
  }

  private static double share(int product, int products) {
    return 1.0
        / (product + 1)
        / IntStream.rangeClosed(1, products).mapToDouble(rank -> 1.0 / rank).sum();
  }
}
