package org.psishop.study;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.psishop.optimizer.Method;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.Policy;
import org.psishop.scenario.InputException;
import org.psishop.scenario.KeptSettings;
import org.psishop.scenario.PolicyKind;
import org.psishop.scenario.Scenario;
import org.psishop.shop.FixedOrders;
import org.psishop.simulation.Engine;
import org.psishop.text.internal.Warning;
import org.psishop.tuning.internal.Frontiers;
import org.psishop.tuning.internal.PolicyRanking;
import org.psishop.tuning.internal.Tuner;
import org.psishop.tuning.internal.UntunedUrgency;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.search.Progress;
import org.psishop.tuning.internal.search.SearchPlan;

/**
 * Tunes, ranks or simulates policies for a scenario, as the commands {@code tune}, {@code policies}
 * and {@code simulate} do. Immutable, so threads may share one. Defaults are the command line's,
 * and a bad value throws an {@link InputException}.
 *
 * <pre>{@code
 * Study study = Study.of(scenario).seed(7).timeLimit(Duration.ofSeconds(30));
 * Tuning tuning = study.policy(PolicyKind.WORKLOAD).frontier().tune();
 * Policy best = study.rank().entries().get(0).policy();
 * }</pre>
 */
public final class Study {
  /** Searches count time in nanoseconds, and a long holds not much more than this. */
  private static final Duration LONGEST_LIMIT = Duration.ofDays(200 * 366);

  private final Scenario scenario;
  private final SearchPlan plan;
  private final Sampling sampling;
  private final boolean tracesFrontier;
  private final Watcher watcher;
  private final List<Warning> ofInput;

  private Study(
      Scenario scenario,
      SearchPlan plan,
      Sampling sampling,
      boolean tracesFrontier,
      Watcher watcher,
      List<Warning> ofInput) {
    this.scenario = scenario;
    this.plan = plan;
    this.sampling = sampling;
    this.tracesFrontier = tracesFrontier;
    this.watcher = watcher;
    this.ofInput = ofInput;
  }

  public static Study of(Scenario scenario) {
    return of(scenario, List.of());
  }

  /** With the warnings that came up when the scenario was read, which results then list first. */
  public static Study of(Scenario scenario, List<String> inputWarnings) {
    return new Study(
        scenario,
        SearchPlan.DEFAULT,
        Sampling.of(1),
        false,
        (phase, share) -> true,
        Warning.ofInput(inputWarnings));
  }

  public Study seed(long seed) {
    return with(new Sampling(seed, sampling.threads(), sampling.engine(), sampling.replications()));
  }

  public Study threads(int threads) {
    return with(new Sampling(sampling.seed(), threads, sampling.engine(), sampling.replications()));
  }

  public Study engine(Engine engine) {
    return with(new Sampling(sampling.seed(), sampling.threads(), engine, sampling.replications()));
  }

  /** The fresh replications on which results are measured. */
  public Study replications(int replications) {
    return with(sampling.withReplications(replications));
  }

  /** The replications that a search may use. */
  public Study budget(long replications) {
    return with(plan.withBudget(replications));
  }

  /**
   * The replications that {@link #tune} may use: those given, or else a number that follows from
   * the shop's size. It searches nothing, but throws if the options do not fit the scenario.
   */
  public long budget() {
    return tuner(Progress.SILENT).budget();
  }

  /**
   * Ends each search, with its validation, after about this long. A ranking has a search for each
   * policy and rule, and a frontier is one more. Results then depend on the machine's speed.
   */
  public Study timeLimit(Duration limit) {
    if (limit.isNegative() || limit.isZero() || limit.compareTo(LONGEST_LIMIT) > 0)
      throw new InputException("option 'time-limit'", "must be above 0, and at most 200 years");
    return with(plan.withTimeLimit(limit));
  }

  /** Reports progress to the watcher, which may cancel. */
  public Study watch(Watcher other) {
    return new Study(scenario, plan, sampling, tracesFrontier, other, ofInput);
  }

  public Study method(Method method) {
    return with(plan.withMethod(method));
  }

  public Study policy(PolicyKind kind) {
    return with(plan.with(kind, plan.dispatch()));
  }

  /**
   * The rule under which settings are tuned. By default it is today's, which the baseline always
   * keeps.
   */
  public Study dispatch(DispatchRule rule) {
    return with(plan.with(plan.kind(), rule));
  }

  /** Tunes for steady state, over a horizon and warm-up that follow from the shop's load. */
  public Study longRun() {
    return with(plan.withLongRun(true));
  }

  /** Asks that no product is on time less often than it is today, in place of any other targets. */
  public Study onTimeAsToday() {
    return with(plan.withOnTimeAsToday(true));
  }

  /**
   * Holds these settings fixed, and tunes the rest. They are in the result even if the baseline is
   * cheaper.
   */
  public Study keep(KeptSettings settings) {
    return with(plan.withKept(settings));
  }

  /** Keeps the last weeks of the order history out of a tuning, and backtests on them. */
  public Study holdout(int weeks) {
    return with(plan.withHoldout(weeks));
  }

  /** Lets a tuning also find what each higher on-time share costs, for {@link Tuning#frontier}. */
  public Study frontier() {
    return new Study(scenario, plan, sampling, true, watcher, ofInput);
  }

  /** The urgency policy with its default weights, and this scenario's loads and times. */
  public Policy untunedUrgency() {
    return UntunedUrgency.policy(scenario, sampling);
  }

  public Tuning tune() {
    Progress progress = progress();
    Tuner.Tuned tuned = tuner(progress).tune().withWarningsFirst(ofInput);
    return new Tuning(tracesFrontier ? Frontiers.addTo(tuned, plan, progress) : tuned);
  }

  /** Tunes every kind of policy under every dispatch rule, and ranks them. */
  public RankedPolicies rank() {
    return rank(List.of(), List.of());
  }

  /**
   * Ranks these kinds under these rules, where an empty list stands for all. They take the place of
   * {@link #policy} and {@link #dispatch}. Each search gets the whole budget, if one was given.
   */
  public RankedPolicies rank(List<PolicyKind> kinds, List<DispatchRule> rules) {
    refuseFixedOrders();
    return new RankedPolicies(
        PolicyRanking.run(
                scenario,
                plan.with(PolicyKind.PAPER, null).withHoldout(0),
                orAll(kinds, List.of(PolicyKind.values())),
                orAll(rules, PolicyRanking.rulesFor(scenario.shop())),
                sampling,
                progress())
            .withWarningsFirst(ofInput));
  }

  public Assessment simulate(Policy policy) {
    return new Assessment(Evaluator.of(scenario, sampling, List.of(policy)).figures(policy));
  }

  private Tuner tuner(Progress progress) {
    refuseFixedOrders();
    return new Tuner(scenario, plan, sampling, progress);
  }

  private void refuseFixedOrders() {
    if (scenario.demand() instanceof FixedOrders)
      throw new InputException(
          scenario.name(),
          "a fixed order book leaves nothing fresh to validate on; tune on an OrderHistory");
  }

  /** A run that was cancelled stays so, whatever the watcher would say later. */
  private Progress progress() {
    AtomicBoolean cancelled = new AtomicBoolean();
    return (phase, share) -> {
      if (!watcher.keepGoing(phase, share)) cancelled.set(true);
      return !cancelled.get();
    };
  }

  private Study with(SearchPlan other) {
    return new Study(scenario, other, sampling, tracesFrontier, watcher, ofInput);
  }

  private Study with(Sampling other) {
    return new Study(scenario, plan, other, tracesFrontier, watcher, ofInput);
  }

  private static <T> List<T> orAll(List<T> chosen, List<T> all) {
    return chosen.isEmpty() ? all : chosen.stream().distinct().toList();
  }
}
