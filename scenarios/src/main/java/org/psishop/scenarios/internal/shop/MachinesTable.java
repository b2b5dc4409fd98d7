package org.psishop.scenarios.internal.shop;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.scenario.Caveats;
import org.psishop.scenarios.internal.routes.MachineNames;
import org.psishop.scenarios.internal.routes.Routes;
import org.psishop.scenarios.internal.source.AssumedCells;
import org.psishop.scenarios.internal.source.Choices;
import org.psishop.scenarios.internal.source.SettingsTable;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.scenarios.internal.source.ShopVocabulary;
import org.psishop.scenarios.internal.source.WorkingHours;
import org.psishop.shop.Batch;
import org.psishop.shop.TimeDistribution;
import org.psishop.shop.WeeklyHours;
import org.psishop.shop.WorkCentre;
import org.psishop.tables.internal.columns.NumberRange;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.columns.Totals;
import org.psishop.tables.internal.values.Dialect;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Names;
import org.psishop.text.internal.Wording;
import org.psishop.tuning.internal.space.ShopLimits;

/**
 * Reads the work centres from the machines table. Any other name on a route becomes a single
 * machine with default values.
 */
public final class MachinesTable {
  private static final Pattern CALENDAR_NAME = Pattern.compile("(?!.*\\d *[-–:])(?=.*\\p{L}{4}).*");
  private static final int FEW_MACHINES = 4;
  private static final int MANY_MACHINES = 50;

  private MachinesTable() {}

  public static List<WorkCentre> read(
      List<Table> tables, Routes routes, CrewsTable crews, SettingsTable settings) {
    Set<String> used = routes.onMachines().map(step -> step.operation().machine()).collect(toSet());
    Map<String, WorkCentre> listed = new LinkedHashMap<>();
    tables.forEach(table -> listed.putAll(listed(table, used, routes.machines, crews, settings)));
    return Stream.concat(
            listed.values().stream(),
            MachineNames.unlisted(routes, listed.keySet(), used).stream().map(WorkCentre::of))
        .toList();
  }

  /** By work centre, the values that are marked as assumed. */
  public static Map<String, Set<Caveats.Assumed>> assumed(List<Table> tables, MachineNames names) {
    Map<String, Set<Caveats.Assumed>> marks = new HashMap<>();
    tables.forEach(
        table ->
            table
                .rows(Dialect.PLAIN)
                .forEach(
                    row -> marks.put(row.text(ShopColumn.MACHINE), AssumedCells.readMachine(row))));
    marks.values().removeIf(Set::isEmpty);
    marks.keySet().removeIf(names::isOtherName);
    return marks;
  }

  private static Map<String, WorkCentre> listed(
      Table table, Set<String> used, MachineNames names, CrewsTable crews, SettingsTable settings) {
    table.refuseMoreThan(ShopLimits.WORK_CENTRES, "work centres");
    warnOfIgnored(table);
    if (table.texts(ShopColumn.BATCH).anyMatch(cell -> !cell.matches("[01]([.,]0+)?")))
      table.warnOfStandIn(ShopColumn.BATCH);
    boolean counted = hasCounts(table, settings);
    boolean staffed = crews.areNamedIn(table);
    Map<String, WorkCentre> listed = new LinkedHashMap<>();
    Map<String, Integer> seen = new HashMap<>();
    for (Row row : table.rows(settings.dialect())) {
      if (CentreTerms.isOutside(row) || (!seen.isEmpty() && CentreTerms.continuesRowAbove(row)))
        continue;
      String name = row.text(ShopColumn.MACHINE);
      if (names.isOtherName(name)) {
        row.note(
            "other name",
            () ->
                Names.quoted(name) + " is another row's description, and that row counts for both");
        continue;
      }
      if (!used.contains(name) && Totals.isLabel(name)) {
        row.note("total", () -> "this row is a total, and is skipped");
        continue;
      }
      WorkCentre centre =
          withDistribution(centre(row, counted ? count(row) : 1, settings), row)
              .withBatch(batch(row))
              .withStaffing(staffed ? crews.staffing(row) : null);
      if (row.name(ShopColumn.MACHINE).isEmpty() || !row.isFirst(ShopColumn.MACHINE, name, seen))
        continue;
      listed.put(name, centre);
      if (listed.values().stream().mapToInt(WorkCentre::count).sum() > ShopLimits.MACHINES)
        row.error(
            ShopColumn.COUNT, "the shop " + Wording.pastLimit(ShopLimits.MACHINES, "machines"));
    }
    List<String> idle =
        listed.keySet().stream().filter(name -> !used.contains(name)).map(Names::quoted).toList();
    if (idle.isEmpty() || used.isEmpty()) return listed;
    if (idle.size() < listed.size()) table.note("no route uses " + Names.list(idle));
    else table.warning("no route uses " + Names.list(idle) + ", so this table has no effect");
    return listed;
  }

  /** "Capacity" is a number of machines in one system, and hours or pieces in the next. */
  public static boolean hasCounts(Table table, SettingsTable settings) {
    if (!table.isStandIn(ShopColumn.COUNT)) return true;
    List<Double> counts = new ArrayList<>();
    for (Row row : table.rows(settings.dialect())) {
      if (!row.errorsOf(() -> counts.add(row.value(ShopColumn.COUNT, NumberRange.COUNT, 1)))
          .isEmpty()) counts.add(Double.POSITIVE_INFINITY);
    }
    boolean plausible =
        counts.stream().anyMatch(count -> count <= FEW_MACHINES)
            && counts.stream().allMatch(count -> count <= MANY_MACHINES);
    if (plausible) table.warnOfStandIn(ShopColumn.COUNT);
    else
      table.warning(
          Names.quoted(table.headingOf(ShopColumn.COUNT))
              + " does not look like a number of machines and is ignored, so every work centre is"
              + " one machine; to read it, add option 'column' count=HEADER");
    return plausible;
  }

  public static void warnOfIgnored(Table table) {
    table.warnOfIgnored(
        column -> column.isAbout("alternative") && !column.values().isEmpty(),
        "no operation moves to another work centre; for that, give it a second routing row with yes"
            + " under alternative");
    table.warnIfCountsMissed(
        ShopColumn.COUNT,
        "every work centre is one machine",
        MANY_MACHINES,
        ShopVocabulary.NOT_COUNTS);
    if (!table.has(ShopColumn.HOURS))
      table.warnOfIgnored(
          column -> column.resembles(ShopColumn.HOURS) && !column.values().isEmpty(),
          "every machine works the shop's hours");
    table.warnOfIgnored(
        column -> column.isAbout("efficiency") && column.hasNumberOtherThan(0, 1, 100),
        "every operation takes the time in its routing");
    table.warnIfMissed(ShopColumn.BATCH, "every machine takes one order at a time", 0, 1);
    table.warnIfMissed(ShopColumn.CREW, "no machine waits for a person", 0);
    table.warnOfIgnored(
        column -> column.isAbout("setup") && column.hasNumberOtherThan(0),
        "it adds nothing to the setups in the routings; to read it, add option 'column'"
            + " setup=HEADER");
  }

  private static WorkCentre centre(Row row, double count, SettingsTable settings) {
    WeeklyHours hours =
        namesCalendar(row, settings)
            ? null
            : WorkingHours.read(row, ShopColumn.HOURS, settings.week().unit());
    if (hours != null && settings.week().shareCoveredBy(hours) < 1e-9)
      row.reject(
          ShopColumn.HOURS,
          "lies wholly outside the shop's hours, so this machine could never work");
    double mtbf = row.value(ShopColumn.MTBF, NumberRange.NOT_NEGATIVE, 0);
    double mttr = row.value(ShopColumn.MTTR, NumberRange.NOT_NEGATIVE, 0);
    if (mtbf > 0 && !row.has(ShopColumn.MTTR))
      row.error(ShopColumn.MTTR, "is empty, but there is an mtbf; give both or neither");
    if (mttr > 0 && mtbf == 0)
      row.error(
          ShopColumn.MTBF, "must be more than 0 where there is an mttr; give both or neither");
    double cv = row.value(ShopColumn.TIME_CV, NumberRange.NOT_NEGATIVE, 0);
    if (cv > 5)
      row.reject(
          ShopColumn.TIME_CV,
          "is above the limit of 5; write 15% as 0.15 or with its percent sign");
    return new WorkCentre(
        row.text(ShopColumn.MACHINE),
        (int) Math.min(ShopLimits.MACHINES, count),
        hours,
        mtbf,
        mtbf > 0 ? mttr : 0,
        cv);
  }

  private static WorkCentre withDistribution(WorkCentre centre, Row row) {
    TimeDistribution distribution =
        Choices.of(
            row,
            ShopColumn.TIME_DISTRIBUTION,
            TimeDistribution.values(),
            TimeDistribution.LOGNORMAL);
    double cv =
        distribution == TimeDistribution.EXPONENTIAL && !row.has(ShopColumn.TIME_CV)
            ? 1
            : centre.timeCv();
    if (distribution != TimeDistribution.LOGNORMAL && cv == 0 && !row.has(ShopColumn.TIME_CV))
      row.reject(
          ShopColumn.TIME_DISTRIBUTION, "needs a time_cv, which says how widely the times vary");
    if (distribution.allows(cv)) return centre.withTimeDistribution(distribution, cv);
    String allowed =
        switch (distribution) {
          case UNIFORM -> "at most 0.577, or some would be negative";
          case TRIANGULAR -> "at most 0.408, or some would be negative";
          default -> "1; choose gamma for another";
        };
    row.reject(
        ShopColumn.TIME_CV,
        "does not suit " + distribution.label() + " times, whose time_cv is " + allowed);
    return centre;
  }

  private static @Nullable Batch batch(Row row) {
    // A size that was never filled in is exported as 0.
    boolean unset = row.text(ShopColumn.BATCH).matches("[0.,]*");
    Double size = unset ? null : row.optional(ShopColumn.BATCH, NumberRange.POSITIVE);
    double minimum = row.value(ShopColumn.BATCH_MIN, NumberRange.NOT_NEGATIVE, 0);
    double wait =
        row.value(ShopColumn.BATCH_WAIT, NumberRange.NOT_NEGATIVE, Double.POSITIVE_INFINITY);
    if (minimum > 0 && unset)
      row.reject(ShopColumn.BATCH_MIN, "needs a batch, the units in a full load");
    else if (size != null && minimum > size)
      row.reject(
          ShopColumn.BATCH_MIN,
          "is more than the batch of " + Formats.plain(size) + " that a load can hold");
    if (wait > 0 && Double.isFinite(wait) && !row.has(ShopColumn.BATCH_MIN))
      row.reject(ShopColumn.BATCH_WAIT, "needs a batch_min, which is what parts wait for");
    return size == null ? null : new Batch(size, Math.min(size, minimum), wait);
  }

  /** An ERP exports the name of a calendar, such as "Standard 40 hours/week", and not its hours. */
  public static boolean namesCalendar(Row row, SettingsTable settings) {
    String text = row.text(ShopColumn.HOURS);
    boolean isName =
        CALENDAR_NAME.matcher(text).matches()
            && !row.errorsOf(() -> WorkingHours.read(row, ShopColumn.HOURS, settings.week().unit()))
                .isEmpty();
    if (isName)
      row.warning(
          "calendar",
          () ->
              Names.quoted(text)
                  + " gives no times such as Mon-Fri 06:00-22:00, so this machine works the shop's"
                  + " hours");
    return isName;
  }

  private static double count(Row row) {
    double count = row.value(ShopColumn.COUNT, NumberRange.COUNT, 1);
    if (count > ShopLimits.MACHINES)
      row.reject(
          ShopColumn.COUNT,
          "is too many: the shop " + Wording.pastLimit(ShopLimits.MACHINES, "machines"));
    return count;
  }
}
