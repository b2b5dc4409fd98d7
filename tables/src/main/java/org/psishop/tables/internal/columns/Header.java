package org.psishop.tables.internal.columns;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.psishop.tables.internal.columns.ColumnMatcher.Match;
import org.psishop.tables.internal.input.Diagnostics;
import org.psishop.tables.internal.input.Limits;
import org.psishop.tables.internal.input.Sheet;
import org.psishop.tables.internal.input.TableError;
import org.psishop.tables.internal.input.TableException;
import org.psishop.text.internal.Names;

/**
 * Finds a sheet's header row, holds the position of each column, and reports columns that are
 * missing, doubled or ignored.
 */
final class Header {

  final Sheet.Line line;
  final List<Sheet.Line> below;
  final Schema schema;
  private final Map<Column, List<Match>> matches;

  private Header(Sheet sheet, int position, HeaderTerms terms, Map<Column, List<String>> mapping) {
    schema = terms.schema;
    line = sheet.lines().get(position);
    below = sheet.lines().subList(position + 1, sheet.lines().size());
    matches = new ColumnMatcher(terms, mapping, line, below).matches();
  }

  /** The same header, above a later part of its file. */
  Header(Header first, List<Sheet.Line> below) {
    this.below = below;
    schema = first.schema;
    line = first.line;
    matches = first.matches;
  }

  /** The first row that names the most columns, and the widest if none names any. */
  static Header find(Sheet sheet, Schema schema, Map<Column, List<String>> mapping) {
    HeaderTerms terms = new HeaderTerms(schema);
    Comparator<Header> better =
        Comparator.<Header>comparingInt(header -> header.matches.size())
            .thenComparingLong(header -> header.filled().count());
    return IntStream.range(0, Math.min(Limits.HEADER_SEARCH_ROWS, sheet.lines().size()))
        .filter(
            position ->
                position == 0
                    || !schema.required().isEmpty()
                    || !holdsValues(sheet.lines().get(position)))
        .mapToObj(position -> new Header(sheet, position, terms, mapping))
        .reduce((best, next) -> better.compare(next, best) > 0 ? next : best)
        .orElseThrow(
            () ->
                new TableException(
                    sheet.file(),
                    "is empty; the "
                        + schema.name()
                        + " table needs the columns "
                        + Names.list(schema.required().stream().map(Column::label).toList())));
  }

  /** Where no header may be known, a row of data could win by one word such as "Done". */
  private static boolean holdsValues(Sheet.Line line) {
    return line.cells().stream().anyMatch(cell -> cell.matches("\\d[\\d.,:/ T-]*"));
  }

  /** The position of a column, or -1. */
  int indexOf(Column column) {
    List<Match> found = matches.get(column);
    return found == null ? -1 : found.get(0).index();
  }

  Optional<Match> match(Column column) {
    return Optional.ofNullable(matches.get(column)).map(found -> found.get(0));
  }

  /** The columns that the sheet has, in the schema's order. */
  List<Column> columns() {
    return schema.columns().stream().filter(matches::containsKey).toList();
  }

  /** The positions of the headers that name no column. */
  List<Integer> unmatched() {
    Set<Integer> used =
        matches.values().stream().flatMap(List::stream).map(Match::index).collect(toSet());
    return filled().filter(index -> !used.contains(index)).boxed().toList();
  }

  /** Reports columns that are there twice, and those with a bracket that is not understood. */
  void check(String file, Diagnostics diagnostics) {
    matches.entrySet().stream()
        .sorted(Map.Entry.comparingByKey(Comparator.comparingInt(Column::ordinal)))
        .forEach(
            entry -> {
              Column column = entry.getKey();
              List<Match> found = entry.getValue();
              found.stream()
                  .filter(other -> differ(found.get(0), other))
                  .findFirst()
                  .ifPresent(
                      other -> reportDoubled(column, found.get(0), other, file, diagnostics));
              reportDoubt(column, found.get(0), file, diagnostics);
            });
  }

  void noteIgnored(List<String> ignored, String file, Diagnostics diagnostics) {
    if (ignored.isEmpty()) return;
    diagnostics.note(
        file,
        "ignored columns: "
            + ignored.stream()
                .limit(100)
                .map(
                    text ->
                        Names.quoted(text)
                            + likelyColumn(text)
                                .map(column -> " (did you mean " + column.label() + "?)")
                                .orElse(""))
                .collect(joining(", ")));
  }

  TableError missing(String file, Column column, String alternative) {
    String hint =
        unmatched().stream()
            .map(line::cell)
            .filter(text -> likelyColumn(text).equals(Optional.of(column)))
            .findFirst()
            .map(
                text ->
                    "; the header has "
                        + Names.quoted(text)
                        + ": did you mean "
                        + column.label()
                        + "?")
            .orElse("; add it" + alternative + ", or name yours with " + option(column));
    return new TableError(file, line.number(), column.label(), "this column is missing" + hint);
  }

  private boolean differ(Match one, Match other) {
    return one.index() != other.index()
        && below.stream().anyMatch(row -> !row.cell(one.index()).equals(row.cell(other.index())));
  }

  private void reportDoubled(
      Column column, Match first, Match second, String file, Diagnostics diagnostics) {
    String both =
        Names.quoted(line.cell(first.index()))
            + " and "
            + Names.quoted(line.cell(second.index()))
            + " both mean "
            + column.label();
    boolean refused =
        schema.required().contains(column)
            || (first.term().alike()
                && first.heading().form() == ParsedHeader.Form.PLAIN
                && !schema.auxiliary().contains(column));
    if (refused && !first.mapped())
      diagnostics.error(
          new TableError(
              file,
              line.number(),
              line.cell(second.index()),
              both + "; remove one, or choose with " + option(column)));
    else diagnostics.warning(file, both + ", and the first is read");
  }

  private void reportDoubt(Column column, Match match, String file, Diagnostics diagnostics) {
    boolean qualified =
        match.heading().form() == ParsedHeader.Form.QUALIFIED && column.kind().isAmount();
    if (match.mapped() || !qualified) return;
    diagnostics.warning(
        file,
        Names.quoted(line.cell(match.index()))
            + " is read as "
            + column.label()
            + ", with no unit; confirm it or choose another with "
            + option(column));
  }

  private Optional<Column> likelyColumn(String text) {
    return schema.columns().stream()
        .filter(column -> !matches.containsKey(column) && !schema.auxiliary().contains(column))
        .filter(column -> schema.vocabulary().isMisspelling(text, column))
        .findFirst();
  }

  private IntStream filled() {
    return IntStream.range(0, line.width()).filter(index -> !line.cell(index).isEmpty());
  }

  private static String option(Column column) {
    return "option 'column' " + column.label() + "=HEADER";
  }
}
