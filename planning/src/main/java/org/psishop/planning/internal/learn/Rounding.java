package org.psishop.planning.internal.learn;

/**
 * Rounds learned times to as few digits as keep the model the same, so that its tables can be read.
 */
final class Rounding {
  /** A mean operation keeps at least this many steps. */
  private static final double STEPS = 500;

  private final int decimals;

  Rounding(Floor floor) {
    boolean whole =
        !floor.clock.dated
            && floor.visits().allMatch(visit -> visit.start % 1 == 0 && visit.end % 1 == 0);
    double mean = floor.visits().mapToDouble(Visit::work).average().orElseThrow();
    decimals =
        whole ? 0 : (int) Math.max(0, Math.min(6, Math.ceil(StrictMath.log10(STEPS / mean))));
  }

  double time(double time) {
    return round(time, decimals);
  }

  /** Never 0. */
  double duration(double time) {
    return Math.max(time(time), StrictMath.pow(10, -decimals));
  }

  /** A time per unit needs more digits the larger the lot is. */
  double perUnit(double lotTime, double quantity) {
    return round(
        lotTime / quantity, decimals + (int) Math.max(0, Math.ceil(StrictMath.log10(quantity))));
  }

  private static double round(double value, int decimals) {
    double scale = StrictMath.pow(10, decimals);
    return Math.rint(value * scale) / scale;
  }
}
