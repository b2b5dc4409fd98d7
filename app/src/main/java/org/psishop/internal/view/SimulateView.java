package org.psishop.internal.view;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.psishop.internal.output.Cells;
import org.psishop.internal.output.Grid;
import org.psishop.internal.output.Json;
import org.psishop.internal.result.Change;
import org.psishop.internal.result.Figures;
import org.psishop.internal.result.Setup;
import org.psishop.internal.result.SimulateResult;
import org.psishop.internal.study.Bench;
import org.psishop.internal.study.Timelines;
import org.psishop.policy.Policy;

/** A simulation or a what-if. */
public final class SimulateView {
  private SimulateView() {}

  public static View summary(SimulateResult result, String policyName) {
    View view =
        new View()
            .heading(result.setup().scenario() + " under " + policyName)
            .table(Pieces.products(result.figures(), result.setup()))
            .table(Pieces.machines(result.figures()));
    view.decision("Cost: " + Pieces.costInFull(result.figures().cost(), result.setup()))
        .decision(Pieces.measuredOn(result.figures().cost(), result.setup()));
    return view.table(cases(result)).warnings(result.warnings());
  }

  /** What a planner's edit does to the tuned settings. */
  public static String againstTuned(SimulateResult.Case edited, Setup setup) {
    Change difference = requireNonNull(edited.difference());
    double cost = edited.figures().cost().mean();
    return "Against the tuned settings: "
        + (difference.amount().mean() > 0 ? "+" : "")
        + difference.text(cost)
        + " per "
        + setup.timeUnit()
        + ", with "
        + Cells.percent(edited.figures().onTime())
        + " of orders on time.";
  }

  public static Report report(
      SimulateResult result, String policyName, Bench bench, List<String> arguments) {
    Figures figures = result.figures();
    Policy baseline = bench.scenario().baseline().withDispatch(figures.policy().dispatch());
    boolean isToday = baseline.equals(figures.policy());
    boolean hasToday = bench.scenario().today() != null;
    View view =
        new View()
            .decision(
                "Under "
                    + policyName
                    + " the shop costs "
                    + Pieces.costInFull(figures.cost(), result.setup())
                    + ".")
            .warnings(result.warnings());
    if (!isToday) {
      double[][] costs = bench.costs(List.of(baseline, figures.policy()));
      view.text(
          "The saving against "
              + (hasToday ? "today's settings" : "releasing on arrival")
              + " is "
              + Change.saving(costs[0], costs[1]).text(figures.cost().mean())
              + ".");
    }
    view.text(Pieces.measuredOn(figures.cost(), result.setup())).table(cases(result));
    view.heading("Settings")
        .table(Pieces.settings(figures, isToday ? null : bench.figures(baseline), hasToday));
    Pieces.withCharts(Pieces.withShopSettings(view, figures.values()), figures, result.setup());
    return Report.of(
        "Simulation of " + result.setup().scenario(),
        view,
        Json.document(result, Map.of("timeline", Timelines.of(bench, figures.policy()))),
        arguments,
        result.setup().seed());
  }

  private static Grid cases(SimulateResult result) {
    Grid grid =
        Grid.of("On the same order books", "case", "cost", "on time", "difference", "against");
    for (SimulateResult.Case own : result.cases()) {
      grid.add(
          own.name(),
          Pieces.cost(own.figures().cost()),
          Cells.percent(own.figures().onTime()),
          own.difference() == null ? null : own.difference().text(result.figures().cost().mean()),
          own.against());
    }
    return grid;
  }
}
