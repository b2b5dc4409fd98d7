package org.psishop.tuning.internal.space;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.psishop.scenario.Scenario;
import org.psishop.shop.Demand;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.OrderHistory;
import org.psishop.shop.Product;
import org.psishop.shop.ProductDemand;
import org.psishop.shop.Shop;

/**
 * Lists the routes and lots in which a product is made, with the share of its orders that each has.
 * Unless orders have routes of their own, that is its one route and its mean lot.
 */
public record ProductMix(ProductDemand demand, List<Lot> lots) {
  public record Lot(List<Operation> route, double quantity, double share) {}

  /** In the order of the shop's products. One that is never ordered has a rate of 0. */
  static List<ProductMix> of(Scenario scenario) {
    Shop shop = scenario.shop();
    Map<String, ProductDemand> demands =
        scenario.demand().byProduct().stream().collect(toMap(ProductDemand::product, own -> own));
    Function<Order, List<Operation>> routes = shop.routes();
    // The time of a batch is not linear in the lot, so there too the mean lot will not do.
    boolean ordersDiffer =
        !shop.ownRoutes().isEmpty()
            || shop.machines().stream().anyMatch(centre -> centre.batch() != null);
    Map<String, List<Order>> orders =
        ordersDiffer
            ? ordersOf(scenario.demand()).stream().collect(groupingBy(Order::product))
            : Map.of();
    List<ProductMix> mixes = new ArrayList<>();
    for (Product product : shop.products()) {
      ProductDemand demand =
          demands.getOrDefault(
              product.name(),
              new ProductDemand(product.name(), 0, product.work(1), 5 * product.work(1), 1));
      List<Order> own = orders.getOrDefault(product.name(), List.of());
      mixes.add(
          new ProductMix(
              demand,
              own.isEmpty()
                  ? List.of(new Lot(product.route(), demand.quantity(), 1))
                  : own.stream()
                      .map(
                          order -> new Lot(routes.apply(order), order.quantity(), 1.0 / own.size()))
                      .toList()));
    }
    return mixes;
  }

  /** The orders of a history or a fixed book. Rates have none. */
  public static List<Order> ordersOf(Demand demand) {
    if (demand instanceof OrderHistory history) return history.orders();
    return demand instanceof FixedOrders fixed ? fixed.orders() : List.of();
  }
}
