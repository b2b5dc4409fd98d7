package org.psishop.tuning.internal.evaluation;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.psishop.scenario.Scenario;
import org.psishop.shop.Demand;
import org.psishop.shop.Order;
import org.psishop.shop.OrderHistory;
import org.psishop.shop.Span;
import org.psishop.tuning.internal.space.Loads;

/** Splits the weeks of an order history into two halves that each have orders. */
public record HistorySplit(OrderHistory first, OrderHistory second) {
  /** Whether the demand is a history with orders in at least two of its weeks. */
  public static boolean isPossible(Demand demand) {
    return demand instanceof OrderHistory history
        && ordersByWeek(history).stream().filter(week -> !week.isEmpty()).count() > 1;
  }

  /**
   * Splits at random. A figure measured on a half then differs from that on the whole history about
   * as much as the latter differs from the truth.
   */
  public static HistorySplit atRandom(OrderHistory history, long key) {
    List<List<Order>> orders = ordersByWeek(history);
    List<Integer> weeks = new ArrayList<>(IntStream.range(0, orders.size()).boxed().toList());
    // The algorithms of Random and shuffle are specified, so a key splits alike on every JVM.
    Random random = new Random(key);
    while (true) {
      Collections.shuffle(weeks, random);
      Optional<HistorySplit> split = dealAlternately(weeks, history, orders);
      if (split.isPresent()) return split.get();
    }
  }

  /**
   * Of each two weeks with about the same work, each half gets one, so both are as busy as the
   * whole.
   */
  public static HistorySplit equallyBusy(
      OrderHistory history, ToDoubleFunction<Order> work, long key) {
    List<List<Order>> orders = ordersByWeek(history);
    double[] load = weeklyLoads(history, work);
    List<Integer> weeks =
        new ArrayList<>(
            IntStream.range(0, orders.size())
                .boxed()
                .sorted(Comparator.comparingDouble(week -> -load[week]))
                .toList());
    Random random = new Random(key);
    for (int i = 0; i + 1 < weeks.size(); i += 2) {
      if (random.nextBoolean()) Collections.swap(weeks, i, i + 1);
    }
    return dealAlternately(weeks, history, orders).orElseGet(() -> atRandom(history, key));
  }

  public static Map<String, Long> ordersByProduct(OrderHistory history) {
    return history.orders().stream().collect(groupingBy(Order::product, Collectors.counting()));
  }

  /** The relative standard error of the load that a scenario's history puts on its bottleneck. */
  public static double errorOfDemand(Scenario scenario) {
    double[] weekly =
        weeklyLoads((OrderHistory) scenario.demand(), new Loads(scenario).workAtTheBottleneck());
    return Math.sqrt(StatUtils.variance(weekly) / weekly.length) / StatUtils.mean(weekly);
  }

  /** The work that arrives in each week, per time unit. */
  private static double[] weeklyLoads(OrderHistory history, ToDoubleFunction<Order> work) {
    List<List<Order>> orders = ordersByWeek(history);
    return IntStream.range(0, orders.size())
        .mapToDouble(
            week ->
                orders.get(week).stream().mapToDouble(work).sum()
                    / history.blocks().get(week).length())
        .toArray();
  }

  /** Empty if a half would have no orders. */
  private static Optional<HistorySplit> dealAlternately(
      List<Integer> weeks, OrderHistory history, List<List<Order>> orders) {
    List<List<Integer>> halves = List.of(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < weeks.size(); i++) halves.get(i % 2).add(weeks.get(i));
    return halves.stream()
            .allMatch(half -> half.stream().anyMatch(week -> !orders.get(week).isEmpty()))
        ? Optional.of(
            new HistorySplit(
                historyOf(halves.get(0), history, orders),
                historyOf(halves.get(1), history, orders)))
        : Optional.empty();
  }

  public List<OrderHistory> halves() {
    return List.of(first, second);
  }

  private static OrderHistory historyOf(
      List<Integer> weeks, OrderHistory history, List<List<Order>> orders) {
    return new OrderHistory(
        weeks.stream().sorted().flatMap(week -> orders.get(week).stream()).toList(),
        weeks.stream().sorted().map(history.blocks()::get).toList(),
        history.scale(),
        history.pooling());
  }

  private static List<List<Order>> ordersByWeek(OrderHistory history) {
    double[] starts = history.blocks().stream().mapToDouble(Span::from).toArray();
    List<List<Order>> weeks =
        Stream.<List<Order>>generate(ArrayList::new).limit(starts.length).toList();
    for (Order order : history.orders()) {
      int found = Arrays.binarySearch(starts, order.arrival() + 0.0);
      weeks.get(found >= 0 ? found : -found - 2).add(order);
    }
    return weeks;
  }
}
