package org.psishop.simulation.internal.book;

import org.psishop.shop.Demand;
import org.psishop.shop.DemandRates;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.OrderHistory;
import org.psishop.simulation.internal.model.IndexedShop;

/** Draws a replication's orders from one kind of demand. */
public interface OrderSource {
  /** A later horizon adds to the orders, and changes none. */
  DrawnOrders draw(RandomStreams streams, long horizon);

  static OrderSource of(IndexedShop shop, Demand demand) {
    if (demand instanceof DemandRates rates) return new RandomOrders(shop, rates);
    if (demand instanceof OrderHistory history) return new ResampledOrders(shop, history);
    DrawnOrders fixed = DrawnOrders.of(shop, ((FixedOrders) demand).orders());
    fixed.calendar.add(new DrawnOrders.Stretch(0, shop.horizon));
    return (streams, horizon) -> fixed;
  }
}
