package org.psishop.scenarios.internal.lists;

import static java.util.stream.Collectors.groupingBy;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.psishop.scenarios.internal.export.FloorTables;
import org.psishop.scenarios.internal.orders.OrderStatus;
import org.psishop.scenarios.internal.source.SettingsTable;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.scenarios.internal.source.TableSet;
import org.psishop.scenarios.internal.source.TextTable;
import org.psishop.shop.Operation;
import org.psishop.tables.internal.input.TableException;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Names;
import org.psishop.text.internal.Wording;
import org.psishop.tuning.internal.space.ShopLimits;

/**
 * Turns an order list into clean tables. For a scenario they hold only what it lacks. What no file
 * gives is assumed, and marked.
 */
public final class ListTables {
  final OrderList list;
  final TextTable products =
      new TextTable(
          "products",
          ShopColumn.PRODUCT,
          ShopColumn.HOLDING_COST,
          ShopColumn.BACKLOG_COST,
          ShopColumn.UNIT_VALUE,
          ShopColumn.ASSUMED);
  final TextTable routings =
      new TextTable(
          "routings",
          ShopColumn.PRODUCT,
          ShopColumn.ORDER,
          ShopColumn.STEP,
          ShopColumn.OPERATION_NAME,
          ShopColumn.MACHINE,
          ShopColumn.SETUP,
          ShopColumn.TIME,
          ShopColumn.PER_CYCLE);
  final TextTable machines =
      new TextTable(
          "machines",
          ShopColumn.MACHINE,
          ShopColumn.COUNT,
          ShopColumn.HOURS,
          ShopColumn.TIME_CV,
          ShopColumn.OUTSIDE,
          ShopColumn.DESCRIPTION,
          ShopColumn.ASSUMED);
  final TextTable open =
      new TextTable(
          "open",
          ShopColumn.ORDER,
          ShopColumn.PRODUCT,
          ShopColumn.QUANTITY,
          ShopColumn.ARRIVAL,
          ShopColumn.DUE,
          ShopColumn.STATUS,
          ShopColumn.RELEASED,
          ShopColumn.STEP,
          ShopColumn.STARTED,
          ShopColumn.STEP_REACHED,
          ShopColumn.NOT_PLANNED,
          ShopColumn.WARNING,
          ShopColumn.AS_OF);
  final ListHistory history;

  /** The work centres on the routes that are written. */
  final Set<String> centres = new LinkedHashSet<>();

  ListTables(OrderList list, KnownShop shop, SettingsTable settings) {
    this.list = list;
    shop.spell(list);
    UsualRoutes usual = new UsualRoutes(list, shop);
    if (!list.system().isKnown()
        && settings.sourceTimesArePerPiece == null
        && usual.ignoreQuantities())
      list.main()
          .table
          .warning(
              "small and large lots have the same times, which are read as for the whole order;"
                  + " confirm or change that with the setting source_time_per, as order or piece");
    Map<ListedOrder, OrderRoute> routes = new LinkedHashMap<>();
    for (ListedOrder order : list.orders()) {
      Optional<OrderRoute> route = OrderRoute.of(order, usual, shop);
      route.ifPresent(own -> routes.put(order, own));
      if (order.isOpen()) addOpen(order, route);
      else if (route.isEmpty() && !order.operations.isEmpty())
        order.row.warning(
            "bad history",
            () ->
                "order "
                    + Names.quoted(order.id)
                    + " is left out of the history: "
                    + order.problem);
    }
    Map<String, List<ListedOrder>> ordersOf =
        routes.keySet().stream().collect(groupingBy(order -> order.product));
    MasterRows masters = new MasterRows(shop, settings);
    for (String product : shop.products().all()) {
      List<ListedOrder> orders = ordersOf.getOrDefault(product, List.of());
      if ((shop.isScenario() && shop.productRows().containsKey(product))
          || (orders.isEmpty() && usual.of(product).isEmpty())) continue;
      masters.addProduct(products, product, usual, orders);
      addRoute(product, null, usual.of(product));
    }
    if (products.lines.size() > ShopLimits.PRODUCTS)
      throw new TableException(
          list.main().table.file(),
          Wording.pastLimit(ShopLimits.PRODUCTS, "products") + "; leave out old orders");
    routes.forEach((order, route) -> addRoute(order.product, order, route.own()));
    centres.forEach(centre -> masters.addMachine(machines, centre));
    history = new ListHistory(List.copyOf(routes.keySet()));
  }

  /**
   * Puts these tables in the place of the exports, with the open orders or the history as the
   * orders.
   */
  public void replaceExports(TableSet tables, boolean openOrders) {
    List.of("crews", "people", "calendar", "changeovers").forEach(tables::find);
    List.of(products, routings, machines).forEach(table -> tables.use(table.name, table, file()));
    if (!history.table.lines.isEmpty()) tables.use("orders", history.table, file());
    if (openOrders) tables.use("orders", open, file());
  }

  String file() {
    return list.main().table.file();
  }

  /** The settings that a shop gets from its list, under any that the user gives. */
  public TextTable settings(SettingsTable given) {
    TextTable settings = assumedSettings();
    settings
        .lines
        .get(0)
        .set(ShopColumn.VALUE, given.week().unit().label())
        .set(ShopColumn.ASSUMED, null);

    add(
        settings,
        "source",
        list.system().isKnown() ? list.system().name() : SettingsTable.OTHER_SYSTEM);
    add(
        settings,
        "history",
        history.hasOnlyOpenOrders ? SettingsTable.OPEN_ORDERS_ONLY : "all orders");
    list.main()
        .operations
        .times
        .bareUnit()
        .ifPresent(
            unit ->
                add(settings, "source_time_unit", unit)
                    .set(
                        ShopColumn.ASSUMED,
                        given.source == null && given.isGiven("time_unit") ? null : "yes"));
    OptionalLong warmup =
        given.isGiven("horizon") || given.isGiven("warmup")
            ? OptionalLong.empty()
            : history.warmupWeeks();
    warmup.ifPresent(
        weeks -> {
          add(settings, "horizon", ListHistory.horizonFor(weeks) + " weeks")
              .set(ShopColumn.ASSUMED, "yes");
          add(settings, "warmup", weeks + " weeks").set(ShopColumn.ASSUMED, "yes");
        });
    return settings;
  }

  /** What it takes to read a list at all. */
  public static TextTable assumedSettings() {
    TextTable settings =
        new TextTable("settings", ShopColumn.SETTING, ShopColumn.VALUE, ShopColumn.ASSUMED);
    add(settings, "time_unit", "hour").set(ShopColumn.ASSUMED, "yes");
    add(settings, "hours", SettingsTable.USUAL_HOURS).set(ShopColumn.ASSUMED, "yes");
    return settings;
  }

  private static TextTable.Line add(TextTable settings, String name, String value) {
    return settings.add(null).set(ShopColumn.SETTING, name).set(ShopColumn.VALUE, value);
  }

  private void addOpen(ListedOrder order, Optional<OrderRoute> route) {
    boolean isInside =
        order.status == OrderStatus.RELEASED || route.filter(OrderRoute::hasBegun).isPresent();

    TextTable.Line line =
        open.add(order.row)
            .set(ShopColumn.ORDER, order.id)
            .set(ShopColumn.PRODUCT, order.product)
            .set(
                ShopColumn.QUANTITY,
                order.row.has(ShopColumn.QUANTITY) || !Double.isNaN(order.quantity)
                    ? order.quantity
                    : 1)
            .set(ShopColumn.ARRIVAL, order.arrival)
            .set(ShopColumn.DUE, order.due)
            .set(
                ShopColumn.STATUS,
                order.status == OrderStatus.HELD
                    ? "on hold"
                    : isInside
                        ? "in progress"
                        : order.releasedAt == null || order.status == OrderStatus.WAITING
                            ? "planned"
                            : null)
            .set(
                ShopColumn.RELEASED,
                order.status == OrderStatus.WAITING && !isInside ? null : order.releasedAt)
            .set(ShopColumn.NOT_PLANNED, order.problem)
            .set(ShopColumn.WARNING, String.join("; ", order.doubts))
            .set(ShopColumn.AS_OF, list.day().orElse(null));
    if (isInside)
      route.ifPresent(
          own ->
              line.set(ShopColumn.STEP, own.step())
                  .set(ShopColumn.STARTED, own.started())
                  .set(ShopColumn.STEP_REACHED, own.reached()));
    if (isInside && order.status == OrderStatus.HELD && order.releasedAt == null)
      line.set(ShopColumn.RELEASED, "yes");
    order.unread.forEach(line::set);
  }

  private void addRoute(String product, @Nullable ListedOrder order, List<ListedStep> route) {
    for (ListedStep step : route) {
      List<Operation> choices = step.operation().choices();
      for (Operation way : choices) {
        if (!way.isOutside()) centres.add(way.machine());
        TextTable.Line line =
            routings
                .add(order == null ? null : order.row)
                .set(ShopColumn.PRODUCT, product)
                .set(ShopColumn.ORDER, order == null ? null : order.id)
                .set(ShopColumn.STEP, step.number())
                .set(ShopColumn.OPERATION_NAME, step.name())
                .set(
                    ShopColumn.WAIT,
                    step.leadDays() > 0
                        ? Formats.plain(step.leadDays()) + " calendar days"
                        : FloorTables.waitAfter(way));
        if (way.isOutside()) continue;
        line.set(ShopColumn.MACHINE, way.machine())
            .set(ShopColumn.SETUP, FloorTables.unlessZero(way.setup()))
            .set(ShopColumn.TIME, way.time())
            .set(ShopColumn.PER_CYCLE, FloorTables.perCycle(way))
            .set(
                ShopColumn.ALTERNATIVE,
                way.machine().equals(step.operation().machine()) ? null : "yes")
            .set(ShopColumn.FAMILY, way.family())
            .set(ShopColumn.REWORK, FloorTables.unlessZero(way.rework()));
      }
    }
  }
}
