package org.psishop.scenarios.internal.export;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.ProductSettings;
import org.psishop.scenario.Caveats;
import org.psishop.scenario.Goal;
import org.psishop.scenario.InputException;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.source.AssumedCells;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.scenarios.internal.source.SettingsTable;
import org.psishop.scenarios.internal.source.TimeCells;
import org.psishop.shop.DemandRates;
import org.psishop.shop.Order;
import org.psishop.shop.OrderHistory;
import org.psishop.shop.Product;
import org.psishop.shop.ProductDemand;
import org.psishop.shop.ReleaseTimes;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.WeeklyHours;
import org.psishop.tables.internal.input.Source;
import org.psishop.tables.internal.output.Grid;
import org.psishop.text.internal.Formats;
import org.psishop.tuning.internal.result.PolicyValues;
import org.psishop.tuning.internal.result.WeeklyText;

/** Writes a scenario as clean tables, which read back as the same scenario. */
public final class ScenarioTables {
  private ScenarioTables() {}

  /**
   * Protects tables that someone may have edited. With {@code asFolder}, any other table there
   * would be read as part of the scenario, and is in the way too.
   */
  public static void refuseToReplace(Path folder, Map<String, byte[]> files, boolean asFolder) {
    for (String present : requireNonNullElse(folder.toFile().list(), new String[0])) {
      boolean inTheWay =
          (files.containsKey(present) && Source.isTableFileName(present))
              || (asFolder && ScenarioFiles.isTable(present));
      if (inTheWay
          && !Arrays.equals(Source.read(folder.resolve(present)).bytes(), files.get(present)))
        throw new InputException(
            folder.resolve(present).toString(),
            "is already there; remove it, or choose another place");
    }
  }

  public static List<Grid> of(Scenario scenario) {
    boolean inline = FloorTables.routesFitInCells(scenario);
    List<Grid> tables = new ArrayList<>(List.of(products(scenario, inline)));
    if (!inline) tables.add(FloorTables.routings(scenario));
    tables.add(FloorTables.machines(scenario.shop(), scenario.caveats()));
    Stream.of(
            FloorTables.changeovers(scenario.shop()),
            FloorTables.crews(scenario.shop()),
            FloorTables.people(scenario.shop().plant()),
            FloorTables.calendar(scenario.shop().plant()))
        .filter(grid -> !grid.rows().isEmpty())
        .forEach(tables::add);
    if (scenario.demand() instanceof OrderHistory history)
      tables.add(orders(scenario, history.orders()));
    tables.add(settings(scenario));
    return tables;
  }

  private static Grid products(Scenario scenario, boolean inline) {
    Grid grid =
        Grid.of(
            "products",
            "product",
            "route",
            "holding_cost",
            "backlog_cost",
            "demand",
            "due_min",
            "due_max",
            "quantity",
            "wip_cap",
            "release_lead",
            "wip_cap_min",
            "wip_cap_max",
            "release_lead_min",
            "release_lead_max",
            "on_time_target",
            "assumed");
    Map<String, ProductDemand> demands =
        scenario.demand().byProduct().stream().collect(toMap(ProductDemand::product, own -> own));
    for (int p = 0; p < scenario.goals().size(); p++) {
      Product product = scenario.shop().products().get(p);
      ProductDemand demand =
          demands.getOrDefault(product.name(), new ProductDemand(product.name(), 0, 0, 0, 1));
      ProductSettings today = scenario.baseline().products().get(p);
      Goal goal = scenario.goals().get(p);
      String route =
          FloorTables.inOneLine(
              product.route(), operation -> Formats.unambiguous(operation.time()));
      grid.add(
          product.name(),
          route,
          product.holdingCost(),
          product.backlogCost(),
          demand.rate(),
          demand.dueMin(),
          demand.dueMax(),
          demand.quantity(),
          PolicyValues.cap(today.wipCap()),
          Formats.finite(today.releaseLead()),
          goal.wipCap().min(),
          goal.wipCap().max(),
          goal.releaseLead().min(),
          goal.releaseLead().max(),
          goal.onTimeTarget(),
          AssumedCells.productCell(scenario.caveats(), product.name()));
    }
    Grid routed = AssumedCells.dropIfEmpty(inline ? grid : grid.without("route"));
    return scenario.demand() instanceof DemandRates
        ? routed
        : routed.without("demand", "due_min", "due_max", "quantity");
  }

  private static Grid orders(Scenario scenario, List<Order> orders) {
    Grid grid = Grid.of("orders", "order", "product", "arrival", "due", "quantity", "assumed");
    TimeCells times = new TimeCells(scenario.shop().calendar(), scenario.dated());
    orders.forEach(
        order ->
            grid.add(
                order.id(),
                order.product(),
                times.starting(order.arrival()),
                times.due(order.due()),
                order.quantity(),
                AssumedCells.orderCell(scenario.caveats(), order.id())));
    return AssumedCells.dropIfEmpty(grid);
  }

  private static Grid settings(Scenario scenario) {
    ShopCalendar calendar = scenario.shop().calendar();
    Grid grid = Grid.of("settings", "setting", "value");
    grid.add("time_unit", calendar.unit().label());
    grid.add("horizon", scenario.horizon());
    grid.add("warmup", scenario.warmup());
    if (scenario.demand() instanceof DemandRates rates)
      grid.add("arrivals", rates.poisson() ? "poisson" : "bernoulli");
    if (scenario.demand() instanceof OrderHistory && !scenario.dated())
      grid.add("serial_dates", "no");
    if (!calendar.hours().equals(WeeklyHours.ALWAYS))
      grid.add("hours", WeeklyText.of(calendar.hours()));
    if (!calendar.closed().isEmpty())
      grid.add("closed", calendar.closed().stream().map(LocalDate::toString).collect(joining(" ")));
    ReleaseTimes release = scenario.shop().releaseTimes();
    if (!release.at().isEmpty()) grid.add("release_at", WeeklyText.of(release.at()));
    if (release.every() > 0) grid.add("release_every", release.every());
    if (!scenario.dispatch().equals(DispatchRule.edd()))
      grid.add("dispatch", scenario.dispatch().name());
    Caveats.Fit fit = scenario.caveats().fit();
    if (fit != null) grid.add("fit", fit.name().toLowerCase(Locale.ROOT));
    String source = scenario.caveats().source();
    if (source != null) grid.add("source", source.isEmpty() ? SettingsTable.OTHER_SYSTEM : source);
    if (scenario.caveats().shop().contains(Caveats.Assumed.DEMAND))
      grid.add("history", SettingsTable.OPEN_ORDERS_ONLY);
    if (!scenario.caveats().shop().contains(Caveats.Assumed.HOURS)) return grid;
    Grid marked = Grid.of("settings", "setting", "value", "assumed");
    grid.rows()
        .forEach(
            row -> marked.add(row.get(0), row.get(1), "hours".equals(row.get(0)) ? "yes" : null));
    return marked;
  }
}
