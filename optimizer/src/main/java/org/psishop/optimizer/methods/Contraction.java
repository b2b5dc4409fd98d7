package org.psishop.optimizer.methods;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.util.MathArrays;
import org.psishop.optimizer.Problem;
import org.psishop.optimizer.Search;

/**
 * Searches one cluster for its local minimum. An ellipsoid moves to the centroid of the lower half
 * of its sample, and takes that half's shape. The update is Beyer and Sendhoff's matrix adaptation,
 * which needs no decomposition.
 */
final class Contraction {
  private static final int REDRAWS = 10;
  private static final double FLAT = 1e-11;

  private final Search search;
  private final Problem problem;
  private final int dimension;
  private final int population;
  private final double[] weights;

  /** The effective number of points in the weighted lower half. */
  private final double effective;

  private final double[][] shape;

  /**
   * The recent moves, smoothed. Moves that line up widen the ellipsoid, and moves that cancel
   * shrink it.
   */
  private final double[] path;

  private double[] centre = {};
  private double size;

  /** Holds a standard normal draw, its image under the shape, and the point that it gives. */
  private static final class Draw {
    final double[] normal;
    final double[] direction;
    final double[] point;
    final double violation;
    double value = Double.POSITIVE_INFINITY;

    Draw(double[] normal, double[] direction, double[] point, double violation) {
      this.normal = normal;
      this.direction = direction;
      this.point = point;
      this.violation = violation;
    }
  }

  Contraction(Search search, int populationFactor) {
    this.search = search;
    problem = search.problem();
    dimension = problem.dimension();
    population = populationFactor * (8 + (int) (3 * StrictMath.log(dimension)));
    weights = rankWeights(population);
    effective = 1 / dot(weights, weights);
    shape = MatrixUtils.createRealIdentityMatrix(dimension).getData();
    path = new double[dimension];
  }

  /** The weights of the lower half of a sample, lowest first. They add up to 1. */
  static double[] rankWeights(int population) {
    return MathArrays.normalizeArray(
        IntStream.rangeClosed(1, population / 2)
            .mapToDouble(rank -> StrictMath.log((population + 1) / 2.0 / rank))
            .toArray(),
        1);
  }

  /** Contracts until it stops gaining, and gives the lowest point that it saw. */
  Scored from(Scored start, double spread) {
    centre = problem.positionOf(start.point);
    size = spread;
    Scored best = start;
    double bestDrawn = Double.POSITIVE_INFINITY;
    for (int idle = 0; idle < 30 + 100 * dimension / population; idle++) {
      List<Draw> ranked = rankedSample();
      Draw lowest = ranked.get(0);
      if (lowest.value < best.value) best = new Scored(lowest.point, lowest.value);
      double tolerance = FLAT * Math.abs(lowest.value);
      if (ranked.get(weights.length).value - lowest.value <= tolerance) break;
      if (lowest.value + tolerance < bestDrawn) idle = 0;
      bestDrawn = Math.min(bestDrawn, lowest.value);
      adaptTo(ranked.subList(0, weights.length));
    }
    return best;
  }

  private List<Draw> rankedSample() {
    List<Draw> draws = Stream.generate(this::draw).limit(population).toList();
    List<Draw> feasible = draws.stream().filter(draw -> draw.violation == 0).toList();
    List<Scored> scored = Scored.all(search, feasible.stream().map(draw -> draw.point).toList(), 1);
    for (int i = 0; i < feasible.size(); i++) feasible.get(i).value = scored.get(i).value;
    return draws.stream()
        .sorted(
            Comparator.<Draw>comparingDouble(draw -> draw.violation)
                .thenComparingDouble(draw -> draw.value))
        .toList();
  }

  private Draw draw() {
    for (int attempt = 1; ; attempt++) {
      double[] normal = DoubleStream.generate(search::nextNormal).limit(dimension).toArray();
      double[] direction = shaped(normal);
      double[] point =
          problem.pointAt(
              IntStream.range(0, dimension)
                  .mapToDouble(i -> reflected(centre[i] + size * direction[i]))
                  .toArray());
      double violation = problem.violation(point);
      if (violation == 0 || attempt == REDRAWS)
        return new Draw(normal, direction, point, violation);
    }
  }

  /**
   * Mirrors the space at each bound, so that a bound is a valley and not a plateau. A thin rim maps
   * onto the bound itself.
   */
  static double reflected(double position) {
    double rim = 1e-7;
    return Math.abs(position - 2 * Math.rint(position / 2)) * (1 + 2 * rim) - rim;
  }

  private void adaptTo(List<Draw> lowerHalf) {
    double pathRate = (effective + 2) / (effective + dimension + 5);
    double pathWeight = 2 / ((dimension + 1.3) * (dimension + 1.3) + effective);
    double sampleWeight =
        Math.min(
            1 - pathWeight,
            2
                * (effective + 1 / effective - 2)
                / ((dimension + 2.0) * (dimension + 2) + effective));
    for (int i = 0; i < dimension; i++) {
      path[i] *= 1 - pathRate;
      for (int k = 0; k < weights.length; k++) {
        centre[i] += size * weights[k] * lowerHalf.get(k).direction[i];
        path[i] +=
            Math.sqrt(effective * pathRate * (2 - pathRate))
                * weights[k]
                * lowerHalf.get(k).normal[i];
      }
    }
    double[] shapedPath = shaped(path);
    for (int i = 0; i < dimension; i++) {
      for (int j = 0; j < dimension; j++) {
        double sampled = 0;
        for (int k = 0; k < weights.length; k++)
          sampled += weights[k] * lowerHalf.get(k).direction[i] * lowerHalf.get(k).normal[j];
        shape[i][j] +=
            (pathWeight * (shapedPath[i] * path[j] - shape[i][j])
                    + sampleWeight * (sampled - shape[i][j]))
                / 2;
      }
    }
    size *= StrictMath.exp(Math.min(1, pathRate / 2 * (dot(path, path) / dimension - 1)));
  }

  private double[] shaped(double[] vector) {
    return Stream.of(shape).mapToDouble(row -> dot(row, vector)).toArray();
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) sum += a[i] * b[i];
    return sum;
  }
}
