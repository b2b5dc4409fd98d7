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
 */
public record Caveats(
    Map<String, Set<Assumed>> products, Map<String, Set<Assumed>> orders, @Nullable Fit fit) {
  public static final Caveats NONE = new Caveats(Map.of(), Map.of(), null);

  /** Names a value that can be assumed. */
  public enum Assumed {
    HOLDING_COST,
    BACKLOG_COST,
    ARRIVAL,
    DUE,
    /** The log's window may cut the order's route at one end. */
    ROUTE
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
  }

  public Caveats withFit(@Nullable Fit other) {
    return new Caveats(products, orders, other);
  }
}
