package org.psishop.simulation.internal.dsol;

import java.util.ArrayList;
import java.util.List;
import nl.tudelft.simulation.dsol.model.AbstractDsolModel;
import nl.tudelft.simulation.dsol.simulators.DevsSimulator;
import org.psishop.policy.Policy;
import org.psishop.simulation.internal.IndexedShop;
import org.psishop.simulation.internal.OrderBook;
import org.psishop.simulation.internal.Routing;
import org.psishop.simulation.internal.ShopRules;
import org.psishop.simulation.internal.ShopState;
import org.psishop.simulation.internal.Ticks;

/**
 * Models the shop in DSOL: orders wait at the release desk, visit their stations in turn, and leave
 * when due.
 */
final class ShopModel extends AbstractDsolModel<Long, DevsSimulator<Long>>
    implements ShopState.Floor {
  final ShopRules rules;
  private final IndexedShop shop;
  private final OrderBook book;
  private final Policy policy;
  private final ShopState start;
  private final Clock clock;
  private final ReleaseDesk desk;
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
    desk = new ReleaseDesk(rules.release, clock, this::moveOn);
  }

  @Override
  public void constructModel() {
    for (int centre = 0; centre < shop.centres; centre++)
      stations.add(new Station(shop, policy, clock, desk::operationStarted));
    for (int machine = 0; machine < shop.machines; machine++)
      machines.add(
          stations
              .get(shop.centreOfMachine[machine])
              .addMachine(machine, rules.resources, this::endOperation));
    clock.at(start.time(), Phase.FINISH, this::open);
  }

  private void open() {
    start.layOut(rules, this);
    desk.expectRoom();
    for (int order = 0; order < book.orders; order++) {
      Job job = new Job(book, order, rules);
      if (job.releasedAt() == Ticks.NEVER)
        clock.at(Math.max(clock.now(), job.arrival()), Phase.ARRIVE, () -> desk.arrive(job));
    }
  }

  @Override
  public void queue(int operation) {
    moveOn(jobAt(operation));
  }

  @Override
  public void resume(int operation, int machine, long workLeft) {
    machines.get(machine).take(jobAt(operation), workLeft);
  }

  @Override
  public void holdUntilDue(int order) {
    moveOn(new Job(book, order, rules).at(Routing.FINISHED));
  }

  private Job jobAt(int operation) {
    return new Job(book, rules.routing.orderOf(operation), rules).at(operation);
  }

  private void endOperation(Job job) {
    desk.operationEnded(job);
    job.endOperation(clock.now());
    moveOn(job);
  }

  private void moveOn(Job job) {
    if (job.isFinished())
      clock.at(Math.max(clock.now(), job.due()), Phase.DELIVER, () -> desk.delivered(job));
    else stations.get(job.centre()).receive(job);
  }
}
