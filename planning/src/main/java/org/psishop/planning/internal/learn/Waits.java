package org.psishop.planning.internal.learn;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Splits the time between two operations into a wait and a queue. A part was still on its way for
 * as long as its next machine stood idle. Once that machine was busy it may have been either, and
 * like parts that found the machine idle tell which.
 *
 * <p>Each wait thus lies between {@link #atLeast} and {@link #atMost}, and {@link CensoredSample}
 * fills it in. Like parts are those of the product that made the same move. Rare moves are pooled
 * across products, and then by the centre that they lead to.
 */
final class Waits {
  /** A product's move between two centres is judged on its own if it was made this often. */
  private static final int ENOUGH = 15;

  private record Move(String product, String from, Visit to) {}

  private Waits() {}

  /**
   * Orders of products with a release lead did not wait for anything else before their first step.
   */
  static void learn(List<Job> jobs, Set<String> releasedByLead) {
    List<Move> moves = new ArrayList<>();
    for (Job job : jobs) {
      if (job.arrivalKnown && !releasedByLead.contains(job.product))
        moves.add(new Move(job.product, "", job.first()));
      for (int i = 1; i < job.visits.size(); i++)
        moves.add(new Move(job.product, job.visits.get(i - 1).centre.name, job.visits.get(i)));
    }
    List<Move> rare =
        imputeCommon(moves, move -> List.of(move.product, move.from, move.to.centre), ENOUGH);
    rare = imputeCommon(rare, move -> List.of(move.from, move.to.centre), ENOUGH);
    imputeCommon(rare, move -> List.of(move.from.isEmpty(), move.to.centre), 1);
  }

  /** The time from when a part was ready until its machine last stood idle. */
  static double atLeast(Visit visit) {
    return Math.max(0, visit.centre.blocked.coveredSince(visit.start) - visit.ready);
  }

  static double atMost(Visit visit) {
    return Math.max(0, visit.start - visit.ready);
  }

  /** Gives the moves that are left, because their group was too small. */
  private static List<Move> imputeCommon(
      List<Move> moves, Function<Move, Object> kind, int fewest) {
    List<Move> left = new ArrayList<>();
    for (List<Move> alike :
        moves.stream()
            .collect(groupingBy(kind, LinkedHashMap::new, Collectors.toList()))
            .values()) {
      if (alike.size() < fewest) left.addAll(alike);
      else impute(alike.stream().map(Move::to).toList());
    }
    return left;
  }

  private static void impute(List<Visit> visits) {
    // Equal waits differ in their last digits, and by the log's own rounding.
    double slack = 1e-3 * visits.get(0).work();
    double[] waits =
        CensoredSample.impute(
            visits.stream().mapToDouble(Waits::atLeast).toArray(),
            visits.stream().mapToDouble(visit -> atMost(visit) + slack).toArray());
    for (int i = 0; i < waits.length; i++)
      visits.get(i).waitBefore = Math.min(waits[i], atMost(visits.get(i)));
  }
}
