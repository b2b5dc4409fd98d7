package org.psishop.simulation.internal.kernel;

import org.psishop.policy.Policy;
import org.psishop.simulation.internal.EngineRunner;
import org.psishop.simulation.internal.IndexedShop;
import org.psishop.simulation.internal.OrderBook;
import org.psishop.simulation.internal.Release;
import org.psishop.simulation.internal.Routing;
import org.psishop.simulation.internal.Schedule;
import org.psishop.simulation.internal.ShopRules;
import org.psishop.simulation.internal.ShopState;
import org.psishop.simulation.internal.Ticks;
import org.psishop.simulation.internal.Workloads;

/**
 * Simulates the shop on primitive arrays, jumping from one tick with an event to the next. It gives
 * the DSOL engine's results, and allocates nothing once its buffers have grown.
 */
public final class Kernel implements EngineRunner {
  private final IndexedShop shop;
  private final ShopRules rules;
  private final Schedule schedule;
  private final Routing routing;
  private final Release release;
  private final Workloads workloads;
  private final OrderPool pool;
  private final ReleaseCandidates candidates;
  private final Dispatcher dispatcher;
  private final Machines machines;
  private final PlainShopKernel shortCut;

  /** Finished parts that wait for their due date. */
  private final BitQueues early = new BitQueues(1);

  // What changed since release and dispatch last looked, so that they look only there.
  private final IntStack changedProducts = new IntStack();
  private final IntStack changedCentres = new IntStack();
  private boolean workloadFell;

  private boolean productsAreCoupled;
  private long nextDelivery;
  private long nextReleaseTime;

  /** The release time that some change is waiting for, or never. */
  private long nextReview;

  public Kernel(IndexedShop shop) {
    this.shop = shop;
    rules = new ShopRules(shop);
    schedule = rules.schedule;
    routing = rules.routing;
    release = rules.release;
    workloads = release.workloads;
    pool = new OrderPool(shop.products, release);
    candidates = new ReleaseCandidates(shop, pool, release);
    dispatcher = new Dispatcher(shop, rules);
    machines = new Machines(shop);
    shortCut = new PlainShopKernel(shop, rules);
  }

  @Override
  public Schedule run(OrderBook book, Policy policy, ShopState start) {
    reset(book, policy);
    if (!start.isEmpty()) start.layOut(rules, new StartingFloor(book, start.time()));
    pool.reset(book, schedule, start.time());
    for (long now = start.time(); now < shop.horizon; now = nextEvent()) {
      workloadFell |= workloads.advanceTo(now);
      while (machines.nextTime() == now) finish(book, machines.nextMachine(), now);
      while (nextDelivery <= now) deliverEarlyPart(book);
      while (pool.nextEligibleTime() == now) changedProducts.push(pool.becomeEligible(book));
      if (workloadFell || changedProducts.any()) review(book, now);
      while (changedCentres.any()) dispatch(changedCentres.pop(), now);
    }
    return schedule;
  }

  @Override
  public Schedule runForCost(OrderBook book, Policy policy) {
    return shortCut.supports(book, policy)
        ? shortCut.run(book, policy)
        : run(book, policy, ShopState.EMPTY);
  }

  private void reset(OrderBook book, Policy policy) {
    rules.reset(book, policy);
    schedule.reset(book);
    dispatcher.reset(book, policy);
    candidates.reset();
    machines.reset();
    early.reset(book.byDue);
    changedProducts.reset(2 * book.orders);
    changedCentres.reset(book.orders + shop.machines);
    workloadFell = false;
    productsAreCoupled = release.couplesProducts();
    nextDelivery = Ticks.NEVER;
    nextReleaseTime = -1;
    nextReview = Ticks.NEVER;
  }

  private long nextEvent() {
    return Ticks.earlier(
        Ticks.earlier(machines.nextTime(), Ticks.earlier(workloads.nextRoom(), nextReview)),
        Ticks.earlier(nextDelivery, pool.nextEligibleTime()));
  }

  private void finish(OrderBook book, int machine, long now) {
    int operation = machines.free(machine);
    changedCentres.push(shop.centreOfMachine[machine]);
    if (operation == Machines.WAITING_FOR_RESTART) return;
    schedule.end[operation] = now;
    workloadFell |= workloads.end(machine);
    int next = routing.next(operation);
    int order = routing.orderOf(operation);
    if (next != Routing.FINISHED) enqueue(next);
    else if (book.due[order] <= now) deliver(book, order);
    else holdUntilDue(book, order);
  }

  private void holdUntilDue(OrderBook book, int order) {
    early.add(0, order);
    nextDelivery = Ticks.earlier(nextDelivery, book.due[order]);
  }

  private void deliverEarlyPart(OrderBook book) {
    deliver(book, early.poll(0));
    nextDelivery = early.size(0) == 0 ? Ticks.NEVER : book.due[early.peek(0)];
  }

  private void deliver(OrderBook book, int order) {
    release.leave(order);
    changedProducts.push(book.product[order]);
  }

  /** Releases what may go in, or else leaves the changes for the next release time. */
  private void review(OrderBook book, long now) {
    if (nextReleaseTime < now) nextReleaseTime = release.nextReview(now);
    nextReview = nextReleaseTime;
    if (nextReview > now) return;
    if (productsAreCoupled) releaseByRank(book, now);
    else releaseEachProduct(now);
    workloadFell = false;
    nextReview = Ticks.NEVER;
  }

  private void releaseEachProduct(long now) {
    while (changedProducts.any()) {
      int product = changedProducts.pop();
      while (pool.waitsWithRoom(product)) releaseFirstOf(product, now);
    }
  }

  private void releaseByRank(OrderBook book, long now) {
    if (workloadFell) candidates.recallWhereThereIsRoom();
    while (changedProducts.any()) candidates.update(changedProducts.pop());
    for (int product = candidates.winner(book);
        product != ReleaseCandidates.NONE;
        product = candidates.winner(book)) {
      releaseFirstOf(product, now);
      candidates.update(product);
    }
  }

  private void releaseFirstOf(int product, long now) {
    int order = pool.take(product);
    schedule.release[order] = now;
    release.enter(order);
    enqueue(routing.first(order));
  }

  private void enqueue(int operation) {
    int centre = routing.centreOf(operation);
    dispatcher.add(centre, operation);
    changedCentres.push(centre);
  }

  private void dispatch(int centre, long now) {
    while (Math.min(machines.idleAt(centre), dispatcher.waitingAt(centre)) > 0) {
      int machine = machines.firstIdle(centre);
      long earliest = rules.resources.earliestStart(machine, now);
      if (earliest > now) machines.occupy(machine, Machines.WAITING_FOR_RESTART, earliest);
      else start(dispatcher.take(centre, now), machine, now);
    }
  }

  private void start(int operation, int machine, long now) {
    schedule.start[operation] = now;
    schedule.machine[operation] = machine;
    workloads.start(machine, rules.durations.planned(operation));
    machines.occupy(
        machine,
        operation,
        rules.resources.endOfWork(machine, now, rules.durations.actual(operation)));
  }

  /** Puts the orders of a starting state into the kernel's queues and machines. */
  private final class StartingFloor implements ShopState.Floor {
    private final OrderBook book;
    private final long now;

    StartingFloor(OrderBook book, long now) {
      this.book = book;
      this.now = now;
    }

    @Override
    public void queue(int operation) {
      enqueue(operation);
    }

    @Override
    public void resume(int operation, int machine, long workLeft) {
      long from = rules.resources.earliestStart(machine, now);
      machines.occupy(machine, operation, rules.resources.endOfWork(machine, from, workLeft));
    }

    @Override
    public void holdUntilDue(int order) {
      Kernel.this.holdUntilDue(book, order);
    }
  }
}
