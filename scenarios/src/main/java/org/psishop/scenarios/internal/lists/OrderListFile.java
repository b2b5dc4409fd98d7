package org.psishop.scenarios.internal.lists;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.scenarios.internal.orders.BadRows;
import org.psishop.scenarios.internal.orders.IgnoredFacts;
import org.psishop.scenarios.internal.orders.OrderStatus;
import org.psishop.scenarios.internal.orders.OrderStatuses;
import org.psishop.scenarios.internal.orders.OrderTimes;
import org.psishop.scenarios.internal.orders.QuantityUnits;
import org.psishop.scenarios.internal.orders.SuspectProgress;
import org.psishop.scenarios.internal.routes.StepNumbers;
import org.psishop.scenarios.internal.source.ErpSystem;
import org.psishop.scenarios.internal.source.OptionalNames;
import org.psishop.scenarios.internal.source.Schemas;
import org.psishop.scenarios.internal.source.SettingsTable;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.scenarios.internal.source.TableSet;
import org.psishop.scenarios.internal.source.YesNoCells;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.NumberRange;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.columns.Totals;
import org.psishop.tables.internal.input.Diagnostics;
import org.psishop.tables.internal.input.Sheet;
import org.psishop.tables.internal.input.TableError;
import org.psishop.tables.internal.input.TableException;
import org.psishop.tables.internal.values.Dates;
import org.psishop.tables.internal.values.Dialect;
import org.psishop.text.internal.Names;
import org.psishop.text.internal.Wording;
import org.psishop.tuning.internal.space.ShopLimits;

/**
 * Reads one file with a row per order and operation. An order's own cells may be blank below its
 * first row, or repeated.
 */
final class OrderListFile {
  /** "Confirmed (12)", as a grouped export heads its groups. */
  private static final Pattern GROUP_HEADING = Pattern.compile(".* \\(\\d+\\)");

  /** Tryton names an order as "1 [SO-700]", with its reference. */
  private static final Pattern WITH_REFERENCE = Pattern.compile("(\\S+) \\[.*]");

  /** Midnight in UTC is before this hour in Europe. */
  private static final int EARLIEST_REAL_HOUR = 4;

  private static final List<Column> LABELS =
      List.of(
          ShopColumn.ORDER,
          ShopColumn.PRODUCT,
          ShopColumn.MACHINE,
          ShopColumn.OPERATION_NAME,
          ShopColumn.STATUS,
          ShopColumn.OPERATION_STATUS);

  final Table table;
  final List<ListedOrder> orders = new ArrayList<>();
  final OperationRows operations;

  final OrderTimes dates;
  private final OrderStatuses statuses;
  private final QuantityUnits units;
  private final Map<String, List<ListedOrder>> byId = new HashMap<>();

  OrderListFile(Table table, SettingsTable settings) {
    this.table = table;
    dates =
        new OrderTimes(
            table, settings.exportDialect(), settings.zones, settings.week(), Optional::empty);
    if (!dates.dated && table.texts(ShopColumn.DUE).findAny().isPresent())
      throw new TableException(
          table.file(),
          "has no dates under "
              + Names.quoted(table.headingOf(ShopColumn.DUE))
              + "; an order list needs due dates such as 2026-01-31");
    statuses = new OrderStatuses(table);
    units = new QuantityUnits(table);
    operations = new OperationRows(table, dates, settings);
    ListedOrder current = null;
    for (Row row : table.rows(settings.exportDialect())) {
      if (isHeadingOrTotal(row)) {
        row.note("heading", () -> "this row is a heading or a total, and is skipped");
        continue;
      }
      current = orderOf(row, current);
      if (current == null)
        row.warning("no order", () -> "this row belongs to no order, and is skipped");
      else read(row, current);
    }
    if (orders.size() > ShopLimits.ORDERS)
      throw new TableException(table.file(), Wording.pastLimit(ShopLimits.ORDERS, "orders"));
    orders.forEach(this::sortOperations);
  }

  /**
   * Opens a sheet as an order list. A second status column is the operation's, and so is any column
   * of progress that changes within an order.
   */
  static Table open(Sheet given, TableSet tables) {
    Sheet sheet = withMaterialRenamed(withSecondStatusRenamed(given), tables.mapping);
    Map<Column, List<String>> mapping = new HashMap<>(tables.mapping);
    List<Column> found = ErpSystem.columnsIn(sheet, Schemas.ORDER_LIST, mapping);
    if (found.containsAll(List.of(ShopColumn.ORDER, ShopColumn.MACHINE))
        && !found.contains(ShopColumn.OPERATION_STATUS)) {
      Table trial = TableSet.table(sheet, Schemas.ORDER_LIST, mapping, new Diagnostics(note -> {}));
      for (Column column :
          List.of(
              ShopColumn.STATUS,
              ShopColumn.IS_FINISHED,
              ShopColumn.IS_CLOSED,
              ShopColumn.RELEASED)) {
        boolean holdsDates = trial.texts(column).limit(1).anyMatch(OrderTimes::isDate);
        Column ofOperation =
            column == ShopColumn.RELEASED
                ? ShopColumn.OPERATION_START
                : holdsDates ? ShopColumn.OPERATION_END : ShopColumn.OPERATION_STATUS;
        if ((holdsDates || column != ShopColumn.RELEASED)
            && !mapping.containsKey(ofOperation)
            && changesWithinAnOrder(trial, column)) {
          mapping.remove(column);
          mapping.put(ofOperation, List.of(trial.headingOf(column)));
        }
      }
    }
    return tables.open(sheet, Schemas.ORDER_LIST, mapping);
  }

  /**
   * The columns of its open orders that are not read but matter, as far as can be told without
   * today's date.
   */
  IgnoredFacts ignoredFacts() {
    LocalDate exported =
        SuspectProgress.dayInName(table.file())
            .orElseGet(
                () ->
                    orders.stream()
                        .flatMap(order -> order.operations.stream())
                        .map(own -> own.start)
                        .filter(Objects::nonNull)
                        .map(LocalDateTime::toLocalDate)
                        .max(Comparator.naturalOrder())
                        .orElse(null));
    return new IgnoredFacts(
        table,
        orders.stream().filter(ListedOrder::isOpen).flatMap(order -> order.rows.stream()).toList(),
        exported,
        dates.dayFirst);
  }

  private static Sheet withSecondStatusRenamed(Sheet sheet) {
    for (int position = 0; position < sheet.top().size(); position++) {
      Sheet.Line line = sheet.top().get(position);
      int[] places =
          IntStream.range(0, line.width())
              .filter(i -> line.cell(i).matches("(?i)status([._ ]?\\(?[12]\\)?)?"))
              .toArray();
      if (places.length == 2) return sheet.withCell(position, places[1], "Operation Status");
    }
    return sheet;
  }

  /**
   * In SAP the material is the product. Beside another header for that, it is what goes into it.
   */
  private static Sheet withMaterialRenamed(Sheet sheet, Map<Column, List<String>> mapping) {
    for (int position = 0;
        position < sheet.top().size() && !mapping.containsKey(ShopColumn.PRODUCT);
        position++) {
      int place =
          sheet.top().get(position).cells().stream().map(Names::key).toList().indexOf("material");
      if (place < 0) continue;
      Sheet renamed = sheet.withCell(position, place, "Material Used");
      return ErpSystem.columnsIn(renamed, Schemas.ORDER_LIST, mapping).contains(ShopColumn.PRODUCT)
          ? renamed
          : sheet;
    }
    return sheet;
  }

  /** A blank counts as a change only where the order's other cells are repeated. */
  private static boolean changesWithinAnOrder(Table table, Column column) {
    Map<String, String> firstOfOrder = new HashMap<>();
    for (Row row : table.has(column) ? table.rows(Dialect.PLAIN) : List.<Row>of()) {
      if (!row.has(ShopColumn.ORDER)) {
        if (row.has(column) && row.has(ShopColumn.MACHINE)) return true;
        continue;
      }
      String first = firstOfOrder.putIfAbsent(row.text(ShopColumn.ORDER), row.text(column));
      if (first != null
          && !first.equals(row.text(column))
          && (row.has(column) || row.has(ShopColumn.DUE))) return true;
    }
    return false;
  }

  private static boolean isHeadingOrTotal(Row row) {
    List<Column> labels = LABELS.stream().filter(row::has).limit(2).toList();
    if (labels.size() > 1 || row.has(ShopColumn.DUE)) return false;
    String label = labels.isEmpty() ? row.cells().get(0) : row.text(labels.get(0));
    if (labels.isEmpty())
      return row.has(ShopColumn.TIME)
          && (row.has(ShopColumn.QUANTITY)
              || Totals.isLabel(label)
              || GROUP_HEADING.matcher(label).matches());
    boolean isCaption =
        labels.get(0) == ShopColumn.ORDER
            && label.split(" ", -1).length > 2
            && !row.has(ShopColumn.TIME)
            && !row.has(ShopColumn.TIME_SPENT);
    return isCaption
        || Totals.isLabel(label)
        || (GROUP_HEADING.matcher(label).matches()
            && labels.get(0) != ShopColumn.MACHINE
            && labels.get(0) != ShopColumn.OPERATION_NAME);
  }

  /** An order may have a line for each of several products, and each line is planned by itself. */
  private @Nullable ListedOrder orderOf(Row row, @Nullable ListedOrder above) {
    String product = row.text(ShopColumn.PRODUCT);
    Matcher referenced = WITH_REFERENCE.matcher(row.text(ShopColumn.ORDER));
    String id = referenced.matches() ? referenced.group(1) : row.text(ShopColumn.ORDER);
    if (id.isEmpty()) {
      if (product.isEmpty() || (above != null && continues(row, above))) return above;
      row.warning("no number", () -> "an order with no number goes by its row");
      return added(row, "row " + row.number(), product);
    }
    for (ListedOrder known : byId.getOrDefault(id, List.of())) {
      if (product.isEmpty() || known.product.equals(product)) return known;
    }
    return added(row, id, product);
  }

  private boolean continues(Row row, ListedOrder above) {
    return table.has(ShopColumn.MACHINE)
        && Stream.of(ShopColumn.PRODUCT, ShopColumn.QUANTITY, ShopColumn.DUE)
            .allMatch(
                column -> !row.has(column) || row.text(column).equals(above.row.text(column)));
  }

  private ListedOrder added(Row row, String id, String product) {
    ListedOrder order = new ListedOrder(row, id, product);
    order.hasOnlyReports = operations.areReports;
    orders.add(order);
    byId.computeIfAbsent(id, key -> new ArrayList<>(1)).add(order);
    return order;
  }

  private void read(Row row, ListedOrder order) {
    order.rows.add(row);
    List<TableError> errors =
        row.errorsOf(
            () -> {
              if (order.rows.size() == 1) readOrder(row, order);
              else readRepeated(row, order);
              operations.read(row, order);
            });
    if (BadRows.isOfTheWholeTable(errors)) errors.forEach(table::error);
    else if (!errors.isEmpty())
      order.refuse(
          (order.rows.size() == 1 ? "" : "in row " + row.number() + ", ")
              + BadRows.causeOf(errors));
  }

  private void readOrder(Row row, ListedOrder order) {
    order.status = statuses.of(row);
    order.isUnclosed =
        order.status == OrderStatus.FINISHED
            && table.schema().vocabulary().has("status unclosed", row.text(ShopColumn.STATUS));
    if (order.status == OrderStatus.UNKNOWN) {
      row.warning(
          "status " + row.text(ShopColumn.STATUS),
          () ->
              Names.quoted(row.text(ShopColumn.STATUS))
                  + " is not a known status, so the order counts as open; "
                  + OrderStatuses.advice());
      order.status = OrderStatus.OPEN;
    }
    if (order.status == OrderStatus.CANCELLED) return;
    if (table.has(ShopColumn.PRODUCT)) row.name(ShopColumn.PRODUCT);
    order.arrival = date(row, ShopColumn.ARRIVAL);
    order.due = due(row);
    order.quantity = quantity(row);
    order.unitValue = row.optional(ShopColumn.UNIT_VALUE, NumberRange.NOT_NEGATIVE);
    Optional<Boolean> isReleased = YesNoCells.of(row.text(ShopColumn.RELEASED));
    if (isReleased.isEmpty())
      order.releasedAt =
          Optional.ofNullable(date(row, ShopColumn.RELEASED)).map(Dates.Moment::at).orElse(null);
    else if (isReleased.get() && order.status == OrderStatus.OPEN)
      order.status = OrderStatus.RELEASED;
  }

  /** Where the rows of an order differ, they hold each operation's own date or quantity. */
  private void readRepeated(Row row, ListedOrder order) {
    Predicate<Column> differs =
        column -> row.has(column) && !row.text(column).equals(order.row.text(column));
    if (differs.test(ShopColumn.IS_CANCELLED))
      row.warning(
          "cancelled",
          () ->
              "only some rows of order "
                  + Names.quoted(order.id)
                  + " are marked as cancelled, and its first decides for all of it");
    if (differs.test(ShopColumn.DUE)) {
      Dates.Moment due = due(row);
      if (due != null && (order.due == null || due.at().isAfter(order.due.at()))) order.due = due;
      row.warning(
          "due dates",
          () ->
              "the rows of order "
                  + Names.quoted(order.id)
                  + " have different due dates, and the last counts");
    }
    if (differs.test(ShopColumn.QUANTITY) && !operations.areReports) {
      if (Double.isNaN(order.quantity)) order.quantity = quantity(row);
      else
        row.warning(
            "quantities",
            () ->
                "the rows of order "
                    + Names.quoted(order.id)
                    + " have different quantities, and the first counts");
    }
  }

  private double quantity(Row row) {
    return units.piecesIn(row)
        * row.value(
            ShopColumn.QUANTITY,
            operations.areReports ? NumberRange.ANY : NumberRange.POSITIVE,
            Double.NaN);
  }

  private Dates.@Nullable Moment due(Row row) {
    Dates.Moment due = date(row, ShopColumn.DUE);
    if (due == null || !due.hasTime() || dates.zones.source() != null) return due;
    LocalTime time = due.at().toLocalTime();
    if (time.getHour() == 0
        || time.getHour() >= EARLIEST_REAL_HOUR
        || !time.equals(LocalTime.of(time.getHour(), 0))
        || !ErpSystem.of(table).isKnown()) return due;
    row.warning(
        "night",
        () ->
            "a due time such as "
                + time
                + " is how a plain day is exported, and is read as the end of that day's work");
    return new Dates.Moment(due.at().toLocalDate().atStartOfDay(), false);
  }

  private Dates.@Nullable Moment date(Row row, Column column) {
    OrderTimes.Time time =
        dates.dated
                && !OptionalNames.isBlank(row.text(column))
                && !row.text(column).equalsIgnoreCase("false")
            ? dates.readIfSet(row, column)
            : null;
    return time == null ? null : time.date();
  }

  /** The sort is stable, so rows with one step number keep their order. */
  private void sortOperations(ListedOrder order) {
    if (operations.areReports)
      order.operations.sort(
          Comparator.comparing(own -> requireNonNullElse(own.start, LocalDateTime.MAX)));
    else if (order.operations.stream().allMatch(own -> own.sequence != StepNumbers.NONE))
      order.operations.sort(Comparator.comparingInt(own -> own.sequence));
    operations.checkSequence(order);
  }
}
