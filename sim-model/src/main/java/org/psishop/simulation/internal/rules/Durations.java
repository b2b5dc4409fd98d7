package org.psishop.simulation.internal.rules;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.psishop.shop.Staffing;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.model.ChangeoverTimes;
import org.psishop.simulation.internal.model.IndexedShop;

/**
 * Decides how long changeovers, operations and loads take. A policy may only know the planned time.
 * The actual one is that times a factor which was drawn with the order book, so every policy meets
 * the same factors. Changeovers take their planned time.
 */
public final class Durations {
  /** In place of a family: the machine has run nothing yet, and needs no changeover. */
  public static final int NO_FAMILY = -1;

  private final IndexedShop shop;

  /** By machine: the family that it ran last. */
  private final int[] setUpFor;

  private @Nullable OrderBook book;
  private long[] planned = {};
  private double @Nullable [] factor;

  public Durations(IndexedShop shop) {
    this.shop = shop;
    setUpFor = new int[shop.machines];
  }

  public void reset(OrderBook next) {
    book = next;
    planned = next.planned;
    factor = next.timeFactor;
    Arrays.fill(setUpFor, NO_FAMILY);
  }

  /** Setup plus run time for the order's lot. */
  public long planned(int operation) {
    return planned[operation];
  }

  /** See {@link OrderBook#machineShare}. */
  public long machineShare(int operation) {
    return book().machineShare(shop, operation);
  }

  /**
   * The planned time of an operation and of all later steps, on their first-listed machines, with
   * their waits.
   */
  public long remainingWork(int operation) {
    return book().remainingWork(shop.routes)[operation];
  }

  public long totalWork(int order) {
    return remainingWork(book().firstOperation[order]);
  }

  /** What a machine would need before it could set up for an operation. */
  public long changeover(int machine, int operation) {
    ChangeoverTimes times = shop.changeovers[shop.centreOfMachine[machine]];
    return times == null || setUpFor[machine] == NO_FAMILY
        ? 0
        : times.between(setUpFor[machine], shop.routes.family[book().routingRow[operation]]);
  }

  public void setUpFor(int machine, int family) {
    setUpFor[machine] = family;
  }

  public long actual(int operation) {
    return OrderBook.actual(planned[operation], factor, operation);
  }

  /**
   * A load takes as long as its longest part. It has one factor, its first part's, because the
   * largest of several would make full loads slower than planned.
   */
  public void time(Load load, long changeover) {
    long longest = 0;
    for (int i = 0; i < load.size(); i++) longest = Math.max(longest, planned[load.operation(i)]);
    load.changeover = changeover;
    load.planned = changeover + longest;
    load.work = changeover + OrderBook.actual(longest, factor, load.leader());
    int centre = shop.centreOfMachine[load.machine()];
    Staffing staffing = shop.staffing[centre];
    boolean attendedThroughout = staffing != null && staffing.attended() == Staffing.Attended.ALL;
    load.setup =
        (staffing != null && !attendedThroughout) || shop.roster.tends(centre) ? setup(load) : 0;
    load.attended = attendedThroughout ? load.work : staffing == null ? 0 : load.setup;
  }

  /** The setup that an operation turns out to need, in the load that {@code leader} heads. */
  public static long actualSetup(IndexedShop shop, OrderBook book, int operation, int leader) {
    long setup = shop.routes.setup[book.routingRow[operation]];
    return setup == 0 ? 0 : OrderBook.actual(setup, book.timeFactor, leader);
  }

  private long setup(Load load) {
    long setup = 0;
    for (int i = 0; i < load.size(); i++)
      setup = Math.max(setup, actualSetup(shop, book(), load.operation(i), load.leader()));
    return load.changeover + setup;
  }

  private OrderBook book() {
    return requireNonNull(book);
  }
}
