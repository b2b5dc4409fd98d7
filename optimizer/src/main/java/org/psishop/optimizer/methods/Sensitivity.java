package org.psishop.optimizer.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.psishop.optimizer.Method;
import org.psishop.optimizer.Problem;
import org.psishop.optimizer.Search;
import org.psishop.optimizer.Variable;

/**
 * Implements the baseline method, reconstructed from the paper's description of Proth and Sauer's:
 * perturb each variable both ways on common random numbers, move where the value falls, and shorten
 * a variable's step when neither way helps.
 */
final class Sensitivity implements Method {
  /** With noise, the budget is spread over about this many rounds, the later ones larger. */
  private static final int ROUNDS = 16;

  /** Caps a round, so that memory does not grow with the budget. */
  private static final int MOST_TRIALS = 50_000;

  private static final double FINEST_STEP = 1e-9;

  /** With noise, differences over a shorter step than this are mostly noise. */
  private static final double FINEST_NOISY_STEP = 0.03;

  @Override
  public String name() {
    return "sensitivity";
  }

  @Override
  public void minimize(Search search) {
    descend(search, search.start(), search.problem().startSpread());
    while (search.remaining() > 0) descend(search, search.randomPoint(), 0.3);
  }

  /**
   * Returns when a noise-free problem has reached a local optimum. A noisy one uses up the budget.
   */
  private static void descend(Search search, double[] start, double spread) {
    Problem problem = search.problem();
    double[] current = start;
    double[] steps = new double[start.length];
    Arrays.fill(steps, spread / 2);
    for (int round = 1; ; round++) {
      List<double[]> points = perturbations(problem, current, steps);
      long[] common =
          LongStream.generate(search::newReplication)
              .limit(replications(search, points.size(), round))
              .toArray();
      double[][] values = search.compare(points, common);
      double[] moved = current.clone();
      boolean canRefine = false;
      int bestSingle = 0;
      for (int i = 0; i < steps.length; i++) {
        int perturbation = bestPerturbation(points, values, i);
        if (perturbation > 0) {
          moved[i] = points.get(perturbation)[i];
          steps[i] = Math.min(0.5, steps[i] * 1.2);
          if (StatUtils.sum(values[perturbation]) < StatUtils.sum(values[bestSingle]))
            bestSingle = perturbation;
        } else {
          canRefine |= !isFinest(problem.variables().get(i), current[i], steps[i]);
          steps[i] = Math.max(steps[i] * 0.6, problem.isNoisy() ? FINEST_NOISY_STEP : 0);
        }
      }
      if (!problem.isNoisy() && bestSingle == 0 && !canRefine) return;
      current =
          accept(
              search,
              current,
              moved,
              new Scored(points.get(bestSingle), StatUtils.sum(values[bestSingle])),
              common);
      search.recommend(current);
    }
  }

  /** The point itself, then each feasible step down and up. */
  private static List<double[]> perturbations(Problem problem, double[] point, double[] steps) {
    List<double[]> points = new ArrayList<>(List.<double[]>of(point));
    for (int i = 0; i < point.length; i++) {
      for (int direction = -1; direction <= 1; direction += 2) {
        double[] neighbour = point.clone();
        neighbour[i] = stepped(problem.variables().get(i), point[i], direction, steps[i]);
        if (neighbour[i] != point[i] && problem.violation(neighbour) == 0) points.add(neighbour);
      }
    }
    return points;
  }

  /** The value a share of the range away. An integer moves by 1 at least. */
  static double stepped(Variable variable, double value, int direction, double step) {
    double next = variable.valueAt(variable.positionOf(value) + direction * step);
    return variable.integer() && next == value ? variable.nearest(value + direction) : next;
  }

  private static boolean isFinest(Variable variable, double value, double step) {
    return variable.integer()
        ? stepped(variable, value, 1, step) - stepped(variable, value, -1, step) <= 2
        : step < FINEST_STEP;
  }

  private static int replications(Search search, int points, int round) {
    if (!search.problem().isNoisy()) return 1;
    double share = search.budget() * 2.0 * round / (ROUNDS * (ROUNDS + 1));
    return (int)
        Math.max(1, Math.min(MOST_TRIALS, Math.min(share, (double) search.remaining())) / points);
  }

  /**
   * The perturbation of a variable that lowers the mean most, by at least half a standard error; or
   * 0.
   */
  private static int bestPerturbation(List<double[]> points, double[][] values, int variable) {
    int best = 0;
    for (int p = 1; p < points.size(); p++) {
      if (points.get(p)[variable] == points.get(0)[variable]
          || !(StatUtils.sum(values[p]) < StatUtils.sum(values[best]))) continue;
      int count = values[0].length;
      double gain = StatUtils.meanDifference(values[0], values[p]);
      if (count == 1
          || Double.isInfinite(gain)
          || gain
              > 0.5 * Math.sqrt(StatUtils.varianceDifference(values[0], values[p], gain) / count))
        best = p;
    }
    return best;
  }

  /**
   * All moves at once, unless they are infeasible together or do worse than the best one alone.
   * With noise, where steps stay long, half of each is tried too.
   */
  private static double[] accept(
      Search search, double[] from, double[] allMoves, Scored bestMove, long[] common) {
    if (Arrays.equals(allMoves, bestMove.point)) return bestMove.point;
    Problem problem = search.problem();
    double[] halfWay =
        IntStream.range(0, from.length)
            .mapToDouble(i -> problem.variables().get(i).nearest((from[i] + allMoves[i]) / 2))
            .toArray();
    List<double[]> together =
        Stream.of(allMoves, halfWay)
            .limit(problem.isNoisy() ? 2 : 1)
            .filter(problem::isFeasible)
            .toList();
    if (together.isEmpty()) return bestMove.point;
    double[][] values = search.compare(together, common);
    Stream<Scored> tried =
        IntStream.range(0, together.size())
            .mapToObj(i -> new Scored(together.get(i), StatUtils.sum(values[i])));
    return Stream.concat(tried, Stream.of(bestMove)).min(Scored.LOWEST_FIRST).orElseThrow().point;
  }
}
