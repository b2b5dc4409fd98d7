package org.psishop.tuning.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.psishop.optimizer.Problem;
import org.psishop.optimizer.Recommendation;
import org.psishop.policy.Policy;
import org.psishop.shop.Order;
import org.psishop.shop.OrderHistory;
import org.psishop.tuning.internal.evaluation.CrossFit;
import org.psishop.tuning.internal.evaluation.HistorySplit;
import org.psishop.tuning.internal.space.DecisionVariable;
import org.psishop.tuning.internal.space.Loads;

/**
 * Searches on an order history without overfitting it. Products with few orders borrow from the
 * others, several searches each see half of the weeks, and their results are averaged. Averaging
 * also stabilises the result where many settings cost the same.
 */
final class HistorySearch {

  private static final int MOST_SPLITS = 4;

  /**
   * A search on one half gets at least this many replications per setting, if the budget allows.
   */
  private static final int REPLICATIONS_PER_SETTING = 120;

  private final SearchRunner runner;
  private final OrderHistory history;
  private final List<Result> results = new ArrayList<>();

  /** Holds what one search found, and the orders of each product that it saw. */
  private record Result(Recommendation best, Map<String, Long> orders) {}

  HistorySearch(SearchRunner runner) {
    this.runner = runner;
    history = (OrderHistory) runner.evaluator.scenario().demand();
  }

  SearchRunner.Found find(long budget) {
    int splits =
        (int)
            Math.max(
                1,
                Math.min(
                    MOST_SPLITS,
                    budget / 2 / REPLICATIONS_PER_SETTING / runner.space.variables().size()));
    ToDoubleFunction<Order> work = new Loads(runner.evaluator.scenario()).workAtTheBottleneck();
    List<CrossFit> crossFits = new ArrayList<>();
    List<Recommendation> progress = new ArrayList<>(List.of(recommend(runner.space.start())));
    for (int s = 0; s < splits && (s == 0 || !runner.hasStopped()); s++) {
      HistorySplit split =
          HistorySplit.equallyBusy(
              history, work, runner.evaluator.sampling().seedFor("split for search", s));
      List<CrossFit> fits = new ArrayList<>();
      for (OrderHistory half : split.halves()) {
        fits.add(new CrossFit(half, searchOn(half, budget / 2 / splits)));
        progress.add(recommend(average()));
        if (runner.hasStopped()) break;
      }
      if (fits.size() == 2) crossFits.addAll(fits);
    }
    return new SearchRunner.Found(progress.get(progress.size() - 1), null, progress, crossFits);
  }

  private Policy searchOn(OrderHistory half, long budget) {
    Problem problem =
        runner.space.problemOn(SearchReplications.of(runner.window.evaluator(), half));
    long seed = runner.evaluator.sampling().seedFor("search on a half", results.size());
    Recommendation best = runner.searchWithinTimeShare(problem, budget, seed).best();
    results.add(new Result(best, HistorySplit.ordersByProduct(half)));
    return runner.space.policyAt(runner.space.withoutMargins(best.point()));
  }

  /**
   * A product's settings are weighted by its orders in each half: a search that saw none had no
   * signal for them.
   */
  private double[] average() {

    double[] average = runner.space.start();
    for (int i = 0; i < average.length; i++) {
      DecisionVariable variable = runner.space.variables().get(i);
      double sum = 0;
      double weights = 0;
      for (Result result : results) {
        double weight =
            variable.belongsToProduct()
                ? (double) result.orders.getOrDefault(runner.space.ownerOf(variable), 0L)
                : 1;
        sum += weight * variable.onLogScale(variable.valueAt(result.best.values().get(i)));
        weights += weight;
      }
      if (weights > 0) average[i] = variable.stepsTo(variable.fromLogScale(sum / weights));
    }
    return average;
  }

  private Recommendation recommend(double[] point) {
    return new Recommendation(runner.used(), DoubleStream.of(point).boxed().toList());
  }
}
