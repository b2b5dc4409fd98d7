package org.psishop.simulation.internal.kernel;

import java.util.stream.IntStream;
import org.psishop.policy.Policy;
import org.psishop.simulation.internal.ShopRules;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.model.Feature;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.Ticks;
import org.psishop.simulation.internal.rules.Load;
import org.psishop.simulation.internal.rules.Starts;

/**
 * Starts waiting parts on idle machines. It looks only at the centres where something has changed.
 */
final class Dispatcher implements Starts.NextParts {
  private final IndexedShop shop;
  private final ShopRules rules;
  private final Machines machines;
  private final Queues queues;
  private final int[][] centresOfCrew;
  private final Load load = new Load();
  private final IntStack changedCentres = new IntStack();

  /** When the crew member leaves a load, which is known by its first operation. */
  private final Timers attendances = new Timers();

  /** When a centre has a part that is no longer passed over. */
  private final Timers patience = new Timers();

  /** Without crews and batches, there are no timers and no standstill to look for. */
  private final boolean onlyMachinesDecide;

  private boolean peopleMayStart;

  Dispatcher(IndexedShop shop, ShopRules rules, Machines machines) {
    this.shop = shop;
    this.rules = rules;
    this.machines = machines;
    queues = new Queues(shop, rules, machines);
    onlyMachinesDecide =
        !shop.has(Feature.PEOPLE) && !shop.has(Feature.CREWS) && !shop.has(Feature.BATCHES);
    centresOfCrew =
        IntStream.range(0, shop.definition.crews().size())
            .mapToObj(shop::centresOf)
            .toArray(int[][]::new);
  }

  void reset(OrderBook book, Policy policy) {
    queues.reset(book, policy);
    changedCentres.reset(2 * (book.orders + shop.machines));
    attendances.reset();
    patience.reset();
  }

  long nextTime() {
    return Ticks.earlier(
        rules.staff.nextTime(), Ticks.earlier(attendances.nextTime(), patience.nextTime()));
  }

  void peopleChanged() {
    peopleMayStart = true;
  }

  void enqueue(int operation, long now) {
    int centre = rules.routing.centreOf(operation);
    queues.add(centre, operation);
    changedCentres.pushIfAny(centre, machines.idleAt(centre));
    if (!onlyMachinesDecide && rules.batches.hasMinimum(centre))
      patience.add(Math.max(now, rules.batches.passedOverUntil(operation)), centre);
  }

  void machineIsFree(int centre) {
    changedCentres.pushIfAny(centre, queues.waitingAt(centre));
  }

  void dispatch(long now) {
    if (onlyMachinesDecide) dispatchWhereChanged(now);
    else dispatchWithCrewsAndLoads(now);
  }

  private void dispatchWhereChanged(long now) {
    while (changedCentres.any()) dispatchAt(changedCentres.pop(), now);
  }

  private void dispatchWithCrewsAndLoads(long now) {
    while (attendances.nextTime() == now) {
      int leader = attendances.poll();
      rules.crewMemberLeaves(leader, now);
      changedCentres.push(rules.routing.centreOf(leader));
    }
    dispatchWhereChanged(now);
    while (patience.nextTime() == now) dispatchAt(patience.poll(), now);
    dispatchPeople(now);
    if (!rules.liftMinimumAtStandstill(now)) return;
    for (int centre = 0; centre < shop.centres; centre++) dispatchAt(centre, now);
    dispatchPeople(now);
  }

  private void dispatchPeople(long now) {
    while (peopleMayStart) {
      int first = rules.starts.firstAmong(rules.staff.centres, now, this);
      if (first == Starts.NONE) peopleMayStart = false;
      else start(first, now);
    }
  }

  /** Runs a load that has been timed. One that was under way already may find its machine down. */
  void run(Load timed, boolean startsNow, long now) {
    int machine = timed.machine();
    if (shop.roster.tends(shop.centreOfMachine[machine])) {
      machines.run(timed, Ticks.NEVER);
      rules.staff.take(timed, startsNow, now);
      return;
    }
    long from = rules.resources.earliestStart(machine, now);
    machines.run(timed, rules.resources.endOfWork(machine, from, timed.work()));
    if (timed.attended() > 0)
      attendances.add(rules.resources.endOfWork(machine, from, timed.attended()), timed.leader());
  }

  private void dispatchAt(int centre, long now) {
    if (shop.isPlain[centre]) {
      dispatchPlain(centre, now);
    } else if (shop.roster.tends(centre)) {
      peopleMayStart = true;
    } else if (shop.crewOf[centre] == IndexedShop.NO_CREW) {
      for (int next = firstAt(centre, now); next != Starts.NONE; next = firstAt(centre, now))
        start(next, now);
    } else {
      dispatchCrew(centresOfCrew[shop.crewOf[centre]], now);
    }
  }

  private void dispatchPlain(int centre, long now) {
    while (Math.min(machines.idleAt(centre), queues.waitingAt(centre)) > 0) {
      int machine = machines.firstIdle(centre);
      if (!machines.isUpElseWait(machine, now)) continue;
      int operation = queues.take(centre, now);
      long work = rules.startAlone(operation, centre, machine, now);
      machines.occupy(machine, operation, rules.resources.endOfWork(machine, now, work));
    }
  }

  private void dispatchCrew(int[] centres, long now) {
    while (rules.resources.isStaffed(centres[0])) {
      int first = rules.starts.firstAmong(centres, now, this);
      if (first == Starts.NONE) return;
      start(first, now);
    }
  }

  @Override
  public int firstAt(int centre, long now) {
    return queues.waitingAt(centre) > 0
            && machines.anyAvailable(centre, now)
            && rules.isStaffed(centre)
        ? queues.first(centre, now)
        : Starts.NONE;
  }

  private void start(int operation, long now) {
    int centre = rules.routing.centreOf(operation);
    queues.takeInto(
        load.of(operation, rules.starts.machineFor(operation, centre, machines)), centre, now);
    rules.start(load, now);
    run(load, true, now);
  }
}
