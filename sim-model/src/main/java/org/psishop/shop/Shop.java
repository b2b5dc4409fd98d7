package org.psishop.shop;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Products, the work centres that make them, and the calendar they run on. */
public record Shop(List<Product> products, List<WorkCentre> machines, ShopCalendar calendar) {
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
