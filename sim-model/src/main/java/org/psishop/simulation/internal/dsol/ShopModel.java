package org.psishop.simulation.internal.dsol;

import java.util.ArrayList;
import java.util.List;
import nl.tudelft.simulation.dsol.model.AbstractDsolModel;
import nl.tudelft.simulation.dsol.simulators.DevsSimulator;
import org.psishop.policy.Policy;
import org.psishop.simulation.internal.IndexedShop;
import org.psishop.simulation.internal.OrderBook;
import org.psishop.simulation.internal.ReleaseRule;
import org.psishop.simulation.internal.Schedule;

/** The shop: orders wait at the release desk, visit their stations in turn, and leave when due. */
final class ShopModel extends AbstractDsolModel<Long, DevsSimulator<Long>> {
  final Schedule schedule = new Schedule();

  private final IndexedShop layout;
  private final OrderBook book;
  private final Policy policy;
  private final Clock clock;
  private final ReleaseDesk desk;
  private final List<Station> stations = new ArrayList<>();

  ShopModel(
      DevsSimulator<Long> simulator,
      Clock clock,
      IndexedShop layout,
      OrderBook book,
      Policy policy) {
    super(simulator);
    this.layout = layout;
    this.book = book;
    this.policy = policy;
    this.clock = clock;
    ReleaseRule rule = new ReleaseRule(layout);
    rule.reset(policy);
    desk = new ReleaseDesk(rule, book.releaseTicks, clock, this::moveOn);
  }

  @Override
  public void constructModel() {
    schedule.reset(book);
    for (int centre = 0; centre < layout.centres; centre++)
      stations.add(new Station(layout, policy, clock, desk::operationStarted));
    for (int machine = 0; machine < layout.machines; machine++) {
      stations
          .get(layout.centreOfMachine[machine])
          .addMachine(machine, book.stops[machine], this::endOperation);
    }
    for (int order = 0; order < book.orders; order++) {
      Job job = new Job(book, order, schedule);
      clock.at(job.arrival(), Phase.ARRIVE, () -> desk.arrive(job));
    }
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
