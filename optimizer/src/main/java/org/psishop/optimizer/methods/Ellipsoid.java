package org.psishop.optimizer.methods;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.psishop.optimizer.Variable;

/**
 * Samples the smooth variables of a {@link Descent} from a normal distribution over their
 * positions. It moves down the slope, and takes the shape of the level sets, so that it follows
 * diagonal valleys.
 */
final class Ellipsoid {
  /**
   * With more variables than this it learns no correlations, which would take more points than
   * there are.
   */
  private static final int MOST_CORRELATED = 60;

  // Spreads, as shares of a variable's range.
  private static final double WIDEST = 0.35;
  private static final double NARROWEST = 1e-9;
  private static final double NARROWEST_INTEGER = 0.005;
  private static final double WIDENS_UP_TO = 0.05;

  /** An integer's cloud keeps this share of a step, so that it still reaches both neighbours. */
  private static final double STEP_SHARE = 0.3;

  private static final double SPREAD_RATE = 0.6;

  // It widens at this rate, by the momentum's agreement above the least, unless the bottom is
  // within so many steps.
  private static final double WIDENING_RATE = 0.25;
  private static final double LEAST_AGREEMENT = 0.3;
  private static final double FAR = 4;

  /**
   * With the bottom nearer than this many spreads it narrows ahead of its schedule, by at most a
   * factor in a round.
   */
  private static final double NEAR = 0.4;

  private static final double FASTEST_NARROWING = 0.7;

  /**
   * The curvature is a lower bound, so the bottom is at most as far as it suggests. A step may go
   * this many times as far.
   */
  private static final double OVERSHOOT = 1.5;

  private final List<Variable> variables;
  private final int size;
  private final double[] centre;
  private final double[] spread;
  private final Momentum momentum;
  private final Bowl bowl = new Bowl();

  /** Turns independent normal numbers into correlated ones. Each row has length 1. */
  private double @Nullable [][] shape;

  /** How far it has narrowed, and how much of that is ahead of its schedule. */
  private double narrowed = 1;

  private double ahead = 1;
  private double clarity;
  private final double[] average;
  private double weightOfAverage;

  Ellipsoid(List<Variable> variables, double[] start, double firstSpread) {
    this.variables = variables;
    size = variables.size();
    centre =
        IntStream.range(0, size).mapToDouble(i -> variables.get(i).positionOf(start[i])).toArray();
    spread = DoubleStream.generate(() -> firstSpread).limit(size).toArray();
    average = centre.clone();
    momentum = new Momentum(size);
    shape =
        size < 2 || size > MOST_CORRELATED
            ? null
            : MatrixUtils.createRealIdentityMatrix(size).getData();
  }

  /** The variables' values in one point of a cloud. */
  double[] valuesAt(MirroredPairs pairs, int point) {
    double[] direction = shaped(pairs.normals[point / 2]);
    double[] values = new double[size];
    for (int i = 0; i < size; i++)
      values[i] =
          variables
              .get(i)
              .valueAt(centre[i] + (point % 2 == 0 ? 1 : -1) * spread[i] * direction[i]);
    return values;
  }

  /**
   * Learns from a cloud's scores.
   *
   * @param scoresFor by axis, the scores that it answers for
   * @param narrowing the factor that its schedule asks for in this round
   */
  void learn(
      MirroredPairs pairs,
      IntFunction<double[]> scoresFor,
      double[] totals,
      double learningRate,
      double narrowing) {
    if (size == 0) return;
    bowl.learn(pairs, totals, Descent.GROUP_SIZE / 2);
    double deviation = MirroredPairs.deviationWithin(totals);
    double steepness = pairs.steepness(totals);
    clarity +=
        0.2 * (steepness * steepness / deviation / deviation - pairs.steepnessByChance() - clarity);
    double stepsToBottom =
        OVERSHOOT
            * deviation
            / (learningRate * bowl.sureCurvature() * (1 + pairs.steepnessByChance()));
    move(pairs, scoresFor, learningRate, stepsToBottom);
    double widening =
        stepsToBottom < FAR
            ? 0
            : WIDENING_RATE * Math.max(0, momentum.agreement() - LEAST_AGREEMENT);
    reshape(
        pairs,
        IntStream.range(0, size)
            .mapToDouble(
                i ->
                    (spread[i] < WIDENS_UP_TO ? widening : 0)
                        - learningRate * SPREAD_RATE * pairs.curvature(scoresFor.apply(i), i) / 2)
            .toArray());
    narrow(
        narrowing,
        bowl.sureCurvature() == 0 ? Double.POSITIVE_INFINITY : steepness / bowl.sureCurvature());
  }

  /** The share of the differences within pairs that one slope explains, lately. */
  double clarity() {
    return clarity;
  }

  /**
   * Ends a round, and adds it to the running average if that has begun. A narrower cloud counts for
   * more.
   */
  void endRound(boolean averaging) {
    weightOfAverage = averaging ? weightOfAverage + 1 / narrowed : 0;
    for (int i = 0; i < size; i++)
      average[i] =
          averaging
              ? average[i] + (centre[i] - average[i]) / narrowed / weightOfAverage
              : centre[i];
  }

  double[] best() {
    return IntStream.range(0, size)
        .mapToDouble(i -> variables.get(i).valueAt(average[i]))
        .toArray();
  }

  private void move(
      MirroredPairs pairs,
      IntFunction<double[]> scoresFor,
      double learningRate,
      double stepsToBottom) {
    double[] slopes =
        IntStream.range(0, size)
            .mapToDouble(
                i ->
                    pairs.slope(scoresFor.apply(i), i)
                        / MirroredPairs.deviationWithin(scoresFor.apply(i)))
            .toArray();
    momentum.learn(slopes, i -> centre[i] == 0 || centre[i] == 1);
    double[] step =
        shaped(
            IntStream.range(0, size)
                .mapToDouble(
                    i -> learningRate * Math.min(stepsToBottom, momentum.stepFactor(i)) * slopes[i])
                .toArray());
    Arrays.setAll(centre, i -> Math.max(0, Math.min(1, centre[i] - spread[i] * step[i])));
  }

  /** Stretches each axis by the exponential of a number, and makes the bowl rounder. */
  private void reshape(MirroredPairs pairs, double[] stretches) {
    if (shape == null) {
      Arrays.setAll(spread, i -> spread[i] * StrictMath.exp(stretches[i]));
      return;
    }
    RealMatrix change =
        MatrixUtils.createRealMatrix(bowl.unevenness(pairs))
            .scalarMultiply(-0.5)
            .add(MatrixUtils.createRealDiagonalMatrix(stretches));
    // These three terms of the exponential's series are never singular.
    RealMatrix factor =
        MatrixUtils.createRealIdentityMatrix(size)
            .add(change)
            .add(change.multiply(change).scalarMultiply(0.5));
    shape = MatrixUtils.createRealMatrix(shape).multiply(factor).getData();
    for (int i = 0; i < size; i++) {
      double length = Math.sqrt(StatUtils.sumSq(shape[i]));
      spread[i] *= length;
      MathArrays.scaleInPlace(1 / length, shape[i]);
    }
  }

  /**
   * Noise makes the bottom seem further off, so the cloud stops narrowing ahead where noise takes
   * over.
   */
  private void narrow(double scheduled, double spreadsToBottom) {
    double factor =
        Math.min(
            scheduled / ahead,
            Math.max(FASTEST_NARROWING, Math.min(1, Math.sqrt(spreadsToBottom / NEAR))));
    ahead = Math.max(NARROWEST, ahead * factor / scheduled);
    narrowed = Math.max(NARROWEST, narrowed * factor);
    for (int i = 0; i < size; i++) {
      Variable variable = variables.get(i);
      double floor =
          variable.integer()
              ? Math.max(
                  NARROWEST_INTEGER,
                  STEP_SHARE * CoarseAxis.cell(variable, variable.valueAt(centre[i])))
              : NARROWEST;
      spread[i] = Math.max(floor, Math.min(WIDEST, spread[i] * factor));
    }
  }

  private double[] shaped(double[] normal) {
    double[][] rows = shape;
    if (rows == null) return normal;
    double[] direction = new double[size];
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) direction[a] += rows[a][b] * normal[b];
    }
    return direction;
  }
}
