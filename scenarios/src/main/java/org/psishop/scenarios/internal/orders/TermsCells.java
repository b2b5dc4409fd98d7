package org.psishop.scenarios.internal.orders;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.scenarios.internal.source.ShopVocabulary;
import org.psishop.scenarios.internal.source.YesNoCells;
import org.psishop.shop.OrderTerms;
import org.psishop.shop.ShopCalendar;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.NumberRange;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.values.BadValue;
import org.psishop.tables.internal.values.Dates;
import org.psishop.text.internal.Names;

/**
 * Reads what holds an open order back or puts it ahead: material, a parent, a priority and a cost.
 */
public final class TermsCells {
  /** As in "Exp 08/09/2026". */
  static final Pattern WORD_BEFORE_A_DATE = Pattern.compile("^\\p{L}+\\.?:? +(?=\\d+[-/.]\\d)");

  static final Pattern NOT_THERE =
      Pattern.compile(
          "(?i).*(not avail|unavail|missing|short|waiting|\\blate\\b|\\bexp(ected)?\\b|fehlt|nicht"
              + " verf).*");

  private static final OrderTimes.Time NO_DATE =
      new OrderTimes.Time(Double.POSITIVE_INFINITY, null);

  private final OrderTimes times;
  private final OrderTimes.Time now;
  private final @Nullable Boolean dayFirst;

  /** Those in which a no means that the material is missing. */
  private final List<Column> flagColumns;

  /** Holds an order's terms until there is a calendar to put its material date on. */
  public record Read(OrderTerms terms, OrderTimes.@Nullable Time material) {
    public OrderTerms on(ShopCalendar calendar) {
      return material == null
          ? terms
          : terms.withNotBefore(OrderTimes.onClock(material, calendar, false));
    }
  }

  public TermsCells(OrdersTable orders, OrderTimes.Time now) {
    times = orders.times;
    this.now = now;
    Boolean shown =
        Dates.dayFirstIn(
            orders
                .table
                .texts(ShopColumn.NOT_BEFORE, ShopColumn.MATERIAL_STATUS)
                .map(TermsCells::withoutWord));
    dayFirst = shown != null ? shown : times.dayFirst;
    flagColumns =
        Stream.<Column>of(ShopColumn.NOT_BEFORE, ShopColumn.MATERIAL_STATUS)
            .filter(
                column ->
                    column == ShopColumn.MATERIAL_STATUS
                        || orders.table.texts(column).anyMatch(text -> flag(text).orElse(false)))
            .toList();
  }

  /** Of an order's rows, the first that has a cell gives it. */
  public Read read(List<Row> rows, boolean onHold) {
    Function<Column, Row> with =
        column -> rows.stream().filter(row -> row.has(column)).findFirst().orElse(rows.get(0));
    OrderTimes.Time date = material(with.apply(ShopColumn.NOT_BEFORE), ShopColumn.NOT_BEFORE);
    boolean isToCome = date != null && date.earliest() > now.earliest();
    return new Read(
        new OrderTerms(
            null,
            onHold,
            with.apply(ShopColumn.PARENT).text(ShopColumn.PARENT),
            isUrgent(with.apply(ShopColumn.PRIORITY)),
            with.apply(ShopColumn.BACKLOG_COST)
                .optional(ShopColumn.BACKLOG_COST, NumberRange.NOT_NEGATIVE)),
        isToCome
            ? date
            : material(with.apply(ShopColumn.MATERIAL_STATUS), ShopColumn.MATERIAL_STATUS));
  }

  private OrderTimes.@Nullable Time material(Row row, Column column) {
    String text = row.text(column);
    if (text.isEmpty()
        || YesNoCells.isUnsetDate(text)
        || ShopVocabulary.WORDS.has("material there", text)) return null;
    Optional<Boolean> isThere = flag(text);
    // Among dates, "False" is how some systems write a blank.
    if (isThere.isPresent()) return isThere.get() || !flagColumns.contains(column) ? null : NO_DATE;
    String date = withoutWord(text);
    boolean isMissing = NOT_THERE.matcher(text).matches();
    if (times.dated && OrderTimes.isDate(date)) {
      try {
        OrderTimes.Time time = new OrderTimes.Time(0, times.zones.local(dateIn(row, date)).start());
        if (!isMissing || time.earliest() + 1 > now.earliest()) return time;
        row.warning(
            "material overdue",
            () ->
                Names.quoted(text)
                    + " is past, so the material counts as missing with no date; give its new date"
                    + " under not_before");
        return NO_DATE;
      } catch (BadValue e) {
        row.reject(column, e);
        return null;
      }
    }
    if (isMissing) return NO_DATE;
    if (column == ShopColumn.NOT_BEFORE) return times.read(row, column);
    row.warning(
        "material " + text,
        () ->
            Names.quoted(text)
                + " is not a known state of material, so the order does not wait for any; write"
                + " available, missing or a date");
    return null;
  }

  /**
   * An export may write these dates unlike its others, so that nothing shows whether the day or the
   * month comes first. That must not stop the plan.
   */
  private Dates.Moment dateIn(Row row, String text) throws BadValue {
    try {
      return Dates.parse(text, dayFirst).orElseThrow();
    } catch (BadValue e) {
      if (dayFirst != null) throw e;
      Dates.Moment nearer =
          Collections.min(
              List.of(
                  Dates.parse(text, true).orElseThrow(), Dates.parse(text, false).orElseThrow()),
              Comparator.comparingDouble(
                  date -> Math.abs(new OrderTimes.Time(0, date).earliest() - now.earliest())));
      row.warning(
          "material date",
          () ->
              "the material date "
                  + Names.quoted(text)
                  + " may have the day or the month first, and is read as the one nearer to now, "
                  + nearer.at().toLocalDate()
                  + "; to be sure, give the setting date_order");
      return nearer;
    }
  }

  private Optional<Boolean> flag(String text) {
    return times.dated ? YesNoCells.of(text) : YesNoCells.ofWord(text);
  }

  private static boolean isUrgent(Row row) {
    String text = row.text(ShopColumn.PRIORITY);
    if (ShopVocabulary.WORDS.has("priority urgent", text)) return true;
    if (text.isEmpty() || ShopVocabulary.WORDS.has("priority normal", text)) return false;
    if (row.table().texts(ShopColumn.PRIORITY).anyMatch(other -> !other.equals(text)))
      row.warning(
          "priority",
          () ->
              "the priority "
                  + Names.quoted(text)
                  + " may be high or low, so no order goes ahead for it; write urgent for those"
                  + " that must");
    return false;
  }

  static String withoutWord(String text) {
    return WORD_BEFORE_A_DATE.matcher(text).replaceFirst("");
  }
}
