package org.psishop.optimizer.methods;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.psishop.optimizer.Problem;
import org.psishop.optimizer.Search;
import org.psishop.optimizer.Trial;

/**
 * Minimises a noisy function by following its low level sets. Each round draws a cloud of points,
 * scores them in small groups on common random numbers, and moves the cloud toward the centroid of
 * those that beat their group. Weighting each point by how low it lies averages over all level sets
 * at once.
 */
final class Descent {
  /**
   * Points that share one replication. Subtracting their mean removes the noise that they have in
   * common.
   */
  static final int GROUP_SIZE = 10;

  /** Caps the numbers held in one round, so that memory does not grow with the budget. */
  private static final int LARGEST_ROUND = 400_000;

  /**
   * The number of rounds at a budget of 3,000. A larger one buys both more rounds and larger
   * clouds.
   */
  private static final double ROUNDS = 30;

  // With more variables than this, many short steps do better than few sure ones, up to so many
  // times the rounds.
  private static final double MANY_VARIABLES = 20;
  private static final double MOST_EXTRA_ROUNDS = 1.7;

  // Where the slope is clear, a round needs only so many points for each variable, and more for
  // each part of noise to one of slope.
  private static final double LEAST_POINTS = 4;
  private static final double POINTS_FOR_NOISE = 10;

  /** The share of the budget after which the centres are averaged, which cancels their jitter. */
  private static final double AVERAGE_FROM = 0.6;

  /** The share of the budget by which a variable is judged by the whole value. */
  private static final double WHOLE_VALUE_FROM = 0.7;

  /** At the start, the other parts count this much less than a variable's own. */
  private static final double OTHER_PARTS_DISCOUNT = 0.5;

  /**
   * Up to this many parts, their sum is quiet enough to judge a coarse variable, whose part may
   * have to give way to the rest.
   */
  private static final int FEW_PARTS = 6;

  private final Search search;
  private final Problem problem;
  private final int[] smooth;
  private final Ellipsoid ellipsoid;
  private final double narrowing;
  private final boolean hasFewParts;

  /** By variable. */
  private final SortedMap<Integer, CoarseAxis> coarse = new TreeMap<>();

  /** By the part that a variable answers for. */
  private final Map<Integer, Scores> scores = new HashMap<>();

  private boolean byParts = true;

  Descent(Search search, double[] start, double firstSpread, double lastSpread) {
    this.search = search;
    problem = search.problem();
    for (int i = 0; i < start.length; i++) {
      if (CoarseAxis.suits(problem.variables().get(i), start[i]))
        coarse.put(i, new CoarseAxis(problem.variables().get(i), start[i], firstSpread));
    }
    smooth = IntStream.range(0, start.length).filter(i -> !coarse.containsKey(i)).toArray();
    ellipsoid =
        new Ellipsoid(
            IntStream.of(smooth).mapToObj(problem.variables()::get).toList(),
            IntStream.of(smooth).mapToDouble(i -> start[i]).toArray(),
            firstSpread);
    narrowing = lastSpread / firstSpread;
    hasFewParts = IntStream.range(0, start.length).allMatch(i -> problem.partOf(i) < FEW_PARTS);
  }

  /**
   * Judges by the whole value throughout. It is slower, but finds where one part must give way to
   * the rest.
   */
  Descent ignoringParts() {
    byParts = false;
    return this;
  }

  /** Uses the whole budget, reports its centre after each round, and gives the last. */
  double[] run(long budget, Consumer<double[]> report) {
    double[] centre = search.start();
    for (long used = 0; used < budget; ) {
      int size = sizeOfRound(budget);
      int count = (int) Math.min(size, budget - used);
      MirroredPairs pairs = new MirroredPairs(search, count, smooth.length);
      // A larger cloud locates its centroid better, so it can afford a longer step.
      double learningRate = StrictMath.pow(size / 60.0, 0.25) * count / size;
      learn(
          pairs,
          evaluate(pairs, count),
          (double) used / budget,
          learningRate,
          StrictMath.pow(narrowing, (double) count / budget));
      centre = search.feasibleNear(best());
      report.accept(centre);
      used += count;
    }
    return centre;
  }

  private int sizeOfRound(long budget) {
    double extra =
        Math.max(1, Math.min(MOST_EXTRA_ROUNDS, Math.sqrt(problem.dimension() / MANY_VARIABLES)));
    double usual =
        Math.min(
            budget / (extra * ROUNDS * StrictMath.pow(budget / 3_000.0, 0.3)),
            (double) LARGEST_ROUND / problem.dimension());
    double clarity = Math.min(1, ellipsoid.clarity());
    double enough =
        clarity <= 0 || !coarse.isEmpty()
            ? usual
            : problem.dimension()
                * Math.max(LEAST_POINTS, POINTS_FOR_NOISE * (1 - clarity) / clarity);
    return GROUP_SIZE
        * (int)
            Math.max(
                1,
                Math.min(
                    Math.floor(usual / GROUP_SIZE), Math.max(2, Math.ceil(enough / GROUP_SIZE))));
  }

  private Cloud evaluate(MirroredPairs pairs, int count) {
    double[][] points =
        IntStream.range(0, count)
            .mapToObj(j -> pointWith(ellipsoid.valuesAt(pairs, j)))
            .toArray(double[][]::new);
    coarse.forEach(
        (i, axis) -> {
          double[] values = axis.draw(search, count);
          for (int j = 0; j < count; j++) points[j][i] = values[j];
        });
    List<Trial> trials = new ArrayList<>();
    long replication = 0;
    for (int j = 0; j < count; j++) {
      if (j % GROUP_SIZE == 0) replication = search.newReplication();
      trials.add(new Trial(points[j], replication));
    }
    return Cloud.evaluate(search, trials, GROUP_SIZE);
  }

  /** At first a variable is judged mainly by its own part, which is far less noisy than the sum. */
  private void learn(
      MirroredPairs pairs, Cloud cloud, double progress, double learningRate, double narrowBy) {
    double othersWeight = 1 - OTHER_PARTS_DISCOUNT * Math.max(0, 1 - progress / WHOLE_VALUE_FROM);
    Map<Integer, double[]> scored = new HashMap<>();
    IntFunction<double[]> scoresFor =
        wanted ->
            scored.computeIfAbsent(
                byParts ? wanted : Problem.SHARED,
                part ->
                    scores
                        .computeIfAbsent(part, any -> new Scores())
                        .of(cloud.responses(part, othersWeight)));
    coarse.forEach(
        (i, axis) -> {
          axis.learn(
              scoresFor.apply(hasFewParts ? Problem.SHARED : problem.partOf(i)), learningRate);
          axis.endRound(progress >= AVERAGE_FROM);
        });
    ellipsoid.learn(
        pairs,
        axis -> scoresFor.apply(problem.partOf(smooth[axis])),
        scoresFor.apply(Problem.SHARED),
        learningRate,
        narrowBy);
    ellipsoid.endRound(progress >= AVERAGE_FROM);
  }

  private double[] best() {
    double[] point = pointWith(ellipsoid.best());
    coarse.forEach((i, axis) -> point[i] = axis.best());
    return point;
  }

  private double[] pointWith(double[] smoothValues) {
    double[] point = new double[problem.dimension()];
    for (int axis = 0; axis < smooth.length; axis++) point[smooth[axis]] = smoothValues[axis];
    return point;
  }
}
