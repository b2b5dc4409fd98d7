package org.psishop.research.internal;

import java.util.ArrayList;
import java.util.List;
import org.psishop.tables.internal.output.Grid;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Json;
import org.psishop.tuning.internal.result.Interval;

/** Lays a comparison out as tables: one to read, and tidy ones for R or pandas. */
public final class ComparisonTables {
  public static final List<String> FILES =
      List.of("runs.csv", "curves.csv", "differences.csv", "found.csv");

  private ComparisonTables() {}

  public static StudyOutput publish(Experiment experiment, List<List<RunResult>> results) {
    Comparison comparison = Comparison.of(experiment, results);
    String first = comparison.scenarios().get(0).methods().get(0).method();
    Grid table =
        Grid.of(
            "Expected cost after "
                + Formats.count(experiment.budget())
                + " replications, over "
                + experiment.runs()
                + " runs",
            "scenario",
            "method",
            "cost",
            "gap to best known",
            "above " + first,
            "verdict");
    List<String> better = new ArrayList<>();
    for (Comparison.OfScenario scenario : comparison.scenarios()) {
      for (int m = 0; m < scenario.methods().size(); m++) {
        Comparison.OfMethod method = scenario.methods().get(m);
        Interval above = m == 0 ? null : scenario.differences().get(m - 1).difference().share();
        String verdict = above == null ? null : verdict(above);
        table.add(
            scenario.scenario(),
            method.method(),
            method.cost().text(Formats.decimalsFor(method.cost().mean())),
            scenario.reference().equals(first) ? null : method.gap().percent(2),
            above == null ? null : above.percent(2),
            verdict);
        if ("better".equals(verdict)) better.add(method.method() + " on " + scenario.scenario());
      }
    }
    String outcome =
        better.isEmpty()
            ? "No method is significantly better than " + first + " on any scenario."
            : "Significantly better than " + first + ": " + String.join(", ", better) + ".";
    String intervals =
        "Intervals are 95%, over runs, and not adjusted for the number of comparisons. Differences"
            + " are paired by run.";
    List<String> statements =
        experiment.runs() == 1
            ? List.of("One run gives no intervals, and so no verdict.")
            : experiment.methods().size() == 1 ? List.of(intervals) : List.of(outcome, intervals);
    return new StudyOutput(
        "Methods compared",
        List.of(table.withoutEmptyColumnsAfter(3)),
        statements,
        Json.document(comparison),
        tidy(comparison, results));
  }

  static List<Grid> tidy(Comparison comparison, List<List<RunResult>> results) {
    Grid runs =
        Grid.of(
            "runs",
            "scenario",
            "method",
            "run",
            "replications_used",
            "cost",
            "best_known_cost",
            "book_cost");
    Grid curves = Grid.of("curves", "scenario", "method", "run", "replications", "cost");
    Grid found = Grid.of("found", "scenario", "method", "run", "setting", "owner", "value");
    for (RunResult run : results.stream().flatMap(List::stream).toList()) {
      String scenario = run.setup().scenario();
      int number = run.task().run() + 1;
      for (RunResult.OfMethod method : run.methods()) {
        runs.add(
            scenario,
            method.method(),
            number,
            method.used(),
            method.cost(),
            run.bestKnown(),
            method.bookCost());
        method
            .curve()
            .forEach(
                point ->
                    curves.add(
                        scenario, method.method(), number, point.replications(), point.cost()));
        method
            .found()
            .entries()
            .forEach(
                entry ->
                    found.add(
                        scenario,
                        method.method(),
                        number,
                        entry.setting(),
                        entry.owner(),
                        entry.value()));
      }
    }
    Grid differences =
        Grid.of("differences", "scenario", "method", "against", "mean", "half_width");
    for (Comparison.OfScenario scenario : comparison.scenarios()) {
      scenario
          .differences()
          .forEach(
              pair ->
                  differences.add(
                      scenario.scenario(),
                      pair.method(),
                      pair.against(),
                      pair.difference().amount().mean(),
                      pair.difference().amount().halfWidth()));
    }
    return List.of(runs, curves, differences, found);
  }

  private static String verdict(Interval above) {
    if (above.halfWidth() == null) return "-";
    return above.low() > 0 ? "worse" : above.high() < 0 ? "better" : "no clear difference";
  }
}
