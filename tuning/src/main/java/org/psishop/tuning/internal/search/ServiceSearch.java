package org.psishop.tuning.internal.search;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.psishop.optimizer.Problem;
import org.psishop.optimizer.Recommendation;
import org.psishop.optimizer.Seeds;
import org.psishop.scenario.Scenario;
import org.psishop.simulation.Replication;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.result.Figures;
import org.psishop.tuning.internal.result.Interval;

/**
 * Tunes under on-time targets, in rounds of search with a penalty price on late orders. It then
 * adjusts release leads and averages candidates, to bring each product just above its target.
 */
final class ServiceSearch {
  private static final int ROUNDS = 10;
  private static final int TRIMS = 10;

  private static final int BLENDS = 6;

  // Shares of the budget. The priced rounds take the rest.
  private static final double UNCONSTRAINED_SHARE = 0.2;
  private static final double CHECK_SHARE = 0.01;

  private final SearchRunner runner;
  private final Scenario scenario;
  private final int products;
  private final int replicationsPerCheck;
  private final List<Candidate> candidates = new ArrayList<>();

  /**
   * Compares candidates on common random numbers, separate from the search's and the validation's.
   */
  private final Evaluator candidateEvaluator;

  /**
   * Holds a measured point. Its {@code shortfall} is the total by which the confidence intervals
   * reach below their targets.
   */
  private record Candidate(Recommendation point, Figures figures, double shortfall) {
    double cost() {
      return figures.cost().mean();
    }
  }

  ServiceSearch(SearchRunner runner) {
    this.runner = runner;
    scenario = runner.evaluator.scenario();
    products = scenario.goals().size();
    replicationsPerCheck =
        (int)
            Math.max(
                2, Math.min(2.0 * runner.evaluator.replications(), CHECK_SHARE * runner.budget));
    Sampling given = runner.evaluator.sampling();
    candidateEvaluator =
        Evaluator.of(
            scenario,
            runner.evaluator.window(),
            new Sampling(seedOf(0), given.threads(), given.engine(), replicationsPerCheck));
  }

  SearchRunner.Found find() {
    long first = (long) Math.ceil(UNCONSTRAINED_SHARE * runner.budget);
    long budgetPerRound =
        (runner.budget - first - (3L + ROUNDS + TRIMS + BLENDS) * replicationsPerCheck) / ROUNDS;
    SearchRunner.Found cheapest = runner.cheapest(first);
    Recommendation unconstrained = cheapest.best();
    if (runner.hasStopped() || budgetPerRound < 1)
      return new SearchRunner.Found(
          unconstrained, unconstrained, List.of(unconstrained), cheapest.crossFits());
    if (check(unconstrained.point()).shortfall > 0) {
      searchWithPrices(budgetPerRound);
      trim(new LeadTrim(runner.space.variables(), products, unconstrained.point()));
      if (best().shortfall > 0 && !runner.hasStopped()) check(runner.space.loosest());
      if (best().shortfall > 0 && !runner.hasStopped())
        check(runner.space.nearest(scenario.baseline()));
      blend();
    }
    return new SearchRunner.Found(
        best().point,
        unconstrained,
        candidates.stream().map(Candidate::point).toList(),
        cheapest.crossFits());
  }

  private void searchWithPrices(long evaluations) {
    LatePrices prices = new LatePrices(scenario);
    LongFunction<Replication> replications = runner.replications();
    Candidate last = best();
    for (int round = 1; round <= ROUNDS && !runner.hasStopped(); round++) {
      prices.adjustTo(last.figures);
      Problem priced =
          prices
              .problem(runner.space, replications, runner.evaluator.window())
              .startingAt(last.point.point(), round <= ROUNDS / 2 ? 0.15 : 0.07);
      last = check(runner.search(priced, evaluations, seedOf(round)).best().point());
    }
  }

  /** No lead is shortened until all targets have been met once. */
  private void trim(LeadTrim trim) {
    Candidate last = best();
    for (int done = 0; done < TRIMS && runner.keepGoing(runner.used()); done++) {
      Figures figures = last.figures;
      int lowest = best().shortfall == 0 ? -1 : 0;
      double[] point =
          trim.next(
              last.point.point(),
              IntStream.range(0, products)
                  .map(p -> Math.max(lowest, direction(figures, p)))
                  .toArray());
      if (!Arrays.equals(point, last.point.point())) last = check(point);
    }
  }

  /**
   * Tries half way between the best candidate and the cheaper one that saves most per unit of extra
   * shortfall.
   */
  private void blend() {
    Set<List<Double>> tried =
        candidates.stream()
            .map(candidate -> candidate.point.values())
            .collect(Collectors.toCollection(HashSet::new));
    for (int done = 0; done < BLENDS && runner.keepGoing(runner.used()); done++) {
      Candidate best = best();
      candidates.stream()
          .filter(other -> other.cost() < best.cost())
          .sorted(
              Comparator.comparingDouble(
                  other -> (other.shortfall - best.shortfall) / (best.cost() - other.cost())))
          .map(
              other ->
                  IntStream.range(0, best.point.values().size())
                      .mapToObj(
                          i ->
                              Math.rint(
                                  (best.point.values().get(i) + other.point.values().get(i)) / 2))
                      .toList())
          .filter(tried::add)
          .findFirst()
          .ifPresent(values -> check(new Recommendation(0, values).point()));
    }
  }

  /** 1 if a product's interval reaches below its target, and -1 if it lies well above. */
  private int direction(Figures figures, int p) {
    Double target = scenario.goals().get(p).onTimeTarget();
    Figures.OfProduct product = figures.products().get(p);
    if (target == null || product.onTime() == null) return 0;
    double halfWidth = requireNonNullElse(product.onTimeHalfWidth(), 0.0);
    return product.onTime() - halfWidth < target
        ? 1
        : product.onTime() - 2 * halfWidth > target ? -1 : 0;
  }

  private double shortfall(Figures figures, int p) {
    Double target = scenario.goals().get(p).onTimeTarget();
    Figures.OfProduct product = figures.products().get(p);
    if (target == null || product.onTime() == null) return 0;
    return Math.max(0, target - new Interval(product.onTime(), product.onTimeHalfWidth()).low());
  }

  private Candidate best() {
    return Collections.min(
        candidates,
        Comparator.comparingDouble(Candidate::shortfall).thenComparingDouble(Candidate::cost));
  }

  private Candidate check(double[] point) {
    Figures figures = candidateEvaluator.figures(runner.space.policyAt(point));
    runner.spend(replicationsPerCheck);
    double shortfall = IntStream.range(0, products).mapToDouble(p -> shortfall(figures, p)).sum();
    Candidate candidate =
        new Candidate(
            new Recommendation(runner.used(), DoubleStream.of(point).boxed().toList()),
            figures,
            shortfall);
    candidates.add(candidate);
    return candidate;
  }

  private long seedOf(int round) {
    return Seeds.RUN.key(runner.evaluator.sampling().seed(), round);
  }
}
