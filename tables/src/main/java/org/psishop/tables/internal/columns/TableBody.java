package org.psishop.tables.internal.columns;

import java.util.ArrayList;
import java.util.List;
import org.psishop.tables.internal.input.Diagnostics;
import org.psishop.tables.internal.input.Sheet;
import org.psishop.tables.internal.input.TableError;
import org.psishop.text.internal.Names;

/**
 * Extracts the data rows below a header. It drops unit rows, totals and captions, and fills in
 * cells that a report leaves blank.
 */
final class TableBody {
  private final Header header;
  private final String file;
  private final Diagnostics diagnostics;

  /**
   * Frappe's import template labels its rows in the first column, starting with "Column Labels:".
   */
  private final boolean isTemplate;

  private TableBody(Header header, String file, Diagnostics diagnostics) {
    this.header = header;
    this.file = file;
    this.diagnostics = diagnostics;
    isTemplate = isTemplate(header);
  }

  static List<BodyLine> of(Header header, ColumnUnits units, String file, Diagnostics diagnostics) {
    List<BodyLine> lines = new TableBody(header, file, diagnostics).lines();
    if (!lines.isEmpty() && units.takeUnitRow(lines.get(0))) {
      BodyLine unitRow = lines.get(0);
      diagnostics.note(file, "row " + unitRow.number() + " is read as the units of the columns");
      lines.removeIf(line -> line.written().cells().equals(unitRow.written().cells()));
    }
    // With no column required, nothing tells a row of data from a caption.
    if (header.schema.required().isEmpty()
        || !header.columns().containsAll(header.schema.required())) return lines;
    List<BodyLine> data = new ReportRows(header, lines, file, diagnostics).withoutTotalsAndGroups();
    return new FillDown(header, file, diagnostics).filled(data);
  }

  static boolean isTemplate(Header header) {
    return header.line.cell(0).endsWith(":")
        && header.unmatched().contains(0)
        && !header.below.isEmpty()
        && header.below.get(0).cell(0).matches(".*:|.* .* .* .*")
        && header.below.get(header.below.size() - 1).cell(0).isEmpty();
  }

  private List<BodyLine> lines() {
    List<BodyLine> lines = new ArrayList<>();
    for (Sheet.Line line : header.below) {
      if (isTemplate && !line.cell(0).isEmpty())
        diagnostics.note(file, "this is an import template, whose instructions are skipped");
      else if (line.cells().equals(header.line.cells()))
        diagnostics.note(file, "rows that repeat the header are skipped");
      else if (!line.cells().stream().allMatch(cell -> cell.isEmpty() || cell.equals("-"))) {
        checkWidth(line);
        lines.add(isTemplate ? unquoted(line) : BodyLine.of(line));
      }
    }
    return lines;
  }

  /** The template wraps each record's name in quotes of its own. */
  private static BodyLine unquoted(Sheet.Line written) {
    BodyLine line = BodyLine.of(written);
    for (int i = 0; i < written.width(); i++) {
      String cell = written.cell(i);
      if (cell.matches("\"[^\"]+\"")) line = line.with(i, cell.substring(1, cell.length() - 1));
    }
    return line;
  }

  /** A CSV row that is longer than its header has most likely been split at a decimal comma. */
  private void checkWidth(Sheet.Line line) {
    for (int i = 0; i < line.width(); i++) {
      if (line.cell(i).isEmpty() || !header.line.cell(i).isEmpty()) continue;
      if (line.width() <= header.line.width() || line.isFromWorkbook()) {
        diagnostics.note(file, "ignored column " + (i + 1) + ", which has no header");
      } else {
        diagnostics.error(
            new TableError(
                file,
                line.number(),
                String.valueOf(i + 1),
                Names.quoted(line.cell(i))
                    + " has no header above it; put quotes around a cell that holds the"
                    + " separator"));
        return;
      }
    }
  }
}
