package org.psishop.scenarios.internal.orders;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.scenarios.internal.source.YesNoCells;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.IgnoredColumn;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.text.internal.Names;

/** Reads each order's status, from a column of words and from tick boxes such as "Cancelled". */
public final class OrderStatuses {
  private static final int MOST_WORDS = 1_000;

  private final Table table;
  private final Map<String, OrderStatus> byWord = new HashMap<>();

  /** Whether the status column has any word that is understood. If not, it says nothing. */
  final boolean hasWords;

  public OrderStatuses(Table table) {
    this.table = table;
    List<String> words = table.texts(ShopColumn.STATUS).distinct().limit(MOST_WORDS).toList();
    List<String> unknown =
        words.stream().filter(word -> named(word) == OrderStatus.UNKNOWN).toList();
    hasWords = unknown.size() < words.size();
    if (!hasWords && !unknown.isEmpty())
      table.warning(
          "no status under "
              + Names.quoted(table.headingOf(ShopColumn.STATUS))
              + " is known ("
              + Names.list(unknown)
              + "), so cancelled orders count like any other; "
              + advice());
    table.warnOfIgnored(this::mayHideCancelled, "orders that it marks as cancelled still count");
    if (!hasWords)
      table.warnOfIgnored(
          column -> column.isAbout("actual end") && !column.values().isEmpty(),
          "no order counts as finished: it may be set once any operation has ended. Export the"
              + " status too");
  }

  private OrderStatus named(String word) {
    return OrderStatus.of(word, table.schema().vocabulary());
  }

  public static String advice() {
    return "write planned, released, finished or cancelled instead";
  }

  public OrderStatus of(Row row) {
    if (isTicked(row, ShopColumn.IS_CANCELLED)) return OrderStatus.CANCELLED;
    OrderStatus status =
        hasWords
            ? byWord.computeIfAbsent(row.text(ShopColumn.STATUS), this::named)
            : OrderStatus.OPEN;
    if (status == OrderStatus.CANCELLED || status.hasLeft()) return status;
    if (isTicked(row, ShopColumn.IS_CLOSED)) return OrderStatus.CLOSED;
    // Some systems fill in the actual end as soon as one operation is reported.
    boolean saysOtherwise = status == OrderStatus.RELEASED && !isFlag(row, ShopColumn.IS_FINISHED);
    return !saysOtherwise && isTicked(row, ShopColumn.IS_FINISHED) ? OrderStatus.FINISHED : status;
  }

  private static boolean isFlag(Row row, Column column) {
    return YesNoCells.of(row.text(column)).isPresent();
  }

  /** A date counts as a tick, because it says when the event happened. */
  private boolean isTicked(Row row, Column column) {
    String text = row.text(column);
    if (text.isEmpty() || YesNoCells.isUnsetDate(text)) return false;
    if (isFlag(row, column)) return YesNoCells.of(text).orElseThrow();
    if (OrderTimes.isDate(text) || OrderTimes.isSerial(text)) return true;
    row.warning(
        "flag " + column,
        () ->
            Names.quoted(text)
                + " under "
                + Names.quoted(table.headingOf(column))
                + " is not yes, no or a date, and is read as no");
    return false;
  }

  private boolean mayHideCancelled(IgnoredColumn column) {
    List<String> values = column.values();
    if (values.stream().map(OrderStatus::of).anyMatch(OrderStatus.CANCELLED::equals)) return true;
    return !table.has(ShopColumn.STATUS)
        && column.resembles(ShopColumn.STATUS)
        && !column.isAbout("material")
        && values.size() > 1;
  }
}
