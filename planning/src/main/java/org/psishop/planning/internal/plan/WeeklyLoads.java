package org.psishop.planning.internal.plan;

import java.util.List;
import java.util.stream.IntStream;
import org.psishop.shop.Shop;
import org.psishop.simulation.internal.snapshot.FloorRun;
import org.psishop.text.internal.Formats;

/** Sums up machine time over runs, by work centre and week. */
final class WeeklyLoads {
  private final Shop shop;
  private final Weeks weeks;

  // By centre and then by week.
  private final double[] capacity;
  private final double[] onOpenOrders;
  private final double[] onNewOrders;
  private final double[] leftWaiting;

  WeeklyLoads(Shop shop, Weeks weeks) {
    this.shop = shop;
    this.weeks = weeks;
    capacity = new double[shop.machines().size() * weeks.count()];
    onOpenOrders = new double[capacity.length];
    onNewOrders = new double[capacity.length];
    leftWaiting = new double[capacity.length];
  }

  void addCapacity(FloorRun run) {
    for (int cell = 0; cell < capacity.length; cell++) {
      int centre = cell / weeks.count();
      int week = cell % weeks.count();
      for (int unit = 1; unit <= shop.machines().get(centre).count(); unit++)
        capacity[cell] += run.upTime(centre, unit, weeks.edges[week], weeks.edges[week + 1]);
    }
  }

  void add(FloorRun.Visit visit, FloorRun run) {
    if (visit.queued() >= weeks.end()) return;
    double[] work = visit.order() == FloorRun.NEW_ORDER ? onNewOrders : onOpenOrders;
    for (int week = weeks.at(visit.queued());
        week < weeks.count() && weeks.edges[week] < visit.end();
        week++) {
      int cell = visit.centre() * weeks.count() + week;
      double end = weeks.edges[week + 1];
      if (visit.queued() < end && visit.start() >= end) leftWaiting[cell] += visit.work();
      else if (visit.headsLoad() && visit.start() < end)
        work[cell] +=
            run.upTime(
                visit.centre(),
                visit.unit(),
                Math.max(visit.start(), weeks.edges[week]),
                Math.min(visit.end(), end));
    }
  }

  void add(WeeklyLoads other) {
    for (int cell = 0; cell < capacity.length; cell++) {
      capacity[cell] += other.capacity[cell];
      onOpenOrders[cell] += other.onOpenOrders[cell];
      onNewOrders[cell] += other.onNewOrders[cell];
      leftWaiting[cell] += other.leftWaiting[cell];
    }
  }

  List<DayPlan.Load> meanOver(int runs) {
    return IntStream.range(0, capacity.length)
        .mapToObj(
            cell ->
                new DayPlan.Load(
                    shop.machines().get(cell / weeks.count()).name(),
                    weeks.names.get(cell % weeks.count()),
                    capacity[cell] / runs,
                    onOpenOrders[cell] / runs,
                    onNewOrders[cell] / runs,
                    leftWaiting[cell] / runs,
                    Formats.finite(
                        (onOpenOrders[cell] + onNewOrders[cell] + leftWaiting[cell])
                            / capacity[cell])))
        .toList();
  }
}
