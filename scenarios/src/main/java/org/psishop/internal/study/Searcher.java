package org.psishop.internal.study;

import java.util.List;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.psishop.internal.result.TuneResult;
import org.psishop.internal.tuning.SearchSpace;
import org.psishop.optimizer.Optimizer;
import org.psishop.optimizer.Problem;
import org.psishop.optimizer.Recommendation;
import org.psishop.optimizer.SearchResult;
import org.psishop.simulation.Replication;

/** Runs one plan's searches, within its budget and its time limit. */
final class Searcher {
  /**
   * What a search found.
   *
   * @param withoutTargets null if the search was only about the cost
   * @param crossFits empty unless it searched on halves of an order history
   */
  record Found(
      Recommendation best,
      @Nullable Recommendation withoutTargets,
      List<Recommendation> progress,
      List<CrossFit> crossFits) {}

  final Bench bench;
  final SearchSpace space;
  final long budget;
  private final SearchPlan plan;
  private final Progress progress;
  private final long started = System.nanoTime();
  private long used;
  private boolean interrupted;
  private boolean timedOut;
  private boolean hurried;

  Searcher(Bench bench, SearchPlan plan, Progress progress) {
    this.bench = bench;
    this.plan = plan;
    this.progress = progress;
    space = plan.space(bench);
    budget = plan.budgetFor(bench);
  }

  Found find() {
    if (space.knobs().isEmpty())
      return new Found(new Recommendation(0, List.of()), null, List.of(), List.of());
    return SearchPlan.hasTargets(bench.scenario())
        ? new ServiceSearch(this).find()
        : cheapest(budget);
  }

  /** The settings with the lowest cost, whatever the targets. */
  Found cheapest(long evaluations) {
    if (evaluations > 1 && HistorySplit.isPossible(bench.scenario().demand()))
      return new HistorySearch(this).find(evaluations);
    SearchResult result =
        search(space.problemOn(replications()), evaluations, bench.sampling().seed());
    return new Found(result.best(), null, result.progress(), List.of());
  }

  LongFunction<Replication> replications() {
    return SearchReplications.of(bench, bench.scenario().demand());
  }

  SearchResult search(Problem problem, long evaluations, long seed) {
    return search(problem, evaluations, seed, done -> keepGoing(used + done));
  }

  /** For one of several searches that must all have their turn within the time limit. */
  SearchResult searchInItsShareOfTime(Problem problem, long evaluations, long seed) {
    double share = (double) (used + evaluations) / budget;
    return search(
        problem,
        evaluations,
        seed,
        done -> {
          boolean inTime = timeShare() < share;
          hurried |= !inTime;
          return keepGoing(used + done) && inTime;
        });
  }

  private SearchResult search(Problem problem, long evaluations, long seed, LongPredicate goesOn) {
    SearchResult result =
        Optimizer.using(plan.method())
            .budget(evaluations)
            .seed(seed)
            .threads(bench.threads())
            .monitor((done, all) -> goesOn.test(done))
            .search(problem);
    used += result.best().evaluations();
    return result;
  }

  /** Counts replications that were run outside a search, to steer it. */
  void spend(long evaluations) {
    used += evaluations;
  }

  long used() {
    return used;
  }

  boolean hasStopped() {
    return interrupted || timedOut;
  }

  TuneResult.Effort effort(boolean interruptedLater) {
    return new TuneResult.Effort(
        plan.kind().label(),
        plan.method().name(),
        budget,
        used,
        interrupted || interruptedLater,
        timedOut || hurried);
  }

  /** Reports progress, and tells whether there is time and leave to go on. */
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
