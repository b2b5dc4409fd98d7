package org.psishop.internal.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.psishop.internal.files.OpenOrders;
import org.psishop.internal.files.TimeCells;
import org.psishop.internal.output.Cells;
import org.psishop.policy.Policy;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.Order;
import org.psishop.simulation.internal.Layout;
import org.psishop.simulation.internal.ReleaseRule;
import org.psishop.simulation.internal.Ticks;

/** One pass of the engines' own release rule over a shop's open orders. */
public final class DailyRelease {
  private final OpenOrders open;
  private final Policy policy;
  private final Layout layout;
  private final ReleaseRule rule;
  private final TimeCells times;
  private final long now;

  private DailyRelease(OpenOrders open, Policy policy) {
    this.open = open;
    this.policy = policy;
    Ticks ticks =
        Ticks.fitting(
            open.shop(),
            new FixedOrders(open.orders().stream().map(OpenOrders.Open::order).toList()),
            DoubleStream.concat(
                    DoubleStream.of(open.now()),
                    open.orders().stream().mapToDouble(OpenOrders.Open::running))
                .toArray());
    layout = new Layout(open.shop(), ticks, 0, 1);
    rule = new ReleaseRule(layout);
    rule.reset(policy);
    times = new TimeCells(open.shop().calendar(), open.dated());
    now = ticks.of(open.now());
  }

  public static ReleaseList decide(OpenOrders open, Policy policy) {
    String now =
        Cells.text(new TimeCells(open.shop().calendar(), open.dated()).starting(open.now()));
    if (open.orders().isEmpty()) return new ReleaseList(now, 0, List.of());
    DailyRelease desk = new DailyRelease(open, policy);
    List<OpenOrders.Open> inside = open.orders().stream().filter(desk::isInside).toList();
    inside.forEach(order -> desk.enter(order.order(), order.stepsDone(), order.running()));
    List<ReleaseList.Decision> decisions = new ArrayList<>();
    for (Order order : desk.waitingInTurn()) decisions.add(desk.decide(order));
    return new ReleaseList(now, inside.size(), decisions);
  }

  /**
   * A finished order leaves on its due date, and gives up its place before anything is released.
   */
  private boolean isInside(OpenOrders.Open order) {
    return order.released()
        && (order.stepsDone() < layout.route[productOf(order.order())].length
            || dueOf(order.order()) > now);
  }

  private List<Order> waitingInTurn() {
    return open.orders().stream()
        .filter(order -> !order.released())
        .map(OpenOrders.Open::order)
        .sorted(
            Comparator.<Order>comparingLong(order -> rule.rank(productOf(order), dueOf(order)))
                .thenComparingLong(this::dueOf)
                .thenComparingDouble(Order::arrival))
        .toList();
  }

  private ReleaseList.Decision decide(Order order) {
    int product = productOf(order);
    long earliest = rule.earliest(product, dueOf(order));
    long arrival = layout.ticks.of(order.arrival());
    if (arrival > now)
      return waits(
          order,
          ReleaseList.Reason.NOT_ARRIVED,
          Math.max(arrival, earliest),
          "has not arrived yet");
    if (earliest > now) return waits(order, ReleaseList.Reason.TOO_EARLY, earliest, "too early");
    if (rule.admits(product)) {
      enter(order, 0, 0);
      return new ReleaseList.Decision(
          order.id(),
          order.product(),
          order.quantity(),
          times.due(order.due()),
          true,
          null,
          null,
          "");
    }
    if (!rule.productHasRoom(product))
      return waits(
          order,
          ReleaseList.Reason.WIP_CAP,
          null,
          "wip_cap is full: "
              + rule.inside(product)
              + " of "
              + policy.products().get(product).wipCap()
              + " inside");
    if (!rule.shopHasRoom())
      return waits(
          order,
          ReleaseList.Reason.SHOP_CAP,
          null,
          "the shop cap of " + policy.shopCap() + " is full");
    int centre = rule.overloadedCentre(product);
    return waits(
        order,
        ReleaseList.Reason.WORKLOAD_LIMIT,
        null,
        "workload limit at "
            + open.shop().machines().get(centre).name()
            + ": "
            + Cells.brief(layout.ticks.inUnits((double) rule.workloads.waitingAt(centre)))
            + " released, limit "
            + Cells.plain(policy.workloadLimits().get(centre)));
  }

  private ReleaseList.Decision waits(
      Order order, ReleaseList.Reason reason, @Nullable Long until, String explanation) {
    return new ReleaseList.Decision(
        order.id(),
        order.product(),
        order.quantity(),
        times.due(order.due()),
        false,
        reason,
        until == null ? null : times.starting(layout.ticks.inUnits((double) until)),
        explanation);
  }

  private void enter(Order order, int stepsDone, double running) {
    int product = productOf(order);
    rule.enter(product);
    for (int step = stepsDone; step < layout.route[product].length; step++) {
      long done = step == stepsDone ? layout.ticks.of(running) : 0;
      rule.workloads.add(
          layout.route[product][step],
          Math.max(0, layout.plannedTime(product, step, order.quantity()) - done));
    }
  }

  private int productOf(Order order) {
    return layout.product(order.product());
  }

  private long dueOf(Order order) {
    return layout.ticks.of(order.due());
  }
}
