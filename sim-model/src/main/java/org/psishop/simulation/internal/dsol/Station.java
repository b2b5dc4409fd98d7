package org.psishop.simulation.internal.dsol;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.psishop.policy.Policy;
import org.psishop.policy.QueuedPart;
import org.psishop.simulation.internal.ShopRules;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.rules.Load;
import org.psishop.simulation.internal.rules.QueuedOperation;
import org.psishop.simulation.internal.rules.RuleSelection;

/** Models a work centre: one queue, and the machines that serve it. */
final class Station {
  final int centre;
  final List<Machine> machines = new ArrayList<>();

  private final IndexedShop shop;
  private final ShopRules rules;
  private final Policy policy;
  private final Clock clock;
  private final NavigableSet<Job> queue = new TreeSet<>(Job.EDD_ORDER);

  private record Means(double operationTime, double changeover) {}

  Station(int centre, IndexedShop shop, ShopRules rules, Policy policy, Clock clock) {
    this.centre = centre;
    this.shop = shop;
    this.rules = rules;
    this.policy = policy;
    this.clock = clock;
  }

  void receive(Job job) {
    queue.add(job);
  }

  /** The part that it would start now. Empty if it lacks a part, a machine or a crew member. */
  Optional<Job> nextJob() {
    if (queue.isEmpty()
        || !rules.resources.isStaffed(centre)
        || machines.stream().noneMatch(Machine::isAvailable)) return Optional.empty();
    return firstByRule(job -> rules.batches.mayStart(job.operation, clock.now()), means());
  }

  /** Starts a part, and on a batch machine those of its family that fit beside it. */
  void start(Job first) {
    Machine machine = readiestFor(first);
    Load load = new Load().of(first.operation, machine.number);
    if (shop.takesBatches(centre)) fill(load, first);
    queue.remove(first);
    rules.start(load, clock.now());
    machine.take(load);
  }

  private void fill(Load load, Job first) {
    Means means = means();
    long room = rules.batches.roomBeside(first.operation);
    while (room > 0) {
      long left = room;
      Optional<Job> next =
          firstByRule(
              job -> !job.equals(first) && rules.batches.fits(job.operation, first.operation, left),
              means);
      if (next.isEmpty()) return;
      queue.remove(next.get());
      load.add(next.get().operation);
      room -= rules.batches.units(next.get().operation);
    }
  }

  private Optional<Job> firstByRule(Predicate<Job> qualifies, Means means) {
    RuleSelection choice = new RuleSelection();
    Job first = null;
    for (Job job : queue) {
      if (qualifies.test(job) && choice.offer(rules.dispatchRule(policy), view(job, means)))
        first = job;
    }
    return Optional.ofNullable(first);
  }

  /** The available machine with the shortest changeover, and the lowest numbered on a tie. */
  private Machine readiestFor(Job job) {
    return machines.stream()
        .filter(Machine::isAvailable)
        .min(
            Comparator.<Machine>comparingLong(
                    machine -> rules.durations.changeover(machine.number, job.operation))
                .thenComparingInt(machine -> machine.number))
        .orElseThrow();
  }

  private long changeoverFor(Job job) {
    return shop.isPlain[centre]
        ? 0
        : rules.durations.changeover(readiestFor(job).number, job.operation);
  }

  private Means means() {
    long work = 0;
    long changeovers = 0;
    for (Job job : queue) {
      work += job.plannedTime();
      changeovers += changeoverFor(job);
    }
    return new Means((double) work / queue.size(), (double) changeovers / queue.size());
  }

  private QueuedPart view(Job job, Means means) {
    long offset = shop.ticks.of(policy.products().get(job.product()).dispatchOffset());
    return new Part(
        job.operation,
        clock.now(),
        job.due() + offset,
        job.releasedAt(),
        job.queuedAt(),
        job.plannedTime(),
        job.remainingWork(),
        job.totalWork(),
        means.operationTime,
        shop.backlogCost[job.product()] * job.quantity(),
        changeoverFor(job),
        means.changeover);
  }

  private record Part(
      int operation,
      long now,
      long due,
      long releasedAt,
      long queuedAt,
      long operationTime,
      long remainingWork,
      long totalWork,
      double meanOperationTime,
      double backlogCost,
      @Override long changeover,
      @Override double meanChangeover)
      implements QueuedOperation {}
}
