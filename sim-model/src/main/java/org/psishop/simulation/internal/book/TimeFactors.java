package org.psishop.simulation.internal.book;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.psishop.shop.WorkCentre;

/**
 * Draws the factors, with mean 1, by which operations take longer or shorter than planned. It uses
 * StrictMath, which gives the same bits on every machine.
 */
public final class TimeFactors {
  private final List<WorkCentre> centres;

  /** The standard deviation of the logarithm of each work centre's factor, if that is lognormal. */
  private final double[] sigma;

  public TimeFactors(List<WorkCentre> centres) {
    this.centres = centres;
    sigma =
        centres.stream()
            .mapToDouble(centre -> Math.sqrt(StrictMath.log1p(centre.timeCv() * centre.timeCv())))
            .toArray();
  }

  /** Gives a function that draws a factor for an operation at a work centre. */
  public IntToDoubleFunction from(UniformRandomProvider random) {
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    return centre -> {
      double cv = centres.get(centre).timeCv();
      return switch (centres.get(centre).timeDistribution()) {
        case LOGNORMAL -> StrictMath.exp(sigma[centre] * (normal.sample() - sigma[centre] / 2));
        case GAMMA -> cv == 0 ? 1 : cv * cv * gamma(1 / (cv * cv), normal, random);
        case EXPONENTIAL -> -StrictMath.log1p(-random.nextDouble());
        case UNIFORM -> 1 + Math.sqrt(3) * cv * (2 * random.nextDouble() - 1);
        case TRIANGULAR -> 1 + Math.sqrt(6) * cv * (random.nextDouble() + random.nextDouble() - 1);
      };
    };
  }

  /** Marsaglia and Tsang's method. Commons RNG has it too, but on the platform's own logarithm. */
  private static double gamma(
      double shape, ContinuousSampler normal, UniformRandomProvider random) {
    if (shape < 1)
      return gamma(shape + 1, normal, random) * StrictMath.pow(random.nextDouble(), 1 / shape);
    double d = shape - 1.0 / 3;
    while (true) {
      double x = normal.sample();
      double root = 1 + x / Math.sqrt(9 * d);
      double v = root * root * root;
      if (v > 0
          && StrictMath.log(random.nextDouble()) < x * x / 2 + d * (1 - v + StrictMath.log(v)))
        return d * v;
    }
  }
}
