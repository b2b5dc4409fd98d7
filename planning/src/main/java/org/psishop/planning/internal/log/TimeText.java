package org.psishop.planning.internal.log;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.values.BadValue;
import org.psishop.tables.internal.values.Dates;
import org.psishop.tables.internal.values.Numbers;

/** Tells from the look of a cell, or of a column's first cells, what kind of time it holds. */
final class TimeText {
  enum Form {
    EMPTY,
    /** Dates with a time of day. */
    TIMESTAMP,
    /** Dates with no time of day, or all at midnight. */
    DAY,
    CLOCK,
    /** Numbers that look like a spreadsheet's day numbers, or like seconds since 1970. */
    SERIAL,
    NUMBER
  }

  private static final int SAMPLE = 500;
  private static final Pattern DAY_NUMBER =
      Pattern.compile("(3[7-9]|[4-6]\\d|7[0-2])\\d{3}([.,]\\d+)?");
  private static final Pattern EPOCH = Pattern.compile("[1-3]\\d{9}(\\d{3}|[.,]\\d+)?");
  private static final Pattern COMPACT =
      Pattern.compile("((?:19|20)\\d{6})[T ]?(\\d\\d)(\\d\\d)(\\d\\d)?");

  /** How databases and ERP systems write that there is no value. */
  private static final Pattern PLACEHOLDER =
      Pattern.compile("(?i)-+|null|none|nan|nat|n/?a|\\\\N|false");

  private static final Pattern NO_DATE =
      Pattern.compile(
          "0{8}|(?:(?:0000|0001|1753|1899|1900|9999)[-/.]\\d\\d[-/.]\\d\\d|\\d\\d?[-/.]\\d\\d?[-/.](?:0000|0001|1753|1899|1900|9999))(?:["
              + " T].*)?");

  private TimeText() {}

  static boolean isBlank(String text) {
    return text.isEmpty() || (text.length() <= 5 && PLACEHOLDER.matcher(text).matches());
  }

  /** Whether it is blank, or a date such as 00.00.0000 that stands for none. */
  static boolean isNoDate(String text) {
    return isBlank(text) || NO_DATE.matcher(text).matches();
  }

  static List<String> sample(Table table, Column... columns) {
    return Stream.of(columns)
        .flatMap(column -> table.texts(column).filter(text -> !isNoDate(text)).limit(SAMPLE))
        .toList();
  }

  /** Goes by the majority, so that a bad cell is reported as such. */
  static Form formOf(Table table, Column column) {
    List<String> texts = sample(table, column);
    if (texts.isEmpty()) return Form.EMPTY;
    if (most(texts, ClockTimes::isClock)) return Form.CLOCK;
    if (most(texts, text -> serial(text) != null)) return Form.SERIAL;
    if (!most(texts, text -> isDate(text) || serial(text) != null)) return Form.NUMBER;
    return texts.stream().anyMatch(TimeText::hasTimeOfDay) ? Form.TIMESTAMP : Form.DAY;
  }

  static boolean most(List<String> texts, Predicate<String> test) {
    return 2 * texts.stream().filter(test).count() > texts.size();
  }

  static boolean hasTimeOfDay(String text) {
    try {
      Dates.Moment date = date(text, true);
      return date != null && !date.at().toLocalTime().equals(LocalTime.MIDNIGHT);
    } catch (BadValue e) {
      // The month may come first.
      return text.contains(":") && !text.matches(".*[ T](0?0:00(:00.*)?|12:00(:00)? ?AM)");
    }
  }

  /** Null if the text is no date of any kind. */
  static Dates.@Nullable Moment date(String text, @Nullable Boolean dayFirst) throws BadValue {
    Dates.Moment serial = Numbers.isPlain(text) ? serial(text) : null;
    if (serial != null) return serial;
    Matcher compact = COMPACT.matcher(text);
    if (!compact.matches()) return Dates.parse(text, dayFirst).orElse(null);
    String seconds = compact.group(4) == null ? "" : ":$4";
    return Dates.parse(compact.replaceFirst("$1 $2:$3" + seconds), dayFirst).orElse(null);
  }

  private static Dates.@Nullable Moment serial(String text) {
    boolean isDayNumber = DAY_NUMBER.matcher(text).matches();
    if (!isDayNumber && !EPOCH.matcher(text).matches()) return null;
    double number = Double.parseDouble(text.replace(',', '.'));
    if (isDayNumber) return new Dates.Moment(Dates.ofSerial(number), number != Math.rint(number));
    long seconds = Math.round(number < 1e10 ? number : number / 1000);
    return new Dates.Moment(
        LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC), true, ZoneOffset.UTC, false);
  }

  private static boolean isDate(String text) {
    try {
      return date(text, true) != null;
    } catch (BadValue e) {
      return !Numbers.isPlain(text);
    }
  }
}
