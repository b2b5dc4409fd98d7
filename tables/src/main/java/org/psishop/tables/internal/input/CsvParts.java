package org.psishop.tables.internal.input;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a stream of delimited text into sheets of whole rows. They share one separator and one
 * encoding, and their rows are numbered as in the file.
 */
final class CsvParts {
  static final int PART_BYTES = 1 << 20;
  private static final int MARK_BYTES = 400;

  private final String file;
  private final InputStream in;
  private final Predicate<String> isHeader;
  private final Diagnostics diagnostics;

  /** Only for UTF-16 and UTF-32, whose bytes cannot be cut at a line break. */
  private final @Nullable Reader wide;

  private @Nullable Charset encoding;
  private @Nullable Character separator;
  private String unfinishedRow = "";
  private int rows;
  private boolean atEnd;

  /** The stream must support marks. */
  CsvParts(
      String file,
      InputStream in,
      @Nullable Charset encoding,
      Predicate<String> isHeader,
      Diagnostics diagnostics)
      throws IOException {
    this.file = file;
    this.in = in;
    this.isHeader = isHeader;
    this.diagnostics = diagnostics;
    in.mark(MARK_BYTES);
    Charset marked =
        TextDecoder.markedCharset(new Source(file, in.readNBytes(MARK_BYTES))).orElse(null);
    in.reset();
    this.encoding = marked == null ? encoding : marked;
    wide =
        marked == null || marked.equals(StandardCharsets.UTF_8)
            ? null
            : new InputStreamReader(in, marked);
  }

  boolean hasNext() {
    return !atEnd;
  }

  Sheet next() throws IOException {
    String text = unfinishedRow + (wide == null ? nextLines() : nextCharacters(wide));
    if (separator == null) separator = CsvSheet.separatorOf(text, isHeader);
    int end = atEnd ? text.length() : endOfLastRow(text, separator);
    unfinishedRow = text.substring(end);
    if (unfinishedRow.length() > PART_BYTES) throw rowTooLong();
    List<Sheet.Line> lines = new ArrayList<>();
    rows =
        CsvSheet.addLines(
            file, text.substring(0, end), separator, rows, lines, cells -> {}, diagnostics);
    return new Sheet(file, lines, separator == ',');
  }

  /** Reads on to a line break, which is never part of another character. */
  private String nextLines() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(PART_BYTES + MARK_BYTES);
    bytes.write(in.readNBytes(PART_BYTES));
    int next;
    do {
      next = in.read();
      if (next >= 0) bytes.write(next);
      if (bytes.size() > 2 * PART_BYTES) throw rowTooLong();
    } while (next >= 0 && next != '\n' && next != '\r');
    atEnd = next < 0;
    Source part = new Source(file, bytes.toByteArray(), encoding, rows);
    if (encoding == null) encoding = TextDecoder.guessedCharset(part);
    return part.text(diagnostics);
  }

  private String nextCharacters(Reader reader) throws IOException {
    CharBuffer text = CharBuffer.allocate(PART_BYTES);
    while (text.hasRemaining() && !atEnd) atEnd = reader.read(text) < 0;
    return text.flip().toString().replace("\uFEFF", "").replace("\u001A", "");
  }

  /** As for {@link QuoteMasker}, only a quote at the start of a cell opens one. */
  private static int endOfLastRow(String text, char separator) {
    int end = 0;
    int breaksInQuotes = 0;
    boolean inQuotes = false;
    boolean mayOpen = true;
    for (int at = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      // A carriage return at the very end may be the first half of a line break.
      boolean breaks =
          next == '\n' || (next == '\r' && at + 1 < text.length() && text.charAt(at + 1) != '\n');
      if (inQuotes) {
        inQuotes = next != '"';
        // QuoteMasker reports the quote that is never closed.
        if (breaks && ++breaksInQuotes > QuoteMasker.MOST_LINES_IN_A_CELL) return at + 1;
      } else if (next == '"' && mayOpen) {
        inQuotes = true;
      } else {
        mayOpen = breaks || next == separator || (mayOpen && next == ' ');
        if (mayOpen) breaksInQuotes = 0;
        if (breaks) end = at + 1;
      }
    }
    return end;
  }

  private TableException rowTooLong() {
    return new TableException(
        file, "has a row of more than 1 MB after row " + rows + "; is it a table?");
  }
}
