package org.psishop.simulation.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.OwnRoute;
import org.psishop.shop.OwnRoutes;
import org.psishop.shop.Product;
import org.psishop.shop.Shop;

/**
 * Lays all routes out in arrays, like a routings table: a row for each way to do each step. The
 * products' routes come first, with their products' numbers, and then the orders' own.
 */
public final class RouteTable {
  /** In place of a work centre, for a step that only waits. */
  public static final int OUTSIDE = -1;

  /** Route {@code r} has the rows from {@code firstRow[r]} up to {@code firstRow[r + 1]}. */
  public final int[] firstRow;

  // By row.
  public final int[] centre;
  public final Operation[] operation;
  public final long[] setup;
  public final long[] waitAfter;
  public final int[] family;

  /** Whether the row is another way to do the step of the row before it. */
  public final boolean[] isAlternative;

  /** The number of ways to do the row's step. */
  public final int[] choices;

  /** The number of steps in the row's route that are not outside. */
  public final int[] stepsOnMachines;

  /** Rows that can share a load, having one batch centre and one family, have the same number. */
  public final int[] loadGroup;

  public final int loadGroups;
  public final boolean hasCalendarWaits;
  public final Map<String, Integer> families = new HashMap<>();

  private final Map<String, Integer> productIndex;
  private final OwnRoutes ownRoutes;

  RouteTable(Shop shop, Ticks ticks) {
    productIndex = shop.productIndex();
    ownRoutes = shop.ownRoutes();
    operation = shop.operations().toArray(Operation[]::new);
    Map<String, Integer> centreIndex = shop.machineIndex();
    centre =
        Stream.of(operation)
            .mapToInt(
                own -> own.isOutside() ? OUTSIDE : requireNonNull(centreIndex.get(own.machine())))
            .toArray();
    waitAfter =
        Stream.of(operation)
            .mapToLong(own -> own.waitAfter() == 0 ? 0 : Math.max(1, ticks.of(own.waitAfter())))
            .toArray();
    setup = Stream.of(operation).mapToLong(own -> ticks.of(own.setup())).toArray();
    hasCalendarWaits = Stream.of(operation).anyMatch(way -> way.calendarDays() > 0);
    family = new int[operation.length];
    isAlternative = new boolean[operation.length];
    choices = new int[operation.length];
    stepsOnMachines = new int[operation.length];
    firstRow = new int[productIndex.size() + ownRoutes.all().size() + 1];
    int route = 0;
    for (Product product : shop.products()) layOut(route++, product.name(), product.route());
    for (OwnRoute own : ownRoutes.all()) layOut(route++, own.product(), own.route());

    loadGroup = new int[operation.length];
    Map<List<Integer>, Integer> groups = new HashMap<>();
    for (int row = 0; row < operation.length; row++) {
      if (centre[row] != OUTSIDE && shop.machines().get(centre[row]).batch() != null)
        loadGroup[row] = numberOf(List.of(centre[row], family[row]), groups);
    }
    loadGroups = groups.size();
  }

  public int product(String name) {
    Integer index = productIndex.get(name);
    if (index == null) throw new IllegalArgumentException("unknown product " + name);
    return index;
  }

  public int routeOf(Order order) {
    int own = ownRoutes.indexOf(order);
    return own >= 0 ? productIndex.size() + own : routeOfProduct(order.product());
  }

  public int routeOfProduct(String name) {
    int route = product(name);
    if (firstRow[route] == firstRow[route + 1])
      throw new IllegalArgumentException(
          "product " + name + " has no route, so each of its orders needs its own");
    return route;
  }

  /** Null for a product's route. */
  public @Nullable OwnRoute ownRoute(int route) {
    return route < productIndex.size() ? null : ownRoutes.all().get(route - productIndex.size());
  }

  private void layOut(int route, String product, List<Operation> steps) {
    int row = firstRow[route];
    int onMachines = 0;
    for (Operation step : steps) {
      if (!step.isOutside()) onMachines++;
      for (int choice = 0; choice <= step.alternatives().size(); choice++, row++) {
        isAlternative[row] = choice > 0;
        choices[row] = 1 + step.alternatives().size();
        family[row] =
            numberOf(
                operation[row].family().isEmpty() ? product : operation[row].family(), families);
      }
    }
    firstRow[route + 1] = row;
    Arrays.fill(stepsOnMachines, firstRow[route], row, onMachines);
  }

  private static <T> int numberOf(T key, Map<T, Integer> numbers) {
    Integer known = numbers.putIfAbsent(key, numbers.size());
    return known == null ? numbers.size() - 1 : known;
  }
}
