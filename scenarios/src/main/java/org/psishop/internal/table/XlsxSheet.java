package org.psishop.internal.table;

import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/** Reads the cells of one sheet in an .xlsx workbook. */
final class XlsxSheet {
  private record Address(int row, int column) {
    /** From a reference such as AB12. */
    static Address of(String reference) {
      int column = 0;
      int at = 0;
      for (; Character.isLetter(reference.charAt(at)); at++)
        column =
            Math.multiplyExact(column, 26) + Character.toUpperCase(reference.charAt(at)) - 'A' + 1;
      return new Address(Integer.parseInt(reference.substring(at)), column - 1);
    }
  }

  private final XlsxWorkbook workbook;
  private final Grid grid;
  private final List<Address> zeroResults = new ArrayList<>();
  private boolean hasOtherResults;

  XlsxSheet(XlsxWorkbook workbook, Grid grid) {
    this.workbook = workbook;
    this.grid = grid;
  }

  void read(Xml xml) throws XMLStreamException {
    int row = 0;
    while (xml.nextWithin(0)) {
      if (xml.is("row") && xml.depth() == 3) {
        row = xml.number("r", row + 1);
        readRow(xml, row);
      } else if (xml.is("mergeCell")) {
        String[] corners = xml.attribute("ref").replace("$", "").split(":", -1);
        Address first = Address.of(corners[0]);
        Address last = Address.of(corners[corners.length - 1]);
        grid.merge(
            first.row, first.column, last.row - first.row + 1, last.column - first.column + 1);
      }
    }
    if (workbook.asksForRecalculation() && !zeroResults.isEmpty()) distrustZeroResults();
  }

  private void readRow(Xml xml, int row) throws XMLStreamException {
    boolean isHidden = xml.flag("hidden");
    int column = -1;
    for (int own = xml.depth(); xml.nextWithin(own); ) {
      if (!xml.is("c")) continue;
      String reference = xml.attribute("r");
      column = reference.isEmpty() ? column + 1 : Address.of(reference).column;
      grid.put(row, column, readCell(xml, new Address(row, column)));
    }
    if (isHidden) grid.hide(row);
  }

  private WorkbookCell readCell(Xml xml, Address address) throws XMLStreamException {
    String type = xml.attribute("t");
    CellFormat format = workbook.format(xml.number("s", 0));
    boolean isFormula = false;
    String value = null;
    for (int own = xml.depth(); xml.nextWithin(own); ) {
      if (xml.is("f")) isFormula = true;
      else if (xml.is("v")) value = xml.text();
      else if (xml.is("is")) value = XlsxWorkbook.richText(xml);
    }
    // Only a formula that gives text can have an empty result.
    if (value == null || (value.isBlank() && !type.equals("str")))
      return isFormula ? WorkbookCell.UNCALCULATED : WorkbookCell.BLANK;
    if (isFormula && value.matches("0(\\.0*)?")) zeroResults.add(address);
    else if (isFormula) hasOtherResults = true;
    return switch (type) {
      case "s" -> WorkbookCell.ofText(workbook.string(Integer.parseInt(value.strip())));
      case "b" -> WorkbookCell.ofText(String.valueOf(value.matches("1|true")));
      case "d" -> format.applyToIso(value.strip());
      case "", "n" -> format.applyToStored(value.strip(), workbook.countsFrom1904());
      default -> WorkbookCell.ofText(value);
    };
  }

  /** A program that cannot calculate stores 0 for every formula whose result it is not given. */
  private void distrustZeroResults() {
    if (hasOtherResults) {
      grid.warn(
          "the formula in row "
              + zeroResults.get(0).row
              + " is read as 0, but no spreadsheet has calculated this workbook; if that is wrong,"
              + " open it, recalculate it and save it");
    } else {
      zeroResults.forEach(cell -> grid.put(cell.row, cell.column, WorkbookCell.UNCALCULATED));
    }
  }
}
