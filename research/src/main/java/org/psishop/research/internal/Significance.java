package org.psishop.research.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.psishop.tuning.internal.result.Interval;

/**
 * Holds the outcome of testing one difference against 0, within a family of such tests.
 *
 * @param adjusted the p-value after Holm's correction for the size of the family
 * @param sign of the difference if it is significant, and else 0
 */
record Significance(double adjusted, int sign) {
  private static final double LEVEL = 0.05;

  /** A half width below this share of the mean is only rounding. */
  private static final double NO_SPREAD = 1e-12;

  /** Tests each difference, so that the chance of any false verdict among them is at most 5%. */
  static List<Significance> ofFamily(List<Interval> differences, int runs) {
    double[] adjusted =
        holm(differences.stream().mapToDouble(difference -> pValue(difference, runs)).toArray());
    return IntStream.range(0, adjusted.length)
        .mapToObj(
            i ->
                new Significance(
                    adjusted[i],
                    adjusted[i] < LEVEL ? (int) Math.signum(differences.get(i).mean()) : 0))
        .toList();
  }

  /** Of the two-sided t test that belongs to a 95% interval. It is 1 without an interval. */
  static double pValue(Interval difference, int runs) {
    Double halfWidth = difference.halfWidth();
    double size = Math.abs(difference.mean());
    if (halfWidth == null || size == 0) return 1;
    // Runs that all agree give no variance, which would make any difference certain. The sign test
    // needs none.
    if (halfWidth <= NO_SPREAD * size) return Math.scalb(1.0, 1 - runs);
    TDistribution student = new TDistribution(null, runs - 1.0);
    return 2
        * student.cumulativeProbability(
            -size / halfWidth * student.inverseCumulativeProbability(0.975));
  }

  static double[] holm(double[] pValues) {
    List<Integer> lowestFirst =
        IntStream.range(0, pValues.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> pValues[i]))
            .toList();
    double[] adjusted = new double[pValues.length];
    double highest = 0;
    for (int rank = 0; rank < pValues.length; rank++) {
      int index = lowestFirst.get(rank);
      highest = Math.max(highest, (pValues.length - rank) * pValues[index]);
      adjusted[index] = Math.min(1, highest);
    }
    return adjusted;
  }
}
