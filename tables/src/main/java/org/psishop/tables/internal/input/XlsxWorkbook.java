package org.psishop.tables.internal.input;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Reads the parts of an .xlsx workbook that its sheets share: their list, strings and formats. */
final class XlsxWorkbook implements Workbook {
  private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final Archive archive;
  private final List<Tab> tabs = new ArrayList<>();
  private final List<String> sheetParts = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final List<CellFormat> formats = new ArrayList<>();
  private boolean from1904;
  private boolean asksForRecalculation;
  private @Nullable Recalculation recalculation;

  XlsxWorkbook(Archive archive) throws IOException, XMLStreamException {
    this.archive = archive;
    String main = partsLinkedFrom("").getOrDefault("officeDocument", "xl/workbook.xml");
    Map<String, String> parts = partsLinkedFrom(main);
    readTabs(archive.open(main), parts);
    String stringsPart = parts.getOrDefault("sharedStrings", "xl/sharedStrings.xml");
    if (archive.has(stringsPart))
      for (Xml xml = archive.open(stringsPart); xml.find("si"); ) strings.add(richText(xml));
    String stylesPart = parts.getOrDefault("styles", "xl/styles.xml");
    if (archive.has(stylesPart)) readFormats(archive.open(stylesPart));
  }

  @Override
  public List<Tab> tabs() {
    return tabs;
  }

  @Override
  public void read(int index, CellGrid grid) throws IOException, XMLStreamException {
    new XlsxSheet(this, index, grid).read();
  }

  Xml openSheet(int index) throws IOException, XMLStreamException {
    return archive.open(sheetParts.get(index));
  }

  String string(int index) {
    return strings.get(index);
  }

  CellFormat format(int style) {
    return style < formats.size() ? formats.get(style) : CellFormat.GENERAL;
  }

  boolean countsFrom1904() {
    return from1904;
  }

  /**
   * A program that cannot calculate stores no result, or stores 0 and sets a flag that a
   * spreadsheet clears when it saves.
   */
  boolean needsCalculating(XlsxCell cell) {
    return cell.formula() != null && (cell.isEmpty() || (asksForRecalculation && cell.isZero()));
  }

  /** Made on first use, because POI is slow to load. */
  Recalculation recalculation() {
    if (recalculation == null) recalculation = new Recalculation(this);
    return recalculation;
  }

  /** Leaves out the reading aids that Japanese Excel keeps with each name. */
  static String richText(Xml xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int own = xml.depth(); xml.nextWithin(own); ) {
      if (xml.is("rPh")) xml.skip();
      else if (xml.is("t")) text.append(xml.text());
    }
    return ESCAPED
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  /** Each part is given under its id, and under the last word of its type. */
  private Map<String, String> partsLinkedFrom(String part) throws IOException, XMLStreamException {
    Map<String, String> parts = new HashMap<>();
    String links = part.replaceFirst("[^/]*$", "_rels/$0.rels");
    if (!archive.has(links)) return parts;
    for (Xml xml = archive.open(links); xml.find("Relationship"); ) {
      if (xml.attribute("TargetMode").equals("External")) continue;
      String target = xml.attribute("Target").replace('\\', '/').replace(" ", "%20");
      String path = URI.create("/" + part).resolve(target).getPath().substring(1);
      parts.put(xml.attribute("Id"), path);
      parts.put(xml.attribute("Type").replaceFirst(".*/", ""), path);
    }
    return parts;
  }

  private void readTabs(Xml xml, Map<String, String> parts) throws XMLStreamException {
    while (xml.nextWithin(0)) {
      if (xml.is("workbookPr")) from1904 |= xml.flag("date1904");
      if (xml.is("calcPr")) asksForRecalculation = xml.flag("fullCalcOnLoad");
      if (xml.is("sheet")) {
        tabs.add(
            new Tab(xml.attribute("name"), !xml.attribute("state").matches("hidden|veryHidden")));
        sheetParts.add(parts.getOrDefault(xml.attribute("id"), ""));
      }
    }
  }

  private void readFormats(Xml xml) throws XMLStreamException {
    Map<Integer, String> patterns = new HashMap<>();
    Map<Integer, CellFormat> byId = new HashMap<>();
    while (xml.nextWithin(0)) {
      if (xml.is("numFmt")) patterns.put(xml.number("numFmtId", 0), xml.attribute("formatCode"));
      if (!xml.is("cellXfs")) continue;
      for (int own = xml.depth(); xml.nextWithin(own); ) {
        if (xml.is("xf"))
          formats.add(
              byId.computeIfAbsent(
                  xml.number("numFmtId", 0),
                  id -> CellFormat.of(id, patterns.getOrDefault(id, ""))));
      }
    }
  }
}
