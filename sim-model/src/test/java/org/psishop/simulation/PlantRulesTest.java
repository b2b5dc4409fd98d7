package org.psishop.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.Policy;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.Product;
import org.psishop.shop.Shop;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.Unit;
import org.psishop.shop.WorkCentre;

/** Small cases worked by hand. */
class PlantRulesTest {
  private static final Product PRODUCT =
      new Product("A", List.of(new Operation("M", 1.5, 1)), 2, 3);

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aLotTakesItsSetupOnceAndIsChargedPerUnit(Engine engine) {
    Replication run = run(WorkCentre.of("M"), engine, new Order("1", "A", 0, 5, 4));
    assertThat(run.trace(Policy.onArrival(1)).orders().get(0).finish()).isEqualTo(7);
    assertThat(run.cost(Policy.onArrival(1)))
        .isCloseTo((2 * 4 * 7 + 3 * 4 * 2) / 100.0, within(1e-12));
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void anOperationResumesInTheNextShift(Engine engine) {
    // The shop's day has 16 hours. The machine works the first 8, and the lot needs 10.
    Replication run =
        run(
            new WorkCentre("M", 1, RandomCase.weekdays(6, 14), 0, 0, 0),
            engine,
            new Order("1", "A", 0, 0, 6));
    assertThat(run.trace(Policy.onArrival(1)).orders().get(0).finish()).isEqualTo(18);
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void parallelMachinesShareOneQueue(Engine engine) {
    Replication run =
        run(
            WorkCentre.of("M").withCount(2),
            engine,
            new Order("1", "A", 0, 0, 6),
            new Order("2", "A", 0, 0, 2),
            new Order("3", "A", 0, 0, 2));
    assertThat(run.trace(Policy.onArrival(1)).orders())
        .extracting(Trace.OrderTrace::finish)
        .containsExactly(10.0, 4.0, 8.0);
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void anOrderGoesInOnceTheWorkAheadHasRunDownToTheLimit(Engine engine) {
    Replication run =
        run(
            WorkCentre.of("M"),
            engine,
            new Order("1", "A", 0, 0, 6),
            new Order("2", "A", 0, 0, 2),
            new Order("3", "A", 0, 0, 2));
    assertThat(run.trace(Policy.onArrival(1).withWorkloadLimits(List.of(3.0))).orders())
        .extracting(Trace.OrderTrace::release)
        .containsExactly(0.0, 7.0, 11.0);
  }

  /**
   * Three parts wait while a long one runs until time 10. The winner is the one that starts then.
   */
  @ParameterizedTest
  @CsvSource({
    "edd, soon",
    "fifo, first",
    "spt, short",
    "odd, long",
    "mdd, soon",
    "cr, long",
    "slack, long",
    "atc, short"
  })
  void eachRulePicksItsOwnPart(String rule, String winner) {
    Shop shop =
        Shop.of(
            List.of(
                new Product("blocker", List.of(Operation.of("M", 10)), 1, 1),
                new Product("first", List.of(Operation.of("M", 5)), 1, 1),
                new Product("soon", List.of(Operation.of("M", 4)), 1, 1),
                new Product("short", List.of(Operation.of("M", 1)), 1, 50),
                new Product("long", List.of(Operation.of("M", 3), Operation.of("N", 20)), 1, 1)));
    List<Order> orders =
        List.of(
            new Order("blocker", "blocker", 0, 0, 1),
            new Order("first", "first", 1, 90, 1),
            new Order("soon", "soon", 2, 16, 1),
            new Order("short", "short", 3, 20, 1),
            new Order("long", "long", 4, 25, 1));
    Trace trace =
        Simulation.of(shop, new FixedOrders(orders), 100, 0)
            .replication(1)
            .trace(Policy.onArrival(5).withDispatch(DispatchRule.named(rule)));
    assertThat(trace.orders())
        .filteredOn(order -> order.steps().get(0).start() == 10)
        .extracting(order -> order.order().id())
        .containsExactly(winner);
  }

  @Test
  void theClockSkipsNightsWeekendsAndClosedDays() {
    ShopCalendar calendar =
        new ShopCalendar(
            Unit.HOUR,
            RandomCase.weekdays(6, 22),
            Set.of(LocalDate.of(2026, 1, 12)),
            LocalDate.of(2026, 1, 9));
    assertThat(calendar.timeAt(LocalDateTime.of(2026, 1, 13, 7, 30))).isEqualTo(17.5);
    assertThat(calendar.timeAt(LocalDateTime.of(2026, 1, 10, 12, 0))).isEqualTo(16);
    assertThat(calendar.dateEnding(16)).isEqualTo("2026-01-09T22:00");
    assertThat(calendar.dateStarting(16)).isEqualTo("2026-01-13T06:00");
  }

  private static Replication run(WorkCentre centre, Engine engine, Order... orders) {
    Shop shop =
        new Shop(
            List.of(PRODUCT),
            List.of(centre),
            ShopCalendar.weekly(Unit.HOUR, RandomCase.weekdays(6, 22)));
    return Simulation.of(shop, new FixedOrders(List.of(orders)), 100, 0).on(engine).replication(1);
  }
}
