package org.psishop.tables.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds an .xlsx workbook from XML, to get the cells that no writing library would store. */
final class XlsxFile {
  private final Map<String, String> parts = new LinkedHashMap<>();
  private final StringBuilder tabs = new StringBuilder();
  private final StringBuilder links = new StringBuilder();
  private String calculation = "";

  /** Cells are parted by bars. One that starts with a bracket is XML, and a number stays one. */
  XlsxFile sheet(String name, String state, String rows, String... merges) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    for (String row : rows.lines().toList()) {
      xml.append("<row>");
      for (String cell : row.split("\\|", -1)) xml.append(cellOf(cell));
      xml.append("</row>");
    }
    xml.append("</sheetData><mergeCells>");
    for (String merge : merges) xml.append("<mergeCell ref='" + merge + "'/>");
    parts.put("xl/worksheets/" + name + ".xml", xml + "</mergeCells></worksheet>");
    tabs.append("<sheet name='" + name + "' state='" + state + "' id='" + name + "'/>");
    links.append("<Relationship Id='" + name + "' Target='worksheets/" + name + ".xml'/>");
    return this;
  }

  static XlsxFile of(String rows, String... merges) {
    return new XlsxFile().sheet("data", "visible", rows, merges);
  }

  XlsxFile askingForRecalculation() {
    calculation = "<calcPr fullCalcOnLoad='1'/>";
    return this;
  }

  /** The format of every cell. */
  XlsxFile formatted(String format) {
    parts.put(
        "xl/styles.xml",
        "<styleSheet><numFmt numFmtId='164' formatCode='"
            + format
            + "'/><cellXfs><xf numFmtId='164'/></cellXfs></styleSheet>");
    return this;
  }

  Reading read() {
    parts.put(
        "xl/workbook.xml", "<workbook><sheets>" + tabs + "</sheets>" + calculation + "</workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    return Reading.of("shop.xlsx", zipped(parts));
  }

  static byte[] zipped(Map<String, String> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static String cellOf(String cell) {
    if (cell.startsWith("<")) return cell;
    if (cell.matches("\\d{4}-\\d\\d-\\d\\d.*")) return "<c t='d'><v>" + cell + "</v></c>";
    if (cell.matches("[\\d.]*")) return "<c><v>" + cell + "</v></c>";
    return "<c t='inlineStr'><is><t>" + cell + "</t></is></c>";
  }
}
