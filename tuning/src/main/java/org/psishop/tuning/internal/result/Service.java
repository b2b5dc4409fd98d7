package org.psishop.tuning.internal.result;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;

/**
 * Reports how settings perform against the on-time targets.
 *
 * @param asToday whether each target is the share that the product has today
 * @param extraCost over the best settings found without targets
 */
public record Service(List<Target> targets, boolean asToday, CostDifference extraCost) {
  /** Says where the 95% confidence interval of an on-time share lies, from best to worst. */
  public enum Verdict {
    /** At or above the target. */
    MET,
    /** On both sides of it. */
    UNDECIDED,
    /** Below it. */
    MISSED;

    @JsonValue
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public record Target(String product, double target, Interval onTime, Verdict verdict) {
    @JsonProperty
    public boolean confirmed() {
      return verdict == Verdict.MET;
    }
  }

  public List<Target> with(Verdict verdict) {
    return targets.stream().filter(target -> target.verdict == verdict).toList();
  }
}
