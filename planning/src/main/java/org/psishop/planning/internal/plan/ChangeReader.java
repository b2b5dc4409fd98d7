package org.psishop.planning.internal.plan;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.scenario.InputException;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.scenarios.internal.shop.MachineName;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.Shop;
import org.psishop.shop.Span;
import org.psishop.shop.WeeklyHours;
import org.psishop.shop.WorkCentre;
import org.psishop.simulation.internal.floor.Floor;
import org.psishop.simulation.internal.floor.FloorChanges;
import org.psishop.tables.internal.columns.KnownNames;
import org.psishop.tables.internal.values.Dates;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Names;
import org.psishop.tuning.internal.ShopChange;

/** Reads a what-if's changes against today's floor, and refuses those that it cannot place. */
final class ChangeReader {
  private static final String DOWN = "option 'down'";
  private static final String SHIFT = "option 'shift'";
  private static final String HOLD = "option 'hold'";
  private static final String RUSH = "option 'rush'";
  private static final String CLOCK = "([01]?\\d|2[0-4]):([0-5]\\d)";
  private static final Pattern DAY_AND_HOURS =
      Pattern.compile("(.+?)(?:[ T]+" + CLOCK + " *[-–] *" + CLOCK + ")?");

  /** The machine is empty for the whole shop. */
  private record ExtraShift(String machine, LocalDateTime from, LocalDateTime to) {}

  private final OpenOrders open;
  private final Shop shop;
  private final List<ExtraShift> extraShifts;
  private final PlanClock clock;
  private final List<String> labels = new ArrayList<>();
  private final List<FloorChanges.Stop> stops = new ArrayList<>();
  private final List<FloorChanges.Shift> shifts = new ArrayList<>();
  private final Set<Integer> rushed = new TreeSet<>();
  private final Map<Integer, Double> held = new TreeMap<>();

  private ChangeReader(OpenOrders open, Changes changes) {
    this.open = open;
    shop = changes.counts().applyTo(open.shop());
    extraShifts = changes.shifts().stream().map(this::extraShift).toList();
    clock =
        new PlanClock(
            open,
            extraShifts.stream()
                .flatMap(
                    shift ->
                        Stream.iterate(
                            shift.from,
                            minute -> minute.isBefore(shift.to),
                            minute -> minute.plusMinutes(1)))
                .collect(Collectors.toCollection(TreeSet::new)));
  }

  static PlanCase read(Morning morning, Changes changes) {
    ChangeReader reader = new ChangeReader(morning.open(), changes);
    changes.down().forEach(reader::addStop);
    reader.extraShifts.forEach(reader::addShift);
    changes.rushed().forEach(reader::rush);
    changes.held().forEach(reader::hold);
    if (!changes.counts().equals(ShopChange.NONE)) reader.labels.add(changes.counts().label());
    return new PlanCase(
        morning.open(),
        morning.floor().withShop(reader.shop),
        new FloorChanges(
            reader.clock.addedTime(), reader.shifts, reader.stops, reader.rushed, reader.held),
        reader.clock,
        reader.labels);
  }

  /**
   * Of a centre's machines, it takes the last that is not down then, which is the likeliest to be
   * idle.
   */
  private void addStop(String text) {
    int equals = text.lastIndexOf('=');
    if (equals < 0)
      throw new InputException(
          DOWN,
          Names.quoted(text)
              + " does not say until when; write it as MACHINE=UNTIL, such as Mill="
              + (open.dated() ? "Thursday" : Formats.plain(Math.ceil(open.now()) + 20)));
    String[] times = text.substring(equals + 1).split("\\.\\.", 2);
    double from =
        times.length == 1
            ? open.now()
            : Math.max(open.now(), time(times[0].strip(), open.date(), 0, DOWN));
    LocalDateTime start =
        times.length == 1 || !open.dated() ? open.date() : (LocalDateTime) clock.starting(from);
    double until = time(times[times.length - 1].strip(), start, 1, DOWN);
    if (until <= from)
      throw new InputException(
          DOWN,
          Names.quoted(text)
              + " leaves no working time between "
              + (times.length == 1 ? "now" : "its start")
              + " and its end");
    Floor.Machine machine =
        new MachineNames(shop, DOWN)
            .all(text.substring(0, equals).strip()).stream()
                .filter(
                    own ->
                        stops.stream()
                            .noneMatch(
                                stop ->
                                    stop.machine().equals(own)
                                        && stop.span().from() < until
                                        && from < stop.span().to()))
                .reduce((first, second) -> second)
                .orElseThrow(
                    () ->
                        new InputException(
                            DOWN,
                            Names.quoted(text) + " names no machine that is not down already"));
    stops.add(new FloorChanges.Stop(machine, new Span(from, until)));
    WorkCentre centre = shop.machines().get(machine.centre());
    labels.add(
        MachineName.of(centre, machine.unit())
            + (centre.count() > 1 ? " (one of " + centre.count() + ")" : "")
            + " down"
            + (from > open.now() ? " from " + Formats.text(clock.starting(from)) : "")
            + " until "
            + Formats.text(clock.starting(until)));
  }

  private ExtraShift extraShift(String text) {
    LocalDateTime now = open.date();
    if (now == null)
      throw new InputException(
          SHIFT, "needs open orders with dates; add a machine with option 'machines' instead");
    int equals = text.lastIndexOf('=');
    Matcher parts = DAY_AND_HOURS.matcher(text.substring(equals + 1).strip());
    Dates.Moment day =
        parts.matches()
            ? PlanDates.moment(parts.group(1), now.toLocalDate(), now.toLocalDate(), SHIFT)
            : null;
    if (day == null || day.hasTime())
      throw new InputException(
          SHIFT, Names.quoted(text) + " is not a day and its hours, such as Saturday 06:00-14:00");
    WeeklyHours.Shift usual = shop.calendar().hours().shifts().get(0);
    LocalDateTime from =
        day.at().plusSeconds(parts.group(2) == null ? usual.from() : secondsIn(parts, 2));
    LocalDateTime to =
        day.at().plusSeconds(parts.group(2) == null ? usual.to() : secondsIn(parts, 4));
    LocalDateTime end = to.isAfter(from) ? to : to.plusDays(1);
    LocalDateTime nextMinute = now.plusSeconds(59).truncatedTo(ChronoUnit.MINUTES);
    if (!end.isAfter(nextMinute))
      throw new InputException(SHIFT, Names.quoted(text) + " is in the past");
    return new ExtraShift(
        text.substring(0, Math.max(0, equals)).strip(),
        from.isBefore(nextMinute) ? nextMinute : from,
        end);
  }

  private void addShift(ExtraShift shift) {
    List<Floor.Machine> named =
        shift.machine.isEmpty() ? List.of() : new MachineNames(shop, SHIFT).all(shift.machine);
    WorkCentre own = named.isEmpty() ? null : shop.machines().get(named.get(0).centre());
    if (own != null && named.size() < own.count())
      throw new InputException(
          SHIFT, "is for a whole work centre; write " + Names.quoted(own.name()));
    for (int centre = 0; centre < shop.machines().size(); centre++) {
      if (named.isEmpty() || named.get(0).centre() == centre)
        shifts.add(
            new FloorChanges.Shift(
                centre, new Span(clock.timeAt(shift.from), clock.timeAt(shift.to))));
    }
    labels.add(
        "an extra shift "
            + (own == null ? "for the whole shop" : "at " + own.name())
            + " from "
            + Formats.text(shift.from)
            + " to "
            + shift.to.toLocalTime());
  }

  private void rush(String id) {
    for (int order : ordersNamed(id, RUSH)) {
      OpenOrder own = open.orders().get(order);
      // A rushed order does not wait for its due date, so a finished one would give up its place.
      if (own.stepsDone() < shop.routes().apply(own.order()).size()) rushed.add(order);
    }
    labels.add("order " + id + " rushed");
  }

  private void hold(String text) {
    int equals =
        open.orders().stream().anyMatch(own -> own.order().id().equals(text))
            ? -1
            : text.lastIndexOf('=');
    String id = equals < 0 ? text : text.substring(0, equals).strip();
    double until =
        equals < 0
            ? Double.POSITIVE_INFINITY
            : time(text.substring(equals + 1).strip(), open.date(), 1, HOLD);
    if (until <= open.now())
      throw new InputException(
          HOLD, Names.quoted(text) + " leaves no working time between now and its end");
    for (int order : ordersNamed(id, HOLD)) {
      if (rushed.contains(order))
        throw new InputException(
            HOLD, "order " + Names.quoted(id) + " cannot be both rushed and held");
      held.put(order, until);
    }
    labels.add(
        "order "
            + id
            + " held"
            + (equals < 0 ? "" : " until " + Formats.text(clock.starting(until))));
  }

  /** An order may have several lines. */
  private List<Integer> ordersNamed(String written, String option) {
    List<String> ids = open.orders().stream().map(own -> own.order().id()).toList();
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

  /**
   * A weekday's name means the first such day that lies at least some days after a date, which is
   * null without dates.
   */
  private double time(String text, @Nullable LocalDateTime after, int daysAhead, String option) {
    if (after != null)
      return clock.timeAt(
          PlanDates.parse(
              text,
              open,
              after.toLocalDate().plusDays(text.contains(":") ? 0 : daysAhead),
              option));
    if (!text.matches("\\d{1,9}(\\.\\d+)?"))
      throw new InputException(
          option,
          Names.quoted(text)
              + " is not a number such as 120.5, and the orders have numbers for times");
    return Double.parseDouble(text);
  }

  private static long secondsIn(Matcher parts, int hourGroup) {
    return 3600L * Integer.parseInt(parts.group(hourGroup))
        + 60L * Integer.parseInt(parts.group(hourGroup + 1));
  }
}
