package org.psishop.shop;

/**
 * Describes the loads of a machine that works on several parts of a family at once, such as an
 * oven.
 *
 * @param size the most units in one load
 * @param minimum parts are passed over while fewer units of their family wait than this
 * @param longestWait how long a part is passed over at most, which may be infinite
 */
public record Batch(double size, double minimum, double longestWait) {
  public Batch {
    Require.positive(size, "batch");
    Require.that(0 <= minimum && minimum <= size, "batch_min must be from 0 to the batch size");
    Require.that(longestWait >= 0, "batch_wait must be 0 or more");
  }

  /** Starts with whatever is waiting. */
  public static Batch of(double size) {
    return new Batch(size, 0, Double.POSITIVE_INFINITY);
  }

  /** How many loads a lot needs. */
  public double loadsFor(double quantity) {
    // 2.1 / 0.7 must not become a fourth load by a rounding error.
    return Math.max(1, Math.ceil(quantity / size - 1e-9));
  }
}
