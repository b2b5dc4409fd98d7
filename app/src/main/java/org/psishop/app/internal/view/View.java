package org.psishop.app.internal.view;

import java.util.ArrayList;
import java.util.List;
import org.psishop.tables.internal.output.Grid;
import org.psishop.text.internal.Warning;

/**
 * Lists the headings, paragraphs, tables and charts to show, in order. Its text is plain: each
 * medium escapes it.
 */
public final class View {
  sealed interface Block permits Heading, Paragraph, Table, Chart {}

  record Heading(String text) implements Block {}

  /** Holds a paragraph, whose style is a class of the style sheet. */
  record Paragraph(String style, String text) implements Block {}

  record Table(Grid grid) implements Block {}

  /** Places a chart, whose name is that of a function in charts.js. */
  record Chart(String name, String caption) implements Block {}

  final List<Block> blocks = new ArrayList<>();

  View heading(String text) {
    return with(new Heading(text));
  }

  /** The one sentence that a reader must not miss. */
  View decision(String text) {
    return with(new Paragraph("decision", text));
  }

  View text(String text) {
    return with(new Paragraph("text", text));
  }

  View text(List<String> texts) {
    texts.forEach(this::text);
    return this;
  }

  View code(String text) {
    return with(new Paragraph("code", text));
  }

  View warnings(List<Warning> warnings) {
    warnings.forEach(warning -> with(new Paragraph("warning", "Warning: " + warning.message())));
    return this;
  }

  /** For a terminal, which showed the warnings about the files while it read them. */
  View warningsOfTheResult(List<Warning> warnings) {
    return warnings(
        warnings.stream().filter(warning -> !warning.kind().equals(Warning.INPUT)).toList());
  }

  /** A table with a name shows it as its caption. */
  View table(Grid grid) {
    return grid.rows().isEmpty() ? this : with(new Table(grid));
  }

  View chart(String name, String caption) {
    return with(new Chart(name, caption));
  }

  private View with(Block block) {
    blocks.add(block);
    return this;
  }
}
