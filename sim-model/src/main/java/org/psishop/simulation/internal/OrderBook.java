package org.psishop.simulation.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Holds all the random inputs of one replication: its orders, their time factors and the machines'
 * stops. No policy changes it, so candidates share it as common random numbers. Orders are numbered
 * in EDD order, and each order's operations are numbered in a row.
 */
public final class OrderBook {
  public final int orders;
  public final int operations;

  /** Each order's position as it was drawn or listed. */
  public final int[] row;

  public final int[] product;
  public final long[] arrival;
  public final long[] due;
  public final double[] quantity;

  /**
   * Order {@code o} has the operations from {@code firstOperation[o]} up to {@code firstOperation[o
   * + 1]}.
   */
  public final int[] firstOperation;

  public final int[] orderOf;
  public final int[] centre;

  /** Durations that a policy may know. */
  final long[] planned;

  /** By operation: its actual over its planned duration. Null if no durations vary. */
  final double @Nullable [] timeFactor;

  /** By machine. */
  public final Stops[] stops;

  final ReleaseTicks releaseTicks;

  /** Operations by work centre, orders by product, and all orders in one queue. */
  public final QueueSlots byCentre;

  public final QueueSlots byProduct;
  public final QueueSlots byDue;

  private @Nullable PackedRoutes routes;

  OrderBook(
      IndexedShop shop,
      DrawnOrders drawn,
      @Nullable IntToDoubleFunction drawFactorAt,
      Stops[] stops,
      ReleaseTicks releaseTicks) {
    this.stops = stops;
    this.releaseTicks = releaseTicks;
    orders = drawn.size;
    row = inEddOrder(drawn);
    product = new int[orders];
    arrival = new long[orders];
    due = new long[orders];
    quantity = new double[orders];
    firstOperation = new int[orders + 1];
    int[] orderOfRow = new int[orders];
    for (int o = 0; o < orders; o++) {
      orderOfRow[row[o]] = o;
      product[o] = drawn.product[row[o]];
      arrival[o] = drawn.arrival[row[o]];
      due[o] = drawn.due[row[o]];
      quantity[o] = drawn.quantity[row[o]];
      firstOperation[o + 1] = firstOperation[o] + shop.route[product[o]].length;
    }
    operations = firstOperation[orders];
    orderOf = new int[operations];
    centre = new int[operations];
    planned = new long[operations];
    timeFactor = drawFactorAt == null ? null : new double[operations];
    // Factors are drawn in the order that the orders were, so a due date does not change them.
    for (int o : orderOfRow) {
      int[] route = shop.route[product[o]];
      for (int step = 0, op = firstOperation[o]; step < route.length; step++, op++) {
        orderOf[op] = o;
        centre[op] = route[step];
        planned[op] = shop.plannedTime(product[o], step, quantity[o]);
        if (timeFactor != null && drawFactorAt != null)
          timeFactor[op] = drawFactorAt.applyAsDouble(route[step]);
      }
    }
    byCentre = new QueueSlots(shop.centres, centre);
    byProduct = new QueueSlots(shop.products, product);
    byDue = new QueueSlots(1, new int[orders]);
  }

  /**
   * Made on first use. Threads may race to make it, which is harmless, because its fields are
   * final.
   */
  public PackedRoutes routes(long horizon) {
    PackedRoutes made = routes;
    if (made == null) routes = made = new PackedRoutes(this, horizon);
    return made;
  }

  private static int[] inEddOrder(DrawnOrders drawn) {
    int[] rows = new int[drawn.size];
    Arrays.setAll(rows, row -> row);
    TimeSort sort = new TimeSort();
    sort.sort(rows, drawn.size, drawn.arrival);
    sort.sort(rows, drawn.size, drawn.due);
    return rows;
  }
}
