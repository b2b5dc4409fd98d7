package org.psishop.simulation.internal;

import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.psishop.shop.Demand;
import org.psishop.shop.OrderHistory;

/** Draws a replication's {@link OrderBook} from its key alone. Safe to share between threads. */
public final class OrderBookSource {
  private final IndexedShop shop;
  private final OrderSource orders;
  private final StopSource stops;
  private final ReleaseTicks releaseTicks;

  /** The standard deviation of the logarithm of each work centre's time factor. */
  private final double[] sigma;

  private final boolean timesVary;

  public OrderBookSource(IndexedShop shop, Demand demand) {
    this.shop = shop;
    orders = OrderSource.of(shop, demand);
    double calendarEnd =
        demand instanceof OrderHistory history
            ? history.span().to()
            : shop.ticks.inUnits((double) shop.horizon);
    stops = new StopSource(shop, calendarEnd);
    releaseTicks = ReleaseTicks.of(shop.definition, shop.ticks, calendarEnd);
    sigma =
        shop.definition.machines().stream()
            .mapToDouble(centre -> Math.sqrt(StrictMath.log1p(centre.timeCv() * centre.timeCv())))
            .toArray();
    timesVary = DoubleStream.of(sigma).anyMatch(value -> value > 0);
  }

  public OrderBook draw(long key) {
    RandomStreams streams = new RandomStreams(key);
    DrawnOrders drawn = orders.draw(streams);
    return new OrderBook(
        shop,
        drawn,
        timesVary ? lognormal(streams.durations()) : null,
        stops.draw(drawn.calendar, streams),
        releaseTicks.along(drawn.calendar));
  }

  /** Draws a time factor with mean 1 for an operation at a work centre. */
  private IntToDoubleFunction lognormal(UniformRandomProvider random) {
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    // StrictMath gives the same bits on every machine.
    return centre -> StrictMath.exp(sigma[centre] * (normal.sample() - sigma[centre] / 2));
  }
}
