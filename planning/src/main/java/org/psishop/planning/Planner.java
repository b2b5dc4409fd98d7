package org.psishop.planning;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.files.Reading;
import org.psishop.planning.internal.changes.CaseBuilder;
import org.psishop.planning.internal.changes.Change;
import org.psishop.planning.internal.plan.DayPlanner;
import org.psishop.planning.internal.plan.Morning;
import org.psishop.planning.internal.quote.Quoter;
import org.psishop.policy.Policy;
import org.psishop.scenario.InputException;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.ReadOptions;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.scenarios.internal.orders.ComponentOrders;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.scenarios.internal.source.InputErrors;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.scenarios.internal.source.ShopTime;
import org.psishop.scenarios.internal.source.TimeCells;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.Shop;
import org.psishop.shop.ShopCalendar;
import org.psishop.simulation.Engine;
import org.psishop.tables.internal.input.Source;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Names;
import org.psishop.tuning.internal.Internals;
import org.psishop.tuning.internal.ShopChange;
import org.psishop.tuning.internal.evaluation.Sampling;

/**
 * Plans a day from today's floor, and quotes new orders. Immutable. Defaults are the command
 * line's, and a bad value throws an {@link InputException}.
 */
public final class Planner {
  private final Morning morning;
  private final List<Change> changes;
  private final Sampling sampling;

  private Planner(Morning morning, List<Change> changes, Sampling sampling) {
    this.morning = morning;
    this.changes = changes;
    this.sampling = sampling;
  }

  /** Under the scenario's baseline. The time is on its shop's clock. */
  public static Planner of(Scenario scenario, List<OpenOrder> open, double now) {
    if (!(now >= 0 && Double.isFinite(now)))
      throw new InputException("option 'now'", "must be 0 or more, not " + now);
    Function<Order, List<Operation>> routes = scenario.shop().routes();
    open.forEach(own -> check(own, routes.apply(own.order())));
    for (int order : ComponentOrders.inACircle(open))
      throw new InputException("order " + open.get(order).order().id(), "is a component of itself");
    ShopCalendar calendar = scenario.shop().calendar();
    OpenOrders floor =
        new OpenOrders(
            scenario.shop(),
            scenario.baseline(),
            scenario.dated() ? calendar.dateStarting(now) : null,
            now,
            List.copyOf(open),
            List.of(),
            scenario.caveats(),
            scenario.stepNumbers(),
            Map.of());
    return of(
        new Morning(
                scenario.name(),
                ComponentOrders.linked(floor),
                scenario.baseline(),
                "today's settings",
                scenario.demand(),
                Morning.ordersOf(scenario.demand()),
                calendar.start(),
                Map.of(),
                List.of())
            .withDemandFactor(1));
  }

  /**
   * From a scenario's name or path, a table of open orders, and a time as that table writes them.
   * Notes go to standard error.
   */
  public static Planner load(String scenario, Path openOrders, String now) {
    return load(scenario, openOrders, now, Reading.plain());
  }

  /** From an ERP's order list alone, or from a scenario's folder with its open.csv. */
  public static Planner load(String exportOrScenario, String now) {
    return load(exportOrScenario, null, now, Reading.plain());
  }

  /**
   * With options for reading. With no open orders given, they are the order list's or the
   * scenario's own.
   */
  public static Planner load(
      String scenario, @Nullable Path openOrders, String now, Reading reading) {
    ReadOptions options = Internals.behind(reading, ReadOptions.class);
    return of(
        Morning.read(
            options.reader(),
            ScenarioFiles.locate(scenario, options.notes()),
            openOrders == null ? null : InputErrors.converting(() -> Source.read(openOrders)),
            now,
            1));
  }

  private static Planner of(Morning morning) {
    return new Planner(morning, List.of(), Sampling.of(1));
  }

  public Planner policy(Policy policy) {
    Shop shop = morning.shop();
    if (policy.products().size() != shop.products().size()
        || (!policy.workloadLimits().isEmpty()
            && policy.workloadLimits().size() != shop.machines().size())
        || (policy.urgency() != null && policy.urgency().loads().size() != shop.machines().size()))
      throw new InputException(
          morning.scenario(),
          "the policy does not fit a shop of "
              + Formats.counted(shop.products().size(), "product")
              + " and "
              + Formats.counted(shop.machines().size(), "work centre"));
    return new Planner(morning.withPolicy(policy, "the given settings"), changes, sampling);
  }

  /**
   * Under the settings in a parameters table or a result.json. Products that it lacks get settings
   * that follow from the others'.
   */
  public Planner parameters(Path file) {
    return new Planner(
        morning.withParameters(
            ScenarioReader.silent(),
            InputErrors.converting(() -> Source.read(file)),
            file.toString()),
        changes,
        sampling);
  }

  /** Scales the orders to come. With 0 there are none. */
  public Planner demand(double factor) {
    return new Planner(morning.withDemandFactor(factor), changes, sampling);
  }

  /** Says which family a machine ran last. Name it as "Mill" or "Mill #2". */
  public Planner setUpFor(String machine, String family) {
    Map<String, String> all = new LinkedHashMap<>(morning.setUpFor());
    all.put(machine, family);
    return new Planner(morning.withSetUp(all), changes, sampling);
  }

  public Planner seed(long seed) {
    return new Planner(morning, changes, sampling.withSeed(seed));
  }

  public Planner threads(int threads) {
    return new Planner(
        morning,
        changes,
        new Sampling(sampling.seed(), threads, sampling.engine(), sampling.replications()));
  }

  public Planner engine(Engine engine) {
    return new Planner(
        morning,
        changes,
        new Sampling(sampling.seed(), sampling.threads(), engine, sampling.replications()));
  }

  public Planner replications(int replications) {
    return new Planner(morning, changes, sampling.withReplications(replications));
  }

  /** What if one machine of a work centre is down between two times on the shop's clock. */
  public Planner down(String machine, double from, double until) {
    return with(new Change.Down(machine, time(from), time(until)));
  }

  /**
   * What if a work centre works an extra shift, or with an empty name the whole shop. It may run
   * past midnight.
   */
  public Planner extraShift(String machine, LocalDate day, LocalTime from, LocalTime to) {
    return with(
        Change.ExtraShift.on(
            machine,
            day.atTime(from.truncatedTo(ChronoUnit.MINUTES)),
            day.atTime(to.truncatedTo(ChronoUnit.MINUTES))));
  }

  /** What if an order goes in at once, and first at every machine. */
  public Planner rush(String order) {
    return with(new Change.Rush(order));
  }

  /** What if an order stays where it is until a time on the shop's clock, which may be infinite. */
  public Planner hold(String order, double until) {
    return with(new Change.Hold(order, until == Double.POSITIVE_INFINITY ? null : time(until)));
  }

  /** What if a work centre or a crew has another count. */
  public Planner count(String machineOrCrew, int count) {
    return with(new Change.Counts(new ShopChange(1, Map.of(machineOrCrew, count))));
  }

  /** With any what-ifs, the plan includes them, and says who gains and who slips. */
  public Plan plan() {
    return new Plan(DayPlanner.plan(morning, changes, sampling), calendar());
  }

  /** The confidence is from 0.5 to 0.99. Any what-ifs hold with the new order and without it. */
  public Quote quote(String product, double quantity, double confidence) {
    return quote(new Quoter.Request(product, quantity, confidence, null));
  }

  /**
   * Can a new order be finished by a time on the shop's clock? The quote's {@code onTime} is the
   * chance, and its promise is that time if the chance is at least the confidence.
   */
  public Quote quoteBy(String product, double quantity, double confidence, double by) {
    return quote(new Quoter.Request(product, quantity, confidence, by));
  }

  private Quote quote(Quoter.Request request) {
    return new Quote(Quoter.quote(morning, request, changes, sampling), calendar());
  }

  /**
   * The clock that a plan's times are on. With loaded orders it may start earlier than the
   * scenario's, and it also runs during the extra shifts that were added so far.
   */
  public ShopCalendar calendar() {
    return CaseBuilder.calendarWith(morning.open(), changes);
  }

  private Planner with(Change change) {
    return new Planner(
        morning, Stream.concat(changes.stream(), Stream.of(change)).toList(), sampling);
  }

  /**
   * A what-if's own times stay on the shop's usual clock, so that an extra shift does not move
   * them.
   */
  private ShopTime time(double time) {
    if (!Double.isFinite(time))
      throw new InputException(
          morning.scenario(), "a what-if's time must be a number, not " + time);
    return requireNonNull(
        new TimeCells(morning.shop().calendar(), morning.open().dated()).starting(time));
  }

  private static void check(OpenOrder open, List<Operation> route) {
    String place = "order " + open.order().id();
    if (route.isEmpty())
      throw new InputException(
          place,
          "product " + Names.quoted(open.order().product()) + " is unknown, or has no route");
    if (open.stepsDone() > route.size())
      throw new InputException(
          place, "has " + open.stepsDone() + " steps done, but its route has " + route.size());
    if (!open.machine().isEmpty()
        && open.stepsDone() < route.size()
        && route.get(open.stepsDone()).choices().stream()
            .noneMatch(way -> way.machine().equals(open.machine())))
      throw new InputException(
          place, Names.quoted(open.machine()) + " cannot do the step that it is at");
  }
}
