package org.psishop.scenarios.internal.orders;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.psishop.policy.Policy;
import org.psishop.scenario.Caveats;
import org.psishop.scenarios.internal.source.ShopTime;
import org.psishop.scenarios.internal.source.TimeCells;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.Order;
import org.psishop.shop.Shop;

/**
 * Holds a shop and the orders that are open in it at one moment, from which a release list is made.
 *
 * @param date the moment as it was given, where the orders have dates. The shop may be shut then
 * @param today the settings in its products table, or else release on arrival
 * @param unusable the rows that cannot be planned, which are not among the orders
 * @param dueAsWritten for the orders whose due date the shop's clock cannot give back: one on a day
 *     off, or none at all. The time that such an order holds then only puts it after the others
 */
public record OpenOrders(
    Shop shop,
    Policy today,
    @Nullable LocalDateTime date,
    double now,
    List<OpenOrder> orders,
    List<Unusable> unusable,
    Caveats caveats,
    Map<String, List<Integer>> stepNumbers,
    Map<Order, Optional<ShopTime>> dueAsWritten) {
  public OpenOrders(Shop shop, Policy today, boolean dated, double now, List<OpenOrder> orders) {
    this(
        shop,
        today,
        dated ? shop.calendar().dateStarting(now) : null,
        now,
        orders,
        List.of(),
        Caveats.NONE,
        Map.of(),
        Map.of());
  }

  public boolean dated() {
    return date != null;
  }

  public OpenOrders withOrders(List<OpenOrder> others) {
    return new OpenOrders(
        shop, today, date, now, others, unusable, caveats, stepNumbers, dueAsWritten);
  }

  public boolean hasDue(Order order) {
    return !dueAsWritten.containsKey(order) || dueAsWritten.get(order).isPresent();
  }

  /** Null if the order has no due date. */
  public @Nullable ShopTime dueOf(Order order) {
    Optional<ShopTime> written = dueAsWritten.get(order);
    return written == null
        ? new TimeCells(shop.calendar(), dated()).due(order.due())
        : written.orElse(null);
  }

  /** What the planner calls a step of an order's route. */
  public int stepNumber(Order order, int index) {
    int own = shop.ownRoutes().indexOf(order);
    if (own >= 0) return shop.ownRoutes().all().get(own).stepNumber(index);
    List<Integer> numbers = stepNumbers.get(order.product());
    return numbers == null ? index + 1 : numbers.get(index);
  }

  /** Describes a row that cannot be planned, with its order and product as they were written. */
  public record Unusable(String order, String product, int row, String cause) {}
}
