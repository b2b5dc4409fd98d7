package org.psishop.simulation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psishop.simulation.Outcome.MachineOutcome;
import org.psishop.simulation.Outcome.ProductOutcome;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.book.Schedule;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.RouteTable;
import org.psishop.simulation.internal.model.Ticks;

/** Turns either engine's schedule into costs and statistics. */
final class CostAccounting {
  private final IndexedShop shop;
  private final OrderBook book;
  private final double window;

  CostAccounting(IndexedShop shop, OrderBook book) {
    this.shop = shop;
    this.book = book;
    window = (double) (shop.horizon - shop.warmup);
  }

  double cost(Schedule schedule, double @Nullable [] productCost, double @Nullable [] lateOrders) {
    double holding = 0;
    double backlog = 0;
    double perTick = 1 / window;
    for (int order = 0; order < book.orders; order++) {
      long delivery = schedule.delivery(book, order);
      double held = holdingCharge(order, (double) charged(schedule.release[order], delivery));
      double late = backlogCharge(order, (double) charged(owedFrom(order), delivery));
      holding += held;
      backlog += late;
      if (productCost != null) productCost[book.product[order]] += (held + late) * perTick;
      if (lateOrders != null && fallsDue(order) && delivery > book.due[order])
        lateOrders[book.product[order]]++;
    }
    return holding / window + backlog / window;
  }

  Outcome outcome(Schedule schedule) {
    Ledger[] ledgers = new Ledger[shop.products];
    Arrays.setAll(ledgers, product -> new Ledger());
    double holding = 0;
    double backlog = 0;
    for (int order = 0; order < book.orders; order++) {
      long delivery = schedule.delivery(book, order);
      double ticksInside = (double) charged(schedule.release[order], delivery);
      double ticksLate = (double) charged(owedFrom(order), delivery);
      holding += holdingCharge(order, ticksInside);
      backlog += backlogCharge(order, ticksLate);
      ledgers[book.product[order]].enter(schedule, order, ticksInside, ticksLate);
    }
    ProductOutcome[] products = new ProductOutcome[ledgers.length];
    Arrays.setAll(products, product -> ledgers[product].close());
    return new Outcome(
        holding / window,
        backlog / window,
        List.of(products),
        machines(schedule),
        shop.hasFloorDetail() ? new FloorAccounting(shop, book, schedule).outcome() : null);
  }

  private List<MachineOutcome> machines(Schedule schedule) {
    long[] busy = new long[shop.centres];
    double[] up = new double[shop.centres];
    double[] queued = new double[shop.centres];
    for (int op = 0; op < book.operations; op++) {
      int centre = book.centre[op];
      if (centre == RouteTable.OUTSIDE) continue;
      long start = schedule.start[op];
      queued[centre] += (double) charged(schedule.queued[op], start);
      if (start < Ticks.NEVER && (shop.isPlain[centre] || schedule.leader[op] == op))
        busy[centre] += upTime(schedule.machine[op], start, schedule.end[op]);
    }
    for (int machine = 0; machine < shop.machines; machine++)
      up[shop.centreOfMachine[machine]] += (double) upTime(machine, 0, shop.horizon);
    MachineOutcome[] outcomes = new MachineOutcome[shop.centres];
    for (int c = 0; c < shop.centres; c++) {
      double machineTime = window * (shop.firstMachine[c + 1] - shop.firstMachine[c]);
      outcomes[c] =
          new MachineOutcome(
              (double) busy[c] / machineTime, up[c] / machineTime, queued[c] / window);
    }
    return List.of(outcomes);
  }

  private double holdingCharge(int order, double ticksInside) {
    return shop.holdingCost[book.product[order]] * book.quantity[order] * ticksInside;
  }

  private double backlogCharge(int order, double ticksLate) {
    return shop.backlogCost[book.product[order]] * book.quantity[order] * ticksLate;
  }

  private long owedFrom(int order) {
    return Ticks.later(book.arrival[order], book.due[order]);
  }

  private boolean fallsDue(int order) {
    return isCharged(owedFrom(order));
  }

  private boolean isCharged(long tick) {
    return shop.warmup <= tick && tick < shop.horizon;
  }

  /** The ticks of a span that lie between the warm-up and the horizon. */
  private long charged(long from, long to) {
    return Ticks.later(0, Ticks.earlier(to, shop.horizon) - Ticks.later(from, shop.warmup));
  }

  private long upTime(int machine, long from, long to) {
    if (book.stops[machine].count() == 0) return charged(from, to);
    return book.stops[machine].upBetween(Math.max(from, shop.warmup), Math.min(to, shop.horizon));
  }

  /** Running totals over some orders, in ticks. */
  private final class Ledger {
    private double holding;
    private double backlog;
    private double tardiness;
    private double flowTime;
    private double leadTime;
    private double inside;
    private double late;
    private int due;
    private int onTime;
    private int finished;
    private int open;

    void enter(Schedule schedule, int order, double ticksInside, double ticksLate) {
      long release = schedule.release[order];
      long finish = schedule.finish[order];
      long delivery = schedule.delivery(book, order);
      holding += holdingCharge(order, ticksInside);
      backlog += backlogCharge(order, ticksLate);
      inside += ticksInside;
      late += ticksLate;
      if (fallsDue(order)) {
        due++;
        // Nothing is delivered early, so this counts those on time, without a branch.
        onTime += 1 - Long.signum(delivery - book.due[order]);
        tardiness += (double) (Ticks.earlier(delivery, shop.horizon) - book.due[order]);
      }
      if (isCharged(finish)) {
        finished++;
        flowTime += (double) (finish - release);
        leadTime += (double) (finish - book.arrival[order]);
      }
      if (book.arrival[order] < shop.horizon && delivery >= shop.horizon) open++;
    }

    ProductOutcome close() {
      return new ProductOutcome(
          holding / window,
          backlog / window,
          due,
          onTime,
          shop.ticks.inUnits(tardiness),
          finished,
          shop.ticks.inUnits(flowTime),
          inside / window,
          late / window,
          open,
          shop.ticks.inUnits(leadTime));
    }
  }
}
