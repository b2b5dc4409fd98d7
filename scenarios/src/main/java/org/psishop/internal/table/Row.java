package org.psishop.internal.table;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.psishop.scenario.InputError;

/**
 * One row of a table. A bad value is reported, and a harmless one stands in so that reading can go
 * on.
 */
public final class Row {
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile(
          "#(N/A|REF!|VALUE!|NAME\\?|DIV/0!|NUM!|NULL!|NV|"
              + WorkbookCell.NO_RESULT.substring(1)
              + ")");
  private static final String CURRENCY =
      "(?:[A-Z]{0,2}\\p{Sc}|EUR|USD|GBP|CHF|JPY|CNY|INR|CAD|AUD|SEK|NOK|DKK|PLN|CZK|kr\\.?|zł|Kč|Fr\\.)";
  private static final Pattern MONEY =
      Pattern.compile("^(-?) ?" + CURRENCY + " *| *" + CURRENCY + "$");
  private static final Pattern PIECES =
      Pattern.compile("(?i) *(pcs?|pieces?|ea|units?|stk|st)\\.?$");

  private final Table table;
  private final Sheet.Line line;
  private final Dialect dialect;

  Row(Table table, Sheet.Line line, Dialect dialect) {
    this.table = table;
    this.line = line;
    this.dialect = dialect;
  }

  public int number() {
    return line.number();
  }

  public String file() {
    return table.file();
  }

  public Row in(Dialect other) {
    return new Row(table, line, other);
  }

  /** Empty if the cell is blank or the table lacks the column. */
  public String text(Column column) {
    return line.cell(table.indexOf(column));
  }

  public boolean has(Column column) {
    return !text(column).isEmpty();
  }

  /**
   * Whether the cell is filled. A blank one is reported, unless the whole column is missing, which
   * is reported once.
   */
  public boolean require(Column column) {
    if (!has(column) && table.has(column))
      error(column, "is empty; every row needs its " + column.label());
    return has(column);
  }

  /** A required name, or empty after an error. */
  public Optional<String> name(Column column) {
    if (!require(column)) return Optional.empty();
    if (!SPREADSHEET_ERROR.matcher(text(column)).matches()) return Optional.of(text(column));
    reject(column, "is a spreadsheet error, not a name; repair the formula and save again");
    return Optional.empty();
  }

  /** A required name that is one of the known ones, or empty after an error. */
  public Optional<String> nameAmong(Column column, Collection<String> known) {
    Optional<String> name = name(column);
    if (name.isEmpty() || known.contains(name.get())) return name;
    error(
        column,
        "unknown "
            + column.label()
            + " "
            + Names.quoted(name.get())
            + (table.findings.errorCount() < 200 ? Names.hint(name.get(), known) : ""));
    return Optional.empty();
  }

  /** Whether no earlier row had this name. {@code seen} keeps the row of each. */
  public boolean isFirst(Column column, String name, Map<String, Integer> seen) {
    Integer earlier = seen.putIfAbsent(name, number());
    if (earlier != null)
      reject(
          column, "is a duplicate of row " + earlier + "; give each " + column.label() + " once");
    return earlier == null;
  }

  public double required(Column column, Bound bound) {
    require(column);
    return value(column, bound, 1);
  }

  public double value(Column column, Bound bound, double ifBlank) {
    return requireNonNullElse(optional(column, bound), ifBlank);
  }

  /** Null if the cell is blank or bad. */
  public @Nullable Double optional(Column column, Bound bound) {
    if (!has(column)) return null;
    try {
      return parse(column, text(column), bound);
    } catch (BadValue e) {
      reject(column, e);
      return null;
    }
  }

  /** Reads a number from a cell or a part of it, with the signs and units that suit its column. */
  public double parse(Column column, String text, Bound bound) throws BadValue {
    if (text.startsWith("#"))
      throw new BadValue(
          "is a spreadsheet error, not a number; recalculate the workbook and save it again");
    Function<String, @Nullable Character> mark =
        number ->
            line.isTyped(table.indexOf(column))
                ? Character.valueOf('.')
                : table.decimalMark(column, number, dialect);
    Column.Kind kind = column.kind;
    if (kind == Column.Kind.DURATION || kind == Column.Kind.ROUTE) {
      OptionalDouble length = Durations.parse(text, mark, dialect);
      if (length.isPresent()) return bound.check(length.getAsDouble());
    }
    if (text.endsWith("%") && (kind == Column.Kind.SHARE || kind == Column.Kind.RATE)) {
      return bound.check(
          Numbers.parse(text.substring(0, text.length() - 1), mark).movePointLeft(2).doubleValue());
    }
    String bare =
        kind == Column.Kind.MONEY
            ? MONEY.matcher(text).replaceFirst("$1")
            : kind == Column.Kind.COUNT ? PIECES.matcher(text).replaceFirst("") : text;
    BigDecimal number = Numbers.parse(bare, mark);
    double factor = table.factor(column, dialect);
    return bound.check(
        factor == 1
            ? number.doubleValue()
            : number.multiply(BigDecimal.valueOf(factor), new MathContext(15)).doubleValue());
  }

  public void reject(Column column, BadValue cause) {
    reject(column, String.valueOf(cause.getMessage()));
  }

  /** Reports the cell's value, followed by what is wrong with it. */
  public void reject(Column column, String predicate) {
    error(column, Names.quoted(text(column)) + " " + predicate);
  }

  public void error(Column column, String message) {
    table.findings.error(
        new InputError(
            table.file(),
            number() == 0 ? null : number(),
            number() == 0 ? null : table.headingOf(column),
            message));
  }

  public void note(String message) {
    table.note(message);
  }
}
