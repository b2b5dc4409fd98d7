package org.psishop.simulation.internal.snapshot;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.book.Schedule;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.RouteTable;
import org.psishop.simulation.internal.model.Ticks;

/**
 * Tells what happened in one run from today's floor. Open orders are known by their position in it.
 * A time is infinite if its event did not happen before the horizon.
 */
public final class FloorRun {
  /** In place of an open order: one that is still to come. */
  public static final int NEW_ORDER = -1;

  /**
   * Describes a part's stay at a work centre.
   *
   * @param step its position in the route, from 0
   * @param unit which of the centre's machines ran it, from 1, or 0 if none did
   * @param work the machine time that it needs as planned, in a batch its share
   * @param waited from now on, in the queue and while its machine was stopped
   * @param headsLoad false for the other parts of a batch, which take no machine time of their own
   */
  public record Visit(
      int order,
      int step,
      int centre,
      int unit,
      double queued,
      double start,
      double end,
      double work,
      double waited,
      boolean headsLoad) {}

  private final IndexedShop shop;
  private final OrderBook book;
  private final Schedule schedule;
  private final int openOrders;
  private final long now;
  private final int[] numberOfRow;

  FloorRun(IndexedShop shop, OrderBook book, Schedule schedule, int openOrders, long now) {
    this.shop = shop;
    this.book = book;
    this.schedule = schedule;
    this.openOrders = openOrders;
    this.now = now;
    numberOfRow = book.numberOfRow();
  }

  public double release(int order) {
    return time(schedule.release[numberOfRow[order]]);
  }

  public double finish(int order) {
    return time(schedule.finish[numberOfRow[order]]);
  }

  /** The operations of all orders. */
  public int operations() {
    return book.operations;
  }

  /**
   * Roughly how many parts were looked at, if each start looks through its centre's queue.
   *
   * @param withUnreleased whether it also looks at the overdue orders that would begin there
   */
  public double partsLookedAt(boolean withUnreleased) {
    double[] starts = new double[shop.centres];
    double[] waiting = new double[shop.centres];
    long last = now + 1;
    for (int op = 0; op < book.operations; op++) {
      int order = book.orderOf[op];
      if (book.centre[op] == RouteTable.OUTSIDE) continue;
      if (withUnreleased && op == book.firstOperation[order])
        waiting[book.centre[op]] +=
            ticksBetween(Math.max(book.due[order], book.arrival[order]), schedule.release[order]);
      waiting[book.centre[op]] += ticksBetween(schedule.queued[op], schedule.start[op]);
      if (schedule.start[op] >= shop.horizon) continue;
      starts[book.centre[op]]++;
      last = Math.max(last, schedule.start[op]);
    }
    return IntStream.range(0, shop.centres)
            .mapToDouble(centre -> starts[centre] * waiting[centre])
            .sum()
        / (double) (last - now);
  }

  /** In the order of due dates, and for one order in that of its route. */
  public void forEachVisit(Consumer<Visit> visitor) {
    forEachVisit(Double.POSITIVE_INFINITY, visitor);
  }

  /**
   * As {@link #forEachVisit(Consumer)}, without the new orders that are released from some time on.
   */
  public void forEachVisit(double newOrdersUntil, Consumer<Visit> visitor) {
    for (int order = 0; order < book.orders; order++) {
      if (book.row[order] >= openOrders && time(schedule.release[order]) >= newOrdersUntil)
        continue;
      for (int op = book.firstOperation[order], step = -1;
          op < book.firstOperation[order + 1];
          op++) {
        if (!book.isRepeat(op) && !book.isAlternative(op, shop.routes)) step++;
        if (schedule.queued[op] < Ticks.NEVER && book.centre[op] != RouteTable.OUTSIDE)
          visitor.accept(
              visit(book.row[order] < openOrders ? book.row[order] : NEW_ORDER, step, op));
      }
    }
  }

  /** The time between two moments in which a machine is on shift and not down. */
  public double upTime(int centre, int unit, double from, double to) {
    return shop.ticks.inUnits(
        (double)
            book.stops[shop.firstMachine[centre] + unit - 1].upBetween(
                shop.ticks.of(from), shop.ticks.of(to)));
  }

  private Visit visit(int order, int step, int op) {
    int centre = book.centre[op];
    boolean started = schedule.start[op] < Ticks.NEVER;
    long end = Math.min(schedule.end[op], shop.horizon);
    long working =
        started
            ? book.stops[schedule.machine[op]].upBetween(Math.max(now, schedule.start[op]), end)
            : 0;
    return new Visit(
        order,
        step,
        centre,
        started ? schedule.machine[op] - shop.firstMachine[centre] + 1 : 0,
        time(schedule.queued[op]),
        time(schedule.start[op]),
        time(schedule.end[op]),
        shop.ticks.inUnits((double) book.machineShare(shop, op)),
        shop.ticks.inUnits((double) (end - Math.max(now, schedule.queued[op]) - working)),
        started && (shop.isPlain[centre] || schedule.leader[op] == op));
  }

  private double ticksBetween(long from, long to) {
    return (double) Math.max(0, Math.min(to, shop.horizon) - Math.max(from, now));
  }

  private double time(long tick) {
    return tick < shop.horizon ? shop.ticks.inUnits((double) tick) : Double.POSITIVE_INFINITY;
  }
}
