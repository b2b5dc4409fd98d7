package org.psishop.planning.internal.learn;

import java.util.BitSet;
import java.util.List;
import org.psishop.planning.internal.log.Report;
import org.psishop.shop.Span;

/**
 * Counts, for each quarter of an hour in the week, in how many weeks a report began or ended there.
 * A report that merely lasts through the night proves nothing: many systems leave it open.
 */
final class WeekProfile {
  static final int SLOT = 900;
  static final int PER_DAY = ShopClock.DAY / SLOT;
  static final int SLOTS = 7 * PER_DAY;

  /** The first of January 1970 was a Thursday. */
  private static final int FIRST_SLOT = 3 * PER_DAY;

  final double[] events = new double[SLOTS];

  /** How often each slot lies in the log's window. */
  final double[] weeks = new double[SLOTS];

  /** How many reports last through each slot. */
  final double[] cover = new double[SLOTS];

  /** The weeks with any event. */
  final long activeWeeks;

  WeekProfile(List<Report> reports, Span window) {
    long first = slotOf(window.from());
    BitSet eventful = new BitSet();
    for (Report report : reports) {
      long start = slotOf(report.start());
      long end = Math.max(start, slotOf(report.end() - 1));
      eventful.set((int) (start - first));
      eventful.set((int) (end - first));
      for (long slot = start; slot <= Math.min(end, start + SLOTS - 1); slot++)
        cover[inWeek(slot)]++;
    }
    activeWeeks = eventful.stream().map(slot -> slot / SLOTS).distinct().count();
    eventful.stream().forEach(slot -> events[inWeek(first + slot)]++);
    for (long slot = first; slot <= slotOf(window.to()); slot++) weeks[inWeek(slot)]++;
  }

  private static long slotOf(double time) {
    return (long) Math.floor(time / SLOT);
  }

  private static int inWeek(long slot) {
    return Math.floorMod(slot + FIRST_SLOT, SLOTS);
  }
}
