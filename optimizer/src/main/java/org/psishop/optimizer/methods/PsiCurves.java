package org.psishop.optimizer.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.psishop.optimizer.methods.PsiIteration.Level;

/**
 * Fits polynomials to the level sets' measure and centroids, and extrapolates them (sections 3.4
 * and 3.5). They are fitted over a height that runs from 0 at the lowest level to 1 at the highest.
 */
final class PsiCurves {
  private static final int STEPS_PER_HEIGHT = 200;

  /** A zero more than this far below the lowest level is an artefact of the fit. */
  private static final int DOWN = -20;

  private static final int UP = 1;

  private static final int DRAWN_POINTS = 40;

  private final List<Level> levels;
  private final Scored best;
  private final PolynomialFunction measure;
  private final List<PolynomialFunction> centroid;

  private PsiCurves(
      List<Level> levels,
      Scored best,
      PolynomialFunction measure,
      List<PolynomialFunction> centroid) {
    this.levels = levels;
    this.best = best;
    this.measure = measure;
    this.centroid = centroid;
  }

  /** Weighted least squares. */
  static PsiCurves fit(LevelSets sets, int degree, PsiClassic.Weights weights) {
    List<Level> levels = sets.levels();
    int count = levels.size();
    if (count < 2)
      return new PsiCurves(levels, sets.best(), new PolynomialFunction(new double[1]), List.of());
    double[] root =
        IntStream.range(0, count).mapToDouble(j -> Math.sqrt(weights.of(j + 1, count))).toArray();
    double[][] design = new double[count][Math.min(degree + 1, count)];
    for (int j = 0; j < count; j++) {
      for (int power = 0; power < design[j].length; power++)
        design[j][power] = root[j] * StrictMath.pow(j / (count - 1.0), power);
    }
    DecompositionSolver solver =
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(design)).getSolver();
    Function<ToDoubleFunction<Level>, PolynomialFunction> through =
        y ->
            new PolynomialFunction(
                solver
                    .solve(
                        new ArrayRealVector(
                            IntStream.range(0, count)
                                .mapToDouble(j -> root[j] * y.applyAsDouble(levels.get(j)))
                                .toArray()))
                    .toArray());
    return new PsiCurves(
        levels,
        sets.best(),
        through.apply(Level::measure),
        IntStream.range(0, sets.best().point.length)
            .mapToObj(i -> through.apply(level -> level.centroid().get(i)))
            .toList());
  }

  /**
   * The centroid at the forecast level. If that lies outside the domain, the level is raised until
   * it is inside. Where no level is, as for a ring, the best point sampled stands in.
   */
  double[] extrapolateWithin(Domain domain) {
    if (centroid.isEmpty()) return best.point;
    double from = forecastHeight();
    return IntStream.rangeClosed(0, STEPS_PER_HEIGHT * 5)
        .mapToObj(step -> centroidAt(from + (1 - from) * step / (STEPS_PER_HEIGHT * 5)))
        .flatMap(point -> domain.admit(point).stream())
        .findFirst()
        .orElse(best.point);
  }

  PsiIteration describe(Scored forecast, Scored end) {
    List<Level> fitted = new ArrayList<>();
    double from = centroid.isEmpty() ? 0 : forecastHeight();
    for (int step = 0; step <= DRAWN_POINTS && !centroid.isEmpty(); step++) {
      double height = from + (1 - from) * step / DRAWN_POINTS;
      fitted.add(new Level(levelAt(height), measure.value(height), boxed(centroidAt(height))));
    }
    return new PsiIteration(
        levels,
        List.copyOf(fitted),
        fitted.isEmpty() ? best.value : fitted.get(0).level(),
        boxed(forecast.point),
        forecast.value,
        boxed(end.point),
        end.value);
  }

  /**
   * Where the measure falls to zero, going down; else its vertex below the lowest level; else the
   * best value sampled. A fit that is negative at the lowest level has its zero above it: any zero
   * further down is only the parabola coming back.
   */
  private double forecastHeight() {
    OptionalDouble zero = firstZero(measure, measure.value(0) < 0 ? UP : DOWN);
    if (zero.isPresent()) return zero.getAsDouble();
    return firstZero(measure.polynomialDerivative(), DOWN)
        .orElse((best.value - levelAt(0)) / (levelAt(1) - levelAt(0)));
  }

  /** The first zero on the way from the lowest level to another height. */
  private static OptionalDouble firstZero(PolynomialFunction curve, int end) {
    double stride = Math.signum((double) end) / STEPS_PER_HEIGHT;
    for (int step = 0; step < Math.abs(end) * STEPS_PER_HEIGHT; step++) {
      double near = step * stride;
      double far = near + stride;
      if (curve.value(near) * curve.value(far) <= 0)
        return OptionalDouble.of(
            new BrentSolver(1e-12).solve(200, curve, Math.min(near, far), Math.max(near, far)));
    }
    return OptionalDouble.empty();
  }

  private double levelAt(double height) {
    double lowest = levels.get(0).level();
    return lowest + height * (levels.get(levels.size() - 1).level() - lowest);
  }

  private double[] centroidAt(double height) {
    return centroid.stream().mapToDouble(curve -> curve.value(height)).toArray();
  }

  private static List<Double> boxed(double[] point) {
    return DoubleStream.of(point).boxed().toList();
  }
}
