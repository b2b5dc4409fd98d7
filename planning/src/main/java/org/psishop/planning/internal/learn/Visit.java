package org.psishop.planning.internal.learn;

/**
 * Holds one operation of a logged order. Each stage of learning fills in what it finds. Times are
 * on the shop's clock.
 */
final class Visit {
  final Job job;
  final Centre centre;

  /** What was done, without the machine's name. */
  String step;

  // As the log has them.
  double loggedStart;
  double loggedEnd;

  double start;
  double end;

  // Reported time, less any nights and weekends that a report was left open over.
  double setup;
  double run;

  /** Time on shift between its reports, in which the machine did nothing else. */
  double paused;

  int pauses;

  /** Time that it kept the machine from others, but which no report holds. */
  double unreported;

  /** When the order's earlier operations had ended, or for its first when the order arrived. */
  double ready;

  /** The time from then until it joined the queue. */
  double waitBefore;

  Visit(Job job, Centre centre, String step) {
    this.job = job;
    this.centre = centre;
    this.step = step;
  }

  double work() {
    return setup + run;
  }

  double queuedAt() {
    return Math.min(start, ready + waitBefore);
  }

  /** A log does not show since when an order had been waiting for its first machine. */
  boolean hasKnownReadyTime() {
    return job.arrivalKnown || !equals(job.first());
  }

  RouteStep asStep(double wait) {
    return new RouteStep(step, centre.name, setup, run + unreported, wait);
  }
}
