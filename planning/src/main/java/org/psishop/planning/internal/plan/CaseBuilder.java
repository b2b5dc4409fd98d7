package org.psishop.planning.internal.plan;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.psishop.scenario.InputException;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.scenarios.internal.shop.MachineName;
import org.psishop.scenarios.internal.source.TimeCells;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.Shop;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.Span;
import org.psishop.shop.WorkCentre;
import org.psishop.simulation.internal.floor.Floor;
import org.psishop.simulation.internal.floor.FloorChanges;
import org.psishop.tables.internal.columns.KnownNames;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Names;

/** Applies changes to today's floor, and refuses those that it cannot place. */
public final class CaseBuilder {
  static final String DOWN = "option 'down'";
  static final String SHIFT = "option 'shift'";
  static final String HOLD = "option 'hold'";
  private static final String RUSH = "option 'rush'";

  private final OpenOrders open;
  private final Shop shop;
  private final TimeCells clock;
  private final List<String> labels = new ArrayList<>();
  private final List<FloorChanges.Stop> stops = new ArrayList<>();
  private final List<FloorChanges.Shift> shifts = new ArrayList<>();
  private final Set<Integer> rushed = new TreeSet<>();
  private final Map<Integer, Double> held = new TreeMap<>();

  private CaseBuilder(OpenOrders open, List<Change> changes) {
    this.open = open;
    Shop changed = open.shop();
    for (Change change : changes) {
      if (change instanceof Change.Counts counts) changed = counts.counts().applyTo(changed);
    }
    shop = changed;
    clock = new TimeCells(calendarWith(open, changes), open.dated());
  }

  public static PlanCase of(Morning morning, List<Change> changes) {
    CaseBuilder builder = new CaseBuilder(morning.open(), changes);
    changes.forEach(builder::apply);
    ShopCalendar usual = morning.shop().calendar();
    List<FloorChanges.Overtime> overtime =
        builder.clock.calendar().overtime().stream()
            .map(
                extra ->
                    new FloorChanges.Overtime(
                        usual.timeAt(extra.from()),
                        (double) ChronoUnit.SECONDS.between(extra.from(), extra.to())
                            / usual.secondsPerUnit()))
            .toList();
    return new PlanCase(
        morning.open(),
        morning.floor().withShop(builder.shop),
        new FloorChanges(overtime, builder.shifts, builder.stops, builder.rushed, builder.held),
        builder.clock,
        builder.labels);
  }

  /** The clock of a plan with these changes, which also runs during its extra shifts. */
  public static ShopCalendar calendarWith(OpenOrders open, List<Change> changes) {
    ShopCalendar calendar = open.shop().calendar();
    for (Change change : changes) {
      if (change instanceof Change.ExtraShift shift)
        calendar = calendar.withOvertime(startOf(shift, open), shift.to());
    }
    return calendar;
  }

  static LocalDateTime dateForShifts(OpenOrders open) {
    LocalDateTime now = open.date();
    if (now == null)
      throw new InputException(
          SHIFT, "needs open orders with dates; add a machine with option 'machines' instead");
    return now;
  }

  private static LocalDateTime startOf(Change.ExtraShift shift, OpenOrders open) {
    LocalDateTime nextMinute = dateForShifts(open).plusSeconds(59).truncatedTo(ChronoUnit.MINUTES);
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
                        stops.stream()
                            .noneMatch(
                                stop ->
                                    stop.machine().equals(candidate)
                                        && stop.span().from() < until
                                        && from < stop.span().to()))
                .reduce((first, second) -> second)
                .orElseThrow(
                    () ->
                        new InputException(
                            DOWN,
                            Names.quoted(down.machine())
                                + " names no machine that is not down already"));
    stops.add(new FloorChanges.Stop(machine, new Span(from, until)));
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
    for (int centre = 0; centre < shop.machines().size(); centre++) {
      if (named.isEmpty() || named.get(0).centre() == centre)
        shifts.add(
            new FloorChanges.Shift(
                centre,
                new Span(clock.calendar().timeAt(from), clock.calendar().timeAt(shift.to()))));
    }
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
      OpenOrder progress = open.orders().get(order);
      // A rushed order does not wait for its due date, so a finished one would give up its place.
      if (progress.stepsDone() < shop.routes().apply(progress.order()).size()) rushed.add(order);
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
