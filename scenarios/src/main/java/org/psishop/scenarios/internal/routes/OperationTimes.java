package org.psishop.scenarios.internal.routes;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.psishop.scenarios.internal.source.OptionalNames;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.scenarios.internal.source.ShopVocabulary;
import org.psishop.scenarios.internal.source.YesNoCells;
import org.psishop.shop.Operation;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.Unit;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.IgnoredColumn;
import org.psishop.tables.internal.columns.NumberRange;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.text.internal.Names;

/**
 * Reads the operation in a routing row. Its time columns combine into a run time per unit and a
 * setup time per order.
 */
public final class OperationTimes {
  private static final MathContext DIGITS = new MathContext(15);

  /** Under per_cycle, it says that the time is for the whole order. */
  public static final String WHOLE_ORDER = "all";

  private static final Pattern CALENDAR_DAYS =
      Pattern.compile("(?i)(\\d{1,4}(?:[.,]\\d{1,2})?) *(?:calendar days?|kalendertage?)");

  private final ShopCalendar week;
  private final boolean needsTime;

  /** "Fixed Time" is a tick box in ERPNext, and a length of time elsewhere. */
  private final boolean fixedIsFlag;

  /** Some systems tick the operations that are themselves rework. */
  private final boolean reworkIsFlag;

  OperationTimes(Table table, List<Row> rows, ShopCalendar week) {
    this.week = week;
    needsTime = table.schema().required().contains(ShopColumn.TIME);
    List<Row> ticked =
        rows.stream()
            .filter(row -> YesNoCells.of(row.text(ShopColumn.FIXED_TIME)).orElse(true))
            .toList();
    fixedIsFlag =
        ticked.stream()
            .allMatch(
                row ->
                    YesNoCells.of(row.text(ShopColumn.FIXED_TIME)).isPresent()
                        && !row.text(ShopColumn.TIME).matches("[0.,]*"));
    if (fixedIsFlag
        && !ticked.isEmpty()
        && ticked.get(0).text(ShopColumn.FIXED_TIME).startsWith("1"))
      table.warning(
          "a 1 under "
              + Names.quoted(table.headingOf(ShopColumn.FIXED_TIME))
              + " is read as yes: that row's time is per order, not per unit; write yes, or a"
              + " length such as 1 h, to be plain");
    table.warnOfStandIn(ShopColumn.BASE_QUANTITY);
    if (rows.stream().anyMatch(row -> !isBlankOrZero(row, ShopColumn.WAIT)))
      table.warnOfStandIn(ShopColumn.WAIT);
    reworkIsFlag =
        table.texts(ShopColumn.REWORK).allMatch(cell -> YesNoCells.ofWord(cell).isPresent());
    if (reworkIsFlag
        && table.texts(ShopColumn.REWORK).anyMatch(cell -> YesNoCells.ofWord(cell).orElse(false)))
      table.warning(
          Names.quoted(table.headingOf(ShopColumn.REWORK))
              + " holds yes or no and is ignored, so no operation is done again; write a chance"
              + " such as 5%");
    warnOfIgnored(table);
  }

  /** Empty if the row has no machine, and is no outside step either. */
  Optional<Operation> read(Row row) {
    Matcher calendarDays = CALENDAR_DAYS.matcher(row.text(ShopColumn.WAIT));
    double days =
        week.unit() != Unit.PERIOD && calendarDays.matches()
            ? Double.parseDouble(calendarDays.group(1).replace(',', '.'))
            : -1;
    double wait = days >= 0 ? days : row.value(ShopColumn.WAIT, NumberRange.NOT_NEGATIVE, 0);
    UnaryOperator<Operation> waiting =
        step -> days > 0 ? step.withCalendarWait(days, week) : step.withWaitAfter(wait);
    double rework = reworkIsFlag ? 0 : row.value(ShopColumn.REWORK, NumberRange.SHARE, 0);
    if (!row.has(ShopColumn.MACHINE)
        && wait > 0
        && isBlankOrZero(row, ShopColumn.TIME)
        && isBlankOrZero(row, ShopColumn.SETUP)) {
      if (rework > 0)
        row.reject(
            ShopColumn.REWORK, "needs a machine; an outside step has no queue to go back to");
      return Optional.of(waiting.apply(Operation.outside(0)));
    }
    if (rework > Operation.MOST_REWORK)
      row.reject(
          ShopColumn.REWORK,
          "is above the limit of 0.95; write 1% as 0.01 or with its percent sign");
    Optional<String> machine =
        row.name(
            !row.has(ShopColumn.MACHINE) && row.has(ShopColumn.MACHINE_TYPE)
                ? ShopColumn.MACHINE_TYPE
                : ShopColumn.MACHINE);
    Operation timed = timed(row, machine.orElse(""));
    return machine.map(
        name ->
            waiting
                .apply(timed)
                .withFamily(OptionalNames.of(row, ShopColumn.FAMILY))
                .withRework(Math.min(rework, Operation.MOST_REWORK)));
  }

  /** A fixed time counts as setup, once its work centre's efficiency is in it. */
  public static Operation settled(Operation perOrder, Row row) {
    return row.text(ShopColumn.PER_CYCLE).equalsIgnoreCase(WHOLE_ORDER)
        ? perOrder
        : perOrder.withTimes(0, sum(perOrder.setup(), perOrder.time())).withPerCycle(0);
  }

  private static boolean isBlankOrZero(Row row, Column column) {
    return row.text(column).matches("[0.,:]*");
  }

  private Operation timed(Row row, String machine) {
    double setup =
        sum(
            row.value(ShopColumn.SETUP, NumberRange.NOT_NEGATIVE, 0),
            row.value(ShopColumn.TEARDOWN, NumberRange.NOT_NEGATIVE, 0));
    if (!fixedIsFlag)
      setup = sum(setup, row.value(ShopColumn.FIXED_TIME, NumberRange.NOT_NEGATIVE, 0));
    boolean timeMayBeBlank = !needsTime || (!fixedIsFlag && row.has(ShopColumn.FIXED_TIME));
    double time =
        timeMayBeBlank
            ? row.value(ShopColumn.TIME, NumberRange.NOT_NEGATIVE, 0)
            : row.required(ShopColumn.TIME, NumberRange.NOT_NEGATIVE);
    boolean perOrder =
        row.isPerLot(ShopColumn.TIME)
            || row.text(ShopColumn.PER_CYCLE).equalsIgnoreCase(WHOLE_ORDER)
            || (fixedIsFlag && YesNoCells.of(row.text(ShopColumn.FIXED_TIME)).orElse(false));
    if (perOrder) return new Operation(machine, time, setup).withPerCycle(Double.POSITIVE_INFINITY);
    double base = baseQuantity(row);
    if (base != 1)
      time = BigDecimal.valueOf(time).divide(BigDecimal.valueOf(base), DIGITS).doubleValue();
    double perCycle = row.value(ShopColumn.PER_CYCLE, NumberRange.NOT_NEGATIVE, 0);
    return new Operation(machine, time, setup).withPerCycle(perCycle == 1 ? 0 : perCycle);
  }

  /** A base quantity that was never filled in is exported as 0. */
  private static double baseQuantity(Row row) {
    double base =
        ShopVocabulary.WORDS
            .find("base_quantity code", row.text(ShopColumn.BASE_QUANTITY))
            .map(code -> Double.parseDouble(code.value()))
            .orElseGet(() -> row.value(ShopColumn.BASE_QUANTITY, NumberRange.NOT_NEGATIVE, 1));
    return base == 0 ? 1 : base;
  }

  /** In decimal, so that 0.1 and 0.2 make the 0.3 that a clean table would hold. */
  private static double sum(double one, double other) {
    return other == 0 ? one : BigDecimal.valueOf(one).add(BigDecimal.valueOf(other)).doubleValue();
  }

  private static void warnOfIgnored(Table table) {
    table.warnIfMissed(ShopColumn.SETUP, "every setup takes no time", 0);
    if (!table.has(ShopColumn.BASE_QUANTITY) && !table.has(ShopColumn.PER_CYCLE))
      table.warnOfIgnored(
          column ->
              column.resembles(ShopColumn.BASE_QUANTITY)
                  && !column.isAbout("overlap")
                  && column.hasNumberOtherThan(0, 1),
          "every time is for one unit; to read it, add option 'column' base_quantity=HEADER");
    table.warnOfIgnored(
        column -> column.isAbout("overlap") && column.hasNumberOtherThan(0),
        "a lot only moves on once all of it is done, and finishes later than with an overlap");
    table.warnOfIgnored(
        column -> column.isAbout("dependency") && !column.values().isEmpty(),
        "operations run one after the other, in the order of their steps");
    table.warnOfIgnored(
        IgnoredColumn::holdsUnitsOfTime,
        "its units apply to no time; to apply them, call it Run Time Unit or Setup Unit");
    table.warnOfIgnored(
        column -> column.isAbout("wait") && column.hasNumberOtherThan(0),
        "parts do not wait for it; to read it, add option 'column' wait=HEADER");
    table.warnOfIgnored(
        column -> column.isAbout("scrap") && column.hasNumberOtherThan(0), "no part is scrapped");
    table.warnOfIgnored(
        column -> column.isAbout("efficiency") && column.hasNumberOtherThan(0, 1, 100),
        "every operation takes the time that is written");
  }
}
