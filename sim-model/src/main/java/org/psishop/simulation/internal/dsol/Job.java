package org.psishop.simulation.internal.dsol;

import java.util.Comparator;
import org.psishop.simulation.internal.OrderBook;
import org.psishop.simulation.internal.Routing;
import org.psishop.simulation.internal.ShopRules;

/** Follows one order and its part through the shop, and writes its history into the schedule. */
final class Job {
  static final Comparator<Job> EDD_ORDER = Comparator.comparingInt(job -> job.order);

  final int order;
  private final OrderBook book;
  private final ShopRules rules;
  private int operation;

  Job(OrderBook book, int order, ShopRules rules) {
    this.book = book;
    this.order = order;
    this.rules = rules;
    operation = rules.routing.first(order);
  }

  /** For a part that is further along when the run starts. */
  Job at(int present) {
    operation = present;
    return this;
  }

  int product() {
    return book.product[order];
  }

  double quantity() {
    return book.quantity[order];
  }

  long arrival() {
    return book.arrival[order];
  }

  long due() {
    return book.due[order];
  }

  long releasedAt() {
    return rules.schedule.release[order];
  }

  long queuedAt() {
    return rules.routing.queuedAt(operation);
  }

  int centre() {
    return rules.routing.centreOf(operation);
  }

  /** The machine that runs its current operation. */
  int machine() {
    return rules.schedule.machine[operation];
  }

  long plannedTime() {
    return rules.durations.planned(operation);
  }

  long actualTime() {
    return rules.durations.actual(operation);
  }

  long remainingWork() {
    return rules.durations.remainingWork(operation);
  }

  long totalWork() {
    return rules.durations.totalWork(order);
  }

  boolean isFinished() {
    return operation == Routing.FINISHED;
  }

  void release(long now) {
    rules.schedule.release[order] = now;
    rules.release.enter(order);
  }

  void startOperation(long now, int machine) {
    rules.schedule.start[operation] = now;
    rules.schedule.machine[operation] = machine;
  }

  void endOperation(long now) {
    rules.schedule.end[operation] = now;
    operation = rules.routing.next(operation);
  }
}
