package org.psishop.app.internal.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psishop.tables.internal.output.Grid;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Json;
import org.psishop.tuning.internal.WhatIf;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.evaluation.Timelines;
import org.psishop.tuning.internal.result.CostDifference;
import org.psishop.tuning.internal.result.Figures;
import org.psishop.tuning.internal.result.Setup;
import org.psishop.tuning.internal.result.SimulateResult;

/** Builds the views of a simulation or a what-if. */
public final class SimulateView {
  private SimulateView() {}

  public static View summary(SimulateResult result, String policyName) {
    View view =
        new View()
            .heading(result.setup().scenario() + " under " + policyName)
            .table(ViewFragments.products(result.figures(), result.setup()))
            .table(ViewFragments.machines(result.figures()))
            .table(ViewFragments.crews(result.figures()))
            .table(ViewFragments.timeUse(result.figures(), result.setup()));
    view.decision("Cost: " + ViewFragments.costInFull(result.figures().cost(), result.setup()))
        .decision("On time: " + Formats.percent(result.figures().onTime()) + " of orders.");
    return view.text(supportingLines(result))
        .table(cases(result))
        .warningsOfTheResult(result.warnings());
  }

  /** What a planner's edit does to the tuned settings. */
  public static String againstTuned(SimulateResult.Case edited, Setup setup) {
    CostDifference difference = requireNonNull(edited.difference());
    double cost = edited.figures().cost().mean();
    return "Against the tuned settings: "
        + (difference.amount().mean() > 0 ? "+" : "")
        + difference.text(cost)
        + " per "
        + Phrases.unit(setup)
        + ", with "
        + Formats.percent(edited.figures().onTime())
        + " of orders on time.";
  }

  public static Report report(
      SimulateResult result, String policyName, Evaluator evaluator, List<String> arguments) {
    Figures figures = result.figures();
    boolean isToday = evaluator.scenario().baseline().equals(figures.policy());
    boolean hasToday = evaluator.scenario().today() != null;
    View view =
        new View()
            .decision(
                "Under "
                    + policyName
                    + " the shop costs "
                    + ViewFragments.costInFull(figures.cost(), result.setup())
                    + ", with "
                    + Formats.percent(figures.onTime())
                    + " of orders on time.")
            .warnings(result.warnings());
    WhatIf.AgainstBaseline against =
        isToday ? null : WhatIf.againstBaseline(evaluator, figures.policy());
    Figures before = against == null ? null : against.baseline();
    if (against != null) {
      CostDifference saving = against.saving();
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
    view.text(supportingLines(result)).table(cases(result));
    view.heading("Settings")
        .text(SettingsText.legend(figures.values(), result.setup()))
        .table(
            ViewFragments.settings(
                result.setup(),
                figures.values(),
                onTime(figures),
                before != null && hasToday ? before.values() : null,
                before == null ? null : onTime(before)));
    ViewFragments.withCharts(
        ViewFragments.withShopSettings(view, figures.values()), figures, result.setup());
    return Report.of(
        "Simulation of " + result.setup().scenario(),
        view,
        Json.document(result, Map.of("timeline", Timelines.of(evaluator, figures.policy()))),
        arguments,
        result.setup().seed());
  }

  private static List<String> supportingLines(SimulateResult result) {
    List<String> lines = new ArrayList<>(Phrases.leadTime(result.figures(), result.setup()));
    lines.add("Machines take parts " + Phrases.rule(result.figures().values()) + ".");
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
          ViewFragments.cost(own.figures().cost()),
          Formats.percent(own.figures().onTime()),
          own.difference() == null ? null : own.difference().text(result.figures().cost().mean()),
          own.against());
    }
    return grid;
  }
}
