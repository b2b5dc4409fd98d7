package org.psishop.planning.internal.plan;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psishop.planning.internal.changes.PlanCase;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.scenarios.internal.source.ShopTime;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.Unit;
import org.psishop.shop.WorkCentre;
import org.psishop.simulation.internal.snapshot.FloorRun;
import org.psishop.tuning.internal.result.WorkingTime;

/** Reads the machines' lists and the schedule off one run with planned times. */
final class DispatchLists {
  private static final int MOST_SCHEDULED = 5_000;
  private static final int WEEKS_SCHEDULED = 4;
  private static final int DAYS_IN_A_WEEK = 5;

  private final OpenOrders open;
  private final PlanCase planCase;
  private final List<DayPlan.PlannedOrder> orders;
  private final double week;
  private final List<FloorRun.Visit> visits = new ArrayList<>();

  /** The orders are in the order of the open ones. */
  DispatchLists(OpenOrders open, Outlook outlook, List<DayPlan.PlannedOrder> orders, double week) {
    this.open = open;
    this.orders = orders;
    this.week = week;
    planCase = outlook.planCase;
    outlook.simulation.asPlanned().forEachVisit(visits::add);
    visits.sort(
        Comparator.comparingDouble(FloorRun.Visit::start).thenComparingInt(FloorRun.Visit::unit));
  }

  /** The lists reach a usual working day ahead, or to the next release time if that is later. */
  List<DayPlan.DispatchList> byCentre(@Nullable ShopTime nextRelease) {
    ShopCalendar calendar = open.shop().calendar();
    double day =
        calendar.unit() == Unit.PERIOD ? week / DAYS_IN_A_WEEK : WorkingTime.of(calendar).day();
    double nextList =
        nextRelease == null
            ? 0
            : planCase.onUsualClock(nextRelease.on(planCase.clock().calendar()));
    double end = Math.max(open.now() + day, nextList);
    Map<Integer, List<FloorRun.Visit>> byCentre =
        visits.stream().collect(groupingBy(FloorRun.Visit::centre));
    List<WorkCentre> centres = planCase.floor().shop().machines();
    return IntStream.range(0, centres.size())
        .mapToObj(
            c ->
                new DayPlan.DispatchList(
                    centres.get(c).name(),
                    centres.get(c).count(),
                    listed(byCentre.getOrDefault(c, List.of()), end)))
        .toList();
  }

  /**
   * A list holds all that waits now or starts before its end, and everything that comes before any
   * of that.
   */
  private List<DayPlan.Job> listed(List<FloorRun.Visit> atCentre, double end) {
    Predicate<FloorRun.Visit> belongs =
        visit -> visit.queued() <= open.now() || planCase.onUsualClock(visit.start()) < end;
    double last =
        atCentre.stream()
            .filter(belongs)
            .mapToDouble(FloorRun.Visit::start)
            .filter(Double::isFinite)
            .max()
            .orElse(Double.NEGATIVE_INFINITY);
    return atCentre.stream()
        .filter(visit -> visit.start() <= last || belongs.test(visit))
        .map(this::job)
        .toList();
  }

  List<DayPlan.Job> schedule() {
    return visits.stream()
        .filter(visit -> visit.start() < open.now() + WEEKS_SCHEDULED * week)
        .limit(MOST_SCHEDULED)
        .sorted(Comparator.comparingInt(FloorRun.Visit::centre))
        .map(this::job)
        .toList();
  }

  private DayPlan.Job job(FloorRun.Visit visit) {
    OpenOrder own = open.orders().get(visit.order());
    DayPlan.PlannedOrder planned = orders.get(visit.order());
    boolean running =
        own.started() != null
            && visit.step() == own.stepsDone()
            && visit.start() <= Math.min(open.now(), own.started() + 1e-6);
    String state =
        running || visit.start() < open.now()
            ? "running"
            : visit.queued() <= open.now() ? "waiting" : "coming";
    return new DayPlan.Job(
        planned.order(),
        planned.product(),
        planned.quantity(),
        open.stepNumber(own.order(), visit.step()),
        open.shop().machines().get(visit.centre()).name(),
        visit.unit(),
        state,
        planCase.clock().starting(visit.start()),
        planCase.clock().ending(visit.end()),
        planned.due(),
        planned.atRisk());
  }
}
