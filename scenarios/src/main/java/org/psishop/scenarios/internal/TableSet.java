package org.psishop.scenarios.internal;

import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.Schema;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.input.Diagnostics;
import org.psishop.tables.internal.input.Sheet;
import org.psishop.tables.internal.input.Source;
import org.psishop.tables.internal.input.TableException;
import org.psishop.tables.internal.values.Dates;
import org.psishop.text.internal.Names;

/** Decides which file or sheet is which table, and opens it. */
final class TableSet {
  /** A learned scenario has its open orders beside its tables. */
  private static final String OPEN_ORDERS = "open";

  private final ScenarioFiles scenarioFiles;
  private final Map<Column, List<String>> mapping;
  private final Diagnostics diagnostics;
  private final Map<String, Supplier<Sheet>> byName = new LinkedHashMap<>();
  private final Map<String, Sheet> read = new HashMap<>();
  private final Map<String, Supplier<Sheet>> byTable = new HashMap<>();
  private @Nullable Charset encoding;
  private boolean ordersAreReplaced;

  /** Every table that was opened, to tell users which headers were not understood. */
  final List<Table> opened = new ArrayList<>();

  /** Finds only the settings, because they may say how the other files are encoded. */
  TableSet(
      ScenarioFiles scenarioFiles,
      Map<Column, List<String>> mapping,
      @Nullable Charset encoding,
      Diagnostics diagnostics) {
    this.scenarioFiles = scenarioFiles;
    this.mapping = mapping;
    this.encoding = encoding;
    this.diagnostics = diagnostics;
    Set<String> inOwnFiles =
        scenarioFiles.sources().stream()
            .flatMap(source -> TableNames.surelyTableOf(source.stem()).stream())
            .collect(Collectors.toSet());
    for (Source source : scenarioFiles.sources()) {
      String stem = source.stem();
      boolean holdsAll =
          source.isWorkbook()
              && (scenarioFiles.sources().size() == 1 || TableNames.tableOf(stem).isEmpty());
      if (holdsAll) addSheets(source, scenarioFiles.sources().size() == 1 ? Set.of() : inOwnFiles);
      else if (byName.put(stem, () -> TableNames.sheetOf(decoded(source), stem, diagnostics))
          != null)
        diagnostics.error(source.name(), "another file has the same name; keep one of them");
    }
    find("settings");
  }

  /** A file beside a workbook takes the place of the sheet that is the same table. */
  private void addSheets(Source workbook, Set<String> inOwnFiles) {
    decoded(workbook)
        .sheets(ShopVocabulary.IS_HEADER, diagnostics)
        .forEach(
            (name, sheet) -> {
              if (TableNames.tableOf(name).filter(inOwnFiles::contains).isEmpty())
                byName.put(name, sheet);
              else
                diagnostics.note(
                    workbook.name(),
                    "ignored the sheet "
                        + Names.quoted(name)
                        + ", because a file holds that table");
            });
  }

  void findTheRest(@Nullable Charset given) {
    encoding = given;
    TableNames.TABLES.stream().filter(table -> !table.equals("settings")).forEach(this::find);
    reportUnknown(
        byName.keySet().stream()
            .filter(name -> tableOf(name).isEmpty() && !name.equals(OPEN_ORDERS))
            .toList());
    if (!has("products"))
      diagnostics.error(
          scenarioFiles.name(),
          "there is no products table; name a file products.csv, or a sheet products");
  }

  /** Refuses a sheet in one message if it is plainly not the table that is wanted. */
  static Table table(
      Sheet sheet, Schema schema, Map<Column, List<String>> mapping, Diagnostics diagnostics) {
    WrongTableCheck.refuse(sheet, schema, mapping);
    return new Table(sheet, schema, mapping, diagnostics);
  }

  void replaceOrders(Source source) {
    ordersAreReplaced = has("orders");
    byTable.put("orders", () -> TableNames.sheetOf(decoded(source), "orders", diagnostics));
  }

  /**
   * Whether the scenario's own orders have the day first, if other orders replaced them. Mistakes
   * in them are not reported.
   */
  Optional<Boolean> dayFirstInReplacedOrders() {
    if (!ordersAreReplaced) return Optional.empty();
    TableSet own = new TableSet(scenarioFiles, mapping, encoding, new Diagnostics(note -> {}));
    own.find("orders");
    return own.open(Schemas.ORDERS)
        .map(table -> Dates.dayFirstIn(table.texts(ShopColumn.ARRIVAL, ShopColumn.DUE)));
  }

  boolean has(String table) {
    return byTable.containsKey(table);
  }

  /** Empty if there is none, or if it cannot be read, which is then reported. */
  Optional<Sheet> sheet(String table) {
    return Optional.ofNullable(byTable.get(table)).flatMap(diagnostics::attempt);
  }

  Optional<Table> open(Schema schema) {
    Optional<Table> table =
        sheet(schema.name())
            .flatMap(
                sheet -> diagnostics.attempt(() -> table(sheet, schema, mapping, diagnostics)));
    table.ifPresent(opened::add);
    return table;
  }

  /** A plain name wins, unless only a file with an ERP's name has the columns. */
  private void find(String table) {
    List<String> names =
        byName.keySet().stream().filter(name -> tableOf(name).equals(Optional.of(table))).toList();
    List<String> plain =
        names.stream()
            .filter(name -> byName.size() == 1 || TableNames.surelyTableOf(name).isPresent())
            .toList();
    List<String> chosen = plain;
    if (plain.size() < names.size() && plain.stream().noneMatch(name -> fits(name, table))) {
      List<String> fitting = names.stream().filter(name -> fits(name, table)).toList();
      // Without products nothing works, so it is more helpful to say which columns are missing.
      if (!fitting.isEmpty()) chosen = fitting;
      else if (plain.isEmpty() && table.equals("products")) chosen = names.subList(0, 1);
    }
    if (chosen.size() > 1)
      diagnostics.error(
          scenarioFiles.name(),
          Names.quoted(chosen.get(0))
              + " and "
              + Names.quoted(chosen.get(1))
              + " are both the "
              + table
              + " table; keep one of them");
    chosen.forEach(name -> byTable.put(table, () -> sheetNamed(name)));
    for (String name : names) {
      if (chosen.contains(name)) continue;
      String ignored = "ignored " + Names.quoted(name) + ", because ";
      if (!chosen.isEmpty())
        diagnostics.note(
            scenarioFiles.name(),
            ignored + Names.quoted(chosen.get(0)) + " is the " + table + " table");
      else if (table.equals("routings"))
        diagnostics.note(
            scenarioFiles.name(), ignored + "it lacks " + Names.list(missing(name, table)));
      else
        diagnostics.warning(
            scenarioFiles.name(),
            ignored
                + "it lacks "
                + Names.list(missing(name, table))
                + "; if it is the "
                + table
                + " table, name those columns with option 'column' NAME=HEADER");
    }
  }

  private Optional<String> tableOf(String name) {
    return byName.size() == 1 ? Optional.of("products") : TableNames.tableOf(name);
  }

  private boolean fits(String name, String table) {
    return missing(name, table).isEmpty();
  }

  private List<String> missing(String name, String table) {
    Optional<Schema> schema =
        Schemas.ALL.stream().filter(own -> own.name().equals(table)).findAny();
    if (schema.isEmpty()) return List.of();
    Stream<Column> required = schema.get().required().stream();
    try {
      List<Column> present = Table.columnsIn(sheetNamed(name), schema.get(), mapping);
      return required.filter(column -> !present.contains(column)).map(Column::label).toList();
    } catch (TableException unreadable) {
      return required.map(Column::label).toList();
    }
  }

  private Sheet sheetNamed(String name) {
    return read.computeIfAbsent(name, key -> requireNonNull(byName.get(key)).get());
  }

  private Source decoded(Source source) {
    return encoding == null ? source : source.inEncoding(encoding);
  }

  /**
   * A misspelt table name would silently change the shop, so it is an error. Missing crews show
   * anyway, where a machine names one.
   */
  private void reportUnknown(List<String> names) {
    List<String> lacking =
        TableNames.TABLES.stream().filter(table -> !has(table) && !table.equals("crews")).toList();
    List<String> ignored = new ArrayList<>();
    for (String name : names) {
      Optional<String> likely = Names.closest(name, lacking);
      if (likely.isEmpty()) ignored.add(Names.quoted(name));
      else
        diagnostics.error(
            scenarioFiles.name(),
            "unknown table "
                + Names.quoted(name)
                + "; did you mean "
                + Names.quoted(likely.get())
                + "?");
    }
    if (!ignored.isEmpty())
      diagnostics.note(
          scenarioFiles.name(),
          "ignored "
              + Names.list(ignored)
              + (ignored.size() == 1 ? ", which is" : ", which are")
              + " not named after a table (products, routings, machines, changeovers, crews,"
              + " orders, settings, C, T)");
  }
}
