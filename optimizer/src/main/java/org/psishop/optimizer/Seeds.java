package org.psishop.optimizer;

import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * Turns one seed into replication keys. The streams are separate, so no reported cost comes from
 * random numbers that a search used.
 */
public enum Seeds {
  /** Replications that a search evaluates. */
  SEARCH,
  /** Replications that results are reported on. */
  VALIDATION,
  /** A method's own random choices. */
  METHOD,
  /** The seeds of independent runs. */
  RUN;

  /** The {@code index}-th key of this stream. */
  public long key(long seed, long index) {
    return mix(mix(mix(seed) + name().hashCode()) + index);
  }

  private static long mix(long value) {
    return new SplitMix64(value).nextLong();
  }
}
