package org.psishop.scenarios.internal.orders;

import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.psishop.scenario.Caveats;
import org.psishop.scenarios.internal.routes.ProductCatalogue;
import org.psishop.scenarios.internal.routes.Routes;
import org.psishop.scenarios.internal.shop.ProductRow;
import org.psishop.scenarios.internal.source.AssumedCells;
import org.psishop.scenarios.internal.source.SettingsTable;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.scenarios.internal.source.ShopVocabulary;
import org.psishop.shop.Order;
import org.psishop.shop.ShopCalendar;
import org.psishop.tables.internal.columns.NumberRange;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.values.Dialect;
import org.psishop.text.internal.Names;

/**
 * Reads an orders table, whether a history or the open orders. Dates stay as written, because the
 * shop's calendar is only built once the first of them is known.
 */
public final class OrdersTable {
  /**
   * Holds an order as it was written.
   *
   * @param rows one, or one for each of its operations
   * @param due null for an open order that has none
   */
  public record Entry(
      List<Row> rows,
      String id,
      String product,
      OrderTimes.@Nullable Time arrival,
      OrderTimes.@Nullable Time due,
      double quantity,
      Set<Caveats.Assumed> assumed) {
    public Row row() {
      return rows.get(0);
    }

    /** An open order that does not say when it arrived has been there all along. */
    public Order on(ShopCalendar calendar, double dueIfNone) {
      return new Order(
          id,
          product,
          arrival == null ? 0 : Math.max(0, OrderTimes.onClock(arrival, calendar, false)),
          due == null ? dueIfNone : OrderTimes.onClock(due, calendar, true),
          quantity);
    }
  }

  private static final int LARGE_LOT = 10_000;

  public final Table table;
  public final OrderTimes times;
  public final OrderStatuses statuses;
  public final BadRows badRows;
  public final List<Entry> entries;
  public final int rowCount;
  private final ProductCatalogue catalogue;
  private final OwnRouteCheck ownRoutes;
  private final Map<String, Double> lotSizes = new HashMap<>();
  private final QuantityUnits units;

  private final boolean isHistory;
  private final boolean namesNoProduct;

  public OrdersTable(
      Table table,
      OrderTimes times,
      ProductCatalogue catalogue,
      List<ProductRow> products,
      Routes routes,
      SettingsTable settings) {
    isHistory = table.schema().required().contains(ShopColumn.ARRIVAL);

    units = new QuantityUnits(table);
    ownRoutes = new OwnRouteCheck(routes, table, isHistory);
    this.table = table;
    this.times = times;
    this.catalogue = catalogue;
    products.forEach(product -> lotSizes.put(product.name(), product.quantity()));

    statuses = new OrderStatuses(table);
    badRows = new BadRows(table);
    namesNoProduct = isHistory && catalogue.refusesAllOf(table);
    List<Row> rows = namesNoProduct ? List.of() : table.rows(times.dialect);
    rowCount = rows.size();
    table.warnIfCountsMissed(
        ShopColumn.QUANTITY,
        lotSizes.values().stream().allMatch(size -> size == 1)
            ? "every quantity is 1"
            : "every quantity is the one in the products table",
        LARGE_LOT,
        ShopVocabulary.NOT_COUNTS);
    entries = new RepeatedOrders(table).merged(read(rows));
    // An imported shop keeps the routes of orders that its history leaves out.
    if (settings.source == null) ownRoutes.warnOfUnused();
  }

  /** Refuses or skips the bad rows, and warns of the suspect ones. */
  public void checkAsHistory(boolean skipBadRows) {
    if (skipBadRows && !entries.isEmpty()) badRows.warn(rowCount, "skipped");
    else badRows.refuse(!entries.isEmpty());
    if (rowCount == 0 && !namesNoProduct)
      table.error("has no orders; add a row for each below the header");
    else if (rowCount > 0 && table.rows(Dialect.PLAIN).stream().allMatch(this::isCancelled))
      table.error("has only cancelled orders");
    SuspectOrders.warnOfHistory(entries, times.dated);
  }

  public Optional<LocalDate> firstDay() {
    return entries.stream()
        .map(Entry::arrival)
        .filter(Objects::nonNull)
        .map(OrderTimes.Time::date)
        .filter(Objects::nonNull)
        .map(date -> date.at().toLocalDate())
        .min(Comparator.naturalOrder());
  }

  public List<Order> on(ShopCalendar calendar) {
    return entries.stream().map(entry -> entry.on(calendar, Double.NaN)).toList();
  }

  /** Lines that share an order number share their marks. */
  public Map<String, Set<Caveats.Assumed>> assumed() {
    return entries.stream()
        .filter(entry -> !entry.assumed().isEmpty())
        .collect(toMap(Entry::id, Entry::assumed, AssumedCells::union));
  }

  private List<Entry> read(List<Row> rows) {
    List<Entry> all = new ArrayList<>();
    List<Entry> one = new ArrayList<>();
    int position = 0;
    for (Row row : rows) {
      if (!counts(row)) continue;
      position++;
      String id = ownRoutes.idOf(row, position);
      one.clear();
      if (badRows.attempt(row, () -> entry(row, id).ifPresent(one::add))) all.addAll(one);
    }
    return all;
  }

  private boolean isCancelled(Row row) {
    return statuses.of(row) == OrderStatus.CANCELLED;
  }

  private boolean counts(Row row) {
    OrderStatus status = statuses.of(row);
    if (status == OrderStatus.CANCELLED) {
      row.note("cancelled", () -> "a cancelled order is left out");
      return false;
    }
    if (!isHistory && status.hasLeft()) {
      row.note("closed", () -> "a closed or delivered order is left out");
      return false;
    }
    String word = row.text(ShopColumn.STATUS);
    if (isHistory && status == OrderStatus.UNKNOWN)
      row.warning(
          "status " + word,
          () ->
              "the status "
                  + Names.quoted(word)
                  + " is not known, so the order counts as demand; "
                  + OrderStatuses.advice());
    return true;
  }

  private Optional<Entry> entry(Row row, String id) {
    if (row.has(ShopColumn.NOT_PLANNED)) {
      row.error(ShopColumn.NOT_PLANNED, row.text(ShopColumn.NOT_PLANNED));
      return Optional.empty();
    }
    if (isHistory) {
      row.require(ShopColumn.ARRIVAL);
      row.require(ShopColumn.DUE);
    }
    Optional<String> product = row.nameAmong(ShopColumn.PRODUCT, catalogue.names);
    if (product.filter(catalogue::isLeftOut).isPresent())
      row.reject(ShopColumn.PRODUCT, "has no routing; give it one");
    else product.ifPresent(name -> ownRoutes.check(row, name, id));
    OrderTimes.Time arrival = times.read(row, ShopColumn.ARRIVAL);
    OrderTimes.Time due = times.read(row, ShopColumn.DUE);
    double quantity =
        units.piecesIn(row)
            * row.value(
                ShopColumn.QUANTITY, NumberRange.POSITIVE, product.map(lotSizes::get).orElse(1.0));
    Set<Caveats.Assumed> assumed = AssumedCells.readOrder(row);
    if (product.isEmpty()) return Optional.empty();
    if (!row.has(ShopColumn.QUANTITY) && table.has(ShopColumn.QUANTITY))
      row.warning(
          "no quantity",
          () ->
              "an order with no quantity takes its product's, which is 1 unless the products table"
                  + " gives one");
    return Optional.of(new Entry(List.of(row), id, product.get(), arrival, due, quantity, assumed));
  }
}
