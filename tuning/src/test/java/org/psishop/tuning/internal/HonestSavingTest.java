package org.psishop.tuning.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.psishop.optimizer.Seeds;
import org.psishop.scenario.Scenario;
import org.psishop.shop.Order;
import org.psishop.shop.OrderHistory;
import org.psishop.simulation.Engine;
import org.psishop.study.Study;
import org.psishop.study.Tuning;
import org.psishop.text.internal.Json;
import org.psishop.tuning.internal.evaluation.HistorySplit;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.result.TuneResult;
import org.psishop.tuning.internal.search.Progress;
import org.psishop.tuning.internal.search.SearchPlan;

class HonestSavingTest {
  private static final KnownShop SHOP = KnownShop.of("quick", 5, 4, 2, 0.55, 10, 0, 20, 0);
  private static final SearchPlan PLAN = SearchPlan.DEFAULT.withBudget(2_000L);

  /** The long form, on more shops, is {@link SavingCoverageBenchmark}. */
  @Test
  void theIntervalHoldsTheTrueSavingWhereThatOnTheHistoryDoesNot() {
    SavingCoverage coverage = SavingCoverage.of(SHOP, 20, PLAN, 400);

    assertThat(coverage.ofSaving()).isGreaterThanOrEqualTo(0.9);
    assertThat(coverage.width()).isLessThanOrEqualTo(2);
    assertThat(coverage.ofSavingOnHistory()).isLessThan(0.5);
    assertThat(coverage.mean(trial -> trial.onHistory().mean() - trial.saving().mean()))
        .isPositive();
  }

  @Test
  void theLibraryGivesTheHonestSavingAndTheJsonBoth() throws IOException {
    Tuning tuning = Study.of(SHOP.withHistory(1)).budget(2_000).replications(400).tune();
    JsonNode json = Json.parse(tuning.toJson());

    assertThat(tuning.saving().mean()).isEqualTo(json.at("/baseline/saving/mean").asDouble());
    assertThat(json.at("/saving_on_history/mean").asDouble())
        .isCloseTo(tuning.baseline().cost().mean() - tuning.tuned().cost().mean(), within(1e-9));
    assertThat(tuning.saving().halfWidth())
        .isGreaterThan(3 * json.at("/saving_on_history/half_width").asDouble());
  }

  @Test
  void aHistoryGivesTheSameBytesOnAnyThreadsAndEngine() {
    Study study = Study.of(SHOP.withHistory(1).withWindow(160.0, 0.0)).budget(100).replications(10);

    assertThat(study.threads(1).tune().toJson())
        .isEqualTo(study.threads(2).tune().toJson())
        .isEqualTo(study.engine(Engine.DSOL).tune().toJson());
  }

  @Test
  void oneWeekCannotShowASavingSoTodayIsKept() {
    Scenario oneWeek = new KnownShop("one", SHOP.scenario(), 8, 0, 1).withHistory(1);
    TuneResult result =
        new Tuner(oneWeek, PLAN, Sampling.of(1).withReplications(50), Progress.SILENT)
            .tune()
            .result();

    assertThat(result.tuned().policy()).isEqualTo(oneWeek.today());
    assertThat(result.rejected().saving().amount().halfWidth()).isNull();
  }

  @Test
  void equallyBusyHalvesShareOutEveryWeekAndTheWork() {
    OrderHistory history = (OrderHistory) SHOP.withHistory(1).demand();
    ToDoubleFunction<HistorySplit> imbalance =
        split -> Math.abs(work(split.first()) - work(split.second()));
    List<HistorySplit> even =
        LongStream.range(0, 20)
            .mapToObj(
                key -> HistorySplit.equallyBusy(history, Order::quantity, Seeds.RUN.key(key, 0)))
            .toList();

    assertThat(even)
        .allSatisfy(
            split ->
                assertThat(split.halves().stream().flatMap(half -> half.orders().stream()))
                    .containsExactlyInAnyOrderElementsOf(history.orders()));
    assertThat(even.stream().mapToDouble(imbalance).sum())
        .isLessThan(
            LongStream.range(0, 20)
                    .mapToObj(key -> HistorySplit.atRandom(history, Seeds.RUN.key(key, 0)))
                    .mapToDouble(imbalance)
                    .sum()
                / 2);
  }

  private static double work(OrderHistory history) {
    return history.orders().stream().mapToDouble(Order::quantity).sum();
  }
}
