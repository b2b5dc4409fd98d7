package org.psishop.research.internal;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.psishop.optimizer.Optimizer;
import org.psishop.optimizer.Problem;
import org.psishop.optimizer.Recommendation;
import org.psishop.optimizer.Seeds;
import org.psishop.optimizer.methods.Methods;
import org.psishop.optimizer.methods.PsiIteration;
import org.psishop.optimizer.problems.TestProblem;
import org.psishop.scenario.InputException;

/** Performs one run of every method on a test problem, and scores what they recommend. */
final class ProblemRun {
  private static final int DEFAULT_REPLICATIONS = 500;

  private final Experiment experiment;
  private final ProblemInput input;
  private final Experiment.Task task;
  private final TestProblem test;
  private final Problem problem;
  private final long seed;

  ProblemRun(Experiment experiment, ProblemInput input, Experiment.Task task) {
    this.experiment = experiment;
    this.input = input;
    this.task = task;
    test = input.load();
    problem = test.problem();
    seed = Seeds.RUN.key(experiment.seed(), task.run());
  }

  RunResult perform(String version) {
    List<PsiIteration> iterations = new ArrayList<>();
    List<Searches.Searched> searches =
        Searches.byName(experiment.methods(), problem, input.budget(), seed, iterations::add);
    Recommendation start = Searches.start(problem, seed);
    Set<List<Double>> points = new LinkedHashSet<>(Searches.pointsToScore(start, searches));
    if (!input.bestKnown().isEmpty()) points.add(input.bestKnown());
    // A formula for only some points would set exact values against simulated ones.
    boolean byFormula =
        points.stream().allMatch(point -> test.expectedValue(array(point)).isPresent());
    Map<List<Double>, Double> costs =
        points.stream().collect(toMap(point -> point, point -> score(point, byFormula)));
    return new RunResult(
        task,
        version,
        null,
        byFormula ? 0 : problem.isNoisy() ? replications() : 1,
        costs.get(input.bestKnown()),
        costs.get(start.values()),
        searches.stream()
            .map(searched -> searched.summary(costs, null, searched.result().best().values()))
            .toList(),
        task.run() > 0 || iterations.isEmpty()
            ? null
            : LevelCurves.of(input.name(), iterations.get(0), problem));
  }

  private double score(List<Double> point, boolean byFormula) {
    double value =
        byFormula
            ? test.expectedValue(array(point)).orElseThrow()
            : Optimizer.using(Methods.psi())
                .seed(seed)
                .validation(replications())
                .measure(problem, array(point))
                .mean();
    if (!Double.isFinite(value))
      throw new InputException(
          input.name(),
          "has no finite mean at "
              + point
              + ", so that point cannot be scored; rule such points out with a constraint");
    return value;
  }

  private int replications() {
    return Math.max(2, requireNonNullElse(experiment.replications(), DEFAULT_REPLICATIONS));
  }

  private static double[] array(List<Double> point) {
    return point.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
