package org.psishop.planning.internal.learn;

import java.util.Collection;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.psishop.shop.Span;

/**
 * Finds how many machines a work centre has, what it loses to stops and handovers, and when it was
 * full.
 */
final class Capacity {
  /**
   * A gap between operations of up to this share of the mean one may be a handover, and not
   * idleness.
   */
  private static final double HANDOVER = 0.15;

  // The share of the work that may overlap beyond the count: in any case, and where parts are seen
  // to queue at that count.
  private static final double STRAY_OVERLAP = 0.002;
  private static final double MOST_OVERLAP = 0.2;

  /** Overlapping work must still fit when it is done in turn. */
  private static final double HIGHEST_LOAD = 0.95;

  /** Pauses that take more of a centre's time on shift become breakdowns. Fewer count as work. */
  private static final double MOST_PAUSES_AS_WORK = 0.03;

  private final Centre centre;
  private final double[] starts;
  private final double[] ends;
  private final double handover;
  private final double onShift;

  /** The share of the work that was done while all machines of the count were busy. */
  private double overlap;

  private Capacity(Centre centre, Span window) {
    this.centre = centre;
    starts = centre.visits.stream().mapToDouble(visit -> visit.start).toArray();
    ends = centre.visits.stream().mapToDouble(visit -> visit.end).sorted().toArray();
    handover = HANDOVER * centre.meanWork();
    onShift = centre.onShift.lengthWithin(window.from(), window.to());
  }

  /** The window is the log's, on the shop's clock. */
  static void learn(Collection<Centre> centres, Span window) {
    List<Capacity> all = centres.stream().map(centre -> new Capacity(centre, window)).toList();
    all.forEach(capacity -> capacity.findCount(STRAY_OVERLAP));
    // Where some centres' reports overlap although they have no machine to spare, others' do too.
    double usualOverlap =
        Sample.of(
                all.stream()
                    .filter(capacity -> capacity.overlap > STRAY_OVERLAP)
                    .mapToDouble(capacity -> capacity.overlap))
            .median();
    for (Capacity capacity : all) {
      if (usualOverlap > 0) capacity.findCount(usualOverlap);
      Centre centre = capacity.centre;
      Intervals full =
          Intervals.covered(centre.count, capacity.starts, capacity.ends)
              .union(centre.onShift.gaps());
      centre.handover = capacity.handover;
      // Each machine has its own handover, and those of several may follow on each other.
      double[] freed = DoubleStream.of(capacity.ends).map(end -> end + capacity.handover).toArray();
      centre.blocked =
          capacity.withLongHandovers(
              full.lengthenedBy(Math.max(capacity.handover, capacity.longPause()))
                  .union(Intervals.covered(centre.count, capacity.starts, freed)));
      capacity.accountForPauses();
      capacity.accountForHandovers(full);
    }
  }

  /**
   * A long operation may take longer to begin. Taken for idleness, that one gap would turn the
   * whole queue into waits.
   */
  private Intervals withLongHandovers(Intervals blocked) {
    Intervals.Builder gaps = new Intervals.Builder();
    for (Visit visit : centre.visits) {
      double idleSince = blocked.lastEndBy(visit.start);
      if (visit.start - idleSince + handover <= HANDOVER * visit.work())
        gaps.add(idleSince, visit.start);
    }
    return blocked.union(gaps.build());
  }

  private void findCount(double strayOverlap) {
    double occupied =
        centre.visits.stream()
            .mapToDouble(visit -> centre.onShift.lengthWithin(visit.start, visit.end))
            .sum();
    double beyond = occupied;
    for (int count = 1; ; count++) {
      Intervals full = Intervals.covered(count, starts, ends);
      beyond -=
          IntStream.range(0, full.count())
              .mapToDouble(i -> centre.onShift.lengthWithin(full.from(i), full.to(i)))
              .sum();
      centre.count = count;
      overlap = occupied == 0 ? 0 : beyond / occupied;
      if (overlap <= STRAY_OVERLAP || count >= starts.length) return;
      boolean fits = overlap <= MOST_OVERLAP && occupied <= HIGHEST_LOAD * count * onShift;
      if (fits && (overlap <= strayOverlap || partsQueueAt(count))) return;
    }
  }

  /**
   * Whether, with this many at work, waiting parts start as one ends more often than they start
   * beside them.
   */
  private boolean partsQueueAt(int count) {
    Sample ended = Sample.of(DoubleStream.of(ends));
    int balance = 0;
    for (int i = 0; i < starts.length; i++) {
      int staying = i - Math.min(i, ended.countUpTo(starts[i] + handover));
      int justBefore = i - Math.min(i, ended.countUpTo(starts[i] - handover));
      Visit visit = centre.visits.get(i);
      boolean waited = !visit.hasKnownReadyTime() || visit.ready < visit.start - handover;
      if (staying >= count) balance--;
      else if (staying == count - 1 && justBefore >= count && waited && endsNear(ended, starts[i]))
        balance++;
    }
    return balance > 0;
  }

  /** A handover follows an end more closely than chance would have it. */
  private boolean endsNear(Sample ended, double time) {
    return ended.countUpTo(time + handover / 2) > ended.countUpTo(time - handover / 2);
  }

  /**
   * A machine that stops this long in the midst of an operation may as well do so while parts wait.
   */
  private double longPause() {
    return Sample.of(
            centre.visits.stream()
                .filter(visit -> visit.pauses > 0)
                .mapToDouble(visit -> visit.paused / visit.pauses))
        .quantile(0.9);
  }

  private void accountForPauses() {
    double paused = centre.visits.stream().mapToDouble(visit -> visit.paused).sum();
    if (paused <= MOST_PAUSES_AS_WORK * centre.count * onShift) {
      centre.visits.forEach(visit -> visit.unreported += visit.paused);
      return;
    }
    int pauses = centre.visits.stream().mapToInt(visit -> visit.pauses).sum();
    centre.mttr = paused / pauses;
    centre.mtbf = centre.visits.stream().mapToDouble(Visit::work).sum() / pauses;
  }

  /**
   * Short gaps before waiting parts take capacity, if they are far more common than slightly longer
   * ones.
   */
  private void accountForHandovers(Intervals full) {
    double[] gaps =
        centre.visits.stream()
            .mapToDouble(
                visit -> {
                  double freed = full.lastEndBy(visit.start);
                  boolean waited = !visit.hasKnownReadyTime() || visit.ready <= freed;
                  return waited && full.coveredSince(visit.start) == visit.start
                      ? visit.start - freed
                      : 0;
                })
            .toArray();
    long brief = DoubleStream.of(gaps).filter(gap -> 0 < gap && gap <= handover).count();
    long longer =
        DoubleStream.of(gaps).filter(gap -> handover < gap && gap <= 2 * handover).count();
    if (brief <= 3 * (longer + 1)) return;
    for (int i = 0; i < gaps.length; i++) {
      if (gaps[i] <= handover) centre.visits.get(i).unreported += gaps[i];
    }
  }
}
