package org.psishop.planning.internal.learn;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Holds sorted spans of time that neither touch nor overlap, and measures the time in them. */
final class Intervals {
  private final double[] from;
  private final double[] to;

  /** The total length of the spans before each. */
  private final double[] before;

  private Intervals(double[] from, double[] to) {
    this.from = from;
    this.to = to;
    before = new double[from.length + 1];
    for (int i = 0; i < from.length; i++) before[i + 1] = before[i] + (to[i] - from[i]);
  }

  static Intervals of(double from, double to) {
    return new Builder().add(from, to).build();
  }

  /** The times that at least {@code depth} of some spans cover. Starts and ends are each sorted. */
  static Intervals covered(int depth, double[] starts, double[] ends) {
    Builder covered = new Builder();
    for (int i = depth - 1; i < starts.length; i++) covered.add(starts[i], ends[i - depth + 1]);
    return covered.build();
  }

  int count() {
    return from.length;
  }

  double from(int span) {
    return from[span];
  }

  double to(int span) {
    return to[span];
  }

  double length() {
    return before[count()];
  }

  double lengthWithin(double since, double until) {
    return until <= since ? 0 : lengthUntil(until) - lengthUntil(since);
  }

  double lengthUntil(double time) {
    int span = firstEndingAfter(time);
    return before[span] + (span < count() ? Math.max(0, time - from[span]) : 0);
  }

  /**
   * The time at which the spans reach a length. At a gap, that is after it for a start, and before
   * it for an end.
   */
  double timeAt(double length, boolean isEnd) {
    int found = Arrays.binarySearch(before, length);
    int span = found >= 0 ? found - (isEnd ? 1 : 0) : -found - 2;
    span = Math.max(0, Math.min(count() - 1, span));
    return from[span] + (length - before[span]);
  }

  int firstEndingAfter(double time) {
    return Math.abs(Arrays.binarySearch(to, time) + 1);
  }

  /** Since when the spans have covered all time up to this one, which is itself if they do not. */
  double coveredSince(double time) {
    int span = firstEndingAfter(Math.nextDown(time));
    return span < count() ? Math.min(time, from[span]) : time;
  }

  /** The end of the last span that has ended by a time, or minus infinity. */
  double lastEndBy(double time) {
    int span = firstEndingAfter(time);
    return span == 0 ? Double.NEGATIVE_INFINITY : to[span - 1];
  }

  Intervals gaps() {
    Builder gaps = new Builder();
    for (int i = 0; i <= count(); i++)
      gaps.add(i == 0 ? 0 : to[i - 1], i == count() ? ShopClock.FOR_EVER : from[i]);
    return gaps.build();
  }

  Intervals lengthenedBy(double extra) {
    Builder longer = new Builder();
    for (int i = 0; i < count(); i++) longer.add(from[i], to[i] + extra);
    return longer.build();
  }

  /** The same spans on another clock, which must never run backward. */
  Intervals mapped(DoubleUnaryOperator clock) {
    Builder mapped = new Builder();
    for (int i = 0; i < count(); i++)
      mapped.add(clock.applyAsDouble(from[i]), clock.applyAsDouble(to[i]));
    return mapped.build();
  }

  Intervals union(Intervals other) {
    Builder union = new Builder();
    for (int mine = 0, theirs = 0; mine < count() || theirs < other.count(); ) {
      if (theirs == other.count() || (mine < count() && from[mine] <= other.from[theirs]))
        union.add(from[mine], to[mine++]);
      else union.add(other.from[theirs], other.to[theirs++]);
    }
    return union.build();
  }

  /** Takes spans in the order that they start, and joins those that meet. */
  static final class Builder {
    private double[] from = new double[2];
    private double[] to = new double[2];
    private int size;

    Builder add(double start, double end) {
      if (start >= end) return this;
      if (size > 0 && start <= to[size - 1]) {
        to[size - 1] = Math.max(to[size - 1], end);
        return this;
      }
      if (size == from.length) {
        from = Arrays.copyOf(from, 2 * size);
        to = Arrays.copyOf(to, 2 * size);
      }
      from[size] = start;
      to[size++] = end;
      return this;
    }

    Intervals build() {
      return new Intervals(Arrays.copyOf(from, size), Arrays.copyOf(to, size));
    }
  }
}
