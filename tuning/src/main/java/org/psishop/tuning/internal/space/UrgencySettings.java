package org.psishop.tuning.internal.space;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.psishop.policy.Urgency;
import org.psishop.scenario.Scenario;
import org.psishop.shop.ReleaseTimes;

/** Gives the urgency policy what it needs to know of a scenario, and the ranges of its weights. */
public final class UrgencySettings {
  /** An idle machine looks again after about this share of a mean operation. */
  private static final double REVIEW_SHARE = 0.4;

  /** Each weight's range has this many steps. */
  private static final double STEPS = 1_000;

  private UrgencySettings() {}

  /** The default weights. The tick is that of the scenario's simulation. */
  public static Urgency untuned(Scenario scenario, double tick) {
    Loads loads = new Loads(scenario);
    double operation =
        new BigDecimal(loads.meanOperation()).round(new MathContext(3)).doubleValue();
    return new Urgency(
        Map.of(),
        operation,
        SearchRanges.roundStep(Math.max(tick, REVIEW_SHARE * operation)),
        IntStream.range(0, scenario.shop().machines().size())
            .mapToObj(c -> Math.rint(100 * Math.min(1, loads.load(c))) / 100)
            .toList());
  }

  /** The weights that can make a difference in this scenario. */
  static List<DecisionVariable> variables(Scenario scenario) {
    List<Urgency.Weight> weights = DecisionVariable.WEIGHTS;
    return weights.stream()
        .filter(weight -> matters(weight, scenario))
        .map(weight -> variable(weight, weights.indexOf(weight)))
        .toList();
  }

  private static boolean matters(Urgency.Weight weight, Scenario scenario) {
    return switch (weight) {
      case CHANGEOVER ->
          scenario.shop().machines().stream().anyMatch(centre -> !centre.changeovers().isEmpty());
      case LIST_DELAY -> !scenario.shop().releaseTimes().equals(ReleaseTimes.ANY_MOMENT);
      case ON_TIME -> scenario.goals().stream().anyMatch(goal -> goal.onTimeTarget() != null);
      default -> true;
    };
  }

  private static DecisionVariable variable(Urgency.Weight weight, int index) {
    double range = weight.max() - weight.min();
    return new DecisionVariable(
        Setting.URGENCY,
        index,
        weight.min(),
        weight.max(),
        SearchRanges.roundStep(range / STEPS),
        weight.usual(),
        weight.min() < 0 || weight == Urgency.Weight.RANK_DELAY || weight == Urgency.Weight.ROOM
            ? Double.POSITIVE_INFINITY
            : range / 15);
  }
}
