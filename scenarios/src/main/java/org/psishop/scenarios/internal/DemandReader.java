package org.psishop.scenarios.internal;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.psishop.scenarios.internal.orders.OrdersTable;
import org.psishop.shop.Demand;
import org.psishop.shop.DemandRates;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.Order;
import org.psishop.shop.OrderHistory;
import org.psishop.shop.Shop;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.WorkCentre;
import org.psishop.tables.internal.input.Diagnostics;

/**
 * Builds a scenario's demand from its orders table or, if there is none, from the rates in its
 * products table.
 */
final class DemandReader {
  private DemandReader() {}

  static Demand of(ShopTables tables, Shop shop, boolean replay, Diagnostics diagnostics) {
    return tables
        .orders
        .map(table -> recorded(table, tables, shop.calendar(), replay))
        .orElseGet(() -> random(tables, shop, diagnostics));
  }

  private static Demand recorded(
      OrdersTable table, ShopTables tables, ShopCalendar calendar, boolean replay) {
    if (replay) return new FixedOrders(table.on(calendar));
    if (tables.products.stream().anyMatch(product -> product.rate() > 0))
      table.table.note(
          "demand comes from these orders, and not from the demand column of the products table");
    return resampled(table, calendar);
  }

  static Demand resampled(OrdersTable table, ShopCalendar calendar) {
    List<Order> orders = table.on(calendar);
    return table.times.dated
        ? OrderHistory.inWeeks(orders, calendar)
        : OrderHistory.inBlocks(orders);
  }

  private static Demand random(ShopTables tables, Shop shop, Diagnostics diagnostics) {
    boolean asked = Objects.equals(tables.settings.poisson, true);
    Map<String, WorkCentre> centres =
        shop.machines().stream().collect(toMap(WorkCentre::name, centre -> centre));
    if (!shop.ownRoutes().isEmpty())
      diagnostics.note(
          "routings",
          "the routes of single orders only count with an order book that has those orders");
    DemandRates rates =
        new DemandRates(
            IntStream.range(0, tables.products.size())
                .mapToObj(p -> tables.products.get(p).demand(shop.products().get(p), centres))
                .toList(),
            asked);
    if (rates.poisson() && !asked)
      diagnostics.note(
          "arrivals",
          "total demand is more than one order per "
              + shop.calendar().unit().label()
              + ", so arrivals are Poisson");
    return rates;
  }
}
