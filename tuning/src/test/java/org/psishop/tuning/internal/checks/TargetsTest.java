package org.psishop.tuning.internal.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psishop.tuning.internal.result.Interval;
import org.psishop.tuning.internal.result.Service;

class TargetsTest {
  @ParameterizedTest
  @CsvSource({"0.625, MET", "0.63, UNDECIDED", "0.875, UNDECIDED", "0.88, MISSED"})
  void aVerdictNeedsTheWholeIntervalOnOneSide(double target, Service.Verdict verdict) {
    assertThat(Targets.verdict(new Interval(0.75, 0.125), target)).isEqualTo(verdict);
  }

  @Test
  void oneRunDecidesNothing() {
    assertThat(Targets.verdict(Interval.of(1.0), 0.5)).isEqualTo(Service.Verdict.UNDECIDED);
  }

  @Test
  void theShortfallAddsUpOnlyTheTargetsThatAreNotMet() {
    Targets targets =
        new Targets(
            List.of(
                target(0.5, Service.Verdict.MISSED),
                target(0.625, Service.Verdict.UNDECIDED),
                target(0.875, Service.Verdict.UNDECIDED),
                // Against today's share, one that is a little lower still counts as met.
                target(0.745, Service.Verdict.MET)));

    assertThat(targets.shortfall()).isEqualTo(0.375);
    assertThat(targets.worst()).isEqualTo(Service.Verdict.MISSED);
  }

  private static Service.Target target(double onTime, Service.Verdict verdict) {
    return new Service.Target("A", 0.75, new Interval(onTime, 0.2), verdict);
  }
}
