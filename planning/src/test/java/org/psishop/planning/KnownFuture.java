package org.psishop.planning;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.psishop.policy.Policy;
import org.psishop.scenario.Scenario;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.OwnRoute;
import org.psishop.shop.OwnRoutes;
import org.psishop.simulation.Simulation;
import org.psishop.simulation.Trace;

/**
 * Runs a synthetic shop unbroken, and cuts the run at one moment, so that a plan can be set beside
 * what really came.
 */
final class KnownFuture {
  final double now;
  final List<OpenOrder> open = new ArrayList<>();

  /** By order: its finish, which is infinite past the end of the run. */
  final Map<String, Double> finishes = new HashMap<>();

  private final Scenario scenario;
  private final Policy policy;
  private final long seed;
  private final double end;
  private final List<Order> orders = new ArrayList<>();

  /** The run goes on for twice as long again as it took to get to now. */
  KnownFuture(Scenario given, Policy policy, double now, long seed) {
    this.policy = policy;
    this.now = now;
    this.seed = seed;
    end = 3 * now;
    List<OwnRoute> routes = new ArrayList<>(given.shop().ownRoutes().all());
    for (Trace.OrderTrace drawn :
        Simulation.of(given.shop(), given.demand(), end, 0)
            .replication(~seed)
            .trace(policy)
            .orders()) {
      Order order =
          new Order(
              "drawn " + orders.size(),
              drawn.order().product(),
              drawn.order().arrival(),
              drawn.order().due(),
              drawn.order().quantity());
      orders.add(order);
      if (drawn.ownRoute() != null) routes.add(OwnRoute.of(order, drawn.ownRoute().route()));
    }
    scenario = given.withShop(given.shop().withOwnRoutes(OwnRoutes.of(routes)));
    Function<Order, List<Operation>> routeOf = scenario.shop().routes();
    for (Trace.OrderTrace own : run(orders)) {
      if (own.order().arrival() > now || isPast(own.delivery())) continue;
      open.add(progress(own, routeOf.apply(own.order())));
      finishes.put(own.order().id(), requireNonNullElse(own.finish(), Double.POSITIVE_INFINITY));
    }
  }

  Planner planner() {
    return Planner.of(scenario, open, now).policy(policy).seed(seed).threads(1);
  }

  /**
   * When one more order is finished that arrives now. It is listed last, so the past stays as it
   * was.
   */
  double finishOf(String product, double quantity, double due) {
    List<Trace.OrderTrace> run =
        run(
            Stream.concat(
                    orders.stream(), Stream.of(new Order("quoted", product, now, due, quantity)))
                .toList());
    return requireNonNullElse(run.get(orders.size()).finish(), Double.POSITIVE_INFINITY);
  }

  /** An order such as the shop gets. */
  Order anyOrder() {
    return orders.stream()
        .filter(
            order -> order.arrival() > 2 * now && scenario.shop().ownRoutes().indexOf(order) < 0)
        .findFirst()
        .orElseThrow();
  }

  private List<Trace.OrderTrace> run(List<Order> book) {
    return Simulation.of(scenario.shop(), new FixedOrders(book), end, 0)
        .replication(seed)
        .trace(policy)
        .orders();
  }

  private OpenOrder progress(Trace.OrderTrace own, List<Operation> route) {
    if (!isPast(own.release())) return OpenOrder.waiting(own.order());
    int done = 0;
    double reached = own.release();
    for (int i = 0; i < own.steps().size(); i++) {
      Trace.Step step = own.steps().get(i);
      if (!isPast(step.end())) {
        OpenOrder at =
            OpenOrder.inside(own.order(), done).withReached(reached).withReleasedAt(own.release());
        return isPast(step.start())
            ? at.withStarted(step.start()).withMachine(step.machine(), step.unit())
            : at;
      }
      reached = step.end();
      if (i + 1 < own.steps().size() && own.steps().get(i + 1).rework()) continue;
      reached +=
          route.get(done++).choices().stream()
              .filter(way -> way.machine().equals(step.machine()))
              .findFirst()
              .orElseThrow()
              .waitAfter();
    }
    return OpenOrder.inside(own.order(), done).withReached(reached).withReleasedAt(own.release());
  }

  private boolean isPast(Double time) {
    return time != null && time < now;
  }
}
