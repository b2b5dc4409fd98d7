package org.psishop.scenarios.internal.lists;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.scenarios.internal.source.TextTable;
import org.psishop.tables.internal.columns.Totals;
import org.psishop.tables.internal.input.Diagnostics;
import org.psishop.tables.internal.input.Sheet;
import org.psishop.tables.internal.input.TableException;
import org.psishop.tables.internal.values.BadValue;
import org.psishop.tables.internal.values.Dates;
import org.psishop.text.internal.Names;

/**
 * Merges a newly imported table with the one in the folder. A cell that differs from the last
 * import is the planner's, and stays; so do added rows and columns, and a row that was removed
 * stays away. A route counts as one cell.
 */
final class TableMerge {
  private static final Map<String, List<String>> KEYS =
      Map.of(
          "products",
          List.of("product"),
          "machines",
          List.of("machine"),
          "settings",
          List.of("setting"),
          "routings",
          List.of("product", "order"),
          "orders",
          List.of("order", "product"),
          "open",
          List.of("order", "product"));

  /** A spreadsheet saves numbers with fewer digits than it was given. */
  private static final double ROUNDING = 1e-6;

  /** What goes into the folder. */
  final TextTable merged;

  /** What the imports alone would have made, for the next merge. */
  final TextTable imported;

  int keptEdits;

  private final List<String> key;

  TableMerge(
      TextTable fresh, Optional<Sheet> last, Optional<Sheet> present, Diagnostics diagnostics) {
    key = requireNonNull(KEYS.get(fresh.name));
    if (present.isEmpty()) {
      merged = fresh.name.equals("settings") ? copyOf(fresh) : fresh;
      imported = fresh;
      return;
    }
    TextTable edited = read(fresh.name, present.get());
    merged = new TextTable(fresh.name);
    merged.headers.addAll(edited.headers);
    boolean isUntouched = last.equals(present);
    imported = isUntouched && !fresh.name.equals("settings") ? merged : new TextTable(fresh.name);
    if (!hasNoEdits()) imported.headers.addAll(fresh.headers);
    Map<List<String>, List<TextTable.Line>> mine = byKey(edited);
    Map<List<String>, List<TextTable.Line>> before =
        isUntouched
            ? mine
            : byKey(last.map(sheet -> read(fresh.name, sheet)).orElse(new TextTable(fresh.name)));
    Map<List<String>, List<TextTable.Line>> news = byKey(fresh);
    List<String> conflicts = new ArrayList<>();
    Stream.of(mine, news, before)
        .flatMap(rows -> rows.keySet().stream())
        .distinct()
        .forEach(
            name -> {
              List<TextTable.Line> old = before.getOrDefault(name, List.of());
              List<TextTable.Line> own = mine.getOrDefault(name, List.of());
              // An open order that is gone from the export is finished. Anything else is still
              // true.
              List<TextTable.Line> next =
                  news.getOrDefault(name, fresh.name.equals("open") ? List.of() : old);
              if (!hasNoEdits()) next.forEach(line -> copy(line, imported));
              if (merge(old, own, next)) conflicts.add(String.join(" ", name).strip());
            });
    if (!conflicts.isEmpty())
      diagnostics.warning(
          present.get().file(),
          "the export has changed what you edited too, and your edits are kept: "
              + Names.list(conflicts));
  }

  boolean hasNoEdits() {
    return merged.equals(imported);
  }

  /** Says whether both sides changed the same thing. */
  private boolean merge(
      List<TextTable.Line> old, List<TextTable.Line> own, List<TextTable.Line> next) {
    if (next.isEmpty() && !old.isEmpty()) return false;
    boolean isNeeded = own.isEmpty() && merged.name.equals("products");
    if (isNeeded || areSame(own, old)) {
      next.forEach(line -> copy(line, merged));
      return false;
    }
    if (own.size() == 1 && next.size() == 1 && old.size() <= 1 && !merged.name.equals("routings"))
      return mergeCells(old.stream().findFirst(), own.get(0), next.get(0));
    keptEdits++;
    own.forEach(line -> copy(line, merged));
    return !own.isEmpty() && !old.isEmpty() && !areSame(old, next) && !areSame(own, next);
  }

  private boolean mergeCells(
      Optional<TextTable.Line> old, TextTable.Line own, TextTable.Line next) {
    TextTable.Line line = merged.add(null);
    boolean conflict = false;
    for (String header :
        Stream.concat(own.headers().stream(), next.headers().stream()).distinct().toList()) {
      String before = old.map(present -> present.get(header)).orElse("");
      // A row that the planner made first is all theirs, and gets no guesses or marks.
      boolean isEdited = old.isEmpty() || !isSame(own.get(header), before);
      line.set(header, isEdited ? own.get(header) : next.get(header));
      if (!isEdited || old.isEmpty() || header.equals(ShopColumn.ASSUMED.label())) continue;
      keptEdits++;
      conflict |=
          !isSame(next.get(header), before)
              && !isSame(next.get(header), own.get(header))
              && !next.get(ShopColumn.ASSUMED.label()).contains(header);
    }
    return conflict;
  }

  private Map<List<String>, List<TextTable.Line>> byKey(TextTable table) {
    return table.lines.stream()
        .collect(
            groupingBy(
                line ->
                    key.stream()
                        .map(line::get)
                        .map(
                            text ->
                                text.startsWith("0") && text.matches("\\d+")
                                    ? text.replaceFirst("^0+(?=\\d)", "")
                                    : text)
                        .toList(),
                LinkedHashMap::new,
                Collectors.toList()));
  }

  /** A spreadsheet may have saved it with decimal commas. */
  private TextTable read(String name, Sheet sheet) {
    TextTable table = new TextTable(name);
    List<String> headers = sheet.lines().get(0).cells();
    if (!headers.containsAll(key))
      throw new TableException(
          sheet.file(),
          "was not written by an import, or has lost the header "
              + Names.list(key)
              + "; restore that, or import into another folder");
    headers.stream().filter(header -> !header.isEmpty()).distinct().forEach(table.headers::add);
    for (Sheet.Line written : sheet.lines().subList(1, sheet.lines().size())) {
      TextTable.Line line = table.add(null);
      for (int i = 0; i < written.width(); i++) {
        String header =
            i < headers.size() && !headers.get(i).isEmpty() && headers.indexOf(headers.get(i)) == i
                ? headers.get(i)
                : "column " + (i + 1);
        String cell = written.cell(i);
        line.set(
            header,
            !sheet.commaSeparated() && !key.contains(header) && cell.matches("\\d+,\\d+")
                ? cell.replace(',', '.')
                : cell);
      }
    }
    return table;
  }

  private static TextTable copyOf(TextTable table) {
    TextTable copy = new TextTable(table.name);
    copy.headers.addAll(table.headers);
    table.lines.forEach(line -> copy(line, copy));
    return copy;
  }

  private static void copy(TextTable.Line line, TextTable into) {
    TextTable.Line copy = into.add(null);
    line.headers().forEach(header -> copy.set(header, line.get(header)));
  }

  private static boolean areSame(List<TextTable.Line> one, List<TextTable.Line> other) {
    return one.equals(other)
        || (one.size() == other.size()
            && IntStream.range(0, one.size()).allMatch(i -> areSame(one.get(i), other.get(i))));
  }

  private static boolean areSame(TextTable.Line one, TextTable.Line other) {
    return Stream.concat(one.headers().stream(), other.headers().stream())
        .allMatch(header -> isSame(one.get(header), other.get(header)));
  }

  /** Saving a file in a spreadsheet rewrites its numbers and dates, which is no edit. */
  private static boolean isSame(String one, String other) {
    if (one.equals(other)) return true;
    double number = Totals.roughValue(other);
    if (!Double.isNaN(number))
      return Math.abs(Totals.roughValue(one) - number) <= ROUNDING * Math.abs(number);
    return !Collections.disjoint(minutes(one), minutes(other));
  }

  /** Both readings of a date, day first and month first. */
  private static List<LocalDateTime> minutes(String text) {
    List<LocalDateTime> readings = new ArrayList<>();
    for (boolean dayFirst : List.of(true, false)) {
      try {
        Dates.parse(text, dayFirst)
            .ifPresent(date -> readings.add(date.at().truncatedTo(ChronoUnit.MINUTES)));
      } catch (BadValue e) {
        // It may still be a date the other way round.
      }
    }
    return readings;
  }
}
