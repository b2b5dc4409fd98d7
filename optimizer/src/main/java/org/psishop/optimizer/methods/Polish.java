package org.psishop.optimizer.methods;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.util.MathArrays;
import org.psishop.optimizer.Search;
import org.psishop.optimizer.Variable;

/**
 * Refines a point by a local search with paired comparisons. A cloud finds the best region, but
 * where the value is asymmetric its centre lies a little beside the best point. So single steps are
 * tried against the point itself, on common random numbers, and replications go to the steps where
 * a wrong decision would cost most.
 */
final class Polish {
  /** As a share of a variable's range. An integer moves by 1 at least. */
  private static final double STEP = 0.05;

  private static final int REPLICATIONS = 16;

  /** Each round also pays for the point itself, so several steps share it. */
  private static final int FEWEST_AT_ONCE = 3;

  // In standard errors: the evidence to take a step, and to recommend it.
  private static final double CLEAR = 2.5;
  private static final double LIKELY = 0.7;

  private final Search search;
  private final List<Step> steps = new ArrayList<>();
  private double[] current;

  Polish(Search search, double[] start) {
    this.search = search;
    current = start;
    for (int axis = 0; axis < start.length; axis++) addSteps(axis);
  }

  /** Uses up the budget, unless there is no step to try. */
  void run() {
    while (!steps.isEmpty()) {
      measure(stepsToSample());
      steps.stream()
          .filter(step -> step.gainsBy(CLEAR))
          .max(Comparator.comparingDouble(Step::gain))
          .ifPresent(this::take);
      search.recommend(withLikelySteps());
    }
  }

  private void addSteps(int axis) {
    Variable variable = search.problem().variables().get(axis);
    for (int direction = -1; direction <= 1; direction += 2) {
      double value = Sensitivity.stepped(variable, current[axis], direction, STEP);
      if (value != current[axis])
        steps.add(new Step(axis, value, CoarseAxis.suits(variable, current[axis])));
    }
  }

  private List<Step> stepsToSample() {
    return steps.stream()
        .sorted(Comparator.comparingDouble(Step::samplingPriority).reversed())
        .limit(Math.max(FEWEST_AT_ONCE, steps.size() / 8))
        .toList();
  }

  private void measure(List<Step> chosen) {
    double[][] values =
        search.compare(
            Stream.concat(
                    Stream.<double[]>of(current), chosen.stream().map(step -> step.from(current)))
                .toList(),
            REPLICATIONS);
    for (int s = 0; s < chosen.size(); s++) {
      double[] gains = MathArrays.ebeSubtract(values[0], values[s + 1]);
      if (DoubleStream.of(gains).allMatch(Double::isFinite))
        DoubleStream.of(gains).forEach(chosen.get(s).gains::addValue);
      else steps.remove(chosen.get(s));
    }
  }

  /** What is known of other variables still holds after a fine step, but not after a coarse one. */
  private void take(Step taken) {
    current = taken.from(current);
    steps.removeIf(step -> step.axis == taken.axis);
    if (taken.coarse) steps.forEach(step -> step.gains.clear());
    addSteps(taken.axis);
  }

  /** At most one step per variable, and one coarse step in all. */
  private double[] withLikelySteps() {
    double[] point = current.clone();
    boolean coarseTaken = false;
    for (Step step :
        steps.stream()
            .filter(step -> step.gainsBy(LIKELY))
            .sorted(Comparator.comparingDouble(Step::gain).reversed())
            .toList()) {
      if (point[step.axis] != current[step.axis] || (step.coarse && coarseTaken)) continue;
      point[step.axis] = step.value;
      coarseTaken |= step.coarse;
    }
    return point;
  }

  /** Holds another value for one variable, and the gains observed with it so far. */
  private static final class Step {
    /** Fewer replications than this say too little about their own spread. */
    private static final int MIN_REPLICATIONS = 3 * REPLICATIONS;

    final int axis;
    final double value;
    final boolean coarse;
    final SummaryStatistics gains = new SummaryStatistics();

    Step(int axis, double value, boolean coarse) {
      this.axis = axis;
      this.value = value;
      this.coarse = coarse;
    }

    double[] from(double[] point) {
      double[] moved = point.clone();
      moved[axis] = value;
      return moved;
    }

    double gain() {
      return gains.getMean();
    }

    boolean gainsBy(double standardErrors) {
      return gains.getN() >= MIN_REPLICATIONS && gain() > standardErrors * standardError();
    }

    /** Roughly what a wrong verdict is expected to cost, per replication spent on it so far. */
    double samplingPriority() {
      if (gains.getN() == 0) return Double.POSITIVE_INFINITY;
      double score = standardError() == 0 ? 0 : gain() / standardError();
      return standardError()
          / (1 + score * score * score * score)
          / Math.sqrt((double) gains.getN());
    }

    private double standardError() {
      return gains.getStandardDeviation() / Math.sqrt((double) gains.getN());
    }
  }
}
