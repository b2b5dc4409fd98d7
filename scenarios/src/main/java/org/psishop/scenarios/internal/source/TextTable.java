package org.psishop.scenarios.internal.source;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.input.Sheet;
import org.psishop.tables.internal.output.Grid;
import org.psishop.tables.internal.output.Spreadsheets;
import org.psishop.tables.internal.values.Dates;
import org.psishop.text.internal.Formats;

/**
 * Holds a table that is made from an order list, as text. It gains a column when a row first fills
 * it.
 */
public final class TextTable {
  private static final MathContext DIGITS = new MathContext(15);

  /** Holds one row's cells, and the number of the export's row that it is made from. */
  public final class Line {
    private final int source;
    private String[] cells = new String[headers.size()];

    private Line(int source) {
      this.source = source;
    }

    public Line set(Column column, @Nullable Object value) {
      return set(column.label(), value);
    }

    public Line set(String header, @Nullable Object value) {
      String text = textOf(value);
      if (text.isEmpty() && !headers.contains(header)) return this;
      if (!headers.contains(header)) headers.add(header);
      if (cells.length < headers.size()) cells = Arrays.copyOf(cells, headers.size());
      cells[headers.indexOf(header)] = text;
      return this;
    }

    public List<String> headers() {
      return headers;
    }

    public String get(String header) {
      return at(headers.indexOf(header));
    }

    private String at(int index) {
      return index < 0 || index >= cells.length ? "" : requireNonNullElse(cells[index], "");
    }
  }

  public final String name;
  public final List<String> headers = new ArrayList<>();
  public final List<Line> lines = new ArrayList<>();

  public TextTable(String name, Column... columns) {
    this.name = name;
    Stream.of(columns).map(Column::label).forEach(headers::add);
  }

  public Line add(@Nullable Row source) {
    Line line = new Line(source == null ? 0 : source.number());
    lines.add(line);
    return line;
  }

  /** Messages about it name the export and its rows. */
  Sheet sheet(String file) {
    return Sheet.of(
        file,
        Stream.concat(Stream.of(headers), lines.stream().map(this::cellsOf)).toList(),
        index -> index == 0 ? 0 : lines.get(index - 1).source);
  }

  public byte[] csv() {
    Grid grid = Grid.of(name, headers.toArray(String[]::new));
    lines.forEach(line -> grid.add(cellsOf(line).toArray()));
    return Spreadsheets.csv(grid);
  }

  private List<String> cellsOf(Line line) {
    return IntStream.range(0, headers.size()).mapToObj(line::at).toList();
  }

  private static String textOf(@Nullable Object value) {
    if (value instanceof Double number)
      return number.isNaN()
          ? ""
          : Formats.unambiguous(BigDecimal.valueOf(number).round(DIGITS).doubleValue());
    if (value instanceof Dates.Moment date)
      return Formats.text(date.hasTime() ? date.at() : date.at().toLocalDate());
    return Formats.text(value);
  }
}
