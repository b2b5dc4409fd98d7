package org.psishop.optimizer.methods;

import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.psishop.optimizer.Search;
import org.psishop.optimizer.Variable;

/**
 * Samples an integer variable with few values, such as a small cap, from a weight for each value.
 * Its cost is asymmetric, so the mean of a normal distribution would settle beside the best value
 * rather than on it. The two points of a pair share their value.
 */
final class CoarseAxis extends Axis {
  private static final double RATE = 2;

  /**
   * The least weight of a neighbour of the likeliest value, relative to it, so that it can still
   * take over.
   */
  private static final double NEIGHBOUR = 0.1;

  /** Shrinks the mean score of a value that was rarely drawn, as if by this many neutral draws. */
  private static final double PRIOR_DRAWS = 3;

  /** The first weights reach this much further than a smooth axis's cloud. */
  private static final double WIDER = 2;

  private final double min;
  private final double[] weights;
  private final double[] average;
  private double[] probabilities;
  private int[] drawn = {};

  CoarseAxis(Variable variable, double start, double spread) {
    min = variable.min();
    weights = new double[(int) (variable.max() - min) + 1];
    double width = Math.max(WIDER * spread, cell(variable, start) / 2);
    for (int value = 0; value < weights.length; value++) {
      double distance = (variable.positionOf(min + value) - variable.positionOf(start)) / width;
      weights[value] = -distance * distance / 2;
    }
    average = new double[weights.length];
    probabilities = probabilities();
  }

  @Override
  double[] draw(Search search, int size) {
    drawn = new int[size];
    for (int j = 0; j < size; j++)
      drawn[j] = j % 2 == 0 ? valueAt(search.random().nextDouble()) : drawn[j - 1];
    return IntStream.of(drawn).mapToDouble(value -> min + value).toArray();
  }

  @Override
  void move(double[] scores, double learningRate) {
    double[] sums = new double[weights.length];
    int[] counts = new int[weights.length];
    for (int j = 0; j < scores.length; j++) {
      sums[drawn[j]] += scores[j];
      counts[drawn[j]]++;
    }
    for (int value = 0; value < weights.length; value++)
      weights[value] -= learningRate * RATE * sums[value] / (counts[value] + PRIOR_DRAWS);
    probabilities = probabilities();
  }

  /** The weights concentrate by themselves. */
  @Override
  void narrow(double factor) {}

  @Override
  void endRound(boolean averaging) {
    for (int value = 0; value < average.length; value++)
      average[value] = probabilities[value] + (averaging ? average[value] : 0);
  }

  @Override
  double best() {
    return min + highest(average);
  }

  private double[] probabilities() {
    int likeliest = highest(weights);
    double top = weights[likeliest];
    double lowest = StrictMath.log(NEIGHBOUR);
    double[] shares = new double[weights.length];
    for (int value = 0; value < weights.length; value++) {
      int distance = Math.abs(value - likeliest);
      weights[value] -= top;
      if (distance == 1) weights[value] = Math.max(weights[value], lowest);
      shares[value] = Math.max(distance == 1 ? NEIGHBOUR : 0, StrictMath.exp(weights[value]));
    }
    return MathArrays.normalizeArray(shares, 1);
  }

  private int valueAt(double share) {
    int value = 0;
    for (double left = share - probabilities[0];
        left > 0 && value + 1 < probabilities.length;
        left -= probabilities[value]) value++;
    return value;
  }

  private static int highest(double[] values) {
    int best = 0;
    for (int i = 1; i < values.length; i++) best = values[i] > values[best] ? i : best;
    return best;
  }
}
