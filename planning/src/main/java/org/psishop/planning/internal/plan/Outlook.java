package org.psishop.planning.internal.plan;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psishop.planning.internal.changes.PlanCase;
import org.psishop.planning.internal.routes.RouteDraws;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.Shop;
import org.psishop.simulation.internal.snapshot.FloorRun;
import org.psishop.simulation.internal.snapshot.FloorSimulation;

/**
 * Gathers the runs of one case, in their order: when each open order finishes, where it waits, and
 * each week's load.
 */
public final class Outlook {
  /** Holds the little that is kept of one run. */
  static final class Summary {
    private final double[] release;
    private final double[] finish;
    private final double[] waits;
    private final WeeklyLoads loads;

    private Summary(int orders, int slots, WeeklyLoads loads) {
      release = new double[orders];
      finish = new double[orders];
      waits = new double[slots];
      this.loads = loads;
    }
  }

  /** Names the work centre where an order waits longest, and for how long on average. */
  public record LongestWait(int centre, double time) {}

  final PlanCase planCase;
  final FloorSimulation simulation;
  public final RouteDraws draws;
  final WeeklyLoads loads;
  final double horizon;
  final int runs;
  private final Weeks weeks;
  private final Function<Order, List<Operation>> routes;

  // By order and run.
  private final double[][] release;
  private final double[][] finish;

  /**
   * Order {@code o} may wait at the centres in the slots from {@code firstSlot[o]} up to the next
   * order's.
   */
  private final int[] firstSlot;

  private final int[] centreOfSlot;
  private final double[] waits;
  private int added;

  Outlook(
      PlanCase planCase,
      FloorSimulation simulation,
      RouteDraws draws,
      Weeks weeks,
      double horizon,
      int runs) {
    this.draws = draws;
    this.planCase = planCase;
    this.simulation = simulation;
    this.weeks = weeks;
    this.horizon = horizon;
    this.runs = runs;
    Shop shop = planCase.floor().shop();
    loads = new WeeklyLoads(shop, weeks);
    routes = shop.routes();
    release = new double[planCase.orders()][runs];
    finish = new double[planCase.orders()][runs];
    Map<String, Integer> index = shop.machineIndex();
    List<int[]> onRoute =
        planCase.floor().orders().stream()
            .map(OpenOrder::order)
            .map(routes)
            .map(
                route ->
                    route.stream()
                        .flatMap(step -> step.choices().stream())
                        .filter(way -> !way.isOutside())
                        .mapToInt(way -> requireNonNull(index.get(way.machine())))
                        .distinct()
                        .toArray())
            .toList();
    int[] anywhere = IntStream.range(0, shop.machines().size()).toArray();
    List<int[]> centres =
        IntStream.range(0, onRoute.size())
            .mapToObj(order -> draws.draws(order) ? anywhere : onRoute.get(order))
            .toList();
    centreOfSlot = centres.stream().flatMapToInt(IntStream::of).toArray();
    firstSlot = new int[centres.size() + 1];
    for (int order = 0; order < centres.size(); order++)
      firstSlot[order + 1] = firstSlot[order] + centres.get(order).length;
    waits = new double[centreOfSlot.length];
  }

  /** Any thread may call this. */
  Summary summaryOf(FloorRun run) {
    Summary summary =
        new Summary(finish.length, waits.length, new WeeklyLoads(planCase.floor().shop(), weeks));
    Arrays.setAll(summary.release, run::release);
    Arrays.setAll(summary.finish, run::finish);
    summary.loads.addCapacity(run);
    run.forEachVisit(
        weeks.end(),
        visit -> {
          summary.loads.add(visit, run);
          if (visit.order() == FloorRun.NEW_ORDER) return;
          int slot = firstSlot[visit.order()];
          while (centreOfSlot[slot] != visit.centre()) slot++;
          summary.waits[slot] += visit.waited();
        });
    return summary;
  }

  void add(Summary summary) {
    for (int order = 0; order < finish.length; order++) {
      release[order][added] = summary.release[order];
      finish[order][added] = summary.finish[order];
    }
    Arrays.setAll(waits, slot -> waits[slot] + summary.waits[slot]);
    loads.add(summary.loads);
    added++;
  }

  /** By run, and infinite past the horizon. */
  public double[] finishes(int order) {
    return finish[order];
  }

  public double medianRelease(int order) {
    return Quantiles.of(release[order]).at(0.5);
  }

  /**
   * Null if the runs cannot tell, as when the order is not due by the horizon and has often not
   * finished by then.
   */
  @Nullable Double onTime(int order) {
    if (!planCase.hasDue(order)) return 1.0;
    double due = simulation.due(order);
    // An order that is safe even if all its unfinished runs are late needs no longer horizon.
    if (due > horizon
        && !planCase.isHeldForGood(order)
        && runs - unfinished(order) < DayPlan.SAFE * runs) return null;
    // The file does not say when a finished order was finished.
    if (planCase.floor().orders().get(order).reached() == null
        && due < planCase.floor().now()
        && hasNoStepsLeft(planCase.floor().orders().get(order))) return null;
    return (double) DoubleStream.of(finish[order]).filter(time -> time <= due).count() / runs;
  }

  /** By run: how many of these orders are late. */
  double[] lateOrders(int[] orders) {
    double[] late = new double[runs];
    for (int order : orders) {
      if (!planCase.hasDue(order)) continue;
      double due = simulation.due(order);
      for (int run = 0; run < runs && (due <= horizon || planCase.isHeldForGood(order)); run++)
        late[run] += finish[order][run] > due ? 1 : 0;
    }
    return late;
  }

  public Optional<LongestWait> longestWait(int order) {
    return IntStream.range(firstSlot[order], firstSlot[order + 1])
        .filter(slot -> waits[slot] > 0)
        .mapToObj(slot -> new LongestWait(centreOfSlot[slot], waits[slot] / runs))
        .max(Comparator.comparingDouble(LongestWait::time));
  }

  /** Whether some order has a median finish, but no p90. */
  boolean justMissesAnOrder() {
    return IntStream.range(0, finish.length)
        .anyMatch(order -> unfinished(order) >= 0.1 * runs && unfinished(order) < 0.5 * runs);
  }

  private boolean hasNoStepsLeft(OpenOrder open) {
    return open.stepsDone() > 0 && open.stepsDone() >= routes.apply(open.order()).size();
  }

  private long unfinished(int order) {
    return DoubleStream.of(finish[order]).filter(Double::isInfinite).count();
  }
}
