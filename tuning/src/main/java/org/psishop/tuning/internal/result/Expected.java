package org.psishop.tuning.internal.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Holds the cost and on-time shares to expect of a policy on future orders. With an order history,
 * the figures allow for overfitting and for the history's sampling error. An on-time share is null
 * if no order was due.
 */
public record Expected(
    Interval cost,
    double holding,
    double backlog,
    @Nullable Interval onTime,
    List<OfProduct> products) {
  public record OfProduct(String product, @Nullable Interval onTime) {}
}
