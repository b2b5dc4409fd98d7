package org.psishop.shop;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Describes a job shop: its products, the work centres that make them, its calendar, and when
 * orders may go in.
 */
public record Shop(
    List<Product> products,
    List<WorkCentre> machines,
    ShopCalendar calendar,
    ReleaseTimes releaseTimes) {
  public Shop {
    products = List.copyOf(products);
    machines = List.copyOf(machines);
    Require.that(!products.isEmpty(), "a shop needs a product");
    indexOf(products, Product::name);
    Set<String> known = indexOf(machines, WorkCentre::name).keySet();
    for (Product product : products) {
      for (Operation operation : product.route()) {
        Require.that(known.contains(operation.machine()), "unknown machine " + operation.machine());
      }
    }
    Require.that(
        calendar.unit() != Unit.PERIOD
            || machines.stream().allMatch(centre -> centre.hours() == null),
        "working hours need a time unit other than period");
    Require.that(
        calendar.unit() != Unit.PERIOD || releaseTimes.at().isEmpty(),
        "release at clock times needs a time unit other than period");
  }

  /** A shop into which orders may go at any moment. */
  public Shop(List<Product> products, List<WorkCentre> machines, ShopCalendar calendar) {
    this(products, machines, calendar, ReleaseTimes.ANY_MOMENT);
  }

  /** The paper's kind of shop: whole periods, and one plain machine for each name on a route. */
  public static Shop of(List<Product> products) {
    List<WorkCentre> machines =
        products.stream()
            .flatMap(product -> product.route().stream())
            .map(Operation::machine)
            .distinct()
            .map(WorkCentre::of)
            .toList();
    return new Shop(products, machines, ShopCalendar.periods());
  }

  public Shop withMachines(List<WorkCentre> others) {
    return new Shop(products, others, calendar, releaseTimes);
  }

  public Shop withReleaseTimes(ReleaseTimes times) {
    return new Shop(products, machines, calendar, times);
  }

  /** Each product's position in {@link #products}, by name. */
  public Map<String, Integer> productIndex() {
    return indexOf(products, Product::name);
  }

  /** Each work centre's position in {@link #machines}, by name. */
  public Map<String, Integer> machineIndex() {
    return indexOf(machines, WorkCentre::name);
  }

  /** The long-run share of the shop's time in which one machine of a work centre can work. */
  public double availability(WorkCentre centre) {
    double onShift = centre.hours() == null ? 1 : calendar.shareCoveredBy(centre.hours());
    return centre.breaksDown()
        ? onShift * centre.mtbf() / (centre.mtbf() + centre.mttr())
        : onShift;
  }

  private static <T> Map<String, Integer> indexOf(List<T> items, Function<T, String> name) {
    Map<String, Integer> index = new LinkedHashMap<>();
    for (T item : items) {
      Require.that(
          index.put(name.apply(item), index.size()) == null, "duplicate name " + name.apply(item));
    }
    return index;
  }
}
