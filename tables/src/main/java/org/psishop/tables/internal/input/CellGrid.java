package org.psishop.tables.internal.input;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.psishop.text.internal.Names;
import org.psishop.text.internal.Wording;

/**
 * Collects the cells of one worksheet, in any file format, and builds the {@link Sheet} that a
 * person would see on screen. Rows count from 1 and columns from 0.
 */
final class CellGrid {
  private record Merge(int row, int column, int rows, int columns) {}

  private final String file;
  private final Diagnostics diagnostics;
  private final NavigableMap<Integer, List<WorkbookCell>> rows = new TreeMap<>();
  private final List<Merge> merges = new ArrayList<>();
  private boolean hasHiddenRows;

  CellGrid(String file, Diagnostics diagnostics) {
    this.file = file;
    this.diagnostics = diagnostics;
  }

  void put(int row, int column, WorkbookCell cell) {
    if (cell.isBlank()) return;
    if (column >= Limits.COLUMNS)
      throw new TableException(file, Wording.pastLimit(Limits.COLUMNS, "columns"));
    List<WorkbookCell> cells = rows.computeIfAbsent(row, ignored -> new ArrayList<>());
    // However short a row is, it takes the memory of three cells.
    int counted = cells.isEmpty() ? 0 : Math.max(3, cells.size());
    diagnostics.countCells(file, Math.max(0, Math.max(3, column + 1) - counted));
    while (cells.size() <= column) cells.add(WorkbookCell.BLANK);
    cells.set(column, cell);
  }

  void merge(int row, int column, int rowCount, int columnCount) {
    if (rowCount < 1 || columnCount < 1 || (rowCount == 1 && columnCount == 1)) return;
    diagnostics.countCells(file, 1);
    merges.add(new Merge(row, column, rowCount, columnCount));
  }

  /** Call it after the row's cells are in. */
  void hide(int row) {
    hasHiddenRows |= rows.containsKey(row);
  }

  void noteCalculated() {
    diagnostics.note(file, "formulas that were saved without their results are calculated");
  }

  void warn(String message) {
    diagnostics.warning(file, message);
  }

  Sheet toSheet() {
    if (hasHiddenRows) diagnostics.note(file, "hidden rows are read like any other");
    merges.forEach(this::clearCovered);
    rows.values().removeIf(cells -> cells.stream().allMatch(WorkbookCell::isBlank));
    dropHeadings();
    merges.forEach(this::fillDown);
    warnOfUncalculated();
    SwappedDates.repair(rows, this::warn);
    List<Sheet.Line> lines = new ArrayList<>();
    while (!rows.isEmpty()) {
      Sheet.Line line = lineOf(rows.firstKey(), rows.pollFirstEntry().getValue());
      if (!line.isBlank()) lines.add(line);
    }
    return new Sheet(file, lines, false);
  }

  /** Some programs keep values under a merged cell, where nobody can see them. */
  private void clearCovered(Merge merge) {
    if (valueOf(merge).isBlank()) return;
    rowsOf(merge)
        .forEach(
            (row, cells) -> {
              int from = row == merge.row ? merge.column + 1 : merge.column;
              int to = (int) Math.min(cells.size(), (long) merge.column + merge.columns);
              diagnostics.countCells(file, 1);
              for (int i = from; i < to; i++) cells.set(i, WorkbookCell.BLANK);
            });
  }

  /** A row whose only text is merged across most of the table is a title or a group's heading. */
  private void dropHeadings() {
    if (merges.isEmpty()) return;
    int width = rows.values().stream().mapToInt(List::size).max().orElse(0);
    List<Merge> headings =
        merges.stream()
            .filter(merge -> 2 * merge.columns > width && merge.columns > 1 && standsAlone(merge))
            .sorted(Comparator.comparingInt(Merge::row))
            .toList();
    if (headings.isEmpty()) return;
    Merge first = headings.get(0);
    diagnostics.note(
        file,
        "rows of one merged cell are skipped as titles or group headings, such as "
            + Names.quoted(valueOf(first).text())
            + " in row "
            + first.row);
    headings.forEach(heading -> rows.remove(heading.row));
  }

  private boolean standsAlone(Merge merge) {
    return !valueOf(merge).isBlank()
        && rows.getOrDefault(merge.row, List.of()).stream().filter(cell -> !cell.isBlank()).count()
            == 1;
  }

  /**
   * A row with no value of its own stays blank, because it is only the lower half of a tall row.
   */
  private void fillDown(Merge merge) {
    WorkbookCell value = valueOf(merge);
    if (!value.isBlank()) rowsOf(merge).keySet().forEach(row -> put(row, merge.column, value));
  }

  private Map<Integer, List<WorkbookCell>> rowsOf(Merge merge) {
    return rows.subMap(merge.row, Math.addExact(merge.row, merge.rows));
  }

  private WorkbookCell valueOf(Merge merge) {
    List<WorkbookCell> cells = rows.getOrDefault(merge.row, List.of());
    return merge.column < cells.size() ? cells.get(merge.column) : WorkbookCell.BLANK;
  }

  private void warnOfUncalculated() {
    rows.entrySet().stream()
        .filter(row -> row.getValue().stream().anyMatch(WorkbookCell::isUncalculated))
        .findFirst()
        .ifPresent(
            row ->
                warn(
                    "formulas were saved without their results, first in row "
                        + row.getKey()
                        + "; open the workbook in a spreadsheet, recalculate it and save it"));
  }

  private static Sheet.Line lineOf(int number, List<WorkbookCell> cells) {
    BitSet typed = new BitSet();
    String[] texts = new String[cells.size()];
    for (int i = 0; i < texts.length; i++) {
      texts[i] = cells.get(i).text();
      typed.set(i, cells.get(i).kind() == WorkbookCell.Kind.NUMBER);
    }
    return new Sheet.Line(number, texts, typed);
  }
}
