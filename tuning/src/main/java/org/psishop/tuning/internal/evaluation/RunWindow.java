package org.psishop.tuning.internal.evaluation;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.psishop.scenario.InputException;
import org.psishop.scenario.Scenario;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.OrderHistory;
import org.psishop.shop.Shop;
import org.psishop.shop.Unit;
import org.psishop.shop.WorkCentre;
import org.psishop.simulation.Simulation;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Wording;
import org.psishop.tuning.internal.result.WorkingTime;
import org.psishop.tuning.internal.space.Loads;
import org.psishop.tuning.internal.space.ShopLimits;

/** Holds the horizon of a replication, and the warm-up at its start in which no cost is counted. */
public record RunWindow(double horizon, double warmup) {
  private static final double PAPER_HORIZON = 1_000;
  private static final double USUAL_ORDERS = 1_000;

  /** A derived horizon spans at least this many times the longest time from arrival to due date. */
  private static final double MIN_NOTICE_MULTIPLE = 5;

  /** The scenario's horizon and warm-up. Those that it does not give are derived from its data. */
  public static RunWindow of(Scenario scenario) {
    Double horizon = scenario.horizon();
    Double warmup = scenario.warmup();
    if (horizon != null) return checked(horizon, requireNonNullElse(warmup, 0.0));
    if (scenario.demand() instanceof OrderHistory history)
      return derived(history.span().length(), warmup);
    if (scenario.shop().calendar().unit() == Unit.PERIOD)
      return checked(PAPER_HORIZON, requireNonNullElse(warmup, 0.0));
    Loads loads = new Loads(scenario);
    return derived(
        Math.max(USUAL_ORDERS / loads.orderRate(), MIN_NOTICE_MULTIPLE * loads.longestNotice()),
        warmup);
  }

  /** Long enough for the slowest queue to settle, and for a starved product to show. */
  public static RunWindow steadyState(Scenario scenario) {
    double usual = of(scenario).horizon;
    double wanted =
        Math.max(4 * usual, Math.min(16 * usual, 8 * new Loads(scenario).settlingTime()));
    double horizon =
        usual
            * Math.max(
                1, Math.min(Math.ceil(wanted / usual), Math.floor(longest(scenario) / usual)));
    return new RunWindow(horizon, Math.floor(horizon / 4));
  }

  /** The longest horizon within the limits. */
  public static double longest(Scenario scenario) {
    return Math.min(ShopLimits.HORIZON, ShopLimits.EVENTS / eventRate(scenario));
  }

  /** Operations, shifts and breakdowns in one replication, on average. */
  public double events(Scenario scenario) {
    if (!(scenario.demand() instanceof FixedOrders fixed)) return horizon * eventRate(scenario);
    return horizon * stopRate(scenario.shop())
        + fixed.orders().stream()
            .map(scenario.shop().routes())
            .mapToDouble(Loads::operationsOn)
            .sum();
  }

  /** Refuses a replication that is past the limits, before anything is drawn. */
  Simulation simulation(Scenario scenario) {
    if (events(scenario) > ShopLimits.EVENTS) {
      throw new InputException(
          "horizon",
          "a replication of "
              + Formats.span(horizon, scenario.shop().calendar().unit().label())
              + " "
              + Wording.pastLimit(ShopLimits.EVENTS, "operations, shifts and breakdowns")
              + "; shorten it with option 'horizon', or check the demand and its time unit");
    }
    try {
      return Simulation.of(scenario.shop(), scenario.demand(), horizon, warmup);
    } catch (IllegalArgumentException e) {
      throw new InputException("horizon", String.valueOf(e.getMessage()));
    }
  }

  private static RunWindow derived(double length, @Nullable Double warmup) {
    double start = requireNonNullElse(warmup, Math.floor(length / 10));
    return new RunWindow(start + Math.ceil(length), start);
  }

  private static RunWindow checked(double horizon, double warmup) {
    if (warmup >= horizon)
      throw new InputException(
          "warmup",
          Formats.plain(warmup)
              + " leaves nothing to measure; it must be shorter than the horizon of "
              + Formats.plain(horizon));
    return new RunWindow(horizon, warmup);
  }

  private static double eventRate(Scenario scenario) {
    return new Loads(scenario).operationRate() + stopRate(scenario.shop());
  }

  private static double stopRate(Shop shop) {
    double rate = 0;
    for (WorkCentre centre : shop.machines()) {
      if (centre.breaksDown()) rate += centre.count() / (centre.mtbf() + centre.mttr());
      if (centre.hours() != null)
        rate +=
            centre.count()
                * centre.hours().shifts().size()
                / WorkingTime.of(shop.calendar()).week();
    }
    int clockTimes = shop.releaseTimes().at().size();
    return clockTimes == 0 ? rate : rate + clockTimes / WorkingTime.of(shop.calendar()).week();
  }
}
