package org.psishop.research.internal;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.psishop.tuning.internal.result.Interval;

/**
 * Holds all the runs on one shop or test problem.
 *
 * @param gap null if there is none, and under the paper's protocol, where runs end at different
 *     budgets
 */
record ScenarioRuns(Subject subject, long budget, List<RunResult> runs, @Nullable StartGap gap) {
  static List<ScenarioRuns> of(Experiment experiment, List<List<RunResult>> results) {
    List<ScenarioRuns> all = new ArrayList<>();
    for (List<RunResult> runs : results) {
      Subject subject = experiment.subjects().get(all.size());
      long budget = experiment.budgetOf(subject);
      all.add(
          new ScenarioRuns(
              subject,
              budget,
              runs,
              experiment.paperProtocol() ? null : StartGap.of(runs, budget)));
    }
    return all;
  }

  boolean isShop() {
    return subject instanceof StudyInput;
  }

  /** One figure of one method, by run. */
  double[] byRun(int method, ToDoubleFunction<RunResult.OfMethod> figure) {
    return runs.stream().map(run -> run.methods().get(method)).mapToDouble(figure).toArray();
  }

  double[] costs(int method) {
    return byRun(method, RunResult.OfMethod::cost);
  }

  double[] differences(int method, int against) {
    return MathArrays.ebeSubtract(costs(method), costs(against));
  }

  /**
   * By how much a shop's costs exceed the best known, or else the first method's. A test problem's
   * may be 0 or less, and so have no such share.
   */
  @Nullable Interval aboveReference(double[] costs) {
    if (!isShop()) return null;
    return RunIntervals.increase(
        runs.stream()
            .mapToDouble(run -> requireNonNullElse(run.bestKnown(), run.methods().get(0).cost()))
            .toArray(),
        costs);
  }

  @Nullable Interval gapLeft(double[] costs) {
    return gap == null ? null : gap.left(costs);
  }
}
