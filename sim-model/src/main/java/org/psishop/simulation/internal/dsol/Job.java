package org.psishop.simulation.internal.dsol;

import java.util.Comparator;
import org.psishop.simulation.internal.ShopRules;
import org.psishop.simulation.internal.book.OrderBook;

/** Follows one order and its part through the shop. */
final class Job {
  static final Comparator<Job> EDD_ORDER = Comparator.comparingInt(job -> job.order);

  final int order;

  /**
   * The step that the part is on its way to, and once it is routed, the operation that it waits for
   * or is in.
   */
  int operation;

  private final OrderBook book;
  private final ShopRules rules;

  Job(OrderBook book, int order, int operation, ShopRules rules) {
    this.book = book;
    this.order = order;
    this.operation = operation;
    this.rules = rules;
  }

  int product() {
    return book.product[order];
  }

  double quantity() {
    return book.quantity[order];
  }

  double backlogCost() {
    return book.backlogCost[order];
  }

  long due() {
    return book.due[order];
  }

  long releasedAt() {
    return rules.schedule.release[order];
  }

  long queuedAt() {
    return rules.schedule.queued[operation];
  }

  int centre() {
    return rules.routing.centreOf(operation);
  }

  long plannedTime() {
    return rules.durations.planned(operation);
  }

  long remainingWork() {
    return rules.durations.remainingWork(operation);
  }

  long totalWork() {
    return rules.durations.totalWork(order);
  }

  void release(long now) {
    rules.schedule.release[order] = now;
    rules.release.enter(order);
  }
}
