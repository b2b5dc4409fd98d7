package org.psishop.research.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.psishop.tables.internal.output.Grid;
import org.psishop.tuning.internal.result.Interval;
import org.psishop.tuning.internal.result.PolicyValues;

/** Lays a comparison out as tidy tables, for R or pandas. New columns go at the end. */
public final class TidyTables {
  public static final List<String> FILES =
      List.of("runs.csv", "curves.csv", "differences.csv", "found.csv", "solvability.csv");

  private final Grid runs =
      Grid.of(
          "runs",
          "scenario",
          "method",
          "run",
          "replications_used",
          "cost",
          "best_known_cost",
          "book_cost",
          "start_cost",
          "gap_left",
          "area",
          "budget",
          "version");
  private final Grid curves =
      Grid.of(
          "curves",
          "scenario",
          "method",
          "run",
          "replications",
          "cost",
          "budget_share",
          "gap_left");
  private final Grid found =
      Grid.of("found", "scenario", "method", "run", "setting", "owner", "value");

  private TidyTables() {}

  static List<Grid> of(Comparison comparison, List<ScenarioRuns> results) {
    TidyTables tables = new TidyTables();
    for (ScenarioRuns scenario : results) {
      for (RunResult run : scenario.runs()) {
        for (int m = 0; m < run.methods().size(); m++) tables.add(scenario, run, m);
      }
    }
    return List.of(
        tables.runs, tables.curves, differences(comparison), tables.found, solvability(comparison));
  }

  private void add(ScenarioRuns scenario, RunResult run, int m) {
    String name = scenario.subject().name();
    RunResult.OfMethod method = run.methods().get(m);
    int index = run.task().run();
    StartGap gap = scenario.gap();
    runs.add(
        name,
        method.method(),
        index + 1,
        method.used(),
        method.cost(),
        run.bestKnown(),
        method.bookCost(),
        run.startCost(),
        gap == null ? null : gap.left(index, method.cost()),
        gap == null ? null : gap.area(index, m),
        scenario.budget(),
        run.version());
    for (RunResult.Point point : method.curve())
      curves.add(
          name,
          method.method(),
          index + 1,
          point.replications(),
          point.cost(),
          (double) point.replications() / scenario.budget(),
          gap == null ? null : gap.left(index, point.cost()));
    for (PolicyValues.Entry entry : settings(scenario.subject(), method))
      found.add(name, method.method(), index + 1, entry.setting(), entry.owner(), entry.value());
  }

  private static List<PolicyValues.Entry> settings(Subject subject, RunResult.OfMethod method) {
    if (!(subject instanceof ProblemInput problem)) return requireNonNull(method.found()).entries();
    List<Double> point = requireNonNull(method.point());
    return IntStream.range(0, point.size())
        .mapToObj(
            i -> new PolicyValues.Entry(problem.variables().get(i).name(), null, point.get(i)))
        .toList();
  }

  private static Grid differences(Comparison comparison) {
    Grid grid =
        Grid.of(
            "differences",
            "scenario",
            "method",
            "against",
            "mean",
            "half_width",
            "p_value",
            "adjusted_p_value",
            "verdict");
    for (Comparison.OfScenario scenario : comparison.scenarios()) {
      for (Comparison.Pair pair : scenario.differences()) {
        Interval amount = pair.difference().amount();
        grid.add(
            scenario.scenario(),
            pair.method(),
            pair.against(),
            amount.mean(),
            amount.halfWidth(),
            pair.pValue(),
            pair.adjustedPValue(),
            pair.verdict());
      }
    }
    return grid;
  }

  private static Grid solvability(Comparison comparison) {
    Grid grid = Grid.of("solvability", "threshold", "method", "budget_share", "solved", "pairs");
    for (Solvability profiles : comparison.solvability()) {
      for (Solvability.Profile profile : profiles.methods()) {
        for (Solvability.Point point : profile.curve())
          grid.add(
              profiles.threshold(),
              profile.method(),
              point.budgetShare(),
              point.solved(),
              profiles.pairs());
      }
    }
    return grid;
  }
}
