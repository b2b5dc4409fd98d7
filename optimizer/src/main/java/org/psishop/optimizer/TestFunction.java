package org.psishop.optimizer;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.hypot;
import static java.lang.StrictMath.sin;

/**
 * Defines the seven test functions of Dolgui and Sysoev's section 4.1.2, with the misprints in F3,
 * F4 and F7 corrected.
 */
public enum TestFunction {
  /** Three valleys, with a step between each two. */
  F1(4.75),
  /** A ring of optima, whose centroid is infeasible. */
  F2(-2),
  /** Two optima on the boundary. */
  F3(1),
  /** A ring with one optimum, in a crease. */
  F4(-2),
  /** Two optima on the boundary. */
  F5(1),
  /** Ten local optima. */
  F6(-2),
  /** Chichinadze's function. */
  F7(-40.9641538);

  private final double optimum;

  TestFunction(double optimum) {
    this.optimum = optimum;
  }

  /** The lowest value within the constraints. */
  public double optimum() {
    return optimum;
  }

  /** NaN where the function is undefined. */
  public double value(double x1, double x2) {
    return switch (this) {
      case F1 -> valleys(x1, x2);
      case F2 -> 3 - 5 * ring(x1, x2);
      case F3 -> 5 - 8 * x1 * x2 / (x1 * x1 + x2 * x2) * (abs(x1) + abs(x2));
      case F4 -> 3 - 5 / (1 + abs(x1 - 5.0 / 6)) * ring(x1, x2);
      case F5 -> 5 - 4 * x2 * x2 / (x1 * x1 + x2 * x2) * Math.max(abs(x1), abs(x2));
      case F6 -> x1 * x1 + x2 * x2 - cos(18 * x1) - cos(18 * x2);
      case F7 ->
          x1 * x1
              - 12 * x1
              + 11
              + 10 * cos(PI * x1 / 2)
              + 8 * sin(PI * x1)
              - exp(-(x2 - 0.5) * (x2 - 0.5) / 2) / Math.sqrt(2 * PI);
    };
  }

  /** The function with its bounds and constraints. */
  public Problem problem() {
    return switch (this) {
      case F1 -> within(0, 1, 1);
      case F2, F4 ->
          within(-1, 1, 1)
              .subjectTo(x -> 2.0 / 3 - hypot(x[0], x[1]))
              .subjectTo(x -> hypot(x[0], x[1]) - 1);
      case F3 -> within(-1, 1, 1).subjectTo(x -> abs(x[0]) + abs(x[1]) - 1);
      case F5 -> within(-1, 1, 1);
      case F6 ->
          within(-1, 1, 1)
              .subjectTo(x -> x[0] + 1.1 * x[1] - 0.1)
              .subjectTo(x -> -x[0] + 0.5 * x[1] - 0.5);
      case F7 -> within(0, 10, 5).subjectTo(x -> 0.5 * x[0] + 2 * x[1] - 8);
    };
  }

  private Problem within(double min, double max1, double max2) {
    return Problem.of(
        x -> value(x[0], x[1]), Variable.real("x1", min, max1), Variable.real("x2", min, max2));
  }

  private static double valleys(double x1, double x2) {
    int valley = x2 < 1.0 / 3 ? 0 : x2 < 2.0 / 3 ? 1 : 2;
    double off = x1 + 3 * x2 - (valley + 1);
    return 7 - new double[] {2, 2.2, 2.25}[valley] / (2 - x1) * exp(-off * off);
  }

  private static double ring(double x1, double x2) {
    return sin(3 * PI * (hypot(x1, x2) - 2.0 / 3));
  }
}
