package org.psishop.research.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.psishop.policy.DispatchRule;
import org.psishop.scenario.InputException;
import org.psishop.scenario.PolicyKind;
import org.psishop.tables.internal.output.Grid;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Json;
import org.psishop.tuning.internal.result.CostDifference;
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
        PublishedTables.EXAMPLES.stream().map(StudyInput::example).toList(),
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
    List<Row> rows =
        IntStream.range(0, results.size())
            .mapToObj(i -> row(published.get(i), results.get(i)))
            .toList();
    Comparison comparison = Comparison.of(experiment, results);
    List<String> conclusion = conclusion(rows);
    return new StudyOutput(
        "Table 4: the job-shop examples",
        List.of(
            onBook(rows, experiment.runs()),
            range(rows),
            expected(rows, comparison),
            manyOrderBooks(rows, comparison)),
        conclusion,
        Json.document(new Summary(rows, conclusion), comparison),
        ComparisonTables.tidy(comparison, results));
  }

  private static Row row(Map<String, String> paper, List<RunResult> runs) {
    Figure published =
        new Figure(
            PublishedTables.number(paper, "baseline"),
            PublishedTables.number(paper, "psi"),
            PublishedTables.number(paper, "gain") / 100);
    IntFunction<double[]> onBook =
        m -> Comparison.byRun(runs, m, own -> requireNonNull(own.bookCost()));
    IntFunction<double[]> fresh = m -> Comparison.byRun(runs, m, RunResult.OfMethod::cost);
    return new Row(
        runs.get(0).setup().scenario(),
        published,
        spread(onBook.apply(0), published.baseline),
        spread(onBook.apply(1), published.psi),
        CostDifference.saving(onBook.apply(0), onBook.apply(1)).share(),
        CostDifference.saving(fresh.apply(0), fresh.apply(1)).share(),
        CostDifference.saving(fresh.apply(0), fresh.apply(3)).share(),
        CostDifference.saving(fresh.apply(2), fresh.apply(3)).share());
  }

  private static OnBook spread(double[] costs, double published) {
    return new OnBook(
        Interval.of(costs),
        StatUtils.min(costs),
        StatUtils.max(costs),
        (double) DoubleStream.of(costs).filter(cost -> cost < published).count() / costs.length);
  }

  private static Grid onBook(List<Row> rows, int runs) {
    Grid grid =
        papersColumns(
            "Part 1: the paper's protocol. Cost on the one order book of each run, mean of "
                + runs
                + " runs");
    rows.forEach(row -> add(grid, row, row.baseline.cost, row.psiClassic.cost, row.gainOnBook));
    return grid;
  }

  private static Grid range(List<Row> rows) {
    Grid grid =
        Grid.of(
            "Part 1: the range of the runs, and the share of them below the paper's figure",
            "example",
            "baseline",
            "below paper",
            "Ψ",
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
            "many-book baseline",
            "psi",
            "gain",
            "gain on one-book baseline");
    for (int i = 0; i < rows.size(); i++) {
      List<Comparison.OfMethod> methods = comparison.scenarios().get(i).methods();
      grid.add(
          rows.get(i).scenario,
          Math.round(methods.get(1).replicationsUsed()),
          methods.get(2).cost().text(2),
          methods.get(3).cost().text(2),
          rows.get(i).psiOverManyBooks.percent(1),
          rows.get(i).psiOverBaseline.percent(1));
    }
    return grid;
  }

  private static Grid papersColumns(String caption) {
    return Grid.of(
        caption, "example", "baseline", "Ψ", "gain", "paper: baseline", "paper: Ψ", "paper: gain");
  }

  private static void add(Grid grid, Row row, Interval baseline, Interval psi, Interval gain) {
    grid.add(
        row.scenario,
        baseline.text(2),
        psi.text(2),
        gain.percent(1),
        Formats.fixed(row.published.baseline, 2),
        Formats.fixed(row.published.psi, 2),
        Formats.percent(row.published.gain));
  }

  static List<String> conclusion(List<Row> rows) {
    if (rows.get(0).gainOnBook.halfWidth() == null)
      return List.of(
          "One run gives no intervals, so it cannot show whether the paper's claimed gain holds.");
    long held =
        rows.stream()
            .filter(row -> row.gainOnBook.low() > 0 && row.gainOnBook.high() >= row.published.gain)
            .count();
    long refuted = rows.stream().filter(row -> row.gainOnBook.high() < row.published.gain).count();
    String verdict =
        held == rows.size()
            ? "holds"
            : held > 0
                ? "holds only in part"
                : refuted > 0 ? "does not hold" : "is neither confirmed nor ruled out";
    return List.of(
        "Under the paper's protocol, Ψ " + significanceSummary(rows, Row::gainOnBook) + ".",
        "In expected cost, Ψ "
            + significanceSummary(rows, Row::expectedGain)
            + ". Against the many-book baseline, psi "
            + significanceSummary(rows, Row::psiOverManyBooks)
            + ".",
        "The paper's claimed gain "
            + verdict
            + " against this reconstruction of its baseline: it is confirmed on "
            + held
            + " of "
            + rows.size()
            + " examples, and lies above the whole interval on "
            + refuted
            + ".");
  }

  private static String significanceSummary(List<Row> rows, Function<Row, Interval> gain) {
    return "is significantly better on "
        + rows.stream().map(gain).filter(own -> own.low() > 0).count()
        + " of "
        + rows.size()
        + " examples and worse on "
        + rows.stream().map(gain).filter(own -> own.high() < 0).count();
  }
}
