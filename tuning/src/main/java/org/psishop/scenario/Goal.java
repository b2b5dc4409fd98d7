package org.psishop.scenario;

import org.jspecify.annotations.Nullable;

/**
 * Holds the planner's search ranges and on-time target for one product.
 *
 * @param onTimeTarget the share of orders that must leave on their due date, or null for none
 */
public record Goal(Range wipCap, Range releaseLead, @Nullable Double onTimeTarget) {
  public static final Goal NONE = new Goal(Range.OPEN, Range.OPEN, null);

  public Goal {
    if (onTimeTarget != null && !(0 <= onTimeTarget && onTimeTarget <= 1))
      throw new IllegalArgumentException(
          "an on-time target must be from 0 to 1, not " + onTimeTarget);
  }

  public Goal withOnTimeTarget(@Nullable Double target) {
    return new Goal(wipCap, releaseLead, target);
  }
}
