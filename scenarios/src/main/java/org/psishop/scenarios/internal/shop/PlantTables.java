package org.psishop.scenarios.internal.shop;

import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.scenarios.internal.source.SettingsTable;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.scenarios.internal.source.WorkingHours;
import org.psishop.shop.Person;
import org.psishop.shop.Plant;
import org.psishop.shop.WeeklyHours;
import org.psishop.shop.WorkCentre;
import org.psishop.tables.internal.columns.KnownNames;
import org.psishop.tables.internal.columns.NumberRange;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.text.internal.Names;
import org.psishop.tuning.internal.space.ShopLimits;

/** Reads the people table, and each work centre's attention. */
public final class PlantTables {
  private PlantTables() {}

  /** The plant without its calendar. */
  public static Plant read(
      Optional<Table> people,
      List<Table> machineTables,
      List<WorkCentre> centres,
      CrewsTable crews,
      SettingsTable settings) {
    List<Person> persons =
        people.map(table -> people(table, centres, crews, settings)).orElse(List.of());
    Set<String> staffed =
        Stream.concat(
                persons.stream().flatMap(person -> person.machines().stream()),
                centres.stream().filter(centre -> centre.staffing() != null).map(WorkCentre::name))
            .collect(toSet());
    Map<String, Double> attention = new HashMap<>();
    for (Table table : machineTables) {
      for (Row row :
          table.has(ShopColumn.ATTENTION) ? table.rows(settings.dialect()) : List.<Row>of()) {
        Double share = row.optional(ShopColumn.ATTENTION, NumberRange.SHARE);
        if (share == null) continue;
        if (row.has(ShopColumn.ATTENDED))
          row.reject(ShopColumn.ATTENTION, "says what attended does too; give one of them");
        else if (staffed.contains(row.text(ShopColumn.MACHINE)))
          attention.put(row.text(ShopColumn.MACHINE), share);
        else if (share > 0)
          row.warning(
              "nobody",
              () ->
                  Names.quoted(row.text(ShopColumn.MACHINE))
                      + " needs attention, but has no crew and no person lists it, so it never"
                      + " waits for anyone");
      }
    }
    return Plant.NONE.withPeople(persons).withAttention(attention).withCrewHours(crews.hours);
  }

  /** Null if the cell is blank or bad. */
  static @Nullable WeeklyHours hours(Row row, SettingsTable settings) {
    WeeklyHours hours = WorkingHours.read(row, ShopColumn.HOURS, settings.week().unit());
    if (hours != null && settings.week().shareCoveredBy(hours) < 1e-9)
      row.reject(ShopColumn.HOURS, "lies wholly outside the shop's hours; widen the setting hours");
    return hours;
  }

  private static List<Person> people(
      Table table, List<WorkCentre> centres, CrewsTable crews, SettingsTable settings) {
    table.refuseMoreThan(ShopLimits.PEOPLE, "people");
    Map<String, WorkCentre> byName =
        centres.stream().collect(toMap(WorkCentre::name, centre -> centre));
    KnownNames known = new KnownNames(centres.stream().map(WorkCentre::name).toList());
    Map<String, Integer> seen = new HashMap<>();
    List<Person> people = new ArrayList<>();
    for (Row row : table.rows(settings.dialect())) {
      Set<String> machines = new LinkedHashSet<>();
      row.require(ShopColumn.MACHINES);
      for (String written :
          Stream.of(row.text(ShopColumn.MACHINES).split(";"))
              .map(String::strip)
              .filter(not(String::isEmpty))
              .toList()) {
        WorkCentre centre = known.find(written).map(byName::get).orElse(null);
        if (centre == null)
          row.error(
              ShopColumn.MACHINES,
              "unknown machine "
                  + Names.quoted(written)
                  + (written.contains(",") ? "; separate machines with ;" : known.hint(written)));
        else if (centre.staffing() != null)
          row.error(
              ShopColumn.MACHINES,
              Names.quoted(centre.name())
                  + " has the crew "
                  + Names.quoted(centre.staffing().crew())
                  + "; give it a crew or people, not both");
        else machines.add(centre.name());
      }
      WeeklyHours hours = hours(row, settings);
      String name =
          row.name(ShopColumn.PERSON)
              .filter(own -> row.isFirst(ShopColumn.PERSON, own, seen))
              .orElse("");
      if (byName.containsKey(name)
          || crews.crews.stream().anyMatch(crew -> crew.name().equals(name)))
        row.reject(
            ShopColumn.PERSON,
            "is also the name of a work centre or a crew; give the person another");
      else if (!name.isEmpty() && !machines.isEmpty())
        people.add(new Person(name, List.copyOf(machines), hours));
    }
    return people;
  }
}
