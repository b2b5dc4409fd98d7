package org.psishop.optimizer;

import java.util.Arrays;

/**
 * Represents one evaluation of a point on a replication. Trials with the same replication number
 * use common random numbers. Once it is evaluated, it holds the value.
 */
public final class Trial {
  private final double[] point;
  private final long replication;
  private double value = Double.NaN;
  private double[] parts = {};

  public Trial(double[] point, long replication) {
    this.point = point.clone();
    this.replication = replication;
  }

  public double[] point() {
    return point.clone();
  }

  /** Positive infinity if the point is infeasible or the objective gave no finite value. */
  public double value() {
    return value;
  }

  /** One part of the value. See {@link Problem#inParts}. */
  public double part(int index) {
    return parts[index];
  }

  long replication() {
    return replication;
  }

  void evaluate(Problem problem, Objective.Sample sample, int partCount) {
    parts = new double[partCount];
    try {
      double found = problem.isFeasible(point) ? sample.value(point, parts) : Double.NaN;
      value = Double.isFinite(found) ? found : Double.POSITIVE_INFINITY;
    } catch (RuntimeException e) {
      throw new OptimizationException(
          "the objective failed at " + Arrays.toString(point) + ": " + e, e);
    }
  }
}
