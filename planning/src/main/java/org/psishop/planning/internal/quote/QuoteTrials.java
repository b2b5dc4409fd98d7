package org.psishop.planning.internal.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.psishop.optimizer.internal.Workers;
import org.psishop.planning.internal.changes.Change;
import org.psishop.planning.internal.plan.CaseRuns;
import org.psishop.planning.internal.plan.Forecaster;
import org.psishop.planning.internal.plan.Morning;
import org.psishop.planning.internal.plan.Quantiles;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.Order;
import org.psishop.tuning.internal.evaluation.Sampling;

/**
 * Finds when a new order would be finished, for each due date that it might be given. Every trial
 * meets the same luck.
 */
final class QuoteTrials {
  final Forecaster forecaster;

  private final Morning morning;
  private final String product;
  private final double quantity;
  private final List<Change> changes;
  private final Sampling sampling;
  private final double now;
  private final Map<List<Number>, Quantiles> tried = new HashMap<>();

  QuoteTrials(
      Morning morning, String product, double quantity, List<Change> changes, Sampling sampling) {
    this.changes = changes;
    this.morning = morning;
    this.product = product;
    this.quantity = quantity;
    this.sampling = sampling;
    now = morning.open().now();
    forecaster = new Forecaster(dueAt(now), sampling);
  }

  /** The new order comes last, so that the accepted ones keep their luck. */
  Morning dueAt(double due) {
    OpenOrder asked = OpenOrder.waiting(new Order("", product, now, due, quantity));
    return morning.withOrders(
        Stream.concat(morning.open().orders().stream(), Stream.of(asked)).toList());
  }

  /**
   * A time by which the order is finished in a share of the runs, or the end of a span from now if
   * that comes first.
   */
  double finish(double due, double share, int runs, double span) {
    Quantiles finishes =
        tried.computeIfAbsent(List.of(due, runs, span), any -> run(due, runs, span));
    return Math.min(finishes.at(share), now + span);
  }

  CaseRuns simulation(double due, double span) {
    return forecaster.simulation(dueAt(due).with(changes), span);
  }

  private Quantiles run(double due, int runs, double span) {
    CaseRuns simulation = simulation(due, span);
    double[] finishes = new double[runs];
    try (Workers workers = new Workers(sampling.threads())) {
      workers.forEach(
          runs,
          run ->
              finishes[run] =
                  simulation.planCase.finishOnUsualClock(
                      simulation.trial("quote", run).finish(morning.open().orders().size())));
    }
    return Quantiles.of(finishes);
  }
}
