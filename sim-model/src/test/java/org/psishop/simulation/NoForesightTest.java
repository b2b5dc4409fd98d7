package org.psishop.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.Order;
import org.psishop.shop.Shop;
import org.psishop.shop.Staffing;
import org.psishop.shop.TimeDistribution;
import org.psishop.shop.WorkCentre;

/** Changes the future and compares the past. */
class NoForesightTest {
  @Property(tries = 200, seed = "1")
  void ordersThatHaveNotArrivedChangeNothing(
      @ForAll long seed, @ForAll Engine engine, @ForAll RandomControl control) {
    RandomCase given = control.over(RandomCase.workload(seed), seed);
    int now = given.horizon() / 2;
    List<Order> orders = ((FixedOrders) given.demand()).orders();
    String first = given.shop().products().get(0).name();
    List<Order> changed =
        orders.stream()
            .map(own -> own.arrival() < now ? own : new Order(own.id(), first, now, 0, 3))
            .toList();

    assertThat(past(given, given.shop(), changed, engine, now))
        .isEqualTo(past(given, given.shop(), orders, engine, now));
  }

  /** Rework is drawn order by order, so here the later orders only get other dates and lots. */
  @Property(tries = 200, seed = "4")
  void onAFullFloorOrdersThatHaveNotArrivedChangeNothing(
      @ForAll long seed, @ForAll Engine engine, @ForAll RandomControl control) {
    RandomCase floor = RandomCase.floor(seed, false);
    RandomCase given = control.over(seed % 2 == 0 ? floor : floor.withPeople(seed), seed);
    int now = given.horizon() / 2;
    List<Order> orders = ((FixedOrders) given.demand()).orders();
    // The end of a replay may start small loads, so one order is always still to come.
    Order last = new Order("last", orders.get(0).product(), given.horizon(), 0, 1);
    Function<UnaryOperator<Order>, List<String>> pastIf =
        change ->
            past(
                given,
                given.shop(),
                Stream.concat(
                        orders.stream().map(own -> own.arrival() < now ? own : change.apply(own)),
                        Stream.of(last))
                    .toList(),
                engine,
                now);

    assertThat(pastIf.apply(own -> new Order(own.id(), own.product(), now, 0, 3)))
        .isEqualTo(pastIf.apply(own -> own));
  }

  /**
   * Until the first operation ends, nobody can know how long any takes, nor whether it needs
   * rework.
   */
  @Property(tries = 200, seed = "5")
  void onAFullFloorLuckThatHasNotShownChangesNothing(
      @ForAll long seed, @ForAll Engine engine, @ForAll RandomControl control) {
    RandomCase given = control.over(RandomCase.floor(seed, false), seed);
    // A setup that ends gives its luck away too, by freeing its crew member.
    Shop shop =
        given
            .shop()
            .withMachines(
                given.shop().machines().stream()
                    .map(
                        own ->
                            own.withTimeDistribution(TimeDistribution.GAMMA, 0.3)
                                .withStaffing(
                                    own.staffing() == null
                                        ? null
                                        : new Staffing(
                                            own.staffing().crew(), Staffing.Attended.ALL)))
                    .toList());
    Simulation simulation =
        Simulation.of(shop, new FixedOrders(slow(given)), given.horizon(), 0).on(engine);
    List<Trace> traces =
        Stream.of(1, 2).map(key -> simulation.replication(key).trace(given.policy())).toList();
    double now =
        traces.stream()
            .flatMap(trace -> trace.orders().stream())
            .flatMap(order -> order.steps().stream())
            .filter(step -> !step.isOutside() && step.end() != null)
            .mapToDouble(Trace.Step::end)
            .min()
            .orElse(given.horizon());

    assertThat(past(traces.get(0), now)).isEqualTo(past(traces.get(1), now));
  }

  /** Until the first operation ends, on plan or off it, nobody can know that durations vary. */
  @Property(tries = 200, seed = "2")
  void durationsThatHaveNotEndedChangeNothing(
      @ForAll long seed, @ForAll Engine engine, @ForAll RandomControl control) {
    RandomCase given = control.over(RandomCase.workload(seed), seed);
    List<Order> orders = slow(given);
    Shop steady = withCentres(given, name -> new WorkCentre(name, 1, null, 0, 0, 1e-12));
    Shop varying = withCentres(given, name -> new WorkCentre(name, 1, null, 0, 0, 0.4));
    double now =
        Stream.of(steady, varying)
            .flatMap(shop -> trace(given, shop, orders, engine).orders().stream())
            .flatMap(order -> order.steps().stream())
            .map(Trace.Step::end)
            .filter(Objects::nonNull)
            .min(Double::compare)
            .orElse((double) given.horizon());
    assertThat(past(given, varying, orders, engine, now))
        .isEqualTo(past(given, steady, orders, engine, now));
  }

  /**
   * One shop fails soon and one does not. Their mean availability, which a policy may know, is the
   * same.
   */
  @Property(tries = 200, seed = "3")
  void breakdownsThatHaveNotHappenedChangeNothing(
      @ForAll long seed, @ForAll Engine engine, @ForAll RandomControl control) {
    RandomCase given = control.over(RandomCase.workload(seed), seed);
    List<Order> orders = slow(given);
    double mtbf = 60.0 * given.shop().machines().size();
    Shop reliable =
        withCentres(given, name -> new WorkCentre(name, 1, null, mtbf * 0x1p24, 1e9 * 0x1p24, 0));
    Shop failing = withCentres(given, name -> new WorkCentre(name, 1, null, mtbf, 1e9, 0));
    double firstFailure =
        Simulation.of(failing, new FixedOrders(orders), given.horizon(), 0)
                .replication(1)
                .outcome(given.policy())
                .machines()
                .stream()
                .mapToDouble(own -> own.availability() * given.horizon())
                .min()
                .orElseThrow()
            - 1e-6;
    assertThat(past(given, failing, orders, engine, firstFailure))
        .isEqualTo(past(given, reliable, orders, engine, firstFailure));
  }

  /** Large lots, so that many decisions fall while an operation is under way. */
  private static List<Order> slow(RandomCase given) {
    return ((FixedOrders) given.demand())
        .orders().stream()
            .map(own -> new Order(own.id(), own.product(), own.arrival(), own.due(), 12))
            .toList();
  }

  private static Shop withCentres(RandomCase given, Function<String, WorkCentre> centre) {
    return given
        .shop()
        .withMachines(given.shop().machines().stream().map(WorkCentre::name).map(centre).toList());
  }

  private static Trace trace(RandomCase given, Shop shop, List<Order> orders, Engine engine) {
    return Simulation.of(shop, new FixedOrders(orders), given.horizon(), 0)
        .on(engine)
        .replication(1)
        .trace(given.policy());
  }

  /** Every release and every start before a time. */
  private static List<String> past(
      RandomCase given, Shop shop, List<Order> orders, Engine engine, double now) {
    return past(trace(given, shop, orders, engine), now);
  }

  private static List<String> past(Trace trace, double now) {
    return trace.orders().stream()
        .flatMap(
            order ->
                Stream.concat(
                        Stream.of(order.release()), order.steps().stream().map(Trace.Step::start))
                    .filter(time -> time != null && time < now)
                    .map(time -> order.order().id() + " at " + time))
        .toList();
  }
}
