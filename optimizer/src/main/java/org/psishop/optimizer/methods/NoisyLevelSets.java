package org.psishop.optimizer.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.psishop.optimizer.Search;

/**
 * Psi with noise. Where the budget allows, several short descents scout for the best basin and are
 * raced against each other. A last, longer descent then refines the winner.
 */
final class NoisyLevelSets {
  static double k(String n, double d) {
    return Double.parseDouble(System.getProperty(n, "" + d));
  }

  private static final int MOST_SCOUTS = 8;

  /** With fewer evaluations per variable than this, one descent needs them all. */
  private static final double EVALUATIONS_PER_VARIABLE = k("epv", 60);

  private static final double SCOUTING_SHARE = k("scout", 0.5);
  private static final double RACE_SHARE = k("race", 0.12);

  private NoisyLevelSets() {}

  static void run(Search search) {
    double perVariable = (double) search.budget() / search.problem().dimension();
    int scouts =
        (int) Math.min(MOST_SCOUTS, Math.round(Math.sqrt(perVariable / EVALUATIONS_PER_VARIABLE)));
    double wide = k("wide", 0.75) * search.problem().startSpread();
    if (scouts < 2) {
      new Descent(search, search.start(), wide, k("end", 0.4) * wide)
          .run(search.remaining(), search::recommend);
      return;
    }
    double[] winner =
        Race.winner(search, scout(search, scouts, wide), (long) (RACE_SHARE * search.budget()));
    search.recommend(winner);
    double narrow = k("narrow", 0.45) * wide;
    new Descent(
            search,
            winner,
            narrow,
            0.35 * wide * Math.min(1, StrictMath.pow(perVariable / 300, -0.15)))
        .run(search.remaining(), search::recommend);
  }

  /** The first scout's progress stands as the recommendation until the race has been run. */
  private static List<double[]> scout(Search search, int scouts, double spread) {
    long each = (long) (SCOUTING_SHARE * search.budget() / scouts);
    List<double[]> found = new ArrayList<>();
    for (int scout = 0; scout < scouts; scout++) {
      double[] from = scout == 0 ? search.start() : near(search, k("jit", 0.5) * spread);
      found.add(
          new Descent(search, from, spread, k("end", 0.4) * spread)
              .run(each, scout == 0 ? search::recommend : point -> {}));
    }
    return found;
  }

  private static double[] near(Search search, double spread) {
    double[] position = search.problem().positionOf(search.start());
    Arrays.setAll(position, i -> position[i] + spread * search.nextNormal());
    return search.feasibleNear(search.problem().pointAt(position));
  }
}
