package org.psishop.planning.internal.learn;

import static java.util.Objects.requireNonNull;

import java.time.ZoneOffset;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.psishop.policy.DispatchRule;
import org.psishop.scenario.Scenario;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.Order;
import org.psishop.shop.OrderHistory;
import org.psishop.shop.Shop;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.WorkCentre;
import org.psishop.simulation.Outcome;
import org.psishop.simulation.Replication;
import org.psishop.simulation.Simulation;
import org.psishop.simulation.Trace;

/**
 * Runs a shop whose truth is known on one book of orders, so that a learned one can be held against
 * it.
 */
record TrueShop(Scenario scenario, List<Order> orders) {
  /** Draws the orders that arrive before a time. */
  static TrueShop drawn(Scenario scenario, double until, long seed) {
    return new TrueShop(
        scenario,
        Simulation.of(scenario.shop(), scenario.demand(), until, 0)
            .replication(seed)
            .trace(scenario.baseline())
            .orders()
            .stream()
            .map(Trace.OrderTrace::order)
            .toList());
  }

  /** With the orders that the scenario lists. */
  static TrueShop listed(Scenario scenario) {
    return new TrueShop(
        scenario,
        scenario.demand() instanceof OrderHistory history
            ? history.orders()
            : ((FixedOrders) scenario.demand()).orders());
  }

  TrueShop withMachine(String name, UnaryOperator<WorkCentre> change) {
    Shop shop = scenario.shop();
    return new TrueShop(
        scenario.withShop(
            shop.withMachines(
                shop.machines().stream()
                    .map(centre -> centre.name().equals(name) ? change.apply(centre) : centre)
                    .toList())),
        orders);
  }

  TrueShop withOneMore(String machine) {
    return withMachine(machine, centre -> centre.withCount(centre.count() + 1));
  }

  TrueShop withRule(String rule) {
    return new TrueShop(scenario.withDispatch(DispatchRule.named(rule)), orders);
  }

  /** The work centre with the longest queue. */
  String bottleneck() {
    List<Outcome.MachineOutcome> machines = run().outcome(scenario.baseline()).machines();
    return Collections.max(
            scenario.shop().machineIndex().entrySet(),
            Comparator.comparingDouble(centre -> machines.get(centre.getValue()).queue()))
        .getKey();
  }

  List<Trace.OrderTrace> trace() {
    return run().trace(scenario.baseline()).orders();
  }

  /**
   * The mean time to an order's last end, from its arrival or else its first start. With dates it
   * is in seconds.
   */
  double flowTime(boolean fromArrival) {
    return trace().stream()
        .mapToDouble(
            order -> {
              List<Trace.Step> steps =
                  order.steps().stream().filter(step -> !step.isOutside()).toList();
              return logTime(requireNonNull(steps.get(steps.size() - 1).end()), true)
                  - logTime(
                      fromArrival ? order.order().arrival() : requireNonNull(steps.get(0).start()),
                      false);
            })
        .average()
        .orElseThrow();
  }

  double logTime(double time, boolean isEnd) {
    if (!scenario.dated()) return time;
    ShopCalendar calendar = scenario.shop().calendar();
    return (double)
        (isEnd ? calendar.dateEnding(time) : calendar.dateStarting(time))
            .toEpochSecond(ZoneOffset.UTC);
  }

  private Replication run() {
    double last =
        orders.stream()
            .mapToDouble(order -> Math.max(order.arrival(), order.due()))
            .max()
            .orElseThrow();
    return Simulation.of(scenario.shop(), new FixedOrders(orders), Math.ceil(3 * last + 100), 0)
        .replication(1);
  }
}
