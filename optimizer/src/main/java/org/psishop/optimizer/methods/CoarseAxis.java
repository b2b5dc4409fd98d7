package org.psishop.optimizer.methods;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.psishop.optimizer.Search;
import org.psishop.optimizer.Variable;

/**
 * Samples an integer variable with few values, such as a small cap, from a weight for each value.
 * Its cost is asymmetric, so the mean of a normal distribution would settle beside the best value
 * rather than on it. The two points of a pair share their value.
 */
final class CoarseAxis {
  /** A whole step this long, as a share of the range, is too coarse to treat as a slope. */
  private static final double COARSE = 0.06;

  private static final int MOST_CHOICES = 200;
  private static final double RATE = 1.5;

  // The least weights beside the likeliest value's, so that others can still take over. A rival is
  // a neighbour or
  // the lowest value, until it is clearly worse. One that pays only in rare replications needs many
  // draws to show it.
  private static final double RIVAL = 0.35;
  private static final double BEATEN_NEIGHBOUR = 0.04;

  /** In standard errors. */
  private static final double CLEARLY_WORSE = 1.5;

  /** The share of a value's record that is kept from one round to the next. */
  private static final double KEPT = 0.97;

  /** Shrinks the mean score of a value that was rarely drawn, as if by this many neutral draws. */
  private static final double PRIOR_DRAWS = 3;

  /** The first weights reach this much further than a smooth axis's cloud. */
  private static final double WIDER = 2;

  private final double min;

  // By value. Weights are logarithms.
  private final double[] weights;
  private final double[] average;
  private final double[] pairsSeen;
  private final double[] sumsSeen;
  private final double[] squaresSeen;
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
    pairsSeen = new double[weights.length];
    sumsSeen = new double[weights.length];
    squaresSeen = new double[weights.length];
    probabilities = probabilities();
  }

  static boolean suits(Variable variable, double value) {
    return variable.integer()
        && variable.max() - variable.min() < MOST_CHOICES
        && cell(variable, value) > COARSE;
  }

  /** The width of the range of positions that round to one integer value. */
  static double cell(Variable variable, double value) {
    return variable.positionOf(value + 0.5) - variable.positionOf(value - 0.5);
  }

  /** This variable's value in each point of the next cloud. */
  double[] draw(Search search, int size) {
    drawn = new int[size];
    for (int j = 0; j < size; j++)
      drawn[j] = j % 2 == 0 ? valueAt(search.random().nextDouble()) : drawn[j - 1];
    return IntStream.of(drawn).mapToDouble(value -> min + value).toArray();
  }

  /** Moves weight away from the values with high scores. */
  void learn(double[] scores, double learningRate) {
    remember(scores);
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

  /** Ends a round, and adds it to the running average if that has begun. */
  void endRound(boolean averaging) {
    for (int value = 0; value < average.length; value++)
      average[value] = probabilities[value] + (averaging ? average[value] : 0);
  }

  double best() {
    return min + highest(average);
  }

  private void remember(double[] scores) {
    for (double[] record : List.of(pairsSeen, sumsSeen, squaresSeen))
      MathArrays.scaleInPlace(KEPT, record);
    for (int j = 1; j < scores.length; j += 2) {
      double shared = (scores[j] + scores[j - 1]) / 2;
      pairsSeen[drawn[j]]++;
      sumsSeen[drawn[j]] += shared;
      squaresSeen[drawn[j]] += shared * shared;
    }
  }

  private double[] probabilities() {
    int likeliest = highest(weights);
    double top = weights[likeliest];
    for (int value = 0; value < weights.length; value++) {
      boolean isNeighbour = Math.abs(value - likeliest) == 1;
      double least =
          (isNeighbour || value == 0) && !isClearlyWorse(value, likeliest)
              ? RIVAL
              : isNeighbour ? BEATEN_NEIGHBOUR : 0;
      weights[value] = Math.max(weights[value] - top, StrictMath.log(least));
    }
    return MathArrays.normalizeArray(DoubleStream.of(weights).map(StrictMath::exp).toArray(), 1);
  }

  /** Its variance starts as that of one standard score. */
  private boolean isClearlyWorse(int value, int other) {
    double variance =
        (Math.max(0, squaresSeen[value] - sumsSeen[value] * meanSeen(value)) + 1)
            / (pairsSeen[value] + 1);
    return meanSeen(value) - meanSeen(other)
        > CLEARLY_WORSE * Math.sqrt(variance / pairsSeen[value]);
  }

  private double meanSeen(int value) {
    return pairsSeen[value] == 0 ? 0 : sumsSeen[value] / pairsSeen[value];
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
