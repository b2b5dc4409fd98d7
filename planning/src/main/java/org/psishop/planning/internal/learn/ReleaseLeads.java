package org.psishop.planning.internal.learn;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;

/** Finds the products whose orders were held back until a fixed time before their due dates. */
final class ReleaseLeads {
  private static final int FEWEST_ORDERS = 5;

  // A lead must explain this share of a product's first starts, and this much more than no lead
  // does.
  private static final double EXPLAINED = 0.8;
  private static final double BETTER = 0.1;

  private ReleaseLeads() {}

  /** Also moves the time at which each of their orders was ready, to its release. */
  static Map<String, Double> learn(List<Job> jobs, ShopClock clock) {
    Map<String, Double> leads = new HashMap<>();
    ToDoubleFunction<Job> due = job -> clock.shopTime(requireNonNull(job.logged.due()));
    jobs.stream()
        .filter(job -> job.arrivalKnown && job.logged.due() != null)
        .collect(groupingBy(job -> job.product))
        .forEach(
            (product, own) ->
                leadOf(own, due)
                    .ifPresent(
                        lead -> {
                          leads.put(product, lead);
                          for (Job job : own)
                            job.first().ready =
                                Math.min(
                                    job.first().start,
                                    Math.max(job.arrival, due.applyAsDouble(job) - lead));
                        }));
    return leads;
  }

  /** Each order allows a range of leads. The shortest that most of them allow is taken. */
  private static OptionalDouble leadOf(List<Job> jobs, ToDoubleFunction<Job> due) {
    if (jobs.size() < FEWEST_ORDERS) return OptionalDouble.empty();
    double slack = jobs.get(0).first().centre.handover;
    double[] least =
        jobs.stream()
            .mapToDouble(job -> Math.max(0, due.applyAsDouble(job) - job.first().start))
            .sorted()
            .toArray();
    Sample most =
        Sample.of(
            jobs.stream()
                .filter(job -> Waits.atLeast(job.first()) > 0)
                .mapToDouble(
                    job ->
                        due.applyAsDouble(job) - job.arrival - Waits.atLeast(job.first()) + slack));
    IntUnaryOperator explained = i -> i + 1 - most.countUpTo(least[i]);
    int best = 0;
    for (int i = 1; i < least.length; i++) {
      if (explained.applyAsInt(i) > explained.applyAsInt(best)) best = i;
    }
    double share = (double) explained.applyAsInt(best) / jobs.size();
    double withoutLead = 1 - (double) most.size() / jobs.size();
    return share >= EXPLAINED && share >= withoutLead + BETTER
        ? OptionalDouble.of(least[best])
        : OptionalDouble.empty();
  }
}
