package org.psishop.planning.internal.learn;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import org.psishop.scenario.Scenario;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.OrderHistory;
import org.psishop.shop.Span;
import org.psishop.shop.WorkCentre;
import org.psishop.simulation.Outcome;
import org.psishop.simulation.Simulation;
import org.psishop.simulation.Trace;

/**
 * Runs a learned scenario's orders as they came, and gives each order's times as the log would have
 * them.
 */
final class Replay {
  /** Breakdowns make runs differ. They are averaged over about this many operations. */
  private static final double OPERATIONS = 1e5;

  private static final int MOST_RUNS = 20;

  /** Holds an order's first start and last end, in the log's time. */
  record Passage(double start, double end) {
    double flow() {
      return end - start;
    }
  }

  private final Scenario scenario;
  private final ShopClock clock;
  private final FixedOrders orders;

  Replay(Scenario scenario, ShopClock clock) {
    this.scenario = scenario;
    this.clock = clock;
    orders = new FixedOrders(((OrderHistory) scenario.demand()).orders());
  }

  int runs() {
    if (scenario.shop().machines().stream().noneMatch(WorkCentre::breaksDown)) return 1;
    return (int)
        Math.max(
            1, Math.min(MOST_RUNS, OPERATIONS / (double) scenario.shop().operations().count()));
  }

  /**
   * By run, and then in the book's order. An order that is not done long after the window ends
   * there.
   */
  List<List<Passage>> passages(Span window, LongStream keys) {
    double horizon = Math.ceil(window.to() + 2 * window.length() + 1);
    Simulation simulation = Simulation.of(scenario.shop(), orders, horizon, 0);
    return keys.mapToObj(
            key ->
                simulation.replication(key).trace(scenario.baseline()).orders().stream()
                    .map(order -> passage(order, horizon))
                    .toList())
        .toList();
  }

  /** Each work centre's figures within a window, for each run. */
  List<List<Outcome.MachineOutcome>> machines(Span window) {
    Simulation simulation =
        Simulation.of(
            scenario.shop(),
            orders,
            Math.max(Math.floor(window.from()) + 1, Math.ceil(window.to())),
            Math.floor(window.from()));
    return LongStream.range(0, runs())
        .mapToObj(key -> simulation.replication(key).outcome(scenario.baseline()).machines())
        .toList();
  }

  private Passage passage(Trace.OrderTrace order, double horizon) {
    double start =
        order.steps().stream()
            .filter(step -> !step.isOutside())
            .map(Trace.Step::start)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(order.order().arrival());
    return new Passage(
        clock.logTime(start, false),
        clock.logTime(requireNonNullElse(order.finish(), horizon), true));
  }
}
