package org.psishop.planning.internal.learn;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.psishop.policy.Policy;
import org.psishop.policy.ProductSettings;
import org.psishop.scenario.Caveats;
import org.psishop.scenario.Goal;
import org.psishop.scenario.Scenario;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.OrderHistory;
import org.psishop.shop.OwnRoute;
import org.psishop.shop.OwnRoutes;
import org.psishop.shop.Product;
import org.psishop.shop.ReleaseTimes;
import org.psishop.shop.Shop;
import org.psishop.shop.WorkCentre;

/** Builds scenarios from a learned floor and some orders, and assumes what the log lacks. */
final class ScenarioBuilder {
  static final double HOLDING_COST = 1;
  static final double BACKLOG_COST = 5;

  /** An assumed due date allows for as much queueing as this share of the orders got by with. */
  static final double ON_TIME = 0.8;

  final Floor floor;
  final StandIns standIns;
  final Rounding rounding;
  private final Map<String, List<Job>> byProduct;
  private final Map<String, List<Operation>> usualRoutes = new HashMap<>();
  private final double allowance;

  ScenarioBuilder(Floor floor) {
    this.floor = floor;
    standIns = new StandIns(floor.jobs);
    rounding = new Rounding(floor);
    byProduct = floor.jobs.stream().collect(groupingBy(job -> job.product));
    allowance =
        Math.max(
            0,
            Sample.of(
                    floor.jobs.stream()
                        .mapToDouble(
                            job ->
                                job.end()
                                    - job.arrival
                                    - ModelOrder.of(job, floor.clock).leastTime()))
                .quantile(ON_TIME));
  }

  /**
   * With {@code choosing}, each order's own steps may go to any machine that stands in. Usual
   * routes always may.
   */
  Scenario build(String name, List<ModelOrder> orders, boolean choosing) {
    List<String> products = orders.stream().map(ModelOrder::product).distinct().sorted().toList();
    List<Order> book = orders.stream().map(this::orderOf).toList();
    Shop shop =
        new Shop(
            products.stream()
                .map(
                    product ->
                        new Product(product, usualRoute(product), HOLDING_COST, BACKLOG_COST))
                .toList(),
            machines(orders),
            floor.clock.calendar,
            ReleaseTimes.ANY_MOMENT,
            List.of(),
            OwnRoutes.of(
                orders.stream()
                    .map(
                        order ->
                            new OwnRoute(
                                order.id(),
                                order.product(),
                                route(
                                    order.product(),
                                    order.steps(),
                                    order.quantity(),
                                    order.quantity(),
                                    choosing),
                                List.of()))
                    .toList()));
    return new Scenario(
        name,
        shop,
        floor.clock.dated
            ? OrderHistory.inWeeks(book, floor.clock.calendar)
            : OrderHistory.inBlocks(book),
        null,
        null,
        today(products),
        Collections.nCopies(products.size(), Goal.NONE),
        floor.clock.dated,
        Map.of(),
        floor.sequencing.rule(),
        caveats(products, orders));
  }

  Order orderOf(ModelOrder order) {
    return new Order(
        order.id(),
        order.product(),
        moment(order.arrival()),
        moment(requireNonNullElse(order.due(), order.arrival() + order.leastTime() + allowance)),
        order.quantity());
  }

  /** Dates are written to the second. */
  private double moment(double time) {
    return floor.clock.dated
        ? Math.rint(time * floor.clock.perUnit) / floor.clock.perUnit
        : rounding.time(time);
  }

  private List<Operation> usualRoute(String product) {
    return usualRoutes.computeIfAbsent(
        product,
        key -> {
          List<Job> jobs = byProduct.get(product);
          // A mean of whole numbers needs decimals, as a time per unit of a large lot does.
          return jobs == null
              ? List.of()
              : route(
                  product,
                  UsualRoute.of(jobs),
                  1,
                  100 * jobs.stream().mapToDouble(job -> job.quantity).average().orElseThrow(),
                  true);
        });
  }

  /**
   * A step with no machine only waits. The times are for {@code lot} units, and keep the digits
   * that {@code largeLot} needs.
   */
  private List<Operation> route(
      String product, List<RouteStep> steps, double lot, double largeLot, boolean choosing) {
    List<Operation> route = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      RouteStep step = steps.get(i);
      if (waitsApart(steps, i)) route.add(Operation.outside(rounding.duration(step.waitBefore())));
      if (step.machine().isEmpty()) continue;
      double wait =
          i + 1 == steps.size() || waitsApart(steps, i + 1)
              ? 0
              : rounding.time(steps.get(i + 1).waitBefore());
      List<RouteStep> others = choosing ? standIns.otherWays(product, step) : List.of();
      route.add(
          operation(step, lot, largeLot, wait)
              .withAlternatives(
                  others.stream().map(other -> operation(other, lot, largeLot, wait)).toList()));
    }
    return route;
  }

  /**
   * Whether the wait before a step is an outside step of its own, rather than the end of the step
   * before.
   */
  boolean waitsApart(List<RouteStep> steps, int index) {
    RouteStep step = steps.get(index);
    return step.machine().isEmpty() || (index == 0 && rounding.time(step.waitBefore()) > 0);
  }

  private Operation operation(RouteStep step, double lot, double largeLot, double wait) {
    double time = rounding.perUnit(step.run() * largeLot / lot, largeLot);
    return new Operation(
            step.machine(),
            time,
            time == 0 ? rounding.duration(step.setup()) : rounding.time(step.setup()))
        .withWaitAfter(wait);
  }

  /** A machine that only these orders visit is a single one, on the shop's hours. */
  private List<WorkCentre> machines(List<ModelOrder> orders) {
    Map<String, WorkCentre> machines = new TreeMap<>();
    floor.centres.forEach(
        (name, centre) ->
            machines.put(
                name,
                new WorkCentre(
                    name,
                    centre.count,
                    centre.hours,
                    centre.mttr == 0 ? 0 : rounding.duration(centre.mtbf),
                    centre.mttr == 0 ? 0 : rounding.duration(centre.mttr),
                    0)));
    orders.stream()
        .flatMap(order -> order.steps().stream())
        .map(RouteStep::machine)
        .filter(name -> !name.isEmpty())
        .forEach(name -> machines.computeIfAbsent(name, WorkCentre::of));
    return List.copyOf(machines.values());
  }

  private @Nullable Policy today(List<String> products) {
    if (products.stream().noneMatch(floor.releaseLeads::containsKey)) return null;
    return Policy.of(
        products.stream()
            .map(floor.releaseLeads::get)
            .map(
                lead ->
                    lead == null
                        ? ProductSettings.ON_ARRIVAL
                        : ProductSettings.of(Policy.NO_CAP, rounding.time(lead)))
            .toList());
  }

  private static Caveats caveats(List<String> products, List<ModelOrder> orders) {
    return new Caveats(
        products.stream()
            .collect(
                toMap(
                    product -> product,
                    product ->
                        EnumSet.of(Caveats.Assumed.HOLDING_COST, Caveats.Assumed.BACKLOG_COST))),
        orders.stream()
            .filter(order -> !order.assumed().isEmpty())
            .collect(toMap(ModelOrder::id, ModelOrder::assumed)),
        null);
  }
}
