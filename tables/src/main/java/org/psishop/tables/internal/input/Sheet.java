package org.psishop.tables.internal.input;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.tables.internal.values.Numbers;

/**
 * Holds the rows of a CSV file or a worksheet as text, before any header is known. Blank rows are
 * left out.
 *
 * @param commaSeparated whether it is plain CSV, in which a point is the decimal mark unless
 *     something says otherwise
 */
public record Sheet(String file, List<Line> lines, boolean commaSeparated) {
  /** Rows that come from no file, and so have no numbers. Their numbers have decimal points. */
  public static Sheet of(String origin, List<List<String>> rows) {
    return of(origin, rows, index -> 0);
  }

  /** Rows that were made from a file's, and go by the numbers of those in messages. */
  public static Sheet of(String origin, List<List<String>> rows, IntUnaryOperator numberOf) {
    BitSet all = new BitSet();
    all.set(0, rows.get(0).size());
    return new Sheet(
        origin,
        IntStream.range(0, rows.size())
            .mapToObj(
                i -> new Line(numberOf.applyAsInt(i), rows.get(i).toArray(String[]::new), all))
            .toList(),
        false);
  }

  /** The rows among which the header is looked for. */
  public List<Line> top() {
    return lines.subList(0, Math.min(Limits.HEADER_SEARCH_ROWS, lines.size()));
  }

  public Sheet withCell(int position, int index, String text) {
    Line old = lines.get(position);
    String[] cells = old.cells.clone();
    cells[index] = text;
    List<Line> changed = new ArrayList<>(lines);
    changed.set(position, new Line(old.number, cells, old.typed));
    return new Sheet(file, changed, commaSeparated);
  }

  /** Holds one row's cells, trimmed. */
  public static final class Line {
    private final int number;
    private final String[] cells;
    private final @Nullable BitSet typed;

    /**
     * The bits of {@code typed} mark the cells that were stored as numbers, and so have a decimal
     * point.
     */
    Line(int number, String[] cells, @Nullable BitSet typed) {
      this.number = number;
      this.cells = cells;
      this.typed = typed;
      Arrays.setAll(cells, i -> tidy(cells[i]));
    }

    public int number() {
      return number;
    }

    public int width() {
      return cells.length;
    }

    public String cell(int index) {
      return 0 <= index && index < cells.length ? cells[index] : "";
    }

    public List<String> cells() {
      return List.of(cells);
    }

    public boolean isTyped(int index) {
      return typed != null && index >= 0 && typed.get(index);
    }

    public boolean isFromWorkbook() {
      return typed != null;
    }

    boolean isBlank() {
      return Stream.of(cells).allMatch(String::isEmpty);
    }

    /** Normalises a cell, so that names that look the same compare equal. */
    private static String tidy(String cell) {
      if (cell.isEmpty()) return "";
      String plain =
          cell.replace('\u00A0', ' ').replace('\u202F', ' ').replace("\u200B", "").strip();
      if (plain.endsWith("％") && Numbers.inAscii(plain).matches("[\\d., ]+%"))
        return Numbers.inAscii(plain);
      return plain.isEmpty() ? "" : Normalizer.normalize(plain, Normalizer.Form.NFC);
    }
  }
}
