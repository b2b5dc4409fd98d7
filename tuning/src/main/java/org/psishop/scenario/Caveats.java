package org.psishop.scenario;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Says which of a scenario's values nobody gave, and how well the scenario fitted the log that it
 * was learned from. Every result repeats this.
 *
 * @param products what is assumed, by product
 * @param orders what is assumed, by order
 * @param fit null if the scenario was never held against a log
 * @param machines what is assumed, by work centre
 * @param shop what is assumed of the whole shop
 * @param source the system whose order list it was made from, which is empty if that was not
 *     recognised; or null if it was not made from one
 */
public record Caveats(
    Map<String, Set<Assumed>> products,
    Map<String, Set<Assumed>> orders,
    @Nullable Fit fit,
    Map<String, Set<Assumed>> machines,
    Set<Assumed> shop,
    @Nullable String source) {
  public static final Caveats NONE = new Caveats(Map.of(), Map.of(), null);

  /** Names a value that can be assumed. */
  public enum Assumed {
    HOLDING_COST,
    BACKLOG_COST,
    ARRIVAL,
    DUE,
    /** The log's window may cut the order's route at one end. */
    ROUTE,
    /** How many machines a work centre has. */
    COUNT,
    TIME_CV,
    /** That a work centre is a subcontractor, going by its name. */
    OUTSIDE,
    /** The shop's working hours. */
    HOURS,
    /** The orders to come, which are drawn from open orders for want of finished ones. */
    DEMAND
  }

  /** Says how closely a replay of the log's orders matched the log. */
  public enum Fit {
    GOOD,
    FAIR,
    POOR
  }

  public Caveats {
    products = Map.copyOf(products);
    orders = Map.copyOf(orders);
    machines = Map.copyOf(machines);
    shop = Set.copyOf(shop);
  }

  public Caveats(
      Map<String, Set<Assumed>> products, Map<String, Set<Assumed>> orders, @Nullable Fit fit) {
    this(products, orders, fit, Map.of(), Set.of(), null);
  }

  public Caveats withFit(@Nullable Fit other) {
    return new Caveats(products, orders, other, machines, shop, source);
  }
}
