package org.psishop.app.internal.view;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psishop.tables.internal.output.Grid;

/**
 * Holds one part of a view as the web page's script takes it. Nothing in it is markup.
 *
 * @param kind heading, table, chart, or a paragraph's style
 * @param text for a table or a chart, its caption
 * @param numeric by column, whether it holds figures
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record PageBlock(
    String kind,
    String text,
    @Nullable String chart,
    List<String> headers,
    List<Boolean> numeric,
    List<List<String>> rows) {
  /** A report's last section gives a command line, so the page leaves it out. */
  public static List<PageBlock> of(View view) {
    return view.blocks.stream()
        .takeWhile(block -> !block.equals(new View.Heading(Report.TO_REPRODUCE)))
        .map(PageBlock::of)
        .toList();
  }

  static PageBlock of(Grid grid) {
    List<List<String>> lines = grid.lines();
    return new PageBlock(
        "table",
        grid.name(),
        null,
        grid.headers(),
        IntStream.range(0, grid.headers().size()).mapToObj(grid::isNumeric).toList(),
        lines.subList(1, lines.size()));
  }

  private static PageBlock of(View.Block block) {
    if (block instanceof View.Table table) return of(table.grid());
    if (block instanceof View.Chart chart) return plain("chart", chart.caption(), chart.name());
    if (block instanceof View.Heading heading) return plain("heading", heading.text(), null);
    View.Paragraph paragraph = (View.Paragraph) block;
    return plain(paragraph.style(), PageWording.of(paragraph.text()), null);
  }

  private static PageBlock plain(String kind, String text, @Nullable String chart) {
    return new PageBlock(kind, text, chart, List.of(), List.of(), List.of());
  }
}
