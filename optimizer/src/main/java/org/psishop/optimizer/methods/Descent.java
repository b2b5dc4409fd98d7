package org.psishop.optimizer.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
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
  private static final int GROUP_SIZE = 10;

  /** Caps the numbers held in one round, so that memory does not grow with the budget. */
  private static final int LARGEST_ROUND = 400_000;

  /** The share of the budget after which the centres are averaged, which cancels their jitter. */
  private static final double AVERAGE_FROM = 0.6;

  /** The share of the budget by which a variable is judged by the whole value. */
  private static final double WHOLE_VALUE_FROM = 0.7;

  /** At the start, the other parts count this much less than a variable's own. */
  private static final double OTHER_PARTS_DISCOUNT = 0.5;

  /**
   * The number of rounds at a budget of 3,000. A larger one buys both more rounds and larger
   * clouds.
   */
  private static final double ROUNDS = 50;

  private final Search search;
  private final Problem problem;
  private final List<Axis> axes;
  private final double narrowing;
  private boolean byParts = true;

  Descent(Search search, double[] start, double firstSpread, double lastSpread) {
    this.search = search;
    problem = search.problem();
    axes =
        IntStream.range(0, start.length)
            .mapToObj(i -> Axis.of(problem.variables().get(i), start[i], firstSpread))
            .toList();
    narrowing = lastSpread / firstSpread;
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
    double rounds = ROUNDS * StrictMath.pow(budget / 3_000.0, 0.3);
    int size =
        GROUP_SIZE
            * (int)
                Math.max(
                    1,
                    Math.min(budget / rounds, (double) LARGEST_ROUND / axes.size()) / GROUP_SIZE);
    double[] centre = search.start();
    for (long used = 0; used < budget; used += size) {
      double progress = (double) used / budget;
      Cloud cloud = draw((int) Math.min(size, budget - used));
      // A larger cloud locates its centroid better, so it can afford a longer step.
      double learningRate = StrictMath.pow(size / 60.0, 0.25) * cloud.size() / size;
      for (int i = 0; i < axes.size(); i++) {
        Axis axis = axes.get(i);
        axis.learn(cloud.responses(problem.partOf(i), othersWeight(progress)), learningRate);
        axis.narrow(StrictMath.pow(narrowing, (double) size / budget));
        axis.endRound(progress >= AVERAGE_FROM);
      }
      centre = search.feasibleNear(axes.stream().mapToDouble(Axis::best).toArray());
      report.accept(centre);
    }
    return centre;
  }

  /** At first a variable is judged mainly by its own part, which is far less noisy than the sum. */
  private double othersWeight(double progress) {
    return !byParts ? 1 : 1 - OTHER_PARTS_DISCOUNT * Math.max(0, 1 - progress / WHOLE_VALUE_FROM);
  }

  private Cloud draw(int size) {
    double[][] points = new double[size][axes.size()];
    for (int i = 0; i < axes.size(); i++) {
      double[] values = axes.get(i).draw(search, size);
      for (int j = 0; j < size; j++) points[j][i] = values[j];
    }
    List<Trial> trials = new ArrayList<>();
    long replication = 0;
    for (int j = 0; j < size; j++) {
      if (j % GROUP_SIZE == 0) replication = search.newReplication();
      trials.add(new Trial(points[j], replication));
    }
    return Cloud.evaluate(search, trials, GROUP_SIZE);
  }
}
