package org.psishop.simulation.internal.kernel;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.Policy;
import org.psishop.policy.QueuedPart;
import org.psishop.simulation.internal.Feature;
import org.psishop.simulation.internal.IndexedShop;
import org.psishop.simulation.internal.OrderBook;
import org.psishop.simulation.internal.RuleSelection;
import org.psishop.simulation.internal.ShopRules;

/**
 * Keeps the work centres' queues, and picks each machine's next operation. Plain EDD takes the head
 * of a queue, and any other rule looks through it.
 */
final class Dispatcher implements QueuedPart {
  private final IndexedShop shop;
  private final ShopRules rules;
  private final BitQueues queues;
  private final long[] offset;
  private final RuleSelection choice = new RuleSelection();

  private DispatchRule rule = DispatchRule.edd();
  private boolean plainEdd;

  // The part that the rule is looking at.
  private @Nullable OrderBook book;
  private long now;
  private int operation;
  private double meanOperationTime;

  Dispatcher(IndexedShop shop, ShopRules rules) {
    this.shop = shop;
    this.rules = rules;
    queues = new BitQueues(shop.centres);
    offset = new long[shop.products];
  }

  void reset(OrderBook next, Policy policy) {
    book = next;
    rule = policy.dispatch();
    plainEdd =
        !Feature.OTHER_DISPATCH_RULE.isUsedBy(policy) && !Feature.DISPATCH_OFFSETS.isUsedBy(policy);
    for (int p = 0; p < offset.length; p++) {
      offset[p] = shop.ticks.of(policy.products().get(p).dispatchOffset());
    }
    queues.reset(next.byCentre);
  }

  void add(int centre, int queued) {
    queues.add(centre, queued);
  }

  int waitingAt(int centre) {
    return queues.size(centre);
  }

  /** Takes the operation that a machine of this centre starts next. */
  int take(int centre, long time) {
    return plainEdd || queues.size(centre) == 1 ? queues.poll(centre) : takeByRule(centre, time);
  }

  private int takeByRule(int centre, long time) {
    now = time;
    meanOperationTime = Double.NaN;
    choice.clear();
    int best = 0;
    for (int i = 0; i < queues.size(centre); i++) {
      operation = i == 0 ? queues.peek(centre) : queues.after(operation);
      if (choice.offer(rule, this)) best = operation;
    }
    queues.remove(centre, best);
    return best;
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
    return rules.routing.queuedAt(operation);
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
    if (Double.isNaN(meanOperationTime)) {
      int centre = rules.routing.centreOf(operation);
      long work = 0;
      for (int i = 0, queued = 0; i < queues.size(centre); i++) {
        queued = i == 0 ? queues.peek(centre) : queues.after(queued);
        work += rules.durations.planned(queued);
      }
      meanOperationTime = (double) work / queues.size(centre);
    }
    return meanOperationTime;
  }

  @Override
  public double backlogCost() {
    return shop.backlogCost[book().product[order()]] * book().quantity[order()];
  }

  private int order() {
    return rules.routing.orderOf(operation);
  }

  private OrderBook book() {
    return requireNonNull(book);
  }
}
