package org.psishop.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.psishop.internal.result.Change;
import org.psishop.internal.result.Figures;
import org.psishop.internal.result.Interval;
import org.psishop.internal.result.TuneResult;
import org.psishop.internal.table.Limits;
import org.psishop.internal.tuning.Knob;
import org.psishop.internal.tuning.SearchSpace;
import org.psishop.policy.Policy;

/** Which settings matter, and how the saving holds when demand changes. */
final class Explanation {
  private static final List<Double> DEMAND_FACTORS = List.of(0.9, 1.1);
  private static final int[] NOTCHES = {-2, -1, 1, 2};

  /** The curves take about this share of the replications that the search took. */
  private static final double EFFORT = 0.4;

  private static final int FEWEST = 10;
  private static final int MOST = 500;

  /** So many settings are explained however short the search was. */
  private static final int FEWEST_SETTINGS = 50;

  private Explanation() {}

  static List<TuneResult.AtDemand> demandChanges(Bench bench, Policy baseline, Policy tuned) {
    List<TuneResult.AtDemand> changes = new ArrayList<>();
    Bench fewer =
        bench.withReplications(
            Math.min(bench.replications(), Math.max(FEWEST, bench.replications() / 4)));
    for (double factor : DEMAND_FACTORS) {
      if (factor * bench.events() > Limits.EVENTS) continue;
      double[][] costs =
          fewer
              .with(bench.scenario().withDemand(bench.scenario().demand().scaledBy(factor)))
              .costs(List.of(baseline, tuned));
      changes.add(
          new TuneResult.AtDemand(
              factor, Interval.of(costs[1]), Change.saving(costs[0], costs[1])));
    }
    return changes;
  }

  /**
   * Moves each setting by one and two notches each way, also past the end of its search range. The
   * setting that matters most comes first.
   */
  static List<TuneResult.Curve> curves(
      Bench bench, SearchSpace space, double[] point, Figures figures, long searched) {
    double[] values = space.valuesAt(point);
    double effort = EFFORT * searched / NOTCHES.length;
    List<Integer> chosen =
        choose(space.knobs(), values, figures, (long) Math.max(FEWEST_SETTINGS, effort / FEWEST));
    List<Policy> policies = new ArrayList<>(List.of(figures.policy()));
    for (int i : chosen) {
      for (double value : neighbours(space.knobs().get(i), values[i])) {
        double[] moved = values.clone();
        moved[i] = value;
        policies.add(space.policyWith(moved));
      }
    }
    double[][] costs =
        bench
            .withReplications(
                (int) Math.max(FEWEST, Math.min(MOST, effort / Math.max(1, chosen.size()))))
            .costs(policies);
    List<TuneResult.Curve> curves = new ArrayList<>();
    int next = 1;
    for (int i : chosen) {
      Knob knob = space.knobs().get(i);
      List<TuneResult.Move> moves = new ArrayList<>();
      for (double value : neighbours(knob, values[i]))
        moves.add(new TuneResult.Move(value, Change.increase(costs[0], costs[next++]).amount()));
      curves.add(
          new TuneResult.Curve(knob.setting().label(), space.ownerOf(knob), values[i], moves));
    }
    curves.sort(
        Comparator.comparingDouble(TuneResult.Curve::weight)
            .thenComparingDouble(curve -> curve.change(0))
            .reversed());
    return curves;
  }

  /**
   * Where there are too many: those at an edge that could be moved, the shop's own, then those of
   * the dearest products.
   */
  private static List<Integer> choose(
      List<Knob> knobs, double[] values, Figures figures, long most) {
    ToDoubleFunction<Integer> claim =
        i -> {
          Knob knob = knobs.get(i);
          boolean atEdge =
              values[i] == knob.max()
                  || (values[i] == knob.min() && knob.allows(knob.min() - knob.step()));
          if (!knob.belongsToProduct()) return figures.cost().mean();
          Figures.OfProduct product = figures.products().get(knob.owner());
          return product.holding() + product.backlog() + (atEdge ? figures.cost().mean() : 0);
        };
    return IntStream.range(0, knobs.size())
        .boxed()
        .sorted(Comparator.comparingDouble(claim).reversed())
        .limit(most)
        .sorted()
        .toList();
  }

  private static double[] neighbours(Knob knob, double value) {
    return IntStream.of(NOTCHES)
        .mapToDouble(notches -> Math.rint((value + notches * knob.notch(value)) * 1e9) / 1e9)
        .filter(knob::allows)
        .toArray();
  }
}
