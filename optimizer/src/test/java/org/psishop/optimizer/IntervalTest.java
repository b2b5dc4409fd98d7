package org.psishop.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.psishop.optimizer.methods.Methods;

class IntervalTest {
  @Test
  void anIntervalWorkedByHand() {
    assertThat(Estimate.of(1, 2, 3).halfWidth()).isCloseTo(4.302653 / Math.sqrt(3), within(1e-9));
    assertThat(Estimate.of(5).halfWidth()).isNull();
  }

  /** The search chases its own noise, so an interval from what it saw would be far too low. */
  @Test
  void theReportedIntervalCoversTheTrueValue() {
    Problem problem =
        Problem.noisy(
            (x, random) -> x[0] * x[0] + 5 * Math.sin(1000 * x[0] + random.nextDouble(2 * Math.PI)),
            Variable.real("x", -1, 1));
    long covered =
        LongStream.range(0, 1_000)
            .mapToObj(
                seed ->
                    Optimizer.using(Methods.named("random"))
                        .budget(50)
                        .validation(30)
                        .seed(seed)
                        .minimize(problem))
            .filter(
                result ->
                    Math.abs(result.value().mean() - result.point()[0] * result.point()[0])
                        <= result.value().halfWidth())
            .count();
    assertThat(covered).isBetween(930L, 970L);
  }
}
