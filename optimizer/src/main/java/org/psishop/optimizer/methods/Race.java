package org.psishop.optimizer.methods;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.psishop.optimizer.Search;

/**
 * Selects the best candidate by successive halving: all run on common random numbers, and the worse
 * half drops out each round.
 */
final class Race {
  private static final int BATCH = 1_000;

  private Race() {}

  static double[] winner(Search search, List<double[]> candidates, long budget) {
    int rounds = Integer.SIZE - Integer.numberOfLeadingZeros(candidates.size() - 1);
    List<Scored> survivors = candidates.stream().map(point -> new Scored(point, 0)).toList();
    while (survivors.size() > 1) {
      for (long left = Math.max(1, budget / rounds / survivors.size()); left > 0; left -= BATCH) {
        survivors = addReplications(search, survivors, (int) Math.min(BATCH, left));
      }
      survivors =
          survivors.stream().sorted(Scored.LOWEST_FIRST).limit((survivors.size() + 1) / 2).toList();
    }
    return survivors.get(0).point;
  }

  private static List<Scored> addReplications(
      Search search, List<Scored> survivors, int replications) {
    double[][] values =
        search.compare(survivors.stream().map(scored -> scored.point).toList(), replications);
    return IntStream.range(0, survivors.size())
        .mapToObj(
            i ->
                new Scored(
                    survivors.get(i).point, survivors.get(i).value + StatUtils.sum(values[i])))
        .toList();
  }
}
