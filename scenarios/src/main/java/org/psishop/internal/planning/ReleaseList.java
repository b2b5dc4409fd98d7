package org.psishop.internal.planning;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psishop.internal.output.Grid;

/**
 * What to release now, and why each other order waits.
 *
 * @param inside the orders that were in the shop already
 * @param orders in the order that the rule tried them
 */
public record ReleaseList(String now, int inside, List<Decision> orders) {
  /** Why an order waits. The first that applies is given. */
  public enum Reason {
    @JsonProperty("not_arrived")
    NOT_ARRIVED,
    @JsonProperty("too_early")
    TOO_EARLY,
    @JsonProperty("wip_cap")
    WIP_CAP,
    @JsonProperty("shop_cap")
    SHOP_CAP,
    @JsonProperty("workload_limit")
    WORKLOAD_LIMIT
  }

  /** Times are table cells: dates if the orders had dates. */
  public record Decision(
      String order,
      String product,
      double quantity,
      Object due,
      boolean release,
      @Nullable Reason reason,
      @Nullable Object until,
      String explanation) {}

  public Grid table() {
    Grid grid =
        Grid.of("release", "order", "product", "quantity", "due", "action", "until", "reason");
    orders.stream()
        .sorted(Comparator.comparing(decision -> !decision.release))
        .forEach(
            decision ->
                grid.add(
                    decision.order,
                    decision.product,
                    decision.quantity,
                    decision.due,
                    decision.release ? "release" : "wait",
                    decision.until,
                    decision.explanation));
    return grid;
  }
}
