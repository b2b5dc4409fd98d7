package org.psishop.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.Order;
import org.psishop.shop.Shop;
import org.psishop.shop.WorkCentre;

/** Changes the future and compares the past. */
class NoForesightTest {
  @Property(tries = 150, seed = "1")
  void ordersThatHaveNotArrivedChangeNothing(@ForAll long seed, @ForAll Engine engine) {
    RandomCase given = RandomCase.workload(seed);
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

  /** Until the first operation ends, on plan or off it, nobody can know that durations vary. */
  @Property(tries = 150, seed = "2")
  void durationsThatHaveNotEndedChangeNothing(@ForAll long seed, @ForAll Engine engine) {
    RandomCase given = RandomCase.workload(seed);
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

  /** Both shops meet the same first failure, and differ only in how long its repair will take. */
  @Property(tries = 150, seed = "3")
  void breakdownsThatHaveNotHappenedChangeNothing(@ForAll long seed, @ForAll Engine engine) {
    RandomCase given = RandomCase.workload(seed);
    List<Order> orders = slow(given);
    Shop reliable = withCentres(given, name -> new WorkCentre(name, 1, null, 1e9, 1, 0));
    double mtbf = 60.0 * given.shop().machines().size();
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
    return trace(given, shop, orders, engine).orders().stream()
        .flatMap(
            order ->
                Stream.concat(
                        Stream.of(order.release()), order.steps().stream().map(Trace.Step::start))
                    .filter(time -> time != null && time < now)
                    .map(time -> order.order().id() + " at " + time))
        .toList();
  }
}
