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
 * Searches on an order history without learning its accidents by heart. Products with few orders
 * borrow from the others, several searches each see half of the weeks, and their results are
 * averaged. The average also holds still where many settings cost the same.
 */
final class HistorySearch {

  private static final int MOST_SPLITS = 4;

  /**
   * A search on one half gets at least this many replications per setting, if the budget allows.
   */
  private static final int PER_SETTING = 120;

  private final SearchRunner searcher;
  private final OrderHistory history;
  private final List<Result> results = new ArrayList<>();

  /** What one search found, and the orders of each product that it saw. */
  private record Result(Recommendation best, Map<String, Long> orders) {}

  HistorySearch(SearchRunner searcher) {
    this.searcher = searcher;
    history = (OrderHistory) searcher.evaluator.scenario().demand();
  }

  SearchRunner.Found find(long budget) {
    int splits =
        (int)
            Math.max(
                1,
                Math.min(
                    MOST_SPLITS, budget / 2 / PER_SETTING / searcher.space.variables().size()));
    ToDoubleFunction<Order> work = new Loads(searcher.evaluator.scenario()).workAtTheBottleneck();
    List<CrossFit> crossFits = new ArrayList<>();
    List<Recommendation> progress = new ArrayList<>(List.of(recommend(searcher.space.start())));
    for (int s = 0; s < splits && (s == 0 || !searcher.hasStopped()); s++) {
      HistorySplit split =
          HistorySplit.equallyBusy(
              history, work, searcher.evaluator.sampling().seedFor("split for search", s));
      List<CrossFit> fits = new ArrayList<>();
      for (OrderHistory half : split.halves()) {
        fits.add(new CrossFit(half, searchOn(half, budget / 2 / splits)));
        progress.add(recommend(average()));
        if (searcher.hasStopped()) break;
      }
      if (fits.size() == 2) crossFits.addAll(fits);
    }
    return new SearchRunner.Found(progress.get(progress.size() - 1), null, progress, crossFits);
  }

  private Policy searchOn(OrderHistory half, long budget) {
    Problem problem = searcher.space.problemOn(SearchReplications.of(searcher.evaluator, half));
    long seed = searcher.evaluator.sampling().seedFor("search on a half", results.size());
    Recommendation best = searcher.searchInItsShareOfTime(problem, budget, seed).best();
    results.add(new Result(best, HistorySplit.ordersByProduct(half)));
    return searcher.space.policyAt(best.point());
  }

  /** A product's settings weigh by its orders in each half: a search that saw none only drifted. */
  private double[] average() {

    double[] average = searcher.space.start();
    for (int i = 0; i < average.length; i++) {
      DecisionVariable variable = searcher.space.variables().get(i);
      double sum = 0;
      double weights = 0;
      for (Result result : results) {
        double weight =
            variable.belongsToProduct()
                ? (double) result.orders.getOrDefault(searcher.space.ownerOf(variable), 0L)
                : 1;
        sum += weight * variable.onLogScale(variable.valueAt(result.best.values().get(i)));
        weights += weight;
      }
      if (weights > 0) average[i] = variable.stepsTo(variable.fromLogScale(sum / weights));
    }
    return average;
  }

  private Recommendation recommend(double[] point) {
    return new Recommendation(searcher.used(), DoubleStream.of(point).boxed().toList());
  }
}
