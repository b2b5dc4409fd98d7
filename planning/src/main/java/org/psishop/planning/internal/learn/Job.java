package org.psishop.planning.internal.learn;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.psishop.planning.internal.log.LoggedOrder;

/**
 * Holds one logged order. Each stage of learning fills in what it finds. Times are on the shop's
 * clock.
 */
final class Job {
  static final String NO_PRODUCT = "Job";

  final LoggedOrder logged;
  final double quantity;

  /** In the order that they started. */
  final List<Visit> visits = new ArrayList<>(4);

  String product;
  double arrival;
  boolean arrivalKnown;
  boolean cutAtStart;
  boolean cutAtEnd;

  Job(LoggedOrder logged) {
    this.logged = logged;
    product = requireNonNullElse(logged.product(), NO_PRODUCT);
    quantity = requireNonNullElse(logged.quantity(), 1.0);
  }

  Visit first() {
    return visits.get(0);
  }

  Visit last() {
    return visits.get(visits.size() - 1);
  }

  boolean isWhole() {
    return !cutAtStart && !cutAtEnd;
  }

  double end() {
    return visits.stream().mapToDouble(visit -> visit.end).max().orElseThrow();
  }

  double loggedEnd() {
    return visits.stream().mapToDouble(visit -> visit.loggedEnd).max().orElseThrow();
  }

  /** From its first start to its last end, in the log's time. */
  double loggedFlow() {
    return loggedEnd() - first().loggedStart;
  }

  /**
   * Its steps for the model, which takes them one after the other. Where they overlapped on the
   * floor, its next waits are that much shorter, so that the order takes no longer.
   */
  List<RouteStep> steps() {
    double[] waits = visits.stream().mapToDouble(visit -> visit.waitBefore).toArray();
    double behind = 0;
    for (int i = 1; i < waits.length; i++) {
      Visit visit = visits.get(i);
      behind =
          shorten(waits, i, behind) + Math.max(0, Math.min(visit.ready, visit.end) - visit.start);
    }
    for (int i = waits.length - 1; i > 0; i--) behind = shorten(waits, i, behind);
    return IntStream.range(0, waits.length).mapToObj(i -> visits.get(i).asStep(waits[i])).toList();
  }

  /** Gives what the wait was too short to take. */
  private static double shorten(double[] waits, int index, double by) {
    double taken = Math.min(waits[index], by);
    waits[index] -= taken;
    return by - taken;
  }
}
