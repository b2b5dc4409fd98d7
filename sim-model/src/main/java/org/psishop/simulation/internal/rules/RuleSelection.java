package org.psishop.simulation.internal.rules;

import org.psishop.policy.DispatchRule;
import org.psishop.policy.QueuedPart;

/**
 * Finds the part that a dispatch rule ranks first. Parts are offered in EDD order, so the earlier
 * one wins a tie.
 */
public final class RuleSelection {
  private boolean empty = true;
  private double priority;
  private double tieBreak;

  public void clear() {
    empty = true;
  }

  /** Whether this part beats all that were offered since {@link #clear}. */
  public boolean offer(DispatchRule rule, QueuedPart part) {
    double offered = rule.priority(part);
    boolean better =
        empty || offered < priority || (offered == priority && rule.tieBreak(part) < tieBreak);
    if (better) {
      empty = false;
      priority = offered;
      tieBreak = rule.tieBreak(part);
    }
    return better;
  }
}
