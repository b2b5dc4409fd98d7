package org.psishop.tuning.internal.checks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.psishop.policy.Policy;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.result.CostDifference;
import org.psishop.tuning.internal.result.Figures;
import org.psishop.tuning.internal.result.Interval;
import org.psishop.tuning.internal.result.TuneResult;
import org.psishop.tuning.internal.space.DecisionVariable;
import org.psishop.tuning.internal.space.SearchSpace;
import org.psishop.tuning.internal.space.ShopLimits;

/** Measures how the cost responds to each tuned setting, and how the saving responds to demand. */
public final class SensitivityAnalysis {
  private static final List<Double> DEMAND_FACTORS = List.of(0.9, 1.1);
  private static final int[] NOTCHES = {-2, -1, 1, 2};

  /** The curves take about this share of the replications that the search took. */
  private static final double BUDGET_SHARE = 0.3;

  private static final int MIN_REPLICATIONS = 10;
  private static final int MAX_REPLICATIONS = 500;

  /** At least this many settings are analysed, however short the search was. */
  private static final int MIN_SETTINGS = 50;

  private SensitivityAnalysis() {}

  public static List<TuneResult.AtDemand> demandChanges(
      Evaluator evaluator, Policy baseline, Policy tuned) {
    List<TuneResult.AtDemand> changes = new ArrayList<>();
    Evaluator fewer = evaluator.withReplications(replicationsAtEachDemand(evaluator));
    for (double factor : DEMAND_FACTORS) {
      if (factor * evaluator.events() > ShopLimits.EVENTS) continue;
      double[][] costs =
          fewer
              .with(evaluator.scenario().withDemand(evaluator.scenario().demand().scaledBy(factor)))
              .costs(List.of(baseline, tuned));
      changes.add(
          new TuneResult.AtDemand(
              factor, Interval.of(costs[1]), CostDifference.saving(costs[0], costs[1])));
    }
    return changes;
  }

  /** Roughly, in events. */
  public static double effortOfDemandChanges(Evaluator evaluator) {
    return 3.0 * DEMAND_FACTORS.size() * replicationsAtEachDemand(evaluator) * evaluator.events();
  }

  /** Roughly, in events. */
  public static double effortOfCurves(
      Evaluator evaluator, SearchSpace space, long searchReplications) {
    return Math.max(
            BUDGET_SHARE * (double) searchReplications,
            NOTCHES.length * MIN_REPLICATIONS * Math.min(MIN_SETTINGS, space.variables().size()))
        * evaluator.events();
  }

  /**
   * Moves each setting by one and two notches each way, also past the end of its search range. The
   * setting that matters most comes first.
   */
  public static List<TuneResult.Curve> curves(
      Evaluator evaluator,
      SearchSpace space,
      double[] point,
      Figures figures,
      long searchReplications) {
    double[] values = space.valuesAt(point);
    double effort = BUDGET_SHARE * searchReplications / NOTCHES.length;
    List<Integer> chosen =
        choose(space, values, figures, (long) Math.max(MIN_SETTINGS, effort / MIN_REPLICATIONS));
    List<Policy> policies = new ArrayList<>(List.of(figures.policy()));
    for (int i : chosen) {
      for (double value : neighbours(space.variables().get(i), values[i])) {
        double[] moved = values.clone();
        moved[i] = value;
        policies.add(space.policyWith(moved));
      }
    }
    double[][] costs =
        evaluator
            .withReplications(
                (int)
                    Math.max(
                        MIN_REPLICATIONS,
                        Math.min(MAX_REPLICATIONS, effort / Math.max(1, chosen.size()))))
            .costs(policies);
    List<TuneResult.Curve> curves = new ArrayList<>();
    int next = 1;
    for (int i : chosen) {
      DecisionVariable variable = space.variables().get(i);
      List<TuneResult.Move> moves = new ArrayList<>();
      for (double value : neighbours(variable, values[i]))
        moves.add(
            new TuneResult.Move(value, CostDifference.increase(costs[0], costs[next++]).amount()));
      curves.add(new TuneResult.Curve(variable.label(), space.ownerOf(variable), values[i], moves));
    }
    curves.sort(
        Comparator.comparingDouble(TuneResult.Curve::weight)
            .thenComparingDouble(curve -> curve.change(0))
            .reversed());
    return curves;
  }

  /**
   * If there are too many variables, prefers those at a bound that could be widened, then those of
   * no product, then those of the costliest products.
   */
  private static List<Integer> choose(
      SearchSpace space, double[] values, Figures figures, long most) {
    List<DecisionVariable> variables = space.variables();
    ToDoubleFunction<Integer> priority =
        i -> {
          DecisionVariable variable = variables.get(i);
          boolean atEdge =
              values[i] == variable.max()
                  || (values[i] == variable.min()
                      && variable.allows(variable.min() - variable.step()));
          if (!variable.belongsToProduct()) return figures.cost().mean();
          Figures.OfProduct product = figures.products().get(variable.owner());
          return product.holding() + product.backlog() + (atEdge ? figures.cost().mean() : 0);
        };
    return IntStream.range(0, variables.size())
        .filter(i -> space.isTuned(variables.get(i)))
        .boxed()
        .sorted(Comparator.comparingDouble(priority).reversed())
        .limit(most)
        .sorted()
        .toList();
  }

  private static double[] neighbours(DecisionVariable variable, double value) {
    return IntStream.of(NOTCHES)
        .mapToDouble(notches -> Math.rint((value + notches * variable.notch(value)) * 1e9) / 1e9)
        .filter(variable::allows)
        .toArray();
  }

  private static int replicationsAtEachDemand(Evaluator evaluator) {
    return Math.min(
        evaluator.replications(), Math.max(MIN_REPLICATIONS, evaluator.replications() / 8));
  }
}
