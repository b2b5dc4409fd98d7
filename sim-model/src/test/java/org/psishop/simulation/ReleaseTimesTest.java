package org.psishop.simulation;

import static java.time.DayOfWeek.MONDAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.psishop.policy.Policy;
import org.psishop.policy.ProductSettings;
import org.psishop.shop.Demand;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.OrderHistory;
import org.psishop.shop.Product;
import org.psishop.shop.ReleaseTimes;
import org.psishop.shop.Shop;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.Unit;
import org.psishop.shop.WorkCentre;

class ReleaseTimesTest {
  private static final List<Product> PRODUCTS =
      List.of(new Product("A", List.of(Operation.of("M", 2)), 1, 1));

  /** Monday 5 January to begin with, 16 hours a day, and closed on the second Monday. */
  private static final ShopCalendar CALENDAR =
      new ShopCalendar(
          Unit.HOUR,
          RandomCase.weekdays(6, 22),
          Set.of(LocalDate.of(2026, 1, 12)),
          LocalDate.of(2026, 1, 5));

  @ParameterizedTest
  @EnumSource(Engine.class)
  void anOrderWaitsForTheNextClockTime(Engine engine) {
    assertThat(releases(daily(LocalTime.of(8, 30)), engine, 0, 2.5, 3, 70))
        .containsExactly(2.5, 2.5, 18.5, 82.5);
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aTimeBeforeWorkCountsWhenWorkStarts(Engine engine) {
    assertThat(releases(daily(LocalTime.of(5, 0)), engine, 0, 1)).containsExactly(0.0, 16.0);
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aWeeklyReleaseOnAClosedDayMovesToTheNextWorkingDay(Engine engine) {
    ReleaseTimes mondays =
        ReleaseTimes.at(List.of(new ReleaseTimes.ClockTime(MONDAY, LocalTime.of(10, 0))));

    assertThat(releases(mondays, engine, 5, 85)).containsExactly(84.0, 148.0);
  }

  @Test
  void aResampledWeekKeepsItsOwnReleaseTimes() {
    List<Order> orders =
        List.of(
            new Order("1", "A", 1, 50, 1),
            new Order("2", "A", 81, 130, 1),
            new Order("3", "A", 143, 160, 1));
    OrderHistory history = OrderHistory.inWeeks(orders, CALENDAR);
    ReleaseTimes mondays =
        ReleaseTimes.at(List.of(new ReleaseTimes.ClockTime(MONDAY, LocalTime.of(10, 0))));

    // The weeks have 80 and 64 hours. Each has its release 4 hours in, and an order 3 hours before.
    assertThat(
            Simulation.of(shop(mondays), history, 2_000, 0)
                .replication(1)
                .trace(Policy.onArrival(1))
                .orders())
        .filteredOn(own -> own.order().due() - own.order().arrival() == 49 && own.release() != null)
        .hasSizeGreaterThan(20)
        .allMatch(own -> own.release() - own.order().arrival() == 3);
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aLeadBetweenWholeTimesIsNotRounded(Engine engine) {
    Demand order = new FixedOrders(List.of(new Order("1", "A", 0, 20, 1)));
    Policy policy = Policy.of(List.of(ProductSettings.of(1, 12.9)));
    for (Shop shop : List.of(Shop.of(PRODUCTS), shop(ReleaseTimes.ANY_MOMENT))) {
      Replication run = Simulation.of(shop, order, 100, 0).on(engine).replication(1);

      assertThat(run.trace(policy).orders().get(0).release()).isEqualTo(7.1);
      assertThat(run.cost(policy)).isCloseTo(0.129, within(1e-12));
    }
  }

  @Test
  void leadTimeIncludesTheWaitBeforeRelease() {
    Outcome.ProductOutcome outcome =
        Simulation.of(
                shop(ReleaseTimes.every(8)),
                new FixedOrders(List.of(new Order("1", "A", 3, 20, 1))),
                100,
                0)
            .replication(1)
            .outcome(Policy.onArrival(1))
            .products()
            .get(0);

    assertThat(outcome.flowTime()).isEqualTo(2);
    assertThat(outcome.leadTime()).isEqualTo(7);
  }

  private static ReleaseTimes daily(LocalTime time) {
    return ReleaseTimes.at(
        Stream.of(DayOfWeek.values())
            .limit(5)
            .map(day -> new ReleaseTimes.ClockTime(day, time))
            .toList());
  }

  private static Shop shop(ReleaseTimes times) {
    return new Shop(PRODUCTS, List.of(WorkCentre.of("M")), CALENDAR, times);
  }

  private static List<Double> releases(ReleaseTimes times, Engine engine, double... arrivals) {
    Demand orders =
        new FixedOrders(
            DoubleStream.of(arrivals).mapToObj(at -> new Order("", "A", at, at + 99, 1)).toList());
    return Simulation.of(shop(times), orders, 400, 0)
        .on(engine)
        .replication(1)
        .trace(Policy.onArrival(1))
        .orders()
        .stream()
        .map(Trace.OrderTrace::release)
        .toList();
  }
}
