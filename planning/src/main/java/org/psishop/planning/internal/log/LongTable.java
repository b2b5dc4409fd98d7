package org.psishop.planning.internal.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.Schema;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.input.Diagnostics;
import org.psishop.tables.internal.input.LongFile;
import org.psishop.tables.internal.input.Sheet;
import org.psishop.tables.internal.input.Source;
import org.psishop.tables.internal.input.TableException;
import org.psishop.text.internal.Names;

/**
 * Goes through a table of any length in parts, so that only the first and the current one are in
 * memory.
 */
final class LongTable {
  private final LongFile file;
  private final Predicate<String> isHeader;
  private final Diagnostics diagnostics;
  private final boolean isWhole;

  /** The first part, which shows the columns and how their values are written. */
  final Table first;

  /** The mapping may depend on the first part's cells. */
  LongTable(
      LongFile file,
      Schema schema,
      Function<Sheet, Map<Column, List<String>>> mapping,
      Diagnostics diagnostics) {
    this.file = file;
    this.diagnostics = diagnostics;
    isHeader = schema.vocabulary().headerTest(schema.columns());
    Optional<Source> whole = file.whole();
    isWhole = whole.isPresent();
    Sheet sheet = whole.isPresent() ? bestSheet(whole.get(), schema, mapping) : firstPart();
    first = new Table(sheet, schema, mapping.apply(sheet), diagnostics);
  }

  /** Passes on each part in turn, for as long as {@code wantsMore} says so. */
  void readParts(Predicate<Table> wantsMore) {
    if (!wantsMore.test(first) || isWhole) return;
    AtomicBoolean isFirst = new AtomicBoolean(true);
    file.readParts(
        isHeader,
        diagnostics,
        part -> isFirst.getAndSet(false) || wantsMore.test(first.continuedIn(part)));
  }

  private Sheet firstPart() {
    List<Sheet> parts = new ArrayList<>();
    file.readParts(
        isHeader,
        diagnostics,
        part -> {
          parts.add(part);
          return false;
        });
    return parts.get(0);
  }

  /** The sheet with the table's name, or else the one with the most of its columns. */
  private Sheet bestSheet(
      Source source, Schema schema, Function<Sheet, Map<Column, List<String>>> mapping) {
    Map<String, Supplier<Sheet>> sheets = source.sheets(isHeader, diagnostics);
    for (Map.Entry<String, Supplier<Sheet>> sheet : sheets.entrySet()) {
      if (sheets.size() == 1 || Names.key(sheet.getKey()).equals(schema.name()))
        return sheet.getValue().get();
    }
    NavigableMap<Integer, List<Sheet>> byColumns = new TreeMap<>();
    for (Supplier<Sheet> unread : sheets.values()) {
      Sheet sheet = unread.get();
      List<Column> columns = Table.columnsIn(sheet, schema, mapping.apply(sheet));
      boolean hasPlace =
          columns.contains(LogColumn.MACHINE) || columns.contains(LogColumn.WORK_CENTRE);
      if (columns.containsAll(schema.required()) && (hasPlace || !schema.equals(LogSchemas.LOG)))
        byColumns.computeIfAbsent(columns.size(), key -> new ArrayList<>()).add(sheet);
    }
    if (byColumns.isEmpty() || byColumns.lastEntry().getValue().size() > 1)
      throw new TableException(
          source.name(),
          "has the sheets "
              + Names.list(sheets.keySet())
              + "; name the right one "
              + schema.name());
    Sheet best = byColumns.lastEntry().getValue().get(0);
    String choice = "only this sheet is read; to choose another, name it " + schema.name();
    if (byColumns.size() > 1) diagnostics.warning(best.file(), choice);
    else diagnostics.note(best.file(), choice);
    return best;
  }
}
