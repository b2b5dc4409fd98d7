package org.psishop.tuning.internal.checks;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psishop.policy.Policy;
import org.psishop.scenario.InputException;
import org.psishop.scenario.Scenario;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.Order;
import org.psishop.shop.OrderHistory;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.evaluation.OutcomeStatistics;
import org.psishop.tuning.internal.evaluation.RunWindow;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.result.CostDifference;
import org.psishop.tuning.internal.result.Figures;
import org.psishop.tuning.internal.result.TuneResult;
import org.psishop.tuning.internal.space.ShopLimits;

/** Replays an order history as it happened, under the baseline and the tuned settings. */
public final class Backtests {
  private static final int MOST_REPLICATIONS = 200;

  private Backtests() {}

  /** The scenario as it stood before the last blocks of its history. */
  public static Scenario withoutLast(Scenario scenario, int holdout) {
    if (holdout == 0) return scenario;
    if (!(scenario.demand() instanceof OrderHistory history))
      throw new InputException(
          "option 'holdout'",
          "needs an order history; add an orders table, or give option 'orders'");
    double holdoutStart = holdoutStart(history, holdout);
    List<Order> seen =
        history.orders().stream().filter(order -> order.arrival() < holdoutStart).toList();
    if (seen.isEmpty())
      throw new InputException(
          "option 'holdout'",
          holdout
              + " leaves no orders to tune on; the history has "
              + history.blocks().size()
              + (scenario.dated() ? " weeks" : " blocks"));
    return scenario.withDemand(
        new OrderHistory(
            seen,
            history.blocks().subList(0, history.blocks().size() - holdout),
            history.scale(),
            history.pooling()));
  }

  /** Roughly, in events. */
  public static double effort(Evaluator evaluator) {
    return 3 * Math.min(MOST_REPLICATIONS, evaluator.replications()) * evaluator.events();
  }

  /**
   * Null without a history. Held-out weeks are reached by running through the earlier ones, so that
   * they start from a working shop.
   */
  public static TuneResult.@Nullable Backtest run(
      Scenario scenario, int holdout, Sampling sampling, Policy baseline, Policy tuned) {
    if (!(scenario.demand() instanceof OrderHistory history)) return null;
    RunWindow window =
        new RunWindow(
            history.span().to(),
            holdout == 0 ? history.span().from() : holdoutStart(history, holdout));
    Scenario actual = scenario.withDemand(new FixedOrders(history.orders()));
    if (window.events(actual) > ShopLimits.EVENTS) return null;
    Evaluator evaluator = Evaluator.of(actual, window, sampling.withReplications(null));
    List<OutcomeStatistics> measured =
        evaluator
            .withReplications(Math.min(MOST_REPLICATIONS, evaluator.replications()))
            .measure(List.of(baseline, tuned));
    Figures before = measured.get(0).figures();
    Figures after = measured.get(1).figures();
    int orders =
        (int) history.orders().stream().filter(order -> order.arrival() >= window.warmup()).count();
    return new TuneResult.Backtest(
        holdout == 0,
        window.warmup(),
        window.horizon(),
        orders,
        before.cost(),
        before.onTime(),
        after.cost(),
        after.onTime(),
        CostDifference.saving(measured.get(0).costs(), measured.get(1).costs()));
  }

  private static double holdoutStart(OrderHistory history, int holdout) {
    return history.blocks().get(Math.max(0, history.blocks().size() - holdout)).from();
  }
}
