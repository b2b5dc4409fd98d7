package org.psishop.shop;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds a shop's people and its dated calendar. Immutable.
 *
 * <pre>{@code
 * Person ada = new Person("Ada", List.of("Mill", "Lathe"), null);
 * shop.withPlant(Plant.NONE.withPeople(List.of(ada)).withAttention(Map.of("Mill", 0.5)));
 * }</pre>
 */
public final class Plant {
  public static final Plant NONE = new Plant(List.of(), Map.of(), Map.of(), List.of());

  private final List<Person> people;
  private final Map<String, Double> attention;
  private final Map<String, WeeklyHours> crewHours;
  private final List<CalendarEntry> calendar;

  private Plant(
      List<Person> people,
      Map<String, Double> attention,
      Map<String, WeeklyHours> crewHours,
      List<CalendarEntry> calendar) {
    this.people = List.copyOf(people);
    this.attention = Map.copyOf(attention);
    this.crewHours = Map.copyOf(crewHours);
    this.calendar = List.copyOf(calendar);
    attention
        .values()
        .forEach(share -> Require.that(0 <= share && share <= 1, "attention must be from 0 to 1"));
  }

  /** A work centre that nobody lists needs nobody. */
  public List<Person> people() {
    return people;
  }

  /**
   * By work centre, the share of a person that a running machine needs. A setup needs a whole one.
   */
  public Map<String, Double> attention() {
    return attention;
  }

  /**
   * A centre's {@link #attention}. Unless given it is 1, or 0 where a crew only attends the setup.
   */
  public double attentionAt(WorkCentre centre) {
    boolean runsAlone =
        centre.staffing() != null && centre.staffing().attended() == Staffing.Attended.SETUP;
    return attention.getOrDefault(centre.name(), runsAlone ? 0.0 : 1.0);
  }

  /** By crew, its shifts. */
  public Map<String, WeeklyHours> crewHours() {
    return crewHours;
  }

  /** It holds in plans, quotes and release lists. A study takes the usual week. */
  public List<CalendarEntry> calendar() {
    return calendar;
  }

  public Plant withPeople(List<Person> others) {
    return new Plant(others, attention, crewHours, calendar);
  }

  public Plant withAttention(Map<String, Double> shares) {
    return new Plant(people, shares, crewHours, calendar);
  }

  public Plant withCrewHours(Map<String, WeeklyHours> hours) {
    return new Plant(people, attention, hours, calendar);
  }

  public Plant withCalendar(List<CalendarEntry> entries) {
    return new Plant(people, attention, crewHours, entries);
  }

  /**
   * When someone is there for a centre that cannot run by itself, or null if nobody's shifts limit
   * it.
   */
  @Nullable WeeklyHours hoursManned(WorkCentre centre) {
    Staffing staffing = centre.staffing();
    if (attentionAt(centre) == 0) return null;
    if (staffing != null) return crewHours.get(staffing.crew());
    List<WeeklyHours.Shift> shifts = new ArrayList<>();
    for (Person person : people) {
      if (!person.machines().contains(centre.name())) continue;
      if (person.hours() == null) return null;
      shifts.addAll(person.hours().shifts());
    }
    return shifts.isEmpty() ? null : new WeeklyHours(shifts);
  }

  void check(List<WorkCentre> centres, Set<String> crews, Unit unit) {
    if (equals(NONE)) return;
    Set<String> names = centres.stream().map(WorkCentre::name).collect(toSet());
    Set<String> tended =
        people.stream().flatMap(person -> person.machines().stream()).collect(toSet());
    Stream.concat(tended.stream(), attention.keySet().stream())
        .forEach(name -> Require.known(name, names, "machine"));
    crewHours.keySet().forEach(name -> Require.known(name, crews, "crew"));
    Set<String> resources =
        Stream.of(names.stream(), crews.stream(), people.stream().map(Person::name), Stream.of(""))
            .flatMap(own -> own)
            .collect(toSet());
    for (CalendarEntry entry : calendar) {
      if (!resources.contains(entry.resource()))
        Require.known(entry.resource().replaceFirst(" #\\d+$", ""), names, "resource");
    }
    for (WorkCentre centre : centres)
      Require.that(
          centre.staffing() == null || !tended.contains(centre.name()),
          centre.name() + " has both a crew and people");
    Require.that(
        unit != Unit.PERIOD
            || (calendar.isEmpty()
                && crewHours.isEmpty()
                && people.stream().allMatch(person -> person.hours() == null)),
        "working hours and calendars need a time unit other than period");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Plant plant && parts().equals(plant.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return "Plant" + parts();
  }

  private List<Object> parts() {
    return List.of(people, attention, crewHours, calendar);
  }
}
