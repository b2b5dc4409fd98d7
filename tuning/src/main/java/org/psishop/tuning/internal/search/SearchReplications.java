package org.psishop.tuning.internal.search;

import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.DoubleStream;
import org.psishop.shop.Demand;
import org.psishop.shop.OrderHistory;
import org.psishop.simulation.Replication;
import org.psishop.simulation.Simulation;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.evaluation.HistorySplit;

/**
 * Supplies the replications that a search runs on. With an order history they deviate from it as
 * the future may: products with few orders borrow from the others, and the level of demand varies
 * by as much as the history leaves in doubt. Settings that only suit a calm history then do not
 * win.
 */
final class SearchReplications {
  /** See {@link OrderHistory#pooling}. */
  private static final double POOLING = 30;

  /** The most by which the level of demand is raised or lowered, however short the history. */
  private static final double MAX_DEVIATION = 0.2;

  private SearchReplications() {}

  /** The demand is the evaluator's own, or a part of its history. */
  static LongFunction<Replication> of(Evaluator evaluator, Demand demand) {
    if (!(demand instanceof OrderHistory history)) return evaluator.simulation()::replication;

    // Three levels with chances of 1/6, 2/3 and 1/6 stand in for a normal distribution.
    double deviation =
        Math.min(MAX_DEVIATION, Math.sqrt(3) * HistorySplit.errorOfDemand(evaluator.scenario()));
    List<Simulation> levels =
        DoubleStream.of(1 - deviation, 1 + deviation, 1)
            .mapToObj(level -> simulation(evaluator, history.withPooling(POOLING).scaledBy(level)))
            .toList();
    return key -> levels.get(Math.min(2, Math.floorMod(key, 6))).replication(key);
  }

  /** The evaluator has passed the size limits, and a little more demand must not fail them. */
  private static Simulation simulation(Evaluator evaluator, Demand demand) {
    Simulation own = evaluator.simulation();
    return Simulation.of(own.shop(), demand, own.horizon(), own.warmup()).on(own.engine());
  }
}
