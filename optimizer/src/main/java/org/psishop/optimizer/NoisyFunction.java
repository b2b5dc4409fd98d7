package org.psishop.optimizer;

import java.util.random.RandomGenerator;

/** Computes a noisy value, and takes all its randomness from the generator that it is given. */
@FunctionalInterface
public interface NoisyFunction {
  double value(double[] point, RandomGenerator random);
}
