package org.psishop.tuning.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.psishop.policy.Policy;
import org.psishop.scenario.Scenario;
import org.psishop.study.Study;
import org.psishop.tuning.internal.Shops;
import org.psishop.tuning.internal.Tuner;
import org.psishop.tuning.internal.evaluation.Evaluator;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.evaluation.ValidationSize;
import org.psishop.tuning.internal.space.Setting;

class LargeSearchTest {
  @Test
  void aLongReplicationIsSearchedAsShortOnesWithinTheSameBudget() {
    SearchRunner runner = runnerFor(Shops.bracketsAndHousings().withWindow(400_000.0, 0.0), 20);

    SearchRunner.Found found = runner.find();

    assertThat(runner.window.perReplication()).isGreaterThanOrEqualTo(3);
    assertThat(runner.window.evaluator().window().horizon() * runner.window.perReplication())
        .isCloseTo(400_000, within(100.0));
    assertThat(found.best().evaluations()).isEqualTo(20).isEqualTo(runner.used());
    assertThat(runnerFor(Shops.bracketsAndHousings(), 20).window.perReplication()).isEqualTo(1);
  }

  @Test
  void aCommonShiftMovesOneKindOfSettingAndLeavesTheOther() {
    SearchRunner runner = runnerFor(Shops.bracketsAndHousings(), 20);
    double[] start = runner.space.start();
    CommonShift shift =
        new CommonShift(runner.space, runner.space.problemOn(runner.replications()));

    double[] higherCaps = shift.pointAt(new double[] {0.3, 0});

    assertThat(shift.pointAt(new double[2])).containsExactly(start);
    for (int i = 0; i < start.length; i++) {
      if (runner.space.variables().get(i).setting() == Setting.WIP_CAP)
        assertThat(higherCaps[i]).isGreaterThan(start[i]);
      else assertThat(higherCaps[i]).isEqualTo(start[i]);
    }
  }

  @Test
  void aBudgetThatWouldOutlastItsTimeIsReplacedByOneThatFits() {
    TimeFit tooLarge = new TimeFit(10_000);
    TimeFit small = new TimeFit(900);
    for (int percent = 0; percent <= 20; percent++) {
      tooLarge.fits(10L * percent, percent / 100.0);
      assertThat(small.fits(10L * percent, percent / 100.0)).isTrue();
    }

    assertThat(tooLarge.affordable()).isBetween(800L, 880L);
    assertThat(tooLarge.fits(210, 0.21)).isFalse();
    assertThat(small.affordable()).isZero();
  }

  @Test
  void aValidationIsAsLongAsItsIntervalNeeds() {
    // A long notice makes release on arrival dear, and so the saving plain.
    Scenario shop = Shops.of(Shops.product("A").step("M", 3).costs(1, 2).rate(0.2).dueIn(60, 80));
    Evaluator evaluator = Tuner.evaluatorFor(shop, SearchPlan.DEFAULT, Sampling.of(1));
    Policy tuned = Study.of(shop).budget(1_000).replications(200).tune().policy();
    assertThat(ValidationSize.enoughFor(evaluator, tuned, shop.baseline()))
        .isBetween(evaluator.replications() / 8, evaluator.replications() - 1);
    assertThat(ValidationSize.enoughFor(evaluator.withReplications(3_000), tuned, shop.baseline()))
        .isEqualTo(3_000);
    assertThat(ValidationSize.enoughFor(evaluator, shop.baseline(), shop.baseline()))
        .isEqualTo(evaluator.replications());
  }

  private static SearchRunner runnerFor(Scenario scenario, long budget) {
    SearchPlan plan = SearchPlan.DEFAULT.withBudget(budget);
    return new SearchRunner(
        Tuner.evaluatorFor(scenario, plan, Sampling.of(1)), plan, Progress.SILENT);
  }
}
