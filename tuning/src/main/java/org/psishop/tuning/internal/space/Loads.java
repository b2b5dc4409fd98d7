package org.psishop.tuning.internal.space;

import static java.util.stream.Collectors.toMap;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.scenario.Scenario;
import org.psishop.shop.Crew;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.ProductDemand;
import org.psishop.shop.ReleaseTimes;
import org.psishop.shop.Shop;
import org.psishop.shop.WorkCentre;
import org.psishop.simulation.internal.floor.Roster;
import org.psishop.tuning.internal.result.WorkingTime;

/**
 * Estimates work-centre loads and queueing times from a scenario's mean demand, without simulating.
 */
public final class Loads {
  /**
   * Waits are estimated as if no centre were loaded above this: a finite run never sees the steady
   * state of a full one.
   */
  private static final double HIGHEST_LOAD = 0.85;

  private final Shop shop;
  private final List<ProductMix> mixes;
  private final double[] capacity;
  private final Visits visits;
  private final List<CentreLoad> centres;
  private final double[] crewLoad;
  private final Roster roster;
  private final double[] personLoad;

  // By product.
  private final double[] work;
  private final double[] waiting;

  /** Takes families to come in random order. */
  public Loads(Scenario scenario) {
    this(scenario, null);
  }

  /** With each centre's changeover time per unit of work, where that has been measured. */
  public Loads(Scenario scenario, @Nullable List<Double> changeoverPerWork) {
    shop = scenario.shop();
    mixes = ProductMix.of(scenario);
    capacity =
        shop.machines().stream()
            .mapToDouble(centre -> centre.count() * shop.availability(centre))
            .toArray();
    visits = new Visits(shop, mixes, capacity);
    centres =
        IntStream.range(0, capacity.length)
            .mapToObj(
                c ->
                    new CentreLoad(
                        shop.machines().get(c),
                        visits.byCentre.get(c),
                        changeoverPerWork == null ? null : changeoverPerWork.get(c)))
            .toList();
    double[] crewWait = new double[capacity.length];
    roster = new Roster(shop);
    personLoad = PeopleLoads.of(shop, roster, centres);
    crewLoad = shop.crews().stream().mapToDouble(crew -> loadOf(crew, crewWait)).toArray();
    work = sumByProduct(visit -> visit.passes() * visit.duration);
    double[] queueWait =
        IntStream.range(0, capacity.length)
            .mapToDouble(
                c ->
                    queueTime(load(c), shop.machines().get(c).count(), meanOperation(c))
                            / capacity[c]
                        + crewWait[c])
            .toArray();
    waiting =
        sumByProduct(
            visit ->
                visit.passes()
                    * (queueWait[visit.centre] + centres.get(visit.centre).waitForLoad(visit)));
    double[] waits = sumByProduct(visit -> visit.share * visit.operation.waitAfter());
    Arrays.setAll(work, p -> work[p] + waits[p] + visits.outside[p]);
  }

  /** A product that is never ordered has a rate of 0. */
  public ProductDemand demand(int product) {
    return mixes.get(product).demand();
  }

  /** The work asked of a centre, as a share of the time in which it can work. */
  public double load(int centre) {
    return (centres.get(centre).work + centres.get(centre).changeovers) / capacity[centre];
  }

  /** The part of a centre's load that is changeovers. */
  public double changeoverLoad(int centre) {
    return centres.get(centre).changeovers / capacity[centre];
  }

  /** The time asked of a crew, as a share of the time that it has. */
  public double crewLoad(int crew) {
    return crewLoad[crew];
  }

  /** The attention asked of one of the shop's people, as a share of their time on shift. */
  public double personLoad(int person) {
    return personLoad[person];
  }

  public double highestLoad() {
    return DoubleStream.concat(
            IntStream.range(0, capacity.length).mapToDouble(this::load),
            DoubleStream.concat(DoubleStream.of(crewLoad), DoubleStream.of(personLoad)))
        .max()
        .orElse(0);
  }

  /** The time that an order needs at the most loaded work centre. */
  public ToDoubleFunction<Order> workAtTheBottleneck() {
    if (highestLoad() == 0) return order -> 1;
    WorkCentre busiest =
        shop.machines()
            .get(
                IntStream.range(0, capacity.length)
                    .boxed()
                    .max(Comparator.comparingDouble(this::load))
                    .orElseThrow());
    Function<Order, List<Operation>> routes = shop.routes();
    return order ->
        routes.apply(order).stream()
            .flatMapToDouble(
                step ->
                    step.choices().stream()
                        .filter(choice -> choice.machine().equals(busiest.name()))
                        .mapToDouble(
                            choice ->
                                busiest.duration(choice, order.quantity())
                                    / (1 + step.alternatives().size())))
            .sum();
  }

  public double orderRate() {
    return mixes.stream().mapToDouble(mix -> mix.demand().rate()).sum();
  }

  /** Every way to do a step counts, because a replication holds them all. */
  public double operationRate() {
    return orderRate()
        * perOrder(
            p ->
                mixes.get(p).lots().stream()
                    .mapToDouble(lot -> lot.share() * operationsOn(lot.route()))
                    .sum());
  }

  public static double operationsOn(List<Operation> route) {
    return route.stream()
        .flatMap(step -> step.choices().stream())
        .mapToDouble(choice -> 1 / (1 - choice.rework()))
        .sum();
  }

  /**
   * The time that an order of a product needs with no queues: its operations and the waits after
   * them.
   */
  public double work(int product) {
    return work[product];
  }

  /** The mean time from one release time to the next, or 0 if orders go in at any moment. */
  public double releaseInterval() {
    ReleaseTimes times = shop.releaseTimes();
    return times.at().isEmpty()
        ? times.every()
        : WorkingTime.of(shop.calendar()).week() / times.at().size();
  }

  public double longestNotice() {
    return mixes.stream()
        .map(ProductMix::demand)
        .filter(own -> own.rate() > 0)
        .mapToDouble(ProductDemand::dueMax)
        .max()
        .orElseThrow();
  }

  /** The mean of something over all orders. */
  public double perOrder(IntToDoubleFunction ofProduct) {
    return IntStream.range(0, mixes.size())
            .mapToDouble(p -> demand(p).rate() * ofProduct.applyAsDouble(p))
            .sum()
        / orderRate();
  }

  /**
   * The mean time that a machine takes for a part or a load. A shop with only outside steps has its
   * orders' time.
   */
  double meanOperation() {
    List<Visits.Visit> all = visits.byCentre.stream().flatMap(List::stream).toList();
    double starts = all.stream().mapToDouble(Visits.Visit::startRate).sum();
    return starts == 0
        ? perOrder(this::work)
        : all.stream().mapToDouble(visit -> visit.startRate() * visit.duration).sum() / starts;
  }

  /** The length of the operation that a busy machine of this centre is typically found in. */
  double meanOperation(int centre) {
    return centres.get(centre).meanOperation;
  }

  /** The mean time that an order spends waiting for machines, crews and loads. */
  public double waiting(int product) {
    return waiting[product];
  }

  /**
   * The most orders of a product that one batch centre can hold back for ever, for want of a
   * minimum load.
   */
  public int mostStalledAtOneStep(int product) {
    return (int) stalls(product).max().orElse(0);
  }

  /** The same along its whole route. With a higher cap than this, some order can always move. */
  public int mostStalled(int product) {
    return (int) stalls(product).sum();
  }

  /**
   * Roughly how long the slowest queue takes to reach steady state from an empty shop. Infinite if
   * one never does.
   */
  public double settlingTime() {
    return IntStream.range(0, capacity.length)
        .mapToDouble(
            c ->
                meanOperation(c)
                    / capacity[c]
                    / StrictMath.pow(Math.max(0, 1 - Math.sqrt(load(c))), 2))
        .max()
        .orElse(0);
  }

  private DoubleStream stalls(int product) {
    return visits.byProduct.get(product).stream()
        .filter(visit -> shop.machines().get(visit.centre).batch() != null)
        .collect(
            toMap(
                visit -> List.of(visit.centre, visit.family),
                visit -> centres.get(visit.centre).ordersThatCanStall(visit),
                Math::max))
        .values()
        .stream()
        .mapToDouble(Double::doubleValue);
  }

  /** Also fills in how long a part waits for this crew, at each centre that it runs. */
  private double loadOf(Crew crew, double[] waitByCentre) {
    int[] own =
        IntStream.range(0, capacity.length)
            .filter(
                c ->
                    Stream.ofNullable(shop.machines().get(c).staffing())
                        .anyMatch(staffing -> staffing.crew().equals(crew.name())))
            .toArray();
    // A member stays with an operation while its machine is off shift or broken down.
    double load =
        roster
            .named(crew.name())
            .mapToDouble(member -> personLoad[member])
            .average()
            .orElseGet(
                () ->
                    IntStream.of(own)
                            .mapToDouble(
                                c ->
                                    centres.get(c).attended
                                        / shop.availability(shop.machines().get(c)))
                            .sum()
                        / crew.count());
    for (int c : own) {
      CentreLoad centre = centres.get(c);
      if (centre.work > 0)
        waitByCentre[c] =
            queueTime(load, crew.count(), centre.meanOperation * centre.attended / centre.work)
                / crew.count();
    }
    return load;
  }

  /** Sakasegawa's approximation, still to be divided by the number of servers. */
  private static double queueTime(double load, int servers, double meanOperation) {
    double busy = Math.min(HIGHEST_LOAD, load);
    return StrictMath.pow(busy, Math.sqrt(2.0 * (servers + 1)) - 1)
        / (1 - busy)
        * meanOperation
        / 2;
  }

  private double[] sumByProduct(ToDoubleFunction<Visits.Visit> ofVisit) {
    return visits.byProduct.stream()
        .mapToDouble(own -> own.stream().mapToDouble(ofVisit).sum())
        .toArray();
  }
}
