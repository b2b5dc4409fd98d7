package org.psishop.scenarios.internal;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.policy.Policy;
import org.psishop.scenarios.internal.orders.ComponentOrders;
import org.psishop.scenarios.internal.orders.CurrentStep;
import org.psishop.scenarios.internal.orders.IgnoredFacts;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.scenarios.internal.orders.OrderStatus;
import org.psishop.scenarios.internal.orders.OrderTimes;
import org.psishop.scenarios.internal.orders.OrdersTable;
import org.psishop.scenarios.internal.orders.OrdersTable.Entry;
import org.psishop.scenarios.internal.orders.ReleasedCheck;
import org.psishop.scenarios.internal.orders.SuspectOrders;
import org.psishop.scenarios.internal.orders.SuspectProgress;
import org.psishop.scenarios.internal.orders.TermsCells;
import org.psishop.scenarios.internal.routes.Routes;
import org.psishop.scenarios.internal.shop.MachineName;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.scenarios.internal.source.ShopTime;
import org.psishop.scenarios.internal.source.TimeCells;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.Order;
import org.psishop.shop.Shop;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.Unit;
import org.psishop.shop.WorkCentre;
import org.psishop.tables.internal.columns.KnownNames;
import org.psishop.tables.internal.columns.NumberRange;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.input.Diagnostics;
import org.psishop.tables.internal.input.TableException;
import org.psishop.tables.internal.values.BadValue;
import org.psishop.tables.internal.values.Dates;
import org.psishop.tables.internal.values.Dialect;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Names;
import org.psishop.tuning.internal.result.WorkingTime;

/** Reads how far each open order has got, and sets apart those that cannot be planned. */
final class OpenOrdersTable {
  private record Progress(
      Entry entry,
      boolean released,
      int stepsDone,
      OrderTimes.@Nullable Time started,
      OrderTimes.@Nullable Time reached,
      OrderTimes.@Nullable Time releasedAt,
      MachineName machine,
      TermsCells.Read terms) {}

  private static final MachineName NO_MACHINE = new MachineName("", 0);

  private final OrdersTable orders;
  private final Routes routes;
  private final OrderTimes.Time now;
  private final ReleasedCheck marks;
  private final TermsCells terms;
  private final List<WorkCentre> centres;

  private OpenOrdersTable(
      OrdersTable orders, Routes routes, List<WorkCentre> centres, OrderTimes.Time now) {
    this.centres = centres;
    this.orders = orders;
    this.routes = routes;
    this.now = now;
    marks = new ReleasedCheck(orders, now);
    terms = new TermsCells(orders, now);
  }

  /** With dates, the calendar starts on {@code firstDay} at the latest. */
  static OpenOrders read(
      ShopTables tables, String now, Optional<LocalDate> firstDay, Diagnostics diagnostics) {
    diagnostics.throwIfAny();
    OrdersTable orders = tables.orders.orElseThrow();
    OrderTimes.Time moment = moment(now, orders);
    OpenOrdersTable table = new OpenOrdersTable(orders, tables.routes, tables.machines, moment);
    List<Progress> usable = table.usable();
    Optional<LocalDate> today =
        Optional.ofNullable(moment.date()).map(date -> date.at().toLocalDate());
    Shop shop =
        tables.shop(
            Stream.of(today, orders.firstDay(), today.flatMap(any -> firstDay))
                .flatMap(Optional::stream)
                .min(Comparator.naturalOrder()));
    double time = OrderTimes.onClock(moment, shop.calendar(), false);
    double afterAll = afterAll(usable, shop.calendar(), time);
    OpenOrders open =
        new OpenOrders(
            shop,
            requireNonNullElse(tables.today(), Policy.onArrival(shop.products().size()))
                .withDispatch(tables.settings.dispatch),
            moment.date() == null ? null : moment.date().at(),
            time,
            usable.stream().map(progress -> open(progress, shop.calendar(), afterAll)).toList(),
            orders.badRows.asUnusable(),
            tables.caveats(),
            tables.routes.stepNumbers(),
            dueAsWritten(usable, shop.calendar(), afterAll));
    List<Row> rows = usable.stream().flatMap(progress -> progress.entry.rows().stream()).toList();
    new IgnoredFacts(orders.table, rows, today.orElse(LocalDate.MAX), orders.times.dayFirst).warn();
    SuspectProgress.warnOfAge(
        orders.table,
        rows.stream()
            .limit(1)
            .map(row -> orders.times.read(row, ShopColumn.AS_OF))
            .filter(Objects::nonNull)
            .map(OrderTimes.Time::date)
            .filter(Objects::nonNull)
            .map(date -> date.at().toLocalDate())
            .findFirst(),
        open);
    SuspectProgress.warnOfOverruns(orders.table, open);
    if (!open.dated() && !shop.plant().calendar().isEmpty())
      orders.table.warning(
          "the orders have numbers for times, so the calendar's dates are not used");
    return ComponentOrders.linked(open);
  }

  private static Map<Order, Optional<ShopTime>> dueAsWritten(
      List<Progress> usable, ShopCalendar calendar, double afterAll) {
    Map<Order, Optional<ShopTime>> written = new HashMap<>();
    for (Progress progress : usable) {
      Order order = progress.entry.on(calendar, afterAll);
      OrderTimes.Time due = progress.entry.due();
      Dates.Moment date = due == null ? null : due.date();
      if (due == null) written.put(order, Optional.empty());
      else if (date != null
          && !Formats.text(new TimeCells(calendar, true).due(order.due()))
              .startsWith(date.at().toLocalDate().toString()))
        written.put(
            order,
            Optional.of(
                date.hasTime()
                    ? new ShopTime.At(date.at())
                    : new ShopTime.Day(date.at().toLocalDate())));
    }
    return written;
  }

  /**
   * The due date for orders that have none. A much later one would let new orders starve them, and
   * a release lead hold them back.
   */
  private static double afterAll(List<Progress> usable, ShopCalendar calendar, double now) {
    double last =
        usable.stream()
            .mapToDouble(progress -> progress.entry.on(calendar, now).due())
            .reduce(now, Math::max);
    return Math.ceil(last + (calendar.unit() == Unit.PERIOD ? 1 : WorkingTime.of(calendar).day()));
  }

  private static OrderTimes.Time moment(String now, OrdersTable orders) {
    try {
      if (now.equals("now") && (orders.times.dated || orders.entries.isEmpty()))
        return new OrderTimes.Time(
            0,
            orders.times.date(
                LocalDateTime.now(
                        requireNonNullElse(orders.times.zones.shop(), ZoneId.systemDefault()))
                    .truncatedTo(ChronoUnit.MINUTES)
                    .toString()));
      if (orders.times.dated)
        return new OrderTimes.Time(
            0, orders.times.zones.withoutSource().local(orders.times.date(now.strip())).start());
      if (orders.entries.stream().allMatch(entry -> entry.due() == null) && OrderTimes.isDate(now))
        return new OrderTimes.Time(0, orders.times.date(now.strip()).start());
      if (!now.matches("\\d{1,9}(\\.\\d+)?"))
        throw new BadValue("is not a number such as 120.5, and the orders have numbers for times");
      return new OrderTimes.Time(Double.parseDouble(now), null);
    } catch (BadValue e) {
      throw new TableException("option 'now'", Names.quoted(now) + " " + e.getMessage());
    }
  }

  private List<Progress> usable() {

    List<Progress> usable = new ArrayList<>();
    for (Entry entry : orders.entries) {
      List<Progress> read = new ArrayList<>();
      Row row = currentRow(entry);
      if (!orders.badRows.attempt(row, () -> read.add(progress(entry, row)))) continue;
      usable.addAll(read);
      SuspectOrders.warnOfOpen(entry, now);
      if (row.has(ShopColumn.WARNING))
        row.warning(
            row.text(ShopColumn.WARNING),
            () -> "order " + Names.quoted(entry.id()) + ": " + row.text(ShopColumn.WARNING));
    }
    List<Progress> circle =
        ComponentOrders.inACircle(
                usable.stream()
                    .map(
                        own ->
                            OpenOrder.waiting(
                                    new Order(own.entry.id(), own.entry.product(), 0, 0, 1))
                                .withTerms(own.terms.terms()))
                    .toList())
            .stream()
            .map(usable::get)
            .toList();
    String rows =
        Names.list(circle.stream().map(own -> String.valueOf(own.entry.row().number())).toList());
    for (Progress own : circle)
      orders.badRows.attempt(
          own.entry.row(),
          () ->
              own.entry
                  .row()
                  .reject(
                      ShopColumn.PARENT,
                      "makes the order a component of itself; see "
                          + (circle.size() == 1 ? "row " : "rows ")
                          + rows));
    usable.removeAll(circle);
    orders.badRows.warn(orders.rowCount, "listed apart");
    if (orders.table.has(ShopColumn.PARENT)) warnOfUnplannedComponents(usable);
    return usable;
  }

  private void warnOfUnplannedComponents(List<Progress> usable) {
    Set<String> planned = usable.stream().map(progress -> progress.entry.id()).collect(toSet());
    Set<Integer> apart =
        orders.badRows.asUnusable().stream().map(OpenOrders.Unusable::row).collect(toSet());
    for (Row row : orders.table.rows(Dialect.PLAIN)) {
      if (apart.contains(row.number())
          && row.has(ShopColumn.PARENT)
          && planned.contains(row.text(ShopColumn.PARENT)))
        row.warning(
            "component apart",
            () ->
                "this component is not planned, so order "
                    + Names.quoted(row.text(ShopColumn.PARENT))
                    + " does not wait for it, and may finish later than planned");
    }
  }

  /**
   * Takes the pieces that are done off the order's present step, and says whether there were any.
   */
  private boolean shortenByWhatIsDone(Row row, Entry entry, int stepsDone, boolean released) {
    double done = row.value(ShopColumn.DONE_QUANTITY, NumberRange.NOT_NEGATIVE, 0);
    List<Routes.Step> steps = routes.working(routes.ownerFor(entry.product(), entry.id()));
    if (done == 0 || stepsDone == steps.size()) return false;
    Routes.Step step = steps.get(stepsDone);
    String heading = orders.table.headingOf(ShopColumn.DONE_QUANTITY);
    // An order list's count may be that of another operation, or of the whole order.
    boolean isOfThisStep =
        !orders.table.has(ShopColumn.AS_OF) || heading.equals(ShopColumn.DONE_QUANTITY.label());
    if (isOfThisStep
        && released
        && done < entry.quantity()
        && step.choices().allMatch(way -> way.operation().time() > 0)
        && !entry.id().isEmpty()) {
      routes.shorten(
          new Routes.Owner(entry.product(), entry.id()),
          step,
          entry.quantity(),
          entry.quantity() - done);
      return true;
    }
    row.warning(
        "done",
        () ->
            Names.quoted(heading)
                + " shows pieces that may be done, but not that they are a part of the present step"
                + " of a released order, so the whole quantity is planned");
    return false;
  }

  /** For an order with a row per operation, the row of the first operation that is not finished. */
  private Row currentRow(Entry entry) {
    if (entry.rows().size() == 1) return entry.row();
    if (entry.rows().stream().map(orders.statuses::of).distinct().count() == 1
        && !isFinished(entry.row()))
      entry
          .row()
          .warning(
              "operations",
              () ->
                  "no operation of the order is marked as finished, so it is at the first that is"
                      + " listed");
    List<Row> inOrder =
        entry.rows().stream().sorted(Comparator.comparingInt(row -> position(row, entry))).toList();
    return inOrder.stream().filter(row -> !isFinished(row)).findFirst().orElse(entry.row());
  }

  private int position(Row row, Entry entry) {
    int[] before = new int[1];
    return row.errorsOf(
                () ->
                    before[0] =
                        CurrentStep.stepsBefore(
                            row, routes.ownerFor(entry.product(), entry.id()), routes))
            .isEmpty()
        ? before[0]
        : 0;
  }

  private Progress progress(Entry entry, Row row) {
    OrderStatus status = orders.statuses.of(row);
    if (!isFinished(row) && entry.rows().stream().anyMatch(this::isFinished))
      status = OrderStatus.RELEASED;
    int done =
        status == OrderStatus.FINISHED
            ? routes.working(routes.ownerFor(entry.product(), entry.id())).size()
            : CurrentStep.stepsBefore(row, routes.ownerFor(entry.product(), entry.id()), routes);
    boolean released = marks.isReleased(row, status, done > 0);
    if (done > 0 && !released)
      row.error(
          row.has(ShopColumn.STEP) ? ShopColumn.STEP : ShopColumn.RELEASED,
          "the order is past the first step, but is not marked as released");

    if (status == OrderStatus.RELEASED
        && released
        && !row.has(ShopColumn.STEP)
        && entry.rows().size() == 1
        && !row.has(ShopColumn.STARTED))
      row.warning(
          "no step",
          () ->
              "an order in progress names no step, so it is planned from its first; export its"
                  + " operations with their status");
    OrderTimes.Time started = orders.times.readIfSet(row, ShopColumn.STARTED);
    if (started != null && started.earliest() > now.latest())
      row.warning(
          "future start",
          () ->
              "the start at "
                  + Names.quoted(row.text(ShopColumn.STARTED))
                  + " is still to come, so the operation has not begun");
    MachineName machine = machine(row, entry, done);
    // The pieces that are left take their time from now on, whenever the step began.
    if (shortenByWhatIsDone(row, entry, done, released)
        && started != null
        && started.earliest() <= now.latest()) started = now;
    return new Progress(
        entry,
        released,
        done,
        started,
        orders.times.readIfSet(row, ShopColumn.STEP_REACHED),
        released ? marks.releasedAt(row) : null,
        machine,
        terms.read(entry.rows(), status == OrderStatus.HELD));
  }

  private MachineName machine(Row row, Entry entry, int stepsDone) {
    List<Routes.Step> steps = routes.working(routes.ownerFor(entry.product(), entry.id()));
    if (stepsDone == steps.size()) return NO_MACHINE;
    List<String> able =
        steps.get(stepsDone).choices().map(choice -> choice.operation().machine()).toList();
    // A step that is given by one of its machines says where the order is too.
    if (!row.has(ShopColumn.AT_MACHINE))
      return able.stream()
          .filter(machine -> able.size() > 1 && machine.equalsIgnoreCase(row.text(ShopColumn.STEP)))
          .findFirst()
          .map(machine -> new MachineName(machine, 0))
          .orElse(NO_MACHINE);
    MachineName named =
        MachineName.parse(row.text(ShopColumn.AT_MACHINE), new KnownNames(able))
            .orElseGet(() -> movedTo(row, entry, steps.get(stepsDone)));
    int count =
        centres.stream()
            .filter(centre -> centre.name().equals(named.centre()))
            .mapToInt(WorkCentre::count)
            .sum();
    if (count == 0)
      row.reject(
          ShopColumn.AT_MACHINE,
          "cannot do the step that the order is at"
              + (able.contains("") ? ", which is outside" : "; choose from " + Names.list(able)));
    else if (named.unit() > count)
      row.reject(
          ShopColumn.AT_MACHINE, "is not one of the centre's " + Formats.counted(count, "machine"));
    return named;
  }

  /** The floor may have moved an order to a work centre that its routing does not name. */
  private MachineName movedTo(Row row, Entry entry, Routes.Step step) {
    Optional<MachineName> other =
        MachineName.parse(
            row.text(ShopColumn.AT_MACHINE),
            new KnownNames(centres.stream().map(WorkCentre::name).toList()));
    if (other.isEmpty() || step.operation().isOutside()) return NO_MACHINE;
    routes.move(new Routes.Owner(entry.product(), entry.id()), step, other.get().centre());
    row.warning(
        "moved",
        () ->
            "the order is at "
                + Names.quoted(other.get().centre())
                + ", which its routing does not name, and takes as long there as at "
                + Names.quoted(step.operation().machine()));
    return other.get();
  }

  private boolean isFinished(Row row) {
    return orders.statuses.of(row) == OrderStatus.FINISHED;
  }

  private static OpenOrder open(Progress progress, ShopCalendar calendar, double dueIfNone) {
    return new OpenOrder(
        progress.entry.on(calendar, dueIfNone),
        progress.released,
        progress.stepsDone,
        onClock(progress.started, calendar),
        onClock(progress.reached, calendar),
        onClock(progress.releasedAt, calendar),
        progress.machine.centre(),
        progress.machine.unit(),
        progress.terms.on(calendar));
  }

  private static @Nullable Double onClock(OrderTimes.@Nullable Time time, ShopCalendar calendar) {
    return time == null ? null : OrderTimes.onClock(time, calendar, false);
  }
}
