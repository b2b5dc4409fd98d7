package org.psishop.tuning.internal.search;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.psishop.optimizer.Recommendation;
import org.psishop.scenario.Goal;
import org.psishop.shop.OrderHistory;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.result.Figures;

/**
 * Measures the points that a search under targets may end with, and judges them against those
 * targets. All are checked on a few common replications, whose luck they therefore share. One check
 * on many replications shows that luck, so that no safety margin has to cover it.
 */
final class Candidates {
  // Shares of the budget.
  private static final double CHECK_SHARE = 0.007;
  private static final double CALIBRATION_SHARE = 0.05;

  /** In half-widths. A larger error says more about a poor interval than about luck. */
  private static final double MOST_LUCK = 1.5;

  /**
   * A check's half-width is the unit of its margin, and is too unsure with fewer replications. A
   * tiny budget affords a share of it.
   */
  private static final int FEWEST_IN_A_CHECK = 6;

  private static final double MOST_CHECK_SHARE = 0.015;

  private final SearchRunner runner;
  private final List<Goal> goals;
  private final Evaluator few;
  private final Evaluator many;
  private final List<Candidate> all = new ArrayList<>();

  /** By product, in half-widths of a check: how far the checks overstate its on-time share. */
  private final double[] luck;

  /** In half-widths of a check: how far a share must lie above its target. */
  private double margin = 1;

  /** Holds a point and its figures in a check. */
  record Candidate(Recommendation recommendation, Figures figures) {
    double cost() {
      return figures.cost().mean();
    }

    double[] point() {
      return recommendation.point();
    }

    double halfWidth(int product) {
      return requireNonNullElse(figures.products().get(product).onTimeHalfWidth(), 0.0);
    }
  }

  /** The seed must be neither the search's nor the validation's. */
  Candidates(SearchRunner runner, long seed) {
    this.runner = runner;
    Evaluator given = runner.evaluator;
    goals = given.scenario().goals();
    luck = new double[goals.size()];
    Evaluator own = Evaluator.of(given.scenario(), given.window(), given.sampling().withSeed(seed));
    few =
        own.withReplications(
            Math.max(
                affordable(CHECK_SHARE, 2),
                Math.min(FEWEST_IN_A_CHECK, affordable(MOST_CHECK_SHARE, 2))));
    many = own.withReplications(affordable(CALIBRATION_SHARE, 4));
  }

  /** The replications that so many checks and calibrations take. */
  long replicationsFor(int checks, int calibrations) {
    return (long) checks * few.replications() + (long) calibrations * many.replications();
  }

  Candidate check(double[] point) {
    Figures figures = few.figures(runner.space.policyAt(point));
    runner.spend(few.replications());
    Candidate candidate =
        new Candidate(
            new Recommendation(runner.used(), DoubleStream.of(point).boxed().toList()), figures);
    all.add(candidate);
    return candidate;
  }

  /** Corrects the judgement of all candidates, and best of those that are like this one. */
  void calibrateAt(Candidate anchor) {

    Figures precise = many.figures(anchor.figures.policy());
    runner.spend(many.replications());
    for (int p = 0; p < luck.length; p++) {
      Double rough = anchor.figures.products().get(p).onTime();
      Double better = precise.products().get(p).onTime();
      double error =
          rough == null || better == null || anchor.halfWidth(p) == 0
              ? 0
              : (rough - better) / anchor.halfWidth(p);
      luck[p] = Math.max(-MOST_LUCK, Math.min(MOST_LUCK, error));
    }
    // The validation's own interval must clear the target too. With a history, that interval is
    // about the weeks to come, and no margin of this size would decide it.
    boolean history = runner.evaluator.scenario().demand() instanceof OrderHistory;
    margin = narrowing(many) + (history ? 0 : narrowing(runner.evaluator));
  }

  /** How far a product's share lies above its target and margin. NaN if it has no target. */
  double room(Candidate candidate, int product) {
    Double target = goals.get(product).onTimeTarget();
    Double share = candidate.figures.products().get(product).onTime();
    if (target == null || share == null) return Double.NaN;
    return Math.max(0, share - (luck[product] + margin) * candidate.halfWidth(product)) - target;
  }

  double[] rooms(Candidate candidate) {
    return IntStream.range(0, goals.size()).mapToDouble(p -> room(candidate, p)).toArray();
  }

  /** The total by which the products lack room. */
  double shortfall(Candidate candidate) {
    return DoubleStream.of(rooms(candidate)).filter(room -> room < 0).map(Math::abs).sum();
  }

  /** The cheapest of those that fall least short. */
  Candidate best() {
    return Collections.min(
        all, Comparator.comparingDouble(this::shortfall).thenComparingDouble(Candidate::cost));
  }

  List<Candidate> all() {
    return Collections.unmodifiableList(all);
  }

  private int affordable(double shareOfBudget, double validations) {
    return (int)
        Math.max(
            2,
            Math.min(
                Math.min(Sampling.MOST_REPLICATIONS, validations * runner.evaluator.replications()),
                shareOfBudget * runner.budget));
  }

  /** The width of an evaluator's intervals, as a share of a check's. */
  private double narrowing(Evaluator other) {
    return Math.sqrt((double) few.replications() / other.replications());
  }
}
