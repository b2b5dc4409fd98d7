package org.psishop.app.internal.view;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.planning.internal.plan.DayPlan;
import org.psishop.planning.internal.plan.Difference;
import org.psishop.planning.internal.plan.PlanBasis;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.scenarios.internal.source.ShopTime;
import org.psishop.tables.internal.output.Grid;
import org.psishop.text.internal.Formats;
import org.psishop.tuning.internal.result.Interval;

/** Lays a plan's parts out as tables, for text, the report and the workbook alike. */
final class PlanTables {
  private final PlanBasis basis;

  PlanTables(PlanBasis basis) {
    this.basis = basis;
  }

  Grid orders(String name, List<DayPlan.PlannedOrder> orders) {
    Grid grid =
        Grid.of(
            name,
            "order",
            "product",
            "quantity",
            "due",
            "on time",
            "finish p10",
            "p50",
            "p90",
            "now",
            "why at risk");
    orders.forEach(
        own ->
            grid.add(
                own.order(),
                own.product(),
                own.quantity(),
                time(own.due()),
                chance(own.onTime()),
                time(own.finish().p10()),
                time(own.finish().p50()),
                time(own.finish().p90()),
                whereabouts(own),
                own.atRisk() ? cause(own) : null));
    return grid.withoutEmptyColumnsAfter(9);
  }

  Grid held(List<DayPlan.PlannedOrder> orders) {
    Grid grid =
        Grid.of("Held, with no date to go on", "order", "product", "due", "late already", "why");
    orders.stream()
        .filter(own -> own.status() == DayPlan.Status.HELD && own.finish().p10() == null)
        .forEach(
            own ->
                grid.add(
                    own.order(),
                    own.product(),
                    time(own.due()),
                    own.lateAlready() > 0 ? length(own.lateAlready()) : null,
                    own.heldBy()));
    return grid;
  }

  Grid release(List<DayPlan.PlannedOrder> orders) {
    Grid grid = Grid.of("Release now", "order", "product", "quantity", "due", "on time");
    orders.stream()
        .filter(DayPlan.PlannedOrder::release)
        .forEach(
            own ->
                grid.add(
                    own.order(),
                    own.product(),
                    own.quantity(),
                    time(own.due()),
                    chance(own.onTime())));
    return grid;
  }

  Grid dispatch(DayPlan.DispatchList list) {
    Grid grid =
        Grid.of(
            list.machine(),
            "order",
            "product",
            "quantity",
            "step",
            "state",
            "start",
            "end",
            "due",
            "machine",
            "note");
    list.jobs()
        .forEach(
            job ->
                grid.add(
                    job.order(),
                    job.product(),
                    job.quantity(),
                    job.step(),
                    job.state(),
                    time(job.start()),
                    time(job.end()),
                    time(job.due()),
                    list.count() > 1 && job.unit() > 0 ? "#" + job.unit() : null,
                    job.atRisk() ? "at risk" : null));
    return grid.withoutEmptyColumnsAfter(8);
  }

  /** A row per work centre, and a column per week. */
  Grid loadByWeek(List<DayPlan.Load> loads, int mostWeeks) {
    List<ShopTime> weeks =
        loads.stream().map(DayPlan.Load::week).distinct().limit(mostWeeks).toList();
    Grid grid =
        Grid.of(
            "Load against capacity, by week",
            Stream.concat(Stream.of("machine"), weeks.stream().map(Formats::text))
                .toArray(String[]::new));
    loads.stream()
        .collect(groupingBy(DayPlan.Load::machine, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (machine, own) ->
                grid.add(
                    Stream.concat(
                            Stream.of(machine),
                            own.stream().limit(weeks.size()).map(week -> share(week.load())))
                        .toArray()));
    return grid;
  }

  Grid load(List<DayPlan.Load> loads) {
    Grid grid =
        Grid.of(
            "Load",
            "machine",
            "week",
            "capacity",
            "open orders",
            "new orders",
            "left waiting",
            "load");
    loads.forEach(
        own ->
            grid.add(
                own.machine(),
                own.week(),
                rounded(own.capacity()),
                rounded(own.openOrders()),
                rounded(own.newOrders()),
                rounded(own.waiting()),
                share(own.load())));
    return grid;
  }

  Grid moved(String name, List<Difference.Moved> orders) {
    Grid grid =
        Grid.of(
            name,
            "order",
            "product",
            "due",
            "finish before",
            "finish after",
            "on average",
            "on time",
            "note");
    orders.forEach(
        own ->
            grid.add(
                own.order(),
                own.product(),
                time(own.due()),
                time(own.finishBefore()),
                time(own.finishAfter()),
                length(Math.abs(own.laterBy().mean()))
                    + (own.laterBy().mean() < 0 ? " earlier" : " later"),
                chance(own.onTimeBefore()) + " to " + chance(own.onTimeAfter()),
                own.putAtRisk() ? "at risk" : null));
    return grid.withoutEmptyColumnsAfter(7);
  }

  static Grid unusable(List<OpenOrders.Unusable> rows) {
    Grid grid = Grid.of("Not planned", "order", "product", "row", "why");
    rows.forEach(own -> grid.add(own.order(), own.product(), own.row(), own.cause()));
    return grid;
  }

  /** In working days from one day on. */
  String length(double time) {
    Double day = basis.day();
    return day != null && time >= day
        ? Formats.fixed(time / day, 1) + " days"
        : Formats.fixed(time, time < 1 ? 2 : 1) + " " + basis.timeUnit() + "s";
  }

  /** To the minute, or to two decimals. */
  static @Nullable ShopTime time(@Nullable ShopTime time) {
    return time == null ? null : time.rounded();
  }

  /**
   * It is rounded down, so that no order at risk shows 90%, and none that was ever late shows 100%.
   */
  static String chance(@Nullable Double chance) {
    return chance == null ? "-" : (int) (100 * chance + 1e-9) + "%";
  }

  /** A mean number of orders, in words. */
  static String orderCount(double mean) {
    double shown = mean < 10 ? Math.rint(10 * mean) / 10 : Math.rint(mean);
    if (shown == 0) return mean == 0 ? "no order" : "hardly any order";
    return (shown == mean ? "" : "about ")
        + (shown == Math.rint(shown)
            ? Formats.counted((long) shown, "order")
            : Formats.plain(shown) + " orders");
  }

  static String changeInLateOrders(Interval more) {
    double size = Math.abs(more.mean());
    if (size < 0.05 || size <= requireNonNullElse(more.halfWidth(), 0.0))
      return "The number of late orders does not clearly change.";
    return "The number of late orders "
        + (more.mean() > 0 ? "rises" : "falls")
        + " by "
        + Formats.brief(Math.rint(10 * size) / 10)
        + ".";
  }

  private static String share(@Nullable Double share) {
    return share == null ? "-" : Math.round(100 * share) + "%";
  }

  private static String whereabouts(DayPlan.PlannedOrder own) {
    return switch (own.status()) {
      case INSIDE -> own.step() == null ? "after its last step" : "at step " + own.step();
      case FINISHED -> "finished";
      case HELD -> "held";
      case WAITING -> own.release() ? "release now" : "not released";
    };
  }

  private String cause(DayPlan.PlannedOrder own) {
    List<String> causes = new ArrayList<>();
    if (own.overdue()) causes.add("overdue");
    if (!own.heldBy().isEmpty()) causes.add(own.heldBy());
    if (own.cause() != null && rounded(own.waitAtCause()) > 0)
      causes.add("waits " + length(own.waitAtCause()) + " at " + own.cause());
    if (own.heldBy().isEmpty() && own.waitForRelease() > own.waitAtCause())
      causes.add("goes in after " + length(own.waitForRelease()));
    return causes.isEmpty() ? "too little time for its work" : String.join("; ", causes);
  }

  private static double rounded(double number) {
    return Math.rint(100 * number) / 100;
  }
}
