package org.psishop.planning.internal.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.psishop.planning.internal.log.Log;
import org.psishop.planning.internal.log.LoggedOrder;
import org.psishop.planning.internal.log.Report;
import org.psishop.scenario.Caveats;
import org.psishop.shop.Operation;

/** Checks what is made of logs that tell more, or less, than the plain truth. */
class PartialLogsTest {
  private static final Log LOG = SimulatedLogs.of(TrueShops.withWaits(1), SimulatedLogs.Dates.NONE);

  @Test
  void ordersThatTheWindowCutsAreNamed() {
    Log window = SimulatedLogs.within(LOG, 500, 1100);
    LearnResult.Found found = Learner.learn(window, null).result().found();
    assertThat(found.cutAtStart())
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(lacking(window, "10"));
    assertThat(found.cutAtEnd())
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(lacking(window, "30"));
  }

  @Test
  void setupReportsAreKeptApartFromRunTime() {
    Log log =
        SimulatedLogs.changed(
            SimulatedLogs.within(LOG, 0, 600),
            report ->
                report.machine().equals("Mill")
                    ? Stream.of(
                        new Report(
                            report.step(), "Mill", report.start(), report.start() + 0.5, 0.5),
                        SimulatedLogs.between(report, report.start() + 0.5, report.end()))
                    : Stream.of(report));
    Operation milling = Learner.learn(log, null).scenario().shop().products().get(1).route().get(1);
    assertThat(milling.setup()).isCloseTo(0.5, within(0.01));
    assertThat(milling.time()).isCloseTo(1.5, within(0.15));
  }

  @Test
  void anOvenThatTakesBatchesIsNoGoodFit() {
    Log log =
        SimulatedLogs.within(
            SimulatedLogs.of(TrueShops.withOven(1), SimulatedLogs.Dates.BOTH), 0, 1000);
    assertThat(Learner.learn(log, null).result().verdict().grade()).isNotEqualTo(Caveats.Fit.GOOD);
  }

  @Test
  void aScrambledLogIsNoGoodFit() {
    Random random = new Random(1);
    Log log =
        SimulatedLogs.changed(
            SimulatedLogs.within(LOG, 0, 1000),
            report -> {
              double shift = 100 * random.nextDouble();
              return Stream.of(
                  SimulatedLogs.between(report, report.start() + shift, report.end() + shift));
            });
    assertThat(Learner.learn(log, null).result().verdict().grade()).isNotEqualTo(Caveats.Fit.GOOD);
  }

  private static List<String> lacking(Log log, String step) {
    return log.orders().stream()
        .filter(order -> order.reports().stream().noneMatch(report -> report.step().equals(step)))
        .map(LoggedOrder::id)
        .toList();
  }
}
