package org.psishop.app.internal.view;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.psishop.planning.internal.release.ReleaseList;
import org.psishop.scenarios.internal.Overview;
import org.psishop.scenarios.internal.lists.Imported;
import org.psishop.tables.internal.output.Grid;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Names;
import org.psishop.text.internal.Warning;
import org.psishop.text.internal.Wording;
import org.psishop.tuning.internal.result.PolicyValues;
import org.psishop.tuning.internal.result.Ranking;
import org.psishop.tuning.internal.result.Setup;

/** Builds the views of a scenario overview, a release list and a ranking of policies. */
public final class PlanningViews {
  private PlanningViews() {}

  public static View of(Overview overview) {
    Setup setup = overview.setup();
    String unit = setup.timeUnit();
    Grid products =
        Grid.of("", "product", "orders per " + unit, "due in", "holding", "backlog", "route");
    overview
        .products()
        .forEach(
            own ->
                products.add(
                    own.product(),
                    Formats.brief(own.demand()),
                    Formats.brief(own.dueMin()) + " to " + Formats.brief(own.dueMax()),
                    Formats.brief(own.holdingCost()),
                    Formats.brief(own.backlogCost()),
                    own.ownRoutes() == 0
                        ? own.route()
                        : (own.route()
                                + " ("
                                + "own routes for "
                                + Formats.counted(own.ownRoutes(), "order")
                                + ")")
                            .strip()));
    Grid machines =
        Grid.of("", "machine", "count", "available", "load", "of it changeovers", "batch", "crew");
    Grid people = Grid.of("", "person", "machines", "load");
    overview
        .people()
        .forEach(
            own ->
                people.add(
                    own.person(), String.join("; ", own.machines()), Formats.percent(own.load())));
    Grid crews = Grid.of("", "crew", "count", "load");
    overview
        .crews()
        .forEach(own -> crews.add(own.crew(), own.count(), Formats.percent(own.load())));
    overview
        .machines()
        .forEach(
            own ->
                machines.add(
                    own.machine(),
                    own.count(),
                    Formats.percent(own.availability()),
                    Formats.percent(own.load()),
                    own.changeoverLoad() == 0 ? null : Formats.percent(own.changeoverLoad()),
                    own.batch(),
                    own.crew()));
    return new View()
        .decision(
            setup.scenario()
                + ": "
                + Formats.counted(overview.products().size(), "product")
                + ", "
                + Formats.counted(overview.machines().size(), "work centre"))
        .text("Demand: " + overview.demand() + ".")
        .text(
            "Each simulated run covers "
                + Phrases.window(setup)
                + ", timed in steps of "
                + (setup.tick() == 1 ? "1" : "1/" + Math.round(1 / setup.tick()))
                + " "
                + unit
                + ".")
        .text(
            "Savings are measured against "
                + (overview.hasToday()
                    ? "today's settings."
                    : "releasing on arrival, as the products table has no settings."))
        .text("Machines take parts " + Phrases.rule(overview.dispatch()) + ".")
        .text(Phrases.releaseTimes(setup))
        .table(products)
        .table(machines.withoutEmptyColumnsAfter(4))
        .table(crews)
        .table(people)
        .text(loadAssumptions(overview))
        .warningsOfTheResult(overview.warnings());
  }

  private static List<String> loadAssumptions(Overview overview) {
    List<String> lines = new ArrayList<>();
    if (overview.machines().stream().anyMatch(own -> own.batch() != null))
      lines.add("Loads count each batch as full. Smaller batches keep a machine busier.");
    if (overview.machines().stream().anyMatch(own -> own.changeoverLoad() > 0))
      lines.add("Loads count changeovers as simulated under today's settings and dispatch rule.");
    return lines;
  }

  public static View of(Imported imported, String folder, List<Warning> warnings) {
    View view =
        new View()
            .decision(
                folder
                    + ": "
                    + Formats.counted(imported.openOrders(), "open order")
                    + (imported.notPlanned() == 0
                        ? ""
                        : " (" + imported.notPlanned() + " cannot be planned)")
                    + ", "
                    + Formats.count(imported.finishedOrders())
                    + " finished, "
                    + Formats.counted(imported.products(), "product")
                    + " and "
                    + Formats.counted(imported.workCentres(), "work centre")
                    + (imported.system().isEmpty() ? "." : ", from " + imported.system() + "."));
    if (imported.keptEdits() > 0)
      view.text("Kept " + Formats.counted(imported.keptEdits(), "edit") + " of yours.");
    return view.warningsOfTheResult(warnings)
        .text("Next: psishop plan " + Wording.forAShell(folder) + " --now now");
  }

  public static View of(ReleaseList list) {
    Grid released = Grid.of("Release now", "order", "product", "quantity", "due", "note");
    Grid waiting = Grid.of("Waiting", "order", "product", "quantity", "due", "why", "note");
    for (ReleaseList.Decision own : list.orders()) {
      String note = own.overdue() ? "overdue" : null;
      if (own.release()) released.add(own.order(), own.product(), own.quantity(), own.due(), note);
      else
        waiting.add(
            own.order(),
            own.product(),
            own.quantity(),
            own.due(),
            own.explanation() + (own.until() == null ? "" : ", until " + Formats.text(own.until())),
            note);
    }
    Grid unusable =
        Grid.of("Not planned, and not counted as inside", "order", "product", "row", "why");
    list.unusable()
        .forEach(own -> unusable.add(own.order(), own.product(), own.row(), own.cause()));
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
                + " already inside"
                + (list.unusable().isEmpty()
                    ? "."
                    : ", " + list.unusable().size() + " not planned."))
        .text(whenNext(list))
        .table(released.withoutEmptyColumnsAfter(4))
        .table(waiting.withoutEmptyColumnsAfter(5))
        .table(unusable)
        .warningsOfTheResult(list.warnings());
  }

  private static String whenNext(ReleaseList list) {
    if (list.nextRelease() != null)
      return "The next release time is " + Formats.text(list.nextRelease()) + ".";
    return requireNonNullElse(
        list.betweenLists(),
        "Orders may go in at any moment, so release each as soon as it is no longer held back.");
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
            "targets",
            "backlog keeps growing",
            "asks of the floor");
    for (Ranking.Entry entry : ranking.ranking()) {
      PolicyValues values = entry.figures().values();
      grid.add(
          grid.rows().size() + 1,
          entry.policy(),
          values.control().dispatches() ? "its own" : values.dispatch(),
          entry.expected().cost().text(Formats.decimalsFor(entry.figures().cost().mean())),
          entry.aboveBest().share().percent(1),
          entry.saving().share().percent(1),
          Phrases.share(entry.expected().onTime()),
          entry.verdict() == null ? null : entry.verdict().label(),
          entry.growing().isEmpty() ? null : Names.list(entry.growing()),
          entry.asksOfFloor().text());
    }
    return new View()
        .heading(
            ranking.setup().scenario()
                + ": policies, each tuned with the same effort"
                + (ranking.interrupted() ? " (interrupted: those done so far)" : ""))
        .table(grid.withoutEmptyColumnsAfter(3))
        .text(
            "Costs are per "
                + Phrases.unit(ranking.setup())
                + ". Savings are against today's settings, or else releasing on arrival, under"
                + " today's dispatch rule."
                + (ranking.setup().history() == null
                    ? ""
                    : " How far each lies above the best is measured on the history alone."))
        .text(
            "The order was picked on other runs than these figures come from, so close ones may"
                + " seem out of order.")
        .text(Phrases.releaseTimes(ranking.setup()))
        .text(Phrases.forecastFrom(ranking.best().cost(), ranking.setup()))
        .warningsOfTheResult(ranking.warnings());
  }
}
