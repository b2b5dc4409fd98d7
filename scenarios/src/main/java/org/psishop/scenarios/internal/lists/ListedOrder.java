package org.psishop.scenarios.internal.lists;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.psishop.scenarios.internal.orders.OrderStatus;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.values.Dates;

/** Holds what an order list says of one order, from all of its rows. */
final class ListedOrder {
  /** Its first. */
  final Row row;

  final String id;
  final List<Row> rows = new ArrayList<>();
  String product;

  /** In pieces, or NaN. */
  double quantity = Double.NaN;

  @Nullable Double unitValue;
  Dates.@Nullable Moment arrival;
  Dates.@Nullable Moment due;
  OrderStatus status = OrderStatus.OPEN;

  /** Whether it is finished, but the ERP still counts it as open. */
  boolean isUnclosed;

  @Nullable LocalDateTime releasedAt;
  List<ListedOperation> operations = new ArrayList<>();

  /** Whether its operations are only those that were reported, so that its route may go on. */
  boolean hasOnlyReports;

  /** By header, the cells that are not read but may change the plan. */
  final Map<String, String> unread = new LinkedHashMap<>(0);

  /** What was guessed about it, which every plan repeats. */
  final Set<String> doubts = new LinkedHashSet<>(0);

  /** Why it cannot be planned, or empty. */
  String problem = "";

  ListedOrder(Row row, String id, String product) {
    this.row = row;
    this.id = id;
    this.product = product;
  }

  double pieces() {
    return Double.isNaN(quantity) ? 1 : quantity;
  }

  /** With no status of its own, an order is over once all its operations are. */
  boolean isOpen() {
    if (status == OrderStatus.CANCELLED || status.hasLeft()) return false;
    if (status == OrderStatus.FINISHED) return isUnclosed;
    return row.has(ShopColumn.STATUS)
        || hasOnlyReports
        || operations.isEmpty()
        || operations.stream()
            .anyMatch(
                own ->
                    own.state != ListedOperation.State.FINISHED
                        && own.state != ListedOperation.State.CANCELLED);
  }

  boolean isCancelled() {
    return status == OrderStatus.CANCELLED
        || (!row.has(ShopColumn.STATUS)
            && !hasOnlyReports
            && !operations.isEmpty()
            && operations.stream().allMatch(own -> own.state == ListedOperation.State.CANCELLED));
  }

  void refuse(String cause) {
    if (problem.isEmpty()) problem = cause;
  }

  /** Takes from another file what this one lacks. */
  void complete(ListedOrder other) {
    if (Double.isNaN(quantity)) quantity = other.quantity;
    if (arrival == null) arrival = other.arrival;
    if (due == null) due = other.due;
    if (status == OrderStatus.OPEN) status = other.status;
    other.unread.forEach(unread::putIfAbsent);
    if (!other.problem.isEmpty() && !other.hasOnlyReports)
      refuse(other.row.file() + ", " + other.problem);
    if (operations.isEmpty()) {
      operations = other.operations;
      hasOnlyReports = other.hasOnlyReports;
      return;
    }
    List<ListedOperation> unmatched = new ArrayList<>(other.operations);
    for (ListedOperation own : operations) {
      unmatched.stream()
          .filter(
              theirs ->
                  (own.name.isEmpty() || theirs.name.isEmpty())
                      ? own.machine.equals(theirs.machine)
                      : own.name.equals(theirs.name))
          .findFirst()
          .ifPresent(
              theirs -> {
                own.complete(theirs);
                unmatched.remove(theirs);
              });
    }
  }
}
