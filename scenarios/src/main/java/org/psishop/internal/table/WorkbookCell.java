package org.psishop.internal.table;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/**
 * A worksheet cell as text. A workbook stores dates, durations and padded codes as numbers: only
 * their format tells them apart.
 */
record WorkbookCell(String text, boolean isNumber) {
  /** Stands for a formula that was saved without its result. */
  static final String NO_RESULT = "#NOT-CALCULATED";

  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");
  private static final Pattern UNIT = Pattern.compile("\" ?(s|sec|min|h|hrs?|hours?|d|days?)\"");
  private static final double LAST_DATE = 2_958_465;

  static WorkbookCell of(@Nullable Cell cell, boolean from1904) {
    if (cell == null) return new WorkbookCell("", false);
    if (cell.getValue() instanceof BigDecimal number && Math.abs(number.scale()) < 400)
      return ofNumber(number, formatOf(cell), from1904);
    if (cell.getType() == CellType.FORMULA && cell.getRawValue() == null)
      return new WorkbookCell(NO_RESULT, false);
    return new WorkbookCell(
        cell.getType() == CellType.ERROR
            ? requireNonNullElse(cell.getRawValue(), "#VALUE!")
            : cell.getText(),
        false);
  }

  private static WorkbookCell ofNumber(BigDecimal number, String format, boolean from1904) {
    String codes = LITERALS.matcher(format).replaceAll("");
    boolean hasTime = codes.contains("h") || codes.contains("s");
    boolean hasDate = codes.contains("d") || codes.contains("y") || codes.contains("mmm");
    double days = number.doubleValue();
    if ((hasDate || hasTime) && 0 <= days && days <= LAST_DATE) {
      long seconds = Math.round(days * 86_400);
      if (!hasDate)
        return new WorkbookCell(
            String.format(
                Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60),
            false);
      LocalDateTime date = Dates.ofSerial(days + (from1904 ? 1462 : 0));
      return new WorkbookCell(
          hasTime || seconds % 86_400 != 0 ? date.toString() : date.toLocalDate().toString(),
          false);
    }
    // A spreadsheet keeps 15 digits. The rest is the noise of binary fractions.
    BigDecimal shown = number.round(new MathContext(15)).stripTrailingZeros();
    String plain = shown.toPlainString();
    if (codes.contains("%"))
      return new WorkbookCell(shown.movePointRight(2).toPlainString() + "%", true);
    if (codes.matches("0+") && plain.matches("\\d+"))
      return new WorkbookCell(
          "0".repeat(Math.max(0, codes.length() - plain.length())) + plain, true);
    Matcher unit = UNIT.matcher(format);
    return new WorkbookCell(unit.find() ? plain + " " + unit.group(1) : plain, true);
  }

  /** The built-in formats are stored by number alone. */
  private static String formatOf(Cell cell) {
    int id = requireNonNullElse(cell.getDataFormatId(), 0);
    if (id == 9 || id == 10) return "0%";
    if (id == 22) return "ymd h";
    if ((18 <= id && id <= 21) || id == 32 || id == 33 || (45 <= id && id <= 47)) return "h";
    if ((14 <= id && id <= 17) || (27 <= id && id <= 36) || (50 <= id && id <= 58)) return "ymd";
    return requireNonNullElse(cell.getDataFormatString(), "").toLowerCase(Locale.ROOT);
  }
}
