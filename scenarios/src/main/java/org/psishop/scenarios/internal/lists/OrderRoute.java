package org.psishop.scenarios.internal.lists;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toCollection;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psishop.scenarios.internal.lists.ListedOperation.State;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.shop.Operation;

/**
 * Holds the route that a listed order takes, and how far along it is.
 *
 * @param own empty if it follows its product's route
 * @param step the number of the one that it is at, "done", or empty if no file says
 * @param started when that step began, if it is running
 * @param reached when the step before ended
 */
record OrderRoute(
    List<ListedStep> own,
    String step,
    boolean hasBegun,
    @Nullable LocalDateTime started,
    @Nullable LocalDateTime reached) {
  private static final String DONE = "done";

  /** What is finished comes first whatever its row, and then what began last. */
  private static final Comparator<ListedOperation> AS_PLANNED =
      Comparator.<ListedOperation, State>comparing(
              own -> requireNonNullElse(own.state, State.WAITING))
          .thenComparing(
              own ->
                  own.state == State.RUNNING && own.start != null ? own.start : LocalDateTime.MIN,
              Comparator.reverseOrder());

  /** Empty if the order cannot be planned, and its problem then says why. */
  static Optional<OrderRoute> of(ListedOrder order, UsualRoutes usual, KnownShop shop) {
    if (!order.problem.isEmpty()) return Optional.empty();
    List<ListedOperation> operations =
        UsualRoutes.kept(order).sorted(AS_PLANNED).collect(toCollection(ArrayList::new));
    List<ListedStep> route = usual.of(order.product);
    if (order.isOpen() && operations.stream().filter(own -> own.state == State.RUNNING).count() > 1)
      order.doubts.add(
          "it has more than one operation running. It is at the one that began last, and the others"
              + " follow in full");
    if (order.isOpen()
        && operations.stream()
            .anyMatch(operation -> operation.state == State.RUNNING && operation.start == null))
      order.doubts.add(
          "an operation has begun, but no file says since when it runs, so all of it is planned");
    if (!route.isEmpty() && follows(order, operations, route))
      return Optional.of(along(route, order, operations));
    List<ListedStep> steps = ownSteps(order, operations, usual);
    if (steps.isEmpty()) {
      order.refuse(
          order.hasOnlyReports
              ? "its product has no routing, and no finished order shows one"
              : order.operations.isEmpty()
                  ? "it has no operations, and its product has no route"
                  : "all its operations are cancelled, or have no work centre");
      return Optional.empty();
    }
    int done = (int) operations.stream().filter(own -> own.state == State.FINISHED).count();
    boolean isOutside =
        done < steps.size() && shop.isOutside(steps.get(done).operation().machine());
    return Optional.of(
        at(
            steps,
            steps,
            done,
            order,
            done < steps.size() ? operations.get(done) : null,
            isOutside));
  }

  /**
   * The product's route may say more than a list with no times does, such as alternatives and
   * waits.
   */
  private static boolean follows(
      ListedOrder order, List<ListedOperation> operations, List<ListedStep> route) {
    if (order.operations.isEmpty() || order.hasOnlyReports) return true;
    return operations.size() == route.size()
        && IntStream.range(0, route.size())
            .allMatch(
                i -> Double.isNaN(operations.get(i).time) && does(route.get(i), operations.get(i)));
  }

  private static boolean does(ListedStep step, ListedOperation operation) {
    return operation.machine.isEmpty()
        ? step.name().equals(operation.name)
        : step.operation().choices().stream()
            .anyMatch(way -> way.machine().equals(operation.machine));
  }

  private static OrderRoute along(
      List<ListedStep> route, ListedOrder order, List<ListedOperation> operations) {
    if (order.operations.isEmpty() && order.isOpen() && order.row.table().has(ShopColumn.MACHINE))
      order.doubts.add("it has no operations, so it takes its product's usual route");
    int done = 0;
    ListedOperation running = null;
    for (ListedOperation own : operations) {
      int place =
          IntStream.range(done, route.size())
              .filter(i -> does(route.get(i), own))
              .findFirst()
              .orElse(-1);
      if (place < 0
          || running != null
          || (own.state != State.FINISHED && own.state != State.RUNNING)) continue;
      done = own.state == State.FINISHED ? place + 1 : place;
      if (own.state == State.RUNNING) running = own;
    }
    return at(List.of(), route, done, order, running, false);
  }

  /**
   * An order that only waits to be sent out is not at its subcontractor yet, however long it has
   * waited.
   */
  private static OrderRoute at(
      List<ListedStep> own,
      List<ListedStep> route,
      int done,
      ListedOrder order,
      @Nullable ListedOperation current,
      boolean isOutside) {
    boolean hasBegun =
        order.operations.stream()
            .anyMatch(
                operation -> operation.state == State.FINISHED || operation.state == State.RUNNING);
    boolean isKnown = order.operations.stream().anyMatch(operation -> operation.state != null);
    LocalDateTime started =
        current != null && current.state == State.RUNNING ? current.start : null;
    LocalDateTime ended =
        order.operations.stream()
            .map(operation -> operation.end)
            .filter(Objects::nonNull)
            .max(Comparator.naturalOrder())
            .orElse(null);
    String step =
        done >= route.size() || order.isUnclosed
            ? DONE
            : isKnown ? String.valueOf(route.get(done).number()) : "";
    return new OrderRoute(
        own,
        step,
        hasBegun || order.isUnclosed,
        step.equals(DONE) ? null : started,
        started != null || isOutside ? started : ended);
  }

  /** Drops the operations that take no time from the list too, so that both stay in step. */
  private static List<ListedStep> ownSteps(
      ListedOrder order, List<ListedOperation> operations, UsualRoutes usual) {
    if (order.hasOnlyReports) return List.of();
    boolean hasHours = operations.stream().anyMatch(own -> own.planned(order.pieces()) > 0);
    List<ListedStep> steps = new ArrayList<>();
    for (Iterator<ListedOperation> all = operations.iterator(); all.hasNext(); ) {
      ListedOperation own = all.next();
      boolean lacksTime =
          (Double.isNaN(own.time) || !hasHours)
              && (own.leadDays == 0 && !(own.machine.isEmpty() && own.time == 0));
      if (own.machine.isEmpty() && own.time > 0)
        order.refuse("in row " + own.row.number() + ", an operation has a time but no work centre");
      ListedStep step =
          new ListedStep(
              ListedStep.numberAt(steps.size()),
              own.name,
              lacksTime ? guessed(order, own, usual) : timed(own),
              own.leadDays);
      if (step.takesTime()) steps.add(step);
      else all.remove();
    }
    return order.problem.isEmpty() ? steps : List.of();
  }

  private static Operation timed(ListedOperation own) {
    if (own.machine.isEmpty()) return Operation.outside(0);
    return new Operation(own.machine, own.time, own.setup)
        .withPerCycle(own.isPerPiece ? 0 : Double.POSITIVE_INFINITY);
  }

  private static Operation guessed(ListedOrder order, ListedOperation own, UsualRoutes usual) {
    Optional<Operation> likely = usual.likely(order, own);
    if (order.isOpen() && own.state != State.FINISHED) {
      if (likely.isEmpty())
        order.doubts.add(
            "an operation has no hours, and nothing shows any. It counts as a minute, so the order"
                + " may finish later than planned");
      else if (own.row.table().has(ShopColumn.TIME))
        order.doubts.add(
            "an operation has no hours, and takes those that are usual for its product");
    }
    return likely.orElseGet(
        () -> own.machine.isEmpty() ? Operation.outside(0) : usual.token(own.machine));
  }
}
