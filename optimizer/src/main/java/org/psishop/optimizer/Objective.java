package org.psishop.optimizer;

/**
 * Defines a noisy function in two stages, so that a replication's random inputs are drawn once and
 * shared by many points (common random numbers). Both stages are called from several threads.
 */
@FunctionalInterface
public interface Objective {
  /** Draws all that is random from the key alone. */
  Sample replication(long key);

  /** Evaluates the function on one replication's random inputs. */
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
