package org.psishop.optimizer;

/**
 * Describes one bounded decision variable. Methods search it through a position from 0 to 1.
 *
 * @param knee how far above {@code min} positions turn from a linear scale to a logarithmic one;
 *     infinite for a linear scale throughout
 */
public record Variable(String name, double min, double max, boolean integer, double knee) {
  public Variable {
    if (!(min <= max) || !Double.isFinite(max - min))
      throw new IllegalArgumentException(
          name + " needs finite bounds with min <= max, not " + min + " and " + max);
    if (integer && (min != Math.rint(min) || max != Math.rint(max)))
      throw new IllegalArgumentException(name + " needs whole bounds");
    if (!(knee > 0)) throw new IllegalArgumentException(name + " needs a knee above 0");
  }

  public static Variable real(String name, double min, double max) {
    return new Variable(name, min, max, false, Double.POSITIVE_INFINITY);
  }

  public static Variable integer(String name, int min, int max) {
    return new Variable(name, min, max, true, Double.POSITIVE_INFINITY);
  }

  /**
   * For a wide range in which ratios matter more than differences, from about {@code min +
   * distance} up.
   */
  public Variable logarithmicAbove(double distance) {
    return new Variable(name, min, max, integer, distance);
  }

  /** The value at a position. A position outside 0 to 1 gives the nearer bound. */
  public double valueAt(double position) {
    double scaled = position * warp(width());
    return nearest(low() + (Double.isInfinite(knee) ? scaled : knee * StrictMath.expm1(scaled)));
  }

  /** The position of a value. Each whole value owns a cell of positions around its own. */
  public double positionOf(double value) {
    return width() == 0 ? 0.5 : warp(Math.max(0, Math.min(width(), value - low()))) / warp(width());
  }

  /** The allowed value closest to this one. */
  public double nearest(double value) {
    return Math.max(min, Math.min(max, integer ? Math.rint(value) + 0.0 : value));
  }

  private double low() {
    return integer ? min - 0.5 : min;
  }

  private double width() {
    return integer ? max - min + 1 : max - min;
  }

  private double warp(double distance) {
    return Double.isInfinite(knee) ? distance : StrictMath.log1p(distance / knee);
  }
}
