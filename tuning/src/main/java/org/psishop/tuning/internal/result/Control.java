package org.psishop.tuning.internal.result;

import org.psishop.policy.Policy;
import org.psishop.scenario.PolicyKind;

/** Names what decides release within a policy's caps and leads, and says what follows from it. */
public enum Control {
  /** Workload limits, or nothing more. */
  WORKLOAD,
  URGENCY,
  LUMS_COR;

  public static Control of(Policy policy) {
    return policy.urgency() != null ? URGENCY : policy.lumsCor() != null ? LUMS_COR : WORKLOAD;
  }

  public static Control of(PolicyKind kind) {
    return kind == PolicyKind.URGENCY ? URGENCY : kind == PolicyKind.LUMS_COR ? LUMS_COR : WORKLOAD;
  }

  /** The one that has this setting. Caps, leads and offsets count with workload limits. */
  public static Control owning(String setting) {
    if (PolicyValues.URGENCY_SETTINGS.contains(setting)) return URGENCY;
    return PolicyValues.LUMS_COR_SETTINGS.contains(setting) ? LUMS_COR : WORKLOAD;
  }

  /** The kind of policy that tunes its settings. */
  public PolicyKind kind() {
    return PolicyKind.valueOf(name());
  }

  /** Whether it has settings for the whole shop, and holds orders back even without a cap. */
  public boolean isShopWide() {
    return this != WORKLOAD;
  }

  /** Whether it also picks each machine's next part, in place of the dispatch rule. */
  public boolean dispatches() {
    return this == URGENCY;
  }
}
