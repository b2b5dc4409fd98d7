package org.psishop.planning.internal.learn;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.QueuedPart;

/** Finds the dispatch rule that most often picks the part that a machine really started. */
final class Sequencing {
  private static final List<String> WITHOUT_DUE_DATES = List.of("fifo", "spt");
  private static final List<String> WITH_DUE_DATES =
      List.of("fifo", "edd", "spt", "odd", "mdd", "cr", "slack");

  /** Caps the parts that are looked at, over all choices. */
  private static final double MOST_PARTS = 2e6;

  private static final int FEWEST_CHOICES = 20;

  /** A rule is clear if it gets this share of the choices right that chance gets wrong. */
  private static final double CLEAR = 0.5;

  /** Rules count in ticks. A mean operation takes this many. */
  private static final double TICKS = 1e4;

  private final ShopClock clock;
  private final double ticksPerUnit;
  private final List<DispatchRule> rules;
  private final double[] hits;
  private double byChance;
  private int choices;

  Sequencing(Collection<Centre> centres, List<Job> jobs, ShopClock clock) {
    this.clock = clock;
    ticksPerUnit = TICKS / centres.stream().mapToDouble(Centre::meanWork).average().orElseThrow();
    boolean hasDueDates =
        2 * jobs.stream().filter(job -> job.logged.due() != null).count() > jobs.size();
    rules =
        (hasDueDates ? WITH_DUE_DATES : WITHOUT_DUE_DATES)
            .stream().map(DispatchRule::named).toList();
    hits = new double[rules.size()];
    for (Centre centre : centres)
      judgeChoicesAt(centre, MOST_PARTS / rules.size() / centres.size());
  }

  /** First in, first out, unless another rule does clearly better. */
  DispatchRule rule() {
    int best = 0;
    for (int r = 1; r < hits.length; r++) {
      if (hits[r] > hits[best]) best = r;
    }
    return choices >= FEWEST_CHOICES && hits[best] > hits[0] + Math.sqrt(choices) / 2
        ? rules.get(best)
        : rules.get(0);
  }

  boolean isClear() {
    return choices >= FEWEST_CHOICES
        && hits[rules.indexOf(rule())] - byChance >= CLEAR * (choices - byChance);
  }

  LearnResult.Dispatch summary() {
    Map<String, Double> shares = new LinkedHashMap<>();
    for (int r = 0; r < hits.length && choices > 0; r++)
      shares.put(rules.get(r).name(), hits[r] / choices);
    return new LearnResult.Dispatch(
        rule().name(), isClear(), choices, byChance / Math.max(1, choices), shares);
  }

  double priority(DispatchRule rule, Visit visit, double now) {
    Job job = visit.job;
    double total = 0;
    double left = 0;
    for (Visit own : job.visits) {
      total += own.work() + own.waitBefore;
      if (own.start >= visit.start) left += own.work() + (own.equals(visit) ? 0 : own.waitBefore);
    }
    Double due = job.logged.due();
    return rule.priority(
        new Part(
            ticks(now),
            ticks(due == null ? job.end() : clock.shopTime(due)),
            ticks(job.first().queuedAt()),
            ticks(visit.queuedAt()),
            1 + ticks(visit.work()),
            1 + ticks(left),
            1 + ticks(total),
            TICKS,
            1));
  }

  private void judgeChoicesAt(Centre centre, double mostParts) {
    List<Visit> known = centre.visits.stream().filter(Visit::hasKnownReadyTime).toList();
    Deque<Visit> coming =
        known.stream()
            .sorted(Comparator.comparingDouble(Visit::queuedAt))
            .collect(Collectors.toCollection(ArrayDeque::new));
    Set<Visit> queue = new LinkedHashSet<>();
    long parts = 0;
    for (Visit started : known) {
      while (!coming.isEmpty() && coming.getFirst().queuedAt() <= started.start)
        queue.add(coming.removeFirst());
      queue.remove(started);
      List<Visit> passedOver = queue.stream().filter(other -> other.start > started.start).toList();
      if (!passedOver.isEmpty()) judge(started, passedOver);
      parts += queue.size();
      if ((double) parts > mostParts) return;
    }
  }

  private void judge(Visit started, List<Visit> passedOver) {
    choices++;
    byChance += 1.0 / (1 + passedOver.size());
    for (int r = 0; r < hits.length; r++) {
      DispatchRule rule = rules.get(r);
      double own = priority(rule, started, started.start);
      // Ties go by the order of coming, or a rule that tells few parts apart would seldom be wrong.
      if (passedOver.stream()
          .allMatch(
              other -> {
                double theirs = priority(rule, other, started.start);
                return theirs > own || (theirs == own && other.queuedAt() >= started.queuedAt());
              })) hits[r]++;
    }
  }

  private long ticks(double time) {
    return Math.round(time * ticksPerUnit);
  }

  private record Part(
      long now,
      long due,
      long releasedAt,
      long queuedAt,
      long operationTime,
      long remainingWork,
      long totalWork,
      double meanOperationTime,
      double backlogCost)
      implements QueuedPart {}
}
