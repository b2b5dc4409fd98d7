package org.psishop.simulation.internal.book;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.psishop.shop.DemandRates;
import org.psishop.shop.ProductDemand;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.Ticks;

/**
 * Draws Bernoulli or Poisson arrivals. It draws the gap to the next order, so that idle time takes
 * no computing, and so that a higher rate brings the same orders, only sooner.
 */
final class RandomOrders implements OrderSource {
  /** With this many slices for each kind, few slices hold more than one. */
  private static final int SLICES_PER_KIND = 32;

  private final IndexedShop shop;
  private final boolean poisson;
  private final double rate;
  private final double[] cumulativeRate;
  private final Kind[] kinds;

  /** A guide table: for each equal slice of the total rate, the first kind that reaches into it. */
  private final int[] firstKindIn;

  /**
   * A product's orders are due {@code dueMin} plus one of {@code dueChoices} steps after they
   * arrive.
   */
  private record Kind(int product, double quantity, long dueMin, long dueStep, long dueChoices) {}

  RandomOrders(IndexedShop shop, DemandRates demand) {
    this.shop = shop;
    poisson = demand.poisson();
    List<ProductDemand> ordered =
        demand.byProduct().stream().filter(product -> product.rate() > 0).toList();
    kinds = ordered.stream().map(this::kindOf).toArray(Kind[]::new);
    cumulativeRate = new double[kinds.length];
    double total = 0;
    for (int i = 0; i < kinds.length; i++) {
      total += ordered.get(i).rate();
      cumulativeRate[i] = total;
    }
    rate = total;
    // A power of two, so that a slice's start is exact.
    firstKindIn = new int[Integer.highestOneBit(SLICES_PER_KIND * Math.max(1, kinds.length))];
    for (int slice = 1; slice < firstKindIn.length; slice++)
      firstKindIn[slice] = kindFrom(firstKindIn[slice - 1], (double) slice / firstKindIn.length);
  }

  @Override
  public DrawnOrders draw(RandomStreams streams, long horizon) {
    UniformRandomProvider random = streams.orders();
    ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
    // The whole part of an exponential gap with this intensity is geometric: Bernoulli's gap.
    double intensity = poisson ? rate : -StrictMath.log1p(-Math.min(1, rate));
    DrawnOrders orders =
        new DrawnOrders(16 + (int) (1.25 * rate * shop.ticks.inUnits((double) horizon)));
    orders.calendar.add(new DrawnOrders.Stretch(0, horizon));
    double time = poisson ? 0 : -1;
    while (true) {
      double gap = exponential.sample() / intensity;
      time += poisson ? gap : 1 + Math.floor(gap);
      long arrival = shop.ticks.of(time);
      if (arrival >= horizon) return orders;
      double share = random.nextDouble();
      Kind kind = kinds[kindFrom(firstKindIn[(int) (share * firstKindIn.length)], share)];
      long notice =
          kind.dueMin + kind.dueStep * (long) (random.nextDouble() * (double) kind.dueChoices);
      orders.add(kind.product, kind.product, arrival, arrival + notice, kind.quantity);
    }
  }

  /** The first kind, from one on, whose cumulative rate lies above a share of the total. */
  private int kindFrom(int first, double share) {
    int kind = first;
    while (kind < kinds.length - 1 && cumulativeRate[kind] <= share * rate) kind++;
    return kind;
  }

  private Kind kindOf(ProductDemand demand) {
    boolean wholeUnits =
        !poisson && Ticks.isWhole(demand.dueMin()) && Ticks.isWhole(demand.dueMax());
    long step = wholeUnits ? shop.ticks.perUnit() : 1;
    long min = shop.ticks.of(demand.dueMin());
    return new Kind(
        shop.routes.routeOfProduct(demand.product()),
        demand.quantity(),
        min,
        step,
        (shop.ticks.of(demand.dueMax()) - min) / step + 1);
  }
}
