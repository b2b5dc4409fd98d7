package org.psishop.optimizer;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.psishop.optimizer.internal.Workers;

/**
 * Runs a method on a problem. Immutable. The same seed gives the same result on any number of
 * threads.
 */
public final class Optimizer {
  private final Method method;
  private final long budget;
  private final long seed;
  private final int threads;
  private final int validation;
  private final Monitor monitor;

  private Optimizer(
      Method method, long budget, long seed, int threads, int validation, Monitor monitor) {
    if (budget < 1)
      throw new IllegalArgumentException("the budget must be 1 or more, not " + budget);
    if (threads < 1)
      throw new IllegalArgumentException("threads must be 1 or more, not " + threads);
    if (validation < 2)
      throw new IllegalArgumentException(
          "an interval needs 2 or more replications, not " + validation);
    this.method = method;
    this.budget = budget;
    this.seed = seed;
    this.threads = threads;
    this.validation = validation;
    this.monitor = monitor;
  }

  /** With a budget of 10,000, seed 1, one thread and 200 replications for validation. */
  public static Optimizer using(Method method) {
    return new Optimizer(method, 10_000, 1, 1, 200, (used, all) -> true);
  }

  /** The most evaluations that the search may make. */
  public Optimizer budget(long evaluations) {
    return new Optimizer(method, evaluations, seed, threads, validation, monitor);
  }

  public Optimizer seed(long value) {
    return new Optimizer(method, budget, value, threads, validation, monitor);
  }

  /** With more than one, the objective and the constraints must be safe to call concurrently. */
  public Optimizer threads(int count) {
    return new Optimizer(method, budget, seed, count, validation, monitor);
  }

  /** The fresh replications on which a noisy result is measured. They come on top of the budget. */
  public Optimizer validation(int replications) {
    return new Optimizer(method, budget, seed, threads, replications, monitor);
  }

  public Optimizer monitor(Monitor watcher) {
    return new Optimizer(method, budget, seed, threads, validation, watcher);
  }

  /**
   * Searches, and measures the result.
   *
   * @throws OptimizationException if nothing is feasible, nothing has a finite value, or the
   *     objective throws
   */
  public Result minimize(Problem problem) {
    try (Workers workers = new Workers(threads)) {
      Search search = new Search(problem, budget, seed, monitor, workers);
      SearchResult found = search.run(method);
      if (!problem.isNoisy() && Double.isFinite(search.lowestValue()))
        return new Result(found, Estimate.of(search.lowestValue()));
      for (Recommendation candidate : List.of(found.best(), search.lowestSeen())) {
        double[] values = validate(problem, candidate.point(), workers);
        if (DoubleStream.of(values).allMatch(Double::isFinite)) {
          return new Result(
              new SearchResult(candidate, found.failed(), found.stopped(), found.progress()),
              Estimate.of(values));
        }
      }
      throw new OptimizationException(
          "the objective is not finite on every replication at the best point found, "
              + found.best().values()
              + ", so it has no mean there",
          null);
    }
  }

  /** Only searches, for callers that measure the result themselves. */
  public SearchResult search(Problem problem) {
    try (Workers workers = new Workers(threads)) {
      return new Search(problem, budget, seed, monitor, workers).run(method);
    }
  }

  /**
   * A point's value, on replications that no search with this seed sees. They are the same for
   * every point.
   */
  public Estimate measure(Problem problem, double[] point) {
    try (Workers workers = new Workers(threads)) {
      return Estimate.of(validate(problem, point, workers));
    }
  }

  private double[] validate(Problem problem, double[] point, Workers workers) {
    List<Trial> trials =
        IntStream.range(0, problem.isNoisy() ? validation : 1)
            .mapToObj(r -> new Trial(point, r))
            .toList();
    new BatchEvaluator(problem, workers, replication -> Seeds.VALIDATION.key(seed, replication))
        .evaluate(trials);
    return trials.stream().mapToDouble(Trial::value).toArray();
  }
}
