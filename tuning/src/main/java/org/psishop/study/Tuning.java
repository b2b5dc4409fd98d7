package org.psishop.study;

import java.util.List;
import org.psishop.optimizer.Estimate;
import org.psishop.policy.Policy;
import org.psishop.text.internal.Json;
import org.psishop.tuning.internal.result.Interval;
import org.psishop.tuning.internal.result.TuneResult;
import org.psishop.tuning.internal.result.Warning;

/** Holds the settings that a search found, validated against today's. */
public final class Tuning {
  private final TuneResult result;

  Tuning(TuneResult result) {
    this.result = result;
  }

  /** The settings to use: the baseline's, if nothing was found that clearly beats them. */
  public Policy policy() {
    return result.tuned().policy();
  }

  public Assessment tuned() {
    return new Assessment(result.tuned());
  }

  /** Today's settings, or else release on arrival, on the same replications. */
  public Assessment baseline() {
    return new Assessment(result.baseline().figures());
  }

  /**
   * The saving to expect on orders to come. With an order history it allows for overfitting and for
   * the history's sampling error, and so differs from the baseline's cost less the tuned one, which
   * are both measured on the history.
   */
  public Estimate saving() {
    Interval saving = result.baseline().saving().amount();
    return new Estimate(saving.mean(), saving.halfWidth(), result.tuned().cost().replications());
  }

  /** Whether {@link #policy} is the baseline, because nothing clearly beats it. */
  public boolean keepsBaseline() {
    return result.rejected() != null;
  }

  public List<String> warnings() {
    return result.warnings().stream().map(Warning::message).toList();
  }

  /** Everything, as {@code psishop tune --json} prints it. */
  public String toJson() {
    return Json.pretty(Json.document(result));
  }
}
