package org.psishop.tuning.internal.space;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.psishop.scenario.Scenario;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.Product;
import org.psishop.shop.ProductDemand;
import org.psishop.shop.ReleaseTimes;
import org.psishop.shop.Shop;
import org.psishop.shop.WorkCentre;
import org.psishop.tuning.internal.result.WorkingTime;

/**
 * Estimates work-centre loads and queueing times from a scenario's mean demand, without simulating.
 */
public final class Loads {
  /**
   * Waits are estimated as if no centre were loaded above this: a finite run never sees the steady
   * state of a full one.
   */
  private static final double HIGHEST_LOAD = 0.85;

  private final Shop shop;
  private final Map<String, Integer> centreIndex;
  private final List<ProductDemand> demand;
  private final double[] load;
  private final double[] meanOperation;

  public Loads(Scenario scenario) {
    shop = scenario.shop();
    centreIndex = shop.machineIndex();
    Map<String, ProductDemand> byName =
        scenario.demand().byProduct().stream().collect(toMap(ProductDemand::product, own -> own));
    demand =
        shop.products().stream()
            .map(
                product ->
                    byName.getOrDefault(
                        product.name(),
                        new ProductDemand(
                            product.name(), 0, product.work(1), 5 * product.work(1), 1)))
            .toList();
    load = new double[centreIndex.size()];
    meanOperation = new double[load.length];
    for (int p = 0; p < demand.size(); p++) {
      for (Operation operation : shop.products().get(p).route()) {
        double time = operation.duration(demand(p).quantity());
        load[centreOf(operation)] += demand(p).rate() * time;
        meanOperation[centreOf(operation)] += demand(p).rate() * time * time;
      }
    }
    for (int c = 0; c < load.length; c++) {
      if (load[c] == 0) continue;
      meanOperation[c] /= load[c];
      load[c] /= capacity(c);
    }
  }

  /** A product that is never ordered has a rate of 0. */
  public ProductDemand demand(int product) {
    return demand.get(product);
  }

  /** The work asked of a centre, as a share of the time in which it can work. */
  public double load(int centre) {
    return load[centre];
  }

  public double highestLoad() {
    return DoubleStream.of(load).max().orElseThrow();
  }

  /** The time that an order needs at the most loaded work centre. */
  public ToDoubleFunction<Order> workAtTheBottleneck() {
    int busiest =
        IntStream.range(0, load.length)
            .boxed()
            .max(Comparator.comparingDouble(this::load))
            .orElseThrow();
    Map<String, List<Operation>> visits =
        shop.products().stream()
            .collect(
                toMap(
                    Product::name,
                    product ->
                        product.route().stream()
                            .filter(operation -> centreOf(operation) == busiest)
                            .toList()));
    return order ->
        visits.getOrDefault(order.product(), List.of()).stream()
            .mapToDouble(operation -> operation.duration(order.quantity()))
            .sum();
  }

  public double orderRate() {
    return demand.stream().mapToDouble(ProductDemand::rate).sum();
  }

  public double operationRate() {
    return orderRate() * perOrder(p -> shop.products().get(p).route().size());
  }

  /** The processing time of a product's mean lot. */
  public double work(int product) {
    return shop.products().get(product).work(demand(product).quantity());
  }

  /** The mean time from one release time to the next, or 0 if orders go in at any moment. */
  public double releaseInterval() {
    ReleaseTimes times = shop.releaseTimes();
    return times.at().isEmpty()
        ? times.every()
        : WorkingTime.of(shop.calendar()).week() / times.at().size();
  }

  public double longestNotice() {
    return demand.stream()
        .filter(own -> own.rate() > 0)
        .mapToDouble(ProductDemand::dueMax)
        .max()
        .orElseThrow();
  }

  /** The mean of something over all orders. */
  public double perOrder(IntToDoubleFunction ofProduct) {
    return IntStream.range(0, demand.size())
            .mapToDouble(p -> demand(p).rate() * ofProduct.applyAsDouble(p))
            .sum()
        / orderRate();
  }

  /** The length of the operation that a busy machine of this centre is typically found in. */
  double meanOperation(int centre) {
    return meanOperation[centre];
  }

  /**
   * The mean time that an order spends in queues: Sakasegawa's approximation for each centre on its
   * route.
   */
  public double waiting(int product) {
    double sum = 0;
    for (Operation operation : shop.products().get(product).route()) {
      int c = centreOf(operation);
      double busy = Math.min(HIGHEST_LOAD, load[c]);
      double exponent = Math.sqrt(2.0 * (shop.machines().get(c).count() + 1)) - 1;
      sum += StrictMath.pow(busy, exponent) / (1 - busy) * meanOperation[c] / 2 / capacity(c);
    }
    return sum;
  }

  private double capacity(int centre) {
    WorkCentre machines = shop.machines().get(centre);
    return machines.count() * shop.availability(machines);
  }

  private int centreOf(Operation operation) {
    return requireNonNull(centreIndex.get(operation.machine()));
  }

  /**
   * Roughly how long the slowest queue takes to reach steady state from an empty shop. Infinite if
   * one never does.
   */
  public double settlingTime() {
    return IntStream.range(0, load.length)
        .mapToDouble(
            c ->
                meanOperation[c]
                    / capacity(c)
                    / StrictMath.pow(Math.max(0, 1 - Math.sqrt(load[c])), 2))
        .max()
        .orElseThrow();
  }
}
