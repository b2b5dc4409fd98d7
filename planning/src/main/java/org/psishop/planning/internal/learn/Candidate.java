package org.psishop.planning.internal.learn;

import java.util.List;
import org.psishop.planning.internal.log.Log;
import org.psishop.scenario.Scenario;
import org.psishop.shop.Span;

/**
 * Holds one way to model a log, and how it fits. A log leaves two things open: whether an order
 * kept its machine over a long pause, and whether orders chose among machines as the model would.
 *
 * @param jobs the latest, which a scenario has room for
 * @param choosing whether their own routes may use the machines that stand in
 */
record Candidate(ScenarioBuilder builder, List<Job> jobs, boolean choosing, Fit fit) {
  /** A scenario holds this many operations, so that its tables stay within their limits. */
  static final int MOST_OPERATIONS = 120_000;

  // In mean reports: how long a pause may be within one operation.
  static final double LONG_PAUSE = 2;
  private static final double SHORT_PAUSE = 0.5;

  /** Orders choose their machines if that makes no figure of the fit worse by more than this. */
  private static final double AS_GOOD = 0.03;

  /** The clock also covers {@code whole}, of which the log may be a first part. */
  static Candidate best(Log log, Span whole) {
    Candidate best = of(new Floor(log, whole, LONG_PAUSE));
    Floor floor = best.builder.floor;
    if (best.jobs.size() == floor.jobs.size()
        && floor.visits().anyMatch(visit -> visit.pauses > 0)) {
      Candidate other = of(new Floor(log, whole, SHORT_PAUSE));
      if (Verdict.misfit(other.fit) < Verdict.misfit(best.fit)) best = other;
    }
    return best.builder.standIns.isEmpty() ? best : best.choosingIfAsGood();
  }

  private static Candidate of(Floor floor) {
    return of(new ScenarioBuilder(floor), JobLists.latest(floor.jobs, MOST_OPERATIONS), false);
  }

  private static Candidate of(ScenarioBuilder builder, List<Job> jobs, boolean choosing) {
    Floor floor = builder.floor;
    Scenario scenario =
        builder.build(
            floor.log.file(),
            jobs.stream().map(job -> ModelOrder.of(job, floor.clock)).toList(),
            choosing);
    return new Candidate(builder, jobs, choosing, FitCheck.of(floor, jobs, scenario));
  }

  /** A what-if is only right if orders can move to a machine that gains room. */
  private Candidate choosingIfAsGood() {
    long rows =
        jobs.stream()
            .flatMapToLong(
                job ->
                    job.steps().stream()
                        .mapToLong(
                            step -> 1L + builder.standIns.otherWays(job.product, step).size()))
            .sum();
    long operations = jobs.stream().mapToLong(job -> job.visits.size()).sum();
    Candidate other =
        of(builder, JobLists.latest(jobs, (int) (MOST_OPERATIONS * operations / rows)), true);
    boolean asGood =
        Math.abs(other.fit.meanFlowTime().error()) <= Math.abs(fit.meanFlowTime().error()) + AS_GOOD
            && other.fit.busyShareError() <= fit.busyShareError() + AS_GOOD;
    return asGood ? other : this;
  }
}
