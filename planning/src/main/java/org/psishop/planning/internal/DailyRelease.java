package org.psishop.planning.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.psishop.policy.Policy;
import org.psishop.scenarios.internal.OpenOrders;
import org.psishop.scenarios.internal.TimeCells;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.Order;
import org.psishop.shop.ReleaseTimes;
import org.psishop.shop.ShopCalendar;
import org.psishop.simulation.internal.IndexedShop;
import org.psishop.simulation.internal.ReleaseRule;
import org.psishop.simulation.internal.ReleaseTicks;
import org.psishop.simulation.internal.Ticks;
import org.psishop.text.internal.Formats;
import org.psishop.tuning.internal.result.WorkingTime;

/** One pass of the engines' own release rule over a shop's open orders. */
public final class DailyRelease {
  /** A list that is made this many seconds after a release time is still for that one. */
  private static final double GRACE = 30 * 60;

  private final OpenOrders open;
  private final Policy policy;
  private final IndexedShop layout;
  private final ReleaseRule rule;
  private final TimeCells times;
  private final long now;

  /** The release times, counted from the tick {@link #origin}. */
  private final ReleaseTicks releaseTicks;

  private final long origin;

  /** The release time that the list is for: now, one that has just passed, or else the next. */
  private final long listTime;

  private DailyRelease(OpenOrders open, Policy policy, LocalDate firstDay) {
    this.open = open;
    this.policy = policy;
    ShopCalendar calendar = open.shop().calendar();
    double start =
        open.dated() && open.shop().releaseTimes().every() > 0 ? calendar.startOf(firstDay) : 0;
    Ticks ticks =
        Ticks.fitting(
                open.shop(),
                new FixedOrders(open.orders().stream().map(OpenOrders.Open::order).toList()),
                DoubleStream.concat(
                        DoubleStream.of(open.now(), start),
                        open.orders().stream().mapToDouble(OpenOrders.Open::running))
                    .toArray())
            .refinedFor(policy, calendar);
    layout = new IndexedShop(open.shop(), ticks, 0, 1);
    rule = new ReleaseRule(layout);
    rule.reset(policy);
    times = new TimeCells(calendar, open.dated());
    now = ticks.of(open.now());
    origin = ticks.of(start);
    releaseTicks = ReleaseTicks.of(open.shop(), ticks, lastTimeOfInterest(open));
    listTime = listTime(open.dated() ? ticks.floor(GRACE / calendar.secondsPerUnit()) : 0);
  }

  public static ReleaseList decide(OpenOrders open, Policy policy) {
    return decide(open, policy, open.shop().calendar().start());
  }

  /** With dates, {@code release_every} counts from the start of {@code firstDay}. */
  public static ReleaseList decide(OpenOrders open, Policy policy, LocalDate firstDay) {
    String now =
        Formats.text(new TimeCells(open.shop().calendar(), open.dated()).starting(open.now()));
    if (open.orders().isEmpty())
      return new ReleaseList(now, 0, null, List.of(), open.unusable(), List.of());
    DailyRelease desk = new DailyRelease(open, policy, firstDay);
    List<OpenOrders.Open> inside = open.orders().stream().filter(desk::isInside).toList();
    inside.forEach(
        order -> desk.enter(order.order(), order.stepsDone(), desk.runningAtListTime(order)));
    List<ReleaseList.Decision> decisions = new ArrayList<>();
    for (Order order : desk.waitingInTurn()) decisions.add(desk.decide(order));
    Object next =
        open.shop().releaseTimes().equals(ReleaseTimes.ANY_MOMENT)
            ? null
            : desk.cell(desk.releaseFrom(desk.now + 1));
    return new ReleaseList(now, inside.size(), next, decisions, open.unusable(), List.of());
  }

  /** Two weeks past every date in the list, so that each has a release time after it. */
  private static double lastTimeOfInterest(OpenOrders open) {
    if (open.shop().releaseTimes().at().isEmpty()) return 0;
    double last =
        open.orders().stream()
            .map(OpenOrders.Open::order)
            .mapToDouble(order -> Math.max(order.arrival(), order.due()))
            .reduce(open.now(), Math::max);
    return last + 2 * WorkingTime.of(open.shop().calendar()).week();
  }

  private long listTime(long grace) {
    if (releaseFrom(now) == now) return now;
    long time = releaseFrom(now - grace);
    while (releaseFrom(time + 1) <= now) time = releaseFrom(time + 1);
    return time;
  }

  private long releaseFrom(long tick) {
    return origin + releaseTicks.from(tick - origin);
  }

  private long runningAtListTime(OpenOrders.Open order) {
    return order.running() == 0
        ? 0
        : Math.max(0, layout.ticks.of(order.running()) + listTime - now);
  }

  private @Nullable Object cell(long tick) {
    return times.starting(layout.ticks.inUnits((double) tick));
  }

  /**
   * A finished order leaves on its due date, and gives up its place before anything is released.
   */
  private boolean isInside(OpenOrders.Open order) {
    return order.released()
        && (order.stepsDone() < layout.route[productOf(order.order())].length
            || dueOf(order.order()) > listTime);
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
    if (arrival > Math.max(now, listTime))
      return waits(
          order,
          ReleaseList.Reason.NOT_ARRIVED,
          Math.max(arrival, earliest),
          "has not arrived yet");
    if (earliest > listTime)
      return waits(order, ReleaseList.Reason.TOO_EARLY, earliest, "too early");
    if (arrival > listTime)
      return waits(
          order, ReleaseList.Reason.RELEASE_TIME, arrival, "arrived after the release time");
    if (rule.admits(product)) {
      enter(order, 0, 0);
      if (listTime > now)
        return waits(
            order, ReleaseList.Reason.RELEASE_TIME, listTime, "waits for the next release time");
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
            + Formats.brief(layout.ticks.inUnits((double) rule.workloads.waitingAt(centre)))
            + " released, limit "
            + Formats.plain(policy.workloadLimits().get(centre)));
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
        until == null ? null : cell(releaseFrom(until)),
        explanation);
  }

  private void enter(Order order, int stepsDone, long running) {
    int product = productOf(order);
    rule.enter(product);
    for (int step = stepsDone; step < layout.route[product].length; step++) {
      long done = step == stepsDone ? running : 0;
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
