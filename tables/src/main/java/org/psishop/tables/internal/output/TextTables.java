package org.psishop.tables.internal.output;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Formats tables as aligned text for a terminal, or as LaTeX for a paper. */
public final class TextTables {
  private static final Map<String, String> LATEX =
      Map.of(
          "\\",
          "\\textbackslash{}",
          "~",
          "\\textasciitilde{}",
          "^",
          "\\textasciicircum{}",
          "±",
          "$\\pm$",
          "Ψ",
          "$\\Psi$",
          "<",
          "\\textless{}",
          ">",
          "\\textgreater{}");

  private TextTables() {}

  /** Aligned columns, each line ended. */
  public static String plain(Grid grid) {
    List<List<String>> lines =
        grid.lines().stream()
            .map(line -> line.stream().map(cell -> printable(cell).replace('\n', ' ')).toList())
            .toList();
    List<StringBuilder> out = Stream.generate(StringBuilder::new).limit(lines.size()).toList();
    for (int column = 0; column < grid.headers().size(); column++) {
      int index = column;
      int width = lines.stream().mapToInt(line -> width(line.get(index))).max().orElseThrow();
      boolean right = grid.isNumeric(column);
      for (int row = 0; row < lines.size(); row++) {
        String cell = lines.get(row).get(column);
        String padding = " ".repeat(width - width(cell));
        out.get(row).append("  ").append(right ? padding + cell : cell + padding);
      }
    }
    return out.stream().map(line -> line.toString().stripTrailing() + "\n").collect(joining());
  }

  public static String markdown(Grid grid) {
    List<String> lines =
        new ArrayList<>(
            grid.lines().stream()
                .map(
                    line ->
                        line.stream()
                            .map(TextTables::markdownText)
                            .collect(joining(" | ", "| ", " |\n")))
                .toList());
    lines.add(
        1,
        IntStream.range(0, grid.headers().size())
            .mapToObj(column -> grid.isNumeric(column) ? "---:" : "---")
            .collect(joining(" | ", "| ", " |\n")));
    return String.join("", lines);
  }

  /** A table environment that needs no package. */
  public static String latex(Grid grid) {
    List<String> lines =
        new ArrayList<>(
            grid.lines().stream()
                .map(
                    line ->
                        line.stream()
                            .map(TextTables::latexText)
                            .collect(joining(" & ", "", " \\\\\n")))
                .toList());
    lines.add(1, "\\hline\n");
    String columns =
        IntStream.range(0, grid.headers().size())
            .mapToObj(column -> grid.isNumeric(column) ? "r" : "l")
            .collect(joining());
    return "\\begin{table}\n\\centering\n\\caption{"
        + latexText(grid.name())
        + "}\n\\begin{tabular}{"
        + columns
        + "}\n\\hline\n"
        + String.join("", lines)
        + "\\hline\n\\end{tabular}\n\\end{table}\n";
  }

  public static String latexText(String text) {
    return Pattern.compile("[\\\\~^±Ψ<>&%$#_{}]")
        .matcher(text)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(LATEX.getOrDefault(match.group(), "\\" + match.group())));
  }

  /** Blanks the control characters with which a name could send commands to a terminal. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\n]]", " ");
  }

  /** Chinese, Japanese and Korean characters take two cells of a terminal. */
  private static int width(String text) {
    return text.codePoints()
        .map(c -> (0x2E80 <= c && c <= 0xD7A3) || (0xFF01 <= c && c <= 0xFF60) ? 2 : 1)
        .sum();
  }

  public static String markdownText(String text) {
    return printable(text).replace('\n', ' ').replaceAll("[\\\\|*_`<>\\[\\]]", "\\\\$0");
  }
}
