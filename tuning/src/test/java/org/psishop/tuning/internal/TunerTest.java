package org.psishop.tuning.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.psishop.tuning.internal.Shops.product;

import org.junit.jupiter.api.Test;
import org.psishop.scenario.Scenario;
import org.psishop.shop.DemandRates;
import org.psishop.shop.Unit;
import org.psishop.text.internal.Warning;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.result.Service;
import org.psishop.tuning.internal.result.TuneResult;
import org.psishop.tuning.internal.search.Progress;
import org.psishop.tuning.internal.search.SearchPlan;

class TunerTest {
  private static final Sampling SAMPLING = Sampling.of(1).withReplications(1_000);
  private static final SearchPlan QUICK = SearchPlan.DEFAULT.withBudget(3_000L);

  @Test
  void aShopInMinutesTunesAsTheSameInHours() {
    assertThat(60 * tune(countedIn(Unit.MINUTE, 60), QUICK).tuned().cost().mean())
        .isCloseTo(tune(countedIn(Unit.HOUR, 1), QUICK).tuned().cost().mean(), withinPercentage(1));
  }

  @Test
  void aHealthyShopGetsASavingAndNoWarningButOfService() {
    TuneResult result = tune(Shops.bracketsAndHousings(), QUICK);
    assertThat(result.baseline().saving().amount().low()).isPositive();
    assertThat(result.warnings()).extracting(Warning::kind).isSubsetOf("on_time_falls");
    assertThat(result.checks().demandChanges())
        .extracting(TuneResult.AtDemand::factor)
        .containsExactly(0.9, 1.1);
    assertThat(result.checks().sensitivity())
        .hasSize(4)
        .allSatisfy(curve -> assertThat(curve.moves()).isNotEmpty());
  }

  /** With one part inside at a time, B gets through 0.05 orders a period at most. */
  @Test
  void aCapThatStarvesAProductIsCaughtInTheLongRun() {
    TuneResult result =
        tune(
            Shops.of(
                product("A").step("M1", 3).costs(2, 9).rate(0.1),
                product("B")
                    .step("M2", 10)
                    .step("M3", 10)
                    .costs(5, 0.1)
                    .rate(0.055)
                    .capRange(null, 1.0)),
            QUICK);
    assertThat(result.warnings())
        .filteredOn(warning -> warning.kind().equals("growing_backlog"))
        .singleElement()
        .satisfies(warning -> assertThat(warning.about()).containsExactly("B"));
  }

  @Test
  void aBindingRangeIsNamed() {
    Scenario shop = Shops.of(product("A").step("M", 6).costs(1, 9).rate(0.1).leadRange(null, 2.0));
    assertThat(tune(shop, QUICK).warnings())
        .last()
        .satisfies(warning -> assertThat(warning.message()).contains("release_lead_max of A (2)"));
  }

  @Test
  void aReachableTargetIsMetAndAnotherIsNamed() {
    Scenario shop =
        Shops.of(
            product("A").step("Saw", 3).step("Mill", 6).costs(4, 2).rate(0.06).dueIn(40, 80),
            product("B").step("Mill", 7).costs(3, 2).rate(0.04).dueIn(40, 80));
    TuneResult met = tune(shop.withOnTimeTarget(0.95), QUICK.withBudget(20_000L));
    assertThat(met.service().targets())
        .hasSize(2)
        .allSatisfy(target -> assertThat(target.onTime().high()).isBetween(0.95, 0.985));
    assertThat(met.service().extraCost().amount().low()).isPositive();

    Scenario rushed =
        Shops.of(
                product("A").step("M", 6).costs(1, 2).rate(0.06).dueIn(0, 11),
                product("B").step("N", 1).costs(1, 1).rate(0.1).dueIn(5, 9))
            .withOnTimeTarget(0.9);
    assertThat(tune(rushed, QUICK).warnings())
        .filteredOn(warning -> warning.kind().equals("target_missed"))
        .singleElement()
        .satisfies(warning -> assertThat(warning.about()).containsExactly("A"));
  }

  @Test
  void aTargetThatReleaseOnArrivalMeetsIsMetOnAnyBudget() {
    Scenario shop = Shops.bracketsAndHousings().withOnTimeTarget(0.7);
    assertThat(tune(shop, QUICK.withBudget(400L)).service().targets())
        .hasSize(2)
        .allMatch(Service.Target::confirmed);
  }

  private static Scenario countedIn(Unit unit, double perHour) {
    Scenario periods =
        Shops.of(
            product("A")
                .step("Saw", 3 * perHour)
                .step("Mill", 6 * perHour)
                .costs(2 / perHour, 9 / perHour)
                .rate(0.08 / perHour),
            product("B")
                .step("Mill", 7 * perHour)
                .costs(3 / perHour, 6 / perHour)
                .rate(0.04 / perHour));
    return Shops.countedIn(unit, periods)
        .withDemand(new DemandRates(periods.demand().byProduct(), true));
  }

  private static TuneResult tune(Scenario scenario, SearchPlan plan) {
    return new Tuner(scenario, plan, SAMPLING, Progress.SILENT).tune().result();
  }
}
