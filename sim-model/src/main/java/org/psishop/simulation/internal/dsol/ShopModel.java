package org.psishop.simulation.internal.dsol;

import java.util.ArrayList;
import java.util.List;
import nl.tudelft.simulation.dsol.model.AbstractDsolModel;
import nl.tudelft.simulation.dsol.simulators.DevsSimulator;
import org.psishop.policy.Policy;
import org.psishop.simulation.internal.ShopRules;
import org.psishop.simulation.internal.ShopState;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.model.Feature;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.Ticks;
import org.psishop.simulation.internal.rules.Components;
import org.psishop.simulation.internal.rules.Load;
import org.psishop.simulation.internal.rules.Routing;

/**
 * Models the shop in DSOL: orders wait at the release desk, visit their stations in turn, and leave
 * when due.
 */
final class ShopModel extends AbstractDsolModel<Long, DevsSimulator<Long>>
    implements ShopState.Placer, Machine.Listener {
  final ShopRules rules;
  private final IndexedShop shop;
  private final OrderBook book;
  private final Policy policy;
  private final ShopState start;
  private final Clock clock;
  private final ReleaseDesk desk;
  private final Foreman foreman;
  private final List<Station> stations = new ArrayList<>();
  private final List<Machine> machines = new ArrayList<>();

  ShopModel(
      DevsSimulator<Long> simulator,
      Clock clock,
      IndexedShop shop,
      OrderBook book,
      Policy policy,
      ShopState start) {
    super(simulator);
    this.shop = shop;
    this.book = book;
    this.policy = policy;
    this.start = start;
    this.clock = clock;
    rules = new ShopRules(shop);
    rules.reset(book, policy);
    rules.schedule.reset(book);
    desk = new ReleaseDesk(rules.release, clock, this::moveOn, this::somethingChanged);
    foreman =
        new Foreman(
            rules,
            clock,
            stations,
            desk,
            this::release,
            machine -> machines.get(machine).endLoad());
  }

  @Override
  public void constructModel() {
    for (int centre = 0; centre < shop.centres; centre++)
      stations.add(new Station(centre, shop, rules, policy, clock));
    for (int number = 0; number < shop.machines; number++) {
      machines.add(new Machine(number, rules.resources, clock, this));
      stations.get(shop.centreOfMachine[number]).machines.add(machines.get(number));
    }
    clock.at(start.time(), Phase.FINISH, this::open);
  }

  private void open() {
    start.layOut(rules, this);
    desk.expectRoom();
    foreman.lookAtPeople();
    if (rules.control() != null) {
      foreman.requestDispatch();
      return;
    }
    for (int order = 0; order < book.orders; order++) sendToDesk(order);
  }

  private void sendToDesk(int order) {
    Job job = jobAt(rules.routing.first(order));
    long eligible = rules.release.eligibleAt(order);
    if (job.releasedAt() == Ticks.NEVER && eligible < Ticks.NEVER)
      clock.at(Math.max(clock.now(), eligible), Phase.ARRIVE, () -> desk.arrive(job));
  }

  private void componentsFinished(int order) {
    int step = rules.components.parkedAt(order);
    if (step != Components.NONE) moveOn(new Job(book, order, step, rules));
    else if (rules.control() == null) sendToDesk(order);
    else foreman.requestDispatch();
  }

  @Override
  public void queue(int operation) {
    foreman.enqueue(jobAt(operation));
  }

  @Override
  public void resume(Load load) {
    stations.get(shop.centreOfMachine[load.machine()]).run(load, false);
  }

  @Override
  public void expect(int order, int step, long time) {
    clock.at(time, Phase.FINISH, () -> moveOn(new Job(book, order, step, rules)));
  }

  @Override
  public void holdUntilDue(int order) {
    clock.at(Math.max(clock.now(), book.due[order]), Phase.DELIVER, () -> desk.delivered(order));
  }

  @Override
  public void crewMemberLeaves(Load load) {
    rules.crewMemberLeaves(load.leader(), clock.now());
    for (int centre : shop.centresOf(shop.crewOf[shop.centreOfMachine[load.machine()]]))
      foreman.lookAt(centre);
  }

  @Override
  public void loadEnds(Load load) {
    desk.catchUp();
    if (rules.machineFinishes(load.machine())) desk.workloadFell();
    foreman.lookAt(shop.centreOfMachine[load.machine()]);
    for (int i = 0; i < load.size(); i++) {
      rules.operationEnds(load.operation(i), clock.now());
      leave(jobAt(load.operation(i)));
    }
  }

  @Override
  public void machineRestarts(int machine) {
    if (clock.now() < start.time()) return;
    foreman.lookAt(shop.centreOfMachine[machine]);
  }

  private void release(int order) {
    Job job = jobAt(rules.routing.first(order));
    job.release(clock.now());
    moveOn(job);
  }

  /** The part moves on when the wait after its operation is over. */
  private void leave(Job job) {
    long wait = rules.routing.waitFrom(job.operation, clock.now());
    job.operation = rules.routing.next(job.operation);
    if (wait == 0) moveOn(job);
    else expect(job.order, job.operation, clock.now() + wait);
  }

  private void moveOn(Job job) {
    if (job.operation == Routing.FINISHED) {
      int parent = rules.finish(job.order, clock.now());
      holdUntilDue(job.order);
      somethingChanged();
      if (parent != Components.NONE) componentsFinished(parent);
    } else if (rules.components.parks(job.order, job.operation)) {
      return;
    } else if (rules.routing.isOutside(job.operation)) {
      rules.sendOutside(job.operation, clock.now());
      leave(job);
    } else {
      foreman.partIsReady(job);
    }
  }

  /** Any change may be the last one that a load below its minimum could hope for. */
  private void somethingChanged() {
    if (shop.has(Feature.BATCHES)) foreman.requestDispatch();
  }

  private Job jobAt(int operation) {
    return new Job(book, rules.routing.orderOf(operation), operation, rules);
  }
}
