package org.psishop.planning.internal.learn;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Draws the times and waits of steps that have not happened, from like steps that have. */
final class Precedents {
  /** With fewer like steps than this, less alike ones are taken. */
  private static final int ENOUGH = 3;

  private record Done(RouteStep step, double quantity) {}

  private final Map<List<String>, List<Done>> times = new HashMap<>();
  private final Map<List<String>, List<Done>> waits = new HashMap<>();

  /** Run time grows with this power of the lot size. */
  private final double lotExponent;

  Precedents(Floor floor) {
    for (Job job : floor.jobs) {
      List<RouteStep> steps = job.steps();
      for (int i = 0; i < steps.size(); i++) {
        Done done = new Done(steps.get(i), job.quantity);
        boolean wasCut = job.visits.get(i).loggedEnd == floor.window.to() && floor.jobs.size() > 1;
        if (!wasCut || times.isEmpty()) add(times, timeKeys(job.product, done.step), done);
        add(
            waits,
            waitKeys(job.product, i == 0 ? "" : steps.get(i - 1).machine(), done.step),
            done);
      }
    }
    lotExponent = lotExponent();
  }

  /**
   * Only the step's name and machine are looked at. {@code after} is the machine before it, or
   * empty.
   */
  RouteStep draw(String product, double quantity, String after, RouteStep step, Random random) {
    Done time = pick(times, timeKeys(product, step), random);
    Done wait = pick(waits, waitKeys(product, after, step), random);
    return new RouteStep(
        step.name(),
        step.machine(),
        time.step.setup(),
        runFor(quantity, time.step, time.quantity),
        wait.step.waitBefore());
  }

  double runFor(double quantity, RouteStep other, double otherQuantity) {
    return other.run() * StrictMath.pow(quantity / otherQuantity, lotExponent);
  }

  /** From the most alike to the least. */
  private static List<List<String>> timeKeys(String product, RouteStep step) {
    return List.of(
        List.of(step.machine(), step.name(), product),
        List.of(step.machine(), step.name()),
        List.of(step.machine()),
        List.of());
  }

  private static List<List<String>> waitKeys(String product, String after, RouteStep step) {
    String kind = after.isEmpty() ? "first" : "later";
    return List.of(
        List.of(kind, step.machine(), after, product),
        List.of(kind, step.machine(), after),
        List.of(kind, step.machine()),
        List.of(kind),
        List.of());
  }

  private static void add(Map<List<String>, List<Done>> pools, List<List<String>> keys, Done done) {
    keys.forEach(key -> pools.computeIfAbsent(key, own -> new ArrayList<>()).add(done));
  }

  private static Done pick(
      Map<List<String>, List<Done>> pools, List<List<String>> keys, Random random) {
    List<Done> pool =
        keys.stream()
            .map(key -> pools.getOrDefault(key, List.of()))
            .filter(own -> own.size() >= ENOUGH)
            .findFirst()
            .orElse(requireNonNull(pools.get(List.<String>of())));
    return pool.get(random.nextInt(pool.size()));
  }

  /** The slope of log run time over log lot size, within each step of each product. */
  private double lotExponent() {
    double covariance = 0;
    double variance = 0;
    for (Map.Entry<List<String>, List<Done>> pool : times.entrySet()) {
      if (pool.getKey().size() < 3) continue;
      List<Done> alike = pool.getValue().stream().filter(done -> done.step.run() > 0).toList();
      double mean =
          alike.stream().mapToDouble(done -> StrictMath.log(done.quantity)).average().orElse(0);
      for (Done done : alike) {
        double lot = StrictMath.log(done.quantity) - mean;
        covariance += lot * StrictMath.log(done.step.run());
        variance += lot * lot;
      }
    }
    return variance < 1e-6 ? 1 : Math.max(0, Math.min(1, covariance / variance));
  }
}
