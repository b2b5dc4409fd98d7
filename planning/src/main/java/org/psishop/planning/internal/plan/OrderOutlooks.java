package org.psishop.planning.internal.plan;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.psishop.planning.internal.release.DailyRelease;
import org.psishop.planning.internal.release.Holdups;
import org.psishop.planning.internal.release.ReleaseList;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.scenarios.internal.source.ShopTime;
import org.psishop.scenarios.internal.source.TimeCells;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.simulation.internal.floor.FloorChanges;

/** Puts together what a plan says of each open order. */
final class OrderOutlooks {
  static final Comparator<DayPlan.PlannedOrder> AT_RISK_FIRST =
      Comparator.comparingDouble(own -> own.atRisk() ? requireNonNull(own.onTime()) : 1);

  final ReleaseList list;
  private final OpenOrders open;
  private final Outlook outlook;
  private final Holdups holdups;
  private final FloorChanges changes;
  private final Function<Order, List<Operation>> routes;

  /** By position among the open orders. */
  private final Map<Integer, ReleaseList.Decision> decisions;

  OrderOutlooks(Morning morning, Outlook outlook) {
    this.outlook = outlook;
    open = morning.open();
    changes = outlook.planCase.changes();
    routes = open.shop().routes();
    DailyRelease release = new DailyRelease(outlook.planCase, morning.policy(), outlook.simulation);
    holdups = release.holdups;
    list = release.list();
    decisions = release.decisions();
  }

  /** In the order of the open orders. */
  List<DayPlan.PlannedOrder> all() {
    return IntStream.range(0, open.orders().size()).mapToObj(this::of).toList();
  }

  private DayPlan.PlannedOrder of(int index) {
    OpenOrder own = open.orders().get(index);
    Order order = own.order();
    TimeCells clock = outlook.planCase.clock();
    ShopTime due = open.dueOf(order);
    boolean stepsLeft = own.stepsDone() < routes.apply(order).size();
    Quantiles finish = Quantiles.of(outlook.finishes(index));
    DayPlan.Status status =
        !stepsLeft && finish.at(0.5) <= open.now()
            ? DayPlan.Status.FINISHED
            : changes.held().containsKey(index)
                ? DayPlan.Status.HELD
                : own.released() ? DayPlan.Status.INSIDE : DayPlan.Status.WAITING;
    String holdup = stepsLeft ? holdups.of(index) : "";
    ReleaseList.Decision decision = status == DayPlan.Status.WAITING ? decisions.get(index) : null;
    boolean isFinished = status == DayPlan.Status.FINISHED;
    Double onTime = outlook.onTime(index);
    Optional<Outlook.LongestWait> longest = outlook.longestWait(index);
    double release = own.released() ? open.now() : outlook.medianRelease(index);
    return new DayPlan.PlannedOrder(
        order.id(),
        order.product(),
        order.quantity(),
        due,
        status,
        own.released() && stepsLeft ? open.stepNumber(order, own.stepsDone()) : null,
        decision != null && decision.release(),
        own.released() ? null : clock.starting(release),
        decision == null ? null : decision.reason(),
        decision == null
            ? holdup
            : decision.release() && changes.rushed().contains(index)
                ? "rushed"
                : decision.explanation(),
        finish.asFinish(clock),
        onTime,
        !isFinished && onTime != null && onTime < DayPlan.SAFE,
        !isFinished && order.due() <= open.now() && finish.at(0.5) > order.due(),
        longest.map(wait -> open.shop().machines().get(wait.centre()).name()).orElse(null),
        longest.map(Outlook.LongestWait::time).orElse(0.0),
        Math.max(0, Math.min(release, outlook.horizon) - Math.max(open.now(), order.arrival())),
        holdup.isEmpty()
            ? longest.map(wait -> holdups.stopAt(wait.centre(), finish.at(0.5))).orElse("")
            : holdup,
        status == DayPlan.Status.HELD ? Math.max(0, open.now() - order.due()) : 0);
  }
}
