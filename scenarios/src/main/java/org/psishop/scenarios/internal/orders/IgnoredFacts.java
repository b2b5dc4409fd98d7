package org.psishop.scenarios.internal.orders;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.tables.internal.columns.IgnoredColumn;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.columns.Totals;
import org.psishop.tables.internal.values.BadValue;
import org.psishop.tables.internal.values.Dates;
import org.psishop.tables.internal.values.Numbers;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Names;

/**
 * Finds the columns of open orders that are not read, although what they hold would change the
 * plan.
 */
public final class IgnoredFacts {
  private final Table table;
  private final List<Row> rows;
  private final @Nullable LocalDate today;
  private final @Nullable Boolean dayFirst;
  private final Set<String> orders = new HashSet<>();

  /** The rows are those of open orders. With no day given, any date may be still to come. */
  public IgnoredFacts(
      Table table, List<Row> rows, @Nullable LocalDate today, @Nullable Boolean dayFirst) {
    this.table = table;
    this.rows = rows;
    this.today = today;
    this.dayFirst = dayFirst;
    rows.forEach(row -> orders.add(row.text(ShopColumn.ORDER)));
    orders.remove("");
  }

  /** Holds the values of a column that matter, and what to say of them. */
  private record Finding(Set<String> values, String text) {}

  /** By column that matters, the values that show it. */
  public Map<IgnoredColumn, Set<String>> tellingValues() {
    Map<IgnoredColumn, Set<String>> values = new LinkedHashMap<>();
    table
        .ignored()
        .forEach(column -> finding(column).ifPresent(found -> values.put(column, found.values)));
    return values;
  }

  public void warn() {
    for (IgnoredColumn column : table.ignored())
      finding(column)
          .ifPresent(
              found ->
                  table.warning(
                      Names.quoted(column.header()) + " is not read, although " + found.text));
  }

  private Optional<Finding> finding(IgnoredColumn column) {
    if (QuantityUnits.isUnit(column)
        || table.schema().vocabulary().has("header harmless in orders", column.header()))
      return Optional.empty();
    List<Row> filled = rows.stream().filter(row -> !row.text(column).isEmpty()).toList();
    Set<String> values =
        filled.stream().map(row -> row.text(column)).collect(toCollection(LinkedHashSet::new));
    if (filled.isEmpty()) return Optional.empty();
    if (column.isAbout("priority"))
      return values.size() > 1 || filled.size() < orders.size()
          ? Optional.of(
              new Finding(
                  values,
                  "its priorities differ ("
                      + Names.list(values)
                      + "), so no order goes ahead for it; to read it, call it priority"))
          : Optional.empty();
    if (column.isAbout("material")) {
      Set<String> lacking =
          those(values, text -> TermsCells.NOT_THERE.matcher(text).matches() || isToCome(text));
      if (!lacking.isEmpty())
        return said(
            column,
            lacking,
            "missing or late material",
            "no order waits for its material; to read it, call it not_before");
    }
    Set<String> dates = those(values, this::isToCome);
    if (!dates.isEmpty())
      return said(column, dates, "a date that is still to come", "no order waits for it");
    Set<String> parents =
        filled.stream()
            .filter(row -> namesAnotherOrder(row, column))
            .map(row -> row.text(column))
            .collect(toCollection(LinkedHashSet::new));
    if (!parents.isEmpty())
      return said(
          column,
          parents,
          "another open order",
          "no order waits for another; if it names the order that this one goes into, call it"
              + " parent");
    Set<String> parts = partsOfTheQuantity(column);
    return parts.isEmpty()
        ? Optional.empty()
        : said(column, parts, "pieces that may be done", "the whole quantity is planned");
  }

  private Optional<Finding> said(
      IgnoredColumn column, Set<String> values, String fact, String consequence) {
    List<Row> meant = rows.stream().filter(row -> values.contains(row.text(column))).toList();
    Row first = meant.get(0);
    return Optional.of(
        new Finding(
            values,
            "it shows "
                + fact
                + " in "
                + Formats.counted(meant.size(), "row")
                + " ("
                + (first.has(ShopColumn.ORDER) ? first.text(ShopColumn.ORDER) + ": " : "")
                + Names.quoted(first.text(column))
                + "), so "
                + consequence));
  }

  private static Set<String> those(Set<String> values, Predicate<String> test) {
    return values.stream().filter(test).collect(toSet());
  }

  /** Where nothing shows whether the day or the month comes first, either reading counts. */
  private boolean isToCome(String text) {
    if (Numbers.isPlain(text) && text.length() != 8) return false;
    String date = TermsCells.withoutWord(text);
    for (boolean order : dayFirst == null ? List.of(true, false) : List.of(dayFirst)) {
      try {
        if (Dates.parse(date, order)
            .filter(own -> today == null || own.at().toLocalDate().isAfter(today))
            .isPresent()) return true;
      } catch (BadValue e) {
        // It may still be a date the other way round.
      }
    }
    return false;
  }

  /** A short number is some order's by chance, so it only counts under a header that says so. */
  private boolean namesAnotherOrder(Row row, IgnoredColumn column) {
    return Stream.of(row.text(column).split(" *[,;] *"))
        .anyMatch(
            name ->
                !name.equals(row.text(ShopColumn.ORDER))
                    && orders.contains(name)
                    && (!name.matches("\\d{1,3}") || column.isAbout("parent")));
  }

  /** An amount above some order's quantity shows that the column is no part of it. */
  private Set<String> partsOfTheQuantity(IgnoredColumn column) {
    Set<String> parts = new HashSet<>();
    if (!column.isAbout("done")
        && (column.isAbout("harmless")
            || column.isAbout("operation")
            || column.isAbout("time")
            || column.isAbout("material"))) return parts;
    // With no status of operations, the whole quantity is the only sign that one is finished.
    boolean wholeMatters = column.isAbout("done") && !table.has(ShopColumn.OPERATION_STATUS);
    double quantity = Double.NaN;
    for (Row row : rows) {
      if (row.has(ShopColumn.QUANTITY))
        quantity = Totals.roughValue(row.text(ShopColumn.QUANTITY).replace(',', '.'));
      if (row.text(column).isEmpty()) continue;
      double amount = Totals.roughValue(row.text(column).replace(',', '.'));
      if (Double.isNaN(amount) || (amount > quantity && !column.isAbout("done"))) return Set.of();
      if (amount > 0 && (amount < quantity || wholeMatters)) parts.add(row.text(column));
    }
    return parts;
  }
}
