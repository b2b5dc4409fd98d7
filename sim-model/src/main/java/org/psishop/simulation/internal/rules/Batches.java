package org.psishop.simulation.internal.rules;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.psishop.shop.Batch;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.book.Schedule;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.RouteTable;
import org.psishop.simulation.internal.model.Ticks;

/** Decides when a batch machine has enough to start, and what fits in a load. */
public final class Batches {
  /** Units are counted in millionths, so that sums are exact in any order. */
  private static final double PER_UNIT = 1e6;

  private final RouteTable table;
  private final Schedule schedule;

  // By work centre.
  private final long[] size;
  private final long[] minimum;
  private final long[] longestWait;

  // By load group.
  private final long[] unitsWaiting;
  private final int[] partsWaiting;

  private int stuck;
  private long minimumLiftedAt;
  private @Nullable OrderBook book;

  public Batches(IndexedShop shop, Schedule schedule) {
    table = shop.routes;
    this.schedule = schedule;
    size = new long[shop.centres];
    minimum = new long[shop.centres];
    longestWait = new long[shop.centres];
    for (int c = 0; c < shop.centres; c++) {
      Batch batch = shop.batch[c];
      if (batch == null) continue;
      size[c] = inMillionths(batch.size());
      minimum[c] = inMillionths(batch.minimum());
      longestWait[c] = shop.ticks.of(batch.longestWait());
    }
    unitsWaiting = new long[table.loadGroups];
    partsWaiting = new int[table.loadGroups];
  }

  public void reset(OrderBook next) {
    book = next;
    Arrays.fill(unitsWaiting, 0);
    Arrays.fill(partsWaiting, 0);
    stuck = 0;
    minimumLiftedAt = -1;
  }

  /**
   * Whether a waiting part may head a load, rather than being passed over until more of its family
   * come.
   */
  public boolean mayStart(int operation, long now) {
    int centre = book().centre[operation];
    return minimum[centre] == 0
        || unitsWaiting[groupOf(operation)] >= minimum[centre]
        || now >= passedOverUntil(operation)
        || now == minimumLiftedAt;
  }

  /** When a waiting part stops being passed over, however few wait with it. It may be never. */
  public long passedOverUntil(int operation) {
    return Ticks.earlier(
        Ticks.NEVER, schedule.queued[operation] + longestWait[book().centre[operation]]);
  }

  public boolean hasMinimum(int centre) {
    return minimum[centre] > 0;
  }

  /**
   * The room that a load's first part leaves, which is negative if it alone needs several loads.
   */
  public long roomBeside(int leader) {
    return size[book().centre[leader]] - units(leader);
  }

  public boolean fits(int operation, int leader, long room) {
    return groupOf(operation) == groupOf(leader) && units(operation) <= room;
  }

  public long units(int operation) {
    return inMillionths(book().quantity[book().orderOf[operation]]);
  }

  /** Counts a part into its queue with 1, and out of it with -1. */
  public void count(int operation, int change) {
    int centre = book().centre[operation];
    int group = groupOf(operation);
    stuck -= stuckIn(group, centre);
    unitsWaiting[group] += change * units(operation);
    partsWaiting[group] += change;
    stuck += stuckIn(group, centre);
  }

  /** The parts that will not start until more of their family come. */
  public int stuck() {
    return stuck;
  }

  public void liftMinimum(long now) {
    minimumLiftedAt = now;
  }

  private int stuckIn(int group, int centre) {
    return unitsWaiting[group] < minimum[centre] && longestWait[centre] == Ticks.NEVER
        ? partsWaiting[group]
        : 0;
  }

  private int groupOf(int operation) {
    return table.loadGroup[book().routingRow[operation]];
  }

  private static long inMillionths(double units) {
    return (long) (units * PER_UNIT + 0.5);
  }

  private OrderBook book() {
    return requireNonNull(book);
  }
}
