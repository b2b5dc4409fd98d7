package org.psishop.tuning.internal;

import java.util.List;
import org.psishop.policy.Policy;
import org.psishop.scenario.Scenario;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.evaluation.OutcomeStatistics;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.result.CostDifference;
import org.psishop.tuning.internal.result.Interval;
import org.psishop.tuning.internal.result.UrgencySaving;
import org.psishop.tuning.internal.space.Loads;
import org.psishop.tuning.internal.space.UrgencySettings;

/** Gives the urgency policy with its default weights, and measures what it would save. */
public final class UntunedUrgency {
  /** It is only a hint, so it gets the validation's replications divided by this. */
  private static final int DIVISOR = 16;

  private static final int MIN_REPLICATIONS = 20;
  private static final int MIN_ON_LONG_ROUTES = 5;

  /** Urgency walks along the routes, so past this many operations it slows down in proportion. */
  private static final double LONG_ROUTE = 8;

  /**
   * A replication's book and three policies take as long as about this many runs of the paper's.
   */
  private static final double RUNS = 12;

  private UntunedUrgency() {}

  public static Policy policy(Scenario scenario, Sampling sampling) {
    return policy(Evaluator.of(scenario, sampling, List.of(scenario.baseline())));
  }

  /** On replications that played no part in finding or adopting the advised settings. */
  static UrgencySaving against(Policy advised, Evaluator evaluator) {
    Sampling given = evaluator.sampling();
    int replications = replications(evaluator, slowdown(evaluator));
    List<OutcomeStatistics> measured =
        Evaluator.of(
                evaluator.scenario(),
                evaluator.window(),
                given.withSeed(given.seedFor("untuned urgency", 0)).withReplications(replications))
            .measure(List.of(policy(evaluator), advised, evaluator.scenario().baseline()));
    double[] costs = measured.get(0).costs();
    return new UrgencySaving(
        Interval.of(costs),
        measured.get(0).figures().onTime(),
        CostDifference.saving(measured.get(1).costs(), costs),
        CostDifference.saving(measured.get(2).costs(), costs),
        replications);
  }

  /** In events of a search. */
  static double effort(Evaluator evaluator) {
    double slowdown = slowdown(evaluator);
    return RUNS * replications(evaluator, slowdown) * evaluator.events() * slowdown;
  }

  private static int replications(Evaluator evaluator, double slowdown) {
    int usual = Math.max(MIN_REPLICATIONS, evaluator.replications() / DIVISOR);
    return Math.min(
        evaluator.replications(), Math.max(MIN_ON_LONG_ROUTES, (int) (usual / slowdown)));
  }

  private static double slowdown(Evaluator evaluator) {
    Loads loads = new Loads(evaluator.scenario());
    double usual = LONG_ROUTE * loads.orderRate();
    return loads.operationRate() <= usual ? 1 : loads.operationRate() / usual;
  }

  private static Policy policy(Evaluator evaluator) {
    Scenario scenario = evaluator.scenario();
    return Policy.onArrival(scenario.goals().size())
        .withDispatch(scenario.dispatch())
        .withUrgency(UrgencySettings.untuned(scenario, evaluator.simulation().tick()));
  }
}
