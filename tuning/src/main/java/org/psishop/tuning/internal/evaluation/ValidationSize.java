package org.psishop.tuning.internal.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.psishop.optimizer.Estimate;
import org.psishop.policy.Policy;
import org.psishop.shop.OrderHistory;

/**
 * Chooses how many replications validate a tuning. A pilot on other replications decides, so the
 * interval keeps its coverage.
 */
public final class ValidationSize {
  // The half-width that is tight enough for a saving, as a share of the baseline's cost. With an
  // order history, the
  // doubt about the weeks to come is many times as wide.
  private static final double TIGHT = 0.01;
  private static final double TIGHT_ON_A_HISTORY = 0.015;

  /** A small saving is measured to this share of itself, if that is tighter. */
  private static final double SHARE_OF_SAVING = 0.06;

  // The usual replications are divided by these for the pilot, and for the fewest that will do.
  private static final int PILOT_DIVISOR = 40;
  private static final int FEWEST_DIVISOR = 8;
  private static final int SMALLEST_PILOT = 20;

  private ValidationSize() {}

  /** At most the evaluator's own. A number that the user gave stands. */
  public static int enoughFor(Evaluator evaluator, Policy found, Policy baseline) {
    int usual = evaluator.replications();
    Sampling sampling = evaluator.sampling();
    if (sampling.replications() != null || usual / PILOT_DIVISOR < SMALLEST_PILOT) return usual;
    double[][] costs =
        Evaluator.of(
                evaluator.scenario(),
                evaluator.window(),
                sampling
                    .withSeed(sampling.seedFor("pilot", 0))
                    .withReplications(usual / PILOT_DIVISOR))
            .costs(List.of(baseline, found));
    Estimate saving = Estimate.ofDifference(costs[0], costs[1]);
    double tight =
        evaluator.scenario().demand() instanceof OrderHistory ? TIGHT_ON_A_HISTORY : TIGHT;
    double tooWideBy =
        requireNonNull(saving.halfWidth())
            / Math.min(tight * StatUtils.mean(costs[0]), SHARE_OF_SAVING * Math.abs(saving.mean()));
    double needed = saving.observations() * tooWideBy * tooWideBy;
    return needed < usual
        ? (int) Math.max((double) usual / FEWEST_DIVISOR, 10 * Math.floor(needed / 10))
        : usual;
  }
}
