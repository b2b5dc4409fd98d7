package org.psishop.simulation.internal.dsol;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.psishop.policy.Policy;
import org.psishop.policy.QueuedPart;
import org.psishop.simulation.internal.IndexedShop;
import org.psishop.simulation.internal.Resources;
import org.psishop.simulation.internal.RuleSelection;

/** Models a work centre: one queue, served by the lowest-numbered machine that is available. */
final class Station {
  private final IndexedShop shop;
  private final Policy policy;
  private final Clock clock;
  private final Consumer<Job> whenStarted;
  private final List<Machine> machines = new ArrayList<>();
  private final NavigableSet<Job> queue = new TreeSet<>(Job.EDD_ORDER);
  private boolean dispatchPending;

  Station(IndexedShop shop, Policy policy, Clock clock, Consumer<Job> whenStarted) {
    this.whenStarted = whenStarted;
    this.shop = shop;
    this.policy = policy;
    this.clock = clock;
  }

  Machine addMachine(int number, Resources resources, Consumer<Job> whenDone) {
    Machine machine = new Machine(number, resources, clock, whenDone, this::requestDispatch);
    machines.add(machine);
    return machine;
  }

  void receive(Job job) {

    queue.add(job);
    requestDispatch();
  }

  /** Dispatch comes last in a tick, so that it sees every part that joins the queue in it. */
  private void requestDispatch() {
    if (!dispatchPending) {
      dispatchPending = true;
      clock.at(clock.now(), Phase.DISPATCH, this::dispatch);
    }
  }

  private void dispatch() {
    dispatchPending = false;
    for (Machine machine : machines) {
      if (!machine.isAvailable() || queue.isEmpty()) continue;
      Job job = takeNext();
      machine.start(job);
      whenStarted.accept(job);
    }
  }

  private Job takeNext() {
    double meanOperationTime =
        (double) queue.stream().mapToLong(Job::plannedTime).sum() / queue.size();
    RuleSelection choice = new RuleSelection();
    Job next = queue.first();
    for (Job job : queue) {
      if (choice.offer(policy.dispatch(), view(job, meanOperationTime))) next = job;
    }
    queue.remove(next);
    return next;
  }

  private QueuedPart view(Job job, double meanOperationTime) {
    long offset = shop.ticks.of(policy.products().get(job.product()).dispatchOffset());
    return new Part(
        clock.now(),
        job.due() + offset,
        job.releasedAt(),
        job.queuedAt(),
        job.plannedTime(),
        job.remainingWork(),
        job.totalWork(),
        meanOperationTime,
        shop.backlogCost[job.product()] * job.quantity());
  }

  private record Part(
      long now,
      long due,
      long releasedAt,
      long queuedAt,
      long operationTime,
      long remainingWork,
      long totalWork,
      double meanOperationTime,
      double backlogCost)
      implements QueuedPart {}
}
