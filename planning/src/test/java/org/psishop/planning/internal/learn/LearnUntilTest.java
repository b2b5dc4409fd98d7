package org.psishop.planning.internal.learn;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.psishop.planning.internal.log.Log;
import org.psishop.planning.internal.log.LogReader;
import org.psishop.planning.internal.log.LoggedOrder;
import org.psishop.scenario.Caveats;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.shop.OpenOrder;
import org.psishop.tables.internal.input.Source;

/**
 * Checks that learning from a log's first part sees nothing later, and hands over the open orders.
 */
class LearnUntilTest {
  @Test
  void laterTimesChangeNothingThatIsLearned() {
    double until = 600;
    Log log =
        SimulatedLogs.within(
            SimulatedLogs.of(TrueShops.withWaits(1), SimulatedLogs.Dates.BOTH), 0, 900);
    DoubleUnaryOperator slower = time -> time <= until ? time : until + 3 * (time - until);
    Log other =
        SimulatedLogs.changed(
            log,
            report ->
                Stream.of(
                    SimulatedLogs.between(
                        report,
                        slower.applyAsDouble(report.start()),
                        slower.applyAsDouble(report.end()))));

    Learner.Learned one = Learner.learn(log, until);
    Learner.Learned two = Learner.learn(other, until);

    assertThat(two.scenario().shop()).isEqualTo(one.scenario().shop());
    assertThat(two.scenario().demand()).isEqualTo(one.scenario().demand());
    assertThat(Written.open(two).bytes()).isEqualTo(Written.open(one).bytes());
    assertThat(requireNonNull(one.result().outOfSample()).model().errorOfMean())
        .isBetween(-0.15, 0.15);
    assertThat(requireNonNull(two.result().outOfSample()).model().errorOfMean()).isLessThan(-0.5);
    assertThat(two.result().verdict().grade()).isEqualTo(Caveats.Fit.POOR);
  }

  @Test
  void ordersThatAreAwayAreAtAnOutsideStep() {
    OpenOrders open = openAt(TrueShops.withWaits(1), SimulatedLogs.Dates.BOTH, 900, 600, "600");
    assertThat(open.orders())
        .anyMatch(
            order ->
                order.started() != null
                    && open.shop()
                        .routes()
                        .apply(order.order())
                        .get(order.stepsDone())
                        .isOutside());
  }

  @Test
  void ordersThatWaitForTheirReleaseAreListed() {
    TrueShop plant = TrueShops.plant();
    LocalDateTime now = LocalDateTime.of(2026, 2, 18, 11, 0);
    assertThat(
            openAt(
                    plant,
                    SimulatedLogs.Dates.BOTH,
                    plant.logTime(800, true),
                    (double) now.toEpochSecond(ZoneOffset.UTC),
                    now.toString())
                .orders())
        .anyMatch(order -> !order.released());
  }

  @Test
  void ordersWithRoutesOfTheirOwnAreListed() {
    assertThat(openAt(TrueShops.ownRoutes(1), SimulatedLogs.Dates.NONE, 300, 200, "200").orders())
        .allMatch(OpenOrder::released);
  }

  @Test
  void aWaitingOrderOfANewProductIsLeftOut() {
    Log log =
        new LogReader(List.of(), List.of(), note -> {})
            .read(
                new Source(
                    "log.csv",
                    """
                    order,product,arrival,machine,start,end
                    A,Shaft,0,Saw,0,4
                    B,Shaft,1,Saw,4,8
                    C,Gear,2,Lathe,8,9
                    """
                        .getBytes(StandardCharsets.UTF_8)),
                null);
    assertThat(readOpen(Learner.learn(log, 5.0), "5").orders())
        .extracting(open -> open.order().id())
        .containsExactly("B");
  }

  /** Also checks that the orders listed as released are those that had started and not ended. */
  private static OpenOrders openAt(
      TrueShop shop, SimulatedLogs.Dates dates, double end, double until, String now) {
    Log log = SimulatedLogs.within(SimulatedLogs.of(shop, dates), 0, end);
    OpenOrders open = readOpen(Learner.learn(log, until), now);
    assertThat(open.orders().stream().filter(OpenOrder::released).map(order -> order.order().id()))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            log.orders().stream()
                .filter(
                    order ->
                        order.reports().stream().anyMatch(report -> report.start() < until)
                            && order.reports().stream().anyMatch(report -> report.end() > until))
                .map(LoggedOrder::id)
                .toList());
    return open;
  }

  private static OpenOrders readOpen(Learner.Learned learned, String now) {
    ScenarioReader reader = ScenarioReader.silent();
    OpenOrders open = reader.readOpen(Written.files(learned), Written.open(learned), now);
    assertThat(open.unusable()).isEmpty();
    assertThat(reader.warnings()).noneMatch(warning -> warning.contains("open.csv"));
    return open;
  }
}
