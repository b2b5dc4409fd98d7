package org.psishop.optimizer;

/**
 * A noisy function in two stages, so that the luck of a replication is drawn once and shared by
 * many points. Both stages are called from several threads.
 */
@FunctionalInterface
public interface Objective {
  /** Draws all that is random from the key alone. */
  Sample replication(long key);

  /** The function under one replication's luck. */
  @FunctionalInterface
  interface Sample {
    /**
     * The value at a point, which must not be changed.
     *
     * @param parts zeros, to be filled if the problem was given {@link Problem#inParts parts}
     */
    double value(double[] point, double[] parts);
  }
}
