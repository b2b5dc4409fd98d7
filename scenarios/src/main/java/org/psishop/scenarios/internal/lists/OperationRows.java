package org.psishop.scenarios.internal.lists;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.psishop.scenarios.internal.lists.ListedOperation.State;
import org.psishop.scenarios.internal.orders.OrderTimes;
import org.psishop.scenarios.internal.routes.StepNumbers;
import org.psishop.scenarios.internal.source.OptionalNames;
import org.psishop.scenarios.internal.source.SettingsTable;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.scenarios.internal.source.ShopVocabulary;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.IgnoredColumn;
import org.psishop.tables.internal.columns.NumberRange;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.text.internal.Names;
import org.psishop.text.internal.Wording;
import org.psishop.tuning.internal.space.ShopLimits;

/**
 * Reads the operation in each row of an order list, or of a file of operation reports, and adds it
 * to its order.
 */
final class OperationRows {
  private static final Pattern HELD = Pattern.compile("(?i)hold|held|stopped|suspended|gesperrt");

  /** Whether the rows say what was done, and not what is to be done. */
  final boolean areReports;

  final ListTimes times;

  private final Table table;
  private final OrderTimes dates;
  private final StepNumbers numbers;
  private final boolean datesAreFacts;
  private final Column spent;
  private final List<IgnoredColumn> materials;
  private final boolean includesSetup;
  private final Map<String, Optional<State>> states = new HashMap<>();

  OperationRows(Table table, OrderTimes dates, SettingsTable settings) {
    this.table = table;
    this.dates = dates;
    times = new ListTimes(table, settings);
    numbers = new StepNumbers(table);
    boolean isLog = table.has(ShopColumn.OPERATION_END) && !table.has(ShopColumn.OPERATION_STATUS);
    areReports =
        !table.has(ShopColumn.DUE)
            && (isLog || (!table.has(ShopColumn.TIME) && table.has(ShopColumn.TIME_SPENT)));
    spent =
        areReports && !table.has(ShopColumn.TIME_SPENT) ? ShopColumn.TIME : ShopColumn.TIME_SPENT;
    datesAreFacts =
        areReports
            || table.isMapped(ShopColumn.OPERATION_START)
            || table.isMapped(ShopColumn.OPERATION_END)
            || table.isAbout(ShopColumn.OPERATION_START, "actual")
            || table.isAbout(ShopColumn.OPERATION_END, "actual");
    materials = table.ignored().stream().filter(column -> column.isAbout("material")).toList();
    includesSetup = table.isAbout(ShopColumn.TIME, "total");
    if (isLog && !datesAreFacts)
      table.warning(
          Names.quoted(table.headingOf(ShopColumn.OPERATION_END))
              + " may be a schedule, so no operation counts as finished; if it says what happened,"
              + " confirm that with option 'column' "
              + Wording.forAShell("operation_end=" + table.headingOf(ShopColumn.OPERATION_END)));
  }

  void read(Row row, ListedOrder order) {
    ListedOperation read = operation(row, order);
    if (read.name.isEmpty() && read.machine.isEmpty() && read.leadDays == 0) {
      // ERPNext gives a job card a further row for each time log.
      if (!order.operations.isEmpty() && row.has(ShopColumn.OPERATION_START))
        order.operations.get(order.operations.size() - 1).addReport(read);
      else if (read.time > 0)
        row.error(ShopColumn.MACHINE, "is empty, but the operation has a time");
      return;
    }
    Optional<ListedOperation> same =
        order.operations.stream().filter(read::isSameWorkAs).findFirst();
    if (same.isPresent() && areReports) same.get().addReport(read);
    else if (same.isEmpty() || !isRepeat(read, same.get())) order.operations.add(read);
    if (order.operations.size() > ShopLimits.ROUTE_STEPS) {
      order.operations.remove(ShopLimits.ROUTE_STEPS);
      order.refuse("its route " + Wording.pastLimit(ShopLimits.ROUTE_STEPS, "operations"));
    }
  }

  /**
   * A list that repeats the order's cells repeats each operation too, once for each material. Below
   * blank order cells, every row is a step.
   */
  private boolean isRepeat(ListedOperation read, ListedOperation earlier) {
    if (!read.row.has(ShopColumn.ORDER) || read.state != earlier.state) return false;
    if (materials.stream()
        .anyMatch(column -> !read.row.text(column).equals(earlier.row.text(column)))) return true;
    boolean isSameRow = read.row.cells().equals(earlier.row.cells());
    if (isSameRow && read.sequence != StepNumbers.NONE) return true;
    if (isSameRow || read.sequence != StepNumbers.NONE)
      read.row.warning(
          "twice",
          () ->
              "this row has the same operation as row "
                  + earlier.row.number()
                  + ", and no other material, so it counts as further work on that order");
    return false;
  }

  /**
   * Rows with no step numbers may be sorted by anything, which shows if the next operation waits
   * for another.
   */
  void checkSequence(ListedOrder order) {
    List<ListedOperation> left =
        order.operations.stream()
            .filter(
                operation ->
                    operation.state != State.FINISHED && operation.state != State.CANCELLED)
            .toList();
    if (left.size() < 2 || areReports) return;
    long numbers = left.stream().mapToInt(operation -> operation.sequence).distinct().count();
    if (numbers > 1 && numbers < left.size())
      order.doubts.add("two operations have one step number, and run one after the other");
    if (left.get(0).state != State.RUNNING
        && left.stream().anyMatch(operation -> operation.state == State.RUNNING)
        && numbers > 1)
      order.doubts.add(
          "a later step is running before an earlier one has begun, and the earlier one follows"
              + " it");
    if (numbers > 1
        || !waitsForAnother(left.get(0))
        || left.stream()
            .allMatch(operation -> waitsForAnother(operation) || operation.state == State.RUNNING))
      return;
    order.doubts.add(
        "its rows are not in the order of its route, and are put in that of their status and start;"
            + " export the operations' sequence too");
    boolean allAreScheduled =
        left.stream().allMatch(operation -> operation.row.has(ShopColumn.OPERATION_START));
    order.operations.sort(
        Comparator.comparing(this::waitsForAnother)
            .thenComparing(
                operation ->
                    requireNonNullElse(
                        allAreScheduled ? moment(operation.row, ShopColumn.OPERATION_START) : null,
                        LocalDateTime.MIN)));
  }

  private boolean waitsForAnother(ListedOperation operation) {
    return ShopVocabulary.WORDS.has(
        "waits for another", operation.row.text(ShopColumn.OPERATION_STATUS));
  }

  private ListedOperation operation(Row row, ListedOrder order) {
    String machine =
        OptionalNames.of(
            row, row.has(ShopColumn.MACHINE) ? ShopColumn.MACHINE : ShopColumn.MACHINE_TYPE);
    ListedOperation read = new ListedOperation(row, nameIn(row, order), machine);
    read.sequence = numbers.of(row);
    if (!areReports) {
      double setup = times.of(row, ShopColumn.SETUP);
      read.setup = Double.isNaN(setup) ? 0 : setup;
      read.time = times.of(row, ShopColumn.TIME);
      read.isPerPiece = read.time > 0 && times.isPerPiece(row);
      if (Double.isNaN(read.time) && read.setup > 0) read.time = 0;
      if (includesSetup && !read.isPerPiece) read.time = Math.max(0, read.time - read.setup);
    }
    readProgress(row, read);
    if (read.state == State.WAITING && HELD.matcher(row.text(ShopColumn.OPERATION_STATUS)).find())
      order.doubts.add("an operation is on hold, but is planned like any other");
    return atVendor(row, read);
  }

  /** Odoo's log writes "ORDER - Operation", and Tryton "Operation @ ORDER". */
  private String nameIn(Row row, ListedOrder order) {
    String name = row.text(ShopColumn.OPERATION_NAME);
    if (name.isEmpty()
        && row.has(ShopColumn.STEP)
        && !StepNumbers.looksLikeNumber(row.text(ShopColumn.STEP)))
      name = row.text(ShopColumn.STEP);
    if (name.startsWith(order.id + " - ")) return name.substring(order.id.length() + 3);
    int at = name.indexOf(" @ " + order.id);
    return at > 0 ? name.substring(0, at) : name;
  }

  /** Hours beside a vendor's days are the shop's own, unless the work centre is the vendor. */
  private static ListedOperation atVendor(Row row, ListedOperation read) {
    double days = row.value(ShopColumn.LEAD_DAYS, NumberRange.NOT_NEGATIVE, 0);
    String vendor = OptionalNames.of(row, ShopColumn.VENDOR);
    boolean isVendor = !vendor.isEmpty() && vendor.equalsIgnoreCase(read.machine);
    if (vendor.isEmpty() && days > 0 && read.time > 0 && !row.table().has(ShopColumn.VENDOR))
      row.warning(
          "lead days",
          () ->
              "the lead days of an operation that has hours and no vendor are not read; export the"
                  + " vendor too if it is outside");
    if (!isVendor && (days == 0 || (vendor.isEmpty() && read.time > 0))) return read;
    if (days == 0)
      row.warning(
          "no lead days",
          () ->
              "the step at the vendor "
                  + Names.quoted(vendor)
                  + " has no lead days, so it takes no time");
    read.leadDays = days;
    if (isVendor || !(read.time > 0)) {
      read.machine = "";
      read.time = 0;
      read.setup = 0;
    }
    return read;
  }

  /** Start and end hold the ERP's own schedule until the work runs. */
  private void readProgress(Row row, ListedOperation read) {
    String word = row.text(ShopColumn.OPERATION_STATUS);
    if (!word.isEmpty()) {
      read.state =
          states
              .computeIfAbsent(word, text -> State.of(text, table.schema().vocabulary()))
              .orElse(null);
      if (read.state == null) {
        row.warning(
            "state " + word,
            () ->
                Names.quoted(word)
                    + " is not known as an operation's status, so the operation is still to do;"
                    + " write ready, running, finished or cancelled instead");
        read.state = State.WAITING;
      }
    }
    boolean byDates = read.state == null && datesAreFacts;
    if (byDates || read.state == State.RUNNING || read.state == State.FINISHED)
      read.start = moment(row, ShopColumn.OPERATION_START);
    if (byDates || read.state == State.FINISHED) read.end = moment(row, ShopColumn.OPERATION_END);
    if (byDates)
      read.state =
          read.end != null || (areReports && read.start == null)
              ? State.FINISHED
              : read.start != null ? State.RUNNING : State.WAITING;
    if (read.state == null && table.has(ShopColumn.OPERATION_STATUS)) read.state = State.WAITING;
    if (read.state == State.CANCELLED) return;
    read.spent = times.of(row, spent);
    if (Double.isNaN(read.spent)
        && !(read.time > 0)
        && read.start != null
        && read.end != null
        && read.end.isAfter(read.start)) read.spent = times.between(read.start, read.end);
  }

  private @Nullable LocalDateTime moment(Row row, Column column) {
    OrderTimes.Time time = dates.readIfSet(row, column);
    return time == null || time.date() == null ? null : time.date().at();
  }
}
