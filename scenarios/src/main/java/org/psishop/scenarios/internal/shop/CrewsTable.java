package org.psishop.scenarios.internal.shop;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.psishop.scenarios.internal.source.Choices;
import org.psishop.scenarios.internal.source.OptionalNames;
import org.psishop.scenarios.internal.source.SettingsTable;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.shop.Crew;
import org.psishop.shop.Staffing;
import org.psishop.shop.WeeklyHours;
import org.psishop.shop.WorkCentre;
import org.psishop.tables.internal.columns.KnownNames;
import org.psishop.tables.internal.columns.NumberRange;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.columns.Totals;
import org.psishop.tables.internal.input.TableError;
import org.psishop.text.internal.Names;
import org.psishop.text.internal.Wording;
import org.psishop.tuning.internal.space.ShopLimits;

/** Reads the crews table, and the columns of the machines table that refer to it. */
public final class CrewsTable {
  public final List<Crew> crews = new ArrayList<>();
  final Map<String, WeeklyHours> hours = new HashMap<>();
  private final Optional<Table> table;
  private final boolean isGiven;
  private final KnownNames names;

  /** A table may be given and yet be unusable, which has been reported. */
  public CrewsTable(Optional<Table> table, boolean isGiven, SettingsTable settings) {
    this.table = table;
    this.isGiven = isGiven;
    List<Row> rows = table.map(own -> own.rows(settings.dialect())).orElse(List.of());
    if (rows.size() > ShopLimits.CREWS)
      table.orElseThrow().error(Wording.pastLimit(ShopLimits.CREWS, "crews"));
    table.ifPresent(
        own ->
            own.warnOfIgnored(
                column -> column.resembles(ShopColumn.HOURS) && !column.values().isEmpty(),
                "every crew works whenever its machines do"));
    Map<String, Integer> seen = new HashMap<>();
    for (Row row : rows) {
      if (Totals.isLabel(row.text(ShopColumn.CREW))) {
        row.note("total", () -> "this row is a total, and is skipped");
        continue;
      }
      double count = row.required(ShopColumn.COUNT, NumberRange.COUNT);
      if (count > ShopLimits.MACHINES)
        row.reject(
            ShopColumn.COUNT,
            "is too many: the crew " + Wording.pastLimit(ShopLimits.MACHINES, "people"));
      WeeklyHours shifts = shiftsOf(row, settings);
      if (shifts != null && row.has(ShopColumn.CREW)) hours.put(row.text(ShopColumn.CREW), shifts);
      row.name(ShopColumn.CREW)
          .filter(name -> row.isFirst(ShopColumn.CREW, name, seen))
          .ifPresent(name -> crews.add(new Crew(name, (int) Math.min(ShopLimits.MACHINES, count))));
    }
    names = new KnownNames(crews.stream().map(Crew::name).toList());
  }

  /**
   * With no crews table, numbers under "Crew" say how many people a machine takes, and name nobody.
   * A header such as "Team" may be about something else.
   */
  boolean areNamedIn(Table machines) {
    if (isGiven || machines.texts(ShopColumn.CREW).allMatch(OptionalNames::isBlank)) return true;
    String heading = machines.headingOf(ShopColumn.CREW);
    boolean sizes = machines.texts(ShopColumn.CREW).allMatch(text -> text.matches("[\\d.,]+"));
    if (!sizes && Names.key(heading).equals(ShopColumn.CREW.label())) return true;
    machines.warning(
        Names.quoted(heading)
            + (sizes ? " holds numbers" : " is ignored")
            + " and there is no crews table, so no machine waits for a person");
    return false;
  }

  @Nullable Staffing staffing(Row machine) {
    Staffing.Attended attended =
        Choices.of(machine, ShopColumn.ATTENDED, Staffing.Attended.values(), Staffing.Attended.ALL);
    if (OptionalNames.isBlank(machine.text(ShopColumn.CREW))) {
      if (attended != Staffing.Attended.ALL)
        machine.reject(
            ShopColumn.ATTENDED, "needs a crew in this row; for people, write 0 under attention");
      return null;
    }
    if (!isGiven)
      machine.reject(ShopColumn.CREW, "needs a crews table, with the columns crew and count");
    return table
        .flatMap(usable -> machine.nameAmong(ShopColumn.CREW, names))
        .map(crew -> new Staffing(crew, attended))
        .orElse(null);
  }

  /** An ERP may give the name of a shift in place of its hours. */
  private static @Nullable WeeklyHours shiftsOf(Row row, SettingsTable settings) {
    List<TableError> errors = row.errorsOf(() -> PlantTables.hours(row, settings));
    if (errors.isEmpty()) return PlantTables.hours(row, settings);
    row.warning(
        "hours",
        () ->
            errors.get(0).message() + ". Without hours, every crew works whenever its machines do");
    return null;
  }

  public void warnOfIdle(List<WorkCentre> machines) {
    Set<String> busy =
        machines.stream()
            .map(WorkCentre::staffing)
            .filter(Objects::nonNull)
            .map(Staffing::crew)
            .collect(toSet());
    List<String> idle =
        crews.stream()
            .map(Crew::name)
            .filter(name -> !busy.contains(name))
            .map(Names::quoted)
            .toList();
    if (!idle.isEmpty())
      table
          .orElseThrow()
          .warning(
              "no machine names "
                  + Names.list(idle)
                  + " in its crew column, so no machine waits for them");
  }
}
