package org.psishop.planning.internal.learn;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Finds the route that a new order of a product would take. That is the commonest one, or where no
 * route is common, the steps that most orders have, in their usual order.
 */
final class UsualRoute {
  private static final double COMMON = 0.4;

  /** Holds all that one order did at one step, and where in its route that began, from 0 to 1. */
  private record Stay(
      String machine,
      double quantity,
      double setup,
      double run,
      double waitBefore,
      double position) {
    Stay plus(Stay later) {
      return new Stay(
          machine,
          quantity,
          setup + later.setup,
          run + later.run,
          waitBefore + later.waitBefore,
          position);
    }
  }

  private record Key(String step, int occurrence) {}

  private UsualRoute() {}

  /** The steps are for a lot of one. */
  static List<RouteStep> of(List<Job> all) {
    List<Job> whole =
        all.stream().anyMatch(Job::isWhole) ? all.stream().filter(Job::isWhole).toList() : all;
    List<Job> commonest =
        Collections.max(
            whole.stream()
                .collect(
                    groupingBy(
                        job -> List.copyOf(stays(job, true).keySet()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values(),
            Comparator.comparingInt(List::size));
    boolean isCommon = commonest.size() >= COMMON * whole.size();
    List<Job> jobs = isCommon ? commonest : whole;
    Map<Key, List<Stay>> byStep = new LinkedHashMap<>();
    for (Job job : jobs)
      stays(job, isCommon)
          .forEach((key, stay) -> byStep.computeIfAbsent(key, own -> new ArrayList<>()).add(stay));
    double needed =
        Math.min(
            jobs.size() / 2.0, byStep.values().stream().mapToInt(List::size).max().orElseThrow());
    return byStep.entrySet().stream()
        .filter(step -> step.getValue().size() >= needed)
        .sorted(Comparator.comparingDouble(step -> mean(step.getValue(), Stay::position)))
        .map(step -> typical(step.getKey().step, step.getValue()))
        .toList();
  }

  private static Map<Key, Stay> stays(Job job, boolean keepsReturnsApart) {
    Map<Key, Stay> stays = new LinkedHashMap<>();
    Map<String, Integer> occurrences = new HashMap<>();
    List<RouteStep> steps = job.steps();
    for (int i = 0; i < steps.size(); i++) {
      RouteStep step = steps.get(i);
      boolean returns =
          keepsReturnsApart && (i == 0 || !steps.get(i - 1).name().equals(step.name()));
      stays.merge(
          new Key(step.name(), occurrences.merge(step.name(), returns ? 1 : 0, Integer::sum)),
          new Stay(
              step.machine(),
              job.quantity,
              step.setup(),
              step.run(),
              step.waitBefore(),
              (double) i / steps.size()),
          Stay::plus);
    }
    return stays;
  }

  /**
   * Run time is fitted as a line over the lot size. What that gives for no units counts as setup.
   */
  private static RouteStep typical(String step, List<Stay> all) {
    List<Stay> stays =
        Collections.max(
            all.stream()
                .collect(groupingBy(Stay::machine, TreeMap::new, Collectors.toList()))
                .values(),
            Comparator.comparingInt(List::size));
    double lot = mean(stays, Stay::quantity);
    double run = mean(stays, Stay::run);
    double spread = mean(stays, stay -> (stay.quantity - lot) * (stay.quantity - lot));
    double slope =
        stays.size() < 5 || spread < 1e-9
            ? run / lot
            : mean(stays, stay -> (stay.quantity - lot) * (stay.run - run)) / spread;
    double perUnit = Math.max(0, Math.min(run / lot, slope));
    return new RouteStep(
        step,
        stays.get(0).machine,
        mean(stays, Stay::setup) + Math.max(0, run - perUnit * lot),
        perUnit,
        mean(all, Stay::waitBefore));
  }

  private static double mean(List<Stay> stays, ToDoubleFunction<Stay> value) {
    return stays.stream().mapToDouble(value).average().orElseThrow();
  }
}
