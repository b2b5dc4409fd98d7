package org.psishop.scenarios.internal.examples;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.optimizer.Seeds;
import org.psishop.policy.DispatchRule;
import org.psishop.scenario.InputException;
import org.psishop.scenario.Scenario;
import org.psishop.shop.Demand;
import org.psishop.shop.DemandRates;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.OrderHistory;
import org.psishop.shop.OwnRoute;
import org.psishop.shop.OwnRoutes;
import org.psishop.shop.Product;
import org.psishop.shop.ProductDemand;
import org.psishop.shop.Shop;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.TimeDistribution;
import org.psishop.shop.Unit;
import org.psishop.shop.WeeklyHours;
import org.psishop.shop.WorkCentre;
import org.psishop.text.internal.Names;

/**
 * Builds the literature's standard test shops. Their sources give no costs, so holding costs 1 and
 * backlog 5.
 */
public enum StandardShop {
  /** Law and Kelton's job shop: five work centres, three products, and 2-Erlang times. */
  LAW_KELTON {
    @Override
    Scenario build(@Nullable Integer orders, Random random) {
      List<Product> products =
          List.of(
              product("Job 1", List.of(3, 1, 2, 5), 0.5, 0.6, 0.85, 0.5),
              product("Job 2", List.of(4, 1, 3), 1.1, 0.8, 0.75),
              product("Job 3", List.of(2, 5, 1, 4, 3), 1.2, 0.25, 0.7, 0.9, 1));
      List<Integer> counts = List.of(3, 2, 4, 3, 1);
      List<WorkCentre> centres =
          IntStream.range(0, counts.size())
              .mapToObj(
                  c ->
                      WorkCentre.of("M" + (c + 1))
                          .withCount(counts.get(c))
                          .withTimeDistribution(TimeDistribution.GAMMA, ERLANG_2_CV))
              .toList();
      List<Double> rates = List.of(1.2, 2.0, 0.8);
      // The source has no due dates either. These leave the usual order time to finish.
      Demand demand =
          new DemandRates(
              IntStream.range(0, rates.size())
                  .mapToObj(p -> new ProductDemand(products.get(p).name(), rates.get(p), 24, 48, 1))
                  .toList(),
              true);
      return Scenario.of(
              label(),
              new Shop(products, centres, ShopCalendar.weekly(Unit.HOUR, WeeklyHours.ALWAYS)),
              demand)
          .withWindow(orders == null ? 2_920 : orders / 4.0, 0.0)
          .withDispatch(DispatchRule.named("fifo"));
    }
  },

  /** Holthaus and Rajendran's: each order visits ten machines in random order, at 85% load. */
  HOLTHAUS_RAJENDRAN {
    @Override
    Scenario build(@Nullable Integer orders, Random random) {
      List<List<Operation>> routes =
          Stream.generate(() -> route(10, 10, () -> 1 + random.nextInt(49), random))
              .limit(requireNonNullElse(orders, 5_000))
              .toList();
      return madeToOrder(10, routes, 0.85, route -> 4 * work(route), random)
          .withDispatch(DispatchRule.named("spt"));
    }
  },

  /** The shop of the workload-control literature: one to six steps on six machines, at 90% load. */
  WORKLOAD_CONTROL {
    @Override
    Scenario build(@Nullable Integer orders, Random random) {
      DoubleSupplier erlang =
          () ->
              Math.max(
                  0.001, Math.min(4, rounded((exponential(random) + exponential(random)) / 2)));
      List<List<Operation>> routes =
          Stream.generate(() -> route(6, 1 + random.nextInt(6), erlang, random))
              .limit(requireNonNullElse(orders, 10_000))
              .toList();
      // An order comes every 0.648 and has 3.5 steps. Cut at 4, their mean time is a little below
      // 1.
      double load = 3.5 * (1 - 5 * StrictMath.exp(-8)) / 6 / 0.648;
      return madeToOrder(6, routes, load, route -> 30 + 15 * random.nextDouble(), random)
          .withDispatch(DispatchRule.named("fifo"));
    }
  };

  /** More would not fit the limit on a scenario's cells. */
  private static final int MOST_ORDERS = 40_000;

  /** The root of a half, to the 15 digits that a workbook keeps. */
  private static final double ERLANG_2_CV = 0.707106781186548;

  private static final String MADE_TO_ORDER = "Job";

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static StandardShop named(String name) {
    return Stream.of(values())
        .filter(shop -> Names.key(shop.label()).equals(Names.key(name)))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    Names.quoted(name)
                        + " is unknown"
                        + Names.hint(name, Stream.of(values()).map(StandardShop::label).toList())));
  }

  /** With null for the usual number of orders. */
  public Scenario generate(@Nullable Integer orders, long seed) {
    int most = this == WORKLOAD_CONTROL ? 2 * MOST_ORDERS : MOST_ORDERS;
    if (orders != null && (orders < 1 || orders > most))
      throw new InputException("option 'orders'", "must be from 1 to " + most + " for this model");
    return build(orders, new Random(Seeds.RUN.key(seed, 0)));
  }

  abstract Scenario build(@Nullable Integer orders, Random random);

  /**
   * Poisson arrivals, stretched so that this book has the model's load exactly. A book is a sample,
   * and one percent more load would mean a tenth more flow time.
   */
  Scenario madeToOrder(
      int machines,
      List<List<Operation>> routes,
      double load,
      ToDoubleFunction<List<Operation>> notice,
      Random random) {
    double[] gaps = DoubleStream.generate(() -> exponential(random)).limit(routes.size()).toArray();
    double stretch =
        routes.stream().mapToDouble(StandardShop::work).sum()
            / machines
            / load
            / DoubleStream.of(gaps).sum();
    List<Order> orders = new ArrayList<>();
    List<OwnRoute> own = new ArrayList<>();
    double time = 0;
    for (List<Operation> route : routes) {
      time += stretch * gaps[orders.size()];
      Order order =
          new Order(
              "O" + (orders.size() + 1),
              MADE_TO_ORDER,
              rounded(time),
              rounded(time + notice.applyAsDouble(route)),
              1);
      orders.add(order);
      own.add(OwnRoute.of(order, route));
    }
    Shop shop =
        new Shop(
            List.of(new Product(MADE_TO_ORDER, List.of(), 1, 5)),
            IntStream.rangeClosed(1, machines).mapToObj(m -> WorkCentre.of("M" + m)).toList(),
            ShopCalendar.periods());
    return Scenario.of(
        label(), shop.withOwnRoutes(OwnRoutes.of(own)), OrderHistory.inBlocks(orders));
  }

  private static Product product(String name, List<Integer> machines, double... times) {
    return new Product(
        name,
        IntStream.range(0, times.length)
            .mapToObj(i -> Operation.of("M" + machines.get(i), times[i]))
            .toList(),
        1,
        5);
  }

  private static List<Operation> route(
      int machines, int steps, DoubleSupplier time, Random random) {
    List<Integer> sequence = new ArrayList<>(IntStream.rangeClosed(1, machines).boxed().toList());
    Collections.shuffle(sequence, random);
    return sequence.stream()
        .limit(steps)
        .map(machine -> Operation.of("M" + machine, time.getAsDouble()))
        .toList();
  }

  private static double work(List<Operation> route) {
    return route.stream().mapToDouble(Operation::time).sum();
  }

  private static double exponential(Random random) {
    return -StrictMath.log1p(-random.nextDouble());
  }

  private static double rounded(double time) {
    return Math.rint(1_000 * time) / 1_000;
  }
}
