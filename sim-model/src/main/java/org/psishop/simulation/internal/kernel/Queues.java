package org.psishop.simulation.internal.kernel;

import static java.util.Objects.requireNonNull;
import static org.psishop.simulation.internal.rules.Starts.NONE;

import org.jspecify.annotations.Nullable;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.Policy;
import org.psishop.simulation.internal.ShopRules;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.model.Feature;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.rules.Load;
import org.psishop.simulation.internal.rules.QueuedOperation;
import org.psishop.simulation.internal.rules.RuleSelection;
import org.psishop.simulation.internal.rules.Starts;

/**
 * Keeps the work centres' queues, and finds the parts that the dispatch rule puts first. Plain EDD
 * takes the head of a queue, and any other rule looks through it.
 */
final class Queues implements QueuedOperation, Starts.FittingParts {

  private final IndexedShop shop;
  private final ShopRules rules;
  private final Machines machines;
  private final BitQueues queues;
  private final long[] offset;
  private final RuleSelection choice = new RuleSelection();
  private DispatchRule rule = DispatchRule.edd();
  private boolean plainEdd;

  // The part that the rule is looking at, and its queue's means, which are found when first needed.
  private @Nullable OrderBook book;
  private long now;
  private int operation;
  private double meanOperationTime;
  private double meanChangeover;

  Queues(IndexedShop shop, ShopRules rules, Machines machines) {
    this.shop = shop;
    this.rules = rules;
    this.machines = machines;
    queues = new BitQueues(shop.centres);
    offset = new long[shop.products];
  }

  void reset(OrderBook next, Policy policy) {
    book = next;
    rule = rules.dispatchRule(policy);
    plainEdd =
        policy.urgency() == null
            && !Feature.OTHER_DISPATCH_RULE.isUsedBy(policy)
            && !Feature.DISPATCH_OFFSETS.isUsedBy(policy);
    for (int p = 0; p < offset.length; p++)
      offset[p] = shop.ticks.of(policy.products().get(p).dispatchOffset());
    queues.reset(next.byCentre);
  }

  void add(int centre, int queued) {
    queues.add(centre, queued);
  }

  int waitingAt(int centre) {
    return queues.size(centre);
  }

  /** Takes the operation that a plain centre starts next. */
  int take(int centre, long time) {
    if (plainEdd || queues.size(centre) == 1) return queues.poll(centre);
    int first = first(centre, time);
    queues.remove(centre, first);
    return first;
  }

  /** The operation that the rule puts first among those that may start, or {@link #NONE}. */
  int first(int centre, long time) {
    lookAt(time);
    int best = NONE;
    for (int i = 0, size = queues.size(centre); i < size; i++) {
      operation = i == 0 ? queues.peek(centre) : queues.after(operation);
      if (rules.batches.hasMinimum(centre) && !rules.batches.mayStart(operation, time)) continue;
      if (plainEdd || size == 1) return operation;
      if (choice.offer(rule, this)) best = operation;
    }
    return best;
  }

  /**
   * Takes a load's first part from its queue, and at a batch centre adds those that fit beside it.
   */
  void takeInto(Load load, int centre, long time) {
    if (shop.takesBatches(centre) && !plainEdd) {
      // The rule ranks the others against the queue as it was when it chose the first.
      lookAt(time);
      operation = load.leader();
      findMeans();
    }
    queues.remove(centre, load.leader());
    if (shop.takesBatches(centre)) rules.starts.fill(load, this);
  }

  @Override
  public int takeFirstThatFits(int leader, long room) {
    int centre = rules.routing.centreOf(leader);
    int first = firstThatFits(centre, leader, room);
    if (first != NONE) queues.remove(centre, first);
    return first;
  }

  private int firstThatFits(int centre, int leader, long room) {
    choice.clear();
    int best = NONE;
    for (int i = 0; i < queues.size(centre); i++) {
      operation = i == 0 ? queues.peek(centre) : queues.after(operation);
      if (!rules.batches.fits(operation, leader, room)) continue;
      if (plainEdd) return operation;
      if (choice.offer(rule, this)) best = operation;
    }
    return best;
  }

  private void lookAt(long time) {
    now = time;
    meanOperationTime = Double.NaN;
    choice.clear();
  }

  private void findMeans() {
    int centre = rules.routing.centreOf(operation);
    long work = 0;
    long changeovers = 0;
    for (int i = 0, queued = 0; i < queues.size(centre); i++) {
      queued = i == 0 ? queues.peek(centre) : queues.after(queued);
      work += rules.durations.planned(queued);
      changeovers += changeoverFor(queued);
    }
    meanOperationTime = (double) work / queues.size(centre);
    meanChangeover = (double) changeovers / queues.size(centre);
  }

  private long changeoverFor(int queued) {
    int centre = rules.routing.centreOf(queued);
    return shop.isPlain[centre]
        ? 0
        : rules.durations.changeover(rules.starts.machineFor(queued, centre, machines), queued);
  }

  @Override
  public int operation() {
    return operation;
  }

  @Override
  public long now() {
    return now;
  }

  @Override
  public long due() {
    return book().due[order()] + offset[book().product[order()]];
  }

  @Override
  public long releasedAt() {
    return rules.schedule.release[order()];
  }

  @Override
  public long queuedAt() {
    return rules.schedule.queued[operation];
  }

  @Override
  public long operationTime() {
    return rules.durations.planned(operation);
  }

  @Override
  public long remainingWork() {
    return rules.durations.remainingWork(operation);
  }

  @Override
  public long totalWork() {
    return rules.durations.totalWork(order());
  }

  @Override
  public double meanOperationTime() {
    if (Double.isNaN(meanOperationTime)) findMeans();
    return meanOperationTime;
  }

  @Override
  public long changeover() {
    return changeoverFor(operation);
  }

  @Override
  public double meanChangeover() {
    if (Double.isNaN(meanOperationTime)) findMeans();
    return meanChangeover;
  }

  @Override
  public double backlogCost() {
    return book().backlogCost[order()] * book().quantity[order()];
  }

  private int order() {
    return rules.routing.orderOf(operation);
  }

  private OrderBook book() {
    return requireNonNull(book);
  }
}
