package org.psishop.scenarios.internal;

import java.util.List;
import org.psishop.policy.Policy;
import org.psishop.scenario.Caveats;
import org.psishop.shop.Order;
import org.psishop.shop.Shop;

/**
 * Holds a shop and the orders that are open in it at one moment, from which a release list is made.
 *
 * @param today the settings in its products table, or else release on arrival
 * @param unusable the rows that cannot be planned, which are not among the orders
 */
public record OpenOrders(
    Shop shop,
    Policy today,
    boolean dated,
    double now,
    List<Open> orders,
    List<Unusable> unusable,
    Caveats caveats) {
  public OpenOrders(Shop shop, Policy today, boolean dated, double now, List<Open> orders) {
    this(shop, today, dated, now, orders, List.of(), Caveats.NONE);
  }

  /**
   * Describes an order that has not left the shop yet.
   *
   * @param stepsDone the operations of its route that have ended
   * @param running for how long the next one has been under way
   */
  public record Open(Order order, boolean released, int stepsDone, double running) {}

  /** Describes a row that cannot be planned, with its order and product as they were written. */
  public record Unusable(String order, String product, int row, String cause) {}
}
