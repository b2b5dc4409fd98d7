package org.psishop.scenarios.internal.source;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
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
public final class TableSet {
  /** A learned scenario has its open orders beside its tables. */
  static final String OPEN_ORDERS = "open";

  /** Files that psishop itself may have put beside the tables. */
  private static final Set<String> NO_TABLES =
      Set.of(OPEN_ORDERS, "parameters", "keep", "release", "plan", "readme");

  private final ScenarioFiles scenarioFiles;
  public final Map<Column, List<String>> mapping;
  public final Diagnostics diagnostics;
  private final Map<String, Supplier<Sheet>> byName = new LinkedHashMap<>();
  private final Map<String, Sheet> read = new HashMap<>();
  private final Map<String, Supplier<Sheet>> byTable = new HashMap<>();
  private @Nullable Charset encoding;

  /** Opens the scenario's own orders, once others have taken their place. */
  private @Nullable Function<Diagnostics, Table> replacedOrders;

  private boolean hasOtherOrders;

  /** Every table that was opened, to tell users which headers were not understood. */
  public final List<Table> opened = new ArrayList<>();

  public final List<ListPreview> previews = new ArrayList<>();

  /** The tables that were made from an order list, to which no mapping applies. */
  private final Set<String> made = new HashSet<>();

  private boolean isImported;

  /** Finds only the settings, because they may say how the other files are encoded. */
  public TableSet(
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

  public String name() {
    return scenarioFiles.name();
  }

  public boolean isSingle() {
    return byName.size() == 1;
  }

  /** Whether some sheet passes a test, while none is named as a scenario's products are. */
  public boolean lacksProductsButHas(Predicate<Sheet> test) {
    if (!isSingle()
        && byName.keySet().stream()
            .anyMatch(
                name ->
                    tableOf(name).equals(Optional.of("products"))
                        || Names.closest(name, List.of("products")).isPresent())) return false;
    return byName.keySet().stream()
        .anyMatch(
            name -> {
              try {
                return test.test(sheetNamed(name));
              } catch (TableException unreadable) {
                return false;
              }
            });
  }

  /** By name, every sheet that can be read, but for the tables that exports do not have. */
  public Map<String, Sheet> sheets() {
    Map<String, Sheet> sheets = new LinkedHashMap<>();
    byName.keySet().stream()
        .filter(
            name ->
                isSingle()
                    || (TableNames.surelyTableOf(name)
                            .filter(List.of("settings", "crews", "changeovers")::contains)
                            .isEmpty()
                        && TableNames.tableOf(name)
                            .filter(List.of("people", "calendar")::contains)
                            .isEmpty()))
        .forEach(
            name ->
                diagnostics
                    .attempt(() -> sheetNamed(name))
                    .ifPresent(sheet -> sheets.put(name, sheet)));
    return sheets;
  }

  public void use(String name, TextTable table, String file) {
    if (name.equals("orders")) setOrdersAside();
    made.add(name);
    byTable.put(name, () -> table.sheet(file));
  }

  public Table made(TextTable table, String file, Schema schema) {
    return new Table(table.sheet(file), schema, Map.of(), diagnostics);
  }

  /** In an imported scenario, mappings are for the exports alone. */
  public void readIn(SettingsTable settings, @Nullable Charset given) {
    if (!Objects.equals(encoding, given)) read.clear();
    encoding = given;
    isImported = settings.source != null;
  }

  /** Whether the orders come from outside, and were not written by an import. */
  public boolean ordersAreExported(Table orders) {
    return !made.contains("orders")
        && !orders.has(ShopColumn.AS_OF)
        && (hasOtherOrders || !isImported);
  }

  public void findTheRest() {
    TableNames.TABLES.stream().filter(table -> !table.equals("settings")).forEach(this::find);
    reportUnknown(
        byName.keySet().stream()
            .filter(name -> tableOf(name).isEmpty() && !NO_TABLES.contains(Names.key(name)))
            .toList());
    if (!has("products"))
      diagnostics.error(
          scenarioFiles.name(),
          "there is no products table; name a file products.csv, or a sheet products");
  }

  /** Refuses a sheet in one message if it is plainly not the table that is wanted. */
  public static Table table(
      Sheet sheet, Schema schema, Map<Column, List<String>> mapping, Diagnostics diagnostics) {
    Schema inItsWords = schema.in(ErpSystem.of(sheet).words());
    WrongTableCheck.refuse(sheet, inItsWords, mapping);
    return new Table(sheet, inItsWords, mapping, diagnostics);
  }

  public void replaceOrders(Source source) {
    setOrdersAside();
    made.remove("orders");
    hasOtherOrders = true;
    // No file's name has a slash.
    byTable.put(
        "orders",
        () ->
            read.computeIfAbsent(
                "/orders", key -> TableNames.sheetOf(decoded(source), "orders", diagnostics)));
  }

  /**
   * Whether the scenario's own orders have the day first, if other orders replaced them. Mistakes
   * in them are not reported.
   */
  public Optional<Boolean> dayFirstInReplacedOrders() {
    Diagnostics silent = new Diagnostics(note -> {});
    return silent
        .attempt(() -> openReplacedOrders(silent))
        .flatMap(table -> table)
        .map(table -> Dates.dayFirstIn(table.texts(ShopColumn.ARRIVAL, ShopColumn.DUE)));
  }

  public Optional<Table> openReplacedOrders(Diagnostics apart) {
    return Optional.ofNullable(replacedOrders).map(orders -> orders.apply(apart));
  }

  /** Only the first orders are the scenario's own. */
  private void setOrdersAside() {
    Supplier<Sheet> sheet = byTable.get("orders");
    if (sheet == null || hasOtherOrders || replacedOrders != null) return;
    Map<Column, List<String>> headers = isImported ? Map.of() : mapping;
    replacedOrders = apart -> table(sheet.get(), Schemas.ORDERS, headers, apart);
  }

  /** The orders that take the place of the scenario's own, if any do and they can be read. */
  public Optional<Sheet> otherOrders() {
    return hasOtherOrders ? sheet("orders") : Optional.empty();
  }

  public boolean has(String table) {
    return byTable.containsKey(table);
  }

  /** Empty if there is none, or if it cannot be read, which is then reported. */
  public Optional<Sheet> sheet(String table) {
    return Optional.ofNullable(byTable.get(table)).flatMap(diagnostics::attempt);
  }

  public Optional<Table> open(Schema schema) {
    String name = schema.name();
    if (made.contains(name))
      return sheet(name).map(sheet -> new Table(sheet, schema, Map.of(), diagnostics));
    boolean isOwn = isImported && !(hasOtherOrders && name.equals("orders"));
    return sheet(name)
        .flatMap(
            sheet ->
                diagnostics.attempt(
                    () ->
                        open(
                            sheet,
                            schema,
                            isOwn || isWrittenByImport(sheet) ? Map.of() : mapping)));
  }

  public Table open(Sheet sheet, Schema schema, Map<Column, List<String>> headers) {
    Table table = table(sheet, schema, headers, diagnostics);
    opened.add(table);
    return table;
  }

  /** The columns of a schema that its table has. Nothing is reported. */
  public List<Column> columnsOf(Schema schema) {
    return made.contains(schema.name())
        ? schema.columns()
        : sheet(schema.name())
            .map(sheet -> ErpSystem.columnsIn(sheet, schema, mapping))
            .orElse(List.of());
  }

  /**
   * A mapping that matches no header leaves its column to another, or to none. It may also be meant
   * for orders that are not read now.
   */
  public void warnOfUnusedMappings(Optional<Source> openOrders) {
    if (isImported && previews.isEmpty()) return;
    Stream<Source> unread =
        Stream.concat(
            openOrders.stream(),
            scenarioFiles.sources().stream().filter(any -> replacedOrders != null));
    Map<String, Column> unused = new LinkedHashMap<>();
    mapping.forEach(
        (column, headers) ->
            headers.stream()
                .filter(header -> opened.stream().noneMatch(table -> table.hasHeader(header)))
                .forEach(header -> unused.put(header, column)));
    if (unused.isEmpty()) return;
    Set<String> elsewhere = unread.flatMap(this::topCells).map(Names::key).collect(toSet());
    unused.forEach(
        (header, column) -> {
          if (!elsewhere.contains(Names.key(header)))
            diagnostics.warning(
                "option 'column'",
                "no table has a header "
                    + Names.quoted(header)
                    + ", so it is not read as "
                    + column.label());
        });
  }

  private Stream<String> topCells(Source source) {
    Diagnostics silent = new Diagnostics(note -> {});
    return silent
        .attempt(
            () ->
                decoded(source).sheets(ShopVocabulary.IS_HEADER, silent).values().stream()
                    .flatMap(sheet -> sheet.get().top().stream())
                    .flatMap(line -> line.cells().stream())
                    .toList())
        .orElse(List.of())
        .stream();
  }

  private static boolean isWrittenByImport(Sheet sheet) {
    return sheet.lines().stream()
        .limit(1)
        .anyMatch(line -> line.cells().contains(ShopColumn.AS_OF.label()));
  }

  /** A plain name wins, unless only a file with an ERP's name has the columns. */
  public void find(String table) {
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
        diagnostics.warning(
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
      List<Column> present = ErpSystem.columnsIn(sheetNamed(name), schema.get(), mapping);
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
        TableNames.TABLES.stream()
            .filter(table -> !has(table) && !List.of("crews", "people", "calendar").contains(table))
            .toList();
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
      diagnostics.warning(
          scenarioFiles.name(),
          "ignored "
              + Names.list(ignored)
              + (ignored.size() == 1 ? ", which is" : ", which are")
              + " not named after a table (products, routings, machines, changeovers, crews,"
              + " people, calendar, orders, settings, C, T)");
  }
}
