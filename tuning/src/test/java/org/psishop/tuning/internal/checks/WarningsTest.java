package org.psishop.tuning.internal.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.psishop.tuning.internal.Shops.product;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.psishop.scenario.Scenario;
import org.psishop.text.internal.Warning;
import org.psishop.tuning.internal.Shops;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.evaluation.RunWindow;
import org.psishop.tuning.internal.evaluation.Sampling;

class WarningsTest {
  @Test
  void aHealthyShopHasNone() {
    assertThat(warningsOf(Shops.bracketsAndHousings())).isEmpty();
  }

  @Test
  void aLoadOfExactlyOneIsAnOverload() {
    assertThat(warningsOf(Shops.of(product("A").step("Saw", 9).step("Mill", 10).rate(0.1))))
        .extracting(Warning::kind, Warning::about)
        .containsExactly(tuple("overload", List.of("Mill")));
  }

  @Test
  void aProductWithNoOrdersIsNamed() {
    assertThat(
            warningsOf(
                Shops.of(product("A").step("M", 5).rate(0.1), product("Spare").step("M", 5))))
        .extracting(Warning::kind, Warning::about)
        .containsExactly(tuple("no_demand", List.of("Spare")));
  }

  @Test
  void aHistoryNeedsEightWeeks() {
    assertThat(warningsOf(Shops.withHistory(7)))
        .extracting(Warning::kind)
        .containsExactly("short_history");
    assertThat(warningsOf(Shops.withHistory(8))).isEmpty();
  }

  @Test
  void aHorizonNeedsTwiceAnOrdersWork() {
    Scenario shop = Shops.of(product("A").step("M", 4).rate(0.125));

    assertThat(warningsOf(shop.withWindow(7.0, 0.0)))
        .extracting(Warning::kind)
        .containsExactly("short_horizon");
    assertThat(warningsOf(shop.withWindow(8.0, 0.0))).isEmpty();
  }

  private static List<Warning> warningsOf(Scenario scenario) {
    return Warnings.of(Evaluator.of(scenario, RunWindow.of(scenario), Sampling.of(1)));
  }
}
