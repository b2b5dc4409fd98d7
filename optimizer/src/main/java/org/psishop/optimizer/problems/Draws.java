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

  /**
   * With scale 1, by Cheng's rejection method, which holds below shape 1 with another constant. The
   * number of uniforms varies, so the shape must not depend on the point.
   */
  static double gamma(double shape, RandomGenerator random) {
    double scale = shape >= 1 ? Math.sqrt(2 * shape - 1) : shape;
    while (true) {
      double share = random.nextDouble();
      double logOfFactor = StrictMath.log(share / (1 - share)) / scale;
      double drawn = shape * StrictMath.exp(logOfFactor);
      if (shape - StrictMath.log(4) + (shape + scale) * logOfFactor - drawn
              >= StrictMath.log(share * share * random.nextDouble())
          && drawn > 0) return drawn;
    }
  }

  /** Noise that common random numbers do not cancel, because it differs from point to point. */
  static double ownNormal(double[] point, RandomGenerator random) {
    long key = random.nextLong();
    for (double value : point) key = Seeds.RUN.key(key, Double.doubleToLongBits(value));
    return normal(new SplittableRandom(key));
  }
}
