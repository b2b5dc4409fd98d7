package org.psishop.internal.view;

import org.psishop.internal.output.Cells;
import org.psishop.internal.output.Grid;
import org.psishop.internal.planning.Overview;
import org.psishop.internal.planning.ReleaseList;
import org.psishop.internal.result.Ranking;
import org.psishop.internal.table.Names;

/** A scenario as it was understood, a release list, and a ranking of policies. */
public final class PlanningViews {
  private PlanningViews() {}

  public static View of(Overview overview) {
    String unit = overview.timeUnit();
    Grid products =
        Grid.of("", "product", "orders per " + unit, "due in", "holding", "backlog", "route");
    overview
        .products()
        .forEach(
            own ->
                products.add(
                    own.product(),
                    Cells.brief(own.demand()),
                    Cells.brief(own.dueMin()) + " to " + Cells.brief(own.dueMax()),
                    Cells.brief(own.holdingCost()),
                    Cells.brief(own.backlogCost()),
                    own.route()));
    Grid machines = Grid.of("", "machine", "count", "available", "load");
    overview
        .machines()
        .forEach(
            own ->
                machines.add(
                    own.machine(),
                    own.count(),
                    Cells.percent(own.availability()),
                    Cells.percent(own.load())));
    return new View()
        .decision(
            overview.scenario()
                + ": "
                + overview.products().size()
                + " products, "
                + overview.machines().size()
                + " work centres")
        .text("Demand: " + overview.demand() + ".")
        .text(
            "A replication covers "
                + Pieces.window(overview.horizon(), overview.warmup(), unit)
                + ", in ticks of "
                + (overview.tick() == 1 ? "1" : "1/" + Math.round(1 / overview.tick()))
                + " "
                + unit
                + ".")
        .text(
            "Savings are measured against "
                + (overview.hasToday()
                    ? "today's settings."
                    : "releasing on arrival, as the products table has no settings."))
        .table(products)
        .table(machines)
        .warnings(overview.warnings());
  }

  public static View of(ReleaseList list) {
    Grid released = Grid.of("Release now", "order", "product", "quantity", "due");
    Grid waiting = Grid.of("Waiting", "order", "product", "quantity", "due", "why");
    for (ReleaseList.Decision own : list.orders()) {
      if (own.release()) released.add(own.order(), own.product(), own.quantity(), own.due());
      else
        waiting.add(
            own.order(),
            own.product(),
            own.quantity(),
            own.due(),
            own.explanation() + (own.until() == null ? "" : ", until " + Cells.text(own.until())));
    }
    return new View()
        .decision(
            "At "
                + list.now()
                + ": "
                + released.rows().size()
                + " to release, "
                + waiting.rows().size()
                + " waiting, "
                + list.inside()
                + " already inside.")
        .table(released)
        .table(waiting);
  }

  public static View of(Ranking ranking) {
    Grid grid =
        Grid.of(
            "",
            "rank",
            "policy",
            "dispatch",
            "cost",
            "above the best",
            "saving",
            "on time",
            "backlog keeps growing");
    for (Ranking.Entry entry : ranking.ranking()) {
      grid.add(
          grid.rows().size() + 1,
          entry.policy(),
          entry.figures().values().dispatch(),
          Pieces.cost(entry.figures().cost()),
          entry.aboveBest().share().percent(1),
          entry.saving().share().percent(1),
          Cells.percent(entry.figures().onTime()),
          entry.growing().isEmpty() ? null : Names.list(entry.growing()));
    }
    return new View()
        .heading(
            ranking.setup().scenario()
                + ": each policy tuned in "
                + Cells.count(ranking.budget())
                + " replications"
                + (ranking.interrupted() ? " (interrupted: those done so far)" : ""))
        .table(grid.withoutEmptyColumnsAfter(3))
        .text(
            "Costs are per "
                + ranking.setup().timeUnit()
                + ". Savings are against today's settings, or else releasing on arrival.")
        .text(Pieces.measuredOn(ranking.best().cost(), ranking.setup()))
        .warnings(ranking.warnings());
  }
}
