package org.psishop.optimizer.methods;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.psishop.optimizer.Search;

/**
 * Holds the standard normal draws of one cloud. Points 2k and 2k + 1 mirror each other, so what
 * their scores differ by is slope, and what they share is curvature.
 */
final class MirroredPairs {
  /** Pairs that differ by less than this many standard deviations are not magnified further. */
  private static final double LEAST_DEVIATION = 0.1;

  /** By pair and axis. */
  final double[][] normals;

  MirroredPairs(Search search, int points, int axes) {
    normals = new double[(points + 1) / 2][axes];
    for (double[] normal : normals) Arrays.setAll(normal, axis -> search.nextNormal());
  }

  double slope(double[] scores, int axis) {
    double sum = 0;
    for (int j = 0; j < scores.length; j++)
      sum += (j % 2 == 0 ? scores[j] : -scores[j]) * normals[j / 2][axis];
    return sum / scores.length;
  }

  /** The length of the slope over all axes. */
  double steepness(double[] scores) {
    return Math.sqrt(
        StatUtils.sumSq(
            IntStream.range(0, normals[0].length)
                .mapToDouble(axis -> slope(scores, axis))
                .toArray()));
  }

  double curvature(double[] scores, int axis) {
    double sum = 0;
    for (int j = 0; j < scores.length; j++)
      sum += scores[j] * (normals[j / 2][axis] * normals[j / 2][axis] - 1);
    return sum / scores.length;
  }

  /** The squared steepness that pure noise would show, against its {@link #deviationWithin}. */
  double steepnessByChance() {
    return (double) normals[0].length / normals.length;
  }

  /**
   * The deviation that a slope is measured against. What a pair shares, such as a poor cap, cancels
   * out of both.
   */
  static double deviationWithin(double[] scores) {
    double squares = 0;
    for (int j = 1; j < scores.length; j += 2)
      squares += (scores[j] - scores[j - 1]) * (scores[j] - scores[j - 1]);
    return Math.max(LEAST_DEVIATION, Math.sqrt(squares / (2.0 * scores.length)));
  }
}
