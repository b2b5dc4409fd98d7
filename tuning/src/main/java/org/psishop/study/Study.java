package org.psishop.study;

import java.util.List;
import org.psishop.optimizer.Method;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.Policy;
import org.psishop.scenario.InputException;
import org.psishop.scenario.KeptSettings;
import org.psishop.scenario.PolicyKind;
import org.psishop.scenario.Scenario;
import org.psishop.shop.FixedOrders;
import org.psishop.simulation.Engine;
import org.psishop.tuning.internal.Tuner;
import org.psishop.tuning.internal.UntunedUrgency;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.search.Progress;
import org.psishop.tuning.internal.search.SearchPlan;

/**
 * Tunes or simulates a scenario with the options of a run. Immutable. Defaults are the command
 * line's, and a bad value throws an {@link InputException}.
 */
public final class Study {
  private final Scenario scenario;
  private final SearchPlan plan;
  private final Sampling sampling;

  private Study(Scenario scenario, SearchPlan plan, Sampling sampling) {
    this.scenario = scenario;
    this.plan = plan;
    this.sampling = sampling;
  }

  public static Study of(Scenario scenario) {
    return new Study(scenario, SearchPlan.DEFAULT, Sampling.of(1));
  }

  public Study seed(long seed) {
    return new Study(
        scenario,
        plan,
        new Sampling(seed, sampling.threads(), sampling.engine(), sampling.replications()));
  }

  public Study threads(int threads) {
    return new Study(
        scenario,
        plan,
        new Sampling(sampling.seed(), threads, sampling.engine(), sampling.replications()));
  }

  public Study engine(Engine engine) {
    return new Study(
        scenario,
        plan,
        new Sampling(sampling.seed(), sampling.threads(), engine, sampling.replications()));
  }

  /** The fresh replications on which results are measured. */
  public Study replications(int replications) {
    return new Study(scenario, plan, sampling.withReplications(replications));
  }

  /** The replications that a search may use. */
  public Study budget(long replications) {
    return new Study(scenario, plan.withBudget(replications), sampling);
  }

  public Study method(Method method) {
    return new Study(scenario, plan.withMethod(method), sampling);
  }

  public Study policy(PolicyKind kind) {
    return new Study(scenario, plan.with(kind, plan.dispatch()), sampling);
  }

  /**
   * The rule under which settings are tuned. By default it is today's, which the baseline always
   * keeps.
   */
  public Study dispatch(DispatchRule rule) {
    return new Study(scenario, plan.with(plan.kind(), rule), sampling);
  }

  /** Tunes for steady state, over a horizon and warm-up that follow from the shop's load. */
  public Study longRun() {
    return new Study(scenario, plan.withLongRun(true), sampling);
  }

  /** Asks that no product is on time less often than it is today, in place of any other targets. */
  public Study onTimeAsToday() {
    return new Study(scenario, plan.withOnTimeAsToday(true), sampling);
  }

  /**
   * Holds these settings fixed, and tunes the rest. They are in the result even if the baseline is
   * cheaper.
   */
  public Study keep(KeptSettings settings) {
    return new Study(scenario, plan.withKept(settings), sampling);
  }

  /** The urgency policy with its default weights, and this scenario's loads and times. */
  public Policy untunedUrgency() {
    return UntunedUrgency.policy(scenario, sampling);
  }

  public Tuning tune() {
    if (scenario.demand() instanceof FixedOrders)
      throw new InputException(
          scenario.name(),
          "a fixed order book leaves nothing fresh to validate on; tune on an OrderHistory");
    return new Tuning(new Tuner(scenario, plan, sampling, Progress.SILENT).tune().result());
  }

  public Assessment simulate(Policy policy) {
    return new Assessment(Evaluator.of(scenario, sampling, List.of(policy)).figures(policy));
  }
}
