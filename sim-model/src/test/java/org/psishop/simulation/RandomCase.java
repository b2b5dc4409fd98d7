package org.psishop.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.Policy;
import org.psishop.policy.ProductSettings;
import org.psishop.shop.Demand;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.Product;
import org.psishop.shop.Shop;

/** A small, crowded shop drawn from a seed, so that ties and simultaneous events are common. */
record RandomCase(Shop shop, Demand demand, Policy policy, int horizon, int warmup) {
  /**
   * The paper's kind of shop. One in four has more than 64 products, machines and waiting orders.
   */
  static RandomCase paper(long seed) {
    Random random = new Random(seed);
    boolean large = random.nextInt(4) == 0;
    int machines = large ? 200 : 1 + random.nextInt(4);
    List<Product> products = new ArrayList<>();
    List<ProductSettings> settings = new ArrayList<>();
    for (int p = large ? 65 + random.nextInt(30) : 1 + random.nextInt(5); p > 0; p--) {
      List<Operation> route = new ArrayList<>();
      for (int step = random.nextInt(5); step >= 0; step--) {
        route.add(
            Operation.of(
                "M" + (random.nextInt(5) == 0 ? 0 : random.nextInt(machines)),
                1 + random.nextInt(4)));
      }
      products.add(new Product("P" + p, route, random.nextInt(9), random.nextInt(9)));
      settings.add(
          ProductSettings.of(
              random.nextInt(5) == 0 ? Policy.NO_CAP : 1 + random.nextInt(4), random.nextInt(40)));
    }
    int horizon = 20 + random.nextInt(200);
    List<Order> orders = new ArrayList<>();
    for (int i = large || random.nextInt(4) == 0 ? 400 : 1 + random.nextInt(60); i > 0; i--) {
      int arrival = random.nextInt(1 + horizon / 4) * (1 + random.nextInt(5));
      String product =
          products.get(random.nextBoolean() ? 0 : random.nextInt(products.size())).name();
      orders.add(
          new Order(
              "O" + i,
              product,
              arrival,
              5 * Math.floorDiv(arrival - 5 + random.nextInt(50), 5),
              1));
    }
    List<DispatchRule> rules = DispatchRule.all();
    DispatchRule rule =
        random.nextInt(3) == 0 ? DispatchRule.edd() : rules.get(random.nextInt(rules.size()));
    return new RandomCase(
        Shop.of(products),
        new FixedOrders(orders),
        Policy.of(settings).withDispatch(rule),
        horizon,
        random.nextInt(10));
  }

  Simulation simulation() {
    return Simulation.of(shop, demand, horizon, warmup);
  }
}
