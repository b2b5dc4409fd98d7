package org.psishop.optimizer;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Defines what to minimise: an objective, its decision variables and its constraints. Immutable. A
 * value that is NaN or infinite counts as a failed evaluation, worse than any other.
 */
public final class Problem {
  /** In {@link #inParts}: a variable that acts on all parts alike. */
  public static final int SHARED = -1;

  private final List<Variable> variables;
  private final Objective objective;
  private final boolean noisy;
  private final List<ToDoubleFunction<double[]>> constraints;
  private final @Nullable Guess guess;
  private final int[] partOf;

  private record Guess(List<Double> point, double spread) {}

  private Problem(
      List<Variable> variables,
      Objective objective,
      boolean noisy,
      List<ToDoubleFunction<double[]>> constraints,
      @Nullable Guess guess,
      int[] partOf) {
    if (variables.isEmpty()) throw new IllegalArgumentException("a problem needs a variable");
    this.variables = List.copyOf(variables);
    this.objective = objective;
    this.noisy = noisy;
    this.constraints = List.copyOf(constraints);
    this.guess = guess;
    this.partOf = partOf;
  }

  /** A function that gives the same value every time. */
  public static Problem of(ToDoubleFunction<double[]> function, Variable... variables) {
    return simulated(
            key -> (point, parts) -> function.applyAsDouble(point.clone()), List.of(variables))
        .onOneReplication(0);
  }

  /** A noisy function, whose mean is minimised. */
  public static Problem noisy(NoisyFunction function, Variable... variables) {
    return simulated(
        key -> (point, parts) -> function.value(point.clone(), new SplittableRandom(key)),
        List.of(variables));
  }

  /** A noisy function whose random inputs are worth drawing only once for many points. */
  public static Problem simulated(Objective objective, List<Variable> variables) {
    int[] shared = new int[variables.size()];
    Arrays.fill(shared, SHARED);
    return new Problem(variables, objective, true, List.of(), null, shared);
  }

  /**
   * Allows only points with {@code constraint(x) <= 0}. The objective is never called at any other.
   */
  public Problem subjectTo(ToDoubleFunction<double[]> constraint) {
    return new Problem(
        variables,
        objective,
        noisy,
        Stream.concat(constraints.stream(), Stream.of(constraint)).toList(),
        guess,
        partOf);
  }

  /**
   * Gives methods a point to start from.
   *
   * @param spread how far off it may be, as a share of each variable's range of positions
   */
  public Problem startingAt(double[] point, double spread) {
    requireOnePerVariable(point.length);
    if (!(spread > 0) || DoubleStream.of(point).anyMatch(Double::isNaN))
      throw new IllegalArgumentException("a start needs numbers, and a spread above 0");
    return new Problem(
        variables,
        objective,
        noisy,
        constraints,
        new Guess(DoubleStream.of(point).boxed().toList(), spread),
        partOf);
  }

  /**
   * Says that the value is a sum of parts, and which part each variable mainly acts on. A method
   * may use this to tell a variable's effect from the noise of all the others.
   *
   * @param partOfVariable a part's index for each variable, or {@link #SHARED}
   */
  public Problem inParts(int... partOfVariable) {
    requireOnePerVariable(partOfVariable.length);
    if (IntStream.of(partOfVariable).anyMatch(part -> part < SHARED))
      throw new IllegalArgumentException("a part's index must be 0 or more");
    return new Problem(variables, objective, noisy, constraints, guess, partOfVariable.clone());
  }

  /** The noise-free problem of doing well on one replication. */
  public Problem onOneReplication(long key) {
    Objective.Sample sample = objective.replication(key);
    return new Problem(variables, ignored -> sample, false, constraints, guess, partOf);
  }

  public List<Variable> variables() {
    return variables;
  }

  public int dimension() {
    return variables.size();
  }

  public boolean isNoisy() {
    return noisy;
  }

  /** The part that a variable mainly acts on, or {@link #SHARED}. */
  public int partOf(int variable) {
    return partOf[variable];
  }

  /** The point at the given positions, each from 0 to 1. */
  public double[] pointAt(double[] position) {
    double[] point = new double[position.length];
    Arrays.setAll(point, i -> variables.get(i).valueAt(position[i]));
    return point;
  }

  public double[] positionOf(double[] point) {
    double[] position = new double[point.length];
    Arrays.setAll(position, i -> variables.get(i).positionOf(point[i]));
    return position;
  }

  /** Whether every value is allowed and every constraint holds. */
  public boolean isFeasible(double[] point) {
    requireOnePerVariable(point.length);
    for (int i = 0; i < point.length; i++) {
      if (variables.get(i).nearest(point[i]) != point[i]) return false;
    }
    return violation(point) == 0;
  }

  /** The sum of the amounts by which constraints are broken. */
  public double violation(double[] point) {
    double sum = 0;
    for (ToDoubleFunction<double[]> constraint : constraints)
      sum += Math.max(0, constraint.applyAsDouble(point.clone()));
    return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
  }

  /**
   * How far the optimum may lie from {@link Search#start}, as a share of each range of positions.
   */
  public double startSpread() {
    return guess == null ? 0.3 : guess.spread;
  }

  /** The given start, or else the middle of every range. It may break a constraint. */
  double[] guess() {
    double[] point = new double[dimension()];
    Arrays.setAll(
        point,
        i ->
            guess == null
                ? variables.get(i).valueAt(0.5)
                : variables.get(i).nearest(guess.point.get(i)));
    return point;
  }

  Objective objective() {
    return objective;
  }

  int parts() {
    return IntStream.of(partOf).max().orElseThrow() + 1;
  }

  private void requireOnePerVariable(int length) {
    if (length != dimension())
      throw new IllegalArgumentException(
          "expected " + dimension() + " values, one per variable, not " + length);
  }
}
