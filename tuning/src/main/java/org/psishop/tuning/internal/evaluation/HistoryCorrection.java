package org.psishop.tuning.internal.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;
import org.psishop.optimizer.internal.Workers;
import org.psishop.policy.Policy;
import org.psishop.shop.OrderHistory;
import org.psishop.tuning.internal.result.Interval;
import org.psishop.tuning.internal.space.ShopLimits;

/**
 * Corrects an estimate from an order history for overfitting and sampling error, so that it holds
 * for future orders.
 *
 * <p>Replications resample the history, so they can only tell how settings do on it. That differs
 * from the truth in two ways. The search has fitted the settings to these very weeks, which
 * cross-fits measure. And other weeks would have given another figure, which random halves of the
 * history measure. Both take the weeks to be independent, and the future to be like them.
 */
final class HistoryCorrection {
  // A history that happens to be calm also lacks the weeks that would show how busy others can be,
  // so it understates its own sampling error. These factors make up for that. They were chosen on
  // synthetic shops whose truth is known.
  private static final double HALVES_INFLATION = 1.25;
  private static final double DEMAND_INFLATION = 1.4;

  /** However short the history, demand is raised by no more than this. */
  private static final double MOST_EXTRA_DEMAND = 1;

  private static final int FEWEST_SPLITS = 50;
  private static final int MOST_SPLITS = 150;
  private static final int FEWEST_REPLICATIONS = 4;

  /** Each half is measured on about this many replications. */
  private static final int REPLICATIONS_PER_HALF = 8;

  /** A cross-fit is measured on the evaluator's replications divided by this. */
  private static final int CROSS_FIT_DIVISOR = 16;

  /**
   * Computes a figure of a policy, which may compare it with the baseline on the same replications.
   */
  interface Statistic {
    Ratio of(OutcomeStatistics policy, OutcomeStatistics baseline);
  }

  private record Pair(OutcomeStatistics policy, OutcomeStatistics baseline) {
    Ratio of(Statistic statistic) {
      return statistic.of(policy, baseline);
    }
  }

  /** Compares, on the same weeks, the settings tuned on a half with those being judged. */
  private record Rivals(Pair fitted, Pair judged) {
    double difference(Statistic statistic) {
      return fitted.of(statistic).value() - judged.of(statistic).value();
    }
  }

  /** Holds one cross-fit's results on the half that it was tuned on and on the whole history. */
  private record Crossed(Rivals onItsHalf, Rivals onAll) {}

  private final Evaluator evaluator;
  private final List<Pair> halves;
  private final Pair busiest;
  private final List<Crossed> crossFitResults = new ArrayList<>();
  private final double quantile;

  HistoryCorrection(Evaluator evaluator, Policy policy, Policy baseline, List<CrossFit> crossFits) {
    this.evaluator = evaluator;
    OrderHistory history = (OrderHistory) evaluator.scenario().demand();
    int splits =
        Math.max(
            FEWEST_SPLITS,
            Math.min(MOST_SPLITS, evaluator.replications() / 2 / REPLICATIONS_PER_HALF));
    try (Workers workers = new Workers(evaluator.threads())) {
      halves =
          workers
              .map(splits, s -> measureHalves(history, s, splits, List.of(policy, baseline)))
              .stream()
              .flatMap(List::stream)
              .toList();
    }
    for (CrossFit fit : crossFits) {
      List<Policy> policies = List.of(fit.tuned(), policy, baseline);
      crossFitResults.add(
          new Crossed(measureRivals(fit.half(), policies), measureRivals(history, policies)));
    }
    // The quantile's last bits depend on the platform's math library. Six digits do not.
    quantile =
        Math.rint(
                1e6
                    * new TDistribution(null, history.blocks().size() - 1.0)
                        .inverseCumulativeProbability(0.975))
            / 1e6;
    busiest = measureWithMoreDemand(history, List.of(policy, baseline));
  }

  /**
   * The cost or share to expect, with its 95% interval. Queues make it asymmetric: a busier future
   * hurts more than a calmer one helps. The optimism is itself uncertain by about its own size,
   * which widens both sides.
   *
   * @param onHistory the statistic on replications of the whole history
   * @param extraError a standard error to add, for what no resampling can show
   */
  Interval ofLevel(Statistic statistic, Ratio onHistory, double extraError) {
    return correct(
        statistic, onHistory, extraError, busiest.of(statistic).value() - onHistory.value());
  }

  /**
   * The same for a difference between the policy and the baseline. Which way it errs depends on
   * what the search made of the history, so both sides get the wider margin.
   */
  Interval ofDifference(Statistic statistic, Ratio onHistory) {
    return correct(statistic, onHistory, 0, 0).symmetric();
  }

  private Interval correct(
      Statistic statistic, Ratio onHistory, double extraError, double whenBusiest) {
    List<Ratio> ratios =
        halves.stream()
            .map(half -> half.of(statistic))
            .filter(ratio -> !Double.isNaN(ratio.value()))
            .toList();
    if (ratios.size() < 2) return new Interval(onHistory.value(), null);
    double measured = onHistory.value();
    double optimism = optimism(statistic);
    double otherVariance = onHistory.variance() + extraError * extraError;

    IntToDoubleFunction margin =
        side -> {
          double byHalves =
              quantile
                  * Math.sqrt(
                      HALVES_INFLATION * HALVES_INFLATION * oneSidedVariance(ratios, measured, side)
                          + otherVariance);
          return (side * whenBusiest > byHalves ? side * whenBusiest : byHalves)
              + Math.abs(optimism);
        };
    double expected = measured - optimism;
    return Interval.lopsided(
        expected - margin.applyAsDouble(-1), expected, expected + margin.applyAsDouble(1));
  }

  /** The variance between halves on one side, -1 or 1, less the noise of simulating them. */
  private static double oneSidedVariance(List<Ratio> halves, double measured, int side) {
    double sum =
        halves.stream()
            .filter(half -> side * (half.value() - measured) > 0)
            .mapToDouble(
                half -> (half.value() - measured) * (half.value() - measured) - half.variance())
            .sum();
    return Math.max(0, 2 * sum / halves.size());
  }

  /**
   * By how much the figure flatters settings on the weeks that they were tuned on. The whole
   * history is to a half as the truth is to the history, so it is how much further ahead a half's
   * settings are on their half than on the whole. The halves are equally busy: a future that is
   * busier or calmer is sampling error, and must not count twice.
   */
  private double optimism(Statistic statistic) {
    return crossFitResults.stream()
        .mapToDouble(
            half -> half.onItsHalf.difference(statistic) - half.onAll.difference(statistic))
        .filter(Double::isFinite)
        .average()
        .orElse(0);
  }

  private List<Pair> measureHalves(
      OrderHistory history, int split, int splits, List<Policy> policies) {
    Sampling sampling = evaluator.sampling();
    int replications = Math.max(FEWEST_REPLICATIONS, evaluator.replications() / 2 / splits);
    List<Pair> pairs = new ArrayList<>();
    for (OrderHistory half :
        HistorySplit.atRandom(history, sampling.seedFor("split for interval", split)).halves()) {
      long seed = sampling.seedFor("half for interval", 2 * split + pairs.size());
      List<OutcomeStatistics> measured =
          evaluatorOn(half, new Sampling(seed, 1, sampling.engine(), replications))
              .measure(policies);
      pairs.add(new Pair(measured.get(0), measured.get(1)));
    }
    return pairs;
  }

  /**
   * Queues grow faster than demand does, so the halves cannot be scaled up to the busiest future
   * that the history leaves open.
   */
  private Pair measureWithMoreDemand(OrderHistory history, List<Policy> policies) {
    double extra =
        Math.min(
            MOST_EXTRA_DEMAND,
            DEMAND_INFLATION * quantile * HistorySplit.errorOfDemand(evaluator.scenario()));
    double factor = Math.min(1 + extra, Math.max(1, 0.99 * ShopLimits.EVENTS / evaluator.events()));
    List<OutcomeStatistics> measured =
        evaluatorOn(
                history.scaledBy(factor),
                evaluator
                    .sampling()
                    .withReplications(
                        Math.max(2 * FEWEST_REPLICATIONS, evaluator.replications() / 4)))
            .measure(policies);
    return new Pair(measured.get(0), measured.get(1));
  }

  private Rivals measureRivals(OrderHistory half, List<Policy> policies) {
    Sampling sampling =
        evaluator
            .sampling()
            .withSeed(evaluator.sampling().seedFor("cross-fit", crossFitResults.size()))
            .withReplications(
                Math.max(2 * FEWEST_REPLICATIONS, evaluator.replications() / CROSS_FIT_DIVISOR));
    List<OutcomeStatistics> measured = evaluatorOn(half, sampling).measure(policies);
    return new Rivals(
        new Pair(measured.get(0), measured.get(2)), new Pair(measured.get(1), measured.get(2)));
  }

  private Evaluator evaluatorOn(OrderHistory half, Sampling sampling) {
    return Evaluator.of(evaluator.scenario().withDemand(half), evaluator.window(), sampling);
  }
}
