package org.psishop.tuning.internal.search;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.psishop.optimizer.Method;
import org.psishop.optimizer.methods.Methods;
import org.psishop.policy.DispatchRule;
import org.psishop.scenario.InputException;
import org.psishop.scenario.KeptSettings;
import org.psishop.scenario.PolicyKind;
import org.psishop.scenario.Scenario;
import org.psishop.shop.OrderHistory;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.space.SearchSpace;

/**
 * Says which policy to search for, with which method, and within what budget and time.
 *
 * @param dispatch null for the rule that the floor follows today
 * @param budget null to take it from the shop's size
 * @param holdout the last weeks of the order history, or blocks if it has no dates, to keep from
 *     the search
 * @param onTimeAsToday whether each product's target is the on-time share that it has today
 */
public record SearchPlan(
    Method method,
    PolicyKind kind,
    @Nullable DispatchRule dispatch,
    @Nullable Long budget,
    @Nullable Duration timeLimit,
    boolean longRun,
    int holdout,
    boolean onTimeAsToday,
    KeptSettings kept) {
  public static final SearchPlan DEFAULT =
      new SearchPlan(
          Methods.psi(), PolicyKind.PAPER, null, null, null, false, 0, false, KeptSettings.NONE);

  private static final double USUAL_BUDGET = 30_000;
  private static final double BUDGET_PER_VARIABLE = 1_000;

  // The paper's policy needs only this share of that with up to so many settings, and on an order
  // history, whose own noise limits how finely settings can be told apart.
  private static final double SHARE_FOR_AN_EASY_SEARCH = 0.4;
  private static final int FEW_VARIABLES = 20;

  /**
   * However long a replication is, a default search gets this many, or with few variables that many
   * for each.
   */
  private static final double SMALLEST_DEFAULT = 3_000;

  private static final double SMALLEST_PER_VARIABLE = 250;

  /** Forming loads makes an event about this many times as slow. */
  private static final double BATCH_SLOWDOWN = 3;

  /** So does working out the urgency index. */
  private static final double URGENCY_SLOWDOWN = 3;

  /** A default search simulates no more events than this: about half a minute on two cores. */
  private static final double EVENT_BUDGET = 6e8;

  public SearchPlan {
    if (budget != null && budget < 1)
      throw new InputException("option 'budget'", "must be 1 or more, not " + budget);
    if (holdout < 0)
      throw new InputException("option 'holdout'", "must be 0 or more, not " + holdout);
  }

  /** Whether tuning this scenario is a search under on-time targets. */
  public static boolean hasTargets(Scenario scenario) {
    return scenario.goals().stream().anyMatch(goal -> goal.onTimeTarget() != null);
  }

  public SearchPlan with(PolicyKind otherKind, @Nullable DispatchRule otherRule) {
    return new SearchPlan(
        method, otherKind, otherRule, budget, timeLimit, longRun, holdout, onTimeAsToday, kept);
  }

  public SearchPlan withBudget(@Nullable Long replications) {
    return new SearchPlan(
        method, kind, dispatch, replications, timeLimit, longRun, holdout, onTimeAsToday, kept);
  }

  public SearchPlan withMethod(Method other) {
    return new SearchPlan(
        other, kind, dispatch, budget, timeLimit, longRun, holdout, onTimeAsToday, kept);
  }

  public SearchPlan withTimeLimit(@Nullable Duration limit) {
    return new SearchPlan(
        method, kind, dispatch, budget, limit, longRun, holdout, onTimeAsToday, kept);
  }

  public SearchPlan withLongRun(boolean wanted) {
    return new SearchPlan(
        method, kind, dispatch, budget, timeLimit, wanted, holdout, onTimeAsToday, kept);
  }

  public SearchPlan withHoldout(int weeks) {
    return new SearchPlan(
        method, kind, dispatch, budget, timeLimit, longRun, weeks, onTimeAsToday, kept);
  }

  public SearchPlan withOnTimeAsToday(boolean wanted) {
    return new SearchPlan(
        method, kind, dispatch, budget, timeLimit, longRun, holdout, wanted, kept);
  }

  public SearchPlan withKept(KeptSettings settings) {
    return new SearchPlan(
        method, kind, dispatch, budget, timeLimit, longRun, holdout, onTimeAsToday, settings);
  }

  /**
   * The given budget, or else one that follows from the size of the search and of a replication.
   */
  public long budgetFor(Evaluator evaluator) {
    if (budget != null) return budget;
    int variables = space(evaluator).variables().size();
    boolean isEasy =
        kind == PolicyKind.PAPER
            && !hasTargets(evaluator.scenario())
            && (variables <= FEW_VARIABLES
                || evaluator.scenario().demand() instanceof OrderHistory);
    double wanted =
        Math.max(USUAL_BUDGET, BUDGET_PER_VARIABLE * variables)
            * (isEasy ? SHARE_FOR_AN_EASY_SEARCH : 1);
    double smallest = Math.min(SMALLEST_DEFAULT, SMALLEST_PER_VARIABLE * Math.max(4, variables));
    boolean formsLoads =
        evaluator.scenario().shop().machines().stream().anyMatch(centre -> centre.batch() != null);
    double slowdown = kind == PolicyKind.URGENCY ? URGENCY_SLOWDOWN : 1;
    double affordable =
        Math.max(
            smallest / slowdown,
            Math.min(
                wanted,
                EVENT_BUDGET
                    / evaluator.events()
                    / Math.max(slowdown, formsLoads ? BATCH_SLOWDOWN : 1)));
    return 1_000
        * Math.max(1, Math.round(affordable * (hasTargets(evaluator.scenario()) ? 2 : 1) / 1_000));
  }

  public SearchSpace space(Evaluator evaluator) {
    DispatchRule rule =
        requireNonNullElse(
            dispatch, requireNonNullElse(kept.dispatch(), evaluator.scenario().dispatch()));
    if (kept.dispatch() != null && !kept.dispatch().equals(rule))
      throw new InputException(
          "option 'dispatch'",
          "is " + rule.name() + ", but the rule " + kept.dispatch().name() + " is to be kept");
    return new SearchSpace(evaluator.scenario(), evaluator.simulation().tick(), kind, rule, kept);
  }
}
