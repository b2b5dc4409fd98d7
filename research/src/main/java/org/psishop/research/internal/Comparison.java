package org.psishop.research.internal;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.psishop.text.internal.Warning;
import org.psishop.tuning.internal.result.Interval;
import org.psishop.tuning.internal.result.Setup;

/**
 * Compares search methods, with confidence intervals over independent runs.
 *
 * @param budget null if the scenarios' budgets differ
 * @param areas each method's area, as a mean over the scenarios that have one
 */
public record Comparison(
    long seed,
    @Nullable Long budget,
    int runs,
    String policy,
    String dispatch,
    List<OfScenario> scenarios,
    List<LevelCurves> levelSets,
    List<Solvability> solvability,
    List<MeanArea> areas,
    List<Warning> warnings) {
  static final String BEST_KNOWN = "best known";
  static final String BETTER = "better";
  static final String SHOP = "shop";
  static final String PROBLEM = "problem";

  /**
   * Compares the methods on one shop or test problem.
   *
   * @param kind shop or problem. A problem has no time unit, horizon or warm-up
   * @param reference from which {@link OfMethod#gap} is measured: the best known parameters, or
   *     else the first method's result
   * @param versions of the program that made each run
   */
  public record OfScenario(
      String scenario,
      String kind,
      long budget,
      @Nullable String timeUnit,
      @Nullable Double horizon,
      @Nullable Double warmup,
      int replications,
      String reference,
      List<String> versions,
      List<OfMethod> methods,
      List<Pair> differences) {}

  /**
   * Holds one method's figures on one scenario.
   *
   * @param gap the share by which a shop's cost is above the reference
   * @param gapLeft the share of the start's gap that is left
   * @param area under the curve of {@code gapLeft} against the share of the budget
   */
  public record OfMethod(
      String method,
      double replicationsUsed,
      Interval cost,
      @Nullable Interval gap,
      @Nullable Interval gapLeft,
      @Nullable Interval area,
      List<Point> curve) {}

  public record Point(
      double replications, Interval cost, @Nullable Interval gap, @Nullable Interval gapLeft) {}

  /**
   * Holds the cost of {@code method} less that of {@code against}, paired by run. Only a pair
   * against the first method has a verdict.
   */
  public record Pair(
      String method,
      String against,
      Difference difference,
      @Nullable Double pValue,
      @Nullable Double adjustedPValue,
      @Nullable String verdict) {}

  /**
   * Holds a difference as an amount, as a share of a shop's cost, and as a share of the start's
   * gap.
   */
  public record Difference(
      @JsonUnwrapped Interval amount, @Nullable Interval share, @Nullable Interval shareOfGap) {}

  public record MeanArea(String method, Interval area) {}

  static Comparison of(Experiment experiment, List<ScenarioRuns> results, List<Double> thresholds) {
    List<String> methods = experiment.methods();
    List<Significance> tests = testsAgainstTheFirst(experiment, results);
    int rivals = methods.size() - 1;
    List<StartGap> gaps = results.stream().flatMap(own -> Stream.ofNullable(own.gap())).toList();
    return new Comparison(
        experiment.seed(),
        experiment.commonBudget(),
        experiment.runs(),
        experiment.policy().label(),
        experiment.dispatch(),
        IntStream.range(0, results.size())
            .mapToObj(
                s -> scenario(results.get(s), methods, tests.subList(s * rivals, (s + 1) * rivals)))
            .toList(),
        results.stream().flatMap(own -> Stream.ofNullable(own.runs().get(0).levelSets())).toList(),
        gaps.isEmpty()
            ? List.of()
            : thresholds.stream()
                .map(threshold -> Solvability.of(methods, gaps, threshold))
                .toList(),
        gaps.isEmpty()
            ? List.of()
            : IntStream.range(0, methods.size())
                .mapToObj(m -> new MeanArea(methods.get(m), meanArea(gaps, m)))
                .toList(),
        MixedVersions.warnings(results));
  }

  /** One family of tests, by scenario and then by method. */
  private static List<Significance> testsAgainstTheFirst(
      Experiment experiment, List<ScenarioRuns> results) {
    return Significance.ofFamily(
        results.stream()
            .flatMap(
                own ->
                    IntStream.range(1, experiment.methods().size())
                        .mapToObj(m -> RunIntervals.of(own.differences(m, 0))))
            .toList(),
        experiment.runs());
  }

  private static OfScenario scenario(
      ScenarioRuns own, List<String> methods, List<Significance> tests) {
    List<Pair> pairs = new ArrayList<>();
    for (int against = 0; against < methods.size(); against++) {
      for (int m = against + 1; m < methods.size(); m++)
        pairs.add(pair(own, methods, m, against, against == 0 ? tests.get(m - 1) : null));
    }
    RunResult first = own.runs().get(0);
    Setup setup = first.setup();
    return new OfScenario(
        own.subject().name(),
        own.isShop() ? SHOP : PROBLEM,
        own.budget(),
        setup == null ? null : setup.timeUnit(),
        setup == null ? null : setup.horizon(),
        setup == null ? null : setup.warmup(),
        first.replications(),
        first.bestKnown() == null ? methods.get(0) : BEST_KNOWN,
        own.runs().stream().map(RunResult::version).toList(),
        IntStream.range(0, methods.size()).mapToObj(m -> method(own, m)).toList(),
        pairs);
  }

  private static Pair pair(
      ScenarioRuns own,
      List<String> methods,
      int method,
      int against,
      @Nullable Significance test) {
    double[] differences = own.differences(method, against);
    StartGap gap = own.gap();
    Difference difference =
        new Difference(
            RunIntervals.of(differences),
            own.isShop() ? RunIntervals.ofRatio(differences, own.costs(against)) : null,
            gap == null ? null : gap.shareOf(differences));
    if (difference.amount.halfWidth() == null)
      return new Pair(methods.get(method), methods.get(against), difference, null, null, null);
    return new Pair(
        methods.get(method),
        methods.get(against),
        difference,
        Significance.pValue(difference.amount, differences.length),
        test == null ? null : test.adjusted(),
        test == null ? null : verdict(test));
  }

  private static String verdict(Significance test) {
    return test.sign() > 0 ? "worse" : test.sign() < 0 ? BETTER : "no clear difference";
  }

  private static OfMethod method(ScenarioRuns own, int m) {
    RunResult.OfMethod first = own.runs().get(0).methods().get(m);
    double[] costs = own.costs(m);
    StartGap gap = own.gap();
    return new OfMethod(
        first.method(),
        StatUtils.mean(own.byRun(m, method -> (double) method.used())),
        RunIntervals.of(costs),
        own.aboveReference(costs),
        own.gapLeft(costs),
        gap == null ? null : gap.area(m),
        IntStream.range(0, first.curve().size()).mapToObj(step -> point(own, m, step)).toList());
  }

  private static Point point(ScenarioRuns own, int m, int step) {
    double[] costs = own.byRun(m, method -> method.curve().get(step).cost());
    return new Point(
        StatUtils.mean(own.byRun(m, method -> (double) method.curve().get(step).replications())),
        RunIntervals.of(costs),
        own.aboveReference(costs),
        own.gapLeft(costs));
  }

  /** A run has the same seed on every scenario, so it is the runs that are independent. */
  private static Interval meanArea(List<StartGap> gaps, int method) {
    return RunIntervals.of(
        IntStream.range(0, gaps.get(0).runs())
            .mapToDouble(
                run ->
                    StatUtils.mean(
                        gaps.stream().mapToDouble(gap -> gap.area(run, method)).toArray()))
            .toArray());
  }
}
