package org.psishop.simulation.internal.book;

import org.psishop.shop.Demand;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.OrderHistory;
import org.psishop.simulation.internal.model.Feature;
import org.psishop.simulation.internal.model.IndexedShop;

/** Draws a replication's {@link OrderBook} from its key alone. Safe to share between threads. */
public final class OrderBookSource {
  private final IndexedShop shop;
  private final OrderSource orders;
  private final StopSource stops;
  private final ReleaseTicks releaseTicks;
  private final TimeFactors factors;
  private final boolean isReplay;

  public OrderBookSource(IndexedShop shop, Demand demand) {
    this.shop = shop;
    orders = OrderSource.of(shop, demand);
    double calendarEnd =
        demand instanceof OrderHistory history
            ? history.span().to()
            : shop.ticks.inUnits((double) shop.horizon);
    stops = new StopSource(shop, 0, calendarEnd);
    releaseTicks = ReleaseTicks.of(shop.definition, shop.ticks, calendarEnd);
    factors = new TimeFactors(shop.definition.machines());
    isReplay = demand instanceof FixedOrders;
  }

  public OrderBook draw(long key) {
    RandomStreams streams = new RandomStreams(key);
    DrawnOrders drawn = orders.draw(streams, shop.horizon);
    return new OrderBook(
        shop,
        drawn,
        new DrawnOperations(shop, drawn, streams),
        shop.has(Feature.VARYING_TIMES) ? factors.from(streams.durations()) : null,
        stops.draw(drawn.calendar, streams),
        BookTerms.plain(releaseTicks.along(drawn.calendar), isReplay));
  }
}
