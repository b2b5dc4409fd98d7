package org.psishop.simulation.internal.urgency;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.Policy;
import org.psishop.policy.QueuedPart;
import org.psishop.policy.Urgency;
import org.psishop.shop.ReleaseTimes;
import org.psishop.shop.ShopCalendar;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.IntList;
import org.psishop.simulation.internal.model.Ticks;
import org.psishop.simulation.internal.release.Hindrance;
import org.psishop.simulation.internal.release.Release;
import org.psishop.simulation.internal.release.ReleaseControl;
import org.psishop.simulation.internal.rules.QueuedOperation;
import org.psishop.simulation.internal.rules.Resources;
import org.psishop.simulation.internal.rules.Routing;

/**
 * Releases and dispatches by {@link Urgency}. An idle machine takes an unreleased order that begins
 * with it, if that order's index is above 0 and above those in its queue. Where the shop has
 * release times, all orders that are worth starting before the next one go in together.
 */
public final class UrgencyControl extends ReleaseControl implements DispatchRule {
  private static final int NONE = -1;

  /** A machine goes down its list until it has passed over this many orders that are early. */
  private static final int EARLY_ORDERS_TRIED = 2;

  private final Congestion congestion;
  private final RouteStretch stretch;
  private final UrgencyIndex index;
  private final IntList[] queues;
  private final boolean[] isBusy;

  /** The mean ticks between release times, or 0. */
  private final long releaseInterval;

  private long reviewEvery;
  private long lookAhead;

  /** Of the order that {@link #mostUrgent} last found. */
  private double highestIndex;

  public UrgencyControl(IndexedShop shop, Release release, Resources resources) {
    super(shop, release, resources);
    congestion = new Congestion(shop);
    stretch = new RouteStretch(routing);
    index = new UrgencyIndex(shop, routing, congestion, stretch);
    queues = Stream.generate(IntList::new).limit(shop.centres).toArray(IntList[]::new);
    isBusy = new boolean[shop.machines];
    ReleaseTimes times = shop.definition.releaseTimes();
    ShopCalendar week =
        ShopCalendar.weekly(shop.definition.calendar().unit(), shop.definition.calendar().hours());
    releaseInterval =
        shop.ticks.of(
            times.at().isEmpty()
                ? times.every()
                : week.startOf(week.start().plusWeeks(1)) / times.at().size());
  }

  @Override
  public String name() {
    return "urgency";
  }

  @Override
  public double priority(QueuedPart part) {
    return -index.ofPartInside(((QueuedOperation) part).operation(), part.changeover(), part.now());
  }

  @Override
  protected void prepare(Policy policy) {
    Urgency settings = requireNonNull(policy.urgency());
    reviewEvery = Math.max(1, shop.ticks.of(settings.reviewEvery()));
    lookAhead =
        2 * releaseInterval
            + reviewEvery
                * (long)
                    Math.ceil(
                        settings.weight(Urgency.Weight.LOOK_AHEAD)
                            * settings.operationTime()
                            / settings.reviewEvery());
    congestion.reset();
    stretch.reset();
    index.reset(book(), policy, lookAhead);
    for (IntList queue : queues) queue.clear();
    Arrays.fill(isBusy, false);
    for (int order = 0; order < book().orders; order++)
      rank[order] = index.latestStart(routing.first(order));
  }

  @Override
  protected long worthALookFrom(int order) {
    return book().addedTime.from(rank[order] - (long) ((double) lookAhead * stretch.of(order)));
  }

  @Override
  protected long roundEvery() {
    return reviewEvery;
  }

  @Override
  protected boolean keepsWholePool() {
    return hasReleaseTimes;
  }

  @Override
  protected void holdRound(long now, IntConsumer shopFloor) {
    if (hasReleaseTimes) releaseList(pool, now, timeToNextRound(now), shopFloor);
    else for (int centre = 0; centre <= shop.centres; centre++) lookAt(centre, now, shopFloor);
  }

  /**
   * An outside step takes any number of parts, and a batch machine a whole load, so there orders do
   * not compete.
   */
  @Override
  protected void lookAt(int centre, long now, IntConsumer shopFloor) {
    if (poolAt[centre].size() == 0) return;
    int idle = centre == shop.centres ? 1 : idleMachines(centre, now);
    if (idle == 0) return;
    if (centre == shop.centres || shop.takesBatches(centre)) {
      releaseList(poolAt[centre], now, 0, shopFloor);
      return;
    }
    for (int taken = 0; taken < idle; taken++) {
      int order = mostUrgent(centre, now);
      if (order == NONE || partsAhead(centre, idle, now) >= idle) return;
      letIn(order, shopFloor);
    }
  }

  @Override
  protected void completeList(long now, IntConsumer shopFloor) {
    if (!hasReleaseTimes) releaseList(pool, now, 0, shopFloor);
  }

  @Override
  protected boolean goesInAtLast(int order) {
    return true;
  }

  @Override
  public Hindrance hindrance(int order, long now) {
    int first = routing.first(order);
    index.startLook();
    boolean waitsForMachine =
        !hasReleaseTimes
            && !routing.isOutside(first)
            && worthALookFrom(order) <= now
            && index.ofUnreleased(first, 0, now) > 0;
    return waitsForMachine
        ? new Hindrance(Hindrance.Kind.FIRST_MACHINE_BUSY, routing.centreOf(first), 0)
        : Hindrance.NOT_URGENT;
  }

  private void releaseList(IntList orders, long now, long untilNext, IntConsumer shopFloor) {
    for (int i = 0; i < orders.size(); ) {
      int order = orders.get(i);
      if (hasRoomFor(order) && index.belongsOnList(routing.first(order), now, untilNext))
        letIn(order, shopFloor);
      else i++;
    }
  }

  private int mostUrgent(int centre, long now) {
    int best = NONE;
    highestIndex = 0;
    index.startLook();
    for (int i = 0, early = 0; i < poolAt[centre].size() && early < EARLY_ORDERS_TRIED; i++) {
      int order = poolAt[centre].get(i);
      if (!hasRoomFor(order)) continue;
      int way = routing.first(order);
      while (routing.centreOf(way) != centre) way = routing.nextAlternative(way);
      double own = index.ofUnreleased(way, changeover(way, centre, now), now);
      if (own > highestIndex) {
        highestIndex = own;
        best = order;
      } else if (own <= 0 && index.wasEarly()) {
        early++;
      }
    }
    return best;
  }

  /** The queued parts that the most urgent order does not beat, counted up to a limit. */
  private int partsAhead(int centre, int limit, long now) {
    int ahead = 0;
    for (int i = 0; i < queues[centre].size() && ahead < limit; i++) {
      int operation = queues[centre].get(i);
      if (index.ofPartInside(operation, changeover(operation, centre, now), now) >= highestIndex)
        ahead++;
    }
    return ahead;
  }

  private int idleMachines(int centre, long now) {
    int idle = 0;
    for (int machine = shop.firstMachine[centre];
        machine < shop.firstMachine[centre + 1];
        machine++) {
      if (isIdle(machine, now)) idle++;
    }
    return idle;
  }

  private boolean isIdle(int machine, long now) {
    return !isBusy[machine] && resources.earliestStart(machine, now) == now;
  }

  private long changeover(int operation, int centre, long now) {
    if (shop.isPlain[centre]) return 0;
    long shortest = Ticks.NEVER;
    for (int machine = shop.firstMachine[centre];
        machine < shop.firstMachine[centre + 1];
        machine++) {
      if (isIdle(machine, now))
        shortest = Math.min(shortest, durations.changeover(machine, operation));
    }
    return shortest;
  }

  @Override
  protected void countInPool(int order, int change) {
    countWork(congestion.inPool, routing.first(order), change);
    index.countAmongPeers(order, change);
    for (int way = routing.first(order);
        way != Routing.NONE && !routing.isOutside(way);
        way = nextWay(way)) congestion.unreleased[routing.centreOf(way)] += change * shareOf(way);
  }

  @Override
  public void countInProcess(int order, int change) {
    index.countAmongPeers(order, change);
  }

  @Override
  protected void entered(int order, int step) {
    countWork(congestion.onItsWay, step, 1);
  }

  /** Counts an order's steps from one on, in with 1 or out with -1. */
  private void countWork(long[] byCentre, int step, int change) {
    for (int later = step; later != Routing.FINISHED; later = routing.stepAfter(later)) {
      if (routing.isOutside(later)) continue;
      for (int way = later; way != Routing.NONE; way = nextWay(way))
        byCentre[routing.centreOf(way)] += change * shareOf(way);
    }
  }

  @Override
  public void routed(int step) {
    if (routing.isRepeat(step)) return;
    for (int way = step; way != Routing.NONE; way = nextWay(way))
      congestion.onItsWay[routing.centreOf(way)] -= shareOf(way);
  }

  @Override
  public void queued(int operation) {
    int centre = routing.centreOf(operation);
    queues[centre].add(operation);
    congestion.queued[centre] += durations.machineShare(operation);
    changedAt(centre);
  }

  @Override
  public void started(int operation, int machine, long time) {
    int centre = routing.centreOf(operation);
    long work = durations.machineShare(operation);
    queues[centre].remove(operation);
    congestion.queued[centre] -= work;
    congestion.plannedEnd[machine] = Math.max(time, congestion.plannedEnd[machine]) + work;
  }

  @Override
  public void machineStarts(int machine) {
    super.machineStarts(machine);
    isBusy[machine] = true;
  }

  @Override
  public void machineFinishes(int machine) {
    super.machineFinishes(machine);
    isBusy[machine] = false;
    congestion.plannedEnd[machine] = -Ticks.NEVER;
  }
}
