package org.psishop.shop;

import org.jspecify.annotations.Nullable;

/**
 * Describes identical machines that share one queue.
 *
 * @param hours when they work, or null for whenever the shop does
 * @param mtbf mean time between a machine's failures, or 0 if it never fails
 * @param mttr mean time to repair
 * @param timeCv coefficient of variation of the lognormal factor on each operation's duration
 */
public record WorkCentre(
    String name, int count, @Nullable WeeklyHours hours, double mtbf, double mttr, double timeCv) {
  public WorkCentre {
    Require.that(1 <= count && count <= 10_000, "count must be from 1 to 10000");
    Require.notNegative(mtbf, "mtbf");
    Require.notNegative(mttr, "mttr");
    Require.notNegative(timeCv, "time_cv");
    Require.that(mtbf > 0 || mttr == 0, "a repair time needs a time between failures");
  }

  /** One machine that never stops and takes exactly the planned time. */
  public static WorkCentre of(String name) {
    return new WorkCentre(name, 1, null, 0, 0, 0);
  }

  public WorkCentre withCount(int machines) {
    return new WorkCentre(name, machines, hours, mtbf, mttr, timeCv);
  }

  public boolean breaksDown() {
    return mttr > 0;
  }
}
