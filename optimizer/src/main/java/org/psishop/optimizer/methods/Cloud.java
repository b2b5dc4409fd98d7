package org.psishop.optimizer.methods;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.psishop.optimizer.Problem;
import org.psishop.optimizer.Search;
import org.psishop.optimizer.Trial;

/**
 * Holds the points sampled in one round, each with its value less the mean of the group that shares
 * its replication.
 */
final class Cloud {
  private final List<Trial> trials;
  private final int group;
  private final double[] totals;
  private final boolean allFinite;

  private Cloud(List<Trial> trials, int group, double[] values, boolean allFinite) {
    this.trials = trials;
    this.group = group;
    this.allFinite = allFinite;
    totals = centred(values);
  }

  /** A point that is infeasible or fails counts as a little worse than the worst of its group. */
  static Cloud evaluate(Search search, List<Trial> trials, int group) {
    List<Trial> feasible =
        trials.stream().filter(trial -> search.problem().violation(trial.point()) == 0).toList();
    search.evaluate(feasible);
    double[] values = trials.stream().mapToDouble(Trial::value).toArray();
    boolean allFinite = DoubleStream.of(values).allMatch(Double::isFinite);
    for (int from = 0; from < values.length && !allFinite; from += group) {
      int to = Math.min(values.length, from + group);
      DoubleSummaryStatistics finite =
          Arrays.stream(values, from, to).filter(Double::isFinite).summaryStatistics();
      double range = finite.getMax() - finite.getMin();
      double penalty =
          finite.getCount() == 0
              ? 0
              : finite.getMax() + (range > 0 ? range / 4 : 1e-6 * (1 + Math.abs(finite.getMax())));
      for (int j = from; j < to; j++) values[j] = Double.isFinite(values[j]) ? values[j] : penalty;
    }
    return new Cloud(trials, group, values, allFinite);
  }

  /**
   * Each point's value for the variables of one part: that part in full, plus the other parts times
   * a weight.
   */
  double[] responses(int part, double othersWeight) {
    if (part == Problem.SHARED || othersWeight == 1 || !allFinite) return totals.clone();
    double[] responses = centred(trials.stream().mapToDouble(trial -> trial.part(part)).toArray());
    for (int j = 0; j < responses.length; j++)
      responses[j] += othersWeight * (totals[j] - responses[j]);
    return responses;
  }

  private double[] centred(double[] values) {
    centre(values, group);
    return values;
  }

  /** Takes each group's mean off its values. */
  static void centre(double[] values, int group) {
    for (int from = 0; from < values.length; from += group) {
      int length = Math.min(group, values.length - from);
      double mean = StatUtils.mean(values, from, length);
      for (int j = from; j < from + length; j++) values[j] -= mean;
    }
  }
}
