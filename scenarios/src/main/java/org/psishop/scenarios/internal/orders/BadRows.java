package org.psishop.scenarios.internal.orders;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.input.TableError;

/**
 * Collects the rows of an orders table that cannot be used, so that the caller can refuse the
 * table, skip them or list them.
 */
public final class BadRows {
  private record Bad(Row row, List<TableError> errors) {
    String cause() {
      return causeOf(errors);
    }
  }

  private final Table table;
  private final List<Bad> rows = new ArrayList<>();

  BadRows(Table table) {
    this.table = table;
  }

  /** Reads a row, and says whether it had no errors. */
  public boolean attempt(Row row, Runnable reading) {
    List<TableError> errors = row.errorsOf(reading);
    if (isOfTheWholeTable(errors)) errors.forEach(table::error);
    else if (!errors.isEmpty()) rows.add(new Bad(row, errors));
    return errors.isEmpty();
  }

  /** A date or number that only a setting can decide is the whole table's problem. */
  public static boolean isOfTheWholeTable(List<TableError> errors) {
    return errors.stream().anyMatch(error -> error.message().contains("give the setting"));
  }

  public static String causeOf(List<TableError> errors) {
    return errors.stream()
        .map(
            error ->
                (ShopColumn.NOT_PLANNED.label().equals(error.column()) ? "" : error.column() + ": ")
                    + error.message())
        .collect(joining(". "));
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  /** Reports them as errors. The first says how to skip them, if other rows would be left. */
  void refuse(boolean offersSkipping) {
    String offer =
        " (option 'skip-bad-rows' leaves out this row"
            + (rows.size() > 1 ? " and " + (rows.size() - 1) + " more)" : ")");
    List<TableError> errors = rows.stream().flatMap(bad -> bad.errors.stream()).toList();
    for (int i = 0; i < errors.size(); i++) {
      TableError error = errors.get(i);
      String message = error.message() + (i == 0 && offersSkipping ? offer : "");
      table.error(new TableError(error.file(), error.row(), error.column(), message));
    }
  }

  /**
   * Warns of the bad rows. {@code consequence} comes before their count, as in "skipped: 3 of 10
   * rows".
   */
  public void warn(int outOf, String consequence) {
    if (rows.isEmpty()) return;
    rows.sort(Comparator.comparingInt(bad -> bad.row.number()));
    String count = consequence + ": " + rows.size() + " of " + outOf + " rows";
    for (Bad bad : rows) bad.row.warning("bad row", () -> bad.cause() + "; " + count);
  }

  public List<OpenOrders.Unusable> asUnusable() {
    return rows.stream()
        .sorted(Comparator.comparingInt(bad -> bad.row.number()))
        .map(
            bad ->
                new OpenOrders.Unusable(
                    bad.row.text(ShopColumn.ORDER),
                    bad.row.text(ShopColumn.PRODUCT),
                    bad.row.number(),
                    bad.cause()))
        .toList();
  }
}
