package org.psishop.simulation.internal.book;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psishop.shop.Batch;
import org.psishop.shop.ShopCalendar;
import org.psishop.simulation.internal.model.AddedTime;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.RouteTable;
import org.psishop.simulation.internal.model.Stops;
import org.psishop.simulation.internal.model.Ticks;
import org.psishop.simulation.internal.model.TimeSort;

/**
 * Holds all the random inputs of one replication: its orders, their time factors and the machines'
 * stops. No policy changes it, so candidates share it as common random numbers. Orders are numbered
 * in EDD order, and each order's operations are numbered in a row. They are all that it may need:
 * each way to do each step, followed by its repeats for rework. {@link Routing} finds the way
 * through them.
 */
public final class OrderBook {
  /** In place of a due date: the order goes before all others. */
  public static final long RUSHED = -Ticks.NEVER / 2;

  public final int orders;
  public final int operations;

  /** Each order's position as it was drawn or listed. */
  public final int[] row;

  public final int[] product;
  public final int[] route;
  public final long[] arrival;

  /**
   * The first tick at which an order may go in: its arrival, unless something holds it back for
   * longer.
   */
  public final long[] notBefore;

  public final long[] due;
  public final double[] quantity;

  /**
   * Order {@code o} has the operations from {@code firstOperation[o]} up to {@code firstOperation[o
   * + 1]}.
   */
  public final int[] firstOperation;

  public final int[] orderOf;
  public final int[] centre;

  /** By operation: its row in the {@link RouteTable}. */
  public final int[] routingRow;

  /** Durations that a policy may know. */
  public final long[] planned;

  /** By operation: its actual over its planned duration. Null if no durations vary. */
  public final double @Nullable [] timeFactor;

  /** By machine, and then by person on the roster. */
  public final Stops[] stops;

  /** The same without the breakdowns. */
  public final Stops[] knownStops;

  /** By order: it starts no step before this. Empty if no order waits for material. */
  public final long[] material;

  /** By order: the one that it is a component of, or -1. Empty if none is a component. */
  public final int[] parent;

  /** That of the run's clock, where it runs along real dates. */
  public final @Nullable ShopCalendar calendar;

  /** By order, per unit of quantity and of time. */
  public final double[] backlogCost;

  private final List<BookTerms.Row> terms;

  public final ReleaseTicks releaseTicks;

  public final AddedTime addedTime;

  /** Whether no order comes after these. */
  public final boolean isReplay;

  /** Operations by work centre, orders by product, and all orders in one queue. */
  public final QueueSlots byCentre;

  public final QueueSlots byProduct;
  public final QueueSlots byDue;

  private @Nullable PackedRoutes routes;
  private volatile long @Nullable [] remainingWork;

  public OrderBook(
      IndexedShop shop,
      DrawnOrders drawn,
      DrawnOperations needed,
      @Nullable IntToDoubleFunction drawFactorAt,
      BookStops stops,
      BookTerms terms) {
    isReplay = terms.isReplay();
    this.stops = stops.all;
    knownStops = stops.known;
    releaseTicks = terms.releaseTicks();
    addedTime = terms.addedTime();
    calendar = terms.calendar();
    this.terms = terms.rows();

    orders = drawn.size;
    row = inEddOrder(drawn);
    product = new int[orders];
    route = new int[orders];
    arrival = new long[orders];
    due = new long[orders];
    quantity = new double[orders];
    backlogCost = new double[orders];
    firstOperation = new int[orders + 1];
    for (int o = 0; o < orders; o++) {
      product[o] = drawn.product[row[o]];
      route[o] = drawn.route[row[o]];
      arrival[o] = drawn.arrival[row[o]];
      due[o] = drawn.due[row[o]];
      quantity[o] = drawn.quantity[row[o]];
      backlogCost[o] =
          row[o] < this.terms.size()
              ? this.terms.get(row[o]).backlogCost()
              : shop.backlogCost[product[o]];
      firstOperation[o + 1] = firstOperation[o] + needed.count(row[o]);
    }
    notBefore = this.terms.isEmpty() ? arrival : byOrder(BookTerms.Row::notBefore, arrival.clone());
    material =
        anyRow(open -> open.material() > 0)
            ? byOrder(BookTerms.Row::material, new long[orders])
            : new long[0];
    parent = anyRow(open -> open.parent() >= 0) ? parents() : new int[0];
    operations = firstOperation[orders];
    orderOf = orderOfEachOperation();
    centre = new int[operations];
    routingRow = new int[operations];
    planned = new long[operations];
    for (int op = 0; op < operations; op++) {
      int o = orderOf[op];
      routingRow[op] = needed.row(row[o], op - firstOperation[o]);
      centre[op] = shop.routes.centre[routingRow[op]];
      planned[op] = shop.plannedTime(routingRow[op], quantity[o]);
    }
    timeFactor = drawFactorAt == null ? null : timeFactors(drawFactorAt);
    byCentre = new QueueSlots(shop.centres, centre);
    byProduct = new QueueSlots(shop.products, product);
    byDue = new QueueSlots(orders);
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

  /** By row: the order's number. */
  public int[] numberOfRow() {
    int[] numbers = new int[orders];
    for (int order = 0; order < orders; order++) numbers[row[order]] = order;
    return numbers;
  }

  /** A planned time under an operation's factor. */
  public static long actual(long planned, double @Nullable [] factor, int operation) {
    if (factor == null) return planned;
    // Adding a half rounds as Math.round does, which is slow enough to show in a whole run.
    long rounded = (long) (factor[operation] * (double) planned + 0.5);
    return Math.max(1, Math.min(Ticks.NEVER, rounded));
  }

  /** It allows for an offset on the due date. */
  public static boolean isRushed(long due) {
    return due < RUSHED / 2;
  }

  /**
   * The planned time that an operation takes from its machine: in a batch, its share of a full
   * load.
   */
  public long machineShare(IndexedShop shop, int operation) {
    Batch batch = shop.batch[centre[operation]];
    if (batch == null) return planned[operation];
    double share = Math.min(1, quantity[orderOf[operation]] / batch.size());
    return Math.max(1, (long) (share * (double) planned[operation]));
  }

  /** Whether an operation is there because the one before it needs rework. */
  public boolean isRepeat(int operation) {
    return operation > firstOperation[orderOf[operation]]
        && routingRow[operation] == routingRow[operation - 1];
  }

  /** Whether an operation is not the first-listed way to do its step. */
  public boolean isAlternative(int operation, RouteTable table) {
    return table.isAlternative[routingRow[operation]];
  }

  /** See {@link Durations#remainingWork}. Made on first use, because few rules ask for it. */
  public long[] remainingWork(RouteTable table) {
    long[] made = remainingWork;
    if (made != null) return made;
    made = new long[operations];
    for (int order = 0; order < orders; order++) {
      long later = 0;
      for (int op = firstOperation[order + 1] - 1; op >= firstOperation[order]; op--) {
        made[op] = planned[op] + table.waitAfter[routingRow[op]] + later;
        if (!isAlternative(op, table) && !isRepeat(op)) later = made[op];
      }
    }
    remainingWork = made;
    return made;
  }

  private boolean anyRow(Predicate<BookTerms.Row> test) {
    return !terms.isEmpty() && terms.stream().anyMatch(test);
  }

  private long[] byOrder(ToLongFunction<BookTerms.Row> tick, long[] atLeast) {
    for (int o = 0; o < orders; o++) {
      if (row[o] < terms.size())
        atLeast[o] = Math.max(atLeast[o], tick.applyAsLong(terms.get(row[o])));
    }
    return atLeast;
  }

  private int[] parents() {
    int[] numbers = numberOfRow();
    return IntStream.of(row)
        .map(
            own ->
                own < terms.size() && terms.get(own).parent() >= 0
                    ? numbers[terms.get(own).parent()]
                    : -1)
        .toArray();
  }

  /** One loop over all operations is several times as fast as a short one for each order. */
  private int[] orderOfEachOperation() {
    int[] owner = new int[operations];
    for (int o = 1; o < orders && firstOperation[o] < operations; o++) owner[firstOperation[o]]++;
    for (int op = 0, order = 0; op < operations; op++) {
      order += owner[op];
      owner[op] = order;
    }
    return owner;
  }

  /** Factors are drawn in the order that the orders were, so a due date does not change them. */
  private double[] timeFactors(IntToDoubleFunction drawFactorAt) {

    double[] factors = new double[operations];
    for (int o : numberOfRow()) {
      for (int op = firstOperation[o]; op < firstOperation[o + 1]; op++) {
        if (centre[op] != RouteTable.OUTSIDE) factors[op] = drawFactorAt.applyAsDouble(centre[op]);
      }
    }
    return factors;
  }

  private static int[] inEddOrder(DrawnOrders drawn) {
    int[] rows = new int[drawn.size];
    for (int row = 0; row < rows.length; row++) rows[row] = row;
    TimeSort sort = new TimeSort();
    sort.sort(rows, drawn.size, drawn.arrival);
    sort.sort(rows, drawn.size, drawn.due);
    return rows;
  }
}
