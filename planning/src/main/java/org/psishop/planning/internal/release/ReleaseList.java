package org.psishop.planning.internal.release;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.scenarios.internal.source.ShopTime;
import org.psishop.tables.internal.output.Grid;
import org.psishop.text.internal.Warning;

/**
 * Says what to release now, and why each other order waits.
 *
 * @param inside the orders that were in the shop already
 * @param nextRelease when orders next go in, or null where they may at any moment
 * @param betweenLists what the policy asks of the floor until the next list, if anything
 * @param orders in the order that the rule tried them
 * @param unusable the rows that could not be planned
 */
public record ReleaseList(
    String now,
    int inside,
    @Nullable ShopTime nextRelease,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String betweenLists,
    List<Decision> orders,
    List<OpenOrders.Unusable> unusable,
    List<Warning> warnings) {
  /** Why an order waits. The first that applies is given. */
  public enum Reason {
    @JsonProperty("material")
    MATERIAL,
    @JsonProperty("components")
    COMPONENTS,
    @JsonProperty("not_arrived")
    NOT_ARRIVED,
    @JsonProperty("too_early")
    TOO_EARLY,
    @JsonProperty("held")
    HELD,
    @JsonProperty("wip_cap")
    WIP_CAP,
    @JsonProperty("shop_cap")
    SHOP_CAP,
    @JsonProperty("workload_limit")
    WORKLOAD_LIMIT,
    @JsonProperty("not_urgent")
    NOT_URGENT,
    @JsonProperty("first_machine_busy")
    FIRST_MACHINE_BUSY,
    @JsonProperty("norm")
    NORM,
    /** Nothing holds it back but the wait for the next release time. */
    @JsonProperty("release_time")
    RELEASE_TIME
  }

  public record Decision(
      String order,
      String product,
      double quantity,
      @Nullable ShopTime due,
      boolean overdue,
      boolean release,
      @Nullable Reason reason,
      @Nullable ShopTime until,
      String explanation) {}

  public ReleaseList withWarningsFirst(List<Warning> first) {
    return new ReleaseList(
        now, inside, nextRelease, betweenLists, orders, unusable, Warning.join(first, warnings));
  }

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
    unusable.forEach(
        row -> grid.add(row.order(), row.product(), null, null, "unusable", null, row.cause()));
    return grid;
  }
}
