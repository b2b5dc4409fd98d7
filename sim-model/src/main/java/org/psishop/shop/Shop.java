package org.psishop.shop;

import static java.util.stream.Collectors.toMap;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Describes a job shop: its products, the work centres that make them, its calendar, and when
 * orders may go in.
 */
public record Shop(
    List<Product> products,
    List<WorkCentre> machines,
    ShopCalendar calendar,
    ReleaseTimes releaseTimes,
    List<Crew> crews,
    OwnRoutes ownRoutes,
    Plant plant) {
  public Shop {
    crews = List.copyOf(crews);
    products = List.copyOf(products);
    machines = List.copyOf(machines);
    Require.that(!products.isEmpty(), "a shop needs a product");
    Set<String> made = indexOf(products, Product::name).keySet();
    for (OwnRoute own : ownRoutes.all()) Require.known(own.product(), made, "product");
    Set<String> known = indexOf(machines, WorkCentre::name).keySet();
    operationsOf(products, ownRoutes)
        .filter(operation -> !operation.isOutside())
        .forEach(operation -> Require.known(operation.machine(), known, "machine"));
    Set<String> staffed = indexOf(crews, Crew::name).keySet();
    for (WorkCentre centre : machines) {
      if (centre.staffing() != null) Require.known(centre.staffing().crew(), staffed, "crew");
    }
    Require.that(
        calendar.unit() != Unit.PERIOD
            || machines.stream().allMatch(centre -> centre.hours() == null),
        "working hours need a time unit other than period");
    Require.that(
        calendar.unit() != Unit.PERIOD || releaseTimes.at().isEmpty(),
        "release at clock times needs a time unit other than period");
    plant.check(machines, staffed, calendar.unit());
  }

  /** A shop with no people and no dated calendar. */
  public Shop(
      List<Product> products,
      List<WorkCentre> machines,
      ShopCalendar calendar,
      ReleaseTimes releaseTimes,
      List<Crew> crews,
      OwnRoutes ownRoutes) {
    this(products, machines, calendar, releaseTimes, crews, ownRoutes, Plant.NONE);
  }

  /** A shop with no crews, in which every order follows its product's route. */
  public Shop(
      List<Product> products,
      List<WorkCentre> machines,
      ShopCalendar calendar,
      ReleaseTimes releaseTimes) {
    this(products, machines, calendar, releaseTimes, List.of(), OwnRoutes.NONE);
  }

  /** A shop into which orders may go at any moment. */
  public Shop(List<Product> products, List<WorkCentre> machines, ShopCalendar calendar) {
    this(products, machines, calendar, ReleaseTimes.ANY_MOMENT);
  }

  /** The paper's kind of shop: whole periods, and one plain machine for each name on a route. */
  public static Shop of(List<Product> products) {
    List<WorkCentre> machines =
        operationsOf(products, OwnRoutes.NONE)
            .filter(operation -> !operation.isOutside())
            .map(Operation::machine)
            .distinct()
            .map(WorkCentre::of)
            .toList();
    return new Shop(products, machines, ShopCalendar.periods());
  }

  public Shop withMachines(List<WorkCentre> others) {
    return new Shop(products, others, calendar, releaseTimes, crews, ownRoutes, plant);
  }

  public Shop withReleaseTimes(ReleaseTimes times) {
    return new Shop(products, machines, calendar, times, crews, ownRoutes, plant);
  }

  public Shop withCalendar(ShopCalendar other) {
    return new Shop(products, machines, other, releaseTimes, crews, ownRoutes, plant);
  }

  /** Give the crews before the machines that name them. */
  public Shop withCrews(List<Crew> others) {
    return new Shop(products, machines, calendar, releaseTimes, others, ownRoutes, plant);
  }

  public Shop withPlant(Plant other) {
    return new Shop(products, machines, calendar, releaseTimes, crews, ownRoutes, other);
  }

  public Shop withOwnRoutes(OwnRoutes routes) {
    return new Shop(products, machines, calendar, releaseTimes, crews, routes, plant);
  }

  /** Every way to do every step, on the products' routes and on the orders' own. */
  public Stream<Operation> operations() {
    return operationsOf(products, ownRoutes);
  }

  /** Gives the route that an order follows: its own, or else its product's. */
  public Function<Order, List<Operation>> routes() {
    Map<String, List<Operation>> usual =
        products.stream().collect(toMap(Product::name, Product::route));
    return order -> {
      int own = ownRoutes.indexOf(order);
      return own < 0
          ? usual.getOrDefault(order.product(), List.of())
          : ownRoutes.all().get(own).route();
    };
  }

  /** Each crew's position in {@link #crews}, by name. */
  public Map<String, Integer> crewIndex() {
    return indexOf(crews, Crew::name);
  }

  /** Each product's position in {@link #products}, by name. */
  public Map<String, Integer> productIndex() {
    return indexOf(products, Product::name);
  }

  /** Each work centre's position in {@link #machines}, by name. */
  public Map<String, Integer> machineIndex() {
    return indexOf(machines, WorkCentre::name);
  }

  /** The long-run share of the shop's time in which one machine of a work centre can work. */
  public double availability(WorkCentre centre) {
    double onShift = centre.hours() == null ? 1 : calendar.shareCoveredBy(centre.hours());
    WeeklyHours manned = plant.hoursManned(centre);
    if (manned != null) onShift = Math.min(onShift, calendar.shareCoveredBy(manned));
    return centre.breaksDown()
        ? onShift * centre.mtbf() / (centre.mtbf() + centre.mttr())
        : onShift;
  }

  private static Stream<Operation> operationsOf(List<Product> products, OwnRoutes ownRoutes) {
    return Stream.concat(
            products.stream().map(Product::route), ownRoutes.all().stream().map(OwnRoute::route))
        .flatMap(List::stream)
        .flatMap(step -> step.choices().stream());
  }

  private static <T> Map<String, Integer> indexOf(List<T> items, Function<T, String> name) {
    Map<String, Integer> index = new LinkedHashMap<>();
    for (T item : items) {
      Require.that(
          index.put(name.apply(item), index.size()) == null, "duplicate name " + name.apply(item));
    }
    return index;
  }
}
