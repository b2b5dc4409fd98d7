package org.psishop.research.internal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.psishop.optimizer.Method;
import org.psishop.optimizer.Optimizer;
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

  private record Searched(String method, SearchResult result, @Nullable Double bookCost) {}

  public RunExecutor(Experiment experiment, Engine engine) {
    this.experiment = experiment;
    this.engine = engine;
  }

  /** Performs runs in parallel in this process, each on one thread. */
  public static Experiment.Executor local(int threads, Engine engine) {
    return (experiment, tasks, finished) -> {
      RunExecutor executor = new RunExecutor(experiment, engine);
      int threadsThatFit =
          experiment.subjects().stream()
              .mapToInt(
                  input ->
                      executor
                          .evaluator(input.load(), new Sampling(0, threads, engine, null))
                          .threads())
              .min()
              .orElseThrow();
      try (Workers workers = new Workers(threadsThatFit)) {
        workers.forEach(tasks.size(), i -> finished.accept(executor.run(tasks.get(i))));
      }
    };
  }

  public RunResult run(Experiment.Task task) {
    StudyInput input = experiment.subjects().get(task.subject());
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
            : searchWithNamedMethods(problem, seed, iterations::add);
    Optional<Policy> bestKnown =
        input.bestKnown(evaluator.scenario()).filter(policy -> !experiment.longRun());
    Map<List<Double>, Double> costs = score(evaluator, space, searches);
    return new RunResult(
        task,
        evaluator.setup(),
        evaluator.replications(),
        bestKnown.map(policy -> StatUtils.mean(evaluator.costs(List.of(policy))[0])).orElse(null),
        searches.stream()
            .map(
                searched ->
                    summary(
                        searched,
                        costs,
                        PolicyValues.of(
                            evaluator.scenario().shop(),
                            space.policyAt(searched.result.best().point()))))
            .toList(),
        task.run() > 0 || iterations.isEmpty()
            ? null
            : LevelCurves.of(input.name(), iterations.get(0), space));
  }

  private List<Searched> searchWithNamedMethods(
      Problem problem, long seed, Consumer<PsiIteration> observer) {
    return experiment.methods().stream()
        .map(Methods::named)
        .map(
            method ->
                new Searched(
                    method.name(),
                    search(
                        method instanceof PsiClassic classic
                            ? classic.observedBy(observer)
                            : method,
                        problem,
                        experiment.budget(),
                        seed),
                    null))
        .toList();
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

  private static SearchResult search(Method method, Problem problem, long budget, long seed) {
    return Optimizer.using(method).budget(budget).seed(seed).search(problem);
  }

  private static Map<List<Double>, Double> score(
      Evaluator evaluator, SearchSpace space, List<Searched> searches) {
    List<List<Double>> points =
        searches.stream()
            .flatMap(
                searched ->
                    Stream.concat(
                        searched.result.progress().stream(), Stream.of(searched.result.best())))
            .map(Recommendation::values)
            .distinct()
            .toList();
    double[][] costs =
        evaluator.costs(
            points.stream()
                .map(values -> space.policyAt(new Recommendation(0, values).point()))
                .toList());
    return IntStream.range(0, points.size())
        .boxed()
        .collect(toMap(points::get, i -> StatUtils.mean(costs[i])));
  }

  private static RunResult.OfMethod summary(
      Searched searched, Map<List<Double>, Double> costs, PolicyValues found) {
    List<RunResult.Point> curve =
        searched.result.progress().stream()
            .map(
                step ->
                    new RunResult.Point(
                        step.evaluations(), requireNonNull(costs.get(step.values()))))
            .toList();
    Recommendation best = searched.result.best();
    return new RunResult.OfMethod(
        searched.method,
        best.evaluations(),
        requireNonNull(costs.get(best.values())),
        searched.bookCost,
        curve,
        found);
  }

  private Evaluator evaluator(Scenario scenario, Sampling sampling) {
    return Tuner.evaluatorFor(scenario, plan(), sampling);
  }

  private SearchPlan plan() {
    return new SearchPlan(
        Methods.psi(),
        experiment.policy(),
        DispatchRule.named(experiment.dispatch()),
        experiment.budget(),
        null,
        experiment.longRun(),
        0,
        false);
  }
}
