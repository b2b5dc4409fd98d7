package org.psishop.internal.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psishop.internal.result.Change;
import org.psishop.internal.result.Figures;
import org.psishop.internal.result.TuneResult;
import org.psishop.internal.table.Limits;
import org.psishop.policy.Policy;
import org.psishop.scenario.InputException;
import org.psishop.scenario.Scenario;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.Order;
import org.psishop.shop.OrderHistory;

/** Replays an order history as it happened. */
final class Backtests {
  private static final int MOST_REPLICATIONS = 200;

  private Backtests() {}

  /** The scenario as it stood before the last blocks of its history. */
  static Scenario withoutLast(Scenario scenario, int holdout) {
    if (holdout == 0) return scenario;
    if (!(scenario.demand() instanceof OrderHistory history))
      throw new InputException(
          "--holdout", "needs an order history; add an orders table, or give --orders");
    double cut = cut(history, holdout);
    List<Order> seen = history.orders().stream().filter(order -> order.arrival() < cut).toList();
    if (seen.isEmpty())
      throw new InputException(
          "--holdout",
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

  /**
   * Null without a history. Held-out weeks are reached by running through the earlier ones, so that
   * they start from a working shop.
   */
  static TuneResult.@Nullable Backtest run(
      Scenario scenario, int holdout, Sampling sampling, Policy baseline, Policy tuned) {
    if (!(scenario.demand() instanceof OrderHistory history)) return null;
    Window window =
        new Window(
            history.span().to(), holdout == 0 ? history.span().from() : cut(history, holdout));
    Scenario actual = scenario.withDemand(new FixedOrders(history.orders()));
    if (window.events(actual) > Limits.EVENTS) return null;
    Bench bench = Bench.of(actual, window, sampling.withReplications(null));
    List<Tally> tallies =
        bench
            .withReplications(Math.min(MOST_REPLICATIONS, bench.replications()))
            .measure(List.of(baseline, tuned));
    Figures before = tallies.get(0).figures();
    Figures after = tallies.get(1).figures();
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
        Change.saving(tallies.get(0).costs(), tallies.get(1).costs()));
  }

  private static double cut(OrderHistory history, int holdout) {
    return history.blocks().get(Math.max(0, history.blocks().size() - holdout)).from();
  }
}
