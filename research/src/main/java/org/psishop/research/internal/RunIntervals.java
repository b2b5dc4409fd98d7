package org.psishop.research.internal;

import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.psishop.optimizer.Estimate;
import org.psishop.text.internal.Formats;
import org.psishop.tuning.internal.result.Interval;

/** Makes and writes intervals over independent runs, and leaves out those that would mislead. */
final class RunIntervals {
  /** Fewer runs can agree by chance, and easily miss the occasional run that ends far off. */
  static final int FEWEST_RUNS = 5;

  private static final int MOST_DECIMALS = 10;

  private RunIntervals() {}

  static Interval of(double[] byRun) {
    return ifEnough(Interval.of(byRun), byRun.length);
  }

  /** The ratio of two means. */
  static Interval ofRatio(double[] numerator, double[] denominator) {
    return ifEnough(Interval.of(Estimate.ofRatio(numerator, denominator)), numerator.length);
  }

  /** By how much {@code after} is dearer, as a share of {@code before}. */
  static Interval increase(double[] before, double[] after) {
    return ofRatio(MathArrays.ebeSubtract(after, before), before);
  }

  /** By how much {@code after} is cheaper, as a share of {@code before}. */
  static Interval saving(double[] before, double[] after) {
    return ofRatio(MathArrays.ebeSubtract(before, after), before);
  }

  /** Says why a study of so few runs shows only means. */
  static String tooFew(int runs) {
    return "With "
        + Formats.counted(runs, "run")
        + " there are no intervals and no verdicts, which take "
        + FEWEST_RUNS
        + " or more.";
  }

  /** Adds decimals until the half width shows. Where the runs did not differ, there is no ±. */
  static String text(Interval interval, int fewestDecimals) {
    Double halfWidth = interval.halfWidth();
    boolean hasSpread = halfWidth != null && shows(halfWidth, MOST_DECIMALS);
    double smallest = halfWidth != null && hasSpread ? halfWidth : interval.mean();
    int decimals =
        IntStream.rangeClosed(fewestDecimals, MOST_DECIMALS)
            .filter(count -> shows(smallest, count))
            .findFirst()
            .orElse(fewestDecimals);
    return Formats.interval(interval.mean(), hasSpread ? halfWidth : null, decimals);
  }

  static String percent(Interval share, int fewestDecimals) {
    return text(share.times(100), fewestDecimals) + "%";
  }

  private static boolean shows(double value, int decimals) {
    return Math.abs(value) * StrictMath.pow(10, decimals) >= 0.5;
  }

  private static Interval ifEnough(Interval interval, int runs) {
    return runs >= FEWEST_RUNS ? interval : new Interval(interval.mean(), null);
  }
}
