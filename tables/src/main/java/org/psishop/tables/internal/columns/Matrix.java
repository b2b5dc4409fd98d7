package org.psishop.tables.internal.columns;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.psishop.tables.internal.input.Diagnostics;
import org.psishop.tables.internal.input.Sheet;
import org.psishop.tables.internal.input.TableError;
import org.psishop.tables.internal.values.BadValue;
import org.psishop.tables.internal.values.Dialect;
import org.psishop.tables.internal.values.Numbers;
import org.psishop.text.internal.Names;

/** Reads a sheet that has only numbers and no header. */
public final class Matrix {
  private final Sheet sheet;
  private final NumberRange range;
  private final Dialect dialect;
  private final Diagnostics diagnostics;
  private final Set<Character> marks;

  public Matrix(Sheet sheet, NumberRange range, Dialect dialect, Diagnostics diagnostics) {
    this.sheet = sheet;
    this.range = range;
    this.dialect = dialect;
    this.diagnostics = diagnostics;
    marks = Numbers.marksShownBy(sheet.lines().stream().flatMap(line -> line.cells().stream()));
  }

  public String file() {
    return sheet.file();
  }

  public int rows() {
    return sheet.lines().size();
  }

  /** Blank cells count as 0. Bad ones are reported. */
  public double[] row(int row) {
    Sheet.Line line = sheet.lines().get(row);
    double[] values = new double[line.width()];
    for (int i = 0; i < values.length; i++) {
      boolean typed = line.isTyped(i);
      try {
        if (!line.cell(i).isEmpty())
          values[i] =
              range.check(
                  Numbers.parse(line.cell(i), number -> decimalMark(number, typed)).doubleValue());
      } catch (BadValue e) {
        reject(row, i, String.valueOf(e.getMessage()));
      }
    }
    return values;
  }

  public void reject(int row, int column, String predicate) {
    Sheet.Line line = sheet.lines().get(row);
    diagnostics.error(
        new TableError(
            file(),
            line.number(),
            String.valueOf(column + 1),
            Names.quoted(line.cell(column)) + " " + predicate));
  }

  private @Nullable Character decimalMark(String number, boolean typed) {
    if (typed) return '.';
    if (marks.size() == 1) return marks.iterator().next();
    return dialect.decimalMark() == null && sheet.commaSeparated() && number.contains(".")
        ? Character.valueOf('.')
        : dialect.decimalMark();
  }
}
