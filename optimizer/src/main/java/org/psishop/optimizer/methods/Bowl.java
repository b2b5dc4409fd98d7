package org.psishop.optimizer.methods;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** Follows the curvature of the level sets from cloud to cloud, in the cloud's own coordinates. */
final class Bowl {
  // The weights of the latest cloud.
  private static final double LATEST_FOR_DEPTH = 0.4;
  private static final double LATEST_FOR_EVIDENCE = 0.3;

  /** In standard errors. */
  private static final double SURE = 1.5;

  /** One cloud changes the shape by at most this, in the Frobenius norm. */
  private static final double LARGEST_CHANGE = 0.6;

  // Of the latest cloud: the mean curvature over all directions, its standard error, and by pair
  // what it leaves unexplained.
  private double curvature;
  private double error;
  private double[] residuals = {};
  private double degreesOfFreedom;

  // Over the recent clouds.
  private double depth;
  private double varianceOfDepth;

  /** By how much the unevenness that was seen exceeds what noise would show, as a share of that. */
  private double evidence;

  /** Regresses what each pair shares on its squared distance from the centre. */
  void learn(MirroredPairs pairs, double[] scores, int pairsInGroup) {
    int count = scores.length / 2;
    double[] distances =
        IntStream.range(0, count).mapToDouble(k -> StatUtils.sumSq(pairs.normals[k]) / 2).toArray();
    residuals =
        IntStream.range(0, count)
            .mapToDouble(k -> (scores[2 * k] + scores[2 * k + 1]) / 2)
            .toArray();
    Cloud.centre(distances, pairsInGroup);
    Cloud.centre(residuals, pairsInGroup);
    degreesOfFreedom = count - Math.ceil((double) count / pairsInGroup) - 1;
    double squares = degreesOfFreedom < 1 ? 0 : StatUtils.sumSq(distances);
    curvature = squares == 0 ? 0 : MathArrays.linearCombination(distances, residuals) / squares;
    Arrays.setAll(residuals, k -> residuals[k] - curvature * distances[k]);
    error = squares == 0 ? 0 : Math.sqrt(StatUtils.sumSq(residuals) / degreesOfFreedom / squares);
    depth += LATEST_FOR_DEPTH * (curvature - depth);
    varianceOfDepth =
        (1 - LATEST_FOR_DEPTH) * (1 - LATEST_FOR_DEPTH) * varianceOfDepth
            + LATEST_FOR_DEPTH * LATEST_FOR_DEPTH * error * error;
  }

  /** A mean curvature that the bowl is sure to have, or 0. */
  double sureCurvature() {
    return Math.max(0, Math.min(depth, curvature + error) - SURE * Math.sqrt(varianceOfDepth));
  }

  /**
   * By how much the curvature differs from a round bowl's, as a share of the mean. It is shrunk by
   * as much as noise could explain it, so a noisy problem leaves its cloud as it is. Call it once
   * for each cloud.
   */
  double[][] unevenness(MirroredPairs pairs) {
    int size = pairs.normals[0].length;
    double[][] sums = new double[size][size];
    double byChance = 0;
    for (int k = 0; k < residuals.length && curvature > 0; k++) {
      double[] normal = pairs.normals[k];
      double weight = residuals[k] * StatUtils.sumSq(normal);
      byChance += weight * weight * (1 - 1.0 / size);
      for (int a = 0; a < size; a++) {
        for (int b = 0; b < size; b++) sums[a][b] += residuals[k] * normal[a] * normal[b];
      }
    }
    double seen = Stream.of(sums).mapToDouble(StatUtils::sumSq).sum();
    if (seen == 0) return sums;
    evidence += LATEST_FOR_EVIDENCE * (seen / byChance - 1 - evidence);
    double trust = Math.max(0, evidence) / (1 + Math.max(0, evidence));
    double factor =
        Math.min(trust / degreesOfFreedom / (curvature + error), LARGEST_CHANGE / Math.sqrt(seen));
    for (double[] row : sums) MathArrays.scaleInPlace(factor, row);
    return sums;
  }
}
