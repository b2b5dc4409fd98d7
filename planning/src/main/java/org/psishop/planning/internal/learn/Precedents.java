package org.psishop.planning.internal.learn;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.psishop.planning.internal.routes.LotScaling;

/** Draws the times and waits of steps that have not happened, from like steps that have. */
final class Precedents {
  /** With fewer like steps than this, less alike ones are taken. */
  private static final int ENOUGH = 3;

  private record Done(RouteStep step, double quantity) {}

  private final Map<List<String>, List<Done>> times = new HashMap<>();
  private final Map<List<String>, List<Done>> waits = new HashMap<>();

  private final LotScaling lots;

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
    lots = LotScaling.fittedTo(runsOfEachStepAndProduct());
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
    return other.run() * lots.factor(quantity, otherQuantity);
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

  private List<List<LotScaling.Run>> runsOfEachStepAndProduct() {
    return times.entrySet().stream()
        .filter(pool -> pool.getKey().size() == 3)
        .map(
            pool ->
                pool.getValue().stream()
                    .map(done -> new LotScaling.Run(done.quantity, done.step.run()))
                    .toList())
        .toList();
  }
}
