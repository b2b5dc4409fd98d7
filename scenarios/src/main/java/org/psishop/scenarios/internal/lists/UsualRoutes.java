package org.psishop.scenarios.internal.lists;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.psishop.scenarios.internal.lists.ListedOperation.State;
import org.psishop.scenarios.internal.routes.Routes;
import org.psishop.scenarios.internal.routes.StepNumbers;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.shop.Operation;
import org.psishop.tables.internal.columns.Row;
import org.psishop.text.internal.Names;

/**
 * Finds each product's usual route: its routing if it has one, and else the one that most of its
 * orders took. Times that a routing lacks come from the orders, or else from their reports.
 */
final class UsualRoutes {
  /** Names a product's first, second or later visit to a work centre. */
  private record Visit(String product, String machine, long earlier) {}

  private final KnownShop shop;
  private final Map<String, List<ListedOrder>> ordersOf;
  private final Map<Visit, LotTimes> planned = new HashMap<>();
  private final Map<Visit, LotTimes> reported = new HashMap<>();
  private final Map<String, LotTimes> reportedAtCentre = new HashMap<>();
  private final Map<String, List<ListedStep>> routes = new HashMap<>();

  UsualRoutes(OrderList list, KnownShop shop) {
    this.shop = shop;
    ordersOf =
        list.orders().stream()
            .filter(order -> order.problem.isEmpty())
            .collect(groupingBy(order -> order.product));
    ordersOf.values().forEach(orders -> orders.forEach(this::collectTimes));
  }

  /** Empty if nothing shows one. */
  List<ListedStep> of(String product) {
    return routes.computeIfAbsent(
        product, name -> isRouted(name) ? routing(name) : commonest(name));
  }

  /** Whether most steps take the same time for small and large lots, as times per piece would. */
  boolean ignoreQuantities() {
    List<LotTimes> telling =
        planned.entrySet().stream()
            .filter(visit -> !shop.isOutside(visit.getKey().machine))
            .map(Map.Entry::getValue)
            .filter(LotTimes::hasDifferentLots)
            .toList();
    return 2 * telling.stream().filter(LotTimes::isConstant).count() > telling.size();
  }

  boolean isRouted(String product) {
    return shop.routes().has(Routes.Owner.of(product));
  }

  /** What an operation that has no time of its own is likely to take. */
  Optional<Operation> likely(ListedOrder order, ListedOperation operation) {
    Visit visit = visitOf(order, operation);
    List<ListedStep> route = isRouted(order.product) ? of(order.product) : List.of();
    return route.stream()
        .filter(step -> step.operation().machine().equals(operation.machine))
        .skip(visit.earlier)
        .findFirst()
        .or(
            () ->
                route.stream()
                    .filter(step -> !step.name().isEmpty() && step.name().equals(operation.name))
                    .findFirst())
        .map(
            step ->
                step.operation()
                    .withAlternatives(List.of())
                    .withMachine(
                        operation.machine.isEmpty()
                            ? step.operation().machine()
                            : operation.machine))
        .filter(Operation::takesTime)
        .or(() -> observed(visit));
  }

  /**
   * What stands in for a time that nothing shows: a minute, so that the order is still seen at its
   * machines.
   */
  Operation token(String machine) {
    return new Operation(machine, 60.0 / (double) shop.week().secondsPerUnit(), 0)
        .withPerCycle(Double.POSITIVE_INFINITY);
  }

  private void collectTimes(ListedOrder order) {
    for (ListedOperation own : order.operations) {
      if (own.machine.isEmpty()) continue;
      if (own.planned(order.pieces()) > 0)
        planned
            .computeIfAbsent(visitOf(order, own), key -> new LotTimes())
            .add(order.pieces(), own.planned(order.pieces()));
      if (!(own.spent > 0) || (own.state != State.FINISHED && order.isOpen())) continue;
      reported
          .computeIfAbsent(visitOf(order, own), key -> new LotTimes())
          .add(order.pieces(), own.spent);
      reportedAtCentre
          .computeIfAbsent(own.machine, key -> new LotTimes())
          .add(order.pieces(), own.spent);
    }
  }

  private static Visit visitOf(ListedOrder order, ListedOperation operation) {
    return new Visit(
        order.product,
        operation.machine,
        order.operations.stream()
            .takeWhile(other -> !other.equals(operation))
            .filter(other -> other.machine.equals(operation.machine))
            .count());
  }

  private Optional<Operation> observed(Visit visit) {
    return Optional.ofNullable(planned.getOrDefault(visit, reported.get(visit)))
        .or(() -> Optional.ofNullable(reportedAtCentre.get(visit.machine)))
        .map(
            lots ->
                shop.isOutside(visit.machine)
                    ? lots.mean(visit.machine)
                    : lots.fitted(visit.machine));
  }

  private List<ListedStep> routing(String product) {
    List<ListedStep> route = new ArrayList<>();
    for (Routes.Step step : shop.routes().all(Routes.Owner.of(product))) {
      Operation operation = step.withItsAlternatives();
      String name = step.row().text(ShopColumn.OPERATION_NAME);
      if (name.isEmpty() && !StepNumbers.looksLikeNumber(step.row().text(ShopColumn.STEP)))
        name = step.row().text(ShopColumn.STEP);
      Visit visit =
          new Visit(
              product,
              operation.machine(),
              route.stream()
                  .filter(earlier -> earlier.operation().machine().equals(operation.machine()))
                  .count());
      route.add(
          shop.isScenario()
              ? new ListedStep(step.written(), name, operation, 0)
              : new ListedStep(
                  ListedStep.numberAt(route.size()),
                  name,
                  completed(operation, visit, step.row()),
                  0));
    }
    if (!route.isEmpty() && route.stream().noneMatch(ListedStep::takesTime))
      route.replaceAll(step -> step.withOperation(token(step.operation().machine())));
    return route;
  }

  /**
   * An export may leave out how many pieces a cycle makes, which the times of its orders then show.
   */
  private Operation completed(Operation operation, Visit visit, Row row) {
    if (!operation.takesTime()) {
      Optional<Operation> observed = observed(visit);
      if (observed.isEmpty())
        row.warning(
            "no time", () -> "this operation has no time, and no order or report shows one");
      return observed.orElse(operation);
    }
    LotTimes lots = planned.get(visit);
    if (lots == null || lots.bearOut(operation)) return operation;
    OptionalInt pieces = lots.piecesPerCycle(operation);
    if (pieces.isEmpty()) {
      row.warning(
          "other times",
          () ->
              "the orders of "
                  + Names.quoted(visit.product)
                  + " have other times at "
                  + Names.quoted(visit.machine)
                  + " than this routing gives. Each keeps its own, and a quote takes the"
                  + " routing's");
      return operation;
    }
    row.warning(
        "per cycle " + visit.machine,
        () ->
            "going by the orders' times, a cycle at "
                + Names.quoted(visit.machine)
                + " makes "
                + pieces.getAsInt()
                + " pieces of "
                + Names.quoted(visit.product)
                + " or more; export the capacities, or check per_cycle in the routings table");
    return operation.withPerCycle(pieces.getAsInt());
  }

  /**
   * Reports only show the whole route once their order is over. Of equally common routes the later
   * wins.
   */
  private List<ListedStep> commonest(String product) {
    Map<List<String>, Integer> counts = new HashMap<>();
    ListedOrder model = null;
    int most = 0;
    for (ListedOrder order : ordersOf.getOrDefault(product, List.of())) {
      List<String> machines = kept(order).map(own -> own.machine).toList();
      if (machines.isEmpty() || (order.hasOnlyReports && order.isOpen())) continue;
      int count = counts.merge(machines, 1, Integer::sum);
      if (count >= most) {
        most = count;
        model = order;
      }
    }
    return model == null ? List.of() : routeLike(model);
  }

  private List<ListedStep> routeLike(ListedOrder model) {
    List<ListedStep> route = new ArrayList<>();
    kept(model)
        .forEach(
            own -> {
              Operation none =
                  own.machine.isEmpty() || own.time == 0
                      ? Operation.of(own.machine, 0)
                      : token(own.machine);
              ListedStep step =
                  new ListedStep(
                      ListedStep.numberAt(route.size()),
                      own.name,
                      observed(visitOf(model, own)).orElse(none),
                      own.leadDays);
              if (step.takesTime()) route.add(step);
            });
    if (route.isEmpty())
      kept(model)
          .filter(own -> !own.machine.isEmpty())
          .forEach(
              own ->
                  route.add(
                      new ListedStep(
                          ListedStep.numberAt(route.size()), own.name, token(own.machine), 0)));
    return route;
  }

  static Stream<ListedOperation> kept(ListedOrder order) {
    return order.operations.stream().filter(own -> own.state != State.CANCELLED);
  }
}
