package org.psishop.tables.internal.input;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.psishop.tables.internal.values.Dates;
import org.psishop.tables.internal.values.Durations;

/**
 * Applies a spreadsheet's number format to a stored number. A workbook stores dates, durations and
 * padded codes as numbers, and only the format tells them apart.
 */
final class CellFormat {
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.|[^\\x00-\\x7F]");
  private static final Pattern NOT_A_CODE =
      Pattern.compile(LITERAL + "|[_*].|\\[(?![hms]+])[^]]*]|general");
  private static final Pattern ZONE =
      Pattern.compile("(?<=:\\d\\d|\\.\\d{1,9})(Z|[+-]\\d\\d:\\d\\d)$");
  private static final Pattern STORED_NUMBER =
      Pattern.compile("[+-]?(?=\\.?\\d)\\d{0,99}+(\\.\\d{0,99})?([eE][+-]?\\d{1,3})?");
  private static final double LAST_DATE = 2_958_465;
  private static final int DAYS_FROM_1900_TO_1904 = 1462;
  private static final int SECONDS_A_DAY = 86_400;

  static final CellFormat GENERAL = of("");

  private final String codes;
  private final String unit;
  private final boolean hasDate;
  private final boolean hasTime;

  private CellFormat(String codes, String unit) {
    this.codes = codes;
    this.unit = unit;
    hasDate = codes.contains("d") || codes.contains("y") || codes.contains("mmm");
    hasTime = codes.contains("h") || codes.contains("s") || codes.contains("[m");
  }

  static CellFormat of(String pattern) {
    String format = pattern.toLowerCase(Locale.ROOT);
    // Later sections are for negative numbers, zero and text.
    String first = format.replaceFirst("(?s);.*", "");
    return new CellFormat(
        NOT_A_CODE.matcher(format).replaceAll(""),
        unitIn(LITERAL.matcher(first).results().map(MatchResult::group).collect(joining())));
  }

  /** The built-in formats are stored by number alone. */
  static CellFormat of(int id, String pattern) {
    if (id == 9 || id == 10) return of("0%");
    if (id == 22) return of("ymd h");
    if (id == 45 || id == 47) return of("mm:ss");
    if ((18 <= id && id <= 21) || id == 32 || id == 33 || id == 46) return of("h");
    if ((14 <= id && id <= 17) || (27 <= id && id <= 36) || (50 <= id && id <= 58))
      return of("ymd");
    return of(pattern);
  }

  /** For a workbook that gives a number's text as it is shown, in place of its format. */
  static CellFormat showing(String shown) {
    return new CellFormat(
        shown.matches("0\\d+") ? "0".repeat(shown.length()) : shown.endsWith("%") ? "%" : "",
        unitIn(shown.toLowerCase(Locale.ROOT).replaceFirst("^[-\\d.,\\h]+", "")));
  }

  /** A lone m or w is more often metres or watts than minutes or weeks. */
  private static String unitIn(String literals) {
    String word =
        literals.replaceAll("[\"\\\\.\\h]", "").replaceFirst("/(pcs?|piece|unit|ea|stk?)$", "");
    return Durations.isUnit(word) && !word.matches("[mw]") ? " " + word : "";
  }

  /** Reads a number as a workbook stores it, with a decimal point. */
  WorkbookCell applyToStored(String stored, boolean from1904) {
    // Programs also store NaN and INF. That is an error only in a column that is used.
    return STORED_NUMBER.matcher(stored).matches()
        ? apply(new BigDecimal(stored), from1904)
        : WorkbookCell.ofText(stored);
  }

  private WorkbookCell apply(BigDecimal number, boolean from1904) {
    double days = number.doubleValue();
    if ((hasDate || hasTime) && 0 <= days && days <= LAST_DATE) {
      return hasDate
          ? WorkbookCell.ofDate(
              Dates.ofSerial(days + (from1904 ? DAYS_FROM_1900_TO_1904 : 0)), hasTime)
          : ofDuration(Duration.ofMillis(Math.round(days * SECONDS_A_DAY * 1000)));
    }
    if (codes.contains("%")) return WorkbookCell.ofNumber(number.scaleByPowerOfTen(2), "%");
    WorkbookCell cell = WorkbookCell.ofNumber(number, unit);
    int missingZeros = codes.length() - cell.text().length();
    return missingZeros > 0 && codes.matches("0+") && cell.text().matches("\\d+")
        ? new WorkbookCell("0".repeat(missingZeros) + cell.text(), cell.kind())
        : cell;
  }

  /** Reads a date, a time of day or a duration that is stored in ISO 8601 form. */
  WorkbookCell applyToIso(String stored) {
    String text = ZONE.matcher(stored).replaceFirst("");
    try {
      if (text.startsWith("P")) return ofDuration(Duration.parse(text));
      if (!text.contains("-"))
        return ofDuration(
            Duration.between(LocalTime.MIDNIGHT, LocalTime.parse(text.replace("T", ""))));
      LocalDateTime date =
          text.contains("T") ? LocalDateTime.parse(text) : LocalDate.parse(text).atStartOfDay();
      if (date.getYear() == 1899) return applyToIso(date.toLocalTime().toString());
      // A duration is stored as a moment after the spreadsheet's day 0.
      if (date.getYear() <= 1900 && !hasDate)
        return ofDuration(Duration.between(LocalDate.of(1899, 12, 31).atStartOfDay(), date));
      return WorkbookCell.ofDate(date.plusNanos(500_000_000).withNano(0), hasTime);
    } catch (DateTimeParseException e) {
      return WorkbookCell.ofText(stored);
    }
  }

  private WorkbookCell ofDuration(Duration length) {
    long millis = length.toMillis();
    if (millis >= 0 && (codes.contains("h") || !hasTime))
      return WorkbookCell.ofClock(Math.round(millis / 1000.0));
    return millis % 60_000 == 0
        ? WorkbookCell.ofNumber(BigDecimal.valueOf(millis / 60_000), " min")
        : WorkbookCell.ofNumber(BigDecimal.valueOf(millis, 3), " s");
  }
}
