package org.psishop.tuning.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import org.psishop.optimizer.Objective;
import org.psishop.optimizer.Problem;
import org.psishop.optimizer.Variable;
import org.psishop.simulation.Replication;
import org.psishop.tuning.internal.space.DecisionVariable;
import org.psishop.tuning.internal.space.SearchSpace;
import org.psishop.tuning.internal.space.Setting;

/**
 * Moves all settings of one kind together, such as every cap. With hundreds of settings, a first
 * guess errs mostly in the same way for all, and a few numbers mend that far sooner than one for
 * each.
 */
final class CommonShift {
  /** As a share of each range of positions. */
  private static final double REACH = 0.5;

  private static final double SPREAD = 0.2;

  private final SearchSpace space;
  private final Problem whole;
  private final List<Setting> kinds;
  private final double[] start;

  CommonShift(SearchSpace space, Problem whole) {
    this.space = space;
    this.whole = whole;
    kinds = space.variables().stream().map(DecisionVariable::setting).distinct().toList();
    start = whole.positionOf(space.start());
  }

  /** It has one variable for each kind of setting. */
  Problem problemOn(LongFunction<Replication> replications) {
    Objective objective =
        key -> {
          Replication replication = replications.apply(key);
          return (shifts, parts) ->
              replication.cost(space.policyAt(space.withoutMargins(pointAt(shifts))));
        };
    return Problem.simulated(
            objective,
            kinds.stream().map(kind -> Variable.real(kind.label(), -REACH, REACH)).toList())
        .startingAt(new double[kinds.size()], SPREAD);
  }

  double[] pointAt(double[] shifts) {
    double[] position = new double[start.length];
    Arrays.setAll(
        position, i -> start[i] + shifts[kinds.indexOf(space.variables().get(i).setting())]);
    return whole.pointAt(position);
  }
}
