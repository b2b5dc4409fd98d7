package org.psishop.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The long form of the calibration test. Its name keeps it out of the usual test run. */
class CalibrationBenchmark {
  private static final int SNAPSHOTS = Integer.getInteger("snapshots", 200);

  private static final int RUNS = Integer.getInteger("runs", 39);

  /** These snapshots are not those of the short form. */
  private static final int FIRST = 1_000;

  @ParameterizedTest
  @EnumSource
  void plansAndQuotesComeTrueAsOftenAsTheySay(SimulatedShop shop) {
    Calibration seen = new Calibration(shop);
    for (int index = FIRST; index < FIRST + SNAPSHOTS; index++) {
      KnownFuture future = seen.snapshot(index);
      seen.addPlan(future, future.planner().replications(RUNS));
      seen.addQuote(future, future.planner().replications(RUNS), 0.9);
    }

    System.out.printf(
        Locale.ROOT,
        "%s: %d finishes, %.3f covered, %.3f strictly; on time %.3f, stated %.3f; in doubt %.3f,"
            + " stated %.3f; quotes kept %.3f, mean notice %.0f, longest %.0f, due earlier in"
            + " %.2f%n",
        shop,
        seen.covered.getCount(),
        seen.covered.getAverage(),
        seen.strictlyCovered.getAverage(),
        seen.onTime.getAverage(),
        seen.statedOnTime.getAverage(),
        seen.onTimeInDoubt.getAverage(),
        seen.statedInDoubt.getAverage(),
        seen.kept.getAverage(),
        seen.notice.getAverage(),
        seen.notice.getMax(),
        seen.dueBeforePromise.getAverage());
    assertThat(seen.covered.getAverage()).isGreaterThan(0.75);
    assertThat(seen.strictlyCovered.getAverage()).isLessThan(0.85);
    assertThat(seen.onTime.getAverage()).isCloseTo(seen.statedOnTime.getAverage(), within(0.04));
    assertThat(seen.kept.getAverage()).isCloseTo(0.9, within(3 * Math.sqrt(0.9 * 0.1 / SNAPSHOTS)));
  }
}
