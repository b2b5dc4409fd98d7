package org.psishop.simulation.internal.rules;

import java.time.Duration;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;
import org.psishop.shop.ShopCalendar;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.model.AddedTime;
import org.psishop.simulation.internal.model.Feature;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.RouteTable;
import org.psishop.simulation.internal.model.Ticks;

/**
 * Decides an order's next step, and which work centre takes it. Both engines ask it.
 *
 * <p>A step is known by its first-listed operation until {@link #choose} has picked one.
 */
public final class Routing {
  /** In place of a next step: the order has none left. */
  public static final int FINISHED = -1;

  /** In place of a next alternative. */
  public static final int NONE = -1;

  private final RouteTable table;
  private final WorkAhead ahead;

  private final boolean straight;

  private int[] firstOperation = {};
  private int[] orderOf = {};
  private int[] centre = {};
  private int[] row = {};
  private long[] planned = {};
  private AddedTime addedTime = AddedTime.NONE;
  private long[] material = {};
  private @Nullable ShopCalendar calendar;
  private final Ticks ticks;

  public Routing(IndexedShop shop, WorkAhead ahead) {
    table = shop.routes;
    this.ahead = ahead;
    ticks = shop.ticks;
    straight = !shop.has(Feature.ALTERNATIVES) && !shop.has(Feature.REWORK);
  }

  public void reset(OrderBook book) {
    firstOperation = book.firstOperation;
    orderOf = book.orderOf;
    centre = book.centre;
    row = book.routingRow;
    planned = book.planned;
    addedTime = book.addedTime;
    material = book.material;
    calendar = table.hasCalendarWaits ? book.calendar : null;
  }

  /** Whether each operation is a step of its own, so that the next one has the next number. */
  public boolean isStraight() {
    return straight;
  }

  public int first(int order) {
    return firstOperation[order];
  }

  /** What follows an operation that has ended: its repeat, the next step, or {@link #FINISHED}. */
  public int next(int operation) {
    if (straight) return operation + 1 < end(orderOf[operation]) ? operation + 1 : FINISHED;
    return needsRework(operation) ? operation + 1 : stepAfter(operation);
  }

  /** The time from an operation's end until the part moves on. Rework comes before the wait. */
  public long waitAfter(int operation) {
    return needsRework(operation) ? 0 : table.waitAfter[row[operation]];
  }

  /**
   * The same for an operation that ends at a tick, and at least until the order's material is
   * there.
   */
  public long waitFrom(int operation, long now) {
    long end = endOfWait(operation, now);
    if (material.length > 0 && next(operation) != FINISHED)
      end = Math.max(end, material[orderOf[operation]]);
    return end - now;
  }

  /**
   * Calendar days pass while the shop is shut. Any other wait stands still then, even in an extra
   * shift.
   */
  public long endOfWait(int operation, long from) {
    long wait = waitAfter(operation);
    if (wait == 0) return from;
    double days = calendar == null ? 0 : table.operation[row[operation]].calendarDays();
    if (calendar == null || days == 0) return addedTime.endOfWait(from, wait);
    LocalDateTime end =
        calendar
            .dateEnding(ticks.inUnits((double) from))
            .plusSeconds(Math.round(days * Duration.ofDays(1).toSeconds()));
    return Math.max(from + 1, ticks.of(calendar.timeAt(end)));
  }

  /** The step that is planned to follow an operation, or {@link #FINISHED}. */
  public int stepAfter(int operation) {
    int end = end(orderOf[operation]);
    int next = operation + 1;
    while (!straight
        && next < end
        && (row[next] == row[operation] || table.isAlternative[row[next]])) next++;
    return next < end ? next : FINISHED;
  }

  /** The number of steps in an order's route, apart from outside ones and repeats. */
  public int stepsOnMachines(int order) {
    return table.stepsOnMachines[row[first(order)]];
  }

  /** The step that an order is at after some others, or {@link #FINISHED}. */
  public int after(int order, int steps) {
    int operation = first(order);
    for (int step = 0; step < steps && operation != FINISHED; step++)
      operation = stepAfter(operation);
    return operation;
  }

  /** The alternative on which it is expected to end first, and the first listed on a tie. */
  public int choose(int step, long now) {
    if (choices(step) == 1) return step;
    int best = step;
    long soonest = Long.MAX_VALUE;
    for (int choice = step; choice != NONE; choice = nextAlternative(choice)) {
      long done = ahead.expectedEnd(centre[choice], planned[choice], now);
      if (done < soonest) {
        soonest = done;
        best = choice;
      }
    }
    return best;
  }

  /** The number of ways to do an operation's step. A repeat goes back to the same queue. */
  public int choices(int operation) {
    return straight || isRepeat(operation) ? 1 : table.choices[row[operation]];
  }

  /** The next-listed way to do an operation's step, or {@link #NONE}. */
  public int nextAlternative(int operation) {
    int end = end(orderOf[operation]);
    int next = operation + 1;
    while (next < end && row[next] == row[operation]) next++;
    return next < end && table.isAlternative[row[next]] ? next : NONE;
  }

  public boolean isRepeat(int operation) {
    return !straight
        && operation > first(orderOf[operation])
        && row[operation] == row[operation - 1];
  }

  /** An order's operations are numbered from {@link #first} up to, but not including, this. */
  public int end(int order) {
    return firstOperation[order + 1];
  }

  public int orderOf(int operation) {
    return orderOf[operation];
  }

  public int centreOf(int operation) {
    return centre[operation];
  }

  public boolean isOutside(int operation) {
    return centre[operation] == RouteTable.OUTSIDE;
  }

  public int familyOf(int operation) {
    return table.family[row[operation]];
  }

  /** No policy may ask this before the operation has ended. */
  private boolean needsRework(int operation) {
    return !straight
        && operation + 1 < end(orderOf[operation])
        && row[operation + 1] == row[operation];
  }
}
