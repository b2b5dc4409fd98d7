package org.psishop.scenarios.internal.lists;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.psishop.shop.Operation;

/**
 * Collects what one step of a product took for lots of several sizes, and fits a setup and a time
 * per piece to that.
 */
final class LotTimes {
  private record Lot(double quantity, double time) {}

  /** An ERP rounds its times. */
  private static final double TOLERANCE = 0.01;

  private static final int LARGEST_CYCLE = 10_000;
  private static final MathContext DIGITS = new MathContext(12);

  private final List<Lot> lots = new ArrayList<>();

  void add(double quantity, double time) {
    lots.add(new Lot(quantity, time));
  }

  /** The same time for any lot. */
  Operation mean(String machine) {
    return new Operation(
            machine, rounded(lots.stream().mapToDouble(Lot::time).average().orElseThrow()), 0)
        .withPerCycle(Double.POSITIVE_INFINITY);
  }

  /** By least squares. Lots of one size cannot show a setup, so all of their time is per piece. */
  Operation fitted(String machine) {
    double quantity = lots.stream().mapToDouble(Lot::quantity).average().orElseThrow();
    double time = lots.stream().mapToDouble(Lot::time).average().orElseThrow();
    double spread =
        lots.stream()
            .mapToDouble(lot -> (lot.quantity - quantity) * (lot.quantity - quantity))
            .sum();
    double slope =
        spread < 1e-9
            ? time / quantity
            : lots.stream().mapToDouble(lot -> (lot.quantity - quantity) * (lot.time - time)).sum()
                / spread;
    if (slope * quantity < 1e-9 * time) return mean(machine);
    double setup = time - slope * quantity;
    return setup < 1e-9 * time
        ? Operation.of(machine, rounded(time / quantity))
        : new Operation(machine, rounded(slope), rounded(setup));
  }

  /** Whether its largest lot is twice its smallest or more. */
  boolean hasDifferentLots() {
    DoubleSummaryStatistics sizes = lots.stream().mapToDouble(Lot::quantity).summaryStatistics();
    return sizes.getMax() >= 2 * sizes.getMin();
  }

  boolean isConstant() {
    return lots.stream().allMatch(lot -> lot.time == lots.get(0).time);
  }

  /** Whether an operation gives the time of most lots. */
  boolean bearOut(Operation operation) {
    return 2 * matching(operation) > lots.size();
  }

  /** The fewest pieces per cycle with which an operation gives the time of every lot, if any do. */
  OptionalInt piecesPerCycle(Operation operation) {
    int most =
        (int) Math.min(LARGEST_CYCLE, lots.stream().mapToDouble(Lot::quantity).max().orElseThrow());
    return IntStream.rangeClosed(2, most)
        .filter(
            pieces -> lots.stream().allMatch(lot -> matches(operation.withPerCycle(pieces), lot)))
        .findFirst();
  }

  private long matching(Operation operation) {
    return lots.stream().filter(lot -> matches(operation, lot)).count();
  }

  private static boolean matches(Operation operation, Lot lot) {
    return Math.abs(operation.duration(lot.quantity) - lot.time) <= TOLERANCE * lot.time;
  }

  private static double rounded(double time) {
    return BigDecimal.valueOf(time).round(DIGITS).doubleValue();
  }
}
