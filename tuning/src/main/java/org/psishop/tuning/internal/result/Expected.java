package org.psishop.tuning.internal.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a policy should give on orders to come. With an order history, the figures allow for
 * overfitting and for the luck of having that history. A share with no order to go by is null.
 */
public record Expected(
    Interval cost,
    double holding,
    double backlog,
    @Nullable Interval onTime,
    List<OfProduct> products) {
  public record OfProduct(String product, @Nullable Interval onTime) {}
}
