package org.psishop.research.internal;

import static java.util.stream.Collectors.toMap;
import static org.psishop.research.internal.Searches.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.psishop.optimizer.Problem;
import org.psishop.optimizer.Recommendation;
import org.psishop.optimizer.SearchResult;
import org.psishop.optimizer.Seeds;
import org.psishop.optimizer.internal.Workers;
import org.psishop.optimizer.methods.Methods;
import org.psishop.optimizer.methods.PsiClassic;
import org.psishop.optimizer.methods.PsiIteration;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.Policy;
import org.psishop.research.internal.Searches.Searched;
import org.psishop.scenario.Scenario;
import org.psishop.simulation.Engine;
import org.psishop.tuning.internal.Tuner;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.result.PolicyValues;
import org.psishop.tuning.internal.search.SearchPlan;
import org.psishop.tuning.internal.space.SearchSpace;

/** Performs an experiment's runs. A run depends on its task alone. */
public final class RunExecutor {
  /** By default a run is scored on the replications that validate a tuning, divided by this. */
  private static final int SCORING_DIVISOR = 10;

  private static final int MIN_REPLICATIONS = 10;

  private final Experiment experiment;
  private final Engine engine;
  private final String version;

  /** The version is this program's, which every run records. */
  public RunExecutor(Experiment experiment, Engine engine, String version) {
    this.experiment = experiment;
    this.engine = engine;
    this.version = version;
  }

  /** Performs runs in parallel in this process, each on one thread. */
  public static Experiment.Executor local(int threads, Engine engine, String version) {
    return (experiment, tasks, finished) -> {
      RunExecutor executor = new RunExecutor(experiment, engine, version);
      int threadsThatFit =
          experiment.subjects().stream()
              .filter(StudyInput.class::isInstance)
              .map(StudyInput.class::cast)
              .mapToInt(
                  input ->
                      executor
                          .evaluator(input.load(), new Sampling(0, threads, engine, null))
                          .threads())
              .min()
              .orElse(threads);
      try (Workers workers = new Workers(threadsThatFit)) {
        workers.forEach(tasks.size(), i -> finished.accept(executor.run(tasks.get(i))));
      }
    };
  }

  public RunResult run(Experiment.Task task) {
    Subject subject = experiment.subjects().get(task.subject());
    return subject instanceof ProblemInput problem
        ? new ProblemRun(experiment, problem, task).perform(version)
        : runOnShop((StudyInput) subject, task);
  }

  private RunResult runOnShop(StudyInput input, Experiment.Task task) {
    long seed = Seeds.RUN.key(experiment.seed(), task.run());
    Evaluator whole =
        evaluator(input.load(), new Sampling(seed, 1, engine, experiment.replications()));
    Evaluator evaluator =
        experiment.replications() != null
            ? whole
            : whole.withReplications(
                Math.max(MIN_REPLICATIONS, whole.replications() / SCORING_DIVISOR));
    SearchSpace space = plan().space(evaluator);
    Problem problem = space.problem(evaluator.simulation());
    List<PsiIteration> iterations = new ArrayList<>();
    List<Searched> searches =
        experiment.paperProtocol()
            ? searchAsInThePaper(
                problem,
                seed,
                iterations::add,
                point ->
                    evaluator
                        .simulation()
                        .replication(orderBookKey(seed))
                        .cost(space.policyAt(point)))
            : Searches.byName(
                experiment.methods(), problem, experiment.budget(), seed, iterations::add);
    Optional<Policy> bestKnown =
        input.bestKnown(evaluator.scenario()).filter(policy -> !experiment.longRun());
    Recommendation start = Searches.start(problem, seed);
    Map<List<Double>, Double> costs =
        score(evaluator, space, Searches.pointsToScore(start, searches));
    return new RunResult(
        task,
        version,
        evaluator.setup(),
        evaluator.replications(),
        bestKnown.map(policy -> StatUtils.mean(evaluator.costs(List.of(policy))[0])).orElse(null),
        costs.get(start.values()),
        searches.stream()
            .map(
                searched ->
                    searched.summary(
                        costs,
                        PolicyValues.of(
                            evaluator.scenario().shop(),
                            space.policyAt(searched.result().best().point())),
                        null))
            .toList(),
        task.run() > 0 || iterations.isEmpty()
            ? null
            : LevelCurves.of(input.name(), iterations.get(0), space));
  }

  /** The paper's algorithm may stop before its budget. Every other method gets what it used. */
  private List<Searched> searchAsInThePaper(
      Problem problem,
      long seed,
      Consumer<PsiIteration> observer,
      ToDoubleFunction<double[]> costOnOrderBook) {
    Problem onOneOrderBook = problem.onOneReplication(orderBookKey(seed));
    SearchResult classic =
        search(
            PsiClassic.defaults().points(Table4.TRIAL_POINTS).observedBy(observer),
            onOneOrderBook,
            experiment.budget(),
            seed);
    long used = classic.best().evaluations();
    SearchResult baseline = search(Methods.sensitivity(), onOneOrderBook, used, seed);
    return List.of(
        new Searched(
            Table4.BASELINE, baseline, costOnOrderBook.applyAsDouble(baseline.best().point())),
        new Searched(
            Table4.CLASSIC, classic, costOnOrderBook.applyAsDouble(classic.best().point())),
        new Searched(
            Table4.MANY_ORDER_BOOKS, search(Methods.sensitivity(), problem, used, seed), null),
        new Searched(Table4.PSI, search(Methods.psi(), problem, used, seed), null));
  }

  private static long orderBookKey(long seed) {
    return Seeds.SEARCH.key(seed, 0);
  }

  private static Map<List<Double>, Double> score(
      Evaluator evaluator, SearchSpace space, List<List<Double>> points) {
    double[][] costs =
        evaluator.costs(
            points.stream()
                .map(values -> space.policyAt(new Recommendation(0, values).point()))
                .toList());
    return IntStream.range(0, points.size())
        .boxed()
        .collect(toMap(points::get, i -> StatUtils.mean(costs[i])));
  }

  private Evaluator evaluator(Scenario scenario, Sampling sampling) {
    return Tuner.evaluatorFor(scenario, plan(), sampling);
  }

  private SearchPlan plan() {
    return SearchPlan.DEFAULT
        .with(experiment.policy(), DispatchRule.named(experiment.dispatch()))
        .withBudget(experiment.budget())
        .withLongRun(experiment.longRun());
  }
}
