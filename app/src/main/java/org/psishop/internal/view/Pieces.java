package org.psishop.internal.view;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.psishop.internal.output.Cells;
import org.psishop.internal.output.Grid;
import org.psishop.internal.result.Figures;
import org.psishop.internal.result.PolicyValues;
import org.psishop.internal.result.Setup;
import org.psishop.policy.DispatchRule;

/** Tables and phrases that several views share. */
final class Pieces {
  private Pieces() {}

  static String cost(Figures.Cost cost) {
    return Cells.interval(cost.mean(), cost.halfWidth(), Cells.decimalsFor(cost.mean()));
  }

  static String costInFull(Figures.Cost cost, Setup setup) {
    int decimals = Cells.decimalsFor(cost.mean());
    return cost(cost)
        + " per "
        + setup.timeUnit()
        + " (holding "
        + Cells.fixed(cost.holding(), decimals)
        + ", backlog "
        + Cells.fixed(cost.backlog(), decimals)
        + ")";
  }

  static String window(double horizon, double warmup, String unit) {
    return Cells.span(horizon, unit)
        + (warmup > 0 ? ", of which " + Cells.span(warmup, unit) + " are warm-up" : "");
  }

  static String measuredOn(Figures.Cost cost, Setup setup) {
    String window = window(setup.horizon(), setup.warmup(), setup.timeUnit());
    return cost.replications() == 1
        ? "From one replication of " + window + "."
        : "Intervals are 95%, from "
            + Cells.count(cost.replications())
            + " fresh replications of "
            + window
            + ".";
  }

  /** A policy's settings with their on-time shares, and beside them those that it would replace. */
  static Grid settings(Figures figures, @Nullable Figures before, boolean beforeIsToday) {
    Grid grid =
        Grid.of(
            "",
            "product",
            "wip_cap",
            "release_lead",
            "release_offset",
            "dispatch_offset",
            "on time",
            "today: cap",
            "today: lead",
            (beforeIsToday ? "today" : "on arrival") + ": on time");
    for (int p = 0; p < figures.products().size(); p++) {
      PolicyValues.OfProduct own = figures.values().parameters().get(p);
      PolicyValues.OfProduct old =
          before == null || !beforeIsToday ? null : before.values().parameters().get(p);
      grid.add(
          own.product(),
          orElse(own.wipCap(), "none"),
          orElse(own.releaseLead(), "any"),
          own.releaseOffset(),
          own.dispatchOffset(),
          Cells.percent(figures.products().get(p).onTime()),
          old == null ? null : orElse(old.wipCap(), "none"),
          old == null ? null : orElse(old.releaseLead(), "any"),
          before == null ? null : Cells.percent(before.products().get(p).onTime()));
    }
    return grid.withoutEmptyColumnsAfter(3);
  }

  /** The settings that belong to no product. */
  static View withShopSettings(View view, PolicyValues values) {
    Grid limits = Grid.of("", "machine", "workload_limit");
    values
        .workloadLimits()
        .forEach(limit -> limits.add(limit.machine(), orElse(limit.workloadLimit(), "none")));
    view.table(limits);
    if (values.shopCap() != null)
      view.text("At most " + values.shopCap() + " orders may be inside the shop at once.");
    return values.dispatch().equals(DispatchRule.edd().name())
        ? view
        : view.text("Machines take parts by the rule " + values.dispatch() + ".");
  }

  static Grid products(Figures figures, Setup setup) {
    Grid grid =
        Grid.of(
            "By product: times in " + setup.timeUnit() + "s, costs per " + setup.timeUnit(),
            "product",
            "on time",
            "tardiness",
            "flow time",
            "inside",
            "left open",
            "holding",
            "backlog");
    int decimals = Cells.decimalsFor(figures.cost().mean());
    for (Figures.OfProduct own : figures.products()) {
      grid.add(
          own.product(),
          Cells.percent(own.onTime()),
          Cells.fixed(requireNonNullElse(own.tardiness(), Double.NaN), 2),
          Cells.fixed(requireNonNullElse(own.flowTime(), Double.NaN), 2),
          Cells.fixed(own.inside(), 2),
          Cells.fixed(own.open(), 2),
          Cells.fixed(own.holding(), decimals),
          Cells.fixed(own.backlog(), decimals));
    }
    return grid;
  }

  static Grid machines(Figures figures) {
    Grid grid = Grid.of("", "machine", "utilization", "available", "queue");
    figures
        .machines()
        .forEach(
            own ->
                grid.add(
                    own.machine(),
                    Cells.percent(own.utilization()),
                    Cells.percent(own.availability()),
                    Cells.fixed(own.queue(), 2)));
    return grid;
  }

  /** The charts that any simulated policy has. */
  static View withCharts(View view, Figures figures, Setup setup) {
    return view.heading("Cost")
        .chart("costByKind", "Holding and backlog cost")
        .chart("costByProduct", "Cost by product")
        .heading("Service")
        .chart("onTime", "Orders that leave on their due date")
        .table(products(figures, setup))
        .heading("The shop floor")
        .chart("machines", "Machine load")
        .chart("overTime", "Orders inside the shop, and orders past their due date")
        .chart("gantt", "One replication, machine by machine");
  }

  private static Object orElse(@Nullable Object value, String word) {
    return value == null ? word : value;
  }
}
