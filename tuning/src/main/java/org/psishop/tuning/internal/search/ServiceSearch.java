package org.psishop.tuning.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.psishop.optimizer.Problem;
import org.psishop.optimizer.Recommendation;
import org.psishop.optimizer.Seeds;
import org.psishop.scenario.Scenario;

/**
 * Tunes under on-time targets, in rounds of search with a penalty price on late orders. It then
 * adjusts release leads and averages candidates, to bring each product just above its target.
 */
final class ServiceSearch {
  private static final int ROUNDS = 8;

  /**
   * These first rounds look far and find the prices' size. The results of the rest are averaged.
   */
  private static final int WIDE_ROUNDS = 4;

  // A short search wanders in proportion to its spread, above all in the settings of rare products.
  private static final double WIDE_SPREAD = 0.12;
  private static final double NARROW_SPREAD = 0.05;

  private static final int TRIMS = 9;
  private static final int LAST_TRIMS = 4;
  private static final int BLENDS = 7;

  /** Of the budget. The priced rounds take what this and the checks leave. */
  private static final double UNCONSTRAINED_SHARE = 0.2;

  private final SearchRunner runner;
  private final Scenario scenario;
  private final Candidates candidates;

  ServiceSearch(SearchRunner runner) {
    this.runner = runner;
    scenario = runner.evaluator.scenario();
    candidates = new Candidates(runner, seedOf(0));
  }

  SearchRunner.Found find() {
    long first = (long) Math.ceil(UNCONSTRAINED_SHARE * runner.budget);
    long checks = candidates.replicationsFor(4 + ROUNDS + TRIMS + LAST_TRIMS + BLENDS, 2);
    long budgetPerRound = (runner.budget - first - checks) / ROUNDS;
    SearchRunner.Found cheapest = runner.cheapest(first);
    Recommendation unconstrained =
        new Recommendation(
            cheapest.best().evaluations(),
            DoubleStream.of(runner.space.withoutMargins(cheapest.best().point())).boxed().toList());
    if (runner.hasStopped() || budgetPerRound < 1)
      return new SearchRunner.Found(
          unconstrained, unconstrained, List.of(unconstrained), cheapest.crossFits());
    Candidates.Candidate start = candidates.check(unconstrained.point());
    if (candidates.shortfall(start) > 0) {
      trim(searchWithPrices(start, budgetPerRound), start, TRIMS);
      if (!runner.hasStopped()) candidates.calibrateAt(candidates.best());
      trim(candidates.best(), start, LAST_TRIMS);
      if (needsFallback()) candidates.check(runner.space.loosest());
      if (needsFallback()) candidates.check(runner.space.nearest(scenario.baseline()));
      blend();
    }
    return new SearchRunner.Found(
        candidates.best().recommendation(),
        unconstrained,
        candidates.all().stream().map(Candidates.Candidate::recommendation).toList(),
        cheapest.crossFits());
  }

  private boolean needsFallback() {
    return candidates.shortfall(candidates.best()) > 0 && !runner.hasStopped();
  }

  /**
   * Gives the average of the late rounds, in which their wandering and the prices' swings cancel.
   */
  private Candidates.Candidate searchWithPrices(Candidates.Candidate start, long evaluations) {
    LatePrices prices = new LatePrices(scenario);
    List<double[]> late = new ArrayList<>();
    Candidates.Candidate last = start;
    for (int round = 1; round <= ROUNDS && !runner.hasStopped(); round++) {
      if (round == WIDE_ROUNDS) candidates.calibrateAt(last);
      prices.adjustTo(candidates.rooms(last));
      Problem priced =
          PricedCost.problem(runner, prices.current())
              .startingAt(last.point(), round <= WIDE_ROUNDS ? WIDE_SPREAD : NARROW_SPREAD);
      last = candidates.check(runner.search(priced, evaluations, seedOf(round)).best().point());
      if (round > WIDE_ROUNDS) late.add(last.point());
    }
    return runner.hasStopped() ? last : candidates.check(Points.average(runner.space, late));
  }

  private void trim(Candidates.Candidate from, Candidates.Candidate cheapest, int times) {
    LeadTrim trim = new LeadTrim(runner.space, scenario.goals().size(), cheapest.point());
    Candidates.Candidate last = from;
    for (int done = 0; done < times && runner.keepGoing(runner.used()); done++) {
      double[] point = trim.next(last.point(), needs(last));
      if (!Arrays.equals(point, last.point())) last = candidates.check(point);
    }
  }

  private List<LeadTrim.Need> needs(Candidates.Candidate candidate) {
    return IntStream.range(0, scenario.goals().size())
        .mapToObj(p -> LeadTrim.Need.of(candidates.room(candidate, p), candidate.halfWidth(p) / 2))
        .toList();
  }

  /**
   * Tries half way between the best candidate and the cheaper one that saves most per unit of extra
   * shortfall.
   */
  private void blend() {
    for (int done = 0; done < BLENDS && runner.keepGoing(runner.used()); done++) {
      Candidates.Candidate best = candidates.best();
      double shortfall = candidates.shortfall(best);
      candidates.all().stream()
          .filter(other -> other.cost() < best.cost())
          .sorted(
              Comparator.comparingDouble(
                  other ->
                      (candidates.shortfall(other) - shortfall) / (best.cost() - other.cost())))
          .map(other -> Points.average(runner.space, List.of(best.point(), other.point())))
          .filter(
              point ->
                  candidates.all().stream().noneMatch(old -> Arrays.equals(old.point(), point)))
          .findFirst()
          .ifPresent(candidates::check);
    }
  }

  private long seedOf(int round) {
    return Seeds.RUN.key(runner.evaluator.sampling().seed(), round);
  }
}
