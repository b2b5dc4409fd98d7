package org.psishop.shop;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Says how one product is ordered.
 *
 * @param rate orders per time unit
 * @param dueMin the shortest time from arrival to due date
 * @param dueMax the longest
 */
public record ProductDemand(
    String product, double rate, double dueMin, double dueMax, double quantity) {
  public ProductDemand {
    Require.notNegative(rate, "demand");
    Require.notNegative(dueMin, "due_min");
    Require.notNegative(dueMax - dueMin, "due_max - due_min");
    Require.positive(quantity, "quantity");
  }

  ProductDemand scaledBy(double factor) {
    return new ProductDemand(product, rate * factor, dueMin, dueMax, quantity);
  }

  /** Sums up orders that arrived over a length of time. Late arrivals count as having no notice. */
  static List<ProductDemand> of(List<Order> orders, double length) {
    List<ProductDemand> demands = new ArrayList<>();
    orders.stream()
        .collect(groupingBy(Order::product, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (product, own) -> {
              DoubleSummaryStatistics notice =
                  own.stream()
                      .mapToDouble(order -> Math.max(0, order.due() - order.arrival()))
                      .summaryStatistics();
              double quantity = own.stream().mapToDouble(Order::quantity).average().orElseThrow();
              demands.add(
                  new ProductDemand(
                      product, own.size() / length, notice.getMin(), notice.getMax(), quantity));
            });
    return List.copyOf(demands);
  }
}
