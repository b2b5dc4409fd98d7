package org.psishop.tuning.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.psishop.scenario.PolicyKind;
import org.psishop.scenario.Scenario;
import org.psishop.simulation.Engine;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.result.Frontier;
import org.psishop.tuning.internal.search.Progress;
import org.psishop.tuning.internal.search.SearchPlan;

class FrontiersTest {
  private static final Scenario SHOP =
      Shops.of(
              Shops.product("A")
                  .step("Saw", 3)
                  .step("Mill", 6)
                  .costs(4, 2)
                  .rate(0.06)
                  .dueIn(40, 80),
              Shops.product("B").step("Mill", 7).costs(3, 2).rate(0.04).dueIn(40, 80))
          .withWindow(600.0, 100.0);

  @ParameterizedTest
  @EnumSource(names = {"PAPER", "URGENCY", "LUMS_COR"})
  void punctualityRisesWithCostUpToNearlyAllOrders(PolicyKind kind) {
    Frontier frontier = trace(kind, 1, Progress.SILENT);
    List<Frontier.Point> points = frontier.points();
    assertThat(points).hasSizeBetween(4, Frontier.MOST_POINTS);
    assertThat(points.stream().map(point -> point.cost().mean()).toList()).isSorted();
    assertThat(points.stream().map(point -> point.onTime().mean()).toList())
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(points.get(0).onTime().mean()).isLessThan(0.8);
    assertThat(points.get(points.size() - 1).onTime().mean())
        .isGreaterThan(frontier.baseline().onTime().mean() - 0.01);
  }

  @Test
  void threadsChangeNothing() {
    assertThat(trace(PolicyKind.PAPER, 3, Progress.SILENT))
        .isEqualTo(trace(PolicyKind.PAPER, 1, Progress.SILENT));
  }

  @Test
  void aPolicyWithoutSettingsHasOnePoint() {
    assertThat(trace(PolicyKind.ARRIVAL, 1, Progress.SILENT).points()).hasSize(1);
  }

  @Test
  void anInterruptedSearchGivesWhatItHas() {
    Frontier frontier = trace(PolicyKind.PAPER, 1, (phase, share) -> false);
    assertThat(frontier.interrupted()).isTrue();
    assertThat(frontier.points()).isNotEmpty();
  }

  private static Frontier trace(PolicyKind kind, int threads, Progress progress) {
    SearchPlan plan = SearchPlan.DEFAULT.with(kind, null).withBudget(1_500L);
    Tuner tuner =
        new Tuner(SHOP, plan, new Sampling(1, threads, Engine.KERNEL, 100), Progress.SILENT);
    return Frontiers.addTo(tuner.tune(), plan, progress).result().frontier();
  }
}
