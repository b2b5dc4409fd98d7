package org.psishop.optimizer.methods;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.psishop.optimizer.Search;

/** Successive halving: candidates meet the same replications, and the worse half drops out. */
final class Race {
  private static final int BATCH = 1_000;

  private Race() {}

  static double[] winner(Search search, List<double[]> candidates, long budget) {
    int rounds = Integer.SIZE - Integer.numberOfLeadingZeros(candidates.size() - 1);
    List<Scored> field = candidates.stream().map(point -> new Scored(point, 0)).toList();
    while (field.size() > 1) {
      for (long left = Math.max(1, budget / rounds / field.size()); left > 0; left -= BATCH) {
        field = withMore(search, field, (int) Math.min(BATCH, left));
      }
      field = field.stream().sorted(Scored.LOWEST_FIRST).limit((field.size() + 1) / 2).toList();
    }
    return field.get(0).point;
  }

  private static List<Scored> withMore(Search search, List<Scored> field, int replications) {
    double[][] values =
        search.compare(field.stream().map(scored -> scored.point).toList(), replications);
    return IntStream.range(0, field.size())
        .mapToObj(
            i -> new Scored(field.get(i).point, field.get(i).value + StatUtils.sum(values[i])))
        .toList();
  }
}
