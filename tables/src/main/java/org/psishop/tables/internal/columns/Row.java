package org.psishop.tables.internal.columns;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.psishop.tables.internal.input.TableError;
import org.psishop.tables.internal.input.WorkbookCell;
import org.psishop.tables.internal.values.BadValue;
import org.psishop.tables.internal.values.Dialect;
import org.psishop.text.internal.Names;

/**
 * Reads typed values from one row of a table. A bad value is reported to the {@code Diagnostics}
 * and replaced by a harmless one, so that reading can go on.
 */
public final class Row {
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile(
          "#(N/A|REF!|VALUE!|NAME\\?|DIV/0!|NUM!|NULL!|NV|"
              + WorkbookCell.NO_RESULT.substring(1)
              + ")");

  private final Table table;
  private final BodyLine line;
  private final Dialect dialect;

  Row(Table table, BodyLine line, Dialect dialect) {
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

  public String text(IgnoredColumn column) {
    return line.cell(column.index);
  }

  public boolean has(Column column) {
    return !text(column).isEmpty();
  }

  public Table table() {
    return table;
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

  /** A required name that is one of the known ones, as they spell it; or empty after an error. */
  public Optional<String> nameAmong(Column column, KnownNames known) {
    Optional<String> written = name(column);
    if (written.isEmpty()) return written;
    Optional<String> name = known.find(written.get());
    if (name.isPresent()) noteSpelling(column, written.get(), name.get());
    else
      error(
          column,
          "unknown "
              + column.label()
              + " "
              + Names.quoted(written.get())
              + known.hint(written.get()));
    return name;
  }

  /** Tells the user if a name was taken for one that is spelt otherwise. */
  public void noteSpelling(Column column, String written, String name) {
    if (!written.equals(name))
      note(
          "spelling of " + column,
          () -> Names.quoted(written) + " is read as " + Names.quoted(name));
  }

  /** Whether no earlier row had this name. {@code seen} keeps the row of each. */
  public boolean isFirst(Column column, String name, Map<String, Integer> seen) {
    Integer earlier = seen.putIfAbsent(name, number());
    if (earlier != null)
      reject(
          column, "is a duplicate of row " + earlier + "; give each " + column.label() + " once");
    return earlier == null;
  }

  public double required(Column column, NumberRange range) {
    require(column);
    return value(column, range, 1);
  }

  public double value(Column column, NumberRange range, double ifBlank) {
    return requireNonNullElse(optional(column, range), ifBlank);
  }

  /** Null if the cell is blank or bad. */
  public @Nullable Double optional(Column column, NumberRange range) {
    if (!has(column)) return null;
    try {
      return parse(column, text(column), range);
    } catch (BadValue e) {
      reject(column, e);
      return null;
    }
  }

  /** Reads a number from a cell or a part of it, with the signs and units that suit its column. */
  public double parse(Column column, String text, NumberRange range) throws BadValue {
    return range.check(table.values.parse(column, line, text, dialect));
  }

  /** Whether the unit of a time says that it is for a whole lot, as in min/lot. */
  public boolean isPerLot(Column column) {
    return table.values.isPerLot(column, line);
  }

  /** Whether the unit of a time says that it is for a number of pieces, as in min/pc. */
  public boolean isPerPiece(Column column) {
    return table.values.isPerPiece(column, line);
  }

  /** All its cells, as they are written. */
  public List<String> cells() {
    return line.written().cells();
  }

  /** Runs a reading of this row, and returns its errors instead of reporting them. */
  public List<TableError> errorsOf(Runnable reading) {
    return table.diagnostics.captureErrors(number(), reading);
  }

  public void reject(Column column, BadValue cause) {
    reject(column, String.valueOf(cause.getMessage()));
  }

  /** Reports the cell's value, followed by what is wrong with it. */
  public void reject(Column column, String predicate) {
    error(column, Names.quoted(text(column)) + " " + predicate);
  }

  public void error(Column column, String message) {
    table.diagnostics.error(
        new TableError(
            table.file(),
            number() == 0 ? null : number(),
            number() == 0 ? null : table.headingOf(column),
            message));
  }

  public void note(String message) {
    table.note(message);
  }

  /** Is shown once for all rows with the same kind of message, in the words of the first. */
  public void note(String kind, Supplier<String> message) {
    table.diagnostics.noteOfRow(file(), number(), kind, message);
  }

  /** Is shown once for all rows with the same kind of message, in the words of the first. */
  public void warning(String kind, Supplier<String> message) {
    table.diagnostics.warningOfRow(file(), number(), kind, message);
  }
}
