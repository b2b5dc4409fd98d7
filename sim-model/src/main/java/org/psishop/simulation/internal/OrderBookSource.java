package org.psishop.simulation.internal;

import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.psishop.shop.Demand;
import org.psishop.shop.OrderHistory;

/** Draws a replication's {@link OrderBook} from its key alone. Safe to share between threads. */
public final class OrderBookSource {
  private final IndexedShop layout;
  private final OrderSource orders;
  private final StopSource stops;
  private final ReleaseTicks releaseTicks;

  /** The standard deviation of the logarithm of each work centre's time factor. */
  private final double[] sigma;

  private final boolean timesVary;

  public OrderBookSource(IndexedShop layout, Demand demand) {
    this.layout = layout;
    orders = OrderSource.of(layout, demand);
    double calendarEnd =
        demand instanceof OrderHistory history
            ? history.span().to()
            : layout.ticks.inUnits((double) layout.horizon);
    stops = new StopSource(layout, calendarEnd);
    releaseTicks = ReleaseTicks.of(layout.shop, layout.ticks, calendarEnd);
    sigma =
        layout.shop.machines().stream()
            .mapToDouble(centre -> Math.sqrt(StrictMath.log1p(centre.timeCv() * centre.timeCv())))
            .toArray();
    timesVary = DoubleStream.of(sigma).anyMatch(value -> value > 0);
  }

  public OrderBook draw(long key) {
    RandomStreams streams = new RandomStreams(key);
    DrawnOrders drawn = orders.draw(streams);
    return new OrderBook(
        layout,
        drawn,
        timesVary ? lognormal(streams.durations()) : null,
        stops.draw(drawn.calendar, streams),
        releaseTicks.along(drawn.calendar));
  }

  private OrderBook.Durations lognormal(UniformRandomProvider random) {
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    return (centre, planned) -> {
      // StrictMath gives the same bits on every machine.
      double factor = StrictMath.exp(sigma[centre] * (normal.sample() - sigma[centre] / 2));
      return Math.max(1, Math.round(Math.min(Ticks.NEVER, factor * (double) planned)));
    };
  }
}
