package org.psishop.optimizer.methods;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.psishop.optimizer.Search;
import org.psishop.optimizer.Trial;

/** Pairs a point with its objective value. */
final class Scored {
  static final Comparator<Scored> LOWEST_FIRST = Comparator.comparingDouble(scored -> scored.value);

  final double[] point;
  final double value;

  Scored(double[] point, double value) {
    this.point = point;
    this.value = value;
  }

  /** Scores points by their mean over the replications numbered 0 to {@code replications - 1}. */
  static List<Scored> all(Search search, List<double[]> points, int replications) {
    List<Trial> trials = new ArrayList<>();
    for (int r = 0; r < replications; r++) {
      for (double[] point : points) trials.add(new Trial(point, r));
    }
    search.evaluate(trials);
    double[] means = new double[points.size()];
    for (int t = 0; t < trials.size(); t++)
      means[t % means.length] += trials.get(t).value() / replications;
    return IntStream.range(0, means.length)
        .mapToObj(i -> new Scored(points.get(i), means[i]))
        .toList();
  }

  /** This point with one value changed. */
  double[] with(int variable, double newValue) {
    double[] moved = point.clone();
    moved[variable] = newValue;
    return moved;
  }
}
