package org.psishop.research.internal;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.psishop.tuning.internal.result.CostDifference;
import org.psishop.tuning.internal.result.Interval;
import org.psishop.tuning.internal.result.Setup;

/** Compares search methods, with confidence intervals over independent runs. */
public record Comparison(
    long seed,
    long budget,
    int runs,
    String policy,
    String dispatch,
    List<OfScenario> scenarios,
    List<LevelCurves> levelSets) {
  /**
   * Compares the methods on one scenario. Gaps are measured from the reference: the best known
   * parameters, or else the first method's result.
   */
  public record OfScenario(
      String scenario,
      String timeUnit,
      double horizon,
      double warmup,
      int replications,
      String reference,
      List<OfMethod> methods,
      List<Pair> differences) {}

  public record OfMethod(
      String method, double replicationsUsed, Interval cost, Interval gap, List<Point> curve) {}

  public record Point(double replications, Interval cost, Interval gap) {}

  /** Holds the cost of {@code method} less that of {@code against}, paired by run. */
  public record Pair(String method, String against, CostDifference difference) {}

  static Comparison of(Experiment experiment, List<List<RunResult>> results) {
    return new Comparison(
        experiment.seed(),
        experiment.budget(),
        experiment.runs(),
        experiment.policy().label(),
        experiment.dispatch(),
        results.stream().map(Comparison::scenario).toList(),
        results.stream().flatMap(runs -> Stream.ofNullable(runs.get(0).levelSets())).toList());
  }

  /** One figure of one method, by run. */
  static double[] byRun(
      List<RunResult> runs, int method, ToDoubleFunction<RunResult.OfMethod> figure) {
    return runs.stream().map(run -> run.methods().get(method)).mapToDouble(figure).toArray();
  }

  private static OfScenario scenario(List<RunResult> runs) {
    RunResult first = runs.get(0);
    double[] reference =
        runs.stream()
            .mapToDouble(run -> requireNonNullElse(run.bestKnown(), run.methods().get(0).cost()))
            .toArray();
    List<OfMethod> methods =
        IntStream.range(0, first.methods().size())
            .mapToObj(m -> method(runs, m, reference))
            .toList();
    List<Pair> pairs = new ArrayList<>();
    for (int a = 0; a < methods.size(); a++) {
      for (int b = a + 1; b < methods.size(); b++)
        pairs.add(
            new Pair(
                methods.get(b).method,
                methods.get(a).method,
                CostDifference.increase(
                    byRun(runs, a, RunResult.OfMethod::cost),
                    byRun(runs, b, RunResult.OfMethod::cost))));
    }
    Setup setup = first.setup();
    return new OfScenario(
        setup.scenario(),
        setup.timeUnit(),
        setup.horizon(),
        setup.warmup(),
        first.replications(),
        first.bestKnown() == null ? methods.get(0).method : "best known",
        methods,
        pairs);
  }

  private static OfMethod method(List<RunResult> runs, int m, double[] reference) {
    RunResult.OfMethod first = runs.get(0).methods().get(m);
    List<Point> curve =
        IntStream.range(0, first.curve().size())
            .mapToObj(
                i -> {
                  double[] costs = byRun(runs, m, own -> own.curve().get(i).cost());
                  return new Point(
                      StatUtils.mean(
                          byRun(runs, m, own -> (double) own.curve().get(i).replications())),
                      Interval.of(costs),
                      CostDifference.increase(reference, costs).share());
                })
            .toList();
    double[] costs = byRun(runs, m, RunResult.OfMethod::cost);
    return new OfMethod(
        first.method(),
        StatUtils.mean(byRun(runs, m, own -> (double) own.used())),
        Interval.of(costs),
        CostDifference.increase(reference, costs).share(),
        curve);
  }
}
