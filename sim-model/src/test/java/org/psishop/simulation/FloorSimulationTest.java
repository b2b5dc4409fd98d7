package org.psishop.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.OpenOrder;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.OrderHistory;
import org.psishop.shop.OrderTerms;
import org.psishop.shop.OwnRoute;
import org.psishop.shop.OwnRoutes;
import org.psishop.shop.Product;
import org.psishop.shop.ReleaseTimes;
import org.psishop.shop.Shop;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.Span;
import org.psishop.shop.Unit;
import org.psishop.shop.WorkCentre;
import org.psishop.simulation.internal.ShopRules;
import org.psishop.simulation.internal.ShopState;
import org.psishop.simulation.internal.book.OrderBook;
import org.psishop.simulation.internal.book.OrderBookSource;
import org.psishop.simulation.internal.book.Schedule;
import org.psishop.simulation.internal.floor.Floor;
import org.psishop.simulation.internal.floor.FloorChanges;
import org.psishop.simulation.internal.floor.Moment;
import org.psishop.simulation.internal.model.IndexedShop;
import org.psishop.simulation.internal.model.Ticks;
import org.psishop.simulation.internal.rules.Routing;
import org.psishop.simulation.internal.snapshot.FloorRun;
import org.psishop.simulation.internal.snapshot.FloorSimulation;
import org.psishop.simulation.internal.snapshot.PreparedShop;

class FloorSimulationTest {
  @Property(tries = 600, seed = "1")
  void withNothingRandomARunFromTheOpenOrdersEqualsTheUnbrokenRun(
      @ForAll long seed,
      @ForAll boolean plant,
      @ForAll Engine engine,
      @ForAll RandomControl control) {
    RandomCase given = withNothingRandom(control.over(RandomCase.floor(seed, plant), seed));
    Snapshot snapshot = new Snapshot(given, new Random(seed));
    Assume.that(!snapshot.open.isEmpty());

    FloorRun resumed = snapshot.simulation(FloorChanges.NONE, engine).run(seed);

    for (int row = 0; row < snapshot.open.size(); row++) {
      int order = snapshot.numbers.get(row);
      assertThat(resumed.release(row))
          .as("release of row %d", row)
          .isEqualTo(snapshot.time(snapshot.unbroken.release[order]));
      assertThat(resumed.finish(row))
          .as("finish of row %d", row)
          .isEqualTo(snapshot.time(snapshot.unbroken.finish[order]));
    }
  }

  @Property(tries = 100, seed = "2")
  void bothEnginesGiveTheSameWhatIf(@ForAll long seed, @ForAll RandomControl control) {
    Random random = new Random(seed);
    Snapshot snapshot =
        new Snapshot(withNothingRandom(control.over(RandomCase.floor(seed, true), seed)), random);
    Assume.that(snapshot.open.size() > 1);
    double now = snapshot.time(snapshot.now);
    LocalDateTime date = snapshot.given.shop().calendar().dateStarting(now + 3);
    FloorChanges changes =
        new FloorChanges(
            List.of(
                new FloorChanges.Overtime(
                    now + 3, 8, new ShopCalendar.Overtime(date, date.plusHours(8)))),
            List.of(new FloorChanges.Period(0, new Span(now + 3, now + 11))),
            List.of(new FloorChanges.Period(0, new Span(now, now + 5))),
            Set.of(snapshot.open.size() - 1),
            Map.of(0, random.nextBoolean() ? now + 9 : Double.POSITIVE_INFINITY));

    assertThat(visits(snapshot.simulation(changes, Engine.DSOL).run(seed)))
        .isEqualTo(visits(snapshot.simulation(changes, Engine.KERNEL).run(seed)));
  }

  @Property(tries = 400, seed = "3")
  void nothingStartsBeforeItsMaterialOrItsComponentsOnEitherEngine(
      @ForAll long seed, @ForAll boolean plant, @ForAll RandomControl control) {
    Random random = new Random(seed);
    Snapshot snapshot =
        new Snapshot(
            withNothingRandom(control.over(RandomCase.floor(seed, plant), seed)).withPeople(seed),
            random);
    List<OpenOrder> open = snapshot.open;
    Assume.that(open.size() > 1);
    double now = snapshot.time(snapshot.now);
    for (int row = 1; row < open.size(); row++) {
      open.set(
          row,
          open.get(row)
              .withTerms(
                  OrderTerms.NONE
                      .withNotBefore(random.nextInt(4) == 0 ? now + random.nextInt(30) : null)
                      .withParent(
                          random.nextInt(3) == 0 ? open.get(random.nextInt(row)).order().id() : "")
                      .withBacklogCost(random.nextInt(4) == 0 ? 50.0 : null)));
    }
    FloorChanges rush =
        new FloorChanges(
            List.of(), List.of(), List.of(), Set.of(random.nextInt(open.size())), Map.of());
    FloorRun run = snapshot.simulation(rush, Engine.KERNEL).run(seed);
    assertThat(visits(snapshot.simulation(rush, Engine.DSOL).run(seed))).isEqualTo(visits(run));

    double[] ready =
        open.stream()
            .mapToDouble(own -> Objects.requireNonNullElse(own.terms().notBefore(), 0.0))
            .toArray();
    int[] parents = Floor.parentsOf(open);
    for (int row = 0; row < open.size(); row++) {
      if (parents[row] >= 0) ready[parents[row]] = Math.max(ready[parents[row]], run.finish(row));
    }
    for (FloorRun.Visit visit : visits(run)) {
      OpenOrder order = open.get(visit.order());
      boolean wasUnderWay = order.started() != null && visit.step() == order.stepsDone();
      if (!wasUnderWay)
        assertThat(visit.start()).isGreaterThanOrEqualTo(ready[visit.order()] - 1e-6);
    }
  }

  private static List<FloorRun.Visit> visits(FloorRun run) {
    List<FloorRun.Visit> visits = new ArrayList<>();
    run.forEachVisit(visits::add);
    return visits;
  }

  private static RandomCase withNothingRandom(RandomCase given) {
    Shop shop = given.shop();
    List<Order> orders =
        given.demand() instanceof FixedOrders fixed
            ? fixed.orders()
            : given.demand() instanceof OrderHistory history
                ? history.orders()
                : given.simulation().replication(1).trace(given.policy()).orders().stream()
                    .map(Trace.OrderTrace::order)
                    .map(
                        own ->
                            new Order(
                                own.id(),
                                own.product(),
                                Math.rint(own.arrival()),
                                Math.rint(own.due()),
                                own.quantity()))
                    .toList();
    Assume.that(!orders.isEmpty());
    Shop certain =
        new Shop(
            shop.products().stream()
                .map(
                    own ->
                        new Product(
                            own.name(),
                            withoutRework(own.route()),
                            own.holdingCost(),
                            own.backlogCost()))
                .toList(),
            shop.machines().stream()
                .map(
                    own ->
                        new WorkCentre(own.name(), own.count(), own.hours(), 0, 0, 0)
                            .withBatch(own.batch())
                            .withStaffing(own.staffing())
                            .withChangeovers(own.changeovers()))
                .toList(),
            shop.calendar(),
            shop.releaseTimes(),
            shop.crews(),
            OwnRoutes.of(
                orders.stream()
                    .filter(order -> shop.ownRoutes().indexOf(order) >= 0)
                    .map(order -> OwnRoute.of(order, withoutRework(shop.routes().apply(order))))
                    .toList()));
    return new RandomCase(certain, new FixedOrders(orders), given.policy(), given.horizon(), 0);
  }

  private static List<Operation> withoutRework(List<Operation> route) {
    return route.stream()
        .map(
            step ->
                step.withRework(0)
                    .withAlternatives(
                        step.alternatives().stream().map(way -> way.withRework(0)).toList()))
        .toList();
  }

  /** Holds all that a planner could write down of an unbroken run, just before some tick. */
  private static final class Snapshot {
    final RandomCase given;
    final IndexedShop shop;
    final Schedule unbroken;
    final long now;
    final long horizon;
    final List<OpenOrder> open = new ArrayList<>();
    final List<Integer> numbers = new ArrayList<>();
    final Map<Floor.Machine, String> setUpFor = new HashMap<>();
    private final Routing routing;

    Snapshot(RandomCase given, Random random) {
      this.given = given;
      // A plan counts in seconds wherever there is a clock.
      Ticks ticks =
          Ticks.fitting(
                  given.shop(),
                  given.demand(),
                  given.shop().calendar().unit() == Unit.PERIOD ? 0 : 0.5)
              .refinedFor(given.policy(), given.shop().calendar());
      // The unbroken run goes further, because urgency fills its last list as if none were to
      // follow.
      shop =
          new IndexedShop(
              given.shop(),
              ticks,
              0,
              given.horizon()
                  + (given.shop().releaseTimes().equals(ReleaseTimes.ANY_MOMENT) ? 0 : 200));
      horizon = ticks.of(given.horizon());
      OrderBook book = new OrderBookSource(shop, given.demand()).draw(0);
      unbroken = Engine.KERNEL.runnerFor(shop).run(book, given.policy(), ShopState.EMPTY);
      long event =
          (random.nextBoolean() ? unbroken.release : unbroken.finish)[random.nextInt(book.orders)];
      now = event < horizon && random.nextBoolean() ? event : random.nextLong(horizon);
      ShopRules rules = new ShopRules(shop);
      rules.reset(book, given.policy());
      routing = rules.routing;
      int[] numberOfRow = book.numberOfRow();
      List<Order> orders = ((FixedOrders) given.demand()).orders();
      for (int row = 0; row < orders.size(); row++) {
        if (unbroken.delivery(book, numberOfRow[row]) < now) continue;
        numbers.add(numberOfRow[row]);
        open.add(progress(orders.get(row), numberOfRow[row]));
      }
      IntStream.range(0, book.operations)
          .filter(op -> unbroken.end[op] < now && !routing.isOutside(op))
          .boxed()
          .sorted(Comparator.comparingLong(op -> unbroken.start[op]))
          .forEach(
              op ->
                  setUpFor.put(
                      new Floor.Machine(routing.centreOf(op), unitOf(op)),
                      familyOf(orders.get(book.row[routing.orderOf(op)]), op)));
    }

    FloorSimulation simulation(FloorChanges changes, Engine engine) {
      Floor floor = new Floor(given.shop(), open, new Moment(time(now), 0, 0), setUpFor);
      return new FloorSimulation(
          PreparedShop.of(floor, null, given.policy()), floor, changes, given.horizon(), engine);
    }

    double time(long tick) {
      return tick < horizon ? shop.ticks.inUnits((double) tick) : Double.POSITIVE_INFINITY;
    }

    private OpenOrder progress(Order order, int number) {
      if (unbroken.release[number] >= now) return OpenOrder.waiting(order);
      long reached = unbroken.release[number];
      int done = 0;
      OpenOrder at = null;
      for (int step = routing.first(number);
          at == null && step != Routing.FINISHED && reached < now; ) {
        int op = step;
        while (unbroken.queued[op] == Ticks.NEVER) op = routing.nextAlternative(op);
        if (unbroken.end[op] >= now) {
          boolean started = unbroken.start[op] < now;
          at =
              OpenOrder.inside(order, done)
                  .withStarted(started ? time(unbroken.start[op]) : null)
                  .withMachine(
                      given.shop().machines().get(routing.centreOf(op)).name(),
                      started ? unitOf(op) : 0);
        } else {
          reached = unbroken.end[op] + routing.waitAfter(op);
          step = routing.next(op);
          done++;
        }
      }
      return (at == null ? OpenOrder.inside(order, done) : at)
          .withReached(shop.ticks.inUnits((double) reached))
          .withReleasedAt(time(unbroken.release[number]));
    }

    private int unitOf(int op) {
      return unbroken.machine[op] - shop.firstMachine[routing.centreOf(op)] + 1;
    }

    private String familyOf(Order order, int op) {
      Operation way =
          given.shop().routes().apply(order).stream()
              .flatMap(step -> step.choices().stream())
              .toList()
              .get(op - routing.first(routing.orderOf(op)));
      return way.family().isEmpty() ? order.product() : way.family();
    }
  }
}
