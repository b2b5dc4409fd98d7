package org.psishop.optimizer.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.psishop.optimizer.Search;

/**
 * Runs psi on a noisy problem. One descent suits a problem whose variables are all smooth. Coarse
 * ones make basins. There, if the budget allows, several short descents (the scouts) look for the
 * best basin and are raced against each other. A last, longer descent then refines the winner, and
 * a local search polishes it.
 */
final class NoisyLevelSets {

  private static final int MOST_SCOUTS = 3;

  // Racing and polishing compare single points. With more variables there are more of them, and
  // each differs less against the noise. So what they need is counted in evaluations per squared
  // number of variables.
  private static final double BUDGET_FOR_ONE_SCOUT = 7;
  private static final double POLISH_FROM = 70;

  private static final double POLISH_SHARE = 0.3;

  private static final double SCOUTING_SHARE = 0.5;
  private static final double RACE_SHARE = 0.12;

  /** The first spread, as a share of how far off the problem's start may be. */
  private static final double INITIAL_SPREAD = 0.75;

  // Spreads as shares of the first.
  private static final double SMOOTH_ENDS = 0.12;
  private static final double SCOUT_ENDS = 0.4;
  private static final double SCOUT_STARTS_APART = 0.5;
  private static final double REFINING_STARTS = 0.45;
  private static final double REFINING_ENDS = 0.35;

  private NoisyLevelSets() {}

  static void run(Search search) {
    if (isSmooth(search)) {
      double first = INITIAL_SPREAD * search.problem().startSpread();
      new Descent(search, search.start(), first, SMOOTH_ENDS * first)
          .run(search.budget(), search::recommend);
      return;
    }
    boolean polishes = budgetPerSquaredDimension(search) >= POLISH_FROM;
    double[] centre =
        descend(search, polishes ? (long) ((1 - POLISH_SHARE) * search.budget()) : search.budget());
    if (polishes) new Polish(search, centre).run();
  }

  private static boolean isSmooth(Search search) {
    double[] start = search.start();
    return IntStream.range(0, start.length)
        .noneMatch(i -> CoarseAxis.suits(search.problem().variables().get(i), start[i]));
  }

  private static double budgetPerSquaredDimension(Search search) {
    double variables = search.problem().dimension();
    return search.budget() / variables / variables;
  }

  private static double[] descend(Search search, long budget) {
    double perVariable = (double) budget / search.problem().dimension();
    int scouts =
        (int)
            Math.min(
                MOST_SCOUTS,
                Math.round(Math.sqrt(budgetPerSquaredDimension(search) / BUDGET_FOR_ONE_SCOUT)));
    double initialSpread = INITIAL_SPREAD * search.problem().startSpread();
    if (scouts < 2)
      return new Descent(search, search.start(), initialSpread, SCOUT_ENDS * initialSpread)
          .run(budget, search::recommend);

    List<double[]> found =
        scout(search, scouts, initialSpread, (long) (SCOUTING_SHARE * budget / scouts));
    double[] winner = Race.winner(search, found, (long) (RACE_SHARE * budget));
    search.recommend(winner);
    // A larger budget can tell smaller differences apart, so its cloud may end narrower.
    double last =
        REFINING_ENDS * initialSpread * Math.min(1, StrictMath.pow(perVariable / 300, -0.15));
    long left = budget - (search.budget() - search.remaining());
    return new Descent(search, winner, REFINING_STARTS * initialSpread, last)
        .ignoringParts()
        .run(left, search::recommend);
  }

  /**
   * The first scout's progress stands as the recommendation until the race. The others start at
   * perturbed points, and judge by the whole value.
   */
  private static List<double[]> scout(
      Search search, int scouts, double spread, long budgetPerScout) {
    List<double[]> found = new ArrayList<>();
    found.add(
        new Descent(search, search.start(), spread, SCOUT_ENDS * spread)
            .run(budgetPerScout, search::recommend));
    while (found.size() < scouts) {
      found.add(
          new Descent(
                  search, near(search, SCOUT_STARTS_APART * spread), spread, SCOUT_ENDS * spread)
              .ignoringParts()
              .run(budgetPerScout, point -> {}));
    }
    return found;
  }

  private static double[] near(Search search, double spread) {
    double[] position = search.problem().positionOf(search.start());
    Arrays.setAll(position, i -> position[i] + spread * search.nextNormal());
    return search.feasibleNear(search.problem().pointAt(position));
  }
}
