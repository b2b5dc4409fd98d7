package org.psishop.simulation.internal.release;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.policy.Policy;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.book.Schedule;
import org.psishop.simulation.internal.model.Feature;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.IntList;
import org.psishop.simulation.internal.model.Ticks;
import org.psishop.simulation.internal.rules.Durations;
import org.psishop.simulation.internal.rules.Resources;
import org.psishop.simulation.internal.rules.Routing;

/**
 * Releases orders by what happens on the floor, in place of an engine's own release step. It keeps
 * the pool of orders that may go in, and is asked once in a tick, after the parts have joined their
 * queues. Its decisions follow from the state of the shop alone, so a run can be taken up at any
 * tick.
 */
public abstract class ReleaseControl {
  protected final IndexedShop shop;
  protected final Routing routing;
  protected final Durations durations;
  protected final Release release;
  protected final Resources resources;

  /**
   * The pool by first centre, and last those that begin outside. An order with a choice is in
   * several.
   */
  protected final IntList[] poolAt;

  /** The whole pool, kept only where {@link #keepsWholePool} says so. */
  protected final IntList pool = new IntList();

  /** By work centre. */
  protected final int[] busyMachines;

  protected final boolean hasReleaseTimes;

  /** By order: the pool is sorted by this. */
  protected long[] rank = {};

  private final Schedule schedule;
  private final Restarts restarts;
  private final EntryQueue entries = new EntryQueue();
  private final IntList changedCentres = new IntList();
  private final boolean[] hasChanged;
  private @Nullable OrderBook book;

  private long reviewedAt;
  private long nextRound;
  private int pooled;
  private boolean makesOneList;

  protected ReleaseControl(IndexedShop shop, Release release, Resources resources) {
    this.shop = shop;
    this.release = release;
    this.resources = resources;
    routing = release.routing;
    durations = release.durations;
    schedule = release.schedule;
    restarts = new Restarts(shop, resources);
    poolAt = Stream.generate(IntList::new).limit(shop.centres + 1L).toArray(IntList[]::new);
    busyMachines = new int[shop.centres];
    hasChanged = new boolean[shop.centres + 1];
    hasReleaseTimes = shop.has(Feature.RELEASE_TIMES);
  }

  /** Takes a run's settings, and fills in each order's {@link #rank}. */
  protected abstract void prepare(Policy policy);

  /** An order that has arrived is not looked at before this. */
  protected abstract long worthALookFrom(int order);

  /** The time between rounds, where the shop has no release times. */
  protected abstract long roundEvery();

  protected abstract boolean keepsWholePool();

  /** Looks at all of the pool. */
  protected abstract void holdRound(long now, IntConsumer shopFloor);

  /** Looks at the orders that begin at a centre, where something has changed between rounds. */
  protected abstract void lookAt(int centre, long now, IntConsumer shopFloor);

  /** Why an order that has room under the caps was left out by the round just held. */
  public abstract Hindrance hindrance(int order, long now);

  /** Whether an order in the pool goes in at last, even if no part inside moves. */
  protected abstract boolean goesInAtLast(int order);

  /** Adds to a round's orders those that a planner who will not look again soon should start. */
  protected void completeList(long now, IntConsumer shopFloor) {}

  /** Counts an order into the pool with 1, and out of it with -1. */
  protected void countInPool(int order, int change) {}

  /** Counts an order into the shop with 1, and out of it with -1 when it is finished. */
  public void countInProcess(int order, int change) {}

  /** Counts a released order's steps from this one on. */
  protected abstract void entered(int order, int step);

  /** Counts the operation that an order is at when a run starts. */
  protected void enteredAt(int operation) {}

  public void routed(int step) {}

  public abstract void queued(int operation);

  public abstract void started(int operation, int machine, long time);

  public void ended(int operation) {}

  public void machineStarts(int machine) {
    busyMachines[shop.centreOfMachine[machine]]++;
  }

  public void machineFinishes(int machine) {
    busyMachines[shop.centreOfMachine[machine]]--;
    changedAt(shop.centreOfMachine[machine]);
  }

  public final void reset(OrderBook next, Policy policy) {
    book = next;
    long[] entersPool = entries.timesFor(next.orders);
    if (rank.length < entersPool.length) rank = new long[entersPool.length];
    prepare(policy);
    for (int order = 0; order < next.orders; order++) entersPool[order] = entersPoolAt(order);
    entries.sort();
    for (IntList own : poolAt) own.clear();
    pool.clear();
    changedCentres.clear();
    Arrays.fill(hasChanged, false);
    Arrays.fill(busyMachines, 0);

    pooled = 0;
    reviewedAt = -1;
    nextRound = -1;
    makesOneList = false;
    restarts.reset();
  }

  /**
   * Hands the shop floor each order that goes in now. The floor must put it in its queue at once.
   */
  public final void review(long now, IntConsumer shopFloor) {
    if (reviewedAt == now) return;
    fillPool(now);
    if (!hasReleaseTimes) restarts.report(now, this);
    if (nextRound < now) nextRound = roundFrom(now);
    if (nextRound == now) {
      nextRound = roundFrom(now + 1);
      if (pooled > 0) holdRound(now, shopFloor);
    } else if (!hasReleaseTimes) {
      lookWhereChanged(now, shopFloor);
    }
    forgetChanges();
    reviewedAt = now;
  }

  /** In place of a run: holds one round for a list, with the next list due at a later tick. */
  public final void reviewAll(long now, long nextList, IntConsumer shopFloor) {
    makesOneList = true;
    fillPool(now);
    nextRound = nextList;
    holdRound(now, shopFloor);
    completeList(now, shopFloor);
  }

  /** When to review next, if nothing else happens before. */
  public final long nextReview() {
    long entry = entries.nextTime();
    if (pooled == 0) return entry;
    // Rounds alone might all fall outside a machine's shifts.
    return Math.min(Math.min(entry, nextRound), hasReleaseTimes ? Ticks.NEVER : restarts.next());
  }

  /** Lists are in this order. */
  public final long rank(int order) {
    return rank[order];
  }

  /** Ends the laying out of a starting state, in which only these machines' finishing is news. */
  public final void takeUp(Set<Integer> justFinished) {
    forgetChanges();
    for (int machine : justFinished) changedAt(shop.centreOfMachine[machine]);
  }

  /** Whether no order of the book will go in unless a part inside moves first. */
  protected final boolean hasNothingToCome() {
    if (entries.nextTime() < Ticks.NEVER) return false;
    for (IntList own : poolAt) {
      for (int i = 0; i < own.size(); i++) {
        if (hasRoomFor(own.get(i)) && goesInAtLast(own.get(i))) return false;
      }
    }
    return true;
  }

  protected final void changedAt(int centre) {
    // The pool is only filled at the first review.
    if (hasChanged[centre] || (poolAt[centre].size() == 0 && reviewedAt >= 0)) return;
    hasChanged[centre] = true;
    changedCentres.add(centre);
  }

  protected final boolean hasRoomFor(int order) {
    return release.productHasRoom(book().product[order]) && release.shopHasRoom();
  }

  protected final void letIn(int order, IntConsumer shopFloor) {
    for (int way = routing.first(order); way != Routing.NONE; way = nextWay(way))
      poolAt[poolOf(way)].remove(order);
    if (makesOneList || keepsWholePool()) pool.remove(order);
    pooled--;
    countInPool(order, -1);
    shopFloor.accept(order);
  }

  /** The next way to do the same step, or {@link Routing#NONE}. */
  protected final int nextWay(int operation) {
    return routing.isStraight() ? Routing.NONE : routing.nextAlternative(operation);
  }

  /** Until a step is routed, its alternatives share it equally. */
  protected final long shareOf(int operation) {
    return routing.isStraight()
        ? durations.machineShare(operation)
        : durations.machineShare(operation) / routing.choices(operation);
  }

  protected final long timeToNextRound(long now) {
    return nextRound < Ticks.NEVER ? nextRound - now : 0;
  }

  protected final OrderBook book() {
    return requireNonNull(book);
  }

  public final void componentsFinished(int order) {
    entries.admitFrom(order, entersPoolAt(order));
  }

  private long entersPoolAt(int order) {
    return Math.max(release.eligibleAt(order), worthALookFrom(order));
  }

  private void fillPool(long now) {
    while (entries.nextTime() <= now) {
      boolean isNew = entries.nextTime() == now;
      int order = entries.take();
      if (schedule.release[order] < Ticks.NEVER) continue;
      for (int way = routing.first(order); way != Routing.NONE; way = nextWay(way)) {
        poolAt[poolOf(way)].insert(order, rank);
        if (isNew) changedAt(poolOf(way));
      }
      if (makesOneList || keepsWholePool()) pool.insert(order, rank);
      pooled++;
      countInPool(order, 1);
    }
  }

  /**
   * In the order of the centres, whichever order an engine told of them in. A release here makes no
   * new look due.
   */
  private void lookWhereChanged(long now, IntConsumer shopFloor) {
    int count = changedCentres.size();
    for (int done = 0, last = -1; done < count; done++) {
      int next = Integer.MAX_VALUE;
      for (int i = 0; i < count; i++) {
        if (changedCentres.get(i) > last) next = Math.min(next, changedCentres.get(i));
      }
      last = next;
      lookAt(next, now, shopFloor);
    }
  }

  private void forgetChanges() {
    for (int i = 0; i < changedCentres.size(); i++) hasChanged[changedCentres.get(i)] = false;
    changedCentres.clear();
  }

  private int poolOf(int operation) {
    return routing.isOutside(operation) ? shop.centres : routing.centreOf(operation);
  }

  private long roundFrom(long tick) {
    return hasReleaseTimes
        ? release.nextReview(tick)
        : (tick + roundEvery() - 1) / roundEvery() * roundEvery();
  }
}
