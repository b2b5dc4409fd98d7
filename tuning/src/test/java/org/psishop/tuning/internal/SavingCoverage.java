package org.psishop.tuning.internal;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.psishop.optimizer.internal.Workers;
import org.psishop.policy.Policy;
import org.psishop.scenario.Scenario;
import org.psishop.simulation.Engine;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.evaluation.Forecast;
import org.psishop.tuning.internal.evaluation.OutcomeStatistics;
import org.psishop.tuning.internal.evaluation.RunWindow;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.result.Expected;
import org.psishop.tuning.internal.result.Figures;
import org.psishop.tuning.internal.result.Interval;
import org.psishop.tuning.internal.search.Progress;
import org.psishop.tuning.internal.search.SearchPlan;
import org.psishop.tuning.internal.search.SearchRunner;

/** Tunes on many histories of a known shop, and holds each result against the truth. */
record SavingCoverage(List<Trial> trials) {
  /** One history's forecast for the settings that were found, whether or not they were advised. */
  record Trial(
      Interval saving,
      Interval onHistory,
      double trueSaving,
      Expected expected,
      double trueCost,
      double trueOnTime,
      boolean advised) {
    double error() {
      return saving.mean() - trueSaving;
    }
  }

  static SavingCoverage of(KnownShop shop, int histories, SearchPlan plan, int replications) {
    Scenario truth = shop.truth();
    Evaluator inTruth =
        Evaluator.of(truth, RunWindow.of(truth), new Sampling(0, 1, Engine.KERNEL, replications));
    double trueBaseline = inTruth.figures(truth.baseline()).cost().mean();
    try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
      return new SavingCoverage(
          workers.map(
              histories,
              h ->
                  trial(
                      Tuner.evaluatorFor(
                          shop.withHistory(h),
                          plan,
                          new Sampling(h, 1, Engine.KERNEL, replications)),
                      plan,
                      inTruth,
                      trueBaseline)));
    }
  }

  private static Trial trial(
      Evaluator evaluator, SearchPlan plan, Evaluator inTruth, double trueBaseline) {
    SearchRunner searcher = new SearchRunner(evaluator, plan, Progress.SILENT);
    SearchRunner.Found found = searcher.find();
    Policy policy = searcher.space.policyAt(found.best().point());
    List<OutcomeStatistics> measured =
        evaluator.measure(List.of(policy, evaluator.scenario().baseline()));
    Forecast forecast = Forecast.of(evaluator, measured.get(0), measured.get(1), found.crossFits());
    Figures real = inTruth.figures(policy);
    return new Trial(
        forecast.saving().amount(),
        forecast.savingAsMeasured().amount(),
        trueBaseline - real.cost().mean(),
        forecast.expected(),
        real.cost().mean(),
        real.onTime(),
        forecast.saving().surelyPositive());
  }

  double ofSaving() {
    return share(trial -> holds(trial.saving, trial.trueSaving));
  }

  double ofSavingOnHistory() {
    return share(trial -> holds(trial.onHistory, trial.trueSaving));
  }

  double ofCost() {
    return share(trial -> holds(trial.expected.cost(), trial.trueCost));
  }

  double ofOnTime() {
    return share(trial -> holds(trial.expected.onTime(), trial.trueOnTime));
  }

  /** The mean half width, over the one that normal errors of this size would need. */
  double width() {
    return mean(trial -> trial.saving.halfWidth())
        / (1.96 * Math.sqrt(mean(trial -> trial.error() * trial.error())));
  }

  double share(Predicate<Trial> test) {
    return mean(trial -> test.test(trial) ? 1 : 0);
  }

  double mean(ToDoubleFunction<Trial> figure) {
    return trials.stream().mapToDouble(figure).average().orElseThrow();
  }

  private static boolean holds(Interval interval, double truth) {
    return interval.from() == null
        ? interval.low() <= truth && truth <= interval.high()
        : interval.from() <= truth && truth <= interval.to();
  }
}
