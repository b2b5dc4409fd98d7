package org.psishop.simulation.internal.dsol;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import org.psishop.simulation.internal.ShopRules;
import org.psishop.simulation.internal.model.Ticks;
import org.psishop.simulation.internal.release.ReleaseControl;
import org.psishop.simulation.internal.rules.Starts;

/**
 * Ends each tick: sends the parts that are ready to their queues, and then starts all that can
 * start.
 */
final class Foreman {
  private final ShopRules rules;
  private final Clock clock;
  private final List<Station> stations;
  private final ReleaseDesk desk;
  private final IntConsumer release;
  private final IntConsumer endLoad;
  private final NavigableSet<Job> ready = new TreeSet<>(Job.EDD_ORDER);

  /** The stations where something has changed in this tick. */
  private final Set<Station> changed = new LinkedHashSet<>();

  private boolean dispatchPending;
  private long reviewExpected = Ticks.NEVER;
  private long peopleExpected = Ticks.NEVER;

  Foreman(
      ShopRules rules,
      Clock clock,
      List<Station> stations,
      ReleaseDesk desk,
      IntConsumer release,
      IntConsumer endLoad) {
    this.endLoad = endLoad;
    this.release = release;
    this.rules = rules;
    this.clock = clock;
    this.stations = stations;
    this.desk = desk;
  }

  void partIsReady(Job job) {
    if (ready.isEmpty()) clock.at(clock.now(), Phase.ROUTE, this::route);
    ready.add(job);
  }

  void enqueue(Job job) {
    int centre = job.centre();
    stations.get(centre).receive(job);
    lookAt(centre);
    if (rules.batches.hasMinimum(centre))
      clock.at(
          Math.max(clock.now(), rules.batches.passedOverUntil(job.operation)),
          Phase.ROUTE,
          () -> lookAt(centre));
  }

  void lookAt(int centre) {
    changed.add(stations.get(centre));
    requestDispatch();
  }

  /** Dispatch comes last in a tick, so that it sees every part that joins a queue in it. */
  void requestDispatch() {
    if (!dispatchPending) clock.at(clock.now(), Phase.DISPATCH, this::dispatch);
    dispatchPending = true;
  }

  private void route() {
    desk.catchUp();
    for (Job job = ready.pollFirst(); job != null; job = ready.pollFirst()) {
      job.operation = rules.route(job.operation, clock.now());
      enqueue(job);
    }
  }

  private void dispatch() {
    dispatchPending = false;
    desk.catchUp();
    pullOrders();
    startAllThatCan();
    if (rules.liftMinimumAtStandstill(clock.now())) {
      changed.addAll(stations);
      startAllThatCan();
    }
    desk.expectRoom();
    expectPeople();
  }

  /** Lets the people end and pass on their work, and then look for more. */
  void lookAtPeople() {
    if (rules.staff.nextTime() > clock.now()) return;
    rules.staff.advance(clock.now(), endLoad);
    for (int centre : rules.staff.centres) lookAt(centre);
  }

  private void expectPeople() {
    long next = rules.staff.nextTime();
    if (next < Ticks.NEVER && next != peopleExpected)
      clock.at(next, Phase.FINISH, this::lookAtPeople);
    peopleExpected = next;
  }

  /** Some policies release by what the floor looks like once every part is in its queue. */
  private void pullOrders() {
    ReleaseControl control = rules.control();
    if (control == null) return;
    control.review(
        clock.now(),
        order -> {
          release.accept(order);
          route();
        });
    long next = control.nextReview();
    if (next < Ticks.NEVER && next != reviewExpected)
      clock.at(next, Phase.ROUTE, this::requestDispatch);
    reviewExpected = next;
  }

  private void startAllThatCan() {
    int[] centres = changed.stream().mapToInt(station -> station.centre).toArray();
    changed.clear();
    while (true) {
      int first =
          rules.starts.firstAmong(
              centres, clock.now(), (centre, now) -> stations.get(centre).next());
      if (first == Starts.NONE) return;
      stations.get(rules.routing.centreOf(first)).start(first);
    }
  }
}
