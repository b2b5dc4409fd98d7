package org.psishop.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.psishop.policy.Policy;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.Product;
import org.psishop.shop.Shop;

/** Runs a few orders on both engines, for cases that are worked out by hand. */
final class HandWorked {
  private HandWorked() {}

  /** Holding costs 1 and backlog 5. Its operations take a period per unit. */
  static Product product(String name, String... machines) {
    return new Product(name, Stream.of(machines).map(own -> Operation.of(own, 1)).toList(), 1, 5);
  }

  /** In the order given. */
  static List<Trace.OrderTrace> run(Shop shop, Policy policy, Order... orders) {
    Simulation simulation = Simulation.of(shop, new FixedOrders(List.of(orders)), 2_000, 0);
    Trace trace = simulation.replication(1).trace(policy);
    assertThat(simulation.on(Engine.DSOL).replication(1).trace(policy)).isEqualTo(trace);
    return trace.orders().stream()
        .sorted(Comparator.comparingInt(own -> List.of(orders).indexOf(own.order())))
        .toList();
  }

  static List<Double> releases(Shop shop, Policy policy, Order... orders) {
    return run(shop, policy, orders).stream().map(Trace.OrderTrace::release).toList();
  }
}
