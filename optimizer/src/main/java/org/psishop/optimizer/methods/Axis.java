package org.psishop.optimizer.methods;

import org.apache.commons.math3.stat.StatUtils;
import org.psishop.optimizer.Search;
import org.psishop.optimizer.Variable;

/**
 * Holds the sampling distribution of one variable in a {@link Descent}, which moves toward the
 * variable's best value.
 */
abstract sealed class Axis permits SmoothAxis, CoarseAxis {
  /** A whole step this long, as a share of the range, is too coarse to treat as a slope. */
  private static final double COARSE = 0.06;

  private static final int MOST_CHOICES = 200;

  /** No single point counts for more than this many standard deviations. */
  private static final double CLIP = 3;

  private double variance;

  static Axis of(Variable variable, double start, double spread) {
    return isCoarse(variable, start)
        ? new CoarseAxis(variable, start, spread)
        : new SmoothAxis(variable, start, spread);
  }

  static boolean isCoarse(Variable variable, double value) {
    return variable.integer()
        && variable.max() - variable.min() < MOST_CHOICES
        && cell(variable, value) > COARSE;
  }

  /** The width of the range of positions that round to one integer value. */
  static double cell(Variable variable, double value) {
    return variable.integer()
        ? variable.positionOf(value + 0.5) - variable.positionOf(value - 0.5)
        : 0;
  }

  /** This variable's value in each point of the next cloud. Points come in pairs. */
  abstract double[] draw(Search search, int size);

  /** Learns from how much worse than its group each point of the last cloud did. */
  final void learn(double[] responses, double learningRate) {
    double latest = StatUtils.sumSq(responses) / responses.length;
    if (latest == 0 || !Double.isFinite(latest)) return;
    variance = variance == 0 ? latest : (variance + latest) / 2;
    double deviation = Math.sqrt(variance);
    for (int j = 0; j < responses.length; j++)
      responses[j] = Math.max(-CLIP, Math.min(CLIP, responses[j] / deviation));
    move(responses, learningRate);
  }

  /** Moves away from the points with high standard scores. */
  abstract void move(double[] scores, double learningRate);

  abstract void narrow(double factor);

  /** Ends a round, and adds it to the running average if that has begun. */
  abstract void endRound(boolean averaging);

  abstract double best();
}
