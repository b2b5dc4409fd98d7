package org.psishop.tuning.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psishop.policy.Policy;
import org.psishop.policy.ProductSettings;
import org.psishop.scenario.Goal;
import org.psishop.scenario.Range;
import org.psishop.scenario.Scenario;
import org.psishop.shop.DemandRates;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.OrderHistory;
import org.psishop.shop.Product;
import org.psishop.shop.ProductDemand;
import org.psishop.shop.Shop;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.Span;
import org.psishop.shop.Unit;
import org.psishop.shop.WeeklyHours;

/** Builds small scenarios for tests, with the same defaults as a products table. */
public final class Shops {
  /** The length of each block of {@link #withHistory}. */
  public static final int WEEK = 100;

  private Shops() {}

  public static ProductBuilder product(String name) {
    return new ProductBuilder(name);
  }

  /** The shop counts in periods, and has one machine at each work centre. */
  public static Scenario of(ProductBuilder... products) {
    List<ProductBuilder> all = List.of(products);
    List<ProductSettings> today = all.stream().map(own -> own.today).toList();
    return new Scenario(
        "shop",
        Shop.of(all.stream().map(ProductBuilder::build).toList()),
        DemandRates.of(all.stream().map(ProductBuilder::demand).toList()),
        null,
        null,
        today.stream().allMatch(ProductSettings.ON_ARRIVAL::equals) ? null : Policy.of(today),
        all.stream().map(own -> new Goal(own.capRange, own.leadRange, null)).toList(),
        false,
        Map.of());
  }

  /** The mill is the bottleneck, at a load of 83%. There are no settings in use. */
  public static Scenario bracketsAndHousings() {
    return of(
        product("Bracket").step("Saw", 3).step("Mill", 6).step("Drill", 2).costs(2, 9).rate(0.08),
        product("Housing").step("Mill", 7).step("Drill", 4).costs(3, 6).rate(0.05));
  }

  /** Orders are due long after they could be finished, so the release lead decides the cost. */
  public static Scenario withLooseDueDates(double backlogCost, double leadToday) {
    return of(
        product("A")
            .step("Saw", 3)
            .step("Mill", 6)
            .costs(4, backlogCost)
            .rate(0.06)
            .dueIn(40, 80)
            .today(9, leadToday),
        product("B")
            .step("Mill", 7)
            .costs(3, backlogCost)
            .rate(0.04)
            .dueIn(40, 80)
            .today(9, leadToday));
  }

  /** Has a history of ten orders a week, which alternate between the products A and B. */
  public static Scenario withHistory(int weeks) {
    Random random = new Random(1);
    List<Order> orders = new ArrayList<>();
    for (int i = 0; i < 10 * weeks; i++) {
      int arrival = i * WEEK / 10 + random.nextInt(WEEK / 10);
      orders.add(
          new Order(
              "order " + i, i % 2 == 0 ? "A" : "B", arrival, arrival + 40 + random.nextInt(40), 1));
    }
    List<Span> blocks =
        IntStream.range(0, weeks)
            .mapToObj(week -> new Span(week * WEEK, (week + 1) * WEEK))
            .toList();
    return withLooseDueDates(9, 45).withDemand(new OrderHistory(orders, blocks, 1));
  }

  /** Reads the scenario's times in another unit, in a shop that works around the clock. */
  public static Scenario countedIn(Unit unit, Scenario scenario) {
    Shop shop = scenario.shop();
    return scenario.withShop(
        new Shop(shop.products(), shop.machines(), ShopCalendar.weekly(unit, WeeklyHours.ALWAYS)));
  }

  /** Collects what one row of a products table would say. */
  public static final class ProductBuilder {
    private final String name;
    private final List<Operation> route = new ArrayList<>();
    private double holdingCost = 1;
    private double backlogCost = 1;
    private double rate;
    private @Nullable Span dueIn;
    private ProductSettings today = ProductSettings.ON_ARRIVAL;
    private Range capRange = Range.OPEN;
    private Range leadRange = Range.OPEN;

    private ProductBuilder(String name) {
      this.name = name;
    }

    public ProductBuilder step(String machine, double time) {
      route.add(Operation.of(machine, time));
      return this;
    }

    public ProductBuilder costs(double holding, double backlog) {
      holdingCost = holding;
      backlogCost = backlog;
      return this;
    }

    public ProductBuilder rate(double ordersPerTimeUnit) {
      rate = ordersPerTimeUnit;
      return this;
    }

    /** By default an order is due 1 to 5 times its processing time after it arrives. */
    public ProductBuilder dueIn(double min, double max) {
      dueIn = new Span(min, max);
      return this;
    }

    public ProductBuilder today(int wipCap, double releaseLead) {
      today = ProductSettings.of(wipCap, releaseLead);
      return this;
    }

    public ProductBuilder capRange(@Nullable Double min, @Nullable Double max) {
      capRange = new Range(min, max);
      return this;
    }

    public ProductBuilder leadRange(@Nullable Double min, @Nullable Double max) {
      leadRange = new Range(min, max);
      return this;
    }

    private Product build() {
      return new Product(name, route, holdingCost, backlogCost);
    }

    private ProductDemand demand() {
      double work = build().work(1);
      Span due = dueIn == null ? new Span(work, 5 * work) : dueIn;
      return new ProductDemand(name, rate, due.from(), due.to(), 1);
    }
  }
}
