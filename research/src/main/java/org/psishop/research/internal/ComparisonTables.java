package org.psishop.research.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.tables.internal.output.Grid;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Json;
import org.psishop.text.internal.Names;
import org.psishop.tuning.internal.result.Interval;

/** Lays a comparison out for people: its tables, and what they show. */
public final class ComparisonTables {
  private final Comparison comparison;
  private final String first;

  private ComparisonTables(Comparison comparison, String first) {
    this.comparison = comparison;
    this.first = first;
  }

  /** Each threshold is a share of the start's gap, and gives a solvability profile. */
  public static StudyOutput publish(
      Experiment experiment, List<List<RunResult>> results, List<Double> thresholds) {
    List<ScenarioRuns> scenarios = ScenarioRuns.of(experiment, results);
    Comparison comparison = Comparison.of(experiment, scenarios, thresholds);
    ComparisonTables layout = new ComparisonTables(comparison, experiment.methods().get(0));
    return new StudyOutput(
        "Methods compared",
        Stream.of(
                layout.shops(experiment.budget()),
                layout.problems(),
                layout.solvability(),
                layout.areas())
            .filter(table -> !table.rows().isEmpty())
            .toList(),
        Stream.concat(layout.verdicts().stream(), layout.scale().stream()).toList(),
        Json.document(comparison),
        TidyTables.of(comparison, scenarios),
        comparison.warnings());
  }

  private Grid shops(long budget) {
    Grid table =
        Grid.of(
            "Expected cost after "
                + Formats.count(budget)
                + " replications, over "
                + Formats.counted(comparison.runs(), "run"),
            "scenario",
            "method",
            "cost",
            "above best known",
            "area",
            "above " + first,
            "verdict");
    for (Comparison.OfScenario scenario : ofKind(Comparison.SHOP)) {
      for (int m = 0; m < scenario.methods().size(); m++) {
        Comparison.OfMethod method = scenario.methods().get(m);
        Comparison.Pair pair = m == 0 ? null : scenario.differences().get(m - 1);
        table.add(
            scenario.scenario(),
            method.method(),
            cost(method),
            scenario.reference().equals(Comparison.BEST_KNOWN) ? percent(method.gap()) : null,
            area(method.area()),
            pair == null ? null : percent(pair.difference().share()),
            pair == null ? null : pair.verdict());
      }
    }
    return table.withoutEmptyColumnsAfter(3);
  }

  private Grid problems() {
    Grid table =
        Grid.of(
            "Test problems: the share of the start's gap that is left, over "
                + Formats.counted(comparison.runs(), "run"),
            "problem",
            "budget",
            "method",
            "cost",
            "gap left",
            "area",
            "above " + first,
            "verdict");
    for (Comparison.OfScenario scenario : ofKind(Comparison.PROBLEM)) {
      for (int m = 0; m < scenario.methods().size(); m++) {
        Comparison.OfMethod method = scenario.methods().get(m);
        Comparison.Pair pair = m == 0 ? null : scenario.differences().get(m - 1);
        table.add(
            scenario.scenario(),
            Formats.count(scenario.budget()),
            method.method(),
            method.gapLeft() == null ? cost(method) : null,
            percent(method.gapLeft()),
            area(method.area()),
            pair == null ? null : percent(pair.difference().shareOfGap()),
            pair == null ? null : pair.verdict());
      }
    }
    return table.withoutEmptyColumnsAfter(3);
  }

  private Grid solvability() {
    Grid table =
        Grid.of(
            "Solvability: the share of runs solved, by the share of the budget used",
            "gap left",
            "method",
            "10%",
            "20%",
            "50%",
            "100%");
    for (Solvability profiles : comparison.solvability()) {
      for (Solvability.Profile profile : profiles.methods())
        table.add(
            "at most " + Formats.brief(100 * profiles.threshold()) + "%",
            profile.method(),
            Formats.percent(profile.solvedBy(0.1)),
            Formats.percent(profile.solvedBy(0.2)),
            Formats.percent(profile.solvedBy(0.5)),
            Formats.percent(profile.solvedBy(1)));
    }
    return table;
  }

  private Grid areas() {
    Grid table = Grid.of("Area under the progress curve, mean over scenarios", "method", "area");
    if (comparison.scenarios().size() > 1)
      comparison.areas().forEach(own -> table.add(own.method(), area(own.area())));
    return table;
  }

  private List<String> verdicts() {
    if (comparison.runs() < RunIntervals.FEWEST_RUNS)
      return List.of(RunIntervals.tooFew(comparison.runs()));
    String intervals =
        "Each interval is 95%, over runs. A figure without one was the same in every run.";
    int tests = 0;
    List<String> better = new ArrayList<>();
    for (Comparison.OfScenario scenario : comparison.scenarios()) {
      for (Comparison.Pair pair : scenario.differences()) {
        if (pair.verdict() != null) tests++;
        if (Comparison.BETTER.equals(pair.verdict()))
          better.add(pair.method() + " on " + scenario.scenario());
      }
    }
    if (tests == 0) return List.of(intervals);
    return List.of(
        better.isEmpty()
            ? "No method is significantly better than " + first + " on any scenario."
            : "Significantly better than " + first + ": " + String.join(", ", better) + ".",
        "Differences are paired by run. Verdicts are adjusted by Holm's method for "
            + Formats.counted(tests, "comparison")
            + ", so that the chance of any false one is at most 5%. Intervals are not adjusted.",
        intervals);
  }

  /** Says what gaps and areas are measured from. */
  private List<String> scale() {
    List<String> statements = new ArrayList<>();
    if (!comparison.areas().isEmpty())
      statements.add(
          "The start's gap is its cost above the best known. The area is the mean share of that gap"
              + " that is left over the budget: 1 for staying at the start, and 0 for the best at"
              + " once.");
    List<String> unknown =
        names(own -> hasGap(own) && !own.reference().equals(Comparison.BEST_KNOWN));
    if (!unknown.isEmpty())
      statements.add(
          "No best is known for "
              + Names.list(unknown)
              + ", so there it is the best that any of these methods recommended in the same run.");
    List<String> closed = names(own -> !hasGap(own));
    if (!closed.isEmpty())
      statements.add(
          "Nothing is known to beat the start of "
              + Names.list(closed)
              + ", which leaves no gap for an area or for solvability.");
    return statements;
  }

  private List<Comparison.OfScenario> ofKind(String kind) {
    return comparison.scenarios().stream().filter(own -> own.kind().equals(kind)).toList();
  }

  private List<String> names(Predicate<Comparison.OfScenario> wanted) {
    return comparison.scenarios().stream()
        .filter(wanted)
        .map(Comparison.OfScenario::scenario)
        .toList();
  }

  private static boolean hasGap(Comparison.OfScenario scenario) {
    return scenario.methods().get(0).gapLeft() != null;
  }

  private static String cost(Comparison.OfMethod method) {
    return RunIntervals.text(method.cost(), Formats.decimalsFor(method.cost().mean()));
  }

  private static @Nullable String percent(@Nullable Interval share) {
    return share == null ? null : RunIntervals.percent(share, 2);
  }

  private static @Nullable String area(@Nullable Interval area) {
    return area == null ? null : RunIntervals.text(area, 3);
  }
}
