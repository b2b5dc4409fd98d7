package org.psishop.scenarios.internal.export;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.psishop.scenario.Caveats;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.routes.OperationTimes;
import org.psishop.scenarios.internal.source.AssumedCells;
import org.psishop.shop.Batch;
import org.psishop.shop.CalendarEntry;
import org.psishop.shop.Operation;
import org.psishop.shop.OwnRoute;
import org.psishop.shop.Plant;
import org.psishop.shop.Product;
import org.psishop.shop.Shop;
import org.psishop.shop.Staffing;
import org.psishop.shop.TimeDistribution;
import org.psishop.shop.WeeklyHours;
import org.psishop.shop.WorkCentre;
import org.psishop.tables.internal.output.Grid;
import org.psishop.text.internal.Formats;
import org.psishop.tuning.internal.result.WeeklyText;

/**
 * Writes a shop's routings, machines, changeovers and crews as tables. A column that the shop does
 * not use is left out.
 */
public final class FloorTables {
  private FloorTables() {}

  /** Whether each route can be written in one cell of the products table. */
  static boolean routesFitInCells(Scenario scenario) {
    return scenario.stepNumbers().isEmpty()
        && scenario.shop().ownRoutes().isEmpty()
        && scenario
            .shop()
            .operations()
            .allMatch(
                own ->
                    own.equals(Operation.of(own.machine(), own.time()))
                        && own.machine().matches("[^:>→]+"));
  }

  /** A route as one line of text, with each operation's time in some form. */
  public static String inOneLine(List<Operation> route, Function<Operation, String> time) {
    return route.stream()
        .map(
            step ->
                step.choices().stream()
                    .map(
                        own ->
                            (own.isOutside() ? "outside" : own.machine()) + ":" + time.apply(own))
                    .collect(joining(" or ")))
        .collect(joining(" > "));
  }

  static Grid routings(Scenario scenario) {
    Grid grid =
        Grid.of(
            "routings",
            "product",
            "step",
            "machine",
            "time",
            "setup",
            "alternative",
            "wait",
            "family",
            "rework",
            "order",
            "per_cycle");
    for (Product product : scenario.shop().products())
      addRoute(
          grid, product.name(), null, product.route(), i -> scenario.stepNumber(product.name(), i));
    for (OwnRoute own : scenario.shop().ownRoutes().all())
      addRoute(grid, own.product(), own.order(), own.route(), own::stepNumber);
    return grid.withoutEmptyColumnsAfter(5);
  }

  static Grid machines(Shop shop, Caveats caveats) {
    Grid grid =
        Grid.of(
            "machines",
            "machine",
            "count",
            "hours",
            "mtbf",
            "mttr",
            "time_cv",
            "time_distribution",
            "batch",
            "batch_min",
            "batch_wait",
            "crew",
            "attended",
            "attention",
            "assumed");
    for (WorkCentre centre : shop.machines()) {
      boolean lognormal = centre.timeDistribution() == TimeDistribution.LOGNORMAL;
      Batch batch = centre.batch();
      Staffing staffing = centre.staffing();
      Double attention = shop.plant().attention().get(centre.name());
      boolean mayWait = batch != null && Double.isFinite(batch.longestWait());
      grid.add(
          centre.name(),
          centre.count(),
          hours(centre.hours()),
          unlessZero(centre.mtbf()),
          centre.mtbf() > 0 ? centre.mttr() : null,
          centre.timeCv() > 0 || !lognormal ? centre.timeCv() : null,
          lognormal ? null : centre.timeDistribution().label(),
          batch == null ? null : batch.size(),
          batch != null && (batch.minimum() > 0 || mayWait) ? batch.minimum() : null,
          batch == null ? null : Formats.finite(batch.longestWait()),
          staffing == null ? null : staffing.crew(),
          staffing == null || attention != null ? null : staffing.attended().label(),
          attention,
          AssumedCells.machineCell(caveats, centre.name()));
    }
    return grid.withoutEmptyColumnsAfter(6);
  }

  static Grid changeovers(Shop shop) {
    Grid grid = Grid.of("changeovers", "machine", "from", "to", "time");
    for (WorkCentre centre : shop.machines())
      centre
          .changeovers()
          .forEach(
              own ->
                  grid.add(
                      centre.name(), unlessEmpty(own.from()), unlessEmpty(own.to()), own.time()));
    return grid;
  }

  static Grid crews(Shop shop) {
    Grid grid = Grid.of("crews", "crew", "count", "hours");
    shop.crews()
        .forEach(
            crew ->
                grid.add(
                    crew.name(), crew.count(), hours(shop.plant().crewHours().get(crew.name()))));
    return grid.withoutEmptyColumnsAfter(2);
  }

  static Grid people(Plant plant) {
    Grid grid = Grid.of("people", "person", "machines", "hours");
    plant
        .people()
        .forEach(
            person ->
                grid.add(
                    person.name(), String.join("; ", person.machines()), hours(person.hours())));
    return grid;
  }

  static Grid calendar(Plant plant) {
    Grid grid = Grid.of("calendar", "resource", "from", "to", "kind", "note");
    for (CalendarEntry entry : plant.calendar())
      grid.add(
          unlessEmpty(entry.resource()),
          Formats.text(entry.from()),
          Formats.text(entry.to()),
          entry.kind().name().toLowerCase(Locale.ROOT),
          unlessEmpty(entry.note()));
    return grid;
  }

  private static @Nullable String hours(@Nullable WeeklyHours hours) {
    return hours == null ? null : WeeklyText.of(hours);
  }

  private static void addRoute(
      Grid grid,
      String product,
      @Nullable String order,
      List<Operation> route,
      IntUnaryOperator numberOf) {
    for (int i = 0; i < route.size(); i++) {
      List<Operation> choices = route.get(i).choices();
      for (int choice = 0; choice < choices.size(); choice++) {
        Operation own = choices.get(choice);
        grid.add(
            product,
            numberOf.applyAsInt(i),
            unlessEmpty(own.machine()),
            own.isOutside() ? null : own.time(),
            own.isOutside() ? null : own.setup(),
            choice > 0 ? "yes" : null,
            waitAfter(own),
            unlessEmpty(own.family()),
            unlessZero(own.rework()),
            order,
            perCycle(own));
      }
    }
  }

  public static @Nullable Object waitAfter(Operation operation) {
    return operation.calendarDays() > 0
        ? Formats.plain(operation.calendarDays()) + " calendar days"
        : unlessZero(operation.waitAfter());
  }

  public static @Nullable Object perCycle(Operation operation) {
    return Double.isInfinite(operation.perCycle())
        ? OperationTimes.WHOLE_ORDER
        : unlessZero(operation.perCycle());
  }

  public static @Nullable Double unlessZero(double value) {
    return value == 0 ? null : value;
  }

  static @Nullable String unlessEmpty(String text) {
    return text.isEmpty() ? null : text;
  }
}
