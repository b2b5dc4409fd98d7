package org.psishop.tables.internal.input;

import com.opencsv.CSVReader;
import com.opencsv.CSVReaderBuilder;
import com.opencsv.RFC4180ParserBuilder;
import com.opencsv.exceptions.CsvException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.psishop.text.internal.Names;

/** Reads delimited text, whatever its separator. */
final class CsvSheet {
  private static final Pattern SEPARATOR_LINE =
      Pattern.compile("(?i)\"?sep=([,;\t|])\"?[,;\t ]*\\R");

  /** The apostrophe that keeps a spreadsheet from running a name as a formula. */
  private static final Pattern ESCAPED_FORMULA = Pattern.compile("''*+[=+@-]");

  /** How exports keep leading zeros from a spreadsheet. */
  private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]*)\"");

  private CsvSheet() {}

  static Sheet read(Source source, Predicate<String> isHeader, Diagnostics diagnostics) {
    String text = source.text(diagnostics);
    if (PrintedList.isOne(text)) return PrintedList.read(source.name(), text, diagnostics);
    char separator = separatorOf(text, isHeader);
    List<Sheet.Line> lines = new ArrayList<>();
    addLines(
        source.name(),
        text,
        separator,
        0,
        lines,
        cells -> diagnostics.countCells(source.name(), cells),
        diagnostics);
    return new Sheet(source.name(), lines, separator == ',');
  }

  static char separatorOf(String text, Predicate<String> isHeader) {
    Matcher declared = SEPARATOR_LINE.matcher(text);
    return declared.lookingAt() ? declared.group(1).charAt(0) : likeliestSeparator(text, isHeader);
  }

  /** Splits whole rows of text into lines, and gives the number of the last row. */
  static int addLines(
      String file,
      String text,
      char separator,
      int rowsBefore,
      List<Sheet.Line> lines,
      IntConsumer cellCounter,
      Diagnostics diagnostics) {
    Matcher declared = SEPARATOR_LINE.matcher(text);
    String regular =
        QuoteMasker.regular(
            file,
            declared.lookingAt() ? "\n" + text.substring(declared.end()) : text,
            separator,
            rowsBefore);
    try (CSVReader reader =
        new CSVReaderBuilder(new StringReader(regular))
            .withCSVParser(new RFC4180ParserBuilder().withSeparator(separator).build())
            .build()) {
      int number = rowsBefore;
      for (String[] cells = reader.readNext(); cells != null; cells = reader.readNext()) {
        cellCounter.accept(Math.max(3, cells.length));
        for (int i = 0; i < cells.length; i++) cells[i] = unescaped(cells[i]);
        Sheet.Line line = new Sheet.Line(++number, cells, null);
        if (isRule(line)) diagnostics.note(file, "rows of dashes are skipped");
        else if (!line.isBlank()) lines.add(line);
      }
      return number;
    } catch (IOException | CsvException e) {
      throw new TableException(
          file, "is not valid CSV: " + Names.quoted(String.valueOf(e.getMessage())));
    }
  }

  /**
   * Chooses the separator that splits a line into the most known headers, or else the one that is
   * on the most lines.
   */
  private static char likeliestSeparator(String text, Predicate<String> isHeader) {
    List<String> lines =
        text.substring(0, Math.min(text.length(), 50_000))
            .lines()
            .filter(line -> !line.isBlank())
            .limit(Limits.HEADER_SEARCH_ROWS)
            .toList();
    char best = ',';
    long bestScore = 0;
    for (char separator : new char[] {'\t', ';', '|', ','}) {
      Pattern split = Pattern.compile(String.valueOf(separator), Pattern.LITERAL);
      List<String> holding = lines.stream().filter(line -> line.indexOf(separator) >= 0).toList();
      long headers =
          holding.stream()
              .mapToLong(line -> split.splitAsStream(line).filter(isHeader).count())
              .max()
              .orElse(0);
      long score = headers * Limits.HEADER_SEARCH_ROWS + holding.size();
      if (score > bestScore) {
        best = separator;
        bestScore = score;
      }
    }
    return best;
  }

  private static boolean isRule(Sheet.Line line) {
    return line.cells().stream()
            .allMatch(cell -> cell.isEmpty() || "-=_".indexOf(cell.charAt(0)) >= 0)
        && PrintedList.isRule(String.join(" ", line.cells()));
  }

  static String unescaped(String cell) {
    String text =
        cell.replace(QuoteMasker.QUOTE, '"').replace(QuoteMasker.LINE_BREAK, '\n').strip();
    if (text.startsWith("'") && ESCAPED_FORMULA.matcher(text).lookingAt()) return text.substring(1);
    return text.startsWith("=") && TEXT_FORMULA.matcher(text).matches()
        ? text.substring(2, text.length() - 1)
        : text;
  }
}
