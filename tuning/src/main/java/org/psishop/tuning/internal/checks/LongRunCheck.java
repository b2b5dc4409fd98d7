package org.psishop.tuning.internal.checks;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.psishop.optimizer.Estimate;
import org.psishop.policy.Policy;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.evaluation.OutcomeStatistics;
import org.psishop.tuning.internal.evaluation.RunWindow;
import org.psishop.tuning.internal.result.CostDifference;
import org.psishop.tuning.internal.result.Interval;
import org.psishop.tuning.internal.result.TuneResult;

/** Simulates far past the horizon, to find products whose backlog keeps growing. */
public final class LongRunCheck {
  private static final double HORIZON_FACTOR = 10;

  /**
   * From the early window to the late one, a steadily growing backlog rises by a factor of 3.4, and
   * a stable one by 1.
   */
  private static final double GROWTH_THRESHOLD = 1.5;

  private static final double EVENT_BUDGET = 3e6;
  private static final int MIN_REPLICATIONS = 5;
  private static final int MAX_REPLICATIONS = 60;

  private LongRunCheck() {}

  /** Null if the limits leave no room for a run of at least twice the horizon. */
  public static TuneResult.@Nullable LongRun run(
      Evaluator evaluator, Policy baseline, Policy tuned) {
    double horizon = horizon(evaluator);
    if (horizon < 2 * evaluator.window().horizon()) return null;
    double[][] costs =
        evaluatorOver(evaluator, evaluator.window().warmup(), horizon, 1)
            .costs(List.of(baseline, tuned));
    return new TuneResult.LongRun(
        horizon,
        Interval.of(costs[1]),
        CostDifference.saving(costs[0], costs[1]),
        growing(evaluator, tuned));
  }

  /** Roughly, in events. With its books, the check takes as long as five runs over its horizon. */
  public static double effort(Evaluator evaluator) {
    return 5
        * replications(evaluator, 1)
        * evaluator.events()
        * horizon(evaluator)
        / evaluator.window().horizon();
  }

  /**
   * The products with clearly more late orders in the last 30% of a long run than from 10% to 40%
   * of it.
   */
  public static List<TuneResult.Growth> growing(Evaluator evaluator, Policy policy) {
    return growing(evaluator, policy, 1);
  }

  /** The same for one of many policies, with a share of the usual effort. */
  public static List<TuneResult.Growth> growing(Evaluator evaluator, Policy policy, double share) {
    double horizon = horizon(evaluator);
    OutcomeStatistics early =
        evaluatorOver(evaluator, 0.1 * horizon, 0.4 * horizon, share)
            .measure(List.of(policy))
            .get(0);
    OutcomeStatistics late =
        evaluatorOver(evaluator, 0.7 * horizon, horizon, share).measure(List.of(policy)).get(0);
    List<TuneResult.Growth> growing = new ArrayList<>();
    for (int p = 0; p < policy.products().size(); p++) {
      double before = StatUtils.mean(early.lateOrders(p));
      double after = StatUtils.mean(late.lateOrders(p));
      if (after > before + 1
          && Estimate.ofDifference(
                  late.lateOrders(p), MathArrays.scale(GROWTH_THRESHOLD, early.lateOrders(p)))
              .surelyAbove(0)) {
        growing.add(
            new TuneResult.Growth(
                evaluator.scenario().shop().products().get(p).name(), before, after));
      }
    }
    return growing;
  }

  private static double horizon(Evaluator evaluator) {
    double usual = evaluator.window().horizon();
    return usual
        * Math.max(
            1,
            Math.min(HORIZON_FACTOR, Math.floor(RunWindow.longest(evaluator.scenario()) / usual)));
  }

  /** The window is rounded to whole ticks, so that the tick and the orders drawn stay the same. */
  private static Evaluator evaluatorOver(
      Evaluator evaluator, double from, double to, double share) {
    double perUnit = Math.rint(1 / evaluator.simulation().tick());
    double start = Math.floor(from * perUnit);
    RunWindow window =
        new RunWindow(Math.max(start + 1, Math.rint(to * perUnit)) / perUnit, start / perUnit);

    return Evaluator.of(
        evaluator.scenario(),
        window,
        evaluator.sampling().withReplications(replications(evaluator, share)));
  }

  private static int replications(Evaluator evaluator, double share) {
    return (int)
        Math.max(
            MIN_REPLICATIONS,
            Math.min(
                MAX_REPLICATIONS, share * EVENT_BUDGET / (HORIZON_FACTOR * evaluator.events())));
  }
}
