package org.psishop.planning.internal.learn;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Finds the machines that do the same step of a product, and how long each takes for it. */
final class StandIns {
  /** A machine stands in if it took this share of a step's orders, and at least two. */
  private static final double SHARE = 0.1;

  /** A step that is only a number means nothing where it is done all over the shop. */
  private static final int MOST_FOR_A_NUMBER = 4;

  /** Nor where fewer than this share of a product's orders have the same steps. */
  private static final double SAME_STEPS = 0.8;

  private record Key(String product, String step) {}

  /** By step and machine: the mean time per unit. */
  private final Map<Key, Map<String, Double>> paces = new LinkedHashMap<>();

  StandIns(List<Job> jobs) {
    jobs.stream()
        .collect(groupingBy(job -> job.product, TreeMap::new, Collectors.toList()))
        .forEach(
            (product, own) -> {
              boolean regular = haveTheSameSteps(own);
              own.stream()
                  .flatMap(job -> job.visits.stream())
                  .collect(groupingBy(visit -> visit.step, TreeMap::new, Collectors.toList()))
                  .forEach(
                      (step, visits) -> {
                        Map<String, Double> machines = pacesOf(visits);
                        boolean numbered = step.chars().noneMatch(Character::isLetter);
                        if (machines.size() > 1
                            && (!numbered
                                || (regular
                                    && visits.stream().map(visit -> visit.centre).distinct().count()
                                        <= MOST_FOR_A_NUMBER)))
                          paces.put(new Key(product, step), machines);
                      });
            });
  }

  boolean isEmpty() {
    return paces.isEmpty();
  }

  /** The same step on each other machine that does it. */
  List<RouteStep> otherWays(String product, RouteStep step) {
    Map<String, Double> machines = paces.getOrDefault(new Key(product, step.name()), Map.of());
    Double own = machines.get(step.machine());
    if (own == null) return List.of();
    return machines.entrySet().stream()
        .filter(other -> !other.getKey().equals(step.machine()))
        .map(
            other ->
                new RouteStep(
                    step.name(),
                    other.getKey(),
                    step.setup() * other.getValue() / own,
                    step.run() * other.getValue() / own,
                    step.waitBefore()))
        .toList();
  }

  List<LearnResult.StandIn> summary() {
    Map<List<String>, Set<String>> products = new LinkedHashMap<>();
    paces.forEach(
        (key, machines) ->
            products
                .computeIfAbsent(List.copyOf(machines.keySet()), own -> new TreeSet<>())
                .add(key.product));
    return products.entrySet().stream()
        .map(group -> new LearnResult.StandIn(group.getKey(), List.copyOf(group.getValue())))
        .toList();
  }

  private static boolean haveTheSameSteps(List<Job> jobs) {
    Collection<Long> alike =
        jobs.stream()
            .filter(Job::isWhole)
            .collect(
                groupingBy(
                    job -> job.visits.stream().map(visit -> visit.step).distinct().toList(),
                    counting()))
            .values();
    return alike.stream()
        .anyMatch(
            orders ->
                (double) orders
                    >= SAME_STEPS * (double) alike.stream().mapToLong(Long::longValue).sum());
  }

  private static Map<String, Double> pacesOf(List<Visit> visits) {
    long orders = visits.stream().map(visit -> visit.job).distinct().count();
    Map<String, Double> paces = new TreeMap<>();
    visits.stream()
        .collect(groupingBy(visit -> visit.centre.name))
        .forEach(
            (machine, own) -> {
              List<Job> jobs = own.stream().map(visit -> visit.job).distinct().toList();
              if (jobs.size() >= Math.max(2, SHARE * (double) orders))
                paces.put(
                    machine,
                    own.stream().mapToDouble(Visit::work).sum()
                        / jobs.stream().mapToDouble(job -> job.quantity).sum());
            });
    return paces;
  }
}
