package org.psishop.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psishop.optimizer.methods.Methods;

class EstimateTest {
  /** The half-width for three observations with a standard deviation of 1. */
  private static final double HALF_WIDTH = 4.302653 / Math.sqrt(3);

  @Test
  void aPairedDifferenceDropsTheNoiseThatBothShare() {
    Estimate difference =
        Estimate.ofDifference(new double[] {101, 502, 903}, new double[] {100, 500, 900});

    assertThat(difference.mean()).isEqualTo(2);
    assertThat(difference.halfWidth()).isCloseTo(HALF_WIDTH, within(1e-9));
    assertThatThrownBy(() -> Estimate.ofDifference(new double[2], new double[3]))
        .hasMessageContaining("pairs");
  }

  @Test
  void aRatioIsOfTheSumsAndItsIntervalOfWhatTheyLeaveUnexplained() {
    // Three times the denominator, give or take 4, which is the denominator's mean.
    Estimate ratio = Estimate.ofRatio(new double[] {2, 12, 22}, new double[] {2, 4, 6});

    assertThat(ratio.mean()).isEqualTo(3);
    assertThat(ratio.halfWidth()).isCloseTo(HALF_WIDTH, within(1e-9));
    assertThat(Estimate.ofRatio(new double[] {1, 2}, new double[2]))
        .isEqualTo(new Estimate(0, 0.0, 2));
  }

  @Test
  void aNegativeFactorKeepsTheHalfWidthPositive() {
    assertThat(new Estimate(3, 0.5, 9).times(-4)).isEqualTo(new Estimate(-12, 2.0, 9));
    assertThat(Estimate.of(3).times(2)).isEqualTo(Estimate.of(6));
  }

  @ParameterizedTest
  @CsvSource({"7.9, true, false", "8, false, false", "12, false, false", "12.1, false, true"})
  void onlyAValueOutsideTheIntervalIsSurelyPassed(double value, boolean above, boolean below) {
    Estimate estimate = new Estimate(10, 2.0, 9);

    assertThat(estimate.surelyAbove(value)).isEqualTo(above);
    assertThat(estimate.surelyBelow(value)).isEqualTo(below);
  }

  @Test
  void oneObservationIsSureOfNothing() {
    assertThat(Estimate.of(10).surelyAbove(0)).isFalse();
    assertThat(Estimate.of(10).surelyBelow(20)).isFalse();
  }

  @Test
  void onlyANoisyResultIsMeasuredAgain() {
    Optimizer optimizer = Optimizer.using(Methods.named("random")).budget(20).validation(30);
    Variable variable = Variable.real("x", 0, 1);

    Result exact = optimizer.minimize(Problem.of(x -> x[0], variable));
    Result noisy =
        optimizer.minimize(Problem.noisy((x, random) -> x[0] + random.nextDouble(), variable));

    assertThat(exact.value()).isEqualTo(Estimate.of(exact.point()[0]));
    assertThat(noisy.value().observations()).isEqualTo(30);
  }
}
