package org.psishop.internal.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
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
        .decision("On time: " + Cells.percent(result.figures().onTime()) + " of orders.");
    return view.text(grounds(result)).table(cases(result)).warningsOfTheResult(result.warnings());
  }

  /** What a planner's edit does to the tuned settings. */
  public static String againstTuned(SimulateResult.Case edited, Setup setup) {
    Change difference = requireNonNull(edited.difference());
    double cost = edited.figures().cost().mean();
    return "Against the tuned settings: "
        + (difference.amount().mean() > 0 ? "+" : "")
        + difference.text(cost)
        + " per "
        + Phrases.unit(setup)
        + ", with "
        + Cells.percent(edited.figures().onTime())
        + " of orders on time.";
  }

  public static Report report(
      SimulateResult result, String policyName, Bench bench, List<String> arguments) {
    Figures figures = result.figures();
    Policy baseline = bench.scenario().baseline();
    boolean isToday = baseline.equals(figures.policy());
    boolean hasToday = bench.scenario().today() != null;
    View view =
        new View()
            .decision(
                "Under "
                    + policyName
                    + " the shop costs "
                    + Pieces.costInFull(figures.cost(), result.setup())
                    + ", with "
                    + Cells.percent(figures.onTime())
                    + " of orders on time.")
            .warnings(result.warnings());
    Figures before = isToday ? null : bench.figures(baseline);
    if (!isToday) {
      double[][] costs = bench.costs(List.of(baseline, figures.policy()));
      Change saving = Change.saving(costs[0], costs[1]);
      boolean isLoss = saving.amount().mean() < 0;
      view.text(
          (isLoss ? "The loss" : "The saving")
              + " against "
              + (hasToday ? "today's settings" : "releasing on arrival")
              + " is "
              + Phrases.amount(
                  isLoss ? saving.negated() : saving, figures.cost().mean(), result.setup())
              + ".");
    }
    view.text(grounds(result)).table(cases(result));
    view.heading("Settings")
        .table(
            Pieces.settings(
                result.setup(),
                figures.values(),
                onTime(figures),
                before != null && hasToday ? before.values() : null,
                before == null ? null : onTime(before)));
    Pieces.withCharts(Pieces.withShopSettings(view, figures.values()), figures, result.setup());
    return Report.of(
        "Simulation of " + result.setup().scenario(),
        view,
        Json.document(result, Map.of("timeline", Timelines.of(bench, figures.policy()))),
        arguments,
        result.setup().seed());
  }

  private static List<String> grounds(SimulateResult result) {
    List<String> lines = new ArrayList<>(Phrases.leadTime(result.figures(), result.setup()));
    lines.add("Machines take parts " + Phrases.rule(result.figures().values().dispatch()) + ".");
    lines.addAll(Phrases.releaseTimes(result.setup()));
    lines.add(Phrases.measuredOn(result.figures().cost(), result.setup()));
    return lines;
  }

  private static List<@Nullable Double> onTime(Figures figures) {
    return figures.products().stream().map(Figures.OfProduct::onTime).toList();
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
