package org.psishop.internal.research;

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
import org.psishop.internal.result.PolicyValues;
import org.psishop.internal.study.Bench;
import org.psishop.internal.study.Sampling;
import org.psishop.internal.study.SearchPlan;
import org.psishop.internal.study.Tuner;
import org.psishop.internal.tuning.SearchSpace;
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

/** Makes an experiment's runs. A run depends on its task alone. */
public final class Laboratory {
  /** By default a run is scored on this share of the replications that validate a tuning. */
  private static final int SCORING_DIVISOR = 10;

  private static final int FEWEST = 10;

  private final Experiment experiment;
  private final Engine engine;

  private record Searched(String method, SearchResult result, @Nullable Double bookCost) {}

  public Laboratory(Experiment experiment, Engine engine) {
    this.experiment = experiment;
    this.engine = engine;
  }

  /** Runs side by side on this machine, each on one thread. */
  public static Experiment.Executor local(int threads, Engine engine) {
    return (experiment, tasks, finished) -> {
      Laboratory laboratory = new Laboratory(experiment, engine);
      int fitting =
          experiment.subjects().stream()
              .mapToInt(
                  subject ->
                      laboratory
                          .bench(subject.load(), new Sampling(0, threads, engine, null))
                          .threads())
              .min()
              .orElseThrow();
      try (Workers workers = new Workers(fitting)) {
        workers.forEach(tasks.size(), i -> finished.accept(laboratory.run(tasks.get(i))));
      }
    };
  }

  public RunResult run(Experiment.Task task) {
    Subject subject = experiment.subjects().get(task.subject());
    long seed = Seeds.RUN.key(experiment.seed(), task.run());
    Bench whole = bench(subject.load(), new Sampling(seed, 1, engine, experiment.replications()));
    Bench bench =
        experiment.replications() != null
            ? whole
            : whole.withReplications(Math.max(FEWEST, whole.replications() / SCORING_DIVISOR));
    SearchSpace space = plan().space(bench);
    Problem problem = space.problem(bench.simulation());
    List<PsiIteration> iterations = new ArrayList<>();
    List<Searched> searches =
        experiment.paperProtocol()
            ? asInThePaper(
                problem,
                seed,
                iterations::add,
                point -> bench.simulation().replication(bookOf(seed)).cost(space.policyAt(point)))
            : asNamed(problem, seed, iterations::add);
    Optional<Policy> bestKnown =
        subject.bestKnown(bench.scenario()).filter(policy -> !experiment.longRun());
    Map<List<Double>, Double> costs = score(bench, space, searches);
    return new RunResult(
        task,
        bench.setup(),
        bench.replications(),
        bestKnown.map(policy -> StatUtils.mean(bench.costs(List.of(policy))[0])).orElse(null),
        searches.stream()
            .map(
                searched ->
                    summary(
                        searched,
                        costs,
                        PolicyValues.of(
                            bench.scenario().shop(),
                            space.policyAt(searched.result.best().point()))))
            .toList(),
        task.run() > 0 || iterations.isEmpty()
            ? null
            : LevelCurves.of(subject.name(), iterations.get(0), space));
  }

  private List<Searched> asNamed(Problem problem, long seed, Consumer<PsiIteration> observer) {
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
  private List<Searched> asInThePaper(
      Problem problem,
      long seed,
      Consumer<PsiIteration> observer,
      ToDoubleFunction<double[]> costOnBook) {
    Problem oneBook = problem.onOneReplication(bookOf(seed));
    SearchResult classic =
        search(
            PsiClassic.defaults().points(Table4.TRIAL_POINTS).observedBy(observer),
            oneBook,
            experiment.budget(),
            seed);
    long used = classic.best().evaluations();
    SearchResult baseline = search(Methods.sensitivity(), oneBook, used, seed);
    return List.of(
        new Searched(Table4.BASELINE, baseline, costOnBook.applyAsDouble(baseline.best().point())),
        new Searched(Table4.CLASSIC, classic, costOnBook.applyAsDouble(classic.best().point())),
        new Searched(Table4.MANY_BOOKS, search(Methods.sensitivity(), problem, used, seed), null),
        new Searched(Table4.PSI, search(Methods.psi(), problem, used, seed), null));
  }

  private static long bookOf(long seed) {
    return Seeds.SEARCH.key(seed, 0);
  }

  private static SearchResult search(Method method, Problem problem, long budget, long seed) {
    return Optimizer.using(method).budget(budget).seed(seed).search(problem);
  }

  private static Map<List<Double>, Double> score(
      Bench bench, SearchSpace space, List<Searched> searches) {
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
        bench.costs(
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

  private Bench bench(Scenario scenario, Sampling sampling) {
    return Tuner.benchFor(scenario, plan(), sampling);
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
