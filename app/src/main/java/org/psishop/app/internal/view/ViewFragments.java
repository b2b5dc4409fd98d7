package org.psishop.app.internal.view;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.psishop.simulation.TimeUse;
import org.psishop.tables.internal.output.Grid;
import org.psishop.text.internal.Formats;
import org.psishop.tuning.internal.result.Figures;
import org.psishop.tuning.internal.result.PolicyValues;
import org.psishop.tuning.internal.result.Setup;

/** Builds the tables and phrases that several views share. */
final class ViewFragments {
  private ViewFragments() {}

  static String cost(Figures.Cost cost) {
    return Formats.interval(cost.mean(), cost.halfWidth(), Formats.decimalsFor(cost.mean()));
  }

  static String costInFull(Figures.Cost cost, Setup setup) {
    int decimals = Formats.decimalsFor(cost.mean());
    return cost(cost)
        + " per "
        + Phrases.unit(setup)
        + " (holding "
        + Formats.fixed(cost.holding(), decimals)
        + ", backlog "
        + Formats.fixed(cost.backlog(), decimals)
        + ")";
  }

  /** A policy's settings with their on-time shares, and beside them those that it would replace. */
  static Grid settings(
      Setup setup,
      PolicyValues values,
      List<@Nullable Double> onTime,
      @Nullable PolicyValues today,
      @Nullable List<@Nullable Double> onTimeBefore) {
    Grid grid =
        Grid.of(
            setup.workingTime() == null ? "" : "Times are in " + Phrases.unit(setup) + "s",
            "product",
            "wip_cap",
            "release_lead",
            "in days",
            "release_offset",
            "dispatch_offset",
            "on time",
            "today: cap",
            "today: lead",
            (today == null ? "on arrival" : "today") + ": on time");
    boolean hasCaps = values.parameters().stream().anyMatch(own -> own.wipCap() != null);
    boolean hasLeads = values.parameters().stream().anyMatch(own -> own.releaseLead() != null);
    for (int p = 0; p < values.parameters().size(); p++) {
      PolicyValues.OfProduct own = values.parameters().get(p);
      PolicyValues.OfProduct old = today == null ? null : today.parameters().get(p);
      grid.add(
          own.product(),
          hasCaps ? orElse(own.wipCap(), "none") : null,
          hasLeads ? orElse(own.releaseLead(), "any") : null,
          Phrases.days(own.releaseLead(), setup),
          own.releaseOffset(),
          own.dispatchOffset(),
          Formats.percent(onTime.get(p)),
          old == null ? null : orElse(old.wipCap(), "none"),
          old == null ? null : orElse(old.releaseLead(), "any"),
          onTimeBefore == null ? null : Formats.percent(onTimeBefore.get(p)));
    }
    return grid.withoutEmptyColumnsAfter(1);
  }

  /** The settings that belong to no product. */
  static View withShopSettings(View view, PolicyValues values) {
    Grid limits = Grid.of("", "machine", "workload_limit");
    values
        .workloadLimits()
        .forEach(limit -> limits.add(limit.machine(), orElse(limit.workloadLimit(), "none")));
    view.table(limits).table(SettingsText.named(values));
    if (values.shopCap() != null)
      view.text("At most " + values.shopCap() + " orders may be inside the shop at once.");
    return view;
  }

  static Grid products(Figures figures, Setup setup) {
    Grid grid =
        Grid.of(
            "By product: times in " + Phrases.unit(setup) + "s, costs per " + setup.timeUnit(),
            "product",
            "on time",
            "tardiness",
            "flow time",
            "lead time",
            "inside",
            "left open",
            "holding",
            "backlog");
    int decimals = Formats.decimalsFor(figures.cost().mean());
    for (Figures.OfProduct own : figures.products()) {
      grid.add(
          own.product(),
          Formats.percent(own.onTime()),
          Formats.fixed(requireNonNullElse(own.tardiness(), Double.NaN), 2),
          Formats.fixed(requireNonNullElse(own.flowTime(), Double.NaN), 2),
          Formats.fixed(requireNonNullElse(own.leadTime(), Double.NaN), 2),
          Formats.fixed(own.inside(), 2),
          Formats.fixed(own.open(), 2),
          Formats.fixed(own.holding(), decimals),
          Formats.fixed(own.backlog(), decimals));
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
                    Formats.percent(own.utilization()),
                    Formats.percent(own.availability()),
                    Formats.fixed(own.queue(), 2)));
    return grid;
  }

  static Grid crews(Figures figures) {
    Grid grid = Grid.of("", "crew", "utilization");
    figures.crews().forEach(own -> grid.add(own.crew(), Formats.percent(own.utilization())));
    return grid;
  }

  /** It has no rows for a shop with only machines and queues. */
  static Grid timeUse(Figures figures, Setup setup) {
    Grid grid =
        Grid.of(
            "Where an order's flow time goes, in " + Phrases.unit(setup) + "s",
            "use",
            "time",
            "share");
    TimeUse use = figures.timeUse();
    if (use == null) return grid;
    BiConsumer<String, Double> row =
        (name, time) -> {
          if (time > 0)
            grid.add(
                name,
                Formats.fixed(time, Formats.decimalsFor(use.total())),
                Formats.percent(time / use.total()));
        };
    row.accept("run", use.run());
    row.accept("setup", use.setup());
    row.accept("changeover", use.changeover());
    row.accept("waiting for a machine", use.waitingForMachine());
    row.accept("waiting for a crew", use.waitingForCrew());
    row.accept("waiting for a load", use.waitingForLoad());
    row.accept("outside, or in a wait", use.outside());
    return grid;
  }

  /** The charts that any simulated policy has. */
  static View withCharts(View view, Figures figures, Setup setup) {
    view.heading("Cost")
        .chart("costByKind", "Holding and backlog cost")
        .chart("costByProduct", "Cost by product")
        .heading("Service")
        .chart("onTime", "Orders that leave on their due date")
        .table(products(figures, setup))
        .heading("The shop floor");
    if (figures.timeUse() != null)
      view.chart("timeUse", "Where time goes").table(timeUse(figures, setup));
    return view.chart("machines", "Machine load")
        .table(crews(figures))
        .chart("overTime", "Orders inside the shop, and orders past their due date")
        .chart("gantt", "One replication, machine by machine");
  }

  private static Object orElse(@Nullable Object value, String word) {
    return value == null ? word : value;
  }
}
