package org.psishop.tuning.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.psishop.scenario.PolicyKind;
import org.psishop.scenario.Scenario;
import org.psishop.tuning.internal.Shops;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.evaluation.RunWindow;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.result.Figures;

class ServiceSearchTest {
  private static final double TARGET = 0.9;

  @ParameterizedTest
  @EnumSource(names = {"PAPER", "URGENCY", "LUMS_COR", "CONWIP"})
  void aTargetIsMetOnFreshReplicationsWithLittleToSpare(PolicyKind kind) {
    Scenario shop =
        Shops.of(
                Shops.product("A")
                    .step("Saw", 3)
                    .step("Mill", 6)
                    .costs(4, 2)
                    .rate(0.06)
                    .dueIn(40, 80),
                Shops.product("B").step("Mill", 7).costs(3, 2).rate(0.04).dueIn(40, 80))
            .withOnTimeTarget(TARGET);
    Evaluator evaluator =
        Evaluator.of(shop, RunWindow.of(shop), Sampling.of(1).withReplications(1_000));
    SearchRunner runner =
        new SearchRunner(
            evaluator, SearchPlan.DEFAULT.with(kind, null).withBudget(8_000L), Progress.SILENT);
    Figures figures = evaluator.figures(runner.space.policyAt(runner.find().best().point()));
    assertThat(
            figures.products().stream().mapToDouble(Figures.OfProduct::onTime).min().orElseThrow())
        .isBetween(TARGET, TARGET + 0.04);
    assertThat(runner.used()).isLessThanOrEqualTo(8_000);
  }
}
