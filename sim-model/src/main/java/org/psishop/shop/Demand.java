package org.psishop.shop;

import java.util.List;

/** Says where a replication's orders come from. */
public sealed interface Demand permits DemandRates, OrderHistory, FixedOrders {
  /** Rate, mean lot size and range of notice for each product that is ever ordered. */
  List<ProductDemand> byProduct();

  /** This demand with {@code factor} times as many orders. */
  Demand scaledBy(double factor);
}
