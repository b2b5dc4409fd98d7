package org.psishop.shop;

/** Asks for a lot of one product. It may already be late when it arrives. */
public record Order(String id, String product, double arrival, double due, double quantity) {
  public Order {
    Require.notNegative(arrival, "arrival");
    Require.that(Double.isFinite(due), "due must be a number");
    Require.positive(quantity, "quantity");
  }
}
