package org.psishop.tuning.internal.search;

/**
 * Watches the start of a search under a time limit, to tell whether its budget fits, and else what
 * would.
 */
final class TimeFit {
  // As shares of the time: the pace is measured between these, after the JVM has warmed up.
  private static final double FROM = 0.07;
  private static final double UNTIL = 0.12;

  /**
   * A search that is cut short never narrows or averages, so it is planned to end a little early.
   */
  private static final double SAFETY = 0.97;

  private final long budget;
  private double firstShare = Double.NaN;
  private long firstDone;
  private boolean decided;
  private long affordable;

  TimeFit(long budget) {
    this.budget = budget;
  }

  /** False once the budget has turned out not to fit. */
  boolean fits(long done, double shareOfTime) {
    if (decided || shareOfTime < FROM) return affordable == 0;
    if (Double.isNaN(firstShare)) {
      firstShare = shareOfTime;
      firstDone = done;
    } else if (shareOfTime >= UNTIL && done > firstDone) {
      decided = true;
      double more = (1 - shareOfTime) * (double) (done - firstDone) / (shareOfTime - firstShare);
      if ((double) done + more < (double) budget) affordable = (long) Math.max(0, SAFETY * more);
    }
    return affordable == 0;
  }

  /** The evaluations that the time left allows, or 0 if the search went on as it was. */
  long affordable() {
    return affordable;
  }
}
