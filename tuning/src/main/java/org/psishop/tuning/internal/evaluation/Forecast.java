package org.psishop.tuning.internal.evaluation;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psishop.shop.Demand;
import org.psishop.shop.OrderHistory;
import org.psishop.shop.Shop;
import org.psishop.tuning.internal.result.CostDifference;
import org.psishop.tuning.internal.result.Expected;
import org.psishop.tuning.internal.result.Interval;

/**
 * Estimates the cost, saving and on-time shares of a policy on future orders, against the baseline.
 */
public final class Forecast {
  private final Shop shop;
  private final OutcomeStatistics policy;
  private final OutcomeStatistics baseline;

  /** The number of orders that each product had in the history, or null if there is none. */
  private final @Nullable Map<String, Long> pastOrders;

  private final @Nullable HistoryCorrection correction;

  /** Whether the baseline stands in for the policy, whose statistics the correction still holds. */
  private final boolean ofBaseline;

  private Forecast(
      Shop shop,
      OutcomeStatistics policy,
      OutcomeStatistics baseline,
      @Nullable Map<String, Long> pastOrders,
      @Nullable HistoryCorrection correction,
      boolean ofBaseline) {
    this.shop = shop;
    this.policy = policy;
    this.baseline = baseline;
    this.pastOrders = pastOrders;
    this.correction = correction;
    this.ofBaseline = ofBaseline;
  }

  /** Both statistics must come from the evaluator's replications. */
  public static Forecast of(
      Evaluator evaluator,
      OutcomeStatistics policy,
      OutcomeStatistics baseline,
      List<CrossFit> crossFits) {
    Demand demand = evaluator.scenario().demand();
    return new Forecast(
        evaluator.scenario().shop(),
        policy,
        baseline,
        demand instanceof OrderHistory history ? HistorySplit.ordersByProduct(history) : null,
        HistorySplit.isPossible(demand)
            ? new HistoryCorrection(evaluator, policy.policy(), baseline.policy(), crossFits)
            : null,
        false);
  }

  /** The forecast of changing nothing. */
  public Forecast ofBaseline() {
    return new Forecast(shop, baseline, baseline, pastOrders, correction, true);
  }

  public OutcomeStatistics statistics() {
    return policy;
  }

  public Expected expected() {
    Interval cost = level((own, base) -> own.cost(), 0).within(0, Double.POSITIVE_INFINITY);
    double holding =
        Math.max(0, Math.min(cost.mean(), level((own, base) -> own.holding(), 0).mean()));
    return new Expected(
        cost,
        holding,
        cost.mean() - holding,
        share(
            (own, base) -> own.onTime(),
            pastOrders == null
                ? 0
                : minShareError(pastOrders.values().stream().mapToLong(Long::longValue).sum())),
        IntStream.range(0, shop.products().size())
            .mapToObj(p -> new Expected.OfProduct(shop.products().get(p).name(), onTime(p)))
            .toList());
  }

  public CostDifference saving() {
    if (pastOrders == null || ofBaseline) return savingAsMeasured();

    Interval amount = difference((own, base) -> base.cost().minus(own.cost()));
    Interval share =
        baseline.cost().value() == 0
            ? Interval.of(0, 0)
            : difference((own, base) -> base.cost().minus(own.cost()).asShareOf(base.cost()));
    if (amount.surelyAbove(0) == share.surelyAbove(0)) return new CostDifference(amount, share);
    // The two have the same sign, so the one that is surely positive bounds the other from below.
    Interval cost = level((own, base) -> base.cost(), 0);
    return amount.surelyAbove(0)
        ? new CostDifference(amount, share.startingAt(amount.low() / cost.high()))
        : new CostDifference(
            amount.startingAt(
                share.low() * Math.max(0, requireNonNullElse(cost.from(), cost.low()))),
            share);
  }

  /** With an order history, on the very weeks that the search used. */
  public CostDifference savingAsMeasured() {
    return CostDifference.saving(baseline.costs(), policy.costs());
  }

  public @Nullable Interval onTime(int product) {
    double minError =
        pastOrders == null
            ? 0
            : minShareError(pastOrders.getOrDefault(shop.products().get(product).name(), 0L));
    return share((own, base) -> own.onTime(product), minError);
  }

  /** The policy's on-time share less the baseline's. */
  public @Nullable Interval onTimeChange(int product) {
    return Double.isNaN(policy.onTime(product).value())
        ? null
        : difference((own, base) -> own.onTime(product).minus(base.onTime(product)));
  }

  /**
   * The next order may be unlike all before it, so a share from few orders keeps a standard error.
   */
  private static double minShareError(long orders) {
    return 1.0 / (orders + 2);
  }

  private @Nullable Interval share(HistoryCorrection.Statistic statistic, double extraError) {
    if (Double.isNaN(statistic.of(policy, baseline).value())) return null;
    return level(statistic, extraError).within(0, 1);
  }

  private Interval level(HistoryCorrection.Statistic statistic, double extraError) {
    Ratio measured = statistic.of(policy, baseline);
    return correction == null
        ? uncorrected(measured)
        : correction.ofLevel(forThisPolicy(statistic), measured, extraError);
  }

  private Interval difference(HistoryCorrection.Statistic statistic) {
    Ratio measured = statistic.of(policy, baseline);
    return correction == null
        ? uncorrected(measured)
        : correction.ofDifference(forThisPolicy(statistic), measured);
  }

  /** A history of a single week cannot show how weeks differ, and so gives no interval. */
  private Interval uncorrected(Ratio measured) {
    return pastOrders == null ? measured.interval() : new Interval(measured.value(), null);
  }

  private HistoryCorrection.Statistic forThisPolicy(HistoryCorrection.Statistic statistic) {
    return ofBaseline ? (own, base) -> statistic.of(base, base) : statistic;
  }
}
