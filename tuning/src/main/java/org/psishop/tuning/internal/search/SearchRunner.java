package org.psishop.tuning.internal.search;

import java.util.List;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.psishop.optimizer.Optimizer;
import org.psishop.optimizer.Problem;
import org.psishop.optimizer.Recommendation;
import org.psishop.optimizer.SearchResult;
import org.psishop.simulation.Replication;
import org.psishop.tuning.internal.evaluation.CrossFit;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.evaluation.HistorySplit;
import org.psishop.tuning.internal.result.TuneResult;
import org.psishop.tuning.internal.space.SearchSpace;

/** Runs one plan's searches, within its budget and its time limit. */
public final class SearchRunner {
  /**
   * Holds what a search found.
   *
   * @param withoutTargets null if the search was only about the cost
   * @param crossFits empty unless it searched on halves of an order history
   */
  public record Found(
      Recommendation best,
      @Nullable Recommendation withoutTargets,
      List<Recommendation> progress,
      List<CrossFit> crossFits) {}

  final Evaluator evaluator;
  public final SearchSpace space;
  final long budget;
  private final SearchPlan plan;
  private final Progress progress;
  private final long started = System.nanoTime();
  private long used;
  private boolean interrupted;
  private boolean timedOut;
  private boolean cutShort;

  public SearchRunner(Evaluator evaluator, SearchPlan plan, Progress progress) {
    this.evaluator = evaluator;
    this.plan = plan;
    this.progress = progress;
    space = plan.space(evaluator);
    budget = plan.budgetFor(evaluator);
  }

  public Found find() {
    if (space.variables().isEmpty())
      return new Found(new Recommendation(0, List.of()), null, List.of(), List.of());
    return SearchPlan.hasTargets(evaluator.scenario())
        ? new ServiceSearch(this).find()
        : cheapest(budget);
  }

  /** The settings with the lowest cost, whatever the targets. */
  Found cheapest(long evaluations) {
    if (evaluations > 1 && HistorySplit.isPossible(evaluator.scenario().demand()))
      return new HistorySearch(this).find(evaluations);
    SearchResult result =
        search(space.problemOn(replications()), evaluations, evaluator.sampling().seed());
    return new Found(result.best(), null, result.progress(), List.of());
  }

  LongFunction<Replication> replications() {
    return SearchReplications.of(evaluator, evaluator.scenario().demand());
  }

  SearchResult search(Problem problem, long evaluations, long seed) {
    return search(problem, evaluations, seed, done -> keepGoing(used + done));
  }

  /** For one of several searches that must all have their turn within the time limit. */
  SearchResult searchWithinTimeShare(Problem problem, long evaluations, long seed) {
    double share = (double) (used + evaluations) / budget;
    return search(
        problem,
        evaluations,
        seed,
        done -> {
          boolean inTime = timeShare() < share;
          cutShort |= !inTime;
          return keepGoing(used + done) && inTime;
        });
  }

  private SearchResult search(
      Problem problem, long evaluations, long seed, LongPredicate mayContinue) {
    SearchResult result =
        Optimizer.using(plan.method())
            .budget(evaluations)
            .seed(seed)
            .threads(evaluator.threads())
            .monitor((done, all) -> mayContinue.test(done))
            .search(problem);
    used += result.best().evaluations();
    return result;
  }

  /** Counts replications that were run outside a search, to steer it. */
  void spend(long evaluations) {
    used += evaluations;
  }

  public long used() {
    return used;
  }

  boolean hasStopped() {
    return interrupted || timedOut;
  }

  public TuneResult.Effort effort(boolean interruptedLater) {
    return new TuneResult.Effort(
        plan.kind().label(),
        plan.method().name(),
        budget,
        used,
        interrupted || interruptedLater,
        timedOut || cutShort);
  }

  /** Reports progress, and tells whether the search is neither timed out nor interrupted. */
  boolean keepGoing(long done) {
    double timeShare = timeShare();
    timedOut |= timeShare >= 1;
    interrupted |=
        !progress.keepGoing("Searching", Math.min(1, Math.max((double) done / budget, timeShare)));
    return !hasStopped();
  }

  private double timeShare() {
    return plan.timeLimit() == null
        ? 0
        : (double) (System.nanoTime() - started) / plan.timeLimit().toNanos();
  }
}
