package org.psishop.research.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.psishop.optimizer.Method;
import org.psishop.optimizer.Optimizer;
import org.psishop.optimizer.Result;
import org.psishop.optimizer.Seeds;
import org.psishop.optimizer.TestFunction;
import org.psishop.optimizer.internal.Workers;
import org.psishop.optimizer.methods.Methods;
import org.psishop.optimizer.methods.PsiClassic;
import org.psishop.optimizer.methods.PsiIteration;
import org.psishop.scenario.InputException;
import org.psishop.tables.internal.output.Grid;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Json;

/**
 * Reproduces the paper's Tables 1 and 2, on its test functions. Each line shows the run with the
 * median value.
 */
public final class FunctionTables {
  private static final double TOLERANCE = 1e-4;

  private final int runs;
  private final long budget;
  private final long seed;
  private final int threads;

  /** Holds where a run ended. The forecast is the predicted optimum, where there is one. */
  private record Reached(@Nullable Double forecast, double value, List<Double> point) {}

  public FunctionTables(int runs, long budget, long seed, int threads) {
    Experiment.requireRuns(runs);
    if (budget < 100)
      throw new InputException("option 'budget'", "must be 100 or more, not " + budget);
    this.runs = runs;
    this.budget = budget;
    this.seed = seed;
    this.threads = threads;
  }

  public StudyOutput table1() {
    Grid table =
        Grid.of(
            "Median of "
                + runs
                + " runs, each of at most "
                + Formats.count(budget)
                + " evaluations",
            "function",
            "optimum",
            "method",
            "x1",
            "x2",
            "value",
            "worst",
            "within 1e-4");
    Grid tidy = Grid.of("runs", "function", "method", "run", "x1", "x2", "value", "optimum");
    List<String> failures = new ArrayList<>();
    List<LevelCurves> curves = new ArrayList<>();
    for (Map<String, String> paper : PublishedTables.table(1)) {
      TestFunction function = TestFunction.valueOf(requireNonNull(paper.get("function")));
      table.add(
          function.name(),
          Formats.fixed(function.optimum(), 5),
          "paper",
          paper.get("x1"),
          paper.get("x2"),
          paper.get("value"),
          null,
          null);
      for (Method method : List.of(PsiClassic.defaults(), Methods.psi())) {
        List<Reached> reached = eachRun(run -> minimize(function, method, run));
        long hits =
            reached.stream().filter(own -> own.value - function.optimum() <= TOLERANCE).count();
        Reached median = median(reached);
        table.add(
            null,
            null,
            method.name(),
            Formats.fixed(median.point.get(0), 5),
            Formats.fixed(median.point.get(1), 5),
            Formats.fixed(median.value, 6),
            Formats.fixed(reached.stream().mapToDouble(Reached::value).max().orElseThrow(), 6),
            hits + " of " + runs);
        for (int run = 0; run < runs; run++)
          tidy.add(
              function.name(),
              method.name(),
              run + 1,
              reached.get(run).point.get(0),
              reached.get(run).point.get(1),
              reached.get(run).value,
              function.optimum());
        if (hits < runs)
          failures.add(method.name() + " on " + function + " (" + (runs - hits) + ")");
      }
      iterations(function, PsiClassic.defaults(), 0).stream()
          .limit(1)
          .forEach(first -> curves.add(LevelCurves.of(function.name(), first)));
    }
    String statement =
        failures.isEmpty()
            ? "Every run came within 1e-4 of the optimum."
            : "Runs that missed the optimum by more than 1e-4: "
                + String.join(", ", failures)
                + ".";
    return output(
        "Table 1: the test functions",
        table,
        List.of(
            statement,
            "psi-classic runs with its local search and domain reduction. Where no centroid is"
                + " feasible, as on the ring of F2, it goes on from its best sample."),
        tidy,
        curves);
  }

  public StudyOutput table2() {
    Grid table =
        Grid.of(
            "Median of " + runs + " runs, beside the paper's one",
            "function",
            "weights",
            "stage",
            "forecast",
            "value",
            "x1",
            "x2",
            "paper: forecast",
            "paper: value",
            "paper: x1",
            "paper: x2");
    Grid tidy =
        Grid.of("runs", "function", "weights", "stage", "run", "forecast", "value", "x1", "x2");
    List<LevelCurves> curves = new ArrayList<>();
    for (Map<String, String> paper : PublishedTables.table(2)) {
      TestFunction function = TestFunction.valueOf(requireNonNull(paper.get("function")));
      String weights = requireNonNull(paper.get("weights"));
      String stage = requireNonNull(paper.get("stage"));
      PsiClassic method =
          PsiClassic.defaults()
              .weights(PsiClassic.Weights.valueOf(weights.toUpperCase(Locale.ROOT)))
              .iterations(2);
      List<Reached> reached =
          eachRun(
              run ->
                  stage.startsWith("iteration")
                      ? forecast(function, method, stage.endsWith("1") ? 0 : 1, run)
                      : minimize(function, method, run));
      Reached median = median(reached);
      table.add(
          function.name(),
          weights,
          stage,
          median.forecast == null ? "-" : Formats.fixed(median.forecast, 5),
          Formats.fixed(median.value, 5),
          Formats.fixed(median.point.get(0), 5),
          Formats.fixed(median.point.get(1), 5),
          paper.get("forecast"),
          paper.get("value"),
          paper.get("x1"),
          paper.get("x2"));
      for (int run = 0; run < runs; run++)
        tidy.add(
            function.name(),
            weights,
            stage,
            run + 1,
            reached.get(run).forecast,
            reached.get(run).value,
            reached.get(run).point.get(0),
            reached.get(run).point.get(1));
      if (stage.endsWith("1"))
        iterations(function, method, 0).stream()
            .limit(1)
            .forEach(
                first -> curves.add(LevelCurves.of(function + ", " + weights + " weights", first)));
    }
    return output(
        "Table 2: weighting the levels",
        table,
        List.of(
            "The two iterations run without local search, with P = 30 and M = 50. The last stage of"
                + " F7 is the same two with local search."),
        tidy,
        curves);
  }

  private StudyOutput output(
      String title, Grid table, List<String> statements, Grid tidy, List<LevelCurves> curves) {
    record Summary(
        long seed,
        long budget,
        int runs,
        List<Map<String, @Nullable Object>> results,
        List<LevelCurves> levelSets) {}
    return new StudyOutput(
        title,
        List.of(table),
        statements,
        Json.document(new Summary(seed, budget, runs, tidy.records(), curves)),
        List.of(tidy));
  }

  private Reached minimize(TestFunction function, Method method, int run) {
    Result result = optimizer(method, run).minimize(function.problem());
    return new Reached(null, result.value().mean(), result.search().best().values());
  }

  private Reached forecast(TestFunction function, PsiClassic method, int iteration, int run) {
    List<PsiIteration> seen = iterations(function, method.localSearch(false), run);
    if (seen.size() <= iteration)
      throw new InputException(
          "option 'budget'", budget + " is too small for two iterations; try 20000");
    return new Reached(
        seen.get(iteration).forecastLevel(),
        seen.get(iteration).forecastValue(),
        seen.get(iteration).forecast());
  }

  private List<PsiIteration> iterations(TestFunction function, PsiClassic method, int run) {
    List<PsiIteration> seen = new ArrayList<>();
    optimizer(method.observedBy(seen::add), run).search(function.problem());
    return seen;
  }

  private Optimizer optimizer(Method method, int run) {
    return Optimizer.using(method).budget(budget).seed(Seeds.RUN.key(seed, run));
  }

  private List<Reached> eachRun(IntFunction<Reached> run) {
    try (Workers workers = new Workers(threads)) {
      return workers.map(runs, run);
    }
  }

  private static Reached median(List<Reached> reached) {
    return reached.stream()
        .sorted(Comparator.comparingDouble(Reached::value))
        .toList()
        .get(reached.size() / 2);
  }
}
