package org.psishop.tables.internal.columns;

import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.tables.internal.input.Diagnostics;
import org.psishop.tables.internal.input.Sheet;
import org.psishop.tables.internal.values.Dialect;
import org.psishop.tables.internal.values.Numbers;

/**
 * Decides whether the comma or point in a number such as 1,250 is a decimal mark or a thousands
 * separator, by looking at the rest of the table.
 */
final class DecimalMarks {
  private final Sheet sheet;
  private final Header header;
  private final List<BodyLine> lines;
  private final Diagnostics diagnostics;
  private final Map<Column, Set<Character>> marks = new HashMap<>();

  DecimalMarks(Sheet sheet, Header header, List<BodyLine> lines, Diagnostics diagnostics) {
    this.sheet = sheet;
    this.header = header;
    this.lines = lines;
    this.diagnostics = diagnostics;
  }

  /**
   * The decimal mark for a number. The rest of its column decides first, then the settings, then
   * the other columns.
   */
  @Nullable Character of(Column column, String number, Dialect dialect) {
    Set<Character> shown = marksIn(column);
    if (shown.size() == 1) return shown.iterator().next();
    if (dialect.decimalMark() != null) return dialect.decimalMark();
    shown = header.columns().stream().flatMap(other -> marksIn(other).stream()).collect(toSet());
    if (shown.isEmpty() && sheet.commaSeparated() && number.contains(".")) return '.';
    if (shown.size() != 1) return null;
    char mark = shown.iterator().next();
    if (number.indexOf(mark) < 0)
      diagnostics.note(
          sheet.file(),
          "column "
              + header.line.cell(header.indexOf(column))
              + " is read with thousands separators, because other columns have a decimal "
              + (mark == '.' ? "point" : "comma")
              + "; the setting 'decimal' overrides this");
    return mark;
  }

  private Set<Character> marksIn(Column column) {
    int index = header.indexOf(column);
    return marks.computeIfAbsent(
        column,
        ignored ->
            column.kind() == Column.Kind.TEXT
                ? Set.of()
                : Numbers.marksShownBy(
                    lines.stream()
                        .filter(line -> !line.isTyped(index))
                        .map(line -> line.cell(index))
                        .flatMap(text -> numbersIn(column, text))));
  }

  /** Leaves out dates, working hours and machine names, whose points and commas say nothing. */
  private static Stream<String> numbersIn(Column column, String text) {
    if (column.kind() == Column.Kind.TIMED_STEPS)
      return Stream.of(text.split(">")).map(step -> step.substring(step.lastIndexOf(':') + 1));
    return text.contains(":") || text.indexOf('-') > 0 || text.contains("/")
        ? Stream.empty()
        : Stream.of(text);
  }
}
