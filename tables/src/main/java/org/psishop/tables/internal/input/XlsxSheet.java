package org.psishop.tables.internal.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import org.psishop.tables.internal.input.XlsxCell.Address;

/** Reads the cells of one sheet in an .xlsx workbook. */
final class XlsxSheet {
  private final XlsxWorkbook workbook;
  private final int index;
  private final CellGrid grid;
  private final List<Address> doubtfulZeros = new ArrayList<>();
  private boolean hasStoredResults;

  XlsxSheet(XlsxWorkbook workbook, int index, CellGrid grid) {
    this.workbook = workbook;
    this.index = index;
    this.grid = grid;
  }

  void read() throws IOException, XMLStreamException {
    Xml xml = workbook.openSheet(index);
    int row = 0;
    while (xml.nextWithin(0)) {
      if (xml.is("row") && xml.depth() == 3) {
        boolean isHidden = xml.flag("hidden");
        row = readRow(xml, row, workbook, this::put);
        if (isHidden) grid.hide(row);
      } else if (xml.is("mergeCell")) {
        merge(xml.attribute("ref"));
      }
    }
    if (!doubtfulZeros.isEmpty()) distrustZeros();
  }

  /** Gives the row's number. A row or a cell that does not state its place follows the last. */
  static int readRow(Xml xml, int lastRow, XlsxWorkbook workbook, Consumer<XlsxCell> cells)
      throws XMLStreamException {
    int row = xml.number("r", lastRow + 1);
    int column = -1;
    for (int own = xml.depth(); xml.nextWithin(own); ) {
      if (!xml.is("c")) continue;
      String reference = xml.attribute("r");
      column = reference.isEmpty() ? column + 1 : Address.of(reference).column();
      cells.accept(XlsxCell.read(xml, new Address(row, column), workbook));
    }
    return row;
  }

  private void merge(String range) {
    String[] corners = range.replace("$", "").split(":", -1);
    Address first = Address.of(corners[0]);
    Address last = Address.of(corners[corners.length - 1]);
    grid.merge(
        first.row(),
        first.column(),
        last.row() - first.row() + 1,
        last.column() - first.column() + 1);
  }

  private void put(XlsxCell cell) {
    grid.put(cell.address().row(), cell.address().column(), valueOf(cell));
  }

  private WorkbookCell valueOf(XlsxCell cell) {
    boolean from1904 = workbook.countsFrom1904();
    if (!workbook.needsCalculating(cell)) {
      hasStoredResults |= cell.formula() != null;
      return cell.shown(from1904);
    }
    Optional<XlsxCell> result = workbook.recalculation().resultOf(index, cell);
    if (result.isPresent()) {
      grid.noteCalculated();
      return result.get().shown(from1904);
    }
    if (cell.isEmpty()) return WorkbookCell.UNCALCULATED;
    doubtfulZeros.add(cell.address());
    return cell.shown(from1904);
  }

  /** If the program that wrote the sheet was given some results, it may have been given these. */
  private void distrustZeros() {
    if (hasStoredResults) {
      grid.warn(
          "the formula in row "
              + doubtfulZeros.get(0).row()
              + " is read as 0, but no spreadsheet has calculated this workbook; if that is wrong,"
              + " open it, recalculate it and save it");
    } else {
      doubtfulZeros.forEach(cell -> grid.put(cell.row(), cell.column(), WorkbookCell.UNCALCULATED));
    }
  }
}
