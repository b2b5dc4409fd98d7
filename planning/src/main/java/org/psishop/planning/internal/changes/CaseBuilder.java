package org.psishop.planning.internal.changes;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.psishop.scenario.InputException;
import org.psishop.scenarios.internal.orders.ComponentOrders;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.scenarios.internal.shop.MachineName;
import org.psishop.scenarios.internal.source.TimeCells;
import org.psishop.shop.CalendarEntry;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.OrderTerms;
import org.psishop.shop.Shop;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.Span;
import org.psishop.shop.WorkCentre;
import org.psishop.simulation.internal.floor.Floor;
import org.psishop.simulation.internal.floor.FloorChanges;
import org.psishop.tables.internal.columns.KnownNames;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Names;

/**
 * Applies the calendar, the orders' terms and any changes to today's floor, and refuses a change
 * that it cannot place.
 */
public final class CaseBuilder {
  static final String DOWN = "option 'down'";
  static final String SHIFT = "option 'shift'";
  static final String HOLD = "option 'hold'";
  private static final String RUSH = "option 'rush'";

  private final OpenOrders open;
  private final Shop shop;
  private final Function<Order, List<Operation>> routes;
  private final TimeCells clock;
  private final List<String> labels = new ArrayList<>();
  private final Calendars calendars;
  private final Map<Floor.Machine, List<Span>> takenDown = new HashMap<>();
  private final Set<Integer> rushed = new TreeSet<>();
  private final Map<Integer, Double> held = new TreeMap<>();

  private CaseBuilder(OpenOrders open, List<Change> changes) {
    this.open = open;
    Shop changed = open.shop();
    for (Change change : changes) {
      if (change instanceof Change.Counts counts) changed = counts.counts().applyTo(changed);
    }
    shop = changed;
    routes = shop.routes();
    clock = new TimeCells(calendarWith(open, changes), open.dated());
    calendars = new Calendars(shop, clock.calendar());
    calendars.add(entriesOf(open));
  }

  public static PlanCase of(OpenOrders open, Floor floor, List<Change> changes) {
    CaseBuilder builder = new CaseBuilder(open, changes);
    changes.forEach(builder::apply);
    builder.applyTerms();
    ShopCalendar usual = open.shop().calendar();
    List<FloorChanges.Overtime> overtime =
        builder.clock.calendar().overtime().stream()
            .map(
                extra ->
                    new FloorChanges.Overtime(
                        usual.timeAt(extra.from()),
                        (double) ChronoUnit.SECONDS.between(extra.from(), extra.to())
                            / usual.secondsPerUnit(),
                        extra))
            .toList();
    return new PlanCase(
        open,
        floor.withShop(builder.shop),
        new FloorChanges(
            overtime,
            builder.calendars.shifts,
            builder.calendars.stops,
            builder.rushed,
            builder.held),
        builder.clock,
        builder.labels);
  }

  /** The clock of a plan with these changes, which also runs during its extra shifts. */
  public static ShopCalendar calendarWith(OpenOrders open, List<Change> changes) {
    ShopCalendar calendar = open.shop().calendar();
    for (CalendarEntry entry : entriesOf(open)) {
      if (entry.kind() == CalendarEntry.Kind.EXTRA)
        calendar = calendar.withOvertime(entry.from(), entry.to());
    }
    for (Change change : changes) {
      if (change instanceof Change.ExtraShift shift)
        calendar = calendar.withOvertime(startOf(shift, open), shift.to());
    }
    return calendar;
  }

  /**
   * Extra time counts from now on. A stop that is over still matters to work that began before it.
   */
  private static List<CalendarEntry> entriesOf(OpenOrders open) {
    LocalDateTime now = open.date();
    if (now == null) return List.of();
    LocalDateTime next = nextMinute(now);
    return open.shop().plant().calendar().stream()
        .filter(entry -> entry.kind() == CalendarEntry.Kind.DOWN || entry.to().isAfter(next))
        .map(
            entry ->
                entry.kind() == CalendarEntry.Kind.DOWN || entry.from().isAfter(next)
                    ? entry
                    : new CalendarEntry(
                        entry.resource(), next, entry.to(), entry.kind(), entry.note()))
        .toList();
  }

  private static LocalDateTime nextMinute(LocalDateTime time) {
    return time.plusSeconds(59).truncatedTo(ChronoUnit.MINUTES);
  }

  /**
   * A what-if has the last word: it may hold an urgent order, rush one that is on hold, or end its
   * hold.
   */
  private void applyTerms() {
    int[] parents = Floor.parentsOf(open.orders());
    Set<Integer> urgent = new HashSet<>(rushed);
    for (int order = 0; order < parents.length; order++) {
      OrderTerms terms = open.orders().get(order).terms();
      if (terms.onHold() && !rushed.contains(order) && hasStepsLeft(order))
        held.putIfAbsent(order, Double.POSITIVE_INFINITY);
      if (terms.lacksMaterialWithNoDate() && hasStepsLeft(order))
        held.put(order, Double.POSITIVE_INFINITY);
      if (terms.urgent()) urgent.add(order);
    }
    for (int order = 0; order < parents.length; order++) {
      if ((urgent.contains(order)
              || ComponentOrders.ancestors(parents, order).anyMatch(urgent::contains))
          && hasStepsLeft(order)) rushed.add(order);
      if (held.getOrDefault(order, 0.0) == Double.POSITIVE_INFINITY)
        ComponentOrders.ancestors(parents, order)
            .filter(this::hasStepsLeft)
            .forEach(parent -> held.put(parent, Double.POSITIVE_INFINITY));
    }
  }

  private boolean hasStepsLeft(int order) {
    OpenOrder progress = open.orders().get(order);
    return progress.stepsDone() < routes.apply(progress.order()).size();
  }

  static LocalDateTime dateForShifts(OpenOrders open) {
    LocalDateTime now = open.date();
    if (now == null)
      throw new InputException(
          SHIFT, "needs open orders with dates; add a machine with option 'machines' instead");
    return now;
  }

  private static LocalDateTime startOf(Change.ExtraShift shift, OpenOrders open) {
    LocalDateTime nextMinute = nextMinute(dateForShifts(open));
    if (!shift.to().isAfter(nextMinute))
      throw new InputException(
          SHIFT, "the shift that ends at " + Formats.text(shift.to()) + " is in the past");
    return shift.from().isBefore(nextMinute) ? nextMinute : shift.from();
  }

  private void apply(Change change) {
    if (change instanceof Change.Down down) stop(down);
    else if (change instanceof Change.ExtraShift shift) addShift(shift);
    else if (change instanceof Change.Rush rush) rush(rush.order());
    else if (change instanceof Change.Hold hold) hold(hold);
    else labels.add(((Change.Counts) change).counts().label());
  }

  /**
   * Of a centre's machines, it takes the last that is not down then, which is the likeliest to be
   * idle.
   */
  private void stop(Change.Down down) {
    double from =
        down.from() == null ? open.now() : Math.max(open.now(), down.from().on(clock.calendar()));
    double until = down.until().on(clock.calendar());
    if (until <= from)
      throw new InputException(
          DOWN,
          Names.quoted(down.machine())
              + " until "
              + down.until()
              + " leaves no working time between "
              + (down.from() == null ? "now" : "its start")
              + " and its end");
    Floor.Machine machine =
        new MachineNames(shop, DOWN)
            .all(down.machine()).stream()
                .filter(
                    candidate ->
                        !calendars.isDownThroughout(candidate, new Span(from, until))
                            && takenDown.getOrDefault(candidate, List.of()).stream()
                                .noneMatch(span -> span.from() < until && from < span.to()))
                .reduce((first, second) -> second)
                .orElseThrow(
                    () ->
                        new InputException(
                            DOWN,
                            Names.quoted(down.machine())
                                + " names no machine that is not down already"));
    calendars.addStop(machine, new Span(from, until));
    takenDown.computeIfAbsent(machine, any -> new ArrayList<>()).add(new Span(from, until));
    WorkCentre centre = shop.machines().get(machine.centre());
    labels.add(
        MachineName.of(centre, machine.unit())
            + (centre.count() > 1 ? " (one of " + centre.count() + ")" : "")
            + " down"
            + (from > open.now() ? " from " + clock.starting(from) : "")
            + " until "
            + clock.starting(until));
  }

  private void addShift(Change.ExtraShift shift) {
    List<Floor.Machine> named =
        shift.centre().isEmpty() ? List.of() : new MachineNames(shop, SHIFT).all(shift.centre());
    WorkCentre only = named.isEmpty() ? null : shop.machines().get(named.get(0).centre());
    if (only != null && named.size() < only.count())
      throw new InputException(
          SHIFT, "is for a whole work centre; write " + Names.quoted(only.name()));
    LocalDateTime from = startOf(shift, open);
    calendars.addShift(
        named.isEmpty() ? calendars.machines("") : named, calendars.spanOf(from, shift.to()));
    labels.add(
        "an extra shift "
            + (only == null ? "for the whole shop" : "at " + only.name())
            + " from "
            + Formats.text(from)
            + " to "
            + shift.to().toLocalTime());
  }

  private void rush(String id) {
    for (int order : ordersNamed(id, RUSH)) {
      if (held.containsKey(order)) throw bothRushedAndHeld(id);
      // A rushed order does not wait for its due date, so a finished one would give up its place.
      if (hasStepsLeft(order)) rushed.add(order);
    }
    labels.add("order " + id + " rushed");
  }

  private void hold(Change.Hold hold) {
    double until =
        hold.until() == null ? Double.POSITIVE_INFINITY : hold.until().on(clock.calendar());
    if (until <= open.now())
      throw new InputException(
          HOLD,
          Names.quoted(hold.order())
              + " until "
              + hold.until()
              + " leaves no working time between now and its end");
    for (int order : ordersNamed(hold.order(), HOLD)) {
      if (rushed.contains(order)) throw bothRushedAndHeld(hold.order());
      held.put(order, until);
    }
    labels.add(
        "order "
            + hold.order()
            + " held"
            + (hold.until() == null ? "" : " until " + clock.starting(until)));
  }

  private static InputException bothRushedAndHeld(String id) {
    return new InputException(
        HOLD, "order " + Names.quoted(id) + " cannot be both rushed and held");
  }

  /** An order may have several lines. */
  private List<Integer> ordersNamed(String written, String option) {
    List<String> ids = open.orders().stream().map(progress -> progress.order().id()).toList();
    String id =
        new KnownNames(ids)
            .find(written)
            .orElseThrow(
                () ->
                    new InputException(
                        option,
                        "there is no open order "
                            + Names.quoted(written)
                            + " that can be planned"
                            + Names.hint(written, ids)));
    return IntStream.range(0, ids.size())
        .filter(order -> ids.get(order).equals(id))
        .boxed()
        .toList();
  }
}
