package org.psishop.scenarios.internal;

import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.policy.Policy;
import org.psishop.policy.ProductSettings;
import org.psishop.scenario.Caveats;
import org.psishop.scenarios.internal.lists.Exports;
import org.psishop.scenarios.internal.lists.KnownShop;
import org.psishop.scenarios.internal.lists.Supplement;
import org.psishop.scenarios.internal.orders.OrderTimes;
import org.psishop.scenarios.internal.orders.OrdersTable;
import org.psishop.scenarios.internal.routes.MachineNames;
import org.psishop.scenarios.internal.routes.ProductCatalogue;
import org.psishop.scenarios.internal.routes.RouteMatrices;
import org.psishop.scenarios.internal.routes.Routes;
import org.psishop.scenarios.internal.routes.RoutingsTable;
import org.psishop.scenarios.internal.shop.CalendarTable;
import org.psishop.scenarios.internal.shop.CentreTerms;
import org.psishop.scenarios.internal.shop.ChangeoversTable;
import org.psishop.scenarios.internal.shop.CrewsTable;
import org.psishop.scenarios.internal.shop.MachinesTable;
import org.psishop.scenarios.internal.shop.PlantTables;
import org.psishop.scenarios.internal.shop.ProductRow;
import org.psishop.scenarios.internal.source.ErpSystem;
import org.psishop.scenarios.internal.source.Schemas;
import org.psishop.scenarios.internal.source.SettingsTable;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.scenarios.internal.source.TableSet;
import org.psishop.shop.Crew;
import org.psishop.shop.Person;
import org.psishop.shop.Plant;
import org.psishop.shop.Shop;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.WorkCentre;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Schema;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.input.Diagnostics;
import org.psishop.tables.internal.input.Sheet;
import org.psishop.tables.internal.input.TableException;
import org.psishop.tables.internal.values.Dialect;
import org.psishop.tuning.internal.space.ShopLimits;

/**
 * Reads all tables of a scenario and builds the shop from them. Every table is checked before
 * anything is built, so that all errors come at once.
 */
final class ShopTables {
  final SettingsTable settings;
  final List<ProductRow> products = new ArrayList<>();
  final Routes routes;
  final Optional<OrdersTable> orders;
  final ProductCatalogue catalogue;
  private final Diagnostics diagnostics;
  private final TableSet tables;
  private final CrewsTable crews;
  final List<WorkCentre> machines;
  private final Set<LocalDate> closed;
  private final Plant plant;
  private final List<Table> machineTables = new ArrayList<>();

  ShopTables(
      TableSet tables, SettingsTable settings, Schema orderColumns, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    this.settings = settings;
    this.tables = tables;
    Dialect dialect = settings.dialect();
    Optional<Table> productTable =
        tables.open(
            Schemas.PRODUCTS.needing(settings.costs.required(tables.columnsOf(Schemas.PRODUCTS))));
    productTable.ifPresent(table -> requireColumns(table, tables));
    Optional<Table> routings = tables.open(Schemas.ROUTINGS).filter(Table::isUsable);
    tables.open(Schemas.MACHINES).filter(Table::isUsable).ifPresent(machineTables::add);
    boolean areOpen = orderColumns.equals(Schemas.OPEN_ORDERS);
    Optional<Sheet> list =
        tables
            .otherOrders()
            .filter(
                sheet ->
                    (areOpen || settings.source != null)
                        && Exports.listsOperations(sheet, tables.mapping, settings));
    Optional<Table> orderTable =
        list.isPresent() ? Optional.empty() : tables.open(orderColumns).filter(Table::isUsable);
    // Without product names, every row of every other table would be an error.
    if (productTable.filter(table -> table.has(ShopColumn.PRODUCT)).isEmpty())
      diagnostics.throwIfAny();
    boolean needsDemand = !tables.has("orders");
    boolean knowsRoutes = !tables.has("c") && (routings.isPresent() || !tables.has("routings"));
    catalogue = new ProductCatalogue(productTable.orElseThrow(), dialect);
    if (knowsRoutes) catalogue.leaveOutUnrouted(routings, needsDemand);
    products.addAll(readProducts(productTable.orElseThrow(), needsDemand));
    if (products.isEmpty()) diagnostics.throwIfAny();
    routes = new Routes(rowsByName(), new MachineNames(machineTables));
    readRoutes(productTable.orElseThrow(), routings, tables);
    applyCentreTerms(list, tables, areOpen);
    if (list.isPresent()) orderTable = tables.open(orderColumns);
    crews =
        new CrewsTable(
            tables.open(Schemas.CREWS).filter(Table::isUsable), tables.has("crews"), settings);
    Optional<Table> changeovers = tables.open(Schemas.CHANGEOVERS).filter(Table::isUsable);
    machines = diagnostics.attempt(() -> readMachines(changeovers)).orElse(List.of());
    orders =
        orderTable.flatMap(
            table ->
                diagnostics.attempt(
                    () ->
                        readOrders(
                            table,
                            tables.ordersAreExported(table),
                            tables::dayFirstInReplacedOrders)));
    Boolean dayFirst = orders.map(table -> table.times.dayFirst).orElse(null);
    closed = settings.closedDays(dayFirst);
    plant =
        machines.isEmpty()
            ? Plant.NONE
            : diagnostics.attempt(() -> readPlant(dayFirst)).orElse(Plant.NONE);
  }

  /**
   * Throws if anything was wrong. The calendar starts on the given day, if the orders have dates.
   */
  Shop shop(Optional<LocalDate> firstDay) {
    diagnostics.throwIfAny();
    if (machines.isEmpty())
      throw new TableException(
          "routings",
          "every step is outside, so there is no shop to plan; some operation must be on a"
              + " machine");
    if (firstDay.isEmpty() && !closed.isEmpty())
      diagnostics.note("closed", "has no effect, because there are no orders with dates");

    return new Shop(
        products.stream().map(product -> product.product(routes)).toList(),
        machines,
        calendar(firstDay),
        settings.releaseTimes,
        crews.crews,
        routes.ownRoutes(),
        plant);
  }

  ShopCalendar calendar(Optional<LocalDate> firstDay) {
    ShopCalendar week = settings.week();
    return firstDay
        .map(day -> new ShopCalendar(week.unit(), week.hours(), closed, day))
        .orElse(week);
  }

  /**
   * The scenario's own orders, where open ones took their place. Their messages go to other
   * diagnostics, and their mistakes are thrown.
   */
  Optional<OrdersTable> history(Diagnostics apart) {
    Optional<OrdersTable> history =
        tables
            .openReplacedOrders(apart)
            .filter(Table::isUsable)
            .map(table -> readOrders(table, settings.source == null, Optional::empty));
    history.ifPresent(table -> table.checkAsHistory(settings.skipBadRows));
    apart.throwIfAny();
    return history;
  }

  @Nullable Policy today() {
    List<ProductSettings> given = products.stream().map(ProductRow::today).toList();
    return given.stream().allMatch(ProductSettings.ON_ARRIVAL::equals) ? null : Policy.of(given);
  }

  Caveats caveats() {
    return new Caveats(
        products.stream()
            .filter(product -> !product.assumed().isEmpty())
            .collect(toMap(ProductRow::name, ProductRow::assumed)),
        orders.map(OrdersTable::assumed).orElse(Map.of()),
        settings.fit,
        MachinesTable.assumed(machineTables, routes.machines),
        settings.assumed(),
        settings.source);
  }

  /**
   * An ERP's own work centres are already in the times of its orders, so they only change the
   * routings.
   */
  private void applyCentreTerms(Optional<Sheet> list, TableSet tables, boolean areOpen) {
    CentreTerms terms = new CentreTerms(settings);
    machineTables.forEach(table -> terms.read(table, catalogue.names, routes.machines));
    boolean areTheErps = machineTables.stream().anyMatch(table -> ErpSystem.of(table).isKnown());
    if (areTheErps) routes.change(terms::timed);
    if (list.isPresent()) {
      diagnostics.throwIfAny();
      Map<String, Row> machineRows =
          KnownShop.byName(
              machineTables.stream()
                  .flatMap(table -> table.rows(settings.dialect()).stream())
                  .toList(),
              ShopColumn.MACHINE);
      Supplement supplement =
          new Supplement(
              list.get(),
              new KnownShop(
                  true, settings.week(), catalogue.names, routes, rowsByName(), machineRows),
              tables,
              settings,
              areOpen);
      if (!areTheErps
          && terms.changesTimes()
          && supplement.isFromKnownSystem()
          && settings.source == null)
        diagnostics.warning(
            list.get().file(),
            "the efficiency and setup in the machines table come on top of this list's times, which"
                + " may hold them already");
      add(supplement, terms);
    }
    if (!areTheErps) routes.change(terms::timed);
    routes.change((step, product) -> terms.placed(step));
  }

  private void add(Supplement supplement, CentreTerms terms) {
    for (ProductRow product :
        ProductRow.allOf(supplement.products().rows(settings.dialect()), false, settings.costs)) {
      products.add(product);
      catalogue.add(product.name());
      routes.addProduct(product.name(), product.row());
    }
    new RoutingsTable(supplement.routings(), catalogue, settings).addTo(routes);
    Table newMachines = supplement.machines();
    terms.read(newMachines, catalogue.names, routes.machines);
    machineTables.add(newMachines);
  }

  private static void requireColumns(Table table, TableSet tables) {
    if (!tables.has("orders")) table.require(ShopColumn.DEMAND, " or an orders table");
    if (!tables.has("routings") && !tables.has("c") && !tables.has("t"))
      table.require(ShopColumn.ROUTE, " or a routings table");
    if (!tables.has("orders") && !table.has(ShopColumn.QUANTITY))
      table.warnOfIgnored(
          column -> column.isAbout("lot size") && column.hasNumberOtherThan(0, 1),
          "every quantity is 1; to read it, add option 'column' quantity=HEADER");
  }

  private Map<String, Row> rowsByName() {
    return products.stream()
        .collect(
            toMap(ProductRow::name, ProductRow::row, (first, second) -> first, LinkedHashMap::new));
  }

  private List<WorkCentre> readMachines(Optional<Table> changeovers) {
    List<WorkCentre> centres = MachinesTable.read(machineTables, routes, crews, settings);
    if (diagnostics.errorCount() == 0) crews.warnOfIdle(centres);
    if (changeovers.isEmpty()) return centres;
    return ChangeoversTable.addTo(
        centres, changeovers.get(), routes.families(), settings.dialect());
  }

  private Plant readPlant(@Nullable Boolean dayFirst) {
    Plant staffed =
        PlantTables.read(
            tables.open(Schemas.PEOPLE).filter(Table::isUsable),
            machineTables,
            machines,
            crews,
            settings);
    List<String> names =
        Stream.concat(
                staffed.people().stream().map(Person::name), crews.crews.stream().map(Crew::name))
            .toList();
    return staffed.withCalendar(
        CalendarTable.read(
            tables.open(Schemas.CALENDAR).filter(Table::isUsable),
            machineTables,
            machines,
            names,
            settings,
            dayFirst));
  }

  private OrdersTable readOrders(
      Table table, boolean isExport, Supplier<Optional<Boolean>> dayFirstElsewhere) {
    table.refuseMoreThan(ShopLimits.ORDERS, "orders");

    OrderTimes times =
        new OrderTimes(
            table,
            isExport ? settings.exportDialect() : settings.dialect(),
            isExport ? settings.zones : settings.zones.withoutSource(),
            settings.week(),
            dayFirstElsewhere);
    return new OrdersTable(table, times, catalogue, products, routes, settings);
  }

  private List<ProductRow> readProducts(Table table, boolean needsDemand) {
    int errors = diagnostics.errorCount();
    List<ProductRow> rows =
        diagnostics
            .attempt(() -> ProductRow.allOf(catalogue.keptRows(), needsDemand, settings.costs))
            .orElse(List.of());
    if (diagnostics.errorCount() > errors) return rows;
    if (rows.isEmpty())
      diagnostics.error(table.file(), "has no products; add a row for each below the header");
    else if (needsDemand
        && table.has(ShopColumn.DEMAND)
        && rows.stream().allMatch(row -> row.rate() == 0))
      rows.get(0).row().error(ShopColumn.DEMAND, "is 0 in every row; some product must be ordered");
    return rows;
  }

  private void readRoutes(Table productTable, Optional<Table> routings, TableSet tables) {
    routes.readRouteColumn();
    routings.ifPresent(table -> new RoutingsTable(table, catalogue, settings).addTo(routes));
    Optional<Sheet> c = tables.sheet("c");
    Optional<Sheet> t = tables.sheet("t");
    boolean matrices = c.isPresent() && t.isPresent();
    if (matrices)
      routes.readMatrices(
          new RouteMatrices(c.get(), t.get(), products.size(), settings.dialect(), diagnostics));
    if (tables.has("c") != tables.has("t"))
      diagnostics.error(
          productTable.file(),
          "the matrices C and T go together, and " + (tables.has("c") ? "T" : "C") + " is missing");
    if (matrices
        || routings.isPresent()
        || (!tables.has("routings") && productTable.has(ShopColumn.ROUTE)))
      routes.requireAll(
          name ->
              !tables.has("orders")
                  && products.stream().anyMatch(own -> own.name().equals(name) && own.rate() > 0));
  }
}
