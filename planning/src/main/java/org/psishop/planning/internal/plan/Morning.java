package org.psishop.planning.internal.plan;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.planning.internal.changes.CaseBuilder;
import org.psishop.planning.internal.changes.Change;
import org.psishop.planning.internal.changes.MachineNames;
import org.psishop.planning.internal.changes.PlanCase;
import org.psishop.planning.internal.release.DailyRelease;
import org.psishop.policy.Policy;
import org.psishop.scenario.InputError;
import org.psishop.scenario.InputException;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.shop.Demand;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.OrderHistory;
import org.psishop.shop.Shop;
import org.psishop.shop.ShopCalendar;
import org.psishop.simulation.internal.floor.Floor;
import org.psishop.simulation.internal.snapshot.PreparedShop;
import org.psishop.tables.internal.columns.KnownNames;
import org.psishop.tables.internal.input.Source;
import org.psishop.text.internal.Names;
import org.psishop.text.internal.Warning;

/**
 * Holds all that a plan or a quote starts from: today's floor, the settings, and the orders to
 * come.
 *
 * @param settings what to call the policy in a result, such as its file
 * @param demand null for no new orders
 * @param past the scenario's own orders, whether or not new ones come
 * @param firstDay the day from which the scenario counts {@code release_every}
 * @param setUpFor by machine as a planner names it, the family that it ran last
 */
public record Morning(
    String scenario,
    OpenOrders open,
    Policy policy,
    String settings,
    @Nullable Demand demand,
    List<Order> past,
    LocalDate firstDay,
    Map<String, String> setUpFor,
    List<Warning> warnings) {
  /**
   * Reads a scenario with its open orders, under today's settings. A demand factor of 0 means no
   * new orders.
   */
  public static Morning read(
      ScenarioReader reader,
      ScenarioFiles files,
      @Nullable Source orders,
      String now,
      double demandFactor) {
    ScenarioReader.Today today = reader.readToday(files, orders, now);
    ScenarioReader.Past past = today.past();
    if (!past.mistakes().isEmpty() && demandFactor > 0)
      throw new InputException(
          Stream.concat(
                  past.mistakes().stream(),
                  Stream.of(
                      new InputError(
                          files.name(),
                          null,
                          null,
                          "the orders to come are drawn from this; mend it, or plan without them by"
                              + " giving option 'demand' the value 0")))
              .toList());
    List<Warning> warnings =
        new ArrayList<>(
            Warning.ofInput(
                Stream.concat(
                        reader.warnings().stream(),
                        past.warnings().stream().filter(any -> demandFactor > 0))
                    .distinct()
                    .toList()));
    Demand demand = past.demand();
    if (demand == null && demandFactor > 0)
      warnings.add(
          new Warning(
              "no_demand",
              List.of(),
              "The scenario has no past orders and no demand, so no new orders are expected. Later"
                  + " finish dates may be too early."));
    return new Morning(
            files.name(),
            today.open(),
            today.open().today(),
            "today's settings",
            demand,
            demand == null ? List.of() : ordersOf(demand),
            past.firstDay().orElse(ShopCalendar.periods().start()),
            Map.of(),
            warnings)
        .withDemandFactor(demandFactor);
  }

  /**
   * Under the settings in a parameters table or a result.json. The reader is the one that read this
   * morning.
   */
  public Morning withParameters(ScenarioReader reader, Source parameters, String name) {
    return withPolicy(reader.readParameters(parameters, open), name)
        .withWarnings(
            Stream.concat(warnings.stream(), Warning.ofInput(reader.warnings()).stream())
                .distinct()
                .toList());
  }

  /** With its warnings in the words of the command line or the page. */
  public Morning worded(UnaryOperator<String> wording) {
    return withWarnings(
        warnings.stream()
            .map(
                warning ->
                    new Warning(warning.kind(), warning.about(), wording.apply(warning.message())))
            .toList());
  }

  /** The orders that a demand lists. */
  public static List<Order> ordersOf(Demand demand) {
    if (demand instanceof OrderHistory history) return history.orders();
    return demand instanceof FixedOrders book ? book.orders() : List.of();
  }

  public Morning withPolicy(Policy other, String name) {
    return new Morning(scenario, open, other, name, demand, past, firstDay, setUpFor, warnings);
  }

  public Morning withDemandFactor(double factor) {
    if (factor != 0 && !(factor >= 0.01 && factor <= 100))
      throw new InputException(
          "option 'demand'",
          "must be 0 for no new orders, or from 0.01 to 100, such as 1.1 for a tenth more");
    Demand scaled =
        demand == null || factor == 0 || demand instanceof FixedOrders
            ? null
            : demand.scaledBy(factor);
    return new Morning(
        scenario, open, policy, settings, scaled, past, firstDay, setUpFor, warnings);
  }

  public Morning withSetUp(Map<String, String> families) {
    return new Morning(
        scenario, open, policy, settings, demand, past, firstDay, families, warnings);
  }

  private Morning withWarnings(List<Warning> others) {
    return new Morning(scenario, open, policy, settings, demand, past, firstDay, setUpFor, others);
  }

  public Morning withOrders(List<OpenOrder> orders) {
    return new Morning(
        scenario,
        open.withOrders(orders),
        policy,
        settings,
        demand,
        past,
        firstDay,
        setUpFor,
        warnings);
  }

  public Shop shop() {
    return open.shop();
  }

  /** A product's release lead, which may be infinite. */
  public double leadOf(String product) {
    return policy.products().get(requireNonNull(shop().productIndex().get(product))).releaseLead();
  }

  public PlanCase with(List<Change> changes) {
    return CaseBuilder.of(open, floor(), changes);
  }

  Floor floor() {
    Map<Floor.Machine, String> families = new HashMap<>();
    MachineNames machines = new MachineNames(shop(), "option 'set-up'");
    setUpFor.forEach(
        (name, family) ->
            machines.all(name).forEach(machine -> families.put(machine, knownFamily(family))));
    return new Floor(shop(), open.orders(), DailyRelease.moment(open, firstDay), families);
  }

  /** Weeks of a history are drawn from Monday on, so that a day with many orders stays that day. */
  PreparedShop.@Nullable Future future() {
    if (demand == null) return null;
    LocalDateTime date = open.date();
    boolean byWeeks = date != null && demand instanceof OrderHistory;
    return new PreparedShop.Future(
        demand,
        byWeeks
            ? shop().calendar().startOf(requireNonNull(date).toLocalDate().with(DayOfWeek.MONDAY))
            : Math.floor(open.now()));
  }

  private String knownFamily(String written) {
    List<String> families =
        Stream.concat(
                shop().products().stream().flatMap(own -> families(own.name(), own.route())),
                shop().ownRoutes().all().stream()
                    .flatMap(own -> families(own.product(), own.route())))
            .distinct()
            .toList();
    return new KnownNames(families)
        .find(written)
        .orElseThrow(
            () ->
                new InputException(
                    "option 'set-up'",
                    "unknown family " + Names.quoted(written) + Names.hint(written, families)));
  }

  private static Stream<String> families(String product, List<Operation> route) {
    return route.stream()
        .flatMap(step -> step.choices().stream())
        .map(way -> way.family().isEmpty() ? product : way.family());
  }
}
