package org.psishop.tuning.internal.result;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntervalsTest {
  private static final Interval EVEN = new Interval(0.25, 0.125);
  private static final Interval LOPSIDED = Interval.lopsided(0.125, 0.25, 0.75);

  @Test
  void aLopsidedIntervalIsAsWideAsItsLongerSide() {
    assertThat(LOPSIDED.halfWidth()).isEqualTo(0.5);
    assertThat(Interval.lopsided(1, 4, 5).halfWidth()).isEqualTo(3);
  }

  @Test
  void aNegativeFactorSwapsTheEnds() {
    assertThat(EVEN.times(-8)).isEqualTo(new Interval(-2, 1.0));
    assertThat(LOPSIDED.times(8)).isEqualTo(Interval.lopsided(1, 2, 6));
    assertThat(LOPSIDED.times(-8)).isEqualTo(Interval.lopsided(-6, -2, -1));
  }

  @Test
  void boundsHoldTheMeanAndAnyEnds() {
    assertThat(new Interval(1.5, 0.25).within(0, 1)).isEqualTo(new Interval(1, 0.25));
    assertThat(LOPSIDED.within(0.2, 0.5)).isEqualTo(Interval.lopsided(0.2, 0.25, 0.5));
  }

  @ParameterizedTest
  @CsvSource({
    "0.12, true, false",
    "0.125, false, false",
    "0.375, false, false",
    "0.38, false, true"
  })
  void onlyAValueOutsideTheIntervalIsSurelyPassed(double value, boolean above, boolean below) {
    assertThat(EVEN.surelyAbove(value)).isEqualTo(above);
    assertThat(EVEN.surelyBelow(value)).isEqualTo(below);
  }

  @Test
  void anIntervalIsWrittenWithItsHalfWidthOrItsEnds() {
    assertThat(EVEN.text(3)).isEqualTo("0.250 ± 0.125");
    assertThat(EVEN.percent(1)).isEqualTo("25.0 ± 12.5%");
    assertThat(LOPSIDED.text(3)).isEqualTo("0.250 (0.125 to 0.750)");
    assertThat(LOPSIDED.percent(1)).isEqualTo("25.0% (12.5 to 75.0)");
  }

  @Test
  void aSavingIsAShareOfTheCostBefore() {
    double[] before = {100, 200, 300};
    double[] after = {75, 150, 225};

    CostDifference saving = CostDifference.saving(before, after);

    assertThat(saving.amount().mean()).isEqualTo(50);
    assertThat(saving.share()).isEqualTo(new Interval(0.25, 0.0));
    assertThat(saving.text(200)).startsWith("50").endsWith("(25.0 ± 0.0%)");
    assertThat(CostDifference.increase(before, after).amount())
        .isEqualTo(saving.negated().amount());
    // The amount's interval reaches below 0, but every run saves the same share.
    assertThat(saving.amount().surelyAbove(0)).isFalse();
    assertThat(saving.surelyPositive()).isTrue();
    assertThat(saving.negated().surelyPositive()).isFalse();
  }
}
