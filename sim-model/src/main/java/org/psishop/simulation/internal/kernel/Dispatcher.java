package org.psishop.simulation.internal.kernel;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.Policy;
import org.psishop.policy.QueuedPart;
import org.psishop.simulation.internal.IndexedShop;
import org.psishop.simulation.internal.OrderBook;
import org.psishop.simulation.internal.RuleSelection;
import org.psishop.simulation.internal.Schedule;

/** The work centres' queues. Plain EDD takes the head of one; any other rule looks through it. */
final class Dispatcher implements QueuedPart {
  private final IndexedShop layout;
  private final Schedule schedule;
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

  Dispatcher(IndexedShop layout, Schedule schedule) {
    this.layout = layout;
    this.schedule = schedule;
    queues = new BitQueues(layout.centres);
    offset = new long[layout.products];
  }

  void reset(OrderBook next, Policy policy) {
    book = next;
    rule = policy.dispatch();
    plainEdd = isPlainEdd(policy);
    for (int p = 0; p < offset.length; p++) {
      offset[p] = layout.ticks.of(policy.products().get(p).dispatchOffset());
    }
    queues.reset(next.byCentre);
  }

  static boolean isPlainEdd(Policy policy) {
    for (int p = 0; p < policy.products().size(); p++) {
      if (policy.products().get(p).dispatchOffset() != 0) return false;
    }
    return policy.dispatch().equals(DispatchRule.edd());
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
    return schedule.release[order()];
  }

  @Override
  public long queuedAt() {
    return operation == book().firstOperation[order()] ? releasedAt() : schedule.end[operation - 1];
  }

  @Override
  public long operationTime() {
    return book().planned[operation];
  }

  @Override
  public long remainingWork() {
    return workFrom(operation);
  }

  @Override
  public long totalWork() {
    return workFrom(book().firstOperation[order()]);
  }

  @Override
  public double meanOperationTime() {
    if (Double.isNaN(meanOperationTime)) {
      int centre = book().centre[operation];
      long work = 0;
      for (int i = 0, queued = 0; i < queues.size(centre); i++) {
        queued = i == 0 ? queues.peek(centre) : queues.after(queued);
        work += book().planned[queued];
      }
      meanOperationTime = (double) work / queues.size(centre);
    }
    return meanOperationTime;
  }

  @Override
  public double backlogCost() {
    return layout.backlogCost[book().product[order()]] * book().quantity[order()];
  }

  private long workFrom(int first) {
    long work = 0;
    for (int op = first; op < book().firstOperation[order() + 1]; op++) work += book().planned[op];
    return work;
  }

  private int order() {
    return book().orderOf[operation];
  }

  private OrderBook book() {
    return requireNonNull(book);
  }
}
