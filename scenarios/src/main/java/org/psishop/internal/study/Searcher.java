package org.psishop.internal.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psishop.internal.result.TuneResult;
import org.psishop.internal.tuning.SearchSpace;
import org.psishop.optimizer.Optimizer;
import org.psishop.optimizer.Problem;
import org.psishop.optimizer.Recommendation;
import org.psishop.optimizer.SearchResult;

/** Runs one plan's searches, within its budget and its time limit. */
final class Searcher {
  /** A search that is only about the cost has no {@code withoutTargets}. */
  record Found(
      Recommendation best,
      @Nullable Recommendation withoutTargets,
      List<Recommendation> progress) {}

  final Bench bench;
  final SearchSpace space;
  final long budget;
  private final SearchPlan plan;
  private final Progress progress;
  private final long started = System.nanoTime();
  private long used;
  private boolean interrupted;
  private boolean timedOut;

  Searcher(Bench bench, SearchPlan plan, Progress progress) {
    this.bench = bench;
    this.plan = plan;
    this.progress = progress;
    space = plan.space(bench);
    budget = plan.budgetFor(bench);
  }

  Found find() {
    if (space.knobs().isEmpty())
      return new Found(new Recommendation(0, List.of()), null, List.of());
    if (SearchPlan.hasTargets(bench.scenario())) return new ServiceSearch(this).find();
    SearchResult result =
        search(space.problem(bench.simulation()), budget, bench.sampling().seed());
    return new Found(result.best(), null, result.progress());
  }

  SearchResult search(Problem problem, long evaluations, long seed) {
    SearchResult result =
        Optimizer.using(plan.method())
            .budget(evaluations)
            .seed(seed)
            .threads(bench.threads())
            .monitor((done, all) -> keepGoing(used + done))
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
        timedOut);
  }

  /** Reports progress, and tells whether there is time and leave to go on. */
  boolean keepGoing(long done) {
    double share = (double) done / budget;
    if (plan.timeLimit() != null) {
      double timeShare = (double) (System.nanoTime() - started) / plan.timeLimit().toNanos();
      timedOut |= timeShare >= 1;
      share = Math.min(1, Math.max(share, timeShare));
    }
    interrupted |= !progress.keepGoing("Searching", share);
    return !hasStopped();
  }
}
