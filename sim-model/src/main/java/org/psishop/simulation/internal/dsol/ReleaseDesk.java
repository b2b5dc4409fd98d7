package org.psishop.simulation.internal.dsol;

import java.util.Comparator;
import java.util.Iterator;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.psishop.simulation.internal.model.Ticks;
import org.psishop.simulation.internal.release.Release;

/** Holds orders that are eligible, and lets them into the shop when the release rule allows. */
final class ReleaseDesk {
  private final Release rule;
  private final Clock clock;
  private final Consumer<Job> shopFloor;
  private final Runnable whenChanged;
  private final NavigableSet<Job> waiting;
  private boolean reviewPending;
  private long roomExpected = Ticks.NEVER;

  ReleaseDesk(Release rule, Clock clock, Consumer<Job> shopFloor, Runnable whenChanged) {
    this.whenChanged = whenChanged;

    this.rule = rule;
    this.clock = clock;
    this.shopFloor = shopFloor;
    waiting =
        new TreeSet<>(
            Comparator.<Job>comparingLong(job -> rule.rank(job.order))
                .thenComparing(Job.EDD_ORDER));
  }

  void arrive(Job job) {
    waiting.add(job);
    requestReview();
  }

  void workloadFell() {
    requestReview();
  }

  void delivered(int order) {
    rule.leave(order);
    requestReview();
  }

  private void requestReview() {
    whenChanged.run();
    if (!reviewPending) {
      reviewPending = true;
      clock.at(rule.nextReview(clock.now()), Phase.RELEASE, this::review);
    }
  }

  /** An order that cannot go blocks no other. */
  private void review() {
    catchUp();
    reviewPending = false;
    for (Iterator<Job> jobs = waiting.iterator(); jobs.hasNext(); ) {
      Job job = jobs.next();
      if (rule.admits(job.order)) {
        jobs.remove();
        job.release(clock.now());
        shopFloor.accept(job);
      }
    }
    expectRoom();
  }

  /** Brings the workloads up to now, before they are read or changed. */
  void catchUp() {
    if (rule.workloads.advanceTo(clock.now())) requestReview();
  }

  /** Work under way runs down, so a centre can come back within its limit between other events. */
  void expectRoom() {
    long next = rule.workloads.nextRoom();
    if (next < Ticks.NEVER && next != roomExpected) clock.at(next, Phase.ARRIVE, this::catchUp);
    roomExpected = next;
  }
}
