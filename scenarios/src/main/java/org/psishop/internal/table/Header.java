package org.psishop.internal.table;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psishop.scenario.InputError;
import org.psishop.scenario.InputException;

/** Finds a sheet's header row, and which of its cells is which column. */
final class Header {
  /** Title rows may come first, up to this many. */
  static final int LATEST_ROW = 50;

  final Sheet.Line line;
  private final Schema schema;
  private final List<Heading> headings;
  private final Map<Column, List<Integer>> candidates = new EnumMap<>(Column.class);

  private Header(Sheet.Line line, Schema schema, Map<Column, List<String>> mapping) {
    this.line = line;
    this.schema = schema;
    Set<String> known =
        schema.columns().stream()
            .flatMap(column -> column.headers().stream())
            .map(Names::key)
            .collect(toSet());
    // "Working hours" is a name of its own, and not "Working" in hours.
    headings =
        line.cells().stream()
            .map(text -> known.contains(Names.key(text)) ? Heading.whole(text) : Heading.of(text))
            .toList();
    Set<String> mapped =
        schema.columns().stream()
            .flatMap(column -> mapping.getOrDefault(column, List.of()).stream())
            .map(Names::key)
            .collect(toSet());
    Predicate<Heading> free = heading -> !mapped.contains(Names.key(heading.text()));
    for (Column column : schema.columns()) {
      Set<String> chosen =
          mapping.getOrDefault(column, List.of()).stream().map(Names::key).collect(toSet());
      Set<String> usual = column.headers().stream().map(Names::key).collect(toSet());

      Stream.<Predicate<Heading>>of(
              heading -> chosen.contains(Names.key(heading.text())),
              free.and(heading -> heading.key().equals(Names.key(column.label()))),
              free.and(heading -> usual.contains(heading.key())))
          .map(this::indexesOf)
          .filter(found -> !found.isEmpty())
          .findFirst()
          .ifPresent(found -> candidates.put(column, found));
    }
  }

  /** The first row that names the most columns, and the widest if none names any. */
  static Header find(Sheet sheet, Schema schema, Map<Column, List<String>> mapping) {
    Comparator<Header> better =
        Comparator.<Header>comparingInt(header -> header.candidates.size())
            .thenComparingInt(header -> header.indexesOf(heading -> true).size());
    return sheet.lines().stream()
        .limit(LATEST_ROW)
        .map(line -> new Header(line, schema, mapping))
        .reduce((best, next) -> better.compare(next, best) > 0 ? next : best)
        .orElseThrow(
            () ->
                new InputException(
                    sheet.file(),
                    "is empty; the "
                        + schema.name()
                        + " table needs the columns "
                        + Names.list(schema.required().stream().map(Column::label).toList())));
  }

  /** The position of a column, or -1. */
  int indexOf(Column column) {
    return candidates.getOrDefault(column, List.of(-1)).get(0);
  }

  Heading heading(int index) {
    return headings.get(index);
  }

  /** The headers that name no column. */
  List<String> unknown() {
    Set<Integer> used = candidates.values().stream().flatMap(List::stream).collect(toSet());
    return indexesOf(heading -> true).stream()
        .filter(index -> !used.contains(index))
        .map(line::cell)
        .toList();
  }

  /** Reports doubled columns as errors, and ignored ones as notes. */
  void check(String file, Findings findings) {
    candidates.forEach(
        (column, found) -> {
          if (found.size() == 1) return;
          String second = line.cell(found.get(1));
          findings.error(
              new InputError(
                  file,
                  line.number(),
                  second,
                  Names.quoted(line.cell(found.get(0)))
                      + " and "
                      + Names.quoted(second)
                      + " both mean "
                      + column.label()
                      + "; remove one, or choose with --column "
                      + column.label()
                      + "=HEADER"));
        });
    if (unknown().isEmpty()) return;
    findings.note(
        file,
        "ignored columns: "
            + unknown().stream()
                .limit(100)
                .map(
                    text ->
                        Names.quoted(text)
                            + likelyColumn(text)
                                .map(column -> " (did you mean " + column.label() + "?)")
                                .orElse(""))
                .collect(joining(", ")));
  }

  InputError missing(String file, Column column, String alternative) {
    String hint =
        unknown().stream()
            .filter(text -> likelyColumn(text).equals(Optional.of(column)))
            .findFirst()
            .map(
                text ->
                    "; the header has "
                        + Names.quoted(text)
                        + ": did you mean "
                        + column.label()
                        + "?")
            .orElse(
                "; add it"
                    + alternative
                    + ", or name yours with --column "
                    + column.label()
                    + "=HEADER");
    return new InputError(file, line.number(), column.label(), "this column is missing" + hint);
  }

  private Optional<Column> likelyColumn(String text) {
    return schema.columns().stream()
        .filter(
            column ->
                !candidates.containsKey(column)
                    && Names.closest(text, column.headers()).isPresent())
        .findFirst();
  }

  private List<Integer> indexesOf(Predicate<Heading> test) {
    return IntStream.range(0, headings.size())
        .filter(i -> !line.cell(i).isEmpty() && test.test(headings.get(i)))
        .boxed()
        .toList();
  }
}
