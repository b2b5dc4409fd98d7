package org.psishop.tables.internal.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamException;

/** Reads an OpenDocument spreadsheet (.ods). */
final class OdsWorkbook implements Workbook {
  static final String CONTENT = "content.xml";

  private static final Set<String> SPACES = Set.of("s", "tab", "line-break");
  private static final CellFormat WITH_TIME = CellFormat.of("ymd h");

  /** Holds equal cells that stand side by side, which the format stores once. */
  private record Run(int column, int count, WorkbookCell cell) {}

  private final Archive archive;

  OdsWorkbook(Archive archive) {
    this.archive = archive;
  }

  @Override
  public List<Tab> tabs() throws IOException, XMLStreamException {
    List<Tab> tabs = new ArrayList<>();
    Set<String> hidingStyles = new HashSet<>();
    String style = "";
    for (Xml xml = archive.open(CONTENT); xml.nextWithin(0); ) {
      if (xml.is("style")) style = xml.attribute("name");
      if (xml.is("table-properties") && xml.attribute("display").equals("false"))
        hidingStyles.add(style);
      if (xml.is("table")) {
        tabs.add(
            new Tab(xml.attribute("name"), !hidingStyles.contains(xml.attribute("style-name"))));
        xml.skip();
      }
    }
    return tabs;
  }

  @Override
  public void read(int index, CellGrid grid) throws IOException, XMLStreamException {
    Xml xml = archive.open(CONTENT);
    for (int i = 0; xml.find("table") && i < index; i++) xml.skip();
    int row = 1;
    for (int table = xml.depth(); xml.nextWithin(table); ) {
      if (!xml.is("table-row")) continue;
      int count = xml.number("number-rows-repeated", 1);
      boolean isHidden = xml.attribute("visibility").matches("collapse|filter");
      for (Run run : readRow(xml, row, grid)) {
        for (int down = 0; down < count; down++)
          for (int right = 0; right < run.count; right++)
            grid.put(row + down, run.column + right, run.cell);
      }
      if (isHidden) grid.hide(row);
      row = Math.addExact(row, count);
    }
  }

  private static List<Run> readRow(Xml xml, int row, CellGrid grid) throws XMLStreamException {
    List<Run> runs = new ArrayList<>();
    int column = 0;
    for (int own = xml.depth(); xml.nextWithin(own); ) {
      int count = xml.number("number-columns-repeated", 1);
      if (xml.is("table-cell")) {
        grid.merge(
            row,
            column,
            xml.number("number-rows-spanned", 1),
            xml.number("number-columns-spanned", 1));
        WorkbookCell cell = readCell(xml);
        if (!cell.isBlank() && column <= Limits.COLUMNS) runs.add(new Run(column, count, cell));
      } else {
        xml.skip();
      }
      column = Math.addExact(column, Math.max(1, count));
    }
    return runs;
  }

  private static WorkbookCell readCell(Xml xml) throws XMLStreamException {
    String type = xml.attribute("value-type");
    String value = xml.attribute(type.matches("date|time|boolean") ? type + "-value" : "value");
    boolean isFormula = !xml.attribute("formula").isEmpty();
    List<String> paragraphs = new ArrayList<>();
    for (int own = xml.depth(); xml.nextWithin(own); ) {
      // Comments and drawings have paragraphs of their own.
      if (xml.is("p")) paragraphs.add(xml.text(SPACES));
      else xml.skip();
    }
    if (isFormula && type.isEmpty() && paragraphs.isEmpty()) return WorkbookCell.UNCALCULATED;
    String shown = String.join("\n", paragraphs);
    if (value.isEmpty() || shown.matches("#.*[!?A]|Err:\\d+")) return WorkbookCell.ofText(shown);
    return switch (type) {
      case "float", "currency" -> CellFormat.showing(shown).applyToStored(value, false);
      case "percentage" -> CellFormat.showing("%").applyToStored(value, false);
      case "date", "time" ->
          (type.equals("date") && shown.contains(":") ? WITH_TIME : CellFormat.GENERAL)
              .applyToIso(value);
      case "boolean" -> WorkbookCell.ofText(value);
      default -> WorkbookCell.ofText(shown);
    };
  }
}
