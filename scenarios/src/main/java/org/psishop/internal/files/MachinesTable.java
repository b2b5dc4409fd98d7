package org.psishop.internal.files;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.internal.table.BadValue;
import org.psishop.internal.table.Bound;
import org.psishop.internal.table.Column;
import org.psishop.internal.table.Dialect;
import org.psishop.internal.table.Limits;
import org.psishop.internal.table.Names;
import org.psishop.internal.table.Row;
import org.psishop.internal.table.Table;
import org.psishop.internal.table.WorkingHours;
import org.psishop.scenario.InputException;
import org.psishop.shop.Unit;
import org.psishop.shop.WeeklyHours;
import org.psishop.shop.WorkCentre;

/**
 * The work centres: those in the machines table, then one plain machine for each other name on a
 * route.
 */
final class MachinesTable {
  private static final Pattern NUMBERED = Pattern.compile("\\D{0,3}\\d{1,9}");

  private MachinesTable() {}

  static List<WorkCentre> read(Optional<Table> table, Routes routes, Dialect dialect) {
    Map<String, WorkCentre> listed = new LinkedHashMap<>();
    Map<String, Integer> seen = new HashMap<>();
    Set<String> used =
        routes.ofAllProducts().map(step -> step.operation().machine()).collect(toSet());
    table.ifPresent(present -> present.refuseMoreThan(Limits.WORK_CENTRES, "work centres"));
    for (Row row : table.map(present -> present.rows(dialect)).orElse(List.of())) {
      WorkCentre centre = centre(row, dialect);
      if (row.name(Column.MACHINE).isEmpty() || !row.isFirst(Column.MACHINE, centre.name(), seen))
        continue;
      if (!used.contains(centre.name())) row.note("no route uses " + Names.quoted(centre.name()));
      listed.put(centre.name(), centre);
      if (listed.values().stream().mapToInt(WorkCentre::count).sum() > Limits.MACHINES)
        row.error(Column.COUNT, "the shop " + Limits.past(Limits.MACHINES, "machines"));
    }
    return Stream.concat(
            listed.values().stream(),
            unlisted(routes, listed.keySet()).stream().map(WorkCentre::of))
        .toList();
  }

  /** Null if the cell is blank or bad. */
  static @Nullable WeeklyHours hours(Row row, Column column, Unit unit) {
    if (!row.has(column)) return null;
    try {
      if (unit == Unit.PERIOD)
        throw new BadValue(
            "needs a clock, but the scenario counts in periods; give the setting 'time_unit' the"
                + " value minute, hour or day");
      return WorkingHours.parse(row.text(column));
    } catch (BadValue e) {
      row.reject(column, e);
      return null;
    }
  }

  private static WorkCentre centre(Row row, Dialect dialect) {
    WeeklyHours hours = hours(row, Column.HOURS, dialect.calendar().unit());
    if (hours != null && dialect.calendar().shareCoveredBy(hours) < 1e-9)
      row.reject(
          Column.HOURS, "lies wholly outside the shop's hours, so this machine could never work");
    double mtbf = row.value(Column.MTBF, Bound.NOT_NEGATIVE, 0);
    double mttr = row.value(Column.MTTR, Bound.NOT_NEGATIVE, 0);
    if (mtbf > 0 && !row.has(Column.MTTR))
      row.error(Column.MTTR, "is empty, but there is an mtbf; give both or neither");
    if (mttr > 0 && mtbf == 0)
      row.error(Column.MTBF, "must be more than 0 where there is an mttr; give both or neither");
    double cv = row.value(Column.TIME_CV, Bound.NOT_NEGATIVE, 0);
    if (cv > 5)
      row.reject(
          Column.TIME_CV, "is above the limit of 5; write 15% as 0.15 or with its percent sign");
    return new WorkCentre(
        row.text(Column.MACHINE),
        (int) Math.min(Limits.MACHINES, count(row)),
        hours,
        mtbf,
        mtbf > 0 ? mttr : 0,
        cv);
  }

  private static double count(Row row) {
    double count = row.value(Column.COUNT, Bound.COUNT, 1);
    if (count > Limits.MACHINES)
      row.reject(Column.COUNT, "is too many: the shop " + Limits.past(Limits.MACHINES, "machines"));
    return count;
  }

  /**
   * A slip in a name would add a machine to the shop, so a name that is close to another is an
   * error.
   */
  private static List<String> unlisted(Routes routes, Set<String> listed) {
    Map<String, String> byKey = new LinkedHashMap<>();
    routes
        .ofAllProducts()
        .filter(step -> !listed.contains(step.operation().machine()))
        .forEach(
            step -> {
              String name = step.operation().machine();
              String key = name.toLowerCase(Locale.ROOT).replace(" ", "");
              if (name.equals(byKey.get(key))) return;
              if (listed.size() + byKey.size() >= Limits.WORK_CENTRES)
                throw new InputException(
                    step.row().file(), Limits.past(Limits.WORK_CENTRES, "work centres"));
              // M5 beside M4 is another machine, not a slip.
              Optional<String> likely =
                  Optional.ofNullable(byKey.get(key))
                      .or(
                          () ->
                              Names.closest(name, listed)
                                  .filter(other -> digits(other).equals(digits(name))));
              if (likely.isPresent()) {
                step.row()
                    .error(
                        step.column(),
                        "unknown machine "
                            + Names.quoted(name)
                            + "; did you mean "
                            + Names.quoted(likely.get())
                            + "? If not, list both in the machines table");
                return;
              }
              byKey.put(key, name);
              if (!listed.isEmpty())
                step.row()
                    .note(
                        Names.quoted(name)
                            + " is not in the machines table, so it is one machine that never"
                            + " stops");
            });
    List<String> names = new ArrayList<>(byKey.values());
    if (names.stream().allMatch(name -> NUMBERED.matcher(name).matches()))
      names.sort(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
    return names;
  }

  private static String digits(String name) {
    return name.replaceAll("\\D", "").replaceFirst("^0+", "");
  }
}
