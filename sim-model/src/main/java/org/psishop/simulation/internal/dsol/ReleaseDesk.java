package org.psishop.simulation.internal.dsol;

import java.util.Comparator;
import java.util.Iterator;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.psishop.simulation.internal.ReleaseRule;
import org.psishop.simulation.internal.ReleaseTicks;
import org.psishop.simulation.internal.Ticks;

/** Holds orders that have arrived, and lets them into the shop when the release rule allows. */
final class ReleaseDesk {
  private final ReleaseRule rule;
  private final ReleaseTicks releaseTicks;
  private final Clock clock;
  private final Consumer<Job> shopFloor;
  private final NavigableSet<Job> waiting;
  private boolean reviewPending;
  private long roomExpected = Ticks.NEVER;

  ReleaseDesk(ReleaseRule rule, ReleaseTicks releaseTicks, Clock clock, Consumer<Job> shopFloor) {
    this.releaseTicks = releaseTicks;
    this.rule = rule;
    this.clock = clock;
    this.shopFloor = shopFloor;
    waiting =
        new TreeSet<>(
            Comparator.<Job>comparingLong(job -> rule.rank(job.product(), job.due()))
                .thenComparing(Job.EDD_ORDER));
  }

  void arrive(Job job) {
    long earliest = rule.earliest(job.product(), job.due());
    if (earliest > clock.now()) {
      clock.at(earliest, Phase.ARRIVE, () -> arrive(job));
    } else {
      waiting.add(job);
      requestReview();
    }
  }

  void operationStarted(Job job) {
    catchUp();
    rule.workloads.start(job.machine(), job.plannedTime());
    expectRoom();
  }

  void operationEnded(Job job) {
    catchUp();
    if (rule.workloads.end(job.machine())) requestReview();
    expectRoom();
  }

  void delivered(Job job) {
    rule.leave(job.product());
    requestReview();
  }

  private void requestReview() {
    if (!reviewPending) {
      reviewPending = true;
      clock.at(releaseTicks.from(clock.now()), Phase.RELEASE, this::review);
    }
  }

  /** An order that cannot go blocks no other. */
  private void review() {
    catchUp();
    reviewPending = false;
    for (Iterator<Job> jobs = waiting.iterator(); jobs.hasNext(); ) {
      Job job = jobs.next();
      if (rule.admits(job.product())) {
        jobs.remove();
        job.release(clock.now(), rule);
        shopFloor.accept(job);
      }
    }
    expectRoom();
  }

  private void catchUp() {
    if (rule.workloads.advanceTo(clock.now())) requestReview();
  }

  /** Work under way runs down, so a centre can come back within its limit between other events. */
  private void expectRoom() {
    long next = rule.workloads.nextRoom();
    if (next < Ticks.NEVER && next != roomExpected) clock.at(next, Phase.ARRIVE, this::catchUp);
    roomExpected = next;
  }
}
