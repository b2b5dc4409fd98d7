package org.psishop.simulation.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Everything drawn for one replication: orders, durations and stops. No policy changes it, so
 * candidates share it. Orders are numbered in EDD order, and operations in the order of their
 * orders.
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
  public final long[] planned;

  /** Durations as they turn out. */
  public final long[] actual;

  /** By machine. */
  public final Stops[] stops;

  public final ReleaseTicks releaseTicks;

  /** Operations by work centre, orders by product, and all orders in one queue. */
  public final QueueSlots byCentre;

  public final QueueSlots byProduct;
  public final QueueSlots byDue;

  private @Nullable PackedRoutes routes;

  /**
   * Gives the real duration of a planned operation. It is asked in the order that orders were
   * drawn.
   */
  interface Durations {
    long actual(int centre, long planned);
  }

  OrderBook(
      IndexedShop layout,
      DrawnOrders drawn,
      @Nullable Durations durations,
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
      firstOperation[o + 1] = firstOperation[o] + layout.route[product[o]].length;
    }
    operations = firstOperation[orders];
    orderOf = new int[operations];
    centre = new int[operations];
    planned = new long[operations];
    actual = durations == null ? planned : new long[operations];
    for (int o : orderOfRow) {
      int[] route = layout.route[product[o]];
      for (int step = 0, op = firstOperation[o]; step < route.length; step++, op++) {
        orderOf[op] = o;
        centre[op] = route[step];
        planned[op] = layout.plannedTime(product[o], step, quantity[o]);
        if (durations != null) actual[op] = durations.actual(route[step], planned[op]);
      }
    }
    byCentre = new QueueSlots(layout.centres, centre);
    byProduct = new QueueSlots(layout.products, product);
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
