package org.psishop.tuning.internal;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.psishop.policy.Policy;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.evaluation.OutcomeStatistics;
import org.psishop.tuning.internal.result.CostDifference;
import org.psishop.tuning.internal.result.Figures;
import org.psishop.tuning.internal.result.Frontier;
import org.psishop.tuning.internal.result.Interval;
import org.psishop.tuning.internal.result.TuneResult;
import org.psishop.tuning.internal.search.FrontierSearch;
import org.psishop.tuning.internal.search.Progress;
import org.psishop.tuning.internal.search.SearchPlan;

/** Traces the frontier of cost and on-time share from a finished tuning, and measures it afresh. */
public final class Frontiers {
  /** A smaller gain in the on-time share does not show in a table, and is no choice to offer. */
  private static final double LEAST_GAIN = 0.001;

  private Frontiers() {}

  /** The plan is the one that was tuned. There is no frontier if no order falls due. */
  public static Tuner.Tuned addTo(Tuner.Tuned tuned, SearchPlan plan, Progress progress) {
    if (tuned.result().effort().interrupted() || tuned.result().tuned().onTime() == null)
      return tuned;
    Evaluator evaluator = tuned.evaluator();
    FrontierSearch search = new FrontierSearch(evaluator, plan, progress);
    List<Policy> policies = new ArrayList<>(search.from(tuned.cheapest()));
    policies.add(evaluator.scenario().baseline());
    TuneResult.Effort effort = search.effort();
    if (effort.interrupted())
      evaluator =
          evaluator.withReplications(
              Math.max(2, evaluator.replications() / Tuner.INTERRUPTED_DIVISOR));
    List<OutcomeStatistics> measured = evaluator.measure(policies);
    OutcomeStatistics baseline = measured.get(measured.size() - 1);
    if (baseline.figures().onTime() == null) return tuned;
    List<Frontier.Point> points =
        measured.subList(0, measured.size() - 1).stream().map(own -> point(own, baseline)).toList();
    Frontier frontier =
        new Frontier(
            thinned(undominated(points)),
            point(baseline, baseline),
            effort.replicationsUsed(),
            effort.interrupted(),
            effort.timedOut(),
            evaluator.replications());
    return new Tuner.Tuned(
        tuned.result().withFrontier(frontier), tuned.evaluator(), tuned.steps(), tuned.cheapest());
  }

  private static Frontier.Point point(OutcomeStatistics own, OutcomeStatistics baseline) {
    Figures figures = own.figures();
    ToDoubleFunction<Figures.OfProduct> share =
        product -> requireNonNullElse(product.onTime(), 1.0);
    Figures.OfProduct worst =
        Collections.min(figures.products(), Comparator.comparingDouble(share));
    return new Frontier.Point(
        own.policy(),
        Interval.of(own.costs()),
        own.onTime().interval(),
        worst.product(),
        share.applyAsDouble(worst),
        CostDifference.saving(baseline.costs(), own.costs()),
        figures.values());
  }

  private static List<Frontier.Point> undominated(List<Frontier.Point> points) {
    Comparator<Frontier.Point> byCost = Comparator.comparingDouble(point -> point.cost().mean());
    List<Frontier.Point> kept = new ArrayList<>();
    for (Frontier.Point point :
        points.stream().sorted(byCost.thenComparingDouble(own -> -own.onTime().mean())).toList()) {
      if (kept.isEmpty() || gain(kept.get(kept.size() - 1), point) >= LEAST_GAIN) kept.add(point);
    }
    return kept;
  }

  /** Keeps both ends, and drops the points whose neighbours lie closest together. */
  private static List<Frontier.Point> thinned(List<Frontier.Point> points) {
    List<Frontier.Point> kept = new ArrayList<>(points);
    while (kept.size() > Frontier.MOST_POINTS) {
      int crowded =
          IntStream.range(1, kept.size() - 1)
              .boxed()
              .min(Comparator.comparingDouble(i -> gain(kept.get(i - 1), kept.get(i + 1))))
              .orElseThrow();
      kept.remove(crowded);
    }
    return List.copyOf(kept);
  }

  private static double gain(Frontier.Point from, Frontier.Point to) {
    return to.onTime().mean() - from.onTime().mean();
  }
}
