package org.psishop.tuning.internal.search;

import java.time.Duration;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.UnaryOperator;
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

  /**
   * Whole replications with their statistics run more slowly than a search's, which share their
   * books.
   */
  private static final double SHARE_OF_PACE = 0.5;

  // From this many settings on, a search begins with a common shift, of so many runs but at most
  // this share of its budget.
  private static final int MANY_VARIABLES = 200;
  private static final double RUNS_FOR_A_SHIFT = 600;
  private static final double MOST_SHARE_FOR_A_SHIFT = 0.2;

  private static final Duration GRACE = Duration.ofSeconds(1);

  /** The rest of a time limit is left for measuring what was found. */
  private static final double SHARE_OF_TIME_LIMIT = 0.85;

  final Evaluator evaluator;
  public final SearchWindow window;
  public final SearchSpace space;
  public final long budget;
  private final SearchPlan plan;
  private final Progress progress;
  private final long started = System.nanoTime();
  private long ended;
  private long used;
  private boolean interrupted;
  private boolean timedOut;
  private boolean cutShort;

  public SearchRunner(Evaluator evaluator, SearchPlan plan, Progress progress) {
    this.evaluator = evaluator;
    this.plan = plan;
    this.progress = progress;
    space = plan.space(evaluator);
    window = SearchWindow.of(evaluator);
    budget = plan.budgetFor(evaluator);
  }

  public Found find() {
    if (space.variables().isEmpty())
      return new Found(new Recommendation(0, List.of()), null, List.of(), List.of());
    Found found =
        SearchPlan.hasTargets(evaluator.scenario())
            ? new ServiceSearch(this).find()
            : cheapest(budget);
    ended = System.nanoTime();
    return found;
  }

  /** The settings with the lowest cost, whatever the targets. */
  Found cheapest(long evaluations) {
    if (evaluations > 1 && HistorySplit.isPossible(evaluator.scenario().demand()))
      return new HistorySearch(this).find(evaluations);
    Problem problem = space.problemOn(replications());
    long before = used;
    if (space.variables().size() >= MANY_VARIABLES && evaluations >= 1 / MOST_SHARE_FOR_A_SHIFT)
      problem = shiftedTogether(problem, evaluations);
    long left = evaluations - (used - before);
    TimeFit fit = new TimeFit(left);
    double from = timeShare();
    double until = (double) evaluations / budget;
    SearchResult result =
        search(
            problem,
            left,
            evaluator.sampling().seed(),
            done ->
                keepGoing(used + done) && fit.fits(done, (timeShare() - from) / (until - from)));
    if (fit.affordable() > 0 && !hasStopped()) {
      cutShort = true;
      result =
          search(
              problem.startingAt(result.best().point(), problem.startSpread()),
              fit.affordable(),
              evaluator.sampling().seedFor("within the time limit", 0));
    }
    return new Found(result.best(), null, result.progress(), List.of());
  }

  /** The problem with a better start. */
  private Problem shiftedTogether(Problem problem, long evaluations) {
    CommonShift shift = new CommonShift(space, problem);
    long share =
        (long)
            Math.ceil(
                Math.min(
                    MOST_SHARE_FOR_A_SHIFT * (double) evaluations,
                    RUNS_FOR_A_SHIFT / window.perReplication()));
    SearchResult shifted =
        search(
            shift.problemOn(replications()),
            share,
            evaluator.sampling().seedFor("common shift", 0));
    return problem.startingAt(shift.pointAt(shifted.best().point()), problem.startSpread() / 2);
  }

  LongFunction<Replication> replications() {
    return SearchReplications.of(window.evaluator(), evaluator.scenario().demand());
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
    int windows = window.perReplication();
    SearchResult result =
        Optimizer.using(plan.method())
            .budget(Math.min(evaluations, Long.MAX_VALUE / windows) * windows)
            .seed(seed)
            .threads(evaluator.threads())
            .monitor((done, all) -> mayContinue.test(done / windows))
            .search(problem);
    UnaryOperator<Recommendation> inReplications =
        own -> new Recommendation((own.evaluations() + windows - 1) / windows, own.values());
    Recommendation best = inReplications.apply(result.best());
    used += best.evaluations();
    return new SearchResult(
        best,
        result.failed(),
        result.stopped(),
        result.progress().stream().map(inReplications).toList());
  }

  /**
   * About how many events could be simulated from now until a little after the time limit, going by
   * the search's pace.
   */
  public double eventsLeft() {
    Duration limit = plan.timeLimit();
    if (limit == null || used == 0) return Double.POSITIVE_INFINITY;
    double left = (double) (limit.plus(GRACE).toNanos() - (System.nanoTime() - started));
    return SHARE_OF_PACE * left * (double) used * evaluator.events() / (double) (ended - started);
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
        : (double) (System.nanoTime() - started) / plan.timeLimit().toNanos() / SHARE_OF_TIME_LIMIT;
  }
}
