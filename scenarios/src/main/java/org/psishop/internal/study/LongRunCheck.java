package org.psishop.internal.study;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.psishop.internal.result.Change;
import org.psishop.internal.result.Interval;
import org.psishop.internal.result.TuneResult;
import org.psishop.optimizer.Estimate;
import org.psishop.policy.Policy;

/** Runs a result far past its horizon, where a starved product can no longer hide. */
final class LongRunCheck {
  private static final double TIMES = 10;

  /** Between the two windows, steady growth gives a factor of 3.4 and a stable backlog 1. */
  private static final double GROWTH = 1.5;

  private static final double EVENTS = 1e7;
  private static final int FEWEST = 5;
  private static final int MOST = 100;

  private LongRunCheck() {}

  /** Null if the limits leave no room for a run of at least twice the horizon. */
  static TuneResult.@Nullable LongRun run(Bench bench, Policy baseline, Policy tuned) {
    double horizon = horizon(bench);
    if (horizon < 2 * bench.window().horizon()) return null;
    double[][] costs =
        over(bench, bench.window().warmup(), horizon).costs(List.of(baseline, tuned));
    return new TuneResult.LongRun(
        horizon, Interval.of(costs[1]), Change.saving(costs[0], costs[1]), growing(bench, tuned));
  }

  /**
   * The products with clearly more late orders in the last 30% of a long run than from 10% to 40%
   * of it.
   */
  static List<TuneResult.Growth> growing(Bench bench, Policy policy) {
    double horizon = horizon(bench);
    Tally early = over(bench, 0.1 * horizon, 0.4 * horizon).measure(List.of(policy)).get(0);
    Tally late = over(bench, 0.7 * horizon, horizon).measure(List.of(policy)).get(0);
    List<TuneResult.Growth> growing = new ArrayList<>();
    for (int p = 0; p < policy.products().size(); p++) {
      double before = StatUtils.mean(early.lateOrders(p));
      double after = StatUtils.mean(late.lateOrders(p));
      if (after > before + 1
          && Estimate.ofDifference(
                  late.lateOrders(p), MathArrays.scale(GROWTH, early.lateOrders(p)))
              .surelyAbove(0)) {
        growing.add(
            new TuneResult.Growth(bench.scenario().shop().products().get(p).name(), before, after));
      }
    }
    return growing;
  }

  private static double horizon(Bench bench) {
    double usual = bench.window().horizon();
    return usual
        * Math.max(1, Math.min(TIMES, Math.floor(Window.longest(bench.scenario()) / usual)));
  }

  /** Whole ticks keep the tick as it was, and so the orders that are drawn. */
  private static Bench over(Bench bench, double from, double to) {
    double perUnit = Math.rint(1 / bench.simulation().tick());
    double start = Math.floor(from * perUnit);
    Window window =
        new Window(Math.max(start + 1, Math.rint(to * perUnit)) / perUnit, start / perUnit);
    int replications = (int) Math.max(FEWEST, Math.min(MOST, EVENTS / (TIMES * bench.events())));
    return Bench.of(bench.scenario(), window, bench.sampling().withReplications(replications));
  }
}
