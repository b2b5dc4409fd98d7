package org.psishop.optimizer.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.Well19937c;
import org.psishop.optimizer.Method;
import org.psishop.optimizer.Search;
import org.psishop.optimizer.Trial;

/**
 * Runs Commons Math's CMA-ES, adapted to noise as far as it allows: each generation shares new
 * replications (common random numbers), and the recommendation is the distribution's mean rather
 * than the best point observed.
 */
final class Cmaes implements Method {
  /** With noise, the budget is spread over about this many generations. */
  private static final int GENERATIONS = 60;

  private static final int MOST_REPLICATIONS = 1_000;

  /** Above this many variables a full covariance matrix costs more time than the objective. */
  private static final int LARGEST_FULL_MATRIX = 100;

  @Override
  public String name() {
    return "cmaes";
  }

  @Override
  public void minimize(Search search) {
    int dimension = search.problem().dimension();
    int population = 2 * (4 + (int) (3 * StrictMath.log(dimension)));
    double[] from = search.start();
    for (int restart = 0; search.remaining() > 0; restart++) {
      Generations generations = new Generations(search, population << Math.min(restart, 4));
      try {
        new CMAESOptimizer(
                Integer.MAX_VALUE,
                0,
                true,
                dimension > LARGEST_FULL_MATRIX ? 1 : 0,
                0,
                new Well19937c(search.random().nextLong()),
                false,
                null)
            .optimize(
                MaxEval.unlimited(),
                new ObjectiveFunction(generations::value),
                GoalType.MINIMIZE,
                new InitialGuess(search.problem().positionOf(from)),
                SimpleBounds.unbounded(dimension),
                new CMAESOptimizer.Sigma(
                    DoubleStream.generate(search.problem()::startSpread)
                        .limit(dimension)
                        .toArray()),
                new CMAESOptimizer.PopulationSize(generations.population));
      } catch (MathIllegalStateException degenerate) {
        // The covariance matrix has collapsed, which ends a run just as convergence does.
      }
      from = search.problem().isNoisy() ? generations.mean : search.randomPoint();
    }
  }

  /**
   * Evaluates points for the library. It asks for one value at a time, so generations are told
   * apart by counting.
   */
  private static final class Generations {
    final int population;
    double[] mean;
    private final Search search;
    private final int replications;
    private final List<Scored> members = new ArrayList<>();
    private long[] commonReplications = {};

    /** The library evaluates the start once before its first generation. */
    private boolean started;

    Generations(Search search, int population) {
      this.search = search;
      this.population = population;
      mean = search.start();
      double generations = GENERATIONS * StrictMath.pow(search.budget() / 3_000.0, 0.3);
      replications =
          search.problem().isNoisy()
              ? (int)
                  Math.max(
                      1,
                      Math.min(
                          MOST_REPLICATIONS, Math.rint(search.budget() / generations / population)))
              : 1;
    }

    double value(double[] position) {
      if (members.isEmpty())
        commonReplications =
            LongStream.generate(search::newReplication).limit(replications).toArray();
      // Mirrored at the bounds. The library's own penalty at them stalls its step size under noise.
      double[] inside =
          DoubleStream.of(position)
              .map(x -> Double.isNaN(x) ? 0.5 : Contraction.reflected(x))
              .toArray();
      double[] point = search.feasibleNear(search.problem().pointAt(inside));
      List<Trial> trials =
          LongStream.of(commonReplications)
              .mapToObj(replication -> new Trial(point, replication))
              .toList();
      search.evaluate(trials);
      double value =
          Math.min(
              Double.MAX_VALUE, trials.stream().mapToDouble(Trial::value).sum() / replications);
      if (started) members.add(new Scored(inside, value));
      started = true;
      if (members.size() == population) recommendMean();
      return value;
    }

    /** The same weighted mean of the better half that the library moves to. */
    private void recommendMean() {
      members.sort(Scored.LOWEST_FIRST);
      double[] weights = Contraction.rankWeights(population);
      double[] position = new double[mean.length];
      for (int k = 0; k < weights.length; k++) {
        for (int i = 0; i < position.length; i++)
          position[i] += weights[k] * members.get(k).point[i];
      }
      mean = search.feasibleNear(search.problem().pointAt(position));
      search.recommend(mean);
      members.clear();
    }
  }
}
