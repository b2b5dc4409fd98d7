package org.psishop.app.internal.view;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import org.psishop.tables.internal.output.Grid;
import org.psishop.text.internal.Formats;

/** Writes a view as a fragment of a page. Every piece of text passes through {@link #escape}. */
public final class Html {
  /** A longer table scrolls in a box of its own. */
  private static final int MOST_ROWS = 30;

  private static final int LONGEST_UNBROKEN_NAME = 24;

  private Html() {}

  public static String of(View view) {
    StringBuilder html = new StringBuilder();
    for (View.Block block : view.blocks) {
      if (block instanceof View.Heading heading)
        html.append("<h2>" + escape(heading.text()) + "</h2>\n");
      if (block instanceof View.Paragraph paragraph)
        html.append(
            "<p class=\"" + paragraph.style() + "\">" + escape(paragraph.text()) + "</p>\n");
      if (block instanceof View.Table table) html.append(table(table.grid()));
      if (block instanceof View.Chart chart)
        html.append(
            "<figure data-chart=\""
                + chart.name()
                + "\"><figcaption>"
                + escape(chart.caption())
                + "</figcaption></figure>\n");
    }
    return html.toString();
  }

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** The box scrolls, so the keyboard must be able to reach it. */
  private static String table(Grid grid) {
    List<String> classes =
        IntStream.range(0, grid.headers().size())
            .mapToObj(
                column ->
                    grid.isNumeric(column)
                        ? " class=\"number\""
                        : holdsShortNames(grid, column) ? " style=\"white-space:nowrap\"" : "")
            .toList();
    List<List<String>> lines = grid.lines();
    boolean scrolls = grid.rows().size() > MOST_ROWS;
    return (grid.name().isEmpty() ? "" : "<p class=\"caption\">" + escape(grid.name()) + "</p>")
        + "<div class=\"table"
        + (scrolls ? " long" : "")
        + "\" tabindex=\"0\"><table><thead>"
        + row("th", lines.get(0), classes)
        + "</thead><tbody>"
        + lines.stream().skip(1).map(line -> row("td", line, classes)).collect(joining())
        + "</tbody></table></div>\n"
        + (scrolls
            ? "<p class=\"hint on-screen\">"
                + grid.rows().size()
                + " rows. Scroll the table for all of them.</p>\n"
            : "");
  }

  /**
   * Beside many dates, a name would be squeezed onto several lines. The first column never wraps.
   */
  private static boolean holdsShortNames(Grid grid, int column) {
    return column > 0
        && grid.headers().get(column).equals("product")
        && grid.rows().stream()
            .allMatch(row -> Formats.text(row.get(column)).length() <= LONGEST_UNBROKEN_NAME);
  }

  private static String row(String tag, List<String> cells, List<String> classes) {
    return IntStream.range(0, cells.size())
        .mapToObj(i -> "<" + tag + classes.get(i) + ">" + escape(cells.get(i)) + "</" + tag + ">")
        .collect(joining("", "<tr>", "</tr>\n"));
  }
}
