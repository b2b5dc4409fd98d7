package org.psishop.internal.table;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.scenario.InputError;
import org.psishop.scenario.InputException;

/**
 * A sheet whose header is understood. Its rows give typed values, and report bad ones to the
 * findings.
 */
public final class Table {
  final Findings findings;
  private final Sheet sheet;
  private final Header header;
  private final Schema schema;
  private final List<Sheet.Line> lines = new ArrayList<>();
  private final Map<Column, Set<Character>> marks = new EnumMap<>(Column.class);
  private final Map<Column, Double> factors = new EnumMap<>(Column.class);

  /** The mapping gives the user's own headers for some columns. */
  public Table(Sheet sheet, Schema schema, Map<Column, List<String>> mapping, Findings findings) {
    this.sheet = sheet;
    this.schema = schema;
    this.findings = findings;
    header = Header.find(sheet, schema, mapping);
    header.check(file(), findings);
    schema.required().forEach(column -> require(column, ""));
    sheet.lines().forEach(this::take);
  }

  public String file() {
    return sheet.file();
  }

  public Schema schema() {
    return schema;
  }

  public boolean has(Column column) {
    return header.indexOf(column) >= 0;
  }

  /** Whether it has every required column. */
  public boolean isUsable() {
    return schema.required().stream().allMatch(this::has);
  }

  /** Reports a column if it is missing. The alternative reads on from "add it". */
  public void require(Column column, String alternative) {
    if (!has(column)) findings.error(header.missing(file(), column, alternative));
  }

  public List<String> unknownHeaders() {
    return header.unknown();
  }

  public List<Row> rows(Dialect dialect) {
    return lines.stream().map(line -> new Row(this, line, dialect)).toList();
  }

  /** The cells of some columns that are not blank. */
  public Stream<String> texts(Column... columns) {
    return Stream.of(columns)
        .flatMap(column -> lines.stream().map(line -> line.cell(header.indexOf(column))))
        .filter(text -> !text.isEmpty());
  }

  public void refuseMoreThan(int limit, String things) {
    if (lines.size() > limit) throw new InputException(file(), Limits.past(limit, things));
  }

  public boolean hasHeader(String text) {
    return header.line.cells().stream().map(Names::key).anyMatch(Names.key(text)::equals);
  }

  public void note(String message) {
    findings.note(file(), message);
  }

  int indexOf(Column column) {
    return header.indexOf(column);
  }

  String headingOf(Column column) {
    return has(column) ? header.line.cell(indexOf(column)) : column.label();
  }

  /** What the unit in a column's header does to its bare numbers. */
  double factor(Column column, Dialect dialect) {
    return factors.computeIfAbsent(
        column,
        ignored -> {
          try {
            return header.heading(indexOf(column)).factor(column, dialect);
          } catch (BadValue e) {
            findings.error(
                new InputError(
                    file(),
                    header.line.number(),
                    headingOf(column),
                    "the header " + e.getMessage()));
            return 1.0;
          }
        });
  }

  /**
   * The mark in a number such as 1,250: as the rest of its column shows, else as the settings say,
   * else as the other columns show.
   */
  @Nullable Character decimalMark(Column column, String number, Dialect dialect) {
    Set<Character> shown = marksIn(column);
    if (shown.size() == 1) return shown.iterator().next();
    if (dialect.decimalMark() != null) return dialect.decimalMark();
    shown = schema.columns().stream().flatMap(other -> marksIn(other).stream()).collect(toSet());
    if (shown.isEmpty() && sheet.commaSeparated() && number.contains(".")) return '.';
    if (shown.size() != 1) return null;
    char mark = shown.iterator().next();
    if (number.indexOf(mark) < 0)
      findings.note(
          file(),
          "column "
              + headingOf(column)
              + " is read with thousands separators, because other columns have a decimal "
              + (mark == '.' ? "point" : "comma")
              + "; the setting 'decimal' overrides this");
    return mark;
  }

  private Set<Character> marksIn(Column column) {
    int index = indexOf(column);
    return marks.computeIfAbsent(
        column,
        ignored ->
            column.kind == Column.Kind.TEXT
                ? Set.of()
                : Numbers.marksShownBy(
                    lines.stream()
                        .filter(line -> !line.isTyped(index))
                        .map(line -> line.cell(index))
                        .flatMap(text -> numbersIn(column, text))));
  }

  /** Leaves out dates, working hours and machine names, whose points and commas say nothing. */
  private static Stream<String> numbersIn(Column column, String text) {
    if (column.kind == Column.Kind.ROUTE)
      return Stream.of(text.split(">")).map(step -> step.substring(step.lastIndexOf(':') + 1));
    return text.contains(":") || text.indexOf('-') > 0 || text.contains("/")
        ? Stream.empty()
        : Stream.of(text);
  }

  private void take(Sheet.Line line) {
    if (line.number() < header.line.number()) {
      findings.note(
          file(),
          "the header is in row "
              + header.line.number()
              + "; the rows above it are taken as titles");
    } else if (line.cells().equals(header.line.cells())) {
      if (line.number() > header.line.number())
        findings.note(file(), "rows that repeat the header are skipped");
    } else {
      checkWidth(line);
      lines.add(line);
    }
  }

  /** A CSV row that is longer than its header has most likely been split at a decimal comma. */
  private void checkWidth(Sheet.Line line) {
    for (int i = 0; i < line.width(); i++) {
      if (line.cell(i).isEmpty() || !header.line.cell(i).isEmpty()) continue;
      if (line.width() <= header.line.width() || line.isFromWorkbook()) {
        findings.note(file(), "ignored column " + (i + 1) + ", which has no header");
      } else {
        findings.error(
            new InputError(
                file(),
                line.number(),
                String.valueOf(i + 1),
                Names.quoted(line.cell(i))
                    + " has no header above it; put quotes around a cell that holds the"
                    + " separator"));
        return;
      }
    }
  }
}
