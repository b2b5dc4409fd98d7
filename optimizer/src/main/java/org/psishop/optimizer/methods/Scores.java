package org.psishop.optimizer.methods;

import org.apache.commons.math3.stat.StatUtils;

/**
 * Turns how much worse than its group each point did into standard scores, by a running variance.
 */
final class Scores {
  /** No single point counts for more than this many standard deviations. */
  private static final double CLIP = 6;

  /**
   * The weight of the latest cloud. A long memory lets a rare, costly replication count in full.
   */
  private static final double LATEST = 0.2;

  /**
   * After a steep fall, an old variance of more than this many times the latest would hide what is
   * left.
   */
  private static final double MOST_STALE = 9;

  private double variance;

  /** Changes the responses in place. The scores are all 0 if those tell nothing. */
  double[] of(double[] responses) {
    double latest = StatUtils.sumSq(responses) / responses.length;
    if (latest == 0 || !Double.isFinite(latest)) return new double[responses.length];
    variance =
        variance == 0
            ? latest
            : (1 - LATEST) * Math.min(variance, MOST_STALE * latest) + LATEST * latest;
    double deviation = Math.sqrt(variance);
    for (int j = 0; j < responses.length; j++)
      responses[j] = Math.max(-CLIP, Math.min(CLIP, responses[j] / deviation));
    return responses;
  }
}
