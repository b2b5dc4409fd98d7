package org.psishop.shop;

/**
 * Describes one step of a route.
 *
 * @param time run time per unit of quantity
 * @param setup time per order
 */
public record Operation(String machine, double time, double setup) {
  public Operation {
    Require.notNegative(time, "time");
    Require.notNegative(setup, "setup");
  }

  /** An operation with no setup. */
  public static Operation of(String machine, double time) {
    return new Operation(machine, time, 0);
  }

  /** The planned duration for a lot. */
  public double duration(double quantity) {
    return setup + quantity * time;
  }
}
