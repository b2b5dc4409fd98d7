package org.psishop.simulation.internal.floor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.Shop;

/**
 * Describes a shop floor at one moment, from which a run can start.
 *
 * @param setUpFor the family that a machine ran last, before any operation that it is running
 */
public record Floor(
    Shop shop, List<OpenOrder> orders, Moment moment, Map<Machine, String> setUpFor) {
  /** Names one machine by its work centre's index and its number there, from 1. */
  public record Machine(int centre, int unit) {}

  public Floor withOrders(List<OpenOrder> others) {
    return new Floor(shop, others, moment, setUpFor);
  }

  public Floor withShop(Shop other) {
    return new Floor(other, orders, moment, setUpFor);
  }

  public double now() {
    return moment.now();
  }

  /**
   * By position: the order that each is a component of, or -1. Of an order's lines, the first
   * counts.
   */
  public static int[] parentsOf(List<OpenOrder> orders) {
    Map<String, Integer> positions = new HashMap<>();
    if (orders.stream().anyMatch(open -> !open.terms().parent().isEmpty())) {
      for (int row = 0; row < orders.size(); row++)
        positions.putIfAbsent(orders.get(row).order().id(), row);
      positions.remove("");
    }
    return orders.stream()
        .mapToInt(open -> positions.getOrDefault(open.terms().parent(), -1))
        .toArray();
  }
}
