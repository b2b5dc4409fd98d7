package org.psishop.tuning.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psishop.scenario.Scenario;
import org.psishop.tuning.internal.Shops;
import org.psishop.tuning.internal.Tuner;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.evaluation.RunWindow;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.result.TuneResult;

class HistorySearchTest {
  private static final Scenario SHOP = Shops.withHistory(8);
  private static final Sampling SAMPLING = Sampling.of(1).withReplications(80);
  private static final SearchPlan ENDLESS = SearchPlan.DEFAULT.withBudget(1_000_000_000L);

  @Test
  void aFullSearchFitsBothHalvesOfEachSplitWithinItsBudget() {
    SearchRunner runner =
        new SearchRunner(
            Evaluator.of(SHOP, RunWindow.of(SHOP), SAMPLING),
            SearchPlan.DEFAULT.withBudget(2_000L),
            Progress.SILENT);

    assertThat(runner.find().crossFits())
        .extracting(fit -> fit.half().blocks().size())
        .containsExactly(4, 4, 4, 4);
    assertThat(runner.used()).isBetween(1_900L, 2_000L);
  }

  @Test
  void aSearchThatRunsOutOfTimeIsStillValidatedAndChecked() {
    TuneResult result =
        new Tuner(SHOP, ENDLESS.withTimeLimit(Duration.ofMillis(50)), SAMPLING, Progress.SILENT)
            .tune()
            .result();

    assertThat(result.effort().timedOut()).isTrue();
    assertThat(result.effort().interrupted()).isFalse();
    assertThat(result.tuned().cost().replications()).isEqualTo(80);
    assertThat(result.expected().cost().halfWidth()).isPositive();
    assertThat(result.checks().backtest()).isNotNull();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void anInterruptedSearchIsValidatedBrieflyAndNotChecked(int reportsBeforeInterrupt) {
    AtomicInteger reports = new AtomicInteger();
    Progress progress = (phase, share) -> reports.getAndIncrement() < reportsBeforeInterrupt;
    TuneResult result = new Tuner(SHOP, SearchPlan.DEFAULT, SAMPLING, progress).tune().result();

    assertThat(result.effort().interrupted()).isTrue();
    assertThat(result.effort().replicationsUsed()).isLessThan(result.effort().budget() / 8);
    assertThat(result.tuned().cost().replications()).isEqualTo(10);
    assertThat(result.expected().cost().halfWidth()).isPositive();
    assertThat(result.checks()).isEqualTo(new TuneResult.Checks(null, null, List.of(), List.of()));
  }
}
