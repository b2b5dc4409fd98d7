package org.psishop.optimizer;

import java.util.random.RandomGenerator;

/** A function whose noise all comes from the generator it is given. */
@FunctionalInterface
public interface NoisyFunction {
  double value(double[] point, RandomGenerator random);
}
