package org.psishop.tables.internal.columns;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.tables.internal.input.Diagnostics;
import org.psishop.tables.internal.input.Sheet;
import org.psishop.tables.internal.input.TableError;
import org.psishop.tables.internal.values.BadValue;
import org.psishop.tables.internal.values.Dialect;
import org.psishop.tables.internal.values.Durations;
import org.psishop.tables.internal.values.Numbers;

/**
 * Converts a table's cells into numbers in the caller's time unit, using each column's kind and
 * stated unit.
 */
final class CellValues {
  private static final String CURRENCY =
      "(?:[A-Z]{0,2}\\p{Sc}|EUR|USD|GBP|CHF|JPY|CNY|INR|CAD|AUD|SEK|NOK|DKK|PLN|CZK|kr\\.?|zł|Kč|Fr\\.)";
  private static final Pattern MONEY =
      Pattern.compile("^(-?) ?" + CURRENCY + " *| *" + CURRENCY + "$");
  private static final Pattern PIECES =
      Pattern.compile("(?i) *(pcs?|pieces?|ea|units?|nos|stk|st|stück)\\.?$");
  private static final Pattern WITH_SCALE = Pattern.compile("([\\d.,]+) *(\\p{L}.{0,30})");
  private static final MathContext DIGITS = new MathContext(15);

  /** Converts a cell's number by a time scale and the length of its unit, or by a plain factor. */
  private record Conversion(TimeScale scale, double factor) {
    static final Conversion NONE = new Conversion(TimeScale.NONE, 1);

    double apply(BigDecimal number) throws BadValue {
      if (equals(NONE)) return number.doubleValue();
      BigDecimal length = BigDecimal.valueOf(factor);
      if (!scale.isRate())
        return number
            .multiply(length)
            .divide(BigDecimal.valueOf(scale.pieces()), DIGITS)
            .doubleValue();
      if (number.signum() == 0) throw new BadValue("is a rate, and must be more than 0");
      return length.divide(number, DIGITS).doubleValue();
    }
  }

  private final Header header;
  private final List<BodyLine> lines;
  private final ColumnUnits units;
  private final DecimalMarks marks;
  private final String file;
  private final Diagnostics diagnostics;
  private final Map<Column, Conversion> ofColumn = new HashMap<>();
  private final Map<String, Optional<TimeScale>> scales = new HashMap<>();
  private final Set<String> clockChecked = new HashSet<>();
  private final Set<Column> doubted = new HashSet<>();

  CellValues(
      Sheet sheet,
      Header header,
      List<BodyLine> lines,
      ColumnUnits units,
      Diagnostics diagnostics) {
    this.lines = lines;
    this.header = header;
    this.units = units;
    marks = new DecimalMarks(sheet, header, lines, diagnostics);
    file = sheet.file();
    this.diagnostics = diagnostics;
  }

  /** Reads a cell or a part of it, with the signs and units that suit its column. */
  double parse(Column column, BodyLine line, String text, Dialect dialect) throws BadValue {
    if (text.startsWith("#"))
      throw new BadValue(
          "is a spreadsheet error, not a number; recalculate the workbook and save it again");
    Function<String, @Nullable Character> mark =
        number ->
            line.isTyped(header.indexOf(column))
                ? Character.valueOf('.')
                : marks.of(column, number, dialect);
    Column.Kind kind = column.kind();
    if (kind.holdsTimes()) return time(column, line, text, mark, dialect);
    if (text.endsWith("%") && (kind == Column.Kind.SHARE || kind == Column.Kind.RATE))
      return Numbers.parse(text.substring(0, text.length() - 1), mark)
          .movePointLeft(2)
          .doubleValue();
    String bare =
        kind == Column.Kind.MONEY
            ? MONEY.matcher(text).replaceFirst("$1")
            : kind == Column.Kind.COUNT ? PIECES.matcher(text).replaceFirst("") : text;
    BigDecimal number = Numbers.parse(bare, mark);
    return conversion(column, dialect).apply(number);
  }

  /** Whether the cell's unit says that its time is for a whole lot. */
  boolean isPerLot(Column column, BodyLine line) {
    return scaleIn(line.cell(header.indexOf(column)))
        .or(() -> scaleNamed(unitOf(column, line)))
        .filter(TimeScale::perLot)
        .isPresent();
  }

  /**
   * Whether the cell's unit says that its time is for a number of pieces, as in min/pc or pcs/h.
   */
  boolean isPerPiece(Column column, BodyLine line) {
    return !isPerLot(column, line)
        && Stream.of(line.cell(header.indexOf(column)), unitOf(column, line))
            .anyMatch(TimeScale::isRatio);
  }

  private double time(
      Column column,
      BodyLine line,
      String text,
      Function<String, @Nullable Character> mark,
      Dialect dialect)
      throws BadValue {
    String unit = unitOf(column, line);
    Optional<TimeScale> scale = scaleNamed(unit);
    if (Numbers.isPlain(text)) return inUnit(column, line, Numbers.parse(text, mark), dialect);
    String clockUnit = scale.map(TimeScale::unit).orElse("");
    OptionalDouble length = Durations.parse(text, clockUnit, mark, dialect);
    if (length.isPresent()) {
      warnOfClockTimes(column, line, text, clockUnit);
      return length.getAsDouble() / scale.map(TimeScale::pieces).orElse(1);
    }
    Matcher own = WITH_SCALE.matcher(text);
    if (own.matches() && scaleIn(text).isPresent())
      return conversion(own.group(2), column, dialect).apply(Numbers.parse(own.group(1), mark));
    return inUnit(column, line, Numbers.parse(text, mark), dialect);
  }

  /** Converts a bare number from the unit of its row or column. */
  private double inUnit(Column column, BodyLine line, BigDecimal number, Dialect dialect)
      throws BadValue {
    if (!units.ofRow(column, line).isEmpty())
      return number.signum() == 0
          ? 0
          : conversion(unitOf(column, line), column, dialect).apply(number);
    if (number.signum() != 0) warnOfUnstatedUnit(column, line, dialect);
    return conversion(column, dialect).apply(number);
  }

  /**
   * Whether 02:30 is ambiguous depends on the whole column, but timed steps are judged one by one.
   */
  private void warnOfClockTimes(Column column, BodyLine line, String text, String clockUnit) {
    if (column.kind() == Column.Kind.TIMED_STEPS)
      Durations.ambiguityWarning(Stream.of(text), clockUnit)
          .ifPresent(doubt -> warn(column, line, "clock", doubt));
    if (column.kind() != Column.Kind.DURATION || !clockChecked.add(column + clockUnit)) return;
    Stream<String> texts =
        lines.stream()
            .filter(other -> unitOf(column, other).equals(unitOf(column, line)))
            .map(other -> other.cell(header.indexOf(column)));
    Durations.ambiguityWarning(texts, clockUnit)
        .ifPresent(doubt -> diagnostics.warning(file, "under " + heading(column) + ", " + doubt));
  }

  private void warnOfUnstatedUnit(Column column, BodyLine line, Dialect dialect) {
    if (units.hasUnitColumn(column) && units.ofColumn(column).isEmpty())
      warn(
          column,
          line,
          "no unit",
          "its unit is blank, so it is read in " + dialect.timeBase().unit() + "s");
    else if (doubted.add(column))
      units.ambiguityWarning(column, dialect).ifPresent(doubt -> diagnostics.warning(file, doubt));
  }

  private void warn(Column column, BodyLine line, String kind, String message) {
    diagnostics.warningOfRow(
        file, line.number(), kind + column, () -> "under " + heading(column) + ", " + message);
  }

  private String unitOf(Column column, BodyLine line) {
    String own = units.ofRow(column, line);
    return own.isEmpty() ? units.ofColumn(column) : own;
  }

  private Optional<TimeScale> scaleNamed(String unit) {
    return scales.computeIfAbsent(unit, TimeScale::of);
  }

  /** The unit that is written in the cell itself, as in "12 pcs/h". */
  private Optional<TimeScale> scaleIn(String text) {
    Matcher own = WITH_SCALE.matcher(text);
    return own.matches() ? scaleNamed(own.group(2)) : Optional.empty();
  }

  /** A unit in a header that is not understood is reported once, and not for every row. */
  private Conversion conversion(Column column, Dialect dialect) {
    return ofColumn.computeIfAbsent(
        column,
        ignored -> {
          try {
            return conversion(units.ofColumn(column), column, dialect);
          } catch (BadValue e) {
            diagnostics.error(
                new TableError(
                    file, header.line.number(), heading(column), "the header " + e.getMessage()));
            return Conversion.NONE;
          }
        });
  }

  private static Conversion conversion(String unit, Column column, Dialect dialect)
      throws BadValue {
    if (!column.kind().holdsTimes())
      return new Conversion(TimeScale.NONE, Units.factor(unit, column, dialect));
    TimeScale scale = Units.scale(unit, column);
    return new Conversion(scale, scale.length(dialect));
  }

  private String heading(Column column) {
    return header.line.cell(header.indexOf(column));
  }
}
