package org.psishop.optimizer.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.psishop.optimizer.Problem;
import org.psishop.optimizer.Search;

/**
 * Runs psi on a problem without noise. The centroid of a level set with several pieces, or of a
 * ring, lies in none of them: the failure that the paper reports on F2. So the low level set of a
 * uniform sample (the survey) is split into clusters, and a {@link Contraction} searches each.
 */
final class ClusteredLevelSets {
  private static final double LOW_SHARE = 0.2;
  private static final int MOST_CLUSTERS = 8;
  private static final int LARGEST_SURVEY = 2_000;

  private ClusteredLevelSets() {}

  private record Cluster(Scored lowest, double isolation) {}

  static void run(Search search) {
    for (int survey = 0; search.remaining() > 0; survey++) {
      List<Scored> sample = survey(search, survey == 0);
      for (Cluster cluster : clusters(search.problem(), sample)) {
        double spread =
            Math.min(
                search.problem().startSpread(),
                cluster.isolation / 3 / Math.sqrt(search.problem().dimension()));
        // Each survey doubles the population, which smooths over more local optima.
        Scored bottom =
            new Contraction(search, 1 << Math.min(survey, 5)).from(cluster.lowest, spread);
        polishIntegers(search, bottom);
      }
    }
  }

  private static List<Scored> survey(Search search, boolean withStart) {
    long size =
        Math.max(
            2,
            Math.min(
                search.budget() / 10,
                Math.min(LARGEST_SURVEY, 500L * search.problem().dimension())));
    Stream<double[]> start = withStart ? Stream.<double[]>of(search.start()) : Stream.empty();
    return Scored.all(
        search, Stream.concat(start, Stream.generate(search::randomPoint)).limit(size).toList(), 1);
  }

  /** A low point heads a cluster if the nearest lower one is over twice as far away as is usual. */
  private static List<Cluster> clusters(Problem problem, List<Scored> sample) {
    List<Scored> low =
        sample.stream()
            .sorted(Scored.LOWEST_FIRST)
            .limit((long) Math.ceil(LOW_SHARE * sample.size()))
            .toList();
    List<double[]> positions =
        low.stream().map(scored -> problem.positionOf(scored.point)).toList();
    double[] toLower = new double[low.size()];
    Arrays.setAll(
        toLower,
        i ->
            positions.subList(0, i).stream()
                .mapToDouble(lower -> MathArrays.distance(lower, positions.get(i)))
                .min()
                .orElse(Double.POSITIVE_INFINITY));
    double usual = Arrays.stream(toLower, 1, toLower.length).average().orElse(0);
    // The lowest point has no lower one. Its cluster reaches as far as the next cluster's head, if
    // there is one.
    double reach =
        Arrays.stream(toLower, 1, toLower.length)
            .filter(distance -> distance > 2 * usual)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    return IntStream.range(0, low.size())
        .filter(i -> toLower[i] > 2 * usual)
        .limit(MOST_CLUSTERS)
        .mapToObj(i -> new Cluster(low.get(i), i == 0 ? reach : toLower[i]))
        .toList();
  }

  /** A contraction can no longer see an integer's neighbours once its spread is below one step. */
  private static void polishIntegers(Search search, Scored from) {
    Problem problem = search.problem();
    Scored current = from;
    while (true) {
      List<double[]> neighbours = new ArrayList<>();
      for (int i = 0; i < problem.dimension(); i++) {
        for (int step = -1; step <= 1 && problem.variables().get(i).integer(); step += 2) {
          double[] neighbour = current.with(i, current.point[i] + step);
          if (problem.isFeasible(neighbour)) neighbours.add(neighbour);
        }
      }
      Optional<Scored> best = Scored.all(search, neighbours, 1).stream().min(Scored.LOWEST_FIRST);
      if (best.isEmpty() || best.get().value >= current.value) return;
      current = best.get();
    }
  }
}
