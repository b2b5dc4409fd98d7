package org.psishop.research.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.inference.TTest;
import org.junit.jupiter.api.Test;
import org.psishop.tuning.internal.result.Interval;

class StatisticsTest {
  @Test
  void holmMultipliesByTheTestsLeftAndNeverFalls() {
    assertThat(Significance.holm(new double[] {0.04, 0.01, 0.03, 0.005, 0.7}))
        .containsExactly(new double[] {0.09, 0.04, 0.09, 0.025, 0.7}, within(1e-12));
  }

  @Test
  void aDifferenceThatIsSignificantAloneNeedNotBeAmongMany() {
    double[] differences = {1, 3, 0.5, 2, 0, 1.5};
    Interval interval = RunIntervals.of(differences);
    assertThat(Significance.pValue(interval, 6))
        .isCloseTo(new TTest().tTest(0, differences), within(1e-6));
    assertThat(Significance.ofFamily(List.of(interval), 6).get(0).sign()).isEqualTo(1);
    assertThat(
            Significance.ofFamily(
                List.of(interval, new Interval(0.1, 1.0), new Interval(0, 0.0)), 6))
        .allMatch(test -> test.sign() == 0);
  }

  @Test
  void runsThatAllAgreeAreNotInfinitelyCertain() {
    assertThat(Significance.pValue(RunIntervals.of(new double[] {2, 2, 2, 2, 2}), 5))
        .isEqualTo(1.0 / 16);
  }

  @Test
  void noIntervalIsWrittenAsZero() {
    assertThat(RunIntervals.percent(RunIntervals.of(new double[] {-0.0620, -0.0621}), 1))
        .isEqualTo("-6.2%");
    assertThat(RunIntervals.percent(new Interval(-0.062, 0.0003), 1)).isEqualTo("-6.20 ± 0.03%");
    assertThat(RunIntervals.percent(new Interval(-0.062, 0.0), 1)).isEqualTo("-6.2%");
    assertThat(RunIntervals.percent(new Interval(0.000009, null), 2)).isEqualTo("0.001%");
  }

  /** Both start at 0 and have -10 as the best. The second run comes close, and then falls back. */
  @Test
  void areasAndProfilesFollowTheStepsOfTheCurves() {
    StartGap gap = StartGap.of(List.of(run(0, 0, -5, -10), run(1, 0, -9.5, -6)), 100);

    assertThat(gap.left(new double[] {-10, -6}).mean()).isCloseTo(0.2, within(1e-12));
    assertThat(gap.area(0, 0)).isCloseTo(0.2 + 0.8 * 0.5, within(1e-12));
    assertThat(gap.area(0).mean()).isCloseTo((0.6 + 0.24) / 2, within(1e-12));
    Solvability.Profile profile =
        Solvability.of(List.of("method"), List.of(gap), 0.1).methods().get(0);
    assertThat(Stream.of(0.15, 0.2, 0.9, 1.0).map(profile::solvedBy))
        .containsExactly(0.0, 0.5, 0.5, 1.0);
  }

  @Test
  void aStartAtTheBestLeavesNoGap() {
    assertThat(StartGap.of(List.of(run(0, -10, -10, -10)), 100)).isNull();
  }

  private static RunResult run(int index, double start, double afterTwenty, double atTheEnd) {
    List<RunResult.Point> curve =
        List.of(
            new RunResult.Point(0, start),
            new RunResult.Point(20, afterTwenty),
            new RunResult.Point(100, atTheEnd));
    return new RunResult(
        new Experiment.Task(0, index),
        "1.1.0",
        null,
        0,
        -10.0,
        start,
        List.of(new RunResult.OfMethod("method", 100, atTheEnd, null, curve, null, null)),
        null);
  }
}
