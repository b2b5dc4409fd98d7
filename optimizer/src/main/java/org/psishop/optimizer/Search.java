package org.psishop.optimizer;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.psishop.optimizer.internal.Workers;

/**
 * Gives a method what it needs for one run: the problem, random numbers, evaluations within the
 * budget, and a place for its recommendation.
 */
public final class Search {
  /** Progress is kept at these thousandths of the budget, so that memory does not grow with it. */
  private static final int[] CHECKPOINTS = {
    0, 20, 50, 100, 150, 200, 300, 400, 500, 600, 700, 800, 900, 1000
  };

  private final Problem problem;
  private final long budget;
  private final Monitor monitor;
  private final BatchEvaluator evaluator;
  private final UniformRandomProvider source;
  private final ContinuousSampler normal;
  private final double[] start;
  private final List<Recommendation> progress = new ArrayList<>();

  private double[] recommended;
  private double[] lowestPoint;
  private double lowestValue = Double.POSITIVE_INFINITY;
  private long used;
  private long failed;
  private long replications;
  private boolean stopped;

  Search(Problem problem, long budget, long seed, Monitor monitor, Workers workers) {
    this.problem = problem;
    this.budget = budget;
    this.monitor = monitor;
    evaluator =
        new BatchEvaluator(problem, workers, replication -> Seeds.SEARCH.key(seed, replication));
    source = RandomSource.XO_SHI_RO_256_PP.create(Seeds.METHOD.key(seed, 0));
    normal = ZigguratSampler.NormalizedGaussian.of(source);
    start = Feasibility.start(problem, source::nextLong);
    recommended = start;
    lowestPoint = start;
  }

  public Problem problem() {
    return problem;
  }

  public long budget() {
    return budget;
  }

  public long remaining() {
    return budget - used;
  }

  /** A feasible point to start from. */
  public double[] start() {
    return start.clone();
  }

  /** The only source of randomness that keeps a method repeatable. */
  public RandomGenerator random() {
    return source::nextLong;
  }

  /** A standard normal number from the same source. */
  public double nextNormal() {
    return normal.sample();
  }

  /** A feasible point at a uniformly drawn position. */
  public double[] randomPoint() {
    return Feasibility.draw(problem, start, random());
  }

  /**
   * The point itself if it is feasible, and else a feasible one on the way to the current
   * recommendation.
   */
  public double[] feasibleNear(double[] point) {
    return Feasibility.pullToward(problem, point, recommended);
  }

  /** The number of a replication that no earlier call gave. */
  public long newReplication() {
    return replications++;
  }

  /**
   * Evaluates a batch on all threads, for one unit of budget each. Keep trials of one replication
   * next to each other, so that its random inputs are drawn once. When the budget runs out or the
   * search is stopped, this throws an exception that ends the method: let it pass.
   */
  public void evaluate(List<Trial> trials) {
    int done = 0;
    // An empty batch also checks whether to stop, so that a method with nothing left to try still
    // ends.
    do {
      stopped = stopped || (remaining() > 0 && !monitor.keepGoing(used, budget));
      if (stopped || remaining() == 0) throw new Ended();
      int size = (int) Math.min(remaining(), Math.min(trials.size() - done, evaluator.sliceSize()));
      List<Trial> slice = trials.subList(done, done + size);
      evaluator.evaluate(slice);
      slice.forEach(this::record);
      done += slice.size();
    } while (done < trials.size());
  }

  /**
   * Evaluates every point on the same new replications, and gives the values by point and
   * replication.
   */
  public double[][] compare(List<double[]> points, int replicationCount) {
    return compare(
        points, LongStream.generate(this::newReplication).limit(replicationCount).toArray());
  }

  /** The same on these replications, which other points may have met before. */
  public double[][] compare(List<double[]> points, long[] common) {
    List<Trial> trials = new ArrayList<>();
    for (long replication : common)
      points.forEach(point -> trials.add(new Trial(point, replication)));
    evaluate(trials);
    double[][] values = new double[points.size()][common.length];
    for (int t = 0; t < trials.size(); t++)
      values[t % points.size()][t / points.size()] = trials.get(t).value();
    return values;
  }

  /**
   * Names the best point so far. An infeasible one is ignored. So is any point of a noise-free
   * problem, where the lowest value seen is simply the best.
   */
  public void recommend(double[] point) {
    if (problem.isNoisy() && problem.isFeasible(point)) recommended = point.clone();
  }

  SearchResult run(Method method) {
    try {
      method.minimize(this);
    } catch (Ended expected) {
      // The recommendation so far stands.
    }
    if (used > 0 && failed == used)
      throw new OptimizationException(
          "the objective gave no finite value in " + used + " evaluations", null);
    keepProgressUpTo(stopped ? used : budget);
    return new SearchResult(recommendation(used), failed, stopped, progress);
  }

  double lowestValue() {
    return lowestValue;
  }

  /** The point with the lowest single value, for when the recommendation turns out to have none. */
  Recommendation lowestSeen() {
    return new Recommendation(used, DoubleStream.of(lowestPoint).boxed().toList());
  }

  private void record(Trial trial) {
    keepProgressUpTo(used++);
    if (trial.value() == Double.POSITIVE_INFINITY) failed++;
    if (trial.value() < lowestValue) {
      lowestValue = trial.value();
      lowestPoint = trial.point();
      if (!problem.isNoisy()) recommended = lowestPoint;
    }
  }

  private void keepProgressUpTo(long evaluations) {
    while (progress.size() < CHECKPOINTS.length && checkpoint(progress.size()) <= evaluations) {
      progress.add(recommendation(checkpoint(progress.size())));
    }
  }

  private long checkpoint(int index) {
    return (long) (budget * (double) CHECKPOINTS[index] / 1000);
  }

  private Recommendation recommendation(long evaluations) {
    return new Recommendation(evaluations, DoubleStream.of(recommended).boxed().toList());
  }

  private static final class Ended extends RuntimeException {
    private static final long serialVersionUID = 1;

    Ended() {
      super("the search has ended", null, false, false);
    }
  }
}
