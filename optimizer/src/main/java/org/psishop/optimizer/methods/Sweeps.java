package org.psishop.optimizer.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.psishop.optimizer.Variable;

/**
 * Scans along each axis: the paper's local search (section 3.6) and domain reduction (section 3.7).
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
   * On each axis, the smallest interval that holds the centre and all finer steps that beat it, if
   * any do.
   */
  Domain reducedAround(Scored centre) {
    List<Variable> box = new ArrayList<>(domain.box());
    for (int axis = 0; axis < box.size(); axis++) {
      double min = centre.point[axis];
      double max = min;
      for (Scored swept : sweep(centre, axis, 4 * steps)) {
        if (swept.value < centre.value) {
          min = Math.min(min, swept.point[axis]);
          max = Math.max(max, swept.point[axis]);
        }
      }
      Variable old = box.get(axis);
      if (min < max) box.set(axis, new Variable(old.name(), min, max, old.integer(), old.knee()));
    }
    return new Domain(domain.problem(), box);
  }

  private List<Scored> sweep(Scored centre, int axis, int realSteps) {
    Variable range = domain.box().get(axis);
    double width = range.max() - range.min();
    double step = range.integer() ? Math.ceil(width / MOST_STEPS) : width / realSteps;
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
