package org.psishop.planning.internal.learn;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.scenario.Scenario;
import org.psishop.shop.Span;

/**
 * Predicts a log's later orders from a model of its first part. They keep their arrivals and their
 * machines, but not their times or waits. No order can be seen past the log's end, so no prediction
 * goes past it either.
 */
final class OutOfSample {
  private static final int FEWEST_ORDERS = 10;

  // The operations that are simulated from before and after the cut, and over all draws.
  private static final int MOST_BEFORE = 30_000;
  private static final int MOST_AFTER = 60_000;
  private static final double ALL_DRAWS = 2e5;

  private static final int MOST_DRAWS = 20;

  private final Floor whole;
  private final Floor early;
  private final double until;
  private final Precedents precedents;
  private final Map<String, Job> seen;

  private OutOfSample(Floor whole, Floor early, double until) {
    this.whole = whole;
    this.early = early;
    this.until = until;
    precedents = new Precedents(early);
    seen = early.jobs.stream().collect(toMap(job -> job.logged.id(), job -> job));
  }

  /** Null if either part has too few orders. */
  static LearnResult.@Nullable Prediction of(
      Floor whole, ScenarioBuilder early, double until, boolean choosing) {
    List<Job> before =
        JobLists.latest(
            whole.jobs.stream().filter(job -> job.first().loggedStart < until).toList(),
            MOST_BEFORE);
    List<Job> after =
        JobLists.earliest(
            whole.jobs.stream().filter(job -> job.first().loggedStart >= until).toList(),
            MOST_AFTER);
    if (before.size() < FEWEST_ORDERS || after.size() < FEWEST_ORDERS) return null;
    OutOfSample test = new OutOfSample(whole, early.floor, until);
    return test.compare(after, test.predict(early, before, after, choosing));
  }

  private double[] predict(
      ScenarioBuilder builder, List<Job> before, List<Job> after, boolean choosing) {
    List<Job> jobs = Stream.concat(before.stream(), after.stream()).toList();
    int draws =
        (int)
            Math.max(
                2,
                Math.min(
                    MOST_DRAWS,
                    ALL_DRAWS / jobs.stream().mapToInt(job -> job.visits.size()).sum()));
    Span window =
        new Span(
            early.clock.shopTime(before.get(0).first().loggedStart),
            early.clock.shopTime(whole.window.to()));
    double[] flows = new double[after.size()];
    for (int draw = 0; draw < draws; draw++) {
      Random random = new Random(draw);
      Scenario scenario =
          builder.build(
              "later orders", jobs.stream().map(job -> drawn(job, random)).toList(), choosing);
      List<Replay.Passage> passages =
          new Replay(scenario, early.clock).passages(window, LongStream.of(draw)).get(0);
      for (int i = 0; i < flows.length; i++)
        flows[i] += withinLog(after.get(i), passages.get(before.size() + i).flow()) / draws;
    }
    return flows;
  }

  /** What had ended by the cut stays as it was. */
  private ModelOrder drawn(Job job, Random random) {
    Job known = seen.get(job.logged.id());
    List<RouteStep> steps = new ArrayList<>();
    for (int i = 0; known != null && i < known.visits.size(); i++) {
      if (known.visits.get(i).loggedEnd < until) steps.add(known.steps().get(i));
    }
    List<RouteStep> route = job.steps();
    for (int i = 0; i < route.size(); i++) {
      if (job.visits.get(i).loggedEnd < until) continue;
      RouteStep step =
          precedents.draw(
              job.product,
              job.quantity,
              steps.isEmpty() ? "" : steps.get(steps.size() - 1).machine(),
              route.get(i),
              random);
      steps.add(steps.isEmpty() && !job.arrivalKnown ? step.withWaitBefore(0) : step);
    }
    Double due = job.logged.due();
    double arrival =
        known != null
            ? known.arrival
            : early.clock.shopTime(
                job.arrivalKnown
                    ? requireNonNull(job.logged.arrival())
                    : whole.clock.logTime(job.arrival, false));
    return new ModelOrder(
        job.logged.id(),
        job.product,
        job.quantity,
        arrival,
        due == null ? null : ModelOrder.dueOnClock(due, early.clock),
        steps,
        Set.of());
  }

  /** The naive guess is the mean flow time of the product's earlier orders, or else of all. */
  private LearnResult.Prediction compare(List<Job> after, double[] model) {
    List<Job> finished =
        early.jobs.stream().anyMatch(Job::isWhole)
            ? early.jobs.stream().filter(Job::isWhole).toList()
            : early.jobs;
    Map<String, Double> byProduct =
        finished.stream()
            .collect(groupingBy(job -> job.product, Collectors.averagingDouble(Job::loggedFlow)));
    double overall = finished.stream().mapToDouble(Job::loggedFlow).average().orElseThrow();
    double[] naive =
        after.stream()
            .mapToDouble(job -> withinLog(job, byProduct.getOrDefault(job.product, overall)))
            .toArray();
    double[] actual = after.stream().mapToDouble(job -> withinLog(job, job.loggedFlow())).toArray();
    return new LearnResult.Prediction(
        whole.clock.cell(until),
        after.size(),
        DoubleStream.of(actual).average().orElseThrow(),
        errorOf(model, actual),
        errorOf(naive, actual));
  }

  private double withinLog(Job job, double flow) {
    return whole.clock.elapsed(Math.min(flow, whole.window.to() - job.first().loggedStart));
  }

  private static LearnResult.Guess errorOf(double[] guessed, double[] actual) {
    double mean = DoubleStream.of(guessed).average().orElseThrow();
    return new LearnResult.Guess(
        mean,
        mean / DoubleStream.of(actual).average().orElseThrow() - 1,
        IntStream.range(0, actual.length)
            .mapToDouble(i -> Math.abs(guessed[i] - actual[i]))
            .average()
            .orElseThrow());
  }
}
