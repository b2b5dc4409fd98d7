package org.psishop.tables.internal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/** Reads Excel 2003's XML format, SpreadsheetML, which many report writers save as .xls. */
final class Excel2003Workbook implements Workbook {
  private final String text;
  private final List<Tab> tabs = new ArrayList<>();
  private final Map<String, CellFormat> formats = new HashMap<>();

  Excel2003Workbook(String text) throws XMLStreamException {
    this.text = text;
    String style = "";
    for (Xml xml = Xml.of(text); xml.nextWithin(0); ) {
      switch (xml.name()) {
        case "Style" -> {
          style = xml.attribute("ID");
          formats.put(style, formats.getOrDefault(xml.attribute("Parent"), CellFormat.GENERAL));
        }
        case "NumberFormat" -> formats.put(style, formatOf(xml.attribute("Format")));
        case "Worksheet" -> tabs.add(readTab(xml));
        default -> {}
      }
    }
  }

  @Override
  public List<Tab> tabs() {
    return tabs;
  }

  @Override
  public void read(int index, CellGrid grid) throws XMLStreamException {
    Xml xml = Xml.of(text);
    for (int i = 0; xml.find("Worksheet") && i < index; i++) xml.skip();
    Map<Integer, String> columnStyles = new HashMap<>();
    int row = 0;
    int column = 0;
    for (int sheet = xml.depth(); xml.nextWithin(sheet); ) {
      if (xml.is("Column")) {
        int first = xml.number("Index", column + 1);
        column = Math.min(Limits.COLUMNS, first + xml.number("Span", 0));
        for (int i = Math.max(1, first); i <= column; i++)
          columnStyles.put(i, xml.attribute("StyleID"));
      } else if (xml.is("Row")) {
        row = xml.number("Index", row + 1);
        int more = xml.number("Span", 0);
        readRow(xml, row, columnStyles, grid);
        row += more;
      }
    }
  }

  private static Tab readTab(Xml xml) throws XMLStreamException {
    String name = xml.attribute("Name");
    boolean isVisible = true;
    for (int own = xml.depth(); xml.nextWithin(own); )
      if (xml.is("Visible")) isVisible &= !xml.text().contains("Hidden");
    return new Tab(name, isVisible);
  }

  private void readRow(Xml xml, int row, Map<Integer, String> columnStyles, CellGrid grid)
      throws XMLStreamException {
    boolean isHidden = xml.flag("Hidden");
    int column = 0;
    for (int own = xml.depth(); xml.nextWithin(own); ) {
      if (!xml.is("Cell")) continue;
      column = xml.number("Index", column + 1);
      int across = xml.number("MergeAcross", 0);
      grid.merge(row, column - 1, xml.number("MergeDown", 0) + 1, across + 1);
      String style = xml.attribute("StyleID");
      if (style.isEmpty()) style = columnStyles.getOrDefault(column, "");
      grid.put(row, column - 1, readCell(xml, formats.getOrDefault(style, CellFormat.GENERAL)));
      column += across;
    }
    if (isHidden) grid.hide(row);
  }

  private static WorkbookCell readCell(Xml xml, CellFormat format) throws XMLStreamException {
    WorkbookCell cell =
        xml.attribute("Formula").isEmpty() ? WorkbookCell.BLANK : WorkbookCell.UNCALCULATED;
    for (int own = xml.depth(); xml.nextWithin(own); ) {
      String type = xml.attribute("Type");
      boolean isData = xml.is("Data");
      String value = xml.text().strip();
      if (isData && (!value.isEmpty() || type.equals("String"))) cell = cellOf(type, value, format);
    }
    return cell;
  }

  private static WorkbookCell cellOf(String type, String value, CellFormat format) {
    return switch (type) {
      case "Number" -> format.applyToStored(value, false);
      case "DateTime" -> format.applyToIso(value);
      case "Boolean" -> WorkbookCell.ofText(String.valueOf(value.equals("1")));
      default -> WorkbookCell.ofText(value);
    };
  }

  private static CellFormat formatOf(String format) {
    return CellFormat.of(
        switch (format) {
          case "Percent" -> "0%";
          case "General Date" -> "ymd h";
          case "Short Date", "Medium Date", "Long Date" -> "ymd";
          case "Short Time", "Medium Time", "Long Time" -> "h";
          // The letters of any other name must not be taken for the codes of a date.
          default -> format.matches("[A-Z][a-z]+([ /][A-Z][a-z]+)?") ? "" : format;
        });
  }
}
