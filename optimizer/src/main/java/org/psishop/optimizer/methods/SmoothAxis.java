package org.psishop.optimizer.methods;

import java.util.stream.DoubleStream;
import org.psishop.optimizer.Search;
import org.psishop.optimizer.Variable;

/**
 * Samples a variable's position from a normal distribution. The two points of a pair are
 * antithetic, which isolates the slope.
 */
final class SmoothAxis extends Axis {

  private static final double SPREAD_RATE = 0.6;
  private static final double WIDEST = 0.35;
  private static final double NARROWEST = 0.005;

  /** An integer's cloud keeps this share of a step, so that it still reaches both neighbours. */
  private static final double STEP_SHARE = 0.3;

  /** Pairs that differ by less than this many standard deviations are not magnified further. */
  private static final double MIN_PAIR_DEVIATION = 0.1;

  private final Variable variable;
  private double centre;
  private double spread;
  private double average;
  private int averaged;
  private double[] normals = {};

  SmoothAxis(Variable variable, double start, double spread) {
    this.variable = variable;
    this.spread = spread;
    centre = variable.positionOf(start);
  }

  @Override
  double[] draw(Search search, int size) {
    normals = new double[size];
    for (int j = 0; j < size; j++) normals[j] = j % 2 == 0 ? search.nextNormal() : -normals[j - 1];
    return DoubleStream.of(normals)
        .map(normal -> variable.valueAt(centre + spread * normal))
        .toArray();
  }

  @Override
  void move(double[] scores, double learningRate) {
    double slope = 0;
    double curvature = 0;
    for (int j = 0; j < scores.length; j++) {
      slope += scores[j] * normals[j] / scores.length;
      curvature += scores[j] * (normals[j] * normals[j] - 1) / scores.length;
    }
    centre =
        Math.max(
            0, Math.min(1, centre - learningRate * spread * slope / deviationWithinPairs(scores)));
    spread *= StrictMath.exp(-learningRate * SPREAD_RATE * curvature / 2);
  }

  @Override
  void narrow(double factor) {
    double floor = Math.max(NARROWEST, STEP_SHARE * cell(variable, variable.valueAt(centre)));
    spread = Math.max(floor, Math.min(WIDEST, spread * factor));
  }

  @Override
  void endRound(boolean averaging) {
    average = averaging ? average + (centre - average) / ++averaged : centre;
  }

  @Override
  double best() {
    return variable.valueAt(average);
  }

  /**
   * The deviation that the slope is measured against. What a pair shares, such as a poor cap,
   * cancels out of the slope.
   */
  private static double deviationWithinPairs(double[] scores) {
    double squares = 0;
    for (int j = 1; j < scores.length; j += 2)
      squares += (scores[j] - scores[j - 1]) * (scores[j] - scores[j - 1]);
    return Math.max(MIN_PAIR_DEVIATION, Math.sqrt(squares / (2.0 * scores.length)));
  }
}
