package org.psishop.planning.internal.plan;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.psishop.optimizer.internal.Workers;
import org.psishop.planning.internal.changes.PlanCase;
import org.psishop.planning.internal.routes.RouteDraws;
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
import org.psishop.simulation.internal.snapshot.PreparedShop;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.result.Control;
import org.psishop.tuning.internal.result.WorkingTime;

/** Runs a plan's cases on common random numbers, far enough ahead for the open orders to finish. */
public final class Forecaster {
  // Among 9, 19, 29 and so on runs, p10, p50 and p90 are exact order statistics.
  private static final int FEWEST_RUNS = 9;
  private static final int MOST_RUNS = 399;

  /** With fewer runs than this, a single order's figures are rough. */
  static final int ENOUGH_RUNS = 39;

  /** A small shop gets as many runs as this many operations under EDD pay for. */
  public static final double EFFORT = 1.6e6;

  // A larger one may take longer, for up to this many runs.
  private static final int USUAL_RUNS = 199;
  private static final double MOST_EFFORT = 9e6;

  // Looking at this many waiting parts takes as long as one operation.
  private static final double LOOKS_BY_A_RULE = 50;
  private static final double LOOKS_BY_URGENCY = 10;

  private static final double MOST_NEW_ORDERS = 100_000;
  private static final double MOST_WEEKS = 260;
  static final String PILOT = "pilot";
  static final int PILOT_RUNS = 4;

  /** Runs go this much further than the last finish that was seen in the pilot. */
  private static final double MARGIN = 1.3;

  /** A share of the open orders. */
  private static final double FEW = 0.05;

  /** Caps the numbers in memory at once. */
  private static final int HELD_ORDERS = 200_000;

  /** Says how far runs go from now, and the effort of one. */
  private record Reach(double span, double effort) {
    Reach to(double other) {
      return new Reach(other, effort * Math.max(1, other / span));
    }

    boolean canDoubleFor(int runs) {
      return 2 * effort * runs <= EFFORT;
    }
  }

  /**
   * A working week, or where the shop counts in periods a round number of them that stands in for
   * one.
   */
  public final double week;

  /** Nothing further from now can be simulated. */
  public final double longestSpan;

  final RouteDraws draws;
  private final PreparedShop prepared;
  private final DrawnFloors floors;
  private final Morning morning;
  private final Sampling sampling;
  private final double now;

  public Forecaster(Morning morning, Sampling sampling) {
    this.morning = morning;
    this.sampling = sampling;
    now = morning.open().now();
    draws = new RouteDraws(morning.open(), morning.past());
    prepared = planned(() -> PreparedShop.of(morning.floor(), morning.future(), morning.policy()));
    floors = new DrawnFloors(draws, prepared, sampling);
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
    boolean inPeriods = shop.calendar().unit() == Unit.PERIOD;
    week =
        inPeriods
            ? StrictMath.pow(10, Math.max(0, Math.rint(StrictMath.log10(30 * steps.getAverage()))))
            : WorkingTime.of(shop.calendar()).week();
    Demand demand = morning.demand();
    double rate =
        demand == null ? 0 : demand.byProduct().stream().mapToDouble(ProductDemand::rate).sum();
    // The stand-in for a week may be several times too short.
    longestSpan =
        Math.min(
            MOST_NEW_ORDERS / rate, (inPeriods ? 4 : 1) * MOST_WEEKS * week + 2 * steps.getSum());
  }

  /**
   * Each case's outlook, from the replications that results are reported on, for at least a span.
   */
  public List<Outlook> forecast(List<PlanCase> cases, double leastSpan) {
    List<Reach> pilots = cases.stream().map(this::reachOf).toList();
    double needed = pilots.stream().mapToDouble(Reach::span).reduce(leastSpan, Math::max);
    Reach reach =
        Collections.max(
            pilots.stream().map(own -> own.to(needed)).toList(),
            Comparator.comparingDouble(Reach::effort));
    while (true) {
      double span = reach.span;
      int runs =
          runsWithin(
              Math.max(EFFORT / reach.effort, Math.min(USUAL_RUNS, MOST_EFFORT / reach.effort)));
      List<Outlook> outlooks = cases.stream().map(own -> forecast(own, span, runs)).toList();
      // An order that is still open in most runs is starved, and would be at any horizon.
      if (span >= longestSpan
          || !reach.canDoubleFor(ENOUGH_RUNS)
          || outlooks.stream().noneMatch(Outlook::justMissesAnOrder)) return outlooks;
      reach = reach.to(2 * span);
    }
  }

  public CaseRuns simulation(PlanCase own, double span) {
    double horizon = Math.ceil(now + Math.min(span, longestSpan)) + 1;
    return planned(() -> new CaseRuns(prepared, own, horizon, floors, sampling));
  }

  private <T> T planned(Supplier<T> preparation) {
    try {
      return preparation.get();
    } catch (IllegalArgumentException e) {
      throw new InputException(morning.scenario(), "cannot be planned: " + e.getMessage());
    }
  }

  /** As many runs of a simulation as an effort pays for, unless their number was given. */
  public int runs(CaseRuns simulation, double effort) {
    return runsWithin(effort / effortOf(simulation.trial(PILOT, 0)));
  }

  public boolean isRandom() {
    Shop shop = morning.shop();
    return morning.demand() != null
        || draws.orders() > 0
        || shop.machines().stream().anyMatch(centre -> centre.timeCv() > 0 || centre.breaksDown())
        || shop.operations().anyMatch(step -> step.rework() > 0);
  }

  private int runsWithin(double affordable) {
    if (sampling.replications() != null) return sampling.replications();
    return isRandom()
        ? (int) Math.max(FEWEST_RUNS, Math.min(MOST_RUNS, 10 * Math.rint(affordable / 10) - 1))
        : 1;
  }

  /** It is counted and not timed, so that a plan is the same on every machine. */
  private double effortOf(FloorRun run) {
    Policy policy = morning.policy();
    if (Control.of(policy).dispatches())
      return run.operations() + run.partsLookedAt(true) / LOOKS_BY_URGENCY;
    return run.operations()
        + (policy.dispatch().equals(DispatchRule.edd())
            ? 0
            : run.partsLookedAt(false) / LOOKS_BY_A_RULE);
  }

  private Reach reachOf(PlanCase own) {
    int[] awaited =
        IntStream.range(0, own.orders())
            .filter(order -> !own.isHeldForGood(order) && !isFarOff(own, order))
            .toArray();
    double span = Math.max(week, MARGIN * (plannedEnd(own, awaited) - now));
    // Settings may starve an order for good, so the search for its finish has an end.
    for (double most = isRandom() ? 12 * span : span; ; span *= 2) {
      CaseRuns pilot = simulation(own, span);
      FloorRun first = pilot.trial(PILOT, 0);
      Reach reach = new Reach(span, effortOf(first));
      double last = finishes(first, awaited).reduce(now, Math::max);
      for (int run = 1;
          run < PILOT_RUNS
              && isRandom()
              && Double.isFinite(last)
              && reach.canDoubleFor(FEWEST_RUNS);
          run++) last = finishes(pilot.trial(PILOT, run), awaited).reduce(last, Math::max);
      if (Double.isFinite(last)) return reach.to(Math.max(week, MARGIN * (last - now)));
      // All orders' figures get rougher with fewer runs, which is too much to pay for a few of
      // them.
      boolean missesMany =
          finishes(first, awaited).filter(Double::isInfinite).count() > FEW * awaited.length;
      if (span >= Math.min(most, longestSpan)
          || !reach.canDoubleFor(missesMany ? FEWEST_RUNS : ENOUGH_RUNS)) return reach;
    }
  }

  /**
   * When the last of some orders is finished with planned times and no new orders, of those that
   * ever are.
   */
  private double plannedEnd(PlanCase own, int[] orders) {
    for (double span = 2 * Math.max(week, WorkOnHand.timeToClear(morning.open())); ; span *= 4) {
      double[] ends =
          finishes(simulation(own, span).asGuessed.asPlanned(), orders)
              .filter(Double::isFinite)
              .toArray();
      if (ends.length == orders.length || span >= longestSpan)
        return DoubleStream.of(ends).reduce(now, Math::max);
    }
  }

  /**
   * Whether an order will not go in as far as runs can go, as with a placeholder for its due date.
   */
  private boolean isFarOff(PlanCase own, int index) {
    OpenOrder open = own.floor().orders().get(index);
    double last = now + longestSpan;
    if (open.terms().lacksMaterialAt(last)) return true;
    if (open.released() || own.changes().rushed().contains(index)) return false;
    if (open.order().arrival() > last) return true;
    return open.order().due() > last
        && (Control.of(morning.policy()) == Control.URGENCY
            || open.order().due() - morning.leadOf(open.order().product()) > last);
  }

  private Outlook forecast(PlanCase own, double span, int runs) {
    CaseRuns simulation = simulation(own, span);
    double horizon = now + Math.min(span, longestSpan);
    Outlook outlook =
        new Outlook(
            own,
            simulation.asGuessed,
            draws,
            new Weeks(morning.open(), own.clock(), week, horizon),
            horizon,
            runs);
    int chunk = Math.max(4 * sampling.threads(), HELD_ORDERS / own.orders());
    try (Workers workers = new Workers(sampling.threads())) {
      for (int done = 0; done < runs; done += chunk) {
        int first = done;
        workers
            .map(
                Math.min(chunk, runs - done),
                run -> outlook.summaryOf(simulation.reported(first + run)))
            .forEach(outlook::add);
      }
    }
    return outlook;
  }

  private static DoubleStream finishes(FloorRun run, int[] orders) {
    return IntStream.of(orders).mapToDouble(run::finish);
  }
}
