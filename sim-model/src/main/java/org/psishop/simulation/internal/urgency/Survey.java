package org.psishop.simulation.internal.urgency;

/** Holds what awaits a part along its later steps, in mean operations, for {@link UrgencyIndex}. */
final class Survey {
  double queues;
  double inflow;
  double delay;
  double laterEffort;
  double feed;

  // Whom it was last claimed for.
  private long look = -1;
  private int routingRow;
  private double quantity;

  /**
   * Claims it for an order, and tells whether it must be worked out anew. Within one look at the
   * pool, the same work awaits all orders with one route and quantity.
   */
  boolean claim(long newLook, int newRow, double newQuantity) {
    if (look == newLook && routingRow == newRow && quantity == newQuantity) return false;
    look = newLook;
    routingRow = newRow;
    quantity = newQuantity;
    return true;
  }
}
