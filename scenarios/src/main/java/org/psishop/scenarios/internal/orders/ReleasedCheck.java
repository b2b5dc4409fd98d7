package org.psishop.scenarios.internal.orders;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.scenarios.internal.source.YesNoCells;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.text.internal.Names;

/** Decides whether an open order is released, from its released, status, step and started cells. */
public final class ReleasedCheck {
  private final OrdersTable orders;
  private final Table table;
  private final OrderTimes.Time now;
  private final boolean zeroIsNo;
  private final boolean everyOrderHasAStep;

  public ReleasedCheck(OrdersTable orders, OrderTimes.Time now) {
    this.orders = orders;
    this.now = now;
    table = orders.table;
    zeroIsNo = zeroIsNo();
    everyOrderHasAStep = table.texts(ShopColumn.STEP).count() == orders.rowCount;
    if (!table.has(ShopColumn.RELEASED))
      table.warnOfIgnored(
          column -> column.resembles(ShopColumn.RELEASED) && !column.values().isEmpty(),
          "it marks no order as released; to read it, add option 'column' released=HEADER");
  }

  /** A plain yes or no comes first, then the status, then a date, and last the order's progress. */
  public boolean isReleased(Row row, OrderStatus status, boolean pastFirstStep) {
    Optional<Boolean> byStatus = byStatus(status);
    Optional<Boolean> byWord = row.has(ShopColumn.RELEASED) ? word(row) : Optional.empty();
    if (status == OrderStatus.UNKNOWN) checkUnknown(row);
    if (byWord.isPresent()) {
      if (byStatus.isPresent() && !byStatus.equals(byWord)) warnOfConflict(row, byWord.get());
      return byWord.get();
    }
    boolean byTime = row.has(ShopColumn.RELEASED) && isPast(row, byStatus.orElse(pastFirstStep));
    if (byStatus.isPresent()) {
      if (byTime && !byStatus.get()) warnOfConflict(row, false);
      return byStatus.get();
    }
    if (table.has(ShopColumn.RELEASED))
      return byTime || (row.has(ShopColumn.RELEASED) && pastFirstStep);
    return pastFirstStep || row.has(ShopColumn.STARTED) || isReleasedAtFirstStep(row, status);
  }

  /** When a released order went in, if its cell gives a time and not a word. */
  public OrderTimes.@Nullable Time releasedAt(Row row) {
    String text = row.text(ShopColumn.RELEASED);
    boolean isTime =
        orders.times.dated
            ? OrderTimes.isDate(text) && !YesNoCells.isUnsetDate(text)
            : text.matches("-?\\d+([.,]\\d+)?");
    return isTime && word(row).isEmpty() ? orders.times.read(row, ShopColumn.RELEASED) : null;
  }

  private static Optional<Boolean> byStatus(OrderStatus status) {
    return switch (status) {
      case RELEASED, FINISHED -> Optional.of(true);
      case WAITING -> Optional.of(false);
      default -> Optional.empty();
    };
  }

  /**
   * In psishop's own column, a step marks an order as released. An ERP's column that gives every
   * order a step also gives one to those that wait.
   */
  private boolean isReleasedAtFirstStep(Row row, OrderStatus status) {
    if (status == OrderStatus.HELD) return false;
    if (!row.has(ShopColumn.STEP)) {

      if (row.has(ShopColumn.STATUS) && !table.has(ShopColumn.STEP) && status == OrderStatus.OPEN)
        row.warning(
            "unmarked",
            () ->
                "the status does not say whether the order is released, so it counts as waiting;"
                    + " add a released column");
      return false;
    }
    if (!everyOrderHasAStep) return true;
    boolean released = Names.key(table.headingOf(ShopColumn.STEP)).equals(ShopColumn.STEP.label());
    row.warning(
        "first step",
        () ->
            "an order at its first step counts as "
                + (released ? "released" : "not released")
                + "; add a released column to be plain");
    return released;
  }

  private void checkUnknown(Row row) {
    String problem = "is not a known status";
    if (!table.has(ShopColumn.RELEASED))
      row.reject(ShopColumn.STATUS, problem + "; " + OrderStatuses.advice());
    else
      row.warning(
          "status " + row.text(ShopColumn.STATUS),
          () ->
              Names.quoted(row.text(ShopColumn.STATUS))
                  + " "
                  + problem
                  + ", so the order counts as open; "
                  + OrderStatuses.advice());
  }

  private void warnOfConflict(Row row, boolean released) {
    row.warning(
        "conflict " + released,
        () ->
            Names.quoted(row.text(ShopColumn.RELEASED))
                + " under "
                + Names.quoted(table.headingOf(ShopColumn.RELEASED))
                + " disagrees with the status; the order counts as "
                + (released ? "released" : "not released"));
  }

  private Optional<Boolean> word(Row row) {
    String text = row.text(ShopColumn.RELEASED);
    if (zeroIsNo && text.matches("[01]")) return YesNoCells.of(text);
    return YesNoCells.ofWord(text).or(() -> byStatus(OrderStatus.of(text)));
  }

  /** A release date in the future is only a plan, so it does not mark the order as released. */
  private boolean isPast(Row row, boolean releasedAnyway) {
    String text = row.text(ShopColumn.RELEASED);
    if (orders.times.dated && YesNoCells.isUnsetDate(text)) return false;
    boolean isTime =
        orders.times.dated ? text.chars().anyMatch(Character::isDigit) : text.matches("-?[\\d.,]+");
    if (!isTime) {
      row.reject(ShopColumn.RELEASED, "is not yes, no, or the time of release");
      return false;
    }
    if (!orders.times.dated && text.startsWith("-")) return true;
    OrderTimes.Time time = orders.times.read(row, ShopColumn.RELEASED);
    if (time == null || time.earliest() <= now.latest()) return true;
    if (!releasedAnyway)
      row.note(
          "future release",
          () -> "the release at " + Names.quoted(text) + " is still to come, so the order waits");
    return false;
  }

  /**
   * A 0 is "no" in a full column of 0 and 1. Where other cells are blank or hold other times, it is
   * a release at time 0.
   */
  private boolean zeroIsNo() {
    boolean dated = orders.times.dated;
    boolean zeroOrOne = table.texts(ShopColumn.RELEASED).allMatch(text -> text.matches("[01]"));
    boolean flags =
        dated || (zeroOrOne && table.texts(ShopColumn.RELEASED).count() == orders.rowCount);
    if (zeroOrOne && !dated && table.texts(ShopColumn.RELEASED).anyMatch("0"::equals)) {
      table.note(
          "a 0 under released is read as "
              + (flags ? "no" : "a release at time 0")
              + "; write yes and no to be plain");
    }
    return flags;
  }
}
