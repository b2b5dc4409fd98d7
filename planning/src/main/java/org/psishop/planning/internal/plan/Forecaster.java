package org.psishop.planning.internal.plan;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.psishop.optimizer.internal.Workers;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.Policy;
import org.psishop.scenario.InputException;
import org.psishop.shop.Demand;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.ProductDemand;
import org.psishop.shop.Shop;
import org.psishop.shop.Unit;
import org.psishop.simulation.internal.snapshot.FloorRun;
import org.psishop.simulation.internal.snapshot.FloorSimulation;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.result.WorkingTime;

/** Runs a plan's cases on common random numbers, far enough ahead for the open orders to finish. */
final class Forecaster {
  // Among 39 runs, p10, p50 and p90 are exact order statistics.
  private static final int FEWEST_RUNS = 39;
  private static final int MOST_RUNS = 999;

  /** By default a forecast simulates about this many operations. */
  private static final double OPERATIONS = 2.5e6;

  /** A rule that looks through a queue this long makes an operation twice as slow. */
  private static final double SLOW_QUEUE = 20;

  private static final double MOST_NEW_ORDERS = 100_000;
  private static final double MOST_WEEKS = 260;
  private static final int PILOT_RUNS = 4;

  /** Runs go this much further than the last finish that was seen in the pilot. */
  private static final double MARGIN = 1.3;

  /** Caps the numbers in memory at once. */
  private static final int HELD_ORDERS = 200_000;

  final Morning morning;
  final Sampling sampling;

  /**
   * A working week, or where the shop counts in periods a round number of them that stands in for
   * one.
   */
  final double week;

  private final double now;
  private final double longestSpan;

  Forecaster(Morning morning, Sampling sampling) {
    this.morning = morning;
    this.sampling = sampling;
    now = morning.open().now();
    Shop shop = morning.shop();
    Function<Order, List<Operation>> routes = shop.routes();
    DoubleSummaryStatistics steps =
        morning.open().orders().stream()
            .map(OpenOrder::order)
            .flatMapToDouble(
                order ->
                    routes.apply(order).stream()
                        .mapToDouble(step -> step.duration(order.quantity()) + step.waitAfter()))
            .summaryStatistics();
    week =
        shop.calendar().unit() == Unit.PERIOD
            ? StrictMath.pow(10, Math.max(0, Math.rint(StrictMath.log10(30 * steps.getAverage()))))
            : WorkingTime.of(shop.calendar()).week();
    Demand demand = morning.demand();
    double rate =
        demand == null ? 0 : demand.byProduct().stream().mapToDouble(ProductDemand::rate).sum();
    double lastDate =
        shop.calendar().unit() != Unit.PERIOD
            ? now
            : morning.open().orders().stream()
                .mapToDouble(own -> Math.max(own.order().arrival(), own.order().due()))
                .reduce(now, Math::max);
    longestSpan =
        Math.min(MOST_NEW_ORDERS / rate, MOST_WEEKS * week + 2 * (lastDate - now + steps.getSum()));
  }

  /** Each case's outlook, from the replications that results are reported on. */
  List<Outlook> forecast(List<PlanCase> cases) {
    double span = cases.stream().mapToDouble(this::spanFor).max().orElseThrow();
    int runs = runs(cases.get(cases.size() - 1), span);
    while (true) {
      double tried = span;
      List<Outlook> outlooks = cases.stream().map(own -> forecast(own, tried, runs)).toList();
      // An order that is still open in most runs is starved, and would be at any horizon.
      if (span >= longestSpan || outlooks.stream().noneMatch(Outlook::justMissesAnOrder))
        return outlooks;
      span = Math.min(longestSpan, 2 * span);
    }
  }

  FloorSimulation simulation(PlanCase own, double span) {
    try {
      return new FloorSimulation(
          own.floor(),
          morning.future(),
          own.changes(),
          morning.policy(),
          Math.ceil(now + Math.min(span, longestSpan)) + 1,
          sampling.engine());
    } catch (IllegalArgumentException e) {
      throw new InputException(morning.scenario(), "cannot be planned: " + e.getMessage());
    }
  }

  int runs(PlanCase own, double span) {
    if (sampling.replications() != null) return sampling.replications();
    if (!isRandom()) return 1;
    Policy policy = morning.policy();
    boolean byDueDate = policy.urgency() == null && policy.dispatch().equals(DispatchRule.edd());
    double slowdown =
        byDueDate ? 1 : 1 + (double) own.orders() / morning.shop().machines().size() / SLOW_QUEUE;
    double affordable =
        OPERATIONS
            / slowdown
            / simulation(own, span).run(sampling.seedFor("pilot", 0)).operations();
    return (int) Math.max(FEWEST_RUNS, Math.min(MOST_RUNS, 10 * Math.floor(affordable / 10) - 1));
  }

  boolean isRandom() {
    Shop shop = morning.shop();
    return morning.demand() != null
        || shop.machines().stream().anyMatch(centre -> centre.timeCv() > 0 || centre.breaksDown())
        || shop.operations().anyMatch(step -> step.rework() > 0);
  }

  /** Whether a later time is beyond what can be simulated. */
  boolean isOutOfReach(double time) {
    return time - now > longestSpan;
  }

  private double spanFor(PlanCase own) {
    double span = 2 * week;
    double planned;
    while (Double.isInfinite(planned = lastFinish(own, simulation(own, span).asPlanned()))
        && span < longestSpan) span *= 2;
    span = Math.max(week, 2 * (Math.min(planned, now + longestSpan) - now));
    // Settings may starve an order for good, so the search for its finish has an end.
    for (double most = 8 * span; ; span *= 2) {
      FloorSimulation pilot = simulation(own, span);
      double last =
          IntStream.range(0, isRandom() ? PILOT_RUNS : 1)
              .mapToDouble(run -> lastFinish(own, pilot.run(sampling.seedFor("pilot", run))))
              .max()
              .orElseThrow();
      if (Double.isFinite(last)) return Math.max(week, MARGIN * (last - now));
      if (span >= Math.min(most, longestSpan)) return span;
    }
  }

  private Outlook forecast(PlanCase own, double span, int runs) {
    FloorSimulation simulation = simulation(own, span);
    double horizon = now + Math.min(span, longestSpan);
    Outlook outlook =
        new Outlook(
            own, simulation, new Weeks(morning.open(), own.clock(), week, horizon), horizon, runs);
    int chunk = Math.max(4 * sampling.threads(), HELD_ORDERS / own.orders());
    try (Workers workers = new Workers(sampling.threads())) {
      for (int done = 0; done < runs; done += chunk) {
        int first = done;
        workers
            .map(
                Math.min(chunk, runs - done),
                run -> outlook.summaryOf(simulation.run(sampling.key(first + run))))
            .forEach(outlook::add);
      }
    }
    return outlook;
  }

  private static double lastFinish(PlanCase own, FloorRun run) {
    return IntStream.range(0, own.orders())
        .filter(order -> !own.isHeldForGood(order))
        .mapToDouble(run::finish)
        .reduce(own.floor().now(), Math::max);
  }
}
