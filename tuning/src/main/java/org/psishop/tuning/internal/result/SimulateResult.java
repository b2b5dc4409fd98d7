package org.psishop.tuning.internal.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psishop.text.internal.Warning;

/**
 * Holds a simulation's result: the first case in full and, in a what-if, every case for comparison.
 */
public record SimulateResult(
    @JsonUnwrapped Setup setup,
    @JsonUnwrapped Figures figures,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Case> cases,
    List<Warning> warnings) {

  public SimulateResult withWarningsFirst(List<Warning> first) {
    return new SimulateResult(setup, figures, cases, Warning.join(first, warnings));
  }

  /**
   * Holds one case of a what-if. The difference is its cost less that of the case it is {@code
   * against}.
   */
  public record Case(
      String name,
      @JsonUnwrapped Figures figures,
      @Nullable String against,
      @Nullable CostDifference difference) {}
}
