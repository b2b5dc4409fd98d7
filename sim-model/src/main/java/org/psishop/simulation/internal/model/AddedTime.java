package org.psishop.simulation.internal.model;

import java.util.stream.LongStream;

/**
 * Converts between the shop's usual clock, which stands still while the shop is shut, and the clock
 * of a run, which also runs during extra shifts then. Waits and policies go by the usual one, so
 * that an extra shift can only bring work forward.
 */
public final class AddedTime {
  public static final AddedTime NONE = new AddedTime(0, new long[0], new long[0]);

  private final long now;

  // On the usual clock, in the order of time.
  private final long[] at;
  private final long[] length;

  /** The added time, on the run's clock. */
  public final Stops spans;

  public AddedTime(long now, long[] at, long[] length) {
    this.now = now;
    this.at = at;
    this.length = length;
    spans =
        Stops.covered(
            1,
            LongStream.of(at).map(this::ending).toArray(),
            LongStream.of(at).map(this::starting).toArray());
  }

  /** Where something that starts at a usual tick lies in the run: after any time added there. */
  public long starting(long usual) {
    long tick = usual;
    for (int i = 0; i < at.length && at[i] <= usual; i++) tick += length[i];
    return tick;
  }

  /** The same for something that ends there. */
  public long ending(long usual) {
    return starting(usual - 1) + 1;
  }

  /** The same for something that is possible from then on, which it may be already. */
  public long from(long usual) {
    return usual <= now ? usual : starting(usual);
  }

  /** A run's tick on the usual clock. */
  public long usual(long tick) {
    return at.length == 0 || tick <= now ? tick : now + spans.upBetween(now, tick);
  }

  /** When a wait ends that begins at a run's tick. */
  public long endOfWait(long start, long wait) {
    return at.length == 0 ? start + wait : spans.endOfWork(start, wait);
  }

  /** Stops on the usual clock, as they lie in the run. */
  public Stops moved(Stops usual) {
    return at.length == 0 ? usual : usual.moved(this::starting, this::ending);
  }
}
