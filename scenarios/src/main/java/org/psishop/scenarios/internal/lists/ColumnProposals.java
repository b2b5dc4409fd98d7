package org.psishop.scenarios.internal.lists;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psishop.scenarios.internal.orders.OrderTimes;
import org.psishop.scenarios.internal.orders.QuantityUnits;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.scenarios.internal.source.ShopVocabulary;
import org.psishop.scenarios.internal.source.YesNoCells;
import org.psishop.tables.internal.columns.IgnoredColumn;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.values.BadValue;
import org.psishop.tables.internal.values.Dates;
import org.psishop.tables.internal.values.Dialect;

/**
 * Proposes, for each column that an order list lacks, the likeliest of those that were not
 * understood, by its values and its name.
 */
final class ColumnProposals {
  private static final int SAMPLE = 2_000;

  /** The share of a column's cells that decides what it holds. */
  private static final double MOST = 0.9;

  /** Holds a column's first cells, blank ones too. */
  private record Candidate(IgnoredColumn column, List<String> cells) {
    Stream<String> filled() {
      return cells.stream().filter(cell -> !cell.isEmpty());
    }

    long distinct() {
      return filled().distinct().count();
    }

    boolean mostly(Predicate<String> test) {
      return filled().filter(test).count() >= MOST * (double) filled().count();
    }

    boolean holdsDates() {
      return mostly(cell -> cell.length() > 5 && OrderTimes.isDate(cell));
    }

    boolean holdsNumbers() {
      return mostly(cell -> cell.matches("[\\d.,:]+ ?(?i:h|min|s)?")) && !holdsDates();
    }

    /** Half of them, since a system may have some words of its own. */
    boolean holdsStatuses() {
      return 2
                  * filled()
                      .distinct()
                      .filter(
                          cell ->
                              cell.length() > 1
                                  && ListedOperation.State.of(cell, ShopVocabulary.WORDS)
                                      .isPresent())
                      .count()
              > distinct()
          && !holdsNumbers();
    }

    boolean holdsNames() {
      return !holdsDates()
          && !holdsNumbers()
          && !holdsStatuses()
          && !column.isAbout("customer")
          && !column.isAbout("priority")
          && !QuantityUnits.isUnit(column);
    }

    double meanDay() {
      boolean dayFirst = requireNonNullElse(Dates.dayFirstIn(filled()), true);
      return filled()
          .mapToDouble(
              cell -> {
                try {
                  return Dates.parse(cell, dayFirst)
                      .map(date -> (double) date.at().toLocalDate().toEpochDay())
                      .orElse(Double.NaN);
                } catch (BadValue e) {
                  return Double.NaN;
                }
              })
          .filter(Double::isFinite)
          .average()
          .orElse(0);
    }
  }

  private final Table table;
  private final List<Candidate> free = new ArrayList<>();
  private final Map<ShopColumn, IgnoredColumn> proposed = new LinkedHashMap<>();

  /** For each row, the order that it belongs to. */
  private List<String> orders;

  private ColumnProposals(Table table) {
    this.table = table;
    List<Row> rows = table.rows(Dialect.PLAIN).stream().limit(SAMPLE).toList();
    table.ignored().stream()
        .filter(
            column ->
                !table.schema().vocabulary().has("header harmless in orders", column.header()))
        .map(column -> new Candidate(column, rows.stream().map(row -> row.text(column)).toList()))
        .filter(own -> own.distinct() > 0)
        .forEach(free::add);
    orders = filledDown(rows.stream().map(row -> row.text(ShopColumn.ORDER)).toList());
  }

  static Map<ShopColumn, IgnoredColumn> of(Table table) {
    return new ColumnProposals(table).all();
  }

  private Map<ShopColumn, IgnoredColumn> all() {
    propose(
            ShopColumn.ORDER,
            own -> !own.holdsDates() && !own.holdsStatuses(),
            this::likenessToOrderNumbers)
        .ifPresent(own -> orders = filledDown(own.cells));
    propose(ShopColumn.DUE, own -> own.holdsDates() && isOfOrder(own), Candidate::meanDay);
    propose(ShopColumn.ARRIVAL, own -> own.holdsDates() && isOfOrder(own), own -> -own.meanDay());
    propose(
        ShopColumn.OPERATION_STATUS,
        own -> own.holdsStatuses() && !isOfOrder(own),
        Candidate::distinct);
    propose(
        ShopColumn.STATUS,
        own ->
            own.holdsStatuses()
                && isOfOrder(own)
                && !own.mostly(cell -> YesNoCells.ofWord(cell).isPresent()),
        Candidate::distinct);
    propose(
        ShopColumn.PRODUCT,
        own -> isOfOrder(own) && (own.holdsNames() || own.column.isAbout("product")),
        Candidate::distinct);
    propose(
        ShopColumn.MACHINE,
        own ->
            (own.holdsNames() && (!isOfOrder(own) || hasOneRowPerOrder()))
                || own.column.isAbout("machine"),
        own -> -own.distinct());
    propose(
        ShopColumn.STEP,
        own -> own.holdsNumbers() && !own.column.isAbout("time") && rises(own),
        own -> -own.distinct());
    propose(
        ShopColumn.QUANTITY,
        own ->
            own.holdsNumbers()
                && isOfOrder(own)
                && (own.column.isAbout("quantity")
                    || !(own.column.isAbout("harmless") || own.column.isAbout("time"))),
        Candidate::distinct);
    propose(
        ShopColumn.TIME,
        own -> own.holdsNumbers() && (!isOfOrder(own) || hasOneRowPerOrder()),
        Candidate::distinct);
    return proposed;
  }

  /** A name that suits the column counts before the score, and the leftmost wins a tie. */
  private Optional<Candidate> propose(
      ShopColumn column, Predicate<Candidate> suits, ToDoubleFunction<Candidate> score) {
    if (table.has(column)) return Optional.empty();
    Optional<Candidate> best =
        free.stream()
            .filter(suits)
            .max(
                Comparator.<Candidate, Boolean>comparing(own -> own.column.isAbout(column.label()))
                    .thenComparingDouble(score));
    best.ifPresent(
        own -> {
          free.remove(own);
          proposed.put(column, own.column);
        });
    return best;
  }

  /** Many other columns stay the same within an order, and there are many orders. */
  private double likenessToOrderNumbers(Candidate own) {
    List<String> groups = filledDown(own.cells);
    boolean isRowNumber = own.distinct() == own.cells.size();
    return isRowNumber
        ? 0
        : free.stream().filter(other -> isConstantIn(groups, other)).count()
            + (double) own.distinct() / own.cells.size();
  }

  private boolean hasOneRowPerOrder() {
    return Set.copyOf(orders).size() == orders.size();
  }

  private boolean isOfOrder(Candidate own) {
    return isConstantIn(orders, own);
  }

  private static boolean isConstantIn(List<String> groups, Candidate own) {
    Map<String, String> first = new HashMap<>();
    return IntStream.range(0, groups.size())
        .filter(i -> !own.cells.get(i).isEmpty())
        .allMatch(
            i ->
                first
                    .computeIfAbsent(groups.get(i), group -> own.cells.get(i))
                    .equals(own.cells.get(i)));
  }

  /**
   * Whether its values tell the rows of each order apart, and the orders share them, as step
   * numbers do.
   */
  private boolean rises(Candidate own) {
    Map<String, Set<String>> byOrder = new HashMap<>();
    boolean areDistinct =
        IntStream.range(0, orders.size())
            .allMatch(
                i ->
                    byOrder
                        .computeIfAbsent(orders.get(i), order -> new HashSet<>())
                        .add(own.cells.get(i)));
    long longest = byOrder.values().stream().mapToLong(Set::size).max().orElse(0);
    return areDistinct
        && longest > 1
        && own.distinct() <= longest + 1
        && own.mostly(cell -> cell.matches("\\d+"));
  }

  private static List<String> filledDown(List<String> cells) {
    List<String> filled = new ArrayList<>();
    for (String cell : cells)
      filled.add(cell.isEmpty() && !filled.isEmpty() ? filled.get(filled.size() - 1) : cell);
    return filled;
  }
}
