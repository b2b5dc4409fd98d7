package org.psishop.scenarios.internal.lists;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.psishop.scenarios.internal.orders.OrderTimes;
import org.psishop.scenarios.internal.routes.MachineNames;
import org.psishop.scenarios.internal.routes.ProductCatalogue;
import org.psishop.scenarios.internal.routes.Routes;
import org.psishop.scenarios.internal.routes.RoutingsTable;
import org.psishop.scenarios.internal.shop.CentreTerms;
import org.psishop.scenarios.internal.shop.MachinesTable;
import org.psishop.scenarios.internal.source.ErpSystem;
import org.psishop.scenarios.internal.source.Schemas;
import org.psishop.scenarios.internal.source.SettingsTable;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.scenarios.internal.source.TableNames;
import org.psishop.scenarios.internal.source.TableSet;
import org.psishop.scenarios.internal.source.TextTable;
import org.psishop.shop.Unit;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Schema;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.input.Sheet;
import org.psishop.tables.internal.input.TableException;
import org.psishop.tables.internal.values.Dialect;

/**
 * Reads an ERP's exports as a shop: one order list, or several files of orders, operations,
 * reports, routings, work centres and products.
 */
public final class Exports {
  private static final List<Column> OF_A_SCENARIO =
      List.of(ShopColumn.HOLDING_COST, ShopColumn.BACKLOG_COST, ShopColumn.DEMAND);
  private static final List<Column> OF_PROGRESS =
      List.of(
          ShopColumn.DUE,
          ShopColumn.OPERATION_STATUS,
          ShopColumn.OPERATION_START,
          ShopColumn.OPERATION_END,
          ShopColumn.TIME_SPENT);

  private final TableSet tables;
  private final SettingsTable settings;
  private final List<Sheet> lists = new ArrayList<>();
  private final Map<String, Table> masters = new HashMap<>();

  private Exports(TableSet tables, SettingsTable settings) {
    this.tables = tables;
    this.settings = settings;
  }

  /** Whether some files are an ERP's exports, and not a scenario's tables. */
  public static boolean areIn(TableSet tables) {
    return tables.lacksProductsButHas(sheet -> isOrderList(sheet, tables.mapping));
  }

  /** Whether a sheet is a list of orders, even if none of its headers is known. */
  static boolean isOrderList(Sheet sheet, Map<Column, List<String>> mapping) {
    List<Column> asList = ErpSystem.columnsIn(sheet, Schemas.ORDER_LIST, mapping);
    if (ErpSystem.of(sheet).isKnown())
      return asList.contains(ShopColumn.STATUS)
          || OF_PROGRESS.stream().anyMatch(asList::contains)
          || asList.containsAll(List.of(ShopColumn.ORDER, ShopColumn.QUANTITY));
    if (Table.columnsIn(sheet, Schemas.PRODUCTS, mapping).stream()
        .anyMatch(OF_A_SCENARIO::contains)) return false;
    return sheet.top().stream()
                .skip(1)
                .filter(
                    line ->
                        line.cells().stream()
                            .anyMatch(cell -> cell.length() > 5 && OrderTimes.isDate(cell)))
                .count()
            > (asList.contains(ShopColumn.DUE) ? 0 : 1)
        || asList.containsAll(List.of(ShopColumn.DUE, ShopColumn.MACHINE));
  }

  /** Whether a table of orders has operations too, with times or a status of their own. */
  public static boolean listsOperations(
      Sheet sheet, Map<Column, List<String>> mapping, SettingsTable settings) {
    List<Column> found = ErpSystem.columnsIn(sheet, Schemas.ORDER_LIST, mapping);
    if (settings.week().unit() == Unit.PERIOD
        || !found.containsAll(List.of(ShopColumn.ORDER, ShopColumn.PRODUCT, ShopColumn.DUE)))
      return false;
    if (found.containsAll(List.of(ShopColumn.MACHINE, ShopColumn.TIME)))
      return isOrderList(sheet, mapping);
    return ErpSystem.of(sheet).isKnown()
        && found.contains(ShopColumn.OPERATION_STATUS)
        && (found.contains(ShopColumn.MACHINE) || found.contains(ShopColumn.OPERATION_NAME));
  }

  /**
   * Reads all files of a set. The machines table of an earlier import may give the work centres
   * other names.
   */
  public static ListTables read(
      TableSet tables, SettingsTable settings, Optional<Table> earlierMachines) {
    if (settings.week().unit() == Unit.PERIOD)
      throw new TableException(
          "time_unit",
          "an order list has dates, which periods cannot count; give the setting 'time_unit' the"
              + " value minute, hour or day");
    Exports exports = new Exports(tables, settings);
    tables.sheets().forEach(exports::sort);
    tables.diagnostics.throwIfAny();
    if (exports.lists.isEmpty())
      throw new TableException(
          tables.name(),
          "has no order list; export the orders with their operations and due dates");
    Optional<Table> products = Optional.ofNullable(exports.masters.get("products"));
    OrderList list =
        list(
            exports.lists,
            exports.masters.containsKey("routings")
                || products.filter(table -> table.has(ShopColumn.ROUTE)).isPresent(),
            tables,
            settings);
    ListTables made =
        new ListTables(list, exports.knownShop(list, products, earlierMachines), settings);
    if (made.products.lines.isEmpty())
      tables.diagnostics.error(
          made.file(),
          list.orders().isEmpty()
              ? "has no orders, or only cancelled ones"
              : "has no order that can be planned; for the first, in row "
                  + list.orders().get(0).row.number()
                  + ": "
                  + list.orders().get(0).problem);
    tables.diagnostics.throwIfAny();
    return made;
  }

  static OrderList list(
      List<Sheet> sheets, boolean knowsRoutes, TableSet tables, SettingsTable settings) {
    List<Table> lists = sheets.stream().map(sheet -> OrderListFile.open(sheet, tables)).toList();
    MissingColumns.check(lists, knowsRoutes, tables);
    tables.diagnostics.throwIfAny();
    OrderList list =
        OrderList.of(lists.stream().map(table -> new OrderListFile(table, settings)).toList());
    tables.diagnostics.throwIfAny();
    if (list.system().isKnown())
      list.main().table.note("read as an export of " + list.system().name());
    return list;
  }

  /** A file's name says what it is, unless it has dates of orders or operations. */
  private void sort(String name, Sheet sheet) {
    String named = TableNames.tableOf(name).orElse("");
    List<Column> asList = ErpSystem.columnsIn(sheet, Schemas.ORDER_LIST, tables.mapping);
    boolean hasProgress =
        OF_PROGRESS.stream().anyMatch(asList::contains)
            && (asList.contains(ShopColumn.ORDER) || asList.contains(ShopColumn.PRODUCT));
    boolean isRoutings =
        ErpSystem.columnsIn(sheet, Schemas.ROUTINGS, tables.mapping)
            .containsAll(List.of(ShopColumn.PRODUCT, ShopColumn.MACHINE));
    boolean isOperations =
        asList.containsAll(List.of(ShopColumn.ORDER, ShopColumn.MACHINE)) && !isRoutings;
    if (tables.isSingle() || (hasProgress && !named.equals("machines"))) lists.add(sheet);
    else if (named.equals("machines")) master(sheet, Schemas.MACHINES);
    else if (named.equals("products"))
      master(sheet, Schemas.PRODUCTS.needing(List.of(ShopColumn.PRODUCT)));
    else if (isRoutings && (named.equals("routings") || !isOrderList(sheet, tables.mapping)))
      master(sheet, Schemas.ROUTINGS.needing(List.of(ShopColumn.PRODUCT, ShopColumn.MACHINE)));
    else if (isOperations || isOrderList(sheet, tables.mapping)) lists.add(sheet);
    else
      tables.diagnostics.warning(
          sheet.file(),
          "is not read, because it is no list of orders, operations, reports, routings, work"
              + " centres or products");
  }

  private void master(Sheet sheet, Schema schema) {
    Table first = masters.get(schema.name());
    if (first != null)
      tables.diagnostics.warning(
          sheet.file(), "is not read, because " + first.file() + " holds the " + schema.name());
    else masters.put(schema.name(), tables.open(sheet, schema, tables.mapping));
  }

  private KnownShop knownShop(
      OrderList list, Optional<Table> products, Optional<Table> earlierMachines) {
    Dialect dialect = settings.exportDialect();
    Optional<Table> machines = Optional.ofNullable(masters.get("machines"));
    Optional<Table> routings = Optional.ofNullable(masters.get("routings"));
    ProductCatalogue catalogue =
        new ProductCatalogue(
            products.orElseGet(
                () ->
                    tables.made(
                        new TextTable("products", ShopColumn.PRODUCT),
                        "products",
                        Schemas.PRODUCTS.needing(List.of()))),
            dialect);
    Map<String, Row> productRows = KnownShop.byName(catalogue.keptRows(), ShopColumn.PRODUCT);
    Routes routes =
        new Routes(
            new LinkedHashMap<>(productRows),
            new MachineNames(Stream.concat(earlierMachines.stream(), machines.stream()).toList()));
    Map<String, Row> machineRows = new HashMap<>();
    machines.ifPresent(
        table ->
            KnownShop.byName(table.rows(dialect), ShopColumn.MACHINE)
                .forEach(
                    (name, row) ->
                        machineRows.put(
                            routes.machines.spelling(name, row, ShopColumn.MACHINE), row)));
    routes.machines.settle();
    KnownShop shop =
        new KnownShop(false, settings.week(), catalogue.names, routes, productRows, machineRows);
    shop.spell(list);
    routes.readRouteColumn();
    routings.ifPresent(
        table -> {
          RoutingsTable.operations(table).stream()
              .filter(row -> catalogue.sharingRouting(row).isEmpty() && row.has(ShopColumn.PRODUCT))
              .forEach(row -> shop.named(row.text(ShopColumn.PRODUCT)));
          new RoutingsTable(table, catalogue, settings).addTo(routes);
        });
    machines.ifPresent(MachinesTable::warnOfIgnored);
    machines
        .filter(table -> ErpSystem.of(table).isKnown())
        .ifPresent(
            table -> {
              CentreTerms terms = new CentreTerms(settings);
              terms.read(table, catalogue.names, routes.machines);
              routes.change(terms::timed);
            });
    tables.diagnostics.throwIfAny();
    return shop;
  }
}
