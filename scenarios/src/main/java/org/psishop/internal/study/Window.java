package org.psishop.internal.study;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psishop.internal.output.Cells;
import org.psishop.internal.result.WorkingTime;
import org.psishop.internal.table.Limits;
import org.psishop.internal.tuning.Loads;
import org.psishop.scenario.InputException;
import org.psishop.scenario.Scenario;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.OrderHistory;
import org.psishop.shop.Product;
import org.psishop.shop.Shop;
import org.psishop.shop.Unit;
import org.psishop.shop.WorkCentre;
import org.psishop.simulation.Simulation;

/** The time that a replication covers, and the part of it that is not charged. */
public record Window(double horizon, double warmup) {
  private static final double PAPER_HORIZON = 1_000;
  private static final double USUAL_ORDERS = 1_000;

  /** A derived horizon spans at least this many times the longest notice. */
  private static final double NOTICES = 5;

  /** The scenario's own, with what it leaves open taken from its data. */
  public static Window of(Scenario scenario) {
    Double horizon = scenario.horizon();
    Double warmup = scenario.warmup();
    if (horizon != null) return checked(horizon, requireNonNullElse(warmup, 0.0));
    if (scenario.demand() instanceof OrderHistory history)
      return derived(history.span().length(), warmup);
    if (scenario.shop().calendar().unit() == Unit.PERIOD)
      return checked(PAPER_HORIZON, requireNonNullElse(warmup, 0.0));
    Loads loads = new Loads(scenario);
    return derived(
        Math.max(USUAL_ORDERS / loads.orderRate(), NOTICES * loads.longestNotice()), warmup);
  }

  /** Long enough for the slowest queue to settle, and for a starved product to show. */
  static Window steadyState(Scenario scenario) {
    double usual = of(scenario).horizon;
    double wanted =
        Math.max(4 * usual, Math.min(16 * usual, 8 * new Loads(scenario).settlingTime()));
    double horizon =
        usual
            * Math.max(
                1, Math.min(Math.ceil(wanted / usual), Math.floor(longest(scenario) / usual)));
    return new Window(horizon, Math.floor(horizon / 4));
  }

  /** The longest horizon within the limits. */
  static double longest(Scenario scenario) {
    return Math.min(Limits.NUMBER, Limits.EVENTS / eventRate(scenario));
  }

  /** Operations, shifts and breakdowns in one replication, on average. */
  double events(Scenario scenario) {
    if (!(scenario.demand() instanceof FixedOrders fixed)) return horizon * eventRate(scenario);
    Map<String, Integer> steps =
        scenario.shop().products().stream()
            .collect(toMap(Product::name, product -> product.route().size()));
    return horizon * stopRate(scenario.shop())
        + fixed.orders().stream()
            .mapToDouble(order -> steps.getOrDefault(order.product(), 0))
            .sum();
  }

  /** Refuses a replication that is past the limits, before anything is drawn. */
  Simulation simulation(Scenario scenario) {
    if (events(scenario) > Limits.EVENTS) {
      throw new InputException(
          "horizon",
          "a replication of "
              + Cells.span(horizon, scenario.shop().calendar().unit().label())
              + " "
              + Limits.past(Limits.EVENTS, "operations, shifts and breakdowns")
              + "; shorten it with --horizon, or check the demand and its time unit");
    }
    try {
      return Simulation.of(scenario.shop(), scenario.demand(), horizon, warmup);
    } catch (IllegalArgumentException e) {
      throw new InputException("horizon", String.valueOf(e.getMessage()));
    }
  }

  private static Window derived(double length, @Nullable Double warmup) {
    double start = requireNonNullElse(warmup, Math.floor(length / 10));
    return new Window(start + Math.ceil(length), start);
  }

  private static Window checked(double horizon, double warmup) {
    if (warmup >= horizon)
      throw new InputException(
          "warmup",
          Cells.plain(warmup)
              + " leaves nothing to measure; it must be shorter than the horizon of "
              + Cells.plain(horizon));
    return new Window(horizon, warmup);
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
