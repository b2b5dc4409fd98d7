package org.psishop.simulation.internal.dsol;

import java.util.Arrays;
import java.util.Comparator;
import org.psishop.simulation.internal.OrderBook;
import org.psishop.simulation.internal.ReleaseRule;
import org.psishop.simulation.internal.Schedule;

/**
 * An order and the part made for it, on its way through the shop. It writes its own history into
 * the schedule.
 */
final class Job {
  static final Comparator<Job> EDD_ORDER = Comparator.comparingInt(job -> job.order);

  private final OrderBook book;
  private final Schedule schedule;
  private final int order;
  private int operation;
  private long queuedAt;

  Job(OrderBook book, int order, Schedule schedule) {
    this.book = book;
    this.order = order;
    this.schedule = schedule;
    operation = book.firstOperation[order];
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
    return schedule.release[order];
  }

  long queuedAt() {
    return queuedAt;
  }

  int centre() {
    return book.centre[operation];
  }

  /** The machine that runs its current operation. */
  int machine() {
    return schedule.machine[operation];
  }

  long plannedTime() {
    return book.planned[operation];
  }

  long actualTime() {
    return book.actual[operation];
  }

  long remainingWork() {
    return Arrays.stream(book.planned, operation, book.firstOperation[order + 1]).sum();
  }

  long totalWork() {
    return Arrays.stream(book.planned, book.firstOperation[order], book.firstOperation[order + 1])
        .sum();
  }

  boolean isFinished() {
    return operation == book.firstOperation[order + 1];
  }

  void release(long now, ReleaseRule rule) {
    schedule.release[order] = now;
    rule.enter(product());
    for (int op = operation; op < book.firstOperation[order + 1]; op++)
      rule.workloads.add(book.centre[op], book.planned[op]);
  }

  void joinQueue(long now) {
    queuedAt = now;
  }

  void startOperation(long now, int machine) {
    schedule.start[operation] = now;
    schedule.machine[operation] = machine;
  }

  void endOperation(long now) {
    schedule.end[operation++] = now;
  }
}
