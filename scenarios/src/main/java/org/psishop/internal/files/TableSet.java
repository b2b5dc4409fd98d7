package org.psishop.internal.files;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.psishop.internal.table.Column;
import org.psishop.internal.table.Findings;
import org.psishop.internal.table.Names;
import org.psishop.internal.table.Schema;
import org.psishop.internal.table.Sheet;
import org.psishop.internal.table.Source;
import org.psishop.internal.table.Table;
import org.psishop.scenario.InputException;

/** Which file or sheet is which table. */
final class TableSet {
  private static final Map<String, String> TABLES = new TreeMap<>();

  static {
    for (String names :
        List.of(
            "products product items",
            "routings routing routes",
            "machines machine workcenters workcentres",
            "orders order orderhistory",
            "settings setting",
            "c",
            "t")) {
      for (String name : names.split(" ", -1)) TABLES.put(name, names.split(" ", -1)[0]);
    }
  }

  private final Map<String, Supplier<Sheet>> sheets = new HashMap<>();
  private final Map<Column, List<String>> mapping;
  private final Findings findings;

  /** Every table that was opened, to tell users which headers were not understood. */
  final List<Table> opened = new ArrayList<>();

  TableSet(Bundle bundle, Map<Column, List<String>> mapping, Findings findings) {
    this.mapping = mapping;
    this.findings = findings;
    Map<String, Supplier<Sheet>> found = new LinkedHashMap<>();
    for (Source source : bundle.sources()) {
      boolean holdsAll =
          source.isWorkbook() && (bundle.sources().size() == 1 || tableOf(source.stem()).isEmpty());
      if (holdsAll) found.putAll(source.sheets(findings));
      else if (found.put(source.stem(), () -> sheetOf(source, source.stem(), findings)) != null)
        findings.error(source.name(), "another file has the same name; keep one of them");
    }
    Map<String, String> origins = new HashMap<>();
    found.forEach(
        (name, sheet) ->
            (found.size() == 1 ? Optional.of("products") : tableOf(name))
                .ifPresent(
                    table -> {
                      String other = origins.put(table, name);
                      if (other != null)
                        findings.error(
                            bundle.name(),
                            Names.quoted(other)
                                + " and "
                                + Names.quoted(name)
                                + " are both the "
                                + table
                                + " table; keep one of them");
                      sheets.put(table, sheet);
                    }));
    found.keySet().stream()
        .filter(name -> !origins.containsValue(name))
        .forEach(name -> reportUnknown(bundle, name));
    if (!has("products"))
      findings.error(
          bundle.name(),
          "there is no products table; name a file products.csv, or a sheet products");
  }

  static Optional<String> tableOf(String name) {
    return Optional.ofNullable(TABLES.get(Names.key(name)));
  }

  /**
   * The one table of a file. In a workbook of several sheets, it is the one with the table's name.
   */
  static Sheet sheetOf(Source source, String table, Findings findings) {
    Map<String, Supplier<Sheet>> all = source.sheets(findings);
    String name =
        all.keySet().stream()
            .filter(
                sheet ->
                    all.size() == 1
                        || tableOf(sheet)
                            .orElse(Names.key(sheet))
                            .equals(tableOf(table).orElse(table)))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        source.name(),
                        "has the sheets "
                            + Names.list(all.keySet())
                            + "; name the right one "
                            + table));
    return requireNonNull(all.get(name)).get();
  }

  void replace(String table, Source source) {
    sheets.put(table, () -> sheetOf(source, table, findings));
  }

  boolean has(String table) {
    return sheets.containsKey(table);
  }

  /** Empty if there is none, or if it cannot be read, which is then reported. */
  Optional<Sheet> sheet(String table) {
    return Optional.ofNullable(sheets.get(table)).flatMap(findings::attempt);
  }

  Optional<Table> open(Schema schema) {
    Optional<Table> table =
        sheet(schema.name())
            .flatMap(sheet -> findings.attempt(() -> new Table(sheet, schema, mapping, findings)));
    table.ifPresent(opened::add);
    return table;
  }

  /** A misspelt table would change the shop without a word, so it is an error. */
  private void reportUnknown(Bundle bundle, String name) {
    Optional<String> likely =
        Names.closest(name, TABLES.values().stream().filter(table -> !has(table)).toList());
    if (likely.isPresent())
      findings.error(
          bundle.name(),
          "unknown table "
              + Names.quoted(name)
              + "; did you mean "
              + Names.quoted(likely.get())
              + "?");
    else
      findings.note(
          bundle.name(),
          "ignored "
              + Names.quoted(name)
              + ", which is not named after a table (products, routings, machines, orders,"
              + " settings, C, T)");
  }
}
