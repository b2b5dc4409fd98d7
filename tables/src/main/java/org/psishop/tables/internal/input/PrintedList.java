package org.psishop.tables.internal.input;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads a table that is drawn with bars and dashes, as SAP's list output is. What stands outside
 * the frame is a title or a page header.
 */
final class PrintedList {
  private static final Pattern RULE = Pattern.compile("(?=.*[-=_]{3})[-=_|+ ]++");

  private PrintedList() {}

  /** Whether the text starts with a rule, and with framed rows that outnumber its other rows. */
  static boolean isOne(String text) {
    List<String> lines =
        text.lines().limit(2L * Limits.HEADER_SEARCH_ROWS).map(String::strip).toList();
    long framed = lines.stream().filter(line -> isFramed(line) && !isRule(line)).count();
    long others =
        lines.stream()
            .dropWhile(line -> !isFramed(line))
            .filter(line -> !line.isEmpty() && !isFramed(line) && !isRule(line))
            .count();
    return framed >= 2 && framed > others && lines.stream().anyMatch(PrintedList::isRule);
  }

  static boolean isRule(String line) {
    return RULE.matcher(line).matches();
  }

  static Sheet read(String file, String text, Diagnostics diagnostics) {
    List<Sheet.Line> lines = new ArrayList<>();
    int[] columns = {};
    Iterator<String> rows = text.lines().map(String::strip).iterator();
    for (int number = 1; rows.hasNext(); number++) {
      String row = rows.next();
      if (row.indexOf('|') < 0 || isRule(row)) continue;
      diagnostics.countCells(file, (int) Math.max(3, row.chars().filter(c -> c == '|').count()));
      // A row that was cut short is still a row, and its missing cells are then reported.
      String framed = (row.startsWith("|") ? "" : "|") + row + (row.endsWith("|") ? "" : "|");
      if (!fits(framed, columns)) columns = barsIn(framed);
      Sheet.Line line = new Sheet.Line(number, cellsOf(framed, columns), null);
      if (!line.isBlank()) lines.add(line);
    }
    diagnostics.note(
        file, "read as a printed list, without its rules and the text outside its frame");
    return new Sheet(file, lines, false);
  }

  private static boolean isFramed(String line) {
    return line.length() > 2 && line.startsWith("|") && line.endsWith("|");
  }

  /** Nothing is quoted in a list, so only its position tells a bar in a name from a border. */
  private static boolean fits(String row, int[] columns) {
    return columns.length > 3
        && row.length() == columns[columns.length - 1] + 1
        && barsIn(row).length <= columns.length + 1
        && IntStream.of(columns).allMatch(at -> row.charAt(at) == '|');
  }

  private static int[] barsIn(String row) {
    return IntStream.range(0, row.length()).filter(at -> row.charAt(at) == '|').toArray();
  }

  private static String[] cellsOf(String row, int[] bars) {
    return IntStream.range(1, bars.length)
        .mapToObj(i -> row.substring(bars[i - 1] + 1, bars[i]))
        .toArray(String[]::new);
  }
}
