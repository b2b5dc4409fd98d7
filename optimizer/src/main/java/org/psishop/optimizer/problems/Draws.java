package org.psishop.optimizer.problems;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.psishop.optimizer.Seeds;

/**
 * Draws by inversion or a fixed number of uniforms, which keeps two points' draws in step, and with
 * StrictMath.
 */
final class Draws {
  private Draws() {}

  static double exponential(RandomGenerator random) {
    return -StrictMath.log1p(-random.nextDouble());
  }

  static double normal(RandomGenerator random) {
    return Math.sqrt(2 * exponential(random)) * StrictMath.cos(2 * Math.PI * random.nextDouble());
  }

  /** For a mean of up to some hundred. */
  static int poisson(double mean, RandomGenerator random) {
    double chance = StrictMath.exp(-mean);
    int count = 0;
    for (double left = random.nextDouble() - chance; left > 0 && chance > 0; left -= chance)
      chance *= mean / ++count;
    return count;
  }

  /** Noise that common random numbers do not cancel, because it differs from point to point. */
  static double ownNormal(double[] point, RandomGenerator random) {
    long key = random.nextLong();
    for (double value : point) key = Seeds.RUN.key(key, Double.doubleToLongBits(value));
    return normal(new SplittableRandom(key));
  }
}
