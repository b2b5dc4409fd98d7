package org.psishop.planning.internal.quote;

import org.psishop.planning.internal.plan.CaseRuns;
import org.psishop.planning.internal.plan.DayPlan;
import org.psishop.planning.internal.plan.Forecaster;
import org.psishop.planning.internal.plan.Morning;
import org.psishop.planning.internal.plan.WorkOnHand;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.result.Control;

/**
 * Searches for the first date by which a new order is finished often enough when that date is its
 * due date.
 *
 * <p>There may be none: a lead or urgency holds an order back by its due date, and in an overloaded
 * shop others keep passing it. So the search ends at the date after which a later one no longer
 * helps. The order gets that due date, and a later promise.
 *
 * <p>The dates that are tried, and the last of them, are worked out for the product's usual lot.
 * They are thus the same for every quantity, and the search itself never favours a larger one.
 */
final class PromiseSearch {
  /** Each date lies this many times as far from now as the one before. */
  private static final double GROWTH = 1.25;

  private static final double FIRST_DATE_IN_WEEKS = 0.025;
  private static final int HALVINGS = 4;

  /** Where nothing is random, this many finishes are tried as dates, which finds the very first. */
  private static final int MOST_EXACT_DATES = 200;

  /** A due date this many weeks on shows how late orders are once today's floor is forgotten. */
  private static final int WEEKS_TO_THE_LONG_RUN = 13;

  /** Lateness within this share of the notice counts as no worse than in the long run. */
  private static final double TOLERANCE = 0.1;

  // At least this many runs miss a date that is just kept: by default, and where few runs are asked
  // for.
  private static final double USUAL_MISSES = 10;
  private static final double FEWEST_MISSES = 4;

  /** A trial takes this share of a plan's effort. */
  private static final double TRIAL_EFFORT = Forecaster.EFFORT / 3;

  /** Holds the due date to enter and the promise, which is infinite if no date is safe. */
  record Dates(double due, double promise) {}

  private final QuoteTrials asked;
  private final QuoteTrials usual;
  private final double confidence;
  private final double now;
  private final double week;
  private final double backlog;
  private final boolean isPaced;
  private final double grain;
  private final int runs;

  /** Up to this date, the due date cannot be what holds the order back. */
  private final double pacedFrom;

  /** No earlier date can be kept, because a later due date does not bring the finish forward. */
  private double earliestPossible;

  private double longRunLateness = Double.NaN;

  PromiseSearch(
      Morning morning,
      String product,
      QuoteTrials asked,
      QuoteTrials usual,
      double confidence,
      Sampling sampling) {
    this.asked = asked;
    this.usual = usual;
    this.confidence = confidence;
    now = morning.open().now();
    earliestPossible = now;
    Forecaster forecaster = usual.forecaster;
    week = forecaster.week;
    backlog = WorkOnHand.timeToClear(usual.dueAt(now).open());
    CaseRuns typical = usual.simulation(now, spanFor(now + week));
    grain =
        morning.open().dated()
            ? 60.0 / morning.shop().calendar().secondsPerUnit()
            : Math.max(typical.asGuessed.tick(), forecaster.isRandom() ? 0.01 : 0);
    double misses = sampling.replications() == null ? USUAL_MISSES : FEWEST_MISSES;
    runs =
        forecaster.isRandom()
            ? Math.max(
                forecaster.runs(typical, TRIAL_EFFORT), (int) Math.round(misses / (1 - confidence)))
            : 1;
    double lead = morning.leadOf(product);
    // Urgency has no lead, but cannot hold back an order that would be late even if it were due
    // now.
    if (Control.of(morning.policy()) == Control.URGENCY) lead = Math.min(lead, lateness(now, runs));
    isPaced = Double.isFinite(lead);
    pacedFrom = Math.max(now, -roundedUp(-(now + (isPaced ? lead : backlog))));
  }

  Dates find() {
    int exactDates = runs == 1 ? MOST_EXACT_DATES : 0;
    for (double before = now, due = now;
        spanFor(due) <= asked.forecaster.longestSpan;
        before = due, due = next(due)) {
      for (; exactDates > 0 && earliestPossible <= due; exactDates--) {
        double date = earliestPossible;
        if (isKept(date)) return new Dates(date, date);
      }
      if (isKept(due)) return narrowed(before, due);
      if (isLastThatHelps(due)) {
        double promise = promiseWhenDue(due);
        return new Dates(Double.isFinite(promise) && isKept(promise) ? promise : due, promise);
      }
    }
    return new Dates(now, Double.POSITIVE_INFINITY);
  }

  private Dates narrowed(double missed, double first) {
    double tooEarly = missed;
    double kept = first;
    for (int halving = 0; halving < HALVINGS; halving++) {
      double middle = roundedUp((tooEarly + kept) / 2);
      if (middle >= kept) break;
      if (isKept(middle)) kept = middle;
      else tooEarly = middle;
    }
    return new Dates(kept, kept);
  }

  private boolean isKept(double due) {
    if (due < earliestPossible) return false;
    double finish = roundedUp(asked.finish(due, confidence, runs, spanFor(due)));
    if (finish > due) earliestPossible = finish;
    return finish <= due;
  }

  private double promiseWhenDue(double due) {
    double longest = asked.forecaster.longestSpan;
    for (double span = spanFor(due); ; span = Math.min(longest, 2 * span)) {
      double finish = asked.finish(due, confidence, runs, span);
      if (finish < now + span) return Math.max(due, roundedUp(finish));
      if (span >= longest) return Double.POSITIVE_INFINITY;
    }
  }

  /**
   * It is, if the next date neither gains much nor is kept, and the floor has settled: the usual
   * lot is no later than in the long run, or would be late even then and has waited for the work on
   * hand.
   */
  private boolean isLastThatHelps(double due) {
    if (due < pacedFrom || (!isPaced && longRunLateness() <= 0)) return false;
    if (due >= longRunDate()) return true;
    double lateness = lateness(due, runs);
    boolean isSettled =
        lateness <= longRunLateness() + TOLERANCE * (due - now)
            || (longRunLateness() > 0 && due >= now + backlog);
    if (!isSettled) return false;
    double atTheNext = lateness(next(due), runs);
    return lateness - atTheNext < (next(due) - due) / 2 && (lateness <= 0 || atTheNext > 0);
  }

  private double longRunLateness() {
    if (Double.isNaN(longRunLateness)) {
      double due = longRunDate();
      longRunLateness =
          lateness(
              due, usual.forecaster.runs(usual.simulation(due, spanFor(due)), Forecaster.EFFORT));
    }
    return longRunLateness;
  }

  /** Whole weeks on, so that it lies as far from a release list as the first date that is paced. */
  private double longRunDate() {
    double wanted = Math.max(WEEKS_TO_THE_LONG_RUN * week, 2 * backlog - (pacedFrom - now));
    return pacedFrom + week * Math.ceil(Math.min(wanted, usual.forecaster.longestSpan / 4) / week);
  }

  /** By how much the usual lot misses a due date, in all but the worst runs. */
  private double lateness(double due, int count) {
    return usual.finish(due, DayPlan.SAFE, count, spanFor(due)) - due;
  }

  private double next(double due) {
    double later = roundedUp(now + Math.max(GROWTH * (due - now), FIRST_DATE_IN_WEEKS * week));
    return due < pacedFrom ? Math.min(later, pacedFrom) : later;
  }

  private double spanFor(double due) {
    return 1.5 * (due - now) + 2 * week;
  }

  private double roundedUp(double time) {
    return Math.ceil(time / grain - 1e-6) / Math.rint(1 / grain);
  }
}
