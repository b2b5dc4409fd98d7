package org.psishop.tables.internal.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.text.internal.Formats;

/**
 * Holds a table that is to be written as a file or shown as text. A cell is text, a number, a date,
 * or null for blank.
 */
public final class Grid {
  private static final Pattern FIGURE =
      Pattern.compile("[-+]?\\d[^\\p{L}]*(e-\\d+|(to|of) .*)?|-|none|any|");

  /** Stands in a row for the text, number or date that it gives. */
  public interface Cell {
    Object value();
  }

  private final String name;
  private final List<String> headers;
  private final List<List<@Nullable Object>> rows = new ArrayList<>();

  private Grid(String name, List<String> headers) {
    this.name = name;
    this.headers = headers;
  }

  /** The name is that of its file or sheet, or its caption. */
  public static Grid of(String name, String... headers) {
    return new Grid(name, List.of(headers));
  }

  public void add(@Nullable Object... cells) {
    if (cells.length != headers.size())
      throw new IllegalArgumentException(
          name + " has " + headers.size() + " columns, not " + cells.length);
    for (int i = 0; i < cells.length; i++) {
      if (cells[i] instanceof Cell typed) cells[i] = typed.value();
    }
    rows.add(Arrays.asList(cells));
  }

  public String name() {
    return name;
  }

  public List<String> headers() {
    return headers;
  }

  public List<List<@Nullable Object>> rows() {
    return rows;
  }

  public Grid named(String other) {
    Grid copy = new Grid(other, headers);
    copy.rows.addAll(rows);
    return copy;
  }

  /** Its first rows. If that leaves some out, its name says so. */
  public Grid limitedTo(int most) {
    if (rows.size() <= most) return this;
    Grid top =
        new Grid(name + " (the first " + most + " of " + Formats.count(rows.size()) + ")", headers);
    top.rows.addAll(rows.subList(0, most));
    return top;
  }

  public Grid without(String... dropped) {
    return keeping(column -> !List.of(dropped).contains(headers.get(column)));
  }

  public Grid withoutEmptyColumnsAfter(int kept) {
    return keeping(
        column -> column < kept || rows.stream().anyMatch(row -> row.get(column) != null));
  }

  /** The headers, then each row, as text. */
  public List<List<String>> lines() {
    return Stream.concat(
            Stream.of(headers), rows.stream().map(row -> row.stream().map(Formats::text).toList()))
        .toList();
  }

  /** Whether a column holds figures, which line up on the right. */
  public boolean isNumeric(int column) {
    return column > 0
        && rows.stream()
            .map(row -> Formats.text(row.get(column)))
            .allMatch(FIGURE.asMatchPredicate());
  }

  private Grid keeping(IntPredicate wanted) {
    int[] columns = IntStream.range(0, headers.size()).filter(wanted).toArray();
    Grid kept = new Grid(name, IntStream.of(columns).mapToObj(headers::get).toList());
    rows.forEach(row -> kept.add(IntStream.of(columns).mapToObj(row::get).toArray()));
    return kept;
  }

  /** Each row's cells by header. */
  public List<Map<String, @Nullable Object>> records() {
    List<Map<String, @Nullable Object>> records = new ArrayList<>();
    for (List<@Nullable Object> row : rows) {
      Map<String, @Nullable Object> cells = new LinkedHashMap<>();
      for (int column = 0; column < headers.size(); column++)
        cells.put(headers.get(column), row.get(column));
      records.add(cells);
    }
    return records;
  }
}
