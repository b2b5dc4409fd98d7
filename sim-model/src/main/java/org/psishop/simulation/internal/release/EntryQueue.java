package org.psishop.simulation.internal.release;

import org.psishop.simulation.internal.book.Schedule;
import org.psishop.simulation.internal.model.Ticks;
import org.psishop.simulation.internal.model.TimeSort;

/** Gives the orders of a book in the order in which they may first be looked at for release. */
public final class EntryQueue {
  private final TimeSort sort = new TimeSort();
  private long[] timeOf = {};
  private int[] byTime = {};
  private int orders;
  private int next;
  private long nextTime;

  /** Gives the array in which to put each order's tick before {@link #sort}. */
  public long[] timesFor(int count) {
    orders = count;
    if (timeOf.length <= count) {
      timeOf = new long[Schedule.withRoom(count)];
      byTime = new int[timeOf.length];
    }
    return timeOf;
  }

  public void sort() {
    for (int order = 0; order <= orders; order++) byTime[order] = order;
    sort.sort(byTime, orders, timeOf);
    timeOf[orders] = Ticks.NEVER;
    next = 0;
    nextTime = timeOf[byTime[0]];
  }

  public long nextTime() {
    return nextTime;
  }

  public int take() {
    nextTime = timeOf[byTime[next + 1]];
    return byTime[next++];
  }

  /** Gives a tick to an order that had none, as it was waiting for its components. */
  public void admitFrom(int order, long time) {
    int place = next;
    while (byTime[place] != order) place++;
    timeOf[order] = time;
    for (; place > next && timeOf[byTime[place - 1]] > time; place--)
      byTime[place] = byTime[place - 1];
    byTime[place] = order;
    nextTime = timeOf[byTime[next]];
  }
}
