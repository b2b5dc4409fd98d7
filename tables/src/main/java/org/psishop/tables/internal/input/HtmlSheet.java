package org.psishop.tables.internal.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.psishop.text.internal.Wording;

/**
 * Reads the tables of a web page as one sheet. Reports put their title, and each of their pages, in
 * a table of its own.
 */
final class HtmlSheet {
  private static final Pattern OPENING_TAG = Pattern.compile("<[^/]");

  private final CellGrid grid;

  /** For each column, the last row that a cell from above reaches down to. */
  private final Map<Integer, Integer> coveredUntil = new HashMap<>();

  private HtmlSheet(CellGrid grid) {
    this.grid = grid;
  }

  static Sheet read(Source source, Diagnostics diagnostics) {
    String html = source.markup(diagnostics);
    if (OPENING_TAG.matcher(html).results().count() > Limits.HTML_ELEMENTS)
      throw new TableException(
          source.name(),
          "as a web page, it "
              + Wording.pastLimit(Limits.HTML_ELEMENTS, "elements")
              + "; save it as .xlsx");
    // A row that holds another table only lays out the page.
    List<Element> rows =
        Jsoup.parse(html).select("tr").stream()
            .filter(row -> row.selectFirst("table") == null)
            .toList();
    if (rows.isEmpty())
      throw new TableException(
          source.name(),
          "is a web page with no table; open it in a spreadsheet and save it as .xlsx");
    HtmlSheet sheet = new HtmlSheet(new CellGrid(source.name(), diagnostics));
    for (int i = 0; i < rows.size(); i++) sheet.readRow(rows.get(i), i + 1);
    return sheet.grid.toSheet();
  }

  private void readRow(Element element, int row) {
    int column = 0;
    for (Element cell : element.children()) {
      if (!cell.nameIs("td") && !cell.nameIs("th")) continue;
      while (coveredUntil.getOrDefault(column, 0) >= row) column++;
      int rows = span(cell, "rowspan");
      int columns = span(cell, "colspan");
      grid.put(row, column, valueOf(cell));
      grid.merge(row, column, rows, columns);
      int end = Math.min(column + columns, Limits.COLUMNS);
      for (int i = column; rows > 1 && i < end; i++) coveredUntil.put(i, row + rows - 1);
      column = end;
    }
  }

  /** Excel keeps the exact number beside a rounded one. For a date, that is only its day number. */
  private static WorkbookCell valueOf(Element cell) {
    String shown = cell.text();
    String exact = cell.attr("x:num");
    return !exact.isEmpty() && shown.matches("-?[\\d,]*[.,]?\\d+")
        ? CellFormat.showing(shown).applyToStored(exact, false)
        : WorkbookCell.ofText(CsvSheet.unescaped(shown));
  }

  private static int span(Element cell, String attribute) {
    String value = cell.attr(attribute).strip();
    return value.matches("[1-9]\\d{0,4}") ? Integer.parseInt(value) : 1;
  }
}
