package org.psishop.simulation.internal.dsol;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.psishop.policy.Policy;
import org.psishop.policy.QueuedPart;
import org.psishop.simulation.internal.ShopRules;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.rules.Load;
import org.psishop.simulation.internal.rules.QueuedOperation;
import org.psishop.simulation.internal.rules.RuleSelection;
import org.psishop.simulation.internal.rules.Starts;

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

  /** The operation that it would start now. None if it lacks a part, a machine or a crew member. */
  int next() {
    if (queue.isEmpty()
        || !rules.isStaffed(centre)
        || machines.stream().noneMatch(Machine::isAvailable)) return Starts.NONE;
    return firstByRule(job -> rules.batches.mayStart(job.operation, clock.now()), means());
  }

  /** Starts a part, and on a batch machine those of its family that fit beside it. */
  void start(int first) {
    Load load = new Load().of(first, machineFor(first));
    // The rule ranks the others against the queue as it was when it chose the first.
    Means means = shop.takesBatches(centre) ? means() : null;
    take(first);
    if (means != null)
      rules.starts.fill(
          load,
          (leader, room) ->
              take(firstByRule(job -> rules.batches.fits(job.operation, leader, room), means)));
    rules.start(load, clock.now());
    run(load, true);
  }

  /** Puts a load that has been timed on its machine. */
  void run(Load load, boolean startsNow) {
    Machine machine = machines.get(load.machine() - shop.firstMachine[centre]);
    if (shop.roster.tends(centre)) {
      machine.holdForStaff(load);
      rules.staff.take(load, startsNow, clock.now());
    } else {
      machine.take(load);
    }
  }

  private int take(int operation) {
    queue.removeIf(job -> job.operation == operation);
    return operation;
  }

  private int firstByRule(Predicate<Job> qualifies, Means means) {
    RuleSelection choice = new RuleSelection();
    int first = Starts.NONE;
    for (Job job : queue) {
      if (qualifies.test(job) && choice.offer(rules.dispatchRule(policy), view(job, means)))
        first = job.operation;
    }
    return first;
  }

  private int machineFor(int operation) {
    return rules.starts.machineFor(
        operation,
        centre,
        (own, after) ->
            machines.stream()
                .filter(machine -> machine.number > after && machine.isAvailable())
                .mapToInt(machine -> machine.number)
                .findFirst()
                .orElse(Starts.NONE));
  }

  private long changeoverFor(Job job) {
    return shop.isPlain[centre]
        ? 0
        : rules.durations.changeover(machineFor(job.operation), job.operation);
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
        job.backlogCost() * job.quantity(),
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
