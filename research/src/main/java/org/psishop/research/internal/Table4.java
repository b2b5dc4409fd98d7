package org.psishop.research.internal;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.psishop.policy.DispatchRule;
import org.psishop.scenario.InputException;
import org.psishop.scenario.PolicyKind;
import org.psishop.tables.internal.output.Grid;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Json;
import org.psishop.tuning.internal.result.Interval;

/**
 * Reproduces the paper's job-shop experiment: first on one order book per run, as the paper did,
 * then as expected costs.
 */
public final class Table4 {
  static final int TRIAL_POINTS = 300;
  static final String BASELINE = "sensitivity (one book)";
  static final String CLASSIC = "psi-classic (one book)";
  static final String MANY_ORDER_BOOKS = "sensitivity";
  static final String PSI = "psi";

  private static final String NAMES =
      "The paper's baseline is reconstructed as " + BASELINE + ", and its Ψ is " + CLASSIC + ".";

  private Table4() {}

  record Figure(double baseline, double psi, double gain) {}

  /**
   * Holds costs on the order books that the runs were tuned on. {@code runsBelowPublished} is a
   * share.
   */
  record OnBook(Interval cost, double min, double max, double runsBelowPublished) {}

  /**
   * Holds one example's figures. Gains are the saving of the paper's algorithm over its baseline,
   * as a share.
   */
  record Row(
      String scenario,
      Figure published,
      OnBook baseline,
      OnBook psiClassic,
      Interval gainOnBook,
      Interval expectedGain,
      Interval psiOverBaseline,
      Interval psiOverManyBooks) {}

  private record Summary(List<Row> table4, List<String> conclusion) {}

  public static Experiment experiment(
      int runs, long budget, long seed, @Nullable Integer replications) {
    if (budget <= TRIAL_POINTS)
      throw new InputException(
          "option 'budget'", "must be more than the paper's " + TRIAL_POINTS + " trial points");
    return new Experiment(
        true,
        PublishedTables.EXAMPLES.stream().<Subject>map(StudyInput::example).toList(),
        List.of(BASELINE, CLASSIC, MANY_ORDER_BOOKS, PSI),
        runs,
        budget,
        seed,
        replications,
        PolicyKind.PAPER,
        DispatchRule.edd().name(),
        false);
  }

  public static StudyOutput publish(Experiment experiment, List<List<RunResult>> results) {
    List<Map<String, String>> published = PublishedTables.table(4);
    List<ScenarioRuns> examples = ScenarioRuns.of(experiment, results);
    List<Row> rows =
        IntStream.range(0, examples.size())
            .mapToObj(i -> row(published.get(i), examples.get(i)))
            .toList();
    Comparison comparison = Comparison.of(experiment, examples, List.of());
    List<String> conclusion = conclusion(rows, experiment.runs());
    return new StudyOutput(
        "Table 4: the job-shop examples",
        List.of(
            onBook(rows, experiment.runs()),
            range(rows),
            expected(rows, comparison),
            manyOrderBooks(rows, comparison)),
        Stream.concat(Stream.of(NAMES), conclusion.stream()).toList(),
        Json.document(new Summary(rows, conclusion), comparison),
        TidyTables.of(comparison, examples),
        comparison.warnings());
  }

  private static Row row(Map<String, String> paper, ScenarioRuns runs) {
    Figure published =
        new Figure(
            PublishedTables.number(paper, "baseline"),
            PublishedTables.number(paper, "psi"),
            PublishedTables.number(paper, "gain") / 100);
    IntFunction<double[]> onBook = m -> runs.byRun(m, own -> requireNonNull(own.bookCost()));
    return new Row(
        runs.subject().name(),
        published,
        spread(onBook.apply(0), published.baseline),
        spread(onBook.apply(1), published.psi),
        RunIntervals.saving(onBook.apply(0), onBook.apply(1)),
        RunIntervals.saving(runs.costs(0), runs.costs(1)),
        RunIntervals.saving(runs.costs(0), runs.costs(3)),
        RunIntervals.saving(runs.costs(2), runs.costs(3)));
  }

  private static OnBook spread(double[] costs, double published) {
    return new OnBook(
        RunIntervals.of(costs),
        StatUtils.min(costs),
        StatUtils.max(costs),
        (double) DoubleStream.of(costs).filter(cost -> cost < published).count() / costs.length);
  }

  private static Grid onBook(List<Row> rows, int runs) {
    Grid grid =
        papersColumns(
            "Part 1: the paper's protocol. Cost on the one order book of each run, mean of "
                + Formats.counted(runs, "run"));
    rows.forEach(row -> add(grid, row, row.baseline.cost, row.psiClassic.cost, row.gainOnBook));
    return grid;
  }

  private static Grid range(List<Row> rows) {
    Grid grid =
        Grid.of(
            "Part 1: the range of the runs, and the share of them below the paper's figure",
            "example",
            BASELINE,
            "below paper",
            CLASSIC,
            "below paper");
    Function<OnBook, String> span =
        book -> Formats.fixed(book.min, 1) + " to " + Formats.fixed(book.max, 1);
    rows.forEach(
        row ->
            grid.add(
                row.scenario,
                span.apply(row.baseline),
                Formats.percent(row.baseline.runsBelowPublished),
                span.apply(row.psiClassic),
                Formats.percent(row.psiClassic.runsBelowPublished)));
    return grid;
  }

  private static Grid expected(List<Row> rows, Comparison comparison) {
    Grid grid =
        papersColumns("Part 2: expected cost of the same parameters, on fresh replications");
    for (int i = 0; i < rows.size(); i++) {
      List<Comparison.OfMethod> methods = comparison.scenarios().get(i).methods();
      add(
          grid,
          rows.get(i),
          methods.get(0).cost(),
          methods.get(1).cost(),
          rows.get(i).expectedGain);
    }
    return grid;
  }

  private static Grid manyOrderBooks(List<Row> rows, Comparison comparison) {
    Grid grid =
        Grid.of(
            "Part 2: methods that spread the same replications over many books",
            "example",
            "replications",
            MANY_ORDER_BOOKS,
            PSI,
            "gain",
            "gain on " + BASELINE);
    for (int i = 0; i < rows.size(); i++) {
      List<Comparison.OfMethod> methods = comparison.scenarios().get(i).methods();
      grid.add(
          rows.get(i).scenario,
          Math.round(methods.get(1).replicationsUsed()),
          RunIntervals.text(methods.get(2).cost(), 2),
          RunIntervals.text(methods.get(3).cost(), 2),
          RunIntervals.percent(rows.get(i).psiOverManyBooks, 1),
          RunIntervals.percent(rows.get(i).psiOverBaseline, 1));
    }
    return grid;
  }

  private static Grid papersColumns(String caption) {
    return Grid.of(
        caption,
        "example",
        BASELINE,
        CLASSIC,
        "gain",
        "paper: baseline",
        "paper: Ψ",
        "paper: gain");
  }

  private static void add(Grid grid, Row row, Interval baseline, Interval psi, Interval gain) {
    grid.add(
        row.scenario,
        RunIntervals.text(baseline, 2),
        RunIntervals.text(psi, 2),
        RunIntervals.percent(gain, 1),
        Formats.fixed(row.published.baseline, 2),
        Formats.fixed(row.published.psi, 2),
        Formats.percent(row.published.gain));
  }

  static List<String> conclusion(List<Row> rows, int runs) {
    if (runs < RunIntervals.FEWEST_RUNS)
      return List.of(
          RunIntervals.tooFew(runs)
              + " The paper's claimed gain is neither confirmed nor ruled out.");
    List<Integer> gains = signs(rows, Row::gainOnBook, runs);
    List<Integer> againstClaim =
        signs(
            rows,
            row ->
                new Interval(
                    row.gainOnBook.mean() - row.published.gain, row.gainOnBook.halfWidth()),
            runs);
    long held =
        IntStream.range(0, rows.size())
            .filter(i -> gains.get(i) > 0 && againstClaim.get(i) >= 0)
            .count();
    int refuted = Collections.frequency(againstClaim, -1);
    String verdict =
        held == rows.size()
            ? "holds"
            : held > 0
                ? "holds only in part"
                : refuted > 0 ? "does not hold" : "is neither confirmed nor ruled out";
    return List.of(
        "Under the paper's protocol, " + CLASSIC + " " + summary(gains) + ".",
        "In expected cost, it "
            + summary(signs(rows, Row::expectedGain, runs))
            + ". Against "
            + MANY_ORDER_BOOKS
            + ", "
            + PSI
            + " "
            + summary(signs(rows, Row::psiOverManyBooks, runs))
            + ".",
        "Each count is adjusted by Holm's method for the number of examples. Intervals are 95%, and"
            + " not adjusted.",
        "The paper's claimed gain "
            + verdict
            + " against this reconstruction of its baseline: it is confirmed on "
            + held
            + " of "
            + rows.size()
            + " examples, and is significantly above the measured gain on "
            + refuted
            + ".");
  }

  /** For each example, the sign of its gain if that is significant, and else 0. */
  private static List<Integer> signs(List<Row> rows, Function<Row, Interval> gain, int runs) {
    return Significance.ofFamily(rows.stream().map(gain).toList(), runs).stream()
        .map(Significance::sign)
        .toList();
  }

  private static String summary(List<Integer> signs) {
    return "is significantly better on "
        + Collections.frequency(signs, 1)
        + " of "
        + signs.size()
        + " examples and worse on "
        + Collections.frequency(signs, -1);
  }
}
