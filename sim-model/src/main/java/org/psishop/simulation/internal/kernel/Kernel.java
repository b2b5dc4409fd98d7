package org.psishop.simulation.internal.kernel;

import org.psishop.policy.Policy;
import org.psishop.simulation.internal.EngineRunner;
import org.psishop.simulation.internal.IndexedShop;
import org.psishop.simulation.internal.OrderBook;
import org.psishop.simulation.internal.ReleaseRule;
import org.psishop.simulation.internal.Schedule;
import org.psishop.simulation.internal.Stops;
import org.psishop.simulation.internal.Ticks;
import org.psishop.simulation.internal.Workloads;

/** The shop on primitive arrays. It jumps from one tick with an event to the next. */
public final class Kernel implements EngineRunner {
  private final IndexedShop layout;
  private final Schedule schedule = new Schedule();
  private final ReleaseRule rule;
  private final OrderPool backlog;
  private final ReleaseCandidates candidates;
  private final Dispatcher dispatcher;
  private final Machines machines;
  private final Workloads workloads;
  private final PlainShopKernel shortCut;

  /** Finished parts that wait for their due date. */
  private final BitQueues early = new BitQueues(1);

  // What changed since release and dispatch last looked, so that they look only there.
  private final Changes products = new Changes();
  private final Changes centres = new Changes();
  private boolean workloadFell;

  private boolean coupled;
  private long nextDelivery;
  private long nextReleaseTime;

  /** The release time that some change is waiting for, or never. */
  private long nextReview;

  public Kernel(IndexedShop layout) {
    this.layout = layout;
    rule = new ReleaseRule(layout);
    backlog = new OrderPool(layout.products, rule);
    candidates = new ReleaseCandidates(layout, backlog, rule);
    dispatcher = new Dispatcher(layout, schedule);
    machines = new Machines(layout);
    workloads = rule.workloads;
    shortCut = new PlainShopKernel(layout, schedule, rule);
  }

  @Override
  public Schedule run(OrderBook book, Policy policy) {
    rule.reset(policy);
    return runInFull(book, policy);
  }

  @Override
  public Schedule runForCost(OrderBook book, Policy policy) {
    rule.reset(policy);
    if (!shortCut.suits(book) || !Dispatcher.isPlainEdd(policy)) return runInFull(book, policy);
    schedule.resetOrders(book);
    shortCut.run(book);
    return schedule;
  }

  /** The release rule has been set to the policy. */
  private Schedule runInFull(OrderBook book, Policy policy) {
    reset(book, policy);
    for (long now = nextEvent(); now < layout.horizon; now = nextEvent()) {
      workloadFell |= workloads.advanceTo(now);
      while (machines.nextTime() == now) finish(book, machines.nextMachine(), now);
      while (nextDelivery == now) deliverEarlyPart(book);
      while (backlog.nextEligibleTime() == now) products.add(backlog.becomeEligible(book));
      if (workloadFell || products.any()) review(book, now);
      while (centres.any()) dispatch(book, centres.take(), now);
    }
    return schedule;
  }

  private void reset(OrderBook book, Policy policy) {
    schedule.reset(book);
    dispatcher.reset(book, policy);
    backlog.reset(book);
    candidates.reset();
    machines.reset();
    early.reset(book.byDue);
    products.reset(2 * book.orders);
    centres.reset(book.orders + layout.machines);
    coupled = rule.couplesProducts();
    nextDelivery = Ticks.NEVER;
    nextReleaseTime = -1;
    nextReview = Ticks.NEVER;
    workloadFell = false;
  }

  private long nextEvent() {
    return Ticks.earlier(
        Ticks.earlier(machines.nextTime(), Ticks.earlier(workloads.nextRoom(), nextReview)),
        Ticks.earlier(nextDelivery, backlog.nextEligibleTime()));
  }

  private void finish(OrderBook book, int machine, long now) {
    int centre = layout.centreOfMachine[machine];
    int operation = machines.free(machine);
    centres.add(centre);
    if (operation == Machines.WAITING_FOR_RESTART) return;
    schedule.end[operation] = now;
    workloadFell |= workloads.end(machine);
    int order = book.orderOf[operation];
    if (operation + 1 < book.firstOperation[order + 1]) {
      enqueue(book, operation + 1);
    } else if (book.due[order] <= now) {
      deliver(book.product[order]);
    } else {
      early.add(0, order);
      nextDelivery = Ticks.earlier(nextDelivery, book.due[order]);
    }
  }

  private void deliverEarlyPart(OrderBook book) {
    deliver(book.product[early.poll(0)]);
    nextDelivery = early.size(0) == 0 ? Ticks.NEVER : book.due[early.peek(0)];
  }

  private void deliver(int product) {
    rule.leave(product);
    products.add(product);
  }

  /** Releases what may go in, or else leaves the changes for the next release time. */
  private void review(OrderBook book, long now) {
    if (nextReleaseTime < now) nextReleaseTime = book.releaseTicks.from(now);
    nextReview = nextReleaseTime;
    if (nextReview > now) return;
    if (coupled) releaseByRank(book, now);
    else releaseEachProduct(book, now);
    workloadFell = false;
    nextReview = Ticks.NEVER;
  }

  private void releaseEachProduct(OrderBook book, long now) {
    while (products.any()) {
      int product = products.take();
      while (backlog.waitsWithRoom(product)) release(book, backlog.take(product), now);
    }
  }

  private void releaseByRank(OrderBook book, long now) {

    if (workloadFell) candidates.recallWhereThereIsRoom();
    while (products.any()) candidates.update(products.take());
    for (int product = candidates.winner(book);
        product != ReleaseCandidates.NONE;
        product = candidates.winner(book)) {
      int order = backlog.take(product);
      release(book, order, now);
      for (int op = book.firstOperation[order]; op < book.firstOperation[order + 1]; op++)
        workloads.add(book.centre[op], book.planned[op]);
      candidates.update(product);
    }
  }

  private void release(OrderBook book, int order, long now) {
    schedule.release[order] = now;
    rule.enter(book.product[order]);
    enqueue(book, book.firstOperation[order]);
  }

  private void enqueue(OrderBook book, int operation) {
    dispatcher.add(book.centre[operation], operation);
    centres.add(book.centre[operation]);
  }

  private void dispatch(OrderBook book, int centre, long now) {
    while (Math.min(machines.idleAt(centre), dispatcher.waitingAt(centre)) > 0) {
      int machine = machines.firstIdle(centre);
      Stops stops = book.stops[machine];
      long up = machines.nextUp(machine, stops, now);
      if (up > now) {
        machines.occupy(machine, Machines.WAITING_FOR_RESTART, up);
      } else {
        int operation = dispatcher.take(centre, now);
        schedule.start[operation] = now;
        schedule.machine[operation] = machine;
        workloads.start(machine, book.planned[operation]);
        machines.occupy(
            machine, operation, machines.endOf(machine, stops, now, book.actual[operation]));
      }
    }
  }

  /**
   * A stack of products or centres to look at. One may be on it twice, which is cheaper than
   * checking.
   */
  private static final class Changes {
    private int[] items = new int[0];
    private int size;

    void reset(int capacity) {
      if (items.length < capacity) items = new int[Schedule.withRoom(capacity)];
      size = 0;
    }

    void add(int item) {
      items[size++] = item;
    }

    boolean any() {
      return size > 0;
    }

    int take() {
      return items[--size];
    }
  }
}
