package org.psishop.planning.internal.plan;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psishop.planning.internal.changes.Change;
import org.psishop.planning.internal.changes.PlanCase;
import org.psishop.planning.internal.release.ReleaseList;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.shop.OpenOrder;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.result.Interval;

/** Plans a day from today's floor. */
public final class DayPlanner {
  private DayPlanner() {}

  public static DayPlan plan(Morning morning, List<Change> changes, Sampling sampling) {
    PlanCase changed = morning.with(changes);
    if (morning.open().orders().isEmpty()) return empty(morning, sampling);
    Forecaster forecaster = new Forecaster(morning, sampling);
    List<Outlook> outlooks =
        forecaster.forecast(
            changes.isEmpty() ? List.of(changed) : List.of(morning.with(List.of()), changed), 0);
    Outlook outlook = outlooks.get(outlooks.size() - 1);
    OrderOutlooks outlooksOfOrders = new OrderOutlooks(morning, outlook);
    List<DayPlan.PlannedOrder> orders = outlooksOfOrders.all();
    DispatchLists lists = new DispatchLists(morning.open(), outlook, orders, forecaster.week);
    ReleaseList release = outlooksOfOrders.list;
    return new DayPlan(
        PlanBasis.of(morning, sampling.seed(), outlook),
        summary(morning.open(), orders, outlook),
        release.nextRelease(),
        release.betweenLists(),
        outlooks.size() == 1
            ? null
            : Difference.of(outlooks.get(0), outlook, orders.size(), forecaster.week),
        atRiskFirst(morning.open(), orders),
        lists.byCentre(release.nextRelease()),
        outlook.loads.meanOver(outlook.runs),
        lists.schedule(),
        morning.open().unusable(),
        Stream.of(
                release.warnings(),
                morning.warnings(),
                PlanWarnings.ofTheOrders(morning.open(), outlook.draws),
                PlanWarnings.of(outlook),
                PlanWarnings.ofTheRuns(outlook.runs, forecaster, sampling))
            .flatMap(List::stream)
            .toList());
  }

  /** Among equals, the one that is due first. */
  private static List<DayPlan.PlannedOrder> atRiskFirst(
      OpenOrders open, List<DayPlan.PlannedOrder> orders) {
    return IntStream.range(0, orders.size())
        .boxed()
        .sorted(Comparator.comparingDouble(index -> open.orders().get(index).order().due()))
        .map(orders::get)
        .sorted(OrderOutlooks.AT_RISK_FIRST)
        .toList();
  }

  private static DayPlan.Summary summary(
      OpenOrders open, List<DayPlan.PlannedOrder> orders, Outlook outlook) {
    int[] unfinished =
        IntStream.range(0, orders.size())
            .filter(index -> orders.get(index).status() != DayPlan.Status.FINISHED)
            .toArray();
    return new DayPlan.Summary(
        orders.size(),
        count(open.orders(), OpenOrder::released),
        count(orders, DayPlan.PlannedOrder::release),
        count(orders, DayPlan.PlannedOrder::atRisk),
        count(orders, DayPlan.PlannedOrder::overdue),
        Interval.of(outlook.lateOrders(unfinished)));
  }

  private static DayPlan empty(Morning morning, Sampling sampling) {
    return new DayPlan(
        PlanBasis.of(morning, sampling.seed(), null),
        new DayPlan.Summary(0, 0, 0, 0, 0, new Interval(0, null)),
        null,
        null,
        null,
        List.of(),
        morning.shop().machines().stream()
            .map(centre -> new DayPlan.DispatchList(centre.name(), centre.count(), List.of()))
            .toList(),
        List.of(),
        List.of(),
        morning.open().unusable(),
        morning.warnings());
  }

  private static <T> int count(List<T> items, Predicate<T> test) {
    return (int) items.stream().filter(test).count();
  }
}
