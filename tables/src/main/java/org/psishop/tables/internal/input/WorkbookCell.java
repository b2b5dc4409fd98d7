package org.psishop.tables.internal.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;

/** Holds a worksheet cell as text, with the kind of value that the workbook stored. */
public record WorkbookCell(String text, Kind kind) {
  /** Stands for a formula that was saved without its result. */
  public static final String NO_RESULT = "#FORMULA-NOT-CALCULATED";

  static final WorkbookCell BLANK = ofText("");
  static final WorkbookCell UNCALCULATED = ofText(NO_RESULT);

  enum Kind {
    TEXT,
    /** Its decimal mark is a point, whatever the spreadsheet shows. */
    NUMBER,
    DATE
  }

  static WorkbookCell ofText(String text) {
    return new WorkbookCell(text, Kind.TEXT);
  }

  /** The suffix is a unit or a percent sign. */
  static WorkbookCell ofNumber(BigDecimal number, String suffix) {
    if (Math.abs(number.scale()) >= 400) return ofText(number.toString());
    // A spreadsheet keeps 15 digits. The rest is the noise of binary fractions.
    return new WorkbookCell(
        number.round(new MathContext(15)).stripTrailingZeros().toPlainString() + suffix,
        Kind.NUMBER);
  }

  static WorkbookCell ofDate(LocalDateTime date, boolean showsTime) {
    boolean hasTime = showsTime || !date.toLocalTime().equals(LocalTime.MIDNIGHT);
    return new WorkbookCell(hasTime ? date.toString() : date.toLocalDate().toString(), Kind.DATE);
  }

  /** A time of day, or a duration. */
  static WorkbookCell ofClock(long seconds) {
    return ofText(
        String.format(
            Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60));
  }

  /** A record's own equals is slow until it is compiled, which shows on millions of cells. */
  boolean isUncalculated() {
    return text.equals(NO_RESULT);
  }

  /** The moment that a cell of the kind DATE holds. */
  LocalDateTime date() {
    return text.contains("T") ? LocalDateTime.parse(text) : LocalDate.parse(text).atStartOfDay();
  }

  boolean isBlank() {
    return text.isBlank();
  }
}
