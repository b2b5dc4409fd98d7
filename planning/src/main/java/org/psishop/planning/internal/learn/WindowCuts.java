package org.psishop.planning.internal.learn;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.psishop.shop.Span;

/**
 * Marks the orders that had likely begun before the log did, or had not ended when it did. An order
 * is cut if others seldom end with its last step, and are often silent for as long as it has been
 * since.
 */
final class WindowCuts {
  /**
   * A product's own habits count as much as all products' once it has this many visits to a step.
   */
  private static final double OWN_WEIGHT = 2;

  private WindowCuts() {}

  /** The window is the log's, on the shop's clock. */
  static void mark(List<Job> jobs, Span window) {
    Sample silences =
        Sample.of(
            jobs.stream()
                .flatMap(job -> job.visits.stream().skip(1))
                .mapToDouble(visit -> Math.max(0, visit.end - visit.ready)));
    cut(jobs, Job::last, job -> window.to() - job.end(), silences)
        .forEach(job -> job.cutAtEnd = true);
    cut(jobs, Job::first, job -> job.first().start - window.from(), silences)
        .filter(job -> !job.arrivalKnown)
        .forEach(job -> job.cutAtStart = true);
  }

  private static Stream<Job> cut(
      List<Job> jobs, Function<Job, Visit> edge, ToDoubleFunction<Job> silence, Sample silences) {
    double margin =
        Math.min(silences.quantile(0.95), Sample.of(jobs.stream().mapToDouble(silence)).median());
    Map<List<String>, Habit> habits = new HashMap<>();
    for (Job job : jobs) {
      if (silence.applyAsDouble(job) < margin) continue;
      for (Visit visit : job.visits) {
        for (String product : List.of(job.product, ""))
          habits
              .computeIfAbsent(List.of(product, visit.step), key -> new Habit())
              .count(visit.equals(edge.apply(job)));
      }
    }
    return jobs.stream()
        .filter(
            job -> {
              String step = edge.apply(job).step;
              double inGeneral = habits.getOrDefault(List.of("", step), new Habit()).share(0.5);
              double atEdge =
                  habits.getOrDefault(List.of(job.product, step), new Habit()).share(inGeneral);
              return (1 - atEdge) * silences.shareAbove(silence.applyAsDouble(job)) > atEdge;
            });
  }

  /** Counts how often a step is at the edge of a route. */
  private static final class Habit {
    private int visits;
    private int atEdge;

    void count(boolean isAtEdge) {
      visits++;
      if (isAtEdge) atEdge++;
    }

    double share(double prior) {
      return (atEdge + OWN_WEIGHT * prior) / (visits + OWN_WEIGHT);
    }
  }
}
