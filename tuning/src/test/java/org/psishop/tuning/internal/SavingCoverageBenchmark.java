package org.psishop.tuning.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psishop.tuning.internal.search.SearchPlan;

/** The long form of the coverage test. Its name keeps it out of the usual test run. */
class SavingCoverageBenchmark {
  private static final int HISTORIES = Integer.getInteger("histories", 40);
  private static final SearchPlan PLAN = SearchPlan.DEFAULT.withBudget(8_000L);

  /**
   * The first five shops played no part in choosing the method's constants. The last two did, and
   * are the hardest known: they keep the method's limit in sight. The aim for the width is 2, which
   * twelve weeks miss.
   */
  @ParameterizedTest
  @CsvSource({
    "calm, 31, 8, 3, 0.65, 12, 0, 26, 0, false, 2",
    "busy, 32, 10, 3, 0.85, 14, 0, 26, 0, false, 2",
    "bursty, 33, 20, 4, 0.75, 14, 0.25, 26, 0.15, false, 2",
    "short, 34, 8, 3, 0.7, 14, 0.15, 12, 0, false, 2.25",
    "on time as today, 35, 6, 3, 0.7, 12, 0.1, 26, 0, true, 2",
    "few orders, 21, 4, 2, 0.7, 8, 0, 20, 0, false, 2",
    "busy and bursty, 2, 24, 4, 0.85, 20, 0.2, 26, 0, false, 2"
  })
  void theIntervalHoldsTheTrueSaving(
      String name,
      long seed,
      int products,
      int centres,
      double load,
      double ordersPerWeek,
      double burstiness,
      int weeks,
      double timeCv,
      boolean asToday,
      double mostWidth) {
    SavingCoverage coverage =
        SavingCoverage.of(
            KnownShop.of(
                name, seed, products, centres, load, ordersPerWeek, burstiness, weeks, timeCv),
            HISTORIES,
            PLAN.withOnTimeAsToday(asToday),
            800);

    System.out.printf(
        Locale.ROOT,
        "%s: true saving %.2f, stated %.2f, on the history %.2f; held %.3f (on the history %.3f),"
            + " width %.2f; cost held %.3f, on-time share held %.3f; clear in %.3f%n",
        name,
        coverage.mean(SavingCoverage.Trial::trueSaving),
        coverage.mean(trial -> trial.saving().mean()),
        coverage.mean(trial -> trial.onHistory().mean()),
        coverage.ofSaving(),
        coverage.ofSavingOnHistory(),
        coverage.width(),
        coverage.ofCost(),
        coverage.ofOnTime(),
        coverage.share(SavingCoverage.Trial::advised));
    assertThat(coverage.ofSaving()).isGreaterThanOrEqualTo(0.9);
    assertThat(coverage.width()).isLessThanOrEqualTo(mostWidth);
  }
}
