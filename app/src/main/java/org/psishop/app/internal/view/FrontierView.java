package org.psishop.app.internal.view;

import java.util.ArrayList;
import java.util.List;
import org.psishop.tables.internal.output.Grid;
import org.psishop.text.internal.Formats;
import org.psishop.tuning.internal.result.Frontier;
import org.psishop.tuning.internal.result.TuneResult;

/** Adds a tuning's frontier of cost and on-time share to its views, if it has one. */
final class FrontierView {
  private static final String TITLE = "What a higher on-time share costs";

  private FrontierView() {}

  static View inSummary(View view, TuneResult result) {
    Frontier frontier = result.frontier();
    return frontier == null
        ? view
        : view.table(table(TITLE, frontier, result)).text(notes(frontier, result));
  }

  static View inReport(View view, TuneResult result) {
    Frontier frontier = result.frontier();
    if (frontier == null) return view;
    return view.heading(TITLE)
        .chart("frontier", "Cost against the share of all orders that are on time")
        .table(table("", frontier, result))
        .text(notes(frontier, result));
  }

  private static Grid table(String title, Frontier frontier, TuneResult result) {
    Grid grid =
        Grid.of(
            title,
            "point",
            "on time",
            "cost per " + result.setup().timeUnit(),
            "saving",
            "least on time");
    int decimals = Formats.decimalsFor(frontier.points().get(0).cost().mean());
    for (int i = 0; i < frontier.points().size(); i++) {
      Frontier.Point point = frontier.points().get(i);
      add(grid, String.valueOf(i + 1), point, decimals, point.saving().share().percent(1));
    }
    add(
        grid,
        result.baseline().name().equals("today") ? "today" : "on arrival",
        frontier.baseline(),
        decimals,
        "-");
    return grid;
  }

  private static void add(
      Grid grid, String name, Frontier.Point point, int decimals, String saving) {
    grid.add(
        name,
        point.onTime().percent(1),
        point.cost().text(decimals),
        saving,
        point.worstProduct() + " (" + Formats.percent(point.worstOnTime()) + ")");
  }

  private static List<String> notes(Frontier frontier, TuneResult result) {
    List<String> notes = new ArrayList<>();
    if (frontier.interrupted() || frontier.timedOut())
      notes.add("The search for these points was cut short, so better ones may exist.");
    if (frontier.points().size() == 1)
      notes.add("No settings were found that are on time more often than the cheapest.");
    if (result.setup().history() != null)
      notes.add(
          "These figures take the order history as typical, so the points compare well, but their"
              + " levels are less sure than they look.");
    notes.add(
        "With --out, the settings of point 1 are in " + TuneFiles.FRONTIER.get(0) + ", and so on.");
    return notes;
  }
}
