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
 * Turns a figure that was measured on an order history into one for orders to come.
 *
 * <p>Replications resample the history, so they can only tell how settings do on it. Two things
 * part that from the truth. The search has fitted the settings to these very weeks, which
 * cross-fits measure. And other weeks would have given another figure, which random halves of the
 * history measure. Both take the weeks to be independent, and the future to be like them.
 */
final class HistoryCorrection {
  // A history that happens to be calm also lacks the weeks that would show how busy others can be,
  // so it understates its own luck. These factors make up for that. They were chosen on synthetic
  // shops whose truth is known.
  private static final double WIDER_HALVES = 1.25;
  private static final double WIDER_DEMAND = 1.4;

  /** However short the history, demand is raised by no more than this. */
  private static final double MOST_EXTRA_DEMAND = 1;

  private static final int FEWEST_SPLITS = 50;
  private static final int MOST_SPLITS = 150;
  private static final int FEWEST_REPLICATIONS = 4;

  /** Each half is measured on about this many replications, and a cross-fit on this share. */
  private static final int PER_HALF = 8;

  private static final int CROSS_FIT_DIVISOR = 16;

  /** A figure of a policy, which may set it against the baseline on the same replications. */
  interface Statistic {
    Ratio of(OutcomeStatistics policy, OutcomeStatistics baseline);
  }

  private record Pair(OutcomeStatistics policy, OutcomeStatistics baseline) {
    Ratio of(Statistic statistic) {
      return statistic.of(policy, baseline);
    }
  }

  /** On some weeks: the settings that were tuned on a half, and those that are being judged. */
  private record Rivals(Pair fitted, Pair judged) {
    double lead(Statistic statistic) {
      return fitted.of(statistic).value() - judged.of(statistic).value();
    }
  }

  /** One cross-fit, on the half that it was tuned on and on the whole history. */
  private record Crossed(Rivals onItsHalf, Rivals onAll) {}

  private final Evaluator evaluator;
  private final List<Pair> halves;
  private final Pair busiest;
  private final List<Crossed> crossed = new ArrayList<>();
  private final double quantile;

  HistoryCorrection(Evaluator evaluator, Policy policy, Policy baseline, List<CrossFit> crossFits) {
    this.evaluator = evaluator;
    OrderHistory history = (OrderHistory) evaluator.scenario().demand();
    int splits =
        Math.max(FEWEST_SPLITS, Math.min(MOST_SPLITS, evaluator.replications() / 2 / PER_HALF));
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
      crossed.add(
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
   * The cost or share to expect, with its 95% interval. Queues make it lopsided: a busier future
   * hurts more than a calmer one helps. The optimism is itself uncertain by about its own size,
   * which widens both sides.
   *
   * @param onHistory the statistic on replications of the whole history
   * @param leastError a standard error to add, for what no resampling can show
   */
  Interval ofLevel(Statistic statistic, Ratio onHistory, double leastError) {
    return correct(
        statistic, onHistory, leastError, busiest.of(statistic).value() - onHistory.value());
  }

  /**
   * The same for a difference between the policy and the baseline. Which way it errs depends on
   * what the search made of the history, so both sides get the longer reach.
   */
  Interval ofDifference(Statistic statistic, Ratio onHistory) {
    return correct(statistic, onHistory, 0, 0).symmetric();
  }

  private Interval correct(
      Statistic statistic, Ratio onHistory, double leastError, double whenBusiest) {
    List<Ratio> ratios =
        halves.stream()
            .map(half -> half.of(statistic))
            .filter(ratio -> !Double.isNaN(ratio.value()))
            .toList();
    if (ratios.size() < 2) return new Interval(onHistory.value(), null);
    double measured = onHistory.value();
    double optimism = optimism(statistic);
    double otherVariance = onHistory.variance() + leastError * leastError;

    IntToDoubleFunction reach =
        side -> {
          double byHalves =
              quantile
                  * Math.sqrt(
                      WIDER_HALVES * WIDER_HALVES * luck(ratios, measured, side) + otherVariance);
          return (side * whenBusiest > byHalves ? side * whenBusiest : byHalves)
              + Math.abs(optimism);
        };
    double expected = measured - optimism;
    return Interval.lopsided(
        expected - reach.applyAsDouble(-1), expected, expected + reach.applyAsDouble(1));
  }

  /** The variance between halves on one side, -1 or 1, less the noise of simulating them. */
  private static double luck(List<Ratio> halves, double measured, int side) {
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
   * busier or calmer is a matter of luck, and must not count twice.
   */
  private double optimism(Statistic statistic) {
    return crossed.stream()
        .mapToDouble(half -> half.onItsHalf.lead(statistic) - half.onAll.lead(statistic))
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
          on(half, new Sampling(seed, 1, sampling.engine(), replications)).measure(policies);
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
            WIDER_DEMAND * quantile * HistorySplit.errorOfDemand(evaluator.scenario()));
    double factor = Math.min(1 + extra, Math.max(1, 0.99 * ShopLimits.EVENTS / evaluator.events()));
    List<OutcomeStatistics> measured =
        on(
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
            .withSeed(evaluator.sampling().seedFor("cross-fit", crossed.size()))
            .withReplications(
                Math.max(2 * FEWEST_REPLICATIONS, evaluator.replications() / CROSS_FIT_DIVISOR));
    List<OutcomeStatistics> measured = on(half, sampling).measure(policies);
    return new Rivals(
        new Pair(measured.get(0), measured.get(2)), new Pair(measured.get(1), measured.get(2)));
  }

  private Evaluator on(OrderHistory half, Sampling sampling) {
    return Evaluator.of(evaluator.scenario().withDemand(half), evaluator.window(), sampling);
  }
}
