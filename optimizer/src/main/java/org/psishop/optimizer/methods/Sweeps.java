package org.psishop.optimizer.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.psishop.optimizer.Variable;

/**
 * Scans along each axis, for the paper's local search (section 3.6) and domain reduction (section
 * 3.7).
 */
final class Sweeps {
  /**
   * A real variable's range is swept in this many steps in the first iteration, and more in later
   * ones.
   */
  private static final int STEPS = 50;

  /**
   * The paper steps integers by 1. A range wider than this takes longer steps, so that a sweep fits
   * in memory.
   */
  private static final int MOST_STEPS = 2_000;

  /** The reduction sweeps in steps this many times shorter than the local search. */
  private static final int FINER = 8;

  private final Domain domain;
  private final int steps;
  private final Function<List<double[]>, List<Scored>> score;
  private @Nullable Scored reached;

  Sweeps(Domain domain, int iteration, Function<List<double[]>, List<Scored>> score) {
    this.domain = domain;
    this.score = score;
    steps = (int) Math.min(MOST_STEPS, STEPS * (iteration + 1L));
  }

  /** Moves to the best point on any axis, until none is better. */
  Scored descendFrom(Scored start) {
    Scored current = start;
    while (true) {
      Scored best = current;
      for (int axis = 0; axis < domain.box().size(); axis++) {
        for (Scored swept : sweep(current, axis, steps)) {
          if (swept.value < best.value) best = swept;
        }
      }
      if (best.value >= current.value) return current;
      current = best;
      reached = best;
    }
  }

  /** Where the descent has got to, if it has moved. */
  Optional<Scored> reached() {
    return Optional.ofNullable(reached);
  }

  /**
   * On each axis, from the centre to one fine step past the swept point that beats it most, as in
   * the paper's worked example on F6. An axis on which nothing beats the centre keeps its interval.
   */
  Domain reducedAround(Scored centre) {
    List<Variable> box = new ArrayList<>(domain.box());
    for (int axis = 0; axis < box.size(); axis++) {
      Scored best =
          sweep(centre, axis, FINER * steps).stream().min(Scored.LOWEST_FIRST).orElse(centre);
      if (best.value >= centre.value) continue;
      Variable old = box.get(axis);
      double from = centre.point[axis];
      double to =
          old.nearest(
              best.point[axis]
                  + Math.copySign(stepOf(old, FINER * steps), best.point[axis] - from));
      box.set(
          axis,
          new Variable(
              old.name(), Math.min(from, to), Math.max(from, to), old.integer(), old.knee()));
    }
    return new Domain(domain.problem(), box);
  }

  private static double stepOf(Variable range, int realSteps) {
    double width = range.max() - range.min();
    return range.integer() ? Math.ceil(width / MOST_STEPS) : width / realSteps;
  }

  private List<Scored> sweep(Scored centre, int axis, int realSteps) {
    Variable range = domain.box().get(axis);
    double step = stepOf(range, realSteps);
    List<double[]> points = new ArrayList<>();
    for (int direction = -1; direction <= 1; direction += 2) {
      double last = centre.point[axis];
      for (int k = 1; ; k++) {
        double value = range.nearest(centre.point[axis] + direction * k * step);
        if (value == last) break;
        last = value;
        double[] point = centre.with(axis, value);
        if (domain.problem().violation(point) == 0) points.add(point);
      }
    }
    return score.apply(points);
  }
}
