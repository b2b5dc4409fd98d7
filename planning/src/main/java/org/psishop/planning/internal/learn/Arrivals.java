package org.psishop.planning.internal.learn;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.psishop.policy.DispatchRule;

/**
 * Estimates when orders arrived, where the log only shows their first start. An order that found
 * its machine busy came at some time since that was idle, and the dispatch rule narrows this down.
 */
final class Arrivals {
  private static final int LONGEST_LOOK_BACK = 200;

  private Arrivals() {}

  /**
   * Even an unclear rule is followed: the model queues by it, so an order that came only at its
   * first start would start late.
   */
  static void estimate(
      Collection<Centre> centres, Sequencing sequencing, ShopClock clock, double earliest) {

    DispatchRule rule = sequencing.rule();
    Random random = new Random(1);
    Map<Visit, Double> notBefore = new LinkedHashMap<>();
    for (Centre centre : centres) {
      if (rule.name().equals("fifo")) inTheirTurn(centre, random);
      else sincePassedOver(centre, sequencing, rule, random, notBefore);
    }
    byUsualAllowance(notBefore, clock);
    for (Centre centre : centres) {
      for (Visit visit : centre.visits) {
        if (visit.hasKnownReadyTime()) continue;
        visit.ready = Math.max(earliest, visit.ready);
        visit.job.arrival = visit.ready;
      }
    }
  }

  /** A run of new orders came between the parts that started before and after it. */
  private static void inTheirTurn(Centre centre, Random random) {
    List<Visit> visits = centre.visits;
    for (int first = 0, end; first < visits.size(); first = Math.max(first + 1, end)) {
      double busySince = centre.blocked.coveredSince(visits.get(first).start);
      end = first;
      while (end < visits.size()
          && !visits.get(end).hasKnownReadyTime()
          && centre.blocked.coveredSince(visits.get(end).start) == busySince) end++;
      if (end == first) continue;
      double from = Math.max(busySince, first == 0 ? 0 : visits.get(first - 1).queuedAt());
      double to =
          Math.min(
              visits.get(end - 1).start,
              end < visits.size() ? visits.get(end).queuedAt() : ShopClock.FOR_EVER);
      double[] shares = random.doubles(end - first).sorted().toArray();
      for (int i = first; i < end; i++)
        visits.get(i).ready =
            Math.min(visits.get(i).start, from + shares[i - first] * Math.max(0, to - from));
    }
  }

  /** An order was not there yet when a part started that the rule ranks behind it. */
  private static void sincePassedOver(
      Centre centre,
      Sequencing sequencing,
      DispatchRule rule,
      Random random,
      Map<Visit, Double> notBefore) {
    for (int i = 0; i < centre.visits.size(); i++) {
      Visit visit = centre.visits.get(i);
      if (visit.hasKnownReadyTime()) continue;
      double from = centre.blocked.coveredSince(visit.start);
      for (int before = i - 1; before >= 0 && centre.visits.get(before).start > from; before--) {
        Visit other = centre.visits.get(before);
        if (i - before >= LONGEST_LOOK_BACK
            || sequencing.priority(rule, other, other.start)
                > sequencing.priority(rule, visit, other.start)) from = other.start;
      }
      visit.ready = from + random.nextDouble() * (visit.start - from);
      if (visit.job.logged.due() != null) notBefore.put(visit, from);
    }
  }

  /** Within its bounds, an order came as long before its due date as others did. */
  private static void byUsualAllowance(Map<Visit, Double> notBefore, ShopClock clock) {
    List<Visit> visits = List.copyOf(notBefore.keySet());
    ToDoubleFunction<Visit> due = visit -> clock.shopTime(requireNonNull(visit.job.logged.due()));
    double[] allowances =
        CensoredSample.impute(
            visits.stream().mapToDouble(visit -> due.applyAsDouble(visit) - visit.start).toArray(),
            visits.stream()
                .mapToDouble(
                    visit -> due.applyAsDouble(visit) - requireNonNull(notBefore.get(visit)))
                .toArray());
    for (int i = 0; i < allowances.length; i++) {
      Visit visit = visits.get(i);
      visit.ready = Math.min(visit.start, due.applyAsDouble(visit) - allowances[i]);
    }
  }
}
