package org.psishop.optimizer.methods;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.psishop.optimizer.methods.PsiIteration.Level;

/**
 * Holds the paper's L-partition, with the measure and centroid of each level set (sections 3.2 and
 * 3.3).
 */
final class LevelSets {
  private final double bottom;
  private final double height;

  /** Points by the lowest level set that holds them. */
  private final long[] counts;

  private final double[][] sums;
  private long points;
  private Scored best;

  private LevelSets(Scored best, double top, int levels) {
    this.best = best;
    bottom = best.value;
    height = (top - bottom) / levels;
    counts = new long[levels];
    sums = new double[levels][best.point.length];
  }

  /**
   * Equal steps from the lowest trial value to the highest, or to zero if the values change sign.
   */
  static LevelSets spanning(List<Scored> trials, int levels) {
    Scored best = Collections.min(trials, Scored.LOWEST_FIRST);
    double highest =
        trials.stream()
            .mapToDouble(trial -> trial.value)
            .filter(Double::isFinite)
            .max()
            .orElse(best.value);
    LevelSets sets = new LevelSets(best, best.value < 0 && highest > 0 ? 0 : highest, levels);
    sets.add(trials);
    return sets;
  }

  void add(List<Scored> sample) {
    for (Scored scored : sample) {
      points++;
      if (scored.value < best.value) best = scored;
      double level = Math.max(0, Math.ceil((scored.value - bottom) / height - 1e-9) - 1);
      if (level < counts.length) {
        counts[(int) level]++;
        for (int i = 0; i < scored.point.length; i++) sums[(int) level][i] += scored.point[i];
      }
    }
  }

  Scored best() {
    return best;
  }

  /** Lowest first. Empty if the trial values were all equal, or none was finite. */
  List<Level> levels() {
    List<Level> levels = new ArrayList<>();
    double[] sum = new double[best.point.length];
    long inside = 0;
    for (int j = 0; j < counts.length && height > 0 && Double.isFinite(height); j++) {
      inside += counts[j];
      List<Double> centroid = new ArrayList<>();
      for (int i = 0; i < sum.length; i++) {
        sum[i] += sums[j][i];
        centroid.add(sum[i] / (double) inside);
      }
      levels.add(
          new Level(bottom + (j + 1) * height, inside / (double) points, List.copyOf(centroid)));
    }
    return List.copyOf(levels);
  }
}
