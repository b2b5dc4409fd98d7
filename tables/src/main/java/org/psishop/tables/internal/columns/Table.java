package org.psishop.tables.internal.columns;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.psishop.tables.internal.input.Diagnostics;
import org.psishop.tables.internal.input.Sheet;
import org.psishop.tables.internal.input.TableError;
import org.psishop.tables.internal.input.TableException;
import org.psishop.tables.internal.values.Dialect;
import org.psishop.text.internal.Names;
import org.psishop.text.internal.Wording;

/**
 * Reads a sheet against a {@link Schema}: it finds the header, the units and the data rows. Its
 * rows give typed values, and report bad ones to the {@link Diagnostics}.
 */
public final class Table {
  final Diagnostics diagnostics;
  final CellValues values;
  private final String file;
  private final Header header;
  private final List<BodyLine> lines;
  private final List<IgnoredColumn> ignored;
  private final ColumnUnits units;

  /** The mapping gives the user's own headers for some columns. */
  public Table(
      Sheet sheet, Schema schema, Map<Column, List<String>> mapping, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    file = sheet.file();
    header = Header.find(sheet, schema, mapping);
    header.check(file, diagnostics);
    schema.required().forEach(column -> require(column, ""));
    if (isUsable()) schema.required().forEach(this::warnOfStandIn);
    if (sheet.lines().get(0).number() < header.line.number() && !TableBody.isTemplate(header))
      note(
          "the header is in row "
              + header.line.number()
              + "; the rows above it are taken as titles");
    units = new ColumnUnits(header);
    lines = TableBody.of(header, units, file, diagnostics);
    units.findUnitColumns(lines, file, diagnostics);
    values = new CellValues(sheet, header, lines, units, diagnostics);
    ignored =
        header.unmatched().stream()
            .filter(index -> !units.unitColumnIndexes().contains(index))
            .filter(index -> index > 0 || !TableBody.isTemplate(header))
            .map(
                index ->
                    new IgnoredColumn(header.line.cell(index), index, lines, schema.vocabulary()))
            .toList();
    header.noteIgnored(unknownHeaders(), file, diagnostics);
  }

  private Table(Table first, Sheet part) {
    diagnostics = first.diagnostics;
    values = first.values;
    file = first.file;
    ignored = first.ignored;
    units = first.units;
    header = new Header(first.header, part.lines());
    lines = TableBody.of(header, new ColumnUnits(header), file, diagnostics);
  }

  /** Reads a later part of the same file, with this part's header, units and decimal marks. */
  public Table continuedIn(Sheet part) {
    return new Table(this, part);
  }

  /** Whether the file says which unit a column's bare numbers are in. */
  public boolean statesUnitOf(Column column) {
    return units.hasUnitColumn(column) || !units.ofColumn(column).isEmpty();
  }

  /** Whether the mapping chose the column's header. */
  public boolean isMapped(Column column) {
    return header.match(column).filter(ColumnMatcher.Match::mapped).isPresent();
  }

  /** The columns of a schema that a sheet has. Nothing is reported. */
  public static List<Column> columnsIn(
      Sheet sheet, Schema schema, Map<Column, List<String>> mapping) {
    return sheet.lines().isEmpty() ? List.of() : Header.find(sheet, schema, mapping).columns();
  }

  public String file() {
    return file;
  }

  public Schema schema() {
    return header.schema;
  }

  public boolean has(Column column) {
    return header.indexOf(column) >= 0;
  }

  /** Whether it has every required column. */
  public boolean isUsable() {
    return schema().required().stream().allMatch(this::has);
  }

  /**
   * Whether a column was matched by a header that only approximates it, because no better one is
   * there.
   */
  public boolean isStandIn(Column column) {
    return header.match(column).filter(own -> !own.mapped() && own.term().standIn()).isPresent();
  }

  /**
   * Warns if a column is a stand-in. The caller does this for an optional column, once it uses it.
   */
  public void warnOfStandIn(Column column) {
    if (isStandIn(column))
      warning(
          Names.quoted(headingOf(column))
              + " is read as "
              + column.label()
              + ", for want of a plainer header; confirm it or choose another with option 'column' "
              + column.label()
              + "=HEADER");
  }

  /** Reports a column if it is missing. {@code alternative} continues the advice "add it". */
  public void require(Column column, String alternative) {
    if (!has(column)) diagnostics.error(header.missing(file, column, alternative));
  }

  public List<IgnoredColumn> ignored() {
    return ignored;
  }

  public List<String> headers() {
    return header.line.cells();
  }

  public List<String> unknownHeaders() {
    return ignored.stream().map(IgnoredColumn::header).toList();
  }

  /**
   * Warns once of the ignored columns that pass a test. {@code consequence} completes the sentence
   * "X is ignored, so ...".
   */
  public void warnOfIgnored(Predicate<IgnoredColumn> matters, String consequence) {
    List<String> headers =
        ignored.stream().filter(matters).map(column -> Names.quoted(column.header())).toList();
    if (headers.isEmpty()) return;
    warning(
        Names.list(headers)
            + (headers.size() == 1 ? " is" : " are")
            + " ignored, so "
            + consequence);
  }

  /** Whether a column's header has a word from the vocabulary's hints for a topic. */
  public boolean isAbout(Column column, String topic) {
    return has(column)
        && new IgnoredColumn(headingOf(column), indexOf(column), lines, schema().vocabulary())
            .isAbout(topic);
  }

  /** Warns if a column is missing while an ignored one with numbers in it looks like it. */
  public void warnIfMissed(Column column, String consequence, double... neutral) {
    warnIfMissed(
        column, consequence, other -> other.resembles(column) && other.hasNumberOtherThan(neutral));
  }

  /**
   * Warns if a column of counts is missing while an ignored one holds small whole numbers, which
   * works for a header in any language.
   */
  public void warnIfCountsMissed(
      Column column, String consequence, int most, List<String> otherTopics) {
    warnIfMissed(
        column,
        consequence,
        other ->
            other.resembles(column)
                ? other.hasNumberOtherThan(0, 1)
                : other.holdsCountsUpTo(most, otherTopics));
  }

  private void warnIfMissed(
      Column column, String consequence, Predicate<IgnoredColumn> looksLikeIt) {
    if (has(column)) return;
    warnOfIgnored(
        looksLikeIt,
        consequence + "; to read it, add option 'column' " + column.label() + "=HEADER");
  }

  public List<Row> rows(Dialect dialect) {
    return lines.stream().map(line -> new Row(this, line, dialect)).toList();
  }

  /** The cells of some columns that are not blank. */
  public Stream<String> texts(Column... columns) {
    return Stream.of(columns)
        .filter(this::has)
        .flatMap(column -> lines.stream().map(line -> line.cell(header.indexOf(column))))
        .filter(text -> !text.isEmpty());
  }

  public void refuseMoreThan(int limit, String things) {
    if (lines.size() > limit) throw new TableException(file, Wording.pastLimit(limit, things));
  }

  public boolean hasHeader(String text) {
    return header.line.cells().stream()
        .flatMap(cell -> ParsedHeader.candidatesFor(cell, schema().vocabulary()).stream())
        .map(ParsedHeader::key)
        .anyMatch(Names.key(text)::equals);
  }

  /** The column's header as the file writes it, or its label if it is missing. */
  public String headingOf(Column column) {
    return has(column) ? header.line.cell(indexOf(column)) : column.label();
  }

  public void note(String message) {
    diagnostics.note(file, message);
  }

  public void warning(String message) {
    diagnostics.warning(file, message);
  }

  public void error(String message) {
    diagnostics.error(file, message);
  }

  public void error(TableError error) {
    diagnostics.error(error);
  }

  int indexOf(Column column) {
    return header.indexOf(column);
  }
}
