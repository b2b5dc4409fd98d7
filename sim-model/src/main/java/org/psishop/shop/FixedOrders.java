package org.psishop.shop;

import java.util.List;

/** Replays one order book as it stands. Durations and breakdowns are still drawn. */
public record FixedOrders(List<Order> orders) implements Demand {
  public FixedOrders {
    orders = List.copyOf(orders);
    Require.that(!orders.isEmpty(), "an order book needs an order");
  }

  @Override
  public List<ProductDemand> byProduct() {
    return ProductDemand.of(
        orders, Math.max(1, orders.stream().mapToDouble(Order::arrival).max().orElseThrow()));
  }

  /** Refuses any factor but 1: a fixed book has no rate to scale. */
  @Override
  public FixedOrders scaledBy(double factor) {
    Require.that(factor == 1, "a fixed order book cannot be scaled");
    return this;
  }
}
