package org.psishop.research.internal;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.psishop.optimizer.Problem;
import org.psishop.optimizer.methods.PsiIteration;
import org.psishop.tuning.internal.space.DecisionVariable;
import org.psishop.tuning.internal.space.SearchSpace;

/**
 * Holds the level sets of psi-classic's first iteration, and the curves that it extrapolated, for
 * charts.
 */
public record LevelCurves(
    String title,
    List<String> variables,
    List<PsiIteration.Level> levels,
    List<PsiIteration.Level> fitted) {
  /** A chart has no room for more. */
  private static final int MOST_VARIABLES = 20;

  static LevelCurves of(String title, PsiIteration iteration) {
    return new LevelCurves(title, List.of("x1", "x2"), iteration.levels(), iteration.fitted());
  }

  static LevelCurves of(String title, PsiIteration iteration, Problem problem) {
    return new LevelCurves(
        title,
        problem.variables().stream()
            .limit(MOST_VARIABLES)
            .map(org.psishop.optimizer.Variable::name)
            .toList(),
        iteration.levels(),
        iteration.fitted());
  }

  /** With centroids in the units of the settings. */
  static LevelCurves of(String title, PsiIteration iteration, SearchSpace space) {
    List<DecisionVariable> variables = space.variables().stream().limit(MOST_VARIABLES).toList();
    UnaryOperator<PsiIteration.Level> inUnits =
        level ->
            new PsiIteration.Level(
                level.level(),
                level.measure(),
                IntStream.range(0, variables.size())
                    .mapToObj(
                        i ->
                            variables.get(i).min()
                                + level.centroid().get(i) * variables.get(i).step())
                    .toList());
    return new LevelCurves(
        title,
        variables.stream()
            .map(
                variable ->
                    variable.setting().label()
                        + " "
                        + requireNonNullElse(space.ownerOf(variable), ""))
            .toList(),
        iteration.levels().stream().map(inUnits).toList(),
        iteration.fitted().stream().map(inUnits).toList());
  }
}
