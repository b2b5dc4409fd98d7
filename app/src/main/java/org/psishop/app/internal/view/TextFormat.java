package org.psishop.app.internal.view;

import org.apache.commons.text.WordUtils;
import org.psishop.tables.internal.output.Grid;
import org.psishop.tables.internal.output.TextTables;

/** Writes a view as text. Charts are left out. */
public enum TextFormat {
  TEXT,
  MARKDOWN,
  LATEX;

  private static final int WIDTH = 100;

  public String of(View view) {
    StringBuilder text = new StringBuilder();
    String last = "";
    for (View.Block block : view.blocks) {
      if (block instanceof View.Chart) continue;
      String kind =
          block instanceof View.Paragraph paragraph && this == TEXT ? paragraph.style() : "";
      if (!text.isEmpty() && (kind.isEmpty() || !kind.equals(last))) text.append('\n');
      last = kind;
      if (block instanceof View.Heading heading) text.append(heading(heading.text()));
      if (block instanceof View.Paragraph paragraph) text.append(paragraph(paragraph.text()));
      if (block instanceof View.Table table) text.append(table(table.grid()));
    }
    return text.toString();
  }

  private String heading(String text) {
    return switch (this) {
      case TEXT -> paragraph(text);
      case MARKDOWN -> "## " + paragraph(text);
      case LATEX -> "% " + paragraph(text);
    };
  }

  private String paragraph(String text) {
    String line = TextTables.printable(text).replace('\n', ' ');
    return switch (this) {
          case TEXT -> WordUtils.wrap(line, WIDTH, "\n  ", false);
          case MARKDOWN -> TextTables.markdownText(line);
          case LATEX -> TextTables.latexText(line);
        }
        + "\n";
  }

  private String table(Grid grid) {
    String caption = grid.name().isEmpty() ? "" : paragraph(grid.name());
    return switch (this) {
      case TEXT -> caption + TextTables.plain(grid);
      case MARKDOWN -> caption + "\n" + TextTables.markdown(grid);
      case LATEX -> TextTables.latex(grid);
    };
  }
}
