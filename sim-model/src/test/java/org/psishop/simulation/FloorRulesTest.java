package org.psishop.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.Policy;
import org.psishop.shop.Batch;
import org.psishop.shop.Changeover;
import org.psishop.shop.Crew;
import org.psishop.shop.Demand;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.OwnRoutes;
import org.psishop.shop.Product;
import org.psishop.shop.ReleaseTimes;
import org.psishop.shop.Shop;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.Staffing;
import org.psishop.shop.TimeDistribution;
import org.psishop.shop.WorkCentre;

/** Small cases worked by hand, and means that theory gives. */
class FloorRulesTest {
  private static final WorkCentre M = WorkCentre.of("M");

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aSmallLoadWaitsForItsMinimumButNoLongerThanItMay(Engine engine) {
    Shop oven = shop(M.withBatch(new Batch(4, 3, 10)), Operation.of("M", 5));

    assertThat(starts(oven, engine, 0, 1, 2, 20, 50)).containsExactly(2.0, 2.0, 2.0, 30.0, 60.0);
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aReplayStartsWhatIsLeftWhenNothingElseCanHappen(Engine engine) {
    Shop oven = shop(M.withBatch(new Batch(3, 3, Double.POSITIVE_INFINITY)), Operation.of("M", 5));

    assertThat(starts(oven, engine, 0, 1, 40, 41, 42))
        .containsExactly(40.0, 40.0, 40.0, 45.0, 45.0);
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void timeGoesWhereItIsSpent(Engine engine) {
    Staffing setter = new Staffing("Setter", Staffing.Attended.SETUP);
    Shop shop =
        new Shop(
            List.of(
                new Product("A", List.of(new Operation("M", 4, 2).withWaitAfter(3)), 1, 1),
                new Product(
                    "B",
                    List.of(
                        new Operation("N", 1, 1), Operation.of("M", 1), Operation.of("Oven", 2)),
                    1,
                    1)),
            List.of(
                M.withStaffing(setter).withChangeovers(List.of(new Changeover("", "", 5))),
                WorkCentre.of("N").withStaffing(setter),
                WorkCentre.of("Oven").withBatch(new Batch(2, 2, 7))),
            ShopCalendar.periods(),
            ReleaseTimes.ANY_MOMENT,
            List.of(new Crew("Setter", 1)),
            OwnRoutes.NONE);
    Demand orders =
        new FixedOrders(List.of(new Order("1", "A", 0, 1, 1), new Order("2", "B", 0, 2, 1)));

    // B waits 2 for the setter, is ready for M at 4, gets it at 6, and waits 7 in vain for a second
    // part.
    assertThat(
            Simulation.of(shop, orders, 100, 0)
                .on(engine)
                .replication(1)
                .outcome(Policy.onArrival(2))
                .floor())
        .isEqualTo(
            new FloorOutcome(
                new TimeUse(8, 3, 5, 2, 2, 7, 3), List.of(0.08), List.of(5.0 / 7, 0.0, 0.0)));
  }

  @ParameterizedTest
  @CsvSource({"atc, red blue red", "atcs, red red blue"})
  void atcsKeepsAFamilyTogether(String rule, String sequence) {
    Shop shop =
        Shop.of(
                Stream.of("red", "blue")
                    .map(name -> new Product(name, List.of(Operation.of("M", 4)), 1, 1))
                    .toList())
            .withMachines(List.of(M.withChangeovers(List.of(new Changeover("", "", 3)))));
    Demand orders =
        new FixedOrders(
            List.of(
                new Order("1", "red", 0, 9, 1),
                new Order("2", "blue", 1, 20, 1),
                new Order("3", "red", 1, 22, 1)));

    assertThat(
            Simulation.of(shop, orders, 100, 0)
                .replication(1)
                .trace(Policy.onArrival(2).withDispatch(DispatchRule.named(rule)))
                .orders()
                .stream()
                .sorted(Comparator.comparing(Trace.OrderTrace::finish))
                .map(own -> own.order().product()))
        .containsExactly(sequence.split(" "));
  }

  @Test
  void reworkRepeatsAnOperationAsOftenAsItsChanceSaysAndTheWaitComesOnce() {
    List<Trace.OrderTrace> orders =
        spacedOut(shop(M, Operation.of("M", 1).withRework(0.2).withWaitAfter(5)));

    assertThat(orders.stream().mapToInt(own -> own.steps().size()).average().orElseThrow())
        .isCloseTo(1.25, within(0.015));
    assertThat(orders).allMatch(own -> own.finish() - own.release() == own.steps().size() + 5);
  }

  @ParameterizedTest
  @CsvSource({
    "LOGNORMAL, 0.5, 1.625",
    "GAMMA, 0.5, 1",
    "GAMMA, 1.25, 2.5",
    "EXPONENTIAL, 1, 2",
    "UNIFORM, 0.5, 0",
    "TRIANGULAR, 0.4, 0"
  })
  void eachDistributionHasItsMeanSpreadAndSkew(
      TimeDistribution distribution, double cv, double skew) {
    double[] times =
        spacedOut(shop(M.withTimeDistribution(distribution, cv), Operation.of("M", 1))).stream()
            .mapToDouble(own -> own.finish() - own.release())
            .toArray();

    assertThat(DoubleStream.of(times).average().orElseThrow()).isCloseTo(1, within(0.025));
    assertThat(moment(times, cv, 2)).isCloseTo(1, within(0.06));
    assertThat(moment(times, cv, 3)).isCloseTo(skew, within(0.05 + skew / 7));
  }

  private static double moment(double[] times, double cv, int power) {
    return DoubleStream.of(times)
        .map(time -> Math.pow((time - 1) / cv, power))
        .average()
        .orElseThrow();
  }

  private static List<Trace.OrderTrace> spacedOut(Shop shop) {
    return Simulation.of(
            shop, orders(IntStream.range(0, 20_000).mapToDouble(i -> 50.0 * i).toArray()), 1e6, 0)
        .replication(1)
        .trace(Policy.onArrival(1))
        .orders();
  }

  private static Shop shop(WorkCentre centre, Operation operation) {
    return Shop.of(List.of(new Product("A", List.of(operation), 1, 1)))
        .withMachines(List.of(centre));
  }

  private static Demand orders(double... arrivals) {
    return new FixedOrders(
        DoubleStream.of(arrivals).mapToObj(at -> new Order("", "A", at, at + 99, 1)).toList());
  }

  private static List<Double> starts(Shop shop, Engine engine, double... arrivals) {
    return Simulation.of(shop, orders(arrivals), 200, 0)
        .on(engine)
        .replication(1)
        .trace(Policy.onArrival(1))
        .orders()
        .stream()
        .map(own -> own.steps().get(0).start())
        .toList();
  }
}
