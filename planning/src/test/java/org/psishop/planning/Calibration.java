package org.psishop.planning;

import java.util.DoubleSummaryStatistics;
import org.psishop.policy.Policy;
import org.psishop.scenario.Scenario;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.Order;

/** Counts how often plans and quotes come true, over independent snapshots of a shop. */
final class Calibration {
  private static final double ROUNDING = 1e-3;

  private final Scenario scenario;
  private final Policy policy;

  // Finishes from p10 to p90, with and without those bounds. Whole times often equal one of them.
  final DoubleSummaryStatistics covered = new DoubleSummaryStatistics();
  final DoubleSummaryStatistics strictlyCovered = new DoubleSummaryStatistics();

  final DoubleSummaryStatistics statedOnTime = new DoubleSummaryStatistics();
  final DoubleSummaryStatistics onTime = new DoubleSummaryStatistics();

  // The same for the orders whose chance was stated as 10% to 90%.
  final DoubleSummaryStatistics statedInDoubt = new DoubleSummaryStatistics();
  final DoubleSummaryStatistics onTimeInDoubt = new DoubleSummaryStatistics();

  final DoubleSummaryStatistics kept = new DoubleSummaryStatistics();
  final DoubleSummaryStatistics notice = new DoubleSummaryStatistics();
  final DoubleSummaryStatistics dueBeforePromise = new DoubleSummaryStatistics();

  Calibration(SimulatedShop shop) {
    scenario = shop.scenario();
    policy = shop.policy(scenario);
  }

  KnownFuture snapshot(int index) {
    return new KnownFuture(scenario, policy, SimulatedShop.moment(index), index);
  }

  void addPlan(KnownFuture future, Planner planner) {
    for (Plan.OrderOutlook own : planner.plan().orders()) {
      double finish = future.finishes.get(own.order());
      if (finish < future.now) continue;
      covered.accept(own.p10() - ROUNDING <= finish && finish <= own.p90() + ROUNDING ? 1 : 0);
      strictlyCovered.accept(
          own.p10() + ROUNDING < finish && finish < own.p90() - ROUNDING ? 1 : 0);
      if (Double.isNaN(own.onTime())) continue;
      int wasOnTime = finish <= orderNamed(future, own.order()).due() ? 1 : 0;
      statedOnTime.accept(own.onTime());
      onTime.accept(wasOnTime);
      if (own.onTime() < 0.1 || own.onTime() > 0.9) continue;
      statedInDoubt.accept(own.onTime());
      onTimeInDoubt.accept(wasOnTime);
    }
  }

  void addQuote(KnownFuture future, Planner planner, double confidence) {
    Order asked = future.anyOrder();
    Quote quote = planner.quote(asked.product(), asked.quantity(), confidence);
    kept.accept(
        Double.isFinite(quote.promise())
                && future.finishOf(asked.product(), asked.quantity(), quote.due())
                    <= quote.promise()
            ? 1
            : 0);
    notice.accept(quote.promise() - future.now);
    dueBeforePromise.accept(quote.due() < quote.promise() ? 1 : 0);
  }

  private static Order orderNamed(KnownFuture future, String id) {
    return future.open.stream()
        .map(OpenOrder::order)
        .filter(order -> order.id().equals(id))
        .findFirst()
        .orElseThrow();
  }
}
