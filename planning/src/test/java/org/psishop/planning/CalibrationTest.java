package org.psishop.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The bounds allow for few snapshots. {@link CalibrationBenchmark} has tight ones. */
class CalibrationTest {
  @ParameterizedTest
  @EnumSource
  void fourFinishesInFiveLieBetweenP10AndP90(SimulatedShop shop) {
    Calibration seen = new Calibration(shop);
    for (int index = 0; index < 16; index++) {
      KnownFuture future = seen.snapshot(index);
      seen.addPlan(future, future.planner().replications(19));
    }

    assertThat(seen.covered.getAverage()).isGreaterThan(0.7);
    assertThat(seen.strictlyCovered.getAverage()).isLessThan(0.9);
    assertThat(seen.onTime.getAverage()).isCloseTo(seen.statedOnTime.getAverage(), within(0.08));
  }

  @ParameterizedTest
  @CsvSource({"EXAMPLE_2_TUNED, 0.9, 100", "EXAMPLE_2_ON_ARRIVAL, 0.7, 100"})
  void aQuoteIsKeptAsOftenAsItSays(SimulatedShop shop, double confidence, int snapshots) {
    Calibration seen = new Calibration(shop);
    for (int index = 0; index < snapshots; index++) {
      KnownFuture future = seen.snapshot(index);
      seen.addQuote(future, future.planner().replications(39), confidence);
    }

    assertThat(seen.kept.getAverage())
        .isCloseTo(confidence, within(2.5 * Math.sqrt(confidence * (1 - confidence) / snapshots)));
  }
}
