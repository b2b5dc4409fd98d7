package org.psishop.scenarios.internal.lists;

import static java.util.Objects.requireNonNull;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.scenarios.internal.source.TextTable;
import org.psishop.tables.internal.values.Dates;

/**
 * Makes the history that new orders are drawn from. Of a list with hardly any finished orders it
 * takes only the latest, because most of the earlier ones are finished and gone from it.
 */
final class ListHistory {
  private static final double FEW_FINISHED = 0.2;

  /**
   * From order date to due date where no order has both, and the shortest time that a history
   * spans.
   */
  private static final long FORTNIGHT = 14;

  /** A run must be this many times as long as an order's notice, or it is all start and end. */
  private static final int NOTICES_IN_A_RUN = 6;

  final TextTable table =
      new TextTable(
          "orders",
          ShopColumn.ORDER,
          ShopColumn.PRODUCT,
          ShopColumn.QUANTITY,
          ShopColumn.ARRIVAL,
          ShopColumn.DUE);
  final boolean hasOnlyOpenOrders;

  /** In days. */
  private final long notice;

  private long span;

  ListHistory(List<ListedOrder> listed) {
    long[] notices =
        listed.stream()
            .filter(order -> order.arrival != null && order.due != null)
            .mapToLong(
                order ->
                    ChronoUnit.DAYS.between(
                        requireNonNull(order.arrival).at(), requireNonNull(order.due).at()))
            .sorted()
            .toArray();
    notice = notices.length == 0 ? FORTNIGHT : Math.max(1, notices[notices.length / 2]);
    List<ListedOrder> orders =
        listed.stream()
            .filter(order -> arrival(order).isPresent() && order.row.table().has(ShopColumn.DUE))
            .toList();
    hasOnlyOpenOrders =
        (double) orders.stream().filter(order -> !order.isOpen()).count()
            < FEW_FINISHED * orders.size();
    LocalDateTime last =
        orders.stream()
            .map(order -> arrival(order).orElseThrow().at())
            .max(Comparator.naturalOrder())
            .orElse(LocalDateTime.MAX);
    for (ListedOrder order : orders) {
      Dates.Moment arrival = arrival(order).orElseThrow();
      long age = ChronoUnit.DAYS.between(arrival.at(), last);
      if (hasOnlyOpenOrders && age > Math.max(FORTNIGHT, notice)) continue;
      span = Math.max(span, age);
      table
          .add(order.row)
          .set(ShopColumn.ORDER, order.id)
          .set(ShopColumn.PRODUCT, order.product)
          .set(ShopColumn.QUANTITY, order.pieces())
          .set(ShopColumn.ARRIVAL, arrival)
          .set(
              ShopColumn.DUE,
              order.due != null ? order.due : arrival.at().toLocalDate().plusDays(notice))
          .set(
              ShopColumn.ASSUMED,
              ((order.arrival == null ? "arrival " : "") + (order.due == null ? "due" : ""))
                  .strip());
    }
  }

  /** The weeks before a run's costs count, if the history is too short to be a run's length. */
  OptionalLong warmupWeeks() {
    return span >= NOTICES_IN_A_RUN * notice
        ? OptionalLong.empty()
        : OptionalLong.of((Math.max(FORTNIGHT, notice) + 6) / 7);
  }

  static long horizonFor(long warmup) {
    return NOTICES_IN_A_RUN * warmup;
  }

  /**
   * With no order date, an order is taken to have come when its work began, or the usual time
   * before it is due.
   */
  private Optional<Dates.Moment> arrival(ListedOrder order) {
    return Optional.ofNullable(order.arrival)
        .or(
            () ->
                order.operations.stream()
                    .map(own -> own.start)
                    .filter(Objects::nonNull)
                    .min(Comparator.naturalOrder())
                    .map(start -> new Dates.Moment(start, true)))
        .or(
            () ->
                Optional.ofNullable(order.due)
                    .map(
                        due ->
                            new Dates.Moment(
                                due.at().toLocalDate().minusDays(notice).atStartOfDay(), false)));
  }
}
