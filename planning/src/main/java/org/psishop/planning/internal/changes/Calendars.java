package org.psishop.planning.internal.changes;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.psishop.shop.CalendarEntry;
import org.psishop.shop.Shop;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.Span;
import org.psishop.simulation.internal.floor.Floor;
import org.psishop.simulation.internal.floor.FloorChanges;
import org.psishop.simulation.internal.floor.Roster;

/**
 * Collects when each machine and each person is down or works extra, on the clock of a case's runs.
 */
final class Calendars {
  final List<FloorChanges.Period> shifts = new ArrayList<>();
  final List<FloorChanges.Period> stops = new ArrayList<>();

  private final Shop shop;
  private final Roster roster;
  private final ShopCalendar clock;
  private final int[] firstMachine;

  Calendars(Shop shop, ShopCalendar clock) {
    this.shop = shop;
    this.clock = clock;
    roster = new Roster(shop);
    firstMachine = new int[shop.machines().size() + 1];
    for (int c = 0; c < shop.machines().size(); c++)
      firstMachine[c + 1] = firstMachine[c] + shop.machines().get(c).count();
  }

  /**
   * Extra time for machines brings their people, and the other way round, unless both are listed.
   */
  void add(List<CalendarEntry> entries) {
    List<CalendarEntry> extra =
        entries.stream().filter(entry -> entry.kind() == CalendarEntry.Kind.EXTRA).toList();
    for (CalendarEntry entry : entries) {
      Span span = spanOf(entry.from(), entry.to());
      boolean isOfPeople = isOfPeople(entry);
      IntStream own =
          isOfPeople
              ? roster.named(entry.resource()).map(this::person)
              : machines(entry.resource()).stream().mapToInt(this::number);
      if (entry.kind() == CalendarEntry.Kind.DOWN) {
        own.forEach(resource -> stops.add(new FloorChanges.Period(resource, span)));
        continue;
      }
      own.forEach(resource -> shifts.add(new FloorChanges.Period(resource, span)));
      if (extra.stream()
          .anyMatch(
              other ->
                  isOfPeople(other) != isOfPeople
                      && other.from().isBefore(entry.to())
                      && entry.from().isBefore(other.to()))) continue;
      if (isOfPeople) openMachinesWhileShut(entry);
      else bringPeople(machines(entry.resource()), span);
    }
  }

  void addShift(List<Floor.Machine> machines, Span span) {
    machines.forEach(machine -> shifts.add(new FloorChanges.Period(number(machine), span)));
    bringPeople(machines, span);
  }

  void addStop(Floor.Machine machine, Span span) {
    stops.add(new FloorChanges.Period(number(machine), span));
  }

  boolean isDownThroughout(Floor.Machine machine, Span span) {
    return stops.stream()
        .anyMatch(
            stop ->
                stop.resource() == number(machine)
                    && stop.span().from() <= span.from()
                    && span.to() <= stop.span().to());
  }

  /** All of them for an empty name, and none for a machine that a what-if has taken away. */
  List<Floor.Machine> machines(String name) {
    return IntStream.range(0, shop.machines().size())
        .boxed()
        .flatMap(
            centre ->
                IntStream.rangeClosed(1, shop.machines().get(centre).count())
                    .mapToObj(unit -> new Floor.Machine(centre, unit)))
        .filter(
            machine ->
                name.isEmpty()
                    || name.equals(nameOf(machine))
                    || name.equals(nameOf(machine) + " #" + machine.unit()))
        .toList();
  }

  Span spanOf(LocalDateTime from, LocalDateTime to) {
    return new Span(clock.timeAt(from), clock.timeAt(to));
  }

  private void bringPeople(List<Floor.Machine> machines, Span span) {
    machines.stream()
        .flatMapToInt(machine -> IntStream.of(roster.peopleOf[machine.centre()]))
        .distinct()
        .forEach(person -> shifts.add(new FloorChanges.Period(person(person), span)));
  }

  private void openMachinesWhileShut(CalendarEntry entry) {
    List<Floor.Machine> own =
        roster
            .named(entry.resource())
            .limit(1)
            .boxed()
            .flatMap(person -> roster.people.get(person).machines().stream())
            .flatMap(name -> machines(name).stream())
            .toList();
    for (ShopCalendar.Overtime shut : clock.overtime()) {
      LocalDateTime from = Collections.max(List.of(entry.from(), shut.from()));
      LocalDateTime to = Collections.min(List.of(entry.to(), shut.to()));
      if (from.isBefore(to))
        own.forEach(
            machine -> shifts.add(new FloorChanges.Period(number(machine), spanOf(from, to))));
    }
  }

  private boolean isOfPeople(CalendarEntry entry) {
    return roster.named(entry.resource()).findAny().isPresent()
        && machines(entry.resource()).isEmpty();
  }

  private String nameOf(Floor.Machine machine) {
    return shop.machines().get(machine.centre()).name();
  }

  private int number(Floor.Machine machine) {
    return firstMachine[machine.centre()] + machine.unit() - 1;
  }

  private int person(int onRoster) {
    return firstMachine[firstMachine.length - 1] + onRoster;
  }
}
