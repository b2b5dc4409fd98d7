package org.psishop.scenarios.internal;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.policy.Policy;
import org.psishop.scenario.InputError;
import org.psishop.scenario.InputException;
import org.psishop.scenario.KeptSettings;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.lists.Exports;
import org.psishop.scenarios.internal.lists.ImportFolder;
import org.psishop.scenarios.internal.lists.Imported;
import org.psishop.scenarios.internal.lists.ListTables;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.scenarios.internal.orders.OrdersTable;
import org.psishop.scenarios.internal.parameters.ParameterCells;
import org.psishop.scenarios.internal.parameters.ParametersTable;
import org.psishop.scenarios.internal.parameters.ResultFile;
import org.psishop.scenarios.internal.shop.ProductRow;
import org.psishop.scenarios.internal.source.Assignment;
import org.psishop.scenarios.internal.source.InputErrors;
import org.psishop.scenarios.internal.source.ListPreview;
import org.psishop.scenarios.internal.source.MessageBuffer;
import org.psishop.scenarios.internal.source.SavedOptions;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.scenarios.internal.source.Schemas;
import org.psishop.scenarios.internal.source.SettingsTable;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.scenarios.internal.source.TableNames;
import org.psishop.scenarios.internal.source.TableSet;
import org.psishop.scenarios.internal.source.TextTable;
import org.psishop.scenarios.internal.source.TimeBases;
import org.psishop.shop.Demand;
import org.psishop.shop.Shop;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.KnownNames;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Schema;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.input.Diagnostics;
import org.psishop.tables.internal.input.Sheet;
import org.psishop.tables.internal.input.Source;
import org.psishop.tables.internal.input.TableException;
import org.psishop.tables.internal.output.OutputFolder;
import org.psishop.tables.internal.values.BadValue;
import org.psishop.tables.internal.values.Dialect;
import org.psishop.text.internal.Names;

/**
 * Reads scenarios, parameters and open orders with one user's options. If the input has mistakes,
 * each method throws an {@link InputException} that lists them all.
 */
public final class ScenarioReader {

  /**
   * Lists the headers of a file that were not understood, and the columns that its table still
   * lacks.
   */
  public record Unmapped(String file, List<String> headers, List<String> columns) {}

  /** Holds a shop with its open orders, and what it says of the orders to come. */
  public record Today(OpenOrders open, Past past) {}

  /**
   * Holds a scenario's own demand. Mistakes in it need not hold up a plan.
   *
   * @param demand null if there is none, or if it has mistakes
   * @param firstDay of its history, if that has dates
   */
  public record Past(
      @Nullable Demand demand,
      Optional<LocalDate> firstDay,
      List<InputError> mistakes,
      List<String> warnings) {}

  private final Map<Column, List<String>> mapping =
      new TreeMap<>(Comparator.comparingInt(Column::ordinal));
  private final List<Map.Entry<String, String>> ownColumns;
  private final List<Assignment> ownAssignments;
  private List<Assignment> assignments;
  private final MessageBuffer messages;
  private @Nullable Charset encoding;
  private KnownNames leftOut = new KnownNames(List.of());
  private Dialect dialect = Dialect.PLAIN;
  private List<Table> opened = List.of();
  private List<ListPreview> previews = List.of();
  private boolean skipsUnknownProducts;
  private boolean checksMappings = true;
  private @Nullable Source openOrders;

  /** Each entry of {@code columns} holds a column's label and the user's header for it. */
  public ScenarioReader(
      List<Map.Entry<String, String>> columns,
      List<Assignment> assignments,
      Consumer<String> notes) {
    ownColumns = columns;
    ownAssignments = assignments;
    this.assignments = assignments;
    messages = new MessageBuffer(notes);
    encoding = assignedEncoding();
    mapping.putAll(mappingOf(columns, "option 'column'"));
  }

  /** The columns that a header can be mapped to. */
  public static List<String> columnLabels() {
    return Stream.of(ShopColumn.values()).map(Column::label).toList();
  }

  private static Map<Column, List<String>> mappingOf(
      List<Map.Entry<String, String>> columns, String origin) {
    Map<Column, List<String>> headers = new HashMap<>();
    for (Map.Entry<String, String> given : columns) {
      Column column =
          Stream.of(ShopColumn.values())
              .filter(known -> Names.key(known.label()).equals(Names.key(given.getKey())))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          origin,
                          "unknown column "
                              + Names.quoted(given.getKey())
                              + Names.hint(given.getKey(), columnLabels())));
      headers.computeIfAbsent(column, key -> new ArrayList<>()).add(given.getValue());
    }
    return headers;
  }

  /**
   * The options that a folder keeps apply, unless this reader has its own for the same column or
   * setting.
   */
  private void useOptionsOf(ScenarioFiles scenarioFiles) {
    SavedOptions saved = scenarioFiles.options();
    mapping.clear();
    mapping.putAll(mappingOf(saved.mapping(), SavedOptions.FILE));
    mapping.putAll(mappingOf(ownColumns, "option 'column'"));
    assignments =
        Stream.concat(
                saved.settings().entrySet().stream()
                    .map(
                        own ->
                            new Assignment(
                                SavedOptions.FILE + ", setting " + own.getKey(),
                                own.getKey(),
                                own.getValue())),
                ownAssignments.stream())
            .toList();
  }

  public static ScenarioReader plain(Consumer<String> notes) {
    return new ScenarioReader(List.of(), List.of(), notes);
  }

  /**
   * Tells it of open orders that are kept apart from the scenario, and that its mappings may be
   * meant for.
   */
  public void expect(Source orders) {
    openOrders = orders;
  }

  /** Drops its notes. Its {@link #warnings} can still be asked for. */
  public static ScenarioReader silent() {
    return plain(note -> {});
  }

  public Scenario read(ScenarioFiles scenarioFiles) {
    return read(scenarioFiles, null, false);
  }

  /**
   * Reads a scenario.
   *
   * @param orders takes the place of its orders table
   * @param replay whether the orders are one fixed book, rather than a history to draw from
   */
  public Scenario read(ScenarioFiles scenarioFiles, @Nullable Source orders, boolean replay) {
    return messages.collectFrom(
        diagnostics -> scenario(scenarioFiles, orders, replay, diagnostics));
  }

  private Scenario scenario(
      ScenarioFiles scenarioFiles,
      @Nullable Source orders,
      boolean replay,
      Diagnostics diagnostics) {
    ShopTables tables = open(scenarioFiles, orders, Schemas.ORDERS, diagnostics);
    tables.orders.ifPresent(table -> table.checkAsHistory(tables.settings.skipBadRows));
    Shop shop = tables.shop(tables.orders.flatMap(OrdersTable::firstDay));
    Demand demand = DemandReader.of(tables, shop, replay, diagnostics);
    return tables.settings.applyTo(
        new Scenario(
                scenarioFiles.name(),
                shop,
                demand,
                tables.settings.horizon,
                tables.settings.warmup,
                tables.today(),
                tables.products.stream().map(ProductRow::goal).toList(),
                tables.orders.map(table -> table.times.dated).orElse(false),
                tables.routes.stepNumbers())
            .withCaveats(tables.caveats()));
  }

  /** Whether a scenario says anything of orders to come: past orders, or a demand above 0. */
  private boolean hasDemand(ScenarioFiles scenarioFiles) {
    useOptionsOf(scenarioFiles);
    TableSet tables =
        new TableSet(scenarioFiles, mapping, assignedEncoding(), new Diagnostics(note -> {}));
    if (Exports.areIn(tables)) return true;
    tables.readIn(new SettingsTable(List.of()), encoding);
    tables.findTheRest();
    if (tables.has("orders"))
      return tables
          .open(Schemas.ORDERS)
          .map(table -> !table.isUsable() || !table.rows(dialect).isEmpty())
          .orElse(true);
    return tables.open(Schemas.PRODUCTS).stream()
        .flatMap(table -> table.texts(ShopColumn.DEMAND))
        .anyMatch(text -> !text.matches("[0.,% ]*"));
  }

  /**
   * A reader with the same options, which keeps its notes to itself. It is for a second look at a
   * scenario, whose mappings may be meant for the open orders.
   */
  public ScenarioReader quiet() {
    ScenarioReader quiet = new ScenarioReader(ownColumns, ownAssignments, note -> {});
    quiet.checksMappings = false;
    return quiet;
  }

  /**
   * The shop of a scenario, with the orders that are open at a moment. With no orders given, they
   * are the scenario's own.
   */
  public OpenOrders readOpen(ScenarioFiles scenarioFiles, @Nullable Source orders, String now) {
    return messages.collectFrom(
        diagnostics ->
            OpenOrdersTable.read(
                openWith(scenarioFiles, orders, diagnostics), now, Optional.empty(), diagnostics));
  }

  /** The same with the scenario's demand, on a calendar that starts no later than its history. */
  public Today readToday(ScenarioFiles scenarioFiles, @Nullable Source orders, String now) {
    return messages.collectFrom(
        diagnostics -> {
          ShopTables tables = openWith(scenarioFiles, orders, diagnostics);
          diagnostics.throwIfAny();
          Past past = quiet().past(scenarioFiles, tables);
          return new Today(OpenOrdersTable.read(tables, now, past.firstDay, diagnostics), past);
        });
  }

  private ShopTables openWith(
      ScenarioFiles scenarioFiles, @Nullable Source orders, Diagnostics diagnostics) {
    return open(
        scenarioFiles,
        orders != null ? orders : scenarioFiles.openOrders().orElse(null),
        Schemas.OPEN_ORDERS,
        diagnostics);
  }

  /** A scenario with no history is small, and is read again with the checks that its rates need. */
  private Past past(ScenarioFiles scenarioFiles, ShopTables tables) {
    try {
      Optional<OrdersTable> history = messages.collectFrom(tables::history);
      if (history.isEmpty())
        return new Past(read(scenarioFiles).demand(), Optional.empty(), List.of(), warnings());
      Optional<LocalDate> firstDay = history.get().firstDay();
      return new Past(
          DemandReader.resampled(history.get(), tables.calendar(firstDay)),
          firstDay,
          List.of(),
          warnings());
    } catch (InputException e) {
      return new Past(
          null, Optional.empty(), hasDemand(scenarioFiles) ? e.errors() : List.of(), List.of());
    }
  }

  /**
   * Reads a parameters table or a result.json, with the encoding and number format of the scenario
   * that was read last.
   */
  public Policy readParameters(Source source, Shop shop, Policy fallback) {
    return messages.collectFrom(
        diagnostics -> {
          Table table = parametersTable(source, shop, false, diagnostics);
          Policy policy = ParametersTable.read(table, cells(table, shop), shop, fallback);
          diagnostics.throwIfAny();
          return policy;
        });
  }

  /** The same for open orders, over today's settings. */
  public Policy readParameters(Source source, OpenOrders open) {
    skipsUnknownProducts |= open.caveats().source() != null;
    return readParameters(source, open.shop(), open.today());
  }

  /**
   * Reads the filled cells of a parameters table or a result.json, as settings for a tuning to
   * keep.
   */
  public KeptSettings readKept(Source source, Shop shop) {
    return messages.collectFrom(
        diagnostics -> {
          Table table = parametersTable(source, shop, true, diagnostics);
          KeptSettings kept = cells(table, shop).asKept();
          diagnostics.throwIfAny();
          if (kept.equals(KeptSettings.NONE))
            table.note("no cell is filled, so everything is tuned");
          return kept;
        });
  }

  private ParameterCells cells(Table table, Shop shop) {
    return new ParameterCells(
        table,
        shop,
        dialect.withTimeBase(TimeBases.of(shop.calendar())),
        leftOut,
        skipsUnknownProducts);
  }

  /** Settings to keep may have any of the columns, and named settings need no others. */
  private Table parametersTable(
      Source given, Shop shop, boolean isPartial, Diagnostics diagnostics) {
    Source source = encoding == null ? given : given.inEncoding(encoding);
    Sheet sheet =
        !source.isWorkbook() && source.text(diagnostics).stripLeading().startsWith("{")
            ? ResultFile.parameters(source, shop, diagnostics)
            : TableNames.sheetOf(source, "parameters", diagnostics);
    List<Column> found = Table.columnsIn(sheet, Schemas.PARAMETERS, mapping);
    boolean needsFewer =
        (isPartial && !found.isEmpty())
            || (found.contains(ShopColumn.SETTING) && !found.contains(ShopColumn.PRODUCT));
    Table table =
        TableSet.table(
            sheet,
            needsFewer ? Schemas.PARAMETERS.needing(found) : Schemas.PARAMETERS,
            mapping,
            diagnostics);
    if (found.contains(ShopColumn.WIP_CAP)
        || found.contains(ShopColumn.RELEASE_LEAD)
        || found.contains(ShopColumn.RELEASE_OFFSET)
        || found.contains(ShopColumn.DISPATCH_OFFSET)) table.require(ShopColumn.PRODUCT, "");
    if (found.contains(ShopColumn.VALUE) && !found.contains(ShopColumn.SETTING))
      table.warning(
          "has a value column but no setting column, so no setting of urgency or lums-cor is read");
    if (!table.isUsable()) diagnostics.throwIfAny();
    return table;
  }

  /**
   * The warnings from all files read so far. Each starts with the file or option that it is about.
   */
  public List<String> warnings() {
    return messages.warnings();
  }

  /** The headers that were not understood in the last scenario, even if reading it failed. */
  public List<Unmapped> unmapped() {
    return opened.stream()
        .filter(table -> !table.unknownHeaders().isEmpty())
        .map(
            table ->
                new Unmapped(
                    table.file(),
                    table.unknownHeaders(),
                    table.schema().columns().stream()
                        .filter(column -> !table.has(column))
                        .map(Column::label)
                        .toList()))
        .toList();
  }

  /** The top of each order list that was read last, even if reading it failed. */
  public List<ListPreview> previews() {
    return List.copyOf(previews);
  }

  /** Whether these files are an ERP's exports, and not a scenario's tables. */
  public boolean holdsExports(ScenarioFiles scenarioFiles) {
    useOptionsOf(scenarioFiles);
    return InputErrors.converting(
        () ->
            Exports.areIn(
                new TableSet(
                    scenarioFiles, mapping, assignedEncoding(), new Diagnostics(note -> {}))));
  }

  /**
   * Turns exports into the files of a scenario's folder, given those that it has now. Nothing is
   * written.
   */
  public Imported importInto(ScenarioFiles exports, Function<String, Optional<Source>> folder) {
    ImportFolder target = new ImportFolder(folder);
    SavedOptions saved =
        exports.options().equals(SavedOptions.NONE) ? target.options() : exports.options();
    return messages.collectFrom(
        diagnostics -> {
          TableSet tables =
              tablesOf(
                  new ScenarioFiles(exports.name(), exports.sources(), exports.paths(), saved),
                  diagnostics);
          List<Table> given = givenSettings(tables, diagnostics);
          SettingsTable settings =
              settings(
                  tables,
                  Stream.of(
                          Stream.of(
                              tables.made(
                                  ListTables.assumedSettings(), exports.name(), Schemas.SETTINGS)),
                          target.table(Schemas.SETTINGS, diagnostics).stream(),
                          given.stream())
                      .flatMap(own -> own)
                      .toList());
          Imported imported =
              target.merged(
                  tables, settings, saved.with(ownColumns, ownAssignments), ownAssignments);
          tables.warnOfUnusedMappings(Optional.empty());
          return imported;
        });
  }

  /** The same into a folder on a disk, which is written. */
  public Imported importInto(ScenarioFiles exports, Path folder) {
    return InputErrors.converting(
        () -> {
          ImportFolder.refuseOtherTables(folder);
          Imported imported =
              importInto(
                  exports,
                  name ->
                      Optional.of(folder.resolve(name)).filter(Files::exists).map(Source::read));
          new OutputFolder(folder, exports.paths(), imported.files().keySet())
              .write(imported.files());
          return imported;
        });
  }

  private ShopTables open(
      ScenarioFiles scenarioFiles,
      @Nullable Source orders,
      Schema orderColumns,
      Diagnostics diagnostics) {
    TableSet tables = tablesOf(scenarioFiles, diagnostics);
    List<Table> given = givenSettings(tables, diagnostics);
    boolean areOpen = orderColumns.equals(Schemas.OPEN_ORDERS);
    SettingsTable settings;
    if (Exports.areIn(tables)) {
      Function<TextTable, SettingsTable> over =
          assumed ->
              settings(
                  tables,
                  Stream.concat(
                          Stream.of(tables.made(assumed, tables.name(), Schemas.SETTINGS)),
                          given.stream())
                      .toList());
      SettingsTable forReading = over.apply(ListTables.assumedSettings());
      ListTables made = Exports.read(tables, forReading, Optional.empty());
      settings = over.apply(made.settings(forReading));
      made.replaceExports(tables, areOpen);
    } else {
      settings = settings(tables, given);
      tables.findTheRest();
      if (settings.sourceTimeUnit != null && !settings.isGiven("source_time_unit"))
        diagnostics.warning(
            tables.name(),
            "the export's times had no unit, and were imported as "
                + settings.sourceTimeUnit
                + "s; to confirm or change that, import again with the setting source_time_unit");
      if (areOpen && orders == null) refuseForLackOfOrders(tables);
    }
    if (orders != null) tables.replaceOrders(orders);
    // The products of an export come and go.
    skipsUnknownProducts = settings.skipBadRows || settings.source != null;
    ShopTables read = new ShopTables(tables, settings, orderColumns, diagnostics);
    leftOut = read.catalogue.leftOut();
    if (checksMappings)
      tables.warnOfUnusedMappings(
          mapping.isEmpty()
              ? Optional.empty()
              : Optional.ofNullable(openOrders).or(scenarioFiles::openOrders));
    return read;
  }

  /** An export that cannot be read at all ends here too, and its own mistake then says more. */
  private static void refuseForLackOfOrders(TableSet tables) {
    tables.open(Schemas.PRODUCTS.needing(List.of(ShopColumn.PRODUCT)));
    tables.diagnostics.throwIfAny();
    throw new TableException(
        "option 'orders'",
        "is missing, and "
            + Names.quoted(tables.name())
            + " has no open.csv; give the file of open orders");
  }

  private TableSet tablesOf(ScenarioFiles scenarioFiles, Diagnostics diagnostics) {
    useOptionsOf(scenarioFiles);
    TableSet tables = new TableSet(scenarioFiles, mapping, assignedEncoding(), diagnostics);
    opened = tables.opened;
    previews = tables.previews;
    return tables;
  }

  private List<Table> givenSettings(TableSet tables, Diagnostics diagnostics) {
    return Stream.concat(
            tables.open(Schemas.SETTINGS).stream(),
            assignments.stream().map(given -> asTable(given, diagnostics)))
        .toList();
  }

  private SettingsTable settings(TableSet tables, List<Table> given) {
    SettingsTable settings = new SettingsTable(given);
    dialect = settings.dialect();
    encoding = settings.encoding().map(ScenarioReader::charset).orElse(null);
    tables.readIn(settings, encoding);
    return settings;
  }

  /** Needed before the settings table is read. A bad name is reported with the other settings. */
  private @Nullable Charset assignedEncoding() {
    Charset named = null;
    for (Assignment given : assignments) {
      try {
        if (Names.key(given.setting()).equals("encoding"))
          named = Source.charsetNamed(given.value());
      } catch (BadValue e) {
        named = null;
      }
    }
    return named;
  }

  private static @Nullable Charset charset(Row row) {
    try {
      return Source.charsetNamed(row.text(ShopColumn.VALUE));
    } catch (BadValue e) {
      row.reject(ShopColumn.VALUE, e);
      return null;
    }
  }

  private static Table asTable(Assignment given, Diagnostics diagnostics) {
    return new Table(
        Sheet.of(
            given.option(),
            List.of(List.of("setting", "value"), List.of(given.setting(), given.value()))),
        Schemas.SETTINGS,
        Map.of(),
        diagnostics);
  }
}
