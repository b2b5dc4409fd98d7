package org.psishop.simulation.internal.model;

import java.util.Arrays;
import java.util.function.LongUnaryOperator;

/** Lists when one machine is down, as sorted spans of ticks that neither touch nor overlap. */
public final class Stops {
  public static final Stops NONE = new Builder().build();

  /** Start and end of each stop in turn, closed by one that never comes. */
  private final long[] edges;

  private Stops(long[] edges) {
    this.edges = edges;
  }

  public int count() {
    return edges.length / 2 - 1;
  }

  /** The start of a stop. That of stop {@link #count} is later than any event. */
  public long from(int stop) {
    return edges[2 * stop];
  }

  public long to(int stop) {
    return edges[2 * stop + 1];
  }

  /** The ticks between two times in which the machine is up. */
  public long upBetween(long start, long end) {
    long up = Math.max(0, end - start);
    for (int stop = firstEndingAfter(start); start < end && from(stop) < end; stop++) {
      up -= Math.min(end, to(stop)) - Math.max(start, from(stop));
    }
    return up;
  }

  /** When work ends that begins at a tick, and pauses for these stops. */
  public long endOfWork(long start, long work) {
    long end = start + work;
    for (int stop = firstEndingAfter(start); from(stop) < end; stop++)
      end += to(stop) - Math.max(start, from(stop));
    return end;
  }

  /** Both functions must keep the order of time. */
  public Stops moved(LongUnaryOperator start, LongUnaryOperator end) {
    Builder moved = new Builder();
    for (int stop = 0; stop < count(); stop++)
      moved.add(start.applyAsLong(from(stop)), end.applyAsLong(to(stop)));
    return moved.build();
  }

  public Stops without(long start, long end) {
    Builder left = new Builder();
    for (int stop = 0; stop < count(); stop++) {
      left.add(from(stop), Math.min(to(stop), start));
      left.add(Math.max(from(stop), end), to(stop));
    }
    return left.build();
  }

  public int firstEndingAfter(long time) {
    return Math.abs(Arrays.binarySearch(edges, time) + 1) / 2;
  }

  public Stops union(Stops other) {
    if (count() == 0) return other;
    if (other.count() == 0) return this;
    Builder union = new Builder();
    int mine = 0;
    int theirs = 0;
    while (mine < count() || theirs < other.count()) {
      if (from(mine) <= other.from(theirs)) union.add(from(mine), to(mine++));
      else union.add(other.from(theirs), other.to(theirs++));
    }
    return union.build();
  }

  public Stops intersection(Stops other) {
    Builder both = new Builder();
    for (int mine = 0, theirs = 0; mine < count() && theirs < other.count(); ) {
      both.add(Math.max(from(mine), other.from(theirs)), Math.min(to(mine), other.to(theirs)));
      if (to(mine) < other.to(theirs)) mine++;
      else theirs++;
    }
    return both.build();
  }

  public static Stops of(long from, long to) {
    Builder one = new Builder();
    one.add(from, to);
    return one.build();
  }

  /** The times that at least {@code depth} of some spans cover. It sorts the arrays. */
  public static Stops covered(int depth, long[] starts, long[] ends) {
    Arrays.sort(starts);
    Arrays.sort(ends);
    Builder covered = new Builder();
    // From the start of span i until span i - depth + 1 ends, by their sorted ends, enough are
    // open.
    for (int i = depth - 1; i < starts.length; i++) covered.add(starts[i], ends[i - depth + 1]);
    return covered.build();
  }

  /** Takes stops in the order they start, and joins those that meet. */
  public static final class Builder {
    private long[] edges = new long[8];
    private int size;

    public void add(long from, long to) {
      if (from >= to) return;
      if (size > 0 && from <= edges[size - 1]) {
        edges[size - 1] = Math.max(edges[size - 1], to);
        return;
      }
      if (size == edges.length) edges = Arrays.copyOf(edges, 2 * size);
      edges[size++] = from;
      edges[size++] = to;
    }

    public Stops build() {
      long[] closed = Arrays.copyOf(edges, size + 2);
      closed[size] = Long.MAX_VALUE - 1;
      closed[size + 1] = Long.MAX_VALUE;
      return new Stops(closed);
    }
  }
}
