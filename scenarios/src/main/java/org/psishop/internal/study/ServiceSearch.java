package org.psishop.internal.study;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.util.MathArrays;
import org.psishop.internal.result.Figures;
import org.psishop.internal.result.Interval;
import org.psishop.internal.result.TuneResult;
import org.psishop.internal.tuning.Loads;
import org.psishop.optimizer.Problem;
import org.psishop.optimizer.Recommendation;
import org.psishop.optimizer.Seeds;
import org.psishop.scenario.Scenario;
import org.psishop.simulation.Replication;
import org.psishop.simulation.Simulation;

/**
 * Tunes under on-time targets, by putting a price on each product's late orders. After each round a
 * price rises if its product is short of the target, and falls if it has room to spare.
 */
final class ServiceSearch {
  private static final int ROUNDS = 10;
  private static final double SHARE_WITHOUT_TARGETS = 0.2;

  /** Of each round's budget, for measuring where it ended. */
  private static final double CHECK_SHARE = 0.12;

  /**
   * Prices aim a little inside the allowed share of late orders, so that rounds land on the safe
   * side.
   */
  private static final double AIM = 0.88;

  private static final double LARGEST_RISE = 3;
  private static final double LARGEST_FALL = 1.5;

  private final Searcher searcher;
  private final Scenario scenario;
  private final double[] prices;

  /** {@code shortfall} is by how much the intervals fall short of their targets, in all. */
  private record Candidate(Recommendation point, Figures figures, double shortfall) {}

  ServiceSearch(Searcher searcher) {
    this.searcher = searcher;
    scenario = searcher.bench.scenario();
    Loads loads = new Loads(scenario);
    prices = new double[scenario.goals().size()];
    Arrays.setAll(
        prices, p -> scenario.goals().get(p).onTimeTarget() == null ? 0 : firstPrice(loads, p));
  }

  static boolean hasTargets(Scenario scenario) {
    return scenario.goals().stream().anyMatch(goal -> goal.onTimeTarget() != null);
  }

  /** Whether fresh replications bear the targets out. */
  static List<TuneResult.Target> verdicts(Scenario scenario, Figures figures) {
    List<TuneResult.Target> targets = new ArrayList<>();
    for (int p = 0; p < figures.products().size(); p++) {
      Double target = scenario.goals().get(p).onTimeTarget();
      Figures.OfProduct product = figures.products().get(p);
      if (target == null || product.onTime() == null) continue;
      Interval onTime = new Interval(product.onTime(), product.onTimeHalfWidth());
      targets.add(
          new TuneResult.Target(product.product(), target, onTime, onTime.high() >= target));
    }
    return targets;
  }

  Searcher.Found find() {
    long first = (long) Math.ceil(SHARE_WITHOUT_TARGETS * searcher.budget);
    long each = (searcher.budget - first) / ROUNDS;
    int checks =
        (int) Math.max(2, Math.min(2.0 * searcher.bench.replications(), CHECK_SHARE * each));
    Recommendation free =
        searcher
            .search(
                searcher.space.problem(searcher.bench.simulation()),
                first,
                searcher.bench.sampling().seed())
            .best();
    if (searcher.hasStopped() || each <= 2L * checks)
      return new Searcher.Found(free, free, List.of(free));
    List<Candidate> candidates = new ArrayList<>(List.of(check(free, checks, 0)));
    for (int round = 1;
        round <= ROUNDS && !searcher.hasStopped() && candidates.get(0).shortfall > 0;
        round++) {
      Candidate last = candidates.get(round - 1);
      reprice(last.figures);
      Problem priced = priced().startingAt(last.point.point(), round <= ROUNDS / 2 ? 0.15 : 0.07);
      long evaluations = (searcher.budget - searcher.used()) / (ROUNDS - round + 1) - checks;
      candidates.add(
          check(searcher.search(priced, evaluations, seedOf(round)).best(), checks, round));
    }
    Candidate best =
        Collections.min(
            candidates,
            Comparator.comparingDouble(Candidate::shortfall)
                .thenComparingDouble(candidate -> candidate.figures.cost().mean()));
    return new Searcher.Found(best.point, free, candidates.stream().map(Candidate::point).toList());
  }

  /**
   * What an order costs in its usual time in the shop, or the same for a product whose costs are
   * zero.
   */
  private double firstPrice(Loads loads, int p) {
    IntToDoubleFunction own =
        q ->
            (scenario.shop().products().get(q).holdingCost()
                    + scenario.shop().products().get(q).backlogCost())
                * loads.demand(q).quantity()
                * (loads.work(q) + loads.waiting(q));
    return Math.max(1e-9, Math.max(own.applyAsDouble(p), loads.perOrder(own) / 4)) / 4;
  }

  private void reprice(Figures figures) {
    for (int p = 0; p < prices.length; p++) {
      Double target = scenario.goals().get(p).onTimeTarget();
      Figures.OfProduct product = figures.products().get(p);
      if (target == null || product.onTime() == null) continue;
      double late = 1 - product.onTime() + requireNonNullElse(product.onTimeHalfWidth(), 0.0) / 2;
      double excess = late / Math.max(1e-3, AIM * (1 - target));
      prices[p] *= Math.max(1 / LARGEST_FALL, Math.min(LARGEST_RISE, excess * excess));
    }
  }

  private Problem priced() {
    Simulation simulation = searcher.bench.simulation();
    double[] perTime = MathArrays.scale(1 / (simulation.horizon() - simulation.warmup()), prices);
    return searcher.space.problem(
        key -> {
          Replication luck = simulation.replication(key);
          return (point, parts) -> {
            double[] late = new double[perTime.length];
            double value =
                luck.cost(
                    searcher.space.policyAt(point),
                    parts.length == 0 ? new double[late.length] : parts,
                    late);
            for (int p = 0; p < late.length; p++) {
              value += perTime[p] * late[p];
              if (p < parts.length) parts[p] += perTime[p] * late[p];
            }
            return value;
          };
        });
  }

  /** Under a seed of its own, so that the final validation stays unseen. */
  private Candidate check(Recommendation point, int replications, int round) {
    Sampling given = searcher.bench.sampling();
    Bench own =
        Bench.of(
            scenario,
            searcher.bench.window(),
            new Sampling(seedOf(round), given.threads(), given.engine(), replications));
    Figures figures = own.figures(searcher.space.policyAt(point.point()));
    searcher.spend(replications);
    double shortfall =
        verdicts(scenario, figures).stream()
            .mapToDouble(target -> Math.max(0, target.target() - target.onTime().low()))
            .sum();
    return new Candidate(new Recommendation(searcher.used(), point.values()), figures, shortfall);
  }

  private long seedOf(int round) {
    return Seeds.RUN.key(searcher.bench.sampling().seed(), round);
  }
}
