package org.psishop.planning.internal.log;

import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/** Holds what some rows say of an order besides its reports. What they do not say is null. */
record OrderFacts(
    @Nullable String product,
    @Nullable Double quantity,
    @Nullable Double arrival,
    @Nullable Double due) {
  static final OrderFacts NONE = new OrderFacts(null, null, null, null);

  /**
   * Takes the first product, the largest quantity, the earliest arrival and the latest due date.
   */
  OrderFacts and(OrderFacts other) {
    if (equals(other)) return this;
    return new OrderFacts(
        product != null ? product : other.product,
        either(quantity, other.quantity, Math::max),
        either(arrival, other.arrival, Math::min),
        either(due, other.due, Math::max));
  }

  /** Takes from the other only what this lacks. */
  OrderFacts orElse(OrderFacts other) {
    return new OrderFacts(
        product != null ? product : other.product,
        quantity != null ? quantity : other.quantity,
        arrival != null ? arrival : other.arrival,
        due != null ? due : other.due);
  }

  private static @Nullable Double either(
      @Nullable Double one, @Nullable Double other, DoubleBinaryOperator choice) {
    if (one == null) return other;
    return other == null ? one : Double.valueOf(choice.applyAsDouble(one, other));
  }
}
