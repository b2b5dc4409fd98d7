package org.psishop.scenarios.internal.routes;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.shop.Operation;
import org.psishop.shop.OwnRoute;
import org.psishop.shop.OwnRoutes;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.Row;
import org.psishop.text.internal.Names;
import org.psishop.text.internal.Wording;
import org.psishop.tuning.internal.space.ShopLimits;

/**
 * Collects the operations of each product, and of each order that has its own, from the route
 * column, the routings table, or the paper's matrices.
 */
public final class Routes {
  /** Says whose route it is. The order is empty for the product's own. */
  public record Owner(String product, String order) {
    public static Owner of(String product) {
      return new Owner(product, "");
    }

    public boolean isOrder() {
      return !order.isEmpty();
    }

    public String quoted() {
      return isOrder() ? "order " + Names.quoted(order) : Names.quoted(product);
    }
  }

  /**
   * Holds an operation, and where in the files its machine was named.
   *
   * @param number its own in the route
   * @param written the number that the file gives it, which others may share
   */
  public record Step(
      int number,
      int written,
      Operation operation,
      Row row,
      Column column,
      List<Step> alternatives) {
    public static Step of(int number, Operation operation, Row row, Column column) {
      return new Step(number, number, operation, row, column, List.of());
    }

    Step withAlternatives(List<Step> others) {
      return new Step(number, written, operation, row, column, others);
    }

    Step withOperation(Operation other) {
      return new Step(number, written, other, row, column, alternatives);
    }

    public Stream<Step> choices() {
      return Stream.concat(Stream.of(this), alternatives.stream());
    }

    public Operation withItsAlternatives() {
      return operation.withAlternatives(alternatives.stream().map(Step::operation).toList());
    }
  }

  private final Map<String, Row> products;
  public final MachineNames machines;
  private final Map<Owner, List<Step>> steps = new LinkedHashMap<>();
  private final Map<String, String> familySpellings = new HashMap<>();
  private final Set<Owner> numbered = new HashSet<>();

  /** Routes that have had an error, so that they are not also reported as missing. */
  private final Set<Owner> faulty = new HashSet<>();

  public Routes(Map<String, Row> products, MachineNames machines) {
    this.machines = machines;
    this.products = products;
  }

  public void readRouteColumn() {
    products.forEach(
        (product, row) -> {
          if (row.has(ShopColumn.ROUTE)) addRouting(Owner.of(product), RouteCell.read(row), false);
        });
  }

  /** Takes the steps of a route, in any order. No steps means that they had errors. */
  void addRouting(Owner owner, List<Step> route, boolean keepsNumbers) {
    if (route.isEmpty()) faulty.add(owner);
    else
      steps.put(
          owner,
          route.stream()
              .map(this::onEachOfItsType)
              .map(this::spelt)
              .sorted(Comparator.comparingInt(Step::number))
              .toList());
    if (keepsNumbers) numbered.add(owner);
  }

  public void addProduct(String name, Row row) {
    products.put(name, row);
  }

  /** Replaces each way to do each step, given the step and its product. */
  public void change(BiFunction<Step, String, Operation> change) {
    steps.replaceAll(
        (owner, route) ->
            route.stream()
                .map(step -> changed(step, own -> change.apply(own, owner.product)))
                .toList());
  }

  /** Gives an order a route of its own, on which another work centre does one of its steps. */
  public void move(Owner order, Step moved, String machine) {
    replace(
        order,
        moved.withAlternatives(List.of()).withOperation(moved.operation.withMachine(machine)));
  }

  /** Gives an order a route of its own, on which a step has no setup and only some pieces left. */
  public void shorten(Owner order, Step begun, double quantity, double left) {
    replace(
        order,
        changed(
            begun,
            way -> {
              Operation run = way.operation.withTimes(way.operation.time(), 0);
              boolean isForTheLot = Double.isInfinite(run.perCycle());
              return run.withTimes(
                  run.time()
                      * (isForTheLot
                          ? left / quantity
                          : run.duration(left) / run.duration(quantity)),
                  0);
            }));
  }

  private void replace(Owner order, Step other) {
    steps.put(
        order,
        all(ownerFor(order.product, order.order)).stream()
            .map(step -> step.number == other.number ? other : step)
            .toList());
  }

  boolean hasRouteCell(String product) {
    Row row = products.get(product);
    return row != null && row.has(ShopColumn.ROUTE);
  }

  public void readMatrices(RouteMatrices matrices) {
    int index = 0;
    for (Map.Entry<String, Row> product : products.entrySet()) {
      Row row = product.getValue();
      if (has(Owner.of(product.getKey())))
        row.reject(
            ShopColumn.PRODUCT,
            "has a route besides the one in C and T; give its route in one place");
      List<Operation> route = matrices.route(index++);
      addRouting(
          Owner.of(product.getKey()),
          IntStream.range(0, route.size())
              .mapToObj(i -> Step.of(i + 1, route.get(i), row, ShopColumn.PRODUCT))
              .toList(),
          false);
    }
  }

  /**
   * Reports every route that is left without work. A product may do without one if only orders with
   * their own can come.
   */
  public void requireAll(Predicate<String> hasRandomOrders) {
    Set<String> madeToOrder =
        Stream.concat(steps.keySet().stream(), faulty.stream())
            .filter(Owner::isOrder)
            .map(Owner::product)
            .collect(toSet());
    products.forEach(
        (product, row) -> {
          if (has(Owner.of(product))) check(Owner.of(product), row, ShopColumn.ROUTE);
          else if (!madeToOrder.contains(product))
            row.error(
                ShopColumn.ROUTE,
                "the route of "
                    + Names.quoted(product)
                    + " is empty; write one like Saw:3 > Mill:6, or give it rows in the routings"
                    + " table");
          else if (hasRandomOrders.test(product))
            row.error(
                ShopColumn.DEMAND,
                Names.quoted(product)
                    + " has routes only for single orders; give it routing rows with no order, or"
                    + " add an orders table");
        });
    orders().forEach(owner -> check(owner, all(owner).get(0).row, ShopColumn.ORDER));
  }

  /** Whether there is such a route, if only one with errors. */
  public boolean has(Owner owner) {
    return steps.containsKey(owner) || faulty.contains(owner);
  }

  /** Whose route an order follows. */
  public Owner ownerFor(String product, String order) {
    Owner own = new Owner(product, order);
    return has(own) ? own : Owner.of(product);
  }

  /** The orders that have a route of their own. */
  public Stream<Owner> orders() {
    return steps.keySet().stream().filter(Owner::isOrder);
  }

  /** All steps of a route, including those that take no time. */
  public List<Step> all(Owner owner) {
    return steps.getOrDefault(owner, List.of());
  }

  public List<Step> working(Owner owner) {
    return all(owner).stream().filter(step -> step.withItsAlternatives().takesTime()).toList();
  }

  public List<Operation> operations(Owner owner) {
    return working(owner).stream().map(Step::withItsAlternatives).toList();
  }

  /** Every way to do every step that names a machine. */
  public Stream<Step> onMachines() {
    return Stream.concat(products.keySet().stream().map(Owner::of), orders())
        .flatMap(owner -> all(owner).stream())
        .flatMap(Step::choices)
        .filter(step -> !step.operation.isOutside());
  }

  /** The names that changeovers may go by: a step with no family has its product's name. */
  public Set<String> families() {
    Set<String> names = new HashSet<>();
    faulty.forEach(owner -> names.add(owner.product));
    steps.forEach(
        (owner, route) ->
            route.stream()
                .flatMap(Step::choices)
                .map(Step::operation)
                .filter(operation -> !operation.isOutside())
                .forEach(
                    operation ->
                        names.add(
                            operation.family().isEmpty() ? owner.product : operation.family())));
    return names;
  }

  public Map<String, List<Integer>> stepNumbers() {
    return numbered.stream()
        .filter(owner -> !owner.isOrder())
        .collect(toMap(Owner::product, this::stepNumbers));
  }

  public OwnRoutes ownRoutes() {
    return OwnRoutes.of(
        orders()
            .map(
                owner ->
                    new OwnRoute(
                        owner.order,
                        owner.product,
                        operations(owner),
                        unlessFromOne(stepNumbers(owner))))
            .toList());
  }

  /** A route that was built with no numbers is exported with these, and must read back as equal. */
  private static List<Integer> unlessFromOne(List<Integer> numbers) {
    return IntStream.range(0, numbers.size()).allMatch(i -> numbers.get(i) == i + 1)
        ? List.of()
        : numbers;
  }

  private List<Integer> stepNumbers(Owner owner) {
    return working(owner).stream().map(Step::number).toList();
  }

  private void check(Owner owner, Row row, Column column) {
    if (faulty.contains(owner)) return;
    int working = working(owner).size();
    if (working == 0)
      row.error(column, "no operation of " + owner.quoted() + " takes any time; at least one must");
    else if (working > ShopLimits.ROUTE_STEPS)
      row.error(column, "the route " + Wording.pastLimit(ShopLimits.ROUTE_STEPS, "operations"));
    for (Step step : all(owner)) {
      if (step.alternatives.size() >= ShopLimits.ALTERNATIVES)
        step.row.error(
            step.column, "the step " + Wording.pastLimit(ShopLimits.ALTERNATIVES, "alternatives"));
    }
  }

  private static Step changed(Step step, Function<Step, Operation> change) {
    Step changed = step.withOperation(change.apply(step));
    if (step.alternatives.isEmpty()) return changed;
    changed =
        changed.withAlternatives(
            step.alternatives.stream().map(other -> changed(other, change)).toList());
    if (changed.choices().noneMatch(choice -> choice.operation.isOutside())) return changed;
    step.row.error(step.column, "an outside work centre cannot have or be an alternative");
    return step;
  }

  private Step onEachOfItsType(Step step) {
    List<Step> choices =
        machines.ofType(step.operation.machine()).stream()
            .map(machine -> step.withOperation(step.operation.withMachine(machine)))
            .toList();
    return choices.isEmpty() || !step.alternatives.isEmpty()
        ? step
        : choices.get(0).withAlternatives(choices.subList(1, choices.size()));
  }

  private Step spelt(Step step) {
    if (step.operation.isOutside()) return step;
    Operation operation =
        step.operation
            .withMachine(machines.spelling(step.operation.machine(), step.row, step.column))
            .withFamily(familySpelling(step));
    return new Step(
        step.number,
        step.written,
        operation,
        step.row,
        step.column,
        step.alternatives.stream().map(this::spelt).toList());
  }

  /** "Red" and "red" must not need a changeover between them. */
  private String familySpelling(Step step) {
    String written = step.operation.family();
    if (written.isEmpty() || products.containsKey(written)) return written;
    String name = familySpellings.computeIfAbsent(written.toLowerCase(Locale.ROOT), key -> written);
    step.row.noteSpelling(ShopColumn.FAMILY, written, name);
    return name;
  }
}
