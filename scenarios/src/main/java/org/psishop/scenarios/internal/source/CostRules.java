package org.psishop.scenarios.internal.source;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.psishop.scenario.Caveats;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.Unit;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.NumberRange;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tuning.internal.result.WorkingTime;

/**
 * Works out a product's costs from what planners know: what a piece is worth, and how many times
 * worse late is than early. A cost that the products table gives comes first, unless it is marked
 * as assumed.
 *
 * @param unitValue for the products that have none of their own
 * @param holdingRate the share of its value that it costs to hold a piece for a year
 */
public record CostRules(
    @Nullable Double unitValue,
    @Nullable Double holdingRate,
    @Nullable Double lateFactor,
    ShopCalendar week,
    boolean isImported) {
  public static final double USUAL_LATE_FACTOR = 5;
  static final String NEEDS_CLOCK =
      "needs years, but the scenario counts in periods; give the setting 'time_unit' the value"
          + " minute, hour or day";
  private static final double USUAL_HOLDING_RATE = 0.2;
  private static final double WEEKS_IN_A_YEAR = 365.25 / 7;

  /** Holds the two costs, per piece and time unit, and which of them are still a guess. */
  public record Costs(double holding, double backlog, Set<Caveats.Assumed> assumed) {}

  /** The columns that a products table cannot do without, given those that it has. */
  public List<Column> required(List<Column> present) {
    if (present.contains(ShopColumn.HOLDING_COST) && present.contains(ShopColumn.BACKLOG_COST))
      return Schemas.PRODUCTS.required();
    if (unitValue != null || present.contains(ShopColumn.UNIT_VALUE))
      return List.of(ShopColumn.PRODUCT);
    return lateFactor == null
        ? Schemas.PRODUCTS.required()
        : List.of(ShopColumn.PRODUCT, ShopColumn.HOLDING_COST);
  }

  public Costs of(Row row) {
    Set<Caveats.Assumed> assumed = new HashSet<>(AssumedCells.readProduct(row));
    if (isImported && !assumed.isEmpty() && wereEdited(row))
      assumed.removeAll(List.of(Caveats.Assumed.HOLDING_COST, Caveats.Assumed.BACKLOG_COST));
    boolean lacksHolding =
        !row.has(ShopColumn.HOLDING_COST) || assumed.contains(Caveats.Assumed.HOLDING_COST);
    boolean lacksBacklog =
        !row.has(ShopColumn.BACKLOG_COST) || assumed.contains(Caveats.Assumed.BACKLOG_COST);
    Double byValue = lacksHolding ? holdingByValue(row) : null;
    double holding =
        byValue != null ? byValue : row.required(ShopColumn.HOLDING_COST, NumberRange.NOT_NEGATIVE);
    if (byValue != null) assumed.remove(Caveats.Assumed.HOLDING_COST);
    if (!lacksBacklog || (lateFactor == null && byValue == null))
      return new Costs(
          holding, row.required(ShopColumn.BACKLOG_COST, NumberRange.NOT_NEGATIVE), assumed);
    if (lateFactor == null) assumed.add(Caveats.Assumed.BACKLOG_COST);
    else assumed.remove(Caveats.Assumed.BACKLOG_COST);
    return new Costs(holding, holding * requireNonNullElse(lateFactor, USUAL_LATE_FACTOR), assumed);
  }

  /**
   * An import assumes costs in one ratio, so any other is the planner's, even if the marks were
   * left.
   */
  private static boolean wereEdited(Row row) {
    double usual =
        USUAL_LATE_FACTOR
            * row.value(ShopColumn.HOLDING_COST, NumberRange.NOT_NEGATIVE, Double.NaN);
    return Math.abs(
            row.value(ShopColumn.BACKLOG_COST, NumberRange.NOT_NEGATIVE, Double.NaN) - usual)
        > 1e-4 * usual;
  }

  private @Nullable Double holdingByValue(Row row) {
    Double own = row.optional(ShopColumn.UNIT_VALUE, NumberRange.NOT_NEGATIVE);
    // A value that was never filled in is exported as 0.
    Double value = own == null || own == 0 ? unitValue : own;
    if (value == null) {
      if (!row.has(ShopColumn.HOLDING_COST) && !row.table().has(ShopColumn.HOLDING_COST))
        row.error(
            ShopColumn.UNIT_VALUE,
            "is empty or 0; give the product a value, or the setting unit_value for all that have"
                + " none");
      return null;
    }
    if (week.unit() == Unit.PERIOD) {
      row.reject(ShopColumn.UNIT_VALUE, NEEDS_CLOCK);
      return 1.0;
    }
    if (holdingRate == null)
      row.note(
          "holding rate",
          () ->
              "holding a piece costs 20% of its unit_value a year; the setting holding_rate changes"
                  + " that");
    return value
        * requireNonNullElse(holdingRate, USUAL_HOLDING_RATE)
        / (WEEKS_IN_A_YEAR * WorkingTime.of(week).week());
  }
}
