package org.psishop.simulation.internal.book;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/**
 * Gives one replication a separate stream of random numbers for each purpose. A change to one
 * input, such as another machine, then leaves all other draws as they were.
 */
public record RandomStreams(long key) {
  UniformRandomProvider orders() {
    return stream(0);
  }

  UniformRandomProvider extraOrders() {
    return stream(1);
  }

  public UniformRandomProvider durations() {
    return stream(2);
  }

  UniformRandomProvider pooling() {
    return stream(3);
  }

  UniformRandomProvider rework() {
    return stream(4);
  }

  /** One for each open order, so that a change to another leaves its luck alone. */
  public UniformRandomProvider runningOperation(int row) {
    return stream(-1L - row);
  }

  UniformRandomProvider breakdowns(int centre, int machine) {
    return stream(((long) (centre + 1) << 32) + machine);
  }

  private UniformRandomProvider stream(long purpose) {
    // The same as RandomSource.create with a long, which takes a tenth of a short replication's
    // time.
    SplitMix64 seeds =
        new SplitMix64(new SplitMix64(new SplitMix64(key).nextLong() + purpose).nextLong());
    return new XoRoShiRo128PlusPlus(seeds.nextLong(), seeds.nextLong());
  }
}
