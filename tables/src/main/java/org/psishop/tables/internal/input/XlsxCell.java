package org.psishop.tables.internal.input;

import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * Holds a cell as an .xlsx sheet stores it, before its number format is applied.
 *
 * @param type n for a number, b for a boolean, d for an ISO date, e for an error, and else text
 * @param formula null if it has none, and empty if it shares that of other cells
 */
record XlsxCell(
    Address address, String type, String value, @Nullable String formula, CellFormat format) {
  /** Locates a cell. Rows count from 1 and columns from 0. */
  record Address(int row, int column) {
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

  static XlsxCell read(Xml xml, Address address, XlsxWorkbook workbook) throws XMLStreamException {
    String type = xml.attribute("t");
    CellFormat format = workbook.format(xml.number("s", 0));
    String formula = null;
    String value = null;
    for (int own = xml.depth(); xml.nextWithin(own); ) {
      if (xml.is("f")) formula = xml.attribute("t").equals("array") ? "" : xml.text();
      else if (xml.is("v")) value = xml.text().strip();
      else if (xml.is("is")) value = XlsxWorkbook.richText(xml);
    }
    // Only a formula that gives text can have an empty result.
    if (value == null || (value.isEmpty() && !type.equals("str")))
      return new XlsxCell(address, "n", "", formula, format);
    if (type.equals("s")) value = workbook.string(Integer.parseInt(value));
    return new XlsxCell(address, type.isEmpty() ? "n" : type, value, formula, format);
  }

  XlsxCell withResult(String resultType, String result) {
    return new XlsxCell(address, resultType, result, formula, format);
  }

  boolean isEmpty() {
    return type.equals("n") && value.isEmpty();
  }

  boolean isZero() {
    return type.equals("n") && value.matches("0(\\.0*)?");
  }

  boolean isTrue() {
    return value.matches("1|true");
  }

  WorkbookCell shown(boolean from1904) {
    return switch (type) {
      case "n" -> format.applyToStored(value, from1904);
      case "b" -> WorkbookCell.ofText(String.valueOf(isTrue()));
      case "d" -> format.applyToIso(value);
      default -> WorkbookCell.ofText(value);
    };
  }
}
