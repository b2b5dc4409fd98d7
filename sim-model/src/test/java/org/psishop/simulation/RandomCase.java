package org.psishop.simulation;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.Policy;
import org.psishop.policy.ProductSettings;
import org.psishop.shop.Demand;
import org.psishop.shop.DemandRates;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.OrderHistory;
import org.psishop.shop.Person;
import org.psishop.shop.Plant;
import org.psishop.shop.Product;
import org.psishop.shop.ProductDemand;
import org.psishop.shop.ReleaseTimes;
import org.psishop.shop.Shop;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.Unit;
import org.psishop.shop.WeeklyHours;
import org.psishop.shop.WorkCentre;

/** A small, crowded shop drawn from a seed, so that ties and simultaneous events are common. */
record RandomCase(Shop shop, Demand demand, Policy policy, int horizon, int warmup) {
  /**
   * The paper's kind of shop. One in four has more than 64 products, machines and waiting orders.
   * One in eight has long routes.
   */
  static RandomCase paper(long seed) {
    Random random = new Random(seed);
    boolean large = random.nextInt(4) == 0;
    int machines = large ? 200 : 1 + random.nextInt(4);
    int mostSteps = seed % 8 == 0 ? 16 : 5;
    List<Product> products = new ArrayList<>();
    List<ProductSettings> settings = new ArrayList<>();
    for (int p = large ? 65 + random.nextInt(30) : 1 + random.nextInt(5); p > 0; p--) {
      List<Operation> route = new ArrayList<>();
      for (int step = random.nextInt(mostSteps); step >= 0; step--) {
        route.add(
            Operation.of(
                "M" + (random.nextInt(5) == 0 ? 0 : random.nextInt(machines)),
                1 + random.nextInt(4)));
      }
      products.add(new Product("P" + p, route, random.nextInt(9), random.nextInt(9)));
      settings.add(
          ProductSettings.of(
              random.nextInt(5) == 0 ? Policy.NO_CAP : 1 + random.nextInt(4), random.nextInt(40)));
    }
    int horizon = 20 + random.nextInt(200);
    List<Order> orders = new ArrayList<>();
    for (int i = large || random.nextInt(4) == 0 ? 400 : 1 + random.nextInt(60); i > 0; i--) {
      int arrival = random.nextInt(1 + horizon / 4) * (1 + random.nextInt(5));
      String product =
          products.get(random.nextBoolean() ? 0 : random.nextInt(products.size())).name();
      orders.add(
          new Order(
              "O" + i,
              product,
              arrival,
              5 * Math.floorDiv(arrival - 5 + random.nextInt(50), 5),
              1));
    }
    List<DispatchRule> rules = DispatchRule.all();
    DispatchRule rule =
        random.nextInt(3) == 0 ? DispatchRule.edd() : rules.get(random.nextInt(rules.size()));
    return new RandomCase(
        Shop.of(products).withReleaseTimes(releaseTimes(~seed, false)),
        new FixedOrders(orders),
        Policy.of(settings).withDispatch(rule),
        horizon,
        random.nextInt(10));
  }

  /**
   * With people at some of the centres that have no crew, and where there is a clock with shifts.
   */
  RandomCase withPeople(long seed) {
    Random random = new Random(31 * seed + 7);
    random.nextLong();
    Supplier<WeeklyHours> shift =
        () ->
            shop.calendar().unit() == Unit.PERIOD || random.nextInt(3) == 0
                ? null
                : random.nextBoolean() ? weekdays(6, 14) : weekdays(12, 22);
    List<String> free =
        shop.machines().stream()
            .filter(centre -> centre.staffing() == null)
            .map(WorkCentre::name)
            .limit(6)
            .toList();
    List<Person> people = new ArrayList<>();
    for (int person = random.nextInt(4); person >= 0; person--) {
      List<String> skills = free.stream().filter(any -> random.nextInt(3) > 0).toList();
      if (!skills.isEmpty()) people.add(new Person("Person " + person, skills, shift.get()));
    }
    Map<String, Double> attention = new HashMap<>();
    shop.machines().stream()
        .limit(6)
        .filter(any -> random.nextBoolean())
        .forEach(centre -> attention.put(centre.name(), random.nextInt(5) / 4.0));
    WeeklyHours crewShift = shop.crews().isEmpty() ? null : shift.get();
    Plant plant =
        Plant.NONE
            .withPeople(people)
            .withAttention(attention)
            .withCrewHours(crewShift == null ? Map.of() : Map.of("Some", crewShift));
    return new RandomCase(shop.withPlant(plant), demand, policy, horizon, warmup);
  }

  Simulation simulation() {
    return Simulation.of(shop, demand, horizon, warmup);
  }

  /**
   * The same crowded shop with every feature of a plant and of a policy, each in some of the cases.
   */
  static RandomCase plant(long seed) {
    RandomCase paper = paper(seed);
    Random random = new Random(~seed);
    List<Product> products =
        paper.shop.products().stream()
            .map(
                own ->
                    new Product(
                        own.name(),
                        own.route().stream()
                            .map(
                                step ->
                                    new Operation(
                                        step.machine(),
                                        step.time() / (1 + random.nextInt(4)),
                                        random.nextInt(3) / 4.0))
                            .toList(),
                        own.holdingCost() / 10,
                        own.backlogCost()))
            .toList();
    List<WorkCentre> centres =
        paper.shop.machines().stream().map(own -> centre(own.name(), random)).toList();
    ShopCalendar calendar =
        new ShopCalendar(
            Unit.HOUR,
            random.nextBoolean() ? WeeklyHours.ALWAYS : weekdays(6, 22),
            Set.of(LocalDate.of(2026, 1, 7)),
            LocalDate.of(2026, 1, 5));
    Shop shop = new Shop(products, centres, calendar, releaseTimes(seed, true));
    return new RandomCase(
        shop, demand(paper, calendar, random), policy(paper, random), paper.horizon, paper.warmup);
  }

  /** The paper's shop under limits and offsets. Whole times make ties between events common. */
  static RandomCase workload(long seed) {
    RandomCase paper = paper(seed);
    return new RandomCase(
        paper.shop.withReleaseTimes(releaseTimes(seed, false)),
        paper.demand,
        policy(paper, new Random(~seed)),
        paper.horizon,
        paper.warmup);
  }

  /**
   * A plant, or with whole times a shop under workload control, that has the features of a full
   * floor.
   */
  static RandomCase floor(long seed, boolean plant) {
    RandomCase base = plant ? plant(seed) : workload(seed);
    Random random = new Random(17 * seed + 3);
    random.nextLong();
    Demand demand =
        base.demand instanceof FixedOrders fixed && !plant
            ? new FixedOrders(
                fixed.orders().stream()
                    .map(
                        own ->
                            new Order(
                                own.id(),
                                own.product(),
                                own.arrival(),
                                own.due(),
                                1 + random.nextInt(3)))
                    .toList())
            : base.demand;
    List<Order> orders =
        demand instanceof FixedOrders fixed
            ? fixed.orders()
            : demand instanceof OrderHistory history ? history.orders() : List.of();
    return new RandomCase(
        new RandomFloor(base.shop, random).shop(orders),
        demand,
        base.policy,
        base.horizon,
        base.warmup);
  }

  /** Half of all shops release at any moment. */
  private static ReleaseTimes releaseTimes(long seed, boolean hasClock) {
    Random random = new Random(31 * seed + 7);
    random.nextLong();
    if (random.nextBoolean()) return ReleaseTimes.ANY_MOMENT;
    if (!hasClock || random.nextBoolean()) return ReleaseTimes.every(2 + random.nextInt(8));
    return ReleaseTimes.at(
        Stream.generate(
                () ->
                    new ReleaseTimes.ClockTime(
                        DayOfWeek.of(1 + random.nextInt(7)), LocalTime.of(random.nextInt(24), 30)))
            .limit(1 + random.nextInt(12))
            .toList());
  }

  static WeeklyHours weekdays(int from, int to) {
    return new WeeklyHours(
        Stream.of(DayOfWeek.values())
            .limit(5)
            .map(day -> new WeeklyHours.Shift(day, 3600 * from, 3600 * to))
            .toList());
  }

  private static WorkCentre centre(String name, Random random) {
    boolean breaks = random.nextInt(3) == 0;
    return new WorkCentre(
        name,
        1 + random.nextInt(3),
        random.nextInt(3) == 0 ? weekdays(8, 14 + random.nextInt(4)) : null,
        breaks ? 20 : 0,
        breaks ? 3 : 0,
        random.nextInt(3) / 4.0);
  }

  private static Demand demand(RandomCase paper, ShopCalendar calendar, Random random) {
    List<Order> lots =
        ((FixedOrders) paper.demand)
            .orders().stream()
                .map(
                    own ->
                        new Order(
                            own.id(),
                            own.product(),
                            own.arrival() / 2,
                            own.due() / 2,
                            1 + random.nextInt(4)))
                .toList();
    return switch (random.nextInt(4)) {
      case 0 -> new FixedOrders(lots);
      case 1 -> OrderHistory.inWeeks(lots, calendar).scaledBy(0.5 + random.nextDouble());
      case 2 -> OrderHistory.inBlocks(lots);
      default ->
          new DemandRates(
              paper.shop.products().stream()
                  .map(
                      own ->
                          new ProductDemand(
                              own.name(), 0.6 / paper.shop.products().size(), 2.5, 30, 2))
                  .toList(),
              random.nextBoolean());
    };
  }

  private static Policy policy(RandomCase paper, Random random) {
    Policy policy = paper.policy;
    if (random.nextBoolean())
      policy =
          policy.withProducts(
              policy.products().stream()
                  .map(
                      own ->
                          new ProductSettings(
                              own.wipCap(),
                              own.releaseLead(),
                              5 * random.nextInt(-3, 4),
                              5 * random.nextInt(-3, 4)))
                  .toList());
    if (random.nextInt(3) > 0)
      policy =
          policy.withWorkloadLimits(
              paper.shop.machines().stream()
                  .map(
                      own -> random.nextInt(4) == 0 ? Double.POSITIVE_INFINITY : random.nextInt(12))
                  .toList());
    return random.nextInt(4) == 0 ? policy.withShopCap(1 + random.nextInt(8)) : policy;
  }
}
