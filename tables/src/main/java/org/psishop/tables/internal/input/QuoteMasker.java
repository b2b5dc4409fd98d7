package org.psishop.tables.internal.input;

import java.util.List;
import org.psishop.text.internal.Wording;

/**
 * Prepares CSV text for the parser, by masking every quote that neither opens nor closes a cell,
 * and line breaks inside cells. An RFC 4180 parser takes the inch mark in {@code Pipe 3"} for an
 * opening quote, and silently swallows the cells after it.
 */
final class QuoteMasker {
  // Unicode reserves these two for a program's own use, so no name holds them.
  static final char QUOTE = '\uFDD0';
  static final char LINE_BREAK = '\uFDD1';

  static final int MOST_LINES_IN_A_CELL = 50;

  private final String file;
  private final String text;
  private final char separator;
  private final StringBuilder out;
  private int at;
  private int row = 1;
  private int column = 1;

  private QuoteMasker(String file, String text, char separator) {
    this.file = file;
    this.text = text;
    this.separator = separator;
    out = new StringBuilder(text.length());
  }

  static String regular(String file, String text, char separator, int rowsBefore) {
    QuoteMasker quotes =
        new QuoteMasker(file, text.replace("\r\n", "\n").replace('\r', '\n'), separator);
    quotes.row += rowsBefore;
    while (quotes.at < quotes.text.length()) quotes.copyCell();
    return quotes.out.toString();
  }

  private void copyCell() {
    skipSpaces();
    if (text.startsWith("\"", at)) copyQuoted();
    for (; !atEndOfCell(); at++) out.append(text.charAt(at) == '"' ? QUOTE : text.charAt(at));
    if (at == text.length()) return;
    if (text.charAt(at) == '\n') {
      row++;
      column = 0;
    }
    if (++column > Limits.COLUMNS) throw refusal(Wording.pastLimit(Limits.COLUMNS, "columns"));
    out.append(text.charAt(at++));
  }

  private void copyQuoted() {
    out.append('"');
    int lines = 1;
    for (at++; !text.startsWith("\"", at) || text.startsWith("\"\"", at); at++) {
      if (at == text.length() || lines > MOST_LINES_IN_A_CELL)
        throw refusal(
            "a quote opens here and is never closed; write a quote inside a quoted cell as \"\"");
      char next = text.charAt(at);
      if (next == '"') at++;
      if (next == '\n') lines++;
      out.append(next == '"' ? QUOTE : next == '\n' ? LINE_BREAK : next);
    }
    out.append(text.charAt(at++));
    skipSpaces();
    if (!atEndOfCell())
      throw refusal("text follows a closing quote; write a quote inside a quoted cell as \"\"");
  }

  private void skipSpaces() {
    while (text.startsWith(" ", at)) at++;
  }

  private boolean atEndOfCell() {
    return at == text.length() || text.charAt(at) == separator || text.charAt(at) == '\n';
  }

  private TableException refusal(String message) {
    return new TableException(List.of(new TableError(file, row, String.valueOf(column), message)));
  }
}
