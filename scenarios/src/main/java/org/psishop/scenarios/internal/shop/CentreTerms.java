package org.psishop.scenarios.internal.shop;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.psishop.scenarios.internal.routes.MachineNames;
import org.psishop.scenarios.internal.routes.OperationTimes;
import org.psishop.scenarios.internal.routes.Routes;
import org.psishop.scenarios.internal.source.SettingsTable;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.scenarios.internal.source.TimeBases;
import org.psishop.scenarios.internal.source.WorkingHours;
import org.psishop.scenarios.internal.source.YesNoCells;
import org.psishop.shop.Operation;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.WeeklyHours;
import org.psishop.tables.internal.columns.KnownNames;
import org.psishop.tables.internal.columns.NumberRange;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.text.internal.Names;

/**
 * Reads what the machines table says about the operations at a work centre, and works it into them:
 * its efficiency, setup and pieces per cycle, and whether it is a subcontractor.
 */
public final class CentreTerms {
  /** An efficiency above this is a percentage without its sign. */
  private static final double LARGEST_FACTOR = 5;

  private static final MathContext DIGITS = new MathContext(15);

  private record Terms(
      double efficiency, double setup, Map<String, Double> perCycle, boolean takesBatches) {}

  private final SettingsTable settings;
  private final Map<String, Terms> terms = new HashMap<>();

  /** By subcontractor, how much of the shop's time passes in a unit of its own. */
  private final Map<String, Double> outside = new HashMap<>();

  public CentreTerms(SettingsTable settings) {
    this.settings = settings;
  }

  public static boolean isOutside(Row row) {
    Optional<Boolean> marked = YesNoCells.of(row.text(ShopColumn.OUTSIDE));
    if (marked.isEmpty()) row.reject(ShopColumn.OUTSIDE, "is not yes or no");
    return marked.orElse(false);
  }

  /** Odoo gives a work centre a further row for each product with a capacity of its own. */
  static boolean continuesRowAbove(Row row) {
    return !row.has(ShopColumn.MACHINE) && row.has(ShopColumn.PER_CYCLE);
  }

  public void read(Table table, KnownNames products, MachineNames names) {
    Terms centre = null;
    for (Row row : table.rows(settings.dialect())) {
      if (names.isOtherName(row.text(ShopColumn.MACHINE))) continue;
      if (centre == null || !continuesRowAbove(row)) {
        centre =
            new Terms(
                efficiency(row),
                row.value(ShopColumn.SETUP, NumberRange.NOT_NEGATIVE, 0)
                    + row.value(ShopColumn.TEARDOWN, NumberRange.NOT_NEGATIVE, 0),
                new HashMap<>(),
                !row.text(ShopColumn.BATCH).matches("[0.,]*"));
        String name = names.spelling(row.text(ShopColumn.MACHINE), row, ShopColumn.MACHINE);
        terms.put(name, centre);
        if (isOutside(row)) outside.put(name, stretch(row));
      }
      double pieces = row.value(ShopColumn.PER_CYCLE, NumberRange.NOT_NEGATIVE, 0);
      String product = row.text(ShopColumn.CYCLE_PRODUCT);
      if (pieces > 0)
        centre.perCycle.put(
            product.isEmpty() ? "" : products.find(product).orElse(product), pieces);
    }
  }

  public boolean changesTimes() {
    return terms.values().stream().anyMatch(centre -> centre.efficiency != 1 || centre.setup > 0);
  }

  /** Efficiency does not shorten a setup. A step that takes no time gets no setup either. */
  public Operation timed(Routes.Step step, String product) {
    Operation operation = step.operation();
    Terms centre = terms.get(operation.machine());
    if (centre == null || operation.duration(1) == 0) return operation;
    Double pieces = centre.perCycle.getOrDefault(product, centre.perCycle.get(""));
    if (pieces != null && Double.isFinite(operation.perCycle()))
      operation = operation.withPerCycle(pieces == 1 ? 0 : pieces);
    if (centre.efficiency == 1 && centre.setup == 0) return operation;
    return operation.withTimes(
        rounded(operation.time() / centre.efficiency), rounded(operation.setup() + centre.setup));
  }

  /** A subcontractor's time is for the whole order, and a batch machine's for a load. */
  public Operation placed(Routes.Step step) {
    Operation operation = step.operation();
    Double stretch = outside.get(operation.machine());
    if (stretch != null) {
      if (operation.time() > 0 && Double.isFinite(operation.perCycle()))
        step.row()
            .warning(
                "outside",
                () ->
                    Names.quoted(operation.machine())
                        + " is outside, so this time counts once for the whole order; write all"
                        + " under per_cycle to confirm it");
      return Operation.outside(rounded(stretch * operation.duration(1) + operation.waitAfter()));
    }
    if (Double.isInfinite(operation.perCycle()))
      return OperationTimes.settled(operation, step.row());
    Terms centre = terms.get(operation.machine());
    return centre != null && centre.takesBatches ? operation.withPerCycle(0) : operation;
  }

  /** One that was never filled in is exported as 0. */
  private static double efficiency(Row row) {
    double value = row.value(ShopColumn.EFFICIENCY, NumberRange.NOT_NEGATIVE, 0);
    return value == 0 ? 1 : value > LARGEST_FACTOR ? value / 100 : value;
  }

  /** Forty hours at a subcontractor with one shift are a week, however long the shop works. */
  private double stretch(Row row) {
    ShopCalendar week = settings.week();
    WeeklyHours own = WorkingHours.read(row, ShopColumn.HOURS, week.unit());
    return own == null
        ? 1
        : (double) TimeBases.of(week).secondsPerWeek()
            / (double) TimeBases.of(ShopCalendar.weekly(week.unit(), own)).secondsPerWeek();
  }

  private static double rounded(double time) {
    return BigDecimal.valueOf(time).round(DIGITS).doubleValue();
  }
}
