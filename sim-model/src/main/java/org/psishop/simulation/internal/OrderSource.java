package org.psishop.simulation.internal;

import org.psishop.shop.Demand;
import org.psishop.shop.DemandRates;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.OrderHistory;

/** Draws a replication's orders from one kind of demand. */
interface OrderSource {
  DrawnOrders draw(RandomStreams streams);

  static OrderSource of(IndexedShop layout, Demand demand) {
    if (demand instanceof DemandRates rates) return new RandomOrders(layout, rates);
    if (demand instanceof OrderHistory history) return new ResampledOrders(layout, history);
    DrawnOrders fixed = DrawnOrders.of(layout, ((FixedOrders) demand).orders());
    fixed.calendar.add(new DrawnOrders.Stretch(0, layout.horizon));
    return streams -> fixed;
  }
}
