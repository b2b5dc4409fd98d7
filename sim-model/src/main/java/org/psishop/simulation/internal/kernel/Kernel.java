package org.psishop.simulation.internal.kernel;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.psishop.policy.Policy;
import org.psishop.simulation.internal.EngineRunner;
import org.psishop.simulation.internal.ShopRules;
import org.psishop.simulation.internal.ShopState;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.book.Schedule;
import org.psishop.simulation.internal.model.Feature;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.Ticks;
import org.psishop.simulation.internal.release.ReleaseControl;
import org.psishop.simulation.internal.rules.Components;
import org.psishop.simulation.internal.rules.Load;
import org.psishop.simulation.internal.rules.Routing;

/**
 * Simulates the shop on primitive arrays, jumping from one tick with an event to the next. It gives
 * the DSOL engine's results, and allocates nothing once its buffers have grown.
 */
public final class Kernel implements EngineRunner {
  private final IndexedShop shop;
  private final ShopRules rules;
  private final Schedule schedule;
  private final Routing routing;
  private final Machines machines;
  private final Releaser releaser;
  private final Dispatcher dispatcher;
  private final PlainShopKernel shortCut;
  private final IntConsumer endLoad = this::endLoad;
  private boolean hasWaits;

  /** Whether parts go from machine to machine, with no waits, crews, loads or choices. */
  private final boolean plainFloor;

  /**
   * Alternatives and rework change workloads, so there it matters when in a tick a part joins its
   * queue.
   */
  private final boolean routesInTurn;

  /** Orders in a wait, until it ends. */
  private final Timers waits = new Timers();

  /** Orders that join a queue in this tick, where they do so in turn. */
  private final BitQueues ready = new BitQueues(1);

  /** By order, while it is in a wait or ready: the step that it goes to. */
  private int[] nextStep = {};

  /** Finished parts that wait for their due date. */
  private final BitQueues early = new BitQueues(1);

  private final IntConsumer releaseAndRoute = this::releaseAndRoute;
  private @Nullable ReleaseControl control;
  private long[] due = {};
  private boolean hasTimers;
  private long nextDelivery;
  private long now;

  public Kernel(IndexedShop shop) {
    this.shop = shop;
    rules = new ShopRules(shop);
    schedule = rules.schedule;
    routing = rules.routing;
    machines = new Machines(shop, rules);
    releaser = new Releaser(shop, rules.release, this::release);
    dispatcher = new Dispatcher(shop, rules, machines);
    shortCut = new PlainShopKernel(shop, rules);

    plainFloor =
        routing.isStraight()
            && !shop.has(Feature.WAITS)
            && !shop.has(Feature.PEOPLE)
            && !shop.has(Feature.CREWS)
            && !shop.has(Feature.BATCHES);
    routesInTurn = !routing.isStraight();
  }

  @Override
  public Schedule run(OrderBook book, Policy policy, ShopState start) {
    schedule.reset(book);
    return simulate(book, policy, start);
  }

  @Override
  public Schedule runForCost(OrderBook book, Policy policy) {
    if (shortCut.supports(book, policy)) return shortCut.run(book, policy);
    schedule.resetForCost(book);
    return simulate(book, policy, ShopState.EMPTY);
  }

  @Override
  public Schedule runForOutcome(OrderBook book, Policy policy) {
    return shortCut.supports(book, policy)
        ? shortCut.runInFull(book, policy)
        : run(book, policy, ShopState.EMPTY);
  }

  private Schedule simulate(OrderBook book, Policy policy, ShopState start) {
    reset(book, policy, start);
    for (; now < shop.horizon; now = nextEvent()) {
      releaser.workloadFell(rules.release.workloads.advanceTo(now));
      while (machines.nextTime() == now) endLoad(machines.nextMachine());
      if (hasTimers && rules.staff.nextTime() <= now) {
        rules.staff.advance(now, endLoad);
        dispatcher.peopleChanged();
      }
      while (hasTimers && waits.nextTime() == now) endWait(waits.poll());
      while (nextDelivery <= now) deliverFinishedPart(book);
      if (control == null && releaser.hasNews(now)) releaser.review(book, now);
      routeReadyParts();
      if (control != null) control.review(now, releaseAndRoute);
      dispatcher.dispatch(now);
    }
    return schedule;
  }

  private void reset(OrderBook book, Policy policy, ShopState start) {
    rules.reset(book, policy);
    dispatcher.reset(book, policy);
    machines.reset(book);
    waits.reset();
    ready.reset(book.byDue);
    early.reset(book.byDue);
    if (nextStep.length < book.orders) nextStep = new int[Schedule.withRoom(book.orders)];
    due = book.due;
    hasWaits = shop.has(Feature.WAITS) || book.material.length > 0;
    nextDelivery = Ticks.NEVER;
    now = start.time();
    hasTimers = !plainFloor || !start.isEmpty();
    if (!start.isEmpty()) start.layOut(rules, new StartingFloor());
    control = rules.control();
    if (control == null) releaser.reset(book, schedule, now);
  }

  private long nextEvent() {
    long next =
        Ticks.earlier(
            machines.nextTime(),
            Ticks.earlier(
                control == null ? releaser.nextTime() : control.nextReview(), nextDelivery));
    return hasTimers
        ? Ticks.earlier(next, Ticks.earlier(waits.nextTime(), dispatcher.nextTime()))
        : next;
  }

  private void release(int order) {
    schedule.release[order] = now;
    rules.release.enter(order);
    moveTo(order, routing.first(order));
  }

  private void releaseAndRoute(int order) {
    release(order);
    routeReadyParts();
  }

  private void routeReadyParts() {
    while (routesInTurn && ready.size(0) > 0) enqueue(nextStep[ready.poll(0)]);
  }

  private void endLoad(int machine) {
    int centre = shop.centreOfMachine[machine];
    int operation = machines.free(machine);
    dispatcher.machineIsFree(centre);
    if (operation == Machines.NONE) return;
    releaser.workloadFell(rules.machineFinishes(machine));
    do {
      rules.operationEnds(operation, now);
      moveOnFrom(operation);
      operation = plainFloor ? Machines.NONE : machines.nextInLoad(centre, operation);
    } while (operation != Machines.NONE);
  }

  private void moveOnFrom(int operation) {
    long wait = hasWaits ? routing.waitFrom(operation, now) : 0;
    if (wait == 0) moveTo(routing.orderOf(operation), routing.next(operation));
    else waitUntil(routing.orderOf(operation), routing.next(operation), now + wait);
  }

  private void waitUntil(int order, int step, long time) {
    nextStep[order] = step;
    waits.add(time, order);
  }

  private void endWait(int order) {
    moveTo(order, nextStep[order]);
  }

  private void moveTo(int order, int step) {
    if (step == Routing.FINISHED) {
      int parent = rules.finish(order, now);
      holdUntilDue(order);
      if (parent != Components.NONE) componentsFinished(parent);
    } else if (rules.components.parks(order, step)) {
      return;
    } else if (hasWaits && routing.isOutside(step)) {
      rules.sendOutside(step, now);
      moveOnFrom(step);
    } else if (routesInTurn) {
      nextStep[order] = step;
      ready.add(0, order);
    } else {
      enqueue(step);
    }
  }

  private void componentsFinished(int order) {
    if (rules.components.parkedAt(order) != Components.NONE)
      moveTo(order, rules.components.parkedAt(order));
    else if (control == null && schedule.release[order] == Ticks.NEVER)
      releaser.componentsFinished(order);
  }

  private void enqueue(int step) {
    dispatcher.enqueue(rules.route(step, now), now);
  }

  private void holdUntilDue(int order) {
    early.add(0, order);
    nextDelivery = Ticks.earlier(nextDelivery, due[order]);
  }

  private void deliverFinishedPart(OrderBook book) {
    if (control == null) releaser.deliver(book, early.poll(0));
    else rules.release.leave(early.poll(0));
    nextDelivery = early.size(0) == 0 ? Ticks.NEVER : due[early.peek(0)];
  }

  /** Puts the orders of a starting state into the kernel's queues and machines. */
  private final class StartingFloor implements ShopState.Placer {
    @Override
    public void queue(int operation) {
      dispatcher.enqueue(operation, now);
    }

    @Override
    public void resume(Load load) {
      dispatcher.run(load, false, now);
    }

    @Override
    public void expect(int order, int step, long time) {
      waitUntil(order, step, time);
    }

    @Override
    public void holdUntilDue(int order) {
      Kernel.this.holdUntilDue(order);
    }
  }
}
