package org.psishop.scenarios.internal;

import static java.util.stream.Collectors.toMap;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.psishop.shop.Operation;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.NumberRange;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.values.BadValue;
import org.psishop.text.internal.Names;
import org.psishop.text.internal.Wording;
import org.psishop.tuning.internal.space.ShopLimits;

/**
 * Collects each product's operations from the route column, the routings table, or the paper's
 * matrices.
 */
final class Routes {
  /**
   * Holds an operation, and where in the files its machine was named.
   *
   * @param number its own in the route
   * @param written the number that the file gives it, which others may share
   */
  record Step(int number, int written, Operation operation, Row row, Column column) {}

  private final Map<String, Row> products;
  private final MachineNames machines;
  private final Map<String, SortedMap<Integer, Step>> steps = new HashMap<>();
  private final Set<String> numbered = new HashSet<>();

  /** Products whose route has had an error, so that it is not also reported as missing. */
  private final Set<String> faulty = new HashSet<>();

  Routes(Map<String, Row> products, MachineNames machines) {
    this.machines = machines;
    this.products = products;
  }

  void readRouteColumn() {
    products.forEach(
        (product, row) -> {
          if (!row.has(ShopColumn.ROUTE)) return;
          String[] written = row.text(ShopColumn.ROUTE).split("-?>|→", -1);
          for (int i = 0; i < written.length; i++) {
            String step = written[i].strip();
            try {
              add(product, new Step(i + 1, i + 1, operation(row, step), row, ShopColumn.ROUTE));
            } catch (BadValue e) {
              row.error(
                  ShopColumn.ROUTE,
                  "in "
                      + Names.quoted(row.text(ShopColumn.ROUTE))
                      + ", step "
                      + Names.quoted(step)
                      + " "
                      + e.getMessage());
              faulty.add(product);
            }
          }
        });
  }

  /** Takes a product's rows of the routings table. No steps means that those had errors. */
  void addRouting(String product, List<Step> route, boolean keepsNumbers) {
    if (route.isEmpty()) faulty.add(product);
    route.forEach(step -> add(product, step));
    if (keepsNumbers) numbered.add(product);
  }

  boolean hasRouteCell(String product) {
    Row row = products.get(product);
    return row != null && row.has(ShopColumn.ROUTE);
  }

  void readMatrices(RouteMatrices matrices) {
    int index = 0;
    for (Map.Entry<String, Row> product : products.entrySet()) {
      if (product.getValue().has(ShopColumn.ROUTE) || steps.containsKey(product.getKey())) {
        product
            .getValue()
            .reject(
                ShopColumn.PRODUCT,
                "has a route besides the one in C and T; give its route in one place");
      }
      List<Operation> route = matrices.route(index++);
      for (int i = 0; i < route.size(); i++)
        add(
            product.getKey(),
            new Step(i + 1, i + 1, route.get(i), product.getValue(), ShopColumn.PRODUCT));
      if (route.isEmpty()) faulty.add(product.getKey());
    }
  }

  /** Reports every product that is left without work. */
  void requireAll() {
    products.forEach(
        (product, row) -> {
          if (faulty.contains(product)) return;
          if (!steps.containsKey(product))
            row.error(
                ShopColumn.ROUTE,
                "the route of "
                    + Names.quoted(product)
                    + " is empty; write one like Saw:3 > Mill:6, or give it rows in the routings"
                    + " table");
          else if (working(product).isEmpty())
            row.error(
                ShopColumn.ROUTE,
                "no operation of " + Names.quoted(product) + " takes any time; at least one must");
          else if (working(product).size() > ShopLimits.ROUTE_STEPS)
            row.error(
                ShopColumn.ROUTE,
                "the route " + Wording.pastLimit(ShopLimits.ROUTE_STEPS, "operations"));
        });
  }

  /** All steps of a product, including those that take no time. */
  List<Step> all(String product) {
    return List.copyOf(steps.getOrDefault(product, Collections.emptySortedMap()).values());
  }

  List<Step> working(String product) {
    return all(product).stream().filter(step -> step.operation.duration(1) > 0).toList();
  }

  Stream<Step> ofAllProducts() {
    return products.keySet().stream().flatMap(product -> all(product).stream());
  }

  Map<String, List<Integer>> stepNumbers() {
    return numbered.stream()
        .collect(
            toMap(
                product -> product,
                product -> working(product).stream().map(Step::number).toList()));
  }

  /** A machine's name may hold a colon, and so may a time such as 1:30. */
  private static Operation operation(Row row, String step) throws BadValue {
    Matcher parts =
        Pattern.compile("(?s)([^:]+?|[^:]+:\\s*\\p{L}[^:]*?)\\s*:\\s*([^:]+(?::\\d\\d){0,2})")
            .matcher(step);
    if (!parts.matches() || step.length() > 1000)
      throw new BadValue("is not machine:time; write a route like Saw:3 > Mill:6");
    try {
      return Operation.of(
          parts.group(1), row.parse(ShopColumn.ROUTE, parts.group(2), NumberRange.NOT_NEGATIVE));
    } catch (BadValue e) {
      throw new BadValue("has a time that " + e.getMessage());
    }
  }

  private void add(String product, Step step) {
    Operation written = step.operation;
    String machine = machines.spelling(written.machine(), step.row, step.column);
    Operation operation = new Operation(machine, written.time(), written.setup());
    steps
        .computeIfAbsent(product, key -> new TreeMap<>())
        .put(step.number, new Step(step.number, step.written, operation, step.row, step.column));
  }
}
