package org.psishop.research.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.optimizer.Method;
import org.psishop.optimizer.Optimizer;
import org.psishop.optimizer.Problem;
import org.psishop.optimizer.Recommendation;
import org.psishop.optimizer.Search;
import org.psishop.optimizer.SearchResult;
import org.psishop.optimizer.methods.Methods;
import org.psishop.optimizer.methods.PsiClassic;
import org.psishop.optimizer.methods.PsiIteration;
import org.psishop.tuning.internal.result.PolicyValues;

/** Runs the searches of one run, which are the same for a shop and for a test problem. */
final class Searches {
  private Searches() {}

  /** Holds one method's search. {@code bookCost} is as in {@link RunResult.OfMethod}. */
  record Searched(String method, SearchResult result, @Nullable Double bookCost) {
    /** With the cost of each recommendation, which the map must hold. */
    RunResult.OfMethod summary(
        Map<List<Double>, Double> costs,
        @Nullable PolicyValues found,
        @Nullable List<Double> point) {
      List<RunResult.Point> curve =
          result.progress().stream()
              .map(
                  step ->
                      new RunResult.Point(
                          step.evaluations(), requireNonNull(costs.get(step.values()))))
              .toList();
      Recommendation best = result.best();
      return new RunResult.OfMethod(
          method,
          best.evaluations(),
          requireNonNull(costs.get(best.values())),
          bookCost,
          curve,
          found,
          point);
    }
  }

  /** Ends at once, which leaves the start as its recommendation. */
  private static final class NoSearch implements Method {
    @Override
    public String name() {
      return "start";
    }

    @Override
    public void minimize(Search search) {}
  }

  /** The point from which every method with this seed starts. */
  static Recommendation start(Problem problem, long seed) {
    return search(new NoSearch(), problem, 1, seed).best();
  }

  static List<Searched> byName(
      List<String> methods,
      Problem problem,
      long budget,
      long seed,
      Consumer<PsiIteration> observer) {
    return methods.stream()
        .map(Methods::named)
        .map(method -> method instanceof PsiClassic classic ? classic.observedBy(observer) : method)
        .map(method -> new Searched(method.name(), search(method, problem, budget, seed), null))
        .toList();
  }

  static SearchResult search(Method method, Problem problem, long budget, long seed) {
    return Optimizer.using(method).budget(budget).seed(seed).search(problem);
  }

  /** The start and every recommendation, each once. */
  static List<List<Double>> pointsToScore(Recommendation start, List<Searched> searches) {
    Stream<Recommendation> recommended =
        searches.stream()
            .flatMap(
                searched ->
                    Stream.concat(
                        searched.result.progress().stream(), Stream.of(searched.result.best())));
    return Stream.concat(Stream.of(start), recommended)
        .map(Recommendation::values)
        .distinct()
        .toList();
  }
}
