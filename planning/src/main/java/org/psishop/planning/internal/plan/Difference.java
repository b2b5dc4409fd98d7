package org.psishop.planning.internal.plan;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psishop.optimizer.Estimate;
import org.psishop.scenarios.internal.source.ShopTime;
import org.psishop.scenarios.internal.source.TimeCells;
import org.psishop.shop.Order;
import org.psishop.tuning.internal.result.Interval;

/**
 * Says what a change does to the open orders, on the same luck.
 *
 * @param changes each in words
 * @param lateBefore the late orders to expect without the change
 * @param moreLate how many more there are with it
 * @param gains orders that clearly finish earlier, by the most first
 * @param slips orders that clearly finish later
 */
public record Difference(
    List<String> changes,
    double lateBefore,
    double lateAfter,
    Interval moreLate,
    List<Moved> gains,
    List<Moved> slips) {
  /** In half-widths. Among many orders, one in twenty would pass 1 by luck. */
  private static final double CLEAR = 1.5;

  /**
   * A smaller move, as a share of a week, is not worth a line unless it changes the chance of being
   * on time.
   */
  private static final double SMALLEST_MOVE = 0.004;

  private static final double SMALLEST_CHANGE_OF_CHANCE = 0.05;

  /**
   * Sets an order's median finish and chance of being on time beside those without the change.
   *
   * @param laterBy the mean, in working time without any extra shift. A finish past the horizon
   *     counts as at it
   * @param putAtRisk whether it was safe and is no longer, or its chance fell by 5 points
   */
  public record Moved(
      String order,
      String product,
      @Nullable ShopTime due,
      @Nullable ShopTime finishBefore,
      @Nullable ShopTime finishAfter,
      Interval laterBy,
      @Nullable Double onTimeBefore,
      @Nullable Double onTimeAfter,
      boolean putAtRisk) {}

  /** Only the first orders are compared, which leaves out one that is being quoted. */
  public static Difference of(Outlook before, Outlook after, int orders, double week) {
    int[] all = IntStream.range(0, orders).toArray();
    double[] lateBefore = before.lateOrders(all);
    double[] lateAfter = after.lateOrders(all);
    List<Moved> moved =
        IntStream.of(all)
            .filter(
                order ->
                    !after.planCase.changes().overtime().isEmpty()
                        || !Arrays.equals(before.finishes(order), after.finishes(order)))
            .mapToObj(order -> moved(before, after, order))
            .filter(own -> isClear(own, week))
            .sorted(
                Comparator.comparing((Moved own) -> !own.putAtRisk)
                    .thenComparingDouble(own -> -Math.abs(own.laterBy.mean())))
            .toList();
    return new Difference(
        after.planCase.labels(),
        Interval.of(lateBefore).mean(),
        Interval.of(lateAfter).mean(),
        Interval.of(Estimate.ofDifference(lateAfter, lateBefore)),
        moved.stream().filter(own -> own.laterBy.mean() < 0).toList(),
        moved.stream().filter(own -> own.laterBy.mean() > 0).toList());
  }

  private static Moved moved(Outlook before, Outlook after, int index) {
    Order order = before.planCase.floor().orders().get(index).order();
    TimeCells clock = after.planCase.clock();
    double horizon = after.planCase.onUsualClock(after.horizon);
    double[] later = new double[before.runs];
    Arrays.setAll(
        later,
        run ->
            after.planCase.onUsualClock(Math.min(after.horizon, after.finishes(index)[run]))
                - Math.min(horizon, before.finishes(index)[run]));
    Double was = before.onTime(index);
    Double is = after.onTime(index);
    return new Moved(
        order.id(),
        order.product(),
        before.planCase.open().dueOf(order),
        before.planCase.clock().ending(Quantiles.of(before.finishes(index)).at(0.5)),
        clock.ending(Quantiles.of(after.finishes(index)).at(0.5)),
        Interval.of(later),
        was,
        is,
        was != null
            && is != null
            && is < DayPlan.SAFE
            && (was - is >= SMALLEST_CHANGE_OF_CHANCE
                || (was >= DayPlan.SAFE && was - is >= 0.02)));
  }

  private static boolean isClear(Moved own, double week) {
    double move = Math.abs(own.laterBy.mean());
    boolean matters =
        own.putAtRisk
            || move >= SMALLEST_MOVE * week
            || Math.abs(
                    requireNonNullElse(own.onTimeAfter, 0.0)
                        - requireNonNullElse(own.onTimeBefore, 0.0))
                >= SMALLEST_CHANGE_OF_CHANCE;
    return matters && move > CLEAR * requireNonNullElse(own.laterBy.halfWidth(), 0.0);
  }
}
